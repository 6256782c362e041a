"""Rows as features, and as a file that loads again."""

from __future__ import annotations

import math
import re
from collections.abc import Generator, Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core import Feedback
from ...core.files.writing.read_back import check_room, check_table
from ...core.files.writing.row_blocks import RowBlocks, expand_csv, expand_geopackage

#: Formats that hold a table with no geometry, and keep its columns' names whole.
_DRIVERS = {
    "gpkg": "GPKG",
    "csv": "CSV",
    "xlsx": "XLSX",
    "ods": "ODS",
    "geojson": "GeoJSON",
    "sqlite": "SQLite",
}
_EXPANDED = {"GPKG": expand_geopackage, "CSV": expand_csv}
TABLE_ENDINGS = tuple(_DRIVERS)
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
#: How a spreadsheet knows a formula in a text file. A signed number is not one.
_FORMULA = re.compile(r"\s*(?![+-][\d.]+$)[=+\-@]|[\t\r]")
#: GDAL finds only the tables that are listed here, and lists only those that have a geometry.
_LIST_SQLITE_TABLE = """
INSERT INTO geometry_columns (f_table_name, f_geometry_column)
SELECT name, '' FROM sqlite_master
WHERE type = 'table' AND name NOT IN ('geometry_columns', 'spatial_ref_sys', 'sqlite_sequence')
"""

Rows = Iterable[Sequence[Any]]


class Shapes(NamedTuple):
    """The geometries of a table's rows, in their order."""

    kind: Any
    crs: QgsCoordinateReferenceSystem
    each: Sequence[Any]


def no_shapes() -> Shapes:
    return Shapes(NO_GEOMETRY, QgsCoordinateReferenceSystem(), ())


def holds_shapes(path: Path) -> bool:
    return _DRIVERS[path.suffix[1:].lower()] in ("GPKG", "GeoJSON", "SQLite")


def write_table_file(
    path: Path,
    columns: list[QgsField],
    rows: Rows,
    feedback: Feedback,
    shapes: Shapes | None = None,
) -> None:
    """Raises `OSError` unless the file is whole."""
    driver = _DRIVERS[path.suffix[1:].lower()]
    if isinstance(rows, RowBlocks) and driver in _EXPANDED and not shapes:
        heads = ([*head, *[None] * (len(columns) - len(head))] for head in rows.heads)
        write_table_file(path, columns, heads, feedback)
        _EXPANDED[driver](path, rows, feedback.check_cancel)
        return
    fields = as_fields(columns, as_text=driver == "CSV")
    kind, crs, geometries = shapes if shapes and holds_shapes(path) else no_shapes()
    writer = QgsVectorFileWriter.create(
        str(path), fields, kind, crs, QgsCoordinateTransformContext(), _options(driver, path.stem)
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(writer.errorMessage())
        count = fill(writer, fields, rows, feedback, driver == "CSV", geometries)
    finally:
        sip.delete(writer)  # closes the file, so that it can be moved
        check_room(path)  # GDAL cuts a file short on a full disk and says nothing
    if driver == "SQLite" and not geometries:
        gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE).ExecuteSQL(_LIST_SQLITE_TABLE)
    check_table(path, count)


def append_table(path: Path, file: Path, table: str) -> int:
    """Add a GeoPackage's rows to a like table in another, and return their number."""
    gdal.VectorTranslate(str(file), str(path), accessMode="append", layerName=table)
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return int(source.GetLayer(0).GetFeatureCount())


def read_rows(path: Path, columns: list[QgsField]) -> Generator[list[Any], None, None]:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    table = QgsVectorLayer(str(path), "", "ogr", options)
    features = table.getFeatures()
    places = [table.fields().lookupField(column.name()) for column in columns]
    try:
        for feature in features:
            values = feature.attributes()
            yield [values[place] for place in places]
    finally:
        features.close()
        table.reload()  # drops the connection that QGIS would keep, which on Windows holds the file


def as_fields(columns: list[QgsField], as_text: bool = False) -> QgsFields:
    fields = QgsFields()
    for column in columns:
        column.setName(_cell(column.name(), as_text))
        fields.append(column)
    return fields


def fill(
    sink: Any,
    fields: QgsFields,
    rows: Rows,
    feedback: Feedback,
    as_text: bool = False,
    geometries: Sequence[Any] = (),
) -> int:
    """Returns the number of rows."""
    count = 0
    cells: Rows = ([_cell(value, as_text) for value in row] for row in rows)
    if isinstance(rows, RowBlocks):  # whose bodies need no care
        heads = ([_cell(value, as_text) for value in head] for head in rows.heads)
        cells = rows.rows(heads, feedback.check_cancel)
    for row in cells:
        feedback.check_cancel()
        feature = QgsFeature(fields)
        feature.setAttributes(list(row))
        if geometries:
            feature.setGeometry(geometries[count])
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise OSError(sink.lastError())
        count += 1
    sink.flushBuffer()
    return count


def _options(driver: str, name: str) -> Any:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver
    options.fileEncoding = "UTF-8"  # Processing's default is the system's, which may lack letters
    options.layerName = re.sub("(?i)^(?=gpkg|sqlite_)", "table_", name)  # these are reserved
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    usual = QgsVectorFileWriter.defaultLayerOptions(driver)
    options.layerOptions = ["LAUNDER=NO"] if driver == "SQLite" else usual
    return options


def _cell(value: Any, as_text: bool) -> Any:
    if hasattr(value, "item"):  # a memory layer refuses numpy's scalars
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        return None
    if isinstance(value, str):  # Qt does not take a subclass, such as a message, for text
        return "'" + value if as_text and _FORMULA.match(value) else str(value)
    return value
