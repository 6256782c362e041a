"""A station's rows in a regular timetable: a row for each day, a column for each record of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....base.arrays import Counts, Dates, Floats, Integers, Mask, sums_by
from ....base.location import Location
from ....base.messages import InputError, tr
from ...gate import solar_lead
from .. import limits
from ..options import TimeLabel
from ..readings import DAY, HOUR, Times, are_days_apart

_STEPS = np.array([step for step in range(1, DAY // 2 + 1) if DAY % step == 0])
_USUAL_STEPS = np.array([60 * minutes for minutes in (1, 2, 3, 5, 6, 10, 15, 20, 30, 60, 120, 180)])
#: So many equal intervals in a row are a step, and no chance run of gaps.
_STEADY_RUN = 16
_LONGEST_SILENCE = 5 * 365  # days
TO_MIDDLE = {TimeLabel.START: 0.5, TimeLabel.END: -0.5}


@dataclass(frozen=True)
class Timetable:
    """Where each of the file's rows belongs."""

    dates: Dates
    step: int  #: seconds; a day for daily and monthly records
    start: float  #: seconds from midnight to the start of each day's first record
    slots: Integers  #: each row's index into the flattened timetable
    moments: Floats  #: each row's own time, which tells duplicates from neighbours
    monthly: bool = False
    clock_guessed: bool = False  #: from the daylight, which is then centred on noon

    @property
    def shape(self) -> tuple[int, int]:
        """Days, and records in a day."""
        return len(self.dates), DAY // self.step

    @property
    def months(self) -> Integers:
        """The month of each day, counted from the first."""
        months = self.dates.astype("datetime64[M]").astype(int)
        return months - months[0]

    @property
    def record_seconds(self) -> Counts:
        """The time that a total in the file covers."""
        return np.bincount(self.months)[self.months, None] * DAY if self.monthly else self.step

    def utc_start(self, place: Location) -> np.datetime64:
        """Of the first record, for a timetable in local mean solar time."""
        return self.dates[0] + np.timedelta64(round(1000 * (self.start - solar_lead(place))), "ms")

    def place(self, values: Floats) -> Floats:
        """The values on the timetable. Repeats count once, and repeats that disagree not at all."""
        size = self.shape[0] * self.shape[1]
        known = np.isfinite(values)
        slots, values = self.slots[known], values[known]
        count = np.bincount(slots, minlength=size)
        placed = np.bincount(slots, values, size) / np.where(count, count, np.nan)
        shared = count[slots] > 1
        if shared.any():
            slots, values, moments = slots[shared], values[shared], self.moments[known][shared]
            order = np.argsort(moments, kind="stable")
            clash = (np.diff(moments[order]) == 0) & ~np.isclose(
                values[order][1:], values[order][:-1]
            )
            placed[slots[order][1:][clash]] = np.nan
        if self.monthly:
            placed = placed[np.searchsorted(self.months, self.months)]
        return placed.reshape(self.shape)

    def daily_mean(self, values: Floats) -> Floats:
        """Of the rows that have a value, and NaN for a day with none."""
        placed = self.place(values)
        count = np.isfinite(placed).sum(axis=1)
        return np.nansum(placed, axis=1) / np.where(count, count, np.nan)

    def monthly_mean(self, by_day: Floats) -> Floats:
        """Of each day's month, as (days, 1)."""
        return (sums_by(self.months, by_day.ravel()) / np.bincount(self.months))[self.months, None]

    def repeated(self) -> Mask:
        """The records whose time occurs more than once."""
        order = np.argsort(self.moments, kind="stable")
        again = self.slots[order][1:][np.diff(self.moments[order]) == 0]
        return np.bincount(again, minlength=self.shape[0] * self.shape[1]).reshape(self.shape) > 0

    def is_irregular(self) -> bool:
        """Whether many rows had to be averaged with a neighbour."""
        used = int(np.count_nonzero(np.bincount(self.slots)))
        return used < 0.95 * len(self.slots) and used < 0.95 * len(np.unique(self.moments))

    def covered(self) -> Mask:
        """The records from the file's first row to its last."""
        index = np.arange(self.shape[0] * self.shape[1]).reshape(self.shape)
        return (index >= self.slots.min()) & (self.monthly | (index <= self.slots.max()))


def check_span(dates: Dates) -> None:
    """A mistyped year must not stretch the record over decades that would then be filled."""
    days = np.unique(dates)
    jumps = np.diff(days).astype(int)
    if jumps.size and jumps.max() > max(_LONGEST_SILENCE, 10 * len(days)):
        raise InputError(
            tr(
                "The record jumps from {before} to {after}: mend the date, or set DATE and "
                "END_DATE."
            ).format(before=days[jumps.argmax()], after=days[jumps.argmax() + 1])
        )


def clock_seconds(times: Times) -> Floats:
    """Seconds since 1970 on the file's clock, with any summer time taken out."""
    seconds = times.dates.astype(np.int64) * DAY + (0 if times.seconds is None else times.seconds)
    if times.utc_offset is None:
        return seconds
    return seconds - (times.utc_offset - np.min(times.utc_offset))


def find_step(times: Times) -> int:
    """The usual interval between rows in seconds, or a day for anything longer."""
    if times.seconds is None:
        return DAY
    moments = np.unique(clock_seconds(times))
    intervals = np.diff(moments)
    if are_days_apart(intervals):
        return DAY
    steps = _nearest_step(intervals)
    distinct, counts = np.unique(steps, return_counts=True)
    step = int(distinct[counts.argmax()])
    # A total per record means something else on either side of a change of step.
    starts = np.flatnonzero(np.diff(steps, prepend=0))
    steady = starts[np.diff(starts, append=len(steps)) >= _STEADY_RUN]
    changes = steady[1:][np.diff(steps[steady]) != 0]
    if changes.size:
        raise InputError(
            tr(
                "The time step changes on {date}: set DATE and END_DATE to one side of that day, "
                "or split the file there."
            ).format(date=np.datetime64(int(moments[changes[0]] // DAY), "D"))
        )
    return step


def _nearest_step(intervals: Floats) -> Floats:
    """Each interval as a whole part of a day. Loggers' clocks jitter, so usual steps attract."""
    distinct, rows = np.unique(intervals, return_inverse=True)

    def nearest(steps: Floats) -> Floats:
        return steps[np.searchsorted((steps[1:] + steps[:-1]) / 2, distinct)]

    usual = nearest(_USUAL_STEPS)
    return np.where(np.abs(distinct - usual) <= 0.1 * usual, usual, nearest(_STEPS))[rows]


def daily_timetable(times: Times) -> Timetable:
    """The timetable of daily or monthly rows."""
    dates = times.dates
    if times.seconds is not None and times.label == TimeLabel.END:
        dates = dates - (times.seconds < 12 * HOUR).astype(int)  # the day that ended then
    monthly = times.monthly or _one_a_month(np.unique(dates))
    first, end = dates.min(), dates.max() + 1
    if monthly:
        months = dates.astype("datetime64[M]")
        dates = months.astype("datetime64[D]")
        first, end = dates.min(), (months.max() + 1).astype("datetime64[D]")
    slots = (dates - first).astype(np.int64)
    return Timetable(np.arange(first, end), DAY, 0.0, slots, slots, monthly)


def _one_a_month(days: Dates) -> bool:
    """Whether the rows fall on the first, the middle or the last day of successive months."""
    months = days.astype("datetime64[M]")
    if len(days) < 2 or np.diff(months).min() == 0 or np.median(np.diff(months).astype(int)) > 1:
        return False
    day = (days - months).astype(int) + 1
    last = (days + 1).astype("datetime64[M]") > months
    return bool((day == 1).all() or last.all() or np.isin(day, (14, 15, 16)).all())


def _phase(remainders: Floats, step: int) -> int:
    """Where in each step the rows fall: at one point, or else scattered about one."""
    counts = np.bincount(remainders, minlength=step)
    if 2 * counts.max() > counts.sum():
        return int(counts.argmax())
    turn = np.angle(np.sum(counts * np.exp(2j * np.pi * np.arange(step) / step))) / (2 * np.pi)
    return round(turn * step) % step


def subdaily_timetable(name: str, times: Times, step: int, shift: float) -> Timetable:
    """The timetable on the file's clock plus `shift` seconds. A record goes by its middle."""
    moments = clock_seconds(times)
    middles = moments + round(shift + step * TO_MIDDLE.get(times.label, 0))
    phase = _phase(middles % step, step)
    slots = (middles - phase + step // 2) // step
    per_day = DAY // step
    first, last = slots.min() // per_day, slots.max() // per_day
    if (last - first) * per_day > limits.MAX_ROWS:
        raise limits.too_large(name)
    dates = np.arange(first, last + 1).astype("datetime64[D]")
    timetable = Timetable(dates, step, phase - step / 2, slots - first * per_day, moments)
    if times.typical:  # its end joins its beginning
        year = times.dates.min().astype("datetime64[Y]").astype("datetime64[D]")
        slots = (slots - year.astype(int) * per_day) % (365 * per_day)
        timetable = replace(timetable, dates=year + np.arange(365), slots=slots)
    return timetable
