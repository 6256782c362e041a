"""The source of a run's sky, from whatever the user gave."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Dates, Mask
from ..base.location import Location, Places
from ..base.messages import Feedback, InputError, tr
from ..models.choice import Models
from ..sky.atmosphere import Atmosphere
from ..sky.gridded import GridSource
from ..sky.sources import ClearSource, RecordSource, SkySource
from ..sun.schedule.period import Period
from ..sun.schedule.schedule import Schedule, scheduled
from ..sun.schedule.stretches import Region
from ..weather.record.ghi_record import GhiRecord, Sensor
from ..weather.record.grid_days import GridDays
from ..weather.record.inputs import Measured, Measurement
from ..weather.record.loading import load_record
from .neighbours import without_gaps
from .removal import without_shade
from .shade import shade_on
from .terrain import StationTerrain

#: Kilometres beyond which a day's weather is another's: for the nearest station, and for any.
_FAR, _TOO_FAR_TO_COUNT = 100.0, 500.0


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
        return GridSource(record, places, feedback)
    _log_distances(record.sensors, near, terrain, feedback)
    sensors, shaded = [], []
    for sensor in record.sensors:
        sensor = _with_elevation(sensor, terrain, feedback)
        shade = shade_on(sensor, record.dates, terrain, atmosphere, models, feedback)
        sensors.append(without_shade(shade, feedback) if shade else sensor)
        shaded.append(shade is not None)
    if len(sensors) > 1 or any(shaded):
        sensors = without_gaps(sensors, record.dates, feedback)
    source = RecordSource(
        GhiRecord(record.dates, sensors), models, on_calendar, feedback, period.timed
    )
    if record.locations:
        source.metadata["STATION_SHADE"] = "; ".join("horizon" if one else "open" for one in shaded)
    return source


def _with_elevation(sensor: Sensor, terrain: StationTerrain | None, feedback: Feedback) -> Sensor:
    at = sensor.location
    if at is None or at.elevation is not None:
        return sensor
    plane = terrain.plane(at) if terrain else None
    if plane is None:
        feedback.warn(
            tr(
                "{name} has no elevation, so the thinner air of higher ground is ignored: set "
                "STATION_ELEVATION."
            ).format(name=sensor.name)
        )
        return sensor
    feedback.warn(
        tr(
            "{name} has no elevation, so the DEM's {metres:.0f} m is used: set STATION_ELEVATION "
            "if that is wrong."
        ).format(name=sensor.name, metres=plane.site.elevation)
    )
    return replace(sensor, location=replace(at, elevation=plane.site.elevation))


def _log_distances(
    sensors: Sequence[Sensor], near: Location, terrain: StationTerrain | None, feedback: Feedback
) -> None:
    located = [(sensor.name, sensor.location) for sensor in sensors if sensor.location]
    nearest = min((at.kilometres_to(near) for _, at in located), default=np.inf)
    for name, at in located:
        kilometres = at.kilometres_to(near)
        if replace(at, elevation=None) == near:  # it has no place of its own
            continue
        text = tr("{name} lies {kilometres:.0f} km from the middle of the area.").format(
            name=name, kilometres=kilometres
        )
        far = kilometres > (_FAR if nearest > _FAR else _TOO_FAR_TO_COUNT)
        if not far or (terrain and terrain.covers(at)):
            feedback.note(text)
            continue
        mirrored = replace(at, longitude=-at.longitude), replace(at, latitude=-at.latitude)
        advice = (
            tr("A coordinate seems to have the wrong sign: west and south are negative.")
            if min(place.kilometres_to(near) for place in mirrored)
            < min(kilometres / 3, _TOO_FAR_TO_COUNT)
            else tr("Its weather may not be the area's: check its location, or use a nearer one.")
        )
        feedback.warn(f"{text} {advice}")
