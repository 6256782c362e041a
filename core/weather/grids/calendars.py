"""The values of a CF time axis as real dates, whatever its calendar."""

from __future__ import annotations

import re

import numpy as np

from ...base.arrays import Floats, Integers, Mask
from .layer import DAY, HOUR

_SINCE = re.compile(
    r"\s*(?P<unit>[a-z]+)\s+since\s+(\d+)-(\d+)(?:-(\d+))?"
    r"(?:[ t_]+(\d+)(?::(\d+))?(?::([\d.]+))?)?\s*(?:z|utc|gmt)?\s*(?:([+-]?)(\d\d?):?(\d\d)?)?\s*"
)
_SECONDS = {"s": 1, "sec": 1, "second": 1, "min": 60, "minute": 60, "d": DAY, "day": DAY}
_SECONDS.update({"h": HOUR, "hr": HOUR, "hour": HOUR})
_FRACTIONS = {"millisecond": 1e-3, "microsecond": 1e-6, "nanosecond": 1e-9}
_COMMON = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
_LEAP = [31, 29, *_COMMON[2:]]
#: The lengths of the months in one cycle of years, from year 0.
_CYCLES = {
    "noleap": _COMMON,
    "365_day": _COMMON,
    "all_leap": _LEAP,
    "366_day": _LEAP,
    "360_day": [30] * 12,
    "julian": _LEAP + _COMMON * 3,
}
_REAL = ("", "standard", "gregorian", "proleptic_gregorian")
SHORT_YEARS = ("noleap", "365_day", "360_day")


def decode(values: Floats, unit: str, calendar: str) -> tuple[Integers, Mask]:
    """Seconds since 1970, and which of them exist: 30 February does not. Or a `ValueError`."""
    since = _SINCE.fullmatch(unit.lower())
    if not np.isfinite(values).all() or (calendar not in _REAL and calendar not in _CYCLES):
        raise ValueError(calendar)
    if not since:
        return _digits(values)
    year, month, day = (int(part or 1) for part in since.groups()[1:4])
    hour, minute, second = (float(part or 0) for part in since.groups()[4:7])
    clock = hour * HOUR + minute * 60 + second - zone_of(unit)
    name = since["unit"].rstrip("s") or "s"
    if name in ("month", "year"):
        months = np.floor(values * (12 if name == "year" else 1) + 1e-6).astype(np.int64)
        return _from_labels(year * 12 + month - 1 + months, 0 * months, 0 * months)
    step = seconds_in(name)
    if not step:
        raise ValueError(unit)
    # Whole minutes, since fractions of a day are not exact; but a logger may count seconds.
    tick = 1 if len(values) > 1 and 0 < np.median(np.diff(values.ravel())) * step < 45 else 60
    elapsed = np.rint((values * step + clock) / tick).astype(np.int64) * tick
    if calendar in _REAL:
        origin = _month_starts(np.array(year * 12 + month - 1)) + (day - 1) * DAY
        if calendar != "proleptic_gregorian" and (year, month, day) < (1582, 10, 15):
            march_year = year - (month < 3)  # such an origin is a Julian date
            origin = origin + (march_year // 100 - march_year // 400 - 2) * DAY
        return origin + elapsed, np.ones(values.shape, bool)
    lengths = _CYCLES[calendar]
    starts = np.cumsum([0, *lengths])
    cycles, within = divmod(year * 12 + month - 1, len(lengths))
    days = cycles * starts[-1] + starts[within] + day - 1 + elapsed // DAY
    months = np.searchsorted(starts, days % starts[-1], "right") - 1
    in_month = days % starts[-1] - starts[months]
    return _from_labels(days // starts[-1] * len(lengths) + months, in_month, elapsed % DAY)


def seconds_in(unit: str) -> float | None:
    name = unit.strip().lower().rstrip("s") or unit.strip()
    return _FRACTIONS.get(name) or _SECONDS.get(name)


def zone_of(unit: str) -> int:
    """Seconds by which the clock of a time axis is ahead of UTC."""
    since = _SINCE.fullmatch(unit.lower())
    sign, hours, minutes = since.groups()[7:] if since else ("", "", "")
    return (int(hours or 0) * HOUR + int(minutes or 0) * 60) * (-1 if sign == "-" else 1)


def counts_hours(unit: str) -> bool:
    """Whether a time axis is in a unit below a day."""
    return " since " in unit and not unit.strip().lower().startswith(("d", "month", "year"))


def _digits(values: Floats) -> tuple[Integers, Mask]:
    """20200131.5, or 202001. NASA POWER gives a year's mean as its thirteenth month."""
    if ((values > 160_000) & (values < 250_100)).all():
        values = values * 100 + 1
    whole = np.floor(values).astype(np.int64)
    year, month, day = whole // 10_000, whole // 100 % 100, whole % 100
    if not ((year >= 1600) & (year <= 2500) & (month >= 1) & (month <= 13) & (day >= 1)).all():
        raise ValueError(values)
    clock = np.rint((values - whole) * 1440).astype(np.int64) * 60
    seconds, exists = _from_labels(year * 12 + month - 1, day - 1, clock)
    return seconds, exists & (month <= 12)


def _from_labels(months: Integers, days: Integers, clock: Integers) -> tuple[Integers, Mask]:
    seconds = _month_starts(months) + days * DAY + clock
    return seconds, seconds < _month_starts(months + 1)


def _month_starts(months: Integers) -> Integers:
    """From months since year 0."""
    return np.asarray(months - 1970 * 12).astype("M8[M]").astype("M8[s]").astype(np.int64)
