"""Sums over polygons, against GEOS's intersection of each cell and a map's pixels."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, ogr

from slope_radiation.core import (
    Atmosphere,
    Compute,
    InputError,
    Interval,
    Measured,
    Models,
    Period,
    Units,
    zone_series,
)
from slope_radiation.core.results.maps import tiles
from slope_radiation.core.terrain.horizons.terrain import Terrain
from support.rasters import ground_positions, hills, plane

DAY, KWH = "2023-12-21", {"units": Units.KILOWATT_HOURS}
SHAPE, CELL = (24, 30), 90.0


def ring(points):
    return "(" + ",".join(f"{x} {y}" for x, y in [*points, points[0]]) + ")"


def box(left, bottom, right, top):
    return ring([(left, bottom), (right, bottom), (right, top), (left, top)])


def cover(wkt, dem):
    """The share of each cell inside a valid polygon."""
    dataset, polygon = gdal.Open(str(dem)), ogr.CreateGeometryFromWkt(wkt)
    shares = np.zeros((dataset.RasterYSize, dataset.RasterXSize))
    for row, column in np.ndindex(shares.shape):
        corners = [(column, row), (column + 1, row), (column + 1, row + 1), (column, row + 1)]
        corners = [gdal.ApplyGeoTransform(dataset.GetGeoTransform(), *at) for at in corners]
        cell = ogr.CreateGeometryFromWkt(f"POLYGON({ring(corners)})")
        if cell.Intersects(polygon) and not cell.Touches(polygon):
            shares[row, column] = cell.Intersection(polygon).GetArea() / cell.GetArea()
    return shares


def stars(count):
    random = np.random.default_rng(5)
    for _ in range(count):
        angles = (np.arange(9) + random.random(9)) * 2 * np.pi / 9 * random.choice([-1, 1])
        radii = random.choice([20, 300, 2000]) * random.uniform(0.3, 1, 9)
        points = random.uniform(-1000, 1000, 2) + (radii * [np.cos(angles), np.sin(angles)]).T
        yield f"POLYGON({ring(points.tolist())})"


@pytest.mark.parametrize(
    "transform", [None, (-1500, 80, 41.231, 500, 41.231, -80.0), (-1350, 90, 0, -1080, 0, 90)]
)
def test_energy_is_the_area_weighted_sum_of_the_map(raster, daily, transform):
    heights = hills(*ground_positions(SHAPE, CELL))
    heights[10:13, 12:14] = np.nan
    dem = raster(heights, cell=CELL, nodata=-9999, transform=transform)
    holed = f"POLYGON({box(-700, -720, 630, 500)},{box(-300, -310, 45, 0)})"
    zones = [*stars(10), holed, f"MULTIPOLYGON(({box(0, 0, 90, 180)}),({box(-1e6, -5, -400, 5)}))"]
    sky = {"measurement": Measured(60), "models": Models(diffuse="perez_driesse"), **KWH}
    found = zone_series(zones, dem, DAY, compute=Compute(tile=(7, 9)), **sky).columns
    on_slope, on_map = daily(dem, DAY, **sky), daily(dem, DAY, per_horizontal_area=True, **sky)
    stretch = np.nan_to_num(on_map["global"] / on_slope["global"])
    for number, zone in enumerate(zones):
        area = cover(zone, dem) * CELL**2 * (stretch > 0)
        row = {name: values[number, 0] for name, values in found.items()}
        assert row["area"] == pytest.approx(area.sum(), rel=1e-4)
        whole = ogr.CreateGeometryFromWkt(zone).GetArea()
        assert row["covered_percent"] == pytest.approx(100 * area.sum() / whole, rel=1e-4)
        if area.any():
            assert row["energy"] == pytest.approx(np.nansum(area * on_map["global"]), rel=1e-4)
            assert row["slope_area"] == pytest.approx((area * stretch).sum(), rel=1e-4)
            for name, values in on_slope.items():
                mean = np.nansum(area * stretch * values) / (area * stretch).sum()
                assert row[name] == pytest.approx(mean, rel=1e-4), name


def test_a_steep_field_is_larger_than_it_looks(raster):
    dem = raster(plane(*ground_positions((9, 9)), 60, 180))
    field = [f"POLYGON({box(-50, -20, 50, 30)})"]
    slope, flat = (
        zone_series(field, dem, DAY, per_horizontal_area=per_map, **KWH).columns
        for per_map in (False, True)
    )
    assert_allclose([slope["area"], slope["slope_area"]], [[[5000]], [[10000]]], rtol=1e-4)
    assert_allclose(flat["global"], 2 * slope["global"], rtol=1e-4)
    assert_allclose([slope["energy"], flat["energy"]], [10000 * slope["global"]] * 2, rtol=1e-4)


def test_a_cell_in_degrees_has_its_true_area_and_longitudes_may_run_to_360(raster):
    dem = raster(np.zeros((10, 10)), crs="EPSG:4326", transform=(250, 0.1, 0, 61, 0, -0.1))
    columns = zone_series([f"POLYGON({box(-110, 60, -109, 61)})"], dem, DAY, shading=None).columns
    assert columns["area"] == pytest.approx(111.421e3 * 54.955e3, rel=2e-4)  # a degree at 60.5°


def test_polygons_that_reach_the_antimeridian(raster):
    dem = raster(np.zeros((4, 4)), crs="EPSG:4326", transform=(179.8, 0.1, 0, 0.2, 0, -0.1))
    halves = f"MULTIPOLYGON(({box(179.9, 0, 180, 0.1)}), ({box(-180, 0, -179.9, 0.1)}))"
    found = zone_series([halves, f"POLYGON({box(-180, -90, 180, 90)})"], dem, DAY).columns
    assert_allclose(found["area"][:, 0], np.array([2, 16]) * 11132 * 11057, rtol=1e-3)
    assert_allclose(found["covered_percent"][:, 0], [100, 100 * 0.4**2 / 360 / 180])


def test_invalid_and_absent_shapes(hilly, log):
    zones = {
        "POLYGON((0 0, 200 200, 200 0, 0 200, 0 0))": 20000,  # a bow tie
        f"MULTIPOLYGON(({box(0, 0, 200, 100)}),({box(100, 0, 300, 100)}))": 30000,
        "POLYGON((0 0, 100 0, 100 100, 400 400, 100 100, 0 100))": 10000,  # a spike, and unclosed
        "POLYGON Z((0 0 5, 0.01 0 5, 0 0.01 5, 0 0 5))": 5e-5,
        "CURVEPOLYGON(CIRCULARSTRING(-100 0, 100 0, -100 0))": np.pi * 1e4,
        "POLYGON((0 0, 100 100, 0 0))": 0,
        "POLYGON EMPTY": 0,
        f"POLYGON({box(5000, 0, 6000, 100)})": 0,
        None: 0,
    }
    columns = zone_series(list(zones), hilly(), DAY, feedback=log).columns
    areas = np.array(list(zones.values()))
    assert_allclose(columns["area"][:, 0], areas, rtol=1e-3)
    assert_allclose(columns["covered_percent"][:, 0], 100 * (areas > 0), rtol=1e-5)
    assert (np.isnan(columns["energy"][:, 0]) == (areas == 0)).all()
    assert any("rows are empty: 4" in warning for warning in log.warnings)


def test_hours_add_up_and_a_gap_of_one_month_stays_in_that_month(hilly, raster):
    dem, zone = hilly(), [f"POLYGON({box(-900, -400, 900, 400)})"]
    albedo = np.full((12, *SHAPE), 0.2)
    albedo[3, :, :15] = np.nan
    options = {"atmosphere": Atmosphere(albedo=raster(albedo, cell=CELL, nodata=-1))}
    days, hours = (
        zone_series(zone, dem, Period("2023-03-31", "2023-04-01", n, time_zone="CET"), **options)
        for n in (Interval.DAY, Interval.HOUR)
    )
    assert_allclose(days.columns["covered_percent"], [[100, 50]])
    by_day = {name: values.reshape(1, 2, 24) for name, values in hours.columns.items()}
    assert_allclose(by_day["energy"].sum(axis=2), days.columns["energy"], rtol=1e-5)
    assert_allclose(by_day["global"].mean(axis=2), days.columns["global"], rtol=1e-5)
    assert hours.times[0][25] == "2023-04-01T01:00:00+02:00"


def test_only_the_tiles_that_polygons_touch_are_computed(hilly, monkeypatch):
    windows, cut = [], Terrain.tile
    monkeypatch.setattr(Terrain, "tile", lambda t, w, mask: windows.append(w) or cut(t, w, mask))
    corners = [f"POLYGON({box(x, x, x + 90, x + 90)})" for x in (-900, 810)]
    zone_series(corners, hilly(), DAY, compute=Compute(tile=(4, 4)))
    assert [window.cells for window in windows] == [1, 1]


def test_a_small_first_tile_does_not_let_all_skylines_be_held(hilly, monkeypatch):
    made, job = [], tiles._TileJob.__call__
    monkeypatch.setattr(tiles, "_SKYLINE_POINTS", 5000)
    monkeypatch.setattr(
        tiles._TileJob, "__call__", lambda j, check: made.append(j.frame) or job(j, check)
    )
    zones = [f"POLYGON({box(-900, 810, -810, 900)})", f"POLYGON({box(-900, -900, 900, 90)})"]
    hours = Period(DAY, None, Interval.HOUR)
    zone_series(zones, hilly(), hours, compute=Compute(threads=1, tile=(8, 16)))
    assert len(set(made)) > 2
    assert made[::2] == made[1::2]  # each tile ends both its jobs before the next begins


@pytest.mark.parametrize(
    ("zones", "period", "message"),
    [
        ([], DAY, "no polygons"),
        ([f"POLYGON({box(5e4, 0, 6e4, 100)})"], DAY, "check the CRS"),
        (["POINT(0 0)"], DAY, "give polygons"),
        (["a field"], DAY, "give polygons"),
        ([None] * 3000, Period("2023-01-01", "2023-12-31", Interval.HOUR), "rows, and the limit"),
        ([f"POLYGON({box(0, 0, 900, 900)})"], Period(DAY, None, Interval.HOUR), "would compute 24"),
    ],
)
def test_refusals(hilly, zones, period, message):
    with pytest.raises(InputError, match=message):
        zone_series(zones, hilly(), period, compute=Compute(most_values=1000))
