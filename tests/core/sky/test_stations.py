"""What a station's record gives a site: at the station, at another height, and between stations."""

import numpy as np
import pytest

from slope_radiation.core import (
    Atmosphere,
    Interval,
    Measured,
    MeasuredUnits,
    Models,
    Period,
    Site,
    Units,
    daily_radiation,
    site_series,
)
from support import plain_models as plain
from support.made_weather import station_of, steps_between
from support.quadrature import Instants, asce_sun

DAY_NUMBERS = np.arange(1, 366)
YEAR = np.datetime64("2022-12-31") + DAY_NUMBERS
DECLINATION, IRRADIANCE = asce_sun(DAY_NUMBERS)
CLEARNESS = np.random.default_rng(1).uniform(0.1, 0.75, 365)
PLACE = {"latitude": 40, "longitude": 10, "elevation": 500}
SLOPE = Site(40, 10, 50, 120, 500)


def extraterrestrial(latitude):
    return IRRADIANCE * Instants(latitude, DECLINATION).on_flat.mean(axis=-1)


GLOBAL = CLEARNESS * extraterrestrial(40)


def daily(site, measurement, **options):
    return next(site_series([site], None, measurement, **options)).daily


def test_flat_ground_returns_a_number_in_its_own_unit():
    measured = Measured(15, MeasuredUnits.MEGAJOULES)
    (series,) = site_series([Site(47, 8)], "2023-05-01", measured, units=Units.MEGAJOULES)
    assert series.columns["global"] == pytest.approx(15)
    assert series.columns["reflected"] == 0


@pytest.mark.parametrize("located", [False, True])
@pytest.mark.parametrize("latitude", [-10, 60, 79])
@pytest.mark.parametrize(
    "models", [Models(), Models("bird", "erbs", "hour_by_hour", "reindl"), Models(daily_method=4)]
)
def test_flat_ground_returns_a_year_with_its_twilight(station, models, latitude, located):
    global_ = CLEARNESS * extraterrestrial(latitude) + 1.5
    place = {**PLACE, "latitude": latitude} if located else {}
    site = Site(latitude, 10, elevation=500)
    found = daily(site, station(YEAR, {"ghi": global_}, **place), models=models)
    assert found["global"] == pytest.approx(global_)
    assert found["horizontal"] == pytest.approx(global_)


def test_monthly_records_return_their_means_and_take_erbs_monthly_curve(station):
    months = np.arange("2023-01", "2024-01", dtype="datetime64[M]").astype("datetime64[D]")
    top = extraterrestrial(40)
    means = [
        0.5 * top[YEAR.astype("datetime64[M]") == month].mean()
        for month in months.astype("datetime64[M]")
    ]
    measurement = station(months, {"ghi": means}, **PLACE)
    period, models = Period(interval=Interval.MONTH), Models(split="erbs")
    (series,) = site_series([Site(40, 10, elevation=500)], period, measurement, models=models)
    assert series.columns["global"] == pytest.approx(means)
    june = np.polyval([-1.821, 3.427, -3.022, 1.311], 0.5)
    assert series.columns["diffuse"][5] == pytest.approx(june * means[5], rel=1e-3)


def test_each_day_has_its_own_split_and_geometry(station):
    expected = daily_radiation(40, DAY_NUMBERS, 50, 120, 500, measured=GLOBAL)
    found = daily(SLOPE, station(YEAR, {"ghi": GLOBAL}, **PLACE))
    assert found["global"] == pytest.approx(expected.global_)


def clear_indices(latitude, elevation):
    """Allen's K_Bo and K_Do on flat ground."""
    day = Instants(latitude, DECLINATION)
    beam = plain.clear_beam_index(day.mean_sin_elevation(day.on_flat), elevation)
    return np.array([beam, plain.clear_diffuse_index(beam)])


@pytest.mark.parametrize("twins", [False, True])
def test_a_clear_sky_at_a_low_station_is_the_clear_sky_of_a_summit(station, twins):
    low, high = (clear_indices(47, z).sum(axis=0) * extraterrestrial(47) for z in (500, 3000))
    stations = [
        station(YEAR, {"ghi": low}, latitude=47, longitude=longitude, elevation=500)
        for longitude in (10, 10.001)
    ]
    found = daily(Site(47, 10, elevation=3000), stations if twins else stations[0])
    assert found["global"] == pytest.approx(high, rel=1e-3)


@pytest.mark.parametrize("place", [PLACE, {"elevation": 500}])
def test_the_beam_grows_with_height_as_the_clear_skys_does(station, place):
    clearness = np.minimum(CLEARNESS, 0.6)
    measurement = station(YEAR, {"ghi": clearness * extraterrestrial(40)}, **place)
    day = Instants(40, DECLINATION, 50, 120)
    on_slope = plain.clear_beam_index(day.mean_sin_elevation(day.on_slope), 3000)
    f_b = on_slope / clear_indices(40, 500)[0] * day.beam_ratio()  # Eq. 34
    expected = f_b * plain.measured_beam_index(clearness) * extraterrestrial(40)
    found = daily(Site(40, 10, 50, 120, 3000), measurement)
    assert found["beam"] == pytest.approx(expected, abs=0.25)


def test_a_stations_own_humidity_thins_the_air_between_it_and_the_slope(station):
    own = station(YEAR, {"ghi": GLOBAL, "ea (kPa)": 3.0}, use_humidity=True, **PLACE)
    high, humid = Site(40, 10, elevation=3000), Atmosphere(vapor_pressure=3)
    expected = daily(high, station(YEAR, {"ghi": GLOBAL}, **PLACE), atmosphere=humid)
    assert daily(high, own)["global"] == pytest.approx(expected["global"])


def test_a_station_further_north_lends_its_clear_sky_index(station):
    found = daily(Site(38, 10, elevation=500), station(YEAR, {"ghi": GLOBAL}, **PLACE))
    gain = clear_indices(38, 500).sum(axis=0) / clear_indices(40, 500).sum(axis=0)
    assert found["horizontal"] == pytest.approx(CLEARNESS * gain * extraterrestrial(38), rel=0.002)


def test_a_station_with_no_elevation_gets_a_warning(station, log):
    daily(SLOPE, station(YEAR, {"ghi": GLOBAL}, latitude=40, longitude=10), feedback=log)
    assert [warning for warning in log.warnings if "STATION_ELEVATION" in warning]


@pytest.mark.parametrize(
    ("longitude", "kilometres", "advice"),
    [(10.2, 17, None), (-10, 1700, "wrong sign"), (-118, 9673, "a nearer one")],
)
def test_the_log_says_how_far_off_the_station_is(station, log, longitude, kilometres, advice):
    daily(SLOPE, station(YEAR, {"ghi": GLOBAL}, **PLACE | {"longitude": longitude}), feedback=log)
    (line,) = (line for line in (log.warnings if advice else log.notes) if " km " in line)
    assert int(line.split(" km ")[0].split()[-1]) == pytest.approx(kilometres, rel=0.005)
    assert not advice or advice in line


def network(station, *records):
    return [
        station(YEAR, {"ghi": ghi}, **PLACE | {"longitude": 10 + 0.1 * number})
        for number, ghi in enumerate(records)
    ]


def test_stations_fill_each_others_gaps(station):
    gappy = np.where(DAY_NUMBERS % 9 == 4, np.nan, GLOBAL)
    found = daily(Site(40, 10, elevation=500), network(station, gappy, GLOBAL))
    assert found["global"] == pytest.approx(GLOBAL, rel=1e-3)


@pytest.mark.parametrize("gains", [(1, 1, 1, 0.7), (1, 0.7, 1), (0.7, 1, 1)])
def test_a_bad_sensor_shows_when_it_is_left_out(station, log, gains):
    daily(SLOPE, network(station, *(gain * GLOBAL for gain in gains)), feedback=log)
    assert len([note for note in log.notes if note.startswith("Leave-one-out")]) == len(gains)
    (warning,) = (warning for warning in log.warnings if "other stations" in warning)
    assert "by -30 percent" in warning


def test_a_gap_that_all_stations_share_is_filled_from_their_other_days(station):
    gappy = np.where(DAY_NUMBERS == 100, np.nan, 0.5 * extraterrestrial(40))
    stations = network(station, gappy, gappy)
    (found,) = site_series([Site(40, 10, elevation=500)], "2023-04-10", stations)
    assert found.daily["global"] == pytest.approx(0.5 * extraterrestrial(40)[99], rel=0.01)


def test_a_station_of_other_dates_is_left_out(station, log):
    stations = [station(YEAR[:90], {"ghi": GLOBAL[:90]}, **PLACE), *network(station, GLOBAL)]
    (found,) = site_series([Site(40, 10, elevation=500)], "2023-12-31", stations, feedback=log)
    assert found.daily["global"] == pytest.approx(GLOBAL[-1])
    assert any("left out" in warning for warning in log.warnings)


@pytest.mark.parametrize("order", [1, -1])
def test_an_albedo_that_only_some_stations_give(station, log, order):
    snowy = station(YEAR, {"ghi": GLOBAL, "albedo": 0.8}, use_albedo=True, **PLACE)
    found = daily(SLOPE, [snowy, *network(station, GLOBAL)][::order], feedback=log)
    assert found["global"] == pytest.approx(daily(SLOPE, network(station, GLOBAL))["global"])
    assert any("ALBEDO" in warning for warning in log.warnings)


def test_stations_are_weighted_by_their_distance_on_the_ground(station):
    """At 60 N, a degree of longitude is as long as half a degree of latitude."""
    clear = [clear_indices(at, 0).sum(axis=0) * extraterrestrial(at) for at in (60, 60.5)]
    east = station(YEAR, {"ghi": 0.9 * clear[0]}, latitude=60, longitude=11, elevation=0)
    north = station(YEAR, {"ghi": 0.6 * clear[1]}, latitude=60.5, longitude=10, elevation=0)
    found = daily(Site(60, 10, elevation=0), [east, north])
    assert found["global"] == pytest.approx(0.75 * clear[0], rel=0.01)


@pytest.mark.parametrize("clear_sky", ["asce_ewri", "kennedy"])
def test_several_stations_interpolate_the_clear_sky_index(station, clear_sky):
    models = Models(clear_sky)

    def clear(latitude, elevation):
        return daily_radiation(latitude, YEAR, elevation=elevation, models=models).global_

    stations = [
        station(
            YEAR, {"ghi": index * clear(latitude, z)}, latitude=latitude, longitude=10, elevation=z
        )
        for index, latitude, z in [(0.9, 40, 0), (0.4, 43, 2500)]
    ]
    for latitude, z, index in [(40, 0, 0.9), (43, 2500, 0.4), (41, 1500, 0.8 * 0.9 + 0.2 * 0.4)]:
        found = daily(Site(latitude, 10, elevation=z), stations, models=models)
        assert found["global"] == pytest.approx(index * clear(latitude, z), rel=1e-4)


def test_a_stations_own_humidity_albedo_and_diffuse_are_used_when_asked_for(station):
    humidity, albedo = np.random.default_rng(2).uniform([0.3, 0.1], [3, 0.8], (365, 2)).T
    columns = {"ghi": GLOBAL, "dhi": 0.6 * GLOBAL, "ea (kPa)": humidity, "albedo": albedo}
    plane = 40, DAY_NUMBERS, 50, 120, 500

    own = station(YEAR, columns, use_humidity=True, use_albedo=True, **PLACE)
    expected = daily_radiation(*plane, measured=GLOBAL, vapor_pressure=humidity, albedo=albedo)
    assert daily(SLOPE, own)["global"] == pytest.approx(expected.global_)

    unasked = station(YEAR, columns, **PLACE)
    expected = daily_radiation(*plane, measured=GLOBAL, albedo=0.5)
    found = daily(SLOPE, unasked, atmosphere=Atmosphere(albedo=0.5))
    assert found["global"] == pytest.approx(expected.global_)

    found = daily(SLOPE, unasked, models=Models(split="measured", diffuse="liu_jordan"))
    assert found["diffuse"] == pytest.approx(0.6 * GLOBAL * (1 + np.cos(np.radians(50))) / 2)


def test_the_atmosphere_can_change_by_month():
    albedo = np.linspace(0.1, 0.9, 12)
    period = Period("2023-01-01", "2023-12-31")
    (series,) = site_series([SLOPE], period, atmosphere=Atmosphere(albedo=albedo))
    by_day = albedo[[date.month - 1 for date in YEAR.tolist()]]
    expected = daily_radiation(40, DAY_NUMBERS, 50, 120, 500, albedo=by_day)
    assert series.daily["reflected"] == pytest.approx(expected.reflected)


def test_a_gap_is_filled_mostly_from_the_nearer_station():
    """At 10 and 30 km, they count 9 to 1."""
    steps = steps_between("2023-06-19", "2023-06-23", "days")
    east = [9 + kilometres / 75.84 for kilometres in (0, 10, -30)]
    records = [250, 250, np.nan, 250, 250], [300] * 5, [100] * 5
    stations = [station_of(*steps, v, (47, x, 0), f"{x}") for v, x in zip(records, east)]
    (series,) = site_series([Site(47, 9, elevation=0)], "2023-06-21", stations)
    assert series.columns["global"][0] == pytest.approx(280, rel=2e-3)
