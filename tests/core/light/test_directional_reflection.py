"""Temps and Coulson's ground, against sums of instants and Hay's measurements."""

import numpy as np
import pytest

from slope_radiation.core import Measured, Models, Period, Site, daily_radiation, site_series
from support import plain_models as plain
from support.quadrature import Instants, asce_sun, random_planes


def models(**others):
    return Models(diffuse="liu_jordan", reflection="temps_coulson", **others)


@pytest.mark.parametrize("method", ["once", "hourly"])
def test_a_day_is_the_sum_of_its_instants(method):
    latitude, _, slope, aspect = random_planes(200, seed=8)
    days = np.random.default_rng(9).integers(1, 366, 200)
    latitude, (declination, irradiance) = latitude * 0.6, asce_sun(days)
    day, wall = (Instants(latitude, declination, s, aspect) for s in (slope, 90))
    top = irradiance * day.on_flat.mean(axis=-1)
    beam = plain.measured_beam_index(0.55) * top * (method == "hourly")
    ghi = plain.with_mean(plain.clear_beam_index(day.on_flat) * day.on_flat, beam)
    ghi += plain.with_mean(day.on_flat, 0.55 * top - beam)
    factor = plain.directional_reflection(day.on_flat, wall.signed)
    expected = 0.2 * (ghi * factor * (1 - np.cos(day.slope)) / 2).mean(axis=-1)
    found = daily_radiation(
        latitude, days, slope, aspect, measured=0.55 * top, models=models(daily_method=method)
    )
    assert found.reflected == pytest.approx(expected, rel=0.02)
    assert found.reflected.mean() == pytest.approx(expected.mean(), rel=1e-3)


def test_a_south_wall_at_vancouver_gets_what_hays_table_1_has():
    directional, even = (
        daily_radiation(49.25, np.arange(1, 366), 90, 180, models=chosen).reflected.sum()
        for chosen in (models(), Models())
    )
    assert directional / even == pytest.approx(0.091 / 0.117, abs=0.03)


@pytest.mark.parametrize("method", ["once", "hourly"])
def test_24_hours_add_up_to_the_day(method):
    def reflected(start, end):
        period = Period("2023-05-01", start_hour=start, end_hour=end)
        site, chosen = Site(47, 0, 80, 120), models(daily_method=method)
        return next(site_series([site], period, Measured(200), models=chosen)).daily["reflected"]

    assert sum(reflected(h, h + 1) for h in range(24)) == pytest.approx(reflected(0, 24), rel=1e-4)


def test_twilight_reflects_evenly():
    found = daily_radiation(80, 355, 90, 180, measured=2, models=models())
    assert found.reflected == pytest.approx(0.2)
