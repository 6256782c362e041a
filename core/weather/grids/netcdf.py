"""The variables of a NetCDF file as layers."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats, Integers, cached
from ...files.raster import Raster
from .axes import Axes
from .layer import Layer, Variable
from .mesh import Mesh
from .netcdf_axes import axes_of
from .netcdf_file import Array, NetcdfFile, opened
from .netcdf_roles import check_dimensions, fields_of
from .netcdf_times import timed_layers
from .variables import part_of


@dataclass(frozen=True, eq=False)
class Field:
    """A `Store`, whose fields are numbered along its times, and within each along its steps."""

    raster: Raster
    path: str
    variable: str
    roles: str  #: of its dimensions

    @property
    def name(self) -> str:
        return os.path.basename(self.path)

    def axes(self) -> Axes:
        with opened(self.raster, self.path) as file:
            return self.axes_in(file)

    def axes_in(self, file: NetcdfFile) -> Axes:
        """A mesh is not kept, since each of many files would hold its own."""
        if self._kept.get("axes") is None:
            axes, order = axes_of(file.arrays[self.variable], self.roles, file)
            self._kept.update(axes=None if isinstance(axes, Mesh) else axes, order=order)
            return axes
        return self._kept["axes"]

    @cached
    def _kept(self) -> dict[str, Any]:
        return {}

    def read(self, numbers: Sequence[int], rows: slice, columns: slice) -> Floats:
        with opened(self.raster, self.path) as file:
            return self.read_in(file, numbers, rows, columns)

    def read_in(
        self, file: NetcdfFile, numbers: Sequence[int], rows: slice, columns: slice
    ) -> Floats:
        array = file.array(self.variable)
        if "order" not in self._kept and self.roles.count("x") == self.roles.count("y") == 1:
            self.axes_in(file)
        order: Integers | None = self._kept.get("order")
        across = np.arange(columns.start, columns.stop) if order is None else order[columns]
        steps = dict(zip(self.roles, array.sizes.values())).get("s", 1)
        times, within = np.divmod(numbers, steps)
        wanted, places = np.unique(times, return_inverse=True)
        down = range(rows.start, rows.stop)
        slabs = [
            np.concatenate([self._slab(array, t=run, y=down, x=x) for x in _runs(across)], axis=3)
            for run in _runs(wanted)
        ]
        return np.concatenate(slabs)[places, within]

    def _slab(self, array: Array, **picks: range) -> Floats:
        """(times, steps, rows, columns), as the mean of any members."""
        roles = zip(array.sizes, self.roles)
        stored = array.stored(**{name: picks[role] for name, role in roles if role in picks})
        values = array.unpacked(stored, getattr(self.raster.path, "own_no_data", True))
        for low, high in self.raster.no_data:
            values[(stored >= low) & (stored <= high)] = np.nan
        members = tuple(n for n, role in enumerate(self.roles) if role == "m")
        if members:
            count = np.isfinite(values).sum(members)
            values = np.where(count > 0, np.nansum(values, members) / np.maximum(count, 1), np.nan)
        order = self.roles.replace("m", "")
        for role in set("tsyx") - set(order):
            values, order = values[None], role + order
        return values.transpose([order.index(role) for role in "tsyx"]).astype(np.float32)


def _runs(numbers: Integers) -> list[range]:
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) != 1) + 1)
    return [range(run[0], run[-1] + 1) for run in runs]


def netcdf_layers(raster: Raster, path: str, chosen: str | None) -> list[Layer]:
    """Every time step of what may be radiation. Without global radiation, one of each other."""
    layers = []
    with opened(raster, path) as file:
        # GDAL is slow to list the dimensions of all of a model's variables.
        parts = {name: part_of(variable_of(one, file)) for name, one in file.arrays.items()}
        fields = fields_of(file, [name for name in parts if parts[name] or name == chosen])
        if not any(parts[name] == "global" for name in fields):
            fields = fields_of(file, parts)
        for name, roles in fields.items():
            array, store = file.arrays[name], Field(raster, path, name, roles)
            layer = Layer(store, 0, variable_of(array, file)._replace(chosen=name == chosen))
            if part_of(layer.variable) or name == chosen or len(fields) == 1:
                check_dimensions(array, roles, file)
                layers += timed_layers(layer, array, roles, file)
            else:
                layers.append(layer)
    return layers


def variable_of(array: Array, file: NetcdfFile) -> Variable:
    product = " ".join([file.name, str(file.about.get("title") or file.about.get("TITLE", ""))])
    spread = " (spread)" if "ens_spread" in product else ""  # E-OBS names it as the mean
    return Variable(
        array.name + spread,
        array.text("long_name") or array.text("description"),
        array.unit,
        array.text("cell_methods"),
        product,
        standard_name=array.text("standard_name"),
        history=" ".join(str(file.about.get(key, "")) for key in ("source", "history")),
    )
