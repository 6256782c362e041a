"""The integration limits and the integrals between them, against quadrature and Appendix A."""

import itertools

import numpy as np
import pytest

from slope_radiation.core import Period, Site, daily_radiation, integration_limits, site_series
from slope_radiation.core.sun.position import mean_cos_zenith
from slope_radiation.core.sun.shadows.day import Day
from slope_radiation.core.terrain.receivers import Receivers
from support.appendix_a import appendix_a
from support.quadrature import Instants, asce_sun, column, random_planes

MEGAJOULES = 0.0864  # in a mean W/m² for a day
HALF_STEP = 12 / 2880  # of the quadrature, in hours
EXTREMES = np.array(
    list(
        itertools.product(
            [-90, -66.56, -47, 0, 23.44, 66.56, 80, 90],
            [-23.44, -0.5, 10, 23.44],
            [0, 43, 90],
            [0, 90, 180, 270, 359],
        )
    )
).T
PLANES = np.hstack([random_planes(1500, seed=1), EXTREMES])


def lit(latitude, declination, slope=0, aspect=0, hours=(0, 24)):
    surface = Receivers.from_angles(*map(np.radians, (slope, aspect, latitude)), 0.0, 0.0)
    return Day(surface, np.radians(declination), hours=Period(None, None, 0, *hours).hours).lit


@pytest.fixture(scope="module")
def day():
    return Instants(*PLANES)


def test_the_limits_enclose_just_the_sunlit_instants(day):
    limits = integration_limits(*PLANES)
    first, leaves, returns, last = map(column, np.radians(limits))
    inside = (day.omega > first) & (day.omega < leaves) | (day.omega > returns) & (day.omega < last)
    grazing = (np.abs(day.signed) < 1e-9) | (day.on_flat > 0) & (day.on_flat < 1e-9)
    assert ((inside == day.lit) | grazing).all()
    assert (np.diff(limits, axis=0) >= 0).all()
    twice, never, always = returns > leaves, ~day.lit.any(axis=-1), day.lit.all(axis=-1)
    assert min(twice.sum(), never.sum(), always.sum()) > 20


def test_eq_5_is_the_integral_of_the_incidence(day):
    expected = 1367 * day.on_slope.mean(axis=-1)
    # A step of quadrature holds up to 0.47 W/m², and sunrise and sunset each misplace half of one.
    assert lit(*PLANES).extraterrestrial(1367) == pytest.approx(expected, abs=0.48)


def test_eq_22_is_the_weighted_sun_elevation(day):
    sunny = day.sun_hours > 1
    found = lit(*PLANES).sin_elevation
    assert found[sunny] == pytest.approx(day.mean_sin_elevation(day.on_slope)[sunny], abs=1e-3)
    assert ((found >= 0) & (found <= 1)).all()


def test_eqs_26_and_35_on_the_horizontal(day):
    angles = np.radians(PLANES[:2])
    assert mean_cos_zenith(*angles) == pytest.approx(day.on_flat.mean(axis=-1), abs=1e-6)
    expected = day.mean_sin_elevation(day.on_flat)
    flat = Day(Receivers.from_angles(0, 0, angles[0], 0, 0), angles[1])
    assert flat.horizontal_sin_elevation == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("hours", [(0, 7.5), (9, 15), (12, 24)])
def test_an_hour_window_cuts_the_integral(day, hours):
    expected = 1367 * (day.on_slope * day.between(*hours)).mean(axis=-1)
    assert lit(*PLANES, hours).extraterrestrial(1367) == pytest.approx(expected, abs=0.48)


def test_the_limits_equal_appendix_a_wherever_that_is_right():
    planes = random_planes(1500, seed=2)
    day, ours = Instants(*planes), np.radians(integration_limits(*planes)).T
    differences, two_periods = [], 0
    for plane, limits, sunlit in zip(planes.T, ours, day.lit):
        periods = [(start, end) for start, end in appendix_a(*plane)[0] if end > start]
        inside = sum((day.omega > start) & (day.omega < end) for start, end in periods)
        if not np.array_equal(np.broadcast_to(inside, sunlit.shape), sunlit):
            continue
        ends = [end for period in periods for end in period] or [0]
        differences.append(np.abs(limits - (ends + ends[-1:] * 3)[:4]).max())
        two_periods += len(periods) == 2
    # The appendix takes any cos θ under 0.001 for zero, so a few of its limits are a near miss that
    # quadrature cannot tell from the truth.
    assert max(differences) < np.radians(15 * 2 * HALF_STEP)
    assert np.count_nonzero(np.array(differences) < 1e-9) > 1400
    assert two_periods > 20


def test_a_winter_north_face_gets_nothing_where_appendix_a_goes_negative():
    plane = 39.5, -23.44, 89.5, 0
    assert appendix_a(*plane)[1] < -300
    assert not Instants(*plane).lit.any()
    assert np.array(integration_limits(*plane)).tolist() == [0, 0, 0, 0]


@pytest.mark.parametrize(
    ("plane", "hours", "megajoules"),
    [
        ((47, 23.44, 80, 0), 8.38, 11.70),
        ((45, 0, 30, 90), 9.38, 26.37),
        ((45, 0, 30, 270), 9.38, 26.37),
        ((70, 23.44), 24, 44.15),
        ((70, -23.44), 0, 0),
        ((47, -23.44, 40, 0), 0, 0),
        ((47, 0), 12, 25.64),
        ((47, 0, 0, 0, (9, 15)), 6, 18.13),
    ],
)
def test_planes_that_other_tools_have_had_wrong(plane, hours, megajoules):
    assert lit(*plane).hours == pytest.approx(hours, abs=0.01)
    assert lit(*plane).extraterrestrial(1367) * MEGAJOULES == pytest.approx(megajoules, abs=0.01)


def test_east_gets_the_morning():
    east, west = lit(45, 0, 30, np.array([90, 270]), (0, 12)).incidence
    assert east > 3 * west


def test_a_north_wall_at_golden_is_lit_from_day_81_to_263():
    days = np.arange(1, 366)
    sunlit = days[daily_radiation(39.74, days, 90, 0).sun_hours > 0]
    assert sunlit.tolist() == list(range(81, 264))


@pytest.mark.parametrize(
    "plane", [(47, 30, 90), (47, 80, 0), (47, 40, 0), (-35, 90, 200), (78, 60, 300), (78, 0, 0)]
)
def test_sunrise_and_sunset_on_the_slope(plane):
    latitude, slope, aspect = plane
    (series,) = site_series([Site(latitude, 0, slope, aspect)], Period("2023-01-01", "2023-12-31"))
    day = Instants(latitude, asce_sun(np.arange(1, 366))[0], slope, aspect)
    sunny = day.lit.any(axis=-1)
    sunrise = np.where(day.lit, day.hour, 24).min(axis=-1)[sunny] - HALF_STEP
    sunset = np.where(day.lit, day.hour, 0).max(axis=-1)[sunny] + HALF_STEP
    assert series.daily["sunrise"][sunny] == pytest.approx(sunrise, abs=HALF_STEP)
    assert series.daily["sunset"][sunny] == pytest.approx(sunset, abs=HALF_STEP)
    assert np.isnan(series.daily["sunrise"][~sunny]).all()
    assert series.columns["sunrise"] == pytest.approx(sunrise.mean(), abs=HALF_STEP)
    assert series.daily["sun_hours"] == pytest.approx(day.sun_hours, abs=0.017)
