"""What a map of radiation says of its times: for the whole file, and for each band."""

from __future__ import annotations

import datetime

import numpy as np

from ...base.arrays import as_list
from ...files.writing.map_writer import BandLabel
from ...sky.sources import SkySource
from ...sun.schedule.period import Interval, span_label
from ...sun.schedule.schedule import Schedule

_MONTHS = "January February March April May June July August September October November December"


def period_metadata(schedule: Schedule, source: SkySource) -> dict[str, str]:
    period, dates = schedule.period, schedule.dates
    own = slice(schedule.first_day, schedule.first_day + len(dates))
    hours = f"{period.start_hour:g}-{period.end_hour:g}"
    zone = period.zone
    filled, estimated = (
        0 if v is None else v[own].sum() for v in (source.filled, source.estimated)
    )
    return {
        **_dates(dates[0], dates[-1], len(dates)),
        **_gaps(source, filled, estimated, len(dates)),
        "PERIOD": span_label(dates[0], dates[-1]),
        **({"TIME_ZONE": str(zone), "CLOCK_HOURS": hours} if zone else {"SOLAR_HOURS": hours}),
    }


def band_labels(schedule: Schedule, source: SkySource, longitude: float) -> list[BandLabel]:
    """`longitude` is that of the place whose solar time is meant."""
    filled, estimated = (
        np.zeros(schedule.count) if values is None else schedule.summed(1.0 * values)
        for values in (source.filled, source.estimated)
    )
    starts, ends = schedule.times(longitude) if schedule.hourly else ((), ())
    labels = []
    for band, (first, last) in enumerate(zip(schedule.first, schedule.last)):
        days = int(schedule.days[band])
        name = span_label(first, last)
        metadata = {
            **_dates(first, last, days),
            **_gaps(source, filled[band], estimated[band], days),
        }
        if schedule.hourly:
            name = _hour_name(starts[band], ends[band], solar=schedule.period.zone is None)
            metadata.update(START_TIME=starts[band], END_TIME=ends[band])
        elif schedule.period.interval == Interval.CALENDAR_MONTH:
            start, end = as_list(np.array([first, last]))
            years = "–".join(dict.fromkeys([str(start.year), str(end.year)]))
            name = f"{_MONTHS.split()[start.month - 1]} {years}"
            metadata.update(MONTH=str(start.month), YEARS=str(end.year - start.year + 1))
        labels.append(BandLabel(name, metadata))
    return labels


def _dates(first: np.datetime64, last: np.datetime64, days: int) -> dict[str, str]:
    return {"START_DATE": str(first), "END_DATE": str(last), "DAYS": str(days)}


def _gaps(source: SkySource, filled: float, estimated: float, days: int) -> dict[str, str]:
    metadata = {}
    if source.filled is not None:
        metadata["FILLED_PERCENT"] = f"{100 * filled / days:.3g}"
    if source.estimated is not None:
        metadata["ESTIMATED_DAYS"] = f"{estimated:.0f}"
    return metadata


def _hour_name(start: str, end: str, solar: bool) -> str:
    first, last = map(datetime.datetime.fromisoformat, (start, end))
    if not solar:  # both ends on one clock, also where summer time begins
        last = last.astimezone(first.tzinfo)
    return f"{first:%Y-%m-%d %H:%M}–{last:%H:%M} " + ("solar" if solar else str(first.tzinfo))
