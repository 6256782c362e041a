"""Writing tables and reports. A file appears whole or not at all."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ..core import Feedback
from ..core.staging import check_outputs, staged, writing
from .compat import field
from .given import Given
from .layers import input_files

#: How a spreadsheet knows a formula in a text file. A signed number is not one.
_FORMULA = re.compile(r"\s*(?![+-][\d.]+$)[=+\-@]|[\t\r]")
_NOT_A_FILE = re.compile(r"[a-zA-Z]\w+:")  # memory:, ogr:, postgres:, but not C:


class Results:
    """A run's tables and reports. Make it before the work, so that a bad path stops that."""

    def __init__(self, given: Given, feedback: Feedback) -> None:
        self._given, self._feedback = given, feedback
        destinations = given.algorithm.destinationParameterDefinitions()
        self._files = {}
        for name, kind in [(definition.name(), definition.type()) for definition in destinations]:
            if given.has(name) and (kind != "sink" or self._is_file(name)):
                self._files[name] = str(given.destination(name))
        check_outputs(self._files.values(), filter(None, input_files(given)))
        self._tables: dict[str, tuple[list[QgsField], Iterable[Sequence[Any]]]] = {}
        self._reports: dict[str, str] = {}

    def wants(self, name: str) -> bool:
        return self._given.has(name)

    def table(
        self,
        name: str,
        columns: Sequence[tuple[str, type] | QgsField],
        rows: Iterable[Sequence[Any]],
    ) -> None:
        """A column is a field, or a name with str, int or float. NaN becomes NULL."""
        if self.wants(name):
            self._tables[name] = [field(*c) if isinstance(c, tuple) else c for c in columns], rows

    def report(self, page: str, name: str = "REPORT") -> None:
        if self.wants(name):
            self._reports[name] = page

    def write(self) -> dict[str, Any]:
        """Write everything, and return it as the algorithm's results."""
        made = self._tables.keys() | self._reports.keys()
        written = {name: path for name, path in self._files.items() if name in made}
        with staged(dict(written)) as drafts:
            for name, page in self._reports.items():
                with writing(written[name]):
                    drafts[name].write_text(page, encoding="utf-8")
            for name, (columns, rows) in self._tables.items():
                with writing(written.get(name, name)):
                    layer = self._write_table(name, drafts.get(name), columns, rows)
                written.setdefault(name, layer)
        return written

    def _is_file(self, name: str) -> bool:
        value = self._given.raw(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.valueAsString(self._given.context.expressionContext())[0]
        return (
            bool(value) and value != QgsProcessing.TEMPORARY_OUTPUT and not _NOT_A_FILE.match(value)
        )

    def _write_table(
        self, name: str, draft: Path | None, columns: list[QgsField], rows: Iterable[Sequence[Any]]
    ) -> str:
        as_text = draft is not None and draft.suffix.lower() in (".csv", ".tsv", ".txt")
        fields = QgsFields()
        for column in columns:
            column.setName(_cell(column.name(), as_text))
            fields.append(column)
        given = self._given
        shape = fields, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        try:
            if draft is None:
                sink, layer = given.algorithm.parameterAsSink(
                    given.parameters, name, given.context, *shape
                )
            else:
                sink, layer = QgsProcessingUtils.createFeatureSink(
                    str(draft), given.context, *shape
                )
            for row in rows:
                self._feedback.check_cancel()
                feature = QgsFeature(fields)
                feature.setAttributes([_cell(value, as_text) for value in row])
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise OSError(sink.lastError())
            sink.flushBuffer()
        except QgsProcessingException as error:
            raise OSError(str(error)) from None
        finally:
            sink = None  # closes the file, so that it can be moved
        return str(layer)


def _cell(value: Any, as_text: bool) -> Any:
    if hasattr(value, "item"):  # a memory layer refuses numpy's scalars
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        return None
    if as_text and isinstance(value, str) and _FORMULA.match(value):
        return "'" + value
    return value
