"""Layers whose times are on a clock that the user names."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import tzinfo

import numpy as np

from ...base.arrays import Integers, as_list
from ...base.time_zones import utc_offsets
from .layer import DAY, HOUR, Layer


def on_the_clock(layers: Sequence[Layer], zone: tzinfo) -> list[Layer]:
    """The zone replaces any that their file states."""
    if any(layer.stamp is None for layer in layers):
        return list(layers)
    written = np.array([(layer.stamp or 0) + layer.zone for layer in layers], np.int64)
    offsets = _offsets(zone, written)
    # Where summer time begins or ends, two hours of the night can have one time.
    changing = _offsets(zone, written - 2 * HOUR) != _offsets(zone, written + 2 * HOUR)
    moved, seen = [], set()
    for layer, offset, changes in zip(layers, as_list(offsets), as_list(changing)):
        later = layer.zone - offset
        stamp, origin, bounds = (layer.stamp or 0) + later, layer.origin, layer.bounds
        if changes and (id(layer.store), origin, stamp) in seen:
            continue
        seen.add((id(layer.store), origin, stamp))
        moved.append(
            layer._replace(
                stamp=stamp,
                bounds=bounds and (bounds[0] + later, bounds[1] + later),
                origin=None if origin is None else origin + later,
                zone=offset,
            )
        )
    return moved


def _offsets(zone: tzinfo, written: Integers) -> Integers:
    days, seconds = np.divmod(written, DAY)
    return utc_offsets(zone, days.astype("M8[D]"), seconds).astype(np.int64)
