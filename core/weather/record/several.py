"""Several stations brought onto the same days."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import Any, Callable

import numpy as np

from ...base.arrays import Dates
from ...base.messages import Feedback, InputError, tr
from ...sun.schedule.period import Period
from ..stations import Gaps, Readings, Record
from .ghi_record import GhiRecord, Sensor
from .inputs import Station


def periods_of(
    stations: Sequence[Station], readings: Sequence[Readings], period: Period
) -> list[Period]:
    """What to ask of each station. One may start late or end early, if the others can fill in."""
    first, last = period.limits
    ends = [_first_and_last(rows) for rows in readings]
    if not (first and last and min(ends)[0] <= first and last <= max(end for _, end in ends)):
        return [period] * len(stations)
    periods = []
    for station, rows, (start, end) in zip(stations, readings, ends):
        overlaps = start <= last and first <= end
        if overlaps and station.gaps == Gaps.FILL and not rows.times.typical:
            periods.append(
                Period(max(first, start), min(last, end)) if start > first or end < last else period
            )
        else:
            periods.append(period)
    return periods


def in_the_period(readings: Sequence[Readings], period: Period, feedback: Feedback) -> list[bool]:
    """A station with no day in the period is left out, if another has some."""
    first, last = period.limits
    inside = [
        rows.times.typical
        or not (first and last)
        or (rows.times.dates.min().item() <= last and first <= rows.times.dates.max().item())
        for rows in readings
    ]
    if not any(inside):
        return [True] * len(readings)
    for rows in compress(readings, np.logical_not(inside)):
        feedback.warn(
            tr("{name} has no day in the period, and is left out.").format(name=rows.name)
        )
    return inside


def _with_the_same_fields(sensors: Sequence[Sensor], feedback: Feedback) -> Sequence[Sensor]:
    """The stations' own humidity and albedo are blended, so each needs all the stations."""
    for name in ("vapor_pressure", "albedo"):
        if len({getattr(sensor, name) is None for sensor in sensors}) > 1:
            feedback.warn(
                tr("Only some stations give their own {name}, so none of them is used.").format(
                    name=name.upper()
                )
            )
            cleared: dict[str, Any] = {name: None}
            sensors = [replace(sensor, **cleared) for sensor in sensors]
    return sensors


def _first_and_last(readings: Readings) -> tuple[datetime.date, datetime.date]:
    """Days that are surely within a record. Its hours may spill into the day on either side."""
    first, last = readings.times.dates.min(), readings.times.dates.max()
    if readings.times.seconds is not None:
        first, last = first + 1, last - 1
    return first.item(), last.item()


def on_the_same_days(
    records: Sequence[Record], sensors: Sequence[Sensor], period: Period, feedback: Feedback
) -> GhiRecord:
    """Those of the period, or else those that all the stations cover."""
    first, last = max(r.dates[0] for r in records), min(r.dates[-1] for r in records)
    dates = np.arange(first, last + 1) if period.first is None else period.dates()
    if not dates.size:
        raise InputError(tr("The stations have no days in common: leave out those of other years."))
    for record in records:
        if record.location is None:
            raise InputError(
                tr(
                    "{name} has no location, which each of several stations needs: give it one."
                ).format(name=record.name)
            )
        if len(record.dates) > len(dates):
            feedback.warn(
                tr(
                    "Of {name}, only the days that all stations cover are used: {first} to {last}."
                ).format(name=record.name, first=first, last=last)
            )
    sensors = _with_the_same_fields(sensors, feedback)
    return GhiRecord(dates, [_on(dates, r.dates[0], one) for r, one in zip(records, sensors)])


def _on(dates: Dates, first: np.datetime64, sensor: Sensor) -> Sensor:
    """Days beyond its own are gaps."""
    rows = (dates - first).astype(int)
    beyond = (rows < 0) | (rows >= len(sensor.ghi))
    sensor = sensor.on(np.clip(rows, 0, len(sensor.ghi) - 1))
    changes: dict[str, Any] = {"ghi": np.where(beyond[:, None], np.nan, sensor.ghi)}
    if sensor.gaps is not None and sensor.filled is not None:
        changes |= {
            "gaps": sensor.gaps | beyond[:, None],
            "filled": np.maximum(sensor.filled, beyond),
        }
    return replace(sensor, **changes)


class Reworded(Feedback):
    """Changes the log's lines, and in a `with` block an error too."""

    def __init__(self, change: Callable[[str], str], feedback: Feedback, notes: bool = True):
        self._change, self._feedback, self._notes = change, feedback, notes

    def note(self, text: str) -> None:
        if self._notes:
            self._feedback.note(self._change(text))

    def warn(self, text: str) -> None:
        self._feedback.warn(self._change(text))

    def cancelled(self) -> bool:
        return self._feedback.cancelled()

    def __enter__(self) -> Feedback:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, InputError):
            raise InputError(self._change(str(error))) from error


def named(name: str, feedback: Feedback) -> Reworded:
    """Says which station the log's lines and an error are about, if a name is given."""
    return Reworded(lambda text: f"{name}: {text}" if name else text, feedback)
