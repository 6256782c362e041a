"""How the work is cut up, and where it is done, leaves no trace."""

import datetime
import os
import signal

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from osgeo import gdal

from slope_radiation.core import (
    Area,
    Atmosphere,
    Compute,
    Feedback,
    Interval,
    Measured,
    Models,
    Period,
    Shading,
    instant_map,
    radiation_map,
    sky_view_map,
)
from support.rasters import ground_positions, hills, read_raster

MOMENT = datetime.datetime.fromisoformat("2023-12-21T09:30+01:00")
SHAPE = (131, 157)


@pytest.fixture
def rough(raster):
    heights = hills(*ground_positions(SHAPE)) + np.random.default_rng(0).normal(0, 3, SHAPE)
    heights[:50, :60] = heights[90:93, 100:120] = np.nan
    return raster(heights)


@pytest.fixture(params=["day", "period", "perez", "rasters", "instant", "sky view", "horizon"])
def make(request, raster, rough):
    """`make(path, **options)` writes one kind of map."""
    coarse = {"crs": "EPSG:4326", "transform": (8.95, 0.01, 0, 47.05, 0, -0.01)}
    share = np.random.default_rng(1).random((10, 10))
    air = Atmosphere(albedo=raster(share, **coarse), vapor_pressure=raster(share + 0.5, **coarse))
    measured, perez = Measured(raster(40 + 30 * share, **coarse)), Models(diffuse="perez_1990")
    function, name, arguments, settings = {
        "day": (radiation_map, "global", ["2023-12-21"], {}),
        "period": (radiation_map, "global", [Period("2023-12-30", "2024-01-02", 1)], {}),
        "perez": (radiation_map, "global", ["2023-12-21"], {"models": perez}),
        "rasters": (radiation_map, "global", ["2023-12-21", measured], {"atmosphere": air}),
        "instant": (instant_map, "global", [MOMENT], {}),
        "sky view": (sky_view_map, "sky_view", [], {}),
        "horizon": (sky_view_map, "horizon", [], {"shading": Shading(8)}),
    }[request.param]

    def write(path, **options):
        function(rough, {name: path}, *arguments, **{**settings, **options})
        return read_raster(path)

    return write


def test_tiles_and_threads(make, tmp_path):
    expected = make(tmp_path / "whole.tif", compute=Compute(1))
    for threads, tile in ((3, (45, 59)), (2, (130, 64))):
        found = make(tmp_path / "tiled.tif", compute=Compute(threads, tile=tile))
        assert_array_equal(found, expected)
        whole, tiled = (gdal.Open(str(tmp_path / name)) for name in ("whole.tif", "tiled.tif"))
        assert whole.GetMetadata() == tiled.GetMetadata()
        del whole, tiled


def test_terrain_outside_an_extent_still_shades(make, tmp_path):
    expected = make(tmp_path / "whole.tif")
    left, top = -SHAPE[1] * 15 + 71 * 30, SHAPE[0] * 15 - 37 * 30
    found = make(tmp_path / "part.tif", area=Area((left, top - 21 * 30, left + 33 * 30, top)))
    assert_array_equal(found, expected[..., 37:58, 71:104])
    assert gdal.Open(str(tmp_path / "part.tif")).GetGeoTransform() == (left, 30, 0, top, 0, -30)


@pytest.mark.parametrize("distance", [None, 20, 500, 1100, 2100, 4100, np.inf])
def test_an_extent_with_a_search_distance(raster, sky_view, distance):
    heights = 0.02 * (np.indices((40, 500))[1] - 250.0) ** 2  # the farthest terrain is the horizon
    dem, shading = raster(heights), Shading(8, distance)
    expected = sky_view(dem, "horizon", shading=shading)
    for column in (249, 255, 258):
        left = -7500 + 30 * column
        found = sky_view(dem, "horizon", shading=shading, area=Area((left, -600, left + 60, 600)))
        assert_array_equal(found, expected[..., column : column + 2])


def test_a_mask_keeps_the_cells_whose_centres_it_holds(rough, daily):
    mask = (
        "POLYGON ((-10 -910, 1210 -910, 1210 610, -10 610, -10 -910),"
        "(310 -290, 610 -290, 610 10, 310 10, 310 -290))"
    )
    found = daily(rough, only="global", area=Area(mask=mask), compute=Compute(tile=(16, 16)))
    east, north = ground_positions(SHAPE)
    hole = (east > 310) & (east < 610) & (north > -290) & (north < 10)
    assert_array_equal(found, np.where(hole, np.nan, daily(rough, only="global"))[45:96, 78:119])


def test_progress_only_rises(rough, daily, log):
    daily(rough, only="global", feedback=log, compute=Compute(tile=(64, 64)))
    assert len(log.fractions) == 10 and log.fractions == sorted(log.fractions)
    assert log.fractions[-1] == 1


def test_a_dask_cluster_even_when_it_loses_a_worker(rough, raster, daily, two_workers):
    period = Period("2023-12-20", "2023-12-21", Interval.DAY)
    options = {
        "only": "global",
        "atmosphere": Atmosphere(albedo=raster(np.full((2, 2), 0.6), cell=5000.0)),
        "models": Models(diffuse="perez_1990"),
    }
    expected = daily(rough, period, Measured(60), **options)
    compute = Compute(client=two_workers, tile=(40, 40))
    assert_array_equal(daily(rough, period, Measured(60), compute=compute, **options), expected)

    doomed = list(two_workers.run(os.getpid).values())[:1]

    class Killer(Feedback):
        def progress(self, fraction):
            if fraction > 0.3 and doomed:
                os.kill(doomed.pop(), signal.SIGKILL)

    found = daily(rough, period, Measured(60), compute=compute, feedback=Killer(), **options)
    assert not doomed
    assert_array_equal(found, expected)
