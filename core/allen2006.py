"""Allen, Trezza and Tasumi 2006, equation by equation, in the paper's order and symbols.

    delta  δ  declination           phi    φ  latitude            omega  ω  hour angle, 0 at noon
    s         slope                 gamma  γ  aspect: 0 south, -π/2 east, π/2 west
    theta  θ  angle of incidence    beta   β  sun's elevation     alpha  α  albedo
    R         radiation in W/m²     K, tau    R as a share of the extraterrestrial R_a
    B, D      beam, diffuse         o         under a clear sky   hor       on the horizontal

Angles are in radians. A function that ends in `_fast` is the form that the engine needs on a
million cells; the tests hold it to the plain one above it. Misprints are in docs/methods.md.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from operator import add

import numpy as np
from numpy import cos, pi, sin

from .base.arrays import Floats, Real, between, ratio
from .base.kernel import twinned

G_SC = 1367.0  # the solar constant, in W/m²
#: Keeps the path through the air finite at sunrise. No beam gets through below it.
LOWEST_SIN_BETA = 0.005

# Section 2: extraterrestrial radiation


def extraterrestrial(cos_theta: Floats, dni_extra: Real) -> Floats:
    """Eq. 1: R_a at an instant. `dni_extra` is G_sc / d²."""
    return dni_extra * cos_theta


def distance_squared(DOY: Real) -> Floats:
    """Eq. 2: d², with the distance to the sun in astronomical units."""
    return 1 / (1 + 0.033 * cos(DOY * 2 * pi / 365))


def cos_incidence(delta: Real, phi: Real, s: Real, gamma: Real, omega: Real) -> Floats:
    """Eq. 3: cos θ on a slope. Eq. 14 is its fast form."""
    return (
        sin(delta) * sin(phi) * cos(s)
        - sin(delta) * cos(phi) * sin(s) * cos(gamma)
        + cos(delta) * cos(phi) * cos(s) * cos(omega)
        + cos(delta) * sin(phi) * sin(s) * cos(gamma) * cos(omega)
        + cos(delta) * sin(gamma) * sin(s) * sin(omega)
    )


def horizontal_cos_incidence(delta: Real, phi: Real, omega: Real) -> Floats:
    """Eq. 4: cos θ_hor, which is also Eq. 20: sin β."""
    return sin(delta) * sin(phi) + cos(delta) * cos(phi) * cos(omega)


def incidence_integral(
    delta: Real, phi: Real, s: Real, gamma: Real, omega_1: Real, omega_2: Real
) -> Floats:
    """Eq. 5: ∫ cos θ dω, from ω₁ to ω₂."""
    return (
        sin(delta) * sin(phi) * cos(s) * (omega_2 - omega_1)
        - sin(delta) * cos(phi) * sin(s) * cos(gamma) * (omega_2 - omega_1)
        + cos(delta) * cos(phi) * cos(s) * (sin(omega_2) - sin(omega_1))
        + cos(delta) * sin(phi) * sin(s) * cos(gamma) * (sin(omega_2) - sin(omega_1))
        - cos(delta) * sin(s) * sin(gamma) * (cos(omega_2) - cos(omega_1))
    )


def incidence_integral_fast(
    a: Real, b: Real, c: Real, f1: Floats, f2: Floats, f3: Floats
) -> Floats:
    """Eq. 5 from Eq. 11 and Table 1, whose f add up over any number of sunlit periods."""
    return b * f1 - c * f2 - a * f3


def daily_extraterrestrial(integral: Floats, dni_extra: Real) -> Floats:
    """Eq. 6, and Eq. 51 for two periods: R_a24. The paper omits the 2π that makes it a mean."""
    return integral * (dni_extra / (2 * pi))


# Eq. 7 is not used: it misses some days with two periods of sun, which `facing_arc_fast` finds.


def sunset_angle(delta: Real, phi: Real) -> Floats:
    """Eq. 8: ω_s. It is 0 in polar night and π in polar day."""
    return np.arccos(between(-np.tan(delta) * np.tan(phi), -1, 1))


@twinned
def sunset_angle_fast(g: Real, h: Real) -> Floats:
    """Eq. 8 from Eqs 27 and 28: half the arc of ω on which g + h cos ω is positive."""
    return np.arccos(between(-g / np.maximum(h, 1e-20), -1, 1))


# Eqs 9, 10 and 12 are steps on the way to Eq. 13.


def slope_constants(delta: Real, phi: Real, s: Real, gamma: Real) -> tuple[Floats, Floats, Floats]:
    """Eq. 11: a, b and c."""
    a = sin(delta) * cos(phi) * sin(s) * cos(gamma) - sin(delta) * sin(phi) * cos(s)
    b = cos(delta) * cos(phi) * cos(s) + cos(delta) * sin(phi) * sin(s) * cos(gamma)
    c = cos(delta) * sin(s) * sin(gamma)
    return a, b, c


def slope_constants_fast(
    delta: Real, poleward: Floats, noonward: Floats, east: Floats
) -> tuple[Floats, Floats, Floats]:
    """Eq. 11 from the slope's normal, along the Earth's axis and in the equator's plane."""
    return -sin(delta) * poleward, cos(delta) * noonward, -cos(delta) * east


def sunrise_and_sunset_sines(a: Floats, b: Floats, c: Floats) -> tuple[Floats, Floats]:
    """Eq. 13: sin ω₁ and sin ω₂, where the sun enters and leaves the slope's plane."""
    root = np.sqrt(np.maximum(b**2 + c**2 - a**2, 0))
    return (a * c - b * root) / (b**2 + c**2), (a * c + b * root) / (b**2 + c**2)


def facing_arc_fast(a: Floats, hypot_b_c: Floats) -> Floats:
    """The same roots are atan2(c, b) ± this angle, which leaves Appendix A nothing to choose."""
    return np.arccos(between(a / np.maximum(hypot_b_c, 1e-20), -1, 1))


def cos_incidence_fast(a: Real, b: Real, c: Real, omega: Real) -> Floats:
    """Eq. 14: cos θ."""
    return -a + b * cos(omega) + c * sin(omega)


# Section 3: clear-sky radiation


def clear_sky_radiation(R_a: Floats, tau_swo: Floats) -> Floats:
    """Eq. 15: R_so. On the horizontal for a day, it is Eq. 23."""
    return R_a * tau_swo


def clear_sky_transmissivity(K_Bo: Floats, K_Do: Floats) -> Floats:
    """Eq. 16: τ_swo."""
    return K_Bo + K_Do


@twinned
def clear_beam_index(sin_beta: Real, P: Real, W: Real, K_t: Real) -> Floats:
    """Eq. 17: K_Bo, from the pressure in kPa, the precipitable water and the turbidity."""
    sin_beta = np.maximum(sin_beta, LOWEST_SIN_BETA)
    return 0.98 * np.exp(-0.00146 * P / (K_t * sin_beta) - 0.075 * (W / sin_beta) ** 0.4)


def precipitable_water(e_a: Real, P: Real) -> Real:
    """Eq. 18: W in mm, from the vapour pressure and the air pressure in kPa."""
    return 0.14 * e_a * P + 2.1


def clear_diffuse_index(K_Bo: Floats) -> Floats:
    """Eq. 19: K_Do."""
    high_sun = 0.35 - 0.36 * K_Bo  # (a), for K_Bo ≥ 0.15
    if np.min(K_Bo, initial=1) >= 0.15:  # as it is on whole tiles, outside high-latitude winters
        return high_sun
    low_sun = 0.18 + 0.82 * K_Bo  # (b), for 0.065 < K_Bo < 0.15
    lowest_sun = 0.10 + 2.08 * K_Bo  # (c), for K_Bo ≤ 0.065
    return np.select([K_Bo >= 0.15, K_Bo > 0.065], [high_sun, low_sun], lowest_sun)


# Eq. 20 is Eq. 4, and Eq. 21 is the integral that Eq. 22 solves.


def table_1(omega_1: Real, omega_2: Real) -> tuple[Real, ...]:
    """Table 1: f₁ to f₅, for one period of sun. For several, each is the sum over them."""
    f1 = sin(omega_2) - sin(omega_1)
    f2 = cos(omega_2) - cos(omega_1)
    f3 = omega_2 - omega_1
    f4 = sin(2 * omega_2) - sin(2 * omega_1)
    f5 = sin(omega_2) ** 2 - sin(omega_1) ** 2
    return f1, f2, f3, f4, f5


def table_1_fast(omega_1: Floats, omega_2: Floats) -> tuple[Floats, ...]:
    """Table 1, with each sine and cosine taken once."""
    sin_1, sin_2, cos_1, cos_2 = sin(omega_1), sin(omega_2), cos(omega_1), cos(omega_2)
    f4 = 2 * (sin_2 * cos_2 - sin_1 * cos_1)
    return sin_2 - sin_1, cos_2 - cos_1, omega_2 - omega_1, f4, sin_2**2 - sin_1**2


def mean_sin_elevation(
    a: Floats, b: Floats, c: Floats, g: Floats, h: Floats, f: Iterable[Floats]
) -> Floats:
    """Eq. 22: sin β₂₄, the mean of sin β weighted by the sun's intensity on the slope."""
    f1, f2, f3, f4, f5 = f
    numerator = (
        (b * g - a * h) * f1
        - c * g * f2
        + (0.5 * b * h - a * g) * f3
        + 0.25 * b * h * f4
        + 0.5 * c * h * f5
    )
    return ratio(numerator, b * f1 - c * f2 - a * f3)


def mean_sin_elevation_fast(g: Real, h: Real, integral: Floats, by_cos_omega: Floats) -> Floats:
    """Eq. 22 with its terms gathered, from Eq. 5 and `cos_omega_integral`."""
    return between(ratio(g * integral + h * by_cos_omega, integral), 0, 1)


def cos_omega_integral(a: Real, b: Real, c: Real, f: Iterable[Floats]) -> Floats:
    """∫ cos θ cos ω dω: the terms of Eq. 22 that h multiplies."""
    f1, _, f3, f4, f5 = f
    return b * (0.5 * f3 + 0.25 * f4) + 0.5 * c * f5 - a * f1


# Eq. 23 is Eq. 15.


def clear_horizontal_beam(K_Bo_hor: Floats, R_a_hor: Floats) -> Floats:
    """Eq. 24: R_Bo,hor."""
    return K_Bo_hor * R_a_hor


def clear_horizontal_diffuse(K_Do_hor: Floats, R_a_hor: Floats) -> Floats:
    """Eq. 25: R_Do,hor."""
    return K_Do_hor * R_a_hor


@twinned
def horizontal_mean_sin_elevation(g: Floats, h: Floats, omega_s: Floats) -> Floats:
    """Eq. 26: sin β₂₄,hor. It is 0 in polar night."""
    sin_omega_s = sin(omega_s)
    numerator = (
        2 * g**2 * omega_s + 4 * g * h * sin_omega_s + h**2 * (omega_s + 0.5 * sin(2 * omega_s))
    )
    return between(ratio(numerator, 2 * (g * omega_s + h * sin_omega_s)), 0, 1)


def horizontal_constants(delta: Real, sin_phi: Real, cos_phi: Real) -> tuple[Floats, Floats]:
    """Eq. 27 and Eq. 28: g and h, for which sin β = g + h cos ω."""
    g = sin(delta) * sin_phi
    h = cos(delta) * cos_phi
    return g, h


def global_on_slope(R_B: Floats, R_D: Floats, R_r: Floats) -> Floats:
    """Eq. 29: beam, diffuse and reflected together."""
    return R_B + R_D + R_r


def clear_beam(K_Bo: Floats, R_a: Floats) -> Floats:
    """Eq. 30: R_Bo on the slope."""
    return K_Bo * R_a


def diffuse_on_slope(f_ia: Floats, R_D_hor: Floats) -> Floats:
    """Eq. 31: R_D on the slope."""
    return f_ia * R_D_hor


def isotropic_factor(s: Floats) -> Floats:
    """Eq. 32: f_i, the share of an even sky that a slope receives."""
    return 0.75 + 0.25 * cos(s) - 0.5 * s / pi


def anisotropic_factor(K_B: Floats, K_D: Floats, s: Floats, f_i: Floats, f_B: Floats) -> Floats:
    """Eq. 33: f_ia, from the horizontal's indices. With those of a measurement it is Eq. 40."""
    return (1 - K_B) * (1 + np.sqrt(ratio(K_B, K_B + K_D)) * sin(s / 2) ** 3) * f_i + f_B * K_B


def anisotropic_factor_fast(K_B: Floats, beam_fraction: Floats) -> tuple[Floats, Floats, Floats]:
    """Eq. 33 as three weights that do not depend on the slope, so that days can be added up:

    f_ia = dome × f_i + horizon × f_i sin³(s/2) + circumsolar × f_B
    """
    dome = 1 - K_B
    horizon = dome * np.sqrt(beam_fraction)  # which is K_B / (K_B + K_D)
    circumsolar = K_B
    return dome, horizon, circumsolar


def beam_factor(K_Bo: Floats, K_Bo_hor: Floats, R_a: Floats, R_a_hor: Floats) -> Floats:
    """Eq. 34: f_B, the beam on the slope over that on the horizontal."""
    return ratio(clear_beam(K_Bo, R_a), clear_horizontal_beam(K_Bo_hor, R_a_hor))


def horizontal_extraterrestrial(g: Floats, h: Floats, omega_s: Floats, dni_extra: Real) -> Floats:
    """Eq. 35: R_a,hor24, where g is sin δ sin φ and h is cos δ cos φ."""
    return dni_extra / pi * np.maximum(g * omega_s + h * sin(omega_s), 0)


def reflected(R_s_hor: Floats, alpha: Real, f_i: Floats) -> Floats:
    """Eq. 36: R_r. The ground fills whatever part of the view the sky does not."""
    return R_s_hor * alpha * np.maximum(1 - f_i, 0)


def clear_instant(
    K_Bo: Floats, K_Do: Floats, R_a: Floats, R_a_hor: Floats, f_ia: Floats, f_i: Floats, alpha: Real
) -> Floats:
    """Eq. 37: R_so on a slope at an instant. Its fast form is that of Eq. 38."""
    return K_Bo * R_a + (f_ia * K_Do + alpha * (1 - f_i) * (K_Bo + K_Do)) * R_a_hor


# Section 4: translating a measurement


def translated(
    R_sm_hor: Floats, K_B: Floats, K_D: Floats, f_B: Floats, f_ia: Floats, f_i: Floats, alpha: Real
) -> Floats:
    """Eq. 38: R_s on a slope, from R_sm,hor measured on the horizontal."""
    tau_sw = K_B + K_D
    return R_sm_hor * (f_B * K_B / tau_sw + f_ia * K_D / tau_sw + alpha * (1 - f_i))


def translated_fast(
    R_B_hor: Floats,
    f_B: Floats,
    sky_parts: Iterable[tuple[Floats, Floats]],
    R_s_hor: Floats,
    alpha: Real,
    f_i: Floats,
) -> tuple[Floats, Floats, Floats]:
    """Eq. 38's three terms, multiplied out so that they hold for a sum of days and any sky.

    Each of `sky_parts` is a part of R_D,hor and the factor by which the slope receives it.
    Perez's horizon can be negative, so their sum is held at zero or above.
    """
    R_B = f_B * R_B_hor
    R_D = reduce(add, (diffuse_on_slope(factor, part) for part, factor in sky_parts))
    R_r = reflected(R_s_hor, alpha, f_i)
    return R_B, np.maximum(R_D, 0), R_r


def transmissivity(R_sm_hor: Real, R_a_hor: Real) -> Floats:
    """Eq. 39: τ_sw, the clearness index."""
    return ratio(R_sm_hor, R_a_hor)


# Eq. 40 is Eq. 33.


def measured_beam_index(tau_sw: Floats) -> Floats:
    """Eq. 41: K_B."""
    clear = 1.56 * tau_sw - 0.55  # (a), for τ ≥ 0.42
    cloudy = 0.022 - 0.280 * tau_sw + 0.828 * tau_sw**2 + 0.765 * tau_sw**3  # (b), 0.175 < τ < 0.42
    overcast = 0.016 * tau_sw  # (c), for τ ≤ 0.175
    return np.select([tau_sw >= 0.42, tau_sw > 0.175], [clear, cloudy], overcast)


def measured_diffuse_index(tau_sw: Floats, K_B: Floats) -> Floats:
    """Eq. 42: K_D."""
    return tau_sw - K_B


def per_horizontal_area(R_s: Floats, cos_s: Floats) -> Floats:
    """Eq. 43: radiation per square metre of map, not of slope."""
    return R_s / cos_s
