"""Tarboton's direct approach: the hour angles at which the sun crosses the skyline.

In the sun's coordinates its daily path is a line of constant declination. So it rises or sets
wherever two neighbouring points of the skyline lie on opposite sides of that line, at any
latitude and any number of times, and no time step is needed.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Integers, Mask, Real, between
from ...base.kernel import twinned
from .intervals import Intervals
from .skyline import ANGLE_UNITS, LONG_SEGMENT, SINE_UNITS, Skyline

GRAZING = 1e-3  # radians of hour angle: rounding could give a shorter span either sign


@twinned
def above_skyline(skyline: Skyline, sin_declination: Floats, latitude: Floats) -> Intervals:
    """When the sun is above each cell's skyline."""
    path = np.asarray(sin_declination * SINE_UNITS, np.float32)
    level = np.floor(path).astype(np.int16)
    first, last = skyline.stretch_crossing(level.min(), level.max())
    north_of_path = skyline.sin_declination[first : last + 1] > level
    # Going clockwise, the sun rises where the skyline passes from north of its path to south.
    crossed, extra_cells, rises = _segments(north_of_path[:-1] > north_of_path[1:])
    _, _, sets = _segments(north_of_path[:-1] < north_of_path[1:])
    if path.ndim:
        path = np.concatenate([path, path[extra_cells]])
    start, end = (_crossing(skyline, segments, first, path) for segments in (rises, sets))
    start[: crossed.size] *= crossed
    end[: crossed.size] *= crossed
    intervals = Intervals(start, end, extra_cells)

    summer = np.broadcast_to(sin_declination * latitude > 0, crossed.shape)
    length = intervals.total(end - start)
    round_the_clock = length < -GRAZING
    # A path that barely meets the skyline is wholly above it if it lies on the side of the pole.
    unsure = np.flatnonzero(summer & (np.abs(length) <= GRAZING))
    skyline_north = (
        skyline.sin_declination[:, unsure] > np.broadcast_to(level, crossed.shape)[unsure]
    )
    poleward = (skyline_north.mean(axis=0) < 0.5) == (latitude[unsure] > 0)
    # That needs the pole in sight, as it is not from a tropical courtyard: the skyline circles it.
    turned = np.diff(skyline.hour_angle[:, unsure], axis=0).sum(axis=0, dtype=np.int32)
    round_the_clock[unsure] = poleward & (turned != 0)
    return _opened(_with_whole_turn(intervals, np.flatnonzero(round_the_clock)), skyline.open)


def _segments(marked: Mask) -> tuple[Mask, Integers, Integers]:
    """The marks of a (segments, cells) array, in the layout of `Intervals`.

    That is which cells have any, the cells of the further ones, and the flat indices of all.
    """
    segments, count = marked.shape
    numbers = np.arange(1, segments + 1, dtype=np.min_scalar_type(segments))
    last = (marked.view(np.uint8) * numbers[:, None]).max(axis=0)
    index = (np.maximum(last, 1) - 1).astype(np.intp) * count + np.arange(count)
    marked = marked.ravel()
    marked[index] = False
    further = np.flatnonzero(marked)
    cells = further - further // count * count
    order = np.argsort(cells, kind="stable")  # so that the rises and the sets pair up
    return last > 0, cells[order], np.concatenate([index, further[order]])


def _crossing(skyline: Skyline, segments: Integers, first: int, path: Floats) -> Floats:
    """The hour angle at which each segment, counted from the point `first`, meets the path."""

    def ends(values: Integers) -> tuple[Integers, Integers]:
        return values[first:].ravel().take(segments), values[first + 1 :].ravel().take(segments)

    (sine, next_sine), (angle, next_angle) = ends(skyline.sin_declination), ends(skyline.hour_angle)
    sine = sine.astype(np.float32)
    along = (path - sine) / (next_sine - sine + np.float32(1e-6))
    omega = (angle + along * (next_angle - angle)) * np.float32(1 / ANGLE_UNITS)
    if skyline.upright:
        long = np.flatnonzero(np.abs((next_angle - angle).astype(np.float32)) > LONG_SEGMENT)
        sines = sine[long] / SINE_UNITS, next_sine[long].astype(np.float32) / SINE_UNITS
        angles = (values[long] * np.float32(1 / ANGLE_UNITS) for values in (angle, next_angle))
        level = (path[long] if path.ndim else path) / np.float32(SINE_UNITS)
        start, end = map(_unit_vector, sines, angles)
        omega[long] = _on_great_circle(start, end, level)
    return omega - np.float32(2 * np.pi) * np.rint(omega * np.float32(0.5 / np.pi))


def _unit_vector(sin_declination: Floats, omega: Floats) -> Floats:
    cos_declination = np.sqrt(np.maximum(1 - sin_declination * sin_declination, 0))
    return np.stack(
        [cos_declination * np.cos(omega), cos_declination * np.sin(omega), sin_declination]
    )


def _on_great_circle(start: Floats, end: Floats, sin_declination: Real) -> Floats:
    """The hour angle at which a straight edge in the sky, such as a wall's, has a declination."""
    chord = end - start
    square = (chord * chord).sum(axis=0)
    along = np.full_like(square, 0.5)
    for _ in range(3):  # the chord runs inside the sphere, by an amount that hardly varies
        radius = np.sqrt(np.maximum(1 - along * (1 - along) * square, 0))
        along = between((sin_declination * radius - start[2]) / (chord[2] + np.float32(1e-9)), 0, 1)
    return np.arctan2(start[1] + along * chord[1], start[0] + along * chord[0])


def _with_whole_turn(intervals: Intervals, cells: Integers) -> Intervals:
    """For cells lit at midnight, whose crossings alone add up to minus their time in shadow."""
    if not cells.size:
        return intervals
    half_turn = np.full(cells.size, np.pi, np.float32)
    return Intervals(
        np.concatenate([intervals.start, -half_turn]),
        np.concatenate([intervals.end, half_turn]),
        np.concatenate([intervals.extra_cells, cells]),
    )


def _opened(intervals: Intervals, is_open: Mask) -> Intervals:
    """Leave cells that no terrain shades to their own plane, which is exact."""
    cells = np.flatnonzero(is_open)
    intervals.start[cells], intervals.end[cells] = -np.pi, np.pi
    further = intervals.cell_count + np.flatnonzero(is_open[intervals.extra_cells])
    intervals.end[further] = intervals.start[further]
    return intervals
