"""Messages name a field by its label, with its id beside it."""

import numpy as np
import pytest
from osgeo import gdal

from slope_radiation.core import Raster
from slope_radiation.core.base import messages
from slope_radiation.core.weather.grids.collection import layers_of
from support.extraction import translations
from support.models import model_of


def said(algorithm, **parameters):
    """The log, with any error at its end."""
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback

    feedback = QgsProcessingFeedback()
    try:
        processing.run(algorithm, parameters, feedback=feedback)
    except QgsProcessingException as error:
        return feedback.textLog() + str(error)
    return feedback.textLog()


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"MEASURED": 200, "MEASURED_UNITS": 2}, "“Unit of the measured value” (MEASURED_UNITS)"),
        ({"MEASURED": 200, "ALBEDO": 7}, "“Ground albedo (0–1)” (ALBEDO) cannot be 7"),
        ({"MEASURED": 200, "GAPS": 1}, "no station is given: “Gaps in the record” (GAPS)."),
        ({"INPUT": None}, "“Elevation model (DEM)” (INPUT) is missing"),
    ],
)
def test_in_refusals_errors_and_warnings(qgis_app, flat, given, words):
    assert words in said("sloperad:translate", **{"INPUT": flat, "DATE": "2023-06-21", **given})


def test_in_the_users_language(qgis_app, flat, monkeypatch):
    german = translations.read_ts(translations.ts_path("de"))
    monkeypatch.setattr(messages, "_translator", lambda text: german[text].text)
    label = german["Unit of the measured value"].text
    given = {"INPUT": flat, "DATE": "2023-06-21", "MEASURED": 200, "MEASURED_UNITS": 2}
    assert f"„{label}“ (MEASURED_UNITS)" in said("sloperad:translate", **given)


def test_the_users_own_words_are_not_taken_for_ids(qgis_app, tmp_path):
    path = tmp_path / "STATION.csv"
    path.write_text("DATE,ghi (W/m2)\n2023-06-20,100\n2023-06-21,200\n")
    given = {"STATION": str(path), "OUTPUT": "TEMPORARY_OUTPUT"}
    assert "Time is read from DATE, and" in said("sloperad:readstation", **given)
    text = said("sloperad:readstation", **given, STATION_COLUMN="sw")
    assert "(STATION_COLUMN) to" in text and "(DATE)" not in text
    path.write_text("nothing")
    assert "STATION.csv holds no table" in said("sloperad:readstation", **given)


def test_an_instants_label_names_its_offset_and_is_read_back(run, flat):
    when = {"INPUT": flat, "DATE": "2023-06-21", "OUTPUT": "TEMPORARY_OUTPUT"}
    first = run("instant", **when, TIME="03:30", UTC_OFFSET=-8, MEASURED=500)["OUTPUT"]
    dataset = gdal.Open(first)
    assert dataset.GetRasterBand(1).GetDescription().startswith("2023-06-21 03:30 UTC-08:00 ")
    (layer,) = layers_of([Raster(first)])
    assert np.datetime64(layer.stamp, "s") == np.datetime64("2023-06-21T11:30")


def test_a_model_is_still_warned_of_its_own_unused_values(qgis_app, flat, tmp_path):
    """Only what a calibration hands on is spared, as test_command_line.py shows."""
    given = {"INPUT": flat, "DATE": "2023-06-21", "KLEIN_DUST": 0.05}
    model = model_of({"map": ("sloperad:clearsky", ["OUTPUT"], given)})
    (output,) = model.destinationParameterDefinitions()
    assert "(KLEIN_DUST)" in said(model, **{output.name(): str(tmp_path / "map.tif")})
