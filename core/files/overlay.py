"""Rasters in any CRS, resampled onto the DEM's cells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal

from ..base.arrays import Floats
from .gdal_tools import Window, spatial_reference
from .raster import Raster, scale_and_offset


@dataclass(frozen=True)
class Frame:
    """Cells to resample onto."""

    transform: tuple[float, ...]
    crs: str
    height: int
    width: int

    @classmethod
    def around(cls, latitude: float, longitude: float) -> Frame:
        """One tiny cell at a WGS 84 position in degrees."""
        size = 1e-6
        return cls(
            (longitude - size / 2, size, 0, latitude + size / 2, 0, -size), "EPSG:4326", 1, 1
        )

    def thinned(self, most: int) -> Frame:
        """The same area in no more than so many rows and columns."""
        height, width = min(self.height, most), min(self.width, most)
        stretch = (1, self.width / width, self.height / height) * 2
        return Frame(tuple(a * b for a, b in zip(self.transform, stretch)), self.crs, height, width)

    def dataset(self, bands: int, data_type: int) -> Any:
        """An empty raster in memory."""
        dataset = gdal.GetDriverByName("MEM").Create("", self.width, self.height, bands, data_type)
        dataset.SetGeoTransform(self.transform)
        dataset.SetSpatialRef(spatial_reference(self.crs))
        return dataset


def resample(raster: Raster, bands: Sequence[int], frame: Frame) -> Floats:
    """Bilinear values as (bands, cells), NaN where the raster has none."""
    dataset = raster.open()
    _, crs = raster.georeference(dataset)
    with raster.reading():
        source = gdal.Translate("", dataset, format="VRT", bandList=list(bands))
        source.SetSpatialRef(spatial_reference(crs))
        target = frame.dataset(len(bands), gdal.GDT_Float32)
        for number in range(1, len(bands) + 1):
            target.GetRasterBand(number).Fill(np.nan)  # GDAL skips a frame that the source misses
        if raster.no_data:
            source = _without_voids(raster, source, target)
        first = source.GetRasterBand(1)
        undeclared = first.GetMaskFlags() == gdal.GMF_ALL_VALID
        is_real = gdal.GetDataTypeName(first.DataType).startswith("Float")
        gdal.Warp(
            target,
            source,
            resampleAlg="bilinear",
            srcNodata=np.nan if undeclared and is_real else None,
            dstNodata=np.nan,
            # Exact coordinates and a fixed kernel make a cell's value independent of its tile.
            errorThreshold=0,
            warpOptions=["XSCALE=1", "YSCALE=1", "INIT_DEST=NO_DATA", "UNIFIED_SRC_NODATA=NO"],
        )
        values = target.ReadAsArray().reshape(len(bands), -1)
        del first, source  # they refer to `dataset`, and must go first
    scale, offset = np.array(
        [scale_and_offset(dataset.GetRasterBand(n)) for n in bands], np.float32
    ).T
    return values * scale[:, None] + offset[:, None]


def _without_voids(raster: Raster, source: Any, target: Any) -> Any:
    """The source around the target, with NaN for NoData: GDAL knows nothing of ranges of it."""
    columns, rows = (np.linspace(0, size, 33) for size in (target.RasterXSize, target.RasterYSize))
    corners = [(column, row) for column in columns.tolist() for row in rows.tolist()]
    points, placed = gdal.Transformer(source, target, []).TransformPoints(1, corners)
    found = np.array(points)[np.array(placed, bool), 1::-1]
    whole = Window(0, 0, source.RasterYSize, source.RasterXSize)
    window = Window(0, 0, 1, 1)
    if found.size:
        first, size = found.min(axis=0).astype(int), np.ptp(found, axis=0).astype(int)
        around = Window(*first.tolist(), *size.tolist()).grown(4 + int(size.max()) // 32)
        window = around.intersection(whole) if around.intersection(whole).cells else window
    transform = window.transform(source.GetGeoTransform())
    frame = Frame(transform, source.GetProjection(), window.height, window.width)
    cleaned = frame.dataset(source.RasterCount, gdal.GDT_Float32)
    for number in range(1, source.RasterCount + 1):
        cleaned.GetRasterBand(number).WriteArray(raster.read(source, number, window))
    return cleaned


def band_count(raster: Raster) -> int:
    dataset = raster.open()
    raster.georeference(dataset)
    return int(dataset.RasterCount)
