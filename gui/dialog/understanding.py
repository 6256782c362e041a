"""The dates, step, unit and place of a measurement, as a run would understand them.

A question is plain data. It is put together from the widgets without opening a raster, and answered
on another thread.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ...algorithms.parameters.measurement import as_measured
from ...algorithms.parameters.period import read_dates
from ...algorithms.parameters.station import read_station
from ...algorithms.plumbing.given import Given
from ...algorithms.plumbing.rasters import unopened_raster
from ...core import (
    Dem,
    Feedback,
    Gaps,
    InputError,
    Measured,
    Models,
    Period,
    Raster,
    Shading,
    Station,
    Surface,
    ZUnits,
)
from ...core.base.arrays import as_list
from ...core.base.location import wrapped
from ...core.base.messages import tr
from ...core.station_shade.terrain import StationTerrain
from ...core.terrain.dem.reader import DemReader, as_dem
from ...core.weather.record.grid_reading import read_grid
from ...core.weather.record.stations import load_station
from ...core.weather.stations import Record


class Hearing(Feedback):
    """What one reading found."""

    def __init__(self) -> None:
        self.facts: list[str] = []
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.stop = self.finished = False

    def note(self, text: str) -> None:
        self.notes.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def cancelled(self) -> bool:
        return self.stop


@dataclass(frozen=True)
class AboutStation:
    station: Station
    period: Period
    dem: Dem | None  #: without its horizon, a valley's shade could pass for a wrong clock
    far_dem: Raster | None
    need_clock: bool

    def answer(self, feedback: Feedback) -> list[str]:
        record = self._record(feedback)
        minutes = 24 * 60 / record.global_.shape[1]
        step = tr("monthly means") if record.monthly else tr("daily means")
        if record.global_.shape[1] > 1:
            step = tr("a record every {minutes:g} min").format(minutes=minutes)
        at = record.location
        place = _place([at.latitude], [at.longitude]) if at else tr("no location")
        if record.elevation is not None:
            place += f", {record.elevation:.0f} m"
        facts = [f"{record.dates[0]} – {record.dates[-1]}", step, record.unit, place]
        if gaps := np.isnan(record.daily_global()).sum():
            facts.append(tr("days with gaps: {count}").format(count=gaps))
        return [fact for fact in facts if fact]

    def _record(self, feedback: Feedback) -> Record:
        near = horizons = None
        with suppress(InputError):  # a fault of the DEM is not the station's
            if dem := self.dem or self.far_dem:
                reader = DemReader(as_dem(dem))
                near, shading = reader.georef.middle, Shading(far_dem=self.dem and self.far_dem)
                horizons = StationTerrain(reader, shading, False, feedback).horizon
        try:
            return load_station(self.station, Period(), near, feedback, self.need_clock, horizons)
        except InputError:  # over a fault that the chosen dates may not have
            if self.period == Period():
                raise
        return load_station(self.station, self.period, near, feedback, self.need_clock, horizons)


@dataclass(frozen=True)
class AboutGrid:
    measured: Measured

    def answer(self, feedback: Feedback) -> list[str]:
        grid = read_grid(self.measured, Models(), feedback)
        axes, variable = grid.ghi.axes, grid.ghi.names
        stated = tr("{unit}, as the file states").format(unit=grid.unit)
        unit = stated if grid.units is None else grid.units.label
        rows, columns = (np.linspace(0, len(a) - 1, 33).astype(int) for a in (axes.y, axes.x))
        latitudes, longitudes = axes.places(rows, columns)
        if axes.wraps:
            longitudes = np.array([-180, 180])
        elif np.ptp(wrapped(longitudes, 180)) < np.ptp(longitudes) - 1:  # across the date line
            longitudes = wrapped(longitudes, 180)
        place = _place(as_list(latitudes), as_list(longitudes))
        return [grid.ghi.described(), f"{variable}: {unit}" if variable else unit, place]


Question = Union[AboutStation, AboutGrid]


def question_of(given: Given) -> Question | None:
    """None if there is no file to read. A layer's rows cannot be read on another thread."""
    if given.has("STATION") and not given.has("STATIONS"):
        station = replace(read_station(given, given.text("STATION")), gaps=Gaps.KEEP)
        need_clock = given.algorithm.name() != "readstation"
        far_dem = unopened_raster(given, "FAR_DEM")
        return AboutStation(station, read_dates(given), _dem(given), far_dem, need_clock)
    rasters = [Raster(str(path)) for path in given.raw("MEASURED_FILES") or ()]
    if grid := rasters or unopened_raster(given, "MEASURED_RASTER"):
        return AboutGrid(replace(as_measured(grid, given), diffuse=None))
    return None


def _dem(given: Given) -> Dem | None:
    source = unopened_raster(
        given, "DEM" if given.algorithm.parameterDefinition("DEM") else "INPUT"
    )
    if source is None:
        return None
    z_units, surface = ZUnits(given.choice("Z_UNITS")), Surface(given.choice("SURFACE"))
    return Dem(
        **vars(source), band=max(int(given.raw("BAND")), 1), z_units=z_units, surface=surface
    )


def _place(latitudes: list[float], longitudes: list[float]) -> str:
    """A point, or the range of many."""

    def extent(values: list[float], positive: str, negative: str) -> str:
        ends = (one - 360 * (one > 180) for one in (min(values), max(values)))
        words = ((negative if end < 0 else positive).format(value=abs(end)) for end in ends)
        return " – ".join(dict.fromkeys(words))

    north_south = extent(latitudes, tr("{value:.2f}° N"), tr("{value:.2f}° S"))
    return f"{north_south}, {extent(longitudes, tr('{value:.2f}° E'), tr('{value:.2f}° W'))}"
