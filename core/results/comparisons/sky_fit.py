"""The coefficients of diffuse models, fitted to tilted sensors."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Mask, as_list
from ...models.diffuse import DIFFUSE_MODELS, DiffuseModel
from .least_squares import fit_in_unit_box

REFITTED = tuple(model for model in DIFFUSE_MODELS if any(c.trials for c in model.coefficients))
FEWEST_DAYS = 10
_FOLDS = 5
_LONGEST_RUN = 7  # days that are held out together, since one day's weather is like the next's


def trials(model: DiffuseModel) -> Iterator[dict[str, float]]:
    """All coefficients at their lowest, and then each in turn at its other values."""
    lowest = {coefficient.name: coefficient.trials[0] for coefficient in model.coefficients}
    yield lowest
    for coefficient in model.coefficients:
        yield from ({**lowest, coefficient.name: value} for value in coefficient.trials[1:])


@dataclass(frozen=True)
class Response:
    """How a model's daily means on one plane depend on its coefficients."""

    model: DiffuseModel
    tried: Floats  #: (trials, days)
    measured: Floats  #: NaN on the days that do not count

    def predicted(self, values: Sequence[float]) -> Floats:
        """The coefficients' effects add up, so no fit needs to run the model again."""
        total, first = self.tried[0], 1
        for coefficient, value in zip(self.model.coefficients, values):
            count = len(coefficient.trials) - 1
            weights = [np.interp(value, coefficient.trials, one) for one in np.eye(count + 1)[1:]]
            total = total + weights @ (self.tried[first : first + count] - self.tried[0])
            first += count
        return total


class Refit(NamedTuple):
    """A model fitted to a station's own tilted sensors."""

    model: DiffuseModel
    coefficients: dict[str, float]  #: from all days
    held_out: Floats  #: (sensors, days): each day by a fit to other days


def fit(
    responses: Sequence[Response], scales: Sequence[float], days: Mask | bool = True
) -> dict[str, float]:
    """The least sum of each plane's squared RMSE over its scale."""
    coefficients = responses[0].model.coefficients
    low, high = np.transpose([coefficient.allowed for coefficient in coefficients])

    def residuals(shares: Floats) -> Floats:
        errors = []
        for response, scale in zip(responses, scales):
            error = response.predicted(low + shares * (high - low)) - response.measured
            error = error[np.isfinite(error) & days]
            errors.append(error / scale / np.sqrt(max(error.size, 1)))
        return np.concatenate(errors)

    # From the defaults, so that a sensor that cannot tell leaves them alone.
    start = (np.array([coefficient.default for coefficient in coefficients]) - low) / (high - low)
    values = low + fit_in_unit_box(residuals, start) * (high - low)
    return {c.name: value for c, value in zip(coefficients, as_list(values))}


def refit(responses: Sequence[Response]) -> Refit | None:
    """None if the sensors have too few days."""
    counted = np.isfinite([response.measured for response in responses]).any(axis=0)
    if counted.sum() < FEWEST_DAYS:
        return None
    scales = [float(np.nanmean(response.measured)) for response in responses]
    run = min(counted.sum() // _FOLDS, _LONGEST_RUN)
    folds = (np.cumsum(counted) - 1) // run % _FOLDS
    held_out = np.empty((len(responses), np.size(counted)))
    for fold in range(_FOLDS):
        values = list(fit(responses, scales, folds != fold).values())
        held_out[:, folds == fold] = [one.predicted(values)[folds == fold] for one in responses]
    return Refit(responses[0].model, fit(responses, scales), held_out)
