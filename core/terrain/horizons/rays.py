"""Where a ray samples the terrain: wherever it crosses a row or a column of a pyramid level.

So it cannot step over a wall along either. It starts on the DEM itself and moves to a coarser level
each time its length doubles.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, Real
from ...base.location import EARTH_RADIUS

#: The tangent given where nothing is in sight. Being below zero, it leaves sunset to Eq. 8.
OPEN_SKY = -0.02
_CLOSE = 4  # cells
#: The lines that join nodes, as the columns and rows to the next node: rows, columns, diagonals.
LINES = np.array([(1, 0), (0, 1), (1, 1), (-1, 1)])


class Ray(NamedTuple):
    """A direction across the DEM, as columns and rows per metre."""

    columns: float
    rows: float


class Search(NamedTuple):
    """How far a ray goes, and how long it stays on each level."""

    distance: float  #: metres
    reach: tuple[int, ...]  #: in each level's own nodes; the last holds for all coarser levels
    walls: bool  #: whether the terrain may hold walls one cell thick
    #: From this level up, nodes that touch only at a corner form a solid wall.
    diagonals_from: float = math.inf
    stepped: bool = False  #: whether the DEM's own cells are blocks with upright sides
    cell: float = 1.0  #: their size in metres

    def lines(self, level: int) -> Integers:
        """Those of `LINES` on which a level is sampled."""
        return LINES if level >= self.diagonals_from else LINES[:2]

    def steps(self, level: int) -> tuple[float, int]:
        """The stretch of a ray that a level covers, in its own nodes."""
        first = self.steps(level - 1)[1] / 2 if level else 0
        return first, self.reach[min(level, len(self.reach) - 1)]


class Samples(NamedTuple):
    """Points along rays, as (rays, samples). Each lies between a node and one of its neighbours."""

    row: Integers
    column: Integers
    side: Integers  #: that neighbour: 2n for the next along `LINES[n]`, 2n + 1 for the previous
    fraction: Floats  #: of the way to it, up to a half
    distance: Floats  #: metres; NaN pads a ray that has fewer samples

    def of(self, rays: int | slice) -> Samples:
        return Samples(
            self.row[rays],
            self.column[rays],
            self.side[rays],
            self.fraction[rays],
            self.distance[rays],
        )


def dip(distance: Real) -> Floats:
    """How much the Earth's curve lowers the tangent of something at a distance."""
    return np.divide(distance, 2 * EARTH_RADIUS)


@lru_cache(maxsize=64)
def sample_rays(rays: tuple[Ray, ...], search: Search, level: int) -> Samples:
    each = [_crossings(ray, search, level) for ray in rays]
    along = np.full((len(rays), max(1, *(len(metres) for metres, _ in each))), np.nan)
    line = np.zeros(along.shape, int)
    for number, (metres, lines) in enumerate(each):
        along[number, : len(metres)], line[number, : len(lines)] = metres, lines
    position = np.array(rays)[:, None] * np.nan_to_num(along)[..., None]
    on_line = np.where(line == 0, position[..., 0], position[..., 1])
    fraction = on_line - np.rint(on_line)
    nodes = np.rint(position - fraction[..., None] * LINES[line]).astype(int)
    return Samples(
        nodes[..., 1],
        nodes[..., 0],
        2 * line + (fraction < 0),
        np.where(np.abs(fraction) < 1e-4, 0, np.abs(fraction)).astype(np.float32),
        (along * 2**level).astype(np.float32),
    )


def _crossings(ray: Ray, search: Search, level: int) -> tuple[Floats, Integers]:
    """Metres to each crossing on the level's stretch, as if its nodes were cells, and its line."""
    first, last = search.steps(level)
    speeds = np.abs(search.lines(level) @ (ray.rows, -ray.columns))  # lines crossed per metre
    pace = speeds[:2].max()
    along: list[float] = []
    lines: list[int] = []
    for line in np.argsort(-speeds, kind="stable"):
        if speeds[line] > 1e-6 * pace:
            metres = np.arange(1, 2 * last + 1) / speeds[line]
            # The lines crossed less often matter only close by, or where they hold a wall.
            if along and not search.walls:
                metres = metres[metres * pace * 2**level < _CLOSE]
            along += metres.tolist()
            lines += [line] * len(metres)
    steps, unique = np.unique(np.round(np.array(along) * pace, 3), return_index=True)
    metres = np.array(along)[unique]
    # An observer between two coarse nodes needs both to see a crest just beyond its own stretch.
    kept = (steps >= first) & (steps <= last) & (metres * 2**level <= search.distance)
    return metres[kept], np.array(lines)[unique][kept]
