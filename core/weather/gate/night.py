"""A sensor's offset: what it reads steadily at night, it adds to the day too."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Mask
from ...base.location import Location
from ...base.messages import tr
from .sunlight import DAY, Sunlight

#: How far under zero a sensor can read at night, in W/m².
LARGEST_OFFSET = 50.0
#: A sound thermopile reads within this at night, as it cools under the sky, and less so by day.
_SOUND = (-10.0, 5.0)
_HIGHEST_OFFSET = 150.0
_NEARBY_NIGHTS = 3


class NightOffset(NamedTuple):
    """To be subtracted from every record."""

    watts: Floats  #: (days, 1); 0 on the days that have none

    def warning(self, name: str) -> str:
        found = self.watts[self.watts != 0]
        return tr(
            "{name} reads a steady {watts:.0f} W/m² at night, on {count} of its {days} days. This "
            "is taken as an error of the sensor, and is subtracted from the daytime values too."
        ).format(name=name, watts=np.median(found), count=found.size, days=self.watts.size)


def night_offset(
    watts: Floats, start: np.datetime64, step: int, place: Location
) -> NightOffset | None:
    """None if the nights are dark, as they should be. The clock must be about right."""
    if step >= DAY:
        return None
    return steady_offset(watts, Sunlight(len(watts), start, step, place).below(-6))


def steady_offset(watts: Floats, night: Mask, steadiness: float = 0.25) -> NightOffset | None:
    """Each day goes by the nights around it, since a sensor drifts and is replaced.

    Most readings of the `night` must lie within `steadiness` of the offset, as a share of it.
    """
    night = night & np.isfinite(watts)
    days = np.flatnonzero(night.any(axis=1))
    if night.sum() < 3:
        return None
    readings = np.where(night, watts, np.nan)[days]
    level = _nearby(_medians(readings))
    scatter = _nearby(_medians(np.abs(readings - level[:, None])))
    steady = (scatter <= steadiness * np.abs(level) + 0.5) & (level >= -LARGEST_OFFSET)
    steady &= level <= _HIGHEST_OFFSET
    level = np.where(steady & ((level <= _SOUND[0]) | (level >= _SOUND[1])), level, 0)
    if not level.any():
        return None
    # Days with no night of their own, as in a polar summer, go by the nearest that have one.
    return NightOffset(np.interp(np.arange(len(watts)), days, level)[:, None])


def _medians(rows: Floats) -> Floats:
    """Of rows that each have a value. Much quicker than `nanmedian`."""
    count = np.isfinite(rows).sum(axis=1)
    return np.sort(rows, axis=1)[np.arange(len(rows)), (count - 1) // 2]


def _nearby(nights: Floats) -> Floats:
    padded = np.pad(nights, _NEARBY_NIGHTS, constant_values=np.nan)
    return _medians(np.lib.stride_tricks.sliding_window_view(padded, 2 * _NEARBY_NIGHTS + 1))
