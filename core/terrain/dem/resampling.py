"""Heights from a raster in any CRS, at the DEM's cells or far beyond its edge."""

from __future__ import annotations

import copy
from functools import partial
from typing import Callable, TypeVar

import numpy as np

from ...base.arrays import Floats, Integers, as_list, between, ratio
from ...files.gdal_tools import Window
from .georeference import Georeference
from .reader import Dem, DemReader

_LATTICE = 16  # every so many nodes are projected exactly, counted from the DEM's first cell
_BLOCK = 1024  # cells of the other raster that are read at once, each way
_MOST_AT_ONCE = 4 * _BLOCK**2
_HALF = 0.501  # on a raster that is shifted by half a cell, rounding must not choose the side
_FAR, _TICK_BITS = 2**29, 10
_TICKS = 2**_TICK_BITS  # to a cell


class Resampled:
    """What reads another raster on the DEM's cells. Only one thread may use it."""

    _resampler: Resampler

    def reopener(self: Self) -> Callable[[Georeference], Self]:
        """Plain data, from which another thread or machine gets its own."""
        closed = copy.copy(self)
        del closed._resampler
        return partial(_reopened, closed, self._resampler.source.dem.anywhere())


Self = TypeVar("Self", bound=Resampled)


def _reopened(closed: Self, source: Dem, onto: Georeference) -> Self:
    opened = copy.copy(closed)
    opened._resampler = Resampler(DemReader(source), onto)
    return opened


class Resampler:
    """Only one thread may use it."""

    def __init__(self, source: DemReader, onto: Georeference) -> None:
        self.source, self._to_source = source, onto.towards(source.georef)

    def positions(self, window: Window, level: int = 0) -> Floats:
        """The source's fractional rows and columns at a level's nodes: (2, rows, columns)."""
        row, down = np.divmod(np.arange(window.height) + window.row, _LATTICE)
        column, right = np.divmod(np.arange(window.width) + window.column, _LATTICE)
        ticks = (np.arange(at[0], at[-1] + 2) * float(_LATTICE << level) for at in (row, column))
        exact = self._to_source(*np.meshgrid(*ticks, indexing="ij"))
        row, column = row - row[0], column - column[0]
        wide = exact[..., column] + right / _LATTICE * np.diff(exact)[..., column]
        return wide[:, row] + down[:, None] / _LATTICE * np.diff(wide, axis=1)[:, row]

    def nearest(self, positions: Floats) -> Floats:
        """The height of the cell that holds each position."""
        return self._corners(np.floor(positions + _HALF), 1)[0]

    def in_parts(self, window: Window, parts: int) -> tuple[Floats, Floats]:
        """`nearest` for the cells of a window, and for each of them cut into `parts` by `parts`."""
        nodes = self.positions(Window(*window[:2], window.height + 1, window.width + 1))
        middles, offsets = nodes[:, :-1, :-1], (np.arange(parts) + 0.5) / parts - 0.5
        down, across = nodes[:, 1:, :-1] - middles, nodes[:, :-1, 1:] - middles
        known = np.isfinite(down + across).all(axis=0)
        if parts == 1 or not known.any():
            heights = self.nearest(middles)
            return heights, heights.repeat(parts, axis=0).repeat(parts, axis=1)
        spread = np.abs(down[:, known]) + np.abs(across[:, known])
        first = np.floor((middles[:, known] - spread / 2).min(axis=1)).astype(int)
        last = np.ceil((middles[:, known] + spread / 2).max(axis=1)).astype(int)
        read = Window(*as_list(first), *as_list(last - first + 1))
        read = read.intersection(self.source.georef.window).grown(1)
        if read.cells > _MOST_AT_ONCE and window.cells > 1:
            whole, each = (np.empty(window.times(n)[2:], np.float32) for n in (1, parts))
            for quarter in window.tiles((window.height + 1) // 2, (window.width + 1) // 2):
                places = quarter.within(window), quarter.times(parts).within(window.times(parts))
                whole[places[0]], each[places[1]] = self.in_parts(quarter, parts)
            return whole, each
        # Whole numbers are quick, and round alike in every window. The rim that is read is void
        # wherever a position can lie beyond it.
        own, at = [], []
        for axis, (origin, size) in enumerate(zip(read[:2], read[2:])):
            middle = np.where(known, middles[axis] + _HALF, -_FAR)
            own.append(between(np.floor(middle) - origin, 0, size - 1).astype(np.intp))
            rows = middle[:, None] + np.where(known, down[axis], 0)[:, None] * offsets[:, None]
            rows = between(np.rint(rows * _TICKS) - origin * _TICKS, -_FAR, _FAR)
            columns = np.rint(np.where(known, across[axis], 0)[..., None] * offsets * _TICKS)
            place = np.repeat(rows.astype(np.int32), parts, axis=2)
            place += columns.astype(np.int32).reshape(window.height, 1, -1)
            place >>= _TICK_BITS
            at.append(np.minimum(np.maximum(place, 0), size - 1))
        heights = self.source.heights(read)
        heights[0, 0] = np.nan
        each = heights.take(at[0] * read.width + at[1]).reshape(window.times(parts)[2:])
        return heights[own[0], own[1]], each

    def bilinear(self, positions: Floats) -> Floats:
        """NaN where less than half of the weight has a height."""
        first = np.floor(positions)
        down, right = (positions - first).astype(np.float32)
        corners = self._corners(first, 2)
        weights = np.stack([a * b for a in (1 - down, down) for b in (1 - right, right)])
        void = np.isnan(corners)
        weights[void], corners[void] = 0, 0
        known = weights.sum(axis=0)
        return np.where(known >= 0.5, ratio((weights * corners).sum(axis=0), known), np.nan)

    def _corners(self, first: Floats, size: int) -> Floats:
        """The square of cells that begins at each whole position, row by row."""
        whole = self.source.georef.window
        row, column = first.reshape(2, -1)
        inside = (row > -size) & (row < whole.height) & (column > -size) & (column < whole.width)
        found = np.full((size * size, row.size), np.nan, np.float32)
        points = np.flatnonzero(inside)
        rows: Integers = row[points].astype(np.intp)
        columns: Integers = column[points].astype(np.intp)
        block = (rows + 1) // _BLOCK * (whole.width // _BLOCK + 1) + (columns + 1) // _BLOCK
        for number in as_list(np.flatnonzero(np.bincount(block))):
            some = np.flatnonzero(block == number)
            down, right = rows[some], columns[some]
            top, left = int(down.min()), int(right.min())
            window = Window(top, left, int(down.max()) - top + size, int(right.max()) - left + size)
            heights, at = self.source.heights(window), (down - top) * window.width + right - left
            for corner, (below, beside) in enumerate(np.ndindex(size, size)):
                found[corner, points[some]] = heights.take(at + below * window.width + beside)
        return found.reshape(-1, *first.shape[1:])
