"""The paper's clear day on a slope in one pass, from its integrals: the plugin's default job."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..light.slope import Components
from ..models.choice import TABLES, Models
from ..models.clear_sky import LocalAtmosphere
from ..models.sky_parts import ALLEN_DOME, ALLEN_HORIZON, View
from ..results.maps.day_groups import DayGroup
from ..sky.sources import ClearDays
from ..sun.shadows.crowns import ByWindow
from ..sun.shadows.day import Day
from .equations import equation_17, equation_26, equation_35
from .loops import ONE, ZERO, Float, Float1, OutFloat1, at, f32, inlined, loop
from .maths import PER_TURN, at_least, at_most, ratio

_CHUNK = 1024
_PUBLISHED = Models()


def clear_days_at_once(
    group: DayGroup, days: Sequence[Day], views: Sequence[View], air: LocalAtmosphere
) -> list[ByWindow]:
    skies = group.skies
    if not (
        isinstance(skies, ClearDays)
        and all(getattr(skies.models, name) == getattr(_PUBLISHED, name) for name in TABLES)
        and not skies.timed
        and all(map(np.isscalar, (air.vapor_pressure, air.turbidity, air.albedo)))
    ):
        return NotImplemented
    return [_whole_days(skies.count, day, view, air) for day, view in zip(days, views)]


def _whole_days(count: float, day: Day, view: View, air: LocalAtmosphere) -> ByWindow:
    light = Components(*(np.empty_like(day.sunset) for _ in Components._fields))
    _clear_days(
        *day.gh,
        day.sunset,
        day.lit.incidence,
        day.lit.sin_elevation,
        day.unshaded.incidence,
        day.unshaded.sin_elevation,
        view.of(ALLEN_DOME),
        view.of(ALLEN_HORIZON),
        air.pressure,
        air.vapor_pressure,
        air.turbidity,
        air.albedo,
        air.dni_extra * count,
        *light,
    )
    return lambda _hours: light


@loop
def _clear_days(
    g: Float1,
    h: Float1,
    omega_s: Float1,
    lit: Float1,
    lit_sin_beta: Float1,
    unshaded: Float1,
    unshaded_sin_beta: Float1,
    f_i: Float1,
    f_i_sin3: Float1,
    P: Float1,
    e_a: Float,
    K_t: Float,
    alpha: Float,
    dni_extra: Float,
    R_B: OutFloat1,
    R_D: OutFloat1,
    R_r: OutFloat1,
) -> None:
    work = np.empty((4, _CHUNK), f32)
    W, R_a_hor, sin_beta, K_hor = work[0], work[1], work[2], work[3]
    for first in range(0, g.size, _CHUNK):
        size = min(_CHUNK, g.size - first)
        for k in range(size):
            i = at(first + k)
            W[k] = f32(0.14) * e_a * P[i] + f32(2.1)  # Eq. 18
            R_a_hor[k] = equation_35(g[i], h[i], omega_s[i], dni_extra)
            sin_beta[k] = equation_26(g[i], h[i], omega_s[i])
        for k in range(size):
            i = at(first + k)
            K_hor[k] = equation_17(sin_beta[k], P[i], W[k], K_t)
        for k in range(size):  # Eqs 6 and 30
            i = at(first + k)
            R_B[i] = equation_17(lit_sin_beta[i], P[i], W[k], K_t) * lit[i]
        for k in range(size):  # a shadow never adds to the beam
            i = at(first + k)
            most = equation_17(unshaded_sin_beta[i], P[i], W[k], K_t) * unshaded[i]
            R_B[i] = at_most(R_B[i], most) * dni_extra * PER_TURN
        for k in range(size):
            i, K_B = at(first + k), K_hor[k]
            K_D = _equation_19(K_B)
            # Eqs 31 and 33, where f_B K_B R_a,hor is the beam on the slope
            dome = (ONE - K_B) * (f_i[i] + np.sqrt(ratio(K_B, K_B + K_D)) * f_i_sin3[i])
            R_D[i] = K_D * (dome * R_a_hor[k] + R_B[i])
            R_r[i] = (K_B + K_D) * R_a_hor[k] * alpha * at_least(ONE - f_i[i], ZERO)  # Eq. 36


@inlined
def _equation_19(K_Bo: Float) -> Float:
    if K_Bo >= f32(0.15):
        return f32(0.35) - f32(0.36) * K_Bo
    return f32(0.18) + f32(0.82) * K_Bo if K_Bo > f32(0.065) else f32(0.10) + f32(2.08) * K_Bo
