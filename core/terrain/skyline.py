"""The whole horizon of each cell: how much sky it leaves, and where the sun's paths meet it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array, cached, ratio
from .grid import Steps
from .horizon import OPEN_SKY, HorizonScanner
from .rays import Ray
from .surface import Surface
from .tile import TerrainTile

#: Skylines are int16: half the memory to scan, and differences of hour angle wrap at midnight.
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

    sin_declination: Array  #: (directions + 1, cells), in SINE_UNITS
    hour_angle: Array  #: likewise, in ANGLE_UNITS
    open: Array  #: true where nothing rises above the cell's own plane and the horizontal
    openness: Array  #: the sky view as a share of that of the same slope in the open
    band_openness: Array  #: the same for the bright band along the horizon

    def take(self, index: Array) -> Skyline:
        return Skyline(*(getattr(self, f.name).take(index, axis=-1) for f in fields(self)))

    def stretch_crossing(self, lowest: int, highest: int) -> tuple[int, int]:
        """The first and last point between which any cell can cross such sines of declination."""
        low, high = self._segment_range
        crossing = np.flatnonzero((low <= highest) & (high > lowest))
        return (int(crossing[0]), int(crossing[-1]) + 1) if crossing.size else (0, 1)

    @cached
    def _segment_range(self) -> tuple[Array, Array]:
        low, high = self.sin_declination.min(axis=1), self.sin_declination.max(axis=1)
        return np.minimum(low[:-1], low[1:]), np.maximum(high[:-1], high[1:])


def bearings(tile: TerrainTile, check: Callable[[], None]) -> Iterator[Bearing]:
    """Horizons clockwise from north. They are evenly spaced in the middle of the DEM."""
    azimuths = np.linspace(0, 2 * np.pi, tile.directions, endpoint=False)
    rays = tuple(_ray(tile.centre, azimuth) for azimuth in azimuths)
    stretch = np.abs(tile.steps.area * float(1 / tile.centre.area))
    for ray, along_ray in zip(rays, tile.scanner().tangents(rays)):
        check()
        east, north = tile.steps.ground(*ray)
        nearness2 = 1 / (east * east + north * north)
        nearness = np.sqrt(nearness2)
        tangent = along_ray[tile.wanted] * nearness
        yield Bearing(east * nearness, north * nearness, tangent, stretch * nearness2)


def trace_skyline(
    surface: Surface, horizon: Iterable[Bearing], count: int, band: bool = False
) -> Skyline:
    """Gather `count` horizons into a skyline. `band` asks for the horizon band's openness too."""
    sines, angles = np.empty((2, count + 1, surface.size), np.int16)
    sky, compass, obstruction, band_seen, band_faced = np.zeros((5, surface.size), np.float32)
    steepness = -1 / np.maximum(surface.up, 1e-6)
    for number, (east, north, tangent, width) in enumerate(horizon):
        poleward = north * surface.cos_latitude + tangent * surface.sin_latitude
        noonward = tangent * surface.cos_latitude - north * surface.sin_latitude
        sines[number] = poleward / np.sqrt(1 + tangent * tangent) * SINE_UNITS
        angles[number] = np.arctan2(east, noonward) * -ANGLE_UNITS

        lean = east * surface.east + north * surface.north
        own = np.maximum(lean * steepness, 0)
        np.maximum(obstruction, tangent - own, out=obstruction)
        sky += width * _sky_above(np.maximum(tangent, own), lean, surface.up)
        compass += width
        if band:
            faced = width * np.maximum(lean, 0)
            band_faced += faced
            band_seen += faced * np.clip(1 - tangent / _HORIZON_BAND, 0, 1)
    sines[-1], angles[-1] = sines[0], angles[0]
    is_open = obstruction < _OPEN_TOLERANCE
    openness = np.clip(sky / compass / ((1 + surface.up) / 2), 0, 1)
    openness[is_open] = 1
    band_openness = ratio(band_seen, band_faced)
    band_openness[is_open] = 1
    return Skyline(sines, angles, is_open, openness, band_openness)


def _sky_above(tangent: Array, lean: Array, up: Array) -> Array:
    """The isotropic sky seen above a horizon in one direction, as a share of the open, flat sky's.

    It is the integral of cos θ cos h over elevation h, less a term in `lean` that cancels around
    the compass. `lean` is the normal's component in this direction.
    """
    return (up - lean * tangent) / (1 + tangent * tangent) - lean * np.arctan(tangent)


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
    present = np.unique(below)
    numbers = np.union1d(present, present + 1).tolist()
    rays = tuple(_ray(tile.centre, number * _FAN) for number in numbers)
    for number, along_ray in zip(numbers, scanner.tangents(rays)):
        check()
        tangent += np.maximum(1 - np.abs(position - number), 0) * along_ray[tile.wanted]
    return np.arctan(np.maximum(tangent * np.hypot(east, north), OPEN_SKY))


def _ray(centre: Steps, azimuth: float) -> Ray:
    return Ray(*map(float, centre.grid(np.sin(azimuth), np.cos(azimuth))))
