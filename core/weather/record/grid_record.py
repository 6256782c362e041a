"""The days of a grid that a run takes. A date that the grid lacks is refused here."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Floats
from ...base.location import Places
from ...base.messages import Feedback, InputError, tr
from ...models.choice import Models
from ...sun.schedule.period import Period
from ..grids.axes import WGS84
from ..grids.layer import DAY
from ..grids.sunlight import days_between
from ..grids.timing import Kind
from .grid_days import LEAST_KNOWN, GridDays
from .grid_reading import MeasuredGrid
from .inputs import MeasuredSpan

_WHOLE = 0.98  # of a day's sunlight
_MOST_PLACES = 300  # at which the days are counted


def grid_days(
    grid: MeasuredGrid,
    span: MeasuredSpan,
    period: Period,
    solar_days: Period,
    models: Models,
    places: Places,
    feedback: Feedback,
) -> GridDays:
    """`solar_days` are those that the period reaches. With no dates, the grid's whole days."""
    series = grid.ghi
    if series.timing.within_the_day and DAY % series.step:
        raise InputError(
            tr("The steps of {name} do not divide a day: give hours or days.").format(
                name=grid.name
            )
        )
    at = _on_the_grid(grid, places, period)
    if period.first is None and series.timing.kind not in (Kind.UNDATED, Kind.NORMALS):
        dates = days_between(series.starts[0] - DAY, series.ends[-1] + 2 * DAY)
        share = GridDays(grid, dates, Period(), span, models).known_share(*at, own=True).min(axis=0)
        usable = dates[share >= min(share.max(), _WHOLE)]
        period = replace(period, first=str(usable[0]), last=period.last or str(usable[-1]))
        solar_days = period
    days = GridDays(grid, solar_days.dates(), period, span, models)
    lacking = (days.known_share(*at) < LEAST_KNOWN).any(axis=0)
    if lacking.any():
        raise _not_covered(grid, days.dates[lacking][0])
    known = days.known_share(*at, own=True).min(axis=0)
    if (known < _WHOLE).any():
        feedback.warn(
            tr(
                "Days that {name} lacks in whole or in part, such as {day}, are filled from the "
                "same day or the one before: {count}."
            ).format(name=grid.name, count=(known < _WHOLE).sum(), day=days.dates[known.argmin()])
        )
    grid.warn_of_estimates(days.records(days.starts(int(days.cuts(at[1])[0]))), feedback)
    return days


def _on_the_grid(grid: MeasuredGrid, places: Places, period: Period) -> tuple[Floats, Floats]:
    """Some of the places, with the outermost. Those beyond the grid need none of its days."""
    latitudes, longitudes = places.latitudes, period.calendar_longitude(places.longitudes)
    inside = np.isfinite(np.add(*grid.ghi.axes.positions(longitudes, latitudes, WGS84)))
    inside = inside if inside.any() else np.isfinite(latitudes + longitudes)
    latitudes, longitudes = latitudes[inside], longitudes[inside]
    outermost = [find(one) for one in (latitudes, longitudes) for find in (np.argmin, np.argmax)]
    some = np.r_[outermost, 0 : len(latitudes) : len(latitudes) // _MOST_PLACES + 1]
    return latitudes[some], longitudes[some]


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
