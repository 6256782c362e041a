"""The cloudless sky of a day or an instant."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields, replace

import numpy as np

from .. import allen2006
from ..base.arrays import Floats, latest
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere, cloudless_diffuse_fraction
from ..models.sky_parts import Irradiance
from ..models.split import Timescale
from ..sun.position import Sun
from ..sun.shadows.day import Day
from ..sun.shadows.profile import blended
from .daily import sky_from_totals
from .lattice import Lattice
from .sky import Sky
from .splitting import measured_day
from .sun_path import SunPath, per_step

_DAYS_AT_ONCE = 100  # whose steps fit the processor's cache


def clear_sky_at(day: Day, atmosphere: LocalAtmosphere, models: Models, timed: bool = False) -> Sky:
    """The clear sky over each receiver. It is `timed` if it will be cut into hour windows."""
    if is_closed_form(models):
        return clear_day(SunPath(day, atmosphere.dni_extra), atmosphere, models)
    if np.ndim(day.declination):  # the cells are the days of one place
        path = SunPath(day, atmosphere.dni_extra, timed=timed)
        return clear_day(path, atmosphere, models).own_rows()
    path, at_nodes, lattice = _on_lattice(day, atmosphere, models)
    sky = clear_day(replace(path, timed=timed), at_nodes, models).in_float32()
    sky = sky.carried(lattice.blend)
    return replace(sky, rows=lattice.shapes) if sky.profiles else sky


def clear_sky_by_day(
    day: Day,
    atmosphere: LocalAtmosphere,
    models: Models,
    timed: bool,
    check_cancel: Callable[[], None],
) -> Sky:
    """The same for very many days, if every field of the atmosphere has a value for each."""
    if is_closed_form(models):
        return clear_sky_at(day, atmosphere, models)
    skies = []
    for first in range(0, day.receivers.size, _DAYS_AT_ONCE):
        check_cancel()
        some = slice(first, first + _DAYS_AT_ONCE)
        air = LocalAtmosphere(*(getattr(atmosphere, f.name)[some] for f in fields(atmosphere)))
        days = Day(day.receivers.take(some), np.asarray(day.declination)[some])
        skies.append(clear_sky_at(days, air, models, timed))
    return Sky.joined(skies, np.concatenate).own_rows()


def clear_ghi_at(day: Day, atmosphere: LocalAtmosphere, models: Models) -> Floats:
    """The clear day's mean GHI over each receiver."""
    if models.clear_sky == "asce_ewri" or np.ndim(day.declination):
        return clear_ghi(SunPath(day, atmosphere.dni_extra), atmosphere, models)
    path, at_nodes, lattice = _on_lattice(day, atmosphere, models)
    return blended(clear_ghi(path, at_nodes, models), lattice.blend)


def clear_irradiance(
    sin_elevation: Floats, atmosphere: LocalAtmosphere, models: Models
) -> Irradiance:
    """At an instant."""
    sin_elevation = np.maximum(sin_elevation, 0)
    bhi, dhi = models.clear_indices(sin_elevation, atmosphere)
    extraterrestrial = allen2006.extraterrestrial(sin_elevation, atmosphere.dni_extra)
    return Irradiance(
        bhi * extraterrestrial, dhi * extraterrestrial, extraterrestrial, sin_elevation
    )


def is_closed_form(models: Models) -> bool:
    """Whether a clear day needs no steps through its hours."""
    return models.clear_sky == "asce_ewri" and not models.follows_hours


def depends_on_the_date(models: Models) -> bool:
    """Whether the clear sky lets another share of the same sun through on another date."""
    sines = np.array([0.1, 0.4, 0.9])
    dates = ((1, 1410.0), (100, 1360.0), (200, 1320.0))
    airs = [LocalAtmosphere(latitude=0.8, day_of_year=day, dni_extra=watts) for day, watts in dates]
    shares = [[models.clear_index(sines, air), models.clear_beam_index(sines, air)] for air in airs]
    return bool(np.ptp(shares, axis=0).any())


def clear_day(path: SunPath, atmosphere: LocalAtmosphere, models: Models) -> Sky:
    """ASCE-EWRI's day is Eqs 23-25. Other models are summed through the day."""
    if models.clear_sky_model.global_only and not models.beam_model.hourly:
        ghi = clear_ghi(path, atmosphere, models)
        if models.splits_clear_sky:
            return measured_day(ghi, path, models, Timescale.DAY)
        fraction = cloudless_diffuse_fraction(path.sin_elevation, atmosphere)
        if models.day_shape == "sun_and_cloud":  # of which a cloudless day has only the sun
            models = replace(models, preset=0, day_shape=0)
        return sky_from_totals(ghi * (1 - fraction), ghi * fraction, path, models)
    steps = (
        None
        if is_closed_form(models)
        else clear_irradiance(path.steps, atmosphere_per_step(atmosphere), models)
    )
    if steps is None or (models.clear_sky == "asce_ewri" and not models.beam_model.hourly):
        k_b, k_d = models.clear_indices(path.sin_elevation, atmosphere)
        bhi = allen2006.clear_horizontal_beam(k_b, path.extraterrestrial)
        dhi = allen2006.clear_horizontal_diffuse(k_d, path.extraterrestrial)
    else:
        bhi, dhi = steps.bhi.mean(axis=-1), steps.dhi.mean(axis=-1)
    return sky_from_totals(bhi, dhi, path, models, steps)


def clear_ghi(path: SunPath, atmosphere: LocalAtmosphere, models: Models) -> Floats:
    """The day's mean GHI."""
    if models.clear_sky == "asce_ewri":
        tau = models.clear_index(path.sin_elevation, atmosphere)
        return allen2006.clear_sky_radiation(path.extraterrestrial, tau)
    index = models.clear_index(path.steps, atmosphere_per_step(atmosphere))
    return (index * path.steps).mean(axis=-1) * path.dni_extra


def atmosphere_per_step(atmosphere: LocalAtmosphere) -> LocalAtmosphere:
    return LocalAtmosphere(
        *(per_step(getattr(atmosphere, field.name)) for field in fields(atmosphere))
    )


def _on_lattice(
    day: Day, atmosphere: LocalAtmosphere, models: Models
) -> tuple[SunPath, LocalAtmosphere, Lattice]:
    names = ("latitude", *models.clear_sky_model.uses)
    conditions = {name: getattr(atmosphere, name) for name in names}
    varying = {name: values for name, values in conditions.items() if np.ndim(values)}
    lattice = latest(
        day.receivers,
        " ".join(["lattice", *varying]),
        list(varying.values()),
        lambda: Lattice(varying),
    )
    nodes = lattice.conditions(conditions)
    at_nodes = LocalAtmosphere(
        longitude=atmosphere.longitude,
        day_of_year=atmosphere.day_of_year,
        dni_extra=atmosphere.dni_extra,
    )
    path = SunPath.at(nodes["latitude"], Sun.of(day.declination, atmosphere.dni_extra))
    return path, replace(at_nodes, **nodes), lattice
