"""Radiation from sunshine and temperature, against FAO-56's examples and against pyranometers."""

import csv
from datetime import date

import numpy as np
import pytest

from slope_radiation.core.base.messages import InputError
from slope_radiation.core.weather.stations import Estimate, Gaps, Location, StationUnit, Table

MJ = 1e6 / 86400
ESTIMATE = Estimate.SUNSHINE_OR_TEMPERATURE
RIO, LYON = Location(-22.9, -43.2), Location(45.72, 4.83, 200)
ECAD = {"basel": 47.533, "kassel": 51.298, "oslo": 59.943, "roma": 41.783}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("sunshine", 7.1), ("Sunshine duration (min)", 426), ("sunshine_duration (s)", 25560),
        ("SQ sunshine (0.1 h)", 71), ("Insolação (h)", 7.1), ("Sonnenscheindauer", 7.1),
    ],
)  # fmt: skip
def test_example_10_of_fao_56(load, name, value):
    record = load(f"date,{name}\n2001-05-15,{value}", near=RIO, estimate=ESTIMATE)
    assert record.daily_global() == pytest.approx([14.5 * MJ], rel=0.01)
    assert record.flags == ("estimated;from_sunshine",)


def test_a_month_of_sunshine_as_in_example_10(load):
    record = load("year,month,sunshine (h)\n2001,5,220", near=RIO, estimate=ESTIMATE)
    assert record.daily_global().mean() == pytest.approx(14.5 * MJ, rel=0.01)


@pytest.mark.parametrize(
    "table",
    [
        "date,tmax,tmin\n2001-07-15,26.6,14.8",
        "date,Max Temp (F),Min Temp (F)\n2001-07-15,79.88,58.64",
        "date,temperature_2m_max (°C),temperature_2m_min (°C)\n2001-07-15,26.6,14.8",
        "Data;Pressão max. na hora ant.;Temperatura máxima;Temperatura mínima\n"
        "2001-07-15;1010;26,6;14,8",
        "date,sunshine,tmax,tmin\n2001-07-15,,26.6,14.8",
        "# STN,YYYYMMDD,TN,TX,SQ,Q\n260,20010715,148,266,,",
        "time,air temperature\n"
        + "\n".join(f"2001-07-15 {h}:00,{26.6 - abs(h - 12) * 11.8 / 12}" for h in range(24)),
    ],
)
def test_example_15_of_fao_56(load, table):
    record = load(table, near=LYON, estimate=ESTIMATE)
    assert record.daily_global() == pytest.approx([22.3 * MJ], rel=0.01)
    assert record.flags == ("estimated;from_temperature",)


@pytest.mark.parametrize(
    "table",
    [
        "date,sunshine\n2001-07-15,7",
        "date,Insolation (h)\n2001-07-15,7",
        "date,tmax,tmin,rain\n2001-07-15,26,14,0",
        "date,ghi,sunshine\n2001-07-15,,7",
    ],
)
def test_without_estimate_the_message_names_it(load, table):
    with pytest.raises(InputError, match="Set ESTIMATE"):
        load(table, units=StationUnit.MEGAJOULES)


@pytest.mark.parametrize(
    ("table", "near", "cause"),
    [
        ("date,sunshine\n2001-07-15,7", None, "STATION_LATITUDE"),
        ("date,sunshine\n2001-07-15,420\n2001-07-16,300", LYON, "longer than the day"),
        ("date,sunshine\n2001-07-15,-999", LYON, "no measurement"),
        ("date,rain,wind\n2001-07-15,7,2", LYON, "STATION_COLUMN"),
    ],
)
def test_refusals(load, table, near, cause):
    with pytest.raises(InputError, match=cause):
        load(table, near=near, estimate=ESTIMATE)


def test_a_latitude_is_enough_for_days(load):
    record = load("Latitude: -22.9\ndate,sunshine\n2001-05-15,7.1", estimate=ESTIMATE)
    assert record.daily_global() == pytest.approx([14.5 * MJ], rel=0.01)


def test_measured_days_stay_and_days_with_nothing_stay_gaps(load):
    table = "date,ghi,sunshine\n2001-05-14,170,7\n2001-05-15,,7.1\n2001-05-16,,\n2001-05-17,90,0"
    record = load(table, near=RIO, estimate=ESTIMATE)
    assert record.global_[[0, 3], 0].tolist() == [170, 90]
    assert record.flags == ("", "estimated;from_sunshine", "gap", "")
    assert (record.estimated.tolist(), record.filled.tolist()) == ([0, 1, 0, 0], [0, 1, 0, 0])
    with pytest.raises(InputError, match="first on 2001-05-16"):
        load(table, near=RIO, estimate=ESTIMATE, gaps=Gaps.STOP)
    assert load(table, near=RIO, estimate=ESTIMATE, gaps=Gaps.STOP, last=date(2001, 5, 15))


def test_an_empty_day_among_hours_follows_the_sun(load):
    rows = [f"2001-05-15T{h:02}:30-03:00,,{42.6 * (7 <= h < 17)}" for h in range(24)]
    rows += [f"2001-05-16T{h:02}:30-03:00,{400 * (9 <= h < 15)}," for h in range(24)]
    record = load("\n".join(["middle,ghi,sunshine (min)", *rows]), near=RIO, estimate=ESTIMATE)
    assert record.daily_global() == pytest.approx([14.5 * MJ, 100], rel=0.01)
    assert record.global_[0].argmax() == 11
    assert not record.global_[0, :6].any()


def fao_56(rows, latitude, proxy):
    """Eqs 21 to 25, 34, 35 and 50, in mean W/m²."""
    day = np.array([date.fromisoformat(row[0]).timetuple().tm_yday for row in rows])
    sunshine, warmest, coldest = np.array([row[2:] for row in rows], float).T
    phi, delta = np.radians(latitude), 0.409 * np.sin(2 * np.pi * day / 365 - 1.39)
    omega = np.arccos(-np.tan(phi) * np.tan(delta))
    height = omega * np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.sin(omega)
    top = 24 * 60 / np.pi * 0.082 * (1 + 0.033 * np.cos(2 * np.pi * day / 365)) * height * MJ
    if proxy == "sunshine":
        return (0.25 + 0.5 * sunshine / (24 / np.pi * omega)) * top
    return 0.16 * np.sqrt(np.maximum(warmest - coldest, 0)) * top


def test_with_nothing_measured_the_estimate_is_that_of_fao_56(load):
    days = np.arange("2001-01-01", "2002-01-01", dtype="datetime64[D]").astype(str)
    rows = [[day, "", str(i % 6), "20", "10"] for i, day in enumerate(days)]
    table = Table("Oslo", ["date", "ghi", "sunshine", "tmax", "tmin"], rows)
    record = load(table, near=Location(59, 10), estimate=ESTIMATE)
    assert record.daily_global() == pytest.approx(fao_56(rows, 59, "sunshine"), rel=1e-3)


@pytest.mark.parametrize("proxy", ["sunshine", "temperature"])
@pytest.mark.parametrize("station", ECAD)
def test_a_fit_beats_fao_56_on_years_that_it_has_not_seen(load, shared, station, proxy):
    with open(shared / f"split/ecad_{station}_daily.csv") as file:
        _, header, *rows = csv.reader(file)
    rows = [row for row in rows if all(row)]
    unseen = np.array([row[0] >= "2005" for row in rows])
    given = [
        [day, "" if hidden else ghi, sunshine if proxy == "sunshine" else "", *extremes]
        for (day, ghi, sunshine, *extremes), hidden in zip(rows, unseen)
    ]
    near = Location(ECAD[station], 10)
    record = load(Table(station, header, given), near=near, estimate=ESTIMATE, gaps=Gaps.FILL)
    ours = record.daily_global()[np.isin(record.dates.astype(str), [row[0] for row in rows])]
    measured = np.array([row[1] for row in rows], float)
    errors = np.array([ours, fao_56(rows, ECAD[station], proxy)]) - measured
    fitted, usual = np.sqrt(np.mean(errors[:, unseen] ** 2, axis=1))
    assert fitted < usual
