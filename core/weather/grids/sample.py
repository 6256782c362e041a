"""A few of a grid's values, which show what its file leaves unsaid."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Integers
from ...base.messages import SILENT
from .axes import Axes
from .layer import DAY
from .nodes import Nodes
from .sunlight import top_between
from .timing import Timing

_SAMPLED_LAYERS, _MOST_LAYERS, _SAMPLED_NODES = 48, 3000, 200


def middle_of(axes: Axes) -> Nodes:
    row, column = len(axes.y) // 2, len(axes.x) // 2
    return Nodes(axes, range(row, row + 1), range(column, column + 1))


def sample_of(timing: Timing, axes: Axes) -> tuple[slice, tuple[Floats, Floats], Floats]:
    """Layers in the brightest season, at nodes that have values: the same for any run."""
    two_days = int(np.searchsorted(timing.ends, timing.ends[0] + 2 * DAY))
    count = min(max(two_days, _SAMPLED_LAYERS), _MOST_LAYERS)
    sample, nodes, known, values = _sampled(timing, axes, count)
    known = known[:: len(known) // _SAMPLED_NODES + 1]
    latitudes, longitudes = nodes.places
    return sample, (latitudes[known], longitudes[known]), values[known]


def nodes_with_values(timing: Timing, axes: Axes, count: int) -> tuple[Nodes, Integers]:
    """A few nodes near the middle, and the numbers of at most `count` of them, the middle first."""
    _, nodes, known, _ = _sampled(timing, axes, _SAMPLED_LAYERS // 4)
    row, column = divmod(int(known[len(known) // 2]), len(nodes.columns))
    row, column = nodes.rows[row], nodes.columns[column]
    near = Nodes(axes, range(row, row + 1), range(column, column + 1)).grown(4)
    numbers = np.flatnonzero(np.isin(near.within(nodes), known))
    picks = dict.fromkeys(
        [len(numbers) // 2, *np.linspace(0, len(numbers) - 1, count - 1, dtype=int)]
    )
    return near, numbers[list(picks)]


def _sampled(timing: Timing, axes: Axes, count: int) -> tuple[slice, Nodes, Integers, Floats]:
    middle = middle_of(axes)
    noon_to_noon = top_between(middle.places, timing.starts, timing.starts + DAY)[0]
    first = max(min(int(noon_to_noon.argmax()), len(timing.layers) - count), 0)
    sample = slice(first, first + count)
    for margin in (8, 64, 256):  # the middle of a grid of the land may be sea
        nodes = middle.grown(margin)
        values = nodes.read(timing.layers[sample], SILENT.check_cancel).T
        placed = np.hypot(*nodes.places) > 0  # a node of unknown place is put at 0° N 0° E
        known = np.flatnonzero(np.isfinite(values).any(axis=1) & (placed | (nodes.size == 1)))
        if known.size:
            break
    return sample, nodes, known if known.size else np.arange(1), values
