"""Radiation units, and the ways in which headers spell them."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from ...base.arrays import Counts, Real
from .options import StationUnit

LANGLEY = 41840.0  # J/m²


class Unit(NamedTuple):
    """So many J/m² in so many seconds."""

    symbol: str
    joules: float
    seconds: float | None = None  #: None for a total over the record, however long that is

    def in_watts(self, record_seconds: Counts) -> Real:
        """One of this unit as mean W/m²."""
        return self.joules / (self.seconds or record_seconds)


WATTS = Unit("W/m²", 1, 1)
UNITS = {
    StationUnit.WATTS: WATTS,
    StationUnit.MEGAJOULES: Unit("MJ/m²", 1e6),
    StationUnit.KILOWATT_HOURS: Unit("kWh/m²", 3.6e6),
    StationUnit.JOULES_PER_CM2: Unit("J/cm²", 1e4),
    StationUnit.LANGLEYS: Unit("ly", LANGLEY),
    StationUnit.WATT_HOURS: Unit("Wh/m²", 3600),
    StationUnit.KILOJOULES: Unit("kJ/m²", 1e3),
    StationUnit.JOULES: Unit("J/m²", 1),
    StationUnit.KILOWATTS: Unit("kW/m²", 1e3, 1),
    StationUnit.MEGAJOULES_PER_DAY: Unit("MJ/m²/d", 1e6, 86400),
    StationUnit.KILOWATT_HOURS_PER_DAY: Unit("kWh/m²/d", 3.6e6, 86400),
}

_THEN = r"[\s_/.*·-]*(?:per[\s_]*)?"
# A wrong code page turns the ² into one or two other characters.
_SQUARED = r"(?:[\s_^*(]*-?2\)?|\W{0,2}[âýі\ufffd?]+2?|q)"
_M2 = rf"{_THEN}(?:m{_SQUARED}|sq(?:uare)?[\s_.]*m(?:et[er]+s?)?)"
_CM2 = rf"{_THEN}cm{_SQUARED}"
_WATT = r"w(?:atts?)?"
_HOURS = r"[\s_.*·-]?h(?:rs?|ours?)?"
_SPELLINGS = (
    (rf"k{_WATT}{_HOURS}(?:{_M2})?", UNITS[StationUnit.KILOWATT_HOURS]),
    (rf"{_WATT}{_HOURS}(?:{_M2})?", UNITS[StationUnit.WATT_HOURS]),
    (rf"(?:mj|megajoules?)(?:{_M2})?", UNITS[StationUnit.MEGAJOULES]),
    (rf"(?:kj|kilojoules?)(?:{_M2})?", UNITS[StationUnit.KILOJOULES]),
    (rf"j(?:oules?)?{_CM2}", UNITS[StationUnit.JOULES_PER_CM2]),
    (rf"j(?:oules?)?{_M2}", UNITS[StationUnit.JOULES]),
    (rf"ly|langleys?|cal{_CM2}", UNITS[StationUnit.LANGLEYS]),
    (rf"k{_WATT}(?:{_M2})?", UNITS[StationUnit.KILOWATTS]),
    (rf"{_WATT}{_M2}|watts?|(?<=slr_)w", WATTS),
)
_PERIODS = (
    ("d", r"d(?:ay|ia|ía)?|tag|j(?:our)?", 86400),
    ("h", r"h(?:r|our)?", 3600),
    ("min", r"min(?:ute)?", 60),
)
_NO_OTHER_AREA = rf"(?![a-z]|{_THEN}(?:cm|ft|ha|kwp|sq))"
_SCALE = r"(?:(?<![\d.,])(?P<scale>0[.,]0*1)\s*)?"
_PERIOD = "|".join(f"(?P<{symbol}>{spelling})" for symbol, spelling, _ in _PERIODS)
_PATTERNS = tuple(
    (
        re.compile(rf"{_SCALE}(?<![a-z])(?:{spelling})(?:{_THEN}(?:{_PERIOD}))?{_NO_OTHER_AREA}"),
        unit,
    )
    for spelling, unit in _SPELLINGS
)


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold().replace("\u2212", "-")
    text = re.sub(r"\{(-?\d)\}", r"\1", text)  # m{-2}
    return re.sub(r"^slr(?=[a-z])", "slr_", text)  # Campbell's SlrMJ_Tot and SlrW_Avg


def unit_in(text: str) -> Unit | None:
    """The radiation unit that a column's name or description mentions."""
    text = _plain(text)
    for pattern, unit in _PATTERNS:
        match = pattern.search(text)
        if not match:
            continue
        for symbol, _, seconds in _PERIODS:
            if match[symbol] and unit.seconds is None:
                unit = Unit(f"{unit.symbol}/{symbol}", unit.joules, seconds)
        if match["scale"]:
            scale = float(match["scale"].replace(",", "."))
            unit = Unit(f"{scale:g} {unit.symbol}", scale * unit.joules, unit.seconds)
        return unit
    return None


def without_unit(text: str) -> str:
    """A column's name in lower case, less any radiation unit."""
    text = _plain(text)
    for pattern, _ in _PATTERNS:
        text = pattern.sub(" ", text)
    return text
