"""The bands of a run, with the solar days and hours that each one sums."""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple, Protocol, TypeVar

import numpy as np

from ...base.arrays import Dates, Floats, Integers, as_list, cached, sums_by
from ...base.location import wrapped
from ...base.messages import InputError, tr
from ...base.time_zones import offset_text
from ..means import calendar_spans
from ..position import noon_sun
from ..shadows.day import Hours
from .period import Interval, Period
from .slots import Slots, slots_of
from .stretches import Region, Stretches, further_east, in_solar_time, on_a_clock

MOST_ROWS = 20_000_000


class Span(NamedTuple):
    """What a band sums: some solar days, which may be far apart or repeat, and hours on each."""

    days: Integers  #: indices into the sky's dates
    start: Floats  #: hour angles; on a clock, those in the middle of the receivers
    end: Floats
    length: float  #: the days over which a mean is taken
    years: float = 1.0  #: those over which a total is averaged


class Clock(NamedTuple):
    """Takes a window from the middle of the receivers to each of them."""

    longitude: float | None  #: radians. None is for solar time, which needs nothing
    around: float = 0.0  #: as in the `Region`

    def at(self, hours: Hours, longitudes: Floats) -> Hours:
        if self.longitude is None:
            return hours
        turn = 2 * np.pi
        middle = wrapped(self.longitude, self.around, turn)
        return further_east(hours, wrapped(longitudes, self.around, turn) - middle)


SOLAR_TIME = Clock(None)


@dataclass(frozen=True)
class Schedule:
    period: Period
    dates: Dates  #: the period's own
    slots: Slots
    stretches: Stretches  #: whose days count from the sky's first date
    region: Region
    clock: Clock
    first_day: int = 0  #: the place of `dates[0]` among the sky's dates

    @classmethod
    def of(cls, period: Period, dates: Dates, region: Region) -> Schedule:
        """For a sky that begins a day early or ends a day late, if the clock's days reach there."""
        slots = slots_of(period, dates)
        if period.zone is None:
            return cls(period, dates, slots, in_solar_time(slots), region, SOLAR_TIME)
        stretches = on_a_clock(slots, dates, region)
        own_days = np.array_equal(stretches.day, slots.date[stretches.slot])
        if own_days and period.whole_days:
            whole = in_solar_time(slots._replace(start=0 * slots.start, end=0 * slots.end + 24))
            return cls(period, dates, slots, whole, region, SOLAR_TIME)
        early = int(stretches.day.min() < 0)
        stretches = stretches._replace(day=stretches.day + early)
        clock = Clock(math.radians(region.longitude), math.radians(region.around))
        return cls(period, dates, slots, stretches, region, clock, early)

    @property
    def hourly(self) -> bool:
        return self.period.interval == Interval.HOUR

    @property
    def late(self) -> int:
        """1 if the last date takes hours from the next solar day."""
        return int(self.stretches.day.max() - self.first_day >= len(self.dates))

    @cached
    def count(self) -> int:
        return int(self.slots.band.max()) + 1

    @cached
    def days(self) -> Integers:
        """How many dates each band has."""
        return np.bincount(self.slots.band)

    @cached
    def lengths(self) -> Floats:
        """The days over which each band's mean is taken."""
        return (self.slots.end - self.slots.start) / 24 if self.hourly else self.days.astype(float)

    @cached
    def years(self) -> Floats:
        """How often each band has its month, which may be less than once."""
        if self.period.interval != Interval.CALENDAR_MONTH:
            return np.ones(self.count)
        first, end = calendar_spans(self.dates[self.slots.date], "M")
        return sums_by(self.slots.band, 1 / (end - first).astype(float))

    @cached
    def first(self) -> Dates:
        """Each band's first date."""
        return self.dates[self.slots.date[np.unique(self.slots.band, return_index=True)[1]]]

    @cached
    def last(self) -> Dates:
        from_end = np.unique(self.slots.band[::-1], return_index=True)[1]
        return self.dates[self.slots.date[::-1][from_end]]

    @property
    def first_noon(self) -> int:
        """Of hourly bands, the first that holds a solar noon. Otherwise 0."""
        slot, _, start, end = self.stretches
        return int(self.slots.band[slot[np.argmax((start <= 0) & (end > 0))]]) if self.hourly else 0

    def summed(self, by_day: Floats) -> Floats:
        """From a value for each of the sky's dates, its sum over each band's dates."""
        return sums_by(self.slots.band, by_day[self.slots.date + self.first_day])

    def spans(self) -> list[Span]:
        _, day, start, end = self.stretches
        band = self.slots.band[self.stretches.slot]
        members = np.split(np.argsort(band, kind="stable"), np.cumsum(np.bincount(band))[:-1])
        return [
            Span(day[own], start[own], end[own], length, years)
            for own, length, years in zip(members, as_list(self.lengths), as_list(self.years))
        ]

    def times(self, longitude: float) -> tuple[list[str], list[str]]:
        """When each slot starts and ends, in ISO 8601. Solar time has an offset like any clock."""
        zone = self.period.zone

        def on_the_clock(utc: Integers) -> list[str]:
            epoch = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
            moments = (epoch + datetime.timedelta(seconds=second) for second in as_list(utc))
            return [moment.astimezone(zone).isoformat() for moment in moments]

        def by_the_sun(times: list[str], dates: Dates, of_time: Integers) -> list[str]:
            lead = noon_sun(dates, np.radians(wrapped(longitude))).equation_of_time
            offsets = 3600 * (wrapped(longitude) / 15 + lead)
            by_date = list(map(offset_text, as_list(offsets)))
            return [time + by_date[date] for time, date in zip(times, as_list(of_time))]

        if zone:
            start, end = map(on_the_clock, self._limits)
        else:
            start, end = (by_the_sun(*limit) for limit in self._solar_limits)
        return start, end

    @cached
    def _limits(self) -> list[Integers]:
        """The slots' starts and their ends, in seconds since 1970."""
        midnights = self.dates[self.slots.date].astype("datetime64[s]").astype(np.int64)
        return [midnights + np.rint(3600 * hours).astype(np.int64) for hours in self.slots[2:4]]

    @cached
    def _solar_limits(self) -> list[tuple[list[str], Dates, Integers]]:
        """Each as text, with the dates among them and the date of each."""
        found: list[tuple[list[str], Dates, Integers]] = []
        for times in (seconds.astype("datetime64[s]") for seconds in self._limits):
            dates, of_time = np.unique(times.astype("datetime64[D]"), return_inverse=True)
            found.append((as_list(times.astype(str)), dates, of_time))
        return found


class _Dated(Protocol):
    dates: Dates


S = TypeVar("S", bound=_Dated)


def scheduled(period: Period, region: Region, sky_for: Callable[[Period], S]) -> tuple[Schedule, S]:
    """A period's schedule, and a sky that has every day in it."""
    if period.first is None:
        sky = sky_for(period)
        whole = Schedule.of(period, sky.dates, region)
        if not (whole.first_day or whole.late):
            return whole, sky
        dates = sky.dates[whole.first_day : len(sky.dates) - whole.late]
        if not dates.size:
            raise InputError(_needs_another_day(period))
        schedule = Schedule.of(period, dates, region)
        days = schedule.stretches.day - schedule.first_day + whole.first_day
        stretches = schedule.stretches._replace(day=days)
        return replace(schedule, stretches=stretches, first_day=whole.first_day), sky
    dates = period.dates()
    schedule = Schedule.of(period, dates, region)
    first, last = dates[0] - schedule.first_day, dates[-1] + schedule.late
    try:
        return schedule, sky_for(replace(period, first=str(first), last=str(last)))
    except InputError as error:
        if not (schedule.first_day or schedule.late):
            raise
        sky_for(period)  # which raises if the cause is another
        raise InputError(f"{error} {_needs_another_day(period)}") from None


def check_rows(count: int) -> None:
    if count > MOST_ROWS:
        raise InputError(
            tr(
                "This would write {rows} rows, and the limit is {limit}: ask for fewer features or "
                "a longer INTERVAL."
            ).format(rows=count, limit=MOST_ROWS)
        )


def _needs_another_day(period: Period) -> str:
    return tr(
        "At midnight in {zone} the sun is up here, so each date also needs the measurement of the "
        "day beside it."
    ).format(zone=period.zone)
