"""The unit of a raster's heights, and what says so."""

from __future__ import annotations

import math
import re
from enum import IntEnum
from typing import Any, NamedTuple

from ...base.messages import InputError, tr

FOOT = 0.3048
_METRES_PER_UNIT = {
    r"m|met(er|re)s?|gpm|m ?a\.?s\.?l\.?|met(er|re)s? .*": 1.0,
    r"ft|f(oo|ee)t|(international|intl)[ _]f(oo|ee)t": FOOT,
    r"ftus|us-ft|f(oo|ee)t[ _]us|us[ _]survey[ _]f(oo|ee)t": 1200 / 3937,
    r"km|kilomet(er|re)s?": 1000.0,
    r"dm|decimet(er|re)s?": 0.1,
    r"cm|centimet(er|re)s?": 0.01,
    r"mm|millimet(er|re)s?": 0.001,
}
_NO_UNIT = ("", "unknown", "unspecified", "none", "1", "-")


class ZUnits(IntEnum):
    AUTOMATIC = 0
    METRES = 1
    FEET = 2


class HeightUnit(NamedTuple):
    metres: float
    name: str
    source: str
    stated: bool = True  #: as against taken from the horizontal unit
    doubt: str = ""


def height_unit(raster: str, chosen: ZUnits, band_unit: str | None, crs: Any) -> HeightUnit:
    """The user's choice, or else the band's unit, the vertical CRS's or the horizontal one."""
    if chosen != ZUnits.AUTOMATIC:
        return HeightUnit(*((FOOT, "ft") if chosen == ZUnits.FEET else (1.0, "m")), "Z_UNITS")
    of_band, of_crs = _of_band(raster, (band_unit or "").strip()), _of_vertical_crs(crs)
    if of_band and of_crs and not math.isclose(of_band.metres, of_crs.metres, rel_tol=1e-3):
        doubt = tr(
            "The band of {name} says “{band}” and its vertical CRS says “{crs}”. Warping converts "
            "heights and keeps the band's old unit, so the CRS is believed: set Z_UNITS if that is "
            "wrong."
        ).format(name=raster, band=of_band.name, crs=of_crs.name)
        return of_crs._replace(doubt=doubt)
    return of_band or of_crs or _of_horizontal_crs(raster, crs)


def metres_in(unit: str) -> float | None:
    """Of a unit of length, named in lower case."""
    known = (metres for name, metres in _METRES_PER_UNIT.items() if re.fullmatch(name, unit))
    return next(known, None)


def _of_band(raster: str, unit: str) -> HeightUnit | None:
    if unit.lower() in _NO_UNIT:
        return None
    if metres := metres_in(unit.lower()):
        return HeightUnit(metres, unit, tr("the band's unit"))
    raise InputError(
        tr(
            "The values of {name} are in “{unit}”, which is not a height: choose a DEM, or set "
            "the height unit (Z_UNITS)."
        ).format(name=raster, unit=unit)
    )


def _of_vertical_crs(crs: Any) -> HeightUnit | None:
    if not crs.IsVertical():
        return None
    metres = float(crs.GetTargetLinearUnits("VERT_CS"))
    name = crs.GetAttrValue("VERT_CS|UNIT") or f"{metres:g} m"
    return HeightUnit(metres, name, tr("the vertical CRS"))


def _of_horizontal_crs(raster: str, crs: Any) -> HeightUnit:
    if not crs.IsProjected():
        return HeightUnit(1.0, "m", tr("the custom for a DEM in degrees"), stated=False)
    metres, name, doubt = float(crs.GetLinearUnits()), crs.GetLinearUnitsName(), ""
    if abs(metres - 1) > 1e-3:
        doubt = tr(
            "{name} does not state its height unit, so its horizontal unit ({unit}) is used: "
            "set Z_UNITS if that is wrong."
        ).format(name=raster, unit=name)
    return HeightUnit(metres, name, tr("the horizontal unit"), False, doubt)
