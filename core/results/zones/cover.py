"""The exact share of each cell that a polygon covers.

By Green's theorem, each piece of the outline within a cell adds its height to the cells on its
right, and a part of that to its own. So the cover changes only along the outline, and is held as
runs of cells: a polygon costs as its perimeter does, however large it is or others overlap it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, Mask, each_between
from ...files.gdal_tools import Window

_ROUNDING = 1e-9  # of a cell


class Runs(NamedTuple):
    """Cells side by side in a row, of which a zone covers the same share."""

    zone: Integers
    row: Integers
    start: Integers  #: columns, without the end
    end: Integers
    cover: Floats

    @classmethod
    def joined(cls, several: Sequence[Runs]) -> Runs:
        return cls(*map(np.concatenate, zip(*several)))

    def take(self, index: Integers) -> Runs:
        return Runs(*(values[index] for values in self))  # type: ignore[arg-type]

    def bounds(self) -> Window:
        row, column = int(self.row.min()), int(self.start.min())
        return Window(row, column, int(self.row.max()) + 1 - row, int(self.end.max()) - column)

    def by_tile(self, height: int, width: int) -> Iterator[Runs]:
        """Cut at the edges of tiles that begin at the corner of their bounds."""
        top, left, _, extent = self.bounds()
        run, column = each_between((self.start - left) // width, (self.end - 1 - left) // width + 1)
        cut = self.take(run)
        first = left + column * width
        cut = cut._replace(
            start=np.maximum(cut.start, first), end=np.minimum(cut.end, first + width)
        )
        tile = (cut.row - top) // height * (extent // width + 1) + column
        order = np.argsort(tile, kind="stable")
        return map(cut.take, np.split(order, np.flatnonzero(np.diff(tile[order])) + 1))

    def touched(self, window: Window) -> Mask:
        start, end = self.positions(window)
        size = window.cells + 1
        opened = np.bincount(start, minlength=size) - np.bincount(end, minlength=size)
        return np.cumsum(opened)[:-1].reshape(window[2:]) > 0

    def positions(self, window: Window) -> tuple[Integers, Integers]:
        """Where they start and end among a window's cells, row by row."""
        before = (self.row - window.row) * window.width - window.column
        return before + self.start, before + self.end


def covered(rings: Sequence[tuple[int, Floats]], georef: Window) -> Runs:
    """From closed rings of columns and rows, each with the number of its zone."""
    zone = np.concatenate([np.full(len(ring) - 1, number) for number, ring in rings])
    x0, y0 = np.concatenate([ring[:-1] for _, ring in rings]).T
    x1, y1 = np.concatenate([ring[1:] for _, ring in rings]).T
    edge, row, y0, y1, x0, x1 = _cut(y0, y1, x0, x1, georef.height)
    on_grid = np.flatnonzero((row >= 0) & (row < georef.height) & (y0 != y1))
    zone, row = zone[edge[on_grid]], row[on_grid]
    x0, x1, y0, y1 = (values[on_grid] for values in (x0, x1, y0, y1))
    piece, column, x0, x1, y0, y1 = _cut(x0, x1, y0, y1, georef.width)
    zone, row, height = np.tile(zone[piece], 2), np.tile(row[piece], 2), y0 - y1
    on_the_left = np.clip((x0 + x1) / 2 - column, 0, 1)
    changes = np.concatenate([height * (1 - on_the_left), height * on_the_left])
    column = np.clip(np.concatenate([column, column + 1]), 0, georef.width)

    order = np.lexsort((column, row, zone))
    zone, row, column, cover = zone[order], row[order], column[order], np.cumsum(changes[order])
    # A row's changes add up to nothing, so its last one needs no test of where the row ends.
    kept = np.flatnonzero((column[1:] > column[:-1]) & (cover[:-1] > _ROUNDING))
    return Runs(zone[kept], row[kept], column[kept], column[kept + 1], cover[kept])


def _cut(
    u0: Floats, u1: Floats, v0: Floats, v1: Floats, count: int
) -> tuple[Integers, Integers, Floats, Floats, Floats, Floats]:
    """Lines, cut wherever u is a whole number from 0 to `count`.

    For each piece: its line, its cell (-1 and `count` are beyond the DEM), and its u and v.
    """
    low, high = np.minimum(u0, u1), np.maximum(u0, u1)
    first, last = (np.floor(np.clip(u, -1, count)).astype(np.intp) for u in (low, high))
    line, cell = each_between(first, last + 1)
    limits = np.where(cell < 0, -np.inf, cell), np.where(cell == count, np.inf, cell + 1)
    u0, u1, v0, v1 = u0[line], u1[line], v0[line], v1[line]
    start, end = np.clip(u0, *limits), np.clip(u1, *limits)
    length = np.where(u0 == u1, 1, u1 - u0)
    along = (start - u0) / length, (u1 - end) / length
    return line, cell, start, end, v0 + along[0] * (v1 - v0), v1 - along[1] * (v1 - v0)
