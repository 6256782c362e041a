"""A temporary GeoTIFF of a layer that only QGIS can read, such as a virtual raster."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsProcessingUtils, QgsRectangle

from ...core import InputError, Raster
from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.files.gdal_tools import Window
from ...core.files.writing.drafts import Draft
from ...core.files.writing.read_back import check_map
from ...core.files.writing.staging import writing
from .compat import as_wkt
from .given import Given

#: Cells times bands. A service may hold a whole country, which nobody means to fetch.
MOST_VALUES = 1e9
_TILE = 1024
_VOID = float(np.finfo(np.float32).min)
_PICTURES = (Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied)


def copy_of(layer: Any, given: Given) -> Raster:
    """The copy lasts until the end of the run."""
    provider = layer.dataProvider().clone()
    values = provider.xSize() * provider.ySize() * provider.bandCount()
    if not 0 < values <= MOST_VALUES or provider.dataType(1) in _PICTURES:
        raise InputError(
            tr(
                "{name} is a web or database layer, whose values cannot be read here: export it as "
                "a GeoTIFF, or download the data themselves."
            ).format(name=layer.name())
        )
    given.feedback.note(tr("{name} is read through a temporary copy.").format(name=layer.name()))
    name = re.sub(r"[^\w -]", "_", layer.name())[:60]
    path = Path(QgsProcessingUtils.tempFolder(), f"{name}.tif")
    with writing(path):
        path = given.until_the_end.enter_context(Draft(path)).path
        filled = _write(layer, provider, path, given)
        check_map(path, filled, 0, given.feedback.check_cancel)
    return Raster(path)


def _write(layer: Any, provider: Any, path: Path, given: Given) -> list[int]:
    """Returns the number of cells with a value in each band."""
    whole, box = Window(0, 0, provider.ySize(), provider.xSize()), provider.extent()
    across, down = box.width() / whole.width, box.height() / whole.height
    transform = (box.xMinimum(), across, 0, box.yMaximum(), 0, -down)
    original = _original(layer)
    filled = [0] * (provider.bandCount() if original is None else original.RasterCount)
    copy = gdal.GetDriverByName("GTiff").Create(
        str(path),
        whole.width,
        whole.height,
        len(filled),
        gdal.GDT_Float32,
        ["TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"],
    )
    try:
        copy.SetGeoTransform(transform)
        copy.SetProjection(as_wkt(layer.crs()))
        if original is not None:
            _copy_descriptions(original, copy)
        for index in range(len(filled)):
            copy.GetRasterBand(index + 1).SetNoDataValue(_VOID)
            for tile in whole.tiles(_TILE, _TILE):
                given.feedback.check_cancel()
                values = _values(layer, provider, index + 1, tile, transform)
                copy.GetRasterBand(index + 1).WriteArray(values, tile.column, tile.row)
                filled[index] += int(np.count_nonzero(values != _VOID))
    finally:
        copy = None
    return filled


def _values(
    layer: Any, provider: Any, band: int, tile: Window, transform: tuple[float, ...]
) -> Floats:
    left, across, _, top, _, down = tile.transform(transform)
    box = QgsRectangle(left, top + down * tile.height, left + across * tile.width, top)
    block = provider.block(band, box, tile.width, tile.height)
    if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
        raise InputError(
            tr("QGIS cannot read the cells of {name}: check the layer and its sources.").format(
                name=layer.name()
            )
        )
    values = np.frombuffer(bytes(block.data()), np.float64)
    void = ~(np.abs(values) < -_VOID)
    if block.hasNoDataValue():
        void |= values == block.noDataValue()
    elif block.hasNoData():  # they are marked in a bitmap that Python cannot see
        void |= np.fromiter(map(block.isNoData, range(tile.cells)), bool)
    return np.where(void, _VOID, values).astype(np.float32).reshape(tile.height, tile.width)


def _original(layer: Any) -> Any:
    if layer.providerType() == "gdal":
        with suppress(InputError):
            return Raster(layer.source().split("|")[0]).open()
    return None


def _copy_descriptions(original: Any, copy: Any) -> None:
    """The units and dates, which QGIS does not pass on."""
    copy.SetMetadata(original.GetMetadata())
    for number in range(1, copy.RasterCount + 1):
        source, target = original.GetRasterBand(number), copy.GetRasterBand(number)
        target.SetDescription(source.GetDescription())
        target.SetUnitType(source.GetUnitType())
        target.SetMetadata(source.GetMetadata())
        target.SetColorInterpretation(source.GetColorInterpretation())
