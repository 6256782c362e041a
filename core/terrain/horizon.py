"""How high the terrain rises in a direction, for every cell of a tile at once.

A ray is sampled wherever it crosses a row or a column, so it cannot step over a thin wall. It
starts on the DEM itself and, each time its length doubles, moves to the next level of the pyramid.
There the observers are fewer too, and each passes what it sees to the finer ones around it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array, cached
from ..gdal_tools import Window
from .grid import EARTH_RADIUS
from .pyramid import Level, parent_window

#: The tangent given where nothing is in sight. Being below zero, it leaves sunset to Eq. 8.
OPEN_SKY = -0.02
_BATCH = 60_000  # samples that are worth one numpy call
_TAG_BITS = np.int32(0x1FF)


class Search(NamedTuple):
    """How far a ray goes, and how long it stays on each level."""

    distance: float  #: metres
    near_steps: int  #: cells of the DEM itself
    far_steps: int  #: nodes of each coarser level

    def steps(self, level: int) -> tuple[float, int]:
        """The stretch of a ray that a level covers, in its own nodes."""
        if level == 0:
            return 0, self.near_steps
        return self.steps(level - 1)[1] / 2, self.far_steps


class Ray(NamedTuple):
    """A direction on the grid, as columns and rows per metre."""

    columns: float
    rows: float


class _Samples(NamedTuple):
    """Points along a ray. Each lies `fraction` of the way from a node to the one on its `side`."""

    offset: Array
    side: Array
    fraction: Array
    distance: Array


class HorizonScanner:
    """Finds the horizons of a window's cells from the levels around it."""

    def __init__(self, window: Window, levels: Sequence[Level], search: Search) -> None:
        self._scans = []
        for number, level in enumerate(levels):
            self._scans.append(_LevelScan(level, window, number, search))
            window = parent_window(window)
        self._residuals = [
            _spread(coarse.ground, coarse.window, fine.window) - fine.ground
            for fine, coarse in zip(self._scans, self._scans[1:])
        ]

    def tangent(self, ray: Ray) -> Array:
        """Rise over distance of the horizon, flattened row by row."""
        coarsest = self._scans[-1]
        tangent = np.full(coarsest.ground.shape, OPEN_SKY, np.float32)
        nearness = np.zeros_like(tangent)  # one over the distance to what forms the horizon
        for number in range(len(self._scans) - 1, 0, -1):
            coarse, fine = self._scans[number], self._scans[number - 1]
            coarse.raise_horizon(ray, tangent, nearness)
            tangent = _spread(tangent, coarse.window, fine.window)
            nearness = _spread(nearness, coarse.window, fine.window)
            # An observer below the coarse ground sees the same mountain a little higher.
            tangent += self._residuals[number - 1] * nearness
        return np.fmax(tangent, self._scans[0].near_horizon(ray)).ravel()


class _LevelScan:
    """One level's rays. Its arrays are flat, so that moving every observer is taking a slice."""

    def __init__(self, level: Level, window: Window, number: int, search: Search) -> None:
        self.window, self._search, self._node_size = window, search, 2**number
        self._first_step, self._last_step = search.steps(number)
        margin = self._last_step + 1
        around = level.cut(window.grown(margin))
        self._width = around.window.width
        self._origin = margin * self._width + margin
        self._length = (window.height - 1) * self._width + window.width
        self._crest = around.crest
        self._eyes = around.ground.ravel()[self._origin : self._origin + self._length]
        self.ground = around.ground[window.within(around.window)]

    def near_horizon(self, ray: Ray) -> Array:
        samples = self._samples(ray)
        best = self._highest(samples, tagged=False)
        np.fmax(best[: self._length], self._within_cell(ray), out=best[: self._length])
        return self._unflatten(best)

    def raise_horizon(self, ray: Ray, tangent: Array, nearness: Array) -> None:
        """Put what this level sees in place of any lower horizon."""
        samples = self._samples(ray)
        if samples.distance.size:
            best = self._unflatten(self._highest(samples, tagged=True))
            higher = best > tangent
            found = (1 / samples.distance).take(best.view(np.int32) & _TAG_BITS, mode="clip")
            nearness += higher * (found - nearness)
            np.fmax(tangent, best, out=tangent)

    def _highest(self, samples: _Samples, tagged: bool) -> Array:
        """The greatest tangent over the samples. Its lowest bits can say which sample gave it."""
        padded = np.full(self.window.height * self._width, OPEN_SKY, np.float32)
        best = padded[: self._length]
        count = len(samples.offset)
        batch = max(_BATCH // self._length, 1)
        nearness, dip = 1 / samples.distance, samples.distance / np.float32(2 * EARTH_RADIUS)
        rise_at = samples.offset + samples.side * self._crest.size
        tags = np.arange(count, dtype=np.int32)
        tangent = np.empty_like(best)
        for first in range(0, count, batch):
            pick = first if batch == 1 else slice(first, first + batch)
            column = pick if batch == 1 else (pick, None)
            heights = self._heights[samples.offset[pick]]
            if batch == 1 and samples.fraction[pick] == 0:
                np.subtract(heights, self._eyes, out=tangent)
            else:
                rise = self._rises[rise_at[pick]]
                tangent = np.multiply(
                    rise, samples.fraction[column], out=tangent if batch == 1 else rise
                )
                tangent += heights
                tangent -= self._eyes
            tangent *= nearness[column]
            if tagged or dip[-1] > 1e-4:
                tangent -= dip[column]
            if tagged:
                bits = tangent.view(np.int32)
                bits &= ~_TAG_BITS
                bits |= tags[column]
            np.fmax(best, tangent if batch == 1 else np.fmax.reduce(tangent), out=best)
        return padded

    def _within_cell(self, ray: Ray) -> Array:
        """The bilinear surface half a cell from the observer, before the ray's first crossing."""
        distance = 0.5 / np.hypot(*ray)
        across, down = abs(ray.columns) * distance, abs(ray.rows) * distance
        beside = self._origin + (1 if ray.columns >= 0 else -1)
        vertical = self._width if ray.rows >= 0 else -self._width
        corners = (
            (beside, across * (1 - down)),
            (self._origin + vertical, down * (1 - across)),
            (beside + vertical, across * down),
        )
        return sum(
            (self._heights[offset] - self._eyes) * float(weight / distance)
            for offset, weight in corners
        )

    def _samples(self, ray: Ray) -> _Samples:
        """Where the ray crosses rows and columns on this level's stretch."""
        speed = np.abs(ray)
        nodes = np.arange(1, self._last_step + 1)
        crossings = np.concatenate([nodes / part for part in speed if part > 1e-6 * speed.max()])
        steps = np.round(crossings * speed.max(), 4)
        steps, first = np.unique(steps, return_index=True)
        distance = crossings[first] * self._node_size
        wanted = (steps > self._first_step) & (steps <= self._last_step)
        wanted &= distance <= self._search.distance
        position = np.outer(ray, crossings[first][wanted])
        column, row = np.rint(position).astype(int)
        beside = position[0] - column, position[1] - row
        between_rows = np.abs(beside[1]) > np.abs(beside[0])
        fraction = np.where(between_rows, beside[1], beside[0])
        return _Samples(
            self._origin + row * self._width + column,
            2 * between_rows + (fraction < 0),
            np.where(np.abs(fraction) < 1e-4, 0, np.abs(fraction)).astype(np.float32),
            distance[wanted].astype(np.float32),
        )

    @cached
    def _heights(self) -> Array:
        """Row n is the terrain that the observers face at flat offset n."""
        return sliding_window_view(self._crest.ravel(), self._length)

    @cached
    def _rises(self) -> Array:
        """Like `_heights`, for the rise to the next column, the last, the next row and the last."""
        crest = self._crest.ravel()
        rises = np.full((2, 2, crest.size), np.nan, np.float32)
        for (forward, back), step in zip(rises, (1, self._width)):
            forward[:-step] = crest[step:] - crest[:-step]
            back[step:] = -forward[:-step]
            # Terrain reaches half a node into a void. It may keep falling there, but not rising.
            for rise, opposite in ((forward, back), (back, forward)):
                void = np.flatnonzero(np.isnan(rise))
                rise[void] = np.fmin(-opposite[void], 0)
        return sliding_window_view(rises.ravel(), self._length)

    def _unflatten(self, flat: Array) -> Array:
        return flat.reshape(-1, self._width)[:, : self.window.width]


def _spread(values: Array, coarse: Window, fine: Window) -> Array:
    """Bilinear interpolation from one level to the next finer."""
    wide = np.empty((coarse.height, 2 * coarse.width - 1), np.float32)
    wide[:, ::2] = values
    wide[:, 1::2] = (values[:, :-1] + values[:, 1:]) * 0.5
    wide = wide[:, fine.column % 2 :][:, : fine.width]
    spread = np.empty((2 * coarse.height - 1, fine.width), np.float32)
    spread[::2] = wide
    np.add(wide[:-1], wide[1:], out=spread[1::2])
    spread[1::2] *= 0.5
    return spread[fine.row % 2 :][: fine.height]
