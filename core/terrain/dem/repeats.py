"""The mark of resampling by nearest neighbour: a slope that halts at even intervals."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats, Integers

_EVEN = 0.85  # the share of a slope's treads that must have one length, or one cell more
_NOTICED = 0.04  # the share of them that must be longer than a cell
_ENOUGH = 12  # treads
_EVERY = 3  # rows


def repeated_cells(samples: Sequence[Floats]) -> int:
    """Over how many cells at most one height was copied. It is 1 if none was."""
    least = 2.5 * _rounding(samples)
    return max(
        _longest([_treads((sample.T if turned else sample)[::_EVERY], least) for sample in samples])
        for turned in (False, True)
    )


def without_repeats(heights: Floats, repeats: int) -> Floats:
    """About as it was before it was resampled."""
    if repeats == 1:
        return heights
    new = [np.nan_to_num(np.diff(one, prepend=-1e9)).any(axis=0) for one in (heights.T, heights)]
    original = heights[new[0]][:, new[1]]
    # If it was turned as well, no whole row is a copy.
    return original if original.size < 0.9 * heights.size else heights[::repeats, ::repeats]


def _longest(treads: Sequence[Integers]) -> int:
    counts = np.bincount(np.concatenate(treads), minlength=3)
    pairs = counts[1:-1] + counts[2:]
    shorter, total = int(pairs.argmax()) + 1, counts.sum()
    if pairs.max() < _EVEN * total or counts[max(shorter, 2) : shorter + 2].sum() < _ENOUGH:
        return 1
    return shorter + int(counts[shorter + 1] > _NOTICED * total)


def _treads(heights: Floats, least: float) -> Integers:
    """The cells along a row between two rises that go the same way, and are both above `least`."""
    rises = np.diff(heights)
    row, column = np.nonzero(rises != 0)  # a void parts two rises too
    rise = rises[row, column]
    steep = np.abs(rise) > least
    onward = (rise[1:] * rise[:-1] > 0) & steep[1:] & steep[:-1] & (np.diff(row) == 0)
    return np.diff(column)[onward]


def _rounding(samples: Sequence[Floats]) -> float:
    """The step to which heights are rounded, which halts a gentle slope too; or 0."""
    heights = np.unique(np.concatenate([one[::_EVERY, ::_EVERY].ravel() for one in samples]))
    heights = heights[~np.isnan(heights)]
    if heights.size < 2:
        return 0.0
    step = float(np.diff(heights).min())
    # A plane that was resampled has one step too, but no round one.
    for usual in (1, 2, 2.5, 5, 10, 3.048):
        for size in usual * 10.0 ** np.arange(-3, 3):
            if abs(step - size) < 0.002 * size + 2e-4:
                return step
    return 0.0
