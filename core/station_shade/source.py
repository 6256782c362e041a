"""The source of a run's sky, from whatever the user gave."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..base.arrays import Dates, Mask
from ..base.location import Places, wrapped
from ..base.messages import Feedback, InputError, tr
from ..models.choice import Models
from ..sky.atmosphere import Atmosphere
from ..sky.gridded import GridSource
from ..sky.sources import MEASURED_DIFFUSE, ClearSource, RecordSource, SkySource
from ..sun.schedule.moments import warn_of_far_zone
from ..sun.schedule.period import Period
from ..sun.schedule.schedule import Schedule, scheduled
from ..sun.schedule.stretches import Region
from ..weather.record.ghi_record import GhiRecord, Sensor
from ..weather.record.grid_days import GridDays
from ..weather.record.grid_places import of_listed_places
from ..weather.record.inputs import Measured, Measurement, as_stations
from ..weather.record.loading import load_record
from ..weather.record.stations import whole_records
from .against_grid import correction_by
from .clear_records import in_short_steps
from .neighbours import without_gaps
from .placing import check_reach, log_distances, placed_together, with_elevation
from .removal import without_shade
from .shade import shade_on
from .terrain import StationTerrain


def scheduled_sky(
    measurement: Measurement | None,
    period: Period,
    atmosphere: Atmosphere,
    models: Models,
    places: Places,
    terrain: StationTerrain | None,
    feedback: Feedback,
) -> tuple[Schedule, SkySource]:
    """A period's bands, and a sky that has every day in them."""

    def source_on(days: Period) -> SkySource:
        return _source(measurement, period, days, atmosphere, models, places, terrain, feedback)

    warn_of_far_zone(period.zone, places.longitudes, feedback)
    stations = not (measurement is None or isinstance(measurement, Measured))
    schedule, source = scheduled(period, Region.of(places, period, stations), source_on)
    if source.empty is not None:
        _check_empty_days(schedule, source.dates, source.empty, source.name, feedback)
    return schedule, source


def _check_empty_days(
    schedule: Schedule, dates: Dates, empty: Mask, name: str, feedback: Feedback
) -> None:
    stretches = schedule.stretches
    lost = np.unique(schedule.slots.band[stretches.slot[empty[stretches.day]]])
    if not lost.size:
        return
    if empty.all():
        raise InputError(
            tr(
                "{name} has only NoData over the area, from {first} to {last}: give a grid that "
                "has values there."
            ).format(name=name, first=dates[0], last=dates[-1])
        )
    text = tr("{name} has only NoData over the area on {day}. Empty days in all: {count}.").format(
        name=name, day=dates[empty][0], count=empty.sum()
    )
    if lost.size == schedule.count:
        raise InputError(f"{text} {tr('Choose dates that it covers without a gap.')}")
    feedback.warn(f"{text} {tr('The bands or rows that include such a day have no result.')}")


def _source(
    measurement: Measurement | None,
    period: Period,
    solar_days: Period,
    atmosphere: Atmosphere,
    models: Models,
    places: Places,
    terrain: StationTerrain | None,
    feedback: Feedback,
) -> SkySource:
    """On the `solar_days` that the period reaches."""
    near = places.middle
    on_calendar = replace(near, longitude=period.calendar_longitude(near.longitude))
    if measurement is None:
        return ClearSource(solar_days.dates(), models, on_calendar, period.timed, feedback)
    horizons = terrain.horizon if terrain else None
    record = load_record(measurement, period, solar_days, models, places, feedback, horizons)
    if isinstance(record, GridDays):  # which is of the open sky already
        gridded = GridSource(record, places, feedback)
        if isinstance(measurement, Measured) and measurement.stations:
            stations = as_stations(measurement.stations)
            records = list(whole_records(stations, period, near, feedback, horizons))
            log_distances([one.sensors[0] for one in records], near, terrain, feedback)
            open_ = partial(_in_the_open, terrain, atmosphere, feedback)
            gridded.correct(correction_by(records, record, open_, feedback))
        if record.grid.has_diffuse:
            gridded.metadata.update(MEASURED_DIFFUSE)
        return gridded
    if not record.locations:
        check_reach(record, places, feedback)
    if isinstance(measurement, Measured):
        placed = placed_together(measurement.name, record.sensors, near, terrain, feedback)
        log: Feedback = of_listed_places(feedback)
    else:
        log_distances(record.sensors, near, terrain, feedback)
        placed, log = [with_elevation(one, terrain, feedback) for one in record.sensors], feedback
    sensors, shaded = [], []
    for sensor in placed:
        shade = shade_on(sensor, record.dates, terrain, atmosphere, models, log)
        sensors.append(without_shade(shade, log) if shade else sensor)
        shaded.append(shade is not None)
    if len(sensors) > 1 or any(shaded):
        sensors = without_gaps(sensors, record.dates, log)
    sensors = [in_short_steps(sensor, record.dates, on_calendar) for sensor in sensors]
    if record.locations and terrain is None:  # the middle of some points is no fixed place
        own = record.locations[0].longitude
        own = wrapped(own, on_calendar.longitude) if period.zone else own
        on_calendar = replace(on_calendar, longitude=own)
    source = RecordSource(
        GhiRecord(record.dates, sensors), models, on_calendar, feedback, period.timed
    )
    if record.locations:
        source.metadata["STATION_SHADE"] = "; ".join("horizon" if one else "open" for one in shaded)
    if any(sensor.dhi is not None for sensor in record.sensors):
        source.metadata.update(MEASURED_DIFFUSE)
    return source


def _in_the_open(
    terrain: StationTerrain | None,
    atmosphere: Atmosphere,
    feedback: Feedback,
    sensor: Sensor,
    dates: Dates,
) -> Sensor:
    """For a station that corrects a grid. The run's models may not suit its steps."""
    shade = shade_on(sensor, dates, terrain, atmosphere, Models(), feedback)
    return without_shade(shade, feedback) if shade else sensor
