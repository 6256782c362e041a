"""Kinds of file that any provider may write: aligned, JSON, zipped, counting up, or stamped."""

import io
import json
import zipfile

import numpy as np
import pytest

from slope_radiation.core.base.messages import InputError
from slope_radiation.core.weather.stations import Location, TimeLabel

DATES, VALUES = ["2021-03-12", "2021-03-13", "2021-03-14"], [110.5, 98, 150.25]
MIDNIGHT = 1615507200  # of the first date, in Unix time
SERIAL = 44267


def table(header, row):
    return "\n".join([header, *(row(i, date, VALUES[i]) for i, date in enumerate(DATES))])


def assert_clean(record):
    assert record.dates.astype(str).tolist() == DATES
    assert record.daily_global() == pytest.approx(VALUES)


ALIGNED = {
    "blank cells": """
date        rain   ghi  wind
2021-03-12   1.0 110.5     2
2021-03-13          98     3
2021-03-14   0.0 150.25""",
    "names with spaces": """
Date        Air temp  Solar radiation (W/m²)  Site
2021-03-12       3.5                   110.5  De Bilt
2021-03-13                                98  De Bilt
2021-03-14       2.0                  150.25  De Bilt""",
    "touching values": """
      date  tmax  tmin    ghi
2021-03-12 -5.56-10.53  110.5
2021-03-13 -1.00 -2.00     98
2021-03-14-11.00-12.00 150.25""",
    "comments": """
year  doy ghi
! checked 2021 70 1
2021   71 110.5 ! 3 birds
# 2021 72 300
2021   72 98
2021   73 150.25""",
    "a time and a blank": """
time               rain     ghi
2021-03-12 00:00    1.0   110.5
2021-03-13 00:00             98
2021-03-14 00:00    0.0  150.25""",
    "a unit row with blanks": """
date          net    solar   wind
                      W/m2    m/s
2021-03-12      5    110.5      2
2021-03-13      6       98      3
2021-03-14      7   150.25      4""",
}
TWO_ROWS = {
    "below": ("Date,Solar,Solar\n,radiation (W/m2),angle", "{},{},30"),
    "above": (",Global,Net\nDate,radiation (W/m2),radiation (W/m2)", "{},{},30"),
    "statistics": (",GHI,GHI\nDate,max,mean", "{0},900,{1}"),
    "unit above": (",W/m2,m/s\nDate,Solar,Wind", "{},{},3"),
    "Davis": ("\tSolar\tSolar\tHi Solar\nDate\tRad.\tEnergy\tRad.", "{}\t{}\t9\t800"),
    "aligned": (
        "                 Net   Global\nDate            W/m2     W/m2",
        "{}        30 {:8}",
    ),
}


@pytest.mark.parametrize("form", ALIGNED)
def test_aligned_columns(load, form):
    record = load(ALIGNED[form])
    assert_clean(record)
    assert not record.warnings


def test_a_blank_in_an_aligned_column_is_a_gap(load):
    record = load(ALIGNED["blank cells"].replace("          98", "   2.0      "))
    assert record.daily_global() == pytest.approx([110.5, np.nan, 150.25], nan_ok=True)


def test_flag_letters(load):
    record = load("date,ghi\n2021-03-12,110.5E\n2021-03-13,98 *\n2021-03-14,0M")
    assert record.daily_global() == pytest.approx([110.5, 98, np.nan], nan_ok=True)
    assert "110.5E" in record.warnings[0]


@pytest.mark.parametrize("form", TWO_ROWS)
def test_names_over_two_rows(load, form):
    header, row = TWO_ROWS[form]
    assert_clean(load(table(header, lambda _, date, value: row.format(date, value))))


def test_the_row_above_can_rule_a_column_out(load):
    with pytest.raises(InputError, match="STATION_COLUMN"):
        load(table(",Net,Air\nDate,radiation (W/m2),temp", lambda _, d, v: f"{d},{v},3"))


def test_lines_that_a_spreadsheet_put_in_quotes(load):
    assert_clean(load(table('"date;ghi;wind"', lambda _, date, value: f'"{date};{value};2"')))


@pytest.mark.parametrize(
    ("heading", "delimiter"),
    [
        ("LATITUDE:;,035\nLONGITUDE:;-,987", ";"),
        ("Lat: .035, Lon: -.987", ","),
        ('Latitude,",035"\nLongitude,"-,987"', ","),
        ("Latitude: ,035 Longitude: 0,987 W", "\t"),
    ],
)
def test_coordinates_with_no_leading_zero(load, heading, delimiter):
    text = table(f"{heading}\ndate{delimiter}ghi", lambda _, d, v: f"{d}{delimiter}{v}")
    assert load(text).location == Location(0.035, -0.987)


def test_degrees_and_minutes_between_spaces(load):
    text = table("Longitude: 5 30 W, latitude: 51 45 N\ndate,ghi", lambda _, d, v: f"{d},{v}")
    assert load(text).location == Location(51.75, -5.5)


@pytest.mark.parametrize(
    "interval",
    [
        "2021-03-{}/2021-03-{}",
        "2021-03-{}T00:00:00.0/2021-03-{}T00:00:00.0",
        "2021-03-{}T00:00:00+01:00/2021-03-{}T00:00:00+01:00",
        "{}.03.2021 00:00 - {}.03.2021 00:00",
    ],
)
def test_dates_as_intervals(load, interval):
    assert_clean(
        load(table("period,ghi", lambda i, _, v: f"{interval.format(12 + i, 13 + i)},{v}"))
    )


def test_weeks_are_not_taken_for_days(load):
    with pytest.raises(InputError, match="span 7 days"):
        load("period,ghi\n2021-03-01/2021-03-08,100\n2021-03-08/2021-03-15,120")


@pytest.mark.parametrize(
    ("header", "date", "page"),
    [
        ("date,ghi", "2021年3月{}日", "cp932"),
        ("年月日,合計全天日射量(W/㎡)", "2021年3月{}日", "cp932"),
        ("日期,总辐射(W/m2)", "2021年3月{}日", "cp936"),
        ("일시,일사량(W/m2)", "2021년 3월 {}일", "cp949"),
    ],
)
def test_east_asian_code_pages(load, header, date, page):
    assert_clean(load(table(header, lambda i, _, v: f"{date.format(12 + i)},{v}"), encoding=page))


def test_jma_repeats_its_names_over_the_flags(load):
    name = "合計全天日射量(MJ/㎡)"
    header = (
        f"ダウンロードした時刻：2024/01/05 10:00:00\n\n,東京,東京\n年月日,{name},{name}\n,,品質情報"
    )
    text = table(header, lambda i, _, value: f"2021/3/{12 + i},{value * 0.0864},8")
    assert_clean(load(text, encoding="cp932"))


DAILY_NETWORKS = {
    "Open-Meteo": (
        "latitude,longitude,elevation,utc_offset_seconds\n45,8,10,0\n\n"
        "time,shortwave_radiation_sum (MJ/m²)",
        lambda date, value: f"{date},{value * 0.0864}",
    ),
    "CIMIS": (
        "Stn Id,CIMIS Region,Date,Sol Rad (W/sq.m)",
        lambda date, value: f"2,Valley,{date},{value}",
    ),
    "DWD": ("STATIONS_ID;MESS_DATUM;FG_STRAHL", lambda date, value: f"183;{date};{value * 8.64}"),
}
STAMPS = {
    "plain": lambda i: DATES[i],
    "midnight": lambda i: f"{DATES[i]} 00:00",
    "in UTC": lambda i: f"{DATES[i]}T00:00:00Z",
    "morning": lambda i: f"{DATES[i]} 07:00",
    "Unix": lambda i: MIDNIGHT + 86400 * i,
    "serial": lambda i: SERIAL + i,
}


@pytest.mark.parametrize("stamp", STAMPS)
@pytest.mark.parametrize("network", DAILY_NETWORKS)
def test_a_daily_row_keeps_its_day(load, network, stamp):
    header, row = DAILY_NETWORKS[network]
    record = load(table(header, lambda i, _, value: row(STAMPS[stamp](i), value)))
    assert network in record.notes[0]
    assert_clean(record)


@pytest.mark.parametrize("zone", [-8, 1, 5.5, 12, 13])
def test_unix_times_of_local_midnight(load, zone):
    header, row = DAILY_NETWORKS["Open-Meteo"]
    header = header.replace("8,10,0", f"{min(15 * zone, 178)},10,{3600 * zone:.0f}")
    text = table(header, lambda i, _, value: row(int(MIDNIGHT + 86400 * i - 3600 * zone), value))
    assert_clean(load(text))


def test_late_stamps_in_utc_need_a_zone_or_a_place(load):
    text = table("time,ghi", lambda i, _, value: f"2021-03-{11 + i}T23:00:00Z,{value}")
    with pytest.raises(InputError, match="STATION_UTC_OFFSET"):
        load(text)
    assert_clean(load(text, utc_offset=1))
    assert_clean(load(text, latitude=43, longitude=-8))


def test_a_day_that_is_stamped_with_its_end(load):
    def days(header):
        return table(header, lambda i, _, value: f"2021-03-{13 + i} 00:00:00,{value}")

    assert_clean(load(days("TOA5,farm,CR1000\nTIMESTAMP,SlrW_Avg")))
    assert_clean(load(days("end,ghi")))
    assert_clean(load(days("time,ghi"), time_label=TimeLabel.END))


COMPACT = [date.replace("-", "") for date in DATES]
MEGAJOULES = [value * 0.0864 for value in VALUES]
DOCUMENTS = {
    "records": {
        "lat": 45,
        "lon": 8,
        "data": [{"date": d, "ghi": v} for d, v in zip(DATES, VALUES)],
    },
    "Open-Meteo": {
        "latitude": 45,
        "longitude": 8,
        "utc_offset_seconds": 3600,
        "daily_units": {"time": "unixtime", "shortwave_radiation_sum": "MJ/m²"},
        "daily": {
            "time": [MIDNIGHT - 3600 + 86400 * i for i in range(3)],
            "shortwave_radiation_sum": MEGAJOULES,
        },
    },
    "NASA POWER": {
        "geometry": {"type": "Point", "coordinates": [8, 45, 250]},
        "properties": {"parameter": {"ALLSKY_SFC_SW_DWN": dict(zip(COMPACT, MEGAJOULES))}},
        "header": {"fill_value": -999, "time_standard": "LST", "start": COMPACT[0]},
        "messages": [],
        "parameters": {"ALLSKY_SFC_SW_DWN": {"units": "MJ/m^2/day", "longname": "All Sky"}},
    },
    "values with units": {
        "site": {"latitude": 45, "longitude": 8},
        "timestamps": [f"{date}T00:00+00:00" for date in DATES],
        "features": [{"parameters": {"radiation": {"unit": "MJ/m²", "data": MEGAJOULES}}}],
    },
}


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize("form", DOCUMENTS)
def test_json(load, form, indent):
    record = load(json.dumps(DOCUMENTS[form], indent=indent))
    assert_clean(record)
    assert (record.location.latitude, record.location.longitude) == (45, 8)


def test_json_as_pandas_writes_it(load):
    assert_clean(load(json.dumps({"columns": ["date", "ghi"], "data": [*zip(DATES, VALUES)]})))
    assert_clean(load(json.dumps({"date": dict(enumerate(DATES)), "ghi": dict(enumerate(VALUES))})))


def test_json_lines(load):
    assert_clean(load("\n".join(map(json.dumps, DOCUMENTS["records"]["data"]))))


def test_monthly_json_leaves_out_the_mean_of_the_year(load):
    months = {f"2020{month:02}": 2.4 for month in range(1, 14)}
    units = {"ALLSKY_SFC_SW_DWN": {"units": "kW-hr/m^2/day"}}
    record = load(json.dumps({"parameter": {"ALLSKY_SFC_SW_DWN": months}, "parameters": units}))
    assert (len(record.dates), record.warnings) == (366, ())
    assert record.daily_global() == pytest.approx(100)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (json.dumps(DOCUMENTS["records"])[:-9], "damaged JSON"),
        (json.dumps([DOCUMENTS["Open-Meteo"]] * 2), "several places"),
        ('{"error": true, "reason": "No data"}', "no table"),
    ],
    ids=["cut short", "two places", "an error"],
)
def test_json_refusals(load, text, cause):
    with pytest.raises(InputError, match=cause):
        load(text)


def zipped(**members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in members.items():
            archive.writestr(name if "." in name else f"{name}.csv", content)
    return packed.getvalue()


CLEAN = table("date,ghi", lambda _, date, value: f"{date},{value}")


def test_the_record_is_found_among_other_members(load):
    others = {
        "readme.txt": "About\nthis",
        "photo.jpg": bytes(2000),
        "rain": "date,mm\n2021-03-12,4",
    }
    record = load(zipped(**others, sun=CLEAN))
    assert_clean(record)
    assert "sun.csv" in record.name


def test_members_of_one_station_are_joined(load):
    header, *rows = CLEAN.split("\n")
    assert_clean(load(zipped(**{f"day{i}": f"{header}\n{row}" for i, row in enumerate(rows)})))


def test_members_of_several_stations_need_a_choice(load):
    both = zipped(a_A1=f"Lat: 40 Lon: 5\n{CLEAN}", b_A12=f"Lat: 45 Lon: 8\n{CLEAN}")
    with pytest.raises(InputError, match=r"a_A1\.csv, b_A12\.csv: set STATION_ID"):
        load(both)
    assert load(both, station_id="A1").location == Location(40, 5)


def test_the_zip_of_dwd_holds_the_location(load):
    header, row = DAILY_NETWORKS["DWD"]
    members = {
        "Metadaten_Geographie_00183.txt": "Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge\n"
        "183;41.0;54.6;13.4\n183;42.00;54.6791;13.4344\n",
        "produkt_st_tag_00183.txt": table(header, lambda _, date, value: row(date, value)),
    }
    record = load(zipped(**members), station_id="183")
    assert_clean(record)
    assert record.location == Location(54.6791, 13.4344, 42)


HOURS = np.tile([max(round(600 * np.cos((h - 11.5) * np.pi / 12)), 0) for h in range(24)], 3)


def counted(name, totals):
    stamps = np.datetime64("2021-03-12T01:00") + 60 * np.arange(len(totals))
    return "\n".join([f"time,{name}", *(f"{t}Z,{x}" for t, x in zip(stamps, totals))])


@pytest.mark.parametrize("name", ["Solar (Wh/m2)", "Accumulated solar (Wh/m2/day)"])
@pytest.mark.parametrize("hours_between_resets", [24, 72])
def test_running_totals(load, name, hours_between_resets):
    totals = HOURS.reshape(-1, hours_between_resets).cumsum(axis=1).ravel()
    record = load(counted(name, totals), near=Location(45, 0))
    assert record.global_.ravel() == pytest.approx(HOURS)
    assert (record.start_hour, record.warnings) == (0, ())


def test_the_rise_across_a_gap_is_not_one_record(load):
    totals = HOURS.cumsum().astype(float)
    totals[34] = np.nan
    record = load(counted("Solar (Wh/m2)", totals), near=Location(45, 0))
    assert np.flatnonzero(np.isnan(record.global_)).tolist() == [34, 35]


def test_a_name_alone_makes_no_running_total(load):
    record = load(counted("Radiación acumulada (Wh/m2)", HOURS), time_label=TimeLabel.END)
    assert record.global_.ravel() == pytest.approx(HOURS)


@pytest.mark.parametrize("name", ["Solar", "Accumulated solar"])
def test_smooth_minutes_are_no_running_total(load, name):
    watts = np.maximum(600 * np.cos((np.arange(1440) - 719.5) * np.pi / 720), 0) ** 0.5 * 25
    stamps = np.datetime64("2021-03-12T00:00") + np.arange(1440)
    rows = [f"{stamp},{value / 60}" for stamp, value in zip(stamps, watts)]
    assert load("\n".join([f"time,{name} (Wh/m2)", *rows])).global_[0] == pytest.approx(watts)


def test_a_total_over_days(load):
    totals = np.cumsum([5, *MEGAJOULES, 3, 4])
    rows = [f"2021-03-{11 + i},{total}" for i, total in enumerate(totals)]
    record = load("\n".join(["date,cumulative radiation (MJ/m2)", *rows]))
    assert record.daily_global()[:4] == pytest.approx([np.nan, *VALUES], nan_ok=True)


def test_the_total_that_midc_keeps_gives_its_day(load, shared):
    path = shared / "stations/more/midc_20181014.txt"
    record = load(path, column="4", near=Location(39.91, -105.23))
    assert record.daily_global() == pytest.approx([128.76], rel=1e-3)
