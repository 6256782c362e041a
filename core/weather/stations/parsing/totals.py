"""Running totals, which count up through a day or longer and then start again."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....base.arrays import Floats
from ..readings import DAY, HOUR, Series, Times
from .columns import is_named_running_total

#: A total stands still through the night, where any other record is zero.
_NIGHT = 3 * HOUR
#: A sensor's offset at night takes this share from a total in one step, at most.
_DRIFT = 0.02
#: The same over the whole record, as a share of all that is gained.
_MOST_LOST = 0.2


def per_record(series: Series, times: Times) -> Series | None:
    """What each record adds, if the series is a running total. After a gap that is not known."""
    if series.unit and series.unit.seconds == 1:  # watts do not add up
        return None
    named = is_named_running_total(series.name)
    if times.seconds is None and not named:
        return None
    moments = times.dates.astype(np.int64) * DAY + (0 if times.seconds is None else times.seconds)
    moments = moments - (0 if times.utc_offset is None else times.utc_offset)
    known = np.flatnonzero(np.isfinite(series.values))
    rows = known[np.argsort(moments[known], kind="stable")]
    totals, intervals = series.values[rows], np.diff(moments[rows])
    gains = np.diff(totals)
    falls = gains < -_DRIFT * np.quantile(np.abs(totals), 0.9) if rows.size else gains < 0
    restarts = falls & (totals[1:] < totals[:-1] / 2)
    # Any other record loses in the afternoon what it gained in the morning.
    lost = -gains[(gains < 0) & ~restarts].sum()
    rises = gains[gains > 0]
    if len(rises) < max(2, 3 * int(falls.sum())) or lost > _MOST_LOST * rises.sum():
        return None
    step = np.median(intervals[intervals > 0]) if intervals.any() else 0
    # ERA5-Land's restarts at midnight in UTC, and so in the Americas it is near zero at night.
    punctual = restarts.sum() > 1 and not np.ptp(moments[rows[1:]][falls] % DAY)
    punctual = punctual and step <= HOUR and (intervals[falls] == step).all()
    if not (named or punctual or (0 < step <= _NIGHT and _rests_at_night(totals, gains, step))):
        return None
    gains = np.where(restarts, totals[1:], np.where(falls, np.nan, np.maximum(gains, 0)))
    unknown = (intervals == 0) | ((intervals > 1.5 * step) & (gains != 0))
    values = np.full(series.values.shape, np.nan)
    values[rows[1:]] = np.where(unknown, np.nan, gains)
    return replace(series, values=values, unit=series.unit and series.unit._replace(seconds=None))


def _rests_at_night(totals: Floats, gains: Floats, step: float) -> bool:
    resting = (np.abs(gains) <= 1e-3 * totals[1:]) & (totals[1:] > 0.1 * totals.max())
    days = len(gains) * step / DAY
    return bool(np.count_nonzero(resting) * step >= _NIGHT * max(1, days / 4))
