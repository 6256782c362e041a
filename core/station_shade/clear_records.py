"""The clear sky in each of a sensor's records."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..models.clear_sky import LocalAtmosphere, asce_ewri
from ..sky.sun_path import SunInRecords, SunPath, per_step
from ..sun.position import Sun
from ..weather.record.ghi_record import Sensor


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
