"""Where a run's sky comes from: a clear-sky model, or a record.

A source serves the many receivers of a tile on a group of days, or a few receivers on every day.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np

from ..base.arrays import Dates, Floats, Mask
from ..base.location import Location
from ..base.messages import SILENT, Feedback
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere
from ..sun.position import Sun
from ..sun.schedule.period import Node
from ..sun.shadows.day import Day
from ..terrain.cells import Cells
from ..weather.record.ghi_record import GhiRecord
from .carrying import Origins, at_station, carry
from .clear import clear_sky_at, clear_sky_by_day, is_closed_form
from .lattice import STEP
from .sky import Sky
from .splitting import split_record

_MOST_LATITUDES = 60

#: Skies at a tile's receivers, whose results add up to a group of days. It is small and picklable.
GroupSkies = Callable[[Day, LocalAtmosphere, Cells], Iterator[Sky]]


class SkySource(Protocol):
    dates: Dates
    sun: Sun
    models: Models  #: as they apply to it
    filled: Floats | None  #: the share of each day that stands in for gaps
    estimated: Mask | None  #: the days that come from sunshine or temperature
    stations: Sequence[Location]
    own: Collection[str]  #: the fields of `Atmosphere` that its stations give
    metadata: dict[str, str]
    timed: bool  #: whether its skies can be cut into hour windows
    costly_sites: bool  #: whether each point's sky has its own steps through the day

    def of_group(self, node: Node, latitudes: Floats) -> GroupSkies:
        """For receivers that lie among `latitudes`."""

    def of_each_day(self, day: Day, atmosphere: LocalAtmosphere, cells: Sequence[Cells]) -> Sky:
        """For a receiver in each of `cells`. The elements of `day` are the days of each in turn."""


class ClearSource:
    def __init__(
        self,
        dates: Dates,
        models: Models,
        near: Location,
        timed: bool = False,
        feedback: Feedback = SILENT,
    ) -> None:
        models.check_clear_sky()
        self._check_cancel = feedback.check_cancel
        self.dates, self.models, self.timed = dates, models, timed
        self.sun = models.sun_on(dates, np.radians(near.longitude))
        self.filled: Floats | None = None
        self.estimated: Mask | None = None
        self.stations: Sequence[Location] = ()
        self.own: Collection[str] = ()
        self.metadata = {"SKY": "clear"}
        self.costly_sites = not is_closed_form(models)

    def of_group(self, node: Node, latitudes: Floats) -> GroupSkies:
        return ClearDays(float(node.weights.sum()), self.models, self.timed)

    def of_each_day(self, day: Day, atmosphere: LocalAtmosphere, cells: Sequence[Cells]) -> Sky:
        return clear_sky_by_day(day, atmosphere, self.models, self.timed, self._check_cancel)


class RecordSource:
    """Every day gets its own split, and then days of like declination are added up.

    That happens before any cell is visited, so a long record costs little more than a year.
    """

    def __init__(
        self,
        record: GhiRecord,
        models: Models,
        near: Location,
        feedback: Feedback,
        timed: bool = False,
    ) -> None:
        self.dates, self.filled = record.dates, record.filled
        self.estimated, self.timed = record.estimated, timed
        models.check_timescale(record.sensors[0].timescale)
        self.models = models.within_the_day() if record.within_the_day else models
        self.sun = self.models.sun_on(self.dates, np.radians(near.longitude))
        self.stations: Sequence[Location] = record.locations
        self.own: Collection[str] = record.own
        self.metadata = {"SKY": "measured", "MEASUREMENT": record.name}
        self.costly_sites = self.models.follows_hours and not self.stations
        self._record, self._feedback = record, feedback
        self._for_tiles: Sky | None = None
        self._for_sites: Sky | None = None

    def of_group(self, node: Node, latitudes: Floats) -> GroupSkies:
        origins = self._origins(_ladder(latitudes))
        if self._for_tiles is None:
            self._for_tiles = Sky.joined(self._split(origins)).in_float32()
        sky, pools = self._for_tiles, [slice(None)]
        if self.models.day_by_day:
            pools = [slice(day, day + 1) for day in range(len(node.days))]
        pooled = [sky.pooled(node.days[pool], node.shares[pool]) for pool in pools]
        return _PooledDays(pooled, origins, self.models)

    def of_each_day(self, day: Day, atmosphere: LocalAtmosphere, cells: Sequence[Cells]) -> Sky:
        origins = self._origins(np.concatenate([one.receivers.latitude for one in cells]))
        if not origins.stations:
            return Sky.joined(self._split(origins), np.concatenate).own_rows()
        if self._for_sites is None:  # stations serve every receiver
            self._for_sites = Sky.joined(self._split(origins), np.concatenate)
        count = len(self.dates)
        days = np.tile(np.arange(count), len(cells))
        nearby = [
            (origin * count + days, weight) for origin, weight in origins.weights(day.receivers)
        ]
        return carry(self._for_sites, origins, nearby, day, atmosphere, self.models)

    def _origins(self, latitudes: Floats) -> Origins:
        if self.stations:
            return Origins(
                np.radians([station.latitude for station in self.stations]), self.stations
            )
        return Origins(latitudes)

    def _split(self, origins: Origins) -> list[Sky]:
        sensors = self._record.sensors
        at_origins = sensors if origins.stations else [sensors[0]] * len(origins.latitudes)
        skies = []
        for sensor, latitude in zip(at_origins, origins.latitudes):
            sky = split_record(sensor, latitude, self.sun, self.timed, self.models, self._feedback)
            skies.append(at_station(sky, sensor.location, self.sun) if sensor.location else sky)
        return skies


def _ladder(latitudes: Floats) -> Floats:
    """Whole multiples of a step, around the latitudes."""
    step = STEP["latitude"] * np.ceil(1e-9 + np.ptp(latitudes) / STEP["latitude"] / _MOST_LATITUDES)
    return step * np.arange(latitudes.min() // step, latitudes.max() // step + 2)


@dataclass(frozen=True)
class ClearDays:
    count: float
    models: Models
    timed: bool

    def __call__(self, day: Day, atmosphere: LocalAtmosphere, cells: Cells) -> Iterator[Sky]:
        yield clear_sky_at(day, atmosphere, self.models, self.timed).times(self.count)


@dataclass(frozen=True)
class _PooledDays:
    skies: Sequence[Sky]
    origins: Origins
    models: Models

    def __call__(self, day: Day, atmosphere: LocalAtmosphere, cells: Cells) -> Iterator[Sky]:
        nearby = cells.remember("origins", lambda: self.origins.weights(cells.receivers))
        for sky in self.skies:
            yield carry(sky, self.origins, nearby, day, atmosphere, self.models)
