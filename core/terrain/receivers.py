"""What the light falls on: a cell's ground, a roof or a sensor, apart from what shades it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Index, Real, cached

HIGHEST_RECEIVER = 1000.0  # metres above the terrain


@dataclass(frozen=True)
class Receivers:
    """Planes on the Earth, one per element of 1-D arrays. Angles are in radians."""

    east: Floats  #: the unit normal, towards true east, true north and the zenith
    north: Floats
    up: Floats
    latitude: Floats
    longitude: Floats
    elevation: Floats  #: metres above the sea
    height: float = 0.0  #: metres above the terrain, from where they see its horizon

    @classmethod
    def from_angles(
        cls, slope: Real, aspect: Real, latitude: Real, longitude: Real, elevation: Real
    ) -> Receivers:
        """Aspect is clockwise from true north."""
        sin_slope = np.sin(slope)
        values = (sin_slope * np.sin(aspect), sin_slope * np.cos(aspect), np.cos(slope))
        arrays = np.broadcast_arrays(*values, latitude, longitude, elevation)
        return cls(*np.array(arrays, float).reshape(6, -1))

    def take(self, index: Index) -> Receivers:
        names = ("east", "north", "up", "latitude", "longitude", "elevation")
        return replace(self, **{name: getattr(self, name)[index] for name in names})

    def cos_incidence(self, elevation: Floats, azimuth: Floats) -> Floats:
        """Of light from a direction. It is negative behind the plane."""
        outward = self.east * np.sin(azimuth) + self.north * np.cos(azimuth)
        return outward * np.cos(elevation) + self.up * np.sin(elevation)

    @property
    def size(self) -> int:
        return int(self.up.size)

    @cached
    def sin_slope(self) -> Floats:
        return np.sqrt(self.east**2 + self.north**2)

    @cached
    def slope(self) -> Floats:
        return np.arctan2(self.sin_slope, self.up)

    @cached
    def aspect(self) -> Floats:
        return np.arctan2(self.east, self.north) % (2 * np.pi)

    @cached
    def sin_latitude(self) -> Floats:
        return np.sin(self.latitude)

    @cached
    def cos_latitude(self) -> Floats:
        return np.abs(np.cos(self.latitude))

    @cached
    def poleward(self) -> Floats:
        """The normal's component along the Earth's axis."""
        return self.north * self.cos_latitude + self.up * self.sin_latitude

    @cached
    def noonward(self) -> Floats:
        """Its component towards the equinox's noon sun."""
        return self.up * self.cos_latitude - self.north * self.sin_latitude

    @cached
    def facing_hour(self) -> Floats:
        """The hour angle at which the sun is squarest on the plane: atan2(c, b) on any day."""
        return np.arctan2(-self.east, self.noonward)

    @cached
    def equatorial(self) -> Floats:
        """The length of the normal in the plane of the equator: hypot(b, c) / cos δ."""
        return np.sqrt(self.noonward**2 + self.east**2)
