"""Maps in the formats that other programs read, checked with readers that are not GDAL's."""

import datetime
import os
import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal, osr
from osgeo_utils.samples.validate_cloud_optimized_geotiff import validate

from slope_radiation.core import (
    Dem,
    InputError,
    Interval,
    Period,
    Shading,
    Units,
    ZUnits,
    instant_map,
    radiation_map,
    sky_view_map,
)
from slope_radiation.core.base.messages import SILENT
from slope_radiation.core.files.gdal_tools import Window
from slope_radiation.core.files.overlay import Frame
from slope_radiation.core.files.writing.layout import BandLabel, Block, Layout
from slope_radiation.core.files.writing.map_writer import MapWriter
from support.rasters import (
    cell_position,
    ground_positions,
    hills,
    read_raster,
    spatial_reference,
    write_raster,
)

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # of numpy's binary layout
    pytest.importorskip("netCDF4")
    xarray = pytest.importorskip("xarray")
    suites = pytest.importorskip("compliance_checker.suite")
    # In a virtual environment, Debian 13's pyproj does not find the system's database.
    pytest.importorskip("pyproj").datadir.set_data_dir(os.pathsep.join(osr.GetPROJSearchPaths()))

DAY = "2023-06-21"
MONTHS = Period("2023-01-20", "2023-03-31", Interval.MONTH)
UTM = {"crs": "EPSG:32632", "transform": (500e3, 30, 0, 5200e3, 0, -30)}
HEIGHTS = hills(*ground_positions((6, 8)))
HEIGHTS[1, 2] = np.nan


@pytest.fixture
def dem(raster):
    return raster(HEIGHTS, nodata=-9999, **UTM)


def objections(path):
    """Everything that IOOS's checker requires or recommends, and misses."""
    suite = suites.CheckSuite()
    if not suite.checkers:
        suite.load_all_available_checkers()
    with suite.load_dataset(str(path)) as dataset:
        results, errors = suite.run_all(dataset, ["cf:1.8"], skip_checks=[])["cf:1.8"]
    assert results
    failed = [one for one in results if one.value[0] < one.value[1]]
    return [*errors.values(), *(message for one in failed for message in one.msgs)]


def decoded(path):
    assert objections(path) == []
    return xarray.load_dataset(path)


def assert_same_place(path, other):
    one, two = gdal.Open(str(path)), gdal.Open(str(other))
    assert_allclose(one.GetGeoTransform(), two.GetGeoTransform(), rtol=1e-9)
    assert_allclose(cell_position(path, 0, 0), cell_position(other, 0, 0), atol=1e-8)


def moments(values):
    return np.datetime_as_string(np.asarray(values), "m").tolist()


def test_a_series_as_netcdf(dem, tmp_path, daily):
    path = tmp_path / "map.nc"
    radiation_map(dem, path, MONTHS)
    found, expected = decoded(path), daily(dem, MONTHS, only="global")
    values = found.global_radiation
    assert_array_equal(values, expected)
    assert_array_equal(read_raster(path), expected)
    assert values.dims == ("time", "y", "x") and np.isnan(values[:, 1, 2]).all()
    assert (float(found.x[0]), float(found.y[0])) == (500015, 5199985)
    assert moments(found.time_bounds[0]) == ["2023-01-20T00:00", "2023-02-01T00:00"]
    assert moments(found.time_bounds[2]) == ["2023-03-01T00:00", "2023-04-01T00:00"]
    assert found.day_count.values.tolist() == [12, 28, 31]
    assert values.standard_name == "surface_downwelling_shortwave_flux_in_air"
    assert (values.units, values.cell_methods) == ("W m-2", "time: mean")
    assert found.SKY == "clear" and float(found.MAXIMUM) == pytest.approx(np.nanmax(expected))
    with pytest.raises(InputError, match="is a result of this plugin"):
        radiation_map(path, tmp_path / "again.tif", DAY)


def test_only_true_standard_names(dem, tmp_path):
    paths = {name: tmp_path / f"{name}.nc" for name in ("global", "beam", "sun_hours")}
    radiation_map(dem, paths, DAY, units=Units.KILOWATT_HOURS)
    total = decoded(paths["global"]).Band1
    assert total.standard_name.startswith("integral_wrt_time_of_surface_downwelling")
    assert (total.units, total.cell_methods) == ("kW h m-2", "time: sum")
    assert "standard_name" not in decoded(paths["beam"]).Band1.attrs
    hours = decoded(paths["sun_hours"]).Band1
    assert "standard_name" not in hours.attrs and 12 < hours.max() < 16
    radiation_map(dem, paths["global"], Period("2023-06-01", "2023-06-02", start_hour=9))
    part = decoded(paths["global"]).Band1
    assert "standard_name" not in part.attrs and "9-24 in solar time" in part.cell_methods


def test_instants_and_horizons_as_netcdf(dem, tmp_path):
    paths = {name: tmp_path / f"{name}.nc" for name in ("shadow", "sky_view", "horizon")}
    moment = datetime.datetime.fromisoformat("2023-06-21T01:30+14:00")
    instant_map(dem, {"shadow": paths.pop("shadow")}, moment)
    found = decoded(tmp_path / "shadow.nc")
    assert moments(found.time) == ["2023-06-20T11:30"]
    assert found.Band1.cell_methods == "time: point"
    sky_view_map(dem, paths, shading=Shading(8))
    assert decoded(paths["sky_view"]).Band1.dims == ("y", "x")
    assert decoded(paths["horizon"]).azimuth.values.tolist() == list(range(0, 360, 45))
    assert read_raster(paths["horizon"]).shape == (8, 6, 8)


def numbered_bands(path, unit, statistic, bands):
    """A map whose nth band is n everywhere."""
    layout = Layout("global", unit, [BandLabel("", b) for b in bands], {"STATISTIC": statistic})
    window, crs = Window(0, 0, 2, 3), spatial_reference(UTM["crs"]).ExportToWkt()
    writer = MapWriter(path, path, layout, window, Frame(UTM["transform"], crs, 2, 3), (16, 16))
    for number in reversed(range(len(bands))):
        writer.write(window, number, Block.of(np.full((2, 3), number, np.float32)))
    writer.finish(SILENT)
    assert read_raster(path)[:, 0, 0].tolist() == list(range(len(bands)))
    return decoded(path)


def test_hours_across_the_end_of_summer_time(tmp_path):
    edges = [f"2023-10-29T{time}" for time in ("02:00+02:00", "02:00+01:00", "03:00+01:00")]
    day = {"START_DATE": "2023-10-29", "END_DATE": "2023-10-29", "DAYS": "1"}
    bands = [{**day, "START_TIME": a, "END_TIME": b} for a, b in zip(edges, edges[1:])]
    found = numbered_bands(tmp_path / "map.nc", "mol/m²", "total", bands)
    assert moments(found.time) == ["2023-10-29T00:30", "2023-10-29T01:30"]
    assert moments(found.time_bounds[1]) == ["2023-10-29T01:00", "2023-10-29T02:00"]
    assert found.global_radiation.units == "mol m-2"
    assert found.global_radiation.long_name == "photosynthetic photons in global radiation"
    assert "standard_name" not in found.global_radiation.attrs


def test_months_over_years_that_begin_in_summer(tmp_path):
    spans = {1: ("2002-01-01", "2004-01-31"), 7: ("2001-07-01", "2003-07-31")}
    bands = [
        {"START_DATE": first, "END_DATE": last, "DAYS": "93", "YEARS": "3", "MONTH": str(month)}
        for month, (first, last) in spans.items()
    ]
    found = numbered_bands(tmp_path / "map.nc", "MJ/m²", "total", bands)
    assert moments(found.time) == ["2002-01-15T00:00", "2002-07-15T00:00"]
    assert moments(found[found.time.climatology][1]) == ["2001-07-01T00:00", "2003-08-01T00:00"]
    assert found.global_radiation.cell_methods == "time: sum within years time: mean over years"


#: A CRS, a place in it, and whether CF can state it.
PLACES = [
    (4326, 47, 9, True),
    (2229, 34, -118, True),  # US feet
    (27700, 52, -1, True),
    (5070, 40, -100, True),
    (3035, 47, 9, True),
    (3413, 72, -40, True),
    (32761, -80, 30, True),
    (3395, 10, 20, True),
    (3857, 47, 9, False),
    (2056, 47, 9, False),
    (27572, 46, 3, False),  # grads from Paris
]


@pytest.mark.parametrize(("code", "latitude", "longitude", "named"), PLACES)
def test_grid_mappings(raster, tmp_path, code, latitude, longitude, named):
    pyproj, path = pytest.importorskip("pyproj"), tmp_path / "map.nc"
    to_grid = osr.CoordinateTransformation(*map(spatial_reference, ("EPSG:4326", f"EPSG:{code}")))
    x, y, _ = to_grid.TransformPoint(longitude, latitude)
    cell = 1e-3 if code == 4326 else 100
    dem = raster(HEIGHTS, crs=f"EPSG:{code}", transform=(x, cell, 0, y, 0, -cell))
    radiation_map(dem, path, DAY, shading=None)
    assert_same_place(path, dem)
    found = xarray.load_dataset(path)
    if not named:
        corner = found.lat[5, 7], found.lon[5, 7]
        assert_allclose(corner, cell_position(dem, 5, 7), atol=1e-8)
        assert all("grid_mapping_name" in text for text in objections(path))
        return
    # The checker takes the one attribute that Mercator needs for a list of its letters.
    assert [text for text in objections(path) if text[1:7] != " is a "] == []
    if code != 4326:  # the attributes alone, without the WKT, must place it
        metres = 1200 / 3937 if found.x.units == "US_survey_foot" else 1
        words = {key: v for key, v in found.crs.attrs.items() if "PROJCS" not in str(v)}
        words.update({key: words[key] * metres for key in ("false_easting", "false_northing")})
        ours = pyproj.Proj(pyproj.CRS.from_cf(words))(x * metres, y * metres, inverse=True)
        assert_allclose(ours, pyproj.Proj(code, preserve_units=True)(x, y, inverse=True), atol=1e-8)


@pytest.mark.parametrize("ending", [".nc", ".asc", ".sdat", ".cog.tif"])
@pytest.mark.parametrize("shape", [(6, 8), (6, 1), (1, 8), (1, 1)])
def test_values_and_place_are_those_of_the_geotiff(raster, tmp_path, daily, ending, shape):
    transform = (9.1, 1 / 3600, 0, 47.3, 0, -1 / 3600 * (1 + 1e-12))
    dem = raster(HEIGHTS[: shape[0], : shape[1]], crs="EPSG:4326", transform=transform)
    radiation_map(dem, tmp_path / f"map{ending}", DAY)
    # Once QGIS is loaded, GDAL reads text grids in double precision.
    assert_array_equal(
        np.float32(read_raster(tmp_path / f"map{ending}")), daily(dem, DAY, only="global")
    )
    assert_same_place(tmp_path / f"map{ending}", dem)
    assert not list(tmp_path.glob("tiles*")) and not list(tmp_path.glob(".draft*"))


def test_kilometres_and_a_rotated_pole(raster, tmp_path):
    pole = "+proj=ob_tran +o_proj=longlat +o_lon_p=0 +o_lat_p=40 +lon_0=10 +R=6371000"
    grids = {
        "+proj=utm +zone=32 +datum=WGS84 +units=km": (500, 0.03, 0, 5500, 0, -0.03),
        pole: (1, 0.001, 0, 2, 0, -0.001),
    }
    for crs, transform in grids.items():
        dem = Dem(raster(HEIGHTS, crs=crs, transform=transform), z_units=ZUnits.METRES)
        radiation_map(dem, tmp_path / "map.nc", DAY, shading=None)
        assert_same_place(tmp_path / "map.nc", dem.path)
    with pytest.raises(InputError, match="cannot hold the DEM's CRS"):
        radiation_map(dem, tmp_path / "map.asc", DAY)


def test_an_ascii_grid_is_plain_text(dem, tmp_path, daily):
    radiation_map(dem, tmp_path / "map.asc", DAY)
    lines = (tmp_path / "map.asc").read_text().splitlines()
    header = {key.lower(): float(value) for key, value in map(str.split, lines[:6])}
    assert list(header.values()) == [8, 6, 500e3, 5200e3 - 180, 30, -9999] and "cellsize" in header
    expected = np.nan_to_num(daily(dem, DAY, only="global"), nan=-9999)
    assert_array_equal(np.loadtxt(lines[6:], np.float32), expected)


@pytest.mark.parametrize("period", [DAY, MONTHS], ids=["one band", "series"])
def test_cloud_optimized(hilly, tmp_path, period):
    path = tmp_path / "map.COG.tiff"
    radiation_map(hilly((20, 1100)), path, period, shading=None)
    assert validate(str(path), full_check=True)[:2] == ([], [])
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(dataset.RasterCount)
    assert band.GetOverviewCount() == 2 and band.GetMetadataItem("END_DATE")
    assert band.GetOverview(0).ReadAsArray()[0, 0] == pytest.approx(
        band.ReadAsArray()[:2, :2].mean()
    )


@pytest.mark.parametrize(
    ("name", "period", "transform", "words"),
    [
        ("map.asc", MONTHS, UTM["transform"], "cannot hold 3 bands"),
        ("map.sdat", MONTHS, UTM["transform"], "cannot hold 3 bands"),
        ("map.asc", DAY, (500e3, 30, 0, 5200e3, 0, -31), "not square"),
        ("map.sdat", DAY, (500e3, 30, 0, 5200e3, 0, 30), "rotated or flipped"),
        ("map.nc", DAY, (500e3, 30, 1, 5200e3, 1, -30), "rotated or flipped"),
    ],
)
def test_what_a_format_cannot_hold(raster, tmp_path, log, name, period, transform, words):
    dem = raster(HEIGHTS, crs=UTM["crs"], transform=transform)
    with pytest.raises(InputError, match=words):
        radiation_map(dem, tmp_path / name, period, feedback=log)
    assert not log.fractions and os.listdir(tmp_path) == [dem.name]


def test_the_prj_of_another_layer_is_safe(dem, tmp_path):
    other = write_raster(tmp_path / "other.asc", np.zeros((4, 4)), driver="AAIGrid")
    before = (tmp_path / "other.prj").read_bytes()
    with pytest.raises(InputError, match="already an input"):
        radiation_map(other, tmp_path / "other.sdat", DAY)
    with pytest.raises(InputError, match="of another layer"):
        radiation_map(dem, tmp_path / "other.sdat", DAY)
    assert (tmp_path / "other.prj").read_bytes() == before
    for name in ("other.asc", "other.sdat"):  # its own may go, and then the CRS is the same
        radiation_map(dem, tmp_path / name, DAY)
        assert_same_place(tmp_path / name, dem)
