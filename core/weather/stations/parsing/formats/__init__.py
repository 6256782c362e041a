"""Formats that are no plain table: they have no header row, or rules of their own.

Each is a function from a file's name and first lines to a `Format`, or to None if it is not theirs.
"""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, islice

from ..columns import Header
from ..layout import SAMPLE_LINES, STATION_TABLE, Layout
from ..numbers import is_number
from .crop_models import cabo, dssat, swat_plus
from .format import Format
from .observatories import srml, surfrad, uscrn
from .smet import smet
from .tmy2 import tmy2

_FORMATS = (smet, dssat, swat_plus, cabo, surfrad, srml, uscrn, tmy2)


def layout_of_format(name: str, head: Sequence[str], rest: Iterable[str]) -> Layout | None:
    """The table of a file in one of the formats. `rest` is not touched if it is in none."""
    lines = [line.strip("\ufeff\x1a\r\n") for line in head if line.strip(" \t\r\n,;\x1a")]
    if not lines:
        return None
    mark = max(",;", key=lines[-1].count)
    found = _recognised(name, lines, _FORMATS)
    if not found and (mark in lines[-1] or lines[-1].startswith('"')):  # a spreadsheet saved it
        lines, rest = [_respaced(line, mark) for line in lines], (_respaced(x, mark) for x in rest)
        # DSSAT's blank cells would be lost, and with its header it is a plain table now.
        found = _recognised(name, lines, [one for one in _FORMATS if one is not dssat])
    if not found:
        return None
    rows = found.rows(chain(lines[found.start :], rest))
    sample = list(islice(rows, SAMPLE_LINES))
    header = Header(found.names, [""] * len(found.names))
    return Layout(
        [], header, sample, chain(sample, rows), "", STATION_TABLE, found.network, found.facts
    )


def _recognised(
    name: str, lines: Sequence[str], formats: Iterable[Callable[..., Format | None]]
) -> Format | None:
    return next(filter(None, (recognise(name, lines) for recognise in formats)), None)


def _respaced(line: str, mark: str) -> str:
    cells = next(csv.reader([line.rstrip("\r\n")[:100000]], delimiter=mark), [])
    return " ".join(cell.replace(",", ".") if is_number(cell) else cell for cell in cells).rstrip()
