"""Where a run's sky comes from: a clear-sky model, or a record.

A source serves the many receivers of a tile on a group of days, or a few receivers on every day.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ..base.arrays import Dates, Floats, Mask
from ..base.location import Location
from ..base.messages import SILENT, Feedback
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere
from ..models.split import Timescale
from ..sun.means import shares_of_month
from ..sun.position import asce_sun
from ..sun.schedule.period import Node
from ..sun.shadows.day import Day
from ..terrain.cells import Cells
from ..terrain.receivers import Receivers
from ..weather.record.ghi_record import GhiRecord, Sensor
from .carrying import Origins, at_station, carry
from .clear import clear_sky_at, clear_sky_by_day, is_closed_form
from .lattice import STEP
from .sky import Sky
from .splitting import split_record

_MOST_LATITUDES = 60

#: Skies at a tile's receivers, whose results add up to a group of days. It is small and picklable.
GroupSkies = Callable[[Day, LocalAtmosphere, Cells], Iterator[Sky]]
MEASURED_DIFFUSE = {"DIFFUSE_SOURCE": "measured"}  # in a map's metadata


class SkySource(ABC):
    filled: Floats | None = None  #: the share of each day that stands in for gaps
    estimated: Mask | None = None  #: the days that come from sunshine or temperature
    empty: Mask | None = None  #: the days that have no value for any receiver
    stations: Sequence[Location] = ()
    own: Collection[str] = ()  #: the fields of `Atmosphere` that its stations give
    costly_sites = False  #: whether each site's sky has its own steps through the day
    most_in_a_tile = 1.0  #: the share of the receivers whose skies fit in memory together

    def __init__(
        self, dates: Dates, models: Models, longitude: float, timed: bool, name: str = ""
    ) -> None:
        """`models` are as they apply to it. If it is `timed`, its days can be cut into hours."""
        self.dates, self.models, self.timed, self.name = dates, models, timed, name
        self.longitude, self.sun = longitude, models.sun_on(dates, np.radians(longitude))
        self.metadata = {"SKY": "measured", "MEASUREMENT": name} if name else {"SKY": "clear"}

    def filled_at(self, receivers: Receivers) -> Floats:
        """`filled` as (receivers, days), or as one row for all."""
        return np.zeros((1, len(self.dates))) if self.filled is None else self.filled[None]

    @abstractmethod
    def of_group(self, node: Node, latitudes: Floats) -> GroupSkies:
        """For receivers that lie among `latitudes`."""

    @abstractmethod
    def of_each_day(self, day: Day, atmosphere: LocalAtmosphere, cells: Sequence[Cells]) -> Sky:
        """For a receiver in each of `cells`. The elements of `day` are the days of each in turn."""


class ClearSource(SkySource):
    def __init__(
        self,
        dates: Dates,
        models: Models,
        near: Location,
        timed: bool = False,
        feedback: Feedback = SILENT,
    ) -> None:
        models.check_clear_sky()
        super().__init__(dates, models, near.longitude, timed)
        self._check_cancel = feedback.check_cancel
        self.costly_sites = not is_closed_form(models)

    def of_group(self, node: Node, latitudes: Floats) -> GroupSkies:
        return ClearDays(float(node.weights.sum()), self.models, self.timed)

    def of_each_day(self, day: Day, atmosphere: LocalAtmosphere, cells: Sequence[Cells]) -> Sky:
        return clear_sky_by_day(day, atmosphere, self.models, self.timed, self._check_cancel)


class RecordSource(SkySource):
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
        models = models.for_timescale(record.sensors[0].timescale)
        super().__init__(record.dates, models, near.longitude, timed, record.name)
        self.filled, self.estimated = record.filled, record.estimated
        self.stations, self.own = record.locations, record.own
        self.costly_sites = models.follows_hours and not self.stations
        self._record, self._near, self._feedback = record, near, feedback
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
            sensor = self._spread(sensor, float(np.degrees(latitude)))
            sky = split_record(sensor, latitude, self.sun, self.timed, self.models, self._feedback)
            skies.append(at_station(sky, sensor.location, self.sun) if sensor.location else sky)
        return skies

    def _spread(self, sensor: Sensor, latitude: float) -> Sensor:
        """Monthly means are shared among their days again, under the sun that splits them."""
        if sensor.timescale is not Timescale.MONTH:
            return sensor
        sun_on = partial(self.models.sun_on, longitude=np.radians(self._near.longitude))
        before = shares_of_month((sensor.location or self._near).latitude, self.dates, asce_sun)
        change = shares_of_month(latitude, self.dates, sun_on) / before
        dhi = None if sensor.dhi is None else sensor.dhi * change
        return replace(sensor, ghi=sensor.ghi * change, dhi=dhi)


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
