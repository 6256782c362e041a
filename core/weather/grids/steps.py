"""Intervals of any length, with gaps or overlaps, laid onto one regular step.

An interval of several steps is shared among them as a clear sky would share it. Where only every
few hours have a value, the steps between are as clear as the values on either side.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, Mask, each_between, ratio
from .layer import DAY, HOUR
from .sunlight import top_between
from .timing import commonest

#: The longest interval that still tells morning from evening, and the longest gap that is bridged.
_LONGEST, _LONGEST_GAP = 12 * HOUR, 5 * HOUR
_LONGEST_STEP = 3 * HOUR
#: At the ground, light follows this power of the light above the air: a low sun loses more.
_POWER = 1.2
_DUSK = 10.0  # W/m² above the air
_FAR_BRIGHTER = 10  # times


class Steps(NamedTuple):
    """Only those that have a value, in order."""

    starts: Integers
    ends: Integers
    #: (2, steps): the interval that holds each, twice; or the intervals before and after it.
    sources: Integers
    spans: Integers  #: (2, intervals): the start and the end of each, on the steps

    @classmethod
    def as_they_are(cls, starts: Integers, ends: Integers) -> Steps:
        own = np.arange(len(starts))
        return cls(starts, ends, np.array([own, own]), np.array([starts, ends]))

    @classmethod
    def regular(cls, starts: Integers, ends: Integers, origins: Integers) -> Steps:
        """Where intervals overlap, the latest forecast wins, and then the shortest interval."""
        lengths = ends - starts
        step = _step_of(starts, lengths)
        phase = commonest(starts[lengths == lengths[np.abs(lengths - step).argmin()]] % step)
        first, stop = ((times - phase + step // 2) // step for times in (starts, ends))
        order = np.lexsort((lengths, -origins))
        if lengths.min() <= _LONGEST:  # a running total that begins late says little of any hour
            order = order[lengths[order] <= _LONGEST]
        owners, numbers = each_between(first[order], stop[order])
        numbers, winners = np.unique(numbers, return_index=True)
        owners = order[owners[winners]]
        gaps = _gaps_to_bridge(numbers, owners, _LONGEST_GAP // step)
        gap, between = each_between(numbers[gaps] + 1, numbers[gaps + 1])
        sides = [np.concatenate([owners, owners[gaps[gap] + side]]) for side in (0, 1)]
        numbers = np.concatenate([numbers, between])
        in_time = np.argsort(numbers)
        starts = phase + step * numbers[in_time]
        spans = phase + step * np.array([first, stop])
        return cls(starts, starts + step, np.array(sides)[:, in_time], spans)

    def bridged(self, steps: Integers) -> Mask:
        """Whether each lies between the file's intervals."""
        return np.asarray(self.sources[0, steps] != self.sources[1, steps])

    def derived(self, steps: Integers) -> Mask:
        """Whether each is anything but an interval of the file."""
        starts, ends = self.spans[:, self.sources[0, steps]]
        return np.asarray((starts != self.starts[steps]) | (ends != self.ends[steps]))

    def derive(
        self, steps: Integers, places: tuple[Floats, Floats], intervals: Integers, means: Floats
    ) -> Floats:
        """(places, steps), from the means of some intervals in order, as (places, intervals)."""
        step = int(self.ends[0] - self.starts[0])
        starts, ends = self.spans[:, intervals]
        owner, numbers = each_between(0 * starts, (ends - starts) // step)
        parts = _clear_course(places, starts[owner] + step * numbers, step)
        clear = np.add.reduceat(parts, np.flatnonzero(numbers == 0), axis=1)
        clear /= (ends - starts) // step
        before, after = np.searchsorted(intervals, self.sources[:, steps])
        middles = (starts + ends - step) / 2
        late = ratio(self.starts[steps] - middles[before], middles[after] - middles[before])
        value, of_clear = (
            (1 - late) * one[:, before] + late * one[:, after] for one in (means, clear)
        )
        own = _clear_course(places, self.starts[steps], step)
        # Values at dusk and in the dark cannot tell how clear a far brighter hour was.
        dusk = np.float32(_DUSK**_POWER)
        bridged = np.minimum(value * own / np.maximum(of_clear, dusk), own ** (1 / _POWER))
        bridged[own > dusk + _FAR_BRIGHTER * of_clear] = np.nan
        shared = value * (own + 1e-3) / (of_clear + 1e-3)
        return np.where(before == after, shared, bridged).astype(np.float32)


def _step_of(starts: Integers, lengths: Integers) -> int:
    """The shortest length that is no accident. Hours are shared out if their steps are uneven."""
    distinct, counts = np.unique(lengths, return_counts=True)
    usual = distinct[counts >= min(counts.max(), 3)]
    even = len(distinct) == 1 and DAY % usual[0] == 0 and not np.ptp(starts % usual[0])
    if usual[0] <= (_LONGEST_STEP if even else HOUR):
        return int(usual[0])
    step = int(np.gcd.reduce([HOUR, *usual]))
    return step if step >= HOUR // 4 else HOUR


def _gaps_to_bridge(numbers: Integers, owners: Integers, longest: int) -> Integers:
    """The steps before the short gaps that have a lone interval on either side."""
    gaps = np.flatnonzero(np.diff(numbers) > 1)
    lone = owners[np.append(0, gaps + 1)] == owners[np.append(gaps, -1)]
    return gaps[(np.diff(numbers)[gaps] <= longest + 1) & (lone[:-1] | lone[1:])]


def _clear_course(places: tuple[Floats, Floats], starts: Integers, step: int) -> Floats:
    top = np.maximum(top_between(places, starts, starts + step), 0)
    return top.astype(np.float32) ** np.float32(_POWER)
