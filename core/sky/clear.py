"""The cloudless sky of a day or an instant."""

from __future__ import annotations

from dataclasses import fields

import numpy as np

from ..arrays import Array
from ..models.choice import Models
from ..models.clear_sky import Air
from ..models.sky_parts import Light
from ..models.split import Timescale
from .daily import SunPath, per_step, sky_from_totals
from .measured import measured_day
from .sky import Sky


def clear_light(sin_elevation: Array, air: Air, models: Models) -> Light:
    """At an instant."""
    sin_elevation = np.maximum(sin_elevation, 0)
    beam, diffuse = models.clear_indices(sin_elevation, air)
    extraterrestrial = air.irradiance * sin_elevation
    return Light(
        beam * extraterrestrial, diffuse * extraterrestrial, extraterrestrial, sin_elevation
    )


def is_closed_form(models: Models) -> bool:
    """Whether a clear day needs no steps through its hours."""
    return models.clear_sky == "asce_ewri" and not models.follows_hours


def clear_day(path: SunPath, air: Air, models: Models) -> Sky:
    """ASCE-EWRI's day is Eqs 23-25. Other models are summed through the day."""
    if models.clear_sky_model.global_only and not models.beam_model.hourly:
        return measured_day(clear_global(path, air, models), path, models, Timescale.DAY)
    steps = None if is_closed_form(models) else clear_light(path.steps, air_per_step(air), models)
    if steps is None or (models.clear_sky == "asce_ewri" and not models.beam_model.hourly):
        indices = models.clear_indices(path.sin_elevation, air)
        beam, diffuse = (index * path.extraterrestrial for index in indices)
    else:
        beam, diffuse = steps.beam.mean(axis=-1), steps.diffuse.mean(axis=-1)
    return sky_from_totals(beam, diffuse, path, models, steps)


def clear_global(path: SunPath, air: Air, models: Models) -> Array:
    """The day's mean global radiation on the horizontal."""
    if models.clear_sky == "asce_ewri":
        return models.clear_index(path.sin_elevation, air) * path.extraterrestrial
    index = models.clear_index(path.steps, air_per_step(air))
    return (index * path.steps).mean(axis=-1) * path.irradiance


def air_per_step(air: Air) -> Air:
    return Air(*(per_step(getattr(air, field.name)) for field in fields(air)))
