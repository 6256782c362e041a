"""A grid's values on the days of a run, at whichever of its nodes are needed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, Index, Integers, Mask, cached, ratio
from ...base.messages import SILENT, InputError, tr
from ...base.time_zones import calendar_longitude
from ...models.choice import Models
from ...models.split import Timescale
from ...sun.position import Sun
from ..grids.layer import DAY, HOUR
from ..grids.nodes import REACH, Nodes, void_days
from ..grids.sunlight import daily_top, daylight_share, days_between, mean_top, top_between
from ..grids.timing import Kind
from ..grids.variables import is_daylight_mean
from .grid_reading import MeasuredGrid
from .inputs import MeasuredSpan
from .plausible import check_days
from .spans import days_of_span, share_of_mean

#: The share of a day's sunlight that has to be known for the rest to be filled in.
LEAST_KNOWN = 0.5
_PACKING_NOISE = 5.0  # W/m² below zero
_MOST_IN_THE_DARK = 0.04  # of all light, beyond what the sun can give
_TWILIGHT = 10.0  # W/m²
_MOST_DAYS_OUT_OF_STEP = 0.25


class NodeValues(NamedTuple):
    """Mean W/m² as (nodes, days, records), with NaN for a day that has no value."""

    ghi: Floats
    dhi: Floats | None
    borrowed: Mask  #: (nodes, days) that come from the nodes around

    def lacking(self) -> tuple[Mask, Mask]:
        """The nodes that are void on some day, and those that borrow on some day."""
        return np.asarray(void_days(self.ghi).any(axis=1)), np.asarray(self.borrowed.any(axis=1))

    def take(self, nodes: Index, days: Index) -> NodeValues:
        dhi = None if self.dhi is None else self.dhi[:, days][nodes]
        return NodeValues(self.ghi[:, days][nodes], dhi, self.borrowed[:, days][nodes])


@dataclass(frozen=True, eq=False)
class GridDays:
    """The pattern of a `Sensor`. It is too large to be read ahead."""

    grid: MeasuredGrid
    dates: Dates
    span: MeasuredSpan
    models: Models
    longitude: float  #: degrees; where the days begin at midnight
    utc_offset: float = 0.0  #: hours, of the clock whose dates they bear

    @cached
    def timescale(self) -> Timescale:
        if self.grid.ghi.timing.within_the_day:
            return Timescale.INSTANT
        if self.grid.ghi.timing.kind is Kind.UNDATED:
            several = len(days_of_span(self.span, self.dates)) > 1
            return Timescale.MONTH if several else Timescale.DAY
        return Timescale.DAY if self.grid.ghi.step == DAY else Timescale.MONTH

    @cached
    def first_second(self) -> int:
        """When a day's first record starts, from midnight in UTC."""
        series, midnight = self.grid.ghi, -self.longitude / 15 * HOUR
        if self.timescale is not Timescale.INSTANT:
            return 0
        phase = int(series.ends[0] % series.step)
        return phase + round((midnight - phase) / series.step) * series.step

    def start_hours(self, longitudes: Floats) -> Floats:
        """The same in local mean solar time."""
        east = (longitudes - self.longitude + 180) % 360 - 180
        return self.first_second / HOUR + (self.longitude + east) / 15

    @cached
    def starts(self) -> Integers:
        """(days, records)."""
        step = self.grid.ghi.step if self.timescale is Timescale.INSTANT else DAY
        midnights = self.dates.astype("M8[s]").astype(np.int64)
        return midnights[:, None] + self.first_second + np.arange(0, DAY, step)

    @cached
    def own_records(self) -> Integers:
        """Those of the series, with -1 where it has none."""
        series = self.grid.ghi
        if series.timing.kind is Kind.UNDATED:
            return np.zeros(self.starts.shape, np.intp)
        if series.timing.kind is Kind.NORMALS:
            months = (self.dates.astype("M8[M]").astype(int) % 12).astype("M8[M]")
            return series.holding(months.astype("M8[s]").astype(np.int64)[:, None])
        return series.holding(self.starts + min(series.step, DAY) // 2)

    @cached
    def records(self) -> Integers:
        """A day that the grid's calendar lacks repeats the one before."""
        series, records = self.grid.ghi, self.own_records
        middles = self.starts + min(series.step, DAY) // 2
        days = middles.astype("M8[s]").astype("M8[D]")
        months = days.astype("M8[M]")
        number, month = (days - months).astype(int) + 1, months.astype(int) % 12 + 1
        if series.timing.layers[0].short_years:
            lacking = (number == 31) | ((number == 29) & (month == 2))
        elif is_daylight_mean(series.variable):  # Daymet ends a leap year on 30 December
            lacking = (days - days.astype("M8[Y]")).astype(int) == 365
        else:
            return records
        return np.where((records < 0) & lacking, series.holding(middles - DAY), records)

    def known_share(self, latitude: float, records: Integers) -> Floats:
        """Of each day's sunlight, in the records that exist."""
        if self.timescale is not Timescale.INSTANT:
            return (records[:, 0] >= 0).astype(float)
        place = np.array([latitude]), np.array([self.longitude])
        top = self._top_in_records(place, self.starts)[0] + 1e-9
        return (top * (records >= 0)).sum(axis=1) / top.sum(axis=1)

    def at(self, longitude: float) -> GridDays:
        """For a place so far east or west that its days are others."""
        longitude = calendar_longitude(self.utc_offset, longitude)
        return self if abs(longitude - self.longitude) < 15 else replace(self, longitude=longitude)

    def read(
        self,
        nodes: Nodes,
        days: Index = slice(None),
        check_cancel: Callable[[], None] = SILENT.check_cancel,
    ) -> NodeValues:
        parts = self._read(nodes, days, check_cancel)
        borrowed = np.zeros(parts[0].shape[:2], bool)
        if np.isnan(parts[0]).any():
            wider = nodes.grown(REACH)
            inner = nodes.within(wider)
            filled = [wider.filled(part) for part in self._read(wider, days, check_cancel)]
            parts, borrowed = [values[inner] for values, _ in filled], filled[0][1][inner]
        return NodeValues(parts[0], parts[1] if len(parts) > 1 else None, borrowed)

    def check(self, ghi: Floats, nodes: Nodes, days: Index = slice(None)) -> str | None:
        """Refuse values that cannot be true, and return a warning for unlikely ones."""
        grid, latitudes = self.grid, nodes.places[0]
        year_top = None
        if grid.ghi.timing.kind is Kind.UNDATED and self.span == MeasuredSpan.EACH_DAY:
            year = days_of_span(MeasuredSpan.YEAR, self.dates)
            year_top = float(mean_top(latitudes, self._sun(year)).mean())
        top = daily_top(latitudes, self._own_sun.on(days))
        dates = self.dates[days]
        warning = check_days(ghi.mean(axis=2), top, dates, grid.name, grid.units, year_top)
        if self.timescale is Timescale.INSTANT:
            some = slice(None, None, nodes.size // 16 + 1)
            top = self._top_in_records((latitudes[some], nodes.places[1][some]), self.starts[days])
            beyond = np.nansum(np.maximum(ghi[some] - 1.1 * top - 20, 0))
            if beyond > _MOST_IN_THE_DARK * np.nansum(ghi[some]):
                raise InputError(
                    tr(
                        "{name} has light when the sun is down, so its times are not in UTC or "
                        "its values are not those of one step: download it in UTC."
                    ).format(name=grid.name)
                )
            early_or_late = (ghi[some] > 1.1 * top + _TWILIGHT).any(axis=2).mean()
            if grid.ghi.step <= HOUR and early_or_late > _MOST_DAYS_OUT_OF_STEP:
                return tr(
                    "{name} often has light before sunrise or after sunset, so east and west "
                    "slopes will be wrong: check that its times are in UTC, and give means their "
                    "time bounds."
                ).format(name=grid.name)
        return warning

    def _read(self, nodes: Nodes, days: Index, check_cancel: Callable[[], None]) -> list[Floats]:
        records = self.records[days]
        parts = self.grid.read(nodes, records.ravel(), check_cancel)
        lowest = float(np.nanmin(parts[0], initial=0))
        if lowest < -_PACKING_NOISE:
            refuse_negative(lowest / float(self.grid.ghi.watts[0]), self.grid.name)
        parts = [np.maximum(part, 0).reshape(nodes.size, *records.shape) for part in parts]
        if self.timescale is Timescale.INSTANT:
            if not np.isnan(parts[0]).any():
                return parts
            top = self._top_in_records(nodes.places, self.starts[days])
            return [_with_gaps_filled(part, top) for part in parts]
        latitudes, sun = nodes.places[0], self._own_sun.on(days)
        factor: Floats = np.ones((1, 1))
        if self.timescale is Timescale.MONTH:
            factor = self._season(latitudes, records[:, 0], sun)
        if self.grid.ghi.over_daylight:
            factor = factor * daylight_share(latitudes, sun)
        return [(part * factor[..., None]).astype(np.float32) for part in parts]

    def _season(self, latitudes: Floats, records: Integers, sun: Sun) -> Floats:
        """Each day's extraterrestrial radiation over the mean of the days of its record."""
        series, means = self.grid.ghi, np.empty((len(latitudes), len(records)))
        for record in np.unique(records):
            if series.timing.kind is Kind.UNDATED:
                whole = days_of_span(self.span, self.dates)
            else:
                whole = days_between(series.starts[record], series.ends[record])
            if series.timing.kind is Kind.NORMALS:
                whole = self._days_in_month(whole[0])
            means[:, records == record] = mean_top(latitudes, self._sun(whole))[:, None]
        return share_of_mean(daily_top(latitudes, sun), means)

    def _days_in_month(self, day: np.datetime64) -> Dates:
        """Those of a calendar month, in the run's first years."""
        months = np.unique(self.dates.astype("M8[M]"))
        months = months[months.astype(int) % 12 == day.astype("M8[M]").astype(int)][:4]
        return np.concatenate([np.arange(m, m + 1, dtype="M8[D]") for m in months])

    def _top_in_records(self, places: tuple[Floats, Floats], starts: Integers) -> Floats:
        top = top_between(places, starts.ravel(), starts.ravel() + self.grid.ghi.step)
        return top.reshape(-1, *starts.shape).astype(np.float32)

    def _sun(self, dates: Dates) -> Sun:
        return self.models.sun_on(dates, np.radians(self.longitude))

    @cached
    def _own_sun(self) -> Sun:
        return self._sun(self.dates)


def refuse_negative(value: float, name: str) -> None:
    raise InputError(
        tr("{name} has a value of {value:g}, which is not radiation: declare it as NoData.").format(
            name=name, value=value
        )
    )


def _with_gaps_filled(values: Floats, top: Floats) -> Floats:
    """A missing record is as clear as the rest of its day, if enough of that is known."""
    known = np.isfinite(values)
    seen, whole = (top * known).sum(axis=2, keepdims=True), top.sum(axis=2, keepdims=True)
    clearness = ratio(np.nansum(values * (top > 0), axis=2, keepdims=True), seen)
    # A little less than at the middle of the area, where a day was found to be usable.
    enough = (seen >= 0.8 * LEAST_KNOWN * whole) & known.any(axis=2, keepdims=True)
    return np.where(enough, np.where(known, values, clearness * top), np.nan).astype(np.float32)
