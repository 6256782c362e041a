"""NREL's TMY2, whose fields have fixed places and nothing between them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from ...options import TimeLabel
from ..layout import Row
from ..networks import Network
from .format import Format

_PLACE = re.compile(
    r"\s*\d{5}\s.*\s(?P<zone>-?\d+)\s+(?P<latitude>[NS]\s*\d+\s+\d+)\s+"
    r"(?P<longitude>[EW]\s*\d+\s+\d+)\s+(?P<elevation>-?\d+)\s*"
)
_RECORD = re.compile(
    r"\s*(?P<Year>\d\d)(?P<Month>[ \d]\d)(?P<Day>[ \d]\d)(?P<Hour>[ \d]\d)"
    r".{8}(?P<GHI>.{4}).{8}(?P<DHI>.{4}).{40}(?P<Tdew>.{4})"
)
_NETWORK = Network(
    "TMY2",
    units={"global": "Wh/m2", "dew_point": "0.1 C"},
    label=TimeLabel.END,
    typical=True,
    modelled=True,
)


def tmy2(_: str, lines: Sequence[str]) -> Format | None:
    """A line for the station, and one for each hour."""
    for top, (line, below) in enumerate(zip(lines[:5], lines[1:]), 1):
        place = _PLACE.fullmatch(line)
        if place and _RECORD.match(below):
            facts = {
                "latitude": _degrees(place["latitude"]),
                "longitude": _degrees(place["longitude"]),
                "elevation": float(place["elevation"]),
                "utc_offset": float(place["zone"]),
            }
            return Format(_NETWORK, list(_RECORD.groupindex), facts, top, _rows)
    return None


def _degrees(text: str) -> float:
    degrees, minutes = map(int, text[1:].split())
    return (degrees + minutes / 60) * (-1 if text[0] in "SW" else 1)


def _rows(lines: Iterable[str]) -> Iterator[Row]:
    return (record.groups() for record in map(_RECORD.match, lines) if record)
