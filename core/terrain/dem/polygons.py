"""Polygons of any quality as valid ones, beside a DEM. Zones and masks both pass through here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Union

import numpy as np
from osgeo import gdal, ogr

from ...base.arrays import Floats
from ...files.gdal_tools import quietly
from .georeference import Georeference

#: WKT or WKB. None is a feature with no geometry.
Shape = Union[str, bytes, None]


def valid_polygons(shape: Shape) -> list[Any]:
    """OGR polygons with straight sides, which do not overlap. Anything else is a RuntimeError.

    Each part is repaired alone, or their overlaps would become holes.
    """
    if not shape:
        return []
    read = ogr.CreateGeometryFromWkt if isinstance(shape, str) else ogr.CreateGeometryFromWkb
    geometry = read(shape)
    if geometry is None or not (geometry.IsEmpty() or geometry.GetDimension() == 2):
        raise RuntimeError(geometry.GetGeometryName() if geometry else str(shape)[:20])
    geometry = geometry.GetLinearGeometry()
    geometry.CloseRings()
    if not np.isfinite(geometry.GetEnvelope()).all():
        return []
    if geometry.GetGeometryName() in ("POLYGON", "MULTIPOLYGON") and _is_valid(geometry):
        return list(_polygons(geometry))
    # A ring needs four points, with the first again as the last.
    parts = [p for p in _polygons(geometry) if p.GetGeometryRef(0).GetPointCount() >= 4]
    pieces = collected(piece for part in parts for piece in _polygons(part.MakeValid()))
    return [] if pieces.IsEmpty() else list(_polygons(pieces.UnionCascaded()))


def collected(polygons: Iterable[Any]) -> Any:
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for polygon in polygons:
        whole.AddGeometry(polygon)
    return whole


def _turns_to(georef: Georeference, west: float, east: float) -> list[float]:
    """The degrees that bring a polygon to a DEM that runs from 0 to 360, or the like.

    There are two if the DEM meets it at both ends, as one from 179 to 181 meets the whole Earth.
    """
    if not georef.reference().IsGeographic():
        return [0.0]
    _, _, height, width = georef.window
    corners = [(x, y) for x in (0, width) for y in (0, height)]
    edges = [gdal.ApplyGeoTransform(georef.transform, *corner)[0] for corner in corners]
    turns = [t for t in (0.0, -360.0, 360.0) if west + t < max(edges) and east + t > min(edges)]
    return turns or [0.0]


def rings_beside(georef: Georeference, polygon: Any) -> Iterator[list[Floats]]:
    """A polygon's rings of x and y, the outer one first, wherever it meets the DEM."""
    count = polygon.GetGeometryCount()
    rings = [np.array(polygon.GetGeometryRef(n).GetPoints())[:, :2] for n in range(count)]
    for turn in _turns_to(georef, *polygon.GetEnvelope()[:2]):
        yield [ring + np.array([turn, 0]) for ring in rings]


def _is_valid(geometry: Any) -> bool:
    try:
        with quietly():
            return bool(geometry.IsValid())
    except RuntimeError:  # when another plugin has turned GDAL's exceptions on
        return False


def _polygons(geometry: Any) -> Iterator[Any]:
    """Spikes and slivers, which a repair turns into lines, are dropped."""
    if geometry.GetGeometryName() in ("POLYGON", "TRIANGLE"):
        if not geometry.IsEmpty():
            yield geometry.Clone()
    elif geometry.GetDimension() == 2:
        for number in range(geometry.GetGeometryCount()):
            yield from _polygons(geometry.GetGeometryRef(number))
