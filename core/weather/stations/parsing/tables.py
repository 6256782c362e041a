"""Opens a station's source, whatever holds it, as one table."""

from __future__ import annotations

import os
import zipfile
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import IO

from ....base.messages import InputError, tr
from ..limits import MAX_WORKBOOK_BYTES, too_large
from ..options import StationOptions, Table
from . import archives, sources
from .formats import layout_of_format
from .heading import stated_facts
from .json_tables import is_json, layout_of_json
from .layout import SAMPLE_LINES, Layout, Row, layout_of_cells, layout_of_text
from .netcdf_table import layout_of_netcdf
from .workbooks import read_sheets

_MOST_LISTED = 20


@contextmanager
def open_table(
    source: str | os.PathLike[str] | Table, options: StationOptions
) -> Iterator[tuple[str, Layout | None]]:
    """A name for messages, and the table if there is one. Its rows can be read until the exit."""
    if isinstance(source, Table):
        yield source.name, layout_of_cells(chain([source.header], source.rows), options.column)
        return
    path = Path(source)
    with sources.plain_errors(path):
        if netcdf := layout_of_netcdf(path, options):
            yield netcdf
        elif sources.workbook_driver(path):
            yield _best_sheet(path, path.name, options)
        elif sources.is_zip(path):
            with zipfile.ZipFile(path) as archive, _in_zip(archive, path.name, options) as table:
                yield table
        else:
            with sources.open_text(path, options.column) as text:
                yield path.name, _of_text(path.name, text, options.column)


def _of_text(name: str, text: IO[str], column: str | None) -> Layout | None:
    start = text.read(100)
    text.seek(0)
    if is_json(start):
        document = text.read(MAX_WORKBOOK_BYTES)
        if text.read(1):
            raise too_large(name)
        return layout_of_json(name, document, column)
    head = list(islice(text, SAMPLE_LINES))
    return layout_of_format(name, head, text) or layout_of_text(chain(head, text), column)


def _of_sheet(name: str, rows: Iterable[Row], column: str | None) -> Layout | None:
    rows = iter(rows)
    head = list(islice(rows, SAMPLE_LINES))
    known = layout_of_format(name, list(map("\t".join, head)), map("\t".join, rows))
    return known or layout_of_cells(chain(head, rows), column)


def _best_sheet(path: Path, name: str, options: StationOptions) -> tuple[str, Layout | None]:
    """The first sheet that looks most like a station's table, named if there is a choice."""
    sheets = [
        (sheet, layout)
        for sheet, rows in read_sheets(path, sources.workbook_driver(path) or "XLSX")
        if (layout := _of_sheet(name, rows, options.column))
    ]
    if len(sheets) < 2:
        return name, sheets[0][1] if sheets else None
    best = max(layout.merit[:2] for _, layout in sheets)
    tables = [sheet for sheet in sheets if sheet[1].merit[:2] == best]
    chosen = [sheet for sheet in tables if sheet[0] == options.station_id] or tables
    if len(chosen) > 1:
        raise InputError(
            tr("The workbook has tables on the sheets {sheets}: set STATION_ID to one.").format(
                sheets=", ".join(sheet for sheet, _ in tables)
            )
        )
    return f"{name} ({chosen[0][0]})", replace(chosen[0][1], picked_by_id=len(tables) > 1)


@contextmanager
def _in_zip(
    archive: zipfile.ZipFile, name: str, options: StationOptions
) -> Iterator[tuple[str, Layout | None]]:
    """The member that looks most like a station's table, or several that continue each other."""

    @contextmanager
    def opened(member: zipfile.ZipInfo) -> Iterator[Layout | None]:
        own_name = archives.base_name(member)
        if archives.WORKBOOK.search(own_name):
            with archives.unpacked(archive, member) as path:
                layout = _best_sheet(path, own_name, options)[1]
                layout = layout and replace(layout, rows=iter(list(layout.rows)))
            yield layout
        else:
            with archive.open(member) as raw:
                text = sources.decoded(raw, own_name, member.file_size, options.column)
                yield _of_text(own_name, text, options.column) if text else None

    def rows(members: Sequence[zipfile.ZipInfo]) -> Generator[Row, None, None]:
        for member in members:
            with opened(member) as layout:
                yield from layout.rows if layout else ()

    likely = archives.likely_members(archive, options.station_id)
    tables, refusals = {}, []
    for member in likely:
        try:
            with opened(member) as layout:
                if layout:
                    tables[member] = layout
        except InputError as error:  # it may be a member of no interest
            refusals.append(error)
    best = max((layout.merit[:2] for layout in tables.values()), default=(0, 0))
    if refusals and best < (1, 2):
        raise refusals[0]
    members = [member for member, layout in tables.items() if layout.merit[:2] == best]
    if not members:
        yield name, None
        return
    names = [archives.base_name(member) for member in members]
    if len({_identity(tables[member]) for member in members}) > 1:
        raise InputError(
            tr(
                "{name} holds the tables {members}: set STATION_ID to a name, or to a part of one."
            ).format(name=name, members=_listed(names))
        )
    first, joined = tables[members[0]], rows(members)
    facts = {**archives.facts_beside(archive, names[0]), **first.facts}
    by_id = likely != archives.likely_members(archive, None)
    several = len(archive.infolist()) > 1
    with closing(joined):
        yield (
            f"{name} ({_listed(names)})" if several else name,
            replace(first, rows=joined, facts=facts, picked_by_id=by_id or first.picked_by_id),
        )


def _identity(layout: Layout) -> tuple[object, ...]:
    """What the parts of one station's record have in common."""
    return (*layout.header.names, *layout.header.remarks, *sorted(stated_facts(layout).items()))


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + ("…" if len(names) > _MOST_LISTED else "")
