"""The sky that a measurement of global radiation implies: Allen Eqs 39-42 and their peers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, ratio
from ..models.choice import Models
from ..models.clear_sky import Air, asce_beam
from ..models.sky_parts import Light
from ..models.split import Clearness, Timescale
from ..sun import hour_angle, mean_sin_elevation
from .daily import SunPath, per_step, share_between, sky_from_steps, sky_from_totals
from .sky import Sky

#: Below the first of these elevations a measurement cannot have more beam than a clear sky.
#: The limit relaxes to the extraterrestrial beam at the second.
_LOW_SUN = (float(np.sin(np.radians(3))), float(np.sin(np.radians(10))))
_SEA_LEVEL = Air(np.float32(0))  # a float64 would promote whole tiles


def split_beam(
    global_: Array,
    extraterrestrial: Array,
    sin_elevation: Array,
    models: Models,
    timescale: Timescale,
    sunset: Array = np.pi / 2,
    diffuse: Array = None,
    air: Air = _SEA_LEVEL,
) -> Array:
    """The beam in a measurement. `diffuse` is the measured diffuse, NaN where there is none."""
    clearness = Clearness(np.minimum(ratio(global_, extraterrestrial), 1), timescale, sunset)
    beam = global_ * (1 - models.diffuse_fraction(clearness))
    if models.split_model.measured:
        beam = np.where(np.isnan(diffuse), beam, np.maximum(global_ - diffuse, 0))
    # Near the horizon, twilight and sensor error look like a beam that would scorch a wall.
    clear = asce_beam(sin_elevation, air)
    trust = np.clip((sin_elevation - _LOW_SUN[0]) / (_LOW_SUN[1] - _LOW_SUN[0]), 0, 1)
    return np.minimum(beam, (clear + (1 - clear) * trust) * extraterrestrial)


def measured_day(
    global_: Array, path: SunPath, models: Models, timescale: Timescale, diffuse: Array = None
) -> Sky:
    """From daily means."""
    sun = path.extraterrestrial, path.sin_elevation
    beam = split_beam(global_, *sun, models, timescale, path.day.sunset, diffuse)
    return sky_from_totals(beam, global_ - beam, path, models)


def measured_records(
    global_: Array, start_hour: Array, path: SunPath, models: Models, diffuse: Array = None
) -> Sky:
    """From (days, records) of means, each split on its own. `start_hour` is true solar time."""
    count = global_.shape[-1]
    edges = hour_angle(per_step(start_hour) + np.linspace(0, 24, count + 1))
    latitude, declination = per_step(path.day.surface.latitude), per_step(path.day.declination)
    mean_sin = mean_sin_elevation(latitude, declination, edges[:, :-1], edges[:, 1:])
    sunset = per_step(path.day.sunset)
    sin_elevation = np.minimum(ratio(mean_sin, share_between(edges, -sunset, sunset)), 1)
    extraterrestrial = per_step(path.irradiance) * mean_sin
    beam = split_beam(
        global_, extraterrestrial, sin_elevation, models, Timescale.INSTANT, diffuse=diffuse
    )
    # A record that is mostly twilight would seem to a diffuse model an impossibly bright sky.
    light = Light(beam, global_ - beam, np.maximum(extraterrestrial, global_), sin_elevation)
    return sky_from_steps(light, path, models, edges, mean_sin)


def with_station_air(sky: Sky, vapor_pressure: Array, albedo: Array) -> Sky:
    """Attach a station's own humidity and albedo, either of which may be None."""
    return replace(
        sky,
        moisture=None if vapor_pressure is None else sky.beam * vapor_pressure,
        upwelling=None if albedo is None else sky.ground * albedo,
    )
