"""The twin of the rays among crowns that are smaller than a cell."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Integers
from ..terrain.horizons.rays import OPEN_SKY
from .loops import Float1, Int1, OutFloat1, at, f32, floats, indices, loop


def highest_ahead(
    tops: Floats, spots: Integers, eyes: Floats, offsets: Integers, nearness: Floats
) -> Floats:
    best = np.empty(spots.size, np.float32)
    _highest(tops, indices(spots), floats(eyes), indices(offsets), floats(nearness), best)
    return best


@loop
def _highest(
    tops: Float1, spots: Int1, eyes: Float1, offsets: Int1, nearness: Float1, best: OutFloat1
) -> None:
    for i in range(spots.size):
        highest = f32(OPEN_SKY)
        for step in range(offsets.size):
            tangent = (tops[at(spots[i] + offsets[step])] - eyes[i]) * nearness[step]
            highest = tangent if tangent > highest else highest  # NaN is no tree
        best[i] = highest
