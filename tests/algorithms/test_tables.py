"""Station tables, series at points, and layers of stations."""

import csv
from pathlib import Path

import pytest

from slope_radiation.core import daily_radiation
from support.checkout import ROOT
from support.rasters import read_raster

POINT = "Point?crs=EPSG:4326"
DAY = "2023-06-21"


def column(table, name):
    return [feature[name] for feature in table.getFeatures()]


def rows(path):
    return list(csv.DictReader(Path(path).read_text(encoding="utf-8").splitlines()))


def test_a_missing_day_is_an_empty_row_and_the_table_reads_back(run, tmp_path):
    source = tmp_path / "raw.txt"
    source.write_text(
        "Datum;Globalstrahlung (MJ/m²)\n20.06.2023;8,64\n22.06.2023;17,28\n", "cp1252"
    )
    results = run("readstation", STATION=str(source), OUTPUT=str(tmp_path / "tidy.csv"))
    tidy = rows(results["OUTPUT"])
    assert [
        (row["date"], row["global"] and float(row["global"]), row["flags"]) for row in tidy
    ] == [
        ("2023-06-20", 100, ""),
        ("2023-06-21", "", "gap"),
        ("2023-06-22", 200, ""),
    ]
    assert (results["DAYS"], results["MISSING_DAYS"]) == (3, 1)
    again = run("readstation", STATION=results["OUTPUT"], OUTPUT=str(tmp_path / "again.csv"))
    assert rows(again["OUTPUT"]) == tidy


def test_estimated_days_are_counted_in_every_output(run, flat, layer, tmp_path):
    from osgeo import gdal
    from qgis.core import QgsProcessingException

    source = tmp_path / "sunshine.csv"
    source.write_text(
        "Lat: 47 Lon: 9\ndate,ghi (W/m2),sunshine\n2023-06-20,200,5\n2023-06-21,,8\n2023-06-22,,0\n"
    )
    given = {"STATION": str(source), "ESTIMATE": 1}
    results = run("translate", INPUT=flat, INTERVAL=2, **given)
    assert results["ESTIMATED_DAYS"] == 2
    raster = gdal.Open(results["OUTPUT"])
    bands = [raster.GetRasterBand(band).GetMetadataItem("ESTIMATED_DAYS") for band in (1, 2, 3)]
    assert bands == ["0", "1", "1"]
    given["OUTPUT"] = "TEMPORARY_OUTPUT"
    table = run("points", INPUT=layer(POINT, ("POINT(9 47)", [])), **given)["OUTPUT"]
    assert column(table, "estimated_days") == [0, 1, 1]
    results = run("readstation", **given)
    assert (results["ESTIMATED_DAYS"], results["MISSING_DAYS"]) == (2, 0)
    source.write_text("date,sunshine\n2023-06-20,5\n")
    with pytest.raises(QgsProcessingException, match="ESTIMATE"):
        run("translate", INPUT=flat, STATION=str(source))


def test_gaps_are_filled_and_counted_or_stop_the_run(run, flat, tmp_path):
    from qgis.core import QgsProcessingException

    source = tmp_path / "gap.csv"
    source.write_text("date,ghi (W/m2)\n2023-06-20,200\n2023-06-21,-999\n2023-06-22,200\n")
    results = run("translate", INPUT=flat, STATION=str(source))
    assert results["FILLED_PERCENT"] == pytest.approx(33.3, abs=0.1)
    assert read_raster(results["OUTPUT"]) == pytest.approx(200, abs=0.1)
    with pytest.raises(QgsProcessingException, match="2023-06-21"):
        run("translate", INPUT=flat, STATION=str(source), GAPS=1)


def test_a_table_that_is_loaded_in_qgis(run, layer):
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import QDate

    days = [
        (None, [QDate(2023, 6, day), watts])
        for day, watts in ((20, 150.5), (21, None), (22, 250.0))
    ]
    table = layer("None?field=day:date&field=ghi:double", *days)
    QgsProject.instance().addMapLayer(table)
    for given in ({"STATION_TABLE": table}, {"STATION": table}, {"STATION": table.id()}):
        found = column(run("readstation", **given, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"], "global")
        assert found[::2] == [150.5, 250]
        assert not found[1]


def test_planes_from_fields_in_any_crs(run, layer):
    definition = "Point?crs=EPSG:3857&field=slope:double&field=aspect:int&field=z:string"
    points = layer(definition, ("POINT(1001875.417 5942074.072)", [90.0, 270, "2000"]))
    fields = {"SLOPE_FIELD": "slope", "ASPECT_FIELD": "aspect", "ELEVATION_FIELD": "z"}
    table = run("points", INPUT=points, DATE=DAY, **fields, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    (row,) = table.getFeatures()
    assert row["global"] == pytest.approx(daily_radiation(47, DAY, 90, 270, 2000).global_)
    assert (row["date"], row["slope"], row["sunrise"]) == (DAY, 90, pytest.approx(12))


def test_a_point_agrees_with_its_cell(run, layer, dem, station):
    points = layer(POINT, ("POINT(9 47)", []), ("POINT(20 20)", []))
    table = run("points", INPUT=points, DEM=dem, STATION=station, OUTPUT="TEMPORARY_OUTPUT")[
        "OUTPUT"
    ]
    assert "get empty rows: 1." in run.log
    cells = read_raster(run("translate", INPUT=dem, STATION=station, INTERVAL=2)["OUTPUT"])
    assert column(table, "global")[:3] == pytest.approx(cells[:, 20, 25], rel=1e-4)
    assert not any(column(table, "global")[3:])


@pytest.mark.parametrize("ending", ["csv", "gpkg", "xlsx"])
def test_users_text_stays_text_and_their_fields_are_kept(run, layer, station, tmp_path, ending):
    from qgis.core import QgsVectorLayer

    name = '=HYPERLINK("x")<script>'
    definition = f"{POINT}&field=fid:int&field=name:string&field=Date:string"
    points = layer(definition, ("POINT(9 47)", [1, name, "planted"]))
    outputs = {"OUTPUT": str(tmp_path / f"out.{ending}"), "REPORT": str(tmp_path / "report.html")}
    results = run("points", INPUT=points, STATION=station, **outputs)
    table = QgsVectorLayer(results["OUTPUT"])
    assert column(table, "name") == [f"'{name}" if ending == "csv" else name] * 3
    assert column(table, "point_Date") == ["planted"] * 3
    assert [float(value) for value in column(table, "global")] == pytest.approx([100, 200, 300])
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page
    assert "<script" not in page


@pytest.mark.parametrize("way", ["files", "ids", "own rows"])
def test_several_stations_meet_halfway(run, layer, tmp_path, way):
    places = {"west": ("POINT(8.9 47)", 100.0), "east": ("POINT(9.1 47)", 300.0)}
    if way == "own rows":
        definition = f"{POINT}&field=date:string&field=ghi:double"
        given = {"STATIONS": layer(definition, *((at, [DAY, w]) for at, w in places.values()))}
    else:
        features = [(at, [name, str(tmp_path / f"{name}.csv")]) for name, (at, _) in places.items()]
        given = {"STATIONS": layer(f"{POINT}&field=id:string&field=file:string", *features)}
        lines = [f"{name},{DAY},{watts}\n" for name, (_, watts) in places.items()]
        for name, text in (("west", lines[0]), ("east", lines[1]), ("both", "".join(lines))):
            (tmp_path / f"{name}.csv").write_text("station,date,ghi (W/m2)\n" + text)
        joined = {"STATIONS_ID_FIELD": "id", "STATION": str(tmp_path / "both.csv")}
        given |= joined if way == "ids" else {"STATIONS_FILE_FIELD": "file"}
    points = layer(POINT, *((f"POINT({x} 47)", []) for x in (8.9, 9, 9.1)))
    table = run("points", INPUT=points, **given, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert column(table, "global") == pytest.approx([100, 200, 300], rel=1e-4)


@pytest.mark.parametrize("time", ["2023-03-{day} {hour:02}:30:00", "2023-03-{day};{hour:02}30"])
def test_a_text_layer_keeps_its_times_its_decimal_mark_and_its_filter(run, tmp_path, time):
    from qgis.core import QgsVectorLayer

    path = tmp_path / "hours.csv"
    lines = [
        f"{time.format(day=day, hour=hour)};{'240,6' if 10 <= hour < 14 else 0};{day}"
        for day in (25, 26, 27)
        for hour in range(24)
    ]
    header = "date;time" if ";" in time else "time"
    path.write_text("\n".join([f"{header};ghi (W/m2);batch", *lines]))
    uri = f"{path.as_uri()}?delimiter=;&decimalPoint=,&detectTypes=yes&geomType=none"
    table = QgsVectorLayer(uri, "hours", "delimitedtext")
    assert table.setSubsetString("batch > 25")
    days = run("readstation", STATION_TABLE=table, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert column(days, "date") == ["2023-03-26", "2023-03-27"]
    assert column(days, "global") == pytest.approx([240.6 * 4 / 24] * 2)


def test_calibration_takes_humidity_by_month(run):
    given = {"STATION": str(ROOT / "examples/synthetic_station.csv"), "OUTPUT": "TEMPORARY_OUTPUT"}
    results = run("calibrate", **given, VAPOR_PRESSURE_MONTHLY="1.5 " * 12)
    assert results["VAPOR_PRESSURE"] == pytest.approx(1.5)
