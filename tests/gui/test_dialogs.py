"""The real dialogs: what they show, and that they run as they open."""

import pytest

from support.checkout import ROOT
from support.rasters import read_raster

IDS = [
    "clearsky",
    "translate",
    "instant",
    "skyview",
    "readstation",
    "points",
    "zones",
    "diffusemodels",
    "calibrate",
]
SAMPLE = str(ROOT / "examples/synthetic_station.csv")


@pytest.fixture(params=IDS)
def algorithm(qgis_app, request):
    return qgis_app.processingRegistry().createAlgorithmById(f"sloperad:{request.param}")


def test_it_is_found_and_explained(algorithm):
    assert {"solar", "insolation", "shadow"} <= set(algorithm.tags())
    assert not algorithm.icon().pixmap(16).isNull()
    assert len(algorithm.shortHelpString()) > 100
    parameters = algorithm.parameterDefinitions()
    assert [p.name() for p in parameters if not p.help()] == []
    first_screen = [
        p.name() for p in parameters if not (p.isDestination() or p.flags() & p.Flag.FlagAdvanced)
    ]
    assert len(set(first_screen) - {"METHOD"}) <= 11
    assert ("METHOD" in first_screen) == ("REFLECTION_MODEL" in [p.name() for p in parameters])


def test_its_widgets_defaults_run(run, algorithm, dem, layer):
    from qgis.core import QgsProcessingContext, QgsProject
    from qgis.gui import QgsGui, QgsProcessingGui

    context, given, keep = QgsProcessingContext(), {}, []
    context.setProject(QgsProject.instance())
    for parameter in algorithm.parameterDefinitions():
        if not parameter.isDestination():
            registry = QgsGui.processingGuiRegistry()
            wrapper = registry.createParameterWidgetWrapper(
                parameter, QgsProcessingGui.WidgetType.Standard
            )
            keep.append(wrapper.createWrappedWidget(context))
            given[parameter.name()] = wrapper.parameterValue()
    if "INPUT" in given:
        is_map = algorithm.name() != "points"
        given["INPUT"] = dem if is_map else layer("Point?crs=EPSG:4326", ("POINT(9 47)", []))
    if algorithm.name() == "zones":
        field = "POLYGON((9 47, 9.001 47, 9 47.001, 9 47))"
        given.update(INPUT=layer("Polygon?crs=EPSG:4326", (field, [])), DEM=dem)
    if "STATION" in given and algorithm.name() not in ("points", "zones"):
        given["STATION"] = SAMPLE
    output = run(algorithm, **given, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert read_raster(output).min() > 0 if isinstance(output, str) else output.featureCount() > 0
