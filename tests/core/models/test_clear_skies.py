"""The clear skies that give only global radiation, against Annear and Wells's own results."""

import numpy as np
import pytest

from slope_radiation.core import Models, daily_radiation

#: Their Table 15 at Albuquerque: each model's mean error less Bird's, in W/m².
LESS_BIRD = {"epa": -11.2, "klein": -3.1, "kennedy": 8.2, "lee": -4.9}


def albuquerque(model):
    models = Models(model, beam="hour_by_hour")
    found = daily_radiation(35.05, np.arange(1, 366), 0, 0, 1617, vapor_pressure=0.6, models=models)
    return found.global_.mean()


@pytest.mark.parametrize("model", LESS_BIRD)
def test_the_models_differ_as_in_table_15(model):
    """Their days and humidity are not ours, which is worth 1% of the mean of 250 W/m²."""
    assert albuquerque(model) - albuquerque("bird") == pytest.approx(LESS_BIRD[model], abs=2.5)


@pytest.mark.parametrize("beam", ["allen", "hour_by_hour"])
@pytest.mark.parametrize("model", LESS_BIRD)
def test_a_cloudless_winter_day_is_not_split_as_a_cloudy_one(model, beam):
    def south_slope_over_flat(clear_sky):
        found = daily_radiation(45, 355, [45, 0], 180, models=Models(clear_sky, beam=beam))
        assert found.beam[0] > 2 * found.diffuse[0]
        return found.global_[0] / found.global_[1]

    assert south_slope_over_flat(model) == pytest.approx(south_slope_over_flat("bird"), rel=0.1)
