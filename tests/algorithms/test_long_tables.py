"""Rows in blocks make the table that QGIS would have written feature by feature."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest

from slope_radiation.core import Feedback
from slope_radiation.core.files.writing import row_blocks
from slope_radiation.core.files.writing.row_blocks import RowBlocks

YEAR = {"DATE": "2023-01-01", "END_DATE": "2023-12-31"}


@pytest.fixture
def points(layer):
    return lambda count: layer(
        "Point?crs=EPSG:4326", *((f"POINT(9 {n / 20})", []) for n in range(count))
    )


def contents(path):
    if path.suffix == ".csv":
        return path.read_bytes()
    with closing(sqlite3.connect(path)) as database:
        return sorted(line for line in database.iterdump() if '"gpkg_contents"' not in line)


@pytest.mark.parametrize("name", ["t.csv", "t-1.gpkg"])
@pytest.mark.parametrize("own_fields", [True, False])
def test_blocks_give_the_same_file_as_features(layer, tmp_path, monkeypatch, name, own_fields):
    from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QTime

    from slope_radiation.algorithms.plumbing.compat import field
    from slope_radiation.algorithms.plumbing.table_files import write_table_file

    monkeypatch.setattr(row_blocks, "_ROWS_AT_ONCE", 2)
    day, time = QDate(2020, 2, 29), QTime(9, 30)
    own = {
        "string": '=Łódź, "two"\r\nlines',
        "long": 2**60 + 1,
        "double": 1 / 3,
        "boolean": True,
        "date": day,
        "time": time,
        "datetime": QDateTime(day, time),
        "binary": QByteArray(b"\0\xff"),
    }
    own = own if own_fields else {}
    definition = "None?" + "&".join(f"field=a_{kind}:{kind}" for kind in own)
    source = layer(definition, (None, list(own.values())), (None, [None] * len(own)))
    heads = [feature.attributes() for feature in source.getFeatures()]
    dates, values = ["2023-01-01", "2023-01-02", "2023-01-03"], [1e-6, np.nan, 1234.567891]
    bodies = [
        [dates, np.array(values), "W/m²", 100 / 3],
        [dates, np.array([np.inf, 0, -2.0]), "W/m²", None],
    ]
    plain = [[*heads[0], date, value, "W/m²", 100 / 3] for date, value in zip(dates, values)]
    plain += [[*heads[1], date, value, "W/m²", None] for date, value in zip(dates, bodies[1][1])]
    found = []
    for number, rows in enumerate((plain, RowBlocks(heads, iter(bodies)))):
        path = tmp_path / str(number) / name
        path.parent.mkdir()
        added = map(field, ("date", "value", "unit", "slope"), (str, float, str, float))
        write_table_file(path, [*source.fields(), *added], rows, Feedback())
        found.append(contents(path))
    assert found[1] == found[0]


@pytest.mark.parametrize("output", ["{}.gpkg", "{}.csv", "ogr:dbname='{}.gpkg' table=\"days\""])
def test_a_run_that_stops_among_its_rows_leaves_the_earlier_table(
    run, points, layer, tmp_path, output
):
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

    given = {**YEAR, "OUTPUT": output.format(tmp_path / "days")}
    table = run("points", INPUT=points(2), **given)["OUTPUT"]
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        processing.run("sloperad:points", {"INPUT": points(60), **given}, feedback=feedback)
    planes = [("POINT(9 47)", [slope]) for slope in [10] * 59 + [90]]
    given |= {"SLOPE_FIELD": "s", "ASPECT_FIELD": "s", "PER_HORIZONTAL_AREA": True}
    with pytest.raises(QgsProcessingException, match=r"^A vertical plane"):
        run("points", INPUT=layer("Point?crs=EPSG:4326&field=s:double", *planes), **given)
    assert QgsVectorLayer(table).featureCount() == 730
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
def test_a_disk_that_fills_among_the_rows_is_no_success(run, points, tmp_path, ending):
    from qgis.core import QgsProcessingException

    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="cannot be written"):
            run("points", INPUT=points(20), **YEAR, OUTPUT=str(tmp_path / f"days.{ending}"))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert not list(tmp_path.iterdir())


def test_more_horizon_files_than_can_be_open_at_once(run, points, tmp_path):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, limits[1]))
    try:
        run("points", INPUT=points(300), HORIZONS=str(tmp_path), OUTPUT="TEMPORARY_OUTPUT")
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, limits)
    assert {path.name for path in tmp_path.iterdir()} == {
        f"horizon_{n + 1}.txt" for n in range(300)
    }
