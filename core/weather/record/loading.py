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
from .grid_places import stations_in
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
    if isinstance(measurement, Measured):
        grid = _as_grid(measurement, models, feedback)
        if not (listed := stations_in(grid, feedback)):
            return grid_days(grid, measurement.span, period, solar_days, models, places, feedback)
        if measurement.stations:
            raise InputError(
                tr(
                    "{name} is a list of places and not a grid, so stations cannot correct it: "
                    "give one or the other."
                ).format(name=grid.name)
            )
        measurement = listed
    stations = as_stations(measurement)
    return station_record(stations, solar_days, models, places.middle, feedback, horizons)


def load_instant(
    measured: Measured, models: Models, utc: np.datetime64, feedback: Feedback
) -> GridMoment:
    if measured.stations:
        raise InputError(tr("Stations correct a grid's days, and not an instant: leave them out."))
    moment = GridMoment.of(_as_grid(measured, models, feedback), utc)
    moment.grid.warn_of_estimates(np.array([moment.record]), feedback)
    return moment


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
    if measured.diffuse is not None and not models.uses_measured_diffuse:
        raise InputError(
            tr("MEASURED_DIFFUSE would not be used: choose measured diffuse as the SPLIT_MODEL.")
        )
    return grid
