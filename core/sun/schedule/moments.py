"""One moment, from a date and what a clock shows."""

from __future__ import annotations

from datetime import date, datetime, time, timedelta, timezone, tzinfo
from math import radians

import numpy as np

from ...base.arrays import Real
from ...base.messages import Feedback, InputError, tr
from ...base.time_zones import offset_at, offset_text
from ..position import noon_sun

#: Hours by which no civil clock differs from the sun: any, and one that keeps UTC.
_FAR, _FAR_FOR_UTC = 3.25, 2.25


def solar_noon(day: date, zone: tzinfo, longitude: float) -> datetime:
    """That which falls on a date of the zone's calendar. The longitude is in degrees."""
    offset = offset_at(zone, datetime.combine(day, time(12))) / 3600
    day -= timedelta(days=(12 - longitude / 15 + offset) // 24)
    lead = longitude / 15 + float(noon_sun(day, radians(longitude)).equation_of_time)
    noon = datetime.combine(day, time(12), timezone.utc) - timedelta(seconds=round(3600 * lead))
    return noon.astimezone(zone)


def on_the_clock(shown: datetime, zone: tzinfo, feedback: Feedback) -> datetime:
    """Of a time that the clock shows twice, the first."""
    first, second = (offset_at(zone, shown.replace(fold=fold)) for fold in (0, 1))
    words = {"zone": zone, "time": shown.isoformat(" ", "minutes")}
    if first < second:
        raise InputError(
            tr("The clock in {zone} skipped {time}: choose another TIME.").format(**words)
        )
    if first > second:
        feedback.warn(
            tr(
                "The clock in {zone} showed {time} twice, and the first is used: for the second, "
                "give UTC_OFFSET in place of TIME_ZONE."
            ).format(**words)
        )
    return shown.replace(tzinfo=zone)


def warn_of_far_zone(zone: tzinfo | None, longitudes: Real, feedback: Feedback) -> None:
    """If it is no clock of any of the places. UTC is everyone's."""
    hours = offset_at(zone, datetime(2025, 1, 1)) / 3600 if zone else 0
    own, mirrored = (
        np.nanmin(np.abs((offset - np.divide(longitudes, 15) + 12) % 24 - 12))
        for offset in (hours, -hours)
    )
    reversed_name = str(zone).startswith("Etc/GMT") and mirrored < min(own, _FAR)
    if not hours or not (own > _FAR or reversed_name):
        return
    text = tr(
        "TIME_ZONE {zone} is UTC{offset:+g}, which is {hours:.0f} h from the sun's time here. "
        "Unless the hours are meant on that clock, correct it."
    ).format(zone=zone, offset=hours, hours=own)
    if reversed_name:
        text += " " + tr(
            "Names that begin with Etc have the opposite sign: write {offset}."
        ).format(offset=offset_text(-3600 * hours))
    feedback.warn(text)


def warn_of_far_offset(hours: float, longitude: float, feedback: Feedback) -> None:
    if abs((hours - longitude / 15 + 12) % 24 - 12) > (_FAR if hours else _FAR_FOR_UTC):
        feedback.warn(
            tr(
                "UTC_OFFSET is {offset:g}, which is far from the {usual:+d} of the DEM's "
                "longitude. Unless TIME is meant on that clock, correct the offset or set "
                "TIME_ZONE."
            ).format(offset=hours, usual=round(longitude / 15))
        )
