"""A layer's polygons in a DEM's CRS.

Moving only the corners would straighten long sides, tear a polygon at the antimeridian, and let one
on the far side of the Earth fall across the DEM.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsRectangle,
    QgsUnitTypes,
)

from ...core.base.arrays import as_list
from ...core.base.location import wrapped
from ...core.base.messages import tr
from ...core.files.gdal_tools import gdal_errors
from ...core.results.maps.area import outside
from ...core.terrain.dem.georeference import Georeference
from ...core.terrain.dem.polygons import collected, valid_polygons
from .given import Given
from .layers import features_of, placing

_LONGEST_SIDE = 1e4  # m; it bends by about 2 m from one CRS to another
_REACH = 1e6  # m around the DEM, in which its projection is trusted
_EVERYWHERE = QgsRectangle(-1e30, -1e30, 1e30, 1e30)


class Placed(NamedTuple):
    feature: Any
    shape: bytes | None  #: WKB
    share: float  #: of the polygon that this is, without what lies far from the DEM


def polygons_on(given: Given, name: str, georef: Georeference) -> list[Placed]:
    source, crs = given.features(name), QgsCoordinateReferenceSystem.fromWkt(georef.crs)
    own = source.sourceCrs()
    with placing(given, source, crs) as transform:
        metre = QgsUnitTypes.fromUnitToUnitFactor(
            QgsUnitTypes.DistanceUnit.DistanceMeters, own.mapUnits()
        )
        moved = not transform.isShortCircuited()
        near = (
            _near(georef, transform, metre) if moved and not crs.isGeographic() else [_EVERYWHERE]
        )
        found = []
        for feature in features_of(source):
            given.feedback.check_cancel()
            shape, share = _within(feature.geometry(), near)
            if moved and not shape.isEmpty():
                box = shape.boundingBox()
                if _LONGEST_SIDE < max(box.width(), box.height()) / metre < 100 * _REACH:
                    shape = shape.densifyByDistance(_LONGEST_SIDE * metre)
                shape.transform(transform)
                if crs.isGeographic() and not own.isGeographic():
                    _join_at_the_antimeridian(shape)
            found.append(Placed(feature, None if shape.isNull() else bytes(shape.asWkb()), share))
    return found


def _near(
    georef: Georeference, transform: QgsCoordinateTransform, metre: float
) -> list[QgsRectangle]:
    """The DEM's wide surroundings, in the layer's CRS."""
    left, across, skew, top, shear, down = georef.transform
    back, places = Qgis.TransformDirection.Reverse, []
    for row in as_list(np.linspace(0, georef.window.height, 9)):
        for column in as_list(np.linspace(0, georef.window.width, 9)):
            with suppress(QgsCsException):
                x, y = left + across * column + skew * row, top + shear * column + down * row
                place = transform.transform(x, y, back)
                places.append((place.x(), place.y()))
    if not places or not np.isfinite(places).all():
        return [_EVERYWHERE]
    (xs, ys), turns = np.transpose(places), [0.0]
    if transform.sourceCrs().isGeographic():
        xs, turns = wrapped(xs, xs[0]), [0.0, -360.0, 360.0]
        if np.ptp(xs) > 180:  # around a pole
            xs, turns = np.array([-360.0, 360.0]), [0.0]
    reach = _REACH * metre + np.ptp(ys) / 4
    return [
        QgsRectangle(xs.min() - reach + x, ys.min() - reach, xs.max() + reach + x, ys.max() + reach)
        for x in turns
    ]


def _within(shape: QgsGeometry, boxes: list[QgsRectangle]) -> tuple[QgsGeometry, float]:
    bounds = shape.boundingBox()
    if shape.isEmpty() or any(box.contains(bounds) for box in boxes):
        return shape, 1.0
    boxes = [box for box in boxes if box.intersects(bounds)]
    whole = _valid(shape) if boxes else QgsGeometry()
    cuts = [whole.intersection(QgsGeometry.fromRect(box)) for box in boxes]
    kept = _valid(QgsGeometry.collectGeometry([cut for cut in cuts if cut.area() > 0]))
    return (QgsGeometry(), 0.0) if kept.isEmpty() else (kept, kept.area() / whole.area())


def _valid(shape: QgsGeometry) -> QgsGeometry:
    valid = QgsGeometry()
    valid.fromWkb(bytes(collected(_polygons_in(bytes(shape.asWkb()))).ExportToIsoWkb()))
    return valid


def _polygons_in(shape: bytes | None) -> list[Any]:
    with gdal_errors(tr("A polygon cannot be read ({cause}): repair the layer's geometries.")):
        return valid_polygons(shape)


def mask_on(given: Given, name: str, georef: Georeference) -> str:
    """All of a layer's polygons as WKT. They may overlap."""
    placed = polygons_on(given, name, georef)
    polygons = [polygon for one in placed for polygon in _polygons_in(one.shape)]
    if not polygons and any(one.share == 0 for one in placed):
        raise outside(georef)
    return collected(polygons).ExportToWkt()


def _join_at_the_antimeridian(shape: QgsGeometry) -> None:
    if shape.boundingBox().width() > 180:
        x, y = np.transpose([(vertex.x(), vertex.y()) for vertex in shape.vertices()])
        joined = np.degrees(np.unwrap(np.radians(x)))
        for number in as_list(np.flatnonzero(np.abs(joined - x) > 180)):
            shape.moveVertex(float(joined[number]), float(y[number]), number)
