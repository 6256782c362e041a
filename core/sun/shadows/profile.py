"""Light whose strength follows any profile through the day, integrated exactly over lit times.

A profile is one value for each five minutes of solar time. Its running integrals are tabulated
once, so a cell needs a look-up at each end of each interval, however many days went into it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Callable, NamedTuple

import numpy as np

from ...allen2006 import cos_incidence_fast
from ...base.arrays import (
    Counts,
    Floats,
    Integers,
    Real,
    between,
    latest,
    ratio,
)
from .day import Day, Integrals
from .intervals import Intervals

STEPS = 288
EDGES = np.linspace(-np.pi, np.pi, STEPS + 1)
#: ω, sin ω and cos ω, of which cos θ has its antiderivative.
_WAVES = np.array([EDGES, np.sin(EDGES), np.cos(EDGES)])[:, None]
_WAVE_STEPS = np.diff(_WAVES)
_FEW_KINDS = 3  # entries of a table for each cell, up to which blending it beforehand pays
MIDDLES = (EDGES[:-1] + EDGES[1:]) / 2
_STRIDE = 3  # steps taken together where a model has to be evaluated cell by cell

#: For each cell, which rows of a table it takes and how much of each.
Blend = Sequence[tuple[Counts, Real]]


class SharedBlend(list[tuple[Counts, Real]]):
    """A `Blend` in which many cells are of one kind, so that rows can be blended by the kind."""

    def __init__(self, kinds: Sequence[tuple[Integers, Floats]], kind: Integers) -> None:
        super().__init__((row.take(kind), weight.take(kind)) for row, weight in kinds)
        self.kinds, self.kind, self.variety = kinds, kind, kinds[0][0].size


def blended(values: Floats, blend: Blend) -> Floats:
    return reduce(np.add, (weight * values.take(row) for row, weight in blend))


class _Moment(NamedTuple):
    """An hour angle of each interval, ready for any profile."""

    step: Integers
    since_noon: Floats  #: an antiderivative of cos θ


class _Tables:
    """(tables, rows, steps), of which each cell takes its blend. Only proportions count."""

    def __init__(self, tables: Floats, blend: Blend) -> None:
        steps = tables.shape[-1]
        if isinstance(blend, SharedBlend) and blend.variety * steps < _FEW_KINDS * blend.kind.size:
            rows = (weight[:, None] * tables.take(row, 1) for row, weight in blend.kinds)
            tables, blend = reduce(np.add, rows), [(blend.kind, 1.0)]  # the same to the last bit
        self._tables, self._blend = tables, [(row * steps, weight) for row, weight in blend]

    def at(self, spans: Intervals, *steps: Counts) -> Iterator[list[Floats]]:
        """For each of `steps`, which has a step for each interval, the value of each table."""
        rows = [(spans.each(row), spans.each(weight)) for row, weight in self._blend]
        for step in steps:
            places = [(row + step, weight) for row, weight in rows]
            yield [
                blended(table, places) if len(places) > 1 else table.take(places[0][0])
                for table in self._tables
            ]


class DirectLight:
    """Light from the sun's direction. `profile` is its strength normal to the beam, in rows."""

    def __init__(self, day: Day, profile: Floats, blend: Blend) -> None:
        # T such that ∫ profile dF up to ω is T[k] + profile[k] F(ω), for ω in step k.
        running = np.cumsum(profile * _WAVE_STEPS, axis=-1) - profile * _WAVES[..., 1:]
        tables = np.concatenate([profile[None], running]).astype(day.sunset.dtype)
        self._tables, self._on_flat = _Tables(tables, blend), _on_flat(day, tables, blend)

    def ratio(self, times: Integrals) -> Floats:
        """∫ profile × cos θ dω, over that of the whole day on open, flat ground."""
        (a, b, c), first, last = latest(times, "ready for profiles", (), lambda: _ready(times))
        start, end = self._tables.at(times.intervals, first.step, last.step)
        total = end[0] * last.since_noon - start[0] * first.since_noon
        total += b * (end[2] - start[2]) - c * (end[3] - start[3]) - a * (end[1] - start[1])
        return ratio(np.maximum(times.intervals.total(total), 0), self._on_flat)


def _on_flat(day: Day, tables: Floats, blend: Blend) -> Floats:
    """Sunrise mirrors sunset, so one look-up serves both, in the few steps that have a sunset."""
    flat = day.horizontal
    sunset = latest(flat, "sunset for profiles", (), lambda: _sunset(flat))
    steps = slice(sunset.step.min(), sunset.step.max() + 1)
    evening, morning = tables[:3, :, steps], tables[:3, :, ::-1][..., steps]
    folded = _Tables(np.concatenate([evening[:1] + morning[:1], evening[1:] - morning[1:]]), blend)
    step = sunset.step - steps.start if evening.shape[-1] > 1 else 0
    ((strength, of_omega, of_sin),) = folded.at(flat.intervals, step)
    return strength * sunset.since_noon + flat.g * of_omega + flat.h * of_sin


def _ready(times: Integrals) -> tuple[tuple[Floats, ...], _Moment, _Moment]:
    spans = times.intervals
    a, b, c = (spans.each(constant) for constant in (times.a, times.b, times.c))
    first, last = (
        _Moment(_step(omega), b * np.sin(omega) - c * np.cos(omega) - a * omega)
        for omega in (spans.start, spans.end)
    )
    return (a, b, c), first, last


def _sunset(flat: Integrals) -> _Moment:
    omega = flat.intervals.end
    return _Moment(_step(omega), flat.g * omega + flat.h * np.sin(omega))


def _step(omega: Floats) -> Integers:
    return between((omega + np.pi) * (STEPS / (2 * np.pi)), 0, STEPS - 1).astype(np.intp)


def profile_until(profile: Floats, blend: Blend) -> Callable[[Real], Floats]:
    """A function for the part of a profile's daily mean that has arrived by an hour angle."""
    in_step = profile / STEPS
    before = (np.cumsum(in_step, axis=-1, dtype=float) - in_step).astype(profile.dtype)

    def until(omega: Real) -> Floats:
        position = (omega + np.pi) * (STEPS / (2 * np.pi))
        step = between(position, 0, STEPS - 1).astype(np.intp)
        beyond = (position - step).astype(profile.dtype)
        if np.ndim(omega) == 0:
            return blended(before[:, step] + beyond * in_step[:, step], blend)
        at = [(row * STEPS + step, weight) for row, weight in blend]
        return blended(before, at) + beyond * blended(in_step, at)

    return until


def profile_mean(
    day: Day, profile: Floats, blend: Blend, aureole: Callable[[Floats, Floats], Floats]
) -> Floats:
    """The mean of aureole(cos θ, sin β) through the day, weighted by a profile on the horizontal.

    While terrain hides the sun, the aureole is that of a sun in or behind the plane. Outside the
    hour window it counts as nothing.
    """
    spans, (g, h) = day.lit.intervals, day.gh
    total, weights = np.zeros((2, day.receivers.size), day.sunset.dtype)
    for start, end, light in quarter_hours(day, profile):
        weight = blended(light, blend)
        weights += weight
        first, last = (between(omega, start, end) for omega in day.hours)
        if np.all(first == last):
            continue
        sunrise, sunset = (between(omega, start, end) for omega in day.whole.daylight_span)
        counted: Real = 1.0
        if not day.is_whole:
            in_window = between(last, sunrise, sunset) - between(first, sunrise, sunset)
            in_twilight = (last - first) / (end - start)
            counted = np.where(sunset > sunrise, ratio(in_window, sunset - sunrise), in_twilight)
        lit = spans.total(between(spans.end, start, end) - between(spans.start, start, end))
        lit = between(ratio(lit, sunset - sunrise), 0, counted)
        middle = (sunrise + sunset) / 2
        incidence, elevation = cos_incidence_fast(*day.abc, middle), g + h * np.cos(middle)
        total += weight * lit * aureole(np.maximum(incidence, 0), elevation)
        total += weight * (counted - lit) * aureole(np.minimum(incidence, 0), elevation)
    return ratio(total, weights)


def quarter_hours(day: Day, profile: Floats) -> Iterator[tuple[float, float, Floats]]:
    """The ends of each that has any light, and each row's light in it."""
    coarse = profile.reshape(len(profile), -1, _STRIDE).sum(axis=-1).astype(day.sunset.dtype)
    edges = [float(edge) for edge in EDGES[::_STRIDE]]
    for step in np.flatnonzero(coarse.any(axis=0)):
        yield edges[step], edges[step + 1], coarse[:, step]
