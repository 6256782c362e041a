"""The archives of radiation networks, whose columns are numbered and whose values carry flags."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...options import TimeLabel
from ..layout import Row, ragged_row
from ..networks import Network
from ..numbers import is_number
from .format import Format, numbers_in, records, words

_GLOBAL, _DIFFUSE, _REFLECTED = "GHI (W/m²)", "DHI (W/m²)", "SW_OUT (W/m²)"
_TEMPERATURE, _HUMIDITY = "Temp (C)", "RH (%)"
_NOAA_TIME = {"Year": 0, "Month": 2, "Day": 3, "Hour": 4, "Minute": 5}
#: By the number of values in a row: the network, and the place of each value that a flag follows.
_NOAA = {
    48: ("SURFRAD", {_GLOBAL: 8, _REFLECTED: 10, _DIFFUSE: 14, _TEMPERATURE: 38, _HUMIDITY: 40}),
    22: ("SOLRAD", {_GLOBAL: 8, _DIFFUSE: 12}),
    31: ("SOLRAD", {_GLOBAL: 8, _DIFFUSE: 12}),
}
_USCRN_TIME = {"Date": 1, "Time": 2, "Longitude": 6, "Latitude": 7}
#: By the number of values in a row: the places of those without a flag, and of those with one.
_USCRN = {
    23: ({**_USCRN_TIME, _TEMPERATURE: 8}, {_GLOBAL: 10, _HUMIDITY: 15}),
    38: ({**_USCRN_TIME, _TEMPERATURE: 9}, {_GLOBAL: 13, _HUMIDITY: 26}),
    28: (
        {"Date": 1, "Longitude": 3, "Latitude": 4, "Tmax (C)": 5, "Tmin (C)": 6, "GHI (MJ/m²)": 10},
        {},
    ),
}
#: The first three digits of an element's number. The fourth tells instruments apart.
_SRML_ELEMENTS = {"100": _GLOBAL, "300": _DIFFUSE, "930": _TEMPERATURE, "933": _HUMIDITY}
_SRML_BAD = re.compile(r"99\b")


def _picked(
    lines: Iterable[str], width: int, plain: Mapping[str, int], flagged: Mapping[str, int], bad: str
) -> Iterator[Row]:
    for cells in records(lines, width):
        values = ["" if cells[i + 1] == bad else cells[i] for i in flagged.values()]
        yield [*(cells[i] for i in plain.values()), *values]


def surfrad(_: str, lines: Sequence[str]) -> Format | None:
    """SURFRAD and SOLRAD: the station's name, its place, and rows that start with the time."""
    top = next((i for i, pair in enumerate(zip(lines[:5], lines[1:])) if _starts_noaa(*pair)), None)
    if top is None:
        return None
    place, width = numbers_in(lines[top]), len(numbers_in(lines[top + 1]))
    name, flagged = _NOAA[width]
    network = Network(name, label=TimeLabel.END, utc_offset=0)
    # All stations lie west of Greenwich, which some files write without a sign.
    facts = {"latitude": place[0], "longitude": -abs(place[1]), "elevation": place[2]}

    def rows(rest: Iterable[str]) -> Iterator[Row]:
        return _picked(rest, width, _NOAA_TIME, flagged, bad="1")

    return Format(network, [*_NOAA_TIME, *flagged], facts, top + 1, rows)


def _starts_noaa(place: str, record: str) -> bool:
    first = numbers_in(record)
    return 3 <= len(numbers_in(place)) <= 4 and len(first) in _NOAA and 1990 < first[0] < 2200


def uscrn(_: str, lines: Sequence[str]) -> Format | None:
    """The US Climate Reference Network's five minutes, hours and days."""
    width, first = len(words(lines[0])), " ".join(words(lines[0]))
    # A spreadsheet drops leading and trailing zeros.
    start = r"\d{4,5} 20\d{6} (\d{1,4} 20\d{6} |-?\d(\.\d+)? -?\d+\.?\d* )"
    if width not in _USCRN or not re.match(start, first):
        return None
    plain, flagged = _USCRN[width]
    network = Network("USCRN", label=TimeLabel.END, utc_offset=0)
    return Format(
        network, [*plain, *flagged], {}, 0, lambda rest: _picked(rest, width, plain, flagged, "3")
    )


def srml(_: str, lines: Sequence[str]) -> Format | None:
    """A row of station, year and element numbers, above rows of day, time, values and flags."""
    top = next((i for i, line in enumerate(lines[:5]) if _srml_header(line)), None)
    if top is None:
        return None
    elements = _srml_header(lines[top])[2::2]
    names = ["Year", "DOY", "Time"]
    for element in elements:
        name = _SRML_ELEMENTS.get(element[:3], element)
        names.append(element if name in names else name)
    delimiter = next((mark for mark in "\t;," if mark in lines[top].strip()), None)

    def rows(rest: Iterable[str]) -> Iterator[Row]:
        year, own = "", elements
        for line in rest:
            cells = [cell.strip('" \r\n') for cell in line.split(delimiter)]
            width = 2 + 2 * len(own)
            if len(cells) < 2 or not is_number(cells[0]):
                continue
            if len(cells[0]) >= 5 and (header := _srml_header(line)):  # also of a later month
                year, own = header[1], header[2::2]
            elif len(cells) < width or any(cells[width:]):
                raise ragged_row(line.strip(), len(cells), width)
            else:
                pairs = zip(own, cells[2::2], cells[3::2])
                good = {
                    element: value for element, value, flag in pairs if not _SRML_BAD.match(flag)
                }
                yield [year, *cells[:2], *(good.get(element, "") for element in elements)]

    # The clock is local standard time, and the stations lie in two zones.
    return Format(Network("SRML", label=TimeLabel.END), names, {}, top, rows)


def _srml_header(line: str) -> list[str]:
    """Its numbers, or none if the line is something else."""
    cells = [f"{number:g}" for number in numbers_in(line)]
    return cells if re.fullmatch(r"\d{5} (19|20)\d\d( \d{4} 0)+", " ".join(cells)) else []
