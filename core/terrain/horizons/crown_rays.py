"""Rays among nearby crowns that no raised DEM can stand for.

Those are crowns with open space below them, and crowns that are smaller than the DEM's cells. A ray
begins at a spot, which is a part of a cell outside every crown, and samples the trees in steps that
grow with the distance.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, Mask, Real, as_list, cached
from ...base.kernel import twinned
from ...files.gdal_tools import Window
from ..surface.canopy import CODED, Crowns
from .rays import OPEN_SKY
from .tile import TerrainTile, Trees

_CELLS_AT_ONCE = 8192
#: Metres by which a crown that reaches the ground recedes: on a DEM's own cells it is a ramp.
_RAMP = 0.5
#: A step's length as a share of its distance, for parts of 1 m and at most.
_GROWTH, _MOST_GROWTH = 0.08, 0.2
_GOLDEN = (5**0.5 - 1) / 2


class Stand:
    """The trees around the wanted cells in some rows of a tile. Its arrays of parts are flat."""

    def __init__(
        self, tile: TerrainTile, crowns: Crowns, cells: slice, places: Integers, height: float
    ) -> None:
        """`places` are the rows and columns on the DEM of those `cells`."""
        self.cells, self.crowns, self._tile, self._height = cells, crowns, tile, height
        self._places, self._parts = places, crowns.parts
        first, size = places.min(axis=1), np.ptp(places, axis=1) + 1
        self._inner = Window(*first.tolist(), *size.tolist())
        self._around = self._inner.grown(tile.crown_reach)
        self._width = self._around.width * self._parts
        parts, part = self._parts, tile.centre.size / self._parts
        reach, ramp = tile.crown_reach * parts, 0 if crowns.base else _RAMP / part
        self._stride = _Stride(reach, parts, part, self._width, tile.distance, ramp)

    @cached
    def outside(self) -> Floats:
        """The share of each cell in which a receiver is not inside a crown."""
        return (self._spot_counts / self._parts**2).astype(np.float32)

    @cached
    def shaded(self) -> Integers:
        """Which of the cells have a spot, and a tree within reach."""
        rows, columns = self._around[2:]
        wooded = self._codes.reshape(rows, self._parts, -1).max(axis=1).reshape(rows, columns, -1)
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
        offsets, _, near, _ = _steps_of_one_ray(self._stride, columns, rows)
        eyes = self._ground.take(spots) + np.float32(self._height)
        return highest_ahead(self._tops, spots, eyes, offsets[1:, 0], near[1:, 0])

    def bands(self, spots: Integers, columns: Real, rows: Real) -> tuple[Mask, Floats, Floats]:
        """Where a ray meets a tree, as (steps, spots), and there the tangents of its crown's
        bottom and top. Each spot may have its own ray.
        """
        steps: Any = _Stride.steps if np.ndim(columns) else _steps_of_one_ray
        offsets, middle, near, far = steps(self._stride, columns, rows)
        at = spots + offsets
        codes = self._codes.take(at, mode="clip")
        met = codes > 0
        hits = np.flatnonzero(met)
        step, spot = np.divmod(hits, spots.size)
        # The tree above a spot stands on the slope towards the next step.
        ground = self._ground.take(at.take(hits + spots.size * (step == 0)))
        pick = (step, spot) if np.ndim(columns) else (step, 0)
        slope = (ground - self._ground.take(spots).take(spot)) * middle[pick]
        trees, height = CODED.take(codes.take(hits)), np.float32(self._height)
        top = slope + (trees - height) * near[pick]
        bottom = slope + (np.float32(self.crowns.base) * trees - height) * far[pick]
        return met, (bottom if self.crowns.base else np.full_like(top, -1)), top

    def _within(self, window: Window) -> Integers:
        return self._places - np.array(window[:2])[:, None]

    @cached
    def _is_spot(self) -> Mask:
        """As (cells, parts, parts)."""
        parts, (row, column) = self._parts, self._within(self._inner)
        codes = self.crowns.on(self._inner).reshape(self._inner.height, parts, -1, parts)
        is_outside = (self._height >= CODED) | (CODED * self.crowns.base > self._height)
        return is_outside.take(codes[row, :, column])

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
        tops = np.where(CODED > 0, CODED, np.float32(np.nan)).take(self._codes.ravel())
        tops += self._ground
        return tops

    @cached
    def _codes(self) -> Integers:
        return self.crowns.on(self._around)


def stands(tile: TerrainTile, trees: Trees, height: float) -> Iterator[Stand]:
    """For all the wanted cells in order, whose receivers are `height` above the ground."""
    window = tile.window
    row, column = np.divmod(np.arange(window.cells)[tile.wanted], window.width)
    rows = max(_CELLS_AT_ONCE // window.width, 1)
    ends = as_list(np.unique(np.searchsorted(row, np.arange(0, window.height + rows, rows))))
    places = np.array([row + window.row, column + window.column])
    for cells in map(slice, ends, ends[1:]):
        if trees.crowns:
            yield Stand(tile, trees.crowns, cells, places[:, cells], height)


@twinned
def highest_ahead(
    tops: Floats, spots: Integers, eyes: Floats, offsets: Integers, nearness: Floats
) -> Floats:
    """The greatest tangent from each spot to the `tops` at some offsets."""
    tangents = tops.take(spots + offsets[:, None], mode="clip")
    tangents -= eyes
    tangents *= nearness[:, None]
    return np.fmax.reduce(tangents, axis=0, initial=OPEN_SKY)


class _Stride(NamedTuple):
    """How rays go through a stand."""

    reach: int  #: parts, along a ray's main axis
    parts: int
    part: float  #: metres
    width: int  #: parts in a row
    distance: float  #: metres
    ramp: float  #: parts

    def steps(self, columns: Real, rows: Real) -> tuple[Integers, Floats, Floats, Floats]:
        """Flat offsets, and one over the metres to each step's middle, beginning and end."""
        growth, edges = min(_GROWTH * max(self.part, 1) ** 0.5, _MOST_GROWTH), [1e-4, 0.5]
        while edges[-1] < self.reach:
            edges.append(min(edges[-1] + max(round(edges[-1] * growth), 1), self.reach + 0.5))
        ends = np.array(edges)[:, None]
        middle, pace = (
            np.rint((ends[:-1] + ends[1:]) / 2),
            np.maximum(np.abs(columns), np.abs(rows)),
        )
        down, right = (np.rint(middle * (move / pace)).astype(np.intp) for move in (rows, columns))
        per_metre = np.where(middle <= self.distance * pace * self.parts, pace * self.parts, np.nan)
        parts = np.maximum(middle, 1), ends[:-1] + self.ramp * (middle > 0), ends[1:] + self.ramp
        to_middle, near, far = ((per_metre / one).astype(np.float32) for one in parts)
        return down * self.width + right, to_middle, near, far


_steps_of_one_ray = lru_cache(maxsize=512)(_Stride.steps)


def _gentler_rise(heights: Floats) -> Floats:
    """Of the two beside each inner column, so that no wall counts. It is 0 on a ridge."""
    rise = np.diff(heights)
    low, high = np.fmin(rise[:, :-1], rise[:, 1:]), np.fmax(rise[:, :-1], rise[:, 1:])
    return np.nan_to_num(np.maximum(low, np.minimum(high, 0)))
