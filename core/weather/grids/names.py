"""What the name of a band or a file says: its date, its month, or a product's unit."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from .layer import HOUR, Layer

_DAY = re.compile(
    r"(?<!\d)([12]\d{3})([-_./]?)([01]\d)\2([0-3]\d)"
    r"(?:(?:T|[ _](?=\d\d:?\d\d))([0-2]\d)(?:[:.]?([0-5]\d))?(?:[:.]?[0-5]\d)?"
    r"(?:(?: UTC)?([+-])(\d\d):(\d\d))?)?(?!\d)"
)
_MONTH = re.compile(r"(?<!\d)([12]\d{3})[-_./]([01]\d)(?![-_./]?\d)")
_BARE_MONTH = re.compile(r"(?<!\d)((?:19|20)\d\d)(0[1-9]|1[0-2])(?!\d)")
_DAY_OF_YEAR = re.compile(r"doy([12]\d{3})([0-3]\d\d)(?:0{6})?(?!\d)")  # AppEEARS
_RANGE_OF_YEARS = re.compile(r"(?<!\d)(19|20)\d\d[-_](19|20)\d\d(?!\d)")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_WORLDCLIM = re.compile(r"(wc2|worldclim).*srad", re.I)
_CHELSA_NORMALS = re.compile(r"chelsa_rsds_(\d\d_)?\d{4}-\d{4}(?!.*(range|min|max))", re.I)
_SOLAR_ATLAS = re.compile(r"(GHI|DIF|DNI|GTI|PVOUT)(_\d\d)?\.(tif|asc)")
_CHELSA_SCALE = 0.001  # of its MJ. No other unit would fit sixteen bits at this scale


def dated_by(layer: Layer, text: str) -> Layer:
    """With the moment, day or month that the text holds, if any. A false date is a `ValueError`."""
    text = _RANGE_OF_YEARS.sub("", text)
    if day := _DAY.search(text):
        clock = f"T{day[5]}:{day[6] or '00'}" if day[5] else ""
        stamp = _seconds(np.datetime64("-".join(day.group(1, 3, 4)) + clock))
        zone = int(f"{day[7]}1") * (int(day[8]) * HOUR + int(day[9]) * 60) if day[7] else 0
        return layer._replace(stamp=stamp - zone, zone=zone, counts_hours=bool(clock))
    if month := _MONTH.search(text) or _BARE_MONTH.search(text):
        first = np.datetime64("-".join(month.groups()))
        return layer._replace(stamp=_seconds(first), bounds=(_seconds(first), _seconds(first + 1)))
    return layer


def dated_by_file(layer: Layer) -> Layer:
    """The names of a series of files have more forms than those of bands."""
    name = _RANGE_OF_YEARS.sub("", layer.store.name)
    if "chelsa" in name.lower():  # its dates end with the year
        name = re.sub(r"_(\d\d)_(\d\d)_(\d{4})_", r"_\3-\2-\1_", name)
        name = re.sub(r"_(\d\d)_(\d{4})_", r"_\2-\1_", name)
    name = _DAY_OF_YEAR.sub(lambda doy: str(np.datetime64(doy[1], "D") + int(doy[2]) - 1), name)
    try:
        return dated_by(layer, name)
    except ValueError:
        return layer


def month_in(text: str) -> int | None:
    """By its English name, or as the last number from 1 to 12 that is no version."""
    text = re.sub(r"\.[a-z]\w*$|v?\.?\d+\.\d+\w?|\d+[ms](?![a-z])", "", text.lower())
    for number, name in enumerate(_MONTHS, 1):
        if re.search(rf"(?<![a-z]){name}(uary|ruary|ch|il|e|y|ust|t?ember|ober)?(?![a-z])", text):
            return number
    numbers = [int(n) for n in re.findall(r"(?<!\d)\d\d?(?!\d)", text) if 1 <= int(n) <= 12]
    return numbers[-1] if numbers else None


def is_monthly_normal(name: str) -> bool:
    """Whether a file is of a product that has one for each month."""
    return bool(re.search(r"srad_\d\d(?!\d)", name) and _WORLDCLIM.search(name)) or bool(
        _CHELSA_NORMALS.search(name)
    )


def unit_of_product(name: str, band: Any) -> str:
    """For products whose files state none."""
    if _WORLDCLIM.search(name):
        return "kJ m-2 day-1"
    scaled = np.isclose(band.GetScale() or 1, _CHELSA_SCALE)
    return "MJ m-2 day-1" if scaled and "chelsa_rsds" in name.lower() else ""


def variable_of_product(name: str) -> str:
    """The Global Solar Atlas has a file for each quantity, which only its name tells apart."""
    found = _SOLAR_ATLAS.fullmatch(name)
    return found[1] if found else ""


def _seconds(moment: np.datetime64) -> int:
    return int(moment.astype("M8[s]").astype(np.int64))
