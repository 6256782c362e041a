"""Where a ray samples the terrain: wherever it crosses a row or a column of a pyramid level.

So it cannot step over a thin wall. It starts on the DEM itself and moves to a coarser level each
time its length doubles.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array

_CLOSE = 4  # cells


class Ray(NamedTuple):
    """A direction on the grid, as columns and rows per metre."""

    columns: float
    rows: float


class Search(NamedTuple):
    """How far a ray goes, and how long it stays on each level."""

    distance: float  #: metres
    reach: tuple[int, ...]  #: in each level's own nodes; the last holds for all coarser levels
    walls: bool  #: whether the terrain may hold walls one cell thick

    def steps(self, level: int) -> tuple[float, int]:
        """The stretch of a ray that a level covers, in its own nodes."""
        first = self.steps(level - 1)[1] / 2 if level else 0
        return first, self.reach[min(level, len(self.reach) - 1)]


class Samples(NamedTuple):
    """Points along rays, as (rays, samples). Each lies between a node and one of its neighbours."""

    row: Array
    column: Array
    side: Array  #: that neighbour: 0 the next column, 1 the last, 2 the next row, 3 the last
    fraction: Array  #: of the way to it, up to a half
    distance: Array  #: metres; NaN pads a ray that has fewer samples


@lru_cache(maxsize=64)
def sample_rays(rays: tuple[Ray, ...], search: Search, level: int) -> Samples:
    each = [_crossings(ray, search, level) for ray in rays]
    along = np.full((len(rays), max(1, *map(len, each))), np.nan)
    for padded, crossings in zip(along, each):
        padded[: len(crossings)] = crossings
    position = np.array(rays).T[:, :, None] * np.nan_to_num(along)
    nodes = np.rint(position)
    beside = position - nodes
    between_rows = np.abs(beside[1]) > np.abs(beside[0])
    fraction = np.where(between_rows, beside[1], beside[0])
    return Samples(
        nodes[1].astype(int),
        nodes[0].astype(int),
        2 * between_rows + (fraction < 0),
        np.where(np.abs(fraction) < 1e-4, 0, np.abs(fraction)).astype(np.float32),
        (along * 2**level).astype(np.float32),
    )


def _crossings(ray: Ray, search: Search, level: int) -> Array:
    """Metres to each crossing on the level's stretch, as if its nodes were single cells."""
    first, last = search.steps(level)
    speed = np.abs(ray)
    nodes = np.arange(1, last + 1)
    along = nodes / speed.max()
    if speed.min() > 1e-6 * speed.max():
        # The lines that a ray crosses less often matter only close by, or where they hold a wall.
        sparse = nodes / speed.min()
        if not search.walls:
            sparse = sparse[sparse * speed.max() * 2**level < _CLOSE]
        along = np.concatenate([along, sparse])
    steps, unique = np.unique(np.round(along * speed.max(), 3), return_index=True)
    along = along[unique]
    return along[(steps > first) & (steps <= last) & (along * 2**level <= search.distance)]
