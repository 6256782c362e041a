"""A tile's horizons in true directions, whatever way its DEM is turned or stretched."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Callable, NamedTuple

import numpy as np

from ...base.arrays import Floats, Real
from ..dem.georeference import Steps
from .rays import OPEN_SKY, Ray
from .tile import TerrainTile

_FAN = np.radians(0.5)


class Bearing(NamedTuple):
    """The horizon in one direction: a true unit vector, and the tangent of its elevation."""

    east: Floats
    north: Floats
    tangent: Floats
    width: Floats  #: the share of the compass that it stands for, relative to the others

    def times(self, tangent: Floats) -> Bearing:
        return self._replace(tangent=tangent * self.tangent)


def bearings(
    tile: TerrainTile, height: float, check_cancel: Callable[[], None]
) -> Iterator[Bearing]:
    """Horizons clockwise from north."""
    for unit, along_ray in zip(
        unit_bearings(tile), tile.tangents(even_rays(tile), height, check_cancel)
    ):
        check_cancel()
        yield unit.times(along_ray)


def unit_bearings(tile: TerrainTile, cells: slice = slice(None)) -> Iterator[Bearing]:
    """Those of some wanted cells, if the tangent along each of `even_rays` were 1."""
    steps = Steps(*(step[cells] for step in tile.steps))
    stretch = np.abs(steps.area * float(1 / tile.centre.area))
    for ray in even_rays(tile):
        east, north = steps.ground(*ray)
        nearness2 = 1 / (east * east + north * north)
        nearness = np.sqrt(nearness2)
        yield Bearing(east * nearness, north * nearness, nearness, stretch * nearness2)


def even_rays(tile: TerrainTile) -> list[Ray]:
    """Clockwise from north, and evenly spaced in the middle of the DEM."""
    azimuths = np.linspace(0, 2 * np.pi, tile.directions, endpoint=False)
    return [ray_towards(tile.centre, azimuth) for azimuth in azimuths]


def horizons_towards(
    tile: TerrainTile,
    azimuths: Sequence[Real],
    height: float,
    check_cancel: Callable[[], None],
    sharp: bool = False,
) -> Iterator[Floats]:
    """The horizon's elevation in each true azimuth, which may differ from cell to cell.

    One azimuth is a slightly different direction across the DEM in each cell, so the nearest two of
    a fan of rays half a degree apart are blended.
    """
    fans = []
    for azimuth in azimuths:
        check_cancel()
        east, north = tile.centre.ground(*tile.steps.in_cells(np.sin(azimuth), np.cos(azimuth)))
        position = np.arctan2(east, north) / np.float32(_FAN)
        present = np.unique(np.floor(position))
        fans.append((position, np.hypot(east, north), np.union1d(present, present + 1).tolist()))
    rays = [ray_towards(tile.centre, number * _FAN) for _, _, numbers in fans for number in numbers]
    tangents = tile.tangents(rays, height, check_cancel, sharp)
    for (position, stretch, numbers), poles in zip(fans, _pole_tops(tile, azimuths, height)):
        tangent = np.zeros_like(position)
        for number, along_ray in zip(numbers, tangents):
            tangent += np.maximum(1 - np.abs(position - number), 0) * along_ray
        yield np.arctan(np.maximum(tangent * stretch, poles))


def _pole_tops(tile: TerrainTile, azimuths: Sequence[Real], height: float) -> list[Real]:
    """For each azimuth, the tangent of the highest pole that stands in it."""
    if not tile.poles:
        return [OPEN_SKY] * len(azimuths)
    tops = np.full((len(azimuths), tile.receivers.size), OPEN_SKY, np.float32)
    for seen in tile.poles_in_sight(height):
        for top, azimuth in zip(tops, azimuths):
            turn = np.broadcast_to(azimuth, top.shape)[seen.receiver] - seen.azimuth
            hit = seen.take(
                np.flatnonzero(np.abs((turn + np.pi) % (2 * np.pi) - np.pi) < seen.half_width)
            )
            top[hit.receiver] = np.maximum(top[hit.receiver], hit.tangent)
    return list(tops)


def ray_towards(centre: Steps, azimuth: float) -> Ray:
    return Ray(*map(float, centre.in_cells(np.sin(azimuth), np.cos(azimuth))))
