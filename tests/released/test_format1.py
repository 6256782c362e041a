"""What release 1c8569f stored still opens, and its runs still give the same results."""

import shutil
from pathlib import Path

import pytest
from numpy.testing import assert_allclose

from support.checkout import ROOT
from support.rasters import read_raster
from support.released import CORRECTED, Release, maps

RELEASED = Path(__file__).with_name("format1")
DEM = {"INPUT": "hills.tif"}
APRIL = {"DATE": "2023-04-14", "END_DATE": "2023-04-16"}
PARTS = ("OUTPUT", "BEAM", "DIFFUSE", "REFLECTED")
PLANES = {"INPUT": "points.geojson", "SLOPE_FIELD": "slope", "ASPECT_FIELD": "aspect"}
HOURLY = {"STATION": "hourly.csv", "STATION_UTC_OFFSET": -5.6, "STATION_TIME_LABEL": 1}
NEARBY = {"STATION_LATITUDE": 36.59, "STATION_LONGITUDE": -84.4, "STATION_ELEVATION": 100}
NETWORK = {
    "STATIONS": "stations.geojson",
    "STATIONS_FILE_FIELD": "file",
    "STATIONS_ELEVATION_FIELD": "z",
}
RUNS = {
    "clear_day": (
        "clearsky",
        {**DEM, "DATE": "2023-12-21"},
        maps(*PARTS, "EXTRATERRESTRIAL", "SUN_HOURS"),
    ),
    "clear_months": (
        "clearsky",
        {**DEM, "DATE": "2023-11-15", "END_DATE": "2024-01-31", "INTERVAL": 1, "UNITS": 1},
        maps(),
    ),
    "clear_year": (
        "clearsky",
        {**DEM, "DATE": "2023-01-01", "END_DATE": "2023-12-31", "PER_HORIZONTAL_AREA": True},
        maps(),
    ),
    "bird_perez": (
        "clearsky",
        {**DEM, **APRIL, "CLEAR_SKY_MODEL": 5, "DIFFUSE_MODEL": 11, "BEAM_MODEL": 5},
        maps(),
    ),
    "kennedy": ("clearsky", {**DEM, **APRIL, "CLEAR_SKY_MODEL": 3}, maps()),
    "morning": (
        "clearsky",
        {**DEM, **APRIL, "END_HOUR": 10.5, "ALBEDO_RASTER": "albedo.tif", "SHADING": False},
        maps(),
    ),
    "number": ("translate", {**DEM, **APRIL, "MEASURED": 17, "MEASURED_UNITS": 1}, maps(*PARTS)),
    "daily_raster": ("translate", {**DEM, "MEASURED_RASTER": "days.tif", "INTERVAL": 2}, maps()),
    "monthly_raster": ("translate", {**DEM, "MEASURED_RASTER": "months.tif"}, maps()),
    "local_station": ("translate", {**DEM, "STATION": "daily.csv", "DIFFUSE_MODEL": 6}, maps()),
    "hourly_station": ("translate", {**DEM, **HOURLY, "SPLIT_MODEL": 2}, maps()),
    "located_station": ("translate", {**DEM, "STATION": "daily.csv", **NEARBY}, maps()),
    "several_stations": ("translate", {**DEM, **NETWORK}, maps()),
    "instant": (
        "instant",
        {**DEM, "DATE": "2023-12-21", "TIME": "09:30", "UTC_OFFSET": -5, "MEASURED": 180},
        maps(*PARTS, "COS_INCIDENCE", "SHADOW"),
    ),
    "sky_view": ("skyview", {**DEM, "DIRECTIONS": 8}, maps("OUTPUT", "HORIZON")),
    "points": ("points", {**PLANES, "DEM": "hills.tif", "STATION": "daily.csv"}, {"OUTPUT": "csv"}),
    "station_table": ("readstation", {"STATION": "daily.csv"}, {"OUTPUT": "gpkg"}),
    "diffuse_models": ("diffusemodels", {"STATION": "year.csv"}, {"OUTPUT": "csv"}),
    "calibration": ("calibrate", {"STATION": "year.csv"}, {"OUTPUT": "csv"}),
    "zones_model": (
        "monthly_radiation_per_zone.model3",
        {"DEM": "hills.tif", "STATION": "year.csv", "YEAR": 2023, "ZONES": "zones.geojson"},
        {"Monthly radiation": "tif", "Zones": "csv"},
    ),
    "calibration_model": (
        "calibrated_clear_sky.model3",
        {"DEM": "hills.tif", "STATION": "year.csv", "DATE": "2023-04-15"},
        {"Clear-sky radiation": "tif"},
    ),
}


RELEASE = Release(RELEASED, RUNS)


@pytest.mark.parametrize("name", RUNS)
def test_a_released_run_gives_the_same_results(qgis_app, tmp_path, name):
    RELEASE.assert_runs_the_same(name, tmp_path)


def test_a_released_map_opens_with_its_style_and_dates(qgis_app):
    from qgis.core import QgsRasterLayer

    path = RELEASED / "clear_months.output.tif"
    layer = QgsRasterLayer(str(path))
    layer.loadDefaultStyle()
    renderer, values = layer.renderer(), read_raster(path)
    assert renderer.type() == "singlebandpseudocolor"
    limits = renderer.classificationMin(), renderer.classificationMax()
    assert limits == pytest.approx((values.min(), values.max()))
    assert renderer.shader().rasterShaderFunction().legendSettings().suffix() == " MJ/m²"
    assert layer.temporalProperties().isActive()
    assert "2023-12 global radiation" in layer.bandName(2)


def test_a_released_style_is_still_known_as_ours(qgis_app, tmp_path):
    style = Path(shutil.copy(RELEASED / "clear_months.output.qml", tmp_path))
    RELEASE.run("clear_months", tmp_path, UNITS=2)
    assert "kWh/m²" in style.read_text(encoding="utf-8")


def test_a_released_station_table_still_serves_as_a_station(qgis_app, tmp_path):
    table = str(RELEASED / "station_table.output.gpkg")
    (path,) = RELEASE.run("local_station", tmp_path, STATION=None, STATION_TABLE=table)
    assert_allclose(read_raster(path), read_raster(RELEASED / path.name), rtol=2e-4)


def test_the_changelog_names_every_corrected_run():
    changelog = (ROOT / "CHANGELOG.md").read_text(encoding="utf-8")
    corrected = {path.name.split(".")[0] for path in CORRECTED.glob("*")}
    assert [name for name in corrected if f"`{name}`" not in changelog] == []
