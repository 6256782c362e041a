"""The twin of `sun/shadows/crossings.py`, for a single declination."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..sun.shadows.crossings import GRAZING
from ..sun.shadows.intervals import Intervals
from ..sun.shadows.skyline import ANGLE_UNITS, LONG_SEGMENT, SINE_UNITS, Skyline
from .loops import (
    HALF,
    ONE,
    ZERO,
    Bool1,
    Float,
    Float1,
    Int1,
    OutFloat1,
    OutInt1,
    OutShort1,
    Short2,
    at,
    f32,
    floats,
    inlined,
    loop,
)
from .maths import PI, arctan2, at_least, between, sin_cos, wrapped

_CHUNK = 1024  # cells whose skylines stay in the cache


def above_skyline(skyline: Skyline, sin_declination: Floats, latitude: Floats) -> Intervals:
    if np.ndim(sin_declination):
        return NotImplemented
    path = f32(sin_declination * SINE_UNITS)
    level = int(np.floor(path))
    first, last = skyline.stretch_crossing(level, level)
    given = skyline.sin_declination, skyline.hour_angle, skyline.open, floats(latitude)
    count, room = latitude.size, latitude.size + _CHUNK * (last - first)
    work = np.empty((3, _CHUNK * ((last - first) // 2 + 2)), np.int16)
    while True:
        start, end = np.empty((2, count + room), np.float32)
        cells = np.empty(room, np.intp)
        extra = _crossings(*given, path, first, last, skyline.upright, start, end, cells, *work)
        if extra >= 0:
            return Intervals(start[: count + extra], end[: count + extra], cells[:extra])
        room *= 2


@loop
def _crossings(
    sines: Short2,
    angles: Short2,
    is_open: Bool1,
    latitude: Float1,
    path: Float,
    first: int,
    last: int,
    upright: bool,
    start: OutFloat1,
    end: OutFloat1,
    extra_cells: OutInt1,
    rises: OutShort1,
    sets: OutShort1,
    times: OutShort1,
) -> int:
    """How many further intervals there are, or -1 if there is too little room for them."""
    count, level, extra = is_open.size, np.int16(np.floor(path)), 0
    most = rises.size
    owners, ends = np.empty(most, np.intp), np.empty((4, most), np.int16)
    rise, set_, length = np.empty(most, f32), np.empty(most, f32), np.empty(_CHUNK, f32)
    for base in range(0, count, _CHUNK):
        size = min(_CHUNK, count - base)
        if extra + most - _CHUNK > extra_cells.size:
            return -1
        # The last segments on which each cell's sun rises and sets, and how often it rises.
        for i in range(size):
            rises[i], sets[i], times[i], owners[i] = 0, 0, 0, base + i
        for segment in range(first, last, 3):
            a, b = at(segment), at(segment + 1)
            c, d = at(min(segment + 2, last)), at(min(segment + 3, last))
            for i in range(size):
                cell, known = at(base + i), (rises[i], sets[i], times[i])
                known = _passed(known, a, sines[a, cell] > level, sines[b, cell] > level)
                known = _passed(known, b, sines[b, cell] > level, sines[c, cell] > level)
                known = _passed(known, c, sines[c, cell] > level, sines[d, cell] > level)
                rises[i], sets[i], times[i] = known
        found = size
        for i in range(size):
            if times[i] > 1 and not is_open[at(base + i)]:
                found = _earlier(
                    sines, base + i, level, first, times[i] - 1, rises, sets, owners, found
                )

        _hour_angles(sines, angles, rises, owners, found, path, upright, ends, rise)
        _hour_angles(sines, angles, sets, owners, found, path, upright, ends, set_)
        for i in range(size):
            cell = at(base + i)
            rises_at, sets_at = (rise[i], set_[i]) if times[i] else (ZERO, ZERO)
            start[cell], end[cell] = (-PI, PI) if is_open[cell] else (rises_at, sets_at)
            length[i] = end[cell] - start[cell]
        for i in range(size, found):
            start[at(count + extra)], end[at(count + extra)] = rise[i], set_[i]
            extra_cells[at(extra)] = owners[i]
            length[at(owners[i] - base)] += set_[i] - rise[i]
            extra += 1
        for i in range(size):
            if length[i] <= f32(GRAZING) and (
                length[i] < f32(-GRAZING)
                or (
                    path * latitude[base + i] > 0
                    and _circles(sines, angles, base + i, level, path > 0)
                )
            ):
                start[count + extra], end[count + extra], extra_cells[extra] = -PI, PI, base + i
                extra += 1
    return extra


@inlined
def _passed(known: Any, segment: int, north: Any, next_north: Any) -> Any:
    """The last rise, the last set and the count of rises, after one more segment."""
    rising, setting = np.int16(north & ~next_north), np.int16(next_north & ~north)
    return (
        max(known[0], np.int16(np.int16(segment) * rising)),
        max(known[1], np.int16(np.int16(segment) * setting)),
        np.int16(known[2] + rising),
    )


@inlined
def _earlier(
    sines: Short2,
    cell: int,
    level: Any,
    first: int,
    count: int,
    rises: Any,
    sets: Any,
    owners: Any,
    found: int,
) -> int:
    """List the first `count` rises and sets of a cell after those that are `found`."""
    rising = setting = found
    segment, stop = first, found + count
    north = sines[at(segment), at(cell)] > level
    while rising + setting < 2 * stop and segment < len(sines) - 1:
        next_north = sines[at(segment + 1), at(cell)] > level
        rises[at(rising)], sets[at(setting)] = segment, segment
        rising += north > next_north
        setting += north < next_north
        north, segment = next_north, segment + 1
    for place in range(found, stop):
        owners[at(place)] = cell
    return stop


@inlined
def _hour_angles(
    sines: Short2,
    angles: Short2,
    segments: Any,
    owners: Int1,
    count: int,
    path: Float,
    upright: bool,
    ends: Any,
    omega: OutFloat1,
) -> None:
    for i in range(count):
        segment, following, cell = at(segments[i]), at(segments[i] + 1), at(owners[i])
        ends[0, i], ends[1, i] = sines[segment, cell], sines[following, cell]
        ends[2, i], ends[3, i] = angles[segment, cell], angles[following, cell]
    for i in range(count):
        sine, turn = f32(ends[0, i]), f32(np.int16(ends[3, i] - ends[2, i]))
        along = (path - sine) / (f32(ends[1, i]) - sine + f32(1e-6))
        omega[i] = wrapped((f32(ends[2, i]) + along * turn) * f32(1 / ANGLE_UNITS))
    if upright:
        for i in range(count):
            start, end = _unit_vector(ends[0, i], ends[2, i]), _unit_vector(ends[1, i], ends[3, i])
            curved = _on_great_circle(start, end, path * f32(1 / SINE_UNITS))
            is_long = abs(f32(np.int16(ends[3, i] - ends[2, i]))) > f32(LONG_SEGMENT)
            omega[i] = curved if is_long else omega[i]


@inlined
def _unit_vector(sine: int, angle: int) -> tuple[Float, Float, Float]:
    z = f32(sine) * f32(1 / SINE_UNITS)
    radius = np.sqrt(at_least(ONE - z * z, ZERO))
    sin, cos = sin_cos(f32(angle) * f32(1 / ANGLE_UNITS))
    return radius * cos, radius * sin, z


@inlined
def _on_great_circle(start: Any, end: Any, sin_declination: Float) -> Float:
    x, y, z = end[0] - start[0], end[1] - start[1], end[2] - start[2]
    square, per_z, along = x * x + y * y + z * z, ONE / (z + f32(1e-9)), HALF
    for _ in range(3):
        radius = np.sqrt(at_least(ONE - along * (ONE - along) * square, ZERO))
        along = between((sin_declination * radius - start[2]) * per_z, ZERO, ONE)
    return arctan2(start[1] + along * y, start[0] + along * x)


@inlined
def _circles(sines: Short2, angles: Short2, cell: int, level: Any, northern: bool) -> bool:
    """Whether a path that barely meets the skyline lies above it, around a pole in sight."""
    north, turned = int(sines[0, cell] > level), 0
    for point in range(1, len(sines)):
        north += sines[point, cell] > level
        turned += int(np.int16(angles[point, cell] - angles[point - 1, cell]))
    return (2 * north < len(sines)) == northern and turned != 0
