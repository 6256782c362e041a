"""Slots as the sun sees them. A day on a clock can take hours from two solar days."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ... import allen2006
from ...base.arrays import Dates, Floats, Integers, Real, between
from ...base.location import Places, wrapped
from ...base.time_zones import days_ahead
from ..position import hour_angle, noon_sun
from ..shadows.day import Hours
from .period import Period
from .slots import Slots

_DECLINATION_ERROR = 0.03  # radians; no model of the sun is as far from the true one


class Region(NamedTuple):
    """Where the receivers lie, in degrees."""

    longitude: float  #: of their middle, from -180 to 180
    latitudes: Floats  #: of places that outline them
    longitudes: Floats
    around: float  #: the longitude opposite that at which their dates change

    @classmethod
    def of(cls, places: Places, period: Period, one_record: bool) -> Region:
        """Each place has the days of its own side of the date line, unless they share a record."""
        middle = wrapped(places.middle.longitude)
        around = middle if one_record else period.calendar_middle
        return cls(middle, places.latitudes, places.longitudes, around)

    def east_of_middle(self, longitudes: Floats) -> Floats:
        """Beyond ±180 for a place whose dates change on the way there."""
        return wrapped(longitudes, self.around) - wrapped(self.longitude, self.around)

    def reach(self) -> tuple[float, float]:
        """How far west and east of the middle they lie at most, in radians."""
        apart = np.radians(self.east_of_middle(self.longitudes))
        west, east = float(np.nanmin(apart)), float(np.nanmax(apart))
        margin = 0.1 * (east - west) + 1e-3
        return max(west - margin, min(west, -np.pi)), min(east + margin, max(east, np.pi))


class Stretches(NamedTuple):
    """Parts of slots, each within one solar day."""

    slot: Integers
    day: Integers  #: that day, as an index into the period's dates; it may be just outside them
    start: Floats  #: hour angles in the middle of the region
    end: Floats


def in_solar_time(slots: Slots) -> Stretches:
    numbers = np.arange(slots.date.size)
    return Stretches(numbers, slots.date, hour_angle(slots.start), hour_angle(slots.end))


def on_a_clock(slots: Slots, dates: Dates, region: Region) -> Stretches:
    """Hours before or after a date's solar day count with it, if they are all night."""
    longitude = region.longitude + 360 * days_ahead(slots.offset, region.longitude)
    sun = noon_sun(dates[slots.date], np.radians(longitude))
    lead = longitude / 15 + sun.equation_of_time
    start, end = (hour_angle(utc + lead) for utc in (slots.start, slots.end))
    sunset = _latest_sunset(sun.declination, region)
    west, east = region.reach()
    found = []
    for days in (-1, 0, 1):
        first, last = start - 2 * np.pi * days, end - 2 * np.pi * days
        slot = np.flatnonzero((last + east > -np.pi) & (first + west < np.pi))
        lit = np.bincount(slots.date, (last + east > -sunset) & (first + west < sunset)) > 0
        date = slots.date[slot]
        found.append((slot, date + days * lit[date], first[slot], last[slot]))
    columns = [np.concatenate(column) for column in zip(*found)]
    order = np.argsort(columns[0], kind="stable")
    return Stretches(*(column[order] for column in columns))


def further_east(hours: Hours, east: Real) -> Hours:
    return between(hours[0] + east, -np.pi, np.pi), between(hours[1] + east, -np.pi, np.pi)


def _latest_sunset(declination: Floats, region: Region) -> Floats:
    latitudes = np.radians([[np.nanmin(region.latitudes)], [np.nanmax(region.latitudes)]])
    summer = declination + _DECLINATION_ERROR * np.sign(latitudes)
    g, h = allen2006.horizontal_constants(summer, np.sin(latitudes), np.cos(latitudes))
    return allen2006.sunset_angle_fast(g, h).max(axis=0)
