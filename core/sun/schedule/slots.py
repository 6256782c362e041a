"""A period as the user reads it: for each band, a slot of hours on each of its dates."""

from __future__ import annotations

import datetime
import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, Integers, as_list
from ...base.messages import InputError, tr
from ...base.time_zones import offset_at, utc_offsets
from ..position import month_index
from .period import Interval, Period


class Slots(NamedTuple):
    """In the order of time. Times are hours from the date's midnight: in UTC, or else solar."""

    band: Integers
    date: Integers  #: an index into the period's dates
    start: Floats
    end: Floats
    offset: Floats  #: the hours by which the clock is ahead of UTC at the date's noon


def slots_of(period: Period, dates: Dates) -> Slots:
    hourly, zone = period.interval == Interval.HOUR, period.zone
    inner = range(math.floor(period.start_hour) + 1, math.ceil(period.end_hour)) if hourly else ()
    usual = np.array([period.start_hour, *inner, period.end_hour], float)
    edges = [_in_utc(usual, day, zone, hourly) if zone else usual for day in as_list(dates)]
    date = np.repeat(np.arange(len(dates)), [len(one) - 1 for one in edges])
    if not date.size:
        raise InputError(
            tr("The clock in {zone} skipped those hours: choose another time.").format(zone=zone)
        )
    start, end = (np.concatenate([one[part] for one in edges]) for part in (np.s_[:-1], np.s_[1:]))
    band = np.arange(date.size) if hourly else _band_of_each(period, dates)[date]
    offset = utc_offsets(zone, dates, np.array(43200.0))[date] / 3600 if zone else 0 * start
    return Slots(np.unique(band, return_inverse=True)[1], date, start, end, offset)


def _band_of_each(period: Period, dates: Dates) -> Integers:
    if period.interval == Interval.CALENDAR_MONTH:
        return month_index(dates)
    lengths = [days.stop - days.start for days in period.bands(dates)]
    return np.repeat(np.arange(len(lengths)), lengths)


def _in_utc(hours: Floats, day: datetime.date, zone: datetime.tzinfo, hourly: bool) -> Floats:
    """When the clock first shows those hours. With `hourly`, also when it shows one again."""
    midnight = datetime.datetime.combine(day, datetime.time())

    def in_utc(hour: float, fold: int = 0) -> float:
        time = (midnight + datetime.timedelta(hours=hour)).replace(fold=fold)
        return hour - offset_at(zone, time) / 3600

    if len({round(hour - in_utc(hour), 6) for hour in (-2, 26)}) == 1:
        return hours + in_utc(0)
    # A time that the clock skips comes with the first that it shows.
    quarters = np.arange(0, 26, 0.25)
    shown = np.array([in_utc(hour) for hour in as_list(quarters)])
    first = [min(in_utc(hour), shown[quarters >= hour].min()) for hour in as_list(hours)]
    again = [in_utc(hour, 1) for hour in range(24) if hourly and in_utc(hour, 1) > in_utc(hour)]
    return np.unique(np.round([*first, *(t for t in again if first[0] < t < first[-1])], 9))
