"""Vapour pressure from whichever measure of humidity a station has."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ....base.arrays import Floats
from ....base.meteorology import saturation_vapor_pressure

HIGHEST_VAPOR_PRESSURE = 6.0  # kPa: above the highest dew point on record
_KILOPASCALS = {"kpa": 1, "hpa": 0.1, "mb": 0.1, "mbar": 0.1, "mbars": 0.1, "pa": 0.001}


def vapor_pressure(values: Mapping[str, Floats], described: Mapping[str, str]) -> Floats | None:
    """In kPa, NaN where impossible. Both mappings go by role."""

    def saturation(role: str) -> Floats:
        return saturation_vapor_pressure(celsius(values[role], described[role]))

    if "vapor_pressure" in values:
        pressure = _kilopascals(values["vapor_pressure"], described["vapor_pressure"])
    elif "dew_point" in values:
        pressure = saturation("dew_point")
    elif "relative_humidity" in values:
        humidity = values["relative_humidity"]
        share = humidity / 100 if _high(humidity) > 1.5 else humidity
        pressure = np.where(share <= 1.1, share, np.nan) * saturation("temperature")
    elif "deficit" in values:
        pressure = saturation("temperature") - values["deficit"] / 10  # FLUXNET's is in hPa
    else:
        return None
    return np.where((pressure > 0) & (pressure <= HIGHEST_VAPOR_PRESSURE), pressure, np.nan)


def _high(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(np.quantile(known, 0.9)) if known.size else 0.0


def _words(description: str) -> set[str]:
    return set(re.findall(r"0\.1|[a-z]+", description.casefold()))


def _kilopascals(values: Floats, description: str) -> Floats:
    for unit in _words(description) & _KILOPASCALS.keys():
        return values * _KILOPASCALS[unit]
    high = _high(values)
    return values / (1000 if high > 70 else 10 if high > 4 else 1)


def celsius(values: Floats, description: str) -> Floats:
    """A temperature in any unit as °C, NaN where impossible."""
    words = _words(description)
    if "0.1" in words:
        values = values / 10
    if _high(values) > 180:
        values = values - 273.15
    elif not words & {"c", "degc", "celsius"} and (
        words & {"f", "degf", "fahrenheit"} or 50 < _high(values) < 99
    ):
        values = (values - 32) / 1.8
    return np.where((values > -90) & (values < 60), values, np.nan)
