"""The plane that each cell presents to the sun."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Array, cached, ratio, where_true
from .grid import Place


@dataclass(frozen=True)
class Surface:
    """Planes on the Earth, one per element of 1-D arrays. Angles are in radians."""

    east: Array  #: the unit normal, towards true east, true north and the zenith
    north: Array
    up: Array
    latitude: Array
    longitude: Array
    elevation: Array  #: metres

    @classmethod
    def from_angles(
        cls, slope: Array, aspect: Array, latitude: Array, longitude: Array, elevation: Array
    ) -> Surface:
        """Aspect is clockwise from true north."""
        lean = np.sin(slope)
        values = (lean * np.sin(aspect), lean * np.cos(aspect), np.cos(slope))
        arrays = np.broadcast_arrays(*values, latitude, longitude, elevation)
        return cls(*(np.array(array, float).ravel() for array in arrays))

    @classmethod
    def from_heights(cls, heights: Array, place: Place) -> Surface:
        """From heights with a rim of one cell, by Horn's method on true ground distances."""
        per_column, per_row = horn_gradient(heights).ravel(), horn_gradient(heights.T).T.ravel()
        steps = place.steps
        inverse_area = 1 / steps.area
        fall_east = (per_row * steps.column_north - per_column * steps.row_north) * inverse_area
        fall_north = (per_column * steps.row_east - per_row * steps.column_east) * inverse_area
        up = 1 / np.sqrt(1 + fall_east**2 + fall_north**2)
        elevation = heights[1:-1, 1:-1].ravel()
        return cls(fall_east * up, fall_north * up, up, place.latitude, place.longitude, elevation)

    def take(self, index: Array) -> Surface:
        return Surface(*(getattr(self, field.name)[index] for field in fields(self)))

    @property
    def size(self) -> int:
        return int(self.up.size)

    @cached
    def sin_slope(self) -> Array:
        return np.sqrt(self.east**2 + self.north**2)

    @cached
    def slope(self) -> Array:
        return np.arctan2(self.sin_slope, self.up)

    @cached
    def aspect(self) -> Array:
        return np.arctan2(self.east, self.north) % (2 * np.pi)

    @cached
    def sin_latitude(self) -> Array:
        return np.sin(self.latitude)

    @cached
    def cos_latitude(self) -> Array:
        return np.abs(np.cos(self.latitude))

    @cached
    def poleward(self) -> Array:
        """The normal's component along the Earth's axis: Eq. 11a is -sin δ times this."""
        return self.north * self.cos_latitude + self.up * self.sin_latitude

    @cached
    def noonward(self) -> Array:
        """Its component towards the equinox's noon sun: Eq. 11b is cos δ times this."""
        return self.up * self.cos_latitude - self.north * self.sin_latitude

    @cached
    def facing_hour(self) -> Array:
        """The hour angle at which the sun is squarest on the plane: atan2(c, b) on any day."""
        return np.arctan2(-self.east, self.noonward)

    @cached
    def equatorial(self) -> Array:
        """The length of the normal in the plane of the equator: hypot(b, c) / cos δ."""
        return np.sqrt(self.noonward**2 + self.east**2)


def horn_gradient(heights: Array) -> Array:
    """Horn 1981: the rise per column, for all but the rim of an array.

    Beside a void, each of the three rows gives the difference that it still has, so a plane keeps
    its slope up to its edge.
    """
    across = heights[:, 2:] - heights[:, :-2]
    gradient = (across[:-2] + across[2:] + 2 * across[1:-1]) * 0.125
    lacking = np.isnan(gradient) & ~np.isnan(heights[1:-1, 1:-1])
    if lacking.any():
        row, column = where_true(lacking)
        rows = row + np.arange(3)[:, None]
        left, middle, right = (heights[rows, column + step] for step in range(3))
        rise = np.where(np.isnan(right), middle - left, right - middle)
        rise = np.where(np.isnan(right - left), rise, (right - left) / 2)
        weight = np.array([[1], [2], [1]], np.float32) * ~np.isnan(rise)
        gradient[row, column] = ratio(np.nansum(weight * rise, axis=0), weight.sum(axis=0))
    return gradient
