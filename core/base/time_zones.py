"""Time zones by their IANA names or offsets, on machines with and without a database of them."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

import numpy as np

from .arrays import Dates, Floats, Integers, Real, as_list
from .location import wrapped
from .messages import InputError, tr

_OFFSET = re.compile(r"(?i)(?:UTC|GMT)?\s*([+-]?)(\d{1,2})(?::?([0-5]\d)|[.,](\d+))?")
_SECOND = timedelta(seconds=1)


def as_zone(value: tzinfo | str | float, parameter: str = "TIME_ZONE") -> tzinfo:
    """From a name such as Europe/Berlin, or from an offset such as 2, -3.5 or UTC+05:30."""
    if isinstance(value, tzinfo):
        return as_zone(value.zone) if hasattr(value, "zone") else value  # pytz's need localizing
    text = str(value).strip().replace("\N{MINUS SIGN}", "-")
    if text.upper() in ("UTC", "GMT", "Z"):
        return timezone.utc
    if offset := _OFFSET.fullmatch(text):
        sign, hours, minutes, decimals = offset.groups()
        total = round(
            float(f"{sign}1") * (60 * float(f"{hours}.{decimals or 0}") + int(minutes or 0))
        )
        if -12 * 60 <= total <= 14 * 60 and total % 15 == 0:  # 5.30 is a slip for 5:30
            return timezone(timedelta(minutes=total))
    elif zone := find_zone(text) or find_zone(text.replace(" ", "_").title()):
        return zone
    raise InputError(
        tr(
            "{parameter} “{zone}” is not known: give a name such as Europe/Berlin, or an offset "
            "from -12 to +14 such as +05:30."
        ).format(parameter=parameter, zone=value)
    )


def calendar_middle(offset_hours: Real) -> Floats:
    """The longitude opposite a clock's date line, which bends around places such as Samoa."""
    # UTC is on the near side of the line for everyone, and Adak's clock is 2.8 hours from its sun.
    return np.clip(0.0, 15 * (offset_hours - 8), 15 * (offset_hours + 8))


def days_ahead(offset_hours: Real, longitude: float) -> Integers:
    """1 where the date line bends around a place, and its clock is a day ahead."""
    return -((wrapped(longitude) - calendar_middle(offset_hours) + 180) // 360).astype(int)


def offset_at(zone: tzinfo, clock_time: datetime) -> float:
    """Seconds ahead of UTC, at a time on the zone's clock."""
    return (clock_time.replace(tzinfo=zone).utcoffset() or timedelta()) / _SECOND


def offset_text(seconds: float) -> str:
    """As ISO 8601 has it, to the minute: +05:30."""
    hours, minutes = divmod(abs(round(seconds / 60)), 60)
    return f"{'-' if round(seconds / 60) < 0 else '+'}{hours:02}:{minutes:02}"


def find_zone(name: str) -> tzinfo | None:
    """The zone of a name such as Europe/Berlin, or None if there is none."""
    with suppress(KeyError, ValueError, OSError):
        return ZoneInfo(name.strip())
    # Windows has no database, and QGIS there comes with pytz's and without the package tzdata.
    with suppress(ImportError, KeyError, ValueError, OSError):
        import pytz

        with pytz.open_resource(name.strip()) as rules:
            return ZoneInfo.from_file(rules, name.strip())
    return None


def utc_offsets(zone: tzinfo, dates: Dates, seconds: Floats) -> Floats:
    """Seconds ahead of UTC at times on the zone's clock. An hour that repeats is the first."""
    hours, rows = np.unique(dates.astype(np.int64) * 24 + seconds // 3600, return_inverse=True)
    epoch = datetime(1970, 1, 1, tzinfo=zone)
    offsets = [(epoch + timedelta(hours=hour)).utcoffset() for hour in as_list(hours)]
    return np.array(offsets, "timedelta64[s]").astype(float)[rows]
