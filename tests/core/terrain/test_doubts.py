"""A DEM that is not what it seems gets one warning, and a sound one gets none."""

import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from slope_radiation.core import Dem, InputError, ZUnits, instant_map, sky_view_map
from support.rasters import ground_positions, hills, plane
from support.town import surface, town

EAST, NORTH = ground_positions((60, 60), 1.0)
HILLS = hills(30 * EAST, 30 * NORTH)
COAST = 3 * EAST + 5 * np.sin(NORTH / 5)


@pytest.fixture
def warnings(raster, daily, log):
    def of(heights, **options):
        daily(raster(heights, **options), only="sun_hours", shading=None, feedback=log)
        return log.warnings

    return of


@pytest.mark.parametrize(("slope", "aspect"), [(5, 180), (5, 125), (2, 90), (20, 200)])
def test_terraces(warnings, slope, aspect):
    (warning,) = warnings(plane(EAST, NORTH, slope, aspect).round(), cell=1.0)
    assert "rounded to 1 m" in warning and "smooth" in warning


@pytest.mark.parametrize("code", [0, -99, -8888])
@pytest.mark.parametrize("cell", [1.0, 30.0])
@pytest.mark.parametrize(
    "outside", [np.maximum(abs(EAST), abs(NORTH)) > 28, abs(EAST) + abs(NORTH) > 33, EAST > 20]
)
def test_an_undeclared_rim(warnings, code, cell, outside):
    heights = hills(cell * EAST, cell * NORTH)
    (warning,) = warnings(np.where(outside, code, heights), cell=cell)
    assert f"rim of {code}," in warning and "NoData" in warning


def test_sea_floor(warnings):
    (warning,) = warnings(COAST)
    assert "sea floor" in warning and "to 0" in warning


@pytest.mark.parametrize(
    ("heights", "cell"),
    [
        (HILLS.round(), 30.0),
        (np.maximum(COAST, 0), 30.0),
        (HILLS / 200 - 8, 30.0),  # a polder
        (HILLS / 10 - 400, 30.0),  # by the Dead Sea
        (plane(EAST, NORTH, 5, 180).round(2), 1.0),
        (surface(town(1, 150), *ground_positions((150, 150), 1.0))[0], 1.0),
        (40.0 * (np.maximum(abs(EAST), abs(NORTH)) < 10), 1.0),  # a tower block on level ground
    ],
)
def test_sound_surfaces_raise_no_doubt(warnings, heights, cell):
    assert warnings(heights, cell=cell) == []


def test_a_warp_that_converted_the_heights_and_kept_their_unit(raster, daily, tmp_path, log):
    feet = plane(*ground_positions((21, 21), 100.0), 10, 0, 7000)
    source = raster(feet, crs="EPSG:6529+6360", transform=(1.72e6, 100, 0, 1.71e6, 0, -100))
    warped = gdal.Warp(
        str(tmp_path / "warped.tif"),
        str(source),
        dstSRS="EPSG:32613+5703",
        resampleAlg="bilinear",
        dstNodata=-9999,
    )
    warped.GetRasterBand(1).SetUnitType("US survey foot")  # as some versions of GDAL leave it
    del warped
    found = daily(tmp_path / "warped.tif", only="global", shading=None, feedback=log)
    truth = daily(source, only="global", shading=None)
    assert_allclose(np.nanmedian(found), truth.mean(), rtol=0.005)
    assert len(log.warnings) == 1 and "Z_UNITS" in log.warnings[0]
    assert "metre, from the vertical CRS" in " ".join(log.notes)


def test_the_log_names_the_height_unit_and_its_source(raster, daily, log):
    dem = raster(HILLS)
    for source in (dem, Dem(dem, z_units=ZUnits.FEET)):
        daily(source, only="sun_hours", shading=None, feedback=log)
    first, second = (note for note in log.notes if ", from " in note)
    assert "metre, from the horizontal unit" in first and "ft, from Z_UNITS" in second


@pytest.mark.parametrize("name", ["sky_view", "shadow", "cos_incidence"])
def test_a_result_is_refused_as_a_dem(hilly, daily, tmp_path, name):
    outputs = {name: tmp_path / "result.tif"}
    if name == "sky_view":
        sky_view_map(hilly(), outputs)
    else:
        instant_map(hilly(), outputs, datetime.datetime.fromisoformat("2023-06-21T09:00+00:00"))
    with pytest.raises(InputError, match="result of this plugin"):
        daily(outputs[name])
