"""Radiation above the air, against which a grid's values are judged and spread in time."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Dates, Floats, Integers
from ...sun.position import Sun, hour_angle, mean_cos_zenith, noon_sun
from .layer import DAY, HOUR

_RUNG = 0.25  # degrees between the latitudes at which means of many days are worked out


def daily_top(latitudes: Floats, sun: Sun) -> Floats:
    """Mean W/m² on the horizontal: (places, days). Places are in degrees."""
    return sun.dni_extra * mean_cos_zenith(np.radians(latitudes)[:, None], sun.declination)


def mean_top(latitudes: Floats, sun: Sun) -> Floats:
    """The same over all the days: (places,)."""
    rungs = _RUNG * np.arange(latitudes.min() // _RUNG, latitudes.max() // _RUNG + 2)
    if len(latitudes) <= len(rungs) * 40:
        distinct, places = np.unique(latitudes, return_inverse=True)
        return daily_top(distinct, sun).mean(axis=1)[places]
    return np.interp(latitudes, rungs, daily_top(np.clip(rungs, -90, 90), sun).mean(axis=1))


def top_between(places: tuple[Floats, Floats], starts: Integers, ends: Integers) -> Floats:
    """Mean W/m² on the horizontal in intervals of UTC: (places, intervals)."""
    sun = _sun_between(starts, ends)
    return sun.dni_extra * _mean_height(sun, places, starts, ends)


def height_between(places: tuple[Floats, Floats], starts: Integers, ends: Integers) -> Floats:
    """The mean sine of the sun's elevation in the same."""
    return _mean_height(_sun_between(starts, ends), places, starts, ends)


def _sun_between(starts: Integers, ends: Integers) -> Sun:
    days, day = np.unique((starts + ends) // 2 // DAY, return_inverse=True)
    return noon_sun(days.astype("M8[D]"), 0.0).on(day)


def _mean_height(
    sun: Sun, places: tuple[Floats, Floats], starts: Integers, ends: Integers
) -> Floats:
    latitudes, longitudes = (values[:, None] for values in places)
    first = starts % DAY / HOUR + longitudes / 15 + sun.equation_of_time
    angles = hour_angle(first), hour_angle(first + (ends - starts) / HOUR)
    return mean_cos_zenith(np.radians(latitudes), sun.declination, *angles)


def daylight_share(latitudes: Floats, sun: Sun) -> Floats:
    """(places, days)."""
    tangents = np.tan(np.radians(latitudes))[:, None] * np.tan(sun.declination)
    return np.arccos(np.clip(-tangents, -1, 1)) / np.pi


def days_between(start: int, end: int) -> Dates:
    return np.arange(start // DAY, end // DAY).astype("M8[D]")
