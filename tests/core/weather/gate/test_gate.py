"""The gate on plain arrays, whose light comes from pvlib."""

import numpy as np
import pandas as pd
import pvlib
import pytest

from slope_radiation.core.base.location import Location
from slope_radiation.core.weather.gate import (
    ClockFit,
    best_reading,
    ceiling,
    east_and_west,
    fit_clock,
    night_offset,
)

ALPS, ARCTIC = Location(47, 10), Location(79, 12)
START = np.datetime64("2021-06-01T00:00")


def sky(place, days, start=START):
    """A cloudless sky every five minutes, and the sun's position."""
    times = pd.date_range(start + np.timedelta64(150, "s"), periods=288 * days, freq="5min")
    sun = pvlib.solarposition.ephemeris(times.tz_localize("UTC"), place.latitude, place.longitude)
    return pvlib.clearsky.simplified_solis(sun.apparent_elevation), sun


def means(values, minutes=60):
    return np.reshape(np.asarray(values), (-1, 1440 // minutes, minutes // 5)).mean(axis=2)


def later(minutes):
    return START + np.timedelta64(minutes, "m")


@pytest.mark.parametrize("minutes", [10, 60, 180])
@pytest.mark.parametrize("place", [ALPS, ARCTIC, Location(-33, 151), Location(5, 260)])
@pytest.mark.parametrize("lag", [0, -45, 500])
def test_a_lag_is_found_to_ten_minutes_in_any_unit(place, minutes, lag):
    watts = means(sky(place, 6)[0].ghi, minutes)
    fit = fit_clock(watts * 3600, later(lag), 60 * minutes, place)
    assert abs(fit.lag - lag) < min(10, fit.doubt)
    if lag != -45 or (place is not ARCTIC and minutes < 180):
        assert fit.is_off() == bool(lag)


def test_instants_three_hours_apart():
    watts = np.reshape(sky(ALPS, 6)[0].ghi.to_numpy(), (6, 288))[:, ::36]
    assert abs(fit_clock(watts, later(-88), 10800, ALPS, instants=True).lag) < 10


@pytest.mark.parametrize("minutes", [10, 60, 180])
@pytest.mark.parametrize("ridge", [10, 35])
def test_an_unknown_mountain_in_the_east_is_no_clock(minutes, ridge):
    light, sun = sky(ALPS, 20)
    watts = means(
        light.ghi.where((sun.azimuth > 180) | (sun.elevation > ridge), light.dhi), minutes
    )
    assert not fit_clock(watts, START, 60 * minutes, ALPS).is_off()
    assert fit_clock(watts, later(120), 60 * minutes, ALPS).is_off()


@pytest.mark.parametrize("place", [ALPS, ARCTIC])
@pytest.mark.parametrize("days", [1, 20])
def test_cloudy_afternoons_are_no_clock(place, days):
    light, sun = sky(place, days)
    watts = means(light.ghi * np.where(sun.azimuth > 190, 0.25, 1))
    assert not fit_clock(watts, START, 3600, place).is_off()


@pytest.mark.parametrize("value", [0, np.nan, 7])
def test_a_record_with_no_days_says_nothing(value):
    fit = fit_clock(np.full((3, 24), value), START, 3600, ALPS)
    assert (fit.doubt, fit.is_off()) == (np.inf, False)


def test_missing_mornings_are_no_clock():
    watts = means(sky(ALPS, 10)[0].ghi)
    watts[:, :15] = np.nan
    assert not fit_clock(watts, START, 3600, ALPS).is_off()


def test_the_pole_has_no_time_of_day():
    watts = np.random.default_rng(0).uniform(300, 400, (20, 24))
    assert not fit_clock(watts, np.datetime64("2021-12-10"), 3600, Location(-90, 0)).is_off()


def test_noise_in_the_polar_night_says_nothing():
    noise = np.random.default_rng(0).normal(0, 1, (20, 24))
    assert not fit_clock(noise, np.datetime64("2021-12-10"), 3600, ARCTIC).is_off()


@pytest.mark.parametrize(
    ("lag", "doubt", "best"),
    [(-28, 9, 0), (3, 9, 1), (15, 9, None), (-28, 40, None), (90, 9, None)],
)
def test_a_reading_must_be_clearly_best(lag, doubt, best):
    assert best_reading(ClockFit(lag, doubt, 30), [30, 0, -30]) == best


def test_the_effect_on_slopes_is_that_of_pvlib():
    light, sun = sky(ALPS, 3)
    early = np.roll(light.ghi.to_numpy(), -6)

    def total(ghi, aspect):
        parts = pvlib.irradiance.erbs(ghi, sun.zenith, sun.index, min_cos_zenith=0.05)
        return pvlib.irradiance.get_total_irradiance(
            45, aspect, sun.zenith, sun.azimuth, parts.dni.clip(upper=1320), ghi, parts.dhi
        ).poa_global.sum()

    expected = [total(early, aspect) / total(light.ghi, aspect) - 1 for aspect in (90, 270)]
    assert east_and_west(means(early), START, 3600, ALPS, -30) == pytest.approx(expected, abs=0.04)


@pytest.mark.parametrize(("offset", "found"), [(21, 21), (-15, -15), (-4, None), (2, None)])
def test_a_steady_offset(offset, found):
    watts = means(sky(ALPS, 10)[0].ghi) + np.random.default_rng(0).normal(offset, 0.5, (10, 24))
    result = night_offset(watts, START, 3600, ALPS)
    assert result is None if found is None else result.watts == pytest.approx(found, abs=1)


def test_an_offset_is_taken_only_from_the_days_that_have_it():
    watts = means(sky(ALPS, 20)[0].ghi)
    watts[10:] += 21
    watts[2, :2] = 40  # a lamp
    found = night_offset(watts, START, 3600, ALPS).watts[:, 0]
    assert found.tolist() == [0] * 10 + [21] * 10


def test_only_short_records_can_exceed_the_extraterrestrial_by_much():
    assert ceiling(86400, 400.0) < 410 < ceiling(3600, 400.0) < 600 < ceiling(0, 400.0)
