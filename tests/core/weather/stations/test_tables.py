"""Tables as people save and type them give the clean file's result, or a message."""

import gzip
import io
import zipfile

import numpy as np
import pytest
from osgeo import ogr

from slope_radiation.core.base.messages import InputError
from slope_radiation.core.weather.stations import (
    DateOrder,
    DecimalMark,
    Location,
    StationUnit,
    Table,
    limits,
    read_station,
)
from slope_radiation.core.weather.stations.parsing import scan
from slope_radiation.core.weather.stations.units import unit_in

CLEAN = "date,Solar radiation (W/m²)\n2021-03-12,110.5\n2021-03-13,98\n2021-03-14,150.25\n"
VALUES = [110.5, 98, 150.25]


def assert_clean(record):
    assert record.dates.astype(str).tolist() == ["2021-03-12", "2021-03-13", "2021-03-14"]
    assert record.daily_global() == pytest.approx(VALUES)


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850"],
)
def test_encodings(load, encoding):
    assert_clean(load(CLEAN, encoding=encoding))


@pytest.mark.parametrize(("name", "page"), [("Радиация", "cp1251"), ("Nasłonecznienie", "cp1250")])
def test_a_chosen_column_tells_the_code_page(load, name, page):
    text = CLEAN.replace("Solar radiation (W/m²)", f"{name} (W/m2)")
    assert_clean(load(text, encoding=page, column=name))


SAVED = {
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": 'date,ghi\n2021-03-12,"110,5"\n2021-03-13,98\n2021-03-14,"150,25"',
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "aligned": CLEAN.replace(",", "    "),
    "spaces": CLEAN.replace("Solar radiation", "Rs").replace(",", " "),
    "upper case": CLEAN.upper(),
    "old Mac": CLEAN.replace("\n", "\r"),
    "blank rows": CLEAN.replace("\n", "\r\n,\r\n\r\n"),
    "title": 'Date, time and "global radiation\nsep=,\n\n' + CLEAN,
    "unit row": CLEAN.replace(" (W/m²)", "\n,W m-2"),
    "unit in title": "Radiation in W/m2\n" + CLEAN.replace(" (W/m²)", ""),
    "line break in a name": CLEAN.replace("Solar radiation (W/m²)", '"Solar radiation\n(W/m²)"'),
    "footer": CLEAN + "\nMean,119.6\nSource: the farm\n",
    "total row": "site," + CLEAN.replace("\n2", "\nA,2") + "Total,60630939,358.75",
    "full width": CLEAN.replace("110.5", "１１０．５").replace("2021-03-13", "２０２１-03-13"),
    "repeated header": CLEAN + CLEAN,
    "shuffled": "date,ghi\n2021-03-14,150.25\n2021-03-12,110.5\n2021-03-13,98",
    "row numbers": 'date,ghi\n"1",2021-03-12,110.5\n"2",2021-03-13,98\n"3",2021-03-14,150.25',
    "parts": "Jahr;Monat;Tag;GHI\n2021;März;12;110.5\n2021;3;13;98\n2021;03;14;150.25",
    "day of year": "year,doy,ghi\n2021,71,110.5\n2021,72,98\n2021,73,150.25",
    "HR is humidity": "fecha,HR,ghi\n2021-03-12,71,110.5\n2021-03-13,48,98\n2021-03-14,63,150.25",
}


@pytest.mark.parametrize("form", SAVED)
def test_ways_of_saving(load, form):
    assert_clean(load(SAVED[form]))


@pytest.mark.parametrize(
    "spelling",
    [
        "2021/3/{}", "202103{}", "{}.03.2021", "{}/3/2021", "3/{}/2021", "3/{}/21", "{}-Mar-21",
        "{} March 2021", '"March {}th, 2021"', "{}. März 2021", "{} de marzo de 2021",
        "2021-03-{}T00:00:00Z", "2021-03-{} 24:00", "3/{}/2021 9:00 AM", "2021年3月{}日",
    ],
)  # fmt: skip
def test_date_spellings(load, spelling):
    rows = [f"{spelling.format(12 + i)},{value}" for i, value in enumerate(VALUES)]
    assert_clean(load("\n".join(["when,ghi", *rows])))


@pytest.mark.parametrize("first", [44267, 2021071])
def test_dates_as_counts(load, first):
    assert_clean(load("date,ghi\n" + "\n".join(f"{first + i},{v}" for i, v in enumerate(VALUES))))


@pytest.mark.parametrize(
    ("header", "spell"),
    [
        ("timestamp,ghi", lambda h, m: f"2021-03-13 {h}:{m:02}"),
        ("timestamp ghi", lambda h, m: f"2021-03-13 {h:02}:{m:02}:00"),
        ("time,ghi", lambda h, m: f"13/3/2021 {h % 12 or 12}:{m:02} {'AP'[h // 12]}M"),
        ("time,ghi", lambda h, m: 1615593600 + 3600 * h + 60 * m),
        ("time,ghi", lambda h, m: 44268 + h / 24 + m / 1440),
        ("date,time,ghi", lambda h, m: f"2021-03-13,{h}:{m:02}"),
        ("date,time,ghi", lambda h, m: f"2021-03-13,{h}{m:02}"),
        ("date,time,ghi", lambda h, m: f"2021-03-13,{h}.{m:02}"),
        ("date,time,ghi", lambda h, m: f"2021-03-13,{h}:{m:02}-{h + m // 45}:{(m + 15) % 60:02}"),
        ("date,hour,ghi", lambda h, m: f"2021-03-13,{h + m / 60}"),
        ("date,time,ghi", lambda h, m: f"2021-03-13,{h / 24 + m / 1440}"),
        ("yyyy,mm,dd,hh,mm,ghi", lambda h, m: f"2021,3,13,{h},{m}"),
    ],
)
def test_time_spellings(load, header, spell):
    values = [max(500 - 22 * abs(i - 48), 0) for i in range(96)]
    between = "," if "," in header else " "
    rows = [f"{spell(i // 4, i % 4 * 15)}{between}{value}" for i, value in enumerate(values)]
    record = load("\n".join([header, *rows]))
    assert (str(record.dates[0]), record.global_.tolist()) == ("2021-03-13", [values])


def test_packed_files(load):
    assert_clean(load(gzip.compress(CLEAN.encode())))
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("station.csv", CLEAN)
    assert_clean(load(packed.getvalue()))


def workbook(path, driver, sheets):
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for name in sheets:
        sheet = book.CreateLayer(name)
        sheet.CreateField(ogr.FieldDefn("Date", ogr.OFTDate))
        sheet.CreateField(ogr.FieldDefn("GHI", ogr.OFTReal))
        for day, value in enumerate(VALUES, 12):
            row = ogr.Feature(sheet.GetLayerDefn())
            row.SetField(0, f"2021/03/{day}")
            row.SetField(1, value)
            sheet.CreateFeature(row)
    return path


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_workbooks(load, tmp_path, driver):
    assert_clean(load(workbook(tmp_path / f"one.{driver.lower()}", driver, ["a"])))
    two = workbook(tmp_path / f"two.{driver.lower()}", driver, ["a", "b"])
    with pytest.raises(InputError, match="sheets a, b: set STATION_ID"):
        load(two)
    assert_clean(load(two, station_id="b"))


def test_a_loaded_table(load):
    rows = ([str(i), f"2021-03-{12 + i}", str(value), ""] for i, value in enumerate(VALUES))
    assert_clean(load(Table("layer", ["fid", "date", "ghi", "note"], rows)))


def test_no_header(load):
    assert_clean(load(CLEAN.split("\n", 1)[1], column="2", units=StationUnit.WATTS))


def test_chunks_do_not_show(load, monkeypatch):
    monkeypatch.setattr(scan, "CHUNK_ROWS", 1)
    assert_clean(load("date,ghi\n12/03/2021,110.5\n13/03/2021,98\n2021-03-14,150.25\n\nEnd"))


@pytest.mark.parametrize(
    "code", ["", "NA", "NaN", "#N/A", "--", "M", "-999", "-9999.0", "-99.9", "9999", "7999", "inf"]
)
def test_missing_codes(load, code):
    record = load(CLEAN.replace(",98", f",{code}"))
    np.testing.assert_array_equal(record.daily_global(), [110.5, np.nan, 150.25])


def test_999_is_a_code_only_where_it_stands_out(load):
    def daily(values):
        rows = [f"2021-03-{day:02},{value}" for day, value in enumerate(values, 1)]
        return load("\n".join(["date,global (J/cm2)", *rows])).daily_global()

    assert np.isnan(daily([800, 999, 999, 999, 1200])).sum() == 3
    assert np.isfinite(daily([800, 999, 1003, 1200])).all()


def test_stray_text_and_bad_dates_are_reported(load):
    record = load(CLEAN.replace(",98", ",about 98") + "2021-02-30,100\n")
    assert "about 98" in record.warnings[0]
    assert "2021/2/30" in record.warnings[1]


@pytest.mark.parametrize(
    ("text", "watts_per_day"),
    [
        ("Rs (MJ m⁻² d⁻¹)", 11.574), ("rs_mj_m2", 11.574), ("SlrMJ_Tot", 11.574),
        ("kW-hr/m^2/day", 41.667), ("Wh/m2", 0.041667), ("J/cmÂ²", 0.11574),
        ("0.01 MJ/m2", 0.11574),
        ("cal/cm2/min", 697.33), ("Ly", 0.48426), ("SlrkW_Avg", 1000), ("SlrW_Avg", 1),
        ("W m**-2", 1), ("kJ/m²", 0.011574), ("Watts/sq. meter", 1),
        ("mW/cm2", 0), ("kJ/cm2", 0), ("kWh/kWp", 0), ("hourly", 0),
    ],
)  # fmt: skip
def test_unit_spellings(text, watts_per_day):
    unit = unit_in(text)
    assert (unit.in_watts(86400) if unit else 0) == pytest.approx(watts_per_day, rel=1e-4)


@pytest.mark.parametrize(
    "heading",
    [
        "Lat: -33.5, Lon: -70.25, Elev: 304.8 m",
        "Latitude 33°30'S Longitude 70°15'W Altitude 1000 ft",
        "Latitude,-33.5\nLongitude,289.75\nElevation (m),304.8",
        "Latitude: -33,5\nLongitude (deg W): 70,25\nElevation: 304,8",
        "site,lat,lon,elev\nX,-33.5,-70.25,304.8",
    ],
)
def test_location_in_the_heading(load, heading):
    assert load(f"{heading}\n{CLEAN}").location == Location(-33.5, -70.25, 304.8)


@pytest.mark.parametrize(
    ("text", "parameter", "cure", "first_date", "first_value"),
    [
        ("date,ghi\n01/02/2021,100\n02/02/2021,90", "STATION_DATE_ORDER",
         {"date_order": DateOrder.MONTH_FIRST}, "2021-01-02", 100),
        ("date,ghi\n21-03-12,100\n21-03-13,90", "STATION_DATE_ORDER",
         {"date_order": DateOrder.YEAR_FIRST}, "2021-03-12", 100),
        ("date,ghi,global_2\n2021-03-12,100,90", "STATION_COLUMN",
         {"column": "GHI"}, "2021-03-12", 100),
        ("date,Rn (W/m2),wind\n2021-03-12,100,2", "STATION_COLUMN",
         {"column": "rn"}, "2021-03-12", 100),
        ("date,ghi\n2021-03-12,8.64", "STATION_UNITS",
         {"units": StationUnit.MEGAJOULES}, "2021-03-12", 100),
        ("date,solar\n2021-03-12,100", "STATION_UNITS",
         {"units": StationUnit.WATTS}, "2021-03-12", 100),
        ("date;global (J/cm2)\n2021-03-12;1.728\n2021-03-13;987", "STATION_DECIMAL_MARK",
         {"decimal_mark": DecimalMark.COMMA}, "2021-03-12", 200),
        ('date,global (J/cm2)\n2021-03-12,"1,728"', "STATION_DECIMAL_MARK",
         {"decimal_mark": DecimalMark.POINT}, "2021-03-12", 200),
        ("station,date,ghi\nA,2021-03-11,90\nB,2021-03-12,100", "STATION_ID",
         {"station_id": "b"}, "2021-03-12", 100),
        ("n,ghi\n44267,100\n44268,90", "STATION_DATE_COLUMN",
         {"date_column": "n"}, "2021-03-12", 100),
    ],
)  # fmt: skip
def test_doubt_names_the_parameter_that_ends_it(
    load, text, parameter, cure, first_date, first_value
):
    with pytest.raises(InputError, match=parameter):
        load(text)
    record = load(text, **cure)
    assert (str(record.dates[0]), record.global_[0, 0]) == (first_date, pytest.approx(first_value))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no table"),
        ("date,ghi\n", "no table"),
        (bytes(range(256)) * 9, "no table"),
        (b"PK\x03\x04 cut short", "cannot be read"),
        ("date,ghi\n2021-03-12,-999\n", "no measurement"),
        ("date,ghi\n2021-03-12,110,5\n", "3 cells under 2"),
        ("date t ghi wind\n2021-03-12 3 110 2\n2021-03-13 120 2\n", "3 cells under 4"),
        ("date,ghi,t\n2021-03-12,110,5\ndate,t,ghi\n2021-03-13,5,120\n", "second header"),
        ("date,ghi\n2021-03-12,110\n2021-03-12,120\n", "more than once"),
        ("date,lat,lon,ghi\n2021-03-12,40,5,110\n2021-03-13,45,5,120\n", "several places"),
        ("date,ghi\n2021-03-12,110\n2201-03-13,120\n", "jumps from 2021-03-12 to 2201"),
        ("month,day,ghi\n3,12,110\n3,13,120\n", "full dates"),
    ],
)
def test_refusals(load, content, cause):
    with pytest.raises(InputError, match=cause):
        load(content)


def test_a_missing_file(load, tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        load(tmp_path / "absent.csv")


def test_the_size_limit(load, monkeypatch):
    assert limits.MAX_ROWS > 10 * 366 * 1440
    monkeypatch.setattr(limits, "MAX_ROWS", 2)
    for source in (CLEAN, Table("layer", ["date", "ghi"], [["2021-03-12", "100"]] * 3)):
        with pytest.raises(InputError, match="beyond the limit"):
            load(source)


def test_cancelling():
    def cancel():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        read_station(Table("layer", ["date", "ghi"], [["2021-03-12", "100"]]), check_cancel=cancel)
