"""How much of a receiver's view each piece of ground fills.

In each of sixteen directions, ground is in view where it rises above all that is nearer. The DEM
itself shows the first four cells. Each coarser level shows the next stretch, twice as long, to
its own nodes, and passes the mean of what they see down to the finer ones.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...sun.shadows.skyline import sky_above
from ...terrain.dem.georeference import Steps
from ...terrain.horizons.pyramid import spread
from ...terrain.horizons.tile import GROUND_REACH, TerrainTile

#: Rows and columns of one step, round the compass.
_SIDE = [(-1.0, -1.0), (-1.0, -0.5), (-1.0, 0.0), (-1.0, 0.5)]
_RING = _SIDE + [(column, -row) for row, column in _SIDE]
_DIRECTIONS = _RING + [(-row, -column) for row, column in _RING]
_NEAR_STEPS = 4
_STEEPEST = 1e3  # a tangent
_BEHIND = 0.03  # the weight of ground behind a coarse node's plane, which a receiver may yet face
_UNSEEN = 1e-7  # gives a coarse node that sees nothing of its stretch a mean all the same
_VALUES_AT_ONCE = 60_000  # small levels take several directions together, to save calls

Offset = tuple[int, int]
Direction = tuple[float, float]


class _Sight(NamedTuple):
    """Weights of the nodes along a direction, and of the mean that the next level sees."""

    near: dict[Offset, Floats]
    far: Floats


class _Observers(NamedTuple):
    """The nodes of a level, looking in some directions: arrays are (directions, rows, columns)."""

    heights: Floats  #: of the level's window, which reaches beyond them
    directions: Sequence[Direction]
    length: Floats  #: a step's metres
    outward: Floats  #: the normal's component along it
    up: Floats
    own_plane: Floats  #: its tangent

    @classmethod
    def on(cls, level: TerrainTile, normal: Sequence[Floats]) -> Iterator[tuple[slice, _Observers]]:
        """Round the compass, a few directions at a time."""
        heights = level.heights.ground[level.window.within(level.heights.window)]
        steps, at_once = _steps_on(level), max(_VALUES_AT_ONCE // normal[0].size, 1)
        steepness = -1 / np.maximum(normal[2], 1 / _STEEPEST)
        for first in range(0, len(_DIRECTIONS), at_once):
            some = slice(first, first + at_once)
            rows, columns = np.array(_DIRECTIONS[some], np.float32).T[..., None, None]
            east, north = steps.ground(columns, rows)
            length = np.sqrt(east * east + north * north)
            outward = (normal[0] * east + normal[1] * north) / length
            yield (
                some,
                cls(heights, _DIRECTIONS[some], length, outward, normal[2], outward * steepness),
            )

    def rise(self, step: int) -> Floats:
        """Metres above each observer."""
        rises = np.empty_like(self.length)
        for rise, (rows, columns) in zip(rises, self.directions):
            one, other = (
                _moved(self.heights, whole(rows * step), whole(columns * step))
                for whole in (math.floor, math.ceil)
            )
            np.add(one, other, out=rise)
        rises *= 0.5
        rises -= _moved(self.heights, 0, 0)
        return rises


class ViewFactors:
    """Averages any quantity over the ground that the cells of a window see."""

    def __init__(
        self,
        levels: Sequence[TerrainTile],
        normal: Sequence[Floats],
        check_cancel: Callable[[], None],
    ) -> None:
        """`normal` is the receivers' east, north and up on the window."""
        self._windows = [level.window.grown(-GROUND_REACH) for level in levels]
        self._near: dict[Offset, Floats] = defaultdict(lambda: np.zeros_like(normal[0]))
        self._far: list[Floats] = []
        self._coarse: dict[int, list[_Sight]] = defaultdict(list)  # from the coarsest level
        self._open = np.zeros_like(normal[0])
        horizons: Floats = np.full((len(_DIRECTIONS), *self._windows[-1][2:]), np.nan, np.float32)
        for number in range(len(levels) - 1, 0, -1):
            first = (_NEAR_STEPS if number == 1 else GROUND_REACH) // 2 + 1
            for some, observers in _Observers.on(levels[number], _normal_on(levels[number])):
                check_cancel()
                sights, horizons[some] = _coarse_sights(observers, first, horizons[some])
                self._coarse[number] += sights
            if number > 1:
                horizons = self._to_finer(horizons, number)
        widths = _widths(levels[0].centre)[:, None, None]
        for some, observers in _Observers.on(levels[0], normal):
            check_cancel()
            self._add(observers, widths[some], self._to_finer(horizons[some], 1))

    def total(self, on_levels: Sequence[Floats], beyond_the_dem: Floats | float) -> Floats:
        """The sum of a quantity times its view factor. It is given on each level's window."""
        means: Floats = np.zeros((len(_DIRECTIONS), *self._windows[-1][2:]), np.float32)
        for number, sights in self._coarse.items():
            for mean, sight in zip(means, sights):
                mean *= sight.far
                _add_weighted(mean, on_levels[number], sight.near)
            if number > 1:
                means = self._to_finer(means, number)
        total = self._open * beyond_the_dem
        _add_weighted(total, on_levels[0], self._near)
        for mean, weight in zip(means, self._far):
            total += weight * self._to_finer(mean, 1)
        return total

    def _to_finer(self, values: Floats, level: int) -> Floats:
        return spread(values, self._windows[level], self._windows[level - 1])

    def _add(self, observers: _Observers, widths: Floats, beyond: Floats) -> None:
        # Together they hold the share of the compass, which saves multiplying each step by it.
        outward, up = -widths * observers.outward, -widths * observers.up

        def view_below(tangent: Floats) -> Floats:
            return sky_above(tangent, outward, up)

        own_plane, stretch = observers.own_plane, range(1, _NEAR_STEPS + 1)
        near, far, horizon = _weights(observers, own_plane, view_below, stretch, beyond)
        # Between the last terrain and the horizontal lies open, flat ground, as in Eq. 36.
        horizon = np.fmax(horizon, own_plane)
        open_ground = view_below(np.maximum(horizon, 0)) - view_below(horizon)
        for number, sight in enumerate(_by_direction(observers, near, far)):
            for offset, weight in sight.near.items():
                self._near[offset] += weight
            self._far.append(sight.far)
            self._open += open_ground[number]


def _coarse_sights(
    observers: _Observers, first: int, beyond: Floats
) -> tuple[list[_Sight], Floats]:
    """Weights that add up to 1, and the horizons.

    A node's plane stands in for those of the receivers near it.
    """

    def view_below(tangent: Floats) -> Floats:
        in_front = sky_above(
            np.maximum(tangent, observers.own_plane), observers.outward, observers.up
        )
        return _BEHIND * np.arctan(tangent) - in_front

    lowest, stretch = np.full_like(beyond, -_STEEPEST), range(first, GROUND_REACH + 1)
    near, far, horizon = _weights(observers, lowest, view_below, stretch, beyond)
    near[GROUND_REACH] += _UNSEEN
    total = sum(near.values(), far)
    near = {step: weight / total for step, weight in near.items()}
    return _by_direction(observers, near, far / total), horizon


def _weights(
    observers: _Observers,
    lowest: Floats,
    view_below: Callable[[Floats], Floats],
    stretch: range,
    beyond: Floats,
) -> tuple[dict[int, Floats], Floats, Floats]:
    """Those of the steps and of what lies `beyond`, and the horizon.

    Ground before the `stretch` of steps belongs to a finer level, and only hides.
    """
    length, zero = observers.length, np.zeros_like(lowest)
    near, hidden, horizon, before = {stretch.start - 1: zero}, lowest, beyond, zero
    for step in range(1, stretch.start):
        before = observers.rise(step)
        hidden = np.fmax(hidden, before / (step * length))
    below, angle_below = view_below(hidden), np.arctan(hidden)
    for step in stretch:
        rise = observers.rise(step)
        tangent = rise / (step * length)
        hidden, horizon = np.fmax(hidden, tangent), np.fmax(horizon, tangent)
        seen, angle = view_below(hidden), np.arctan(hidden)
        if step == 1:
            along = np.fmax(1 / (2 + np.abs(hidden)), zero)
        else:
            # The middle of this piece of the view meets the ground between two nodes.
            middle = np.tan((angle_below + angle) * 0.5) * length
            with np.errstate(all="ignore"):  # where the piece is empty
                along = (middle * (step - 1) - before) / (rise - before - middle)
            along = np.fmax(np.fmin(along, 1), zero)
        weight = np.fmax(seen - below, zero)
        near[step] = weight * along
        near[step - 1] = near[step - 1] + (weight - near[step])
        below, angle_below, before = seen, angle, rise
    return near, np.fmax(view_below(np.fmax(hidden, beyond)) - below, zero), horizon


def _by_direction(observers: _Observers, near: dict[int, Floats], far: Floats) -> list[_Sight]:
    return [
        _Sight({_node(direction, step): near[step][number] for step in near}, far[number])
        for number, direction in enumerate(observers.directions)
    ]


def _node(direction: Direction, step: int) -> Offset:
    """The nearest; of two, one that keeps opposite directions opposite."""
    return int(direction[0] * step), int(direction[1] * step)


def _moved(values: Floats, rows: int, columns: int) -> Floats:
    """What lies at an offset from each observer."""
    top, left, (height, width) = GROUND_REACH + rows, GROUND_REACH + columns, values.shape
    return values[top : top + height - 2 * GROUND_REACH, left : left + width - 2 * GROUND_REACH]


def _add_weighted(total: Floats, values: Floats, weights: dict[Offset, Floats]) -> None:
    for offset, weight in weights.items():
        total += weight * _moved(values, *offset)


def _steps_on(level: TerrainTile) -> Steps:
    """Those of the observers."""
    shape = level.window[2:]
    return Steps(*(_moved(step.reshape(shape), 0, 0) for step in level.patch.place().steps))


def _normal_on(level: TerrainTile) -> list[Floats]:
    """That of the observers. A void counts as flat."""
    ground = level.receivers
    parts = (ground.east, 0), (ground.north, 0), (ground.up, 1)
    return [_moved(np.nan_to_num(level.on_window(part), nan=flat), 0, 0) for part, flat in parts]


def _widths(centre: Steps) -> Floats:
    """The share of the compass that each direction stands for."""
    rows, columns = np.transpose(_DIRECTIONS)
    east, north = centre.ground(columns, rows)
    pointing = north + 1j * east
    gaps = np.abs(np.angle(np.roll(pointing, -1) / pointing))
    return ((gaps + np.roll(gaps, 1)) / (4 * np.pi)).astype(np.float32)
