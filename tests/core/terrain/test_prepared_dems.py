"""DEMs as QGIS's tools leave them: resampled, merged, filled and noisy."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from slope_radiation.core import Shading, zone_series
from support.rasters import crop, ground_positions, hills, plane
from support.town import surface, town

EAST, NORTH = ground_positions((60, 60), 1.0)
LIDAR = 12 + 0.05 * EAST + np.random.default_rng(0).normal(0, 0.03, EAST.shape)


@pytest.fixture
def review(daily, log):
    """The warnings about a DEM, and whether it is taken for buildings."""

    def of(dem):
        log.warnings.clear(), log.notes.clear()
        daily(dem, only="sun_hours", shading=None, feedback=log)
        return log.warnings, any("walls" in note for note in log.notes)

    return of


@pytest.fixture
def warped(tmp_path):
    def warp(source, **options):
        gdal.Warp(str(tmp_path / "warped.tif"), str(source), dstNodata=-9999, **options)
        return tmp_path / "warped.tif"

    return warp


@pytest.mark.parametrize("cell", [5, 10, 12, 25])
@pytest.mark.parametrize("aspect", [180, 125])
def test_a_plane_resampled_by_nearest_neighbour(raster, warped, review, cell, aspect):
    dem = raster(plane(*ground_positions((20, 20)), 20, aspect), latitude=48)
    (warning,), walls = review(warped(dem, xRes=cell, yRes=cell))
    assert "nearest neighbour" in warning and "bilinear" in warning and not walls
    assert review(warped(dem, xRes=cell, yRes=cell, resampleAlg="bilinear")) == ([], False)


@pytest.mark.parametrize(
    ("name", "options", "is_a_town"),
    [
        ("dem/bigtujunga_srtm_utm11.tif", {"xRes": 10, "yRes": 10}, False),
        ("dem/oetztal_srtm_wgs84.tif", {"dstSRS": "EPSG:32632"}, False),
        ("city/courtyard_dsm.tif", {"xRes": 0.5, "yRes": 0.5}, True),
    ],
)
def test_real_dems_resampled(shared, tmp_path, warped, review, name, options, is_a_town):
    dem = crop(shared / name, tmp_path / "cut.tif", 90, 90, 120, 120)
    assert review(dem) == ([], is_a_town)
    (warning,), walls = review(warped(dem, **options))
    assert "nearest neighbour" in warning and walls == is_a_town


@pytest.fixture
def tiles(raster):
    """Eight of nine, of 10 by 10 cells, with no NoData."""
    corners = [(x, y) for x in (-450, -150, 150) for y in (450, 150, -150) if (x, y) != (-150, 150)]
    each = [{"latitude": 48, "transform": (x, 30, 0, y, 0, -30)} for x, y in corners]
    return [str(raster(np.full((10, 10), 400), **place)) for place in each]


@pytest.mark.parametrize("nested", [False, True])
def test_a_missing_tile_is_a_void(tiles, tmp_path, daily, log, nested):
    mosaic = str(tmp_path / "mosaic.vrt")
    gdal.BuildVRT(mosaic, tiles).FlushCache()
    if nested:
        inner, mosaic = mosaic, str(tmp_path / "outer.vrt")
        gdal.BuildVRT(mosaic, [inner]).FlushCache()
    found = daily(mosaic, only="global", feedback=log)
    assert np.isnan(found[10:20, 10:20]).all() and np.isnan(found).sum() == 100
    assert np.nanmin(found) > 0.99 * np.nanmax(found)
    assert ["11%" in warning for warning in log.warnings] == [True]
    zone = "POLYGON((-450 450, 150 450, 150 -150, -450 -150, -450 450))"
    assert_allclose(zone_series([zone], mosaic, "2023-12-21").columns["covered_percent"], 75)


def test_tiles_that_were_merged_or_put_in_bands(tiles, tmp_path, review):
    mosaic, merged = str(tmp_path / "mosaic.vrt"), str(tmp_path / "merged.tif")
    gdal.Translate(merged, gdal.BuildVRT("", tiles)).FlushCache()
    assert ["holes of 0" in warning for warning in review(merged)[0]] == [True]
    gdal.BuildVRT(mosaic, tiles, separate=True, VRTNodata=-9999).FlushCache()
    assert ["all in one band" in warning for warning in review(mosaic)[0]] == [True]


@pytest.mark.parametrize(
    ("cells", "height", "words"),
    [
        (np.s_[5::12, 7::12], 45, "spikes"),
        (np.s_[30, :], 30, "spikes"),  # a wire
        (np.s_[20:26, 30:35], 0, "holes of 0"),
        (np.s_[20:26, 30:35], 1, "holes of 1"),  # as Fill NoData cells leaves them
        (np.s_[20:26, 30:35], -99, "holes of -99"),
        (np.s_[30, 30], 45, None),  # a mast
    ],
)
def test_false_heights_in_lidar(raster, review, cells, height, words):
    heights = LIDAR.copy()
    heights[cells] = height
    warnings, _ = review(raster(heights, cell=1.0))
    assert [words in warning for warning in warnings] == ([True] if words else [])


def test_a_missing_tile_in_lowland(raster, review):
    heights = LIDAR - 10
    heights[:25, :25] = 0
    assert ["holes of 0" in warning for warning in review(raster(heights, cell=1.0))[0]] == [True]


@pytest.mark.parametrize(
    "heights",
    [
        np.where(EAST + 5 * np.sin(NORTH / 9) < -15, 0, LIDAR - 9),  # a harbour with a quay
        np.where(np.hypot(EAST, NORTH) < 12, 0, LIDAR - 10),  # a polder
        np.maximum(hills(30 * EAST, 30 * NORTH) - 900, 0) / 30,
        surface(town(2, 150), *ground_positions((150, 150), 1.0))[0],
    ],
)
def test_the_sea_and_polders_stay_ground(raster, tmp_path, daily, log, heights):
    mosaic = str(tmp_path / "mosaic.vrt")
    gdal.BuildVRT(mosaic, [str(raster(heights, cell=1.0))]).FlushCache()
    assert np.isfinite(daily(mosaic, only="sun_hours", shading=None, feedback=log)).all()
    assert not log.warnings


@pytest.mark.parametrize("sea", [0, np.nan])
def test_sea_floor_does_not_lift_the_mountains(raster, sky_view, log, sea):
    east, north = ground_positions((41, 41))
    island = np.where(np.hypot(east, north) < 400, 20 - np.hypot(east, north) / 20, sea)
    _, north = ground_positions((101, 101), 100.0)
    far = raster(np.where(np.abs(north + 3100) < 150, 1000, -300), cell=100.0)
    options = {"shading": Shading(8, far_dem=far), "feedback": log}
    horizon = sky_view(raster(island, nodata=-9999), "horizon", **options)[4, 20, 20]
    assert horizon == pytest.approx(np.degrees(np.arctan(980 / 3000)), abs=0.6)
    assert not log.warnings
