"""Coefficients and McFarland's regression, fitted to sensors whose truth is known."""

import numpy as np
import pandas as pd
import pytest
from pvlib import solarposition

from slope_radiation.core import (
    Models,
    Site,
    Tilt,
    compare_diffuse_models,
    comparison_report,
    site_series,
)

WALL = Tilt(90, 135, "wall")
TRUTH = {
    "ineichen": {"ineichen_rise": 0.17},
    "josefsson": {"josefsson_bright": 0.6, "josefsson_dark": 0.25},
    "cohen_zerpa": {"cohen_zerpa_share": 0.92},
}


@pytest.fixture(scope="module")
def month(make_site):
    site = make_site(days=30)
    return site, site.asce(1.0) * site.weather()[0]


def refitted(month, model, spoil=1.0):
    site, watts = month
    wall = Site(site.latitude, 0, WALL.slope, WALL.aspect, site.elevation)
    models = Models(diffuse=model, coefficients=TRUTH[model])
    (series,) = site_series([wall], None, site.station(watts), models=models)
    found = compare_diffuse_models(site.station(watts, wall=series.daily["global"] * spoil), [WALL])
    return next(one for one in found.refits if one.model.key == model), series.daily["global"]


@pytest.mark.parametrize("model", TRUTH)
def test_the_coefficients_that_made_the_sensor_are_recovered(month, model):
    found, sensor = refitted(month, model)
    assert found.coefficients == pytest.approx(TRUTH[model], rel=0.03)
    assert found.held_out[0] == pytest.approx(sensor, rel=0.005)


def test_a_day_has_no_part_in_its_own_prediction(month):
    found, sensor = refitted(month, "josefsson", spoil=np.where(np.arange(30) == 14, 1.5, 1))
    assert found.held_out[0, 14] == pytest.approx(sensor[14], rel=1e-3)
    assert found.held_out[0] != pytest.approx(sensor, rel=1e-3)


def test_a_few_days_are_not_fitted(make_site, log):
    site = make_site(days=9)
    station = site.station(site.asce(1.0), wall=site.asce(1.0))
    found = compare_diffuse_models(station, [WALL, Tilt(90, 20, "wall")], feedback=log)
    assert (found.refits, found.planes[0].mcfarland) == ([], None)
    for reason in ("at least 10 days", "needs 8 months", "faces the pole"):
        assert any(reason in note for note in log.notes), reason


@pytest.mark.parametrize("latitude", [40, -40])
def test_mcfarlands_regression_is_recovered_and_scored_on_other_months(make_site, latitude):
    site = make_site(latitude, days=365)
    month = site.dates.astype("datetime64[M]").astype(int) % 12
    k = np.random.default_rng(0).uniform(0.35, 0.7, 12)[month]
    noons = pd.DatetimeIndex(site.dates, tz="UTC") + pd.Timedelta("12h")
    declination = solarposition.spa_python(noons, 90, 0).elevation.to_numpy()
    y = (np.bincount(month, latitude - declination) / np.bincount(month))[month] / 100
    watts = k * site.top.mean(axis=1)
    truth = watts * (0.9 + k * (-0.2 + 0.5 * np.sign(latitude) * y + 3 * y**2))
    sensors = {"true": truth, "spoilt": truth * np.where(month == 3, 1.3, 1)}
    found = compare_diffuse_models(
        site.station(watts, **sensors), [Tilt(40, None, name) for name in sensors]
    )
    true, spoilt = (plane.mcfarland for plane in found.planes)
    assert list(true.coefficients.values()) == pytest.approx([0.9, -0.2, 0.5, 3], abs=0.25)
    assert true.held_out == pytest.approx(true.measured, rel=0.02)
    assert spoilt.held_out[3] == pytest.approx(true.held_out[3])
    assert "After McFarland" in comparison_report(found)
