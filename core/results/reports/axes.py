"""The range, ticks and label of a chart's axis."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, Real
from ...base.messages import tr
from ...sun.position import day_of_year

_MOST_TICKS = 7
_MONTHS = np.arange("2001-01", "2002-01", dtype="datetime64[M]")


class Axis(NamedTuple):
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]
    label: str = ""


def number_axis(label: str, *values: Real) -> Axis:
    """Round limits that take in all the values."""
    known = np.hstack([np.ravel(each) for each in values])
    known = known[np.isfinite(known)]
    low, high = (known.min(), known.max()) if known.size else (0.0, 0.0)
    if high - low < 1e-6:
        high = low + 1
    finest = (high - low) / _MOST_TICKS
    steps = np.array([1, 2, 5, 10]) * 10 ** np.floor(np.log10(finest))
    step = steps[steps >= finest][0]
    ticks = step * np.arange(np.floor(low / step + 1e-9), np.ceil(high / step - 1e-9) + 1)
    return Axis(ticks[0], ticks[-1], [(tick, f"{tick:g}") for tick in ticks], label)


def time_axis(dates: Dates) -> tuple[Axis, Floats]:
    """An axis for consecutive dates, and the place of each on it."""
    unit = "Y" if len(dates) > 1100 else "M" if len(dates) > 100 else "D"
    periods = dates.astype(f"datetime64[{unit}]")
    starts = np.flatnonzero(periods.astype("datetime64[D]") == dates)
    every = -(-len(starts) // (5 if unit == "D" else _MOST_TICKS))
    ticks = [(float(day), str(periods[day])) for day in starts[::every]]
    return Axis(-0.5, len(dates) - 0.5, ticks), np.arange(len(dates), dtype=float)


def season_axis(dates: Dates) -> tuple[Axis, Floats]:
    """Like `time_axis`, but a record of over a year is folded into one."""
    if len(dates) <= 366:
        return time_axis(dates)
    names = tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()
    ticks = list(zip(day_of_year(_MONTHS), names))
    return Axis(1, 365, ticks), np.minimum(day_of_year(dates), 365)


def mean_at_each(places: Floats, values: Floats) -> tuple[Floats, Floats]:
    """The distinct places, and the mean of the known values at each."""
    distinct, place = np.unique(places, return_inverse=True)
    counts = np.bincount(place, np.isfinite(values))
    return distinct, np.bincount(place, np.nan_to_num(values)) / np.where(counts, counts, np.nan)
