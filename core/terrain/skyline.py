"""The whole horizon of each cell: how much sky it leaves, and where the sun's paths meet it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, ratio
from .grid import Steps
from .horizon import OPEN_SKY, HorizonScanner, Ray
from .surface import Surface
from .tile import TerrainTile

#: Skylines are held as int16, in which hour angles wrap at midnight by themselves.
SINE_UNITS, ANGLE_UNITS = 32767, 32767 / np.pi
_OPEN_TOLERANCE = 1e-3  # a tangent this near the cell's own plane is rounding, not terrain
_HORIZON_BAND = float(np.tan(np.radians(6.5)))  # the height of the band in Perez et al. 1987
_FAN = np.radians(0.5)


class Bearing(NamedTuple):
    """The horizon in one direction: a true unit vector, and the tangent of its elevation."""

    east: Array
    north: Array
    tangent: Array
    width: Array  #: the share of the compass that it stands for, relative to the others


@dataclass(frozen=True)
class Skyline:
    """Each cell's horizon in the sun's own coordinates, clockwise and closed."""

    sin_declination: Array  #: (cells, directions + 1), in SINE_UNITS
    hour_angle: Array  #: likewise, in ANGLE_UNITS
    open: Array  #: true where nothing rises above the cell's own plane and the horizontal
    openness: Array  #: the sky view as a share of that of the same slope in the open
    band_openness: Array  #: the same for the bright band along the horizon

    def take(self, index: Array) -> Skyline:
        return Skyline(*(values[index] for values in vars(self).values()))


def bearings(tile: TerrainTile, count: int, check: Callable[[], None]) -> Iterator[Bearing]:
    """Horizons clockwise from north. They are evenly spaced in the middle of the DEM."""
    scanner = tile.scanner()
    stretch = np.abs(tile.steps.area * float(1 / tile.centre.area))
    for number in range(count):
        check()
        ray = _ray(tile.centre, 2 * np.pi * number / count)
        east, north = tile.steps.ground(*ray)
        nearness2 = 1 / (east * east + north * north)
        nearness = np.sqrt(nearness2)
        tangent = scanner.tangent(ray)[tile.wanted] * nearness
        yield Bearing(east * nearness, north * nearness, tangent, stretch * nearness2)


def trace_skyline(surface: Surface, horizon: Iterator[Bearing], band: bool = False) -> Skyline:
    """Gather horizons into a skyline. `band` asks for the openness of the horizon band too."""
    sines, angles = [], []
    sky, compass, obstruction, band_seen, band_faced = np.zeros((5, surface.size), np.float32)
    steepness = -1 / np.maximum(surface.up, 1e-6)
    for east, north, tangent, width in horizon:
        poleward = north * surface.cos_latitude + tangent * surface.sin_latitude
        noonward = tangent * surface.cos_latitude - north * surface.sin_latitude
        sines.append((poleward / np.sqrt(1 + tangent * tangent) * SINE_UNITS).astype(np.int16))
        angles.append((np.arctan2(east, noonward) * -ANGLE_UNITS).astype(np.int16))

        lean = east * surface.east + north * surface.north
        own = np.maximum(lean * steepness, 0)
        np.maximum(obstruction, tangent - own, out=obstruction)
        sky += width * _sky_above(np.maximum(tangent, own), lean, surface.up)
        compass += width
        if band:
            faced = width * np.maximum(lean, 0)
            band_faced += faced
            band_seen += faced * np.clip(1 - tangent / _HORIZON_BAND, 0, 1)
    is_open = obstruction < _OPEN_TOLERANCE
    openness = np.clip(sky / compass / ((1 + surface.up) / 2), 0, 1)
    openness[is_open] = 1
    band_openness = ratio(band_seen, band_faced)
    band_openness[is_open] = 1
    return Skyline(_closed(sines), _closed(angles), is_open, openness, band_openness)


def _sky_above(tangent: Array, lean: Array, up: Array) -> Array:
    """The isotropic sky seen above a horizon in one direction, as a share of the open, flat sky's.

    It is the integral of cos θ cos h over elevation h, less a term in `lean` that cancels around
    the compass. `lean` is the normal's component in this direction.
    """
    return (up - lean * tangent) / (1 + tangent * tangent) - lean * np.arctan(tangent)


def _closed(directions: list[Array]) -> Array:
    """One row per cell, ending where it began."""
    loop = np.stack([*directions, directions[0]])
    rows = np.empty(loop.shape[::-1], loop.dtype)
    for first in range(0, len(rows), 8192):  # in pieces that fit the processor's cache
        rows[first : first + 8192] = loop[:, first : first + 8192].T
    return rows


def horizon_towards(
    tile: TerrainTile, scanner: HorizonScanner, azimuth: Array, check: Callable[[], None]
) -> Array:
    """The horizon's elevation in a true azimuth, which may differ from cell to cell.

    One azimuth is a slightly different grid direction in each cell, so the nearest two of a fan
    of rays half a degree apart are blended.
    """
    east, north = tile.centre.ground(*tile.steps.grid(np.sin(azimuth), np.cos(azimuth)))
    position = np.arctan2(east, north) / np.float32(_FAN)
    below = np.floor(position)
    tangent = np.zeros_like(position)
    for number in np.union1d(below, below + 1):
        check()
        weight = np.maximum(1 - np.abs(position - number), 0)
        tangent += weight * scanner.tangent(_ray(tile.centre, float(number) * _FAN))[tile.wanted]
    return np.arctan(np.maximum(tangent * np.hypot(east, north), OPEN_SKY))


def _ray(centre: Steps, azimuth: float) -> Ray:
    return Ray(*map(float, centre.grid(np.sin(azimuth), np.cos(azimuth))))
