"""REFLECTION_MODEL 1, against a sum of view factors over the lit and shaded ground."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from slope_radiation.core import (
    Area,
    Atmosphere,
    Compute,
    Interval,
    Measured,
    Models,
    Period,
    Shading,
    Site,
    site_series,
)
from slope_radiation.core.models.choice import TABLES
from support.made_weather import station_of, steps_between, watts
from support.rasters import cell_position, ground_positions, hills, plane, read_raster
from support.ray_march import RayMarch
from support.view_factors import reflected

DECEMBER, MORNING = "2023-12-21", "2023-12-21T09:30+00:00"
EVEN_SKY = {"diffuse": "liu_jordan"}
LIT = Models(reflection="ground_in_view", **EVEN_SKY)
SNOW = Atmosphere(albedo=0.8)


def valley(shape=(81, 121), slope=30):
    """It runs from west to east."""
    return 1000 + np.abs(ground_positions(shape)[1]) * np.tan(np.radians(slope))


@pytest.mark.parametrize("when", [DECEMBER, "2023-06-21", MORNING])
@pytest.mark.parametrize("terrain", ["hills", "valley", "patchy snow"])
def test_against_a_sum_of_view_factors(raster, daily, instant, terrain, when):
    heights = valley() if terrain == "valley" else hills(*ground_positions((81, 121)))
    albedo = np.where(heights > 1000, 0.8, 0.15) if terrain == "patchy snow" else 0.8 + 0 * heights
    dem, run = raster(heights), instant if "T" in when else daily
    atmosphere = Atmosphere(albedo=raster(albedo)) if terrain == "patchy snow" else SNOW
    plain = run(dem, when, atmosphere=atmosphere, models=Models(**EVEN_SKY))
    open_ground = run(raster(np.full((3, 3), 1000.0)), when, only="global")[1, 1]
    exitance, march = albedo * (plain["beam"] + plain["diffuse"]), RayMarch(dem)
    cells = np.random.default_rng(0).integers(5, [76, 116], (40, 2))
    expected = np.array(
        [
            reflected(
                heights, 30, exitance, *at, march.normal(*at), albedo[tuple(at)] * open_ground
            )
            for at in cells
        ]
    )
    found = run(dem, when, only="reflected", atmosphere=atmosphere, models=LIT)[tuple(cells.T)]

    def rmse(values):
        return np.sqrt(np.mean((values - expected) ** 2)) / expected.mean()

    flat_ground = plain["reflected"][tuple(cells.T)]
    bias = found.mean() / expected.mean() - 1
    print(f"RMSE {rmse(found):.0%}, bias {bias:+.0%}; Eq. 36 {rmse(flat_ground):.0%}")
    assert found.mean() == pytest.approx(expected.mean(), rel=0.08)
    assert rmse(found) < min(0.2, 0.6 * rmse(flat_ground))


def test_a_slope_that_faces_sunlit_snow_gets_more_and_one_that_faces_shade_less(raster, daily):
    lit, flat = (
        daily(raster(valley()), only="reflected", atmosphere=SNOW, models=models)
        for models in (LIT, Models(**EVEN_SKY))
    )
    assert lit[60, 60] > 1.3 * flat[60, 60]
    assert lit[20, 60] < 0.5 * flat[20, 60]


def shaft(raster):
    distance = np.hypot(*ground_positions((41, 41), 2.0))
    return raster(np.where(distance < 5, 1000.0, 1116.0), cell=2.0)


def test_the_floor_of_a_shaft_is_dark(raster, daily, sky_view):
    dem = shaft(raster)
    assert sky_view(dem)[20, 20] == pytest.approx(5**2 / (5**2 + 116**2), rel=0.1)
    found = daily(dem, "2023-03-21", only="global", models=Models(reflection=1))
    assert found[20, 20] < 0.03 * found[0, 0]


@pytest.mark.parametrize("method", ["automatic", "once", "two_parts"])
@pytest.mark.parametrize("model", [model.key for model in TABLES["diffuse"]])
def test_a_shaft_hides_every_part_of_the_sky(raster, daily, model, method):
    models = Models(diffuse=model, daily_method=method)
    for measurement in (None, Measured(30)):
        assert (
            daily(shaft(raster), "2023-03-21", measurement, "diffuse", models=models)[20, 20] < 0.2
        )


@pytest.mark.parametrize(("slope", "aspect"), [(0, 0), (20, 180), (50, 20)])
def test_an_endless_slope_keeps_eq_36(raster, daily, slope, aspect):
    dem = raster(plane(*ground_positions((30, 40)), slope, aspect, 3000))
    found = daily(dem, only="reflected", models=LIT)
    assert_allclose(found, daily(dem, only="reflected", models=Models(**EVEN_SKY)), 0.01, 1e-3)


@pytest.mark.parametrize("shading", [Shading(), Shading(distance=600)])
def test_no_tile_or_extent_leaves_a_seam(raster, daily, shading):
    heights = hills(*ground_positions((150, 170)))
    heights[40:60, 100:130] = np.nan
    dem, albedo = raster(heights), raster(np.random.default_rng(0).random((9, 9)), cell=500.0)
    options = {"models": LIT, "shading": shading, "atmosphere": Atmosphere(albedo=albedo)}
    whole = daily(dem, only="reflected", **options)
    assert np.isfinite(whole).mean() > 0.7
    assert_array_equal(
        daily(dem, only="reflected", compute=Compute(tile=(53, 61)), **options), whole
    )
    part = daily(dem, only="reflected", area=Area((-150, -90, 300, 240)), **options)
    assert_array_equal(part, whole[67:78, 80:95])


def test_a_period_is_the_sum_of_its_days_and_a_point_agrees_with_its_cell(hilly, raster, daily):
    dem, months = hilly((16, 18)), np.random.default_rng(0).random((12, 5, 5))
    options = {
        "models": Models(preset=1),
        "atmosphere": Atmosphere(albedo=raster(months, cell=500.0)),
    }
    dates = "2023-01-20", "2023-02-10"
    days = daily(dem, Period(*dates, Interval.DAY), Measured(60), "reflected", **options)
    whole = daily(dem, Period(*dates), Measured(60), "reflected", **options)
    assert_allclose(whole, days.mean(axis=0), 1e-3)
    site = Site(*cell_position(dem, 7, 9))
    (series,) = site_series([site], Period(*dates), Measured(60), dem=dem, **options)
    assert_allclose(series.daily["reflected"], days[:, 7, 9], 0.01)


def test_a_wall_sees_the_shade_that_lies_before_it(raster):
    dem = raster(valley())
    north_slope, south_slope = (Site(*cell_position(dem, row, 60), 90, 90) for row in (60, 20))
    shaded, sunlit = site_series([north_slope, south_slope], DECEMBER, dem=dem, models=LIT)
    heights = read_raster(dem)
    assert heights[60, 60] == heights[20, 60]
    assert shaded.daily["reflected"] < 0.5 * sunlit.daily["reflected"]


@pytest.mark.parametrize("beam", [model.key for model in TABLES["beam"]])
@pytest.mark.parametrize("measurement", [None, Measured(8)])
def test_a_shadow_never_adds_beam(raster, daily, beam, measurement):
    dem = raster(0.3 * hills(*ground_positions((40, 50))), latitude=60)
    shaded, unshaded = (
        daily(dem, DECEMBER, measurement, "beam", models=Models(beam=beam), shading=shading)
        for shading in (Shading(), None)
    )
    assert (shaded < 0.97 * unshaded).mean() > 0.05
    assert (shaded <= unshaded + 1e-4 * unshaded.mean()).all()


@pytest.mark.parametrize(
    ("latitude", "date", "hour"), [(0.0, "2023-03-11", 18), (50.6, "2023-10-26", 17)]
)
def test_twilight_is_not_reflected_as_a_beam(hilly, daily, latitude, date, hour):
    """No ground is brighter than white ground under the same hour's sky."""
    steps = steps_between(np.datetime64(date) - 2, np.datetime64(date) + 2, "hours")
    light = watts(*steps, latitude, 4, 0.55)
    station = station_of(*steps, light + 8 * (light > 0), (latitude, 4, 1000), shade=1)
    dem, period = hilly(latitude=latitude, longitude=4), Period(date, interval=Interval.HOUR)
    options = {"models": Models(preset="most_accurate"), "atmosphere": SNOW}
    found = daily(dem, period, station, only="reflected", **options)
    (flat,) = site_series([Site(latitude, 4, elevation=1000)], period, station, **options)
    assert found[hour].max() <= flat.columns["global"][hour] + 0.05
    assert found[hour].max() < 0.1 * found.sum(axis=0).max()


def test_ground_is_bright_in_the_hours_in_which_it_is_lit(raster, daily, instant):
    """The flanks of a valley that runs north take turns."""
    dem, cell = raster(valley((61, 61)).T, longitude=0.0), (30, 22)
    options = {"only": "reflected", "atmosphere": SNOW, "models": replace(LIT, beam="hour_by_hour")}
    hours = daily(dem, Period("2023-04-15", interval=Interval.HOUR), **options)[:, 30, 22]
    moments = [instant(dem, f"2023-04-15T{h}:30+00:00", **options)[cell] for h in ("08", "15")]
    assert moments[1] > 3 * moments[0]
    assert_allclose(hours[[8, 15]], moments, 0.2)
