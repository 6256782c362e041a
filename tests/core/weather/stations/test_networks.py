"""Each network's file reads with no options. Expected values are the files' own numbers."""

import csv
import pickle
from datetime import date

import numpy as np
import pytest

from slope_radiation.core.base.messages import InputError
from slope_radiation.core.weather.stations import Gaps, Location

LANGLEY = 41840 / 86400
KWH = 1000 / 24
SITES = {
    "golden": Location(39.74, -105.18, 1829),
    "albuquerque": Location(35.05, -106.54, 1600),
    "nyalesund": Location(78.9224, 11.9217, 10),
}
FALLON = Location(39.4575, -118.774, 1208)


def rows(path, skip=0):
    with open(path) as file:
        return list(csv.DictReader(file.readlines()[skip:]))


@pytest.mark.parametrize(
    ("name", "start", "days", "first_value", "location"),
    [
        ("agrimet_faln_daily_2015.csv", "2015-01-01", 365, 224.76 * LANGLEY, None),
        ("coagmet_hyk02_daily.txt", "2020-01-01", 366, 63.1, None),
        ("daymet_single_pixel.csv", "2000-01-01", 4018, 310.4 * 0.4, (36.0133, -84.2625, 279)),
        ("fluxnet2015_US-AR1_daily.xlsx", "2009-01-01", 1461, 123.108, None),
        ("knmi_etmgeg_260.txt", "1980-01-01", 14610, 253e4 / 86400, None),
        ("nasa_power_daily_excerpt.csv", "2006-01-01", 14, 3.9715 * KWH, (15.5, 120.625, 107.63)),
    ],
)
def test_daily_files(load, shared, name, start, days, first_value, location):
    record = load(shared / "stations" / name)
    assert (str(record.dates[0]), record.global_.shape) == (start, (days, 1))
    assert record.global_[0, 0] == pytest.approx(first_value)
    assert record.location == (location and Location(*location))
    assert not record.warnings


@pytest.mark.parametrize(
    ("name", "skip", "column", "per_day", "start_hour"),
    [
        # start_hour: the clock's lead on solar time, from the longitude and the time zone
        ("nsrdb_psm3.csv", 2, "GHI", 48, -108.54 / 15 + 7 - 0.25),
        ("tmy3_greensboro_723170TYA.CSV", 1, "GHI (W/m^2)", 24, -79.95 / 15 + 5),
        ("pvgis_tmy_45N_8E.csv", 17, "G(h)", 24, 8 / 15 + 0.1761 - 0.5),
    ],
)
def test_files_that_state_their_clock(load, shared, name, skip, column, per_day, start_hour):
    path = shared / "stations" / name
    record = load(path, gaps=Gaps.STOP)
    values = [float(row[column]) for row in rows(path, skip) if row[column]]
    assert record.global_.shape == (365, per_day)
    assert record.global_.sum() == pytest.approx(sum(values))
    assert record.start_hour == pytest.approx(start_hour, abs=1e-3)
    assert set(record.flags) <= {"", "zero"}  # the PVGIS file has no light on 17 and 18 May
    assert "out of step" not in " ".join(record.warnings)
    assert pickle.loads(pickle.dumps(record)).flags == record.flags


def test_a_typical_year_serves_any_year(load, shared):
    path = shared / "stations/tmy3_greensboro_723170TYA.CSV"
    year = load(path).daily_global()
    record = load(path, first=date(2023, 12, 31), last=date(2024, 3, 1))
    assert str(record.dates[0]) == "2023-12-31"
    np.testing.assert_array_equal(record.daily_global(), year[[364, *range(59), 58, 59]])


def test_monthly_means_are_conserved(load, shared):
    path = shared / "stations/nasa_power_monthly.csv"
    stated = next(r for r in rows(path, 19) if r["PARAMETER"] == "ALLSKY_SFC_SW_DWN")
    record = load(path)
    april = record.daily_global()[90:120]
    assert record.monthly
    assert april.mean() == pytest.approx(float(stated["APR"]) * KWH)
    assert april[0] > april[-1]  # the sun leaves the equator


def test_daymet_lacks_the_last_day_of_leap_years(load, shared):
    record = load(shared / "stations/daymet_single_pixel.csv")
    gaps = record.dates[np.isnan(record.daily_global())]
    assert gaps.astype(str).tolist() == ["2000-12-31", "2004-12-31", "2008-12-31"]
    assert record.vapor_pressure[0] == pytest.approx(0.72)


def test_campbell_night_is_zero_without_a_location(load, shared):
    path = shared / "stations/campbell_toa5_1min.dat"
    light = sum(max(float(row["Global_Wm2_Avg"]), 0) for row in rows(path, 1)[2:])
    record = load(path, gaps=Gaps.STOP, need_clock=False)
    assert record.daily_global() == pytest.approx([light / 1440])
    assert record.flags == ("night_offset",)


def test_agrimet_hours_keep_summer_time(load, shared):
    path = shared / "stations/agrimet_faln_hourly_2015.csv"
    for offset in (None, -8, -7):
        with pytest.raises(InputError, match="STATION_TIME_ZONE"):
            load(path, near=FALLON, utc_offset=offset)
    hourly = load(path, near=FALLON, time_zone="America/Los_Angeles")
    daily = load(shared / "stations/agrimet_faln_daily_2015.csv")
    assert np.nanmedian(np.abs(hourly.daily_global() / daily.daily_global() - 1)) < 0.02
    assert not hourly.warnings


@pytest.mark.parametrize("site", SITES)
def test_measured_days_pass_unaltered(load, shared, site):
    path = shared / f"tilted/{site}_daily.csv"
    table = rows(path)
    plane = next(name for name in table[0] if name.startswith("s"))
    record = load(path, near=SITES[site], extra_columns=(plane,), gaps=Gaps.FILL)
    measured = record.filled == 0
    assert record.dates[measured].astype(str).tolist() == [row["date"] for row in table]
    assert record.global_[measured, 0].tolist() == [float(row["ghi"]) for row in table]
    assert record.extra[plane][measured, 0].tolist() == [float(row[plane]) for row in table]
    assert np.isnan(record.extra[plane][~measured]).all()


@pytest.mark.parametrize("name", ["golden_15min", "albuquerque_hourly", "nyalesund_hourly"])
def test_measured_hours_agree_with_the_sun(load, shared, name):
    record = load(shared / f"tilted/{name}.csv", near=SITES[name.split("_")[0]])
    assert "out of step" not in " ".join(record.warnings)
    assert "above_extraterrestrial" not in " ".join(record.flags)


def test_epw(load, shared):
    """The TMY3 file, written again in EPW's layout."""
    path = shared / "stations/tmy3_greensboro_723170TYA.CSV"
    lines = [
        "LOCATION,Greensboro,NC,USA,TMY3,723170,36.10,-79.95,-5.0,273.0",
        "DESIGN CONDITIONS,1,Climate Design Data,,Heating,1" + ",-9.3" * 60,
        "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,3,.5,,," + ",5.1" * 44,
        "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0",
        'COMMENTS 1,"Latitude 0, longitude 0"',
        "COMMENTS 2,",
        "DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
    ]
    for row in rows(path, 1):
        month, day, year = row["Date (MM/DD/YYYY)"].split("/")
        lines.append(
            f"{year},{month},{day},{row['Time (HH:MM)'][:2]},60,?9?9?9E0,10,{row['Dew-point (C)']},"
            f"70,99000,0,0,300,{row['GHI (W/m^2)']},0,{row['DHI (W/m^2)']}{',9' * 16},999,999,99"
        )
    epw, tmy3 = load("\n".join(lines), name="a.epw"), load(path)
    assert (epw.location, epw.start_hour, epw.albedo) == (tmy3.location, tmy3.start_hour, None)
    for quantity in ("dates", "global_", "diffuse", "vapor_pressure"):
        np.testing.assert_array_equal(getattr(epw, quantity), getattr(tmy3, quantity))


def bell(hour):
    """W/m² for an hour that starts at `hour`, on a day of 12 hours around 12:00."""
    return max(round(600 * np.cos((hour - 11.5) * np.pi / 12)), 0)


HOURLY = {
    "KNMI": (
        "# STN   LON(east)   LAT(north)  ALT(m)  NAME\n# 260   0.000   45.000   1.90   De Bilt\n"
        "# STN,YYYYMMDD,   HH,    T,   TD,    Q\n",
        lambda h: f"  260,20200320,{h + 1:5},  120,  100,{bell(h) * 0.36}",
    ),
    "NASA POWER": (
        "-BEGIN HEADER-\nDates (month/day/year): 03/20/2020 through 03/20/2020 in LST\n"
        "Location: Latitude  45   Longitude 30\nALLSKY_SFC_SW_DWN   CERES (Wh/m^2)\n"
        "-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN\n",
        lambda h: f"2020,3,20,{h},{bell(h)}",
    ),
    "Open-Meteo": (
        "latitude,longitude,elevation,utc_offset_seconds,timezone\n45,15,10,3600,Europe/Rome\n\n"
        "time,shortwave_radiation (W/m²),direct_radiation (W/m²)\n",
        lambda h: f"{np.datetime64('2020-03-20T01:00') + 60 * h},{bell(h)},0",
    ),
    "DWD": (
        "STATIONS_ID;MESS_DATUM;QN_592;ATMO_LBERG;FD_LBERG;FG_LBERG;MESS_DATUM_WOZ;eor\n",
        lambda h: f"183;20200320{h + 1:02}:00;1;-999;-999;{bell(h) * 0.36};2020032001:00;eor",
    ),
    "AmeriFlux": (
        "# Site: XX\nTIMESTAMP_START,TIMESTAMP_END,SW_IN,SW_OUT\n",
        lambda h: f"20200320{h:02}00,20200320{h + 1:02}00,{bell(h)},-9999",
    ),
}


@pytest.mark.parametrize("network", HOURLY)
def test_hourly_formats(load, network):
    heading, row = HOURLY[network]
    offset = 0 if network == "AmeriFlux" else None
    text = heading + "\n".join(map(row, range(24)))
    record = load(text, near=Location(45, 0), utc_offset=offset)
    assert network in record.notes[0]
    assert record.global_[0] == pytest.approx([bell(hour) for hour in range(24)])
    assert (record.start_hour, record.warnings) == (0, ())


def test_cimis_langleys_per_day_are_a_rate(load):
    text = "Stn Id,Stn Name,CIMIS Region,Date,Hour (PST),Jul,Sol Rad (Ly/day),qc\n" + "\n".join(
        f"2,Five,Valley,3/4/2020,{h + 1:02}00,64,{bell(h) / LANGLEY}, " for h in range(24)
    )
    record = load(text, near=Location(36, -120))
    assert str(record.dates[0]) == "2020-03-04"
    assert record.global_[0] == pytest.approx([bell(hour) for hour in range(24)])


def test_dssat_days(load):
    record = load("@ INSI LAT LONG ELEV\n UFGA 29.63 -82.37 10\n@DATE SRAD TMAX\n20032 8.64 24.4")
    assert (str(record.dates[0]), record.global_[0, 0]) == ("2020-02-01", pytest.approx(100))
    assert record.location == Location(29.63, -82.37, 10)


def test_our_own_table_reads_back(load):
    record = load(
        "date,global,diffuse,vapor_pressure,albedo,flags\n"
        "2020-12-01,12.5,10,0.4,0.8,\n2020-12-02,,,,,gap\n2020-12-03,8,8,0.5,0.7,\n"
    )
    np.testing.assert_array_equal(record.daily_global(), [12.5, np.nan, 8])
    assert (record.diffuse[0, 0], record.vapor_pressure[0]) == (10, 0.4)
    assert record.albedo[2] == pytest.approx(0.7)


def test_unstated_summer_time_is_asked_for_even_for_daily_totals(load, shared):
    path = shared / "stations/agrimet_faln_hourly_2015.csv"
    with pytest.raises(InputError, match="STATION_TIME_ZONE"):
        load(path, near=Location(39.4575, -118.77388), need_clock=False)
