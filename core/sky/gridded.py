"""The sky of a grid. Its nodes are the origins: each is split once, and the cells blend them.

A grid that has too many nodes for that is read tile by tile, and its days are split at the cells.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Integers, Mask, as_list, cached
from ..base.location import Location
from ..base.messages import SILENT, Feedback
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere
from ..models.split import Timescale
from ..sun.position import Sun
from ..sun.schedule.period import Node
from ..sun.shadows.day import Day
from ..terrain.cells import Cells
from ..weather.grids.axes import WGS84
from ..weather.grids.nodes import Nodes, void_days
from ..weather.record.ghi_record import GhiRecord
from ..weather.record.grid_cells import Among
from ..weather.record.grid_days import GridDays, NodeValues
from .node_skies import day_at_places, pooled_at_nodes, skies_at_nodes
from .sky import Sky
from .sources import GroupSkies, RecordSource

#: What is read ahead and held for a whole run.
_MOST_NODES, _MOST_VALUES = 50_000, 40_000_000
_PROFILE_WEIGHT = 25  # a sky that is held by the hour or by the day takes far more memory
#: Nodes times days whose skies are held for all points, with and without their hours.
_SHARED_HOURLY, _SHARED_DAILY = 12_000, 1_000_000
_DAYS_AT_ONCE = 16
_BULGE = 0.05  # of a grid's cell
#: A daily series this short costs little at every cell, where its split is exact.
_FEW_DAYS = 31


class GridSource(RecordSource):
    def __init__(
        self,
        record: GhiRecord,
        days: GridDays,
        models: Models,
        near: Location,
        places: tuple[Floats, Floats],
        feedback: Feedback,
        timed: bool = False,
    ) -> None:
        """`places` are latitudes and longitudes in degrees that outline the receivers."""
        super().__init__(record, models, near, feedback, timed)
        self._days, axes = days, days.grid.ghi.axes
        rows, columns = axes.positions(places[1], places[0], WGS84)
        inside = np.flatnonzero(np.isfinite(rows + columns))
        # Between two of the places, the outline may bulge or enter the grid.
        self._nodes = Nodes.around(axes, rows, columns, _BULGE)
        if inside.size < rows.size:
            side = max(len(self._nodes.rows), len(self._nodes.columns))
            self._nodes = self._nodes.grown(2 + side // 8)
        self._values: NodeValues | None = None
        judged = self._nodes
        hourly = self.models.follows_hours or days.timescale is Timescale.INSTANT
        most = _MOST_NODES // (_PROFILE_WEIGHT if hourly or self.models.day_by_day else 1)
        if judged.size > most or judged.size * days.records.size > _MOST_VALUES:
            middle = inside[len(inside) // 2 :][:1]
            judged = Nodes.around(axes, rows[middle], columns[middle]).grown(2)
        values = days.read(judged, check_cancel=feedback.check_cancel)
        if judged is self._nodes:
            self._values = values
        warning = days.check(values.ghi, judged) if inside.size else None
        if warning:
            feedback.warn(warning)
        self._at_cells = days.timescale is Timescale.DAY and len(days.grid.ghi.ends) <= _FEW_DAYS
        self._points_share = (
            not self._at_cells
            and self._nodes.size <= 4 * rows.size
            and self._nodes.size * len(self.dates) <= (_SHARED_HOURLY if hourly else _SHARED_DAILY)
            and self._values is not None
            and all(self._days_at(longitude) is days for longitude in as_list(places[1]))
        )
        self.costly_sites = hourly and not self._points_share

    def of_group(self, node: Node, latitudes: Floats) -> GroupSkies:
        days, sun = self._days, self.sun.on(node.days)
        values = self._values and self._values.take(slice(None), node.days)
        in_tile = _DaysInTile(days, node.days, node.shares, sun, self.models, self.timed)
        if values is None or self._at_cells:
            return replace(in_tile, held=values and (self._nodes, values))
        skies = pooled_at_nodes(
            days, self._nodes, values, sun, node.shares, self.timed, self.models, self._feedback
        )
        return _PooledNodes(self._nodes, list(skies), *values.lacking(), in_tile)

    def of_each_day(self, day: Day, atmosphere: LocalAtmosphere, cells: Sequence[Cells]) -> Sky:
        return Sky.end_to_end([self._of_point(one) for one in cells])

    def _days_at(self, longitude: float) -> GridDays:
        return self._days.at(longitude) if self._days.timescale is Timescale.INSTANT else self._days

    @cached
    def _at_all_nodes(self) -> Sky | None:
        if not (self._points_share and self._values):
            return None
        return self._at_nodes(self._days, self._nodes.places, self._values)

    def _at_nodes(self, days: GridDays, places: tuple[Floats, Floats], values: NodeValues) -> Sky:
        return skies_at_nodes(days, places, values, self.sun, self.timed, self.models)

    def _of_point(self, cells: Cells) -> Sky:
        self._feedback.check_cancel()
        among = Among.of(self._days.grid.ghi.axes, cells)
        nodes, count = among.nodes, len(self.dates)
        days = self._days_at(float(np.degrees(cells.receivers.longitude[0])))
        sky: Sky | None = None
        numbers: Integers = np.arange(nodes.size)
        if self._values and days is self._days and among.served_by(self._nodes):
            values = self._values.take(nodes.within(self._nodes), slice(None))
            if sky := self._at_all_nodes:
                numbers = nodes.within(self._nodes)
        else:
            values = days.read(nodes, check_cancel=self._feedback.check_cancel)
            if not among.outside.any():
                days.check(values.ghi, nodes)
        one = replace(among, blend=[(node[0], weight[0]) for node, weight in among.blend])
        one.report(void_days(values.ghi).T, values.borrowed.T, days.grid.name, cells)
        if self._at_cells:
            dhi = None if values.dhi is None else one.at_cells(values.dhi)[None]
            values = values._replace(ghi=one.at_cells(values.ghi)[None], dhi=dhi)
            place = np.degrees(cells.receivers.latitude), np.degrees(cells.receivers.longitude)
            return self._at_nodes(days, place, values).own_rows()
        sky = sky or self._at_nodes(days, nodes.places, values)
        amounts, shapes = (
            [(numbers[node] * count + np.arange(count), float(weight[0])) for node, weight in blend]
            for blend in (among.blend, among.triangle)
        )
        return replace(sky.carried(amounts), rows=shapes)


def _at_cells(sky: Sky, among: Among) -> Sky:
    """Looking up the hours is most of a cell's work, so their shape comes from fewer nodes."""
    return replace(sky.carried(among.blend), rows=among.triangle)


@dataclass(frozen=True)
class _PooledNodes:
    nodes: Nodes
    skies: Sequence[Sky]
    void: Mask
    borrowed: Mask
    otherwise: _DaysInTile  #: for a tile that needs other nodes

    def __call__(self, day: Day, atmosphere: LocalAtmosphere, cells: Cells) -> Iterator[Sky]:
        among = Among.of(self.nodes.axes, cells)
        if not among.served_by(self.nodes):
            yield from self.otherwise(day, atmosphere, cells)
            return
        own = among.nodes.within(self.nodes)
        among.report(self.void[own], self.borrowed[own], self.otherwise.days.grid.name, cells)
        for sky in self.skies:
            yield _at_cells(sky.of_origins(own), among)


@dataclass(frozen=True)
class _DaysInTile:
    days: GridDays
    numbers: Integers
    shares: Floats
    sun: Sun
    models: Models
    timed: bool
    held: tuple[Nodes, NodeValues] | None = None  #: what was read ahead

    def __call__(self, day: Day, atmosphere: LocalAtmosphere, cells: Cells) -> Iterator[Sky]:
        among = Among.of(self.days.grid.ghi.axes, cells)
        for first in range(0, len(self.numbers), _DAYS_AT_ONCE):
            some = slice(first, first + _DAYS_AT_ONCE)
            values, sun, shares = self._values(among, some), self.sun.on(some), self.shares[some]
            among.report(*values.lacking(), self.days.grid.name, cells)
            if self.days.timescale is Timescale.INSTANT:
                for sky in pooled_at_nodes(
                    self.days, among.nodes, values, sun, shares, self.timed, self.models, SILENT
                ):
                    yield _at_cells(sky, among)
                continue
            for number, share in enumerate(as_list(shares)):
                ghi = among.at_cells(values.ghi[:, number, 0])
                dhi = None if values.dhi is None else among.at_cells(values.dhi[:, number, 0])
                own = Sun(*np.array(sun, np.float32)[:, number])
                sky = day_at_places(
                    day.receivers, ghi, dhi, self.days.timescale, own, self.timed, self.models
                )
                yield sky.times(share)

    def _values(self, among: Among, some: slice) -> NodeValues:
        if self.held and among.served_by(self.held[0]):
            return self.held[1].take(among.nodes.within(self.held[0]), some)
        values = self.days.read(among.nodes, self.numbers[some])
        if not among.outside.all():
            # The unit was judged before, so whatever is wrong here is something else.
            judge = replace(self.days, grid=replace(self.days.grid, units=None))
            judge.check(values.ghi, among.nodes, self.numbers[some])
        return values
