"""Polygons as rings of a DEM's columns and rows."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ...base.arrays import Floats
from ...base.messages import tr
from ...files.gdal_tools import gdal_errors
from ...terrain.dem.georeference import Georeference
from ...terrain.dem.polygons import Shape, rings_beside, valid_polygons


def rings_on(georef: Georeference, shape: Shape) -> tuple[list[Floats], float]:
    """Closed rings of columns and rows, and the shape's area in cells.

    Outer rings have a positive area, and holes a negative.
    """
    with gdal_errors(tr("A zone cannot be read ({cause}): give polygons.")):
        polygons = valid_polygons(shape)
    found = [
        (ring, number == 0)
        for polygon in polygons
        for rings in rings_beside(georef, polygon)
        for number, ring in enumerate(rings)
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
