"""The part of a DEM that gets a result."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, replace
from typing import Any

from osgeo import gdal, ogr

from ...base.arrays import Mask, as_list
from ...base.messages import InputError, tr
from ...files.gdal_tools import Window, gdal_errors, spatial_reference
from ...files.overlay import Frame
from ...terrain.dem.georeference import Georeference
from ...terrain.dem.polygons import rings_beside, valid_polygons


@dataclass(frozen=True)
class Area:
    """Limits on the output, in the DEM's CRS. Terrain outside them still casts shadows."""

    extent: tuple[float, float, float, float] | None = None  #: xmin, ymin, xmax, ymax
    mask: str | None = None  #: polygons as WKT; a cell counts if its centre is inside

    def beside(self, georef: Georeference) -> Area:
        """With the mask repaired, and on the DEM's side of the date line."""
        if not self.mask:
            return self
        with self._reading():
            found = [r for one in valid_polygons(self.mask) for r in rings_beside(georef, one)]
        if not found:
            raise InputError(tr("The mask has no polygons: choose another layer, or none."))
        polygons = [[as_list(ring) for ring in rings] for rings in found]
        text = json.dumps({"type": "MultiPolygon", "coordinates": polygons})
        return replace(self, mask=ogr.CreateGeometryFromJson(text).ExportToWkt())

    def window(self, georef: Georeference) -> Window:
        """Of an area that is `beside` the DEM."""
        window = georef.window
        boxes = [self.extent] if self.extent else []
        if self.mask:
            left, right, bottom, top = ogr.CreateGeometryFromWkt(self.mask).GetEnvelope()
            boxes.append((left, bottom, right, top))
        for box in boxes:
            window = window.intersection(_covering(georef, box))
        if not window.cells:
            raise outside(georef)
        return window

    def inside(self, frame: Frame) -> Mask | None:
        """Which cells of a frame the mask keeps."""
        if not self.mask:
            return None
        with self._reading():
            vectors = (gdal.GetDriverByName("Memory") or gdal.GetDriverByName("MEM")).Create(
                "", 0, 0, 0, gdal.GDT_Unknown
            )
            layer = vectors.CreateLayer("mask", spatial_reference(frame.crs))
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(self.mask))
            layer.CreateFeature(feature)
            cells = frame.dataset(1, gdal.GDT_Byte)
            gdal.RasterizeLayer(cells, [1], layer, burn_values=[1])
            return cells.ReadAsArray() > 0

    def _reading(self) -> Any:
        return gdal_errors(tr("The mask cannot be read ({cause}): give valid polygons."))


def outside(georef: Georeference) -> InputError:
    return InputError(
        tr("The extent or mask lies outside {name}: check its place and its CRS.").format(
            name=georef.name
        )
    )


def _covering(georef: Georeference, box: tuple[float, float, float, float]) -> Window:
    if not all(map(math.isfinite, box)):
        return Window(0, 0, 0, 0)
    columns, rows = zip(*(georef.position(x, y) for x in box[::2] for y in box[1::2]))
    # An edge that misses a cell boundary only by rounding does not add a cell.
    row, column = (math.floor(min(values) + 1e-3) for values in (rows, columns))
    bottom, right = (math.ceil(max(values) - 1e-3) for values in (rows, columns))
    return Window(row, column, max(bottom - row, 0), max(right - column, 0))
