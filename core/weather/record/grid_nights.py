"""The steady offset of each node of a grid, from its own nights."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.arrays import Floats, Integers
from ...base.location import Location
from ..gate import night_offset
from ..grids.layer import DAY
from ..grids.nodes import Nodes
from ..grids.series import GridSeries

_DAYS_AROUND = 4  # more than a day's offset goes by


def night_offsets(
    series: GridSeries, nodes: Nodes, records: Integers, check_cancel: Callable[[], None]
) -> Floats:
    """W/m² as (nodes, records)."""
    offsets = np.zeros((nodes.size, len(records)), np.float32)
    known = records >= 0
    if not known.any():
        return offsets
    phase = int(series.starts[0] % series.step)
    days = (series.starts[records[known]] - phase) // DAY
    rows = np.arange(days.min() - _DAYS_AROUND, days.max() + _DAYS_AROUND + 1)
    starts = DAY * rows[:, None] + phase + np.arange(0, DAY, series.step)
    own = series.holding(starts.ravel())
    values = series.read(nodes, np.where(series.bridged(own), -1, own), check_cancel)
    first = np.datetime64(int(starts[0, 0]), "s")
    for node, place in enumerate(zip(*nodes.places)):
        check_cancel()
        watts = values[node].reshape(starts.shape)
        if found := night_offset(watts, first, series.step, Location(*map(float, place))):
            offsets[node, known] = found.watts[days - rows[0], 0]
    return offsets
