"""The twins of the equations with a power or an angle, in which numpy is slow without AVX-512."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..allen2006 import LOWEST_SIN_BETA
from ..base.arrays import Floats, Real
from ..terrain.receivers import Receivers
from .loops import ONE, TWO, ZERO, Float, Float1, OutFloat1, are_cells, f32, inlined, loop
from .maths import TURN, arccos, arctan2, at_least, between, exp2, log2, ratio, sin_cos

_LOG2_E = float(np.log2(np.e))


def _for_cells(compute: Any, arrays: tuple[Any, ...], *numbers: Any) -> Floats:
    if not are_cells(*arrays) or any(map(np.ndim, numbers)):
        return NotImplemented
    result = np.empty_like(arrays[0])
    compute(*arrays, *map(float, numbers), result)
    return result


def sunset_angle_fast(g: Real, h: Real) -> Floats:
    return _for_cells(_sunsets, (g, h))


def clear_beam_index(sin_beta: Real, P: Real, W: Real, K_t: Real) -> Floats:
    return _for_cells(_clear_beams, (sin_beta, P, W), K_t)


def horizontal_mean_sin_elevation(g: Floats, h: Floats, omega_s: Floats) -> Floats:
    return _for_cells(_mean_sines, (g, h, omega_s))


def air_pressure(elevation: Real) -> Real:
    return _for_cells(_pressures, (elevation,))


def allen_factor(receivers: Receivers) -> Floats:
    return _for_cells(_sky_factors, (receivers.sin_slope, receivers.up))


@loop
def _pressures(elevation: Float1, P: OutFloat1) -> None:
    for i in range(P.size):
        P[i] = f32(101.3) * exp2(f32(5.26) * log2(ONE - f32(0.0065 / 293) * elevation[i]))


@loop
def _sky_factors(sin_s: Float1, cos_s: Float1, f_i: OutFloat1) -> None:
    for i in range(f_i.size):
        f_i[i] = f32(0.75) + f32(0.25) * cos_s[i] - arctan2(sin_s[i], cos_s[i]) / TURN  # Eq. 32


@loop
def _sunsets(g: Float1, h: Float1, omega_s: OutFloat1) -> None:
    for i in range(g.size):
        omega_s[i] = arccos(-g[i] / at_least(h[i], f32(1e-20)))  # Eq. 8


@loop
def _clear_beams(sin_beta: Float1, P: Float1, W: Float1, K_t: Float, K_Bo: OutFloat1) -> None:
    for i in range(P.size):
        K_Bo[i] = equation_17(sin_beta[i], P[i], W[i], K_t)


@loop
def _mean_sines(g: Float1, h: Float1, omega_s: Float1, sin_beta: OutFloat1) -> None:
    for i in range(g.size):
        sin_beta[i] = equation_26(g[i], h[i], omega_s[i])


@inlined
def equation_17(sin_beta: Float, P: Float, W: Float, K_t: Float) -> Float:
    path = ONE / at_least(sin_beta, f32(LOWEST_SIN_BETA))
    depth = f32(0.00146) / K_t * P * path + f32(0.075) * exp2(f32(0.4) * log2(W * path))
    return f32(0.98) * exp2(-depth * f32(_LOG2_E))


@inlined
def equation_26(g: Float, h: Float, omega_s: Float) -> Float:
    sin, cos = sin_cos(omega_s)
    numerator = TWO * g * g * omega_s + f32(4) * g * h * sin + h * h * (omega_s + sin * cos)
    return between(ratio(numerator, TWO * (g * omega_s + h * sin)), ZERO, ONE)


@inlined
def equation_35(g: Float, h: Float, omega_s: Float, dni_extra: Float) -> Float:
    return dni_extra / f32(np.pi) * at_least(g * omega_s + h * sin_cos(omega_s)[0], ZERO)
