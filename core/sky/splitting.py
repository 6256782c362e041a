"""The sky that measured GHI implies: its split into beam and diffuse."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..allen2006 import transmissivity
from ..base.arrays import Floats, Real, ratio
from ..base.messages import SILENT, Feedback
from ..models.choice import Models
from ..models.clear_sky import SEA_LEVEL, LocalAtmosphere, asce_beam
from ..models.logistic_split import Series
from ..models.sky_parts import Irradiance
from ..models.split import Clearness, Timescale
from ..models.spread_of_days import relative_days
from ..sun.position import Sun
from ..weather.record.ghi_record import Sensor
from .daily import sky_from_steps, sky_from_totals
from .sky import Sky
from .sun_path import SunPath

#: Below the first of these elevations a measurement cannot have more beam than a clear sky.
#: The limit relaxes to the extraterrestrial beam at the second.
_LOW_SUN = (float(np.sin(np.radians(3))), float(np.sin(np.radians(10))))
_DAYS_AT_ONCE = 400  # bounds the memory of following decades through their hours


def split_record(
    sensor: Sensor,
    latitude: float,
    sun: Sun,
    timed: bool,
    models: Models,
    feedback: Feedback = SILENT,
) -> Sky:
    """Each day's sky, for a sensor at a latitude."""
    pieces = []
    for first in range(0, len(sensor.ghi), _DAYS_AT_ONCE):
        feedback.check_cancel()
        days = slice(first, first + _DAYS_AT_ONCE)
        path = SunPath.at(latitude, sun.on(days), timed, sensor.elevation)
        pieces.append(split(sensor.on(days), path, models))
    return Sky.joined(pieces, np.concatenate)


def split(sensor: Sensor, path: SunPath, models: Models) -> Sky:
    """The sky of each of a sensor's rows. Every measurement of a day passes through here, once."""
    if sensor.timescale is Timescale.INSTANT:
        sky = _measured_records(sensor.ghi, sensor.start_hour, path, models, sensor.dhi)
    else:
        dhi = None if sensor.dhi is None else sensor.dhi[:, 0]
        sky = measured_day(np.nan_to_num(sensor.ghi[:, 0]), path, models, sensor.timescale, dhi)
    return replace(
        sky,
        moisture=None if sensor.vapor_pressure is None else sky.bhi * sensor.vapor_pressure,
        upwelling=None if sensor.albedo is None else sky.ghi * sensor.albedo,
    )


def split_beam(
    ghi: Floats,
    extraterrestrial: Floats,
    sin_elevation: Floats,
    models: Models,
    timescale: Timescale,
    sunset: Real = np.pi / 2,
    dhi: Floats | None = None,
    atmosphere: LocalAtmosphere = SEA_LEVEL,
    series: Series | None = None,
) -> Floats:
    """The beam in a measurement. Where `dhi` is known, it takes the place of the split model."""
    kt = np.minimum(transmissivity(ghi, extraterrestrial), 1)
    bhi = ghi * (
        1 - models.diffuse_fraction(Clearness(kt, timescale, sunset, sin_elevation, series))
    )
    if dhi is not None:
        bhi = np.where(np.isnan(dhi), bhi, np.maximum(ghi - dhi, 0))
    # Near the horizon, twilight and sensor error look like a beam that would scorch a wall.
    clear = asce_beam(sin_elevation, atmosphere)
    trust = np.clip((sin_elevation - _LOW_SUN[0]) / (_LOW_SUN[1] - _LOW_SUN[0]), 0, 1)
    return np.minimum(bhi, (clear + (1 - clear) * trust) * extraterrestrial)


def mean_beam(
    ghi: Floats,
    extraterrestrial: Floats,
    sin_elevation: Floats,
    models: Models,
    timescale: Timescale,
    sunset: Real = np.pi / 2,
) -> Floats:
    """As `split_beam`, but that of a month is the mean over its spread of days."""
    sun = extraterrestrial, sin_elevation
    if timescale is not Timescale.MONTH or models.split_model.monthly:
        return split_beam(ghi, *sun, models, timescale, sunset)
    spread = relative_days(transmissivity(ghi, extraterrestrial).ravel()).reshape(-1, *ghi.shape)
    return split_beam(ghi * spread, *sun, models, Timescale.DAY, sunset).mean(axis=0)


def measured_day(
    ghi: Floats, path: SunPath, models: Models, timescale: Timescale, dhi: Floats | None = None
) -> Sky:
    """From daily means, or from a month's mean shared among its days."""
    sun = path.extraterrestrial, path.sin_elevation
    if timescale is Timescale.MONTH and not models.split_model.monthly:
        return _spread_of_days(ghi, path, models, dhi)
    bhi = split_beam(ghi, *sun, models, timescale, path.day.sunset, dhi)
    return sky_from_totals(bhi, ghi - bhi, path, models)


def _spread_of_days(ghi: Floats, path: SunPath, models: Models, dhi: Floats | None) -> Sky:
    """The mean sky of clear and cloudy days, which has much more beam than one average day."""
    sun = path.extraterrestrial, path.sin_elevation
    days = ghi * relative_days(transmissivity(ghi, path.extraterrestrial))
    bhi = split_beam(days, *sun, models, Timescale.DAY, path.day.sunset)
    if dhi is not None:
        # Each day gives up the same share of its beam or of its diffuse, to meet the measured mean.
        modelled = bhi.mean(axis=0)
        measured = split_beam(ghi, *sun, models, Timescale.DAY, path.day.sunset, dhi)
        measured = np.where(np.isnan(dhi), modelled, measured)
        less = bhi * ratio(measured, modelled)
        more = days - (days - bhi) * ratio(ghi - measured, ghi - modelled)
        bhi = np.where(measured < modelled, less, more)
    skies = [sky_from_totals(beam, day - beam, path, models) for day, beam in zip(days, bhi)]
    return Sky.joined(skies, lambda values: np.mean(values, axis=0))


def _measured_records(
    ghi: Floats, start_hour: float, path: SunPath, models: Models, dhi: Floats | None
) -> Sky:
    """From (days, records) of means, each split on its own. One that is missing counts as dark."""
    sun = path.in_records(start_hour, ghi.shape[-1])
    known, ghi = np.isfinite(ghi), np.nan_to_num(ghi)
    series = Series.of(ghi, sun.extraterrestrial * known, sun.sin_elevation)
    bhi = split_beam(
        ghi,
        sun.extraterrestrial,
        sun.sin_elevation,
        models,
        Timescale.INSTANT,
        dhi=dhi,
        series=series,
    )
    # A record that is mostly twilight would seem to a diffuse model an impossibly bright sky.
    top = np.maximum(sun.extraterrestrial, ghi)
    irradiance = Irradiance(bhi, ghi - bhi, top, sun.sin_elevation)
    return sky_from_steps(irradiance, path, models, sun.edges, sun.mean_sin)
