"""From a user's measurement to checked records, and from a record to each day's sky."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..messages import Feedback, InputError, tr
from ..models.choice import Models
from ..models.split import Timescale
from ..period import Period
from ..station import Location, Record, make_record, read_station
from ..sun import Sun, mean_sin_elevation
from ..sunlit.day import Hours
from ..units import check_measurement
from .daily import SunPath
from .inputs import Measured, Station, describe
from .measured import measured_day, measured_records, with_station_air
from .sky import Sky

_DAYS_AT_ONCE = 400  # bounds the memory of following decades through their hours


@dataclass(frozen=True)
class Records:
    """Measurements for the same days: from one station or several, or one number."""

    records: Sequence[Record]
    models: Models  #: as they apply at the records' time step

    @property
    def dates(self) -> Array:
        return self.records[0].dates

    @property
    def locations(self) -> list[Location] | None:
        """None for a measurement that is taken as local."""
        found = [record.location for record in self.records if record.location]
        return found or None

    @property
    def filled(self) -> Array:
        """The share of each day that was filled, averaged over the stations."""
        return np.mean([record.filled for record in self.records], axis=0)

    def skies(
        self, latitudes: Sequence[float], sun: Sun, hours: Hours, feedback: Feedback
    ) -> list[Sky]:
        """Each day's sky: at each station, or at each of `latitudes` for a local measurement."""
        if self.locations:
            sites = [(r, np.radians(at.latitude)) for r, at in zip(self.records, self.locations)]
        else:
            sites = [(self.records[0], latitude) for latitude in latitudes]
        found = []
        for record, latitude in sites:
            pieces = []
            for first in range(0, len(self.dates), _DAYS_AT_ONCE):
                feedback.check_cancel()
                days = slice(first, first + _DAYS_AT_ONCE)
                pieces.append(self._sky(record, days, latitude, sun, hours))
            found.append(Sky.joined(pieces, np.concatenate))
        return found

    def _sky(self, record: Record, days: slice, latitude: float, sun: Sun, hours: Hours) -> Sky:
        def of(values: Array) -> Array:
            return None if values is None else values[days]

        path = SunPath.at(latitude, Sun(*map(of, sun)), hours)
        global_, diffuse = of(record.global_), of(record.diffuse)
        if global_.shape[1] > 1:
            start = record.start_hour + of(sun.equation_of_time)
            sky = measured_records(global_, start, path, self.models, diffuse)
        else:
            timescale = Timescale.MONTH if record.monthly else Timescale.DAY
            diffuse = None if diffuse is None else diffuse[:, 0]
            sky = measured_day(global_[:, 0], path, self.models, timescale, diffuse)
        return with_station_air(sky, of(record.vapor_pressure), of(record.albedo))

    @property
    def name(self) -> str:
        return "; ".join(record.name for record in self.records)


def number_records(
    measured: Measured, period: Period, models: Models, near: Location, feedback: Feedback
) -> Records:
    """The same measurement on every day."""
    dates, value = period.dates(), float(measured.value)  # type: ignore[arg-type]
    sun = models.sun_on(dates, np.radians(near.longitude))
    top = sun.irradiance * mean_sin_elevation(np.radians(near.latitude), sun.declination)
    warning = check_measurement(value, measured.units, top.min(), dates[top.argmin()])
    if warning:
        feedback.warn(warning)
    check_diffuse_use(measured, models)

    def daily(number: float) -> Array:
        return np.full((len(dates), 1), number * measured.units.watts)

    record = Record(
        name=f"{describe(value)} {measured.units.label}",
        dates=dates,
        global_=daily(value),
        start_hour=0.0,
        diffuse=None if measured.diffuse is None else daily(measured.diffuse),
        vapor_pressure=None,
        albedo=None,
        extra={},
        filled=np.zeros(len(dates)),
        flags=("",) * len(dates),
        location=None,
        monthly=False,
        notes=(),
        warnings=(),
    )
    return Records([record], models)


def check_diffuse_use(measured: Measured, models: Models) -> None:
    models.check_measured(measured.diffuse is not None)
    if measured.diffuse is not None and not models.split_model.measured:
        raise InputError(
            tr("MEASURED_DIFFUSE would not be used: choose measured diffuse as the SPLIT_MODEL.")
        )


def station_records(
    stations: Sequence[Station], period: Period, models: Models, near: Location, feedback: Feedback
) -> Records:
    """Read and check stations. With no dates, the period is the days that all of them cover."""
    if not stations:
        raise InputError(tr("There are no stations: give at least one."))
    first, last = period.limits
    records = [load_station(station, Period(first, last), near, feedback) for station in stations]
    if len(records) > 1:
        records = _shared_days(records, feedback)
    return prepare_records(records, stations, models, near, feedback)


def load_station(
    station: Station,
    period: Period,
    near: Location | None,
    feedback: Feedback,
    need_clock: bool = True,
) -> Record:
    """A station's checked record, with what was understood written to the log."""
    first, last = period.limits
    record = make_record(
        read_station(station.source, station.options, check_cancel=feedback.check_cancel),
        first=first,
        last=last,
        near=near,
        gaps=station.gaps,
        need_clock=need_clock,
        check_cancel=feedback.check_cancel,
    )
    for note in record.notes:
        feedback.note(note)
    for warning in record.warnings:
        feedback.warn(warning)
    return record


def prepare_records(
    records: Sequence[Record],
    stations: Sequence[Station],
    models: Models,
    near: Location,
    feedback: Feedback,
) -> Records:
    """Keep of each record what the user asked to use, and fit the models to its time step."""
    within_day = {record.global_.shape[1] > 1 for record in records}
    if len(within_day) > 1:
        raise InputError(
            tr(
                "Some stations have daily records and others shorter ones: make them all daily "
                "with Read station file."
            )
        )
    prepared = []
    for record, station in zip(records, stations):
        models.check_measured(record.diffuse is not None)
        if models.split_model.measured and record.diffuse is not None:
            lacking = np.isnan(record.diffuse[record.global_ > 0])
            if lacking.any():
                feedback.warn(
                    tr(
                        "{name} lacks diffuse radiation in {count} records, which are split by "
                        "Eq. 41."
                    ).format(name=record.name, count=lacking.sum())
                )
        humidity = station.use_humidity or station.options.humidity_column
        albedo = station.use_albedo or station.options.albedo_column
        prepared.append(
            replace(
                record,
                location=record.location or _local_height(record, near),
                vapor_pressure=_complete(record, "vapor_pressure", feedback) if humidity else None,
                albedo=_complete(record, "albedo", feedback) if albedo else None,
            )
        )
    return Records(prepared, models.within_the_day() if True in within_day else models)


def _local_height(record: Record, near: Location) -> Location | None:
    """A station with only an elevation is taken to stand in the middle of the map."""
    return None if record.elevation is None else replace(near, elevation=record.elevation)


def _complete(record: Record, name: str, feedback: Feedback) -> Array:
    """A daily column with its gaps bridged by straight lines."""
    values = getattr(record, name)
    parameter = "STATION_ALBEDO_COLUMN" if name == "albedo" else "STATION_HUMIDITY_COLUMN"
    if values is None or np.isnan(values).all():
        raise InputError(
            tr(
                "{name} has no column that is known as {parameter}: set that parameter, or do not "
                "ask for the station's own values."
            ).format(name=record.name, parameter=parameter)
        )
    known = np.flatnonzero(~np.isnan(values))
    if len(known) < len(values):
        feedback.warn(
            tr("{parameter} of {name} is interpolated on {count} days that lack it.").format(
                parameter=parameter, name=record.name, count=len(values) - len(known)
            )
        )
    return np.interp(np.arange(len(values)), known, values[known])


def _shared_days(records: list[Record], feedback: Feedback) -> list[Record]:
    first, last = max(r.dates[0] for r in records), min(r.dates[-1] for r in records)
    if last < first:
        raise InputError(tr("The stations have no days in common: leave out those of other years."))
    shared = []
    for record in records:
        if record.location is None:
            raise InputError(
                tr(
                    "{name} has no location, which each of several stations needs: give it one."
                ).format(name=record.name)
            )
        if record.location.elevation is None:
            feedback.warn(
                tr("{name} has no elevation, so its height is ignored.").format(name=record.name)
            )
        days = (record.dates >= first) & (record.dates <= last)
        if not days.all():
            feedback.warn(
                tr(
                    "Of {name}, only the days that all stations cover are used: {first} to {last}."
                ).format(name=record.name, first=first, last=last)
            )
        names = ("dates", "global_", "diffuse", "vapor_pressure", "albedo", "filled")
        daily = {name: getattr(record, name) for name in names}
        cut = {name: values[days] for name, values in daily.items() if values is not None}
        shared.append(replace(record, flags=tuple(np.array(record.flags)[days]), extra={}, **cut))
    return shared
