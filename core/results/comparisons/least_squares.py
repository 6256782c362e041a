"""Least squares within bounds, for a few unknowns."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.arrays import Floats

_NUDGE = 1e-4
_MOST_STEPS = 40


def fit_in_unit_box(residuals: Callable[[Floats], Floats], start: Floats) -> Floats:
    """The unknowns, each from 0 to 1, with the least sum of squares. By Gauss and Newton."""
    x, r = start, residuals(start)
    for _ in range(_MOST_STEPS):
        inward = np.where(x < 0.5, _NUDGE, -_NUDGE)
        jacobian = np.column_stack([residuals(x + nudge) - r for nudge in np.diag(inward)]) / inward
        downhill = -jacobian.T @ r
        free = ~(((x == 0) & (downhill <= 0)) | ((x == 1) & (downhill >= 0)))
        step = np.linalg.lstsq(jacobian * free, -r, rcond=None)[0] * free
        while np.abs(step).max() > _NUDGE:
            trial = np.clip(x + step, 0, 1)
            trial_r = residuals(trial)
            if trial_r @ trial_r < r @ r:
                x, r = trial, trial_r
                break
            step = step / 2
        else:
            break
    return x
