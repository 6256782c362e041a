import numpy as np
import pytest

from slope_radiation.core.results.comparisons.least_squares import fit_in_unit_box
from slope_radiation.core.results.comparisons.statistics import score


def test_scores_match_a_worked_example():
    # Errors are 1, -1, 2, 0. The observed mean is 5, and its squared departures sum to 20.
    found = score(np.array([2, 4, 6, 8, np.nan, 1]), np.array([3, 3, 8, 8, 5, np.nan]))
    assert found._asdict() == pytest.approx(
        {
            "days": 4,
            "bias": 0.5,
            "rmse": 1.5**0.5,
            "rmse_percent": 20 * 1.5**0.5,
            "mae": 1,
            "r2": 20**2 / (20 * 25),
            "agreement": 1 - 4 / (10 + 8),
            "efficiency": 1 - 6 / 20,
        }
    )


def test_one_day_has_errors_but_no_correlation():
    found = score(np.array([10.0]), np.array([12.0]))
    assert found.rmse == 2
    assert np.isnan([found.r2, found.efficiency]).all()


@pytest.mark.parametrize("seed", range(10))
def test_the_bounded_fit_is_as_good_as_a_search_of_the_whole_box(seed):
    random = np.random.default_rng(seed)
    matrix, target = random.normal(size=(5, 2)), random.normal(size=5)
    found = fit_in_unit_box(lambda x: np.exp(x) @ matrix.T - target, np.array([0.5, 1.0]))
    grid = np.stack(np.meshgrid(*[np.linspace(0, 1, 101)] * 2), axis=-1)

    def cost(x):
        return ((np.exp(x) @ matrix.T - target) ** 2).sum(axis=-1)

    assert ((found >= 0) & (found <= 1)).all()
    assert cost(found) <= cost(grid).min() + 1e-5
