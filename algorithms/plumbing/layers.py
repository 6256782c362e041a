"""From QGIS's layers to what `core` takes."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsField,
    QgsFieldConstraints,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterDataProvider,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl, QUrlQuery

from ...core import InputError, Table
from ...core.base.messages import tr
from .compat import is_null
from .given import Given, as_number


def features_of(source: Any) -> list[Any]:
    """All of them. The Toolbox would skip an invalid geometry or stop at it, and 3.22 crash."""
    if isinstance(source, QgsVectorLayer):  # which checks nothing
        return list(source.getFeatures())
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return list(source.getFeatures(QgsFeatureRequest(), unchecked))


def transformed(
    given: Given, name: str, crs: QgsCoordinateReferenceSystem
) -> list[tuple[Any, Any]]:
    """A layer's features, each with its geometry in another CRS."""
    source = given.features(name)
    found = [(feature, feature.geometry()) for feature in features_of(source)]
    with placing(given, source, crs) as transform:
        for _, geometry in found:
            geometry.transform(transform)
    return found


@contextmanager
def placing(
    given: Given, source: Any, crs: QgsCoordinateReferenceSystem
) -> Iterator[QgsCoordinateTransform]:
    """The way from a layer's CRS to another. Its failures become a clear error."""
    transform = QgsCoordinateTransform(source.sourceCrs(), crs, given.context.transformContext())
    with suppress(QgsCsException):
        if transform.isValid():
            yield transform
            return
    raise InputError(
        tr(
            "The features of {name} cannot be placed on Earth: assign the layer its true CRS."
        ).format(name=source.sourceName())
    )


def read_points(given: Given, name: str) -> list[tuple[Any, float, float]]:
    """A point layer's features, each with its latitude and longitude."""
    points = []
    for feature, geometry in transformed(given, name, QgsCoordinateReferenceSystem("EPSG:4326")):
        vertices = list(geometry.vertices())
        if len(vertices) != 1:
            raise InputError(
                tr(
                    "Feature {id} of {name} is not a single point: remove it, or run Multipart to "
                    "singleparts."
                ).format(id=feature.id(), name=name)
            )
        points.append((feature, vertices[0].y(), vertices[0].x()))
    return points


def own_fields(
    fields: Any, results: Iterable[tuple[str, type]], prefix: str, reserved: Iterable[str] = ()
) -> list[QgsField]:
    """A layer's fields, renamed where they clash with a result or with a file's own columns."""
    taken = {"fid", *reserved, *(name for name, _ in results)}
    copies = [QgsField(original) for original in fields]
    for copy in copies:
        while copy.name().lower() in taken:
            copy.setName(f"{prefix}_{copy.name()}")
        taken.add(copy.name().lower())
        copy.setConstraints(QgsFieldConstraints())  # a unique id now repeats in every row
    return copies


def attribute(given: Given, feature: Any, name: str) -> Any:
    """A feature's value in the field that a parameter names; None if either is empty."""
    if not given.has(name):
        return None
    value = feature.attribute(field_index(given, feature.fields(), name))
    return None if is_null(value) or value == "" else value


def field_index(given: Given, fields: Any, name: str) -> int:
    """Of the field that a parameter names."""
    field = given.text(name)
    index = fields.lookupField(field)
    if index < 0:
        raise InputError(
            tr("The layer has no field “{field}”: set {name} to one of {fields}.").format(
                field=field, name=name, fields=", ".join(fields.names())
            )
        )
    return int(index)


def numeric_attribute(given: Given, feature: Any, name: str) -> float | None:
    value = attribute(given, feature, name)
    return None if value is None else as_number(value, f"{name} ({feature.id()})")


def as_table(name: str, fields: Any, features: Iterable[Any]) -> Table:
    rows = ([as_text(value) for value in feature.attributes()] for feature in features)
    return Table(name, fields.names(), rows)


def read_table(given: Given, name: str, source: Any) -> Table:
    """The rows of `source`, the layer or selection in a parameter.

    A text layer's cells are taken as its file has them. QGIS guesses their types, and 3.22 takes
    "2023-03-25 09:30:00" for a date alone.
    """
    features, layer = features_of(source), _layer_of(given, name)
    if not isinstance(layer, str) and layer.providerType() == "delimitedtext":
        untyped = _without_types(layer)
        written = {row.id(): row for row in untyped.getFeatures()}
        own = set(untyped.fields().names()) & set(source.fields().names())
        numbers = {field.name() for field in source.fields() if field.isNumeric()}
        for feature in features:
            for column in own - numbers:  # the layer knows its decimal mark
                feature[column] = written[feature.id()][column]
    return as_table(source.sourceName(), source.fields(), features)


def _without_types(layer: Any) -> QgsVectorLayer:
    url = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for key in ("detectTypes", "field", "subset", "watchFile"):
        query.removeAllQueryItems(key)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext", options)


def as_text(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def input_files(given: Given, kinds: Collection[str] = ("raster", "source", "file")) -> list[str]:
    """The files behind a run's inputs, which no output may overwrite."""
    names = _inputs(given, kinds)
    files = [file_of(given, name) for name in names]
    files += [path for name in names for path in _operands(_layer_of(given, name))]
    return [path for path in files if path]


def edited_tables(given: Given) -> list[tuple[str, str]]:
    """The file and the table's name, for each layer of the project that is in editing mode."""
    project = given.context.project()
    layers = project.mapLayers().values() if project else ()
    edited = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isEditable()]
    return _named_tables(map(_file_and_table, edited))


def input_tables(given: Given) -> list[tuple[str, str]]:
    """The file and the table's name, for each layer that a run reads from a file."""
    return _named_tables(_source_of(given, name) for name in _inputs(given, ("source", "file")))


def _named_tables(sources: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    return [(path, table or Path(path).stem) for path, table in sources if path]


def file_of(given: Given, name: str) -> str:
    """The file behind a parameter that may hold a path, a layer, a layer's id or a selection."""
    return _source_of(given, name)[0]


def _inputs(given: Given, kinds: Collection[str]) -> list[str]:
    definitions = given.algorithm.parameterDefinitions()
    return [one.name() for one in definitions if one.type() in kinds and given.has(one.name())]


def _layer_of(given: Given, name: str) -> Any:
    """The layer behind a parameter if it is loaded, and otherwise the parameter's text."""
    value = given.raw(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    if not isinstance(value, str):
        return value
    layer = QgsProcessingUtils.mapLayerFromString(value, given.context, False)
    return value if layer is None else layer


def _operands(layer: Any) -> list[str]:
    """The files from which a virtual raster is calculated."""
    if isinstance(layer, str) or layer.providerType() != "virtualraster":
        return []
    formula, _ = QgsRasterDataProvider.decodeVirtualRasterProviderUri(layer.source())
    return [operand.uri.split("|")[0] for operand in formula.rInputLayers]


def _source_of(given: Given, name: str) -> tuple[str, str]:
    return _file_and_table(_layer_of(given, name))


def _file_and_table(layer: Any) -> tuple[str, str]:
    provider, uri = (
        ("ogr", layer) if isinstance(layer, str) else (layer.providerType(), layer.source())
    )
    parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
    path = layer.split("|")[0] if isinstance(layer, str) else parts.get("path")
    return str(path or ""), str(parts.get("layerName") or "")
