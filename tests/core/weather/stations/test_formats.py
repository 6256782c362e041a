"""Formats with rules of their own. Expected values are worked out from the raw files."""

import json
import re

import numpy as np
import pytest

from slope_radiation.core import Site, Station, site_series
from slope_radiation.core.base.messages import InputError
from slope_radiation.core.weather.stations import Location

MJ = 1e6 / 86400
#: W/m² in each hour of a day of 12 hours around 12:00.
BELL = [max(round(600 * np.cos((hour - 11.5) * np.pi / 12)), 0) for hour in range(24)]
EQUINOX = Location(45, 0)


@pytest.mark.parametrize(
    ("name", "day", "mean", "place"),
    [
        ("EMSC1701.WTH", "2017-07-02", 182.87, (-21.783, -47.833, 860)),
        ("MSKB9701.WTH", "1997-01-02", 7.99, (41.7, -85.5, 200)),
        ("silo_8137.met", "2021-01-02", 344.91, (-30.8917, 116.7186, None)),
        ("pyfao56_cotton2013.wth", "2013-01-02", 151.50, None),
        ("cabo_NL1.976", "1976-01-02", 11.57, (51.97, 5.67, 7)),
        ("Imsilsol.slr", "1981-01-03", 81.71, (35.61, 127.29, 247.9)),
        ("DAV.smet", "2014-10-02", 195.44, (46.812956, 9.84349, 1594)),
        ("surfrad-slv16001.dat", "2016-01-01", 141.46, (37.7, -105.92, 2317)),
        ("SRML-day-EUPO1801.txt", "2018-01-01", 30.78, None),
        ("12839.tm2", "2001-06-15", 288.42, (25.8, -(80 + 16 / 60), 2)),
        ("midc_20181014.txt", "2018-10-14", 128.76, None),
        ("cams_radiation_monthly.csv", "2020-01", 20.88, (55.7906, 12.5251, 39)),
        ("tmy_45.000_8.000_2005_2023.json", "2001-06-15", 339.25, (45, 8, 250)),
        ("tmy_45.000_8.000_2005_2023.epw", "2001-03-24", 206.25, (45, 8, 250)),
        ("AMF_US-CRT_BASE-BADM_2-5.zip", "2011-01-02", 68.16, (41.628495, -83.347086, 180)),
        ("geosphere_klima_daily.csv", "2000-01-02", 28.94, None),
        ("INMET_A249_MACAPA.CSV", "2026-01-10", 290.65, (0.03499999, -51.08888888, 16.62)),
    ],
)
def test_real_files_need_no_options(load, shared, name, day, mean, place):
    record = load(shared / "stations/more" / name)
    days = np.char.startswith(record.dates.astype(str), day)
    assert record.daily_global()[days].mean() == pytest.approx(mean, abs=0.006)
    assert record.location == (place and Location(*place))
    assert all(warning.startswith("Flagged records") for warning in record.warnings)


@pytest.mark.parametrize("name", ["EMSC1701.WTH", "MSKB9701.WTH", "pyfao56_cotton2013.wth"])
def test_no_day_of_an_aligned_file_is_lost(load, shared, name):
    path = shared / "stations/more" / name
    written = re.findall(r"^\d[\d-]+ +([\d.]+)", path.read_text(), re.MULTILINE)
    assert load(path).daily_global() == pytest.approx([float(value) * MJ for value in written])


def test_pvgis_gives_one_year_in_all_its_formats(load, shared):
    table = load(shared / "stations/pvgis_tmy_45N_8E.csv")
    for kind in ("epw", "json"):
        other = load(shared / f"stations/more/tmy_45.000_8.000_2005_2023.{kind}")
        assert other.start_hour == pytest.approx(table.start_hour)
        assert other.global_ == pytest.approx(table.global_)
        assert not other.modelled  # its own horizon is in it


def test_an_east_slope_under_the_pvgis_epw(shared):
    station = Station(shared / "stations/more/tmy_45.000_8.000_2005_2023.epw")
    site = Site(45, 8, elevation=250, slope=60, aspect=90)
    (series,) = site_series([site], measurement=station)
    assert series.daily["global"].mean() == pytest.approx(126.7, abs=0.05)


DSSAT = "*WEATHER\n@ INSI      LAT     LONG  ELEV\n  UFGA   29.630  -82.370    10\n"
DSSAT_DAYS = {
    "a flag": "@DATE  SRAD  TMAX  TMIN\n82001  16.0E 24.4  15.6\n82002   7.0N-10.5E-15.6",
    "touching": "@DATE  TMAX  TMIN  SRAD\n82001 -5.56-10.53 16.00\n82002-10.56-20.53  7.00",
    "blank cells": "@DATE  TMAX  TMIN  SRAD\n82001        15.6  16.0\n82002  24.4         7.0",
    "cells left off": "@DATE  SRAD  TMAX  TMIN  RAIN\n82001  16.0\n82002   7.0  24.4",
    "comments": "@DATE  SRAD  TMAX\n! ok\n82001  16.0  24.4 ! 3\n!82002 9 9\n82002   7.0  1",
    "long dates": "@  DATE  SRAD  TMAX\n1982001  16.0  24.4\n1982002   7.0  24.4\n\x1a",
    "out of line": "@DATE SRAD TMAX TMIN\n1982001   16.0   24.4\n1982002    7.0   24.4   10.1   3",
    "two headers": "@DATE  SRAD  TMAX\n82001  16.0  24.4\n@DATE  TMAX  SRAD\n82002  24.4   7.0",
    "a remark": "@DATE  SRAD  TMAX\n82001  16.0  24.4   sown\n82002   7.0  24.4",
}


@pytest.mark.parametrize("form", DSSAT_DAYS)
def test_dssat(load, form):
    record = load(DSSAT + DSSAT_DAYS[form])
    assert record.dates.astype(str).tolist() == ["1982-01-01", "1982-01-02"]
    assert record.daily_global() == pytest.approx([16 * MJ, 7 * MJ])
    assert record.location == Location(29.63, -82.37, 10)


def test_dssat_blanks_and_codes_are_not_values(load):
    record = load(
        "@ INSI      LAT     LONG  ELEV\n  UFGA    -99.0    -99.0   -99\n@DATE  SRAD  TMAX  TMIN\n"
        "48001  16.0  24.4  15.6\n48002        12.4  10.6\n48003 -99.0  12.4  10.6"
    )
    assert (str(record.dates[0]), record.location, record.elevation) == ("1948-01-01", None, None)
    assert record.daily_global() == pytest.approx([16 * MJ, np.nan, np.nan], nan_ok=True)


def test_a_blank_between_tabs_is_not_the_next_value(load):
    record = load("@DATE  SRAD  TMAX\n82001\t16.0\t24.4\n82002\t\t12.4")
    assert record.daily_global() == pytest.approx([16 * MJ, np.nan], nan_ok=True)


def test_smet_with_a_projected_place(load, shared):
    text = (shared / "stations/more/DAV.smet").read_text()
    place = load(re.sub("(latitude|longitude).*", "", text)).location
    assert (place.latitude, place.longitude) == pytest.approx((46.812956, 9.84349), abs=1e-4)


def test_one_month_of_cams(load):
    record = load("# Observation period;GHI\n2020-01-01T00:00:00.0/2020-02-01T00:00:00.0;14880")
    assert record.daily_global() == pytest.approx([20] * 31)


def test_eca_and_d_under_its_legend(load):
    record = load(
        "24-28 QQ   : Global radiation in W/m2\n\nSTAID, SOUID,    DATE,   QQ, Q_QQ\n"
        "   162,100,20000101,   20,    0\n   162,100,20000102,   25,    0\n"
    )
    assert record.daily_global().tolist() == [20, 25]


def test_pyfao56_writes_values_before_their_names(load, shared):
    record = load(shared / "stations/more/pyfao56_cotton2013.wth", longitude=-111.97)
    assert record.location == Location(33.069, -111.97, 361)


def test_cabo_status_lines_are_skipped(load):
    record = load(
        "* Wageningen\n 5.67 51.97 7. -0.18 -0.55\n-999 1976 1 1 1 1 1 1 1\n"
        "1 1976 1 2200. 2.0 9.7 0.730 3.6 12.1\n1 1976 2 -99. 1.9 10.3 0.860 6.3 8.6"
    )
    assert record.daily_global() == pytest.approx([2.2 * MJ, np.nan], nan_ok=True)


def test_cabo_with_positive_coefficients_holds_sunshine(load):
    with pytest.raises(InputError, match="ESTIMATE"):
        load("* Kenya\n 36.8 -1.3 1800. 0.25 0.45\n1 1976 1 9.1 12 25 1.3 3 0\n")


@pytest.mark.parametrize(("kind", "cause"), [("pcp", "STATION_COLUMN"), ("tmp", "ESTIMATE")])
def test_other_files_of_swat_are_not_radiation(load, kind, cause):
    values = "12.0 3.0" if kind == "tmp" else "12.0"
    with pytest.raises(InputError, match=cause):
        load(f"a.{kind}: data\nnbyr tstep lat lon elev\n1 0 35 127 9\n1981 1 {values}\n")


def hourly(heading, row):
    return heading + "\n".join(row(hour + 1, watts) for hour, watts in enumerate(BELL))


def stamp(hour, between="T"):
    return str(np.datetime64("2020-03-20T00:00") + 60 * hour).replace("T", between)


def digits(hour):
    return stamp(hour, " ").replace("-", "").replace(":", "")


HOURLY = {
    "SMET": hourly(
        "SMET 1.1 ASCII\n[HEADER]\nlatitude = 45\nlongitude = 0 ; east\nnodata = -777\n"
        "fields = timestamp TA ISWR\nunits_offset = 0 273.15 0\nunits_multiplier = 1 1 10\n"
        "[DATA]\n",
        lambda hour, watts: f"{stamp(hour)} 12 {watts / 10 or -777}  # checked",
    ),
    "SOLRAD": hourly(
        " Here\n 45.0 0.0 10 0 version 1\n",
        lambda hour, watts: (
            f"2020 80 3 {20 + hour // 24} {hour % 24} 0 0.0 80 {watts} 0" + " 0" * 12
        ),
    ),
    "USCRN": hourly(
        "",
        lambda hour, watts: (
            f"53131 {digits(hour)} {digits(hour)} 2.6 0.0 45.0 9 9 9 9 0 {watts} 0" + " 0" * 23
        ),
    ),
    "CAMS": hourly(
        "# Time reference: Universal time (UT)\n# Observation period;TOA;Clear sky GHI;GHI\n",
        lambda hour, watts: f"{stamp(hour - 1)}:00.0/{stamp(hour)}:00.0;900;800;{watts}",
    ),
    "INMET": hourly(
        "DATA (YYYY-MM-DD);HORA (UTC);RADIAÇÃO GLOBAL (KJ/m²)\n",
        lambda hour, watts: f"{stamp(hour, ';')};{watts * 3.6 or -9999:.1f}".replace(".", ","),
    ),
    "SMHI": hourly(
        "Tidsperiod (fr.o.m);Höjd (meter över havet);Latitud (decimalgrader);Longitud\n"
        "1983-01-01 00:00:00;41.0;45.0;0.0\n\n"
        "Datum;Tid (UTC);Global Irradians (svenska stationer);Kvalitet;;Tidsutsnitt:\n",
        lambda hour, watts: f"{stamp(hour, ';')}:00;{watts};G" + ";;1 timme" * (hour < 3),
    ),
    "PVGIS": hourly(
        "Irradiance Time Offset (h): 0\nSlope: 0 deg.\nAzimuth: 0 deg.\ntime,Gb(i),Gd(i),Gr(i)\n",
        lambda hour, watts: f"20200320:{hour - 1:02}30,{0.75 * watts},{0.25 * watts},0.0",
    ),
}


@pytest.mark.parametrize("network", HOURLY)
def test_hours_that_state_their_clock(load, network):
    record = load(HOURLY[network], near=EQUINOX)
    assert network in record.notes[0]
    assert record.global_[0] == pytest.approx(BELL)
    assert (record.start_hour, record.warnings) == (0, ())


LOCAL_HOURS = {
    "UMEP": hourly(
        "%iy  id  it imin   Q*    Wind    RH     Td    Kdn    Kdiff\n",
        lambda hour, watts: f"2020 {80 + hour // 24} {hour % 24} 0 -999 2.0 50 20.0 {watts} -999",
    ),
    "SUEWS": hourly(
        "iy id it imin qn U RH Tair kdown kdiff\n",
        lambda hour, watts: f"2020 {80 + hour // 24} {hour % 24} 0 -999 2.0 50 20.0 {watts} -999",
    )
    + "\n-9 -9\n-9\n",
    "SRML": hourly(
        "94255\t2020\t1000\t0\t1002\t0\t9300\t0\t9330\t0\n",
        lambda hour, watts: f"80\t{hour}00\t{watts}\t12\t1\t12\t20\t12\t50\t12",
    ),
}


@pytest.mark.parametrize("network", LOCAL_HOURS)
def test_hours_that_need_a_time_zone(load, network):
    with pytest.raises(InputError, match="does not state its time zone"):
        load(LOCAL_HOURS[network], near=EQUINOX)
    record = load(LOCAL_HOURS[network], near=EQUINOX, utc_offset=0)
    assert (record.start_hour, record.global_[0].tolist()) == (0, BELL)
    assert record.vapor_pressure[0] == pytest.approx(2.338 / 2, abs=1e-3)  # FAO-56, Table 2.3


@pytest.mark.parametrize(
    ("text", "good", "bad"),
    [(LOCAL_HOURS["SRML"], "\t595\t12", "\t595\t99"), (HOURLY["SOLRAD"], " 595 0", " 595 1")],
    ids=["SRML", "SOLRAD"],
)
def test_values_flagged_as_bad_are_gaps(load, text, good, bad):
    record = load(text.replace(good, bad))
    assert np.flatnonzero(np.isnan(record.global_[0])).tolist() == [11, 12]


def test_smhi_tabulates_its_place(load):
    assert load(HOURLY["SMHI"]).location == Location(45, 0, 41)


def test_a_headerless_row_that_lost_a_value_is_refused(load):
    with pytest.raises(InputError, match="21 cells under 22"):
        load(HOURLY["SOLRAD"].replace(" 80 595", " 595"))


@pytest.mark.parametrize(
    "plane", ["Slope: 35 deg.\nAzimuth: 0 deg.", "Slope: 0 deg.\nAzimuth: - deg.", ""]
)
def test_pvgis_for_a_tilted_plane_is_refused(load, plane):
    with pytest.raises(InputError, match="horizontal"):
        load(HOURLY["PVGIS"].replace("Slope: 0 deg.\nAzimuth: 0 deg.", plane))


@pytest.mark.parametrize("slope", [0, 35])
def test_pvgis_series_as_json(load, slope):
    plane = {"slope": {"value": slope, "optimal": False}, "azimuth": {"value": 0, "optimal": False}}
    hours = [{"time": f"20200320:{hour:02}30", "G(i)": watts} for hour, watts in enumerate(BELL)]
    text = json.dumps({"inputs": {"mounting": {"fixed": plane}}, "outputs": {"hourly": hours}})
    if slope:
        with pytest.raises(InputError, match="horizontal"):
            load(text)
    else:
        assert load(text, near=EQUINOX).global_[0].tolist() == BELL


@pytest.mark.parametrize(("year", "offset"), [(1999, 1), (2000, 0)])
def test_ten_minutes_of_dwd_were_on_central_european_time(load, year, offset):
    moments = np.datetime64(f"{year}-03-20T00:10") + 10 * np.arange(144) + 60 * offset
    rows = [
        f"3;{moment.item():%Y%m%d%H%M};{BELL[i // 6] * 0.06}" for i, moment in enumerate(moments)
    ]
    record = load("\n".join(["STATIONS_ID;MESS_DATUM;GS_10", *rows]), near=EQUINOX)
    assert record.global_[0] == pytest.approx(np.repeat(BELL, 6))
    assert (record.start_hour, record.warnings) == (0, ())


@pytest.mark.parametrize("name", ["Hora UTC", "Tid (UTC)"])
def test_the_name_of_a_column_states_the_zone(load, name):
    text = hourly(f"Data;{name};GHI (W/m2)\n", lambda h, watts: f"2020-03-20;{h - 1}:00;{watts}")
    notes = " ".join(load(text, near=EQUINOX, need_clock=False).notes)
    assert "The clock is UTC+0" in notes
    assert "not stated" not in notes
