"""A few of a grid's values, which show what its file leaves unsaid."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ...base.messages import SILENT
from .axes import Axes
from .layer import DAY
from .nodes import Nodes
from .sunlight import top_between
from .timing import Timing

_SAMPLED_LAYERS, _SAMPLED_NODES = 48, 200


def middle_of(axes: Axes) -> Nodes:
    row, column = len(axes.y) // 2, len(axes.x) // 2
    return Nodes(axes, range(row, row + 1), range(column, column + 1))


def sample_of(timing: Timing, axes: Axes) -> tuple[slice, tuple[Floats, Floats], Floats]:
    """Layers in the brightest season, at nodes that have values: the same for any run."""
    middle = middle_of(axes)
    noon_to_noon = top_between(middle.places, timing.starts, timing.starts + DAY)[0]
    first = max(min(int(noon_to_noon.argmax()), len(timing.layers) - _SAMPLED_LAYERS), 0)
    sample = slice(first, first + _SAMPLED_LAYERS)
    for margin in (8, 64, 256):  # the middle of a grid of the land may be sea
        nodes = middle.grown(margin)
        values = nodes.read(timing.layers[sample], SILENT.check_cancel).T
        known = np.flatnonzero(np.isfinite(values).any(axis=1))
        if known.size:
            break
    known = known[:: len(known) // _SAMPLED_NODES + 1] if known.size else np.arange(1)
    latitudes, longitudes = nodes.places
    return sample, (latitudes[known], longitudes[known]), values[known]
