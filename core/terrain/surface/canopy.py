"""Trees, as heights above the DEM.

Crowns pass one share τ of the light, so every result is τ times that with no trees, and 1 - τ times
that with opaque ones. The receivers are the same in both.
"""

from __future__ import annotations

import math
import os
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, Real
from ...base.messages import Feedback, InputError, tr
from ...files.gdal_tools import Window
from ..dem.reader import Dem, DemReader
from ..dem.resampling import Resampled, Resampler
from .canopy_doubts import review_canopy

TALLEST_TREE = 130.0  # metres
#: A shadow mask, a horizon or a sunrise cannot be partial: it counts crowns that pass less.
DENSE = 0.5
_WHOLE_CELL = 2.25  # metres: a cell up to this size is narrower than a crown, and has no parts
_SMALLEST_PART = 1.0  # metres
#: Along a cell's side: up to the first, the canopy's own cells; or else a sample of them.
_MOST_PARTS, _SAMPLED_PARTS = 20, 16
#: Heights are kept in a byte each, by their square root: to 1% at 20 m, and to 5 cm at 1 m.
_CODES_PER_ROOT = 22.0
CODED = np.square(np.arange(256, dtype=np.float32) / np.float32(_CODES_PER_ROOT))
_PARTS_AT_ONCE = 2**19


def through_crowns(transmission: Real, no_trees: Floats, opaque: Floats) -> Floats:
    """Of one component. Trees only take light: what they hide is not bright, open ground."""
    return no_trees - (1 - transmission) * np.maximum(no_trees - opaque, 0)


class Crowns(NamedTuple):
    """The trees on a window of the DEM, whose cells are cut into `parts` by `parts`."""

    window: Window
    codes: Integers  #: of their heights, as in `CODED`
    parts: int
    base: float  #: the share of a tree's height that is open below its crown

    def on(self, window: Window) -> Integers:
        """The codes on the parts of some cells."""
        codes = np.zeros([size * self.parts for size in window[2:]], np.uint8)
        shared = window.intersection(self.window).times(self.parts)
        codes[shared.within(window.times(self.parts))] = self.codes[
            shared.within(self.window.times(self.parts))
        ]
        return codes


class Canopy(Resampled):
    """An open raster of tree heights. Only one thread may read it."""

    def __init__(self, canopy: Dem, dem: DemReader, minimum: float, feedback: Feedback) -> None:
        """Heights under `minimum` are no trees."""
        if not DemReader(canopy).unit.stated:
            canopy = replace(canopy, z_units=dem.dem.z_units)
        reader = DemReader(canopy, feedback)
        self._name, self._resampler = canopy.name, Resampler(reader, dem.georef)
        self._whole, self._minimum = dem.georef.window, np.float32(minimum)
        if (os.fspath(canopy.path), canopy.band) == (os.fspath(dem.dem.path), dem.dem.band):
            raise InputError(
                tr("CANOPY is the DEM itself: give the heights of trees above the ground.")
            )
        if not dem.georef.overlaps(reader.georef):
            raise InputError(
                tr("{name} lies outside {dem}: check the CRS of both.").format(
                    name=canopy.name, dem=dem.dem.name
                )
            )
        reader.note_unit()
        cell, own = dem.georef.centre.steps.size, reader.georef.centre.steps.size
        finer = math.ceil(cell / max(own, _SMALLEST_PART) - 0.25) if cell > _WHOLE_CELL else 1
        #: Along a cell's side, so that a finer canopy keeps its crowns and its gaps.
        self.parts = max(finer, 1) if finer <= _MOST_PARTS else _SAMPLED_PARTS
        samples = [(dem.heights(w), self._unchecked(w)) for w in dem.sampled_windows(64, 3)]
        review_canopy(samples, minimum, canopy.name, dem.dem.name, feedback)
        if self.parts > 1:
            feedback.note(
                tr(
                    "{name} is finer than {dem}, so each result is the mean of the shade and the "
                    "gaps within a cell."
                ).format(name=canopy.name, dem=dem.dem.name)
            )

    def heights(self, window: Window) -> Floats:
        """Metres in the middle of each cell, and 0 where there is no tree or no value."""
        return self._trees(self._unchecked(window))

    def with_crowns(self, window: Window, near: Window, base: float) -> tuple[Floats, Crowns]:
        """`heights`, and the crowns on a window within that one. A fine raster is read once."""
        near, parts = near.intersection(self._whole), self.parts
        heights = np.zeros(window[2:], np.float32)
        codes = np.empty(near.times(parts)[2:], np.uint8)
        for side in window.without(near):
            heights[side.within(window)] = self.heights(side)
        size = math.isqrt(_PARTS_AT_ONCE) // parts
        for block in near.tiles(size // 2, 2 * size):
            middles, each = map(self._trees, self._resampler.in_parts(block, parts))
            heights[block.within(window)] = middles
            coded = np.sqrt(each) * _CODES_PER_ROOT + 0.5
            codes[block.times(parts).within(near.times(parts))] = coded
        return heights, Crowns(near, codes, parts, base)

    def _trees(self, heights: Floats) -> Floats:
        heights = np.fmax(heights, 0)
        if heights.max() > TALLEST_TREE:
            raise InputError(
                tr(
                    "{name} has a tree of {height:.0f} m: give heights above the ground, not above "
                    "the sea, and check its unit and its NoData value."
                ).format(name=self._name, height=heights.max())
            )
        return heights * (heights >= self._minimum)

    def _unchecked(self, window: Window) -> Floats:
        heights = np.zeros(window[2:], np.float32)
        inside = window.intersection(self._whole)
        if inside.cells:
            found = self._resampler.nearest(self._resampler.positions(inside))
            heights[inside.within(window)] = np.nan_to_num(found)
        return heights
