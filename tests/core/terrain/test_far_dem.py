"""Mountains beyond a small DEM: the truth is a run on one DEM that holds them all."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from slope_radiation.core import (
    Area,
    InputError,
    Models,
    Shading,
    Station,
    StationOptions,
    StationShade,
    radiation_map,
)
from support.rasters import crop, ground_positions, plane

DECEMBER = "2023-12-21"


def valley(east, north):
    """A floor 600 m wide that runs from east to west, between ridges 1200 m high."""
    flank = np.clip((np.abs(north + 150 * np.sin(east / 900)) - 300) / 2500, 0, 1)
    return 500 + 1200 * np.sin(flank * np.pi / 2) ** 2


def in_degrees(dem, path, resampling="bilinear", size=0.001):
    gdal.Warp(
        str(path),
        str(dem),
        dstSRS="EPSG:4326",
        xRes=size,
        yRes=size,
        resampleAlg=resampling,
        dstNodata=-9999,
    )
    return path


@pytest.fixture
def mountains(raster):
    return raster(valley(*ground_positions((201, 201), 50.0)), cell=50.0)


@pytest.mark.parametrize(("cell", "offset"), [(1.0, 0), (10.0, 45), (25.0, -30)])
def test_the_horizon_is_that_of_the_far_mountains(
    raster, mountains, sky_view, tmp_path, cell, offset
):
    dem = raster(valley(*ground_positions((17, 17), cell)) + offset, cell=cell)
    far = in_degrees(mountains, tmp_path / "far.tif")
    found = sky_view(dem, "horizon", shading=Shading(12, far_dem=far))[:, 8, 8]
    azimuth, metres = np.radians(np.arange(0, 360, 30))[:, None], np.arange(5, 5000, 5)
    rise = valley(metres * np.sin(azimuth), metres * np.cos(azimuth)) - 500 - metres**2 / 12.742e6
    assert_allclose(found, np.degrees(np.arctan((rise / metres).max(axis=1).clip(0))), atol=0.4)


@pytest.mark.parametrize("with_void", [False, True])
def test_no_step_where_the_two_meet(raster, daily, instant, with_void):
    """The far plane is 20 m too high, and tilted a little more."""
    east, north = ground_positions((60, 60), 1.0)
    heights = np.where(with_void & (np.hypot(east, north) > 26), np.nan, plane(east, north, 10, 0))
    far = raster(plane(*ground_positions((9, 9)), 10, 0) + 20 + np.eye(9))
    dem, shading = raster(heights, cell=1.0), Shading(far_dem=far)
    for run, when in ((daily, "2023-03-21"), (instant, "2023-03-21T09:00+00:00")):
        found = run(dem, when, only="global", shading=shading)
        assert_allclose(found, run(dem, when, only="global", shading=None), rtol=0.005)


def test_a_cut_from_real_terrain(shared, daily, tmp_path):
    whole = shared / "dem/bigtujunga_srtm_utm11.tif"
    dem = crop(whole, tmp_path / "cut.tif", 400, 300, 48, 48)
    x, _, _, y, _, _ = gdal.Open(str(dem)).GetGeoTransform()
    truth = daily(whole, only="sun_hours", area=Area((x, y - 48 * 30, x + 48 * 30, y)))[1:-1, 1:-1]
    coarse = in_degrees(whole, tmp_path / "far.tif", "average")
    alone, by_coarse, by_itself = (
        np.abs(
            daily(dem, only="sun_hours", shading=Shading(far_dem=far))[1:-1, 1:-1] - truth
        ).mean()
        for far in (None, coarse, whole)
    )
    print(alone, by_coarse, by_itself)
    assert alone > 0.4 and by_coarse < alone / 5 and by_itself < 0.03


def test_reflection_with_a_far_dem(raster, mountains, daily):
    dem, models = raster(np.full((12, 12), 500), cell=10.0), Models(reflection=1)
    seen, flat = (
        daily(dem, models=m, shading=Shading(far_dem=mountains)) for m in (models, Models())
    )
    assert_allclose(seen["beam"], flat["beam"])
    assert np.isfinite(seen["reflected"]).all()


def test_a_station_outside_the_dem_has_its_horizon(raster, mountains, daily, tmp_path):
    """The station stands on the valley's floor, and the DEM lies on the ridge."""
    ridge = crop(mountains, tmp_path / "ridge.tif", 20, 95, 9, 9)
    (tmp_path / "station.csv").write_text(f"date,ghi (W/m2)\n{DECEMBER},20\n2023-12-22,21\n")
    options = StationOptions(latitude=47, longitude=9, elevation=500)
    station = Station(tmp_path / "station.csv", options, shade=StationShade.HORIZON)
    found = daily(ridge, DECEMBER, station, only="global", shading=Shading(far_dem=mountains))
    truth = daily(mountains, DECEMBER, station, only="global")[20:29, 95:104]
    assert_allclose(found, truth, rtol=0.01)
    assert found.min() > 22


def test_missing_shade_is_warned_of(raster, mountains, daily, log):
    floor = raster(valley(*ground_positions((100, 100))))
    slope = raster(plane(*ground_positions((100, 100)), 25, 0, 2000))
    for dem, far in ((floor, mountains), (mountains, None), (slope, None)):
        daily(dem, only="sun_hours", shading=Shading(8, far_dem=far), feedback=log)
    assert not log.warnings
    daily(floor, only="sun_hours", shading=Shading(8), feedback=log)
    assert ["FAR_DEM" in warning for warning in log.warnings] == [True]


def test_a_wrong_far_dem(raster, tmp_path, log):
    dem, output = raster(np.full((9, 9), 500)), tmp_path / "map.tif"
    elsewhere, in_feet = raster(np.ones((9, 9)), latitude=10), raster(np.full((30, 30), 1640))
    with pytest.raises(InputError, match="lies outside"):
        radiation_map(dem, output, DECEMBER, shading=Shading(far_dem=elsewhere))
    radiation_map(dem, output, DECEMBER, shading=Shading(far_dem=in_feet), feedback=log)
    assert "-1140.0 m" in log.warnings[0] and "height unit" in log.warnings[0]


def test_the_two_dems_the_wrong_way_round(raster, daily, log):
    wide, small = raster(np.full((9, 9), 500), cell=100.0), raster(np.full((9, 9), 500))
    daily(wide, only="sun_hours", shading=Shading(8, far_dem=small), feedback=log)
    assert ["only fills voids" in warning for warning in log.warnings] == [True]


def test_a_mountain_range_a_hundred_kilometres_away(raster, sky_view):
    _, north = ground_positions((121, 121), 2000.0)
    far = raster(np.where(np.abs(north + 100e3) < 5e3, 4000.0, 0), cell=2000.0)
    horizon = sky_view(
        raster(np.zeros((9, 9)), cell=100.0), "horizon", shading=Shading(8, far_dem=far)
    )
    expected = np.degrees(np.arctan(4000 / 96e3 - 96e3 / 12.742e6))
    assert horizon[4, 4, 4] == pytest.approx(
        expected, abs=0.2
    )  # a crest may move by 1/16 of its distance
