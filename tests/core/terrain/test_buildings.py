"""Roofs, walls and masts, against their true planes and an exact test of rays against solids."""

import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from slope_radiation.core import (
    Area,
    Compute,
    Dem,
    Period,
    Shading,
    Site,
    Surface,
    Units,
    daily_radiation,
    instant_map,
    radiation_map,
    site_series,
)
from support.rasters import cell_position, ground_positions, hills
from support.town import House, exact_day, hidden, surface, town

JUNE, EQUINOX, DECEMBER = "2023-06-21", "2023-03-21", "2023-12-21"
YEAR = Period("2023-01-01", "2023-12-31")


@pytest.fixture
def built(raster):
    """The DEM of some houses, each cell's point on it, and the true normal there."""

    def build(houses, size, cell=1.0, latitude=48.0):
        east, north = ground_positions((size, size), cell)
        heights, normals = surface(houses, east, north)
        points = np.stack([east, north, heights], axis=-1)
        return raster(heights, cell=cell, latitude=latitude), points, normals

    return build


def test_a_flat_roof_is_open_flat_ground_to_its_edge(built, daily):
    dem, points, _ = built([House(0, 0, 10, 10, 9)], 30)
    for per_map_area in (False, True):
        year = daily(
            dem, YEAR, only="global", units=Units.KILOWATT_HOURS, per_horizontal_area=per_map_area
        )
        assert_allclose(year[points[..., 2] > 0], 1807, rtol=0.002)
    foot, further_out = daily(dem, DECEMBER, only="global")[20:22, 15]
    assert foot == pytest.approx(58, abs=2) and foot == pytest.approx(further_out, rel=0.02)


def test_a_pitched_roof_has_its_plane_up_to_the_ridge(built, daily):
    dem, _, normals = built([House(0, 0, 12, 8, 6, pitch=35)], 30)
    year = daily(dem, YEAR, only="global", units=Units.KILOWATT_HOURS)
    assert_allclose(year[normals[..., 1] < -0.5], 2336, rtol=0.005)


@pytest.mark.parametrize("pitch", [0, 20, 45])
@pytest.mark.parametrize("turn", [0, 17, 45])
@pytest.mark.parametrize("cell", [0.5, 1.0, 2.0, 3.0])
def test_a_roof_at_any_turn_and_cell_size(built, daily, cell, turn, pitch):
    dem, points, normals = built([House(0.3, 0.2, 22, 14, 7, pitch, turn)], int(44 / cell), cell)
    found = daily(dem, EQUINOX, only="global")
    for normal in np.unique(normals[points[..., 2] > 0], axis=0):
        face = (normals == normal).all(axis=-1) & (points[..., 2] > 0)
        aspect = np.degrees(np.arctan2(*normal[:2]))
        plane = daily_radiation(48, 80, pitch, aspect, 10)
        assert found[face].mean() == pytest.approx(plane.global_, rel=0.015)


@pytest.mark.parametrize("cell", [5.0, 10.0, 30.0])
def test_walls_are_found_on_a_coarse_grid_too(built, daily, cell):
    dem, points, _ = built([House(0, 0, 6 * cell, 4 * cell, 9, turn=30)], 24, cell)
    flat = daily_radiation(48, 355, elevation=9).global_
    assert_allclose(daily(dem, DECEMBER, only="global")[points[..., 2] > 0], flat, rtol=0.015)


def test_smooth_terrain_keeps_horns_slopes(raster, daily):
    dem = raster(hills(*ground_positions((40, 40), 10.0)), cell=10.0)
    found = {s: daily(Dem(dem, surface=s), only="global", shading=None) for s in Surface}
    assert_array_equal(found[Surface.AUTOMATIC], found[Surface.TERRAIN])
    assert_allclose(
        found[Surface.BUILDINGS][2:-2, 2:-2], found[Surface.TERRAIN][2:-2, 2:-2], atol=0.01
    )


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("dem/bigtujunga_srtm_utm11", "terrain"),
        ("dem/sierra_albers_30m", "terrain"),
        ("dem/oetztal_srtm_wgs84", "terrain"),
        ("mountain/davos_srtm", "terrain"),
        ("city/campus_dsm", "buildings"),
        ("city/courtyard_dsm", "buildings"),
    ],
)
def test_real_surfaces_are_told_apart_and_raise_no_doubt(shared, tmp_path, log, name, kind):
    made = radiation_map(
        shared / f"{name}.tif", tmp_path / "map.tif", JUNE, shading=None, feedback=log
    )
    assert made["global"].layout.metadata["SURFACE"] == kind and not log.warnings


def test_the_projections_scale_does_not_choose_the_settings(raster, tmp_path):
    heights = hills(*ground_positions((12, 12), 3.0))
    dems = [
        raster(heights, crs="EPSG:32632", transform=(x, 3, 0, 4e6, 0, -3)) for x in (5e5, 7.2e5)
    ]
    made = [radiation_map(dem, tmp_path / "map.tif", JUNE)["global"] for dem in dems]
    assert [map_.layout.metadata["DIRECTIONS"] for map_ in made] == ["72", "72"]


@pytest.mark.parametrize(
    ("width", "height", "latitude", "date"),
    [
        (1, 80, 48, EQUINOX),
        (2, 12, 60, JUNE),
        (6, 60, -35, JUNE),
        (1, 30, 15, JUNE),
        (1, 30, 75, JUNE),
    ],
)
def test_a_mast_casts_its_true_shade_without_streaks(built, daily, width, height, latitude, date):
    mast = [House(width % 2 / 2, -40 - width % 2 / 2, width, width, height)]
    dem, points, normals = built(mast, 140, latitude=latitude)
    hours = daily(dem, date, only="sun_hours")
    shade = (hours.max() - hours)[::3, ::3].ravel()
    some = (values[::3, ::3].reshape(-1, 3) for values in (points, normals))
    exact, _ = exact_day(mast, *some, latitude, date, minutes=1)
    exact = exact.max() - exact
    assert shade.sum() == pytest.approx(exact.sum(), rel=0.05)
    assert np.percentile(np.abs(shade - exact), 99) < 0.05
    if height == 80:
        assert (hours.max() - hours).sum() == pytest.approx(1278, rel=0.05)


def test_masts_in_a_row_do_not_take_the_same_light_twice(built, daily):
    masts = [House(0.5, north + 0.5, 1, 1, 40) for north in (-20, -13, -6)]
    dem, points, normals = built([*masts, House(-12, 4, 8, 14, 6)], 60)
    exact, _ = exact_day(
        [*masts, House(-12, 4, 8, 14, 6)], points[:, 30], normals[:, 30], 48, EQUINOX, 1
    )
    assert np.abs(daily(dem, EQUINOX, only="sun_hours")[:, 30] - exact).mean() < 0.05


def test_a_crowd_of_posts_loses_only_the_shade_of_a_low_sun(built, daily):
    posts = [
        House(x + 0.5, y + 0.5, 1, 1, 6) for x in range(-45, 50, 10) for y in range(-45, 50, 10)
    ]
    dem, points, normals = built(posts, 100)
    some = (values[40:50, 45:55].reshape(-1, 3) for values in (points, normals))
    _, exact = exact_day(posts, *some, 48, EQUINOX, minutes=15)
    found = daily(dem, EQUINOX, only="extraterrestrial")[40:50, 45:55]
    assert found.mean() == pytest.approx(exact.mean(), rel=0.015)


def test_a_mast_at_an_instant_and_in_the_sky_view(built, instant, sky_view, tmp_path):
    mast = [House(0.5, -80.5, 1, 1, 80)]
    dem, points, _ = built(mast, 180)
    moment = datetime.datetime.fromisoformat(f"{DECEMBER}T10:30+00:00")
    noted = instant_map(dem, {"shadow": tmp_path / "sun.tif"}, moment)["shadow"].layout.metadata
    elevation, azimuth = np.radians([float(noted["SUN_ELEVATION"]), float(noted["SUN_AZIMUTH"])])
    sun = np.array([np.sin(azimuth), np.cos(azimuth), np.tan(elevation)])
    exact = hidden(mast, points.reshape(-1, 3), sun).sum()
    assert instant(dem, moment, only="shadow").sum() == pytest.approx(exact, rel=0.05)
    # A strip of width w at distance d, up to an elevation h, hides w / (2 π d) × sin² h.
    hides = 1 / (2 * np.pi * 19.5) * np.sin(np.arctan(80 / 19.5)) ** 2
    assert 1 - sky_view(dem)[150, 90] == pytest.approx(hides, rel=0.02)


@pytest.mark.parametrize("turn", [0, 45, 20, -45])
def test_a_wall_or_a_wire_one_cell_thick_lets_no_sun_through(built, daily, turn):
    thickness = np.abs([np.sin(np.radians(turn)), np.cos(np.radians(turn))]).max()
    wall = [House(0, -10.4, 70, thickness, 10, turn=turn)]
    dem, points, normals = built(wall, 100)
    hours = daily(dem, DECEMBER, only="sun_hours")
    some = (values[::2, ::2].reshape(-1, 3) for values in (points, normals))
    exact, _ = exact_day(wall, *some, 48, DECEMBER)
    shade = hours.max() - hours[::2, ::2].ravel()
    assert shade.sum() == pytest.approx((exact.max() - exact).sum(), rel=0.1)
    assert hours[::2, ::2].ravel()[exact < 2].mean() < exact[exact < 2].mean() + 0.2


@pytest.mark.parametrize(("latitude", "date"), [(48, JUNE), (48, DECEMBER), (58, DECEMBER)])
@pytest.mark.parametrize("turned", [False, True])
def test_a_town_against_exact_rays(built, daily, turned, latitude, date):
    houses = town(2, 150, turned)
    dem, points, normals = built(houses, 150, latitude=latitude)
    points, normals = (values.reshape(-1, 3)[::7] for values in (points, normals))
    _, exact = exact_day(houses, points, normals, latitude, date, minutes=10)
    found = daily(dem, date, only="extraterrestrial").ravel()[::7]
    for part in (points[:, 2] > 0, points[:, 2] == 0):
        print(f"{found[part].sum() / exact[part].sum():.3f}")
        assert found[part].sum() == pytest.approx(exact[part].sum(), rel=0.03)


def test_a_tropical_courtyard_is_dark_while_the_sun_passes_north_of_it(raster, daily):
    heights = np.full((21, 21), 40.0)
    heights[9:12, 9:12] = 0
    assert daily(raster(heights, cell=1.0, latitude=8), JUNE, only="sun_hours")[10, 10] == 0


def test_tiles_extents_and_points_change_nothing(built, raster, daily):
    masts = [
        House(x + 0.5, y + 0.5, w, w, 45) for x, y, w in ((-9, -40, 1), (12, -9, 5), (13, 30, 3))
    ]
    dem, points, _ = built(town(3, 100)[::2] + masts, 100)
    trees = raster(
        12.0 * (np.hypot(points[..., 0] - 25, points[..., 1]) < 7), cell=1.0, latitude=48
    )
    far = raster(hills(*ground_positions((60, 60), 50.0)) - 1000, cell=50.0, latitude=48)
    options = {"only": "global", "shading": Shading(16, far_dem=far, canopy=trees), "height": 1.5}
    whole = daily(dem, EQUINOX, **options)
    assert_array_equal(daily(dem, EQUINOX, compute=Compute(2, tile=(37, 53)), **options), whole)
    assert_array_equal(
        daily(dem, EQUINOX, area=Area((3, -7, 30, 20)), **options), whole[30:57, 53:80]
    )
    cells = [(70, 41), (45, 62), (40, 75), (50, 75)]
    sites = [Site(*cell_position(dem, *cell), height=1.5) for cell in cells]
    for cell, series in zip(
        cells, site_series(sites, EQUINOX, dem=dem, shading=options["shading"])
    ):
        assert series.columns["global"][0] == pytest.approx(whole[cell], rel=1e-3)


def test_a_raised_receiver_is_shaded_only_by_what_is_above_it(built, daily):
    houses = [House(0, -10, 30, 10, 12), House(0.5, 10.5, 1, 1, 20)]
    dem, points, normals = built(houses, 60)
    points[..., 2] += 8
    exact, _ = exact_day(houses, points[::2, 24], normals[::2, 24], 48, DECEMBER, 1)
    assert np.abs(daily(dem, only="sun_hours", height=8)[::2, 24] - exact).mean() < 0.1


@pytest.mark.parametrize("turn", [0, 20, 45, 110])
def test_a_window_is_not_shaded_by_its_own_wall(built, turn):
    dem, _, _ = built([House(0.2, 0.2, 20, 10, 15, turn=turn)], 50)
    aspect, angle = 180 - turn, np.radians(turn)
    along = np.linspace(-6, 6, 7)
    east = 0.2 + along * np.cos(angle) + 5 * np.sin(angle)
    north = 0.2 + along * np.sin(angle) - 5 * np.cos(angle)
    places = [cell_position(dem, 24.5 - y, 24.5 + x) for x, y in zip(east.tolist(), north.tolist())]
    sites = [Site(*place, 90, aspect, height=4) for place in places]
    (alone,) = site_series(sites[:1], JUNE)
    for window in site_series(sites, JUNE, dem=dem):
        assert window.site.elevation == 0
        for name in ("global", "sun_hours"):
            assert window.columns[name] == pytest.approx(alone.columns[name], rel=0.005)
