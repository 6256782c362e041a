"""The twin of `terrain/horizons/horizon.py`. It lays out each level for `scan.py`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats, Integers
from ..files.gdal_tools import Window
from ..terrain.horizons.blocks import block_edges, block_margin, edge_crossings
from ..terrain.horizons.pyramid import Level, parent_window, spread
from ..terrain.horizons.rays import LINES, OPEN_SKY, Ray, Search, dip, sample_rays
from .loops import (
    floats,
    indices,
)
from .scan import LANES, TOGETHER, fill_rises, scan_rows

_CALL_SIZE = 1_500_000  # cells times rays, after which a cancel is heard


def horizon_tangents(
    levels: Sequence[Level],
    window: Window,
    height: float,
    rays: Sequence[Ray],
    search: Search,
    check_cancel: Callable[[], None],
) -> Floats:
    scans, nodes = [], window
    for number, level in enumerate(levels):
        scans.append(_LevelScan(level, number, nodes, height, tuple(rays), search))
        nodes = parent_window(nodes)
    for fine, coarse in zip(scans, scans[1:]):
        below = 0 if search.stepped else spread(coarse.ground, coarse.window, fine.window)
        fine.depth = below - fine.ground

    tangents = np.empty((len(rays), 1, *window[2:]), np.float32)
    group = max(_CALL_SIZE // window.cells, 1)
    for first in range(0, len(rays), group):
        some = slice(first, first + group)
        count = len(tangents[some])
        above = np.zeros((count, 2, *nodes[2:]), np.float32)
        above[:, 0] = OPEN_SKY
        for scan in scans[:0:-1]:
            seen = np.empty((count, 2, *scan.window[2:]), np.float32)
            scan.look(some, above, seen)
            above = seen
        check_cancel()
        scans[0].look(some, above, tangents[some])
    return tangents.reshape(len(rays), -1)


class _Samples(NamedTuple):
    """Points along rays, as (rays, samples). A nearness of NaN pads a ray."""

    node: Integers  #: where a flat terrain holds the height, from the observer's place
    rise: Integers  #: and the rise from there
    fraction: Floats
    distance: Floats


class _LevelScan:
    """One level's terrain as a flat array, and where each ray samples it."""

    def __init__(
        self,
        level: Level,
        number: int,
        window: Window,
        height: float,
        rays: tuple[Ray, ...],
        search: Search,
    ) -> None:
        blocks = search.stepped and not number
        margin = block_margin(search) if blocks else search.steps(number)[1] + 1
        around = level.cut(window.grown(margin))
        self.window, self.ground = window, floats(around.ground[window.within(around.window)])
        self.depth = np.zeros_like(self.ground)  #: of each observer, below the coarser ground
        width, cells = around.window.width, around.window.cells
        if blocks:
            self._terrain = np.concatenate(
                [*block_edges(around, search.cell), np.zeros(LANES, np.float32)]
            )
            samples = _on_edges(rays, search, width, cells)
        else:
            self._terrain = _with_rises(around.crest, len(search.lines(number)))
            samples = _on_lines(rays, search, number, width, cells)
        node, rise, fraction, distance = (_padded(values) for values in samples)
        sunk = dip(distance) * (dip(distance) > (0 if number else 1e-4))
        self._places = node, rise
        self._numbers = floats(np.stack([fraction, 1 / distance, sunk], axis=-1))
        self._first_step = _within_cell(rays, width, height, not (number or blocks))
        lowest = 2 * OPEN_SKY if number else OPEN_SKY if blocks else -np.inf
        self._layout = margin * width + margin, width, window.row % 2, window.column % 2
        self._settings = height, lowest, search.stepped

    def look(self, rays: slice, above: Floats, seen: Floats) -> None:
        """From what the coarser level sees along some rays, what this one does.

        Both are the tangent and one over its distance, as (rays, 2, rows, columns). The DEM itself
        needs no distance.
        """
        tables = (table[rays] for table in (*self._places, self._numbers, *self._first_step))
        scan_rows(
            self._terrain,
            self.ground,
            self.depth,
            *self._layout,
            *self._settings,
            *tables,
            above,
            seen,
            *np.zeros((5, self.window.width + LANES + 2), np.float32),  # room for a row's work
        )


def _on_lines(
    rays: tuple[Ray, ...], search: Search, level: int, width: int, cells: int
) -> _Samples:
    row, column, side, fraction, distance = sample_rays(rays, search, level)
    node = row * width + column
    # As in numpy, a sample right on a cell does not ask for a rise, which may be void.
    rise = np.where((fraction > 0) | bool(level), node + (side + 1) * cells, node)
    return _Samples(node, rise, fraction, distance)


def _on_edges(rays: tuple[Ray, ...], search: Search, width: int, cells: int) -> _Samples:
    each = [edge_crossings(ray, search, width, cells) for ray in rays]
    shape = len(rays), max(len(one.top) for one in each)
    samples = _Samples(*np.zeros((2, *shape), int), *np.full((2, *shape), np.nan, np.float32))
    for number, crossings in enumerate(each):
        for table, values in zip(samples, crossings):
            table[number, : len(values)] = values
    return samples


def _padded(values: Any) -> Any:
    whole = values.dtype.kind == "i"
    padding = np.full((len(values), -values.shape[1] % TOGETHER), 0 if whole else np.nan)
    return (indices if whole else floats)(np.concatenate([values, padding], axis=1))


def _within_cell(
    rays: tuple[Ray, ...], width: int, height: float, wanted: bool
) -> tuple[Integers, Floats]:
    """Three neighbours and their weights in the first half step, and what `height` takes off."""
    if not wanted:
        return np.zeros((len(rays), 0), np.intp), np.zeros((len(rays), 0), np.float32)
    columns, rows = np.array(rays).T
    nearness = 2 * np.hypot(columns, rows)
    across, down = np.abs(columns) / nearness, np.abs(rows) / nearness
    beside, vertical = np.where(columns >= 0, 1, -1), np.where(rows >= 0, width, -width)
    own = (1 - across) * (1 - down)
    weights = across * (1 - down), down * (1 - across), across * down, height * own
    neighbours = indices(np.stack([beside, vertical, beside + vertical], axis=1))
    return neighbours, floats(np.stack(weights, axis=1) * nearness[:, None])


def _with_rises(crest: Floats, lines: int) -> Floats:
    """The heights, and then the rises towards each of a sample's sides."""
    terrain = np.empty((1 + 2 * lines) * crest.size + LANES, np.float32)
    terrain[: crest.size], terrain[-LANES:] = crest.ravel(), 0
    sides = terrain[crest.size : -LANES].reshape(lines, 2, -1)
    for (columns, rows), (forward, back) in zip(LINES.tolist(), sides):
        fill_rises(
            crest.ravel(), columns + rows * crest.shape[1], bool(columns and rows), forward, back
        )
    return terrain
