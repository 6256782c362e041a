"""Times that stray by a minute or two from a regular step, as rounding or a scanner leaves them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Integers, as_list
from .layer import DAY, Layer

_USUAL_STEPS = 60 * np.array([5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 720, 1440])
#: How far a time may stray: a share of its step, and seconds.
_SHARE, _MOST = 0.2, 360


def evened(layers: Sequence[Layer]) -> list[Layer]:
    """On the nearest usual step, if all of them lie near one. Otherwise as they are."""
    if len(layers) < 3 or any(layer.stamp is None for layer in layers):
        return list(layers)
    stamps = np.array([layer.stamp for layer in layers], np.int64)
    gaps = np.diff(np.unique(stamps))
    step = int(_USUAL_STEPS[np.abs(_USUAL_STEPS - np.median(gaps)).argmin()]) if gaps.size else DAY
    even = _on_step(stamps, step) if (gaps % step).any() else None
    if even is None or len(np.unique(even)) <= gaps.size:
        return list(layers)
    bounds = [layer.bounds for layer in layers]
    if all(bounds) and (edges := _on_step(np.array(bounds, np.int64), step)) is not None:
        bounds = [(start, end) for start, end in as_list(edges)]
    return [
        layer._replace(stamp=stamp, bounds=own)
        for layer, stamp, own in zip(layers, as_list(even), bounds)
    ]


def _on_step(times: Integers, step: int) -> Integers | None:
    turn = np.angle(np.exp(2j * np.pi * (times % step) / step).mean()) / (2 * np.pi)
    tick = min(step // 2, 300)
    phase = tick * round(turn * step / tick)
    even = phase + (times - phase + step // 2) // step * step
    return even if np.abs(even - times).max() <= min(_SHARE * step, _MOST) else None
