"""Stations in the open, set against a grid at their own places, so that they can correct it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..base.arrays import Dates, Floats, Mask, ratio, sums_by
from ..base.location import EARTH_RADIUS, Location
from ..base.messages import Feedback, InputError, tr
from ..models.split import Timescale
from ..sun.position import day_of_year, noon_sun
from ..weather.grids.axes import WGS84
from ..weather.grids.timing import Kind
from ..weather.record.correction import Correction, daily_scale, seasonal_ratio
from ..weather.record.ghi_record import GhiRecord, Sensor
from ..weather.record.grid_cells import Among
from ..weather.record.grid_days import GridDays
from ..weather.record.inputs import MeasuredSpan
from .clear_records import clear_ghi_in, sun_in_records

_NEARLY_WHOLE = 0.9  # of a day's light, in the station's records and in the grid's
_FEWEST_DAYS = 10  # for a ratio to be refused
_DEAD = 0.01  # of a clear sky's light: no cloud is that thick
#: A station's mean over the grid's: beyond these it is doubtful, and then impossible.
_DOUBTFUL, _IMPOSSIBLE = 1.5, 3.0
_DARK = 2.0  # W/m² that keep polar night from looking like a wrong unit
_LONE_NODE = 30.0  # km


class _Pair(NamedTuple):
    """Daily mean W/m² on the days that a station and the grid both have."""

    name: str
    at: Location
    dates: Dates
    measured: Floats
    of_grid: Floats
    monthly: bool  #: whether either knows only the means of months

    @property
    def scale(self) -> Floats:
        return daily_scale(np.array([self.at.latitude]), self.dates)[0]

    def in_months(self, values: Floats) -> Floats:
        """Clearness, which for monthly means is that of each month's shared days."""
        if not self.monthly:
            return values / self.scale
        month = np.unique(self.dates.astype("M8[M]"), return_inverse=True)[1]
        return (sums_by(month, values) / sums_by(month, self.scale))[month]


def correction_by(
    records: Sequence[GhiRecord],
    days: GridDays,
    in_the_open: Callable[[Sensor, Dates], Sensor],
    feedback: Feedback,
) -> Correction:
    """Each record is one station's, whole."""
    found = (_paired(record, days, in_the_open, feedback) for record in records)
    pairs = [pair for pair in found if pair]
    if not pairs:
        raise InputError(
            tr(
                "No station can correct {name}: it has to cover a station's place and some of its "
                "days. Download more of the grid, or give the grid or the stations alone."
            ).format(name=days.grid.name)
        )
    first = min(days.dates[0], *(pair.dates[0] for pair in pairs)) - 1
    last = max(days.dates[-1], *(pair.dates[-1] for pair in pairs)) + 1
    measured, residuals = np.full((2, len(pairs), (last - first).astype(int) + 1), np.nan)
    ratios, known = np.empty((2, len(pairs), 366))
    for n, pair in enumerate(pairs):
        scale, day = pair.scale, (pair.dates - first).astype(int)
        ratios[n], known[n] = seasonal_ratio(
            pair.dates, pair.measured / scale, pair.of_grid / scale
        )
        expected = pair.of_grid * ratios[n, day_of_year(pair.dates) - 1]
        measured[n, day] = pair.in_months(pair.measured)
        residuals[n, day] = pair.in_months(pair.measured - expected)
    spacing = days.grid.ghi.axes.row_spacing * EARTH_RADIUS / 1000
    latitudes, longitudes = np.array([(pair.at.latitude, pair.at.longitude) for pair in pairs]).T
    cell = 1.5 * spacing if np.isfinite(spacing) else _LONE_NODE
    correction = Correction(
        [pair.name for pair in pairs],
        latitudes,
        days.period.calendar_longitude(longitudes),
        ratios,
        known,
        first,
        measured,
        residuals,
        cell,
        days.timescale is Timescale.INSTANT,
    )
    _report(pairs, correction, days.dates, feedback)
    return correction


def _paired(
    record: GhiRecord,
    days: GridDays,
    in_the_open: Callable[[Sensor, Dates], Sensor],
    feedback: Feedback,
) -> _Pair | None:
    (sensor,), (at,), grid = record.sensors, record.locations, days.grid
    words = {"station": sensor.name, "name": grid.name}
    latitude, longitude = (
        np.array([at.latitude]),
        days.period.calendar_longitude(np.array([at.longitude])),
    )
    rows, columns = grid.ghi.axes.positions(longitude, latitude, WGS84)
    if np.isnan(rows + columns).any():
        feedback.warn(tr("{station} lies outside {name}, and is left out.").format(**words))
        return None
    shared: Mask = np.ones(len(record.dates), bool)
    if grid.ghi.timing.kind is Kind.UNDATED and days.span != MeasuredSpan.YEAR:
        shared = np.isin(record.dates, days.period.dates())  # it says nothing of other days
    whole = replace(days, dates=record.dates, period=replace(days.period, time_zone=None))
    shared &= whole.known_share(latitude, longitude, own=True)[0] >= _NEARLY_WHOLE
    measured = of_grid = np.full(shared.sum(), np.nan)
    if shared.any():
        dates, among = record.dates[shared], Among.at(grid.ghi.axes, rows, columns, longitude)
        at_nodes = replace(whole, dates=dates).read(
            among.picked, slice(None), feedback.check_cancel
        )
        means = at_nodes.ghi.mean(axis=2)
        of_grid = np.sum([w * means[node[0]] for node, w in among.blend if w > 1e-3], axis=0)
        own = sensor.on(shared)
        usable = np.isfinite(_daily_means(own, at, dates))
        measured = np.where(usable, _daily_means(in_the_open(own, dates), at, dates), np.nan)
    both: Mask = np.isfinite(measured + of_grid)
    if not both.any():
        feedback.warn(
            tr("{station} has no whole day that {name} has too, and is left out.").format(**words)
        )
        return None
    monthly = Timescale.MONTH in (sensor.timescale, days.timescale)
    return _Pair(sensor.name, at, dates[both], measured[both], of_grid[both], monthly)


def _daily_means(sensor: Sensor, at: Location, dates: Dates) -> Floats:
    """NaN for a day with more than a small gap, or with a dead sensor."""
    sun = noon_sun(dates, np.radians(at.longitude))
    clear = clear_ghi_in(sun_in_records(sensor, np.radians(at.latitude), sun), sensor.elevation)
    clear += 1e-6
    known = (clear * np.isfinite(sensor.ghi)).sum(axis=1) / clear.sum(axis=1)
    means = ratio(np.nan_to_num(sensor.ghi).mean(axis=1), known)
    whole = known >= _NEARLY_WHOLE
    dead = whole & (means < _DEAD * clear.mean(axis=1) - _DARK / 10)
    # A sensor fails, and is mended, in the course of a day.
    doubtful = np.isin(dates, dates[dead, None] + np.arange(-1, 2))
    return np.where(whole & ~doubtful, means, np.nan)


def _report(pairs: Sequence[_Pair], correction: Correction, dates: Dates, log: Feedback) -> None:
    for n, pair in enumerate(pairs):
        _judge(pair, log)
        if len(pairs) > 1:
            scale, place = pair.scale, (correction.latitudes[[n]], correction.longitudes[[n]])
            others = correction.without(n)
            found = scale * others.clearness(pair.of_grid[None] / scale, *place, pair.dates)[0]
            log.note(
                tr(
                    "Leave-one-out: corrected by the other stations alone, the grid is {bias:+.1f} "
                    "percent from {name}, with an RMSE of {rmse:.1f} percent."
                ).format(name=pair.name, **_errors(pair, found))
            )
    measured = np.isfinite(correction.residuals[:, (dates - correction.first).astype(int)])
    log.note(
        tr(
            "The stations measured {count} of the {days} days of this run. On the others, the grid "
            "is corrected by their ratio to it in that season."
        ).format(count=measured.any(axis=0).sum(), days=len(dates))
    )
    unknown = correction.known[:, day_of_year(dates) - 1].max(axis=0) < 0.8
    if unknown.any():
        log.warn(
            tr(
                "The stations share few or no days with the grid in the season of {day}, so it is "
                "corrected little or not at all then. Days like that: {count}."
            ).format(day=dates[unknown][0], count=unknown.sum())
        )


def _judge(pair: _Pair, feedback: Feedback) -> None:
    text = tr(
        "The grid is {bias:+.1f} percent from {name}, with an RMSE of {rmse:.1f} percent over "
        "{count} days."
    ).format(name=pair.name, count=len(pair.dates), **_errors(pair, pair.of_grid))
    own, other = (one.mean() + _DARK for one in (pair.measured, pair.of_grid))
    apart = max(own / other, other / own)
    advice = tr("That is a lot: check the unit of both, and the station's place and shade.")
    if apart > _IMPOSSIBLE and len(pair.dates) >= _FEWEST_DAYS:
        raise InputError(f"{text} {advice}")
    if apart > _DOUBTFUL:
        feedback.warn(f"{text} {advice}")
    else:
        feedback.note(text)


def _errors(pair: _Pair, found: Floats) -> dict[str, float]:
    """In percent of the station's mean."""
    errors = pair.scale * pair.in_months(found - pair.measured) / (pair.measured.mean() + 1e-9)
    return {"bias": 100 * errors.mean(), "rmse": 100 * np.sqrt(np.mean(errors**2))}
