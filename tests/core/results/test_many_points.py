"""Points that are computed together get what each gets alone, in their order and in flat memory."""

import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from slope_radiation.core import (
    Atmosphere,
    Cancelled,
    Dem,
    Interval,
    Measured,
    Models,
    Period,
    Shading,
    Site,
    Station,
    StationOptions,
    Surface,
    site_series,
)
from slope_radiation.core.light.sites import site as site_module
from slope_radiation.core.light.sites.groups import grouped
from support.grids import sunlight, write_series
from support.rasters import cell_position, ground_positions, hills
from support.town import House, surface

DAYS = Period("2023-03-01", "2023-04-05", Interval.DAY)
HOURS = Period("2023-03-31", "2023-04-01", Interval.HOUR)


def assert_as_alone(sites, *arguments, **options):
    together = list(site_series(sites, *arguments, **options))
    assert [one.site.latitude for one in together] == [site.latitude for site in sites]
    for site, one in zip(sites, together):
        if one.plane:
            (alone,) = site_series([site], *arguments, **options)
            assert (one.site, one.times) == (alone.site, alone.times)
            assert_array_equal(one.plane.horizon, alone.plane.horizon)
            for name, values in alone.columns.items():
                assert_array_equal(one.columns[name], values, name)
    return together


@pytest.fixture
def kinds(tmp_path, raster):
    """The arguments of each kind of run."""
    random, hours = np.random.default_rng(3), np.arange(24 * 38)
    watts = sunlight("2023-02-28", hours)[:, None, None] * random.uniform(
        0.3, 1, (hours.size, 3, 3)
    )
    variables, bounds = {"rsds": (watts, {"units": "W m-2"})}, np.c_[hours, hours + 1]
    since = "hours since 2023-02-28"
    grid = write_series(tmp_path / "hours.nc", variables, hours + 0.5, since, bounds=bounds)
    file, survey = tmp_path / "station.csv", tmp_path / "horizon.txt"
    lines = (f"{day},{random.uniform(40, 160):.0f}\n" for day in DAYS.dates())
    file.write_text("date,ghi (W/m2)\n" + "".join(lines))
    survey.write_text("0 5\n90 20\n180 12\n270 30\n")
    station = Station(file, StationOptions(latitude=47.1, longitude=9.1, elevation=400))
    albedo = Atmosphere(albedo=raster(random.uniform(0.1, 0.6, (30, 30)), cell=120.0))
    return {
        "clear": {"period": DAYS, "atmosphere": albedo, "per_horizontal_area": True},
        "station": {"period": DAYS, "measurement": station, "horizon_file": survey},
        "number": {"period": HOURS, "measurement": Measured(120), "shading": None},
        "grid": {"period": DAYS, "measurement": Measured(grid)},
        "grid by the hour": {"period": HOURS, "measurement": Measured(grid)},
        "ground in view": {"period": DAYS, "models": Models(preset=1)},
    }


@pytest.mark.parametrize(
    "kind", ["clear", "station", "number", "grid", "grid by the hour", "ground in view"]
)
def test_a_point_does_not_depend_on_the_others(raster, kinds, kind):
    heights = hills(*ground_positions((24, 30), 90.0))
    heights[9, 9] = np.nan
    dem = raster(heights, cell=90.0, nodata=-9999)
    first, void, *others = (
        Site(*cell_position(dem, *cell)) for cell in ((20, 3), (9, 9), (2, 25), (11, 14))
    )
    on_one_cell = replace(first, slope=50, aspect=100)
    sites = [first, void, Site(0, 0), on_one_cell, *others, replace(first, height=30)]
    found = assert_as_alone(sites, dem=dem, **kinds[kind])
    assert [bool(one.plane) for one in found] == [True, False, False, True, True, True, True]


def test_nor_among_masts_walls_and_trees(raster):
    places = ground_positions((40, 40), 1.0)
    heights, _ = surface([House(0.5, -9.5, 1, 1, 30), House(-10, 4, 8, 14, 6)], *places)
    trees, _ = surface([House(10, 0, 6, 6, 8)], *places)
    path = raster(heights + 100, cell=1.0)
    cells = (10, 20), (20, 30), (18, 21), (12, 29), (16, 14)
    sites = [Site(*cell_position(path, *cell)) for cell in cells]
    sites[-1] = replace(sites[-1], slope=90, aspect=90)
    shading = Shading(canopy=raster(trees, cell=1.0))
    found = assert_as_alone(sites, DAYS, dem=Dem(path, surface=Surface.BUILDINGS), shading=shading)
    assert found[0].plane.skyline.poles.receiver.size
    assert [one.plane.among_trees.under_crown for one in found[:2]] == [False, True]


def test_nor_around_the_world_without_a_dem():
    sites = [Site(78, 15, 40, 10), Site(-33, 151, 90, 0), Site(0, -78), Site(-85, 300, 20, 200)]
    assert_as_alone(sites, HOURS, models=Models(diffuse="klucher", sun="meeus"))


def test_points_keep_their_order_across_tiles_and_batches(hilly, daily, monkeypatch):
    monkeypatch.setattr(site_module, "_PLANES_AT_ONCE", 250)
    dem = hilly((150, 400), cell=30.0)
    cells = np.random.default_rng(1).integers(0, (150, 400), (300, 2)).tolist()
    sites = [Site(*cell_position(dem, *cell)) for cell in cells]
    found = [one.columns["global"][0] for one in site_series(sites, "2023-12-21", dem=dem)]
    assert_allclose(found, daily(dem, only="global")[tuple(np.transpose(cells))], rtol=1e-3)


def test_a_crowd_shares_a_tile_and_a_far_point_has_its_own():
    cells = [(9, 0), (0, 50), (4000, 4000), (9, 0), (5, 5)]
    found = grouped({number: (cell, None) for number, cell in enumerate(cells)})
    assert sorted(found) == [
        ((0, 0, 10, 51), [1, 4, 0]),
        ((9, 0, 1, 1), [3]),
        ((4000, 4000, 1, 1), [2]),
    ]


def test_memory_does_not_grow_with_points_times_days():
    def peak(count):
        tracemalloc.start()
        for _ in site_series([Site(47, 9)] * count, Period("2020-01-01", "2023-12-31", 2)):
            pass
        found = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return found

    assert peak(150) < 1.2 * peak(30)


def test_progress_only_rises_and_a_cancel_stops_the_horizons(hilly, log):
    dem = hilly()
    sites = [Site(*cell_position(dem, n, n), height=n % 2) for n in range(6)] + [Site(0, 0)]
    list(site_series(sites, DAYS, dem=dem, feedback=log))
    assert log.fractions == sorted(log.fractions) and log.fractions[-1] == 1
    log.fractions.clear()
    log.cancelled = lambda: bool(log.fractions)
    with pytest.raises(Cancelled):
        next(site_series(sites, DAYS, dem=dem, feedback=log))
