from dataclasses import replace

import numpy as np
import pytest

from slope_radiation.core import (
    InputError,
    Models,
    Site,
    Station,
    StationOptions,
    Tilt,
    compare_diffuse_models,
    site_series,
)
from slope_radiation.core.models.diffuse import DIFFUSE_MODELS

KEYS = [model.key for model in DIFFUSE_MODELS]
WALL = Tilt(90, 135, "wall")


@pytest.fixture(scope="module")
def watts(spring):
    return spring.asce(1.0) * spring.weather()[0]


@pytest.fixture(scope="module")
def hourly(spring):
    return spring.lee(0.88).reshape(-1, 24, 12).mean(axis=2) * spring.weather()[0][:, None]


def on_the_wall(spring, watts, model):
    site = Site(spring.latitude, 0, WALL.slope, WALL.aspect, spring.elevation)
    (series,) = site_series([site], None, spring.station(watts), models=Models(diffuse=model))
    return series.daily["global"]


@pytest.mark.parametrize("model", ["klucher", "reindl", "perez_1990"])
def test_the_model_that_made_the_sensor_ranks_first(spring, watts, model):
    station = spring.station(watts, wall=on_the_wall(spring, watts, model))
    found = compare_diffuse_models(station, [WALL])
    assert found.ranking[0] == KEYS.index(model)
    assert found.rmse_percent.min() < 1e-3


def test_short_records_are_used_at_their_own_step(spring, hourly):
    hourly = hourly * np.where(np.arange(24) < 12, 1, 0.4)
    (plane,) = compare_diffuse_models(spring.station(hourly), [Tilt(90, 135)]).planes
    assert plane.predicted[0] == pytest.approx(on_the_wall(spring, hourly, 0), rel=1e-6)
    assert plane.means[0] > 1.1 * on_the_wall(spring, hourly.mean(axis=1), 0).mean()


def test_days_with_a_gap_or_a_dead_sensor_never_count(spring, hourly):
    flat, sensor = hourly.copy(), hourly.copy()
    flat[10, 12], sensor[20, 12], sensor[30] = np.nan, np.nan, 0
    found = compare_diffuse_models(
        spring.station(flat, twin=sensor), [Tilt(0, 0, "twin")], leave_out=["2021-02-10"]
    )
    (plane,) = found.planes
    assert np.flatnonzero(np.isnan(plane.predicted[0])).tolist() == [10, 20, 30, 40]
    assert plane.scores[0].days == len(flat) - 4
    assert plane.scores[0].rmse < 0.01


def test_with_gaps_every_day_only_shared_records_are_compared(spring, hourly, log):
    flat, sensor = hourly.copy(), hourly.copy()
    flat[:, 10], sensor[:, 14] = np.nan, np.nan
    station = spring.station(flat, twin=sensor)
    (plane,) = compare_diffuse_models(station, [Tilt(0, 0, "twin")], feedback=log).planes
    expected = np.delete(hourly, [10, 14], axis=1).sum(axis=1) / 24
    assert plane.measured == pytest.approx(expected, abs=0.01)
    assert plane.predicted[0] == pytest.approx(expected, rel=2e-3)
    assert any("Most days have gaps" in warning for warning in log.warnings)


def test_tians_line_is_recovered(spring, watts):
    clearness = watts / spring.top.mean(axis=1)
    noise = np.random.default_rng(0).normal(0, 0.01, len(watts))
    diffuse = watts * (-1.1 * clearness + 1.05 + noise)
    diffuse[::7] = np.nan
    fit = compare_diffuse_models(spring.station(watts, dhi=diffuse)).tian
    assert (fit.a, fit.b) == pytest.approx((-1.1, 1.05), abs=0.02)


def test_days_that_are_all_alike_give_no_line(spring, log):
    watts = 0.7 * spring.top.mean(axis=1)
    assert compare_diffuse_models(spring.station(watts, dhi=watts / 5), feedback=log).tian is None
    assert any("not fitted" in warning for warning in log.warnings)


@pytest.mark.parametrize(("latitude", "aspect"), [(40, 180), (-40, 0)])
def test_the_default_plane_faces_the_equator_and_has_no_ranking(make_site, latitude, aspect):
    site = make_site(latitude, days=10)
    found = compare_diffuse_models(site.station(site.asce(1.0)))
    assert (found.planes[0].site.slope, found.planes[0].site.aspect) == (30, aspect)
    assert found.ranking is None


def test_a_sensor_on_another_plane_earns_a_warning(spring, watts):
    station = spring.station(watts, wall=on_the_wall(spring, watts, 0))
    assert compare_diffuse_models(station, [WALL]).warnings == []
    assert "ASPECT" in compare_diffuse_models(station, [Tilt(90, 0, "wall")]).warnings[0]


def test_what_is_missing_is_named(spring, watts):
    station = spring.station(watts, wall=0 * watts)
    nowhere = replace(station.options, latitude=None, longitude=None)
    with pytest.raises(InputError, match="STATION_LATITUDE and STATION_LONGITUDE"):
        compare_diffuse_models(replace(station, options=nowhere))
    with pytest.raises(InputError, match="roof"):
        compare_diffuse_models(station, [Tilt(column="roof")])
    with pytest.raises(InputError, match="No day"):
        compare_diffuse_models(station, [WALL])


def test_a_column_can_be_given_by_its_number(spring, watts):
    station = spring.station(watts, wall=watts / 2)
    (plane,) = compare_diffuse_models(station, [Tilt(90, 0, "3")]).planes
    assert plane.measured == pytest.approx(watts / 2, abs=1e-3)


def test_polar_night_does_not_count(make_site):
    site = make_site(80, days=120)
    watts = 0.5 * site.top.mean(axis=1)
    found = compare_diffuse_models(site.station(watts, twin=watts), [Tilt(0, 0, "twin")])
    assert found.planes[0].days == np.count_nonzero(watts > 1e-4)
    assert found.rmse_percent[0] < 0.01


def test_goldens_gappy_quarter_hours_are_compared(shared):
    options = StationOptions(latitude=39.74, longitude=-105.18, elevation=1829)
    station = Station(shared / "tilted/golden_15min.csv", options)
    (plane,) = compare_diffuse_models(station, [Tilt(90, 270, "s90_a270")]).planes
    assert plane.partial
    assert plane.days >= 28
    assert plane.scores[KEYS.index("perez_1990")].r2 > 0.9
