"""The clear sky in each of a sensor's records."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Dates, Floats, ratio
from ..base.location import Location
from ..models.clear_sky import LocalAtmosphere, asce_ewri
from ..sky.sun_path import SunInRecords, SunPath, per_step
from ..sun.position import Sun, noon_sun
from ..weather.record.ghi_record import Sensor

_FEWEST_RECORDS = 8  # in a day, for them to be used as they are


def sun_in_records(sensor: Sensor, latitude: float, sun: Sun) -> SunInRecords:
    """A record of a whole day takes that day's weighted sun elevation."""
    path = SunPath.at(latitude, sun)
    records = path.in_records(sensor.start_hour, sensor.ghi.shape[1])
    if sensor.ghi.shape[1] > 1:
        return records
    return records._replace(sin_elevation=per_step(path.sin_elevation))


def clear_ghi_in(records: SunInRecords, elevation: float) -> Floats:
    """For clean air of middling humidity."""
    indices = asce_ewri(records.sin_elevation, LocalAtmosphere(elevation))
    return np.add(*indices) * records.extraterrestrial


def in_short_steps(sensor: Sensor, dates: Dates, near: Location) -> Sensor:
    """A mean of more than three hours is shared among its hours as a clear sky would share it."""
    days, records = sensor.ghi.shape
    if not 1 < records < _FEWEST_RECORDS:
        return sensor
    parts, at = round(24 / records), sensor.location or near
    short = replace(sensor, ghi=np.repeat(sensor.ghi, parts, axis=1))
    sun = sun_in_records(short, np.radians(at.latitude), noon_sun(dates, np.radians(at.longitude)))
    clear = clear_ghi_in(sun, sensor.elevation).reshape(days, records, parts) + 1e-3
    shares = ratio(clear, clear.mean(axis=2, keepdims=True)).reshape(days, -1)
    dhi = None if sensor.dhi is None else np.repeat(sensor.dhi, parts, axis=1) * shares
    gaps = None if sensor.gaps is None else np.repeat(sensor.gaps, parts, axis=1)
    return replace(short, ghi=short.ghi * shares, dhi=dhi, gaps=gaps)
