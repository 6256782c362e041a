"""A grid's values on the days of a run, at whichever of its nodes are needed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, Index, Integers, Mask, as_list, cached, ratio
from ...base.messages import SILENT, InputError, tr
from ...models.choice import Models
from ...models.split import Timescale
from ...sun.means import Spans, calendar_spans, shares_of_mean
from ...sun.schedule.period import Period
from ..gate import LARGEST_OFFSET, ceiling
from ..grids.layer import DAY, HOUR
from ..grids.nodes import REACH, Nodes, void_days
from ..grids.sunlight import daylight_share, top_between
from ..grids.timing import Kind
from ..grids.variables import is_daylight_mean
from .correction import Correction, daily_scale
from .grid_cells import Picked
from .grid_reading import MeasuredGrid
from .inputs import MeasuredSpan

#: The share of the sunlight that a run needs of a day that has to be known, to fill in the rest.
LEAST_KNOWN = 0.5
_PACKING_NOISE = 5.0  # W/m² below zero
#: Impossible values in more of a day's sunlight than this are no slips, and are refused.
_MOST_SCREENED = 0.3

Check = Callable[[], None]


class NodeValues(NamedTuple):
    """Mean W/m² as (nodes, days, records), with NaN for a day that has no value."""

    ghi: Floats
    dhi: Floats | None
    borrowed: Mask  #: (nodes, days) that come from the nodes around
    screened: Mask  #: (nodes, days) on which an impossible value was replaced

    def take(self, nodes: Index, days: Index = slice(None)) -> NodeValues:
        dhi = None if self.dhi is None else self.dhi[:, days][nodes]
        borrowed, screened = (mask[:, days][nodes] for mask in (self.borrowed, self.screened))
        return NodeValues(self.ghi[:, days][nodes], dhi, borrowed, screened)

    @staticmethod
    def joined(several: Sequence[NodeValues]) -> NodeValues:
        ghi, dhi, *masks = zip(*several)
        diffuse = None if dhi[0] is None else np.concatenate(dhi)
        return NodeValues(np.concatenate(ghi), diffuse, *map(np.concatenate, masks))


@dataclass(frozen=True, eq=False)
class GridDays:
    """The record of a grid, which can be too large to be read ahead.

    Each node's days begin at its own midnight, or as near to it as the grid's steps allow.
    """

    grid: MeasuredGrid
    dates: Dates  #: on a clock, they may begin a day before the period or end a day after it
    period: Period
    span: MeasuredSpan
    models: Models
    correction: Correction | None = None

    @cached
    def timescale(self) -> Timescale:
        if self.grid.ghi.timing.within_the_day:
            return Timescale.INSTANT
        first, end = self._spans
        return Timescale.MONTH if (end - first).astype(int).max() > 1 else Timescale.DAY

    # Where Python has no table of time zones, each question to the period reads a file.
    @cached
    def around(self) -> float:
        return self.period.calendar_middle

    @cached
    def timed(self) -> bool:
        return self.period.timed

    @property
    def step(self) -> int:
        """Seconds."""
        return self.grid.ghi.step if self.grid.ghi.timing.within_the_day else DAY

    def cuts(self, longitudes: Floats) -> Integers:
        """When a day's first record starts at each longitude, in seconds from midnight in UTC."""
        if self.timescale is not Timescale.INSTANT:
            return np.zeros(len(longitudes), np.int64)
        phase = int(self.grid.ghi.ends[0] % self.step)
        steps = np.floor((-longitudes / 15 * HOUR - phase) / self.step + 0.5)
        return phase + steps.astype(np.int64) * self.step

    def starts(self, cut: int, days: Index = slice(None)) -> Integers:
        """(days, records)."""
        midnights = self.dates[days].astype("M8[s]").astype(np.int64)
        return midnights[:, None] + cut + np.arange(0, DAY, self.step)

    def own_records(self, starts: Integers) -> Integers:
        """Those of the series, with -1 where it has none."""
        series = self.grid.ghi
        if series.timing.kind is Kind.UNDATED:
            return np.zeros(starts.shape, np.intp)
        if series.timing.kind is Kind.NORMALS:
            months = (starts.astype("M8[s]").astype("M8[M]").astype(int) % 12).astype("M8[M]")
            return series.holding(months.astype("M8[s]").astype(np.int64))
        return series.holding(starts + self.step // 2)

    def records(self, starts: Integers) -> Integers:
        """A day that the grid's calendar lacks repeats the one before."""
        series, records = self.grid.ghi, self.own_records(starts)
        days = (starts + self.step // 2).astype("M8[s]").astype("M8[D]")
        if series.timing.layers[0].short_years:
            months = days.astype("M8[M]")
            number, month = (days - months).astype(int) + 1, months.astype(int) % 12 + 1
            lacking = (number == 31) | ((number == 29) & (month == 2))
        elif is_daylight_mean(series.variable):  # Daymet ends a leap year on 30 December
            lacking = (days - days.astype("M8[Y]")).astype(int) == 365
        else:
            return records
        return np.where((records < 0) & lacking, self.own_records(starts - DAY), records)

    def known_share(self, latitudes: Floats, longitudes: Floats, own: bool = False) -> Floats:
        """Of the sunlight that the run needs of each day, that in the grid: (places, days).

        With `own`, days that repeat the one before do not count.
        """
        shares, cuts = np.ones((len(latitudes), len(self.dates))), self.cuts(longitudes)
        for cut in as_list(np.unique(cuts)):
            starts, places = self.starts(cut), cuts == cut
            lacking = (self.own_records(starts) if own else self.records(starts)) < 0
            days = np.flatnonzero(lacking.any(axis=1))
            if self.timescale is not Timescale.INSTANT:
                shares[:, days] = 0
            elif days.size:
                top = self.top_in((latitudes[places], longitudes[places]), starts[days]) + 1e-9
                needed = top * self._needed(starts[days])
                lost = ratio((needed * lacking[days]).sum(axis=2), needed.sum(axis=2))
                shares[np.ix_(places, days)] = 1 - lost
        return shares

    def top_in(self, places: tuple[Floats, Floats], starts: Integers) -> Floats:
        """Mean W/m² above the air in records: (places, days, records)."""
        top = top_between(places, starts.ravel(), starts.ravel() + self.step)
        return top.reshape(-1, *starts.shape).astype(np.float32)

    def read(
        self, picked: Picked, days: Index = slice(None), check_cancel: Check = SILENT.check_cancel
    ) -> NodeValues:
        cuts = self.cuts(picked.longitudes)
        alike = {cut: np.flatnonzero(cuts == cut) for cut in as_list(np.unique(cuts))}
        found = [
            self._with_voids_filled(picked.take(own), self.starts(cut, days), check_cancel)
            for cut, own in alike.items()
        ]
        values = found[0]
        if len(found) > 1:
            values = NodeValues.joined(found).take(np.argsort(np.concatenate([*alike.values()])))
        if self.timescale is Timescale.MONTH or self.grid.ghi.over_daylight:
            factor = self._daily_factor(picked, days).astype(np.float32)[..., None]
            dhi = None if values.dhi is None else values.dhi * factor
            values = values._replace(ghi=values.ghi * factor, dhi=dhi)
        return values

    def corrected(
        self, values: NodeValues, places: tuple[Floats, Floats], dates: Dates
    ) -> NodeValues:
        """By the stations, if there are any. `read` gives the grid's own, which are judged."""
        if self.correction is None:
            return values
        top = daily_scale(places[0], dates)[..., None]
        if self.timescale is Timescale.INSTANT:
            top, cuts = np.empty(values.ghi.shape), self.cuts(places[1])
            for cut in as_list(np.unique(cuts)):
                own, starts = cuts == cut, self.starts(cut, (dates - self.dates[0]).astype(int))
                top[own] = self.top_in((places[0][own], places[1][own]), starts)
        ghi, dhi = self.correction.applied(values.ghi, values.dhi, top, places, dates)
        return values._replace(ghi=ghi, dhi=dhi)

    def _with_voids_filled(self, picked: Picked, starts: Integers, check: Check) -> NodeValues:
        parts, screened = self._stored(picked.nodes, starts, check)
        parts = [part[picked.numbers] for part in parts]
        borrowed = np.zeros(parts[0].shape[:2], bool)
        if void_days(parts[0]).any():
            wider = picked.nodes.grown(REACH)
            inner = picked.nodes.within(wider)[picked.numbers]
            filled = [wider.filled(part) for part in self._stored(wider, starts, check)[0]]
            parts, borrowed = [values[inner] for values, _ in filled], filled[0][1][inner]
        dhi = parts[1] if len(parts) > 1 else None
        return NodeValues(parts[0], dhi, borrowed, screened[picked.numbers])

    def _stored(self, nodes: Nodes, starts: Integers, check: Check) -> tuple[list[Floats], Mask]:
        """With the days of each node on which an impossible value became a gap."""
        parts = self.grid.read(nodes, self.records(starts).ravel(), check)
        parts = [part.reshape(nodes.size, *starts.shape) for part in parts]
        hourly, screened = self.timescale is Timescale.INSTANT, np.zeros(parts[0].shape[:2], bool)
        if hourly:
            top = self.top_in(nodes.places, starts)
            wrong = (parts[0] > ceiling(self.step, top)) | (parts[0] < -LARGEST_OFFSET)
            screened = np.asarray(wrong.any(axis=2))
            if screened.any():
                screened &= (top * wrong).sum(axis=2) < _MOST_SCREENED * top.sum(axis=2)
                parts = [np.where(wrong & screened[..., None], np.nan, part) for part in parts]
        lowest = float(np.nanmin(parts[0], initial=0))
        if lowest < -(LARGEST_OFFSET if hourly else _PACKING_NOISE):
            refuse_negative(lowest / float(self.grid.ghi.watts[0]), self.grid.name)
        parts = [np.maximum(part, 0) for part in parts]
        days = void_days(parts[0]).any(axis=0)
        if hourly and days.any():
            for part in parts:
                part[:, days] = _with_gaps_filled(
                    part[:, days], top[:, days], self._needed(starts[days])
                )
        return parts, screened

    def _needed(self, starts: Integers) -> Mask:
        """On a clock, the period may take only some hours of its first and last solar days."""
        first, end = self._limits
        return np.asarray((starts + self.step > first) & (starts < end))

    @cached
    def _limits(self) -> tuple[float, float]:
        return self.period.seconds if self.period.zone else (-np.inf, np.inf)

    @cached
    def _spans(self) -> Spans:
        series, dates = self.grid.ghi, self.dates
        if series.timing.kind is Kind.NORMALS:
            return calendar_spans(dates, "M")
        if series.timing.kind is not Kind.UNDATED:
            records = self.records(self.starts(0))[:, 0]
            first, end = ((t[records] // DAY).astype("M8[D]") for t in (series.starts, series.ends))
            return first, end
        if self.span == MeasuredSpan.YEAR:
            return calendar_spans(dates, "Y")
        if self.span == MeasuredSpan.PERIOD:
            own = self.period.dates()
            return np.full(len(dates), own[0]), np.full(len(dates), own[-1] + 1)
        return dates, dates + 1

    def _daily_factor(self, picked: Picked, days: Index) -> Floats:
        """From a stored value to a day's mean: (nodes, days)."""
        dates, meridians = self.dates[days], sun_meridians(picked.longitudes)
        factor = np.ones((picked.size, len(dates)))
        for meridian in as_list(np.unique(meridians)):
            own = meridians == meridian
            sun_on = partial(self.models.sun_on, longitude=np.radians(meridian))
            if self.timescale is Timescale.MONTH:
                spans = self._spans[0][days], self._spans[1][days]
                factor[own] = shares_of_mean(picked.latitudes[own], dates, spans, sun_on)
            if self.grid.ghi.over_daylight:
                factor[own] *= daylight_share(picked.latitudes[own], sun_on(dates))
        return factor


def sun_meridians(longitudes: Floats) -> Floats:
    """Where the noon is whose sun serves each node. Within 2° it moves by 0.002° at most."""
    return 3 * np.rint(longitudes / 3)


def refuse_negative(value: float, name: str) -> None:
    raise InputError(
        tr("{name} has a value of {value:g}, which is not radiation: declare it as NoData.").format(
            name=name, value=value
        )
    )


def _with_gaps_filled(values: Floats, top: Floats, needed: Mask) -> Floats:
    """A missing record is as clear as the rest of its day, if enough of that is known."""
    known = np.isfinite(values)
    seen, wanted = ((top * some).sum(axis=2, keepdims=True) for some in (known, needed))
    clearness = ratio(np.nansum(values * (top > 0), axis=2, keepdims=True), seen)
    # A little less than is asked of the receivers' own places, which lie between the nodes.
    enough = seen >= 0.8 * LEAST_KNOWN * wanted
    enough &= known.any(axis=2, keepdims=True) | ~needed.all(axis=1, keepdims=True)
    return np.where(enough, np.where(known, values, clearness * top), np.nan)
