"""What a user can give as a measurement."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import tzinfo
from enum import IntEnum
from typing import Union

import numpy as np

from ...base.messages import InputError, check_range, tr
from ...base.time_zones import as_zone
from ...base.units import MeasuredUnits
from ...files.raster import Raster
from ..grids.collection import files_to_keep, name_of
from ..stations import Estimate, Gaps, StationOptions, Table, TimeLabel


class MeasuredSpan(IntEnum):
    """What an undated number or raster stands for."""

    EACH_DAY = 0
    PERIOD = 1  #: the mean of the period
    YEAR = 2  #: the mean of a whole year


@dataclass(frozen=True)
class Measured:
    """Global radiation on open, horizontal ground, taken as local to every cell.

    A grid is a file, a folder, a path with `*` in it, or a list of those. Its dates and a unit that
    it states are used. `span` is for a number or a single band.
    """

    value: float | Raster | Sequence[Raster]
    units: MeasuredUnits = MeasuredUnits.MEAN_WATTS
    diffuse: float | None = None  #: in the same units, for the measured split
    span: MeasuredSpan = MeasuredSpan.EACH_DAY
    time_zone: tzinfo | str | float | None = None  #: of a grid's hours, if they are not in UTC
    time_label: TimeLabel = TimeLabel.AUTOMATIC  #: what a grid's times mark
    stations: Station | Sequence[Station] = ()  #: they correct a grid

    def __post_init__(self) -> None:
        if isinstance(self.value, (str, os.PathLike)):
            object.__setattr__(self, "value", Raster(self.value))
        elif isinstance(self.value, Sequence):
            if not self.value:
                raise InputError(tr("There are no files of measurements: give at least one."))
            rasters = (one if isinstance(one, Raster) else Raster(one) for one in self.value)
            object.__setattr__(self, "value", tuple(rasters))
        object.__setattr__(self, "units", MeasuredUnits(self.units))
        check_range("MEASURED_SPAN", self.span, min(MeasuredSpan), max(MeasuredSpan))
        check_range("MEASURED_TIME_LABEL", self.time_label, min(TimeLabel), max(TimeLabel))
        object.__setattr__(self, "time_label", TimeLabel(self.time_label))
        if self.time_zone is not None:
            object.__setattr__(self, "time_zone", as_zone(self.time_zone, "MEASURED_TIME_ZONE"))
        object.__setattr__(self, "stations", tuple(as_stations(self.stations)))
        if self.stations and self.number is not None:
            raise InputError(
                tr("Stations can correct a grid, but not a number: leave out MEASURED.")
            )
        if self.diffuse is not None:
            limit = np.inf if self.number is None else self.number
            check_range("MEASURED_DIFFUSE", self.diffuse, 0, limit)

    @property
    def number(self) -> float | None:
        return None if isinstance(self.value, (Raster, Sequence)) else float(self.value)

    @property
    def rasters(self) -> Sequence[Raster]:
        if isinstance(self.value, Raster):
            return [self.value]
        return self.value if isinstance(self.value, Sequence) else []

    @property
    def name(self) -> str:
        """Of its files, or the number."""
        if self.number is not None:
            return f"{self.number:g}"
        first, *others = map(name_of, self.rasters)
        return f"{first} … {others[-1]}" if others else first

    @property
    def diffuse_watts(self) -> float | None:
        return None if self.diffuse is None else self.diffuse * self.units.watts


class StationShade(IntEnum):
    """Whether the terrain of the DEM shades a station's sensor."""

    AUTOMATIC = 0
    OPEN = 1
    HORIZON = 2


@dataclass(frozen=True)
class Station:
    """A weather station's file or table."""

    source: str | os.PathLike[str] | Table
    options: StationOptions = field(default_factory=StationOptions)
    gaps: Gaps = Gaps.FILL
    use_humidity: bool = False  #: its own humidity in place of `Atmosphere.vapor_pressure`
    use_albedo: bool = False
    estimate: Estimate = Estimate.NEVER
    shade: StationShade = StationShade.AUTOMATIC


Measurement = Union[Measured, Station, Sequence[Station]]


def as_stations(stations: Station | Sequence[Station]) -> Sequence[Station]:
    return [stations] if isinstance(stations, Station) else stations


def measurement_files(measurement: Measurement | None) -> list[Raster | str | os.PathLike[str]]:
    if measurement is None:
        return []
    if isinstance(measurement, Measured):
        return [*files_to_keep(measurement.rasters), *measurement_files(measurement.stations)]
    sources = (station.source for station in as_stations(measurement))
    return [source for source in sources if not isinstance(source, Table)]
