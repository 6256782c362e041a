"""A station's place, where the heading does not simply label its latitude and longitude."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import takewhile

import numpy as np
from osgeo import osr

from ....base.arrays import Dates
from ....base.messages import tr
from ..readings import HOUR, Log
from .columns import holds, key
from .layout import Row
from .numbers import number_or_none

PLACE = ("latitude", "longitude", "elevation")
_ANGLE = r"(\d+(?:\.\d+)?) ?°(?: ?(\d+(?:\.\d+)?) ?')? ?"
_WITH_HEMISPHERES = re.compile(rf"{_ANGLE}([ns])\b.{{1,20}}?\b{_ANGLE}([eow])\b")
_PROJECTED = re.compile(r"(?s)(?:easting|rechtswert)\W+([\d.]+).*?(?:northing|hochwert)\W+([\d.]+)")


def in_table(
    preamble: Sequence[Row], dates: Dates | None, station: str | None, log: Log
) -> dict[str, float]:
    """From a row of names above a row of values, or above one for each station or each move."""
    rows = [row for row in preamble if any(row)]
    rows = [row if len(row) > 1 else row[0].split() for row in rows]
    rows = [[cell for cell in row if cell not in ("#", "@")] for row in rows]
    for top, names in enumerate(rows):
        if not any(holds("latitude", name) for name in names):
            continue
        below = ((values, _named_values(names, values)) for values in rows[top + 1 :])
        found = list(takewhile(lambda pair: "latitude" in pair[1], below))
        if not found:
            continue
        own = [pair for pair in found if station in [cell.strip(": ") for cell in pair[0]]]
        found = own or found
        counts = [_rows_within(values, dates) for values, _ in found]
        facts = found[int(np.argmax(counts)) if any(counts) else -1][1]
        possible = [one for count, (_, one) in zip(counts, found) if count or not any(counts)]
        if len({(one["latitude"], one.get("longitude")) for one in possible}) > 1:
            log.warnings.append(
                tr(
                    "The heading lists several places, and the one at latitude {latitude:g} is "
                    "used: set STATION_LATITUDE and STATION_LONGITUDE for another."
                ).format(latitude=facts["latitude"])
            )
        return facts
    return {}


def _named_values(names: Row, values: Row) -> dict[str, float]:
    if any(name.strip() for name in names[len(values) :]):
        return {}
    facts = {}
    for name, value in zip(names, map(number_or_none, values)):
        if value is not None:
            facts.update({role: value for role in PLACE if holds(role, name)})
            if key(name) in ("time_zone", "timezone", "tz"):
                facts["utc_offset"] = value
            if key(name) == "utc_offset_seconds":
                facts["utc_offset"] = value / HOUR
    return facts


def _rows_within(values: Row, dates: Dates | None) -> int:
    """How many of the dates lie between a row's first day and its last, if it has one."""
    first, last, *_ = *re.findall(r"\b\d{4}-\d\d-\d\d", " ".join(values)), "9999", "9999"
    if dates is None:
        return 0
    with suppress(ValueError):
        return int(np.sum((dates >= np.datetime64(first)) & (dates <= np.datetime64(last))))
    return 0


def unlabelled(preamble: Sequence[Row], text: str, epsg: int | None) -> dict[str, float]:
    """From a first row like TMY3's, from angles such as 53°32'N, or from projected coordinates."""
    first = next((row for row in preamble if any(row[6:7])), ())
    numbers = [number_or_none(cell) for cell in first[3:7]]
    known = [number for number in numbers if number is not None]
    if (
        len(known) == 4
        and abs(known[1]) <= 90
        and abs(known[0] - known[2] / 15) <= 3 < abs(known[2])
    ):
        return dict(zip(("utc_offset", *PLACE), known))
    if match := _WITH_HEMISPHERES.search(text):
        angles = match.groups()[:3], match.groups()[3:]
        return {
            name: (float(degrees) + float(minutes or 0) / 60) * (-1 if side in "sw" else 1)
            for name, (degrees, minutes, side) in zip(PLACE, angles)
        }
    if stated := re.search(r"\bepsg\W+(\d{4,5})\b", text):
        epsg = int(stated[1])
    match = _PROJECTED.search(text)
    easting, northing = map(number_or_none, match.groups()) if match else (None, None)
    return in_degrees(easting, northing, epsg) if epsg and easting and northing else {}


def in_degrees(easting: float, northing: float, epsg: int) -> dict[str, float]:
    """Nothing for a code that is not known."""
    own, degrees = osr.SpatialReference(), osr.SpatialReference()
    with suppress(RuntimeError):
        if own.ImportFromEPSG(epsg) == degrees.ImportFromEPSG(4326) == 0:
            own.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
            transform = osr.CoordinateTransformation(own, degrees)
            return dict(zip(("latitude", "longitude"), transform.TransformPoint(easting, northing)))
    return {}
