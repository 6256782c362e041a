"""Any choice from the tables gives sane numbers, or is refused with its reason."""

import numpy as np
import pytest

from slope_radiation.core import (
    Feedback,
    InputError,
    Measured,
    Models,
    Site,
    daily_radiation,
    site_series,
)
from slope_radiation.core.light.slope import slope_day
from slope_radiation.core.models.choice import COEFFICIENTS, TABLES
from slope_radiation.core.models.clear_sky import LocalAtmosphere
from slope_radiation.core.models.sky_parts import View
from slope_radiation.core.sky.clear import clear_sky_at
from slope_radiation.core.sun.shadows.day import Day
from slope_radiation.core.terrain.receivers import Receivers

LINE = {"tian_a": -1.2, "tian_b": 1.1}
LATITUDE, DAY, PLANE = np.meshgrid([-90, -66.5, 0, 23, 47, 66.4, 80], [80, 172, 355], range(4))
SLOPE, ASPECT = np.array([0, 35, 90, 90])[PLANE], np.array([0, 100, 0, 180])[PLANE]
CLEARNESS = np.random.default_rng(0).choice([0, 0.1, 0.4, 0.7, 1], PLANE.shape)
#: As published, these change the diffuse radiation even on flat ground.
NOT_CONSERVING = ("klucher", "temps_coulson", "gueymard", "perez_1990", "perez_1987")


def random_models(seed):
    rng = np.random.default_rng(seed)
    choice = {name: int(rng.integers(len(table))) for name, table in TABLES.items()}
    return Models(**choice, coefficients=LINE)


@pytest.mark.parametrize("seed", range(10))
def test_measured_days_are_finite_and_flat_ground_returns_them(seed):
    for models in map(random_models, range(12 * seed, 12 * seed + 12)):
        top = daily_radiation(
            LATITUDE, DAY, models=Models(models.clear_sky, sun=models.sun)
        ).extraterrestrial
        measured = 0.9 * CLEARNESS * top + (CLEARNESS > 0)
        arguments = {"measured": measured, "models": models}
        if models.split in ("measured", "page"):
            with pytest.raises(InputError, match=r"no measured diffuse|only measured monthly"):
                daily_radiation(LATITUDE, DAY, **arguments)
            continue
        found = daily_radiation(LATITUDE, DAY, SLOPE, ASPECT, **arguments)
        assert ((np.array(found) >= 0) & (np.array(found) < 1000)).all(), models
        if models.diffuse not in NOT_CONSERVING:
            # Bugler's circumsolar share of the beam can be more than all the diffuse.
            flat = (SLOPE == 0) & ((CLEARNESS < 1) | (models.diffuse != "bugler"))
            assert found.global_[flat] == pytest.approx(measured[flat], rel=1e-5), models


@pytest.mark.parametrize("seed", range(10))
def test_clear_days_are_finite_or_refused(seed):
    for models in map(random_models, range(20 * seed, 20 * seed + 20)):
        hourly, has_own_beam = (
            models.beam == "hour_by_hour",
            models.clear_sky in ("asce_ewri", "bird"),
        )
        if (
            models.split in ("measured", "page")
            or (has_own_beam and models.split not in ("allen", "logistic"))
            or (hourly and models.split == "collares_pereira_rabl")
            or ((hourly or has_own_beam) and models.day_shape == "collares_pereira_rabl")
        ):
            with pytest.raises(InputError, match=r"SPLIT_MODEL|DAY_SHAPE"):
                daily_radiation(LATITUDE, DAY, models=models)
            continue
        found = np.array(daily_radiation(LATITUDE, DAY, SLOPE, ASPECT, 2000, models=models))
        assert ((found >= 0) & (found < 1000)).all(), models


@pytest.mark.parametrize("coefficient", COEFFICIENTS.values(), ids=COEFFICIENTS)
def test_a_coefficient_has_an_effect_and_is_safe_over_its_range(coefficient):
    (choice,) = (
        {name: model.key}
        for name in ("clear_sky", "split", "diffuse")
        for model in TABLES[name]
        if coefficient in model.coefficients
    )
    results = []
    for value in coefficient.allowed:
        models = Models(
            **{"clear_sky": "lee", **choice}, coefficients={**LINE, coefficient.name: value}
        )
        results.append(np.array(daily_radiation(LATITUDE, DAY, SLOPE, ASPECT, models=models)))
    assert (np.array(results) >= 0).all()
    assert not np.allclose(*results)


@pytest.mark.parametrize("method", ["once", "hourly", "two_parts", "two_skies"])
@pytest.mark.parametrize("beam", [model.key for model in TABLES["beam"]])
@pytest.mark.parametrize(("sky", "ground"), [("klucher", 0), ("muneer", "temps_coulson")])
def test_float32_cells_stay_float32_and_agree_with_float64(beam, method, sky, ground):
    angles = np.random.default_rng(1).uniform([0, 0, 0.8], [1.5, 6.28, 0.801], (200, 3)).T
    exact = Receivers.from_angles(*angles, 0.0, 500.0)
    models, results = Models(beam=beam, diffuse=sky, daily_method=method, reflection=ground), []
    for real in (np.float64, np.float32):
        fields = ("east", "north", "up", "latitude", "longitude", "elevation")
        surface = Receivers(*(getattr(exact, name).astype(real) for name in fields))
        day, air = (
            Day(surface, real(0.3)),
            LocalAtmosphere(surface.elevation, latitude=surface.latitude),
        )
        results.append(
            sum(slope_day(day, View(surface), clear_sky_at(day, air, models), air, models))
        )
    assert results[1].dtype == np.float32
    assert results[1] == pytest.approx(results[0], abs=0.02)


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"diffuse": "perez"}, "choose one of allen, "),
        ({"beam": 60}, "“60” is not known"),
        ({"split": "tian"}, "TIAN_A"),
        ({"coefficients": {"dust": 0.1}}, "“dust” is not known"),
        ({"coefficients": {"klein_dust": 2}}, "KLEIN_DUST cannot be 2"),
    ],
)
def test_an_impossible_choice_is_refused(choice, message):
    with pytest.raises(InputError, match=message):
        Models(**choice)


@pytest.mark.parametrize(
    ("choice", "parameter"),
    [
        ({"split": "collares_pereira_rabl"}, "SPLIT_MODEL"),
        ({"beam": "revfeim"}, "BEAM_MODEL"),
        ({"daily_method": "two_parts"}, "DAILY_METHOD"),
        ({"day_shape": "collares_pereira_rabl"}, "DAY_SHAPE"),
    ],
)
def test_daily_models_are_refused_for_light_that_is_known_by_the_hour(choice, parameter):
    with pytest.raises(InputError, match=f"daily totals.*{parameter}"):
        Models(**choice).within_the_day()


def test_settings_that_no_chosen_model_reads_are_named():
    warnings, feedback = [], Feedback()
    feedback.warn = warnings.append
    models = Models(day_shape="collares_pereira_rabl", coefficients={"klein_dust": 0.1})
    list(site_series([Site(40, 0)], "2023-06-01", Measured(250), models=models, feedback=feedback))
    assert warnings == ["The chosen models do not use KLEIN_DUST, DAY_SHAPE."]
