"""Which sites take their horizons from one tile. That changes the time, and no result."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping

import numpy as np

from ...base.arrays import Integers, as_list
from ...files.gdal_tools import Window

#: A tile costs as much to begin as this many of its cells do to compute.
_OVERHEAD = 20_000
_MOST_CELLS = 256 * 512

Cell = tuple[int, int]
#: A window, and the numbers of the sites in it, row by row.
Group = tuple[Window, list[int]]


def grouped(sites: Mapping[int, tuple[Cell, Hashable]]) -> Iterator[Group]:
    """Each site has a cell and a kind. Those of a group are of one kind, on different cells."""
    seen: Counter[Hashable] = Counter()
    alike = defaultdict(list)
    for number, (cell, kind) in sites.items():
        seen[cell, kind] += 1
        alike[kind, seen[cell, kind]].append((*cell, number))
    for some in alike.values():
        yield from _cheapest(np.array(sorted(some)))


def _cheapest(sites: Integers) -> list[Group]:
    """One window around all, or else those of its halves. `sites` are row, column and number."""
    first, size = sites[:, :2].min(axis=0), np.ptp(sites[:, :2], axis=0) + 1
    window = Window(*as_list(first), *as_list(size))
    whole = [(window, as_list(sites[:, 2]))]
    if window.cells <= _OVERHEAD:
        return whole
    axis = size.argmax()
    before = sites[:, axis] < first[axis] + size[axis] // 2
    halves = _cheapest(sites[before]) + _cheapest(sites[~before])
    return whole if window.cells <= _MOST_CELLS and _cost(whole) <= _cost(halves) else halves


def _cost(groups: list[Group]) -> int:
    return sum(_OVERHEAD + window.cells for window, _ in groups)
