"""Pressure, humidity, air mass and ozone, for the clear-sky models."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Real
from .kernel import twinned


@twinned
def air_pressure(elevation: Real) -> Real:
    """ASCE-EWRI 2005: the pressure in kPa at an elevation in metres."""
    return 101.3 * ((293 - 0.0065 * elevation) / 293) ** 5.26


def saturation_vapor_pressure(celsius: Real) -> Floats:
    """ASCE-EWRI 2005: in kPa. At the dew point it is the actual vapour pressure."""
    return 0.6108 * np.exp(17.27 * celsius / (celsius + 237.3))


def dew_point(vapor_pressure: Real) -> Floats:
    """The inverse of `saturation_vapor_pressure`, in °C."""
    log = np.log(np.maximum(vapor_pressure, 1e-4) / 0.6108)
    return 237.3 * log / (17.27 - log)


def kasten_air_mass(sin_elevation: Real) -> Floats:
    """Kasten 1964: the relative air mass at sea level, the divisor of Annear and Wells Eq. 15."""
    sin_beta = np.clip(sin_elevation, 0, 1)
    return 1 / (sin_beta + 0.15 * (np.degrees(np.arcsin(sin_beta)) + 3.885) ** -1.253)


def relative_pressure(elevation: Real) -> Real:
    """The numerator of Annear and Wells Eq. 15: pressure as a share of that at sea level."""
    return ((288 - 0.0065 * elevation) / 288) ** 5.256


def bolsenga_water(vapor_pressure: Real) -> Floats:
    """Annear and Wells Eq. 16: precipitable water in cm."""
    return np.exp(-0.0592 + 0.06912 * dew_point(vapor_pressure))


def van_heuklon_ozone(latitude: Real, longitude: Real, day_of_year: Real) -> Floats:
    """Van Heuklon 1979: ozone in cm. Annear and Wells Eq. 31 and Table 9, unscrambled."""
    north = np.greater_equal(latitude, 0)
    a, c = np.where(north, 150, 100), np.where(north, 40, 30)
    f, h, b = np.where(north, -30, 152.625), np.where(north, 3, 2), np.where(north, 1.28, 1.5)
    p = np.radians(np.where(north, np.where(np.greater(longitude, 0), 20, 0), -75))
    season = c * np.sin(np.radians(0.9865 * (day_of_year + f)))
    wave = 20 * np.sin(h * (longitude + p))
    return (235 + (a + season + wave) * np.sin(b * latitude) ** 2) / 1000
