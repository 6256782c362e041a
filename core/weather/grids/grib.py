"""What the heading of a GRIB message says: its variable, forecast, member and interval."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence

from osgeo import gdal

from .layer import DAY, HOUR, Layer

_ECMWF, _DWD = 98, (78, 215)
#: By ECMWF's table and number. GDAL has no name for most, or takes one from another table.
_OF_ECMWF = {
    (128, 169): ("SSRD", "J m-2"),
    (228, 21): ("FDIR", "J m-2"),
    (235, 35): ("MSDWSWRF", "W m-2"),
    (235, 58): ("MSDRSWRF", "W m-2"),
}
#: By category and number, in ICON and COSMO.
_OF_DWD = {(4, 198): ("ASWDIR_S", "W m-2"), (4, 199): ("ASWDIFD_S", "W m-2")}
#: GRIB 1: its units of time, and the indicators of one time, of a mean and of a sum.
_SECONDS = {0: 60, 1: HOUR, 2: DAY, 10: 3 * HOUR, 11: 6 * HOUR, 12: 12 * HOUR, 13: 900, 14: 1800}
_AT_ONE_TIME, _MEAN, _SUM = (0, 1, 10), 3, 4
#: GRIB 2: the templates of members, of what is derived from them, of their odds, and of intervals.
_MEMBERS, _DERIVED, _ODDS, _INTERVALS = (1, 11), (2, 3, 4, 12, 13, 14), (5, 6, 9, 10), range(8, 15)
_MEANS_OF_MEMBERS = (0, 1, 6)


def is_grib(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            return file.read(4) == b"GRIB"
    except OSError:
        return False


def grib_layers(
    layers: Sequence[Layer], items: Sequence[dict[str, str]], path: str | os.PathLike[str]
) -> list[Layer]:
    """`items` are GDAL's metadata of each band."""
    layers = [_as_gdal_has_it(*pair) for pair in zip(layers, items)]
    old = [n for n, own in enumerate(items) if "GRIB_PDS_PDTN" not in own]
    sections = list(_product_sections(os.fspath(path))) if old else []
    for n, section in zip(old, sections if len(sections) == len(old) else [None] * len(old)):
        layers[n] = _of_edition_1(layers[n], section) if section else _without_heading(layers[n])
    return [
        _of_edition_2(layer, own) if "GRIB_PDS_PDTN" in own else layer
        for layer, own in zip(layers, items)
    ]


def _seconds(items: dict[str, str], key: str) -> int:
    return int(items.get(key, "0").split()[0])  # older GDAL adds "sec UTC"


def _as_gdal_has_it(layer: Layer, items: dict[str, str]) -> Layer:
    variable = layer.variable._replace(
        name=items.get("GRIB_ELEMENT", ""),
        description=items.get("GRIB_COMMENT", "").split(" [")[0],
        unit=items.get("GRIB_UNIT", "").strip("[]"),
    )
    layer = layer._replace(
        variable=variable,
        stamp=_seconds(items, "GRIB_VALID_TIME"),
        origin=_seconds(items, "GRIB_REF_TIME"),
        has_clock=True,
        counts_hours=True,
    )
    return _remarked(layer, "top") if "NTAT" in items.get("GRIB_SHORT_NAME", "") else layer


def _of_edition_1(layer: Layer, section: bytes) -> Layer:
    """GDAL gives neither the interval nor the member."""
    table, centre, number = section[3], section[4], section[8]
    unit, first, last, indicator = section[17:21]
    if centre == _ECMWF and table >= 128:
        unknown = (f"var{number} of table {table}", "") if table != 128 else None
        layer = _named(layer, _OF_ECMWF.get((table, number), unknown))
        layer = layer._replace(member=section[49]) if len(section) > 49 else layer
    elif len(section) > 42 and section[40] == 1:  # NCEP's ensembles
        layer = layer._replace(member=256 * section[41] + section[42])
    origin, stamp = layer.origin or 0, layer.stamp or 0
    if indicator in (_MEAN, _SUM) and unit in _SECONDS and first < last:
        start, end = (origin + _SECONDS[unit] * steps for steps in (first, last))
        layer = layer._replace(stamp=end, bounds=(start, end))
        return _as_total(layer) if indicator == _SUM and centre != _ECMWF else layer
    if indicator not in (*_AT_ONE_TIME, _MEAN, _SUM):  # a mean of many forecasts
        return layer._replace(origin=None)
    from_the_start = layer.variable.unit == "J m-2" and origin < stamp
    return layer._replace(bounds=(origin, stamp)) if from_the_start else layer


def _without_heading(layer: Layer) -> Layer:
    """A band that was copied out of its GRIB file has only what GDAL made of it."""
    found = re.search(r"var(\d+) of table (\d+)", layer.variable.name + layer.variable.description)
    return _named(layer, _OF_ECMWF.get((int(found[2]), int(found[1])))) if found else layer


def _of_edition_2(layer: Layer, items: dict[str, str]) -> Layer:
    template = int(items["GRIB_PDS_PDTN"])
    values = [int(value) for value in items.get("GRIB_PDS_TEMPLATE_ASSEMBLED_VALUES", "").split()]
    if len(values) < 15:
        return layer
    centre, discipline = (
        int(found[0]) if (found := re.search(r"\d+", items.get(key, ""))) else 0
        for key in ("GRIB_IDS", "GRIB_DISCIPLINE")
    )
    if centre == _ECMWF and discipline == 192:
        layer = _named(layer, _OF_ECMWF.get((values[0], values[1])))
    elif centre in _DWD and discipline == 0:
        layer = _named(layer, _OF_DWD.get((values[0], values[1])))
    if template in _MEMBERS:
        layer = layer._replace(member=256 * values[15] + values[16])
    if template in _ODDS or (template in _DERIVED and values[15] not in _MEANS_OF_MEMBERS):
        return _remarked(layer, "spread")
    if template not in _INTERVALS:
        return layer
    start, end = (layer.origin or 0) + _seconds(items, "GRIB_FORECAST_SECONDS"), layer.stamp or 0
    layer = layer._replace(bounds=(start, end) if start < end else None)
    process = values[-6]
    if process in (2, 3):
        return _remarked(layer, "maximum" if process == 2 else "minimum")
    return _as_total(layer) if process == 1 else layer


def _named(layer: Layer, known: tuple[str, str] | None) -> Layer:
    if known is None:
        return layer
    variable = layer.variable._replace(name=known[0], description="", unit=known[1])
    return layer._replace(variable=variable)


def _remarked(layer: Layer, remark: str) -> Layer:
    name = f"{layer.variable.name} ({remark})"
    return layer._replace(variable=layer.variable._replace(name=name))


def _as_total(layer: Layer) -> Layer:
    """A sum stands under the unit of its flux."""
    if not layer.variable.unit.startswith("W"):
        return layer
    unit = "J m-2" if re.fullmatch(r"W\W*m\W*2\W*", layer.variable.unit) else layer.variable.unit
    return layer._replace(variable=layer.variable._replace(unit=unit))


def _product_sections(path: str) -> Iterator[bytes]:
    """The first section of each message of edition 1. The path may lead into an archive."""
    file = gdal.VSIFOpenL(path, "rb")
    if file is None:
        return

    def read(place: int, count: int) -> bytes:
        gdal.VSIFSeekL(file, place, 0)
        return bytes(gdal.VSIFReadL(1, count, file) or b"")

    try:
        place = 0
        while len(block := read(place, 512)) > 36 and (place or b"GRIB" in block):
            start = block.find(b"GRIB")
            if start:  # padding, or a bulletin's heading
                place += start if start > 0 else len(block) - 3
                continue
            length = int.from_bytes(block[4:7] if block[7] == 1 else block[8:16], "big")
            if block[7] == 1:
                yield block[8 : 8 + max(int.from_bytes(block[8:11], "big"), 28)]
                if length >> 23 and read(place + length - 4, 4) != b"7777":
                    length = 120 * (length - (1 << 23) - 1)  # as ECMWF counts a large message
            place += max(length, 4) if block[7] in (1, 2) else 4
    finally:
        gdal.VSIFCloseL(file)
