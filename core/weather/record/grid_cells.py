"""Cells among the nodes of a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Integers, Mask, cached
from ...base.messages import tr
from ...terrain.cells import Cells
from ..grids.axes import WGS84, Axes
from ..grids.nodes import Nodes

_NEGLIGIBLE = 1e-3  # of a cell's weights


@dataclass(frozen=True)
class Among:
    """The nodes around some cells, and each cell's blend of them."""

    nodes: Nodes
    blend: list[tuple[Integers, Floats]]
    outside: Mask

    @classmethod
    def of(cls, axes: Axes, cells: Cells) -> Among:
        def find() -> Among:
            if axes.in_plain_degrees:
                place = np.array([cells.receivers.longitude, cells.receivers.latitude], float)
                longitudes, latitudes = np.degrees(place)
                rows, columns = axes.positions(longitudes, latitudes, WGS84)
            else:
                rows, columns = axes.positions_in(cells.frame, cells.wanted)
            nodes = Nodes.around(axes, rows, columns)
            return cls(nodes, nodes.blend(rows, columns), np.isnan(rows + columns))

        return cells.remember("nodes", find)

    @cached
    def triangle(self) -> list[tuple[Integers, Floats]]:
        """A blend of three of the four nodes. It has no steps either, and costs less."""
        if len(self.blend) < 4:
            return self.blend
        (first, _), (beside, w_beside), (below, w_below), (last, w_last) = self.blend
        down, across = w_below + w_last, w_beside + w_last
        return [
            (first, 1 - np.maximum(down, across)),
            (np.where(down > across, below, beside), np.abs(down - across)),
            (last, np.minimum(down, across)),
        ]

    def served_by(self, nodes: Nodes) -> bool:
        return self.nodes.lie_in(nodes) or bool(self.outside.all())

    def at_cells(self, values: Floats) -> Floats:
        """From a value for each node, of which a void counts as zero."""
        values = np.nan_to_num(values)
        return np.sum([weight * values[node] for node, weight in self.blend], axis=0)

    def report(self, void: Mask, borrowed: Mask, name: str, cells: Cells) -> None:
        """Tell the cells which nodes have no value, or another's. Nodes are the last axis."""
        gaps = self.outside | self._touching(void)
        if gaps.any():
            cells.note_gaps(gaps, name)
        if (self._touching(borrowed) & ~gaps).any():
            cells.warnings["borrowed"] = tr(
                "{name} is empty under some cells, as over the sea, so its nearest values are used."
            ).format(name=name)

    def _touching(self, nodes: Mask) -> Mask:
        if not nodes.any():
            return np.zeros(1, bool)
        return np.sum([weight * nodes[..., n] for n, weight in self.blend], axis=0) > _NEGLIGIBLE
