"""Clear skies, as shares of the extraterrestrial radiation on the horizontal.

The numbers of equations and tables are those of Annear and Wells 2007, "A&W".
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import allen2006
from ..base.arrays import Floats, Real, cached, ratio
from ..base.messages import mark
from ..base.meteorology import (
    air_pressure,
    bolsenga_water,
    kasten_air_mass,
    relative_pressure,
    van_heuklon_ozone,
)
from .entry import Coefficient, Model

_LOWEST_LAND = -500.0  # metres; deeper cells are sea floor, with no more air above them
_RAYLEIGH_AIR_MASS_LIMIT = 14  # A&W Eq. 35 turns upward beyond it


@dataclass(frozen=True)
class LocalAtmosphere:
    """The values of an `Atmosphere` over each receiver, with all else that a clear sky needs."""

    elevation: Real = 0.0  #: metres
    vapor_pressure: Real = 1.0  #: e_a in kPa
    turbidity: Real = 1.0  #: K_t
    albedo: Real = 0.2
    latitude: Real = 0.0  #: radians; this and the next two set the ozone
    longitude: Real = 0.0
    day_of_year: Real = 1
    dni_extra: Real = allen2006.G_SC  #: W/m² above the air

    @cached
    def pressure(self) -> Real:
        """kPa."""
        return air_pressure(np.maximum(self.elevation, _LOWEST_LAND))

    @cached
    def water(self) -> Real:
        """Precipitable, in mm."""
        return allen2006.precipitable_water(self.vapor_pressure, self.pressure)

    @cached
    def relative_pressure(self) -> Real:
        return relative_pressure(np.maximum(self.elevation, _LOWEST_LAND))

    def air_mass(self, sin_elevation: Floats) -> Floats:
        """A&W Eq. 15."""
        return self.relative_pressure * kasten_air_mass(sin_elevation)


SEA_LEVEL = LocalAtmosphere(np.float32(0))  # a float64 would promote whole tiles


def asce_ewri(sin_elevation: Floats, atmosphere: LocalAtmosphere) -> tuple[Floats, Floats]:
    """Allen's clear sky: the beam and diffuse indices."""
    beam = asce_beam(sin_elevation, atmosphere)
    return beam, allen2006.clear_diffuse_index(beam)


def clean_air_beam(sin_elevation: Floats, atmosphere: LocalAtmosphere) -> Floats:
    """Allen's K_Bo, for the models that have neither a beam nor a turbidity of their own."""
    return asce_beam(sin_elevation, replace(atmosphere, turbidity=1.0))


def cloudless_diffuse_fraction(sin_elevation: Floats, atmosphere: LocalAtmosphere) -> Floats:
    """That of Allen's clear sky. A split for measurements would take a low sun's loss for cloud."""
    beam = clean_air_beam(sin_elevation, atmosphere)
    diffuse = allen2006.clear_diffuse_index(beam)
    return diffuse / (beam + diffuse)


def asce_beam(sin_elevation: Floats, atmosphere: LocalAtmosphere) -> Floats:
    return allen2006.clear_beam_index(
        sin_elevation, atmosphere.pressure, atmosphere.water, atmosphere.turbidity
    )


def epa(sin_elevation: Floats, atmosphere: LocalAtmosphere) -> Floats:
    """A&W Eq. 1: the global index."""
    a = np.degrees(np.arcsin(np.clip(sin_elevation, 0, 1)))
    watts = 24 * 0.1314 * (2.044 * a + 0.1296 * a**2 - 1.941e-3 * a**3 + 7.591e-6 * a**4)
    return ratio(watts, atmosphere.dni_extra * sin_elevation) * _before_reflection(sin_elevation)


def klein(
    sin_elevation: Floats, atmosphere: LocalAtmosphere, dust: float, reflectivity: float
) -> Floats:
    """A&W Eqs 9, 13 and 14: the global index."""
    m = atmosphere.air_mass(sin_elevation)
    depth = (0.465 + 0.134 * bolsenga_water(atmosphere.vapor_pressure)) * m
    after_scattering = np.exp(-depth * (0.129 + 0.171 * np.exp(-0.880 * m)))
    after_absorption = np.exp(-depth * (0.179 + 0.421 * np.exp(-0.721 * m)))
    scattered = 0.5 * (1 - after_scattering + dust)
    return np.maximum(after_absorption - dust + scattered, 0) / (1 - reflectivity * scattered)


def kennedy(sin_elevation: Floats, atmosphere: LocalAtmosphere, transmission: float) -> Floats:
    """A&W Eq. 19: the global index."""
    net = _hourly_transmission(transmission) ** atmosphere.air_mass(sin_elevation)
    return net * _before_reflection(sin_elevation)


def lee(sin_elevation: Floats, _air: LocalAtmosphere, transmission: float) -> Floats:
    """A&W Eq. 21: the global index."""
    path = 1 / np.maximum(sin_elevation, allen2006.LOWEST_SIN_BETA)
    return _hourly_transmission(transmission) ** path * _before_reflection(sin_elevation)


def _before_reflection(sin_elevation: Floats) -> Floats:
    """1 + R_g of A&W Eq. 18: three models give what a lake absorbs, not what falls on it."""
    degrees = np.degrees(np.arcsin(np.clip(sin_elevation, 1e-3, 1)))
    return 1 + np.minimum(1.18 * degrees**-0.77, 1)


def _hourly_transmission(daily: float) -> float:
    """A&W Eq. 20."""
    return 1.49 * daily - 0.50


def bird_hulstrom(
    sin_elevation: Floats,
    atmosphere: LocalAtmosphere,
    forward_scatter: float,
    absorptance: float,
    depth_380: float,
    depth_500: float,
    ozone: float | None,
    water: float | None,
) -> tuple[Floats, Floats]:
    """A&W Eqs 22-35: the beam and diffuse indices.

    As in Bird's own spreadsheet, only Rayleigh scattering and the mixed gases thin with pressure.
    """
    m = kasten_air_mass(sin_elevation)
    m_p = m * atmosphere.relative_pressure
    place = atmosphere.latitude, atmosphere.longitude, atmosphere.day_of_year
    x_o = m * (van_heuklon_ozone(*place) if ozone is None else ozone)
    x_w = m * (bolsenga_water(atmosphere.vapor_pressure) if water is None else water)
    m_r = np.minimum(m_p, _RAYLEIGH_AIR_MASS_LIMIT)
    tau = 0.2758 * depth_380 + 0.35 * depth_500

    t_rayleigh = np.exp(-0.0903 * m_r**0.84 * (1 + m_r - m_r**1.01))
    t_gases = np.exp(-0.0127 * m_p**0.26)
    t_water = 1 - 2.4959 * x_w / ((1 + 79.034 * x_w) ** 0.6828 + 6.385 * x_w)
    t_ozone = (
        1
        - 0.1611 * x_o * (1 + 139.48 * x_o) ** -0.3035
        - 0.002715 * x_o / (1 + 0.044 * x_o + 0.0003 * x_o**2)
    )
    t_aerosol = np.exp(-(tau**0.873) * (1 + tau - tau**0.7088) * m**0.9108)
    # A sooty aerosol and a low sun would take this below the aerosol's whole transmittance.
    t_absorbed = np.maximum(1 - absorptance * (1 - m + m**1.06) * (1 - t_aerosol), t_aerosol)
    aerosol_scatter = 1 - ratio(t_aerosol, t_absorbed)

    unabsorbed = t_water * t_gases * t_ozone
    beam = 0.9662 * unabsorbed * t_aerosol * t_rayleigh
    forward = 0.5 * (1 - t_rayleigh) + forward_scatter * aerosol_scatter
    scattered = 0.79 * unabsorbed * t_absorbed * forward / (1 - m + m**1.02)
    sky_albedo = 0.0685 + (1 - forward_scatter) * aerosol_scatter
    return beam, (beam + scattered) / (1 - atmosphere.albedo * sky_albedo) - beam


@dataclass(frozen=True)
class ClearSkyModel(Model):
    global_only: bool = False  #: gives one index, which has to be split
    sun: str = "spencer"  #: the sun that it was published with
    #: The inputs of `LocalAtmosphere` that matter to it, or to the split of its global index.
    uses: tuple[str, ...] = ("elevation", "vapor_pressure")


#: Defaults are Table 13's; published ranges span Tables 2, 5-7 and 13 and section 2.3.
CLEAR_SKY_MODELS = (
    ClearSkyModel(
        "asce_ewri",
        mark("ASCE-EWRI 2005 (Allen)"),
        mark("Beam and diffuse from pressure, vapour pressure and turbidity."),
        asce_ewri,
        checked_against="quadrature (`allen_daily.csv`)",
        sun="asce",
        uses=("elevation", "vapor_pressure", "turbidity"),
    ),
    ClearSkyModel(
        "epa",
        mark("EPA 1971"),
        mark("Global radiation from the sun's elevation alone, for sea level."),
        epa,
        global_only=True,
    ),
    ClearSkyModel(
        "klein",
        mark("Klein 1948"),
        mark("Global radiation from air mass, humidity and dust."),
        klein,
        (
            Coefficient("klein_dust", mark("Klein: dust, d"), 0.222, (0, 0.5), (0, 0.222)),
            Coefficient("klein_reflectivity", mark("Klein: ground reflectivity"), 0.0, (0, 1)),
        ),
        global_only=True,
    ),
    ClearSkyModel(
        "kennedy",
        mark("Kennedy 1949"),
        mark("Global radiation from air mass and one transmission coefficient."),
        kennedy,
        (
            Coefficient(
                "kennedy_transmission",
                mark("Kennedy: daily transmission"),
                0.8623,
                (0.4, 1),
                (0.60, 0.91),
            ),
        ),
        global_only=True,
    ),
    ClearSkyModel(
        "lee",
        mark("Lee 1978"),
        mark("Like Kennedy's, without the effect of elevation."),
        lee,
        (
            Coefficient(
                "lee_transmission", mark("Lee: daily transmission"), 0.8693, (0.4, 1), (0.60, 0.91)
            ),
        ),
        global_only=True,
    ),
    ClearSkyModel(
        "bird",
        mark("Bird and Hulstrom 1981"),
        mark("Beam and diffuse from gases, ozone, water, aerosols and albedo."),
        bird_hulstrom,
        (
            Coefficient(
                "bird_forward_scatter", mark("Bird: forward scattering"), 0.83, (0, 1), (0.5, 1)
            ),
            Coefficient(
                "bird_absorptance", mark("Bird: aerosol absorptance"), 0.10, (0, 1), (0.0933, 0.385)
            ),
            Coefficient(
                "bird_depth_380", mark("Bird: aerosol depth at 380 nm"), 0.30, (0, 3), (0.05, 0.72)
            ),
            Coefficient(
                "bird_depth_500", mark("Bird: aerosol depth at 500 nm"), 0.20, (0, 3), (0.02, 0.56)
            ),
            Coefficient("bird_ozone", mark("Bird: ozone (cm; empty: estimated)"), None, (0, 1)),
            Coefficient(
                "bird_water",
                mark("Bird: water (cm; empty: estimated)"),
                None,
                (0, 10),
            ),
        ),
        checked_against="pvlib, and NREL's spreadsheet",
        sun="meeus",
        uses=("elevation", "vapor_pressure", "albedo"),
    ),
)
