"""The whole horizon of each receiver: how much sky it leaves, and where the sun's paths meet it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, Mask, cached, ratio
from ...base.kernel import twinned
from ...terrain.dem.georeference import Steps
from ...terrain.horizons.bearings import Bearing, bearings
from ...terrain.horizons.tile import TerrainTile
from ...terrain.receivers import Receivers
from ...terrain.surface.poles import Sighting
from .pole_shadows import PoleShadows

#: Skylines are int16: half the memory to scan, and differences of hour angle wrap at midnight.
SINE_UNITS, ANGLE_UNITS = 32767, 32767 / np.pi
LONG_SEGMENT = 0.25 * ANGLE_UNITS  # a shorter one is as good as straight in the sun's coordinates
_TROPIC = int(0.4 * SINE_UNITS)  # just beyond the highest sine of the sun's declination
_OPEN_TOLERANCE = 1e-3  # a tangent this near the cell's own plane is rounding, not terrain
HORIZON_BAND = float(np.tan(np.radians(6.5)))  # the height of the band in Perez et al. 1987


@dataclass(frozen=True)
class Skyline:
    """Each cell's horizon in the sun's own coordinates, clockwise and closed."""

    sin_declination: Integers  #: (directions + 1, cells), in SINE_UNITS
    hour_angle: Integers  #: likewise, in ANGLE_UNITS
    open: Mask  #: true where nothing rises above the cell's own plane and the horizontal
    sky_in_sight: Floats  #: the sky view as a share of that of the same slope in the open
    band_in_sight: Floats  #: the same for the bright band along the horizon
    upright: bool = False  #: whether it may rise sheer from one direction to the next
    poles: PoleShadows | None = None  #: what is too thin to be part of the horizon
    #: The sky that shows below raised crowns: the upper and the lower edge of each gap in turn.
    gaps: tuple[Skyline, ...] = ()

    @property
    def zenith_in_sight(self) -> Floats:
        """The same for light that grows with the sine of its height, as from a round pit."""
        return 1 - np.power(1 - self.sky_in_sight, 1.5)

    def take(self, index: Integers) -> Skyline:
        arrays = (getattr(self, f.name).take(index, axis=-1) for f in fields(self)[:-3])
        return replace(
            Skyline(*arrays),
            upright=self.upright,
            poles=self.poles and self.poles.take(index),
            gaps=tuple(edge.take(index) for edge in self.gaps),
        )

    def tangent(self, direction: Integers, cell: Integers, receivers: Receivers) -> Floats:
        """Of the horizon's elevation, for pairs of a direction and a cell."""
        sine = self.sin_declination[direction, cell] * np.float32(1 / SINE_UNITS)
        omega = self.hour_angle[direction, cell] * np.float32(1 / ANGLE_UNITS)
        noonward = np.sqrt(np.maximum(1 - sine * sine, 0)) * np.cos(omega)
        up = sine * receivers.sin_latitude[cell] + noonward * receivers.cos_latitude[cell]
        return up / np.sqrt(np.maximum(1 - up * up, 1e-6))

    def stretch_crossing(self, lowest: int, highest: int) -> tuple[int, int]:
        """The first and last point between which any cell can cross such sines of declination."""
        low, high = self._segment_range
        crossing = np.flatnonzero((low <= highest) & (high > lowest))
        return (int(crossing[0]), int(crossing[-1]) + 1) if crossing.size else (0, 1)

    @cached
    def _segment_range(self) -> tuple[Integers, Integers]:
        low, high = self.sin_declination.min(axis=1), self.sin_declination.max(axis=1)
        return np.minimum(low[:-1], low[1:]), np.maximum(high[:-1], high[1:])


class Changes(NamedTuple):
    """The cells whose horizon differs from another's where the sun passes, and their skyline."""

    cells: Integers
    skyline: Skyline

    @classmethod
    def between(cls, before: Skyline, after: Skyline, among: Mask) -> Changes:
        sines = after.sin_declination
        moved = sines != before.sin_declination
        moved |= after.hour_angle != before.hour_angle
        north, south = (
            np.minimum(sines, before.sin_declination) > _TROPIC,
            np.maximum(sines, before.sin_declination) < -_TROPIC,
        )
        missed = (north[1:] & north[:-1]) | (south[1:] & south[:-1])
        moved = moved[1:] | moved[:-1]
        if after.upright != before.upright:  # which bends the long segments
            moved |= np.abs(np.diff(after.hour_angle, axis=0).astype(np.float32)) > LONG_SEGMENT
        differs = (moved & ~missed).any(axis=0) | (after.open != before.open)
        cells = np.flatnonzero(differs & among)
        return cls(cells, replace(after, poles=None, gaps=()).take(cells))


def skyline_on(
    tile: TerrainTile, receivers: Receivers, check_cancel: Callable[[], None], band: bool = False
) -> Skyline:
    """That of receivers on a tile's wanted cells."""
    skyline = terrain_skyline(tile, receivers, check_cancel, band)
    return with_poles(replace(skyline, upright=tile.upright), tile, receivers)


@twinned
def terrain_skyline(
    tile: TerrainTile, receivers: Receivers, check_cancel: Callable[[], None], band: bool
) -> Skyline:
    """The same without the poles."""
    horizon = bearings(tile, receivers.height, check_cancel)
    return trace_skyline(receivers, horizon, tile.directions, band)


def trace_skyline(
    receivers: Receivers, horizon: Iterable[Bearing], count: int, band: bool = False
) -> Skyline:
    """Gather `count` horizons into a skyline. `band` asks for `band_in_sight` too."""
    sines, angles = np.empty((2, count + 1, receivers.size), np.int16)
    sky, compass, obstruction, band_seen, band_faced = sums = np.zeros(
        (5, receivers.size), np.float32
    )
    steepness = -1 / np.maximum(receivers.up, 1e-6)
    for number, (east, north, tangent, width) in enumerate(horizon):
        poleward = north * receivers.cos_latitude + tangent * receivers.sin_latitude
        noonward = tangent * receivers.cos_latitude - north * receivers.sin_latitude
        sines[number] = poleward / np.sqrt(1 + tangent * tangent) * SINE_UNITS
        angles[number] = np.arctan2(east, noonward) * -ANGLE_UNITS

        outward = east * receivers.east + north * receivers.north
        own = np.maximum(outward * steepness, 0)
        np.maximum(obstruction, tangent - own, out=obstruction)
        sky += width * sky_above(np.maximum(tangent, own), outward, receivers.up)
        compass += width
        if band:
            faced = width * np.maximum(outward, 0)
            band_faced += faced
            band_seen += faced * np.clip(1 - tangent / HORIZON_BAND, 0, 1)
    return closed_skyline(receivers, sines, angles, sums)


def closed_skyline(
    receivers: Receivers, sines: Integers, angles: Integers, sums: Floats
) -> Skyline:
    """From all its points but the last, and the sums over its directions."""
    sky, compass, obstruction, band_seen, band_faced = sums
    sines[-1], angles[-1] = sines[0], angles[0]
    is_open = obstruction < _OPEN_TOLERANCE
    sky_in_sight = np.clip(sky / compass / ((1 + receivers.up) / 2), 0, 1)
    sky_in_sight[is_open] = 1
    band_in_sight = ratio(band_seen, band_faced)
    band_in_sight[is_open] = 1
    return Skyline(sines, angles, is_open, sky_in_sight, band_in_sight)


def with_poles(skyline: Skyline, tile: TerrainTile, receivers: Receivers) -> Skyline:
    """Add the tile's poles, where they rise above the skyline."""
    in_sight, hidden = [], np.zeros(receivers.size, np.float32)
    directions = len(skyline.hour_angle) - 1
    for seen in tile.poles_in_sight(receivers.height):
        at, east, north = seen.receiver, np.sin(seen.azimuth), np.cos(seen.azimuth)
        on_grid = Steps(*(step[at] for step in tile.steps)).in_cells(east, north)
        nearest = np.rint(np.arctan2(*tile.centre.ground(*on_grid)) * (directions / (2 * np.pi)))
        behind = skyline.tangent(nearest.astype(np.intp) % directions, at, receivers)
        outward, up = east * receivers.east[at] + north * receivers.north[at], receivers.up[at]
        foot = np.maximum(np.maximum(behind, 0), -outward / np.maximum(up, 1e-6))
        strip = sky_above(foot, outward, up) - sky_above(
            np.maximum(seen.tangent, foot), outward, up
        )
        hidden[at] += strip * seen.half_width / np.float32(np.pi) / ((1 + up) / 2)
        in_sight.append(seen.take(np.flatnonzero(seen.tangent > foot)))
    if not in_sight:
        return skyline
    poles = PoleShadows.of(Sighting(*map(np.concatenate, zip(*in_sight))), receivers.latitude)
    return replace(skyline, sky_in_sight=np.maximum(skyline.sky_in_sight - hidden, 0), poles=poles)


def sky_above(tangent: Floats, outward: Floats, up: Floats) -> Floats:
    """The isotropic sky seen above a horizon in one direction, as a share of the open, flat sky's.

    It is the integral of cos θ cos h over elevation h, less a term in `outward` that cancels around
    the compass. `outward` is the normal's component in this direction.
    """
    return (up - outward * tangent) / (1 + tangent * tangent) - outward * np.arctan(tangent)
