"""Where a virtual raster has no tile. Unless it declares NoData, GDAL reads 0 there."""

from __future__ import annotations

import os
import re
from html import unescape
from typing import Any

import numpy as np
from osgeo import gdal

from ..base.arrays import Floats, Mask, as_list
from .gdal_tools import Window, ignoring_errors

_DEEPEST = 4  # mosaics within mosaics


def tiles_of(dataset: Any, number: int, depth: int = 0) -> Floats | None:
    """The top, left, bottom and right of each tile of a band, in cells. None if it is no mosaic."""
    sources = dataset.GetRasterBand(number).GetMetadata("vrt_sources") or {}
    each = [_covered_by(source, dataset, depth) for source in sources.values()]
    known = [tiles for tiles in each if tiles is not None]
    return np.concatenate(known) if known and len(known) == len(each) else None


def between_tiles(tiles: Floats, window: Window) -> Mask:
    """The cells whose middle lies on no tile."""
    edges = np.clip(np.rint(tiles) - window[:2] * 2, 0, window[2:] * 2).astype(int)
    void = np.ones(window[2:], bool)
    for top, left, bottom, right in as_list(edges[(edges[:, :2] < edges[:, 2:]).all(axis=1)]):
        void[top:bottom, left:right] = False
    return void


def _covered_by(source: str, mosaic: Any, depth: int) -> Floats | None:
    taken, put = _rectangle(source, "SrcRect"), _rectangle(source, "DstRect")
    if put is None or taken is None:
        return None
    inner = _inner_tiles(source, mosaic, depth) if depth < _DEEPEST else None
    if inner is None:
        return put[None]
    first, scale = np.tile(taken[:2], 2), np.tile((put[2:] - put[:2]) / (taken[2:] - taken[:2]), 2)
    return (np.clip(inner, first, np.tile(taken[2:], 2)) - first) * scale + np.tile(put[:2], 2)


def _inner_tiles(source: str, mosaic: Any, depth: int) -> Floats | None:
    named = re.search(r"<SourceFilename([^>]*)>([^<]*\.vrt)<", source, re.IGNORECASE)
    band = re.search(r"<SourceBand>(\d+)<", source)
    if named and band:
        folder = os.path.dirname(mosaic.GetDescription()) if '="1"' in named[1] else ""
        with ignoring_errors():
            inner = gdal.Open(os.path.join(folder, unescape(named[2])))
            return tiles_of(inner, int(band[1]), depth + 1)
    return None


def _rectangle(source: str, tag: str) -> Floats | None:
    found = re.search(f'<{tag} xOff="(.+?)" yOff="(.+?)" xSize="(.+?)" ySize="(.+?)"', source)
    if not found:
        return None
    left, top, width, height = map(float, found.groups())
    return np.array([top, left, top + height, left + width])
