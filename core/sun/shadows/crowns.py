"""Light under trees in an hour window."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import Callable

import numpy as np

from ...base.arrays import Floats, Real
from ...terrain.surface.canopy import through_crowns
from .day import WHOLE_DAY, Hours, is_whole_day

#: Gives some quantities, such as the components, for an hour window.
ByWindow = Callable[[Hours], Sequence[Floats]]


def among_trees(
    transmission: Real, no_trees: ByWindow, opaque: Sequence[ByWindow], outside: Floats
) -> ByWindow:
    """`opaque` are the views from the share of each cell that is `outside` the crowns.

    A whole day decides where trees take light, so that its windows add up to it.
    """
    weight = outside / len(opaque)

    def both(hours: Hours) -> list[tuple[Floats, Floats]]:
        each = zip(no_trees(hours), *(view(hours) for view in opaque))
        return [(bare, reduce(np.add, wooded) * weight) for bare, *wooded in each]

    whole = both(WHOLE_DAY)

    def within(hours: Hours) -> list[Floats]:
        if is_whole_day(hours):
            return [through_crowns(transmission, *pair) for pair in whole]
        return [
            np.where(days[0] > days[1], transmission * bare + (1 - transmission) * wooded, bare)
            for (bare, wooded), days in zip(both(hours), whole)
        ]

    return within
