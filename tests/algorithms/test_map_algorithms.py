"""Each parameter of the map algorithms reaches the engine with its meaning."""

import datetime

import numpy as np
import pytest
from osgeo import gdal

from slope_radiation.core import daily_radiation
from support.rasters import ground_positions, local_crs, plane, read_raster, write_raster

DAY = "2023-06-21"
OUTPUTS = {
    "clearsky": ("OUTPUT", "BEAM", "DIFFUSE", "REFLECTED", "EXTRATERRESTRIAL", "SUN_HOURS"),
    "instant": ("OUTPUT", "BEAM", "DIFFUSE", "REFLECTED", "COS_INCIDENCE", "SHADOW"),
    "skyview": ("OUTPUT", "HORIZON"),
}


@pytest.fixture
def values(run):
    def of(algorithm, output="OUTPUT", **parameters):
        return read_raster(run(algorithm, **parameters, **{output: "TEMPORARY_OUTPUT"})[output])

    return of


@pytest.mark.parametrize("algorithm", OUTPUTS)
def test_a_dem_and_nothing_else_then_each_output_alone(run, dem, algorithm):
    assert read_raster(run(algorithm, INPUT=dem)["OUTPUT"]).min() > 0
    for name in OUTPUTS[algorithm]:
        results = run(algorithm, INPUT=dem, **{name: "TEMPORARY_OUTPUT"})
        assert set(results) & set(OUTPUTS[algorithm]) == {name}
        assert read_raster(results[name]).min() >= 0


def test_the_atmosphere_models_and_units(values, tmp_path):
    slope = write_raster(tmp_path / "slope.tif", plane(*ground_positions((5, 5)), 35, 100))
    air = {"vapor_pressure": 2.0, "turbidity": 0.7, "albedo": 0.6}
    watts = daily_radiation(47, DAY, 35, 100, 1000, **air).global_
    given = {"INPUT": str(slope), "DATE": DAY, **{key.upper(): air[key] for key in air}}
    assert values("clearsky", **given)[2, 2] == pytest.approx(watts, rel=1e-4)
    assert values("clearsky", **given, UNITS=1)[2, 2] == pytest.approx(watts * 0.0864, rel=1e-4)
    assert values("clearsky", **given, UNITS=2)[2, 2] == pytest.approx(watts * 0.024, rel=1e-4)
    per_map = values("clearsky", **given, PER_HORIZONTAL_AREA="yes")[2, 2]
    assert per_map == pytest.approx(watts / np.cos(np.radians(35)), rel=1e-4)

    snow = write_raster(tmp_path / "albedo.tif", np.full((3, 3), 0.6), cell=500)
    other_ways = {"ALBEDO": 0.1, "ALBEDO_RASTER": str(snow), "TURBIDITY": 1}
    other_ways["TURBIDITY_MONTHLY"] = "1; 1; 1; 1; 1; 0,7; 1; 1; 1; 1; 1; 1"
    assert values("clearsky", **given | other_ways)[2, 2] == pytest.approx(watts, rel=1e-4)


def test_the_file_records_the_choices(run, flat):
    choices = {"CLEAR_SKY_MODEL": 2, "KLEIN_DUST": 0.1, "DIFFUSE_MODEL": 11, "SPLIT_MODEL": 2}
    path = run("clearsky", INPUT=flat, DATE=DAY, SHADING="no", END_HOUR=12, **choices)["OUTPUT"]
    expected = {
        "CLEAR_SKY_MODEL": "klein",
        "KLEIN_DUST": "0.1",
        "DIFFUSE_MODEL": "perez_1990",
        "SPLIT_MODEL": "erbs",
        "SHADING": "no",
        "SOLAR_HOURS": "0-12",
        "START_DATE": DAY,
        "UNIT": "W/m²",
    }
    assert expected.items() <= gdal.Open(path).GetMetadata().items()


@pytest.mark.parametrize(("units", "value"), [(0, 250), (1, 21.6), (2, 6), (3, 2160), (4, 516.25)])
def test_flat_ground_returns_the_measurement_in_any_unit(values, flat, units, value):
    found = values("translate", INPUT=flat, DATE=DAY, MEASURED=value, MEASURED_UNITS=units)
    assert found == pytest.approx(250, rel=1e-4)


def test_a_station_or_dated_bands_bring_their_own_dates(run, values, flat, station):
    daily = run("translate", INPUT=flat, STATION=station, INTERVAL=2)["OUTPUT"]
    assert read_raster(daily)[:, 4, 4] == pytest.approx([100, 200, 300], rel=1e-4)
    assert values("translate", INPUT=flat, MEASURED_RASTER=daily) == pytest.approx(200, rel=1e-4)


def test_dates_as_qt_or_python_objects(values, flat):
    from qgis.PyQt.QtCore import QDate

    expected = values("clearsky", INPUT=flat, DATE=DAY)
    for day in (QDate(2023, 6, 21), datetime.date(2023, 6, 21)):
        assert (values("clearsky", INPUT=flat, DATE=day, END_DATE=QDate()) == expected).all()


def test_a_crs_and_no_data_that_are_set_only_in_qgis(values, flat, tmp_path):
    from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

    heights = np.full((9, 9), 500)
    heights[8] = 4000
    bare = gdal.Open(str(write_raster(tmp_path / "bare.tif", heights)), gdal.GA_Update)
    bare.SetProjection("")
    del bare
    layer = QgsRasterLayer(str(tmp_path / "bare.tif"))
    layer.setCrs(QgsCoordinateReferenceSystem.fromProj(local_crs(47, 9)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(4000, 4000)])
    found = values("clearsky", INPUT=layer, DATE="2023-12-21")
    assert np.isnan(found[8]).all()
    assert found[:8] == pytest.approx(values("clearsky", INPUT=flat, DATE="2023-12-21")[:8])


@pytest.mark.parametrize("ending", ["vrt", "gpkg", "nc"])
def test_other_formats_of_dem(values, dem, tmp_path, ending):
    path = str(tmp_path / f"dem.{ending}")
    gdal.Translate(path, dem)
    expected = values("clearsky", INPUT=dem, DATE=DAY)
    assert values("clearsky", INPUT=path, DATE=DAY) == pytest.approx(expected, rel=1e-4)


def test_an_extent_and_a_mask_in_another_crs(values, dem, layer):
    whole = values("clearsky", INPUT=dem, DATE=DAY)
    part = values("clearsky", INPUT=dem, DATE=DAY, EXTENT="9,9.1,47,47.1 [EPSG:4326]")
    assert (part == whole[:21, 25:]).all()
    triangle = "POLYGON((8.9999 46.9999, 9.0079 46.9999, 8.9999 47.0049, 8.9999 46.9999))"
    mask = layer("Polygon?crs=EPSG:4326", (triangle, []))
    part = values("clearsky", INPUT=dem, DATE=DAY, MASK=mask)
    inside = ~np.isnan(part)
    assert inside.sum() == pytest.approx(608 * 556 / 2 / 30**2, rel=0.05)
    assert (part == whole[21 - len(part) : 21, 25 : 25 + part.shape[1]])[inside].all()


def test_clock_time_and_offset_place_the_sun(run, tmp_path):
    oslo = write_raster(tmp_path / "oslo.tif", np.zeros((5, 5)), latitude=59.91, longitude=10.75)
    given = {"INPUT": str(oslo), "DATE": "2023-05-24", "UTC_OFFSET": 2}
    sun = run("instant", **given, TIME="12:00")
    assert (sun["SUN_ELEVATION"], sun["SUN_AZIMUTH"]) == pytest.approx((48.8, 153.3), abs=0.1)
    assert run("instant", **given)["SUN_AZIMUTH"] == pytest.approx(180, abs=0.01)
    assert read_raster(run("instant", **given, MEASURED=600)["OUTPUT"]) == pytest.approx(600)


def test_an_unknown_parameter_is_pointed_out(run, flat):
    run("clearsky", INPUT=flat, DATE=DAY, ENDDATE="2023-07-01")
    assert "no parameter ENDDATE" in run.log
