"""A beam whose strength is a polynomial in sin β, integrated in closed form over lit times."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.arrays import Floats
from .day import Day, Integrals

_DEGREE = 6
#: Where the curve is sampled, as shares of sin β at noon. They crowd where it is steep.
_SAMPLES = np.linspace(0, 1, 11)[1:] ** 1.5
#: Least squares for the powers from 1 up: with no constant, a sun on the horizon has no beam.
_FIT = np.linalg.pinv(_SAMPLES[:, None] ** np.arange(1, _DEGREE + 1))
_LOWEST_NOON = 0.05  # a narrower range of sin β would leave the powers of cos ω to rounding


def fitted_in_cos_hour(day: Day, strength: Callable[[Floats], Floats]) -> Floats:
    """The coefficients of 1, cos ω, cos² ω and so on that follow strength(sin β) through the day.

    They are float64, since on a short day they are large and nearly cancel.
    """
    g, h = day.gh
    noon = np.maximum(g + h, _LOWEST_NOON)
    samples = np.array([strength(noon * float(share)) for share in _SAMPLES])
    g, h = g.astype(float) / noon, h.astype(float) / noon
    powers = [np.zeros_like(g)]
    for coefficient in (_FIT @ samples)[::-1]:  # Horner's rule, for g + h cos ω
        powers[0] = powers[0] + coefficient
        powers = [g * same + h * lower for same, lower in zip([*powers, 0], [0, *powers])]
    return np.array(powers)


def polynomial_integral(times: Integrals, coefficients: Floats) -> Floats:
    """∫ Σ pₙ cosⁿ ω × cos θ dω."""
    spans = times.intervals
    omega = np.array([spans.start, spans.end], float)
    sin, cos = np.sin(omega), np.cos(omega)

    def between_ends(antiderivative: Floats) -> Floats:
        return spans.total(antiderivative[1] - antiderivative[0])

    this, following = between_ends(omega), between_ends(sin)  # ∫ cosⁿ ω dω, and that of n + 1
    power, total = cos, np.zeros_like(this)
    for n, coefficient in enumerate(coefficients):
        with_sin = -between_ends(power) / (n + 1)
        total += coefficient * (times.b * following + times.c * with_sin - times.a * this)
        this, following = following, (between_ends(power * sin) + (n + 1) * this) / (n + 2)
        power = power * cos
    return np.maximum(total, 0).astype(times.a.dtype)
