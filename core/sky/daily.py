"""A day's sky from its totals, and from its irradiance hour by hour."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce

import numpy as np

from ..allen2006 import LOWEST_SIN_BETA
from ..base.arrays import Floats, ratio
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere, asce_beam
from ..models.sky_parts import CIRCUMSOLAR, Irradiance, Part
from ..sun.shadows.profile import EDGES
from .day_shapes import State, day_states
from .sky import BEAM, DHI, GHI, Profiles, Sky
from .sun_path import SunPath, per_step
from .unequal_halves import with_morning_share

_FAINT_BEAM = 0.02  # a beam index that keeps the first minutes of a day from having none


def sky_from_totals(
    bhi: Floats, dhi: Floats, path: SunPath, models: Models, steps: Irradiance | None = None
) -> Sky:
    """The sky of daily means. If a model needs its hours, they follow `steps` or a typical day."""
    irradiance = Irradiance(bhi, dhi, path.extraterrestrial, path.sin_elevation)
    parts = models.sky_parts(irradiance) if models.method == "once" else {}
    sky = Sky(bhi, dhi, path.extraterrestrial, parts)
    if not models.follows_hours:
        return sky
    states = day_states(irradiance, path, models.day_shape, steps)
    if models.has_unequal_halves:
        if models.method == "once":
            return replace(sky, profiles=_unequal_profiles(sky, states, path, models))
        states = with_morning_share(states, models.morning_share_in(path.month), path)
    hourly = sky_from_states(states, path, models)
    if models.method == "hourly":
        return hourly
    return replace(sky, profiles={BEAM: hourly.profiles[BEAM]})


def _unequal_profiles(sky: Sky, states: list[State], path: SunPath, models: Models) -> Profiles:
    """For a day that has one sky. Its circumsolar part moves with the beam, and the rest as one."""
    direct = sky.bhi + np.minimum(sky.parts.get(CIRCUMSOLAR, 0), sky.dhi)
    rest = sky.ghi - direct
    more, less = per_step(ratio(direct, sky.bhi)), per_step(ratio(rest, sky.dhi))
    states = [(time, replace(s, bhi=s.bhi * more, dhi=s.dhi * less)) for time, s in states]
    states = with_morning_share(states, models.morning_share_in(path.month), path)
    even_sky = replace(models, preset=0, diffuse="liu_jordan")
    found = sky_from_states(states, replace(path, timed=True), even_sky).profiles
    ghi, of_rest = found[GHI], found[DHI]
    profiles: Profiles = {
        part: of_rest * per_step(ratio(amount, rest))
        for part, amount in sky.parts.items()
        if part.aureole or (path.timed and not part.while_lit)
    }
    profiles[BEAM] = found[BEAM]
    if path.timed or models.reflects_by_direction:
        profiles.update({GHI: ghi, DHI: ghi - (ghi - of_rest) * per_step(ratio(sky.bhi, direct))})
    return {key: profile.astype(np.float32) for key, profile in profiles.items()}


def sky_from_states(states: list[State], path: SunPath, models: Models) -> Sky:
    """The sky of a day that is in each state for a share of its time."""
    skies = [sky_from_steps(state, path, models, share_of_time=share) for share, state in states]
    whole = Sky.joined(skies, lambda values: reduce(np.add, values))
    return replace(whole, extraterrestrial=path.extraterrestrial)


def sky_from_steps(
    irradiance: Irradiance,
    path: SunPath,
    models: Models,
    edges: Floats = EDGES,
    mean_sin: Floats | None = None,
    share_of_time: Floats | None = None,
) -> Sky:
    """The sky of irradiance that is known in equal steps, between the hour angles `edges`.

    `mean_sin` is each step's mean sin β with the night counted, if that differs from its own.
    `share_of_time` is that of each day for which the irradiance holds, if not all.
    """
    mean_sin = irradiance.sin_elevation if mean_sin is None else mean_sin
    parts, bhi, dhi = models.sky_parts(irradiance), irradiance.bhi, irradiance.dhi
    if share_of_time is not None:
        share = per_step(share_of_time)
        parts, bhi, dhi = {part: share * v for part, v in parts.items()}, share * bhi, share * dhi

    def as_dni(values: Floats) -> Floats:
        return _resampled(values / np.maximum(mean_sin, LOWEST_SIN_BETA), edges, EDGES)

    def as_beam(values: Floats) -> Floats:
        """Within a record the DNI is steady, or else rises and falls as under a clear sky."""
        if edges is EDGES or models.day_shape != "sun_and_cloud":
            return as_dni(values)
        clear = asce_beam(path.steps, LocalAtmosphere(path.elevation)) + _FAINT_BEAM
        index = values / np.maximum(
            _resampled(clear * path.steps, EDGES, edges), _FAINT_BEAM * LOWEST_SIN_BETA
        )
        return _resampled(index, edges, EDGES) * clear

    def profile(key: Part | str, values: Floats) -> Floats:
        if key == BEAM or (isinstance(key, Part) and key.while_lit):
            return as_beam(values).astype(np.float32)
        if edges is not EDGES and isinstance(key, Part) and key.aureole:
            return (as_dni(values) * path.steps).astype(np.float32)  # it follows the sun
        return _resampled(values, edges, EDGES, signed=True).astype(np.float32)

    courses: Profiles = {BEAM: bhi}
    courses.update({p: v for p, v in parts.items() if p.while_lit or p.aureole or path.timed})
    if path.timed or models.reflects_by_direction:
        courses.update({DHI: dhi, GHI: bhi + dhi})
    return Sky(
        bhi.mean(axis=-1),
        dhi.mean(axis=-1),
        path.extraterrestrial,
        {part: values.mean(axis=-1) for part, values in parts.items()},
        {key: profile(key, values) for key, values in courses.items()},
    )


def _resampled(values: Floats, edges: Floats, new_edges: Floats, signed: bool = False) -> Floats:
    """Means over a day's equal steps, which begin at any hour, as means over other such steps."""
    if edges is new_edges:
        return values
    count, new_count = values.shape[-1], new_edges.shape[-1] - 1
    turns, position = np.divmod((new_edges - edges[..., :1]) * (count / (2 * np.pi)), count)
    step = np.minimum(position.astype(int), count - 1)
    running = np.cumsum(values, axis=-1)
    up_to_edge = (
        turns * running[..., -1:]
        + np.take_along_axis(running, step, -1)
        - np.take_along_axis(values, step, -1) * (step + 1 - position)
    )
    means = np.diff(up_to_edge) * (new_count / count)
    return means if signed else np.maximum(means, 0)
