"""The twins of a day's intervals and integrals on slopes, in `sun/shadows/`."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..base.arrays import Floats
from ..sun.shadows.day import Day, Integrals
from ..sun.shadows.intervals import Intervals
from .loops import (
    HALF,
    ONE,
    ZERO,
    Float,
    Float1,
    Int1,
    OutFloat1,
    OutInt1,
    are_cells,
    at,
    f32,
    indices,
    inlined,
    loop,
)
from .maths import PI, TURN, arccos, arctan2, at_least, at_most, between, ratio, sin_cos

_CHUNK = 1024


def facing(day: Day) -> Intervals:
    if not are_cells(*day.abc, day.sunset) or not day.is_whole:
        return NotImplemented
    count = day.receivers.size
    start, end = np.empty((2, 2 * count), np.float32)
    twice = np.empty(count, np.intp)
    extra = _facing(*day.abc, day.sunset, start, end, twice)
    return Intervals(start[: count + extra], end[: count + extra], twice[:extra])


@loop
def _facing(
    a: Float1,
    b: Float1,
    c: Float1,
    sunset: Float1,
    start: OutFloat1,
    end: OutFloat1,
    twice: OutInt1,
) -> int:
    count, extra = a.size, 0
    middles, halves = np.empty(_CHUNK, f32), np.empty(_CHUNK, f32)
    for first in range(0, count, _CHUNK):
        size, wraps = min(_CHUNK, count - first), False
        for k in range(size):
            i = at(first + k)
            halves[k] = arccos(a[i] / at_least(np.sqrt(b[i] * b[i] + c[i] * c[i]), f32(1e-20)))
        for k in range(size):
            i, half = at(first + k), halves[k]
            middle = middles[k] = arctan2(c[i], b[i]) * f32(half < PI)
            start[i], end[i] = _in_daylight(middle, half, sunset[i])
            wraps |= abs(middle) + half + sunset[i] > TURN
        for k in range(size if wraps else 0):
            i, middle, half = at(first + k), middles[k], halves[k]
            if abs(middle) + half + sunset[i] > TURN:
                limits = _in_daylight(middle - np.copysign(TURN, middle), half, sunset[i])
                start[count + extra], end[count + extra] = limits
                twice[extra] = i
                extra += 1
    return extra


@inlined
def _in_daylight(middle: Float, half: Float, sunset: Float) -> tuple[Float, Float]:
    start = at_least(middle - half, -sunset)
    return start, at_least(at_most(middle + half, sunset), start)


def within(own: Intervals, limits: Intervals) -> Intervals:
    if not (are_cells(own.start, own.end) and are_cells(limits.start, limits.end)):
        return NotImplemented
    count, room = own.cell_count, 2 * own.extra_cells.size + limits.extra_cells.size
    start, end = np.empty((2, count + room), np.float32)
    cells = np.empty(room, np.intp)
    given = own.start, own.end, indices(own.extra_cells), limits.start, limits.end
    extra = _within(*given, indices(limits.extra_cells), start, end, cells)
    return Intervals(start[: count + extra], end[: count + extra], cells[:extra])


@loop
def _within(
    starts: Float1,
    ends: Float1,
    owners: Int1,
    lows: Float1,
    highs: Float1,
    twice: Int1,
    start: OutFloat1,
    end: OutFloat1,
    cells: OutInt1,
) -> int:
    count, extra = starts.size - owners.size, 0
    for i in range(count):
        start[i], end[i] = (
            between(starts[i], lows[i], highs[i]),
            between(ends[i], lows[i], highs[i]),
        )
    second = np.zeros(count if twice.size else 0, np.int32)
    for k in range(twice.size):
        second[twice[k]] = count + k

    def add(extra: int, cell: int, own: int, limit: int) -> int:
        low, high, place = lows[at(limit)], highs[at(limit)], at(count + extra)
        start[place] = between(starts[at(own)], low, high)
        end[place], cells[at(extra)] = between(ends[at(own)], low, high), cell
        return extra + (start[place] != end[place])

    for k in range(owners.size):
        extra = add(extra, owners[k], count + k, owners[k])
    for k in range(twice.size):
        extra = add(extra, twice[k], twice[k], count + k)
    for k in range(owners.size if twice.size else 0):
        if second[owners[k]]:
            extra = add(extra, owners[k], count + k, second[owners[k]])
    return extra


def _integral(number: int) -> Callable[[Integrals], Floats]:
    """The twin of a property of `Integrals`. The first that is asked for works out all four."""

    def twin(times: Integrals) -> Floats:
        if "_compiled" not in vars(times):
            spans = times.intervals
            c = times.c if np.ndim(times.c) else np.full_like(times.a, times.c)
            constants = times.a, times.b, c, times.g, times.h
            if not (are_cells(spans.start, spans.end) and are_cells(*constants)):
                return NotImplemented
            found = [np.empty_like(times.a) for _ in range(4)]
            _integrals(spans.start, spans.end, indices(spans.extra_cells), *constants, *found)
            vars(times)["_compiled"] = found
        return vars(times)["_compiled"][number]

    return twin


signed_incidence, incidence_by_cos_hour, incidence, sin_elevation = map(_integral, range(4))


@loop
def _integrals(
    start: Float1,
    end: Float1,
    owners: Int1,
    a: Float1,
    b: Float1,
    c: Float1,
    g: Float1,
    h: Float1,
    signed: OutFloat1,
    by_cos_hour: OutFloat1,
    positive: OutFloat1,
    sin_elevation: OutFloat1,
) -> None:
    count = a.size
    for i in range(count):
        signed[i], by_cos_hour[i] = _over(start[i], end[i], a[i], b[i], c[i])
    further = np.empty((2, owners.size), f32)
    for k in range(owners.size):
        i, place = at(owners[k]), at(count + k)
        further[0, k], further[1, k] = _over(start[place], end[place], a[i], b[i], c[i])
    for k in range(owners.size):
        signed[at(owners[k])] += further[0, k]
        by_cos_hour[at(owners[k])] += further[1, k]
    for i in range(count):
        integral = positive[i] = at_least(signed[i], ZERO)
        mean = ratio(g[i] * integral + h[i] * by_cos_hour[i], integral)
        sin_elevation[i] = between(mean, ZERO, ONE)  # Eq. 22


@inlined
def _over(omega_1: Float, omega_2: Float, a: Float, b: Float, c: Float) -> tuple[Float, Float]:
    """Eq. 5 and `cos_omega_integral`, by Table 1."""
    (sin_1, cos_1), (sin_2, cos_2) = sin_cos(omega_1), sin_cos(omega_2)
    f1, f2, f3 = sin_2 - sin_1, cos_2 - cos_1, omega_2 - omega_1
    # In these forms, a fused multiplication cannot leave anything of an empty interval.
    half_f4, f5 = f1 * cos_2 + f2 * sin_1, f1 * (sin_2 + sin_1)
    return b * f1 - c * f2 - a * f3, HALF * (b * (f3 + half_f4) + c * f5) - a * f1
