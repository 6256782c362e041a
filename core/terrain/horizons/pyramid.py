"""Ever coarser copies of the terrain, so that distant mountains cost little to look at.

Level n has a node on every 2ⁿ-th cell of the DEM, counted from its first cell, so no level depends
on how the map is tiled. Every level of a plane is exactly that plane.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ...base.arrays import Floats, where_true
from ...base.kernel import twinned
from ...files.gdal_tools import Window

#: How far, in cells of the finer level, halving looks beyond a node.
STENCIL = 2
#: Cells from which the first coarser level is typically seen.
SEEN_FROM = 16


@dataclass(frozen=True)
class Level:
    """Heights at the nodes of a window, NaN where there is no terrain."""

    window: Window
    ground: Floats  #: where an observer stands
    crest: Floats  #: what blocks the view: ridges and thin walls keep their full height

    def halved(self, first: bool = False) -> Level:
        """The `first` halving, of the DEM's own cells, looks `SEEN_FROM` cells beyond a node."""
        top, left = self.window.row % 2, self.window.column % 2
        crest = _with_rising_edges(self.crest[top:, left:], first)
        ground, crest = halve(self.ground[top:, left:], crest)
        origin = (self.window.row + top) // 2, (self.window.column + left) // 2
        return Level(Window(*origin, *ground.shape), ground, crest)

    def cut(self, window: Window) -> Level:
        """A copy on another window."""
        shared = window.intersection(self.window)
        ground, crest = np.full((2, window.height, window.width), np.nan, np.float32)
        if shared.cells:
            ground[shared.within(window)] = self.ground[shared.within(self.window)]
            crest[shared.within(window)] = self.crest[shared.within(self.window)]
        return Level(window, ground, crest)


def parent_window(window: Window) -> Window:
    """The nodes of the next level that surround a window."""
    row, column = window.row // 2, window.column // 2
    bottom, right = (window.row + window.height) // 2, (window.column + window.width) // 2
    return Window(row, column, bottom - row + 1, right - column + 1)


def spread(values: Floats, coarse: Window, fine: Window) -> Floats:
    """Bilinear interpolation along the last two axes, from one level to the next finer."""
    wide = np.empty((*values.shape[:-1], 2 * coarse.width - 1), np.float32)
    wide[..., ::2] = values
    wide[..., 1::2] = (values[..., :-1] + values[..., 1:]) * 0.5
    wide = wide[..., fine.column % 2 :][..., : fine.width]
    finer = np.empty((*values.shape[:-2], 2 * coarse.height - 1, fine.width), np.float32)
    finer[..., ::2, :] = wide
    np.multiply(wide[..., :-1, :] + wide[..., 1:, :], 0.5, out=finer[..., 1::2, :])
    return finer[..., fine.row % 2 :, :][..., : fine.height, :]


def _with_rising_edges(crest: Floats, first: bool) -> Floats:
    """Where terrain rises to a void and its last row will be dropped, the void takes its height.

    That is one row further off. Seen from close by, it is lifted to stay on the line of sight.
    """
    void = np.isnan(crest)
    if not void.any():
        return crest
    topped, back = crest.copy(), SEEN_FROM if first else STENCIL
    for axis, side in product((0, 1), (1, -1)):
        old, new, gaps = (np.swapaxes(values, 0, axis) for values in (crest, topped, void))
        start = back if side > 0 else 0
        nodes = slice(start, max(len(old) - back + start, 0), 2)
        dropped = gaps[max(start - side, 0) :: 2][: len(gaps[nodes])]
        number, column = where_true(gaps[nodes] & ~dropped)
        row = start + 2 * number
        last, before, far = (old[row - side * n, column] for n in (1, 2, back))
        lift = np.clip((last - far) / (back - 1), 0, last - before) * first
        at = np.flatnonzero(last > before)
        new[row[at], column[at]] = np.fmax(new[row[at], column[at]], (last + lift)[at])
    return topped


@twinned
def halve(ground: Floats, crest: Floats) -> tuple[Floats, Floats]:
    """Every other row and column, from the first."""
    return _halve_ground(_halve_ground(ground).T).T, _halve_crest(_halve_crest(crest).T).T


def _neighbours(heights: Floats) -> list[Floats]:
    """For each even row, the five rows from two before it to two after it."""
    count = len(heights) // 2 + 1
    padded = np.full((2 * count + 2 * STENCIL, heights.shape[1]), np.nan, np.float32)
    padded[STENCIL : STENCIL + len(heights)] = heights
    return [padded[start : start + 2 * count : 2] for start in range(2 * STENCIL + 1)]


def _halve_ground(heights: Floats) -> Floats:
    """Every other row. A void node beside terrain continues its slope, to serve as its observer."""
    before2, before, node, after, after2 = _neighbours(heights)
    ground = node.copy()
    rim = where_true(np.isnan(node) & ~(np.isnan(before) & np.isnan(after)))
    before, after = before[rim], after[rim]
    filled = after
    for better in (before, 2 * after - after2[rim], 2 * before - before2[rim]):
        filled = np.where(np.isnan(better), filled, better)
    ground[rim] = filled
    return ground


def _halve_crest(heights: Floats) -> Floats:
    """Every other row. A peak on a dropped row passes its height to its higher neighbour."""
    before2, before, node, after, after2 = _neighbours(heights)
    crest = node
    for dropped, beyond, behind in ((before, before2, after), (after, after2, before)):
        crest = np.fmax(crest, np.where(node >= beyond, dropped, node))
        # Beside a void there is no far side to compare with: only what tops the slope is a peak.
        rim = where_true(np.isnan(beyond) & (dropped > node))
        excess = dropped[rim] - np.maximum(node[rim] - behind[rim], 0)
        crest[rim] = np.fmax(crest[rim], excess)
    return crest
