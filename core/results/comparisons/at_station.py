"""A station as a site: its own place, and the days on which its sensors can be compared."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Mask, ratio
from ...base.location import Location
from ...base.messages import Feedback, InputError, tr
from ...sun.position import hour_angle, mean_cos_zenith, noon_sun
from ...terrain.cells import Cells
from ...weather.stations import Record

#: With this many whole days, or half of all, there is no need for the others.
_ENOUGH_WHOLE_DAYS = 30
#: The share of a day's extraterrestrial radiation that its usable records must span.
_LEAST_COVER = 0.5


def location_of(record: Record) -> Location:
    if record.location is None:
        raise InputError(
            tr(
                "{name} does not say where it was measured: set STATION_LATITUDE and "
                "STATION_LONGITUDE."
            ).format(name=record.name)
        )
    return record.location


def check_cells(cells: Cells, feedback: Feedback) -> None:
    """Pass on what reading the atmosphere's rasters at the station brought to light."""
    if np.any(cells.gaps):
        raise InputError(
            tr("A raster of the atmosphere has no value at the station: give a number instead.")
        )
    for warning in cells.warnings.values():
        feedback.warn(warning)


def extraterrestrial_by_record(record: Record) -> Floats:
    """Mean W/m² on the horizontal, in the shape of `record.global_`."""
    at = location_of(record)
    sun = noon_sun(record.dates[:, None], np.radians(at.longitude))
    hours = record.start_hour + np.linspace(0, 24, record.global_.shape[1] + 1)
    edges = hour_angle(hours + sun.equation_of_time)
    return sun.dni_extra * mean_cos_zenith(
        np.radians(at.latitude), sun.declination, edges[:, :-1], edges[:, 1:]
    )


class Overlap(NamedTuple):
    """Where the global sensor and another can be compared. A gap is never filled for that."""

    days: Mask  #: a mask
    records: Mask  #: a mask, (days, records per day)
    partial: bool  #: whole days are too few, so days count with the records that they have

    def daily_mean(self, watts: Floats) -> Floats:
        """Of the shared records, with the others as night. NaN on days that do not count."""
        return np.where(self.days, np.where(self.records, watts, 0).mean(axis=1), np.nan)


def overlap(record: Record, other: Floats, wanted: Mask) -> Overlap:
    """Among the `wanted` days. A day of zeros is polar night or a dead sensor, and is left out."""
    shared = np.isfinite(record.global_ + other)
    top = extraterrestrial_by_record(record)
    lit = (shared & (record.global_ > 0) & (other > 0)).any(axis=1)
    cover = ratio((top * shared).sum(axis=1), top.sum(axis=1))
    usable = wanted & lit & (cover >= _LEAST_COVER)
    whole = usable & shared.all(axis=1)
    partial = bool(whole.sum() < min(_ENOUGH_WHOLE_DAYS, usable.sum() / 2))
    return Overlap(usable if partial else whole, shared, partial)
