"""The nodes around some places: reading them, filling their voids, and blending them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.arrays import Floats, Integers, Mask, cached
from .axes import Axes
from .layer import Layer

#: How many cells away a void, such as the sea beside a coast, finds its value.
REACH = 3
_VALUES_AT_ONCE = 4_000_000


@dataclass(frozen=True)
class Nodes:
    """A rectangle of them, counted row by row. Its columns may run on around the globe."""

    axes: Axes
    rows: range
    columns: range

    @classmethod
    def around(cls, axes: Axes, rows: Floats, columns: Floats, slack: float = 0.0) -> Nodes:
        """Those that fractional positions blend. NaN is for a place beyond the grid."""
        inside = np.isfinite(rows + columns)
        if not inside.any():
            return cls(axes, range(1), range(1))
        rows, columns, width = rows[inside], columns[inside], len(axes.x)
        if axes.wraps:
            turned = (columns + width / 2) % width - width / 2
            columns = turned if np.ptp(turned) < np.ptp(columns) - 1 else columns
        return cls(axes, _covering(rows, slack), _covering(columns, slack)).grown(0)

    @property
    def size(self) -> int:
        return len(self.rows) * len(self.columns)

    @cached
    def places(self) -> tuple[Floats, Floats]:
        """Latitudes and longitudes in degrees."""
        return self.axes.places(np.array(self.rows), np.array(self.columns) % len(self.axes.x))

    def grown(self, margin: int) -> Nodes:
        rows = range(
            max(self.rows.start - margin, 0), min(self.rows.stop + margin, len(self.axes.y))
        )
        first, stop = self.columns.start - margin, self.columns.stop + margin
        if not self.axes.wraps:
            first, stop = max(first, 0), min(stop, len(self.axes.x))
        return Nodes(self.axes, rows, range(first, stop))

    def lie_in(self, outer: Nodes) -> bool:
        rows, columns = self._places_in(outer)
        return bool(
            rows[0] >= 0 and rows[-1] < len(outer.rows) and columns.max() < len(outer.columns)
        )

    def within(self, outer: Nodes) -> Integers:
        """Their numbers among more nodes, or those of the nearest."""
        rows, columns = self._places_in(outer)
        if not self.axes.wraps:
            columns = np.array(self.columns) - outer.columns.start
        rows, columns = rows.clip(0, len(outer.rows) - 1), columns.clip(0, len(outer.columns) - 1)
        return (rows[:, None] * len(outer.columns) + columns).ravel()

    def _places_in(self, outer: Nodes) -> tuple[Integers, Integers]:
        columns = (np.array(self.columns) - outer.columns.start) % len(self.axes.x)
        return np.array(self.rows) - outer.rows.start, columns

    def blend(self, rows: Floats, columns: Floats) -> list[tuple[Integers, Floats]]:
        """Bilinear weights, so that no cell's edge shows. Beyond the grid they are arbitrary."""
        columns = columns - self.columns.start
        if self.axes.wraps:
            width = len(self.axes.x)
            beyond = (columns < -0.5) | (columns > len(self.columns) - 0.5)
            columns = np.where(beyond, (columns + 0.5) % width - 0.5, columns)
        return [
            (row * len(self.columns) + column, down * across)
            for row, down in _neighbours(rows - self.rows.start, len(self.rows))
            for column, across in _neighbours(columns, len(self.columns))
        ]

    def read(self, layers: Sequence[Layer], check_cancel: Callable[[], None]) -> Floats:
        """(layers, nodes)."""
        columns = np.array(self.columns) % len(self.axes.x)
        runs = np.split(columns, np.flatnonzero(np.diff(columns) != 1) + 1)
        rows = slice(self.rows.start, self.rows.stop)
        by_store = defaultdict(list)
        for place, layer in enumerate(layers):
            by_store[id(layer.store)].append(place)
        values = np.empty((len(layers), self.size), np.float32)
        at_once = min(max(_VALUES_AT_ONCE // self.size, 1), 4000)
        for places in by_store.values():
            for first in range(0, len(places), at_once):
                check_cancel()
                some = places[first : first + at_once]
                store, numbers = layers[some[0]].store, [layers[n].number for n in some]
                parts = [store.read(numbers, rows, slice(int(r[0]), int(r[-1]) + 1)) for r in runs]
                values[some] = np.concatenate(parts, axis=2).reshape(len(some), -1)
        return values

    def filled(self, values: Floats) -> tuple[Floats, Mask]:
        """(nodes, days, records) with void days taken from the nodes around, and which were."""
        void = void_days(values)
        field = values.reshape(len(self.rows), len(self.columns), *values.shape[1:]).copy()
        for _ in range(REACH):
            known = ~np.isnan(field).any(axis=3, keepdims=True)
            total, count = (
                _sum_around(np.where(known, field, 0)),
                _sum_around(np.array(known, np.float32)),
            )
            nearby = np.where(count > 0, total / np.maximum(count, 1), np.nan)
            field = np.where(known, field, nearby).astype(np.float32)
        values = field.reshape(values.shape)
        return values, void & ~void_days(values)


def void_days(values: Floats) -> Mask:
    """(nodes, days), from (nodes, days, records)."""
    return np.asarray(np.isnan(values).any(axis=2))


def _covering(positions: Floats, slack: float) -> range:
    slack *= bool(np.ptp(positions))
    return range(int(np.floor(positions.min() - slack)), int(np.ceil(positions.max() + slack)) + 1)


def _neighbours(positions: Floats, count: int) -> list[tuple[Integers, Floats]]:
    positions = np.clip(np.nan_to_num(positions), 0, count - 1)
    below = np.minimum(positions.astype(np.intp), max(count - 2, 0))
    beyond = (positions - below).astype(np.float32)
    return [(below, 1 - beyond), (below + 1, beyond)][: min(count, 2)]


def _sum_around(field: Floats) -> Floats:
    padded = np.pad(field, ((1, 1), (1, 1), (0, 0), (0, 0)))
    rows = padded[:-2] + padded[1:-1] + padded[2:]
    return rows[:, :-2] + rows[:, 1:-1] + rows[:, 2:]
