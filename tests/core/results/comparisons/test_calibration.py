from dataclasses import replace

import numpy as np
import pytest

from slope_radiation.core import (
    Atmosphere,
    Cancelled,
    InputError,
    Models,
    Period,
    Site,
    Station,
    StationOptions,
    calibrate,
    site_series,
)
from slope_radiation.core.models.choice import COEFFICIENTS

FALLON = {"latitude": 39.4575, "longitude": -118.77388, "elevation": 1208}
ALBUQUERQUE = {"latitude": 35.05, "longitude": -106.54, "elevation": 1600}


def fit_of(calibration, key):
    return next(fit for fit in calibration.fits if fit.model.key == key)


@pytest.mark.parametrize(("turbidity", "seed"), [(0.6, 1), (0.75, 2), (0.9, 3)])
def test_turbidity_is_recovered_from_noise_and_cloud(site, turbidity, seed):
    found = calibrate(site.station(site.asce(turbidity) * site.weather(seed=seed)[0]))
    assert found.coefficients["turbidity"] == pytest.approx(turbidity, abs=0.02)


@pytest.mark.parametrize(("latitude", "clear_share"), [(40, 0.4), (-35, 0.4), (5, 0.9), (52, 0.08)])
def test_a_transmission_is_recovered_in_any_climate(make_site, latitude, clear_share):
    site = make_site(latitude)
    weather, clear = site.weather(clear_share)
    watts = site.lee(0.88).mean(axis=1) * weather
    found = calibrate(site.station(watts), models=Models(sun="asce"))
    assert found.coefficients["lee_transmission"] == pytest.approx(0.88, abs=0.004)
    assert clear[found.clear].mean() > 0.85


@pytest.mark.parametrize("gain", [0.82, 1.12])
def test_a_miscalibrated_sensor_keeps_its_clear_days_and_is_named(site, log, gain):
    watts = site.asce(1.0) * site.weather()[0]
    found = calibrate(site.station(gain * watts), feedback=log)
    assert (found.clear == calibrate(site.station(watts)).clear).mean() > 0.999
    assert any("miscalibrated" in warning for warning in log.warnings)


def test_a_fit_that_ends_on_a_bound_says_so(site):
    found = calibrate(site.station(1.05 * site.asce(1.0) * site.weather()[0]))
    assert found.coefficients["turbidity"] == 1
    assert fit_of(found, "asce_ewri").at_bound == ["turbidity"]


def test_drift_is_named_and_a_sound_sensor_is_not(site):
    watts = site.asce(0.8) * site.weather()[0]
    assert calibrate(site.station(watts)).warnings == []
    drifted = calibrate(site.station(watts * np.linspace(1, 0.8, len(watts))))
    assert any("between years" in warning for warning in drifted.warnings)


def test_spikes_are_not_clear_days(site):
    watts = site.asce(0.7) * site.weather()[0]
    watts[::100] = 1.25 * site.asce(0.7)[::100]
    found = calibrate(site.station(watts))
    assert not found.clear[::100].any()
    assert found.coefficients["turbidity"] == pytest.approx(0.7, abs=0.02)


def test_bright_days_with_ragged_hours_or_much_diffuse_are_not_clear(spring):
    watts = spring.lee(0.88)
    ragged, hazy = (np.arange(len(watts)) % 4 == day for day in (0, 1))
    watts[ragged] *= np.resize([1.12] * 6 + [0.88] * 6, 288)
    diffuse = watts * np.where(hazy, 0.6, 0.15)[:, None]
    found = calibrate(spring.station(watts, dhi=diffuse))
    assert not found.clear[ragged | hazy].any()
    assert found.clear[~(ragged | hazy)].mean() > 0.8


def test_the_days_that_judge_a_fit_take_no_part_in_it(spring):
    watts = spring.asce(0.8)
    first = calibrate(spring.station(watts))
    second = calibrate(spring.station(np.where(first.left_out, 1.02, 1) * watts))
    assert second.coefficients["turbidity"] == pytest.approx(0.8, abs=1e-3)
    assert first.fits[0].model.key == "asce_ewri"
    expected = -0.02 * watts[first.left_out].mean()
    assert fit_of(second, "asce_ewri").scores.bias == pytest.approx(expected, rel=0.01)


def test_the_fitted_values_give_the_same_clear_sky_elsewhere(spring):
    found = calibrate(spring.station(spring.asce(0.8) * spring.weather()[0]))
    coefficients = found.coefficients
    atmosphere = Atmosphere(found.vapor_pressure, coefficients.pop("turbidity"))
    for fit in found.fits:
        (series,) = site_series(
            [found.site],
            Period(str(found.dates[0]), str(found.dates[-1])),
            atmosphere=atmosphere,
            models=Models(clear_sky=fit.index, coefficients=coefficients),
        )
        errors = (series.daily["global"] - found.measured)[found.left_out]
        assert np.sqrt(np.mean(errors**2)) == pytest.approx(fit.scores.rmse, abs=1e-3)
        if fit is found.fits[0]:
            assert series.daily["global"] == pytest.approx(found.envelope, rel=1e-5)


def test_birds_coefficients_stay_at_their_defaults_where_those_fit(spring):
    period = Period(str(spring.dates[0]), str(spring.dates[-1]))
    place = Site(spring.latitude, 0, elevation=spring.elevation)
    (bird,) = site_series([place], period, models=Models(clear_sky="bird"))
    found = calibrate(spring.station(bird.daily["global"] * spring.weather()[0]))
    for name, value in fit_of(found, "bird").coefficients.items():
        assert value == pytest.approx(COEFFICIENTS[name].default, abs=0.03)


def test_the_stations_humidity_is_used_only_when_asked(site, log):
    humidity = 1.6 - 1.2 * np.cos(np.arange(len(site.dates)) * 2 * np.pi / 365)
    station = site.station(site.asce(0.8, humidity) * site.weather()[0], ea_kpa=humidity)
    own = calibrate(replace(station, use_humidity=True))
    assert own.coefficients["turbidity"] == pytest.approx(0.8, abs=0.02)
    assert own.vapor_pressure == pytest.approx(humidity[own.clear].mean(), abs=1e-3)
    assert calibrate(station, feedback=log).vapor_pressure == 1
    assert any("USE_STATION_HUMIDITY" in note for note in log.notes)


def test_the_dew_point_sensitivity_is_eq_56(spring):
    def clear_sky(dew_point):
        return spring.asce(0.8, 0.6108 * np.exp(17.27 * dew_point / (dew_point + 237.3)))

    found = calibrate(spring.station(clear_sky(10)), atmosphere=Atmosphere(1.228))
    expected = 100 * np.mean((clear_sky(10) - clear_sky(11)) / clear_sky(10)) / ((10 - 11) / 10)
    assert fit_of(found, "asce_ewri").sensitivity.higher == pytest.approx(expected, rel=0.01)
    assert fit_of(found, "lee").sensitivity == (0, 0, 0)


def test_too_few_clear_days_is_an_error(spring):
    overcast = np.random.default_rng(0).uniform(0.2, 0.6, len(spring.dates))
    with pytest.raises(InputError, match="too few clear days"):
        calibrate(spring.station(spring.asce(1.0) * overcast))
    with pytest.raises(InputError, match=r"too few clear days \(7 of 7"):
        calibrate(spring.station(spring.asce(1.0)), Period("2021-03-01", "2021-03-07"))


def test_monthly_means_are_refused(shared):
    with pytest.raises(InputError, match="Monthly"):
        calibrate(Station(shared / "stations/nasa_power_monthly.csv"))


def test_it_can_be_cancelled_during_the_fit(spring, log):
    log.cancelled = lambda: any("are clear" in note for note in log.notes)
    with pytest.raises(Cancelled):
        calibrate(spring.station(spring.asce(0.8)), feedback=log)


@pytest.mark.parametrize(
    ("daily", "hourly", "options"),
    [
        (
            "stations/agrimet_faln_daily_2015.csv",
            "stations/agrimet_faln_hourly_2015.csv",
            {**FALLON, "time_zone": "America/Los_Angeles"},
        ),
        ("tilted/albuquerque_daily.csv", "tilted/albuquerque_hourly.csv", ALBUQUERQUE),
    ],
)
def test_a_real_stations_daily_and_hourly_files_agree(shared, daily, hourly, options):
    by_day, by_hour = (
        calibrate(Station(shared / name, StationOptions(**options), use_humidity=True))
        for name in (daily, hourly)
    )
    for found in (by_day, by_hour):
        assert found.clear.sum() > 60
        assert found.fits[0].scores.rmse_percent < 3
        # The sea-level model is too dark at altitude: by 11 W/m² against Bird's in Table 15.
        assert found.fits[-1].model.key == "epa"
        assert found.fits[-1].scores.bias < fit_of(found, "bird").scores.bias - 11
    assert by_hour.envelope.mean() == pytest.approx(by_day.envelope.mean(), rel=0.02)
