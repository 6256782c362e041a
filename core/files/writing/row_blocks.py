"""Long tables whose rows come in blocks, and that reach a file without a call of QGIS for each row.

Only QGIS knows how each kind of attribute is stored. So it writes the table with one row for each
block, and that row is then repeated here.
"""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import repeat
from pathlib import Path
from typing import Any, Union

import numpy as np

from ...base.arrays import Floats, as_list
from ..gdal_tools import quietly
from .read_back import check_lines, check_table

#: A value for each row of a block, or one for all of them. Text is the plugin's own, and plain.
Column = Union[Floats, "list[str]", str, float, None]
Check = Callable[[], None]

_ROWS_AT_ONCE = 10_000
_TRIGGERS = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"


@dataclass(frozen=True)
class RowBlocks:
    """Each row of a block begins with its head, and goes on with the columns of its body."""

    heads: Sequence[Sequence[Any]]
    bodies: Iterable[Sequence[Column]]  #: one for each head, drawn only as it is written

    def __iter__(self) -> Iterator[Sequence[Any]]:
        return self.rows(self.heads, lambda: None)

    def rows(self, heads: Iterable[Sequence[Any]], check_cancel: Check) -> Iterator[Sequence[Any]]:
        """With other heads. What is not finite becomes None."""
        for head, columns in self.pieces(heads, check_cancel):
            yield from zip(*map(repeat, head), *map(_values, columns))

    def pieces(self, heads: Iterable[Any], check_cancel: Check) -> Iterator[tuple[Any, list[Any]]]:
        """Heads with their bodies, of which a long one comes in several parts."""
        # The bodies come first, so that they are drawn to their very end.
        for body, head in zip(_drawn_quietly(self.bodies), heads):
            count = next(len(c) for c in body if isinstance(c, (list, np.ndarray)))
            for first in range(0, count, _ROWS_AT_ONCE):
                check_cancel()
                part = slice(first, first + _ROWS_AT_ONCE)
                yield head, [c[part] if isinstance(c, (list, np.ndarray)) else c for c in body]


def expand_geopackage(path: Path, blocks: RowBlocks, check_cancel: Check) -> None:
    """From a draft that holds the heads alone. Raises `OSError` unless it ends up whole."""
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.execute("PRAGMA journal_mode = OFF")  # a draft that fails is thrown away
            database.execute("BEGIN")
            count = _expand(database, blocks, check_cancel)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OSError(str(error)) from None
    check_table(path, count)


def _expand(database: sqlite3.Connection, blocks: RowBlocks, check_cancel: Check) -> int:
    run = database.execute
    ((name,),) = run("SELECT table_name FROM gpkg_contents")
    # A table's name cannot be a bound value, so it is quoted, which the linters cannot see.
    table, width = _quoted(name), len(blocks.heads[0])
    stored = run(f"SELECT * FROM {table} ORDER BY 1")  # noqa: S608  # nosec B608
    heads, places = [row[1 : 1 + width] for row in stored], ", ?" * (len(stored.description) - 1)
    # GDAL's triggers count the rows one by one, which would double the time.
    triggers = dict(run(_TRIGGERS, [name]))
    for trigger in triggers:
        run(f"DROP TRIGGER {_quoted(trigger)}")
    run(f"DELETE FROM {table}")  # noqa: S608  # nosec B608
    run("DELETE FROM sqlite_sequence WHERE name = ?", [name])
    insert = f"INSERT INTO {table} VALUES (NULL{places})"  # noqa: S608  # nosec B608
    count = database.executemany(insert, blocks.rows(heads, check_cancel)).rowcount
    run("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
    for definition in triggers.values():
        run(definition)
    return count


def expand_csv(path: Path, blocks: RowBlocks, check_cancel: Check) -> None:
    """The same for a CSV file, with numbers as GDAL writes them."""
    header, *records = _csv_records(path)
    ending, count = "\r\n" if header.endswith("\r\n") else "\n", 0
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(header)
        for record, columns in blocks.pieces(records, check_cancel):
            head = record[: -len(ending) - len(columns) + 1]  # less the body's empty cells
            lines = [head + ",".join(cells) + ending for cells in zip(*map(_texts, columns))]
            file.write("".join(lines))
            count += len(lines)
    check_lines(path, 1 + count, check_cancel)


def _drawn_quietly(bodies: Iterable[Sequence[Column]]) -> Iterator[Sequence[Column]]:
    """What GDAL says while a body is computed must not pass for a failure to write."""
    waiting = iter(bodies)
    while True:
        with quietly():
            body = next(waiting, None)
        if body is None:
            return
        yield body


def _csv_records(path: Path) -> Iterator[str]:
    """As they are written. A line goes on where it ends within quotes."""
    record = b""
    with path.open("rb") as file:
        for line in file:
            record += line
            if record.count(b'"') % 2 == 0:
                yield record.decode()
                record = b""


def _values(column: Column) -> Iterable[Any]:
    if isinstance(column, np.ndarray):
        finite = np.isfinite(column)
        return as_list(column if finite.all() else np.where(finite, column, np.array(None)))
    if isinstance(column, list):
        return column
    if column is None or isinstance(column, str):
        return repeat(column)
    return repeat(float(column) if math.isfinite(column) else None)


def _texts(column: Column) -> Iterable[str]:
    if isinstance(column, (list, str)):
        return _values(column)
    if isinstance(column, np.ndarray):
        return ["" if value is None else f"{value:.15g}" for value in _values(column)]
    return repeat("" if column is None or not math.isfinite(column) else f"{column:.15g}")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
