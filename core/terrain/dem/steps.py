"""Where a surface steps: the walls of buildings, as against the slopes of terrain.

Every function looks along the rows of an array. Its transpose gives the columns.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...base.arrays import Floats, Mask, between, where_true

#: A surface is even where it bends by less than this share of the step beside it.
EVEN = 1 / 8
#: The share of all bending that walls cause is up to 0.04 in mountains, and about 0.7 in towns.
_BUILT_UP = 0.1


def lowest_wall(cell: float) -> float:
    """Metres. With coarse cells, a lower step cannot be told from a slope."""
    return max(1.5, cell / 4)


def unbroken_rises(heights: Floats, cell: float) -> Floats:
    """The rise from each cell to the next, and NaN where a wall or a void parts them.

    A wall stands out from the median of the five rises around it. A ridge or a cliff does not.
    """
    rise = np.diff(heights)
    padded = np.pad(rise, ((0, 0), (2, 2)), constant_values=np.nan)
    others = [padded[:, start : start + rise.shape[1]] for start in (0, 1, 3, 4)]
    a, b, c, d = others = [np.where(np.isnan(other), rise, other) for other in others]
    low = np.maximum(np.minimum(a, b), np.minimum(c, d))
    high = np.minimum(np.maximum(a, b), np.maximum(c, d))
    median = between(rise, np.minimum(low, high), np.maximum(low, high))
    excess = np.abs(rise - median)
    wall: Mask = excess > cell
    if lowest_wall(cell) < cell:  # a wall under 45° counts only between even surfaces
        even = sum((np.abs(other - median) < EVEN * excess).view(np.uint8) for other in others)
        wall |= (excess > lowest_wall(cell)) & np.greater_equal(even, 3)
    rise[wall] = np.nan
    return rise


def has_walls(blocks: Iterable[Floats], cell: float) -> bool:
    """Whether walls between even surfaces cause a fair share of the bending in some blocks."""
    at_walls = everywhere = 0.0
    for block in blocks:
        for heights in (block, block.T):
            bend = np.diff(heights, 2)
            at_walls += float(np.square(_wall_heights(bend, cell)).sum())
            everywhere += float(np.square(np.fmax(np.abs(bend), 0)).sum()) / 2
    return at_walls > _BUILT_UP * everywhere


def _wall_heights(bend: Floats, cell: float) -> Floats:
    """A wall bends an even surface one way, at once bends it back, and is soon even again."""
    size = np.abs(bend)
    foot = size[:, 2:-2]
    before = np.maximum(size[:, :-4], size[:, 1:-3])
    row, column = where_true((foot > lowest_wall(cell)) & (before < EVEN * foot))
    following = np.minimum(column[:, None] + 2 + np.arange(7), bend.shape[1] - 1)
    bends = bend[row[:, None], following]
    first = bends[:, :1]
    back = (bends[:, 1:3] / first < -0.6).any(axis=1)
    even = np.abs(bends[:, 2:] / first) < EVEN
    return first[back & (even[:, 1:] & even[:, :-1]).any(axis=1)]
