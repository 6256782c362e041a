"""Unequal mornings and afternoons: applied to daily values, and found from hours."""

from dataclasses import replace

import numpy as np
import pytest
from pvlib import solarposition

from slope_radiation.core import (
    Gaps,
    InputError,
    Measured,
    MeasuredSpan,
    Models,
    Period,
    Site,
    TimeLabel,
    daily_radiation,
    make_record,
    morning_shares,
    read_station,
    site_series,
)
from support import plain_models as plain
from support.grids import sunlight
from support.quadrature import Instants, asce_sun, column
from support.surfrad import STATIONS, surfrad_hours

CHOICES = [
    {},
    {"preset": 1},
    {"beam": "page", "diffuse": "muneer", "reflection": "temps_coulson"},
    {"beam": "hour_by_hour", "diffuse": "hay_davies", "daily_method": "once"},
    {"beam": "revfeim", "diffuse": "ineichen", "day_shape": "collares_pereira_rabl"},
]
WALLS = {"slope": 90, "aspect": [90, 270]}


def in_window(site, models, hours, measurement=Measured(200), dates=("2023-05-01",)):
    period = Period(*dates, start_hour=hours[0], end_hour=hours[1])
    (series,) = site_series([site], period, measurement, models=models)
    return series.daily


@pytest.mark.parametrize("choice", CHOICES, ids=str)
@pytest.mark.parametrize(("watts", "share"), [(200, 0.6), (200, 0.38), (60, 0.9)])
def test_flat_ground_gets_the_share_before_noon(choice, watts, share):
    models = Models(**choice, morning_share=share)
    for latitude in (47, 80):
        morning = in_window(Site(latitude, 0), models, (0, 12), Measured(watts))
        assert morning["global"] == pytest.approx(share * watts, rel=1e-3)
        assert morning["horizontal"] == pytest.approx(share * watts, rel=1e-3)


@pytest.mark.parametrize("choice", CHOICES, ids=str)
def test_a_half_changes_nothing(choice):
    even, half = (
        daily_radiation(47, 121, **WALLS, measured=200, models=Models(**choice, morning_share=s))
        for s in (None, 0.5)
    )
    assert np.array(half[:3]) == pytest.approx(np.array(even[:3]), rel=2e-3, abs=0.1)


def test_the_beam_leans_by_the_sine_of_the_hour():
    declination, irradiance = asce_sun(121)
    day = Instants(47, declination, **WALLS)
    top = irradiance * day.on_flat.mean()
    clear = plain.clear_beam_index(day.on_flat)
    dni = clear * plain.measured_beam_index(0.55) * top / (clear * day.on_flat).mean()
    lean = -np.sin(day.omega)
    dni = dni * (1 + lean * 0.1 * 0.55 * top / (dni * day.on_flat * abs(lean)).mean())
    models = Models(beam="hour_by_hour", diffuse="liu_jordan", morning_share=0.55)
    found = daily_radiation(47, 121, **WALLS, measured=0.55 * top, models=models)
    assert found.beam == pytest.approx((dni * day.on_slope).mean(axis=-1), abs=0.1)


@pytest.mark.parametrize("choice", CHOICES, ids=str)
def test_24_hours_add_up_to_the_day(choice):
    site, models = Site(47, 0, 70, 100), Models(**choice, morning_share=0.58)
    hours = [in_window(site, models, (hour, hour + 1)) for hour in range(24)]
    for name, whole in in_window(site, models, (0, 24)).items():
        if name in ("beam", "diffuse", "reflected", "horizontal"):
            assert sum(hour[name] for hour in hours) == pytest.approx(whole, rel=2e-4), name
    assert hours[8]["horizontal"] > 1.3 * hours[15]["horizontal"]


def test_no_hour_gets_more_than_arrives_above_the_air():
    models = Models(beam="hour_by_hour", morning_share=0.9)
    hours = [in_window(Site(47, 0), models, (h, h + 2), Measured(310)) for h in range(0, 24, 2)]
    assert sum(hour["global"] for hour in hours) == pytest.approx(310, rel=1e-4)
    assert all(hour["global"] <= 1.001 * hour["extraterrestrial"] for hour in hours)


@pytest.mark.parametrize("span", [MeasuredSpan(0), MeasuredSpan.PERIOD])
def test_each_month_takes_its_own_share(span):
    models = Models(morning_share=[0.5, 0.5, 0.5, 0.45, 0.55, *[0.5] * 7])
    arguments = Measured(150, span=span), ("2023-04-29", "2023-05-02")
    morning, day = (in_window(Site(47, 0), models, h, *arguments) for h in [(0, 12), (0, 24)])
    shares = [0.45, 0.45, 0.55, 0.55]
    assert morning["global"] / day["global"] == pytest.approx(shares, abs=2e-3)
    assert morning["clear_sky"] / day["clear_sky"] == pytest.approx(0.5)
    east, west = daily_radiation(
        47, [120, 125], 90, column([90, 270]), measured=150, models=models
    )[0]
    assert (east > west).tolist() == [False, True]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Models(morning_share=55), "MORNING_SHARE cannot be 55"),
        (lambda: Models(morning_share=[0.5, 0.6]), "has 2 values"),
        (lambda: Models(morning_share=0.6, daily_method="two_parts"), "DAILY_METHOD"),
        (lambda: Models(morning_share=0.6).within_the_day(), "its own mornings"),
        (lambda: daily_radiation(47, 100, models=Models(morning_share=0.6)), "clear sky"),
    ],
)
def test_it_is_refused_where_it_is_not_defined(make, message):
    with pytest.raises(InputError, match=message):
        make()


@pytest.fixture
def hours(station):
    """April and May at 9° E, where noon cuts a record. May's afternoons are a third darker."""

    def record(gap=(), step=0.25, **clock):
        starts = np.arange(0, 61 * 24, step)
        lead = solarposition.equation_of_time_spencer71(91 + starts // 24) / 60
        noon = 12 - 9 / 15 - lead
        later = np.clip(starts % 24 + step - noon, 0, step) / step * (starts >= 30 * 24)
        watts = sunlight("2023-04-01", starts + lead, length=step) * (1 - later / 3)
        watts[np.isin(starts % 24 // 1, gap)] = np.nan
        times = np.datetime64("2023-04-01T00:00") + (60 * starts).astype("timedelta64[m]")
        made = station(times, {"ghi": watts}, latitude=47, longitude=9, **clock)
        readings = read_station(made.source, made.options)
        return make_record(readings, gaps=Gaps.FILL, need_clock=False)

    return record


@pytest.mark.parametrize("gap", [(), (8,)])
def test_a_record_gives_each_months_share(hours, gap):
    shares, days = morning_shares(hours(gap, utc_offset=0, time_label=TimeLabel.START))
    assert shares == pytest.approx([0.5] * 4 + [0.6] + [0.5] * 7, abs=0.005)
    assert days.tolist() == [0, 0, 0, 30, 31] + [0] * 7


def test_a_mountain_in_the_east_is_not_taken_for_cloudy_mornings(hours):
    record = hours(utc_offset=0, time_label=TimeLabel.START)
    early = record.start_hour + np.arange(96) / 4 < 7
    shaded = replace(record, global_=record.global_ * np.where(early, 0.1, 1))
    mountain = np.array([[0, 45, 135, 180], [0, 30, 30, 0]])
    assert morning_shares(shaded).shares[3] < 0.49
    assert morning_shares(shaded, mountain).shares[3:5] == pytest.approx([0.5, 0.6], abs=0.005)


def test_a_record_that_cannot_tell_is_refused(hours):
    with pytest.raises(InputError, match="STATION_UTC_OFFSET"):
        morning_shares(hours())
    with pytest.raises(InputError, match="No day has half"):
        morning_shares(hours(range(7, 12), utc_offset=0, time_label=TimeLabel.START))
    with pytest.raises(InputError, match="every 6 hours"):
        morning_shares(hours(step=12, utc_offset=0, time_label=TimeLabel.START))


def test_one_years_shares_bring_another_years_days_nearer_to_their_hours(shared, station):
    """At Table Mountain, in the afternoon clouds of the Rockies."""
    (latitude, longitude, _), table = surfrad_hours(shared, STATIONS[-1])
    place = {"latitude": latitude, "longitude": longitude}
    first, second = (table[table.day.dt.year == year] for year in table.day.dt.year.unique()[-2:])

    def as_station(rows):
        times = rows.start.dt.strftime("%Y-%m-%dT%H:%M")
        return station(times, {"ghi": rows.ghi}, utc_offset=0, time_label=TimeLabel.START, **place)

    def east_less_west(measurement, **models):
        walls = [Site(latitude, longitude, 90, aspect) for aspect in (90, 270)]
        summer = Period(*(f"{second.day.iloc[0].year}-{day}" for day in ("05-01", "08-31")))
        east, west = site_series(walls, summer, measurement, models=Models(preset=1, **models))
        return east.columns["global"][0] - west.columns["global"][0]

    made = as_station(first)
    shares = morning_shares(make_record(read_station(made.source, made.options))).shares
    days = second.groupby("day").ghi.mean()
    daily = station(days.index.strftime("%Y-%m-%d"), {"ghi": days}, **place)
    from_hours = east_less_west(as_station(second))
    assert from_hours > 25
    assert east_less_west(daily, morning_share=shares) == pytest.approx(from_hours, rel=0.25)
