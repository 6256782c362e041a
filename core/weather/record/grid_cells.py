"""Cells among the nodes of a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Index, Integers, Mask, cached
from ...base.location import wrapped
from ...base.messages import tr
from ...terrain.cells import Cells
from ..grids.axes import WGS84, Axes
from ..grids.nodes import Nodes

_FEW_NODES = 6
_NEGLIGIBLE = 1e-3  # of a cell's weights


@dataclass(frozen=True)
class Picked:
    """Some nodes of a rectangle. One that serves both sides of the date line is there twice."""

    nodes: Nodes
    numbers: Integers
    longitudes: Floats  #: in degrees, on the side of the date line whose days they have

    @classmethod
    def all_of(cls, nodes: Nodes, around: float) -> Picked:
        return cls(nodes, np.arange(nodes.size), wrapped(nodes.places[1], around))

    @property
    def size(self) -> int:
        return len(self.numbers)

    @cached
    def latitudes(self) -> Floats:
        return self.nodes.places[0][self.numbers]

    def take(self, some: Index) -> Picked:
        """In the smallest rectangle that holds them."""
        rows, columns = np.divmod(self.numbers[some], len(self.nodes.columns))
        top, left = int(rows.min()), int(columns.min())
        nodes = Nodes(
            self.nodes.axes,
            self.nodes.rows[top : int(rows.max()) + 1],
            self.nodes.columns[left : int(columns.max()) + 1],
        )
        numbers = (rows - top) * len(nodes.columns) + columns - left
        return Picked(self.nodes if nodes == self.nodes else nodes, numbers, self.longitudes[some])

    def among(self, whole: Picked) -> Integers | None:
        """Their numbers among all the nodes of another rectangle, if that has them."""
        if not self.nodes.lie_in(whole.nodes):
            return None
        numbers = self.nodes.within(whole.nodes)[self.numbers]
        return numbers if np.abs(whole.longitudes[numbers] - self.longitudes).max() < 1 else None


@dataclass(frozen=True)
class Among:
    """The nodes around some cells, and each cell's blend of them."""

    picked: Picked
    blend: list[tuple[Integers, Floats]]
    outside: Mask

    @classmethod
    def of(cls, axes: Axes, cells: Cells, around: float = 0.0) -> Among:
        """`around` is the longitude that lies opposite the date line."""

        def find() -> Among:
            place = np.array([cells.receivers.longitude, cells.receivers.latitude], float)
            longitudes, latitudes = np.degrees(place)
            if axes.in_plain_degrees:
                rows, columns = axes.positions(longitudes, latitudes, WGS84)
            else:
                rows, columns = axes.positions_in(cells.frame, cells.wanted)
            return cls.at(axes, rows, columns, wrapped(longitudes, around))

        return cells.remember("nodes", find)

    @classmethod
    def at(cls, axes: Axes, rows: Floats, columns: Floats, longitudes: Floats) -> Among:
        """A place takes the days of its nodes on its own side of the date line."""
        nodes = Nodes.around(axes, rows, columns)
        blend, own = nodes.blend(rows, columns), nodes.places[1]
        outside, middle = np.isnan(rows + columns), float(longitudes[0])
        if nodes.size <= _FEW_NODES and np.ptp(longitudes) < 90:  # as for most tiles, and quicker
            return cls(Picked.all_of(nodes, middle), blend, outside)
        # Three places for each node: a turn to the west, where it is, and a turn to the east.
        keys = [3 * n + 1 + np.rint((longitudes - own[n]) / 360).astype(np.intp) for n, _ in blend]
        used = np.zeros(3 * nodes.size, bool)
        for key in keys:
            used[key] = True
        (numbers, turns), renumbered = np.divmod(np.flatnonzero(used), 3), np.cumsum(used) - 1
        return cls(
            Picked(nodes, numbers, own[numbers] + 360 * (turns - 1)),
            [(renumbered[key], weight) for key, (_, weight) in zip(keys, blend)],
            outside,
        )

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
