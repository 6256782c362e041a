"""From whatever the user measured to a record: the only place that asks which kind it is."""

from __future__ import annotations

import numpy as np

from ...base.location import Places
from ...base.messages import Feedback, InputError, tr
from ...models.choice import Models
from ...sun.schedule.period import Period
from ..grids.collection import layers_of
from .ghi_record import GhiRecord
from .grid_days import GridDays
from .grid_moment import GridMoment
from .grid_reading import MeasuredGrid, read_grid
from .grid_record import grid_days
from .inputs import Measured, MeasuredSpan, Measurement, as_stations
from .number import number_grid
from .stations import Horizons, station_record


def load_record(
    measurement: Measurement,
    period: Period,
    solar_days: Period,
    models: Models,
    places: Places,
    feedback: Feedback,
    horizons: Horizons | None = None,
) -> GhiRecord | GridDays:
    """Read and check a measurement, on the `solar_days` that the period reaches."""
    if not isinstance(measurement, Measured):
        stations = as_stations(measurement)
        return station_record(stations, solar_days, models, places.middle, feedback, horizons)
    grid = _as_grid(measurement, models, feedback)
    return grid_days(grid, measurement.span, period, solar_days, models, places, feedback)


def load_instant(
    measured: Measured, models: Models, utc: np.datetime64, feedback: Feedback
) -> GridMoment:
    return GridMoment.of(_as_grid(measured, models, feedback), utc)


def has_own_dates(measurement: Measurement | None) -> bool:
    if isinstance(measurement, Measured):
        layers = layers_of(measurement.rasters)
        dated = any(layer.stamp is not None for layer in layers)
        return dated and (len(layers) > 1 or measurement.span == MeasuredSpan.EACH_DAY)
    return measurement is not None


def _as_grid(measured: Measured, models: Models, feedback: Feedback) -> MeasuredGrid:
    number = measured.number
    grid = (
        read_grid(measured, models, feedback) if number is None else number_grid(number, measured)
    )
    models.check_measured(grid.part is not None or measured.diffuse is not None)
    if measured.diffuse is not None and not models.split_model.measured:
        raise InputError(
            tr("MEASURED_DIFFUSE would not be used: choose measured diffuse as the SPLIT_MODEL.")
        )
    return grid
