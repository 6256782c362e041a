"""The record of one station or several, whatever their files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Dates, Floats, Index, Mask
from ...base.location import Location
from ...models.split import Timescale
from .inputs import StationShade


@dataclass(frozen=True)
class Sensor:
    """Mean W/m² on the horizontal, with a row for each day and a column for each of its records."""

    name: str
    timescale: Timescale  #: what one record is the mean of
    ghi: Floats
    dhi: Floats | None = None  #: in place of the split model, except where it is NaN
    start_hour: float = 0.0  #: the local mean solar time at which each row starts
    location: Location | None = None  #: None if the measurement holds at every receiver
    vapor_pressure: Floats | None = None  #: by day, and only if it is to be used
    albedo: Floats | None = None
    filled: Floats | None = None  #: the share of each day that stands in for gaps
    gaps: Mask | None = None  #: the records of `ghi` that were filled
    estimated: Mask | None = None  #: the days that come from sunshine or temperature
    shade: StationShade = StationShade.OPEN  #: whether terrain has yet to be taken out of it
    #: Its station's first years, whatever the period, so that every run judges its horizon alike.
    sample: GhiRecord | None = None

    @property
    def elevation(self) -> float:
        """Sea level, unless it is known."""
        return (self.location.elevation if self.location else None) or 0.0

    def on(self, days: Index) -> Sensor:
        """Some of its rows."""
        names = ("ghi", "dhi", "vapor_pressure", "albedo", "filled", "gaps", "estimated")
        rows = {
            name: getattr(self, name)[days] for name in names if getattr(self, name) is not None
        }
        return replace(self, **rows)


@dataclass(frozen=True)
class GhiRecord:
    """One sensor or several, on the same consecutive days."""

    dates: Dates
    sensors: Sequence[Sensor]

    @property
    def name(self) -> str:
        return "; ".join(sensor.name for sensor in self.sensors)

    @property
    def locations(self) -> list[Location]:
        """Empty for a measurement that holds at every receiver."""
        return [sensor.location for sensor in self.sensors if sensor.location]

    @property
    def own(self) -> list[str]:
        """The fields of `Atmosphere` that the sensors give."""
        names = ("vapor_pressure", "albedo")
        return [name for name in names if getattr(self.sensors[0], name) is not None]

    @property
    def filled(self) -> Floats | None:
        """The share of each day that stands in for gaps, averaged over the sensors."""
        shares = [sensor.filled for sensor in self.sensors if sensor.filled is not None]
        return np.mean(shares, axis=0) if shares else None

    @property
    def estimated(self) -> Mask | None:
        """The days that are estimated at any sensor, or None if no estimate was asked for."""
        days = [sensor.estimated for sensor in self.sensors if sensor.estimated is not None]
        return np.logical_or.reduce(days) if days else None
