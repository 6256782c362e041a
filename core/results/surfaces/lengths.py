"""A height or a width as people write it in a layer's field."""

from __future__ import annotations

import re
import unicodedata

from ...terrain.dem.height_units import FOOT, metres_in

_NUMBER = r"(\d+(?:[.,]\d*)?|[.,]\d+)"
_ROUGHLY = r"(?:[~≈+]|(?:about|approx|ca|circa|c)\b\.?)?"
_LENGTH = re.compile(rf"{_ROUGHLY}\s*{_NUMBER}\s*([^\d.,]*)\.?")
_FEET_AND_INCHES = re.compile(
    rf"{_NUMBER}\s*(?:['’′]|ft)[\s-]*(?:{_NUMBER}\s*(?:\"|”|['’′]{{2}}|in))?"
)
_OTHER_METRES = ("", "м", "米", "metro", "metros", "metri", "mètre", "mètres", "mt", "mts")


def as_metres(value: object, tag: str, most: float) -> float | None:
    """None unless it is one length above 0, and up to `most`. A bare number is metres.

    `tag` is its key among OpenStreetMap's tags, which GDAL gathers in the field `other_tags`.
    """
    if value is None or isinstance(value, bool):
        return None
    text = unicodedata.normalize("NFKC", str(value)).strip().lower()
    if tagged := re.search(rf'(?:^|,)"{tag}"=>"((?:[^"\\]|\\.)*)"', text):
        text = tagged[1].replace('\\"', '"').strip()
    metres = _metres(text)
    return metres if metres and metres <= most else None


def _metres(text: str) -> float | None:
    if found := _FEET_AND_INCHES.fullmatch(text):
        return FOOT * (_number(found[1], True) + _number(found[2] or "0", False) / 12)
    if not (found := _LENGTH.fullmatch(text)):
        return None
    name = found[2].strip()
    unit = 1.0 if name in _OTHER_METRES else metres_in(name)
    # "Metres above sea level" is a unit of a DEM, but no height of a house.
    return (
        None
        if unit is None or re.search(r" |a\.?s\.?l", name)
        else unit * _number(found[1], unit < 1)
    )


def _number(text: str, small_unit: bool) -> float:
    thousands = small_unit and re.fullmatch(r"[1-9]\d?,\d{3}", text)
    return float(text.replace(",", "" if thousands else "."))
