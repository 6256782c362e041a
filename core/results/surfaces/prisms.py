"""Prisms on the ground: the level of their roofs, and the cells that they cover."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from itertools import product

import numpy as np
from osgeo import gdal, ogr

from ...base.arrays import Floats, as_list, sums_by
from ...base.messages import tr
from ...files.gdal_tools import Window, gdal_errors
from ...terrain.dem.resampling import Resampler
from .features import Prism

_AROUND_A_VOID = 3.0  # cells of the DEM


def roof_levels(prisms: Sequence[Prism], ground: Resampler, to_ground: Floats) -> Floats:
    """Each one's height above the mean ground along its outline, but not below the highest.

    `to_ground` is the DEM's columns and rows to a cell. NaN is for one that has no ground.
    """
    rings = [prism.rings[0] for prism in prisms]
    owner = np.repeat(np.arange(len(rings)), [len(ring) - 1 for ring in rings])
    start, end = (np.concatenate([ring[part] for ring in rings]) for part in np.s_[:-1, 1:])
    places = np.concatenate([start, (start + end) / 2, end]) * to_ground - 0.5
    weights, owner = np.tile(np.hypot(*(end - start).T), 3), np.tile(owner, 3)
    heights = ground.bilinear(places.T[::-1])
    # Some models of the ground have a void under every building.
    lacking = (sums_by(owner, np.isfinite(heights) * 1.0) == 0)[owner]
    for move in product((-_AROUND_A_VOID, _AROUND_A_VOID), repeat=2) if lacking.any() else ():
        lacking &= np.isnan(heights)
        heights[lacking] = ground.bilinear((places[lacking] + move).T[::-1])
    weights = weights * np.isfinite(heights)
    highest = np.full(len(rings), np.nan)
    np.fmax.at(highest, owner, heights)
    mean = sums_by(owner, weights * np.nan_to_num(heights)) / np.maximum(
        sums_by(owner, weights), 1e-9
    )
    return np.maximum(mean + [prism.height for prism in prisms], highest)


class Tops:
    """Prisms with a value each, of which the highest counts in a cell."""

    def __init__(self, prisms: Sequence[Prism], values: Floats) -> None:
        order = as_list(np.argsort(values, kind="stable")[: np.count_nonzero(~np.isnan(values))])
        self._prisms, self._values = [prisms[n] for n in order], values[order]
        boxes = [(p.rings[0].min(axis=0), p.rings[0].max(axis=0)) for p in self._prisms]
        self._first, self._last = np.reshape(boxes, (-1, 2, 2)).transpose(1, 0, 2)

    def on(self, window: Window) -> Floats:
        """NaN in the cells whose middle lies in none."""
        corner, size = np.array(window[1::-1]), np.array(window[:1:-1])
        near = ((self._last > corner) & (self._first < corner + size)).all(axis=1)
        if not near.any():
            return np.full(window[2:], np.nan, np.float32)
        with gdal_errors(tr("A polygon cannot be read ({cause}): repair the layer's geometries.")):
            driver = gdal.GetDriverByName("Memory") or gdal.GetDriverByName("MEM")
            vectors = driver.Create("", 0, 0, 0, gdal.GDT_Unknown)
            layer = vectors.CreateLayer("prisms")
            layer.CreateField(ogr.FieldDefn("top", ogr.OFTReal))
            for number in as_list(np.flatnonzero(near)):
                feature = ogr.Feature(layer.GetLayerDefn())
                feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(_wkb(self._prisms[number])))
                feature.SetField(0, float(self._values[number]))
                layer.CreateFeature(feature)
            cells = gdal.GetDriverByName("MEM").Create("", *as_list(size), 1, gdal.GDT_Float32)
            cells.SetGeoTransform((window.column, 1, 0, window.row, 0, 1))
            cells.GetRasterBand(1).Fill(np.nan)
            gdal.RasterizeLayer(cells, [1], layer, options=["ATTRIBUTE=top"])
            return cells.ReadAsArray()


def _wkb(prism: Prism) -> bytes:
    # A wall exactly on the cells' middles belongs to one side, so that a house keeps its size.
    rings = (
        struct.pack("<I", len(ring)) + (ring + 1e-6).astype("<f8").tobytes() for ring in prism.rings
    )
    return struct.pack("<BII", 1, ogr.wkbPolygon, len(prism.rings)) + b"".join(rings)
