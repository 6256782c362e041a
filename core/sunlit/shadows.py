"""Tarboton's direct approach: the hour angles at which the sun crosses the skyline.

In the sun's coordinates its daily path is a line of constant declination. So it rises or sets
wherever two neighbouring points of the skyline lie on opposite sides of that line, at any
latitude and any number of times, and no time step is needed.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..terrain.skyline import ANGLE_UNITS, SINE_UNITS, Skyline
from .intervals import Intervals

_GRAZING = 1e-3  # radians of hour angle: rounding could give a shorter span either sign


def above_skyline(skyline: Skyline, sin_declination: Array, latitude: Array) -> Intervals:
    """When the sun is above each cell's skyline."""
    count, points = skyline.sin_declination.shape
    path = np.asarray(sin_declination * SINE_UNITS, np.float32)
    north_of_path = skyline.sin_declination > np.floor(path).astype(np.int16)[..., None]
    sides = north_of_path.ravel()
    crossed = sides[:-1] != sides[1:]
    crossed[points - 1 :: points] = False  # from one cell's last point to the next cell's first
    segment = np.flatnonzero(crossed)
    cells = segment[::2] // points  # a closed skyline is crossed an even number of times
    omega = _crossing(skyline, segment, np.repeat(path[cells], 2) if path.ndim else path)

    # Going clockwise, the sun rises where the skyline passes from north of its path to south.
    start, end = omega[::2], omega[1::2]
    swap = np.flatnonzero(~sides[segment[::2]])
    start[swap], end[swap] = end[swap], start[swap]
    intervals = _by_cell(cells, start, end, count)

    length = intervals.total(intervals.end - intervals.start)
    round_the_clock = length < -_GRAZING
    unsure = np.flatnonzero(np.abs(length) <= _GRAZING)
    sun_north_of_skyline = north_of_path[unsure].sum(axis=1) < points / 2
    round_the_clock[unsure] = sun_north_of_skyline == (latitude[unsure] > 0)
    # Uncrossed on the winter side, the path is below the horizon, and Eq. 8 leaves nothing of it.
    round_the_clock[unsure] &= np.broadcast_to(path, count)[unsure] * latitude[unsure] > 0
    return _opened(_with_whole_turn(intervals, np.flatnonzero(round_the_clock)), skyline.open)


def _crossing(skyline: Skyline, segment: Array, path: Array) -> Array:
    """The hour angle at which each segment meets the path."""
    sines, angles = skyline.sin_declination.ravel(), skyline.hour_angle.ravel()
    sine, angle = sines.take(segment).astype(np.float32), angles.take(segment)
    along = (path - sine) / (sines[1:].take(segment) - sine)
    omega = (angle + along * (angles[1:].take(segment) - angle)) * np.float32(1 / ANGLE_UNITS)
    return omega - np.float32(2 * np.pi) * np.rint(omega * np.float32(0.5 / np.pi))


def _by_cell(cells: Array, start: Array, end: Array, count: int) -> Intervals:
    """From intervals listed cell by cell, where some cells have none."""
    further = np.flatnonzero(cells[1:] == cells[:-1]) + 1
    slot = cells.copy()
    slot[further] = count + np.arange(further.size)
    starts, ends = np.zeros((2, count + further.size), np.float32)
    starts[slot], ends[slot] = start, end
    return Intervals(starts, ends, cells[further])


def _with_whole_turn(intervals: Intervals, cells: Array) -> Intervals:
    """For cells lit at midnight, whose crossings alone add up to minus their time in shadow."""
    if not cells.size:
        return intervals
    half_turn = np.full(cells.size, np.pi, np.float32)
    return Intervals(
        np.concatenate([intervals.start, -half_turn]),
        np.concatenate([intervals.end, half_turn]),
        np.concatenate([intervals.extra_cells, cells]),
    )


def _opened(intervals: Intervals, is_open: Array) -> Intervals:
    """Leave cells that no terrain shades to their own plane, which is exact."""
    cells = np.flatnonzero(is_open)
    intervals.start[cells], intervals.end[cells] = -np.pi, np.pi
    further = intervals.cell_count + np.flatnonzero(is_open[intervals.extra_cells])
    intervals.end[further] = intervals.start[further]
    return intervals
