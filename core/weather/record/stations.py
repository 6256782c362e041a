"""Weather stations as the sensors of a record."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress
from typing import Callable, Optional

import numpy as np

from ...base.arrays import Floats, Mask
from ...base.location import Location, wrapped
from ...base.messages import Feedback, InputError, tr
from ...base.time_zones import days_ahead
from ...base.units import TWILIGHT
from ...models.choice import Models
from ...models.split import Timescale
from ...sun.schedule.period import Period
from ..stations import Gaps, Readings, Record, make_record, read_station
from ..stations.readings import DAY, HOUR
from .ghi_record import GhiRecord, Sensor
from .inputs import Station, StationShade
from .other_columns import diffuse_to_use, say_unused
from .several import in_the_period, named, on_the_same_days, periods_of

_SAMPLE_DAYS = 730
#: The horizon at a place, as degrees of azimuth and of elevation. None beyond the DEM.
Horizons = Callable[[Location], Optional[Floats]]


def station_record(
    stations: Sequence[Station],
    period: Period,
    models: Models,
    near: Location,
    feedback: Feedback,
    horizons: Horizons | None = None,
) -> GhiRecord:
    """Read and check stations. With no dates, the period is the days that all of them cover."""
    if not stations:
        raise InputError(tr("There are no stations: give at least one."))
    readings = [_on_the_calendar(_read(station, feedback), period, near) for station in stations]
    wanted = in_the_period(readings, period, feedback)
    stations, readings = list(compress(stations, wanted)), list(compress(readings, wanted))
    records = []
    for station, rows, days in zip(stations, readings, periods_of(stations, readings, period)):
        with named(rows.name if len(wanted) > 1 else "", feedback) as log:
            records.append(_checked(station, rows, days, near, log, horizons=horizons))
    if len({record.global_.shape[1] > 1 for record in records}) > 1:
        raise InputError(
            tr(
                "Some stations have daily records and others shorter ones: make them all daily "
                "with Read station file."
            )
        )
    sensors = [as_sensor(*pair, models, near, feedback) for pair in zip(records, stations)]
    for record, station, sensor in zip(records, stations, sensors):
        say_unused(record, station, sensor, models, feedback)
    if horizons:
        sensors = [_with_sample(*pair, horizons, feedback) for pair in zip(sensors, readings)]
    if len(records) == 1:
        return GhiRecord(records[0].dates, sensors)
    return on_the_same_days(records, sensors, period, feedback)


def whole_records(
    stations: Sequence[Station],
    period: Period,
    near: Location,
    feedback: Feedback,
    horizons: Horizons | None,
) -> Iterator[GhiRecord]:
    """Each station's global radiation on all its days, with its gaps, to be set against a grid.

    The dates are those of the period's calendar at the station itself.
    """
    calendar = Period(time_zone=period.zone or "UTC")
    for station in stations:
        readings = _read(station, feedback)
        readings = _on_the_calendar(readings, calendar, readings.location or near)
        if readings.location is None or readings.times.typical:
            text = (
                tr("{name} is a typical year, whose days are not the grid's: give a real record.")
                if readings.location
                else tr(
                    "{name} has no location, so it cannot correct a grid: set STATION_LATITUDE "
                    "and STATION_LONGITUDE."
                )
            )
            raise InputError(text.format(name=readings.name))
        if not readings.measured:
            raise InputError(
                tr(
                    "{name} has no measured radiation, so it cannot correct a grid: give the grid "
                    "or the station alone."
                ).format(name=readings.name)
            )
        if readings.proxies:
            feedback.warn(
                tr("Only measured days correct a grid, so ESTIMATE is ignored for {name}.").format(
                    name=readings.name
                )
            )
        plain, readings = replace(station, gaps=Gaps.KEEP), replace(readings, proxies=None)
        with named(readings.name if len(stations) > 1 else "", feedback) as log:
            record = _checked(plain, readings, calendar, near, log, horizons=horizons)
        sensor = as_sensor(record, plain, Models(), near, feedback)
        others = record.diffuse, record.vapor_pressure, record.albedo
        if any(column is not None for column in others):
            asked = sensor.vapor_pressure is not None or sensor.albedo is not None
            (feedback.warn if asked else feedback.note)(
                tr(
                    "Only the global radiation of {name} corrects the grid. Its diffuse radiation, "
                    "humidity and albedo are not used."
                ).format(name=record.name)
            )
        sensor = replace(sensor, vapor_pressure=None, albedo=None)
        yield GhiRecord(
            record.dates,
            [_with_sample(sensor, readings, horizons, feedback) if horizons else sensor],
        )


def load_station(
    station: Station,
    period: Period,
    near: Location | None,
    feedback: Feedback,
    need_clock: bool = True,
    horizons: Horizons | None = None,
) -> Record:
    """A station's checked record, with what was understood written to the log."""
    return _checked(station, _read(station, feedback), period, near, feedback, need_clock, horizons)


def _read(station: Station, feedback: Feedback) -> Readings:
    return read_station(
        station.source,
        station.options,
        check_cancel=feedback.check_cancel,
        estimate=station.estimate,
    )


def _on_the_calendar(readings: Readings, period: Period, near: Location) -> Readings:
    """Beside the date line, a file's clock and the period's can be a day apart."""
    times, longitude = readings.times, (readings.location or near).longitude
    if period.zone is None or times.seconds is None or times.utc_offset is None:
        return readings
    own_offset = float(np.median(times.utc_offset)) / HOUR
    # The receivers share the station's days, so it counts as being on their side of the line.
    on_their_side = wrapped(longitude, period.calendar_longitude(near.longitude))
    days = round((on_their_side - wrapped(longitude)) / 360) - int(
        days_ahead(own_offset, longitude)
    )
    moved = replace(times, dates=times.dates + days, utc_offset=times.utc_offset + days * DAY)
    return replace(readings, times=moved) if days else readings


def _checked(
    station: Station,
    readings: Readings,
    period: Period,
    near: Location | None,
    feedback: Feedback,
    need_clock: bool = True,
    horizons: Horizons | None = None,
) -> Record:
    first, last = period.limits
    at, shaded = readings.location, shade_of(station, readings) != StationShade.OPEN
    horizon = horizons(at) if horizons and at and shaded else None
    record = make_record(
        readings,
        first=first,
        last=last,
        near=near,
        gaps=station.gaps,
        need_clock=need_clock,
        check_cancel=feedback.check_cancel,
        horizon=horizon,
    )
    for note in record.notes:
        feedback.note(note)
    for warning in record.warnings:
        feedback.warn(warning)
    if readings.own_horizon and shaded and need_clock:
        text = tr("{name} includes the shade of the terrain around its own place.")
        if horizon is None:
            lasting = tr(
                "No DEM covers that place, so this shade stays in the results. In a valley, give a "
                "DEM or FAR_DEM that covers it, or download the file without the horizon."
            )
            feedback.warn(f"{text.format(name=record.name)} {lasting}")
        else:
            feedback.note(text.format(name=record.name))
    if horizons and record.modelled and station.shade == StationShade.AUTOMATIC:
        feedback.note(
            tr("{name} comes from a satellite or a model, so no terrain shades it.").format(
                name=record.name
            )
        )
    return record


def _with_sample(
    sensor: Sensor, readings: Readings, horizons: Horizons, feedback: Feedback
) -> Sensor:
    at = readings.location
    horizon = horizons(at) if at and sensor.shade != StationShade.OPEN else None
    if horizon is None:
        return sensor
    last = readings.times.dates.min() + _SAMPLE_DAYS
    try:
        record = make_record(
            readings,
            last=last.item() if last < readings.times.dates.max() else None,
            gaps=Gaps.KEEP,
            check_cancel=feedback.check_cancel,
            horizon=horizon,
        )
    except InputError:  # over a fault that the period does not have
        return sensor
    own = Sensor(record.name, sensor.timescale, record.global_, None, record.start_hour, at)
    return replace(sensor, sample=GhiRecord(record.dates, [own]))


def shade_of(station: Station, source: Readings | Record) -> StationShade:
    """The user's choice, settled where the source settles it."""
    if station.shade == StationShade.HORIZON and source.location is None:
        raise InputError(
            tr(
                "{name} has no location, so it has no horizon: set STATION_LATITUDE and "
                "STATION_LONGITUDE, or change STATION_SHADE."
            ).format(name=source.name)
        )
    if station.shade == StationShade.AUTOMATIC and (source.modelled or source.location is None):
        return StationShade.OPEN
    return StationShade(station.shade)


def as_sensor(
    record: Record, station: Station, models: Models, near: Location, feedback: Feedback
) -> Sensor:
    """What the user asked to use of a station's record."""
    humidity = station.use_humidity or station.options.humidity_column
    albedo = station.use_albedo or station.options.albedo_column
    timescale = Timescale.MONTH if record.monthly else Timescale.DAY
    return Sensor(
        record.name,
        Timescale.INSTANT if record.global_.shape[1] > 1 else timescale,
        record.global_,
        diffuse_to_use(record, models, feedback),
        record.start_hour,
        record.location or _local_height(record, near),
        _complete(record, "vapor_pressure", feedback) if humidity else None,
        _complete(record, "albedo", feedback) if albedo else None,
        record.filled,
        gaps=_filled_records(record) if station.gaps == Gaps.FILL else None,
        shade=shade_of(station, record),
        estimated=record.estimated,
    )


def _filled_records(record: Record) -> Mask | None:
    """A day's estimate stands, as its measurement would."""
    if record.missing is None or record.estimated is None:
        return record.missing
    return record.missing & ~record.estimated[:, None]


def _local_height(record: Record, near: Location) -> Location | None:
    """A station with only an elevation is taken to stand in the middle of the map."""
    return None if record.elevation is None else replace(near, elevation=record.elevation)


def _complete(record: Record, name: str, feedback: Feedback) -> Floats | None:
    """A daily column with its gaps bridged. In polar night an albedo cannot be measured."""
    parameter = "STATION_ALBEDO_COLUMN" if name == "albedo" else "STATION_HUMIDITY_COLUMN"
    lit = np.nan_to_num(record.global_).mean(axis=1) > (TWILIGHT if name == "albedo" else -1)
    if name not in record.bridged:
        if not lit.any():
            return None
        raise InputError(
            tr(
                "{name} has no column that is known as {parameter}: set that parameter, or do not "
                "ask for the station's own values."
            ).format(name=record.name, parameter=parameter)
        )
    if lacking := np.count_nonzero(np.isnan(getattr(record, name)) & lit):
        feedback.warn(
            tr("Days on which {name} lacks {parameter} are interpolated: {count}.").format(
                parameter=parameter, name=record.name, count=lacking
            )
        )
    return record.bridged[name]
