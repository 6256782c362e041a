"""Masts, chimneys and towers: things so thin that they would fall between two rays.

They are taken out of the surface and kept in a list. Each receiver then sees each of them at its
true bearing and width.
"""

from __future__ import annotations

import copy
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, as_list, where_true
from ...files.gdal_tools import Window
from ..dem.georeference import Steps

#: A ring of this radius in cells must be clear around a mast, and around a tower.
_MAST, _TOWER = 2, 5
#: How many cells away a height can decide whether a cell belongs to a pole.
POLE_REACH = (3 * _MAST - 2) + (3 * _TOWER - 2)
_LOWEST = 2.0  # metres above all that is around
_SLENDER = {_MAST: 1.5, _TOWER: 2.0}  # the least height, in widths
_SOLID = 0.5  # the share of its bounding box that a tower fills, unlike two masts
_OUTWARD = np.array([(np.cos(turn), np.sin(turn)) for turn in np.radians(np.arange(22.5, 360, 45))])
#: In heights of a pole: its shadow is followed until the sun is 3° high.
_LONGEST_SHADOW = 19
_CROWD, _SQUARE = 32, 64  # poles, which are counted in squares of so many cells
#: How many cells away another pole can shorten a shadow.
CROWD_REACH = 2 * _SQUARE


class Pole(NamedTuple):
    """An upright prism, up to nine cells wide."""

    cells: Window
    outline: tuple[tuple[float, float], ...]  #: rows and columns from the middle of `cells`
    top: float
    rise: float  #: metres above its surroundings
    base: float  #: their height
    body: Integers  #: the rows and columns of its own cells: (2, cells)
    reach: float = 0.0  #: cells, up to which its shadow is followed


class PoleField:
    """All the poles around an area."""

    def __init__(self, poles: Sequence[Pole], cell: float) -> None:
        poles = sorted(poles, key=lambda pole: pole[:3])
        self._places: Floats = np.array([pole.cells[:2] for pole in poles], int).reshape(-1, 2)
        longest = _LONGEST_SHADOW / cell * np.array([pole.rise for pole in poles])
        self._reach = np.minimum(longest, _reach_in_a_crowd(poles))
        self._poles = [p._replace(reach=r) for p, r in zip(poles, as_list(self._reach))]

    def near(self, shaded: Window, standing: Window) -> tuple[Pole, ...]:
        """Those that can shade one window, or that stand in another."""
        return tuple(self._poles[number] for number in self._near(shaded, standing))

    def excerpt(self, shaded: Window, standing: Window) -> PoleField:
        """Only those that are `near`."""
        part, numbers = copy.copy(self), self._near(shaded, standing)
        part._places, part._reach = self._places[numbers], self._reach[numbers]
        part._poles = [self._poles[number] for number in numbers]
        return part

    def _near(self, shaded: Window, standing: Window) -> Integers:
        def cells_from(window: Window) -> Integers:
            before, after = window[:2] - self._places, self._places - np.add(window[:2], window[2:])
            return np.maximum(before, after).max(axis=1) - 2 * _TOWER

        found = (cells_from(shaded) < self._reach) | (cells_from(standing) < 0)
        return np.flatnonzero(found)


def _reach_in_a_crowd(poles: Sequence[Pole]) -> Floats:
    """Cells within which each has `_CROWD` of its own size or more, so that the work is bounded."""
    squares = [
        (pole.cells.row // _SQUARE, pole.cells.column // _SQUARE, math.frexp(pole.rise)[1])
        for pole in poles
    ]
    counts, around = Counter(squares), list(product((-1, 0, 1), (-1, 0, 1), range(3)))
    near = {
        (row, column, size): sum(counts[row + r, column + c, size + s] for r, c, s in around)
        for row, column, size in list(counts)
    }
    others = np.array([near[square] - 1 for square in squares]) + 1e-9
    return 3 * _SQUARE * np.sqrt(_CROWD / (np.pi * others))


class Sighting(NamedTuple):
    """Poles as receivers see them. Azimuths are true, in radians."""

    receiver: Integers
    azimuth: Floats
    half_width: Floats
    tangent: Floats  #: of the top's elevation

    def take(self, index: Integers) -> Sighting:
        return Sighting(*(values[index] for values in self))  # type: ignore[arg-type]


def without_poles(heights: Floats, window: Window, cell: float) -> tuple[list[Pole], Floats]:
    """The poles, and the heights with each of them cut down to its surroundings."""
    masts, heights = _within_rings(heights, window, cell, _MAST)
    towers, heights = _within_rings(heights, window, cell, _TOWER)
    return masts + towers, heights


def cut_down(heights: Floats, window: Window, poles: Sequence[Pole]) -> Floats:
    """The heights on a window without some poles that were found earlier."""
    lowered = heights.copy()
    for pole in poles:
        row, column = pole.body - np.array(window[:2])[:, None]
        inside = (row >= 0) & (row < window.height) & (column >= 0) & (column < window.width)
        np.minimum.at(lowered, (row[inside], column[inside]), pole.base)
    return lowered


def _within_rings(
    heights: Floats, window: Window, cell: float, radius: int
) -> tuple[list[Pole], Floats]:
    """Slender things that stand clear of a ring around them, and the heights without them."""
    ring = _highest_in_ring(heights, radius)
    clear = heights - ring > max(_LOWEST, _SLENDER[radius] * cell * (radius - 1))
    lowered, poles = heights.copy(), []
    for row, column in zip(*(index.tolist() for index in where_true(clear))):
        square = Window(row, column, 1, 1).grown(radius - 1)
        at = square.within(Window(0, 0, *heights.shape))
        if np.argmax(np.where(clear[at], heights[at], -np.inf)) != square.cells // 2:
            continue  # another cell stands for this pole
        base = ring[row, column]
        rise = float(heights[row, column] - base)
        body = heights[at] > base + rise / 2
        cells = np.argwhere(body) + np.add(square[:2], window[:2])
        box = Window(*as_list(cells.min(axis=0)), *as_list(np.ptp(cells, axis=0) + 1))
        if rise > _SLENDER[radius] * min(box[2:]) * cell and len(cells) >= _SOLID * box.cells:
            top = float(heights[at][body].mean())
            poles.append(Pole(box, _outline(cells), top, rise, float(base), cells.T))
            lowered[at][body] = base
    return poles, lowered


def _highest_in_ring(heights: Floats, radius: int) -> Floats:
    """Of the cells on a square around each. NaN beside a void."""
    padded, sides = np.pad(heights, radius, constant_values=np.nan), []
    for values in (padded, padded.T):
        length = values.shape[1] - 2 * radius
        runs = reduce(np.maximum, (values[:, n : n + length] for n in range(2 * radius + 1)))
        sides.append(np.maximum(runs[: -2 * radius], runs[2 * radius :]))
    return np.maximum(sides[0], sides[1].T)


def _outline(cells: Integers) -> tuple[tuple[float, float], ...]:
    """The outermost corners of some cells, from the middle of their bounding box."""
    offsets = cells - (cells.min(axis=0) + cells.max(axis=0)) / 2
    corners = offsets[np.argmax(offsets @ _OUTWARD.T, axis=0)] + np.sign(_OUTWARD) / 2
    return tuple(sorted({(row, column) for row, column in as_list(corners)}))


def sightings(
    poles: Sequence[Pole], window: Window, eyes: Floats, steps: Steps, cell: float, limit: float
) -> Iterator[Sighting]:
    """Each pole from the cells of a window, numbered row by row, up to `limit` metres away.

    `eyes` and `steps` are on the window.
    """
    for pole in poles:
        near = pole.cells.grown(math.ceil(min(pole.reach, limit / cell))).intersection(window)
        if not near.cells:
            continue
        first_row, first_column, height, width = pole.cells
        down = np.float32(first_row + (height - 1) / 2 - near.row) - _count(near.height)[:, None]
        right = np.float32(first_column + (width - 1) / 2 - near.column) - _count(near.width)
        above = pole.top - eyes[near.within(window)]
        cells_away = np.sqrt(down * down + right * right)
        outside = (np.abs(down) > height / 2) | (np.abs(right) > width / 2)
        outside |= above > pole.rise / 2 + 0.01  # the ground in the corners of a round tower's box
        high_enough = above * _LONGEST_SHADOW > cells_away * cell
        row, column = where_true(
            outside & high_enough & (cells_away < min(pole.reach, limit / cell))
        )
        receiver = (
            (row + near.row - window.row) * window.width + column + near.column - window.column
        )
        local = Steps(*(step.take(receiver) for step in steps))
        east, north = local.ground(right[column], down[row, 0])
        turns = []
        for rows, columns in pole.outline:
            corner_east, corner_north = local.ground(right[column] + columns, down[row, 0] + rows)
            sine = corner_east * north - corner_north * east
            turns.append(sine / np.maximum(corner_east * east + corner_north * north, 1e-6))
        left, right_edge = np.arctan(np.min(turns, axis=0)), np.arctan(np.max(turns, axis=0))
        to_middle = np.sqrt(east * east + north * north)
        to_face = np.maximum(to_middle - 0.4 * min(height, width) * cell, cell / 2)
        azimuth = np.arctan2(east, north) + (left + right_edge) / 2
        yield Sighting(receiver, azimuth, (right_edge - left) / 2, above[row, column] / to_face)


def _count(size: int) -> Floats:
    return np.arange(size, dtype=np.float32)
