"""Night and day for a station with no location, from the record itself."""

from __future__ import annotations

import numpy as np

from ....base.arrays import Floats, Mask

#: W/m² under which a record counts as night.
DARK = 2.0
_SEASON_DAYS = 15


def darkest_hours(watts: Floats) -> Mask:
    """The third of the day that has the least light, if the record has most of the day."""
    count = np.isfinite(watts).sum(axis=0)
    mean = np.where(count, np.nansum(watts, axis=0) / np.maximum(count, 1), np.inf)
    darkest = np.argsort(np.argsort(mean)) < len(mean) // 3
    return np.broadcast_to(darkest & (np.mean(count > 0) > 0.9), watts.shape)


def brightest_of_season(watts: Floats) -> Floats:
    """For a station with no location: the most that each time of day gets in the nearby weeks."""
    if watts.shape[1] == 1:
        return np.full(watts.shape, 10 * DARK)
    envelope = np.empty_like(watts)
    whole_record = np.fmax.reduce(watts)
    for start in range(0, len(watts), _SEASON_DAYS):
        season = watts[max(start - _SEASON_DAYS, 0) : start + 2 * _SEASON_DAYS]
        brightest = np.fmax.reduce(season)
        if not (brightest > DARK).any():
            brightest = np.where(np.isnan(brightest), whole_record, brightest)
        envelope[start : start + _SEASON_DAYS] = _bridged(np.maximum(brightest, 0))
    return envelope


def _bridged(day: Floats) -> Floats:
    """Times that are never recorded are night if they lie between dusk and dawn."""
    seen = np.flatnonzero(np.isfinite(day))
    if not seen.size or day[seen].max() <= DARK:
        return np.where(np.isnan(day), 10 * DARK, day)
    slots = np.arange(len(day))
    after = np.searchsorted(seen, slots)
    sides = np.maximum(day[seen[after - 1]], day[seen[after % len(seen)]])
    hours = (seen[after % len(seen)] - seen[after - 1]) % len(day) * 24 / len(day)
    night = np.isnan(day) & ((sides < DARK) | ((hours > 5) & (sides < 0.3 * day[seen].max())))
    bridge = np.interp(slots, seen, day[seen], period=len(day))
    return np.where(night, 0, bridge)
