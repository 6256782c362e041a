"""Where the engine's parts meet: a receiver above the terrain, any span of time, and any sink."""

from collections import Counter

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import Area, Atmosphere, Compute, Dem, Models, Period, Shading, Units
from slope_radiation.core.base.messages import SILENT
from slope_radiation.core.results.maps.day_groups import Grouping
from slope_radiation.core.results.maps.radiation_task import Band, RadiationTask
from slope_radiation.core.results.maps.tiles import Tiling
from slope_radiation.core.sky.sources import ClearSource
from slope_radiation.core.sun.position import hour_angle
from slope_radiation.core.sun.schedule.schedule import Span
from slope_radiation.core.terrain.dem.reader import DemReader
from slope_radiation.core.terrain.horizons.bearings import horizons_towards
from slope_radiation.core.terrain.horizons.terrain import Terrain


def terrain_of(dem):
    reader = DemReader(Dem(dem))
    return reader.georef, Terrain(reader, reader.georef.window, Shading(), SILENT)


@pytest.mark.parametrize("height", [0, 30, 90])
def test_a_raised_receiver_sees_a_lower_horizon(raster, height):
    heights = np.zeros((65, 80))
    heights[:, 64:] = 100
    grid, terrain = terrain_of(raster(heights, cell=10.0))
    tile = terrain.tile(grid.window)
    (horizon,) = horizons_towards(tile, [np.pi / 2], height, SILENT.check_cancel)
    expected = (100 - height) / (10 * (63.5 - np.arange(64)))  # to the cliff's face
    assert_allclose(np.tan(tile.on_window(horizon)[32, :64]), expected, rtol=0.02)


def test_a_sink_that_sums_scattered_days_and_their_hours(hilly, daily):
    class Sums(Counter):
        def take(self, output, band, window, block):
            self[band] += block.values.sum(dtype=float)

    dem, week = hilly(), Period("2023-03-01", "2023-03-07")
    grid, terrain = terrain_of(dem)
    source = ClearSource(week.dates(), Models(), grid.middle, timed=True)
    windows = (6, 9), (9, 13)
    spans = [Span(np.array([0, 6]), *hour_angle(np.array([w, w]).T), length=2) for w in windows]
    bands = [Band(number, length=2, years=1) for number in range(2)]
    groups = Grouping(source, grid.centre, None).groups(spans)
    request = ("global",), Atmosphere(), Models(), Units.MEAN_WATTS, False, 0.0
    task = RadiationTask(bands, groups, *request)
    sums = Sums()
    Tiling(terrain, grid, Area(), grid.window.tiles(8, 8)).run([task], 1, sums, Compute(), SILENT)
    for band, hours in enumerate(windows):
        days = [daily(dem, Period(day, None, 0, *hours), only="global") for day in week.limits]
        assert sums[band] == pytest.approx(np.mean(days, axis=0).sum(), rel=1e-5)
