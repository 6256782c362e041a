"""Checks, flags and filling, on synthetic records from a textbook sun."""

from datetime import date

import numpy as np
import pytest

from slope_radiation.core.base.messages import InputError
from slope_radiation.core.weather.stations import Gaps, Location, StationUnit, TimeLabel

SITE = Location(45, 15)  # on the meridian of UTC+1
CLOCK = {"near": SITE, "utc_offset": 1, "time_label": TimeLabel.START}


def sunny(days=3, minutes=60, latitude=45, start="2021-06-12"):
    """Starts of intervals in solar time, and 70 percent of the extraterrestrial over each.

    The declination is Cooper's. In mid-June the equation of time is zero.
    """
    moments = np.datetime64(start, "m") + np.arange(days * 1440)
    minute = (moments - moments.astype("datetime64[Y]")).astype(int) + 0.5
    declination = np.radians(23.45) * np.sin(2 * np.pi * (285 + minute / 1440) / 365)
    phi = np.radians(latitude)
    height = np.sin(phi) * np.sin(declination)
    height -= np.cos(phi) * np.cos(declination) * np.cos(2 * np.pi * minute / 1440)
    watts = 0.7 * 1367 * np.maximum(height, 0).reshape(-1, minutes).mean(axis=1)
    return moments[::minutes], watts.round(2)


def table(times, values, header="time,ghi (W/m2)"):
    return "\n".join([header, *(f"{time},{value}" for time, value in zip(times, values))])


def daily(rows, header="date,global (W/m2)"):
    return table(np.datetime64("2021-06-01") + np.arange(len(rows)), rows, header)


def test_bad_rows_are_flagged_and_never_negative(load):
    rows = ["200,80", "-999,80", "-20,5", "200,260", "600,80", "0,0", "200,203", "200,80"]
    text = daily(rows, "date,global (W/m2),diffuse")
    record = load(text, near=SITE, gaps=Gaps.FILL)
    assert record.flags == (
        "", "gap", "gap;negative", "diffuse_above_global", "gap;above_extraterrestrial", "zero",
        "", "",
    )  # fmt: skip
    assert record.filled.tolist() == [0, 1, 1, 0, 1, 0, 0, 0]
    assert record.global_[1:3, 0] == pytest.approx([200, 200], rel=0.002)
    np.testing.assert_array_equal(record.diffuse[:, 0], [80, *[np.nan] * 4, 0, 200, 80])
    with pytest.raises(InputError, match=r"first on 2021-06-02 \(days affected: 3\)"):
        load(text, near=SITE, gaps=Gaps.STOP)
    assert load(text, near=SITE, gaps=Gaps.STOP, first=date(2021, 6, 6)).dates.size == 3


def test_duplicates_are_never_summed(load):
    record = load(daily([200, 210, 220]) + "\n2021-06-01,200\n2021-06-02,100")
    np.testing.assert_array_equal(record.daily_global(), [200, np.nan, 220])
    assert record.flags == ("duplicate", "gap;duplicate", "")


def test_a_long_gap_follows_the_season(load):
    times, watts = sunny(365, 1440, start="2021-01-01")
    kept = np.r_[:60, 120:365]
    record = load(table(times[kept], watts[kept]), near=SITE, gaps=Gaps.FILL)
    assert record.daily_global() == pytest.approx(watts, rel=0.08)
    assert "16.4 percent" in record.warnings[0]


@pytest.mark.parametrize("site", [CLOCK, {}])
def test_missing_hours_are_zero_only_at_night(load, site):
    times, watts = sunny()
    kept = (watts > 0) & (np.arange(72) != 35)
    text = table(times[kept], watts[kept])
    assert np.isnan(load(text, **site).daily_global()).tolist() == [False, True, False]
    record = load(text, gaps=Gaps.FILL, **site)
    assert record.global_.ravel() == pytest.approx(watts, rel=0.01)
    assert record.filled == pytest.approx([0, watts[35] / watts[24:48].sum(), 0], abs=0.01)


def test_a_missing_morning_hour_of_a_lone_day_is_a_gap(load):
    times, watts = sunny(1, 10)
    watts[28] = np.nan
    assert load(table(times, watts)).flags == ("gap",)


def test_night_offsets(load):
    times, watts = sunny()
    record = load(table(times, np.where(watts > 0, watts, -4)), gaps=Gaps.STOP, **CLOCK)
    assert record.global_.ravel().tolist() == watts.tolist()
    assert set(record.flags) == {"night_offset"}


def test_cloud_edges_and_twilight_are_real(load):
    times, watts = sunny(1, 1)
    watts[720], watts[245] = 1500, 3
    record = load(table(times, watts), **CLOCK)
    assert (record.global_[0].tolist(), record.flags) == (watts.tolist(), ("",))


def test_polar_night(load):
    text = "date,global (W/m2)\n2021-12-01,0.4\n2021-12-02,-1\n2021-12-04,0"
    record = load(text, near=Location(78, 12), gaps=Gaps.STOP)
    assert record.daily_global().tolist() == [0.4, 0, 0, 0]


@pytest.mark.parametrize(
    ("label", "minutes"), [(TimeLabel.START, 0), (TimeLabel.MIDDLE, 30), (TimeLabel.END, 60)]
)
@pytest.mark.parametrize(("longitude", "offset"), [(15, 0), (-120, 0), (165, 12), (-165, 13)])
def test_every_clock_gives_the_same_solar_day(load, label, minutes, longitude, offset):
    times, watts = sunny()
    lead = (60 * offset - 4 * longitude + 720) % 1440 - 720
    text = table(times + lead + minutes, watts)
    record = load(text, near=Location(45, longitude), utc_offset=offset, time_label=label)
    assert (str(record.dates[0]), record.start_hour) == ("2021-06-12", 0)
    assert record.global_.ravel().tolist() == watts.tolist()


def test_an_unstated_clock_gets_the_suns_suggestion(load):
    text = table(*sunny())
    with pytest.raises(InputError, match=r"STATION_TIME_LABEL.*UTC\+1 if .* start, or UTC\+0 if"):
        load(text, near=SITE)
    assert load(text, near=SITE, need_clock=False).dates.size == 3


@pytest.mark.parametrize("offset", [0, 2, -7])
def test_a_wrong_clock_is_caught(load, offset):
    with pytest.raises(InputError, match=r"out of step.*STATION_UTC_OFFSET to 1\."):
        load(table(*sunny()), **{**CLOCK, "utc_offset": offset})


@pytest.mark.parametrize("cloudy", [slice(12, 24), slice(0, 15)])
def test_cloudy_half_days_are_no_wrong_clock(load, cloudy):
    times, watts = sunny(10)
    watts.reshape(10, 24)[:, cloudy] *= 0.15
    assert not load(table(times, watts), **CLOCK).warnings


@pytest.mark.parametrize(
    ("unit", "cause"), [(StationUnit.LANGLEYS, "very dark"), (StationUnit.KILOWATT_HOURS, "more")]
)
def test_a_wrong_unit_is_caught(load, unit, cause):
    with pytest.raises(InputError, match=f"{cause}.*STATION_UNITS.*would fit: MJ/m² per record"):
        load(daily([25, 28, 12, 30] * 7, "date,rs"), near=SITE, units=unit)


def test_the_wrong_hemisphere_is_caught(load):
    with pytest.raises(InputError, match="location"):
        load(daily([300] * 5), latitude=-45, longitude=15)


def test_totals_go_by_the_step(load):
    times, watts = sunny(1, 10)
    record = load(table(times, watts * 600 / 1e3, "time,global (kJ/m2)"), **CLOCK)
    assert record.global_[0] == pytest.approx(watts)


def test_a_change_of_step(load):
    hourly, finer = sunny(), sunny(minutes=10, start="2021-06-15")
    text = table(*map(np.concatenate, zip(hourly, finer)))
    with pytest.raises(InputError, match="step changes on 2021-06-15"):
        load(text, **CLOCK)
    assert load(text, last=date(2021, 6, 14), **CLOCK).global_.shape == (3, 24)


def test_a_jittering_clock(load):
    times, watts = sunny(minutes=10)
    jitter = np.random.default_rng(1).integers(-20, 20, times.size).astype("timedelta64[s]")
    record = load(table(times + jitter, watts), **CLOCK)
    assert record.global_.ravel().tolist() == watts.tolist()


def test_part_days_and_dates_outside(load):
    times, watts = sunny()
    text = table(times[12:], watts[12:])
    assert str(load(text, gaps=Gaps.STOP, **CLOCK).dates[0]) == "2021-06-13"
    record = load(text, first=date(2021, 6, 12), gaps=Gaps.FILL, **CLOCK)
    assert record.filled == pytest.approx([0.5, 0, 0], abs=0.01)
    with pytest.raises(InputError, match="runs from 2021-06-12 to 2021-06-14"):
        load(text, last=date(2021, 6, 15), **CLOCK)


def test_a_loggers_daily_row_closes_the_day_before(load):
    text = '"TOA5","x"\n"TIMESTAMP","SlrMJ_Tot"\n"TS","MJ/m^2"\n"2021-06-02 00:00:00",17.28\n'
    record = load(text)
    assert (str(record.dates[0]), record.global_[0, 0]) == ("2021-06-01", pytest.approx(200))


@pytest.mark.parametrize("months", [("2021-01", "2021-02"), ("2021-01-31", "2021-02-28")])
def test_monthly_totals(load, months):
    record = load(table(months, [31 * 1.2, 28 * 2.4], "month,ghi (kWh/m2)"), near=SITE)
    means = [record.global_[:31].mean(), record.global_[31:].mean()]
    assert (record.monthly, record.dates.size, means) == (True, 59, pytest.approx([50, 100]))


def test_a_climatology_serves_any_year(load):
    text = table(range(1, 13), [4.8] * 12, "month,ghi (kWh/m2/day)")
    record = load(text, first=date(2030, 5, 1), last=date(2030, 5, 31), near=Location(0, 0))
    assert record.daily_global().mean() == pytest.approx(200)


@pytest.mark.parametrize(
    ("names", "cells"),
    [
        ("vp (hPa)", "12.28"),
        ("ea", "1.228"),
        ("Dew point (°F)", "50"),
        ("tdew", "283.15"),
        ("RH,Air temp (C)", "52.5,20"),
    ],
)
def test_humidity(load, names, cells):
    """FAO-56 Table 2.3: saturation is 1.228 kPa at 10 °C, and 2.338 kPa at 20 °C."""
    record = load(daily([f"200,{cells}"], f"date,ghi,{names}"))
    assert record.vapor_pressure == pytest.approx([1.228], abs=0.001)


@pytest.mark.parametrize(
    ("name", "cell", "chosen"),
    [("albedo", 0.25, None), ("Albedo (%)", 25, None), ("SW_OUT", 50, None), ("x", 50, "x")],
)
def test_albedo(load, name, cell, chosen):
    record = load(daily([f"200,{cell}"], f"date,ghi,{name}"), albedo_column=chosen)
    assert record.albedo == pytest.approx([0.25])


@pytest.mark.parametrize(
    ("options", "parameter"),
    [
        ({"latitude": 45}, "STATION_LONGITUDE"),
        ({"latitude": float("nan"), "longitude": 0}, "STATION_LATITUDE"),
        ({"elevation": 20000}, "STATION_ELEVATION"),
        ({"utc_offset": 60}, "STATION_UTC_OFFSET"),
        ({"time_zone": "Mars/Olympus"}, "STATION_TIME_ZONE"),
        ({"diffuse_column": "absent"}, "STATION_DIFFUSE_COLUMN"),
        ({"humidity_column": "ghi"}, "STATION_HUMIDITY_COLUMN"),
    ],
)
def test_bad_options(load, options, parameter):
    with pytest.raises(InputError, match=parameter):
        load(table(*sunny(1)), **options)
