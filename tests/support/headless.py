"""The real `qgis_process` command, in a profile of its own."""

import os
import shutil
import subprocess

from support.checkout import PACKAGE

TIMEOUT_SECONDS = 600


class QgisProcess:
    """Calling it runs an algorithm or a model with --json. A list repeats its parameter."""

    def __init__(self, home):
        # Debian 12's wrapper script fails on every call; the program behind it works.
        self.program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        if self.program is None:
            raise FileNotFoundError("qgis_process is not installed: run scripts/setup")
        self.home = home
        self.plugins = home / "data/QGIS/QGIS3/profiles/default/python/plugins"
        self.plugins.mkdir(parents=True)
        (home / "run").mkdir(mode=0o700)

    def __call__(self, algorithm_id, **parameters):
        return self.command(*self.arguments(algorithm_id, **parameters))

    def arguments(self, algorithm_id, **parameters):
        """What follows the program's name on the command line."""
        pairs = [
            f"{name}={str(item).lower() if isinstance(item, bool) else item}"
            for name, value in parameters.items()
            for item in (value if isinstance(value, (list, tuple)) else [value])
            if item is not None
        ]
        return ["--json", "run", str(algorithm_id), "--", *pairs]

    def environment(self):
        """Variables under which QGIS sees this profile's plugins and no others."""
        hidden = ("PYTHONPATH", "QGIS_PLUGINPATH", "QGIS_CUSTOM_CONFIG_PATH", "VIRTUAL_ENV")
        return {
            **{name: value for name, value in os.environ.items() if name not in hidden},
            # QGIS finds its Python through PATH, where another one may come first.
            "PATH": os.pathsep.join([os.path.dirname(self.program), os.environ["PATH"]]),
            "LC_ALL": "C.UTF-8",
            "QT_QPA_PLATFORM": "offscreen",
            "HOME": str(self.home),
            "XDG_CACHE_HOME": str(self.home / "cache"),
            "XDG_CONFIG_HOME": str(self.home / "config"),
            "XDG_DATA_HOME": str(self.home / "data"),
            "XDG_RUNTIME_DIR": str(self.home / "run"),
        }

    def command(self, *arguments):
        """Run any subcommand, such as `plugins` or `help`."""
        return subprocess.run(
            [self.program, *arguments],
            env=self.environment(),
            cwd=self.home,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=TIMEOUT_SECONDS,
        )

    def enable_plugin(self):
        """Switch on the plugin that has been put in `plugins`."""
        done = self.command("plugins", "enable", PACKAGE)
        assert done.returncode == 0, done.stdout + done.stderr
