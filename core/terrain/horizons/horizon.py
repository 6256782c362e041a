"""How high the terrain rises in a direction, for every cell of a tile at once.

The coarser a level of the pyramid, the farther it looks and the fewer its observers. Each passes
what it sees to the finer observers around it, who then look at what is nearer.

Work is grouped into numpy calls of about one size. Much larger ones overflow the processor's
cache, and between much smaller ones the threads queue for Python's interpreter lock.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...base.arrays import Floats, Integers, as_list, cached
from ...base.kernel import twinned
from ...files.gdal_tools import Window
from .blocks import BlockScan
from .pyramid import Level, parent_window, spread
from .rays import OPEN_SKY, Ray, Samples, Search, dip, sample_rays

_CALL_SIZE = 500_000
_TAG_BITS = np.int32(0x1FF)


@twinned
def horizon_tangents(
    levels: Sequence[Level],
    window: Window,
    height: float,
    rays: Sequence[Ray],
    search: Search,
    check_cancel: Callable[[], None],
) -> Floats:
    """Rise over distance of the horizon, seen from `height` above a window: (rays, cells)."""
    tangents = np.empty((len(rays), window.height, window.width), np.float32)
    for tangent, (near, far) in zip(tangents, _Scanner(levels, window, height, search).scan(rays)):
        check_cancel()
        np.fmax(near, far, out=tangent)
    return tangents.reshape(len(rays), -1)


class _Scanner:
    def __init__(
        self, levels: Sequence[Level], window: Window, height: float, search: Search
    ) -> None:
        self._search = search
        self._blocks = BlockScan(levels[0], window, height, search) if search.stepped else None
        self._scans = []
        for number, level in enumerate(levels):
            margin = search.steps(number)[1] + 1
            self._scans.append(_LevelScan(level, window, height, margin, search.lines(number)))
            window = parent_window(window)
        self._depths = [
            (0 if search.stepped else spread(coarse.ground, coarse.window, fine.window))
            - fine.ground
            for fine, coarse in zip(self._scans, self._scans[1:])
        ]

    def scan(self, rays: Sequence[Ray]) -> Iterator[tuple[Floats, Floats]]:
        """For each ray, the horizon on the DEM itself and that on all the coarser levels."""
        near = sample_rays(tuple(rays), self._search, 0)
        for number, (ray, far) in enumerate(zip(rays, self._inherited(tuple(rays), 0))):
            if self._blocks:
                yield self._blocks.near_horizon(ray), far[0][0]
            else:
                yield self._scans[0].near_horizon(ray, near.of(number)), far[0][0]

    def _inherited(self, rays: tuple[Ray, ...], level: int) -> Iterator[Floats]:
        """What coarser levels see from this one's nodes, for a few rays at a time.

        That is the tangent and one over the distance to what forms it: (2, rays, rows, columns).
        """
        scan = self._scans[level]
        group = scan.rays_at_once if level else 1
        if level + 1 == len(self._scans):
            for first in range(0, len(rays), group):
                seen = np.zeros(
                    (2, len(rays[first : first + group]), *scan.ground.shape), np.float32
                )
                seen[0] = OPEN_SKY
                yield seen
            return
        coarse, first = self._scans[level + 1], 0
        samples = sample_rays(rays, self._search, level + 1)
        for above in self._inherited(rays, level + 1):
            count = above.shape[1]
            coarse.raise_horizon(above, samples.of(slice(first, first + count)))
            first += count
            if self._search.stepped:
                # Between a roof and a street, each node's horizon must be lowered on its own.
                above[0] += coarse.ground * above[1]
            for start in range(0, count, group):
                seen = spread(above[:, start : start + group], coarse.window, scan.window)
                # An observer below the coarse ground sees the same mountain a little higher.
                seen[0] += self._depths[level] * seen[1]
                yield seen


class _LevelScan:
    """One level's terrain. Its arrays are flat, so that moving every observer is taking a slice."""

    def __init__(
        self, level: Level, window: Window, height: float, margin: int, lines: Integers
    ) -> None:
        around = level.cut(window.grown(margin))
        self.window = window
        self.ground = around.ground[window.within(around.window)]
        self.rays_at_once = max(_CALL_SIZE // window.cells, 1)
        self._width = around.window.width
        self._strides = as_list(lines @ (1, self._width))
        self._origin = margin * self._width + margin
        self._length = (window.height - 1) * self._width + window.width
        self._crest = around.crest.ravel()
        self._neighbours: dict[int, Floats] = {}
        self._height = height
        self._eyes = around.ground.ravel()[self._origin : self._origin + self._length] + height

    def near_horizon(self, ray: Ray, samples: Samples) -> Floats:
        """The greatest tangent along one ray."""
        padded = np.empty(self.window.height * self._width, np.float32)
        best, tangent = padded[: self._length], np.empty_like(self._eyes)
        self._within_cell(ray, best, tangent)
        columns = (*self._offsets(samples), samples.fraction, samples.distance)
        for offset, rise, fraction, distance in zip(*(column.tolist() for column in columns)):
            if math.isnan(distance):
                break
            if fraction:
                np.multiply(self._rises[rise], fraction, out=tangent)
                tangent += self._heights[offset]
                tangent -= self._eyes
            else:
                np.subtract(self._heights[offset], self._eyes, out=tangent)
            tangent *= 1 / distance
            sunk = float(dip(distance))
            if sunk > 1e-4:
                tangent -= sunk
            np.fmax(best, tangent, out=best)
        return padded.reshape(-1, self._width)[:, : self.window.width]

    def raise_horizon(self, seen: Floats, samples: Samples) -> None:
        """Put what this level sees along some rays in place of any lower horizon."""
        rays, count = samples.distance.shape
        offset, rise = self._offsets(samples)
        nearness, sunk = 1 / samples.distance, dip(samples.distance)
        tags = np.arange(count, dtype=np.int32)
        floor = np.float32(2 * OPEN_SKY)
        padded = np.full((rays, self.window.height * self._width), floor)
        best = padded[:, : self._length]
        at_once = max(_CALL_SIZE // self._length, 1)
        for some in product(_batches(rays, max(at_once // count, 1)), _batches(count, at_once)):
            tangent = self._rises[rise[some]]
            tangent *= samples.fraction[some][..., None]
            tangent += self._heights[offset[some]]
            tangent -= self._eyes
            tangent *= nearness[some][..., None]
            tangent -= sunk[some][..., None]
            # The lowest bits carry the sample's number through the maximum: argmax is far slower.
            bits = tangent.view(np.int32)
            bits &= ~_TAG_BITS
            bits |= tags[some[1], None]
            np.fmax(best[some[0]], np.fmax.reduce(tangent, axis=1), out=best[some[0]])
        best = padded.reshape(rays, -1, self._width)[..., : self.window.width]
        sample = (best.view(np.int32) & _TAG_BITS) + count * np.arange(rays)[:, None, None]
        found = np.nan_to_num(nearness).take(sample, mode="clip")
        # From a tower nothing may rise above the floor, whose bits are no sample's number.
        seen[1] += (best > np.maximum(seen[0], floor)) * (found - seen[1])
        np.fmax(seen[0], best, out=seen[0])

    def _within_cell(self, ray: Ray, tangent: Floats, scratch: Floats) -> None:
        """The bilinear surface half a cell from the observer, before the ray's first crossing."""
        nearness = 2 * math.hypot(*ray)
        across, down = abs(ray.columns) / nearness, abs(ray.rows) / nearness
        beside = 1 if ray.columns >= 0 else -1
        vertical = self._width if ray.rows >= 0 else -self._width
        rise = self._rise_to
        np.multiply(rise(beside), across * (1 - down) * nearness, out=tangent)
        tangent += np.multiply(rise(vertical), down * (1 - across) * nearness, out=scratch)
        tangent += np.multiply(rise(beside + vertical), across * down * nearness, out=scratch)
        if self._height:
            tangent -= self._height * (1 - across) * (1 - down) * nearness

    def _rise_to(self, step: int) -> Floats:
        if step not in self._neighbours:
            self._neighbours[step] = self._heights[self._origin + step] - self._eyes
        return self._neighbours[step]

    def _offsets(self, samples: Samples) -> tuple[Integers, Integers]:
        """The samples' rows of `_heights` and of `_rises`."""
        offset = self._origin + samples.row * self._width + samples.column
        return offset, offset + samples.side * self._crest.size

    @cached
    def _heights(self) -> Floats:
        """Row n is the terrain that the observers face at flat offset n."""
        return sliding_window_view(self._crest, self._length)

    @cached
    def _rises(self) -> Floats:
        """Like `_heights`, for the rise towards each of a sample's sides."""
        crest = self._crest
        rises = np.full((len(self._strides), 2, crest.size), np.nan, np.float32)
        for (forward, back), step in zip(rises, self._strides):
            forward[:-step] = crest[step:] - crest[:-step]
            back[step:] = -forward[:-step]
            # Terrain reaches half a node into a void. It may keep falling there, but not rising.
            # Between two voids it stays level, except along a diagonal, which cuts a corner.
            limit = np.fmin if step in (1, self._width) else np.minimum
            for rise, opposite in ((forward, back), (back, forward)):
                void = np.flatnonzero(np.isnan(rise))
                rise[void] = limit(-opposite[void], 0)
        return sliding_window_view(rises.ravel(), self._length)


def _batches(count: int, size: int) -> list[slice]:
    return [slice(first, first + size) for first in range(0, count, size)]
