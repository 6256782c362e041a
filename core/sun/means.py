"""How a mean of many days is shared among them: as the radiation above the air is."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import Dates, Floats, each_between
from ..base.units import TWILIGHT
from .position import Sun, mean_cos_zenith

_NEAR_POLAR_NIGHT = 30.0  # mean W/m² above the air
_RUNG = 1 / 32  # degrees between the latitudes at which a mean is worked out

#: For each day, the first of the days that share its mean, and the day after the last.
Spans = tuple[Dates, Dates]


def calendar_spans(dates: Dates, unit: str) -> Spans:
    """Each date's month ("M") or year ("Y")."""
    whole = dates.astype(f"M8[{unit}]")
    return whole.astype("M8[D]"), (whole + 1).astype("M8[D]")


def shares_of_mean(
    latitudes: Floats, dates: Dates, spans: Spans, sun_on: Callable[[Dates], Sun]
) -> Floats:
    """Each day's radiation over the mean of its span: (places, days). Places are in degrees."""
    below, beyond = np.divmod(latitudes / _RUNG, 1)
    rungs = np.union1d(below, below + 1)
    radians = np.radians(np.clip(rungs * _RUNG, -90, 90))[:, None]

    firsts, unique, span = np.unique(spans[0], return_index=True, return_inverse=True)
    lengths = (spans[1][unique] - firsts).astype(int)
    owner, within = each_between(0 * lengths, lengths)
    sun = sun_on(np.concatenate([dates, firsts[owner] + within]))
    top = sun.dni_extra * mean_cos_zenith(radians, sun.declination)
    top, in_spans = np.split(top, [len(dates)], axis=1)
    mean = (np.add.reduceat(in_spans, np.cumsum(lengths) - lengths, axis=1) / lengths)[:, span]
    # Around polar night much of the mean is twilight, which must not pile up on a few days.
    twilight = TWILIGHT * np.clip(1 - mean / _NEAR_POLAR_NIGHT, 0, 1)
    shares, rung = (top + twilight) / (mean + twilight), np.searchsorted(rungs, below)
    return shares[rung] + beyond[:, None] * (shares[rung + 1] - shares[rung])


def shares_of_month(latitude: float, dates: Dates, sun_on: Callable[[Dates], Sun]) -> Floats:
    """The same for one place's monthly means: (days, 1)."""
    return shares_of_mean(np.array([latitude]), dates, calendar_spans(dates, "M"), sun_on).T
