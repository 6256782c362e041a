"""Shaded W/m², component by component, against sums over sun positions and patches of sky."""

import datetime

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pvlib import solarposition

from slope_radiation.core import Atmosphere, Measured, Models, Period, Shading, Site, site_series
from support import plain_models as plain
from support.rasters import cell_position, ground_positions, hills, write_raster
from support.ray_march import RayMarch, asce_sun, sun_path
from support.sky_patches import Cell

COMPONENTS = ("beam", "diffuse", "reflected")
SKIES = ["liu_jordan", "hay_davies", "perez_1990", "tian", "temps_coulson", "muneer"]
ALBEDO = 0.6
MEASURED = Measured(90.0, diffuse=40.0)
#: Enough directions that the horizon's own error leaves the physics in view.
OPTIONS = {"atmosphere": Atmosphere(albedo=ALBEDO), "shading": Shading(120)}


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    path = tmp_path_factory.mktemp("terrain") / "hills.tif"
    return write_raster(path, hills(*ground_positions((90, 100))))


@pytest.fixture(scope="module")
def cells(dem):
    march = RayMarch(dem)
    places = np.random.default_rng(0).integers(15, 75, (40, 2))
    found = {(row, column): Cell(march, row, column) for row, column in places.tolist()}
    hidden = [(1 + cell.normal[2]) / 2 - cell.sky_view for cell in found.values()]
    assert max(hidden) > 0.1
    return found


def assert_components(maps, cells, expected, beam_limit=0.03):
    """Each within a share of its mean. A shadow's edge makes the beam the least exact."""
    limits = beam_limit, 0.02, 0.03
    for name, values, limit in zip(COMPONENTS, np.transpose(expected), limits):
        found = [maps[name][place] for place in cells]
        assert_allclose(found, values, 0, limit * values.mean(), err_msg=name)
        assert np.mean(found) == pytest.approx(values.mean(), rel=limit / 3), name


def clear_irradiance(cos_z, elevation, dni_extra):
    index = plain.clear_beam_index(cos_z, elevation)
    return index * dni_extra, plain.clear_diffuse_index(index) * dni_extra * cos_z


def clear_day(cell, model, date):
    declination, factor = asce_sun(date)
    sun = np.array(sun_path(cell.latitude, declination))[:, 2::4]
    light = clear_irradiance(np.maximum(sun[2], 0), cell.elevation, 1367 * factor)
    return np.mean(cell.instants(model, sun, *light, 1367 * factor, ALBEDO), axis=1)


@pytest.mark.parametrize("date", ["2023-02-10", "2023-06-21"])
def test_allens_clear_day(dem, cells, daily, date):
    declination, factor = asce_sun(date)
    expected = [
        cell.allens_clear_day(np.array(sun_path(cell.latitude, declination)), 1367 * factor, ALBEDO)
        for cell in cells.values()
    ]
    assert_components(daily(dem, date, **OPTIONS), cells, expected)


@pytest.mark.parametrize("date", ["2023-02-10", "2023-06-21"])
@pytest.mark.parametrize("model", SKIES)
def test_a_clear_day_hour_by_hour(dem, cells, daily, model, date):
    models = Models(beam="hour_by_hour", diffuse=model, daily_method="hourly")
    expected = [clear_day(cell, model, date) for cell in cells.values()]
    assert_components(daily(dem, date, models=models, **OPTIONS), cells, expected)


def measured_day(cell, model):
    ghi, dhi, date = 90.0, 40.0, "2023-02-10"
    declination, factor = asce_sun(date)
    sun = np.array(sun_path(np.radians(47), declination))[:, 2::4]
    cos_z = np.maximum(sun[2], 0)
    index = plain.clear_beam_index(cos_z)
    light = index * (ghi - dhi) / (index * cos_z).mean(), cos_z * dhi / cos_z.mean()
    return np.mean(cell.instants(model, sun, *light, 1367 * factor, ALBEDO), axis=1)


@pytest.mark.parametrize("model", SKIES)
def test_a_measured_day(dem, cells, daily, model):
    expected = [measured_day(cell, model) for cell in cells.values()]
    models = Models(split="measured", beam="hour_by_hour", diffuse=model, daily_method="hourly")
    found = daily(dem, "2023-02-10", MEASURED, models=models, **OPTIONS)
    assert_components(found, cells, expected)


@pytest.mark.parametrize("measured", [False, True])
@pytest.mark.parametrize("model", SKIES)
def test_an_instant(dem, cells, instant, model, measured):
    moment = datetime.datetime.fromisoformat("2023-02-10T08:30+00:00")
    times = pd.DatetimeIndex([moment])
    dni_extra = 1367 / solarposition.nrel_earthsun_distance(times).iloc[0] ** 2
    expected, above_the_air, in_cast_shadow = [], [], 0
    for place, cell in cells.items():
        at = solarposition.spa_python(times, *cell_position(dem, *place))
        height, azimuth = np.radians([at.apparent_elevation, at.azimuth])
        sun = np.array([np.sin(azimuth), np.cos(azimuth), np.tan(height)]) * np.cos(height)
        given = 160 / sun[2], np.array([90.0])
        light = given if measured else clear_irradiance(sun[2], cell.elevation, dni_extra)
        expected.append(np.ravel(cell.instants(model, sun, *light, dni_extra, ALBEDO)))
        above_the_air.append(dni_extra * cell.incidence(sun)[0])
        in_cast_shadow += bool(cell.normal @ sun > 0.05 and not cell.incidence(sun))
    assert in_cast_shadow >= 3
    models = Models(split="measured" if measured else 0, diffuse=model)
    measurement = Measured(250, diffuse=90) if measured else None
    found = instant(dem, moment, measurement, models=models, **OPTIONS)
    assert_components(found, cells, expected, beam_limit=0.003)
    assert_allclose([found["extraterrestrial"][place] for place in cells], above_the_air, 0, 2)


@pytest.mark.parametrize("model", ["perez_1990", "perez_1987", "reindl", "allen"])
def test_walls_that_see_part_of_the_horizon_band(raster, model):
    dem = raster(0.3 * hills(*ground_positions((90, 100))))
    march, date = RayMarch(dem), "2023-06-21"
    places = np.random.default_rng(1).integers([15, 15, 0], [75, 75, 360], (20, 3)).tolist()
    walls = [
        Cell(march, row, column, [np.sin(np.radians(aspect)), np.cos(np.radians(aspect)), 0])
        for row, column, aspect in places
    ]
    assert sum(0.2 < wall.band_in_sight < 0.8 for wall in walls) >= 4
    sites = [Site(*cell_position(dem, row, column), 90, aspect) for row, column, aspect in places]
    models = Models(beam="hour_by_hour", diffuse=model, daily_method="hourly")
    for wall, series in zip(walls, site_series(sites, date, dem=dem, models=models, **OPTIONS)):
        found = [series.daily[name][0] for name in COMPONENTS]
        limit = 0.015 if model == "perez_1987" else 0.01  # whose steps are larger
        assert found == pytest.approx(clear_day(wall, model, date), rel=limit, abs=0.1)


def test_pages_beam(dem, cells, daily):
    models = Models(beam="page", split="measured", diffuse="liu_jordan", daily_method="hourly")
    expected = [measured_day(cell, "liu_jordan") for cell in cells.values()]
    assert_components(daily(dem, "2023-02-10", MEASURED, models=models, **OPTIONS), cells, expected)


def test_directional_reflection_leaves_the_terrain_above_to_eq_36(dem, cells, daily, instant):
    def expected(cell, sun):
        wall = cell.normal[:2] @ sun[:2] / np.hypot(*cell.normal[:2])
        factor = np.average(plain.directional_reflection(sun[2], wall), weights=sun[2])
        return 90 * ALBEDO * (cell.ground_view + (factor - 1) * (1 - cell.normal[2]) / 2)

    options = {"models": Models(diffuse="liu_jordan", reflection="temps_coulson"), **OPTIONS}
    path = np.array(sun_path(np.radians(47), asce_sun("2023-02-10")[0]))
    moment = datetime.datetime.fromisoformat("2023-02-10T08:30+00:00")
    at = solarposition.spa_python(pd.DatetimeIndex([moment]), *cell_position(dem, 45, 50))
    height, azimuth = np.radians([at.apparent_elevation, at.azimuth])
    now = np.array([np.sin(azimuth), np.cos(azimuth), np.tan(height)]) * np.cos(height)
    for run, when, sun in ((daily, "2023-02-10", path[:, path[2] > 0]), (instant, moment, now)):
        found = run(dem, when, Measured(90), only="reflected", **options)
        for place, cell in cells.items():
            assert found[place] == pytest.approx(expected(cell, sun), abs=0.15)


def test_a_map_takes_each_months_morning_share_as_points_do(dem, cells, daily):
    arguments = Period("2023-02-20", "2023-03-10"), Measured(100)
    options = {
        "models": Models(morning_share=[0.5, 0.65, 0.45, *[0.5] * 9]),
        "shading": Shading(36),
    }
    places = list(cells)[:6]
    sites = [Site(*cell_position(dem, *place)) for place in places]
    found = daily(dem, *arguments, only="global", **options)
    for place, series in zip(places, site_series(sites, *arguments, dem=dem, **options)):
        assert found[place] == pytest.approx(series.columns["global"][0], rel=5e-3)
