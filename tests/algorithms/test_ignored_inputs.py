"""A setting that a run does not use gets a warning, and stays out of the map's metadata."""

import numpy as np
import pytest
from osgeo import gdal

from support.rasters import read_raster, write_raster


@pytest.fixture
def june(run, dem, tmp_path):
    def june(algorithm, **parameters):
        path = str(tmp_path / "map.tif")
        run(algorithm, INPUT=dem, DATE="2023-06-21", OUTPUT=path, **parameters)
        return gdal.Open(path).GetMetadata(), read_raster(path)

    return june


@pytest.mark.parametrize("model", range(6))
def test_turbidity_counts_only_for_its_own_model(run, june, model):
    _, clean = june("clearsky", CLEAR_SKY_MODEL=model)
    assert "TURBIDITY" not in run.log
    metadata, hazy = june("clearsky", CLEAR_SKY_MODEL=model, TURBIDITY=0.6)
    used = model == 0
    assert (hazy != clean).any() == used
    assert ("TURBIDITY" in metadata) == used
    assert ("do not use TURBIDITY" in run.log) != used


@pytest.mark.parametrize(
    ("source", "idle"),
    [
        ("STATION", {"MEASURED_DIFFUSE": 50}),
        ("STATION", {"MEASURED_UNITS": 1}),
        ("STATION", {"STATIONS_ID_FIELD": "id"}),
        ("MEASURED", {"STATION_ELEVATION": 2000}),
        ("MEASURED", {"STATION_SHADE": 2}),
        ("MEASURED", {"USE_STATION_ALBEDO": True}),
        ("MEASURED", {"GAPS": 1}),
    ],
)
def test_the_options_of_another_kind_of_measurement(run, june, station, source, idle):
    measurement = {source: station if source == "STATION" else 200}
    plain = june("translate", **measurement)
    assert "Ignored" not in run.log
    metadata, values = june("translate", **measurement, **idle)
    assert f": {next(iter(idle))}." in run.log
    assert metadata == plain[0]
    assert (values == plain[1]).all()


def test_a_number_beside_its_raster(run, june, tmp_path):
    snow = str(write_raster(tmp_path / "snow.tif", np.full((60, 60), 0.8)))
    metadata, _ = june("clearsky", ALBEDO=0.5, ALBEDO_RASTER=snow)
    assert "as a raster: ALBEDO." in run.log
    assert "snow" in metadata["ALBEDO"]


def test_an_albedo_beside_the_stations_own(run, june, tmp_path):
    path = tmp_path / "station.csv"
    path.write_text("date,ghi (W/m2),albedo\n2023-06-21,200,0.7\n2023-06-22,200,0.7\n")
    metadata, _ = june("translate", STATION=str(path), USE_STATION_ALBEDO=True, ALBEDO=0.5)
    assert "do not use ALBEDO" in run.log
    assert "ALBEDO" not in metadata


def test_what_needs_shadows(run, june):
    metadata, _ = june("clearsky", SHADING=False, DIRECTIONS=16, REFLECTION_MODEL=1)
    assert "run: DIRECTIONS." in run.log
    assert "REFLECTION_MODEL is ignored" in run.log
    assert metadata["REFLECTION_MODEL"] == "open_ground"
