"""A place on the Earth."""

from __future__ import annotations

import math
from dataclasses import dataclass

EARTH_RADIUS = 6_371_000.0  # metres


@dataclass(frozen=True)
class Location:
    """Degrees north, degrees east, and metres above the sea."""

    latitude: float
    longitude: float
    elevation: float | None = None

    def kilometres_to(self, other: Location) -> float:
        here, there = math.radians(self.latitude), math.radians(other.latitude)
        across = math.sin(math.radians(other.longitude - self.longitude) / 2) ** 2
        haversine = math.sin((there - here) / 2) ** 2 + math.cos(here) * math.cos(there) * across
        return 2 * math.asin(min(math.sqrt(haversine), 1)) * EARTH_RADIUS / 1000
