"""From QGIS's layers to what `core` takes."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..core import InputError, Raster, Table
from ..core.messages import tr
from .compat import is_null
from .given import Given, as_number


def read_raster(given: Given, name: str, band: int = 1) -> Raster | None:
    """A layer as GDAL can open it, with the CRS and the NoData that were set only in QGIS."""
    layer = given.raster_layer(name)
    if layer is None or isinstance(layer, str):
        return Raster(layer) if layer else None
    if layer.providerType() != "gdal":
        raise InputError(
            tr(
                "{name} is a web or database layer, whose values cannot be read here: export it as "
                "a GeoTIFF, or download the data themselves."
            ).format(name=layer.name())
        )
    parts = QgsProviderRegistry.instance().decodeUri("gdal", layer.source())
    path = layer.source().split("|")[0]
    if parts.get("layerName") and path.lower().endswith(".gpkg"):
        path = f"GPKG:{path}:{parts['layerName']}"
    provider, crs = layer.dataProvider(), None
    if layer.crs().isValid() and layer.crs() != provider.crs():
        crs = layer.crs().toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
    no_data = tuple((values.min(), values.max()) for values in provider.userNoDataValues(band))
    return Raster(path, crs, no_data)


def transformed(
    given: Given, name: str, crs: QgsCoordinateReferenceSystem
) -> list[tuple[Any, Any]]:
    """A layer's features, each with its geometry in another CRS."""
    source = given.features(name)
    transform = QgsCoordinateTransform(source.sourceCrs(), crs, given.context.transformContext())
    found = [(feature, feature.geometry()) for feature in source.getFeatures()]
    with suppress(QgsCsException):
        if transform.isValid():
            for _, geometry in found:
                geometry.transform(transform)
            return found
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


def attribute(given: Given, feature: Any, name: str) -> Any:
    """A feature's value in the field that a parameter names; None if either is empty."""
    field = given.text(name)
    if field is None:
        return None
    index = feature.fields().lookupField(field)
    if index < 0:
        raise InputError(
            tr("The layer has no field “{field}”: set {name} to one of {fields}.").format(
                field=field, name=name, fields=", ".join(feature.fields().names())
            )
        )
    value = feature.attribute(index)
    return None if is_null(value) or value == "" else value


def numeric_attribute(given: Given, feature: Any, name: str) -> float | None:
    value = attribute(given, feature, name)
    return None if value is None else as_number(value, f"{name} ({feature.id()})")


def as_table(name: str, fields: Any, features: Iterable[Any]) -> Table:
    rows = ([as_text(value) for value in feature.attributes()] for feature in features)
    return Table(name, fields.names(), rows)


def as_text(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def input_files(given: Given) -> list[str]:
    """The files behind a run's inputs, which no output may overwrite."""
    files = []
    for definition in given.algorithm.parameterDefinitions():
        if definition.type() in ("raster", "source", "file") and given.has(definition.name()):
            files.append(file_of(given, definition.name()))
    return files


def file_of(given: Given, name: str) -> str:
    """The file behind a parameter that may hold a path, a layer, a layer's id or a selection."""
    value = given.raw(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, given.context, False) or value
    if isinstance(value, str):
        return value.split("|")[0]
    parts = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source())
    return str(parts.get("path") or "")
