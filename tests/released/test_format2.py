"""What release fec4b20 stored still opens, and its runs still give the same results."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.rasters import read_raster
from support.released import Release, assert_same, maps, rows

RELEASED = Path(__file__).with_name("format2")
DEM = {"INPUT": "hills.tif"}
POINTS = {"INPUT": "points.geojson"}
PLANES = {**POINTS, "DEM": "hills.tif", "SLOPE_FIELD": "slope", "ASPECT_FIELD": "aspect"}
ZONES = {"INPUT": "zones.geojson", "DEM": "hills.tif"}
HOURLY = {"STATION": "hourly.csv", "STATION_UTC_OFFSET": -5.6, "STATION_TIME_LABEL": 1}
MORNING = {"DATE": "2023-04-14", "INTERVAL": 3, "START_HOUR": 7, "END_HOUR": 13}
CLOCK = {"TIME_ZONE": "America/New_York"}
WINTER = {"DATE": "2023-12-01", "END_DATE": "2024-01-31"}
RUNS = {
    "netcdf_hours": ("translate", {**DEM, **HOURLY, **MORNING, **CLOCK}, {"OUTPUT": "nc"}),
    "netcdf_months": ("clearsky", {**DEM, **WINTER, "INTERVAL": 5, "UNITS": 3}, {"OUTPUT": "nc"}),
    "netcdf_day": ("clearsky", {**DEM, "DATE": "2023-12-21"}, {"SUN_HOURS": "nc", "OUTPUT": "nc"}),
    "solar_hours": ("clearsky", {**DEM, **MORNING}, maps("OUTPUT", "SUN_HOURS")),
    "clock_hours": ("translate", {**DEM, **HOURLY, **MORNING, **CLOCK}, {"OUTPUT": "cog.tif"}),
    "most_accurate": ("translate", {**DEM, "STATION": "daily.csv", "METHOD": 1}, maps()),
    "tiles": ("clearsky", {**DEM, **WINTER, "INTERVAL": 1}, {"OUTPUT": "vrt"}),
    "hourly_rows": ("points", {**PLANES, **HOURLY, **MORNING, **CLOCK}, {"OUTPUT": "gpkg"}),
    "solar_rows": ("points", {**PLANES, **MORNING}, {"OUTPUT": "csv"}),
    "zones_layer": ("zones", {**ZONES, "STATION": "daily.csv", "UNITS": 2}, {"OUTPUT": "gpkg"}),
    "zones_hours": ("zones", {**ZONES, **MORNING, **CLOCK}, {"OUTPUT": "csv"}),
    "skylines": (
        "points",
        {**POINTS, "DEM": "hills.tif", "DATE": "2023-12-21"},
        {"OUTPUT": "csv", "HORIZONS": "folder"},
    ),
    "surveyed": (
        "points",
        {**POINTS, "HORIZON_FILE": "horizon_0.txt", "DATE": "2023-12-21"},
        {"OUTPUT": "csv"},
    ),
    "zones_model_2": (
        "monthly_radiation_per_zone.model3",
        {"DEM": "hills.tif", "STATION": "year.csv", "YEAR": 2023, "ZONES": "zones.geojson"},
        {"Monthly radiation": "tif", "Zones": "csv"},
    ),
    "calibration_model_2": (
        "calibrated_clear_sky.model3",
        {"DEM": "hills.tif", "STATION": "year.csv", "DATE": "2023-04-15"},
        {"Clear-sky radiation": "tif"},
    ),
}
RELEASE = Release(RELEASED, RUNS)


@pytest.fixture
def stored(qgis_app, tmp_path):
    """A copy of the release's folder, since opening a file can write beside it."""
    return Path(shutil.copytree(RELEASED, tmp_path / "stored"))


@pytest.mark.parametrize("name", RUNS)
def test_a_released_run_gives_the_same_results(qgis_app, tmp_path, name):
    RELEASE.assert_runs_the_same(name, tmp_path)


@pytest.mark.parametrize(
    ("name", "bands", "unit"),
    [
        ("netcdf_hours.output.nc", 6, "W/m²"),
        ("netcdf_months.output.nc", 2, "mol/m²"),
        ("netcdf_day.sun_hours.nc", 1, "h"),
        ("solar_hours.output.tif", 6, "W/m²"),
        ("clock_hours.output.cog.tif", 6, "W/m²"),
        ("tiles.output.vrt", 2, "W/m²"),
    ],
)
def test_a_released_map_opens_whole_with_its_style(stored, name, bands, unit):
    from qgis.core import QgsRasterLayer

    layer = QgsRasterLayer(str(stored / name))
    layer.loadDefaultStyle()
    assert (layer.bandCount(), layer.width(), layer.height()) == (bands, 14, 12)
    assert np.isfinite(read_raster(stored / name)).all()
    assert layer.renderer().shader().rasterShaderFunction().legendSettings().suffix() == f" {unit}"


def test_released_netcdf_has_the_hours_of_the_clock(stored):
    import xarray

    with xarray.open_dataset(stored / "netcdf_hours.output.nc") as dataset:
        starts = dataset["time_bounds"].values[:, 0].astype("M8[h]").astype(str)
        assert list(starts) == [f"2023-04-14T{hour}" for hour in range(11, 17)]
        values = dataset["global_radiation"].sortby("y", ascending=False).values
    assert_allclose(values, read_raster(stored / "clock_hours.output.cog.tif"))


def test_released_tables_open_whole(stored):
    from qgis.core import QgsVectorLayer

    hours = QgsVectorLayer(str(stored / "hourly_rows.output.gpkg"))
    assert hours.featureCount() == 12
    assert next(hours.getFeatures())["date"] == "2023-04-14T07:00:00-04:00"
    zones = QgsVectorLayer(str(stored / "zones_layer.output.gpkg"))
    zones.loadDefaultStyle()
    assert zones.renderer().classAttribute() == "global"
    (zone,), (row,) = zones.getFeatures(), rows(stored / "zones_layer.output.gpkg")
    assert zone.geometry().isGeosValid()
    assert row["energy"] == pytest.approx(row["global"] * row["slope_area"], rel=1e-5)


def test_a_run_takes_over_a_released_folder_of_tiles(stored):
    (path,) = RELEASE.run("tiles", stored)
    assert_same(path, RELEASED / path.name)
    folders = stored / "tiles.output.tiles", RELEASED / "tiles.output.tiles"
    now, before = (len(list(folder.glob("*.tif"))) for folder in folders)
    assert now == before
