"""A day whose morning and afternoon differ, after Jain, Jain and Ratto 1988. The form is ours.

What an hour gains, its mirror image about noon loses, so the day keeps its beam and its diffuse.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Real, ratio
from ..sun.shadows.profile import MIDDLES
from .day_shapes import State
from .sun_path import SunPath, per_step

_BEFORE_NOON = -np.sign(MIDDLES)


def with_morning_share(states: list[State], share: Real, path: SunPath) -> list[State]:
    """Cloud takes the beam first, so the diffuse moves only if that is not enough."""
    times = [1.0 if time is None else per_step(time) for time, _ in states]
    bhi = np.sum([time * state.bhi for time, (_, state) in zip(times, states)], axis=0)
    dhi = np.sum([time * state.dhi for time, (_, state) in zip(times, states)], axis=0)
    excess = per_step(2 * share - 1) * _mean(bhi + dhi)  # of the morning over the afternoon
    in_beam = np.clip(excess, -_mean(bhi), _mean(bhi))
    beam, diffuse = _gain(bhi, in_beam, path), _gain(dhi, excess - in_beam, path)
    # No hour may get more than arrives above the air. Twilight, which does, has no beam to move.
    room = np.maximum(states[0][1].extraterrestrial - bhi - dhi, 0)
    beam = beam * np.minimum(ratio(room, np.abs(beam * bhi)), 1)
    return [
        (time, replace(state, bhi=state.bhi * (1 + beam), dhi=state.dhi * (1 + diffuse)))
        for time, state in states
    ]


def _gain(light: Floats, excess: Floats, path: SunPath) -> Floats:
    """Each step's, from -1 to 1. It follows sin ω, and sharpens to a step at noon if it must."""
    widest = np.sin(np.clip(per_step(path.day.sunset), 1e-3, np.pi / 2))
    smooth = np.minimum(np.abs(np.sin(MIDDLES)) / widest, 1)
    wanted, reach = ratio(np.abs(excess), _mean(light)), ratio(_mean(light * smooth), _mean(light))
    sharpness = np.clip(ratio(wanted - reach, 1 - reach), 0, 1)
    size = np.minimum(ratio(wanted, reach), 1) * smooth + sharpness * (1 - smooth)
    return np.sign(excess) * _BEFORE_NOON * size


def _mean(steps: Floats) -> Floats:
    return steps.mean(axis=-1, keepdims=True)
