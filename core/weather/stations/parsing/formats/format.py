"""What a format knows about its files, and the tools that formats share."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..layout import Row, ragged_row
from ..networks import Network
from ..numbers import is_number, number_or_none


class Format(NamedTuple):
    """A file as the table that it would be with a header row."""

    network: Network
    names: Sequence[str]
    facts: Mapping[str, float]  #: as `heading.stated_facts` gives them
    start: int  #: the number of lines, blank ones aside, above the records
    rows: Callable[[Iterable[str]], Iterator[Row]]  #: the records among the lines


def words(line: str) -> list[str]:
    """A line's values, whether spaces part them or a spreadsheet's commas or semicolons."""
    cells = line.replace(";", " ").replace('"', " ").replace("\x1a", " ").split()
    if len(cells) == 1 or any(cell.endswith(",") for cell in cells):
        return [part for cell in cells for part in cell.split(",") if part]
    return cells


def numbers_in(line: str) -> list[float]:
    """The numbers with which a line starts."""
    found = []
    for value in map(number_or_none, words(line)):
        if value is None:
            break
        found.append(value)
    return found


def records(lines: Iterable[str], width: int) -> Iterator[list[str]]:
    """The lines of `width` values. Prose is skipped, and a line that lost a value is refused."""
    for line in lines:
        cells = words(re.split("[!#]", line)[0])
        if len(cells) == width and is_number(cells[0]):
            yield cells
        elif len(cells) > 1 and all(map(is_number, cells)):
            raise ragged_row(" ".join(cells), len(cells), width)
