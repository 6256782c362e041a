"""An open NetCDF file, through GDAL's multidimensional interface.

Unlike bands, that has no limit on time steps, and takes uneven axes in any order.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal

from ...base.arrays import Floats, Mask, cached
from ...files.gdal_tools import ignoring_errors
from ...files.raster import Raster

_ONE_AT_A_TIME = threading.RLock()  # the NetCDF library is not safe for threads


class Array:
    """One variable. What it says is read when it is asked for, and while its file is open."""

    def __init__(self, gdal_array: Any) -> None:
        self.gdal = gdal_array
        self.name: str = gdal_array.GetName()

    @cached
    def sizes(self) -> dict[str, int]:
        """Of its dimensions, by their names and in order."""
        return {one.GetName(): one.GetSize() for one in self.gdal.GetDimensions()}

    @cached
    def size(self) -> int:
        return int(self.gdal.GetTotalElementsCount())

    @cached
    def items(self) -> dict[str, Any]:
        return attributes(self.gdal)

    @cached
    def unit(self) -> str:
        return self.gdal.GetUnit() or self.text("units") or self.text("unit")

    @cached
    def is_text(self) -> bool:
        return bool(self.gdal.GetDataType().GetClass() != gdal.GEDTC_NUMERIC)

    def text(self, key: str) -> str:
        return str(self.items.get(key) or "")

    def texts(self) -> list[str]:
        """Its values as names."""
        if self.is_text:
            return [str(text or "").strip() for text in self.gdal.Read()]
        return [f"{value:.15g}" for value in self.values().ravel()]

    def values(self, **spans: range) -> Floats:
        """Unpacked, with NaN for voids. A dimension that is not named is read whole."""
        return self.unpacked(self.stored(**spans))

    def stored(self, **spans: range) -> Floats:
        whole = [spans.get(name, range(size)) for name, size in self.sizes.items()]
        if not whole:
            return np.array(self.gdal.ReadAsArray())
        if not all(whole):
            return np.zeros([len(span) for span in whole])
        return self.gdal.ReadAsArray(
            array_start_idx=[int(span.start) for span in whole], count=[len(span) for span in whole]
        )

    def unpacked(self, stored: Floats, marks: bool = True) -> Floats:
        """`marks` is whether the file's own marks of a void count."""
        void = ~np.isfinite(stored) | (np.abs(stored) > 1e30)
        scale, offset = self.gdal.GetScale() or 1.0, self.gdal.GetOffset() or 0.0
        values = np.where(void, 0, stored).astype(float) * scale + offset
        if marks:
            for mark in [self.gdal.GetNoDataValueAsDouble(), *self._numbers("missing_value")]:
                if mark is not None and abs(mark) < 1e30:
                    void |= stored == (
                        stored.dtype.type(mark) if stored.dtype.kind == "f" else mark
                    )
            void |= self._invalid(stored, values)
        return np.where(void, np.nan, values)

    def _invalid(self, stored: Floats, values: Floats) -> Mask:
        low, high = (self._numbers("valid_range") * 2 or [-np.inf, np.inf])[:2]
        low, high = (*self._numbers("valid_min"), low)[0], (*self._numbers("valid_max"), high)[0]
        if low >= high:
            return np.zeros(stored.shape, bool)
        # CF has the range in stored values, but many a packed file has it in the unit.
        whole = isinstance(low, int) and isinstance(high, int)
        beyond = (stored < low) | (stored > high)
        return np.asarray(beyond if whole else beyond & ((values < low) | (values > high)))

    def _numbers(self, key: str) -> list[float]:
        value = self.items.get(key, ())
        if isinstance(value, str):
            try:
                return [float(word.rstrip("f")) for word in value.replace(",", " ").split()]
            except ValueError:
                return []
        return list(value) if isinstance(value, (tuple, list)) else [value]


class NetcdfFile:
    def __init__(self, group: Any, raster: Raster, path: str) -> None:
        self._group, self.raster, self.path = group, raster, path
        self.name = os.path.basename(path)

    @cached
    def about(self) -> dict[str, Any]:
        return attributes(self._group)

    @cached
    def arrays(self) -> dict[str, Array]:
        names = self._group.GetMDArrayNames(["SHOW_ZERO_DIM=YES"]) or []
        return {name: self.array(name) for name in names}

    def array(self, name: str) -> Array:
        return Array(self._group.OpenMDArray(name))

    def axis(self, dimension: str) -> Array | None:
        """The variable that has a dimension's name, if it lies along that alone."""
        array = self.arrays.get(dimension)
        return array if array and list(array.sizes) == [dimension] else None


@contextmanager
def opened(raster: Raster, path: str) -> Iterator[NetcdfFile]:
    with _ONE_AT_A_TIME, raster.reading():
        flags = gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR
        # GDAL knows NetCDF 4 only by its name.
        named = path if path.lower().endswith((".nc", ".nc4")) else f"NETCDF:{path}"
        file = NetcdfFile(
            gdal.OpenEx(named, flags, allowed_drivers=["netCDF"]).GetRootGroup(), raster, path
        )
        try:
            yield file
        finally:  # an error's traceback must not keep the file open, to be closed on any thread
            for array in vars(file).get("arrays", {}).values():
                array.gdal = None
            vars(file).clear()


def attributes(holder: Any) -> dict[str, Any]:
    found = {}
    for attribute in holder.GetAttributes(["SHOW_ALL=YES"]):
        with ignoring_errors():  # one of a type that GDAL lacks
            found[attribute.GetName()] = attribute.Read()
    return found
