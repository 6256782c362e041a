"""Rays among nearby crowns that no raised DEM can stand for.

Those are crowns with open space below them, and crowns that are smaller than the DEM's cells. A ray
begins at a spot, which is a part of a cell outside every crown, and samples the trees in steps that
grow with the distance.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from ...base.arrays import Floats, Integers, Mask, Real, cached
from ...files.gdal_tools import Window
from ..surface.canopy import Crowns
from .rays import OPEN_SKY
from .tile import TerrainTile, Trees

_CELLS_AT_ONCE = 8192
_CROWN_EDGE = 1.0  # metres before a part's middle, at most: coarser crowns are ramps, as on a DEM
_GOLDEN = (5**0.5 - 1) / 2


class Stand:
    """The trees around the wanted cells in some rows of a tile. Its arrays of parts are flat."""

    def __init__(
        self, tile: TerrainTile, crowns: Crowns, cells: slice, places: Integers, height: float
    ) -> None:
        """`places` are the rows and columns on the DEM of those `cells`."""
        self.cells, self._tile, self.crowns, self._height = cells, tile, crowns, height
        self._places, self._parts = places, crowns.parts
        first, size = places.min(axis=1), np.ptp(places, axis=1) + 1
        self._inner = Window(*first.tolist(), *size.tolist())
        self._around = self._inner.grown(tile.crown_reach)
        self._width = self._around.width * self._parts
        self._trees = crowns.heights(self._around)

    @cached
    def outside(self) -> Floats:
        """The share of each cell in which a receiver is not inside a crown."""
        return (self._spot_counts / self._parts**2).astype(np.float32)

    @cached
    def shaded(self) -> Integers:
        """Which of the cells have a spot, and a tree within reach."""
        rows, columns = self._around[2:]
        wooded = self._trees.reshape(rows, self._parts, -1).max(axis=1).reshape(rows, columns, -1)
        sums = np.pad(wooded.any(axis=2).cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
        (row, column), side = self._within(self._inner), 2 * self._tile.crown_reach + 1
        near = sums[row + side, column + side] - sums[row, column + side]
        near -= sums[row + side, column] - sums[row, column]
        return np.flatnonzero((near > 0) & (self._spot_counts > 0))

    def spots(self, number: int, count: int, draw: int) -> Integers:
        """For each `shaded` cell, one from the `number`-th of `count` equal shares of its spots.

        Which one differs from `draw` to draw, and from cell to cell: no row of trees lines up.
        """
        first, many, phase = self._draws
        share = phase + np.float32((draw * _GOLDEN + number * 2**0.5) % 1)
        share += number - np.floor(share)
        return self._all_spots.take(first + (share * many * (0.9999 / count)).astype(np.intp))

    def highest(self, spots: Integers, columns: float, rows: float) -> Floats:
        """The tangent of the highest treetop along a ray, which is in cells per metre."""
        offsets, _, near, _ = self._steps(columns, rows)
        tangents = self._tops.take(spots + offsets[1:], mode="clip")
        tangents -= self._ground.take(spots) + np.float32(self._height)
        tangents *= near[1:]
        return np.fmax.reduce(tangents, axis=0, initial=OPEN_SKY)

    def bands(self, spots: Integers, columns: Real, rows: Real) -> tuple[Mask, Floats, Floats]:
        """Where a ray meets a tree, as (steps, spots), and there the tangents of its crown's
        bottom and top. Each spot may have its own ray.
        """
        offsets, middle, near, far = self._steps(columns, rows)
        at = spots + offsets
        trees = self._trees.take(at, mode="clip")
        met = trees > 0
        hits = np.flatnonzero(met)
        step, spot = np.divmod(hits, spots.size)
        # The tree above a spot stands on the slope towards the next step.
        ground = self._ground.take(at.take(hits + spots.size * (step == 0)))
        pick = (step, spot) if np.ndim(columns) else (step, 0)
        slope = (ground - self._ground.take(spots).take(spot)) * middle[pick]
        trees, height = trees.take(hits), np.float32(self._height)
        top = slope + (trees - height) * near[pick]
        bottom = slope + (np.float32(self.crowns.base) * trees - height) * far[pick]
        return met, (bottom if self.crowns.base else np.full_like(top, -1)), top

    def _steps(self, columns: Real, rows: Real) -> tuple[Integers, Floats, Floats, Floats]:
        """Flat offsets, and one over the metres to each step's middle, beginning and end."""
        tile, parts = self._tile, self._parts
        part, pace = tile.centre.size / parts, np.maximum(np.abs(columns), np.abs(rows))
        middle, ends = _step_places(tile.crown_reach * parts, part)
        down, right = (np.rint(middle * (move / pace)).astype(np.intp) for move in (rows, columns))
        ends = ends + (0 if self.crowns.base else max(0.5 - _CROWN_EDGE / part, 0))
        per_part = pace * parts
        within = middle <= tile.distance * per_part
        nearness = (per_part / np.maximum(middle, 1), per_part / ends[:-1], per_part / ends[1:])
        middle, near, far = (np.where(within, one, np.nan).astype(np.float32) for one in nearness)
        return down * self._width + right, middle, near, far

    def _within(self, window: Window) -> Integers:
        return self._places - np.array(window[:2])[:, None]

    @cached
    def _is_spot(self) -> Mask:
        """As (cells, parts, parts)."""
        parts, (row, column) = self._parts, self._within(self._around)
        trees = self._trees.reshape(self._around.height, parts, -1, parts)[row, :, column]
        return (trees <= self._height) | (trees * self.crowns.base > self._height)

    @cached
    def _spot_counts(self) -> Integers:
        return self._is_spot.reshape(len(self._is_spot), -1).sum(axis=1)

    @cached
    def _all_spots(self) -> Integers:
        """Those of one `shaded` cell after another."""
        row, column = self._within(self._around)[:, self.shaded] * self._parts
        offsets = np.arange(self._parts)[:, None] * self._width + np.arange(self._parts)
        return ((row * self._width + column)[:, None, None] + offsets)[self._is_spot[self.shaded]]

    @cached
    def _draws(self) -> tuple[Integers, Floats, Floats]:
        many, (row, column) = self._spot_counts[self.shaded], self._places[:, self.shaded]
        phase = (row * 0.7548776662 + column * 0.5698402910) % 1  # spread evenly over any patch
        return np.cumsum(many) - many, many.astype(np.float32), phase.astype(np.float32)

    @cached
    def _ground(self) -> Floats:
        """Each cell's parts lie on its plane."""
        level = self._tile.heights.cut(self._around.grown(1))
        heights, parts = level.crest, self._parts
        if parts == 1:
            return heights[1:-1, 1:-1].ravel()
        offsets = (np.arange(parts, dtype=np.float32) + 0.5) / parts - 0.5
        per_column, per_row = _gentler_rise(heights[1:-1]), _gentler_rise(heights.T[1:-1]).T
        across = heights[1:-1, 1:-1, None] + per_column[..., None] * offsets
        down = np.repeat(per_row, parts, axis=1)[:, None] * offsets[:, None]
        down += across.reshape(len(across), 1, -1)
        return down.ravel()

    @cached
    def _tops(self) -> Floats:
        trees = self._trees.ravel()
        return self._ground + trees - np.float32(1e9) * (trees == 0)


def stands(tile: TerrainTile, trees: Trees, height: float) -> Iterator[Stand]:
    """For all the wanted cells in order, whose receivers are `height` above the ground."""
    window = tile.window
    row, column = np.divmod(np.arange(window.cells)[tile.wanted], window.width)
    rows = max(_CELLS_AT_ONCE // window.width, 1)
    ends = np.unique(np.searchsorted(row, np.arange(0, window.height + rows, rows))).tolist()
    places = np.array([row + window.row, column + window.column])
    for cells in map(slice, ends, ends[1:]):
        if trees.crowns:
            yield Stand(tile, trees.crowns, cells, places[:, cells], height)


@lru_cache(maxsize=16)
def _step_places(reach: int, part: float) -> tuple[Floats, Floats]:
    """In parts along the ray's main axis, as columns: the steps' middles, and all their ends."""
    growth = min(0.08 * max(part, 1) ** 0.5, 0.3)
    ends = [1e-4, 0.5]
    while ends[-1] < reach:
        ends.append(min(ends[-1] + max(round(ends[-1] * growth), 1), reach + 0.5))
    column = np.array(ends)[:, None]
    return np.rint((column[:-1] + column[1:]) / 2), column


def _gentler_rise(heights: Floats) -> Floats:
    """Of the two beside each inner column, so that no wall counts. It is 0 on a ridge."""
    rise = np.diff(heights)
    low, high = np.fmin(rise[:, :-1], rise[:, 1:]), np.fmax(rise[:, :-1], rise[:, 1:])
    return np.nan_to_num(np.maximum(low, np.minimum(high, 0)))
