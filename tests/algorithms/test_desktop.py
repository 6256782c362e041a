"""What a desktop has and the command line lacks: geometry checks, a locale, and a browser."""

import os
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from slope_radiation.core.results.reports.axes import Axis
from slope_radiation.core.results.reports.chart import RED, Chart
from slope_radiation.core.results.reports.page import page
from support.rasters import ground_positions, local_crs, read_raster

DAY = "2023-06-21"
EAST, NORTH = ground_positions((41, 51))
SQUARE = (abs(EAST) < 305) & (abs(NORTH) < 305)
#: Invalid polygons, and the cells that a user means by them.
INVALID = {
    "bow tie": (
        "MULTIPOLYGON(((-305 -200, 305 200, 305 -200, -305 200, -305 -200)))",
        SQUARE & (abs(NORTH) <= abs(EAST) * 200 / 305) & (EAST != 0),
    ),
    "spike": (
        "MULTIPOLYGON(((-305 -305, 305 -305, 305 0, 700 0, 305 0, 305 305, -305 305, -305 -305)))",
        SQUARE,
    ),
    "overlapping parts": (
        "MULTIPOLYGON(((-305 -305, 100 -305, 100 305, -305 305, -305 -305)),"
        "((-100 -305, 305 -305, 305 305, -100 305, -100 -305)))",
        SQUARE,
    ),
}


@pytest.mark.parametrize("setting", ["GeometryAbortOnInvalid", "GeometrySkipInvalid"])
@pytest.mark.parametrize("fault", INVALID)
def test_an_invalid_mask_is_repaired_whatever_the_toolbox_is_set_to(layer, dem, fault, setting):
    import processing
    from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsProcessingContext

    wkt, inside = INVALID[fault]
    mask = layer("MultiPolygon", (wkt, []))
    mask.setCrs(QgsCoordinateReferenceSystem.fromProj(local_crs(47, 9)))
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(getattr(QgsFeatureRequest.InvalidGeometryCheck, setting))
    given = {"INPUT": dem, "DATE": DAY, "MASK": mask, "OUTPUT": "TEMPORARY_OUTPUT"}
    results = processing.run("sloperad:clearsky", given, context=context)
    found = np.isfinite(read_raster(results["OUTPUT"]))
    rows, columns = np.nonzero(inside)
    expected = inside[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    middle = found.shape[1] // 2  # the knot of the bow tie lies on a cell's centre
    found = found[found.any(axis=1)]
    assert_array_equal(np.delete(found, middle, 1), np.delete(expected, middle, 1))


def test_a_table_with_invalid_geometry_keeps_its_rows(layer):
    import processing
    from qgis.core import QgsFeatureRequest, QgsProcessingContext

    wkt = INVALID["bow tie"][0]
    table = layer(
        "MultiPolygon?crs=EPSG:32632&field=date:string&field=ghi (W/m2):double",
        (wkt, ["2023-06-20", 100.0]),
        (None, ["2023-06-21", 200.0]),
        (None, ["2023-06-22", 300.0]),
    )
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometrySkipInvalid)
    given = {"STATION_TABLE": table, "OUTPUT": "TEMPORARY_OUTPUT"}
    assert processing.run("sloperad:readstation", given, context=context)["DAYS"] == 3


IN_A_LOCALE = """
import os, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QDate, QDateTime, QLocale, QTime
from slope_radiation.algorithms.instant import Instant
application = QgsApplication([], False)
application.initQgis()
assert QLocale.system().toString(2) != "2"
day, time = QDate(2023, 6, 21), QTime(9, 30)
for given in ((day, time), (QDateTime(day, time),) * 2):
    parameters = dict(zip(("INPUT", "OUTPUT", "DATE", "TIME"), (*sys.argv[1:], *given)))
    run = Instant().create().run
    results, _ = run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    print(results["SUN_AZIMUTH"], flush=True)
os._exit(0)
"""


@pytest.mark.parametrize("locale", ["ar_EG", "fa_IR", "bn_BD"])
def test_the_dialogs_dates_and_times_in_a_locale_with_its_own_digits(run, flat, tmp_path, locale):
    """Qt reads the system's locale once, so this takes a process of its own."""
    done = subprocess.run(
        [sys.executable, "-B", "-c", IN_A_LOCALE, flat, tmp_path / "map.tif"],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "LC_ALL": f"{locale}.UTF-8"},
        capture_output=True,
        text=True,
    )
    azimuth = run("instant", INPUT=flat, DATE=DAY, TIME="09:30")["SUN_AZIMUTH"]
    assert done.stdout.split() == [str(azimuth)] * 2, done.stderr


def test_dates_and_times_typed_in_other_digits(run, flat):
    arabic = run("instant", INPUT=flat, DATE="٢٠٢٣-٠٦-٢١", TIME="٠٩:٣٠")
    western = run("instant", INPUT=flat, DATE=DAY, TIME="09:30")
    assert arabic["SUN_AZIMUTH"] == western["SUN_AZIMUTH"]


def test_qt_draws_the_dots_of_a_chart(qgis_app):
    """In QtWebKit where QGIS has it, and otherwise in Qt's own renderer of SVG."""
    from qgis.PyQt.QtCore import QSize
    from qgis.PyQt.QtGui import QImage, QPainter
    from qgis.PyQt.QtSvg import QSvgRenderer

    def red_pixels(count):
        axis = Axis(0, 10, [])
        chart = Chart("", axis, axis)
        chart.dots(range(1, count + 1), range(1, count + 1), RED)
        figure = chart.figure()
        image = QImage(700, 600, QImage.Format.Format_RGBA8888)
        image.fill(0xFFFFFFFF)
        painter = QPainter(image)
        try:
            from qgis.PyQt.QtWebKitWidgets import QWebPage
        except ImportError:
            plot = figure[figure.rindex("<svg") : figure.index("</svg>") + len("</svg>")]
            QSvgRenderer(plot.encode()).render(painter)
        else:
            browser = QWebPage()
            browser.setViewportSize(QSize(700, 600))
            browser.mainFrame().setHtml(page("", [figure]))
            browser.mainFrame().render(painter)
        painter.end()
        pixels = np.frombuffer(image.constBits().asstring(700 * 600 * 4), np.uint8).reshape(-1, 4)
        return int((pixels[:, 0].astype(int) - pixels[:, 2] > 100).sum())

    assert red_pixels(0) == 0
    assert red_pixels(9) > 9 * 20  # a dot six pixels wide covers 28


def test_a_masks_long_sides_bend_as_a_zones_do(run, layer, dem):
    """Its northern side is the parallel through the DEM's middle, whose ends are 700 km away."""
    wkt = "POLYGON((0 40, 18 40, 18 47.0001, 0 47.0001, 0 40))"
    mask = layer("Polygon?crs=EPSG:4326", (wkt, []))
    results = run("clearsky", INPUT=dem, DATE=DAY, MASK=mask, OUTPUT="TEMPORARY_OUTPUT")
    assert np.isfinite(read_raster(results["OUTPUT"])).sum() == 21 * 51


@pytest.mark.parametrize(
    ("wkt", "message"),
    [("POLYGON((-172 -48, -170 -48, -170 -46, -172 -48))", "outside"), (None, "no polygons")],
)
def test_a_mask_that_misses_the_dem(run, layer, dem, wkt, message):
    from qgis.core import QgsProcessingException

    mask = layer("Polygon?crs=EPSG:4326", (wkt, []))
    with pytest.raises(QgsProcessingException, match=message):
        run("clearsky", INPUT=dem, DATE=DAY, MASK=mask, OUTPUT="TEMPORARY_OUTPUT")
