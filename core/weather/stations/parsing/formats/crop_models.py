"""The daily weather files of crop and catchment models."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from ..aligned import Alignment
from ..layout import Row, ragged_row
from ..networks import DSSAT, Network
from ..numbers import is_flagged_number, number_or_none
from .format import Format, numbers_in, records, words

_DSSAT_HEADER = re.compile(r"\s*@\s*(DATE|YRDAY|YRDOY)\s", re.IGNORECASE)
_DSSAT_PLACE = {
    "latitude": r"(wth|x)?lat\w*",
    "longitude": r"(wth|x)?long?\w*",
    "elevation": r"w?elev",
}
_DSSAT_MISSING = (-99, -999)
_DSSAT_LAST_NEW_YEAR = 35  # 35 is 2035, and 36 is 1936
_BLANK_CELL = " " * 6
_CABO_STATUS_LINE = "-999"
_SWAT_PLUS = Network("SWAT+", roles={"global": "Solar radiation (MJ/m²)"})


def dssat(_: str, lines: Sequence[str]) -> Format | None:
    """Columns six wide under `@DATE`, where cells may be blank, touch, or end in a flag."""
    top = next((i for i, line in enumerate(lines) if _DSSAT_HEADER.match(line)), None)
    if top is None or re.search(r"\S\t", lines[top]):
        return None
    names = _dssat_names(lines[top])

    def rows(rest: Iterable[str]) -> Iterator[Row]:
        header, own = lines[top], names
        alignment = Alignment(header, own, lines[top + 1 : top + 30])
        for line in rest:
            if _DSSAT_HEADER.match(line):  # files that were joined can differ in their columns
                own = _dssat_names(line)
                alignment = Alignment(line, own, [])
            elif re.match(r"\s*\d{1,7}(\s|-|$)", line):
                date, *values = _dssat_cells(line, alignment, len(own))
                by_name = dict(zip(own[1:], values))
                yield [_dssat_date(date), *(by_name.get(name, "") for name in names[1:])]

    return Format(DSSAT, ["@DATE", *names[1:]], _dssat_place(lines[:top]), top + 1, rows)


def _dssat_names(header: str) -> list[str]:
    return header.partition("!")[0].replace("@", " ").split()


def _dssat_cells(line: str, alignment: Alignment, width: int) -> list[str]:
    text = line.partition("!")[0].strip(" \r\n\x1a")
    if "\t\t" in text and text.count("\t") < width:
        return text.split("\t")
    cells = re.sub(r"(?<=[\d.])-", " -", text).split()
    if _BLANK_CELL not in text.replace("\t\t", _BLANK_CELL) and all(
        map(is_flagged_number, cells[:width])
    ):
        return cells  # in order, even under a header that is out of line
    cells = alignment.cells(line)
    if len(cells) != width:
        raise ragged_row(text, len(cells), width)
    return cells


def _dssat_date(cell: str) -> str:
    year, day = divmod(int(cell), 1000)
    if year < 100:
        year += 2000 if year <= _DSSAT_LAST_NEW_YEAR else 1900
    return f"{year}{day:03}"


def _dssat_place(heading: Sequence[str]) -> dict[str, float]:
    lines = [line for line in heading if not line.lstrip().startswith("!")]
    facts = {}
    for above, below in zip(lines, lines[1:]):
        if not above.lstrip().startswith("@"):
            continue
        names = _dssat_names(above)
        cells = Alignment(above, names, []).cells(below)
        if len(cells) != len(names) and "INSI" in names and numbers_in(below):
            continue  # out of line, and with no name to tell where the values begin
        for name, value in zip(names, map(number_or_none, cells)):
            for role, pattern in _DSSAT_PLACE.items():
                if value is not None and re.fullmatch(pattern, name.casefold()):
                    facts[role] = value
    unset = facts.get("latitude") == facts.get("longitude") == 0
    return {
        role: value for role, value in facts.items() if value not in _DSSAT_MISSING and not unset
    }


def cabo(_: str, lines: Sequence[str]) -> Format | None:
    """Comments after `*`, a line for the place, and nine values for each day."""
    plain = [i for i, line in enumerate(lines) if not line.lstrip(' "').startswith("*")]
    starred = [i for i, line in enumerate(lines) if i not in plain]
    plain = [i for i in plain if not starred or i > starred[0]]  # a title above the comments
    if len(plain) < 2:
        return None
    place, first = numbers_in(lines[plain[0]]), numbers_in(lines[plain[1]])
    if len(place) != 5 or len(first) != 9 or not all(abs(x) < 1 for x in place[3:]):
        return None
    longitude, latitude, elevation, *angstrom = place
    # Positive Ångström coefficients say that the fourth column is sunshine.
    light = "Sunshine (h)" if min(angstrom) > 0 else "Irradiation (kJ/m²)"
    names = ["Station", "Year", "DOY", light, "Tmin (C)", "Tmax (C)", "Vapour pressure (kPa)"]

    def rows(rest: Iterable[str]) -> Iterator[Row]:
        days = (line for line in rest if "*" not in line and numbers_in(line)[:2] != place[:2])
        return (cells[:7] for cells in records(days, 9) if cells[0] != _CABO_STATUS_LINE)

    facts = {"latitude": latitude, "longitude": longitude, "elevation": elevation}
    return Format(Network("CABO"), names, facts, plain[1], rows)


def swat_plus(name: str, lines: Sequence[str]) -> Format | None:
    """Rain, wind and humidity have the same layout, so the title or the file's name must tell."""
    starts = [[word.casefold() for word in words(line)[:2]] for line in lines[:5]]
    if ["nbyr", "tstep"] not in starts[: len(lines) - 1]:
        return None
    top = starts.index(["nbyr", "tstep"])
    titles = " ".join([*lines[:top], name]).casefold()
    kind = re.search(r"\.(slr|tmp|tem|pcp|hmd|wnd)\b|solar|temperature|precip|humid|wind", titles)
    if kind and kind[0] in (".slr", "solar"):
        columns = [_SWAT_PLUS.roles["global"]]
    elif kind and kind[0] in (".tmp", ".tem", "temperature"):
        columns = ["Tmax (C)", "Tmin (C)"]
    else:
        columns = [kind[0].strip(".") if kind else "value"]
    facts = dict(zip(("latitude", "longitude", "elevation"), numbers_in(lines[top + 1])[2:]))
    names = ["Year", "DOY", *columns]
    return Format(_SWAT_PLUS, names, facts, top + 2, lambda rest: records(rest, len(names)))
