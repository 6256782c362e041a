"""Dates: a period, and the few declinations that stand for all their days."""

from __future__ import annotations

import datetime
import math
import re
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple, Union

import numpy as np

from ...base.arrays import Dates, Floats, Integers, as_list, ratio
from ...base.location import Angles, wrapped
from ...base.messages import InputError, check_range, tr
from ...base.time_zones import as_zone, calendar_middle, offset_at
from ..position import asce_sun, hour_angle, mean_cos_zenith, month_index
from ..shadows.day import WHOLE_DAY, Hours

DateLike = Union[datetime.date, str]
FIRST_YEAR, LAST_YEAR = 1600, 2500
#: The declinations of a common year. Those of its spring are those of its autumn.
_YEAR = asce_sun(np.arange("2001-01-01", "2002-01-01", dtype="datetime64[D]")).declination
_BEYOND_THE_TROPICS = 0.4105  # a declination that no model of the sun reaches
_ON_A_NODE = 0.01  # of the way to the next
_ABRUPT_IN_WINTER, _ABRUPT = 50, 80  # nodes a year, as in the Alps and as among buildings


class Interval(IntEnum):
    """What each band or row covers."""

    PERIOD = 0
    MONTH = 1
    DAY = 2
    HOUR = 3
    YEAR = 4
    CALENDAR_MONTH = 5  #: averaged over the years


def as_date(value: DateLike, name: str) -> datetime.date:
    try:
        day = datetime.date.fromisoformat(re.split("[ T]", str(value).strip())[0])
    except ValueError:
        raise InputError(
            tr("{name} “{value}” is not a date: write a real one as year-month-day.").format(
                name=name, value=value
            )
        ) from None
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        raise InputError(
            tr("{name} {value} is out of range: give a year from {low} to {high}.").format(
                name=name, value=day, low=FIRST_YEAR, high=LAST_YEAR
            )
        )
    return day


def as_utc(moment: datetime.datetime) -> np.datetime64:
    as_date(moment, "DATE")
    offset = moment.utcoffset()
    if offset is None:
        raise InputError(tr("The time has no UTC offset, so the sun cannot be placed: give one."))
    return np.datetime64(moment.replace(tzinfo=None) - offset, "s")


@dataclass(frozen=True)
class Period:
    """Days, both ends included. With no dates, all that a measurement has.

    Days and hours are in local solar time, or on the clock of `time_zone`.
    """

    first: DateLike | None = None
    last: DateLike | None = None  #: by default, the same as `first`
    interval: Interval = Interval.PERIOD
    start_hour: float = 0.0  #: only light between the two hours counts
    end_hour: float = 24.0
    time_zone: datetime.tzinfo | str | float | None = None  #: an IANA name, or an offset in hours

    def __post_init__(self) -> None:
        first, last = self.limits
        if first and last and last < first:
            raise InputError(
                tr(
                    "END_DATE {last} is before DATE {first}: swap them, or correct the year."
                ).format(first=first, last=last)
            )
        check_range("INTERVAL", self.interval, min(Interval), max(Interval))
        check_range("START_HOUR", self.start_hour, 0, 24)
        check_range("END_HOUR", self.end_hour, 0, 24)
        if self.start_hour >= self.end_hour:
            raise InputError(tr("START_HOUR must be earlier than END_HOUR."))
        if self.time_zone is not None:
            as_zone(self.time_zone)

    @property
    def zone(self) -> datetime.tzinfo | None:
        return None if self.time_zone is None else as_zone(self.time_zone)

    @property
    def whole_days(self) -> bool:
        return self.interval != Interval.HOUR and self.hours == WHOLE_DAY

    @property
    def timed(self) -> bool:
        """Whether a result may cover only a part of a solar day."""
        return not self.whole_days or self.zone is not None

    @property
    def utc_offset(self) -> float:
        """The clock's hours on the last day, which tell its side of the date line."""
        noon = datetime.datetime.combine(self.limits[1] or datetime.date.today(), datetime.time(12))
        return 0.0 if self.zone is None else offset_at(self.zone, noon) / 3600

    @property
    def calendar_middle(self) -> float:
        return float(calendar_middle(self.utc_offset))

    def calendar_longitude(self, longitude: Angles) -> Angles:
        """The longitude at which solar days bear the period's dates: 188° in Samoa, not -172°."""
        return wrapped(longitude, self.calendar_middle)

    @property
    def seconds(self) -> tuple[float, float]:
        """When the first date begins on the clock and the last one ends, since 1970."""
        first, end = as_list((self.dates()[[0, -1]] + np.array([0, 1])).astype("M8[s]"))
        return first.replace(tzinfo=self.zone).timestamp(), end.replace(
            tzinfo=self.zone
        ).timestamp()

    @property
    def limits(self) -> tuple[datetime.date | None, datetime.date | None]:
        first = None if self.first is None else as_date(self.first, "DATE")
        return first, first if self.last is None else as_date(self.last, "END_DATE")

    @property
    def hours(self) -> Hours:
        if (self.start_hour, self.end_hour) == (0, 24):
            return WHOLE_DAY
        return float(hour_angle(self.start_hour)), float(hour_angle(self.end_hour))

    def dates(self) -> Dates:
        first, last = self.limits
        if first is None or last is None:
            raise InputError(tr("No date is given: set DATE, and END_DATE for a period."))
        return np.arange(np.datetime64(first), np.datetime64(last) + 1)

    def bands(self, dates: Dates) -> list[slice]:
        """Consecutive dates, cut wherever a year, a month or a day of the interval ends."""
        if self.interval == Interval.PERIOD:
            return [slice(0, len(dates))]
        units = {Interval.YEAR: "Y", Interval.MONTH: "M", Interval.CALENDAR_MONTH: "M"}
        whole = dates.astype(f"datetime64[{units.get(self.interval, 'D')}]")
        starts = np.unique(whole, return_index=True)[1].tolist()
        return [slice(start, end) for start, end in zip(starts, [*starts[1:], len(dates)])]

    def band_count(self, dates: Dates) -> int:
        """Bands or rows, not counting an hour that summer time adds or takes."""
        count = len(self.bands(dates))
        if self.interval == Interval.HOUR:
            return count * (math.ceil(self.end_hour) - math.floor(self.start_hour))
        return min(count, 12) if self.interval == Interval.CALENDAR_MONTH else count


def as_period(value: Period | DateLike | None) -> Period:
    return value if isinstance(value, Period) else Period(value)


def span_label(first: np.datetime64, last: np.datetime64) -> str:
    """A day, a whole month or a whole year by its ISO name; otherwise both ends."""
    for unit in ("D", "M", "Y"):
        whole = first.astype(f"datetime64[{unit}]")
        if (
            whole.astype("datetime64[D]") == first
            and (whole + 1).astype("datetime64[D]") == last + 1
        ):
            return str(whole)
    return f"{first} – {last}"


class Node(NamedTuple):
    """A declination, and the days that it stands for, wholly or in part."""

    declination: float
    days: Integers  #: indices
    weights: Floats  #: each day's part in it, by nearness
    shares: Floats  #: the part of each day's radiation that it takes; a day's shares add up to 1


def declination_nodes(
    dates: Dates, declinations: Floats, latitude: float, per_year: float
) -> list[Node]:
    """Geometry depends on the day only through the declination, so many days need only a few.

    Each day is divided between the two nodes around it. All whole months take theirs from one set,
    and all whole years from another. So bands share them, and yet none depends on the others.
    """
    distinct, position = np.unique(dates), None
    if len(distinct) >= 28 and np.ptp(month_index(distinct)) == 0:
        nodes = _nodes_of_months(latitude, per_year)
        position = np.interp(declinations, nodes, np.arange(len(nodes)))
        on_a_node = np.abs(position - np.rint(position)) < _ON_A_NODE
        position = np.where(on_a_node, np.rint(position), position)
        if per_year >= _ABRUPT and not on_a_node.all():
            position = None  # there, a fraction of a day's step can light a street
    if position is None:
        in_years = np.unique(distinct.astype("datetime64[Y]"), return_counts=True)[1]
        typical = _YEAR if in_years.min() >= 365 else declinations
        nodes = _spaced_by_light(typical, latitude, per_year)
        position = np.interp(declinations, nodes, np.arange(len(nodes)))
    # Sharing by sunlight, not just by nearness, gives no beam to a node in polar night.
    sunlight = mean_cos_zenith(latitude, nodes) + 1e-9
    day_sunlight = np.interp(position, np.arange(len(nodes)), sunlight)
    found = []
    for number in as_list(np.union1d(np.floor(position), np.ceil(position)).astype(int)):
        days = np.flatnonzero(np.abs(position - number) < 1)
        weights = 1 - np.abs(position[days] - number)
        shares = weights * ratio(sunlight[number], day_sunlight[days])
        found.append(Node(float(nodes[number]), days, weights, shares))
    return found


def _nodes_of_months(latitude: float, per_year: float) -> Floats:
    """Every other day from one solstice to the next, or every day where shadows are abrupt."""
    days = _YEAR[353:170:-1]
    abrupt = per_year >= np.where(days * latitude < 0, _ABRUPT_IN_WINTER, _ABRUPT)
    chosen = abrupt | (np.arange(len(days)) % 2 == 0)
    return np.r_[-_BEYOND_THE_TROPICS, days[chosen], _BEYOND_THE_TROPICS]


def _spaced_by_light(declinations: Floats, latitude: float, per_year: float) -> Floats:
    """A shadow that begins abruptly between two nodes errs by their share of the period's light.

    So nodes lie closer where there is more light, and a short period, in which a day counts for
    more, gets more of them or one for every day.
    """
    nodes, repeats = np.unique(declinations, return_counts=True)
    count = round(per_year * max(365 / len(declinations), 1))
    if len(nodes) <= 1.25 * count:
        return nodes
    light = np.cumsum(repeats * np.sqrt(mean_cos_zenith(latitude, nodes) + 1e-6))
    progress = 2 * (light - light[0]) / np.ptp(light) + (nodes - nodes[0]) / np.ptp(nodes)
    return np.interp(np.linspace(0, progress[-1], count), progress, nodes)
