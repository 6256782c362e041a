"""Tian et al. 2001, Eq. 1, fitted to a station's own diffuse radiation."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Mask, as_list
from ...base.messages import Feedback, tr
from ...models.choice import COEFFICIENTS
from ...weather.stations import Record
from .at_station import extraterrestrial_by_record, overlap
from .statistics import score

_FEWEST_DAYS = 5
#: Days must differ in clearness by this much for a line through them to mean anything.
_LEAST_RANGE = 0.1
#: Daily mean W/m² above the air, under which twilight swamps the clearness.
_DIM_DAY = 30.0


class TianFit(NamedTuple):
    """Diffuse fraction = a × clearness + b, for daily totals."""

    a: float
    b: float
    r2: float
    clearness: Floats  #: of each day in the fit
    diffuse_fraction: Floats


def fit_tian(record: Record, wanted: Mask, feedback: Feedback) -> TianFit | None:
    """By least squares over the `wanted` days. None without enough measured diffuse."""
    if record.diffuse is None:
        return None
    shared = overlap(record, record.diffuse, wanted)
    top = shared.daily_mean(extraterrestrial_by_record(record))
    days = top > _DIM_DAY
    global_ = shared.daily_mean(record.global_)[days]
    clearness, fraction = global_ / top[days], shared.daily_mean(record.diffuse)[days] / global_
    if len(clearness) >= _FEWEST_DAYS and np.ptp(clearness) >= _LEAST_RANGE:
        a, b = as_list(np.polyfit(clearness, fraction, 1))
        if COEFFICIENTS["tian_a"].allowed[0] <= a < 0:
            return TianFit(a, b, score(fraction, a * clearness + b).r2, clearness, fraction)
    feedback.warn(
        tr(
            "Tian's a and b are not fitted: that needs at least {count} days, both sunny and "
            "cloudy, whose diffuse fraction falls as the sky clears."
        ).format(count=_FEWEST_DAYS)
    )
    return None
