"""Trees, as heights above the DEM.

Crowns pass one share τ of the light, so every result is τ times that with no trees, and 1 - τ times
that with opaque ones. The receivers are the same in both.
"""

from __future__ import annotations

import os
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats, Real
from ...base.messages import Feedback, InputError, tr
from ...files.gdal_tools import Window
from ..dem.reader import Dem, DemReader
from ..dem.resampling import Resampled, Resampler
from .canopy_doubts import review_canopy

_TALLEST_TREE = 130.0  # metres
#: A shadow mask, a horizon or a sunrise cannot be partial: it counts crowns that pass less.
DENSE = 0.5


def through_crowns(transmission: Real, no_trees: Floats, opaque: Floats) -> Floats:
    """Of one component. Trees only take light: what they hide is not bright, open ground."""
    return no_trees - (1 - transmission) * np.maximum(no_trees - opaque, 0)


class Canopy(Resampled):
    """An open raster of tree heights. Only one thread may read it."""

    def __init__(self, canopy: Dem, dem: DemReader, feedback: Feedback) -> None:
        if not DemReader(canopy).unit.stated:
            canopy = replace(canopy, z_units=dem.dem.z_units)
        reader = DemReader(canopy, feedback)
        self._name, self._resampler = canopy.name, Resampler(reader, dem.georef)
        self._whole = dem.georef.window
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
        samples = [(dem.heights(w), self._unchecked(w)) for w in dem.sampled_windows(64, 3)]
        review_canopy(samples, canopy.name, dem.dem.name, feedback)

    def heights(self, window: Window) -> Floats:
        """Metres, and 0 where there is no tree or no value."""
        heights = self._unchecked(window)
        if heights.max() > _TALLEST_TREE:
            raise InputError(
                tr(
                    "{name} has a tree of {height:.0f} m: give heights above the ground, not above "
                    "the sea, and check its unit and its NoData value."
                ).format(name=self._name, height=heights.max())
            )
        return heights

    def _unchecked(self, window: Window) -> Floats:
        heights = np.zeros(window[2:], np.float32)
        inside = window.intersection(self._whole)
        if inside.cells:
            found = self._resampler.nearest(self._resampler.positions(inside))
            heights[inside.within(window)] = np.fmax(found, 0)
        return heights
