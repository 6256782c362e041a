"""Horizons, shadows and the sky view, against geometry and brute force."""

import datetime
import os

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import Dem, Measured, Models, Period, Shading, Surface, instant_map
from support.rasters import ground_positions, plane
from support.ray_march import EARTH_RADIUS, RayMarch, asce_sun, sun_path

DECEMBER = "2023-12-21"


@pytest.fixture
def sun_at(tmp_path):
    """The sun's elevation and azimuth in degrees, as a map records them."""

    def position(dem, moment):
        made = instant_map(dem, {"shadow": tmp_path / "sun.tif"}, moment, shading=None)
        metadata = made["shadow"].layout.metadata
        return float(metadata["SUN_ELEVATION"]), float(metadata["SUN_AZIMUTH"])

    return position


@pytest.mark.parametrize("seed", range(12))
def test_an_open_plane_is_the_same_with_shading(raster, daily, instant, seed):
    random = np.random.default_rng(seed)
    shape, cell = random.integers(2, 90, 2), random.choice([1.0, 10.0, 30.0])
    slope = random.choice([2, 15, 35, 60]) if cell > 1 else 80
    heights = plane(*ground_positions(shape, cell), slope, random.uniform(0, 360), 3500)
    if seed % 2:
        heights[3:-2:17, 5:-2:13] = np.nan
        heights[shape[0] // 2 :, : shape[1] // 3] = np.nan
    dem = raster(heights, cell=cell, latitude=random.uniform(-80, 80))
    models = Models(diffuse=["allen", "perez_1990", "klucher", "reindl"][seed // 3])
    date = f"2023-{seed + 1:02}-10"
    for run, when in ((daily, date), (instant, f"{date}T09:30+00:00")):
        shaded, plain = (run(dem, when, models=models, shading=s) for s in (Shading(), None))
        for name, values in plain.items():
            assert_allclose(shaded[name], values, rtol=1e-3, atol=0.01, err_msg=name)


def test_the_horizon_of_a_plane_on_the_diagonals(raster, sky_view):
    dem = raster(plane(*ground_positions((41, 41)), 45, 180))
    horizon = sky_view(dem, "horizon", shading=Shading(8))[:, 20, 20]
    assert_allclose(horizon, [45, 35.26, 0, 0, 0, 0, 0, 35.26], atol=0.02)


def test_the_search_goes_on_past_the_first_ridge(raster, sky_view):
    dem = raster(np.tile([0, 10, 0, 0, 60], (3, 1)), cell=10.0)
    assert_allclose(sky_view(dem, "horizon", shading=Shading(8))[2, :, 0], 56.31, atol=0.01)


def test_the_floor_of_a_pit(raster, sky_view):
    distance = np.hypot(*ground_positions((101, 101), 10.0))
    heights = np.where(distance < 100, 0, np.minimum(distance, 400) * np.tan(np.radians(30)))
    assert sky_view(raster(heights, cell=10.0))[50, 50] == pytest.approx(0.75, abs=0.005)


def test_a_shadow_on_a_grid_in_degrees(raster, instant):
    """A 100 m wall at noon casts 281 m: nine cells of 30.9 m."""
    heights, arc = np.zeros((30, 9)), 1 / 3600
    heights[20] = 100
    dem = raster(heights, crs="EPSG:4326", transform=(0, arc, 0, 47 + 15 * arc, 0, -arc))
    shadow = instant(dem, f"{DECEMBER}T11:58+00:00", only="shadow")
    assert shadow[11:20].all() and not shadow[:11].any()


@pytest.mark.parametrize(
    ("clock", "azimuth"), [("11:55:50", 179.5), ("11:57:32", 179.9), ("11:57:58", 180)]
)
def test_a_sun_just_off_an_axis(raster, instant, sun_at, clock, azimuth):
    heights = np.zeros((80, 60))
    heights[70] = 100
    dem = raster(heights, cell=5.0, latitude=46.6, longitude=0)
    moment = datetime.datetime.fromisoformat(f"{DECEMBER}T{clock}+00:00")
    assert sun_at(dem, moment) == pytest.approx((20, azimuth), abs=0.03)
    lengths = 5 * instant(dem, moment, only="shadow")[:70, 1:-1].sum(axis=0)
    assert_allclose(lengths, 275, atol=5)


def test_clock_zone_and_solar_time(raster, instant, sun_at):
    dem = raster(plane(*ground_positions((3, 3)), 41.2, 153.3), latitude=59.91, longitude=10.75)
    moment = datetime.datetime.fromisoformat("2023-05-24T12:00+02:00")
    assert sun_at(dem, moment) == pytest.approx((48.8, 153.3), abs=0.1)
    assert_allclose(instant(dem, moment, only="cos_incidence"), 1, atol=1e-5)
    assert sun_at(dem, moment.astimezone(datetime.timezone.utc)) == sun_at(dem, moment)


def test_an_instant_on_flat_ground_returns_the_measurement(raster, instant):
    found = instant(raster(np.zeros((3, 3))), "2023-06-21T10:00+02:00", Measured(500))
    assert_allclose(found["global"], 500, rtol=1e-5)
    assert not found["reflected"].any()


def test_an_instant_at_night(hilly, instant, log):
    found = instant(hilly(), "2023-06-21T00:00+00:00", feedback=log)
    assert found.pop("shadow").all() and not np.any(list(found.values()))
    assert "below the horizon" in log.warnings[0]


def wall(size, cell, facing, offset, height):
    """Flat ground, a wall one cell thick, and each cell's distance to it towards `facing`."""
    east, north = ground_positions((size, size), cell)
    towards = np.sin(np.radians(facing)), np.cos(np.radians(facing))
    thickness = cell * np.abs(towards).max()
    distance = offset * thickness - (east * towards[0] + north * towards[1])
    distance -= distance[0, 0] % thickness if facing % 45 == 0 else 0
    return height * ((-thickness / 2 < distance) & (distance <= thickness / 2)), distance


@pytest.mark.parametrize(("cell", "offset"), [(1.0, 40), (1.0, 41), (10.0, 42)])
@pytest.mark.parametrize("facing", [180, 135, 160, 90])
def test_a_thin_wall_shades_an_instant(raster, instant, sun_at, cell, facing, offset):
    moment = datetime.datetime.fromisoformat(f"{DECEMBER}T08:30+00:00")
    heights, distance = wall(201, cell, facing, offset, 14 * cell)
    dem = raster(heights, cell=cell)
    elevation, azimuth = np.radians(sun_at(dem, moment))
    along = distance / np.cos(azimuth - np.radians(facing))
    east, north = ground_positions(heights.shape, cell)
    met = np.maximum(abs(east + along * np.sin(azimuth)), abs(north + along * np.cos(azimuth)))
    behind = (distance > 2 * cell) & (met < 95 * cell)
    # The wall's face stands half a cell before its middle, or a corner up to 0.71 of one.
    face, slack = np.array([0.5, 0.25]) * cell / np.cos(azimuth - np.radians(facing))
    length = 14 * cell / np.tan(elevation) + face
    shadow = instant(dem, moment, only="shadow")
    assert not shadow[behind & (along > length + 3 * slack)].any()
    solid = length - 3 * slack
    assert shadow[behind & (along < solid)].all() and (behind & (along < solid)).sum() > 500


@pytest.mark.parametrize(("cell", "facing"), [(1.0, 180), (10.0, 90), (30.0, 180)])
@pytest.mark.parametrize("offset", [60, 61, 62, 63, 67])
def test_a_thin_wall_keeps_its_height_at_any_distance(raster, sky_view, cell, facing, offset):
    heights, distance = wall(141, cell, facing, offset, 20 * cell)
    horizon = sky_view(raster(heights, cell=cell), "horizon", shading=Shading(8))[facing // 45]
    # Rays that run along the edge of a DEM are left out.
    behind = (distance > 0.5 * cell) & np.pad(np.ones((109, 109), bool), 16)
    found = np.tan(np.radians(horizon[behind]))
    error = np.abs(found * (distance[behind] - cell / 2) / (20 * cell) - 1)
    assert error[distance[behind] < 32 * cell].max() < 0.002 and error.max() < 0.05


@pytest.mark.parametrize(
    ("facing", "offset"), [(180, 20), (180, 21), (135, 20), (135, 21), (200, 22)]
)
def test_a_thin_wall_shades_a_day(raster, daily, facing, offset):
    heights, distance = wall(121, 1.0, facing, offset, 10.0)
    hours = daily(raster(heights, cell=1.0), only="sun_hours")[20:, 60]
    east, north, up = sun_path(np.radians(47), asce_sun(DECEMBER)[0])
    behind = distance[20:, 60] > 2
    start = ground_positions(heights.shape, 1.0)[1][20:, 60][behind, None]
    approach = east * np.sin(np.radians(facing)) + north * np.cos(np.radians(facing))

    def expected(moved):
        along = (distance[20:, 60][behind, None] - 0.5) * moved / approach  # to the wall's face
        on_dem = np.maximum(np.abs(along * east), np.abs(start + along * north)) < 60
        hidden = (along > 0) & (along * up < 10) & on_dem
        return 24 * ((up > 0) & ~hidden).mean(axis=1)

    # Beyond 32 cells, a coarse level can move a thin wall by a twentieth of its distance.
    error = np.abs(hours[behind] - expected(1))
    beyond_that = hours[behind] - np.clip(hours[behind], expected(19 / 20), expected(21 / 20))
    print(f"facing {facing}: mean {error.mean():.2f} h")
    assert error.mean() < 0.2 and np.abs(beyond_that).mean() < 0.1


def test_the_earth_curves_away(raster, sky_view):
    heights = np.zeros((129, 400))
    heights[:, 384:] = 600
    horizon = sky_view(raster(heights, cell=250.0), "horizon", shading=Shading(8, 2e5))[2, 64]
    distance = 250.0 * (384 - np.arange(300))
    expected = np.degrees(np.maximum(600 / distance - distance / (2 * EARTH_RADIUS), 0))
    assert (expected[:30] == 0).all()
    assert_allclose(horizon[:300], expected, rtol=0.06, atol=0.03)


def test_the_search_distance_is_kept(raster, sky_view):
    heights = np.zeros((33, 200))
    heights[:, 192:] = 600
    horizon = sky_view(raster(heights), "horizon", shading=Shading(8, 3000))[2, 16]
    assert not horizon[:70].any() and (horizon[105:190] > 10).all()


@pytest.mark.parametrize(
    ("name", "hours_limit", "view_limit"),
    [
        ("bigtujunga_srtm_utm11", 0.06, 0.005),
        ("oetztal_srtm_wgs84", 0.08, 0.005),
        ("gothenburg_urban_dsm_1m", 0.08, 0.01),
    ],
)
def test_real_terrain_against_the_ray_march(shared, daily, sky_view, name, hours_limit, view_limit):
    dem = shared / "dem" / f"{name}.tif"
    march = RayMarch(dem)
    dem = Dem(dem, surface=Surface.TERRAIN)  # as the ray march takes it, even in a city
    cells = march.sample_cells(int(os.environ.get("RAY_MARCH_CELLS", 100)))
    expected = [
        (*march.sun_hours(*at, asce_sun(DECEMBER)[:1]), march.sky_view(*at)) for at in cells
    ]
    found = [values[tuple(cells.T)] for values in (daily(dem, only="sun_hours"), sky_view(dem))]
    errors = np.transpose(found) - expected
    hours, view = np.abs(errors).mean(axis=0)
    print(f"{name}: mean {hours:.3f} h, {view:.4f}; largest {np.abs(errors).max(axis=0).round(3)}")
    assert hours <= hours_limit and view <= view_limit


def test_hour_windows_add_up_to_the_day(hilly, daily):
    dem = hilly()
    for models in (Models(), Models(beam="hour_by_hour", diffuse="perez_1990")):
        windows = [Period(DECEMBER, start_hour=a, end_hour=b) for a, b in ((0, 10.5), (10.5, 24))]
        morning, rest, whole = (
            daily(dem, period, Measured(60), models=models) for period in (*windows, DECEMBER)
        )
        for name, values in whole.items():
            assert_allclose(morning[name] + rest[name], values, atol=0.01 * values.mean())


@pytest.mark.parametrize("rows", [40, 41, 42, 43, 44, 46])
@pytest.mark.parametrize("turns", range(4))
@pytest.mark.parametrize("void", [0, 5])
def test_a_rising_edge_at_any_number_of_rows(raster, sky_view, log, rows, turns, void):
    heights = np.zeros((rows, 41))
    heights[-3:] = [[50], [100], [150]]
    heights = np.pad(heights, ((0, void), (0, 0)), constant_values=np.nan)
    dem = raster(np.rot90(heights, turns), nodata=-9999)
    horizon = sky_view(dem, "horizon", shading=Shading(8), feedback=log)[4 - 2 * turns]
    found = np.rot90(horizon, -turns)[rows - 1 - np.array([15, 38]), 20]
    assert_allclose(found, np.degrees(np.arctan(150 / (30 * np.array([15, 38])))), atol=0.5)
    if turns == void == 0:
        assert "still rising" in "".join(log.warnings)
