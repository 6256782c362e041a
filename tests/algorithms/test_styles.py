"""Maps are styled from the Toolbox, from a model, and when they are opened later."""

import pytest

from support.models import model_of
from support.rasters import read_raster

DAY = "2023-12-21"


def assert_styled(layer, unit):
    renderer, values = layer.renderer(), read_raster(layer.source())
    assert renderer.type() == "singlebandpseudocolor"
    limits = renderer.classificationMin(), renderer.classificationMax()
    assert limits == pytest.approx((values.min(), values.max()))
    shader = renderer.shader().rasterShaderFunction()
    assert shader.legendSettings().suffix() == f" {unit}"
    colours = [item.color for item in shader.colorRampItemList()]
    lightness = [0.3 * c.red() + 0.6 * c.green() + 0.1 * c.blue() for c in colours]
    assert lightness == sorted(lightness)


def loaded(algorithm, **parameters):
    import processing
    from qgis.core import QgsProject

    processing.runAndLoadResults(algorithm, parameters)
    return {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}


def test_every_output_from_the_toolbox(run, dem, tmp_path):
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "SUN_HOURS": str(tmp_path / "hours.tif")}
    layers = loaded("sloperad:clearsky", INPUT=dem, DATE=DAY, UNITS=2, **outputs)
    assert_styled(layers[f"Global radiation, clear sky, {DAY} (kWh/m²)"], "kWh/m²")
    assert_styled(layers[f"Hours of sun, {DAY} (h)"], "h")


def test_every_output_from_a_model(run, dem):
    model = model_of(
        {"step": ("sloperad:clearsky", ("OUTPUT", "BEAM"), {"INPUT": dem, "DATE": DAY})}
    )
    outputs = {d.name(): "TEMPORARY_OUTPUT" for d in model.destinationParameterDefinitions()}
    layers = loaded(model, **outputs)
    for name in ("Global", "Beam"):
        assert_styled(layers[f"{name} radiation, clear sky, {DAY} (W/m²)"], "W/m²")


@pytest.mark.parametrize("later", [False, True])
def test_bands_share_a_scale_and_know_their_dates(run, dem, later):
    from qgis.core import QgsRasterLayer

    months = {"INPUT": dem, "DATE": "2023-11-01", "END_DATE": "2024-02-29", "INTERVAL": 1}
    (layer,) = loaded("sloperad:clearsky", **months, OUTPUT="TEMPORARY_OUTPUT").values()
    if later:
        layer = QgsRasterLayer(layer.source())
        layer.loadDefaultStyle()  # 3.40's constructor reads the dates, then switches them off
    assert_styled(layer, "W/m²")
    times = layer.temporalProperties()
    assert times.isActive()
    per_band = hasattr(times, "fixedRangePerBand")
    span = times.fixedRangePerBand()[4] if per_band else times.fixedTemporalRange()
    begin, end = (moment.toUTC().toString("yyyy-MM-dd") for moment in (span.begin(), span.end()))
    assert (begin, end) == ("2024-02-01" if per_band else "2023-11-01", "2024-03-01")
    assert "2024-02 global radiation" in layer.bandName(4)


@pytest.mark.parametrize("ending", ["nc", "cog.tif", "asc", "sdat", "vrt"])
def test_other_formats_reopen_styled_and_in_place(run, dem, tmp_path, ending):
    from qgis.core import QgsRasterLayer

    days = {"END_DATE": "2023-12-23", "INTERVAL": 2} if ending not in ("asc", "sdat") else {}
    path = run("clearsky", INPUT=dem, DATE=DAY, **days, OUTPUT=str(tmp_path / f"map.{ending}"))
    layer, original = QgsRasterLayer(path["OUTPUT"]), QgsRasterLayer(dem)
    assert_styled(layer, "W/m²")
    assert layer.bandCount() == (3 if days else 1)
    assert layer.crs().toProj() == original.crs().toProj()
    assert layer.extent().toString(4) == original.extent().toString(4)


def test_the_shadow_mask_has_two_named_classes(run, dem):
    from qgis.core import QgsRasterLayer

    layer = QgsRasterLayer(run("instant", INPUT=dem, DATE=DAY, SHADOW="TEMPORARY_OUTPUT")["SHADOW"])
    assert [(c.value, c.label) for c in layer.renderer().classes()] == [
        (0, "Sunlit"),
        (1, "In shadow"),
    ]


def test_the_legend_is_open_in_the_layers_panel(run, dem):
    from qgis.core import QgsLayerTreeModel, QgsProject
    from qgis.gui import QgsLayerTreeView

    model, view = QgsLayerTreeModel(QgsProject.instance().layerTreeRoot()), QgsLayerTreeView()
    view.setModel(model)
    loaded("sloperad:clearsky", INPUT=dem, DATE=DAY, OUTPUT="TEMPORARY_OUTPUT")
    assert view.isExpanded(view.model().index(0, 0))


def test_two_runs_that_wait_to_load_one_file_are_both_styled(run, flat, tmp_path):
    import gc

    import processing
    from qgis.core import (
        QgsProcessingContext,
        QgsProcessingOutputLayerDefinition,
        QgsProject,
        QgsRasterLayer,
    )

    path, contexts = str(tmp_path / "map.tif"), [QgsProcessingContext(), QgsProcessingContext()]
    output = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    for context in contexts:
        given = {"INPUT": flat, "DATE": DAY, "OUTPUT": output}
        processing.run("sloperad:clearsky", given, context=context, is_child_algorithm=True)
    gc.collect()
    for context in contexts:
        layer = QgsRasterLayer(path)
        finisher = context.layerToLoadOnCompletionDetails(path).postProcessor()
        finisher.postProcessLayer(layer, context, None)
        assert layer.name().startswith("Global radiation")
