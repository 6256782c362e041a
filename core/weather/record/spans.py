"""The days that an undated value is the mean of."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Dates, Floats, Real
from ...base.units import TWILIGHT
from .inputs import MeasuredSpan

_NEAR_POLAR_NIGHT = 30.0  # mean W/m² above the air


def days_of_span(span: MeasuredSpan, dates: Dates) -> Dates:
    """For a value that holds on each day, any one of them."""
    if span == MeasuredSpan.YEAR:
        first, last = dates[[0, -1]].astype("M8[Y]")
        return np.arange(first, min(last, first + 3) + 1, dtype="M8[D]")
    return dates if span == MeasuredSpan.PERIOD else dates[:1]


def share_of_mean(extraterrestrial: Floats, mean: Real) -> Floats:
    """A day's radiation over the mean of its span."""
    # Around polar night much of the mean is twilight, which must not pile up on a few days.
    twilight = TWILIGHT * np.clip(1 - mean / _NEAR_POLAR_NIGHT, 0, 1)
    return (extraterrestrial + twilight) / (mean + twilight)
