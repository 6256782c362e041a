"""The variables of a NetCDF file, through GDAL's multidimensional interface.

Unlike bands, that has no limit on time steps, and takes uneven axes in any order.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal

from ...base.arrays import Floats
from ...files.raster import Raster
from .axes import Axes
from .layer import Layer, Variable
from .netcdf_axes import (
    attributes,
    axes_of,
    check_members,
    check_not_curvilinear,
    is_field,
    roles_of,
)
from .netcdf_times import timed_layers
from .variables import part_of

_ONE_AT_A_TIME = threading.RLock()  # the NetCDF library is not safe for threads


@dataclass(frozen=True, eq=False)
class _Array:
    """A `Store`, whose fields are numbered along its time dimension."""

    raster: Raster
    path: str
    variable: str
    roles: str  #: a letter for each dimension: t, y, x, or m for members
    grid: Axes

    @property
    def name(self) -> str:
        return os.path.basename(self.path)

    def axes(self) -> Axes:
        return self.grid

    def read(self, numbers: Sequence[int], rows: slice, columns: slice) -> Floats:
        wanted, places = np.unique(numbers, return_inverse=True)
        runs = np.split(wanted, np.flatnonzero(np.diff(wanted) > 1) + 1)
        with _opened(self.raster, self.path) as group:
            array = group.OpenMDArray(self.variable)
            parts = [self._slab(array, slice(r[0], r[-1] + 1), rows, columns) for r in runs]
        return np.concatenate(parts)[places]

    def _slab(self, array: Any, times: slice, rows: slice, columns: slice) -> Floats:
        picks = {"t": times, "y": rows, "x": columns, "m": slice(None)}
        sizes = [dimension.GetSize() for dimension in array.GetDimensions()]
        spans = [range(size)[picks[role]] for role, size in zip(self.roles, sizes)]
        stored = array.ReadAsArray(
            array_start_idx=[int(span.start) for span in spans],
            count=[len(span) for span in spans],
            array_step=[int(span.step) for span in spans],
        )
        void = ~np.isfinite(stored) | (np.abs(stored) > 1e30)
        if getattr(self.raster.path, "own_no_data", True):
            items = attributes(array)
            marks = [array.GetNoDataValueAsDouble(), items.get("missing_value")]
            for mark in (m for m in marks if isinstance(m, (int, float))):
                void |= stored == (stored.dtype.type(mark) if stored.dtype.kind == "f" else mark)
        for low, high in self.raster.no_data:
            void |= (stored >= low) & (stored <= high)
        values = np.where(void, 0, stored).astype(float) * (array.GetScale() or 1.0)
        values = np.where(void, 0, values + (array.GetOffset() or 0.0))
        members = tuple(n for n, role in enumerate(self.roles) if role == "m")
        count = (~void).sum(members)
        values = np.where(count > 0, values.sum(members) / np.maximum(count, 1), np.nan)
        order = self.roles.replace("m", "")
        for role in set("tyx") - set(order):
            values, order = values[None], role + order
        return values.transpose([order.index(role) for role in "tyx"]).astype(np.float32)


def netcdf_layers(raster: Raster, path: str, chosen: str | None) -> list[Layer]:
    """Every time step of what may be radiation, and one of each other variable."""
    layers = []
    with _opened(raster, path) as group:
        about = attributes(group)
        product = " ".join([os.path.basename(path), str(about.get("title", ""))])
        names = group.GetMDArrayNames(["SHOW_ZERO_DIM=YES"])
        arrays = {name: group.OpenMDArray(name) for name in names}
        fields = {name: array for name, array in arrays.items() if is_field(name, array, arrays)}
        if not fields:
            check_not_curvilinear(arrays, os.path.basename(path))
        spread = " (spread)" if "ens_spread" in product else ""  # E-OBS names it as the mean
        for name, array in fields.items():
            items = attributes(array)
            variable = Variable(
                name + spread,
                " ".join(str(items.get(key, "")) for key in ("long_name", "standard_name")).strip(),
                array.GetUnit() or str(items.get("units", "")),
                str(items.get("cell_methods", "")),
                product,
                name == chosen,
            )
            roles = roles_of(array, arrays)
            store = _Array(raster, path, name, roles, axes_of(raster, array, roles, arrays))
            if part_of(variable) or variable.chosen or len(fields) == 1:
                check_members(array, roles, store.name)
                layers += timed_layers(Layer(store, 0, variable), array, roles, arrays, about)
            else:
                layers.append(Layer(store, 0, variable))
    return layers


@contextmanager
def _opened(raster: Raster, path: str) -> Iterator[Any]:
    with _ONE_AT_A_TIME, raster.reading():
        flags = gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR
        # GDAL knows NetCDF 4 only by its name.
        named = path if path.lower().endswith((".nc", ".nc4")) else f"NETCDF:{path}"
        dataset = gdal.OpenEx(named, flags, allowed_drivers=["netCDF"])
        yield dataset.GetRootGroup()
