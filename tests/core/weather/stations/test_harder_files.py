"""Real files that were once refused or misread, and others of their kinds."""

import json
import re
from datetime import date

import numpy as np
import pytest
from osgeo import ogr

from slope_radiation.core import Period, Site, Station, StationOptions, site_series
from slope_radiation.core.weather.stations import DateOrder, Location, TimeLabel
from support.rasters import write_raster


@pytest.fixture
def harder(shared):
    return shared / "stations/harder"


def with_commas(lines, mark=","):
    """As a spreadsheet saves what it has split at spaces: short numbers, and rows of one width."""

    def cell(word):
        return f"{float(word):.10g}" if re.fullmatch(r"-?\d+\.?\d*", word) else word

    rows = [[cell(word) for word in line.split()] for line in lines]
    rows = [[f'"{word}"' if mark in word else word for word in row] for row in rows]
    width = max(map(len, rows))
    return "\n".join(mark.join(row + [""] * (width - len(row))) for row in rows)


@pytest.mark.parametrize(
    ("name", "day", "watts", "place"),
    [
        ("davis_downld02.txt", "2014-09-04", 16.5, None),
        ("dwd_try2015.dat", "2001-06-15", 277.8, (50.79, 6.05)),  # Aachen
        ("bondville.dat", "1998-06-15", 184.7, (40.01, -88.37)),
        ("meteoswiss_hourly.csv", "2025-06-15", 206.4, None),
        ("solaranywhere.csv", "2021-01-01", 40.6, (44.47, -73.21)),
        ("renewables_ninja.csv", "2019-06-15", 237.8, (52.19, -2.03)),
    ],
)
def test_a_day_of_each(load, harder, name, day, watts, place):
    order = DateOrder.DAY_FIRST if "davis" in name else DateOrder.AUTOMATIC
    record = load(harder / name, need_clock="bondville" not in name, date_order=order)
    assert record.daily_global()[record.dates == np.datetime64(day)] == pytest.approx(
        watts, abs=0.05
    )
    at = record.location
    assert (at and (round(at.latitude, 2), round(at.longitude, 2))) == place
    assert not record.warnings


def test_an_epw_that_is_half_an_hour_early(harder, log):
    def east_and_west(**options):
        station = Station(harder / "essen_half_hour_early.epw", StationOptions(**options))
        sites = [Site(51.4, 6.96, 45, aspect, 152) for aspect in (90, 270)]
        return [
            one.daily["global"].mean() for one in site_series(sites, None, station, feedback=log)
        ]

    assert east_and_west() == pytest.approx([125, 87], abs=1)
    assert "30 minutes early" in log.warnings[0]
    assert "STATION_TIME_LABEL to “Middle" in log.warnings[0]
    log.warnings.clear()
    assert east_and_west(time_label=TimeLabel.MIDDLE) == pytest.approx([102, 103], abs=1)
    assert not log.warnings


@pytest.mark.parametrize(("columns", "rel"), [("GHI,DNI,DHI", 1e-9), ("x,Beam,Diffuse", 0.01)])
def test_sam_hours_without_minutes_mark_the_start(load, shared, columns, rel):
    path = shared / "stations/tmy3_greensboro_723170TYA.CSV"
    lines = [
        "Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation",
        "TMY3,723170,Greensboro,NC,USA,36.1,-79.95,-5,273",
        f"Year,Month,Day,Hour,{columns}",
    ]
    for row in (line.split(",") for line in path.read_text().splitlines()[2:]):
        month, day, year = row[0].split("/")
        lines.append(f"{year},{month},{day},{int(row[1][:2]) - 1},{row[4]},{row[7]},{row[10]}")
    sam, tmy3 = load("\n".join(lines)), load(path)
    assert (sam.start_hour, sam.warnings) == (tmy3.start_hour, ())
    assert sam.global_.mean() == pytest.approx(tmy3.global_.mean(), rel=rel)


def test_a_station_that_has_moved(load, harder):
    path = harder / "smhi_moved_station.csv"
    assert load(path).location == Location(57.6879, 11.9797, 94)
    text = path.read_text("utf-8-sig")
    assert load(re.sub(r"(?m)^2017-03", "2009-03", text)).location.elevation == 30
    assert "several places" in load(text.replace("2010-10-06", "2017-03-25")).warnings[0]
    unclear = load(re.sub(r"(20\d\d)-(\d\d)-(\d\d)", r"\3.\2.\1", text))
    assert (unclear.location.elevation, "several places" in unclear.warnings[0]) == (94, True)


def test_the_chosen_station_has_its_own_place(load):
    text = "# STN LON LAT ALT\n# 260: 5.18 52.1 2\n# 380: 5.76 50.9 114\n"
    text += "# STN,YYYYMMDD,Q\n260,20200601,2000\n380,20200601,2100\n"
    assert load(text, station_id="380").location == Location(50.9, 5.76, 114)


@pytest.mark.parametrize(
    "heading",
    [
        "Lage: 53°30'N <- B.  8°45'O <- L.",
        "53.5°N, 8.75°E",
        "EPSG:32632\nEasting: 483417\nNorthing: 5927925",
        "7,Bremerhaven,HB,1,53.5,8.75,7",
    ],
)
def test_places_without_labels(load, heading):
    at = load(f"{heading}\ndate,ghi (W/m2)\n2020-06-01,200\n2020-06-02,210").location
    assert (at.latitude, at.longitude) == pytest.approx((53.5, 8.75), abs=0.005)


@pytest.mark.parametrize(
    "heading",
    ["date | wind | solar radiation\n     | m/s | MJ/m2\n-------", "| date | wind | Rs (MJ/m2) |"],
)
def test_bars_in_the_heading_only(load, heading):
    record = load(f"{heading}\n2020-06-01 3.1 17.28\n2020-06-02 2.0 8.64")
    assert record.daily_global() == pytest.approx([200, 100])


def test_meteoswiss_days_are_named_by_their_start(load):
    text = "station_abbr;reference_timestamp;gre000d0\n"
    text += "INT;14.06.2025 00:00;300\nINT;15.06.2025 00:00;206"
    assert load(text, first=date(2025, 6, 15)).daily_global().tolist() == [206]


USCRN = [
    f"03047 20200602 {hour:02}00 20200601 1800 2.622 -102.81 31.62 25.0 25.0 26.0 24.0 0.0 "
    f"{max(0, 900 - 150 * abs(hour - 19))} 0 0 0 0 0 C 25.0 0 26.0 0 24.0 0 40 0" + " -9999.0" * 10
    for hour in range(24)
]


@pytest.mark.parametrize("mark", [",", ";"])
@pytest.mark.parametrize(
    "name",
    [
        "USCRN",
        "more/surfrad-slv16001.dat",
        "more/DAV.smet",
        "more/Imsilsol.slr",
        "more/cabo_NL1.976",
        "more/SRML-day-EUPO1801.txt",
        "more/EMSC1701.WTH",
        "more/silo_8137.met",
        "more/pyfao56_cotton2013.wth",
        "harder/dwd_try2015.dat",
    ],
)
def test_a_format_that_a_spreadsheet_saved_again(load, shared, name, mark):
    lines = USCRN if name == "USCRN" else (shared / "stations" / name).read_text().splitlines()
    lines = lines if "try" in name else lines[:1500]
    own = name.split("/")[-1]
    before, after = (
        load(text, name=own, need_clock=False)
        for text in ("\n".join(lines), with_commas(lines, mark))
    )
    np.testing.assert_allclose(after.global_, before.global_)
    assert (after.location, after.dates[0]) == (before.location, before.dates[0])


def test_fixed_columns_that_a_spreadsheet_kept_in_one_cell(load, shared):
    lines = (shared / "stations/more/12839.tm2").read_text().splitlines()[:49]
    saved = "\n".join(f'"{line}",,' for line in lines)
    np.testing.assert_array_equal(load(saved).global_, load("\n".join(lines)).global_)


def test_a_format_with_no_header_in_a_workbook(load, tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "uscrn.xlsx"))
    sheet = book.CreateLayer("hours")
    for number in range(38):  # GDAL writes no header row for such names
        sheet.CreateField(ogr.FieldDefn(f"Field{number + 1}"))
    for line in with_commas(USCRN).splitlines():
        row = ogr.Feature(sheet.GetLayerDefn())
        for number, cell in enumerate(line.split(",")):
            row.SetField(number, cell)
        sheet.CreateFeature(row)
    del sheet, book
    np.testing.assert_allclose(
        load(tmp_path / "uscrn.xlsx").global_, load("\n".join(USCRN)).global_
    )


def test_pvgis_is_shaded_unless_it_says_otherwise(load, shared):
    document = json.loads((shared / "stations/more/tmy_45.000_8.000_2005_2023.json").read_text())
    document["outputs"]["tmy_hourly"] = document["outputs"]["tmy_hourly"][:48]
    assert not load(json.dumps(document)).modelled
    document["inputs"]["meteo_data"]["use_horizon"] = False
    assert load(json.dumps(document)).modelled


def test_pvgis_in_a_valley(harder, tmp_path, log):
    heights = np.full((41, 401), 250.0)
    heights[30:] += 1000 * np.tan(np.radians(25))  # a ridge 1 km to the south
    dem = write_raster(tmp_path / "dem.tif", heights, latitude=45, longitude=8, cell=100)
    station, december = (
        Station(harder / "pvgis_made_valley.csv"),
        Period("2021-12-01", "2021-12-31"),
    )

    def on_the_ridge(**options):
        log.warnings.clear()
        (series,) = site_series([Site(44.985, 8, 0, 0)], december, station, feedback=log, **options)
        return series.daily["global"].mean()

    assert on_the_ridge(dem=dem) == pytest.approx(62.1, rel=0.25)
    assert any("Terrain takes" in warning for warning in log.warnings)
    assert on_the_ridge() == pytest.approx(23.1, rel=0.03)
    assert any("this shade stays" in warning for warning in log.warnings)
