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


def test_bands_opened_later_share_a_scale_and_know_their_dates(run, dem):
    from qgis.core import QgsRasterLayer

    path = run("clearsky", INPUT=dem, DATE="2023-11-01", END_DATE="2024-02-29", INTERVAL=1)[
        "OUTPUT"
    ]
    layer = QgsRasterLayer(path)
    assert_styled(layer, "W/m²")
    assert "2024-02 global radiation" in layer.bandName(4)
    times = layer.temporalProperties()
    assert times.isActive()
    per_band = hasattr(times, "fixedRangePerBand")
    span = times.fixedRangePerBand()[4] if per_band else times.fixedTemporalRange()
    begin, end = (moment.toUTC().toString("yyyy-MM-dd") for moment in (span.begin(), span.end()))
    assert (begin, end) == ("2024-02-01" if per_band else "2023-11-01", "2024-03-01")


def test_the_shadow_mask_has_two_named_classes(run, dem):
    from qgis.core import QgsRasterLayer

    layer = QgsRasterLayer(run("instant", INPUT=dem, DATE=DAY, SHADOW="TEMPORARY_OUTPUT")["SHADOW"])
    assert [(c.value, c.label) for c in layer.renderer().classes()] == [
        (0, "Sunlit"),
        (1, "In shadow"),
    ]
