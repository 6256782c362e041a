"""Proof that a finished file is whole. On a full disk GDAL can lose writes and report nothing."""

from __future__ import annotations

import errno
import os
import shutil
import zipfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...base.messages import tr
from ..gdal_tools import Window, ready_bands

_WORKBOOKS = (".xlsx", ".ods")
_MOST_TRIED = 2**26  # bytes; beyond that the system's word is taken


def check_room(path: Path, size: int = 1) -> None:
    """Raise `OSError` unless a closed file could grow by `size` bytes."""
    if size > _MOST_TRIED and shutil.disk_usage(path.parent).free < size:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    size = min(size, _MOST_TRIED)
    with path.open("ab", buffering=0) as file:
        end = file.tell()
        try:
            while size > 0:
                size -= file.write(bytes(size))
        finally:
            file.truncate(end)


def check_map(
    path: Path, filled: Sequence[int], overviews: int, check_cancel: Callable[[], None]
) -> None:
    """Raise `OSError` unless it is placed, and has each band's `filled` cells and overviews."""
    dataset = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
    try:
        ready_bands(dataset)
        placed = dataset.GetProjection() and dataset.GetGeoTransform(can_return_null=True)
        whole = (
            placed
            and dataset.RasterCount == len(filled)
            and all(
                _is_whole(dataset.GetRasterBand(number), cells, overviews, check_cancel)
                for number, cells in enumerate(filled, 1)
            )
        )
    finally:
        dataset = None  # or a traceback would hold it open, and Windows could not delete it
    if not whole:
        raise _incomplete()


def check_table(path: Path, rows: int, name: str | None = None) -> None:
    """Raise `OSError` unless the file's only table, or the one named, has all its rows."""
    if path.suffix.lower() in _WORKBOOKS:
        whole = _is_whole_archive(path)
    else:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        table = dataset and (dataset.GetLayerByName(name) if name else dataset.GetLayer(0))
        whole = table is not None and table.GetFeatureCount() >= rows
        del table, dataset
    if not whole:
        raise _incomplete()


def check_lines(path: Path, lines: int, check_cancel: Callable[[], None]) -> None:
    """Raise `OSError` unless a text file has at least so many."""
    with path.open("rb") as file:
        while piece := file.read(2**22):
            check_cancel()
            lines -= piece.count(b"\n")
    if lines > 0:
        raise _incomplete()


def _is_whole(band: Any, filled: int, overviews: int, check_cancel: Callable[[], None]) -> bool:
    if not overviews:
        return _filled_cells(band, check_cancel) == filled
    # Making them has read the band. Their cells have a value where any cell under them has one.
    return band.GetOverviewCount() == overviews and all(
        _filled_cells(view, check_cancel) * band.XSize * band.YSize
        >= filled * view.XSize * view.YSize
        for view in map(band.GetOverview, range(overviews))
    )


def _filled_cells(band: Any, check_cancel: Callable[[], None]) -> int:
    count, (width, height) = 0, band.GetBlockSize()
    rows, columns = height * max(256 // height, 1), width * max(4096 // width, 1)
    for tile in Window(0, 0, band.YSize, band.XSize).tiles(rows, columns):
        check_cancel()
        values = band.ReadAsArray(tile.column, tile.row, tile.width, tile.height)
        if values is None:
            raise _incomplete()
        count += int(np.count_nonzero(values != band.GetNoDataValue()))
    band.FlushCache()
    return count


def _is_whole_archive(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.testzip() is None
    except zipfile.BadZipFile:
        return False


def _incomplete() -> OSError:
    return OSError(errno.EIO, tr("it does not read back whole"))
