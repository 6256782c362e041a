"""The twin of `bearings` and `trace_skyline` together."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np

from ..base.arrays import Floats
from ..sun.shadows.skyline import ANGLE_UNITS, HORIZON_BAND, SINE_UNITS, Skyline, closed_skyline
from ..terrain.horizons.bearings import even_rays
from ..terrain.horizons.tile import TerrainTile
from ..terrain.receivers import Receivers
from .loops import (
    ONE,
    ZERO,
    Float,
    Float1,
    Float2,
    OutFloat1,
    OutShort2,
    at,
    f32,
    floats,
    inlined,
    loop,
)
from .maths import arctan2, at_least, between, small_arctan

_CHUNK = 512  # cells that go through all directions together, in the cache


def terrain_skyline(
    tile: TerrainTile, receivers: Receivers, check_cancel: Callable[[], None], band: bool
) -> Skyline:
    tangents = tile.tangents_together(even_rays(tile), receivers.height, check_cancel)
    return _skyline(tile, slice(None), receivers, tangents, band, check_cancel)


def skylines_along(
    tile: TerrainTile, cells: slice, receivers: Receivers, horizons: Floats, band: bool
) -> list[Skyline]:
    return [_skyline(tile, cells, receivers, [one], band, lambda: None) for one in horizons]


def _skyline(
    tile: TerrainTile,
    wanted: slice,
    receivers: Receivers,
    horizon: Iterable[Floats],
    band: bool,
    check_cancel: Callable[[], None],
) -> Skyline:
    """`horizon` has the tangents of some rays at a time."""
    rays, steps = even_rays(tile), (step[wanted] for step in tile.steps)
    sines, angles = np.empty((2, len(rays) + 1, receivers.size), np.int16)
    sums = np.zeros((5, receivers.size), np.float32)
    normal = receivers.east, receivers.north, receivers.up
    cells = [
        floats(one) for one in (*steps, *normal, receivers.sin_latitude, receivers.cos_latitude)
    ]
    first = 0
    for tangents in horizon:
        check_cancel()
        some = slice(first, first + len(tangents))
        given = floats(rays[some]), floats(tangents), 1 / tile.centre.area, band, *cells
        _trace(*given, sines[some], angles[some], *sums)
        first = some.stop
    return closed_skyline(receivers, sines, angles, sums)


@loop
def _trace(
    rays: Float2,
    tangents: Float2,
    per_area: Float,
    band: bool,
    column_east: Float1,
    column_north: Float1,
    row_east: Float1,
    row_north: Float1,
    normal_east: Float1,
    normal_north: Float1,
    up: Float1,
    sin_latitude: Float1,
    cos_latitude: Float1,
    sines: OutShort2,
    angles: OutShort2,
    sky: OutFloat1,
    compass: OutFloat1,
    obstruction: OutFloat1,
    band_seen: OutFloat1,
    band_faced: OutFloat1,
) -> None:
    # Several short loops, because the processor overlaps the cells of those but not of a long one.
    bearing = np.empty((5, _CHUNK), f32)
    east, north, tangent, width, steepness = (
        bearing[0],
        bearing[1],
        bearing[2],
        bearing[3],
        bearing[4],
    )
    for first in range(0, up.size, _CHUNK):
        size = min(_CHUNK, up.size - first)
        for k in range(size):
            steepness[k] = -ONE / at_least(up[at(first + k)], f32(1e-6))
        for ray in range(len(rays)):
            columns, rows = rays[ray, 0], rays[ray, 1]
            for k in range(size):
                i = at(first + k)
                x = column_east[i] * columns + row_east[i] * rows
                y = column_north[i] * columns + row_north[i] * rows
                nearness = ONE / np.sqrt(x * x + y * y)
                east[k], north[k], tangent[k] = (
                    x * nearness,
                    y * nearness,
                    tangents[ray, i] * nearness,
                )
                area = column_east[i] * row_north[i] - column_north[i] * row_east[i]
                width[k] = abs(area * per_area) * nearness * nearness
            for k in range(size):
                i, t = at(first + k), tangent[k]
                poleward = north[k] * cos_latitude[i] + t * sin_latitude[i]
                noonward = t * cos_latitude[i] - north[k] * sin_latitude[i]
                sines[ray, i] = np.int32(poleward / np.sqrt(ONE + t * t) * f32(SINE_UNITS))
                angles[ray, i] = np.int32(arctan2(east[k], noonward) * f32(-ANGLE_UNITS))
            for k in range(size):
                i = at(first + k)
                outward = east[k] * normal_east[i] + north[k] * normal_north[i]
                own = at_least(outward * steepness[k], ZERO)
                obstruction[i] = at_least(obstruction[i], tangent[k] - own)
                sky[i] += width[k] * _sky_above(at_least(tangent[k], own), outward, up[i])
                compass[i] += width[k]
            for k in range(size if band else 0):
                i = at(first + k)
                faced = width[k] * at_least(
                    east[k] * normal_east[i] + north[k] * normal_north[i], ZERO
                )
                band_faced[i] += faced
                band_seen[i] += faced * between(ONE - tangent[k] * f32(1 / HORIZON_BAND), ZERO, ONE)


@inlined
def _sky_above(tangent: Float, outward: Float, up: Float) -> Float:
    """For a tangent of zero or more, with one division for both of its quotients."""
    secant2, beyond = ONE + tangent * tangent, tangent + ONE
    inverse = ONE / (secant2 * beyond)
    angle = f32(np.pi / 4) + small_arctan((tangent - ONE) * secant2 * inverse)
    return (up - outward * tangent) * beyond * inverse - outward * angle
