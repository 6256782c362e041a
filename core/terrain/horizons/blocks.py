"""The near horizon among buildings, where each cell is a block with upright sides.

A ray is tested wherever it passes from one cell to the next, against the higher of their two
facets. So a wall stands at its cell's edge, and no ray slips between two cells that touch.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...base.arrays import Counts, Floats, Integers, Real, as_list
from ...files.gdal_tools import Window
from ..surface.facets import FACET_REACH, facet_gradients
from .pyramid import Level
from .rays import OPEN_SKY, Ray, Search, dip

_LEDGE = 0.25  # cells: facets that miss each other by less are one rough surface
_FEW_CELLS = 4000  # up to which all of a ray's crossings go into one numpy call


class Crossings(NamedTuple):
    """The edges that a ray crosses."""

    top: Integers  #: where their tops and their tilts lie, from the observer's place
    tilt: Integers
    aside: Floats  #: cells from their middle
    distance: Floats  #: metres


class BlockScan:
    """The DEM itself. Its arrays are flat, so that moving every observer is taking a slice."""

    def __init__(self, level: Level, window: Window, height: float, search: Search) -> None:
        self._window, self._search = window, search
        margin = block_margin(search)
        around = level.cut(window.grown(margin))
        self._width, self._cells = around.window.width, around.window.cells
        self._origin = margin * self._width + margin
        length = (window.height - 1) * self._width + window.width
        self._eyes = around.ground.ravel()[self._origin :][:length] + height
        #: Row n is what the observers face at flat offset n, in the edges' arrays end to end.
        self._edges = sliding_window_view(np.concatenate(block_edges(around, search.cell)), length)

    def near_horizon(self, ray: Ray) -> Floats:
        """The greatest tangent along one ray."""
        padded = np.full(self._window.height * self._width, OPEN_SKY, np.float32)
        best = padded[: self._eyes.size]
        top, tilt, aside, distance = edge_crossings(ray, self._search, self._width, self._cells)
        top, tilt = top + self._origin, tilt + self._origin
        sunk = dip(distance) * (dip(distance) > 1e-4)
        columns = top, tilt, aside, 1 / distance, sunk
        if best.size <= _FEW_CELLS:
            tangents = self._tangents(top, tilt, *(column[:, None] for column in columns[2:]))
            np.fmax.reduce(tangents, axis=0, out=best, initial=OPEN_SKY)
        else:
            for crossing in zip(*map(as_list, columns)):
                np.fmax(best, self._tangents(*crossing), out=best)
        return padded.reshape(-1, self._width)[:, : self._window.width]

    def _tangents(
        self, top: Counts, tilt: Counts, aside: Real, nearness: Real, sunk: Real
    ) -> Floats:
        tangent = self._edges[tilt] * aside
        tangent += self._edges[top]
        tangent -= self._eyes
        tangent *= nearness
        if np.ndim(sunk) or sunk:
            tangent -= sunk
        return tangent


def block_margin(search: Search) -> int:
    """How many cells around its observers a scan needs."""
    return search.steps(0)[1] + 1 + FACET_REACH


def block_edges(level: Level, cell: float) -> list[Floats]:
    """The three flat arrays of `_edges` towards the next column, and then towards the next row."""
    heights = level.crest.ravel()
    per_column, per_row = (rise.ravel() for rise in facet_gradients(level.crest, cell))
    return [
        *_edges(heights, per_column, per_row, 1, cell),
        *_edges(heights, per_row, per_column, level.window.width, cell),
    ]


@lru_cache(maxsize=1024)
def edge_crossings(ray: Ray, search: Search, width: int, cells: int) -> Crossings:
    """In the `block_edges` of a level that has `cells` in rows of `width`."""
    reach = (search.steps(0)[1] + 0.51) / max(map(abs, ray))
    farthest, found = min(reach, search.distance), []
    axes = (ray.columns, ray.rows, 1, width), (ray.rows, ray.columns, width, 1)
    for axis, (forward, sideways, stride, side_stride) in enumerate(axes):
        number = np.arange(int(farthest * abs(forward) + 0.5))
        distance = (number + 0.5) / (abs(forward) or 1)
        side = np.rint(sideways * distance).astype(int)
        ahead = number if forward > 0 else -number - 1
        edge = 3 * axis * cells + ahead * stride + side * side_stride
        # Within a cell's length only walls count: a survey's noise would be a steep horizon.
        top = edge + cells * (distance * math.hypot(*ray) <= 1)
        found.append((top, edge + 2 * cells, sideways * distance - side, distance))
    top, tilt, aside, distance = map(np.concatenate, zip(*found))
    return Crossings(top, tilt, aside.astype(np.float32), distance.astype(np.float32))


def _edges(
    heights: Floats, forward: Floats, sideways: Floats, stride: int, cell: float
) -> tuple[Floats, Floats, Floats]:
    """Between each cell and the next: the height, the same at walls only, and the rise along it."""
    ahead = np.roll(forward, -stride)
    near, far = heights + forward / 2, np.roll(heights, -stride) - ahead / 2
    gap, bend = np.abs(near - far), (forward - ahead) / 2
    # At a ridge, the facet that would be higher at the edge has ended before it.
    top = np.where(gap < 1.1 * bend, np.minimum(near, far), np.fmax(near, far))
    tilt = np.where(top == near, sideways, np.roll(sideways, -stride))
    return top, np.where(gap > np.abs(bend) + _LEDGE * cell, top, np.nan), tilt
