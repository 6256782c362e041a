"""Spans of hour angle, any number to a cell."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats, Integers, between
from ...base.kernel import twinned

NO_CELLS = np.zeros(0, np.intp)


@dataclass(frozen=True)
class Intervals:
    """One interval for every cell, in order, and then the further ones of the few that have more.

    Only sums over a cell's intervals have a meaning: one may run backwards, to take a shadow out
    of another.
    """

    start: Floats
    end: Floats
    extra_cells: Integers  #: the owner of each further interval

    @property
    def cell_count(self) -> int:
        return int(self.start.size - self.extra_cells.size)

    def each(self, values: Any) -> Any:
        """A value per cell, repeated for each of its intervals."""
        return repeated(values, self.extra_cells)

    def total(self, values: Floats) -> Floats:
        """A value per interval, summed for each cell."""
        count = self.cell_count
        if not self.extra_cells.size:
            return values
        extra = np.bincount(self.extra_cells, values[count:], count)
        return values[:count] + extra.astype(values.dtype)

    @twinned
    def within(self, limits: Intervals) -> Intervals:
        """What lies in `limits`, which has one interval or two separate ones for each cell."""
        count = self.cell_count
        low, high = self.each(limits.start[:count]), self.each(limits.end[:count])
        start, end = between(self.start, low, high), between(self.end, low, high)
        if not limits.extra_cells.size:
            return Intervals(start, end, self.extra_cells)
        second: Integers = np.zeros(count, np.intp)
        second[limits.extra_cells] = np.arange(count, limits.start.size)
        second = self.each(second)
        again = np.flatnonzero(second)
        second = second[again]
        low, high = limits.start[second], limits.end[second]
        return Intervals(
            np.concatenate([start, between(self.start[again], low, high)]),
            np.concatenate([end, between(self.end[again], low, high)]),
            np.concatenate([self.extra_cells, limits.extra_cells[second - count]]),
        )

    def replaced(self, cells: Integers, others: Intervals) -> Intervals:
        """These, with the intervals of some cells exchanged for `others`."""
        count, given = self.cell_count, cells.size
        stays = np.ones(count, bool)
        stays[cells] = False
        kept = np.flatnonzero(stays[self.extra_cells])
        limits = []
        for own, other in ((self.start, others.start), (self.end, others.end)):
            limits.append(np.concatenate([own[:count], own[count:][kept], other[given:]]))
            limits[-1][cells] = other[:given]
        extra_cells = np.concatenate([self.extra_cells[kept], cells[others.extra_cells]])
        return Intervals(limits[0], limits[1], extra_cells)

    def with_difference(self, more: Intervals, less: Intervals) -> Intervals:
        """These, and the times of `more` that `less` lacks."""
        n, cells = self.cell_count, np.arange(self.cell_count)
        # Most first intervals of the two have the same ends, and so add nothing.
        start = np.concatenate([more.start[:n], less.end[:n], more.start[n:], less.end[n:]])
        end = np.concatenate([less.start[:n], more.end[:n], more.end[n:], less.start[n:]])
        owners = np.concatenate([cells, cells, more.extra_cells, less.extra_cells])
        kept = np.flatnonzero(start != end)
        return Intervals(
            np.concatenate([self.start, start[kept]]),
            np.concatenate([self.end, end[kept]]),
            np.concatenate([self.extra_cells, owners[kept]]),
        )

    def first_and_last(self) -> tuple[Floats, Floats]:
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


def repeated(values: Any, extra_cells: Integers) -> Any:
    """A value per cell, and then again for each of `extra_cells`."""
    if np.ndim(values) == 0 or not extra_cells.size:
        return values
    return np.concatenate([values, values[extra_cells]])
