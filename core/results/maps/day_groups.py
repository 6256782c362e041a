"""The days of some bands, in groups that share a declination and so one pass over the cells."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, cached
from ...sky.clear import depends_on_the_date
from ...sky.sources import ClearSource, GroupSkies, SkySource
from ...sun.position import RADIANS_PER_HOUR, day_of_year, month_index
from ...sun.schedule.period import Node, declination_nodes
from ...sun.schedule.schedule import Span
from ...sun.shadows.day import Hours
from ...terrain.dem.georeference import Centre
from ...terrain.horizons.shading import usual_directions

#: On a clock, a window drifts against the sun. Days on which it differs by less share their mean.
_SAME_WINDOW = RADIANS_PER_HOUR * 8 / 60


class Use(NamedTuple):
    """What a band takes of a group."""

    band: int
    hours: Hours
    days: float
    scale: float  #: of the group's radiation


class DayGroup(NamedTuple):
    """Days that one declination stands for; of one month, if the month matters."""

    declination: float
    days: float
    dni_extra: float  #: their mean
    month: int
    day_of_year: int  #: 1 if it does not matter
    skies: GroupSkies
    uses: list[Use]


@dataclass(frozen=True)
class Grouping:
    source: SkySource
    centre: Centre
    latitudes: Floats  #: those among which the cells lie
    by_month: bool = False  #: whether anything but the sun changes with the month

    def groups(self, spans: Sequence[Span]) -> list[DayGroup]:
        found: dict[object, DayGroup] = {}
        for band, span in enumerate(spans):
            for node, month, hours in self._nodes(span):
                days = None if self._one_sky else (node.days.tobytes(), node.weights.tobytes())
                key = node.declination, month, days
                if key not in found:
                    found[key] = self._group(node, month)
                group, count = found[key], float(node.weights.sum())
                scale = count * self._dni_extra(node) / (group.days * group.dni_extra)
                group.uses.append(Use(band, hours, count, scale))
        return sorted(found.values(), key=lambda group: (group.declination, group.month))

    @cached
    def _one_sky(self) -> bool:
        """Whether all days of a declination have the same sky, in proportion to their sun."""
        return isinstance(self.source, ClearSource) and not self._dated

    @cached
    def _dated(self) -> bool:
        return depends_on_the_date(self.source.models)

    def _nodes(self, span: Span) -> Iterator[tuple[Node, int, Hours]]:
        source = self.source
        # Terrain that needs more directions also has shadows that begin more abruptly.
        per_year = 1.2 * usual_directions(self.centre)
        dates, declinations = source.dates[span.days], source.sun.declination[span.days]
        nodes = declination_nodes(dates, declinations, self.centre.latitude, per_year)
        months = month_index(dates) * self.by_month
        start, end = np.rint(np.array([span.start, span.end]) / _SAME_WINDOW)
        kinds = months + 12 * (start + 1000 * end)
        for declination, members, weights, shares in nodes:
            for kind in np.unique(kinds[members]):
                alike = kinds[members] == kind
                own = members[alike]
                node = Node(declination, span.days[own], weights[alike], shares[alike])
                hours = _mean(span.start[own], node.weights), _mean(span.end[own], node.weights)
                yield node, int(months[own[0]]), hours

    def _group(self, node: Node, month: int) -> DayGroup:
        source = self.source
        date = source.dates[node.days[node.weights.argmax()]]
        return DayGroup(
            node.declination,
            days=float(node.weights.sum()),
            dni_extra=self._dni_extra(node),
            month=month,
            day_of_year=int(day_of_year(date)) if self._dated else 1,
            skies=source.of_group(node, self.latitudes),
            uses=[],
        )

    def _dni_extra(self, node: Node) -> float:
        return _mean(self.source.sun.dni_extra[node.days], node.weights)


def _mean(values: Floats, weights: Floats) -> float:
    """Exactly the value, if there is only one."""
    return float(values[0] + (values - values[0]) @ weights / weights.sum())
