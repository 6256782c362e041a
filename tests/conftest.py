"""Fixtures for every test: the plugin under its import name, the shared data and a real QGIS."""

import atexit
import gc
import os
import shutil
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest

from support.checkout import PACKAGE, ROOT, import_as_package
from support.headless import QgisProcess

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ.setdefault("SLOPE_RADIATION_KERNEL", "numpy")  # see BOTH_KERNELS in core/conftest.py

_scratch = Path(tempfile.mkdtemp(prefix="slope-radiation-"))
atexit.register(shutil.rmtree, _scratch, ignore_errors=True)
import_as_package(_scratch)

# Qt crashes if the application is destroyed before the objects that tests still refer to.
_applications = []


@pytest.fixture(scope="session")
def shared():
    """The folder of real DEMs, station files and reference values beside the checkout."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop(f"this test needs the reference data in {folder}")
    return folder


@pytest.fixture
def log():
    """A feedback that keeps what it is told."""
    from slope_radiation.core import Feedback

    heard = SimpleNamespace(notes=[], warnings=[], fractions=[])
    feedback = Feedback()
    feedback.note, feedback.warn = heard.notes.append, heard.warnings.append
    feedback.progress = heard.fractions.append
    vars(feedback).update(vars(heard))
    return feedback


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    """An offscreen QGIS with Processing, the native algorithms and ours."""
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QSettings

    profile = str(tmp_path_factory.mktemp("profile"))
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    QgsApplication.setOrganizationName("QGIS")
    QgsApplication.setApplicationName("QGIS3")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, profile)
    app = QgsApplication([], True, profile)
    _applications.append(app)
    app.initQgis()

    sys.path.append(str(Path(app.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    from slope_radiation.algorithms.provider import SlopeRadiationProvider

    Processing.initialize()
    registry = app.processingRegistry()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms())
    provider = SlopeRadiationProvider()
    registry.addProvider(provider)

    yield app

    _delete_layers()
    app.exitQgis()


def _delete_layers():
    """A layer that outlives QGIS, say in a failed test's traceback, crashes Python's exit."""
    from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject
    from qgis.PyQt import sip

    QgsProject.instance().clear()
    gc.collect()
    for item in gc.get_objects():
        holds_data = issubclass(type(item), (QgsMapLayer, QgsProcessingContext, QgsProject))
        if holds_data and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    """`qgis_process(algorithm_id, **parameters)` runs the real command on this checkout."""
    runner = QgisProcess(tmp_path_factory.mktemp("home"))
    (runner.plugins / PACKAGE).symlink_to(ROOT, target_is_directory=True)
    runner.enable_plugin()
    return runner


@pytest.fixture(scope="session")
def make_site():
    from support.made_stations import Site

    return Site


@pytest.fixture(scope="session")
def site(make_site):
    return make_site()


@pytest.fixture(scope="session")
def spring(make_site):
    return make_site(days=120)
