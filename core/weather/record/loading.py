"""From whatever the user measured to a record: the only place that asks which kind it is."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...base.location import Location
from ...base.messages import Feedback, InputError, tr
from ...base.units import MeasuredUnits, check_not_negative
from ...models.choice import Models
from ...models.split import Timescale
from ...sun.schedule.period import Period
from ...terrain.cells import Cells
from ..grids.collection import layers_of
from ..grids.sunlight import daily_top
from .ghi_record import GhiRecord, Sensor
from .grid_moment import GridMoment
from .grid_reading import read_grid
from .grid_record import grid_record
from .inputs import Measured, MeasuredSpan, Measurement, as_stations
from .plausible import check_days
from .spans import days_of_span, share_of_mean
from .stations import Horizons, station_record


class Moment(NamedTuple):
    """The measurement of an instant."""

    name: str
    read: Callable[[Cells], tuple[Floats, Floats | None]]  #: GHI and DHI at cells


class _Everywhere(NamedTuple):
    ghi: float
    dhi: float | None

    def read(self, cells: Cells) -> tuple[Floats, Floats | None]:
        return np.full(1, self.ghi), None if self.dhi is None else np.full(1, self.dhi)


def load_record(
    measurement: Measurement,
    period: Period,
    models: Models,
    near: Location,
    feedback: Feedback,
    horizons: Horizons | None = None,
) -> GhiRecord:
    """Read and check a measurement. `near` is the middle of the receivers."""
    if not isinstance(measurement, Measured):
        return station_record(as_stations(measurement), period, models, near, feedback, horizons)
    if measurement.number is not None:
        _check_diffuse_use(measurement, models)
        return _number_record(measurement.number, measurement, period, models, near, feedback)
    grid = read_grid(measurement, models, feedback)
    _check_diffuse_use(measurement, models, grid.part is not None)
    return grid_record(grid, measurement.span, period, models, near, feedback)


def load_instant(
    measured: Measured, models: Models, utc: np.datetime64, feedback: Feedback
) -> Moment:
    if measured.number is None:
        grid = read_grid(measured, models, feedback)
        _check_diffuse_use(measured, models, grid.part is not None)
        return Moment(grid.name, GridMoment.of(grid, utc).read)
    _check_diffuse_use(measured, models)
    if measured.units != MeasuredUnits.MEAN_WATTS:
        raise InputError(tr("A measurement at an instant is one number or one band, in W/m²."))
    return Moment(f"{measured.number:g}", _Everywhere(measured.number, measured.diffuse).read)


def has_own_dates(measurement: Measurement | None) -> bool:
    if isinstance(measurement, Measured):
        layers = layers_of(measurement.rasters)
        dated = any(layer.stamp is not None for layer in layers)
        return dated and (len(layers) > 1 or measurement.span == MeasuredSpan.EACH_DAY)
    return measurement is not None


def _number_record(
    value: float,
    measured: Measured,
    period: Period,
    models: Models,
    near: Location,
    feedback: Feedback,
) -> GhiRecord:
    check_not_negative(value)
    dates, units, name = period.dates(), measured.units, f"{value:g} {measured.units.label}"
    top, whole, year = (
        daily_top(np.array([near.latitude]), models.sun_on(days, np.radians(near.longitude)))
        for days in (dates, *(days_of_span(s, dates) for s in (measured.span, MeasuredSpan.YEAR)))
    )
    spread = whole.size > 1
    season = share_of_mean(top, whole.mean()) if spread else np.ones(top.shape)
    ghi = value * units.watts * season
    warning = check_days(ghi, top, dates, name, units, None if spread else float(year.mean()))
    if warning:
        feedback.warn(warning)
    dhi = None if measured.diffuse_watts is None else measured.diffuse_watts * season.T
    timescale = Timescale.MONTH if spread else Timescale.DAY
    return GhiRecord(dates, [Sensor(name, timescale, ghi.T, dhi, filled=np.zeros(len(dates)))])


def _check_diffuse_use(measured: Measured, models: Models, in_the_grid: bool = False) -> None:
    models.check_measured(in_the_grid or measured.diffuse is not None)
    if measured.diffuse is not None and not models.uses_measured_diffuse:
        raise InputError(
            tr("MEASURED_DIFFUSE would not be used: choose measured diffuse as the SPLIT_MODEL.")
        )
