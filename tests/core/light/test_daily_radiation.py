"""A day on a plane: Allen's model, Tian's, the beam models, and the function's arguments."""

import datetime
from pathlib import Path

import numpy as np
import pytest

from slope_radiation.core import (
    InputError,
    Measured,
    Models,
    Period,
    Site,
    Units,
    daily_radiation,
    integration_limits,
    site_series,
)
from support import plain_models as plain
from support.quadrature import Instants, asce_sun, column, divide, random_planes

REFERENCE = np.genfromtxt(Path(__file__).with_name("allen_daily.csv"), delimiter=",", names=True)


@pytest.mark.parametrize("clear", [True, False])
def test_every_component_matches_the_reference(clear):
    rows = REFERENCE[np.isnan(REFERENCE["measured"]) == clear]
    assert len(rows) > 30
    found = daily_radiation(
        *(rows[name] for name in ("latitude", "day_of_year", "slope", "aspect", "elevation")),
        vapor_pressure=rows["vapor_pressure"],
        measured=None if clear else rows["measured"],
    )
    for name, values in found._asdict().items():
        expected = rows[name if name in rows.dtype.names else "global"]
        assert values == pytest.approx(expected, abs=0.02 if name == "sun_hours" else 0.5), name


def test_turbidity_and_albedo_enter_eqs_17_and_36():
    declination, irradiance = asce_sun(100)
    day = Instants(35, declination, 50, 250, steps=28800)

    def beam(weights):
        index = plain.clear_beam_index(day.mean_sin_elevation(weights), 900, 2.0, 0.6)
        return index, irradiance * weights.mean()

    index, top = beam(day.on_flat)
    ground = (index + plain.clear_diffuse_index(index)) * top
    found = daily_radiation(35, 100, 50, 250, 900, vapor_pressure=2, turbidity=0.6, albedo=0.7)
    assert found.beam == pytest.approx(np.prod(beam(day.on_slope)), abs=0.02)
    assert found.reflected == pytest.approx(
        0.7 * ground * (1 - plain.allen_sky_factor(day.slope[0]))
    )


@pytest.mark.parametrize(
    "model",
    ["allen", "unweighted", "revfeim", "bremner", "klein_theilacker", "hour_by_hour", "page"],
)
def test_beam_models_against_quadrature(model):
    latitude, _, slope, aspect = random_planes(300, seed=3)
    days = np.random.default_rng(4).integers(1, 366, 300)
    declination, irradiance = asce_sun(days)
    day = Instants(latitude, declination, slope, aspect)
    top = irradiance * day.on_flat.mean(axis=-1)
    global_, beam = 0.6 * top, plain.measured_beam_index(0.6) * top

    def allen():
        slope_index, flat_index = (
            plain.clear_beam_index(day.mean_sin_elevation(w)) for w in (day.on_slope, day.on_flat)
        )
        return beam * divide(slope_index, flat_index) * day.beam_ratio()

    def klein_theilacker():
        as_global = day.beam_ratio(plain.global_shape(day))
        return np.maximum(global_ * as_global - (global_ - beam) * day.beam_ratio(), 0)

    expected = {
        "allen": allen,
        "unweighted": lambda: beam * day.beam_ratio(),
        "revfeim": lambda: beam * day.beam_ratio(np.cos(np.pi / 2 * divide(day.omega, day.sunset))),
        "bremner": lambda: beam * day.beam_ratio(day.on_flat),
        "klein_theilacker": klein_theilacker,
        "hour_by_hour": lambda: beam * day.beam_ratio(plain.clear_beam_index(day.on_flat)),
    }[model.replace("page", "hour_by_hour")]()
    found = daily_radiation(
        latitude, days, slope, aspect, measured=global_, models=Models(beam=model)
    )
    unguarded = (day.mean_sin_elevation(day.on_flat) > np.sin(np.radians(7))) | (top == 0)
    assert unguarded.sum() > 270
    limit = 0.7 if model == "page" else 0.2  # whose polynomial only approaches the curve
    assert found.beam[unguarded] == pytest.approx(expected[unguarded], abs=limit)


def test_tian_2001_is_reproduced():
    """Eqs 1, 2 and A.1-A.10 at Hamilton, with Revfeim's equivalent horizontal surface."""
    days, beta, b = np.meshgrid(np.arange(1, 366, 14), [0, 10, 30], [-120, -90, 0, 45, 90, 180])
    phi, tilt, facing, t = np.radians(-37.8), np.radians(beta), np.radians(b), (days - 1) / 365
    harmonics = [(-0.399912, 0.070257), (-0.006758, 0.000907), (-0.002697, 0.00148)]
    delta = 0.006918 + sum(
        c * np.cos(2 * np.pi * n * t) + s * np.sin(2 * np.pi * n * t)
        for n, (c, s) in enumerate(harmonics, 1)
    )
    sunset = np.arccos(-np.tan(phi) * np.tan(delta))
    flat = np.sin(phi) * np.sin(delta) * (sunset - np.tan(sunset))
    h_0 = 1367 / np.pi * (1 + 0.033 * np.cos(2 * np.pi * days / 365)) * flat
    phi_star = np.arcsin(np.sin(phi) * np.cos(tilt) - np.cos(phi) * np.sin(tilt) * np.cos(facing))
    g = np.arcsin(np.sin(tilt) * np.sin(facing) / np.cos(phi_star))
    omega_star = np.arccos(np.clip(-np.tan(phi_star) * np.tan(delta), -1, 1))
    h0, h1 = np.maximum(-sunset, g - omega_star), np.minimum(sunset, g + omega_star)
    d, e = (h1 - h0) / 2, (h1 + h0) / 2
    on_slope = np.sin(phi_star) * np.sin(delta) * d
    r_d = (on_slope + np.cos(phi_star) * np.cos(delta) * np.sin(d) * np.cos(e - g)) / flat
    g_m = h_0 * np.random.default_rng(5).uniform(0.15, 0.75, days.shape)
    k_r, f_beta = -1.2 * g_m / h_0 + 1.1, 1 - beta / 180
    expected = g_m * (r_d * (1 - k_r) + f_beta * k_r + 0.2 * (1 - f_beta))

    line = {"tian_a": -1.2, "tian_b": 1.1}
    models = Models(sun="tian", split="tian", beam="unweighted", diffuse="tian", coefficients=line)
    found = daily_radiation(-37.8, days, beta, b + 180, measured=g_m, models=models)
    assert found.global_ == pytest.approx(expected, rel=1e-9)


def test_a_slope_that_is_never_lit_still_has_its_sky():
    found = daily_radiation(47, "2023-12-21", 40, 0)
    assert (found.beam, found.sun_hours) == (0, 0)
    assert found.diffuse > 5


def test_no_light_is_zero_and_a_missing_value_stays_missing():
    found = daily_radiation(47, 100, 30, 180, measured=[0, np.nan])
    assert np.array_equal(found.global_, [0, np.nan], equal_nan=True)


def test_eq_43_divides_by_the_cosine_of_the_slope():
    on_slope, projected = (daily_radiation(47, 80, 60, 180, per_horizontal_area=p) for p in (0, 1))
    assert np.array(projected) == pytest.approx(np.array(on_slope) * [2, 2, 2, 2, 2, 1])
    (series,) = site_series([Site(47, 0, 60, 180)], "2023-03-21", per_horizontal_area=True)
    assert series.daily["global"][0] == pytest.approx(projected.global_)


def test_a_period_counts_its_days_and_its_units():
    period, sites = Period("2023-07-21", "2023-10-21"), [Site(30, 0)]
    totals = [
        next(site_series(sites, period, Measured(100), units=units)).columns["global"][0]
        for units in Units
    ]
    assert totals == pytest.approx([100, 93 * 8.64, 93 * 2.4, 93 * 8.64 * 2.06])


@pytest.mark.parametrize(
    "models", [Models(), Models(clear_sky="bird", diffuse="gueymard"), Models(daily_method=4)]
)
def test_arguments_broadcast_and_each_may_be_nan(models):
    latitudes, days = [-30.0, 50.0], [20, 120, 220]
    together = daily_radiation(column(latitudes), days, 40, 100, models=models).global_
    alone = [
        [daily_radiation(a, d, 40, 100, models=models).global_ for d in days] for a in latitudes
    ]
    assert together == pytest.approx(np.array(alone))
    good = {"latitude": 50, "day": 120, "slope": 40, "aspect": 100, "elevation": 0, "albedo": 0.2}
    for name, value in good.items():
        found = daily_radiation(**{**good, name: [value, np.nan]}, models=models)
        assert np.isnan(found).tolist() == [[False, True]] * 6
        assert found.global_[0] == pytest.approx(together[1, 1])


def test_masked_and_empty_arguments():
    masked = np.ma.masked_equal([30, -9999], -9999)
    assert np.isnan(daily_radiation(40, 100, masked).global_).tolist() == [False, True]
    assert np.isnan(integration_limits(40, 10, masked, 0)).tolist() == [[False, True]] * 4
    assert daily_radiation(40, [], measured=50).global_.shape == (0,)


def test_a_day_is_a_number_a_date_or_its_text():
    expected = float(daily_radiation(40, 172, 30, 0).global_)
    for day in ("2023-06-21", datetime.date(2023, 6, 21), np.datetime64("2023-06-21T15:00")):
        assert daily_radiation(40, day, 30, 0).global_ == expected
    for days in (["2023-06-21", None], np.array(["2023-06-21", "NaT"], "datetime64[D]")):
        found = daily_radiation(40, days, 30, 0).global_
        assert found == pytest.approx([expected, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"latitude": 91}, "latitude cannot be 91"),
        ({"latitude": "north"}, "latitude is not numeric"),
        ({"slope": [10, -1]}, "slope cannot be -1"),
        ({"aspect": np.inf}, "aspect cannot be inf"),
        ({"day": 367}, "cannot be 367"),
        ({"day": "172"}, "not a date"),
        ({"day": "2023-02-29"}, "not a date"),
        ({"elevation": 30000}, "elevation cannot be"),
        ({"vapor_pressure": 12}, "vapor_pressure cannot be"),
        ({"turbidity": 0}, "turbidity cannot be"),
        ({"albedo": 20}, "albedo cannot be"),
        ({"measured": -999}, "measured cannot be -999"),
        ({"measured": [200, 2000]}, "top of the atmosphere.*J/cm²"),
        ({"slope": [1, 2], "aspect": [1, 2, 3]}, r"slope \(2,\), aspect \(3,\)"),
        ({"slope": [30, 90], "per_horizontal_area": True}, "vertical plane"),
    ],
)
def test_bad_arguments_are_refused_by_name(arguments, message):
    with pytest.raises(InputError, match=message):
        daily_radiation(**{"latitude": 40, "day": 172, **arguments})
