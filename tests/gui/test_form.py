"""The dialog that the Toolbox opens: what it shows when, and that it keeps every value."""

import shutil
import subprocess
import sys
import threading
import time
from types import SimpleNamespace

import pytest

from slope_radiation.core.models.choice import TABLES
from support.checkout import ROOT

SAMPLE = str(ROOT / "examples/synthetic_station.csv")
BIRD = [model.key for model in TABLES["clear_sky"]].index("bird")


def ours(app):
    return app.processingRegistry().providerById("sloperad").algorithms()


def settle(form):
    from qgis.core import QgsApplication

    end = time.monotonic() + 60
    QgsApplication.processEvents()
    while form.preview.busy and time.monotonic() < end:
        time.sleep(0.005)
        QgsApplication.processEvents()


@pytest.fixture
def opened(qgis_app):
    """`opened(algorithm, **parameters)` opens a dialog as the history does."""
    from qgis.core import QgsProject
    from qgis.PyQt import sip

    dialogs = []

    def open_(name, **parameters):
        algorithm = qgis_app.processingRegistry().createAlgorithmById(f"sloperad:{name}")
        dialogs.append(algorithm.createCustomParametersWidget(parent=None))
        dialogs[-1].setParameters(parameters)
        dialogs[-1].show()
        return dialogs[-1]

    yield open_
    for dialog in dialogs:
        dialog.hide()
        sip.delete(dialog)
    dialogs.clear()  # what they hold must not outlive QGIS
    dialog = None
    QgsProject.instance().clear()


def paste(dialog, **parameters):
    dialog.setParameters(parameters)
    settle(dialog.form)


def on_screen(dialog):
    return [name for name, row in dialog.form.rows.items() if row.isVisible()]


def offered(dialog):
    """Also in groups that are folded."""
    return {name for name, row in dialog.form.rows.items() if not row.isHidden()}


def choose(dialog, sky):
    box = dialog.form.sky
    box.setCurrentIndex(box.findText(sky))
    box.activated.emit(box.currentIndex())


def preview(dialog):
    settle(dialog.form)
    return dialog.form.preview.text().replace("\xa0", " ")


def test_every_parameter_has_its_place(qgis_app):
    from slope_radiation.algorithms.parameters.sections import place_of

    unplaced = {
        p.name() for a in ours(qgis_app) for p in a.parameterDefinitions() if not place_of(p)
    }
    assert not unplaced, f"name {sorted(unplaced)} in algorithms/parameters/sections.py"


def test_an_unknown_parameter_stays_behind_its_neighbour(qgis_app):
    from slope_radiation.algorithms.parameters.declare import advanced, flag
    from slope_radiation.algorithms.parameters.sections import in_order

    later = advanced(*(flag(name, "", "") for name in ("ALBEDO", "NEW", "GAPS")))
    declared = [flag("UNITS", "", ""), *later, flag("DATE", "", ""), flag("FRESH", "", "")]
    names = [parameter.name() for parameter in in_order(declared)]
    assert names == ["DATE", "FRESH", "UNITS", "GAPS", "ALBEDO", "NEW"]


def test_every_dialog_opens_folded_and_fits_a_laptop(qgis_app, opened):
    from qgis.PyQt.QtWidgets import QScrollArea

    for algorithm in ours(qgis_app):
        dialog = opened(algorithm.name())
        dialog.resize(980, 690)
        settle(dialog.form)
        assert set(dialog.form.rows) == {p.name() for p in algorithm.parameterDefinitions()}
        assert not any(group.header.isChecked() for group in dialog.form.groups), algorithm.name()
        view = dialog.mainWidget().findChild(QScrollArea).viewport()
        last = dialog.form.rows[on_screen(dialog)[-1]]
        assert view.rect().contains(last.mapTo(view, last.rect().bottomRight())), algorithm.name()


def test_the_first_screen(opened):
    asked = ["INPUT", "STATION", "DATE", "END_DATE", "INTERVAL", "METHOD", "UNITS", "OUTPUT"]
    assert on_screen(opened("translate")) == asked
    assert opened("instant").form.sky.currentText() == "Clear sky"


def test_a_field_appears_when_it_applies(opened, dem):
    dialog = opened("translate")
    for cause, field in [
        ({"CLEAR_SKY_MODEL": BIRD}, "BIRD_OZONE"),
        ({"CLEAR_SKY_MODEL": 0}, "TURBIDITY_RASTER"),
        ({"STATION": SAMPLE}, "STATION_UNITS"),
        ({"CANOPY": dem}, "CANOPY_TRANSMISSION"),
    ]:
        assert field not in offered(dialog)
        paste(dialog, **cause)
        assert field in offered(dialog)
    assert "BIRD_OZONE" not in offered(dialog)
    assert "BUGLER_SHARE" in offered(opened("diffusemodels"))  # which runs every model
    assert "FAR_DEM" in offered(opened("calibrate")) - offered(opened("points"))


def test_no_value_is_hidden_or_lost(opened, dem):
    """Whatever is set is on the screen, and reaches the run, even if nothing will use it."""
    values = {"INPUT": dem, "MEASURED": 200, "BIRD_OZONE": 0.25, "STATION_COLUMN": "sw"}
    values |= {"SHADING": False, "DIRECTIONS": 16, "STATION_TIME_LABEL": 1, "ALBEDO_RASTER": dem}
    dialog = opened("translate", **values, BEAM="TEMPORARY_OUTPUT")
    assert dialog.form.sky.currentText() == "One measured value"
    assert set(on_screen(dialog)) >= {*values, "BEAM"}
    assert dialog.createProcessingParameters().items() >= values.items()
    remarked = {name for name, row in dialog.form.rows.items() if row.remark.isVisible()}
    assert remarked == {"BIRD_OZONE", "STATION_COLUMN", "DIRECTIONS", "STATION_TIME_LABEL"}
    titles = [group.header.text() for group in dialog.form.groups]
    assert "Reading the station's file (changed: 2)" in titles
    paste(dialog, STATION=SAMPLE)
    assert set(on_screen(dialog)) >= {"STATION", "MEASURED"}


def test_a_pasted_value_of_any_kind_comes_into_view(opened, dem, layer, tmp_path):
    """Each kind of widget has to report a change that the user did not make by hand."""
    from qgis.core import QgsProject

    points = layer("Point?crs=EPSG:4326&field=z:double")
    polygons = layer("Polygon?crs=EPSG:4326")
    QgsProject.instance().addMapLayers([points, polygons])
    for algorithm, source, values in [
        (
            "points",
            points,
            {"HEIGHT_FIELD": "z", "HORIZON_FILE": SAMPLE, "HORIZONS": str(tmp_path)},
        ),
        ("translate", dem, {"EXTENT": "0,1,0,1 [EPSG:4326]", "MASK": polygons.id(), "GAPS": 1}),
        ("translate", dem, {"BEAM": "b.tif", "FAR_DEM": dem, "STATION_ID": "a", "TIAN_A": -1}),
        ("translate", dem, {"USE_STATION_ALBEDO": True, "MEASURED_FILES": [dem]}),
    ]:
        dialog = opened(algorithm, INPUT=source)
        for name, value in values.items():
            settle(dialog.form)
            for group in dialog.form.groups:
                group.header.setChecked(False)
            assert name not in on_screen(dialog)
            paste(dialog, **{name: value})
            assert name in on_screen(dialog)


def test_another_sky_takes_the_place_of_the_first_until_it_is_chosen_again(opened, dem, layer):
    from qgis.core import QgsProject, QgsRasterLayer

    from slope_radiation.algorithms.plumbing.compat import is_null

    points = layer("Point?crs=EPSG:4326&field=id:string&field=file:string")
    grid = QgsRasterLayer(dem, "grid")
    QgsProject.instance().addMapLayers([points, grid])
    skies = {
        "A station's file": {"STATION": SAMPLE},
        "A grid, such as ERA5": {"MEASURED_RASTER": dem},
        "A station's table in QGIS": {"STATION_TABLE": points.id()},
        "A grid in several files": {"MEASURED_FILES": [dem, dem]},
        "Several stations": {"STATIONS": points.id(), "STATIONS_FILE_FIELD": "file"},
        "One measured value": {"MEASURED": 20},
    }
    dialog, held = opened("translate", INPUT=grid), {}

    def filled():
        values = dialog.createProcessingParameters()
        names = (name for sky in skies.values() for name in sky)
        return {name: values[name] for name in names if not is_null(values[name]) and values[name]}

    for sky, values in skies.items():
        choose(dialog, sky)
        assert filled() == {}, sky
        dialog.setParameters(values)
        held[sky] = filled()
        assert held[sky].keys() == values.keys()
    for sky in skies:
        choose(dialog, sky)
        assert filled() == held[sky]
        assert dialog.form.sky.currentText() == sky


def test_a_station_is_described_as_soon_as_it_is_chosen(opened, dem, tmp_path):
    dialog = opened("translate", INPUT=dem, FAR_DEM=dem, STATION=SAMPLE)
    assert preview(dialog) == (
        "2023-01-01 – 2023-12-31 · daily means · MJ/m² · 36.59° N, 84.25° W, 400 m · "
        "days with gaps: 3"
    )
    vague = tmp_path / "vague.csv"
    vague.write_text("date,radiation\n2023-06-20,10\n2023-06-21,20\n2023-06-22,30\n")
    paste(dialog, STATION=str(vague))
    assert "“Station: unit of radiation” (STATION_UNITS)" in preview(dialog)
    paste(dialog, STATION_UNITS=2)
    assert preview(dialog) == "2023-06-20 – 2023-06-22 · daily means · MJ/m² · no location"
    paste(dialog, STATION="")
    assert not dialog.form.preview.isVisible()


def test_a_grid_is_described(opened, shared):
    path = str(shared / "grids/era5_hourly_davos.nc")
    for given in ({"MEASURED_RASTER": path}, {"MEASURED_FILES": [path]}):
        text = preview(opened("translate", **given))
        assert "means of 60 minutes, 2019-12-31 23:00 – 2020-01-31 23:00 UTC" in text
        assert "ssrd: J m**-2" in text and "46.45° N – 47.20° N" in text


def test_the_preview_of_a_grid_follows_its_clock(opened, shared, tmp_path):
    path = shutil.copy(shared / "grids/more/zhadang_local_time.nc", tmp_path)
    text = preview(opened("translate", MEASURED_RASTER=path, MEASURED_TIME_ZONE="+06:00"))
    assert "2008-12-31 17:00 – 2009-01-10 17:00 UTC" in text and "30.47° N" in text


def test_a_slow_file_neither_blocks_nor_overwrites_a_later_one(opened, monkeypatch, station):
    from qgis.core import QgsApplication

    from slope_radiation.gui.dialog import understanding

    started, release, load = threading.Event(), threading.Event(), understanding.load_station

    def slow(*arguments):
        started.set()
        assert release.wait(60)
        return load(*arguments)

    monkeypatch.setattr(understanding, "load_station", slow)
    dialog = opened("readstation", STATION=SAMPLE)
    while not started.wait(0.005):
        QgsApplication.processEvents()
    assert dialog.form.preview.text() == "Reading…"
    dialog.setParameters({"STATION": station})
    QgsApplication.processEvents()
    release.set()
    assert preview(dialog).startswith("2023-06-20 – 2023-06-22")


def test_qgis_4s_widget_is_used_where_there_is_one(opened, monkeypatch):
    """Its module has another name, and its panel lists the wrappers by a method."""
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    class Widget(AlgorithmDialog):
        def mainWidget(self):
            panel = super().mainWidget()
            return SimpleNamespace(
                wrappers=lambda: list(panel.wrappers.values()),
                findChild=panel.findChild,
                setParameters=panel.setParameters,
            )

    module = SimpleNamespace(AlgorithmWidget=Widget)
    monkeypatch.setitem(sys.modules, "processing.gui.algorithm_widget", module)
    dialog = opened("skyview")
    assert isinstance(dialog, Widget) and on_screen(dialog) == ["INPUT", "OUTPUT"]


@pytest.mark.parametrize("lacking", ["the dialog", "its widgets"])
def test_otherwise_the_standard_dialog_has_a_sensible_order(qgis_app, monkeypatch, lacking):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    if lacking == "the dialog":
        monkeypatch.setitem(sys.modules, "processing.gui.AlgorithmDialog", None)
    else:
        monkeypatch.setattr(AlgorithmDialog, "mainWidget", lambda self: None)
    algorithm = qgis_app.processingRegistry().createAlgorithmById("sloperad:translate")
    assert algorithm.createCustomParametersWidget(None) is None
    definitions = algorithm.parameterDefinitions()
    names = [p.name() for p in definitions if p.flags() & p.Flag.FlagAdvanced]
    assert names[:3] == ["MEASURED_RASTER", "MEASURED_FILES", "STATIONS"]
    assert names.index("CLEAR_SKY_MODEL") < names.index("BIRD_OZONE") < names.index("SPLIT_MODEL")


WITHOUT_A_WINDOW = """
import sys
from slope_radiation.algorithms.provider import ALGORITHMS
algorithms = [kind().create() for kind in ALGORITHMS]
print([name for name in sys.modules if "gui.dialog" in name or "processing.gui" in name])
"""


def test_the_algorithms_import_no_dialog():
    done = subprocess.run([sys.executable, "-c", WITHOUT_A_WINDOW], capture_output=True, text=True)
    assert done.stdout.strip() == "[]", done.stderr


def test_a_grid_and_a_station_are_one_sky(opened, dem):
    dialog = opened("translate", INPUT=dem, MEASURED_RASTER=dem, STATION=SAMPLE)
    assert dialog.form.sky.currentText() == "A grid, corrected by a station"
    choose(dialog, "A station's file")
    values = dialog.createProcessingParameters()
    assert values["STATION"] == SAMPLE and not values["MEASURED_RASTER"]
    assert opened("instant").form.sky.findText("A grid, corrected by a station") == -1
