"""Temps and Coulson 1977: ground is brightest towards the sun and away from it.

A gain is what that adds to Eq. 36, as a share of it. Twilight has no direction, and gains nothing.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Real, between, ratio
from ...models.sky_parts import Part, View
from ...sun.shadows.day import Day
from ...sun.shadows.profile import EDGES, Blend, blended, quarter_hours
from ...terrain.receivers import Receivers


def at_instant(receivers: Receivers, sin_elevation: Floats, azimuth: Real) -> Floats:
    """The gain from open ground."""
    return _gain(sin_elevation, np.cos(azimuth - receivers.aspect)) * (sin_elevation > 0)


def through_the_day(day: Day, profile: Floats | None, blend: Blend) -> Floats:
    """The hour window's part of the day's gain. Without a `profile` of GHI, that follows sin β."""
    ground, (g, h) = day.receivers, day.gh
    sin_aspect, cos_aspect = np.sin(ground.aspect), np.cos(ground.aspect)
    sin_delta, cos_delta = np.sin(day.declination), np.cos(day.declination)

    def sunlight(first: Floats, last: Floats) -> Floats:
        """∫ sin β dω."""
        half = (last - first) / 2
        return np.maximum(2 * (g * half + h * np.cos(first + half) * np.sin(half)), 0)

    opens, closes = day.daylight_span
    wanted = (EDGES[1:] > opens.min()) & (EDGES[:-1] < closes.max())
    shortest = day.sunset.min()
    total, weights = np.zeros_like(day.sunset), day.horizontal.incidence
    if profile is not None:
        weights = blended(profile.sum(axis=-1).astype(total.dtype), blend)
    for start, end, light in quarter_hours(day, wanted[None] if profile is None else profile):
        if end <= opens.min() or start >= closes.max():
            continue
        sunset = day.sunset[:1] if max(-start, end) <= shortest else day.sunset  # one serves all
        first, last = between(-sunset, start, end), between(sunset, start, end)
        sin, cos = np.sin((first + last) / 2), np.cos((first + last) / 2)
        east = -cos_delta * sin
        north = sin_delta * ground.cos_latitude - cos_delta * cos * ground.sin_latitude
        facing = ratio(east * sin_aspect + north * cos_aspect, np.sqrt(east**2 + north**2))
        weight = in_step = sunlight(first, last)
        if not day.is_whole:
            weight = sunlight(between(opens, first, last), between(closes, first, last))
        if profile is not None:
            weight = blended(light, blend) * np.minimum(ratio(weight, in_step), 1)
        total += weight * _gain(g + h * cos, facing)
    return ratio(total, weights)


def open_ground(view: View, dome: Part) -> Real:
    """Its share of the ground in view. Terrain above the horizontal lies in any direction."""
    if view.skyline is None:
        return 1.0
    return ratio(1.0 - dome.in_the_open(view.receivers), 1.0 - view.of(dome))


def _gain(sin_elevation: Floats, cos_relative_azimuth: Floats) -> Floats:
    """(1 + sin²(z/2)) |cos A| - 1."""
    return (3 - np.maximum(sin_elevation, 0)) / 2 * np.abs(cos_relative_azimuth) - 1.0
