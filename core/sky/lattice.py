"""Following the hours for every cell would be slow, so it is done at a lattice of conditions.

The lattice's nodes are whole multiples of fixed steps in latitude, elevation and so on. A cell
blends the nodes around it, and so gets the same value in whatever tile it lies.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..base.arrays import Floats, Integers, Real, cached
from ..sun.shadows.profile import Blend, SharedBlend

#: Small enough for linear interpolation to hold a day's radiation to about 0.1 percent.
STEP = {
    "latitude": float(np.radians(0.125)),
    "elevation": 400.0,
    "vapor_pressure": 0.25,
    "turbidity": 0.05,
    "albedo": 0.25,
    "clearness": 0.005,
    "diffuse_share": 0.05,
    "sun": 1.0,  # its number among a few, so that nothing is blended
}
#: For the shape of the day, a cell takes the nearest of so many places between two nodes.
_PLACES = {**dict.fromkeys(STEP, 16), "latitude": 4}


class Lattice:
    """The nodes around the cells, in those fields that vary."""

    def __init__(self, fields: Mapping[str, Real]) -> None:
        self._places: list[tuple[Integers, Floats, int]] = []
        axes, size = {}, 1
        for name, values in fields.items():
            if not np.ndim(values):
                continue
            position = values / np.float32(STEP[name])
            below = np.floor(position)
            first = int(below.min())
            row, stride = (below - first).astype(np.intp) * size, size * (name != "sun")
            self._places.append((row, position - below, stride))
            count = int(below.max()) - first + 2
            axes[name] = (first, count, size)
            size *= count
        corners, used = _corners(self._places), np.zeros(size, bool)
        for row, _ in corners:
            used[row] = True
        nodes, self._renumbered = np.flatnonzero(used), np.cumsum(used) - 1
        self.blend: Blend = [(self._renumbered[row], weight) for row, weight in corners]
        self._at_nodes = {
            name: (first + nodes // stride % count) * STEP[name]
            for name, (first, count, stride) in axes.items()
        }

    def conditions(self, fields: Mapping[str, Real]) -> dict[str, Floats]:
        """The fields at the nodes."""
        return {**{name: np.asarray(values) for name, values in fields.items()}, **self._at_nodes}

    @cached
    def shapes(self) -> SharedBlend:
        """Nearly `blend`, with few kinds of cell."""
        key, places = sum(row for row, _, _ in self._places), []
        for name, (row, beyond, stride) in zip(self._at_nodes, self._places):
            place = np.rint(beyond * _PLACES[name])
            key = key * (_PLACES[name] + 1) + place.astype(np.intp)
            places.append((row, place / _PLACES[name], stride))
        _, one, kind = np.unique(key, return_index=True, return_inverse=True)
        corners = _corners([(row[one], beyond[one], stride) for row, beyond, stride in places])
        return SharedBlend([(self._renumbered[row], weight) for row, weight in corners], kind)


def _corners(places: Sequence[tuple[Integers, Floats, int]]) -> list[tuple[Any, Any]]:
    """For each field there is the node below, the part of the way to the next, and its stride."""
    corners: list[tuple[Any, Any]] = [(0, np.float32(1))]
    for below, beyond, stride in places:
        ends = [(below, 1 - beyond), (below + stride, beyond)][: 2 if stride else 1]
        corners = [(row + end, weight * part) for row, weight in corners for end, part in ends]
    return corners
