"""A download of one hour of each day, which has the stamps of a series of days or months."""

from __future__ import annotations

import re

import numpy as np

from .axes import Axes
from .layer import DAY, HOUR
from .sample import sample_of
from .stated_units import Unit
from .sunlight import top_between
from .timing import MONTHLY_STAMPS, Kind, Timing, stamps_of, within_the_day
from .variables import is_from_ecmwf

#: Past the hour, at which SARAH and MERRA-2 stamp their steps.
_MINUTES = {"SIS": [0, 30], "SID": [0, 30], "SWGDN": [30]}
_TWILIGHT = 5.0  # W/m²


def as_lone_hours(timing: Timing, unit: Unit, axes: Axes) -> Timing | None:
    """For a product that comes by the hour, if the sun of each stamp's hour explains its values.

    Tools that make days of hours give them bounds, or count their time in days.
    """
    first = timing.layers[0]
    if timing.kind is not Kind.DAYS or first.bounds or not first.counts_hours:
        return None
    stamps = stamps_of(timing.layers)
    minutes = [0] if is_from_ecmwf(first.variable) else _MINUTES.get(first.variable.name, [])
    if not np.isin(stamps % HOUR // 60, minutes).all():
        return None
    months = (timing.ends - timing.starts > DAY).all() and len(stamps) > 1
    if months and unit.seconds and np.isin(stamps % DAY, MONTHLY_STAMPS).all():
        return None  # a month's mean flux is no brighter than that of an hour
    hours = within_the_day(timing.layers)
    sample, places, values = sample_of(timing, axes)
    watts = values * unit.joules / (unit.seconds or HOUR)
    starts, ends = hours.starts[sample], hours.ends[sample]
    polar_night = top_between(places, starts, starts + DAY).mean() < _TWILIGHT
    too_bright = (watts > top_between(places, starts, ends) + _TWILIGHT).any()
    return None if polar_night or too_bright else hours


def odd_hour(timing: Timing) -> str | None:
    """The clock of a series of days, if it is none that days are usually stamped with."""
    first = timing.layers[0]
    if timing.kind is not Kind.DAYS or first.bounds or first.stamp is None:
        return None
    said = f"{first.variable.cell_methods} {first.variable.name} {first.variable.description}"
    clock = (first.stamp + first.zone) % DAY
    usual = (clock + HOUR) % (DAY // 2) <= 1.5 * HOUR or timing.ends[0] - timing.starts[0] > DAY
    if usual or re.search(r"time: (mean|sum)|daily", said.lower()):
        return None
    return f"{clock // HOUR:02}:{clock % HOUR // 60:02}"
