"""One variable of a grid as mean W/m² in known intervals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.arrays import Floats, Integers, cached
from ...base.messages import InputError, tr
from .axes import Axes
from .layer import DAY, HOUR, Layer, Variable
from .lone_hours import as_lone_hours
from .nodes import Nodes
from .repeats import without_repeats
from .stated_units import Unit
from .timing import Kind, Timing, commonest, timing_of
from .totals import settled_totals
from .variables import is_daylight_mean, is_from_ecmwf


@dataclass(frozen=True, eq=False)
class GridSeries:
    """A record is a layer, less the one before it where both count from the same start."""

    timing: Timing
    axes: Axes
    watts: Floats  #: in one stored unit of each layer, over its own interval

    @classmethod
    def of(cls, layers: Sequence[Layer], unit: Unit, name: str) -> GridSeries:
        axes = _shared_axes(layers)
        layers = without_repeats(layers, axes)
        timing = timing_of(layers, name)
        timing = as_lone_hours(timing, unit, axes) or timing
        if unit.seconds is None:
            timing, seconds = settled_totals(timing, unit.joules, axes, name)
            return cls(timing, axes, unit.joules / seconds)
        if timing.within_the_day and not layers[0].bounds and is_from_ecmwf(layers[0].variable):
            timing = timing._replace(starts=np.maximum(timing.starts, timing.ends - HOUR))
        return cls(timing, axes, np.full(len(timing.layers), unit.joules / unit.seconds))

    @property
    def variable(self) -> Variable:
        return self.timing.layers[0].variable

    @cached
    def over_daylight(self) -> bool:
        """Whether a day's value is its mean from sunrise to sunset. One in MJ no longer is."""
        return bool(self.watts[0] == 1) and is_daylight_mean(self.variable)

    @cached
    def running(self) -> Integers:
        """1 for each layer that goes on from the one before."""
        starts, ends = self.timing.starts, self.timing.ends
        return np.concatenate([[0], (np.diff(starts) == 0) & (np.diff(ends) > 0)]).astype(np.int64)

    @cached
    def starts(self) -> Integers:
        return np.where(self.running, np.roll(self.ends, 1), self.timing.starts)

    @property
    def ends(self) -> Integers:
        return self.timing.ends

    @cached
    def step(self) -> int:
        return commonest(self.ends - self.starts)

    def holding(self, seconds: Integers) -> Integers:
        """The record that holds each time, or -1."""
        records = np.minimum(np.searchsorted(self.ends, seconds, "right"), len(self.ends) - 1)
        found = (self.starts[records] <= seconds) & (seconds < self.ends[records])
        if self.timing.kind is Kind.INTERVALS:
            # A running total that begins late in its day says nothing of any one step.
            found &= (self.ends - self.starts)[records] == self.step
        return np.where(found, records, -1)

    def read(self, nodes: Nodes, records: Integers, check_cancel: Callable[[], None]) -> Floats:
        """Mean W/m² as (nodes, records), with NaN for record -1."""
        own = np.maximum(records, 0)
        before = own - self.running[own]
        numbers, places = np.unique(np.concatenate([own, before]), return_inverse=True)
        stored = nodes.read([self.timing.layers[n] for n in numbers], check_cancel).T
        stored *= self.watts[numbers].astype(np.float32)
        values = stored[:, places[: len(own)]]
        if self.running.any():
            earlier = self.starts[own] - self.timing.starts[own]
            weight = (earlier / (self.ends - self.starts)[own]).astype(np.float32)
            values = values + weight * (values - stored[:, places[len(own) :]])
        values[:, records < 0] = np.nan
        return values

    def described(self) -> str:
        """Its time steps, for the log."""
        kind, minutes = self.timing.kind, f"{self.step / 60:g}"
        if kind is Kind.UNDATED:
            return tr("no date")
        if kind is Kind.NORMALS:
            return tr("months of any year")
        if kind is Kind.MOMENTS:
            text = tr("instants that each stand for {minutes} minutes")
        elif kind is Kind.INTERVALS:
            text = (
                tr("running totals in steps of {minutes} minutes")
                if self.running.any()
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
