"""What the user, the file and its network say about the clock."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ....base.arrays import Dates, Floats, Real
from ....base.location import wrapped
from ....base.messages import InputError, tr
from ....base.time_zones import find_zone, utc_offsets
from ..options import StationOptions, TimeLabel
from ..readings import DAY, HOUR, Log, Times, are_days_apart, in_typical_year, zone_names
from .networks import Network
from .spellings import zone_offset
from .timestamps import is_patchwork_year

_MOST_OFFSETS = 4
#: Hours by which a civil clock runs ahead of the sun, at most.
_LARGEST_LEAD = 3
_LABEL_WORDS = {
    TimeLabel.START: r"start\w*|begin\w*",
    TimeLabel.MIDDLE: r"mid|middle|midpoint|cent(re|er)",
    TimeLabel.END: r"end|ending|ende",
}


class Clock(NamedTuple):
    """The time of each row as it is written."""

    dates: Dates
    seconds: Floats | None
    offsets: Floats | None  #: from UTC, in seconds
    monthly: bool
    yearless: bool
    intervals: bool  #: the cells hold a start and an end, and these are the starts
    text: str  #: describes the time columns


def stated_times(
    clock: Clock, facts: Mapping[str, float], network: Network, options: StationOptions, log: Log
) -> Times:
    """The rows' times with their conventions."""
    dates, seconds, offsets, monthly, yearless, intervals, clock_text = clock
    days = np.unique(dates)
    typical = yearless or is_patchwork_year(days) or (network.typical and len(days) == 365)
    if typical:
        dates = in_typical_year(dates)
        log.notes.append(
            tr("This is a typical year: it is shown as {year}, and serves for any year.").format(
                year=dates[0].astype("datetime64[Y]")
            )
        )
    if seconds is None:
        return Times(dates, None, None, monthly=monthly, typical=typical)

    label = TimeLabel(options.time_label) or (TimeLabel.START if intervals else _named(clock_text))
    if _is_daily(dates, seconds):
        label = label or (TimeLabel.END if network.stamps_day_after else TimeLabel.AUTOMATIC)
        if label != TimeLabel.END and offsets is not None and not offsets.any():
            dates = _local_dates(dates, seconds, facts, options)
        return Times(dates, seconds.astype(np.int64), None, label, monthly, typical)

    # Only the end of an interval is ever called 24:00.
    runs_to_24 = seconds.max() == DAY and seconds.min() > 0
    usual = TimeLabel.END if runs_to_24 and network.label != TimeLabel.MIDDLE else network.label
    label = label or TimeLabel(int(facts.get("time_label", 0))) or usual
    if offsets is not None and len(np.unique(offsets[np.isfinite(offsets)])) > _MOST_OFFSETS:
        offsets, label = None, TimeLabel.START  # 10:00-11:00 is an interval, not a time zone
    seconds = np.rint(seconds + HOUR * facts.get("time_shift", 0)).astype(np.int64)
    offset: Real | None = offsets
    if offset is None or np.isnan(offset).any():
        stated = (zone_offset(clock_text), facts.get("utc_offset"), network.utc_offset)
        offset = next((HOUR * hours for hours in stated if hours is not None), None)
        if network.earlier_clock and offset is not None:
            until, hours = network.earlier_clock
            offset = np.where(dates < np.datetime64(until), HOUR * hours, offset)
    chosen = _chosen_offsets(dates, seconds, options)
    if chosen is not None:
        if offset is not None and np.any(offset != chosen):
            parameter = "STATION_TIME_ZONE" if options.time_zone else "STATION_UTC_OFFSET"
            log.overridden(parameter, zone_names(offset))
        offset = chosen
    if offset is not None:
        offset = np.rint(offset).astype(np.int32)
    return Times(dates, seconds, offset, label, monthly, typical)


def _named(clock_text: str) -> TimeLabel:
    for label, words in _LABEL_WORDS.items():
        if re.search(rf"(?<![a-z])({words})(?![a-z])", clock_text.casefold()):
            return label
    return TimeLabel.AUTOMATIC


def _is_daily(dates: Dates, seconds: Floats) -> bool:
    """Whether the rows are days or longer, to which a network's rules for hours do not apply."""
    return are_days_apart(np.diff(np.unique(dates.astype(np.int64) * DAY + seconds)))


def _local_dates(
    dates: Dates, seconds: Floats, facts: Mapping[str, float], options: StationOptions
) -> Dates:
    """Of days stamped in UTC. East of Greenwich, the local midnight falls on the date before."""
    on_the_hour = (seconds % (HOUR / 4) == 0) & (seconds > 0) & (seconds < DAY)
    if not on_the_hour.any():
        return dates
    offset = _chosen_offsets(dates, seconds.astype(np.int64), options)
    if offset is None and "utc_offset" in facts:
        offset = HOUR * facts["utc_offset"]
    longitude = facts.get("longitude") if options.longitude is None else options.longitude
    if offset is not None:
        lead = offset + HOUR * np.greater(offset, 0)  # with room for summer time
    elif (seconds == DAY / 2).all():  # the middle of the day
        return dates
    elif longitude is not None:
        lead = HOUR * (wrapped(longitude) / 15 + _LARGEST_LEAD)
    elif (seconds[on_the_hour] > DAY / 2).any():
        raise InputError(
            tr(
                "The days are stamped late in the day in UTC, which may be the next day's "
                "midnight at the station: set STATION_UTC_OFFSET."
            )
        )
    else:
        return dates
    return dates + (on_the_hour & (seconds + lead >= DAY)).astype(int)


def _chosen_offsets(dates: Dates, seconds: Floats, options: StationOptions) -> Real | None:
    if not options.time_zone:
        if options.utc_offset is not None and not -12 <= options.utc_offset <= 14:
            raise InputError(tr("STATION_UTC_OFFSET must lie between -12 and 14 hours."))
        return None if options.utc_offset is None else HOUR * options.utc_offset
    zone = find_zone(options.time_zone)
    if zone is None:
        raise InputError(
            tr(
                "The time zone {zone} is not known here: set STATION_TIME_ZONE to a name such as "
                "Europe/Berlin, or use STATION_UTC_OFFSET instead."
            ).format(zone=options.time_zone)
        )
    return utc_offsets(zone, dates, seconds)
