"""QGIS forgets most of a plugin's modules when it unloads it, as it does for an upgrade."""

import os
import subprocess
import sys

from support.checkout import PACKAGE, ROOT

RELOAD = f"""
import os
from qgis import utils
from qgis.core import QgsApplication

app = QgsApplication([], False)
utils.available_plugins.append("{PACKAGE}")
for _ in range(2):
    utils.plugins["{PACKAGE}"] = plugin = __import__("{PACKAGE}").classFactory(None)
    utils.active_plugins.append("{PACKAGE}")
    plugin.initProcessing()
    print(len(app.processingRegistry().providerById("sloperad").algorithms()), flush=True)
    utils.unloadPlugin("{PACKAGE}")
os._exit(0)
"""


def test_it_loads_again_after_qgis_unloads_it(tmp_path):
    (tmp_path / PACKAGE).symlink_to(ROOT, target_is_directory=True)
    done = subprocess.run(
        [sys.executable, "-c", RELOAD],
        cwd=tmp_path,
        env={**os.environ, "HOME": str(tmp_path)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.stdout.split() == ["10", "10"], done.stderr
