"""Spans of hour angle, any number to a cell."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array

NO_CELLS = np.zeros(0, np.intp)


@dataclass(frozen=True)
class Intervals:
    """One interval for every cell, in order, and then the further ones of the few that have more.

    Only sums over a cell's intervals have a meaning: one may run backwards, to take a shadow out
    of another.
    """

    start: Array
    end: Array
    extra_cells: Array  #: the owner of each further interval

    @property
    def cell_count(self) -> int:
        return int(self.start.size - self.extra_cells.size)

    def each(self, values: Array) -> Array:
        """A value per cell, repeated for each of its intervals."""
        if np.ndim(values) == 0 or not self.extra_cells.size:
            return values
        return np.concatenate([values, values[self.extra_cells]])

    def total(self, values: Array) -> Array:
        """A value per interval, summed for each cell."""
        count = self.cell_count
        if not self.extra_cells.size:
            return values
        extra = np.bincount(self.extra_cells, values[count:], count)
        return values[:count] + extra.astype(values.dtype)

    def within(self, first: tuple[Array, Array], second: tuple[Array, Array]) -> Intervals:
        """What lies in either of two separate spans per cell. The second is mostly empty."""
        low, high = self.each(first[0]), self.each(first[1])
        start, end = _clip(self.start, low, high), _clip(self.end, low, high)
        again = np.flatnonzero(self.each(second[1] > second[0]))
        if not again.size:
            return Intervals(start, end, self.extra_cells)
        cells = self.each(np.arange(self.cell_count))[again]
        low, high = second[0][cells], second[1][cells]
        return Intervals(
            np.concatenate([start, _clip(self.start[again], low, high)]),
            np.concatenate([end, _clip(self.end[again], low, high)]),
            np.concatenate([self.extra_cells, cells]),
        )

    def first_and_last(self) -> tuple[Array, Array]:
        """When each cell's light begins and ends; NaN where it has none."""
        cells = self.each(np.arange(self.cell_count))
        # Sorted separately, a cell's starts and ends pair up into intervals that run forwards.
        start = self.start[np.lexsort((self.start, cells))]
        end = self.end[np.lexsort((self.end, cells))]
        lit = end - start > 1e-6
        first, last = np.full((2, self.cell_count), np.nan)
        np.fmin.at(first, np.sort(cells)[lit], start[lit])
        np.fmax.at(last, np.sort(cells)[lit], end[lit])
        return first, last


def _clip(values: Array, low: Array, high: Array) -> Array:
    return np.minimum(np.maximum(values, low), high)  # quicker than np.clip with array bounds
