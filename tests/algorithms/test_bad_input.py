"""Bad input gets one sentence that names the cause, and leaves the files as they were."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from support.rasters import write_raster


@pytest.fixture
def refusal(run, tmp_path):
    from qgis.core import QgsProcessingException

    def message(algorithm, **parameters):
        earlier = tmp_path / (
            "earlier.csv" if algorithm in ("points", "readstation") else "earlier.tif"
        )
        earlier.write_text("an earlier result")
        before = _files(tmp_path)
        with pytest.raises(QgsProcessingException) as caught:
            run(algorithm, **{"OUTPUT": str(earlier), **parameters})
        assert _files(tmp_path) == before
        assert "Traceback" not in run.log + str(caught.value)
        return run.log + str(caught.value)

    return message


def _files(folder):
    # QGIS itself saves statistics beside any raster that it opens.
    return {path: path.read_bytes() for path in folder.iterdir() if path.suffix != ".xml"}


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"ALBEDO": float("nan")}, "ALBEDO cannot be “nan”"),
        ({"TURBIDITY": 3}, "from 0.05 to 1"),
        ({"DATE": "2023-02-30"}, "is not a date"),
        ({"DATE": "03/04/2023"}, "year-month-day"),
        ({"END_DATE": "2023-01-01"}, "is before DATE"),
        ({"SHADING": "perhaps"}, "true or false"),
        ({"DIFFUSE_MODEL": 99}, "no choice 99"),
        ({"ALBEDO_MONTHLY": "0.2 0.3"}, "twelve"),
        ({"SPLIT_MODEL": 1}, "TIAN_A"),
        ({"BAND": 2}, "no band 2"),
        ({"MEASURED": None}, "No measurement"),
        ({"STATION": "any.csv"}, "Several measurements"),
        ({"MEASURED": 25, "MEASURED_UNITS": 2}, "would fit (MJ/m²/day)"),
        ({"EXTENT": "0,1,0,1 [EPSG:4326]"}, "lies outside"),
        ({"END_DATE": "2400-01-01", "INTERVAL": 2}, "the limit is"),
        ({"INPUT": "absent.tif"}, "cannot be read as a raster"),
        ({"OUTPUT": "/no/such/folder/map.tif"}, "cannot be written"),
    ],
)
def test_bad_values(refusal, flat, parameters, words):
    good = {"INPUT": flat, "DATE": "2023-06-21", "MEASURED": 200}
    assert words in refusal("translate", **good | parameters)


def test_layers_that_are_no_dem(refusal, tmp_path):
    from qgis.core import QgsRasterLayer

    photo = write_raster(tmp_path / "photo.tif", np.ones((3, 4, 4)), dtype="uint8")
    assert "colour image" in refusal("clearsky", INPUT=str(photo))
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "bare.tif"), 4, 4)
    assert "no coordinate reference system" in refusal("clearsky", INPUT=str(tmp_path / "bare.tif"))
    tiles = QgsRasterLayer(
        f"type=xyz&url={tmp_path.as_uri()}/{{z}}/{{x}}/{{y}}.png", "Tiles", "wms"
    )
    assert "Tiles is a web" in refusal("clearsky", INPUT=tiles)


def test_no_output_may_overwrite_an_input(refusal, flat, station):
    assert "already an input" in refusal("clearsky", INPUT=flat, OUTPUT=flat)
    assert "already an input" in refusal("readstation", STATION=station, OUTPUT=station)


def test_points_that_are_no_planes(refusal, layer):
    def points(wkt, slope, aspect, crs="?crs=EPSG:4326&"):
        made = layer(f"MultiPoint{crs}field=s:double&field=a:double", (wkt, [slope, aspect]))
        return refusal("points", INPUT=made, SLOPE_FIELD="s", ASPECT_FIELD="a")

    assert "from 0 to 90" in points("MULTIPOINT(9 47)", 120.0, 0.0)
    assert "has no slope" in points("MULTIPOINT(9 47)", None, 0.0)
    assert "has no aspect" in points("MULTIPOINT(9 47)", 30.0, None)
    assert "not a single point" in points("MULTIPOINT(9 47, 9 48)", 30.0, 0.0)
    assert "latitude" in points("MULTIPOINT(500000 5200000)", 30.0, 0.0)


@pytest.mark.parametrize("algorithm", ["clearsky", "readstation"])
def test_a_cancel_is_no_success(qgis_app, flat, station, tmp_path, algorithm):
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    output = Path(tmp_path, "out.tif" if algorithm == "clearsky" else "out.csv")
    feedback = QgsProcessingFeedback()
    feedback.cancel()
    found = qgis_app.processingRegistry().createAlgorithmById(f"sloperad:{algorithm}")
    parameters = {"INPUT": flat, "STATION": station, "OUTPUT": str(output)}
    _, succeeded = found.run(parameters, QgsProcessingContext(), feedback)
    assert not succeeded
    assert not output.exists()
