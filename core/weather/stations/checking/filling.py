"""Fills gaps by the clear-sky index: measured radiation as a share of the clear sky's."""

from __future__ import annotations

import numpy as np

from ....base.arrays import Dates, Floats, Mask, ratio
from ....sun.position import month_index
from ..readings import DAY, HOUR

#: The weather on either side of a gap tells something about it for this long.
SHORT_GAP_SECONDS, SHORT_GAP_DAYS = 2 * HOUR, 3
#: A day speaks for itself once this share of its clear-sky light was measured.
TELLING_SHARE = 0.2
HIGHEST_INDEX = 1.2


def filled(watts: Floats, clear: Floats, dates: Dates, located: bool) -> Floats:
    """The values with every gap filled. Without a location, `clear` has an arbitrary scale."""
    gaps = np.isnan(watts)
    if not gaps.any():
        return watts
    index = np.broadcast_to(_daily_index(watts, clear, dates)[:, None], watts.shape)
    if watts.shape[1] > 1:
        # A low sun makes the index erratic.
        steady = ~gaps & (clear > 0.15 * clear.max(axis=1, keepdims=True))
        longest = SHORT_GAP_SECONDS * watts.shape[1] // DAY
        nearby = _across_short_gaps(ratio(watts, clear).ravel(), steady.ravel(), longest)
        index = np.where(np.isnan(nearby), index.ravel(), nearby).reshape(watts.shape)
    if located:
        index = np.minimum(index, HIGHEST_INDEX)
    return np.where(gaps, index * clear, watts)


def _daily_index(watts: Floats, clear: Floats, dates: Dates) -> Floats:
    """A day's own index, else that of its neighbours, else that of its calendar month."""
    measured, expected = np.nansum(watts, axis=1), (clear * np.isfinite(watts)).sum(axis=1)
    telling = expected > TELLING_SHARE * clear.sum(axis=1)
    index = _across_short_gaps(ratio(measured, expected), telling, SHORT_GAP_DAYS)
    months = month_index(dates)
    by_month: list[Floats] = [
        np.bincount(months, total * telling, 12).astype(float) for total in (measured, expected)
    ]
    known = np.flatnonzero(by_month[1] > 0)
    if known.size:
        usual: Floats = np.interp(months, known, ratio(*by_month)[known], period=12)
    else:
        usual = ratio(measured.sum(), expected.sum())
    return np.where(np.isnan(index), usual, index)


def _across_short_gaps(values: Floats, known: Mask, longest: int) -> Floats:
    """Straight lines across runs of at most `longest` unknown values, and NaN in longer runs."""
    result = np.where(known, values, np.nan)
    anchors, holes = np.flatnonzero(known), np.flatnonzero(~known)
    if anchors.size > 1:
        holes = holes[(holes > anchors[0]) & (holes < anchors[-1])]
        after = np.searchsorted(anchors, holes)
        holes = holes[anchors[after] - anchors[after - 1] <= longest + 1]
        result[holes] = np.interp(holes, anchors, values[anchors])
    return result
