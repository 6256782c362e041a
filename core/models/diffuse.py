"""Where in the sky diffuse radiation comes from. Each model gives the brightness of its parts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import allen2006
from ..base.arrays import Floats
from ..base.messages import mark
from ..base.meteorology import kasten_air_mass
from . import sky_parts as sky
from .entry import Coefficient, Model
from .perez import perez_1987, perez_1990, perez_driesse
from .sky_parts import Irradiance, Part, Parts

_MUNEER_SHADED = 0.252271
_MUNEER_LOW_SUN = 0.1  # radians


def allen_anisotropic(irradiance: Irradiance) -> Parts:
    """Allen's f_ia."""
    return _reindl(irradiance, sky.ALLEN_DOME, sky.ALLEN_HORIZON)


def allen_isotropic(irradiance: Irradiance) -> Parts:
    """Allen's f_i."""
    return {sky.ALLEN_DOME: irradiance.dhi}


def liu_jordan(irradiance: Irradiance) -> Parts:
    """An even sky."""
    return {sky.DOME: irradiance.dhi}


def tian(irradiance: Irradiance) -> Parts:
    """Tian Eq. 2."""
    return {sky.TIAN_DOME: irradiance.dhi}


def hay_davies(irradiance: Irradiance) -> Parts:
    """Hay Eq. 8."""
    return _sun_and_dome(irradiance, irradiance.dhi * irradiance.beam_index)


def _sun_and_dome(irradiance: Irradiance, circumsolar: Floats) -> Parts:
    return {sky.CIRCUMSOLAR: circumsolar, sky.DOME: irradiance.dhi - circumsolar}


def reindl(irradiance: Irradiance) -> Parts:
    """Reindl, Beckman and Duffie 1990."""
    return _reindl(irradiance, sky.DOME, sky.HORIZON)


def _reindl(irradiance: Irradiance, dome: Part, horizon: Part) -> Parts:
    weights = allen2006.anisotropic_factor_fast(irradiance.beam_index, irradiance.beam_fraction)
    return {
        part: irradiance.dhi * weight
        for part, weight in zip((dome, horizon, sky.CIRCUMSOLAR), weights)
    }


def klucher(irradiance: Irradiance) -> Parts:
    """Klucher 1979: V (1 + F sin³(s/2)) (1 + F cos²θ sin³z), with F = 1 - (D/G)²."""
    return _brightened(irradiance, irradiance.sun_up * (1 - (1 - irradiance.beam_fraction) ** 2))


def temps_coulson(irradiance: Irradiance) -> Parts:
    """Temps and Coulson 1977: Klucher's sky with F = 1."""
    return _brightened(irradiance, irradiance.sun_up.astype(irradiance.dhi.dtype))


def _brightened(irradiance: Irradiance, f: Floats) -> Parts:
    once = irradiance.dhi * f
    return {
        sky.DOME: irradiance.dhi,
        sky.HORIZON: once,
        sky.AUREOLE: once,
        sky.HORIZON_AUREOLE: once * f,
    }


def bugler(irradiance: Irradiance, share: float) -> Parts:
    """Bugler 1977, revised as Hay asks: a share of the beam comes out of the dome."""
    circumsolar = share * irradiance.bhi
    return {sky.CIRCUMSOLAR: circumsolar, sky.DOME: np.maximum(irradiance.dhi - circumsolar, 0)}


def skartveit_olseth(irradiance: Irradiance, overcast_share: float) -> Parts:
    """Skartveit and Olseth 1986: Hay and Davies's sky, with a bright zenith under cloud."""
    zenith = irradiance.dhi * np.maximum(overcast_share - 2 * irradiance.beam_index, 0)
    parts = hay_davies(irradiance)
    return {**parts, sky.ZENITH: zenith, sky.DOME: parts[sky.DOME] - zenith}


def gueymard(irradiance: Irradiance) -> Parts:
    """Gueymard 1987: a clear and an overcast sky, mixed by the cloud opacity n."""
    fraction = 1 - irradiance.beam_fraction
    line = np.where(fraction <= 0.227, 6.6667 * fraction - 1.4167, 1.2121 * fraction - 0.1758)
    n = np.clip(line, 0, 1)
    clear, overcast, b = irradiance.dhi * (1 - n), irradiance.dhi * n, 0.5 + n
    u = sky.gueymard_elevation(irradiance.sin_elevation)
    return {
        sky.GUEYMARD_AUREOLE: clear,
        sky.GUEYMARD_CLEAR: clear * (0.408 - 0.323 * u + 0.384 * u**2 - 0.170 * u**3),
        sky.DOME: overcast,
        sky.ZENITH_GRADIENT: overcast * 2 * b / (np.pi * (3 + 2 * b)),
    }


def muneer(irradiance: Irradiance) -> Parts:
    """Muneer 1990, as in r.sun: V + 0.252 g in shade, and (V + n g)(1 - k) + k r_b in the sun.

    g is the zenith's gradient. Under a low sun, r_b is sin s cos A / (0.1 - 0.008 β) on a slope.
    """
    k, dhi = irradiance.beam_index, irradiance.dhi
    n = 0.00263 - 0.712 * k - 0.6883 * k**2
    elevation = np.arcsin(np.clip(irradiance.sin_elevation, 0, 1))
    low = k * dhi * (elevation < _MUNEER_LOW_SUN)
    # sin s cos A = (r_b - cos s) tan β
    beta = np.minimum(elevation, _MUNEER_LOW_SUN)
    sideways = low * np.tan(beta) / (0.1 - 0.008 * beta)
    return {
        sky.DOME: dhi,
        sky.ZENITH_GRADIENT: dhi * _MUNEER_SHADED,
        sky.CIRCUMSOLAR: k * dhi - low + sideways,
        sky.LIT_LESS_DOME: k * dhi,
        sky.LIT_LESS_GRADIENT: dhi * irradiance.sun_up * (_MUNEER_SHADED - n * (1 - k)),
        sky.LIT_LESS_LEVEL: sideways,
        sky.LIT_IF_FLAT: low,
    }


def ineichen(irradiance: Irradiance, rise: float) -> Parts:
    """After Ineichen 1983: 6 percent of the beam is circumsolar, and more with each air mass."""
    share = 0.06 + rise * np.maximum(kasten_air_mass(irradiance.sin_elevation) - 1, 0)
    return _sun_and_dome(irradiance, np.minimum(share * irradiance.bhi, irradiance.dhi))


def josefsson(irradiance: Irradiance, bright: float, dark: float) -> Parts:
    """After Josefsson: Hay and Davies's sky, with a horizon that follows the beam's fraction."""
    clear = irradiance.beam_fraction
    horizon = irradiance.dhi * (1 - irradiance.beam_index) * (bright * clear - dark * (1 - clear))
    return {**hay_davies(irradiance), sky.PEREZ_HORIZON: horizon}


def cohen_zerpa(irradiance: Irradiance, share: float) -> Parts:
    """After Cohen and Zerpa 1982: circumsolar in step with the clearness, up to the beam itself."""
    circumsolar = np.minimum(share * irradiance.clearness, 1) * irradiance.dhi
    return _sun_and_dome(irradiance, np.minimum(circumsolar, irradiance.bhi))


def _fitted(name: str, label: str, default: float, *trials: float) -> Coefficient:
    """`scripts/validate` finds the defaults from tilted sensors at four sites."""
    return Coefficient(name, label, default, (trials[0], trials[-1]), trials=trials)


@dataclass(frozen=True)
class DiffuseModel(Model):
    dome: Part = sky.DOME  #: the ground fills the rest of this part's view
    daily: bool = False  #: was published for daily totals, or takes no account of the sun
    horizon_band: bool = False


DIFFUSE_MODELS = (
    DiffuseModel(
        "allen",
        mark("Allen anisotropic (Eqs 33, 40)"),
        mark("Reindl's sky with Allen's sky factor, once a day."),
        allen_anisotropic,
        checked_against="quadrature (`allen_daily.csv`)",
        dome=sky.ALLEN_DOME,
        daily=True,
    ),
    DiffuseModel(
        "allen_isotropic",
        mark("Allen isotropic (Eq. 32)"),
        mark("An even sky, with the mean of Liu and Jordan's sky factor and Tian's."),
        allen_isotropic,
        dome=sky.ALLEN_DOME,
        daily=True,
    ),
    DiffuseModel(
        "liu_jordan",
        mark("Liu and Jordan"),
        mark("An even sky."),
        liu_jordan,
        checked_against="pvlib",
        daily=True,
    ),
    DiffuseModel(
        "tian",
        mark("Tian 2001"),
        mark("An even sky, whose share falls in a straight line with the slope."),
        tian,
        dome=sky.TIAN_DOME,
        daily=True,
    ),
    DiffuseModel(
        "hay_davies",
        mark("Hay and Davies 1980"),
        mark("The clearer the sky, the more comes from around the sun."),
        hay_davies,
        checked_against="pvlib",
    ),
    DiffuseModel(
        "reindl",
        mark("Reindl 1990"),
        mark("Hay and Davies's sky with a bright horizon."),
        reindl,
        checked_against="pvlib",
        horizon_band=True,
    ),
    DiffuseModel(
        "klucher",
        mark("Klucher 1979"),
        mark(
            "From an even sky under cloud to Temps and Coulson's. Gives flat ground more than was "
            "measured."
        ),
        klucher,
        checked_against="pvlib",
        horizon_band=True,
    ),
    DiffuseModel(
        "temps_coulson",
        mark("Temps and Coulson 1977"),
        mark(
            "A clear sky, bright at the horizon and near the sun. Gives flat ground more than was "
            "measured."
        ),
        temps_coulson,
        checked_against="pvlib (as Klucher's clear limit)",
        horizon_band=True,
    ),
    DiffuseModel(
        "bugler",
        mark("Bugler 1977, revised"),
        mark("A fixed share of the beam comes from around the sun."),
        bugler,
        (Coefficient("bugler_share", mark("Bugler: circumsolar share of the beam"), 0.05, (0, 1)),),
    ),
    DiffuseModel(
        "skartveit_olseth",
        mark("Skartveit and Olseth 1986"),
        mark("Hay and Davies's sky with a bright zenith under cloud."),
        skartveit_olseth,
        (Coefficient("skartveit_share", mark("Skartveit: zenith share under cloud"), 0.3, (0, 1)),),
    ),
    DiffuseModel(
        "gueymard",
        mark("Gueymard 1987"),
        mark(
            "A mix of a clear and an overcast sky. Gives flat ground a little more or less than "
            "was measured."
        ),
        gueymard,
    ),
    DiffuseModel(
        "perez_1990",
        mark("Perez 1990"),
        mark(
            "Circumsolar and horizon brightness fitted for eight kinds of sky. Gives flat ground "
            "less than was measured while the sun is below 5°."
        ),
        perez_1990,
        checked_against="pvlib",
        horizon_band=True,
    ),
    DiffuseModel(
        "perez_1987",
        mark("Perez 1987"),
        mark("The earlier fit of the same model, with the same loss below 5°."),
        perez_1987,
        horizon_band=True,
    ),
    DiffuseModel(
        "perez_driesse",
        mark("Perez-Driesse 2024"),
        mark("Perez 1990 without its steps. Flat ground gets what was measured."),
        perez_driesse,
        checked_against="pvlib",
        horizon_band=True,
    ),
    DiffuseModel(
        "muneer",
        mark("Muneer 1990"),
        mark("The sky of r.sun: one for sunlit slopes, and another for those in shade."),
        muneer,
        checked_against="GRASS r.sun",
    ),
    DiffuseModel(
        "ineichen",
        mark("After Ineichen 1983"),
        mark(
            "A share of the beam comes from around the sun: 6 percent, and more as the air mass "
            "grows. The rate of that growth is our fit, not Ineichen's."
        ),
        ineichen,
        (
            _fitted(
                "ineichen_rise",
                mark("Ineichen: rise of the circumsolar share per air mass"),
                0.057,
                *(0, 0.02, 0.04, 0.07, 0.1, 0.14, 0.2, 0.3, 0.5),
            ),
        ),
        checked_against="tilted sensors at sites that were left out of the fit",
    ),
    DiffuseModel(
        "josefsson",
        mark("After Josefsson"),
        mark(
            "Hay and Davies's sky, with a horizon that is bright in clear weather and dark under "
            "cloud. The form and the coefficients are ours."
        ),
        josefsson,
        (
            _fitted("josefsson_bright", mark("Josefsson: brightening when clear"), 0.279, 0, 1),
            _fitted("josefsson_dark", mark("Josefsson: darkening under cloud"), 0.091, 0, 0.4),
        ),
        checked_against="tilted sensors at sites that were left out of the fit",
        horizon_band=True,
    ),
    DiffuseModel(
        "cohen_zerpa",
        mark("After Cohen and Zerpa 1982"),
        mark(
            "An even sky, of which a share in step with the clearness moves to the sun. The form "
            "and the coefficient are ours."
        ),
        cohen_zerpa,
        (
            _fitted(
                "cohen_zerpa_share",
                mark("Cohen and Zerpa: circumsolar share per unit of clearness"),
                0.611,
                *(0, 0.3, 0.5, 0.7, 0.85, 1, 1.2, 1.5),
            ),
        ),
        checked_against="tilted sensors at sites that were left out of the fit",
    ),
)
