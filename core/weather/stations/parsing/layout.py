"""Finds the table among a file's titles, legends and unit rows."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from typing import NamedTuple

from ....base.messages import InputError, tr
from .aligned import Alignment
from .columns import Header, holds, key
from .networks import PLAIN_TABLE, Network, recognise
from .numbers import is_number
from .spellings import MONTH_NUMBERS, is_date, unaccented
from .split_names import whole_names, without_bars

Row = Sequence[str]

#: The header must lie within this many lines of the top.
SAMPLE_LINES = 300
#: The merit of a table whose header fits its records, and names both time and radiation.
STATION_TABLE = (1, 2)
_MAX_UNIT_ROWS = 4
#: East Asian keyboards type digits and brackets in full width.
_NARROW = {ord(letter) + 0xFEE0: letter for letter in "0123456789.:/-+()[]"} | {0xA0: " "}
_MAX_CELL_LINES = 3
#: A spreadsheet that opened a file into one column saves each line in quotes.
_ONE_CELL = re.compile(r'"([^"]*[,;\t][^"]*[,;\t][^"]*)"[,;]*\s*')
_OPEN_QUOTE = re.compile(r'(^|[,;\t|])"[^"]*$')
WIDE_SPACES, SPACES = "  ", " "
_SPACED = (WIDE_SPACES, SPACES)
_DELIMITERS = (",", ";", "\t", "|", *_SPACED)
_CLOCK = re.compile(r"\d\d?:\d\d\S*|[ap]m", re.IGNORECASE)
_EPW_COLUMNS = (
    "Year,Month,Day,Hour,EPW minute,Flags,Dry bulb (C),Dew point (C),Relative humidity (%),"
    "Pressure,ETR,ETRN,Infrared,GHI,DNI,DHI" + "," * 17 + "Albedo,,"
)


@dataclass(frozen=True)
class Layout:
    """A table, and the lines above it."""

    preamble: Sequence[Row]
    header: Header
    sample: Sequence[Row]  #: the first records
    rows: Iterator[Row]  #: everything below the header and its unit rows
    delimiter: str  #: "" for cells that were never joined
    merit: tuple[int, ...] = ()  #: how much it looks like a station's table
    format: Network | None = None  #: if it is known by other means than the table's names
    facts: Mapping[str, float] = field(default_factory=dict)  #: that are not in the heading
    picked_by_id: bool = False  #: STATION_ID chose this among sheets or files

    @property
    def network(self) -> Network:
        """The network whose format the table has."""
        return self.format or recognise(self.header, self.heading)

    @property
    def heading(self) -> list[str]:
        """The lines above the table, as text."""
        return [" ".join(cell.strip() for cell in row).strip("# ") for row in self.preamble]


class _Place(NamedTuple):
    """Where a table lies among a file's first rows."""

    merit: tuple[int, ...]
    names: list[str]
    top: int  #: the header, or the first record if there is none
    start: int
    records: list[int]


def ragged_row(row: str, cells: int, names: int) -> InputError:
    """The refusal of a record with a stray or lost cell, which puts values under wrong names."""
    return InputError(
        tr(
            "The row {row} has {cells} cells under {names} column names: mend it, or "
            "save the table with semicolons between its columns."
        ).format(row=row[:80], cells=cells, names=names)
    )


def layout_of_text(lines: Iterable[str], column: str | None) -> Layout | None:
    """The best table that any delimiter gives."""
    lines = _whole_rows(iter(lines))
    text = [line[:20000] for line in islice(lines, SAMPLE_LINES)]
    text = without_bars(text)
    best: tuple[_Place, list[Row], str] | None = None
    for delimiter in _DELIMITERS:
        # Line by line, so that a stray quote in a title cannot swallow the header.
        head = [next(_split([line], delimiter), []) for line in text]
        spaced = delimiter in _SPACED
        head = head if spaced else _with_epw_header(head)
        place = _find_table(head, delimiter, column, text if spaced else ())
        if place and (best is None or place.merit > best[0].merit):
            best = place, head, delimiter
        if best and best[0].merit[:2] == STATION_TABLE:
            break
    if best is None:
        return None
    place, head, delimiter = best
    if delimiter not in _SPACED or place.top == place.start:
        return _table(place, head, _split(lines, delimiter), delimiter, column)
    alignment = Alignment(text[place.top], place.names, [text[i] for i in place.records])
    above = alignment.captions(text[place.top - 1]) if place.top else []
    for i in range(place.top + 1, len(text)):
        units = i < place.start and _is_unit_row(head[i])
        head[i] = alignment.captions(text[i]) if units else alignment.cells(text[i])
    return _table(place, head, map(alignment.cells, lines), delimiter, column, above)


def layout_of_cells(rows: Iterable[Row], column: str | None) -> Layout | None:
    """The table on a sheet."""
    rows = iter(rows)
    head = list(islice(rows, SAMPLE_LINES))
    if all(_width(row) <= 1 for row in head):  # a CSV file that was opened into one column
        return layout_of_text((row[0] if row else "" for row in chain(head, rows)), column)
    head = _with_epw_header(head)
    place = _find_table(head, "", column)
    return _table(place, head, rows, "", column) if place else None


def _whole_rows(lines: Iterator[str]) -> Iterator[str]:
    """The lines, rejoined where a quoted cell holds a line break."""
    for line in lines:
        line = line if line.isascii() else line.translate(_NARROW)
        if line[:1] == '"' and (whole := _ONE_CELL.fullmatch(line)):
            yield whole[1] + "\n"
        elif '"' in line and line.count('"') % 2 and _OPEN_QUOTE.search(line):
            parts = [line]
            for part in islice(lines, _MAX_CELL_LINES):
                parts.append(part)
                if part.count('"') % 2:
                    parts = ["".join(parts).replace("\n", " ")]
                    break
            yield from parts
        else:
            yield line.replace("\0", "")  # loggers pad with NUL after a power cut


def _split(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    if delimiter == WIDE_SPACES:
        return (re.split(r"\s{2,}|\t", line.strip("# \t\n")) for line in lines)
    if delimiter == SPACES:
        lines = (line.strip("# \t\n").replace("\t", " ") for line in lines)
    return _split_csv(iter(lines), delimiter)


def _split_csv(lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    for line in lines:
        if '"' in line or delimiter == SPACES:
            yield next(csv.reader([line[:100000]], delimiter=delimiter, skipinitialspace=True), [])
        else:
            yield line.rstrip("\n").split(delimiter)


def _width(row: Row) -> int:
    """The number of cells up to the last that holds something."""
    return next((i for i in range(len(row), 0, -1) if row[i - 1].strip()), 0)


def _is_record(row: Row) -> bool:
    """A row that starts with a date, or has a year and more numbers than words."""
    filled = list(islice(filter(str.strip, row), 12))
    if len(row) < 2 or not filled:
        return False
    numbers = sum(map(is_number, filled))
    if any(map(is_date, filled)) or unaccented(filled[0].strip()) in MONTH_NUMBERS:
        return numbers > 0 or is_date(filled[0])
    return numbers >= 2 and 2 * numbers >= len(filled)


def _names(row: Row, delimiter: str) -> list[str]:
    names = [" ".join(cell.split()).strip("#\ufeff\"' ").lstrip("%") for cell in row]
    if delimiter == SPACES:  # a bracketed unit belongs to the name before it
        return re.findall(
            r"\S+(?: [(\[][^)\]]*[)\]])?", " ".join(n.replace(" ", "_") for n in names)
        )
    return names


def _with_epw_header(head: list[Row]) -> list[Row]:
    starts = [row[0].strip().upper() for row in head if 0 < _width(row) <= 12][:3]
    wide = [i for i, row in enumerate(head) if _width(row) > 20 and is_number(row[0])]
    if "LOCATION" not in starts or not wide or len(head[wide[-1]]) <= 30:
        return head
    return [*head[: wide[0]], _EPW_COLUMNS.split(","), *head[wide[0] :]]


def _find_table(
    head: Sequence[Row], delimiter: str, column: str | None, text: Sequence[str] = ()
) -> _Place | None:
    """`text` is the lines of a table that spaces divide, whose blank cells show only there."""
    filled = [i for i, row in enumerate(head) if _width(row)]
    records = {i for i in filled if _is_record(head[i]) and head[i][0][:1] != "!"}
    if not records:
        return None
    candidates = []
    for place, i in enumerate(filled):
        below = filled[place + 1 : place + 2 + _MAX_UNIT_ROWS]
        start = next((j for j in below if j in records), -1)
        if i not in records and start > 0 and _width(head[i]) > 1:
            own = [j for j in filled[place:] if j in records]
            names, sample = _names(head[i], delimiter), [head[j] for j in own[:8]]
            if delimiter != SPACES and _lacks_first_name(names, sample):
                names = ["", *names]
            if text and _names_time(names):  # a sentence can line up with a record by chance
                lines = [text[j] for j in own[:8]]
                sample = list(map(Alignment(text[i], names, lines).cells, lines))
            candidates.append(_Place(_merit(names, sample, column), names, i, start, own))
    if candidates:
        # A comment that lists the columns can look just like the header.
        return max(candidates, key=lambda one: (one.merit, head[one.top][0].lstrip()[:1] != "#"))
    first = min(records)
    numbers = [str(number + 1) for number in range(len(head[first]))]
    return _Place((0,), numbers, first, first, sorted(records))


def _table(
    place: _Place,
    head: Sequence[Row],
    rest: Iterator[Row],
    delimiter: str,
    column: str | None,
    above: Row | None = None,
) -> Layout:
    """`above` is the row above the header, if its cells have to be found by their positions."""
    between = head[place.top + 1 : place.start]
    unit_rows = [row for row in between if _is_unit_row(row)]
    remarks = [
        " ".join(row[i].strip() for row in unit_rows if i < len(row)).strip()
        for i in range(len(place.names))
    ]
    rows = chain((row for row in between if row not in unit_rows), head[place.start :], rest)
    sample = [head[i] for i in place.records if head[i]] or [head[place.start]]
    header = Header(place.names, remarks)
    layout = Layout(head[: place.top], header, sample, rows, delimiter, place.merit)
    if layout.network is PLAIN_TABLE and place.top < place.start:
        if above is None:
            above = head[place.top - 1] if place.top else []
        above = above if _is_unit_row(above) and _width(above) > 1 else []
        layout = replace(layout, header=whole_names(header, above, column))
    return _months_as_rows(layout)


def _is_unit_row(row: Row) -> bool:
    return not any(is_date(cell) or is_number(cell) for cell in row)


def _lacks_first_name(names: Row, sample: Sequence[Row]) -> bool:
    """R writes row numbers under no name."""
    numbered = [row[0].strip() for row in sample] == [str(i + 1) for i in range(len(sample))]
    return numbered and all(len(row) == len(names) + 1 for row in sample)


def _names_time(names: Row) -> bool:
    return any(holds(role, name) for name in names for role in ("date", "year"))


def _merit(names: Row, sample: Sequence[Row], column: str | None) -> tuple[int, ...]:
    """Whether a row is as wide as the records, names time and radiation, and is full of names."""
    widths = [_width(row) - sum(map(bool, map(_CLOCK.fullmatch, row))) for row in sample]
    fits = sorted(widths)[len(widths) // 2] <= _width(names) <= max(map(len, sample))
    if column:
        radiation = bool(Header(names, names).find(column))
    else:
        radiation = any(holds(role, name) for name in names for role in ("global", "direct"))
    return (
        int(fits),
        _names_time(names) + radiation,
        len({name for name in names if not is_number(name)}),
    )


def _months_as_rows(layout: Layout) -> Layout:
    """Turn a column for each month into a row for each, with a column for each parameter."""
    header = layout.header
    months = {MONTH_NUMBERS.get(unaccented(name)): i for i, name in enumerate(header.names)}
    months.pop(None, None)
    year = header.first("year")
    if len(months) < 12 or year is None or header.playing("day"):
        return layout
    parameter = next((i for i, n in enumerate(header.names) if key(n) == "parameter"), None)
    place = [i for role in ("station", "latitude", "longitude") for i in header.playing(role)]
    cells: dict[tuple[str, ...], dict[str, str]] = {}
    for row in layout.rows:
        if len(row) > max(year, parameter or 0, *place) and is_number(row[year]):
            name = "value" if parameter is None else row[parameter].strip()
            for month, i in months.items():
                when = (*(row[j] for j in place), row[year], str(month))
                cells.setdefault(when, {})[name] = row[i] if i < len(row) else ""
    parameters = list(dict.fromkeys(name for values in cells.values() for name in values))
    names = [*(header.names[i] for i in place), "year", "month", *parameters]
    rows = [[*when, *(values.get(p, "") for p in parameters)] for when, values in cells.items()]
    header = Header(names, [""] * len(names))
    return replace(layout, header=header, sample=rows[:SAMPLE_LINES], rows=iter(rows), delimiter="")
