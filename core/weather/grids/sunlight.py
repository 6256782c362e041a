"""Radiation above the air, against which a grid's values are judged and spread in time."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Dates, Floats, Integers
from ...sun.position import Sun, hour_angle, mean_cos_zenith, noon_sun
from .layer import DAY, HOUR


def daily_top(latitudes: Floats, sun: Sun) -> Floats:
    """Mean W/m² on the horizontal: (places, days). Places are in degrees."""
    return sun.dni_extra * mean_cos_zenith(np.radians(latitudes)[:, None], sun.declination)


def top_between(places: tuple[Floats, Floats], starts: Integers, ends: Integers) -> Floats:
    """Mean W/m² on the horizontal in intervals of UTC: (places, intervals)."""
    days, day = np.unique((starts + ends) // 2 // DAY, return_inverse=True)
    sun = noon_sun(days.astype("M8[D]"), 0.0).on(day)
    latitudes, longitudes = (values[:, None] for values in places)
    first = starts % DAY / HOUR + longitudes / 15 + sun.equation_of_time
    angles = hour_angle(first), hour_angle(first + (ends - starts) / HOUR)
    return sun.dni_extra * mean_cos_zenith(np.radians(latitudes), sun.declination, *angles)


def daylight_share(latitudes: Floats, sun: Sun) -> Floats:
    """(places, days)."""
    tangents = np.tan(np.radians(latitudes))[:, None] * np.tan(sun.declination)
    return np.arccos(np.clip(-tangents, -1, 1)) / np.pi


def days_between(start: int, end: int) -> Dates:
    return np.arange(start // DAY, end // DAY).astype("M8[D]")
