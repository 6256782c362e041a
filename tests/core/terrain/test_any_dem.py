"""A DEM needs no preparation: the same ground gives the same light on any grid, in any file."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal, osr

from slope_radiation.core import Dem, Period, Site, Units, ZUnits, radiation_map, site_series
from support.rasters import (
    cell_position,
    crop,
    ground_positions,
    hills,
    local_crs,
    plane,
    read_raster,
    spatial_reference,
    write_raster,
)
from support.ray_march import RayMarch, asce_sun, open_plane, open_plane_on

JUNE, EQUINOX, DECEMBER = "2023-06-21", "2023-03-22", "2023-12-21"
SUN = ("extraterrestrial", "sun_hours")
ARC = 1 / 3600


@pytest.mark.parametrize(
    ("date", "latitude", "declination", "slope", "aspect", "window", "energy", "hours"),
    [
        (JUNE, 47, 23.44, 80, 0, (0, 24), 11.70, 8.38),
        (EQUINOX, 45, 0, 30, 90, (0, 24), 26.37, 9.38),
        (EQUINOX, 45, 0, 30, 270, (0, 24), 26.37, 9.38),
        (JUNE, 70, 23.44, 0, 0, (0, 24), 44.15, 24),
        (DECEMBER, 70, -23.44, 0, 0, (0, 24), 0, 0),
        (DECEMBER, 47, -23.44, 40, 0, (0, 24), 0, 0),
        (EQUINOX, 47, 0, 0, 0, (0, 24), 25.64, 12),
        (EQUINOX, 47, 0, 0, 0, (9, 15), 18.13, 6),
        ("2023-04-16", 34.18, 10, 15, 180, (0, 24), 38.40, None),
        ("2023-04-16", 34.18, 10, 15, 90, (0, 24), 36.13, None),
        ("2023-04-16", 34.18, 10, 15, 0, (0, 24), 32.38, None),
    ],
)
def test_known_planes(
    raster, daily, date, latitude, declination, slope, aspect, window, energy, hours
):
    """The quadrature gives the known answers, and at a date's own declination, the map's."""
    known = open_plane(latitude, declination, slope, aspect, window)
    assert known[0] == pytest.approx(energy, abs=0.011)
    assert hours is None or known[1] == pytest.approx(hours, abs=0.011)

    dem = raster(plane(*ground_positions((9, 9)), slope, aspect), latitude=latitude)
    period = Period(date, start_hour=window[0], end_hour=window[1])
    expected = open_plane_on(date, latitude, slope, aspect, window)
    for options in ({}, {"shading": None}):
        found = daily(dem, period, units=Units.MEGAJOULES, **options)
        for name, value in zip(SUN, expected):
            assert_allclose(found[name], value, atol=0.011)


def test_an_east_slope_gets_more_before_noon(raster, daily):
    east, west = (
        daily(raster(plane(*ground_positions((3, 3)), 30, aspect)), Period(EQUINOX, end_hour=12))
        for aspect in (90, 270)
    )
    assert (east["global"] > 2 * west["global"]).all()


def test_a_slope_that_is_never_lit_has_diffuse_light(raster, daily):
    found = daily(raster(plane(*ground_positions((5, 5)), 40, 0)))
    assert (found["beam"] == 0).all() and (found["diffuse"] > 0).all()


@pytest.mark.parametrize("cell", [1, 100])
def test_units_do_not_depend_on_the_cell(raster, daily, cell):
    dem, (energy, _) = raster(np.zeros((3, 3)), cell=cell), open_plane_on(EQUINOX, 47, 0, 0)
    for units, expected in zip(Units, (energy / 0.0864, energy, energy / 3.6)):
        assert_allclose(daily(dem, EQUINOX, only="extraterrestrial", units=units), expected, 1e-4)


@pytest.mark.parametrize(("axis", "slope", "aspect"), [(1, 45, 270), (0, 18.435, 0)])
def test_cells_that_are_not_square(raster, daily, axis, slope, aspect):
    dem = raster(10.0 * np.indices((5, 5))[axis], transform=(-25, 10, 0, 75, 0, -30))
    plain = daily(dem, JUNE, only="extraterrestrial", units=Units.MEGAJOULES)
    assert_allclose(plain, open_plane_on(JUNE, 47, slope, aspect)[0], atol=0.01)
    per_area = daily(
        dem, JUNE, only="extraterrestrial", units=Units.MEGAJOULES, per_horizontal_area=True
    )
    assert_allclose(per_area / plain, 1 / np.cos(np.radians(slope)), 1e-4)


#: The CRS, the centre, and the steps to the next column and row in the CRS's units.
GRIDS = {
    "degrees": ("EPSG:4326", 47, 9, (2 * ARC, 0, 0, -2 * ARC)),
    "degrees far north": ("EPSG:4326", 78, 16, (2 * ARC, 0, 0, -ARC)),
    "feet": ("EPSG:2229", 34.3, -118.1, (150, 0, 0, -150)),
    "web mercator": ("EPSG:3857", 61, 8, (100, 0, 0, -100)),
    "albers": ("EPSG:5070", 38, -120, (50, 0, 0, -50)),
    "sinusoidal": ("+proj=sinu +R=6371007.181", 45, 60, (50, 0, 0, -50)),
    "stereographic": ("EPSG:3413", 72, 100, (50, 0, 0, -50)),
    "antarctic": ("EPSG:3031", -77, 165, (50, 0, 0, -50)),
    "180th meridian": ("EPSG:32760", -17, 180, (50, 0, 0, -50)),
    "180th meridian in degrees": ("EPSG:4326", 52, 180, (3 * ARC, 0, 0, -2 * ARC)),
    "0 to 360": ("EPSG:4326", 40, 250, (2 * ARC, 0, 0, -2 * ARC)),
    "grads from Paris": ("EPSG:4807", 45, 6, (2 * ARC, 0, 0, -2 * ARC)),
    "Lambert from Paris": ("EPSG:27572", 45, 6, (50, 0, 0, -50)),
    "northing first": ("EPSG:31467", 48, 9, (50, 0, 0, -50)),
    "westing and southing": ("EPSG:2053", -29, 29.3, (50, 0, 0, -50)),
    "not square": ("EPSG:32632", 47, 9, (30, 0, 0, -70)),
    "rotated": ("EPSG:32632", 47, 9, (40, 30, 30, -40)),
    "south up": ("EPSG:32632", 47, 9, (50, 0, 0, 50)),
    "transposed": ("EPSG:32632", 47, 9, (0, 50, -50, 0)),
    "southern": ("EPSG:32719", -45, -71, (50, 0, 0, -50)),
    "equator": ("EPSG:4326", 0, -78, (2 * ARC, 0, 0, -2 * ARC)),
    "sun through the zenith": ("EPSG:32651", 23.434, 121, (50, 0, 0, -50)),
}


def draped(raster, terrain, crs, latitude, longitude, steps, size):
    """Terrain that is given in true metres east and north, on any grid."""
    grid, local = spatial_reference(crs), spatial_reference(local_crs(latitude, longitude))
    x, y, _ = osr.CoordinateTransformation(local, grid).TransformPoint(0, 0)
    if crs == "EPSG:4326":
        x = longitude
    a, b, c, d = steps
    transform = (x - (a + b) * size / 2, a, b, y - (c + d) * size / 2, c, d)
    rows, columns = np.indices((size, size)).reshape(2, -1) - (size - 1) / 2
    points = np.transpose([x + a * columns + b * rows, y + c * columns + d * rows])
    east, north, _ = np.transpose(
        osr.CoordinateTransformation(grid, local).TransformPoints(points.tolist())
    )
    return raster(terrain(east, north).reshape(size, size), crs=crs, transform=transform)


@pytest.mark.parametrize("name", GRIDS)
def test_a_plane_on_any_grid(raster, daily, name):
    latitude = GRIDS[name][1]
    path = draped(raster, lambda e, n: plane(e, n, 35, 125), *GRIDS[name], size=7)
    dem = Dem(path, z_units=ZUnits.METRES)
    found = daily(dem, Period(EQUINOX, end_hour=14), only=SUN, units=Units.MEGAJOULES)
    for output, value in zip(SUN, open_plane_on(EQUINOX, latitude, 35, 125, (0, 14))):
        assert_allclose(found[output], value, atol=0.03)

    site = Site(*GRIDS[name][1:3])
    placed = next(site_series([site], EQUINOX, dem=dem)).site
    assert (placed.slope, placed.aspect) == pytest.approx((35, 125), abs=0.1)


@pytest.mark.parametrize("name", GRIDS)
def test_shadows_on_any_grid(raster, daily, name):
    path = draped(raster, hills, *GRIDS[name], size=45)
    march, dates = RayMarch(path), (JUNE, EQUINOX, DECEMBER)
    cells = march.sample_cells(30)
    expected = [march.sun_hours(*cell, [asce_sun(d)[0] for d in dates]) for cell in cells]
    dem = Dem(path, z_units=ZUnits.METRES)
    found = [daily(dem, date, only="sun_hours")[tuple(cells.T)] for date in dates]
    error = np.abs(np.transpose(found) - expected)
    # Where the sun runs along the skyline, a fraction of a degree decides an hour.
    assert error.mean() < 0.06 and np.quantile(error, 0.95) < 0.25


def test_cells_lit_at_midnight(hilly, daily):
    dem = hilly((41, 41), 60.0, latitude=78)
    hours = daily(dem, JUNE, only="sun_hours")
    late = daily(dem, Period(JUNE, start_hour=23.9), only="sun_hours")
    rest = daily(dem, Period(JUNE, end_hour=23.9), only="sun_hours")
    assert (late > 0.099).any() and (late == 0).any()
    assert ((late > 0.099) & (hours < 22)).any() and hours.max() == pytest.approx(24, abs=1e-3)
    assert_allclose(late + rest, hours, atol=1e-3)


@pytest.mark.parametrize(("crs", "date"), [("EPSG:3413", JUNE), ("EPSG:3031", DECEMBER)])
@pytest.mark.parametrize("size", [41, 42])
def test_the_pole_inside_the_dem(raster, daily, crs, date, size):
    """There the sun circles at one height, so it shines for the share of the compass below it."""
    east, north = ground_positions((size, size), 50.0)
    found = daily(raster(hills(east, north), crs=crs, cell=50.0), date)
    assert not np.isnan(found["global"]).any()
    scale = 0.96986 if crs == "EPSG:3413" else 0.97277
    march = RayMarch(raster(hills(east, north), cell=50 / scale))
    declination = abs(asce_sun(date)[0])
    cells = [*march.sample_cells(20), (size // 2, size // 2)]
    azimuth = np.radians(np.arange(360))
    sun = [np.sin(azimuth), np.cos(azimuth), np.full(360, np.tan(declination))]
    lit = [(march.horizon(*at) < declination) & (march.normal(*at) @ sun > 0) for at in cells]
    error = np.abs([found["sun_hours"][tuple(at)] for at in cells] - 24 * np.mean(lit, axis=1))
    assert error.mean() < 0.1 and error.max() < 0.6


@pytest.mark.parametrize("exceptions", [False, True])
@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        ("EPSG:4326", (-180, 10, 0, 90, 0, -10)),
        ("EPSG:4326", (-185, 10, 0, 95, 0, -10)),
        ("+proj=moll +datum=WGS84", (-18e6, 1e6, 0, 9e6, 0, -1e6)),
    ],
    ids=["degrees", "nodes on the pole", "beyond the outline"],
)
def test_the_whole_world(raster, daily, crs, transform, exceptions, gdal_exceptions):
    dem = raster(np.zeros((18, 36)), crs=crs, transform=transform)
    latitudes = [cell_position(dem, row, 18)[0] for row in range(2, 16)]
    gdal_exceptions(exceptions)
    found = daily(dem, JUNE, only="extraterrestrial", units=Units.MEGAJOULES)
    expected = [open_plane_on(JUNE, latitude, 0, 0)[0] for latitude in latitudes]
    assert_allclose(found[2:16, 18], expected, atol=0.02)
    assert_allclose(found[9, 3:-3], found[9, 18], atol=0.02)


def test_albers_agrees_with_the_same_terrain_in_utm(shared, tmp_path):
    albers, utm = shared / "dem" / "sierra_albers_30m.tif", tmp_path / "utm.tif"
    warp = {"dstSRS": "EPSG:32611", "xRes": 30, "yRes": 30, "resampleAlg": "cubic"}
    gdal.Warp(str(utm), str(albers), dstNodata=-9999, outputType=gdal.GDT_Float32, **warp)
    for dem in (albers, utm):
        radiation_map(dem, tmp_path / f"on_{dem.name}", DECEMBER, shading=None)
    gdal.Warp(str(tmp_path / "moved.tif"), str(tmp_path / f"on_{albers.name}"), **warp)
    moved, direct = read_raster(tmp_path / "moved.tif"), read_raster(tmp_path / "on_utm.tif")
    # Taking grid north for true north gives about 10 percent.
    assert np.nanmean(np.abs(moved - direct)) < 0.02 * np.nanmean(direct)


HEIGHTS = np.rint(hills(*ground_positions((20, 25), 90.0)))
VOID = np.zeros(HEIGHTS.shape, bool)
VOID[0], VOID[:, -2:], VOID[7:10, 8:12], VOID[14, 3] = True, True, True, True


def assert_same(found, expected, atol=0.0):
    for name, values in expected.items():
        assert_allclose(found[name], values, rtol=0, atol=atol, err_msg=name)


@pytest.mark.parametrize(
    "kind",
    [
        "declared",
        "integer",
        "undeclared",
        "undeclared -32768",
        "huge",
        "infinite",
        "in QGIS",
        "mask band",
        "mask band and declared",
        "scaled",
    ],
)
def test_every_kind_of_void(raster, daily, log, kind):
    def dem_with(code, **options):
        return raster(np.where(VOID, code, HEIGHTS), cell=90.0, **options)

    def masked(path, hidden):
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(255 * (~hidden).astype(np.uint8))
        return path

    upper = VOID & (np.indices(VOID.shape)[0] < 9)
    dem = {
        "declared": lambda: dem_with(5000, nodata=5000),
        "integer": lambda: dem_with(0, nodata=0, dtype="uint16"),
        "undeclared": lambda: dem_with(-9999),
        "undeclared -32768": lambda: dem_with(-32768, dtype="int16"),
        "huge": lambda: dem_with(-1.7e308, dtype="float64"),
        "infinite": lambda: dem_with(np.inf),
        "in QGIS": lambda: Dem(dem_with(5000), no_data=((-5, -1), (4000, 6000))),
        "mask band": lambda: masked(dem_with(5000), VOID),
        "mask band and declared": lambda: masked(
            dem_with(np.where(upper, 5000, 0), nodata=0), upper
        ),
        "scaled": lambda: raster(
            np.where(VOID, -1, (HEIGHTS - 500) * 4),
            cell=90.0,
            nodata=-1,
            scale=0.25,
            offset=500,
            dtype="int16",
        ),
    }[kind]()
    found = daily(dem, feedback=log)
    assert_array_equal(np.isnan(found["global"]), VOID)
    assert_same(found, daily(dem_with(np.nan)))
    assert bool(log.warnings) == kind.startswith("undeclared")


@pytest.mark.parametrize("code", [-9999, np.nan])
def test_a_rim_of_voids_casts_no_shadow(raster, daily, code):
    found = daily(raster(np.pad(np.full((9, 9), 500.0), 2, constant_values=code)))
    expected = daily(raster(np.full((9, 9), 500.0)), shading=None)
    assert_same({name: values[2:-2, 2:-2] for name, values in found.items()}, expected, 1e-3)


@pytest.mark.parametrize(
    ("shape", "slope", "aspect"), [((1, 1), 0, 0), ((1, 9), 20, 90), ((9, 1), 20, 180)]
)
def test_the_smallest_dems(raster, daily, instant, sky_view, shape, slope, aspect):
    dem = raster(plane(*ground_positions(shape), slope, aspect))
    found = daily(dem, JUNE, only="extraterrestrial", units=Units.MEGAJOULES)
    assert_allclose(found, open_plane_on(JUNE, 47, slope, aspect)[0], atol=0.01)
    assert_allclose(sky_view(dem), (1 + np.cos(np.radians(slope))) / 2, atol=1e-4)
    assert not instant(dem, "2023-06-21T12:00+01:00", only="shadow").any()


@pytest.mark.parametrize("kind", ["vrt", "gpkg", "nc", "img", "asc", "second band", "assigned CRS"])
def test_every_kind_of_file(raster, daily, tmp_path, kind):
    place = {"crs": "EPSG:32632", "transform": (500e3, 90, 0, 5200e3, 0, -90)}
    plain = raster(np.where(VOID, np.nan, HEIGHTS), nodata=-9999, **place)
    if kind == "second band":
        dem = Dem(raster([HEIGHTS * 0, read_raster(plain)], **place), band=2)
    elif kind == "assigned CRS":
        dem = Dem(raster(read_raster(plain), **{**place, "crs": "EPSG:3857"}), crs="EPSG:32632")
    else:
        dem = tmp_path / f"dem.{kind}"
        gdal.Translate(str(dem), str(plain))
    assert_same(daily(dem), daily(plain), 1e-3)


def test_a_netcdf_container_and_its_subdataset(shared, daily, log):
    path = shared / "dem" / "lakes_basin_topo.nc"
    found = daily(path, only="global", feedback=log)
    assert_array_equal(found, daily(f'NETCDF:"{path}":dem', only="global"))
    assert any(":dem" in note for note in log.notes)


@pytest.mark.parametrize("how", ["parameter", "band unit", "CRS", "vertical CRS"])
def test_heights_in_feet(tmp_path, raster, daily, log, how):
    expected = daily(raster(HEIGHTS, cell=90.0))
    path, feet = tmp_path / "feet.tif", HEIGHTS / 0.3048
    if how == "CRS":
        write_raster(path, feet, crs=local_crs(47, 9, "ft"), cell=90 / 0.3048)
    else:
        write_raster(path, feet, cell=90.0)
    dem = Dem(path, z_units=ZUnits.FEET if how == "parameter" else ZUnits.AUTOMATIC)
    if how == "band unit":
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.GetRasterBand(1).SetUnitType("ft")
        del dataset
    if how == "vertical CRS":
        dem = Dem(path, crs=local_crs(47, 9) + " +vunits=ft +geoidgrids=@null")
    assert_same(daily(dem, feedback=log), expected, 0.02)
    assert bool(log.warnings) == (how == "CRS")


def test_every_real_dem_has_a_value_wherever_it_has_a_height(shared, daily, tmp_path):
    for path in sorted((shared / "dem").glob("*.tif")):
        dem = crop(path, tmp_path / path.name, 0, 0, 100, 120)
        for values in daily(dem).values():
            assert_array_equal(np.isnan(values), np.isnan(read_raster(dem)), path.name)
