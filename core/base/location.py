"""Places on the Earth."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np

from .arrays import Floats, Mask, Real

EARTH_RADIUS = 6_371_000.0  # metres

Angles = TypeVar("Angles", float, Floats)


def wrapped(longitude: Angles, around: float = 0.0, turn: float = 360.0) -> Angles:
    """The same meridian, within half a turn of another."""
    return longitude - turn * ((longitude - around + turn / 2) // turn)


@dataclass(frozen=True)
class Location:
    """Degrees north, degrees east, and metres above the sea."""

    latitude: float
    longitude: float
    elevation: float | None = None

    def kilometres_to(self, other: Location) -> float:
        return float(
            kilometres_between(self.latitude, self.longitude, other.latitude, other.longitude)
        )


def kilometres_between(latitude: Real, longitude: Real, north: Real, east: Real) -> Floats:
    """From places to others, all in degrees."""
    here, there = np.radians(latitude), np.radians(north)
    across = np.sin(np.radians(east - longitude) / 2) ** 2
    haversine = np.sin((there - here) / 2) ** 2 + np.cos(here) * np.cos(there) * across
    return 2 * np.arcsin(np.minimum(np.sqrt(haversine), 1)) * EARTH_RADIUS / 1000


class Places(NamedTuple):
    """Where a run's receivers lie, in degrees."""

    middle: Location
    latitudes: Floats
    longitudes: Floats
    apart: bool = False  #: whether these are all of them, or a few from all over an area

    @classmethod
    def at(cls, place: Location) -> Places:
        return cls(place, np.array([place.latitude]), np.array([place.longitude]))

    def surround(self, latitudes: Floats, longitudes: Floats) -> Mask:
        """Which other places lie between the outermost of these."""
        own, east = (wrapped(one, self.middle.longitude) for one in (self.longitudes, longitudes))
        south, north = np.nanmin(self.latitudes), np.nanmax(self.latitudes)
        across = (east >= np.nanmin(own)) & (east <= np.nanmax(own))
        return np.asarray(across & (latitudes >= south) & (latitudes <= north))
