"""Runs through a table's rows in chunks, converting only the columns that are needed."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, compress, islice
from operator import itemgetter

import numpy as np

from ....base.arrays import Floats
from ....base.messages import InputError, tr
from .. import limits
from ..options import StationOptions
from ..readings import Log
from .layout import SPACES, WIDE_SPACES, Layout, Row, ragged_row
from .numbers import NumberReader, is_number
from .spellings import is_date
from .timestamps import LAST_YEAR, Fields, read_time_cells

CHUNK_ROWS = 10_000


@dataclass
class Scan:
    """The dated rows of a table."""

    fields: Fields = field(default_factory=dict)
    numbers: dict[int, Floats] = field(default_factory=dict)  #: by column
    example_date: str = ""
    undated: int = 0  #: rows that have a measurement but no date that can be read
    example_undated: str = ""


def scan(
    name: str,
    layout: Layout,
    clock: Mapping[str, int],
    columns: Sequence[int],
    options: StationOptions,
    log: Log,
    check_cancel: Callable[[], None],
) -> Scan:
    """Read the time columns, and the number columns of which the first is global radiation."""
    station = layout.header.first("station")
    sample = list(chain.from_iterable(layout.sample[:100]))
    readers = {i: NumberReader(options.decimal_mark, sample, layout.delimiter) for i in columns}
    wanted = list({*clock.values(), *columns, *([] if station is None else [station])})
    clock_names = " ".join(layout.header.names[i] for i in clock.values())
    result, count = Scan(), 0
    station_id = options.station_id
    if layout.picked_by_id and not any(station_id == cell.strip() for cell in sample):
        station_id = None
    stations: set[str] = set()
    chunks: list[Fields] = []
    numbers: dict[int, list[Floats]] = {i: [] for i in readers}
    for cells in _chunks(layout, wanted, check_cancel):
        count += len(cells[columns[0]])
        if count > limits.MAX_ROWS:
            raise limits.too_large(name)
        fields = read_time_cells({role: cells[i] for role, i in clock.items()})
        keep = fields["year"] <= LAST_YEAR
        for row in map(int, np.flatnonzero(~keep)):
            when = " ".join(cells[i][row].strip() for i in clock.values())
            value = cells[columns[0]][row].strip()
            if when == clock_names and value and value != layout.header.names[columns[0]]:
                raise InputError(
                    tr(
                        "A second header has {other} in place of {column}: split the file there."
                    ).format(other=value, column=layout.header.names[columns[0]])
                )
            # Footers and totals have words or nothing where the date would be.
            if is_number(value) and any(map(str.isdigit, when)):
                result.undated += 1
                result.example_undated = result.example_undated or when
        if station is not None:
            stations.update(cell.strip() for cell in set(compress(cells[station], keep)))
            if station_id:
                chosen = station_id.strip().casefold()
                keep &= [cell.strip().casefold() == chosen for cell in cells[station]]
        if not keep.any():
            continue
        if not result.example_date:
            result.example_date = " ".join(cells[i][int(keep.argmax())] for i in clock.values())
        chunks.append({part: values[keep] for part, values in fields.items()})
        for i, reader in readers.items():
            numbers[i].append(reader.read(cells[i] if keep.all() else [*compress(cells[i], keep)]))

    _check_one_station(stations - {""}, station_id, bool(chunks))
    if chunks:
        result.fields = _joined(chunks)
        result.numbers = {i: np.concatenate(numbers.pop(i)) for i in readers}
    for i, reader in readers.items():
        if reader.flagged:
            log.warnings.append(
                tr(
                    "Values of {column} with a flag, such as {example}, are taken as they are: "
                    "{count}."
                ).format(
                    column=layout.header.names[i],
                    example=reader.example_flagged,
                    count=reader.flagged,
                )
            )
        if reader.unreadable:
            log.warnings.append(
                tr(
                    "Cells of {column} that are not numbers, such as {example}, count as missing: "
                    "{count}."
                ).format(
                    column=layout.header.names[i],
                    example=reader.example[:40],
                    count=reader.unreadable,
                )
            )
    return result


def _chunks(
    layout: Layout, wanted: Sequence[int], check_cancel: Callable[[], None]
) -> Iterator[dict[int, Sequence[str]]]:
    """The wanted columns of the next rows, until there are no more."""
    names = layout.header.names
    width, pick = len(names), itemgetter(*wanted, wanted[0])  # the repeat makes it always a tuple
    spaced = layout.delimiter in (SPACES, WIDE_SPACES)

    def fitted(row: Row) -> Row:
        """A record with a stray or lost delimiter has its values under the wrong names."""
        shifted = (spaced and len(row) > 1) or any(map(is_number, row[width:]))
        last_lines = set(row) == {"-9"}  # as SUEWS ends its files
        if (
            shifted
            and row
            and not last_lines
            and (any(map(is_date, row)) or all(map(is_number, row)))
        ):
            raise ragged_row(layout.delimiter.join(row), len(row), width)
        return [*row, *[""] * (width - len(row))]

    while True:
        check_cancel()
        rows = islice(layout.rows, CHUNK_ROWS)
        picked = [pick(row if len(row) == width else fitted(row)) for row in rows]
        if not picked:
            return
        yield dict(zip(wanted, zip(*picked)))


def _joined(chunks: list[Fields]) -> Fields:
    sizes = [len(chunk["year"]) for chunk in chunks]
    return {
        part: np.concatenate(
            [
                chunk.pop(part) if part in chunk else np.full(size, np.nan, np.float32)
                for chunk, size in zip(chunks, sizes)
            ]
        )
        for part in set().union(*chunks)
    }


def _check_one_station(stations: Collection[str], chosen: str | None, found: bool) -> None:
    several = len({station.casefold() for station in stations}) > 1
    if (stations and not found) if chosen else several:
        raise InputError(
            tr("The table holds the stations {stations}: set STATION_ID to one of them.").format(
                stations=", ".join(sorted(stations)[:20])
            )
        )
