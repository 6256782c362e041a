"""Radiation above the air, against which a grid's values are judged and spread in time."""

from __future__ import annotations

import numpy as np

from ...allen2006 import clear_beam_index, horizontal_cos_incidence
from ...base.arrays import Dates, Floats, Integers, ratio
from ...sun.position import Sun, hour_angle, mean_cos_zenith, noon_sun
from .layer import DAY, HOUR

_MOMENTS = 12  # in an interval
_AIR = (101.3, 16.0, 1.0)  # kPa, mm of water, and the turbidity of clean air


def daily_top(latitudes: Floats, sun: Sun) -> Floats:
    """Mean W/m² on the horizontal: (places, days). Places are in degrees."""
    return sun.dni_extra * mean_cos_zenith(np.radians(latitudes)[:, None], sun.declination)


def top_between(places: tuple[Floats, Floats], starts: Integers, ends: Integers) -> Floats:
    """Mean W/m² on the horizontal in intervals of UTC: (places, intervals)."""
    sun, latitudes, angles = _course(places, starts, ends)
    return sun.dni_extra * mean_cos_zenith(latitudes, sun.declination, *angles)


def level_share(places: tuple[Floats, Floats], starts: Integers, ends: Integers) -> Floats:
    """A beam on the horizontal over that facing the sun, which is weak while the sun is low."""
    sun, latitudes, (first, last) = _course(places, starts, ends)
    normal, level = np.zeros((2, *first.shape))
    for share in (np.arange(_MOMENTS) + 0.5) / _MOMENTS:
        omega = first + share * (last - first)
        height = np.maximum(horizontal_cos_incidence(sun.declination, latitudes, omega), 0)
        beam = clear_beam_index(height, *_AIR) * (height > 0)
        normal, level = normal + beam, level + beam * height
    return ratio(level, normal)


def _course(
    places: tuple[Floats, Floats], starts: Integers, ends: Integers
) -> tuple[Sun, Floats, tuple[Floats, Floats]]:
    """With the latitudes and the hour angles at both ends, in radians."""
    days, day = np.unique((starts + ends) // 2 // DAY, return_inverse=True)
    sun = noon_sun(days.astype("M8[D]"), 0.0).on(day)
    latitudes, longitudes = (values[:, None] for values in places)
    first = starts % DAY / HOUR + longitudes / 15 + sun.equation_of_time
    return (
        sun,
        np.radians(latitudes),
        (hour_angle(first), hour_angle(first + (ends - starts) / HOUR)),
    )


def daylight_share(latitudes: Floats, sun: Sun) -> Floats:
    """(places, days)."""
    tangents = np.tan(np.radians(latitudes))[:, None] * np.tan(sun.declination)
    return np.arccos(np.clip(-tangents, -1, 1)) / np.pi


def days_between(start: int, end: int) -> Dates:
    return np.arange(start // DAY, end // DAY).astype("M8[D]")
