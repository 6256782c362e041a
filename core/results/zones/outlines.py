"""Polygons of any quality, as valid rings on a DEM."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from typing import Any, Union

import numpy as np
from osgeo import gdal, ogr

from ...base.arrays import Floats
from ...base.messages import tr
from ...files.gdal_tools import gdal_errors, quietly
from ...terrain.dem.georeference import Georeference

#: WKT or WKB in the DEM's CRS. None is a feature with no geometry.
Shape = Union[str, bytes, None]


def rings_on(georef: Georeference, shape: Shape) -> tuple[list[Floats], float]:
    """Closed rings of columns and rows, and the shape's area in cells.

    Outer rings have a positive area, and holes a negative.
    """
    if not shape:
        return [], 0.0
    with gdal_errors(tr("A zone cannot be read ({cause}): give polygons.")):
        read = ogr.CreateGeometryFromWkt if isinstance(shape, str) else ogr.CreateGeometryFromWkb
        geometry = read(shape)
        if geometry is None or not (geometry.IsEmpty() or geometry.GetDimension() == 2):
            raise RuntimeError(geometry.GetGeometryName() if geometry else str(shape)[:20])
        polygons = list(_polygons(_repaired(geometry.GetLinearGeometry())))
        found = [
            (np.array(polygon.GetGeometryRef(number).GetPoints())[:, :2] + [turn, 0], number == 0)
            for polygon in polygons
            for turn in _turns_to(georef, *polygon.GetEnvelope()[:2])
            for number in range(polygon.GetGeometryCount())
        ]
    left, across, skew, top, shear, down = gdal.InvGeoTransform(georef.transform)
    rings = []
    for points, outer in found:
        x, y = points.T
        ring = np.column_stack([left + across * x + skew * y, top + shear * x + down * y])
        rings.append(ring if (_signed_area(ring) > 0) == outer else ring[::-1])
    return rings, sum(one.GetArea() for one in polygons) * abs(across * down - skew * shear)


def _signed_area(ring: Floats) -> float:
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def _repaired(geometry: Any) -> Any:
    """Each part is repaired alone, or their overlaps would become holes."""
    geometry.CloseRings()
    if not np.isfinite(geometry.GetEnvelope()).all():
        return ogr.Geometry(ogr.wkbPolygon)
    if geometry.GetGeometryName() in ("POLYGON", "MULTIPOLYGON") and _is_valid(geometry):
        return geometry
    # A ring needs four points, with the first again as the last.
    parts = [p for p in _polygons(geometry) if p.GetGeometryRef(0).GetPointCount() >= 4]
    valid = [piece for part in parts for piece in _polygons(part.MakeValid())]
    return reduce(ogr.Geometry.Union, valid, ogr.Geometry(ogr.wkbPolygon))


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


def _turns_to(georef: Georeference, west: float, east: float) -> list[float]:
    """The degrees that bring a polygon to a DEM that runs from 0 to 360, or the like.

    There are two if the DEM meets it at both ends, as one from 179 to 181 meets the whole Earth.
    """
    if not georef.reference().IsGeographic():
        return [0.0]
    _, _, height, width = georef.window
    edges = [
        gdal.ApplyGeoTransform(georef.transform, x, y)[0] for x in (0, width) for y in (0, height)
    ]
    turns = [t for t in (0.0, -360.0, 360.0) if west + t < max(edges) and east + t > min(edges)]
    return turns or [0.0]
