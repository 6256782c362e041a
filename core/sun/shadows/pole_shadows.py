"""The minutes in which the sun is behind a mast or a chimney, taken out of the lit intervals."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ...base.arrays import Floats, Integers, Real, between, each_between
from ...terrain.surface.poles import Sighting
from .intervals import Intervals

_TURN = 2 * np.pi
_HIGHEST_SINE = 0.4  # of the sun's declination


@dataclass(frozen=True)
class PoleShadows:
    """Pairs of a receiver and a pole that the sun can pass behind, in the receivers' order.

    The sun is behind a pole while it is lower than its top, and in front of two upright planes
    that touch its sides and face each other.
    """

    receiver: Integers
    latitude: Floats
    sin_top: Floats
    lowest: Floats  #: bounds on the sines of the declinations that it hides
    highest: Floats
    facing_hour: Floats  #: of the two planes, as (2, pairs)
    poleward: Floats  #: their normals' component along the Earth's axis, over that across it

    @classmethod
    def of(cls, seen: Sighting, latitudes: Floats) -> PoleShadows:
        latitude, top = latitudes[seen.receiver].astype(np.float32), np.arctan(seen.tangent)
        sines = [
            np.sin(latitude) * np.sin(h) + np.cos(latitude) * np.cos(h) * np.cos(seen.azimuth)
            for h in (0 * top, top / 2, top)
        ]
        slack = seen.half_width + top * top / 32  # for the curve between those three points
        lowest, highest = np.min(sines, axis=0) - slack, np.max(sines, axis=0) + slack
        inward = np.float32(np.pi / 2) - seen.half_width
        aspect = np.stack([seen.azimuth + inward, seen.azimuth - inward])
        east, north = np.sin(aspect), np.cos(aspect)
        noonward = -north * np.sin(latitude)
        poleward = north * np.cos(latitude) / (np.hypot(east, noonward) + 1e-9)
        facing_hour = np.arctan2(-east, noonward)
        pairs = cls(seen.receiver, latitude, np.sin(top), lowest, highest, facing_hour, poleward)
        met = np.flatnonzero((lowest < _HIGHEST_SINE) & (highest > -_HIGHEST_SINE))
        return pairs._pick(met[np.argsort(seen.receiver[met], kind="stable")])

    def take(self, index: Integers) -> PoleShadows:
        """Those of some receivers, which may repeat."""
        receiver, pair = _matches(index, self.receiver)
        return replace(self._pick(pair), receiver=receiver)

    def taken_from(self, lit: Intervals, declination: Real) -> Intervals:
        """`lit`, with an interval that runs backwards for each shadow that falls within it."""
        cell, start, end = _merged(*self._shadows(declination))
        shaded = np.zeros(lit.cell_count, bool)
        shaded[cell] = True
        further = np.flatnonzero(shaded[lit.extra_cells])
        other, again = _matches(lit.extra_cells[further], cell)
        shadow = np.concatenate([np.arange(cell.size), again])
        span = np.concatenate([cell, further[other] + lit.cell_count])
        lit_start, lit_end = (
            between(limit[span], start[shadow], end[shadow]).astype(limit.dtype)
            for limit in (lit.start, lit.end)
        )
        kept = np.flatnonzero(lit_start != lit_end)
        return Intervals(
            np.concatenate([lit.start, lit_end[kept]]),
            np.concatenate([lit.end, lit_start[kept]]),
            np.concatenate([lit.extra_cells, cell[shadow[kept]]]),
        )

    def _shadows(self, declination: Real) -> tuple[Integers, Floats, Floats]:
        """Each shadow's receiver, and its first and last hour angle."""
        delta = np.asarray(declination)[self.receiver] if np.ndim(declination) else declination
        met = np.flatnonzero((self.lowest < np.sin(delta)) & (self.highest > np.sin(delta)))
        pairs, delta = self._pick(met), np.asarray(delta)[met] if np.ndim(delta) else delta
        half, other_half = np.arccos(between(-np.tan(delta) * pairs.poleward, -1, 1))
        middle, apart = pairs.facing_hour[0], np.diff(pairs.facing_hour, axis=0)[0] % _TURN
        # Two arcs of a circle can overlap at both ends.
        others = np.stack([apart, apart - _TURN])
        start = middle + np.maximum(-half, others - other_half)
        end = middle + np.minimum(half, others + other_half)
        turns = _TURN * np.rint((start + end) / (2 * _TURN))
        start, end = start - turns, end - turns
        g, h = np.sin(delta) * np.sin(pairs.latitude), np.cos(delta) * np.cos(pairs.latitude)
        over_the_top = np.arccos(between((pairs.sin_top - g) / (h + 1e-9), -1, 1))
        start = np.stack([start, np.maximum(start, over_the_top)])
        end = np.stack([np.minimum(end, -over_the_top), end])
        real = np.flatnonzero(end > start)
        return pairs.receiver[real % max(met.size, 1)], start.take(real), end.take(real)

    def _pick(self, pairs: Integers) -> PoleShadows:
        return PoleShadows(*(getattr(self, f.name).take(pairs, axis=-1) for f in fields(self)))


def _merged(cell: Integers, start: Floats, end: Floats) -> tuple[Integers, Floats, Floats]:
    """The same shadows, each begun no sooner than the last on its receiver has ended."""
    # In whole numbers, one sort and one running maximum serve all the receivers.
    ticks, base = 2**24, cell.astype(np.int64) << 32
    order = np.argsort(base + np.rint(start * ticks).astype(np.int64), kind="stable")
    cell, base, start, end = cell[order], base[order], start[order], end[order]
    ended = np.maximum.accumulate(base + np.rint(end * ticks).astype(np.int64))
    start[1:] = np.maximum(start[1:], (ended[:-1] - base[1:]) / ticks)
    return cell, start, np.maximum(start, end)


def _matches(wanted: Integers, in_order: Integers) -> tuple[Integers, Integers]:
    """Every pair of positions at which two arrays hold the same number."""
    held = np.bincount(in_order, minlength=int(wanted.max(initial=0)) + 1)
    end = np.cumsum(held)[wanted]
    return each_between(end - held[wanted], end)
