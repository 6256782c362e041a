"""The skies of Perez and his colleagues: a circumsolar point, an even dome and a horizon band."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, ratio
from . import sky_parts as sky
from .sky_parts import Irradiance, Parts

# fmt: off
_PEREZ_1990 = np.array([
    # ε from  f11     f12     f13     f21     f22     f23
    [1,      -0.008,  0.588, -0.062, -0.060,  0.072, -0.022],
    [1.065,   0.130,  0.683, -0.151, -0.019,  0.066, -0.029],
    [1.23,    0.330,  0.487, -0.221,  0.055, -0.064, -0.026],
    [1.5,     0.568,  0.187, -0.295,  0.109, -0.152, -0.014],
    [1.95,    0.873, -0.392, -0.362,  0.226, -0.462,  0.001],
    [2.8,     1.132, -1.237, -0.412,  0.288, -0.823,  0.056],
    [4.5,     1.060, -1.600, -0.359,  0.264, -1.127,  0.131],
    [6.2,     0.678, -0.327, -0.250,  0.156, -1.377,  0.251],
])
_PEREZ_1987 = np.array([
    [1,       0.041,  0.621, -0.105, -0.040,  0.074, -0.031],
    [1.056,   0.054,  0.966, -0.166, -0.016,  0.114, -0.045],
    [1.253,   0.227,  0.866, -0.250,  0.069, -0.002, -0.062],
    [1.586,   0.486,  0.670, -0.373,  0.148, -0.137, -0.056],
    [2.134,   0.819,  0.106, -0.465,  0.268, -0.497, -0.029],
    [3.23,    1.020, -0.260, -0.514,  0.306, -0.804,  0.046],
    [5.98,    1.009, -0.708, -0.433,  0.287, -1.286,  0.166],
    [10.08,   0.936, -1.121, -0.352,  0.226, -2.449,  0.383],
])
#: Driesse, Jensen and Perez 2024: quadratic B-splines through the table of 1990.
_DRIESSE_KNOTS = np.array([0, 0, 0.061, 0.187, 0.333, 0.487, 0.643, 0.778, 0.839, 1, 1])
_DRIESSE = np.array([
    # f11    f12     f13     f21     f22     f23
    [-0.053,  0.529, -0.028, -0.071,  0.061, -0.019],
    [-0.008,  0.588, -0.062, -0.060,  0.072, -0.022],
    [ 0.131,  0.770, -0.167, -0.026,  0.106, -0.032],
    [ 0.328,  0.471, -0.216,  0.069, -0.105, -0.028],
    [ 0.557,  0.241, -0.300,  0.086, -0.085, -0.012],
    [ 0.861, -0.323, -0.355,  0.240, -0.467, -0.008],
    [ 1.212, -1.239, -0.444,  0.305, -0.797,  0.047],
    [ 1.099, -1.847, -0.365,  0.275, -1.132,  0.124],
    [ 0.544,  0.157, -0.213,  0.118, -1.455,  0.292],
    [ 0.544,  0.157, -0.213,  0.118, -1.455,  0.292],
])
# fmt: on
_COS_85 = float(np.cos(np.radians(85)))


def perez_1990(irradiance: Irradiance) -> Parts:
    """Perez et al. 1990, with the coefficients for all sites."""
    return _perez(irradiance, _PEREZ_1990, 1.041)


def perez_1987(irradiance: Irradiance) -> Parts:
    """Perez et al. 1987, with the sun as a point."""
    return _perez(irradiance, _PEREZ_1987, 0.0)


def _perez(irradiance: Irradiance, table: Floats, k: float) -> Parts:
    cos_z = np.clip(irradiance.sin_elevation, 0, 1)
    z = np.arccos(cos_z)
    clearness = 1 + ratio(irradiance.dni, irradiance.dhi) / (1 + k * z**3)
    category = np.searchsorted(table[1:, 0], clearness, side="right")
    f11, f12, f13, f21, f22, f23 = table.T[1:].astype(z.dtype).take(category, axis=1)
    f1 = irradiance.sun_up * np.maximum(f11 + f12 * irradiance.brightness + f13 * z, 0)
    f2 = irradiance.sun_up * (f21 + f22 * irradiance.brightness + f23 * z)
    return {
        sky.CIRCUMSOLAR: irradiance.dhi * f1 * cos_z / np.maximum(cos_z, _COS_85),
        sky.DOME: irradiance.dhi * (1 - f1),
        sky.PEREZ_HORIZON: irradiance.dhi * f2,
    }


def perez_driesse(irradiance: Irradiance) -> Parts:
    """Driesse, Jensen and Perez 2024: the sky of 1990 without its steps.

    What the circumsolar part loses under a sun below 5° goes to the dome, so that flat ground gets
    what was measured.
    """
    cos_z = np.clip(irradiance.sin_elevation, 0, 1)
    z = np.arccos(cos_z)
    zeta = ratio(irradiance.dni, irradiance.dni + irradiance.dhi * (1 + 1.041 * z**3))
    f11, f12, f13, f21, f22, f23 = _splines(zeta)
    f1 = irradiance.sun_up * np.clip(f11 + f12 * irradiance.brightness + f13 * z, 0, 0.9)
    f2 = irradiance.sun_up * (f21 + f22 * irradiance.brightness + f23 * z)
    circumsolar = irradiance.dhi * f1 * cos_z / np.maximum(cos_z, _COS_85)
    return {
        sky.CIRCUMSOLAR: circumsolar,
        sky.DOME: irradiance.dhi - circumsolar,
        sky.PEREZ_HORIZON: irradiance.dhi * f2,
    }


def _splines(zeta: Floats) -> list[Floats]:
    """Between two knots, a quadratic B-spline is a blend of three coefficients."""
    knots, table = _DRIESSE_KNOTS.astype(zeta.dtype), _DRIESSE.T.astype(zeta.dtype)
    span = np.searchsorted(knots[2:-2], zeta, side="right")
    before, start, end, after = (knots.take(span + step) for step in range(4))
    falling = (end - zeta) ** 2 / ((end - before) * (end - start))
    rising = (zeta - start) ** 2 / ((after - start) * (end - start))
    return [
        row.take(span) * falling
        + row.take(span + 1) * (1 - falling - rising)
        + row.take(span + 2) * rising
        for row in table
    ]
