"""Formats that are no plain table: they have no header row, or rules of their own.

Each is a function from a file's name and first lines to a `Format`, or to None if it is not theirs.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain, islice

from ..columns import Header
from ..layout import SAMPLE_LINES, STATION_TABLE, Layout
from .crop_models import cabo, dssat, swat_plus
from .observatories import srml, surfrad, uscrn
from .smet import smet
from .tmy2 import tmy2

_FORMATS = (smet, dssat, swat_plus, cabo, surfrad, srml, uscrn, tmy2)


def layout_of_format(name: str, head: Sequence[str], rest: Iterable[str]) -> Layout | None:
    """The table of a file in one of the formats. `rest` is not touched if it is in none."""
    lines = [line.strip("\ufeff\x1a\r\n") for line in head if line.strip(" \t\r\n,;\x1a")]
    for recognise in _FORMATS if lines else ():
        found = recognise(name, lines)
        if found:
            rows = found.rows(chain(lines[found.start :], rest))
            sample = list(islice(rows, SAMPLE_LINES))
            header = Header(found.names, [""] * len(found.names))
            return Layout(
                [],
                header,
                sample,
                chain(sample, rows),
                "",
                STATION_TABLE,
                found.network,
                found.facts,
            )
    return None
