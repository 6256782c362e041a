"""A grid as the record of a period."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Dates
from ...base.location import Location
from ...base.messages import Feedback, InputError, tr
from ...models.choice import Models
from ...sun.schedule.period import Period
from ..grids.layer import DAY
from ..grids.sunlight import days_between
from ..grids.timing import Kind
from .ghi_record import GhiRecord, Sensor
from .grid_days import LEAST_KNOWN, GridDays
from .grid_reading import MeasuredGrid
from .inputs import MeasuredSpan

_WHOLE = 0.98  # of a day's sunlight


def grid_record(
    grid: MeasuredGrid,
    span: MeasuredSpan,
    period: Period,
    models: Models,
    near: Location,
    feedback: Feedback,
) -> GhiRecord:
    """With no dates, the period is the whole days of the grid."""
    series, longitude = grid.ghi, period.calendar_longitude(near.longitude)
    if series.timing.within_the_day and DAY % series.step:
        raise InputError(
            tr("The steps of {name} do not divide a day: give hours or days.").format(
                name=grid.name
            )
        )

    def on(dates: Dates) -> GridDays:
        return GridDays(grid, dates, span, models, longitude, period.utc_offset)

    if period.first is None and series.timing.kind not in (Kind.UNDATED, Kind.NORMALS):
        around = on(days_between(series.starts[0] - DAY, series.ends[-1] + 2 * DAY))
        share = around.known_share(near.latitude, around.own_records)
        usable = around.dates[share >= min(share.max(), _WHOLE)]
        period = replace(period, first=str(usable[0]), last=period.last or str(usable[-1]))
    days = on(period.dates())
    lacking = days.known_share(near.latitude, days.records) < LEAST_KNOWN
    if lacking.any():
        raise _not_covered(grid, days.dates[lacking][0])
    filled = 1 - days.known_share(near.latitude, days.own_records)
    filled = np.where(filled > 1e-4, filled, 0)
    if (filled > 1 - _WHOLE).any():
        feedback.warn(
            tr(
                "Days that {name} lacks in whole or in part, such as {day}, are filled from the "
                "same day or the one before: {count}."
            ).format(
                name=grid.name, count=(filled > 1 - _WHOLE).sum(), day=days.dates[filled.argmax()]
            )
        )
    ones = np.ones((len(days.dates), 1))
    sensor = Sensor(
        grid.label, days.timescale, ones, filled=filled if filled.any() else None, pattern=days
    )
    return GhiRecord(days.dates, [sensor])


def _not_covered(grid: MeasuredGrid, day: np.datetime64) -> InputError:
    timing = grid.ghi.timing
    if timing.within_the_day:
        text = tr(
            "{name} has too few of the hours of {day} ({times}): choose dates that it covers, or "
            "download every hour."
        )
    else:
        text = tr(
            "{name} has no band for {day} ({times}): choose dates that it covers without a gap."
        )
        if len(timing.layers) == 1:
            text += " " + tr("To use it whatever its date, set MEASURED_SPAN.")
    return InputError(text.format(name=grid.name, day=day, times=grid.ghi.described()))
