"""The sky of a grid or a number. Each node's days are split there, and the receivers blend them.

Size decides only whether the nodes' skies are made once for the run, or again for each tile.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Callable, NamedTuple, cast

import numpy as np

from ..base.arrays import Floats, Index, Integers, Mask, cached
from ..base.location import Places
from ..base.messages import Feedback
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere
from ..sun.schedule.period import Node
from ..sun.shadows.day import Day
from ..sun.shadows.profile import Blend
from ..terrain.cells import Cells
from ..terrain.receivers import Receivers
from ..weather.grids.nodes import void_days
from ..weather.record.correction import Correction
from ..weather.record.grid_cells import Among, Picked
from ..weather.record.grid_days import GridDays, NodeValues
from ..weather.record.grid_review import Held, review_grid
from .node_skies import rows_at_once, shares_a_lattice, skies_at_nodes
from .sky import Sky
from .sources import GroupSkies, SkySource

#: Nodes whose skies are held at one time, with and without their profiles through the day.
_MOST_STEPPED, _MOST_DAILY = 2000, 1_000_000
#: The same for the days of all the nodes that sites share.
_MOST_STEPPED_DAYS = 12_000
_VALUES_AT_ONCE = 2_000_000


class GridSource(SkySource):
    def __init__(self, days: GridDays, places: Places, feedback: Feedback) -> None:
        models = days.models.for_timescale(days.timescale)
        middle = days.period.calendar_longitude(places.middle.longitude)
        super().__init__(days.dates, models, middle, days.period.timed, days.grid.label)
        self._days, self._feedback = days, feedback
        nodes, self._held, self.empty = review_grid(days, places, feedback)
        self.filled = self._filled(np.array([places.middle.latitude]), np.array([middle]))[0]
        stepped = models.follows_hours
        most = _MOST_STEPPED_DAYS if stepped else _MOST_DAILY
        self._sites_share = self._held is not None and nodes.size * len(self.dates) <= most
        self.costly_sites = stepped and not self._sites_share
        most = _MOST_STEPPED if stepped and not shares_a_lattice(days, models) else _MOST_DAILY
        self.most_in_a_tile = min(most / nodes.size, 1)

    def correct(self, correction: Correction) -> None:
        """Before any sky is made."""
        self._days = replace(self._days, correction=correction)
        self.metadata["CORRECTED_BY"] = "; ".join(correction.names)

    def filled_at(self, receivers: Receivers) -> Floats:
        longitudes = self._days.period.calendar_longitude(np.degrees(receivers.longitude))
        return self._filled(np.degrees(receivers.latitude), longitudes)

    def _filled(self, latitudes: Floats, longitudes: Floats) -> Floats:
        filled = 1 - self._days.known_share(latitudes, longitudes, own=True, bridged=False)
        return np.where(filled > 1e-4, filled, 0)

    def of_group(self, node: Node, latitudes: Floats) -> GroupSkies:
        group, held = _Group(self._days, node.days, node.shares, self.models), self._held
        if held is None or not group.pools(held.picked):
            return group

        def values(days: Index) -> NodeValues:
            self._feedback.check_cancel()
            return held.values.take(slice(None), days)

        return replace(group, ready=(held.picked, list(group.at_nodes(held.picked, values))))

    def of_each_day(self, day: Day, atmosphere: LocalAtmosphere, cells: Sequence[Cells]) -> Sky:
        count, each = len(self.dates), [_among(self._days, one) for one in cells]
        held = self._held
        numbers = [among.picked.among(held.picked) if held else None for among in each]
        values = [self._values(*pair) for pair in zip(each, numbers)]
        for among, own, one in zip(each, values, cells):
            lone = replace(among, blend=[(node[0], weight[0]) for node, weight in among.blend])
            lone.report(void_days(own.ghi).T, own.borrowed.T, self._days.grid.name, one)
        known = [own for own in numbers if own is not None]
        if self._sites_share and len(known) == len(each):
            sky = self._at_all_nodes
        else:
            sky = self._split([among.picked for among in each], NodeValues.joined(values))
            firsts = np.cumsum([0, *(among.picked.size for among in each)])
            known = [np.arange(*ends) for ends in zip(firsts, firsts[1:])]
        amounts = _day_by_day([among.blend for among in each], known, count)
        return sky.blended(amounts, _day_by_day([among.triangle for among in each], known, count))

    def _values(self, among: Among, numbers: Integers | None) -> NodeValues:
        self._feedback.check_cancel()
        if self._held and numbers is not None:
            return self._held.values.take(numbers)
        return self._days.read(among.picked, check_cancel=self._feedback.check_cancel)

    @cached
    def _at_all_nodes(self) -> Sky:
        picked, values = cast(Held, self._held)
        return self._split([picked], values)

    def _split(self, picked: Sequence[Picked], values: NodeValues) -> Sky:
        places = np.concatenate([[one.latitudes, one.longitudes] for one in picked], axis=1)
        return skies_at_nodes(self._days, places[0], places[1], self.dates, values, self.models)


def _among(days: GridDays, cells: Cells) -> Among:
    return Among.of(days.grid.ghi.axes, cells, days.around)


def _day_by_day(blends: Sequence[Blend], numbers: Sequence[Integers], count: int) -> Blend:
    """From each site's blend of its nodes, that of the sites' days among the nodes' days."""
    nodes = np.zeros((max(map(len, blends)), len(blends), 1), int)
    weights = np.zeros(nodes.shape)
    for site, (blend, own) in enumerate(zip(blends, numbers)):
        for term, (node, weight) in enumerate(blend):
            nodes[term, site], weights[term, site] = own[node], weight
    rows = nodes * count + np.arange(count)
    return [(row.ravel(), weight.repeat(count)) for row, weight in zip(rows, weights)]


class _AtNodes(NamedTuple):
    """A sum of days."""

    sky: Sky
    void: Mask  #: on any of them
    borrowed: Mask

    def plus(self, other: _AtNodes) -> _AtNodes:
        sky = Sky.joined([self.sky, other.sky], lambda values: values[0] + values[1])
        return _AtNodes(sky.own_rows(), self.void | other.void, self.borrowed | other.borrowed)


@dataclass(frozen=True)
class _Group:
    days: GridDays
    numbers: Integers  #: of its own days
    shares: Floats
    models: Models
    ready: tuple[Picked, Sequence[_AtNodes]] | None = None

    def __call__(self, day: Day, atmosphere: LocalAtmosphere, cells: Cells) -> Iterator[Sky]:
        among = _among(self.days, cells)
        own = among.picked.among(self.ready[0]) if self.ready else None
        sums: Iterator[_AtNodes]
        if self.ready and own is not None:
            sums = (_AtNodes(s.of_origins(own), v[own], b[own]) for s, v, b in self.ready[1])
        else:
            sums = self.at_nodes(among.picked, lambda days: self.days.read(among.picked, days))
        for sky, void, borrowed in sums:
            among.report(void, borrowed, self.days.grid.name, cells)
            # Looking up the hours is most of a cell's work, so their shape comes from fewer nodes.
            yield sky.blended(among.blend, among.triangle)

    def pools(self, picked: Picked) -> bool:
        """Whether there is room for a sum of the days at each node."""
        return picked.size <= (_MOST_STEPPED if self.models.follows_hours else _MOST_DAILY)

    def at_nodes(self, picked: Picked, read: Callable[[Index], NodeValues]) -> Iterator[_AtNodes]:
        """Skies that add up to the days: one, if the models and the memory allow."""
        together = self.pools(picked) and not self.models.day_by_day
        at_once = max(rows_at_once(self.models) // picked.size, 1) if together else 1
        sums = self._sums(picked, read, at_once)
        return iter([reduce(_AtNodes.plus, sums)]) if together else sums

    def _sums(
        self, picked: Picked, read: Callable[[Index], NodeValues], at_once: int
    ) -> Iterator[_AtNodes]:
        per_day = picked.nodes.size * self.days.starts(0, slice(1)).size
        in_memory = at_once * max(_VALUES_AT_ONCE // (per_day * at_once), 1)
        for first in range(0, len(self.numbers), at_once):
            if first % in_memory == 0:
                ahead = read(self.numbers[first : first + in_memory])
            some, start = slice(first, first + at_once), first % in_memory
            values = ahead.take(slice(None), slice(start, start + at_once))
            dates = self.days.dates[self.numbers[some]]
            sky = skies_at_nodes(
                self.days, picked.latitudes, picked.longitudes, dates, values, self.models
            ).in_float32()
            if self.pools(picked):
                sky = sky.summed_by_origin(self.shares[some])
            else:
                sky = sky.times(float(self.shares[first]))
            flags = void_days(values.ghi), values.borrowed
            yield _AtNodes(sky, *(np.asarray(one.any(axis=1)) for one in flags))
