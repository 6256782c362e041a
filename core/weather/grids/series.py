"""One variable of a grid as mean W/m² in known intervals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...base.arrays import Floats, Integers, Mask, cached
from ...base.messages import InputError, tr
from .axes import Axes
from .forecasts import mean_of_members, without_empty_steps
from .jitter import evened
from .layer import DAY, Layer, Variable
from .lone_hours import as_lone_hours
from .nodes import Nodes
from .repeats import without_repeats
from .stated_units import Unit
from .steps import Steps
from .sunlight import level_share
from .timing import Kind, Timing, as_intervals, commonest, restamped, timing_of
from .totals import settled_means, settled_totals
from .variables import is_daylight_mean, part_of


@dataclass(frozen=True, eq=False)
class GridSeries:
    """Its records are days or longer, or else regular steps of three hours or less.

    An interval is a layer, less the one before it where both count from the same start.
    """

    timing: Timing
    axes: Axes
    watts: Floats  #: in one stored unit of each layer, over its own interval
    total: bool = False  #: whether that unit is one of energy
    beam: GridSeries | None = None  #: added to this diffuse radiation, to make global radiation

    @classmethod
    def of(cls, layers: Sequence[Layer], unit: Unit, name: str) -> GridSeries:
        axes = _shared_axes(layers)
        layers = without_repeats(mean_of_members(without_empty_steps(layers)), axes)
        timing = timing_of(evened(layers), name)
        timing = as_lone_hours(timing, unit, axes) or timing
        if unit.seconds is None:
            timing, seconds = settled_totals(timing, unit.joules, axes, name)
            return cls(timing, axes, unit.joules / seconds, total=True)
        watts = unit.joules / unit.seconds
        return cls(settled_means(timing, watts, axes), axes, np.full(len(timing.layers), watts))

    def stamped_at(self, share: float) -> GridSeries:
        """With each stamp at the start of its interval (0), its middle (0.5) or its end (1)."""
        old = self.timing
        timing, watts = restamped(old, share), self.watts
        if self.total and old.within_the_day:
            timing = as_intervals(old.layers, share) if timing.kind is Kind.MOMENTS else timing
            watts = watts * (old.ends - old.starts) / (timing.ends - timing.starts)
        return replace(
            self, timing=timing, watts=watts, beam=self.beam and self.beam.stamped_at(share)
        )

    @property
    def variable(self) -> Variable:
        return self.timing.layers[0].variable

    @property
    def names(self) -> str:
        """Of its variables."""
        return self.variable.name + (f" + {self.beam.names}" if self.beam else "")

    @cached
    def over_daylight(self) -> bool:
        """Whether a day's value is its mean from sunrise to sunset. One in MJ no longer is."""
        return bool(self.watts[0] == 1) and is_daylight_mean(self.variable)

    @cached
    def _origins(self) -> Integers:
        return np.array([layer.origin or 0 for layer in self.timing.layers], np.int64)

    @cached
    def _earlier(self) -> Integers:
        """The layer that each goes on from, or itself."""
        order = np.lexsort((self.timing.ends, self.timing.starts, self._origins))
        goes_on = (np.diff(self.timing.starts[order]) == 0) & (np.diff(self._origins[order]) == 0)
        earlier = np.arange(len(order))
        earlier[order[1:][goes_on]] = order[:-1][goes_on]
        return earlier

    @cached
    def _interval_starts(self) -> Integers:
        running = self._earlier != np.arange(len(self._earlier))
        return np.where(running, self.timing.ends[self._earlier], self.timing.starts)

    @cached
    def running(self) -> bool:
        return bool((self._interval_starts != self.timing.starts).any())

    @cached
    def _steps(self) -> Steps:
        if not self.timing.within_the_day:
            return Steps.as_they_are(self._interval_starts, self.timing.ends)
        return Steps.regular(self._interval_starts, self.timing.ends, self._origins)

    @property
    def starts(self) -> Integers:
        return self._steps.starts

    @property
    def ends(self) -> Integers:
        return self._steps.ends

    @property
    def intervals(self) -> Integers:
        """The starts and the ends of the file's own intervals, of which the records are made."""
        return self._steps.spans[:, np.unique(self._steps.sources)]

    @cached
    def step(self) -> int:
        return commonest(self.ends - self.starts)

    def holding(self, seconds: Integers) -> Integers:
        """The record that holds each time, or -1."""
        records = np.minimum(np.searchsorted(self.ends, seconds, "right"), len(self.ends) - 1)
        found = (self.starts[records] <= seconds) & (seconds < self.ends[records])
        return np.where(found, records, -1)

    def bridged(self, records: Integers) -> Mask:
        """Whether the file has no value for each, so that it is estimated from those around."""
        return self._steps.bridged(records) & (records >= 0)

    def derived(self, records: Integers) -> Mask:
        """Whether each is bridged, or is a share of a longer interval."""
        return self._steps.derived(records) & (records >= 0)

    def read(self, nodes: Nodes, records: Integers, check_cancel: Callable[[], None]) -> Floats:
        """Mean W/m² as (nodes, records), with NaN for record -1."""
        own = np.maximum(records, 0)
        sources = self._steps.sources[:, own]
        intervals = np.unique(sources)
        means = self._means(nodes, intervals, check_cancel)
        values = means[:, np.searchsorted(intervals, sources[0])]
        if (derived := self.derived(records)).any():
            values[:, derived] = self._steps.derive(own[derived], nodes.places, intervals, means)
        values[:, records < 0] = np.nan
        if self.beam:
            values += self.beam.read(nodes, self.beam.like(self, records), check_cancel)
        return values

    def like(self, other: GridSeries, records: Integers) -> Integers:
        """Its records at the times of another's."""
        middles = (other.starts[records] + other.ends[records]) // 2
        return np.where(records < 0, -1, self.holding(middles))

    def _means(self, nodes: Nodes, intervals: Integers, check_cancel: Callable[[], None]) -> Floats:
        both = np.concatenate([intervals, self._earlier[intervals]])
        numbers, places = np.unique(both, return_inverse=True)
        stored = nodes.read([self.timing.layers[n] for n in numbers], check_cancel).T
        stored *= self.watts[numbers].astype(np.float32)
        values = stored[:, places[: len(intervals)]]
        starts, ends = self._interval_starts[intervals], self.timing.ends[intervals]
        if self.running:
            weight = ((starts - self.timing.starts[intervals]) / (ends - starts)).astype(np.float32)
            values = values + weight * (values - stored[:, places[len(intervals) :]])
        if part_of(self.variable) == "normal":
            if self.timing.kind is Kind.MOMENTS:
                starts = ends = (starts + ends) // 2
            values *= level_share(nodes.places, starts, ends)
        return values

    def described(self) -> str:
        """Its time steps, for the log."""
        kind = self.timing.kind
        lengths = np.diff(self.intervals, axis=0) / 60
        minutes = " – ".join(dict.fromkeys(f"{one:g}" for one in (lengths.min(), lengths.max())))
        if kind is Kind.UNDATED:
            return tr("no date")
        if kind is Kind.NORMALS:
            return tr("months of any year")
        if kind is Kind.MOMENTS:
            text = tr("instants that each stand for {minutes} minutes")
        elif kind is Kind.INTERVALS:
            text = (
                tr("running totals in steps of {minutes} minutes")
                if self.running
                else tr("means of {minutes} minutes")
            )
        elif self.step == DAY:
            text = tr("means over daylight") if self.over_daylight else tr("daily means")
        else:
            monthly = 28 * DAY <= self.step <= 31 * DAY
            text = tr("monthly means") if monthly else tr("means of {days} days")
        first, last = (np.datetime64(int(t), "s") for t in (self.starts[0], self.ends[-1]))
        ends = f"{first.astype('M8[D]')} – {(last - 1).astype('M8[D]')}"
        if self.timing.within_the_day:
            ends = f"{first.astype('M8[m]')} – {last.astype('M8[m]')} UTC".replace("T", " ", 2)
        return f"{text.format(minutes=minutes, days=self.step // DAY)}, {ends}"


def _shared_axes(layers: Sequence[Layer]) -> Axes:
    first, *others = {id(layer.store): layer for layer in layers}.values()
    axes = first.store.axes()
    for other in others:
        if other.variable.unit != first.variable.unit or not axes.same_as(other.store.axes()):
            raise InputError(
                tr(
                    "{name} differs from {first} in its cells or its unit: give files of one "
                    "product and one area."
                ).format(name=other.store.name, first=first.store.name)
            )
    return axes
