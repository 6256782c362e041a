"""SMET, the format of MeteoIO, SNOWPACK and Alpine3D."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from .....base.messages import InputError, tr
from ...options import TimeLabel
from ..layout import Row, ragged_row
from ..networks import Network
from ..numbers import number_or_none
from ..places import in_degrees
from .format import Format, numbers_in

_NETWORK = Network(
    "SMET",
    roles={
        "global": "ISWR",
        "diffuse": "ISWR_DIFF",
        "temperature": "TA",
        "relative_humidity": "RH",
    },
    units={"global": "W/m2"},
    label=TimeLabel.END,
    utc_offset=0,  # unless the header has `tz`
)
_FACTS = {
    "latitude": "latitude",
    "longitude": "longitude",
    "altitude": "elevation",
    "tz": "utc_offset",
}


def smet(name: str, lines: Sequence[str]) -> Format | None:
    """Keys and values under [HEADER], and rows under [DATA] that scale to SI units."""
    lines = [_uncommented(line) for line in lines]
    sections = [line.upper() for line in lines]
    if "[DATA]" not in sections or not any(line.startswith("SMET ") for line in sections[:5]):
        return None
    start = sections.index("[DATA]") + 1
    pairs = (line.partition("=") for line in lines[:start])
    keys = {key.strip().casefold(): value.strip() for key, _, value in pairs}
    names = keys.get("fields", "").split()
    factors = numbers_in(keys.get("units_multiplier", "")) or [1.0] * len(names)
    offsets = numbers_in(keys.get("units_offset", "")) or [0.0] * len(names)
    if not len(names) == len(factors) == len(offsets) > 0:
        raise InputError(
            tr(
                "The header of {name} needs a line of fields, and as many values in any "
                "units_multiplier and units_offset: mend it."
            ).format(name=name)
        )
    nodata = number_or_none(keys.get("nodata", ""))

    def in_si(cell: str, factor: float, offset: float) -> str:
        value = number_or_none(cell)
        return cell if value is None else "" if value == nodata else f"{value * factor + offset:f}"

    def rows(rest: Iterable[str]) -> Iterator[Row]:
        for line in map(_uncommented, rest):
            cells = line.split()
            if len(cells) == len(names):
                yield list(map(in_si, cells, factors, offsets))
            elif line[:1].isdigit():
                raise ragged_row(line, len(cells), len(names))

    return Format(_NETWORK, names, _facts(keys), start, rows)


def _uncommented(line: str) -> str:
    return re.split("[#;]", line)[0].strip()


def _facts(keys: Mapping[str, str]) -> dict[str, float]:
    numbers = {key: number_or_none(value) for key, value in keys.items()}
    known = {key: x for key, x in numbers.items() if x is not None and x != numbers.get("nodata")}
    if "latitude" not in known and {"easting", "northing", "epsg"} <= known.keys():
        known |= in_degrees(known["easting"], known["northing"], int(known["epsg"]))
    return {fact: known[key] for key, fact in _FACTS.items() if key in known}
