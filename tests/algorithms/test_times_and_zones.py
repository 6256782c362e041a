"""Clocks, hourly results and polygons, as QGIS runs and shows them."""

import csv
from pathlib import Path

import numpy as np
import pytest

from support.rasters import read_raster, write_raster

FIELDS = "MultiPolygon?crs=EPSG:4326&field=name:string&field=area:double&field=fid:integer"
BOW_TIE = "MULTIPOLYGON(((9 47, 9.004 47.003, 9.004 47, 9 47.003, 9 47)))"
SQUARE = "MULTIPOLYGON(((8.995 46.997, 8.999 46.997, 8.999 47, 8.995 47, 8.995 46.997)))"
HOURS = {"DATE": "2023-10-29", "INTERVAL": 3, "TIME_ZONE": "Europe/Zurich"}


@pytest.fixture
def fields(layer):
    return layer(
        FIELDS, (BOW_TIE, ["tie", 1.5, 7]), (SQUARE, ["square", 2.5, 7]), (None, ["none", 0, 8])
    )


@pytest.fixture
def load(run):
    """Runs as the Toolbox does, which stops at an invalid geometry, and returns the layer."""
    import processing
    from qgis.core import QgsFeatureRequest, QgsProject

    def call(algorithm, **parameters):
        context = processing.tools.dataobjects.createContext()
        context.setInvalidGeometryCheck(
            QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid
        )
        before = set(QgsProject.instance().mapLayers())
        processing.runAndLoadResults(f"sloperad:{algorithm}", parameters, context=context)
        (new,) = set(QgsProject.instance().mapLayers()) - before
        return QgsProject.instance().mapLayer(new)

    return call


def instant(run, tmp_path, place, **parameters):
    dem = write_raster(
        tmp_path / "flat.tif", np.zeros((3, 3)), latitude=place[0], longitude=place[1]
    )
    from osgeo import gdal

    found = run("instant", INPUT=str(dem), OUTPUT=str(tmp_path / "out.tif"), **parameters)
    return found, gdal.Open(found["OUTPUT"]).GetMetadata()["TIME"]


@pytest.mark.parametrize("clock", [{"UTC_OFFSET": 13}, {"TIME_ZONE": "Pacific/Apia"}])
def test_noon_in_samoa_is_on_the_date_given(run, tmp_path, clock):
    _, utc = instant(run, tmp_path, (-13.83, -171.77), DATE="2023-03-10", **clock)
    assert utc.startswith("2023-03-09T23:37")
    assert "far from" not in run.log


def test_a_clock_that_is_far_from_the_sun_gets_a_warning(run, tmp_path):
    given = {"DATE": "2023-06-21", "TIME": "15:00"}
    instant(run, tmp_path, (34.3, -118.2), **given)
    assert "far from the -8" in run.log
    _, utc = instant(run, tmp_path, (34.3, -118.2), TIME_ZONE="America/Los_Angeles", **given)
    assert utc == "2023-06-21T22:00:00Z"
    assert "far from" not in run.log


def test_times_that_summer_time_skips_or_repeats(run, tmp_path):
    from qgis.core import QgsProcessingException

    given = {"TIME": "02:30", "TIME_ZONE": "Europe/Oslo"}
    assert instant(run, tmp_path, (60, 10), DATE="2023-10-29", **given)[1].endswith("00:30:00Z")
    assert "twice" in run.log
    with pytest.raises(QgsProcessingException, match="skipped 2023-03-26 02:30"):
        instant(run, tmp_path, (60, 10), DATE="2023-03-26", **given)


def test_hourly_bands_play_in_the_temporal_controller(load, dem):
    map_ = load("clearsky", INPUT=dem, OUTPUT="TEMPORARY_OUTPUT", **HOURS)
    times = map_.temporalProperties()
    assert (map_.bandCount(), times.isActive()) == (25, True)
    assert "12:00–13:00" in map_.bandName(map_.renderer().band())
    by_band = hasattr(times, "fixedRangePerBand")  # from QGIS 3.38
    span = times.fixedRangePerBand()[4] if by_band else times.fixedTemporalRange()
    found = [time.toUTC().toString("dd hh") for time in (span.begin(), span.end())]
    assert found == (["29 01", "29 02"] if by_band else ["28 22", "29 23"])


@pytest.mark.parametrize(
    ("interval", "expected"), [(3, "2023-10-29T02:00:00+01:00"), (2, "2023-10-29")]
)
@pytest.mark.parametrize("algorithm", ["points", "zones"])
def test_rows_do_so_too(load, dem, layer, fields, algorithm, interval, expected):
    from qgis.core import QgsDateTimeRange, QgsFeatureRequest, QgsVectorLayerTemporalContext
    from qgis.PyQt.QtCore import QDateTime, Qt

    places = fields if algorithm == "zones" else layer("Point?crs=EPSG:4326", ("POINT(9 47)", []))
    given = {**HOURS, "END_DATE": "2023-10-30", "INTERVAL": interval}
    table = load(algorithm, INPUT=places, DEM=dem, OUTPUT="TEMPORARY_OUTPUT", **given)
    start = QDateTime.fromString("2023-10-29T01:00:00Z", Qt.DateFormat.ISODate)
    context = QgsVectorLayerTemporalContext()
    context.setLayer(table)
    frame = QgsDateTimeRange(start, start.addSecs(3600), True, False)
    request = QgsFeatureRequest()
    request.setFilterExpression(table.temporalProperties().createFilterString(context, frame))
    assert {row["date"] for row in table.getFeatures(request)} == {expected}
    assert not table.isSpatial()


@pytest.mark.parametrize("name", ["", "zones.gpkg", "zones.geojson", "zones.sqlite", "table"])
def test_one_interval_gives_the_polygons_in_colour(load, dem, fields, tmp_path, name):
    from qgis.core import QgsRenderContext, QgsVectorLayer

    output = str(tmp_path / name) if name else "TEMPORARY_OUTPUT"
    if name == "table":
        output = f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"fields\" (geom)"
    found = load("zones", INPUT=fields, DEM=dem, DATE="2023-12-21", UNITS=2, OUTPUT=output)
    assert found.name() == "Global radiation, 2023-12-21 (kWh/m²)"
    for layer in [found, QgsVectorLayer(output)] if "." in name else [found]:
        tie, square, none = layer.getFeatures()
        assert (tie["name"], tie["zone_area"], tie["zone_fid"]) == ("tie", 1.5, 7)
        assert square.geometry().area() == pytest.approx(0.004 * 0.003)
        assert square["area"] == pytest.approx(304.2 * 333.5, rel=1e-3)
        assert tie["area"] == pytest.approx(square["area"] / 2, rel=1e-3)
        assert tie["energy"] == pytest.approx(tie["global"] * tie["slope_area"], rel=1e-5)
        assert none["covered_percent"] == 0
        renderer, context = layer.renderer(), QgsRenderContext()
        renderer.startRender(context, layer.fields())
        assert (
            len({renderer.symbolForFeature(f, context).color().name() for f in (tie, square)}) == 2
        )
        renderer.stopRender(context)


def test_polygons_to_a_spreadsheet_in_photosynthetic_light(run, flat, layer, tmp_path):
    around = layer("Polygon?crs=EPSG:4326", ("POLYGON((8 46, 10 46, 9 48, 8 46))", []))
    given = {"DATE": "2023-06-21", "MEASURED": 20, "MEASURED_UNITS": 1, "UNITS": 3}
    path = run("zones", INPUT=around, DEM=flat, OUTPUT=str(tmp_path / "z.csv"), **given)["OUTPUT"]
    (row,) = csv.DictReader(Path(path).read_text(encoding="utf-8").splitlines())
    assert (float(row["global"]), row["unit"]) == (pytest.approx(20 * 2.06, rel=1e-4), "mol/m²")
    assert float(row["energy"]) == pytest.approx(20 / 3.6 * 270**2, rel=1e-4)
    assert "only a part of their area: 1" in run.log
    assert not (tmp_path / "z.qml").exists()
    map_ = run("translate", INPUT=flat, OUTPUT=str(tmp_path / "par.tif"), **given)["OUTPUT"]
    assert read_raster(map_) == pytest.approx(20 * 2.06, rel=1e-4)


def box(left, bottom, right, top):
    corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
    return "POLYGON((" + ",".join(f"{x} {y}" for x, y in corners) + "))"


@pytest.mark.parametrize(
    ("grid", "crs", "shapes", "areas"),
    [
        (  # at 46.95 N 9 E: beside a long parallel, on the far side of the Earth, and all of it
            (32632, 500000, 5200000, 100),
            4326,
            [(3, 40, 15, 46.9), (3, 46.9, 15, 50), (-175, -5, -165, 5), (-180, -90, 180, 90)],
            [0, 16e4, 0, 16e4],
        ),
        (
            (32632, 500000, 5200000, 100),
            3857,
            [(-19.4e6, -5e5, -18.3e6, 5e5), (0, 0, 2e6, 9e6)],
            [0, 16e4],
        ),
        ((4326, 179.98, 0.02, 0.01), 3832, [(3339000, 0, 3340000, 1000)], [1e6]),
        ((3031, -200, 200, 100), 4326, [(-180, -90, 180, -89)], [16e4 / 0.97277**2]),
    ],
)
def test_polygons_keep_their_place_in_another_crs(run, layer, tmp_path, grid, crs, shapes, areas):
    code, left, top, cell = grid
    transform = (left, cell, 0, top, 0, -cell)
    dem = write_raster(
        tmp_path / "dem.tif", np.zeros((4, 4)), crs=f"EPSG:{code}", transform=transform
    )
    zones = layer(f"Polygon?crs=EPSG:{crs}", *((box(*shape), []) for shape in shapes))
    table = run("zones", INPUT=zones, DEM=str(dem), DATE="2023-12-21", OUTPUT="TEMPORARY_OUTPUT")
    assert [row["area"] for row in table["OUTPUT"].getFeatures()] == pytest.approx(areas, rel=2e-3)


@pytest.mark.parametrize("name", ["zones.gpkg", "zones.sqlite"])
def test_fields_that_are_named_like_a_geometry(load, dem, layer, tmp_path, name):
    zones = layer(
        "MultiPolygon?crs=EPSG:4326&field=geom:string&field=Geometry:string", (SQUARE, ["a", "b"])
    )
    found = load("zones", INPUT=zones, DEM=dem, DATE="2023-12-21", OUTPUT=str(tmp_path / name))
    (row,) = found.getFeatures()
    assert (row["zone_geom"], row["zone_Geometry"], row.hasGeometry()) == ("a", "b", True)


def test_more_rows_than_a_spreadsheet_holds_are_refused(run, layer, tmp_path):
    from qgis.core import QgsProcessingException

    points = layer("Point?crs=EPSG:4326", *[("POINT(9 47)", [])] * 120)
    year = {"DATE": "2023-01-01", "END_DATE": "2023-12-31", "INTERVAL": 3}
    with pytest.raises(QgsProcessingException, match="cannot hold 1051200 rows"):
        run("points", INPUT=points, OUTPUT=str(tmp_path / "hours.xlsx"), REPORT=None, **year)
