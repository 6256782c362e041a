"""The skylines of receivers among opaque trees."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain, cycle

import numpy as np

from ...base.arrays import Floats
from ...base.kernel import twinned
from ...terrain.horizons.bearings import Bearing, unit_bearings
from ...terrain.horizons.crown_horizons import horizons_among_crowns
from ...terrain.horizons.tile import TerrainTile, Trees
from ...terrain.receivers import Receivers
from .skyline import Skyline, skyline_on, trace_skyline, with_poles

_ARRAYS = ("sin_declination", "hour_angle", "open", "sky_in_sight", "band_in_sight")


def skylines_among_trees(
    bare: TerrainTile,
    trees: Trees,
    receivers: Receivers,
    check_cancel: Callable[[], None],
    band: bool = False,
) -> list[Skyline]:
    """One for each view of the cells."""
    tile = bare.among_trees(trees)
    if not trees.crowns:
        return [skyline_on(tile, receivers, check_cancel, band)]
    count = tile.directions
    views: list[list[Skyline]] = []
    for stand, horizons in horizons_among_crowns(
        tile, trees, receivers.height, count, check_cancel
    ):
        views = views or [[_empty(count, receivers.size) for _ in edges] for edges in horizons]
        # With no tree near, all the edges are alike.
        edges = horizons.reshape(-1, *horizons.shape[2:])[: None if stand.shaded.size else 1]
        parts = skylines_along(tile, stand.cells, receivers.take(stand.cells), edges, band)
        for whole, part in zip(chain(*views), cycle(parts)):
            for name in _ARRAYS:
                getattr(whole, name)[..., stand.cells] = getattr(part, name)
    return [with_poles(with_gaps(skylines), tile, receivers) for skylines in views]


@twinned
def skylines_along(
    tile: TerrainTile, cells: slice, receivers: Receivers, horizons: Floats, band: bool
) -> list[Skyline]:
    """From tangents along the tile's even rays, as (horizons, rays, cells)."""
    units = list(unit_bearings(tile, cells))
    return [
        trace_skyline(receivers, map(Bearing.times, units, horizon), len(units), band)
        for horizon in horizons
    ]


def with_gaps(edges: Sequence[Skyline]) -> Skyline:
    """One skyline from those of its edges, from the top down."""
    top, *gaps = edges
    sky, band = top.sky_in_sight, top.band_in_sight
    for upper, lower in zip(gaps[::2], gaps[1::2]):
        sky = sky + np.maximum(lower.sky_in_sight - upper.sky_in_sight, 0)
        band = band + np.maximum(lower.band_in_sight - upper.band_in_sight, 0)
    sky, band = np.minimum(sky, 1), np.minimum(band, 1)
    return replace(top, sky_in_sight=sky, band_in_sight=band, gaps=tuple(gaps))


def mean_skyline(views: Sequence[Skyline]) -> Skyline:
    """For the sky alone: it leaves as much of that in sight as all the views do."""
    sky = np.mean([view.sky_in_sight for view in views], axis=0)
    band = np.mean([view.band_in_sight for view in views], axis=0)
    return replace(views[0], sky_in_sight=sky, band_in_sight=band)


def _empty(directions: int, cells: int) -> Skyline:
    sines, angles = np.empty((2, directions + 1, cells), np.int16)
    sky, band = np.empty((2, cells), np.float32)
    return Skyline(sines, angles, np.empty(cells, bool), sky, band, upright=True)
