"""The unit that a file states, in any of its spellings."""

from __future__ import annotations

import re
from typing import NamedTuple

from .layer import DAY, HOUR

YEAR = 365.25 * DAY
_PREFIXES = {"": 1.0, "k": 1e3, "m": 1e6}  # nobody measures sunlight in millijoules
_PERIODS = {"s": 1, "h": HOUR, "hr": HOUR, "hour": HOUR, "d": DAY, "day": DAY, "month": None}
_YEARS = ("a", "y", "yr", "year")
_WORDS = (
    (r"kilo", "k"),
    (r"mega", "m"),
    (r"joules?", "j"),
    (r"watts?", "w"),
    (r"langleys?|\bly\b", "cal/cm2"),
    (r"\bper\b", "/"),
    (r"square met(er|re)s?|met(er|re)s? squared", "m2"),
    (r"[\s*^()\[\]{}._·]", ""),
    (r"^mj/hr$", "mj/m2/hr"),  # NASA POWER leaves the area out
)
_UNIT = re.compile(
    r"(?P<prefix>[km]?)(?P<kind>j|cal|w)(?P<times>-?(?:hours?|hr|h|s))?"
    r"(?:/(?P<area>c?m)2|(?P<inverse>c?m)-2)(?:/?(?P<period>[a-z]+)(?:-1)?)?"
)


class Unit(NamedTuple):
    joules: float  #: on a square metre
    seconds: float | None  #: in which they fall. None for a total over whatever the field spans


def parse_unit(text: str) -> Unit | None:
    """None for anything but energy or power on an area."""
    text = text.lower().replace("²", "2").replace("⁻", "-").replace("−", "-").replace("¹", "1")
    for pattern, short in _WORDS:
        text = re.sub(pattern, short, text)
    found = _UNIT.fullmatch(text)
    if not found:
        return None
    joules = _PREFIXES[found["prefix"]] * (4.184 if found["kind"] == "cal" else 1)
    joules *= 1e4 if "cm" in (found["area"], found["inverse"]) else 1
    period, times = found["period"], found["times"]
    if found["kind"] == "w" and not times:
        # ECMWF once wrote joules as "W m**-2 s".
        return Unit(joules, None if period == "s" else 1)
    joules *= HOUR if times and "h" in times else 1
    if period in _YEARS:
        return Unit(joules, YEAR)
    if period and period not in _PERIODS:
        return None
    return Unit(joules, _PERIODS[period] if period else None)
