"""Where a virtual raster has no tile. Unless it declares NoData, GDAL reads 0 there."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
from osgeo import gdal

from ..base.arrays import Floats, Mask, as_list
from .gdal_tools import Window, ignoring_errors

_DEEPEST = 4  # mosaics within mosaics
_Node = list[Any]  # of XML, as GDAL parses it: its kind, its name or text, and its children


def tiles_of(dataset: Any, number: int, depth: int = 0) -> Floats | None:
    """The top, left, bottom and right of each tile of a band, in cells. None if it is no mosaic."""
    # Not the band's "vrt_sources": for a raster in memory, GDAL 3.6 throws past Python there.
    described = dataset.GetMetadata_List("xml:VRT")
    if not described:
        return None
    bands = _children(gdal.ParseXMLString(described[0]), "VRTRasterBand")[number - 1 : number]
    sources = [one for band in bands for one in band[2:] if one[1].endswith("Source")]
    each = [_covered_by(source, dataset, depth) for source in sources]
    known = [tiles for tiles in each if tiles is not None]
    return np.concatenate(known) if known and len(known) == len(each) else None


def between_tiles(tiles: Floats, window: Window) -> Mask:
    """The cells whose middle lies on no tile."""
    edges = np.clip(np.rint(tiles) - window[:2] * 2, 0, window[2:] * 2).astype(int)
    void = np.ones(window[2:], bool)
    for top, left, bottom, right in as_list(edges[(edges[:, :2] < edges[:, 2:]).all(axis=1)]):
        void[top:bottom, left:right] = False
    return void


def _covered_by(source: _Node, mosaic: Any, depth: int) -> Floats | None:
    taken, put = _rectangle(source, "SrcRect"), _rectangle(source, "DstRect")
    if put is None or taken is None:
        return None
    inner = _inner_tiles(source, mosaic, depth) if depth < _DEEPEST else None
    if inner is None:
        return put[None]
    first, scale = np.tile(taken[:2], 2), np.tile((put[2:] - put[:2]) / (taken[2:] - taken[:2]), 2)
    return (np.clip(inner, first, np.tile(taken[2:], 2)) - first) * scale + np.tile(put[:2], 2)


def _inner_tiles(source: _Node, mosaic: Any, depth: int) -> Floats | None:
    name, band = _text(source, "SourceFilename"), _text(source, "SourceBand")
    if name.lower().endswith(".vrt") and band.isdigit():
        relative = _text(source, "SourceFilename", "relativeToVRT") == "1"
        folder = os.path.dirname(mosaic.GetDescription()) if relative else ""
        with ignoring_errors():
            return tiles_of(gdal.Open(os.path.join(folder, name)), int(band), depth + 1)
    return None


def _rectangle(source: _Node, tag: str) -> Floats | None:
    sides = [_text(source, tag, name) for name in ("xOff", "yOff", "xSize", "ySize")]
    if not all(sides):
        return None
    left, top, width, height = map(float, sides)
    return np.array([top, left, top + height, left + width])


def _children(node: _Node, name: str) -> list[_Node]:
    return [child for child in node[2:] if child[1] == name]


def _text(node: _Node, *path: str) -> str:
    """Of an element or an attribute. It is empty if there is none."""
    if path:
        return "".join(_text(child, *path[1:]) for child in _children(node, path[0]))
    return "".join(child[1] for child in node[2:] if child[0] == gdal.CXT_Text)
