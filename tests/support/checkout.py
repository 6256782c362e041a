"""Where the checkout is, and how to import it as `slope_radiation` whatever it is called."""

import importlib.util
import os
import sys
from pathlib import Path

PACKAGE = "slope_radiation"
ROOT = Path(__file__).resolve().parents[2]


def source_files(*folders):
    """The Python files of the given folders, or of the whole plugin."""
    top = [] if folders else list(ROOT.glob("*.py"))
    nested = [
        p for name in folders or ("core", "algorithms", "gui") for p in (ROOT / name).rglob("*.py")
    ]
    return sorted(top + nested)


def import_as_package(scratch):
    """Import the checkout here, and link it into `scratch` for the processes that tests start."""
    spec = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
    sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[PACKAGE])

    (scratch / PACKAGE).symlink_to(ROOT, target_is_directory=True)
    sys.path.append(str(scratch))  # multiprocessing hands sys.path, not PYTHONPATH, to its children
    inherited = os.environ.get("PYTHONPATH")
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(scratch), inherited]))
