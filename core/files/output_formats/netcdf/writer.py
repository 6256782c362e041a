"""Copying a finished map into a NetCDF file, a block at a time."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal, osr

from ...gdal_tools import Window, spatial_reference, transformed
from ...overlay import Frame
from ...writing.layout import NO_DATA, Layout, in_words
from ...writing.read_back import check_room
from . import meaning, place
from .variable import Variable


def write_netcdf(
    path: Path, source: Any, layout: Layout, frame: Frame, check_cancel: Callable[[], None]
) -> None:
    # HDF5 crashes the process once a write has failed, so there must be room to spare.
    cells, tiff = frame.height * frame.width, os.path.getsize(source.GetDescription())
    degrees = 0 if "grid_mapping_name" in place.grid_mapping(frame).attributes else 16 * cells
    check_room(path, 2**17 + 3 * tiff // 2 + degrees + source.RasterCount * (cells // 30 + 500))
    file = _File(path)
    try:
        _write(file, source, layout, frame, check_cancel)
    finally:
        file.close()


class _File:
    """The one holder of GDAL's objects: the file stays open for as long as any of them lives."""

    def __init__(self, path: Path) -> None:
        driver = gdal.GetDriverByName("netCDF")
        self._dataset = driver.CreateMultiDimensional(str(path), [], ["CONVENTIONS=CF-1.8"])
        self._parts: dict[str, Any] = {"/": self._dataset.GetRootGroup()}
        self._dimensions: dict[str, Any] = {}

    def close(self) -> None:
        self._parts.clear()
        self._dimensions.clear()
        self._dataset = None

    def add(self, variable: Variable) -> None:
        for name, size in zip(variable.dimensions, np.shape(variable.values)):
            if name not in self._dimensions:
                self._dimensions[name] = self._parts["/"].CreateDimension(name, "", "", size)
        kind = gdal.GDT_Int32 if variable.values is None else gdal.GDT_Float64
        self._create(variable.name, variable.dimensions, kind, [])
        self.describe(variable.name, variable.attributes)
        if variable.values is not None:
            self.write(variable.name, variable.values, [0] * len(variable.dimensions))

    def add_grid(self, variable: Variable, kind: int, block: Sequence[int]) -> None:
        """One whose values follow in blocks."""
        options = ["COMPRESS=DEFLATE", "ZLEVEL=1", f"BLOCKSIZE={','.join(map(str, block))}"]
        self._create(variable.name, variable.dimensions, kind, options)
        if kind == gdal.GDT_Float32:
            self._parts[variable.name].SetNoDataValueDouble(NO_DATA)
        self.describe(variable.name, variable.attributes)

    def write(self, name: str, values: Any, start: Sequence[int]) -> None:
        values = np.ascontiguousarray(values)
        shape = [1] * (len(start) - values.ndim) + list(values.shape)
        if self._parts[name].Write(values.tobytes(), list(start), shape) != gdal.CE_None:
            raise RuntimeError(gdal.GetLastErrorMsg())

    def describe(self, name: str, attributes: Mapping[str, Any]) -> None:
        for key, value in attributes.items():
            if isinstance(value, str):
                kind = gdal.ExtendedDataType.CreateString()
                self._parts[name].CreateAttribute(key, [], kind).WriteString(value)
            else:
                numbers = np.ravel(value)
                code = gdal.GDT_Float32 if numbers.dtype == np.float32 else gdal.GDT_Float64
                kind = gdal.ExtendedDataType.Create(code)
                self._parts[name].CreateAttribute(key, [numbers.size], kind).WriteDoubleArray(
                    numbers.astype(float).tolist()
                )

    def _create(self, name: str, dimensions: Sequence[str], kind: int, options: list[str]) -> None:
        self._parts[name] = self._parts["/"].CreateMDArray(
            name,
            [self._dimensions[one] for one in dimensions],
            gdal.ExtendedDataType.Create(kind),
            options,
        )


def _write(
    file: _File, source: Any, layout: Layout, frame: Frame, check_cancel: Callable[[], None]
) -> None:
    title = ", ".join(filter(None, [in_words(layout.quantity), layout.metadata.get("PERIOD")]))
    about = {key: text for key, text in source.GetMetadata().items() if text}
    about.pop("AREA_OR_POINT", None)
    words = {"title": title, "source": "Slope Radiation", "history": "Made by Slope Radiation"}
    file.describe("/", {**words, **about})
    mapping = place.grid_mapping(frame)
    y, x = place.axes(frame, mapping)
    by_band = meaning.band_variables(layout)
    for variable in (*by_band, y, x, mapping):
        file.add(variable)

    width, height = source.GetRasterBand(1).GetBlockSize()
    block = [min(height, frame.height), min(width, frame.width)]
    tiles = Window(0, 0, frame.height, frame.width).tiles(*block)
    attributes = {**meaning.value_attributes(layout), "grid_mapping": mapping.name}
    if "grid_mapping_name" not in mapping.attributes:
        attributes["coordinates"] = "lat lon"
        _add_degrees(file, frame, y, x, tiles, check_cancel)
    name, along = meaning.variable_name(layout), [variable.name for variable in by_band[:1]]
    grid = Variable(name, (*along, y.name, x.name), None, attributes)
    file.add_grid(grid, gdal.GDT_Float32, [1] * len(along) + block)
    for number in range(source.RasterCount):
        band = source.GetRasterBand(number + 1)
        for tile in tiles:
            check_cancel()
            values = band.ReadAsArray(tile.column, tile.row, tile.width, tile.height)
            file.write(name, values, [number] * len(along) + [tile.row, tile.column])
        band.FlushCache()


def _add_degrees(
    file: _File,
    frame: Frame,
    y: Variable,
    x: Variable,
    tiles: Sequence[Window],
    check_cancel: Callable[[], None],
) -> None:
    """The latitude and longitude of every cell, which CF asks for where it lacks the projection."""
    for name, attributes in (("lat", place.LATITUDE), ("lon", place.LONGITUDE)):
        variable = Variable(name, (y.name, x.name), None, attributes)
        file.add_grid(variable, gdal.GDT_Float64, tiles[0][2:])
    to_degrees = osr.CoordinateTransformation(*map(spatial_reference, (frame.crs, "EPSG:4326")))
    for tile in tiles:
        check_cancel()
        rows, columns = tile.within(Window(0, 0, 0, 0))
        longitude, latitude = transformed(
            to_degrees, *np.meshgrid(x.values[columns], y.values[rows])
        )
        file.write("lat", latitude, tile[:2])
        file.write("lon", longitude, tile[:2])
