"""Writing tables and reports. A file appears whole or not at all."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsField,
    QgsMemoryProviderUtils,
    QgsProcessing,
    QgsProcessingException,
)

from ...core import Feedback, InputError
from ...core.base.messages import SILENT, tr
from ...core.files.writing.drafts import Draft
from ...core.files.writing.read_back import check_table
from ...core.files.writing.row_blocks import RowBlocks
from ...core.files.writing.staging import kept_after, staged, writing
from .compat import field
from .destinations import check_files, check_table_in_file, table_in_file
from .given import Given
from .loading import reopen, when_loaded
from .styles import save_style
from .table_files import (
    TABLE_ENDINGS,
    Rows,
    Shapes,
    append_table,
    as_fields,
    fill,
    holds_shapes,
    no_shapes,
    read_rows,
    write_table_file,
)
from .table_styles import Style

_NOT_A_FILE = re.compile(r"[a-zA-Z]\w+:")  # memory:, ogr:, postgres:, but not C:
_SPREADSHEET_ROWS = 2**20  # with the header
#: How every table that ranks models begins.
RANKING_COLUMNS: list[tuple[str, type]] = [
    ("rank", int),
    ("index", int),
    ("model", str),
    ("label", str),
    ("days", int),
]


class _Table(NamedTuple):
    columns: list[QgsField]
    rows: Rows
    shapes: Shapes | None
    style: Style | None


class Results:
    """A run's tables and reports. Make it before the work, so that a bad path stops that."""

    def __init__(self, given: Given, feedback: Feedback) -> None:
        self._given, self._feedback = given, feedback
        destinations = given.algorithm.destinationParameterDefinitions()
        self._files, self._folders = {}, {}
        for name, kind in [(definition.name(), definition.type()) for definition in destinations]:
            if given.has(name) and kind == "folderDestination":
                self._folders[name] = _made_folder(given, name)
                continue
            if given.has(name) and kind == "sink":
                _check_destination(given, str(given.raw(name)))
            if given.has(name) and (kind != "sink" or _is_file(str(given.raw(name)))):
                self._files[name] = str(given.destination(name))
        check_files(given, self._files.values())
        self._tables: dict[str, _Table] = {}
        self._reports: dict[str, str] = {}
        self._texts: dict[str, Mapping[str, str]] = {}

    def wants(self, name: str) -> bool:
        return self._given.has(name)

    def check_length(self, name: str, rows: int) -> None:
        """Refuse a table that a spreadsheet would cut short."""
        path = Path(self._files.get(name, ""))
        if path.suffix.lower() in (".xlsx", ".ods") and rows >= _SPREADSHEET_ROWS:
            raise InputError(
                tr("{path} cannot hold {rows} rows: end its name in .gpkg or .csv.").format(
                    path=path, rows=rows
                )
            )

    def table(
        self,
        name: str,
        columns: Sequence[tuple[str, type] | QgsField],
        rows: Rows,
        shapes: Shapes | None = None,
        style: Style | None = None,
    ) -> None:
        """A column is a field, or a name with str, int or float. NaN becomes NULL."""
        if self.wants(name):
            fields = [field(*c) if isinstance(c, tuple) else c for c in columns]
            self._tables[name] = _Table(fields, rows, shapes, style)

    def report(self, page: str, name: str = "REPORT") -> None:
        if self.wants(name):
            self._reports[name] = page

    def folder(self, name: str, texts: Mapping[str, str]) -> None:
        """Text files, by their names. More may be added while a table's rows are drawn."""
        self._texts[name] = texts

    def write(self) -> dict[str, Any]:
        """Write everything, and return it as the algorithm's results."""
        made = self._tables.keys() | self._reports.keys()
        written = {name: path for name, path in self._files.items() if name in made}
        with staged(dict(written)) as drafts:
            for name, draft in drafts.items():
                with writing(written[name]):
                    if name in self._reports:
                        draft.write_text(self._reports[name], encoding="utf-8")
                    else:
                        columns, rows, shapes, _ = self._tables[name]
                        write_table_file(draft, columns, rows, self._feedback, shapes)
            for name in self._tables.keys() - drafts.keys():
                in_file = table_in_file(str(self._given.raw(name)))
                written[name] = (
                    self._add_to_file(name, *in_file)
                    if in_file
                    else self._write_layer(name, self._tables[name].rows, self._feedback)[0]
                )
            for name, texts in self._texts.items():
                self._write_folder(Path(self._folders[name]), texts)
        for name, table in self._tables.items():
            self._present(table, written[name], is_file=name in self._files)
        return written | self._folders

    def _write_folder(self, folder: Path, texts: Mapping[str, str]) -> None:
        """All share one draft, since each draft holds a file open."""
        for file in texts:
            self._feedback.check_cancel()
            check_files(self._given, [str(folder / file)])
        with staged({file: folder / file for file in list(texts)[:1]}) as drafts:
            for file, text in texts.items():
                self._feedback.check_cancel()
                with writing(folder / file):
                    next(iter(drafts.values())).with_name(file).write_text(text, encoding="utf-8")

    def _present(self, table: _Table, destination: str, is_file: bool) -> None:
        """Style a finished table, now and, if it has shapes, whenever it is opened."""
        lost_shapes = bool(table.shapes and is_file and not holds_shapes(Path(destination)))
        style = None if lost_shapes else table.style

        def finish(layer: Any) -> None:
            if is_file:
                reopen(layer)
            if style:
                style(layer)

        when_loaded(self._given.context, destination, finish)
        if style and table.shapes and is_file:
            layer = QgsMemoryProviderUtils.createMemoryLayer(
                "", as_fields(table.columns), *table.shapes[:2]
            )
            style(layer)
            save_style(layer, Path(destination), self._given, self._feedback)

    def _add_to_file(self, name: str, file: Path, table: str) -> str:
        """QGIS drops an earlier table first, so the new one is finished in a draft before that."""
        columns, rows, *_ = self._tables[name]
        with ExitStack() as stack:
            with writing(file):
                draft = stack.enter_context(Draft(file.with_suffix(".gpkg")))
                write_table_file(draft.path, columns, rows, self._feedback)
            try:
                if file.suffix.lower() == ".gpkg" and not self._tables[name].shapes:
                    layer, _ = self._write_layer(name, (), SILENT)
                    with writing(file):
                        count = append_table(draft.path, file, table)
                else:
                    with closing(read_rows(draft.path, columns)) as finished:
                        layer, count = self._write_layer(name, finished, SILENT)
                with writing(file):
                    check_table(file, count, table)
            except InputError as error:
                raise InputError(kept_after(error, draft)) from None
        return layer

    def _write_layer(self, name: str, rows: Rows, feedback: Feedback) -> tuple[str, int]:
        """Into QGIS's own sink. Returns the layer and the number of its rows."""
        given, table = self._given, self._tables[name]
        fields, (kind, crs, geometries) = as_fields(table.columns), table.shapes or no_shapes()
        if isinstance(rows, RowBlocks) and not _is_in_memory(str(given.raw(name))):
            rows = replace(rows, bodies=list(rows.bodies))  # before a server drops an earlier table
        feedback.check_cancel()
        try:
            sink, layer = given.algorithm.parameterAsSink(
                given.parameters, name, given.context, fields, kind, crs
            )
            return str(layer), fill(sink, fields, rows, feedback, geometries=geometries)
        except (OSError, QgsProcessingException) as error:
            with writing(name):  # only QGIS's errors count: GDAL objects to its spatial index
                raise OSError(str(error)) from None
        finally:
            sink = None


def _made_folder(given: Given, name: str) -> str:
    folder = given.algorithm.parameterAsString({name: given.raw(name)}, name, given.context)
    with writing(folder):
        Path(folder).mkdir(parents=True, exist_ok=True)
    return str(folder)


def _is_file(destination: str) -> bool:
    return destination != QgsProcessing.TEMPORARY_OUTPUT and not _NOT_A_FILE.match(destination)


def _is_in_memory(destination: str) -> bool:
    return destination == QgsProcessing.TEMPORARY_OUTPUT or destination.startswith("memory:")


def _check_destination(given: Given, destination: str) -> None:
    if _is_file(destination) and Path(destination).suffix[1:].lower() not in TABLE_ENDINGS:
        raise InputError(
            tr("{path} is in no format for a table: end its name with one of {endings}.").format(
                path=destination, endings=", ".join(f".{ending}" for ending in TABLE_ENDINGS)
            )
        )
    if in_file := table_in_file(destination):
        check_table_in_file(given, *in_file)
