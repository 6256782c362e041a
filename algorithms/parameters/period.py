"""Dates, hours, and the units of the result."""

from __future__ import annotations

import datetime
from typing import Any

from ...core import Feedback, Interval, Period, Units
from ...core.base.messages import mark, tr
from ...core.base.units import UNIT_LABELS
from ..plumbing.given import Given
from .declare import Parameter, advanced, choice, date, flag, number, text

_INTERVALS = (
    mark("The whole period"),
    mark("Each month"),
    mark("Each day"),
    mark("Each hour"),
    mark("Each year"),
    mark("Each calendar month, averaged over the years"),
)


def date_parameters(if_empty: str) -> list[Parameter]:
    """`if_empty` says what no date means."""
    return [
        date("DATE", tr("Date"), tr("The day, or the first day of a period.") + " " + if_empty),
        date("END_DATE", tr("End date"), tr("The last day of the period, which is included.")),
    ]


def period_parameters(if_empty: str, interval: Interval = Interval.PERIOD) -> list[Parameter]:
    hours = tr(
        "In local solar time, in which noon is 12, or on the clock of the time zone. Only light "
        "between the two hours counts; a day's mean in W/m² is still over 24 hours."
    )
    return [
        *date_parameters(if_empty),
        choice(
            "INTERVAL",
            tr("One result for"),
            tr("What each band of a map, or each row of a table, covers."),
            _INTERVALS,
            int(interval),
        ),
        choice(
            "UNITS",
            tr("Units"),
            tr("A mean or a total over the interval, per square metre of slope."),
            UNIT_LABELS,
        ),
        *advanced(
            number("START_HOUR", tr("From hour (h)"), hours, (0, 24), 0.0),
            number("END_HOUR", tr("To hour (h)"), hours, (0, 24), 24.0),
            time_zone_parameter(tr("Empty: hours are local solar time.")),
        ),
        *horizontal_area_parameters(),
    ]


def horizontal_area_parameters() -> list[Parameter]:
    return advanced(
        flag(
            "PER_HORIZONTAL_AREA",
            tr("Per square metre of map"),
            tr("Divides by the cosine of the slope (Eq. 43), as a water or energy balance needs."),
        )
    )


def read_dates(given: Given) -> Period:
    return Period(given.date("DATE"), given.date("END_DATE"))


def read_period(given: Given, feedback: Feedback, has_own_dates: bool) -> Period:
    """With no dates, it is today, unless a measurement brings its own."""
    first, last = given.date("DATE"), given.date("END_DATE")
    if first is None and last is None and not has_own_dates:
        first = today(feedback)
    hours = given.number("START_HOUR"), given.number("END_HOUR")
    return Period(first, last, Interval(given.choice("INTERVAL")), *hours, given.text("TIME_ZONE"))


def read_units(given: Given) -> dict[str, Any]:
    """The `units` and `per_horizontal_area` arguments."""
    return {
        "units": Units(given.choice("UNITS")),
        "per_horizontal_area": given.flag("PER_HORIZONTAL_AREA"),
    }


def today(feedback: Feedback) -> datetime.date:
    day = datetime.date.today()
    feedback.warn(tr("No DATE is given, so today is used: {day}.").format(day=day))
    return day


def time_zone_parameter(if_empty: str) -> Parameter:
    help_ = tr(
        "A name such as Europe/Madrid, which knows its summer time, or an offset such as +02:00."
    )
    return text("TIME_ZONE", tr("Time zone"), f"{help_} {if_empty}")


def utc_offset_parameter(default: float | None) -> Parameter:
    return number(
        "UTC_OFFSET",
        tr("UTC offset of the clock (h)"),
        tr("East of Greenwich is positive. Include summer time: 2 for a summer day in Madrid."),
        (-12, 14),
        default,
    )
