"""Stations at the gate: clocks, offsets, advice, and direct and diffuse in place of global."""

from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pvlib
import pytest

from slope_radiation.core import (
    InputError,
    Interval,
    Measured,
    Models,
    Period,
    Site,
    Station,
    StationOptions,
    Table,
    site_series,
)
from slope_radiation.core.weather.stations import TimeLabel, make_record, read_station

PLACE = {"latitude": 45, "longitude": 15, "elevation": 0}
CLOCK = {**PLACE, "utc_offset": 1, "time_label": TimeLabel.START}


@pytest.fixture(scope="module")
def hours():
    """Twelve cloudless days from pvlib, as hourly means that are named by their starts in UTC+1."""
    times = pd.date_range("2021-03-10 00:02:30", periods=12 * 288, freq="5min", tz="Etc/GMT-1")
    sun = pvlib.solarposition.ephemeris(times, 45, 15)
    sky = pvlib.clearsky.simplified_solis(sun.apparent_elevation)
    bhi = sky.dni * np.sin(np.radians(sun.apparent_elevation)).clip(lower=0)
    return sky.assign(bhi=bhi, ghi=bhi + sky.dhi).resample("h").mean().tz_localize(None)


def text(hours, minutes=0, heading="", **columns):
    frame = pd.DataFrame(columns or {"ghi (W/m2)": hours.ghi})
    frame.index = frame.index + pd.Timedelta(minutes=minutes)
    return heading + frame.round(2).to_csv(index_label="time")


def parts(hours, direct, diffuse="Diffuse (W/m2)", heading="", **values):
    return text(hours, 0, heading, **{direct: values.get("beam", hours.dni), diffuse: hours.dhi})


def days(hours):
    return pytest.approx(hours.ghi.resample("D").mean().to_numpy(), rel=0.01)


@pytest.mark.parametrize(("minutes", "label"), [(0, "Start"), (30, "Middle"), (60, "End")])
def test_the_sun_says_what_times_mark(load, hours, minutes, label):
    record = load(text(hours, minutes), **PLACE, utc_offset=1)
    assert f"the sun shows that it is: {label}" in " ".join(record.notes)
    assert (record.start_hour, record.warnings, record.clock_guessed) == (0, (), False)


def test_times_between_two_readings_are_asked_about(load, hours):
    with pytest.raises(InputError, match="set STATION_TIME_LABEL"):
        load(text(hours, 15), **PLACE, utc_offset=1)


def test_a_heading_can_say_what_times_mark(load, hours):
    record = load(text(hours, 60, "Time stamp: end of the interval\n"), utc_offset=1)
    assert "Each time marks: End" in " ".join(record.notes)


@pytest.mark.parametrize(
    ("minutes", "cure", "setting"),
    [
        (30, "STATION_TIME_LABEL to “Middle", {"time_label": TimeLabel.MIDDLE}),
        (-30, "STATION_UTC_OFFSET to 0.5.", {"utc_offset": 0.5}),
        (-20, "STATION_UTC_OFFSET to 0.75.", {"utc_offset": 0.75}),
    ],
)
def test_the_setting_that_is_advised_cures_the_clock(load, hours, minutes, cure, setting):
    (warning,) = load(text(hours, minutes), **CLOCK).warnings[:1]
    assert f"about {abs(minutes)} minutes" in warning
    assert cure in warning
    assert not load(text(hours, minutes), **{**CLOCK, **setting}).warnings


def test_a_clock_that_was_set_anew_is_found_on_the_chosen_dates(load, shared):
    """Stillberg's daylight comes an hour later in October than after summer time has ended."""
    path = shared / "mountain/davos_stillberg.csv"
    october, december = (
        " ".join(load(path, first=date(2014, month, 2), last=date(2014, month, 20)).warnings)
        for month in (10, 12)
    )
    assert "different on the chosen dates" in october
    assert "out of step" not in december


def test_summer_time_that_a_clock_does_not_keep(load, shared):
    with pytest.raises(InputError, match=r"no summer time.*STATION_UTC_OFFSET to -5\."):
        load(shared / "stations/tmy3_greensboro_723170TYA.CSV", time_zone="America/New_York")


@pytest.mark.parametrize(
    "name",
    [
        "mountain/davos_stillberg.csv",
        "mountain/davos_town.csv",
        "mountain/rofental_bellavista.csv",
        "mountain/rofental_proviantdepot.csv",
        "split/surfrad_tbl_hourly.csv",
        "stations/more/DAV.smet",
        "stations/more/surfrad-slv16001.dat",
    ],
)
def test_real_clocks_pass_until_they_are_moved(shared, name):
    readings = read_station(shared / name)
    assert "out of step" not in " ".join(make_record(readings).warnings)
    moved = replace(readings.times, seconds=readings.times.seconds + 1800)
    assert "out of step" in " ".join(make_record(replace(readings, times=moved)).warnings)


@pytest.mark.parametrize("site", [CLOCK, {}])
@pytest.mark.parametrize("offset", [21, -18, 80])
def test_an_offset_at_night_is_taken_off_the_day(load, hours, site, offset):
    dull = hours.ghi * 44.5 / hours.ghi.mean()
    record = load(text(hours, ghi=dull + offset), units=1, **site)
    assert record.global_.mean() == pytest.approx(44.5, abs=0.05)
    assert f"steady {offset} W/m² at night" in record.warnings[0]


def test_the_midnight_sun_is_no_offset_at_a_station_with_no_location(load, shared):
    assert "steady" not in " ".join(load(shared / "tilted/nyalesund_hourly.csv").warnings)


def test_the_right_unit_of_a_dark_day_is_offered(load, hours):
    dark = hours[:24].ghi * 16.5 / hours[:24].ghi.mean()
    with pytest.raises(InputError, match=r"Mean W/m², for a mean of 16\.5 W/m².*cannot decide"):
        load(text(hours, radiation=dark))


@pytest.mark.parametrize("column", ["dhi", "dni", "Net radiation", "Max solar"])
def test_a_chosen_column_that_is_something_else_is_doubted(load, hours, column):
    record = load(text(hours, **{column: hours.dhi, "t": 5}), column=column, units=1)
    assert "does not seem to be the mean global radiation" in record.warnings[0]


@pytest.mark.parametrize(
    ("name", "beam", "doubted"),
    [
        ("DNI", "dni", False),
        ("Direct normal irradiance (W/m2)", "dni", False),
        ("Gb(n)", "dni", False),
        ("BHI", "bhi", False),
        ("Direktstrahlung horizontal", "bhi", False),
        ("Direct", "dni", True),
        ("Radiación directa", "bhi", True),
    ],
)
def test_direct_and_diffuse_make_global(load, hours, name, beam, doubted):
    record = load(parts(hours, name, beam=hours[beam]), **CLOCK)
    assert record.daily_global() == days(hours)
    assert record.diffuse.ravel() == pytest.approx(hours.dhi.to_numpy(), abs=1)
    assert len(record.warnings) == doubted


def test_parts_in_different_units_and_with_other_names(load, hours):
    content = parts(hours, "x normal (kJ/m2)", "y (W/m2)", beam=hours.dni * 3.6)
    record = load(content, direct_column="2", diffuse_column="3", **CLOCK)
    assert record.daily_global() == days(hours)


def test_parts_that_a_legend_explains(load, hours):
    legend = "B: direct radiation, horizontal (W/m2)\nD: diffuse radiation (W/m2)\n"
    legend += "A: longwave radiation (W/m2)\n"
    content = text(hours, 0, legend, B=hours.bhi, D=hours.dhi, A=300)
    assert load(content, **CLOCK).daily_global() == days(hours)


def test_daily_parts(load, hours):
    daily = hours.resample("D").mean()
    record = load(parts(daily, "DNI"), **PLACE)
    assert record.daily_global() == pytest.approx(daily.ghi.to_numpy(), rel=0.04)
    assert "as on a clear day" in record.warnings[0]
    with pytest.raises(InputError, match="add the word"):
        load(parts(daily, "Direct", beam=daily.bhi), **PLACE)


def test_parts_that_cannot_be_added(load, hours):
    with pytest.raises(InputError, match="STATION_LATITUDE"):
        load(parts(hours, "DNI"))
    with pytest.raises(InputError, match="only a part of it"):
        load(text(hours, dni=hours.dni, wind=2), **CLOCK)
    with pytest.raises(InputError, match="tilted plane"):
        load(parts(hours, "direct", heading='# {"tilt": "35"}\n'), **CLOCK)
    with pytest.raises(InputError, match="DNI holds no measurement"):
        load(parts(hours, "DNI", beam=hours.dni * np.nan), **CLOCK)


def test_a_missing_part_is_a_gap(load, hours):
    record = load(
        parts(hours, "DNI", beam=hours.dni.mask(hours.index == "2021-03-11 12:00")), **CLOCK
    )
    assert np.flatnonzero(np.isnan(record.daily_global())).tolist() == [1]


def beam(measurement, log, period=None, **models):
    level = Site(45, 15, 0, 0, 0)
    (series,) = site_series([level], period, measurement, models=Models(**models), feedback=log)
    return series.daily["beam"].mean()


def station(diffuse, **options):
    rows = [["2021-06-10", "300", str(diffuse), "1.2", "0.3"]]
    table = Table("days", ["date", "ghi (W/m2)", "dhi", "ea", "albedo"], rows)
    return Station(table, StationOptions(**PLACE, **options))


def test_the_most_accurate_method_uses_measured_diffuse(log):
    assert beam(station(200), log, preset=1) == pytest.approx(100, rel=0.001)
    assert beam(Measured(300, diffuse=200), log, "2021-06-10", preset=1) == pytest.approx(
        100, 0.001
    )
    assert "diffuse radiation of days is not used" not in " ".join(log.notes)
    assert beam(station(200), log, preset=1, split="logistic") > 150
    assert replace(Models(preset=1), beam="page").uses_measured_diffuse


def test_a_dead_diffuse_sensor_is_not_used_unasked(log):
    assert beam(station(0), log, preset=1) == beam(station(0), log, preset=1, split="logistic")
    assert "too low for any sky" in log.warnings[0]


def test_columns_that_are_read_and_not_used_are_named(log):
    beam(station(200), log)
    for quantity in ("diffuse radiation", "humidity", "albedo"):
        assert f"The {quantity} of days is not used" in " ".join(log.notes)
    assert not log.warnings
    beam(station(200, diffuse_column="dhi"), log)
    assert "SPLIT_MODEL" in log.warnings[0]


@pytest.mark.parametrize(
    ("zone", "longitude", "said"),
    [
        ("Etc/GMT+8", 116.4, "write +08:00"),
        ("Etc/GMT+1", 13.4, "write +01:00"),
        ("America/Denver", 116.4, "9 h from the sun"),
        ("Asia/Shanghai", 76, None),
        ("Etc/GMT-8", 116.4, None),
        ("UTC", 116.4, None),
        ("Pacific/Apia", -172, None),
    ],
)
def test_a_time_zone_of_another_place(log, zone, longitude, said):
    period = Period("2021-06-10", None, Interval.PERIOD, 9, 15, zone)
    list(site_series([Site(40, longitude, 0, 0, 0)], period, feedback=log))
    assert said in log.warnings[0] if said else not log.warnings
