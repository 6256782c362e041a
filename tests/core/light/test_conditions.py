"""Things that change a map by a few percent, and that a broad comparison would let through."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import (
    Atmosphere,
    Interval,
    Measured,
    Models,
    Period,
    Raster,
    Site,
    site_series,
)
from slope_radiation.core.models.diffuse import DIFFUSE_MODELS
from support import plain_models as plain
from support.rasters import cell_position, ground_positions, plane
from support.ray_march import asce_sun, sun_path

NOON = "2023-07-15T11:30+00:00"


@pytest.fixture
def sixty_degrees(raster):
    return raster(plane(*ground_positions((5, 5)), 60, 180))


def test_eq_43_scales_radiation_and_nothing_else(sixty_degrees, daily, instant):
    for run, when in ((daily, "2023-07-15"), (instant, NOON)):
        on_map = run(sixty_degrees, when, per_horizontal_area=True)
        for name, values in run(sixty_degrees, when).items():
            factor = 1 if name in ("sun_hours", "cos_incidence", "shadow") else 2
            assert_allclose(on_map[name], factor * values, 1e-4, err_msg=name)


def test_an_instant_takes_its_own_months_albedo(sixty_degrees, instant):
    options = {"atmosphere": Atmosphere(albedo=np.arange(1, 13) / 20), "shading": None}
    found = instant(sixty_degrees, NOON, Measured(600), only="reflected", **options)
    assert_allclose(found, 600 * 7 / 20 * (1 - plain.allen_sky_factor(np.radians(60))), 1e-3)


def test_sea_floor_has_no_thicker_air_than_the_lowest_land(raster, daily):
    deep, lowest = (daily(raster(np.full((3, 3), z)), only="global") for z in (-4000, -500))
    assert_allclose(deep, lowest, 1e-5)


def test_a_sun_at_15_degrees_keeps_all_its_measured_beam(raster, instant):
    """Above Eq. 17's clear sky, which limits only a lower sun."""
    flat, models = raster(np.zeros((3, 3))), Models(split="measured")
    found = instant(flat, "2023-12-21T09:20+00:00", Measured(290, diffuse=20), models=models)
    assert_allclose(found["beam"], 270, 1e-5)


@pytest.mark.parametrize("model", DIFFUSE_MODELS, ids=lambda model: model.key)
def test_a_maps_horizon_band_is_hidden_as_a_points_is(raster, daily, model):
    """The south wall of a trench sees most of the sky, and none of its horizon."""
    dem = raster(1000 + 1.5 * np.minimum(np.abs(ground_positions((21, 61))[1]), 150))
    options = {"models": Models(diffuse=model.key)}
    site = Site(*cell_position(dem, 14, 30))
    (series,) = site_series([site], "2023-06-21", dem=dem, **options)
    found = daily(dem, "2023-06-21", only="diffuse", **options)[14, 30]
    assert found == pytest.approx(series.daily["diffuse"][0], rel=2e-3)


def test_a_monthly_raster_stands_for_days_of_sun_and_cloud(raster, sixty_degrees, daily):
    month = Measured(
        Raster(raster(np.full((2, 20, 20), 70.0), descriptions=["2023-02", "2023-03"]))
    )
    period = Period("2023-02-01", "2023-02-28", Interval.DAY)
    flat = daily(raster(np.zeros((3, 3))), period, month)
    suns = [asce_sun(f"2023-02-{day:02}") for day in range(1, 29)]
    top = [np.maximum(sun_path(np.radians(47), sun[0])[2], 0).mean() * sun[1] for sun in suns]
    assert_allclose(flat["global"][:, 1, 1], 70 * np.divide(top, np.mean(top)), 2e-3)
    clearness = 70 / 1367 / np.mean(top)
    assert flat["beam"].mean() > 1.3 * 70 * plain.measured_beam_index(clearness) / clearness
