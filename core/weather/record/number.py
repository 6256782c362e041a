"""A number as a grid that has it everywhere."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.units import check_not_negative
from ..grids.axes import WGS84, Axes
from ..grids.layer import DAY, Layer, Variable
from ..grids.series import GridSeries
from ..grids.stated_units import Unit
from .grid_reading import MeasuredGrid
from .inputs import Measured


class _World(Axes):
    """A number's split changes with the longitude only through the time of the sun's noon."""

    def positions(self, x: Floats, y: Floats, crs: str) -> tuple[Floats, Floats]:
        rows, columns = super().positions(x, y, crs)
        return rows, np.rint(columns)  # the nearest meridian does, at half the cost of a blend


_WORLD = _World(np.arange(-180, 180, 3.0), np.arange(-90, 90.1, 0.125), WGS84)


@dataclass(frozen=True)
class _Everywhere:
    name: str
    value: float

    def axes(self) -> Axes:
        return _WORLD

    def read(self, numbers: Sequence[int], rows: slice, columns: slice) -> Floats:
        return np.full((len(numbers), len(_WORLD.y[rows]), len(_WORLD.x[columns])), self.value)


@dataclass(frozen=True)
class _Number(MeasuredGrid):
    @property
    def label(self) -> str:
        return self.name  # which has the unit in it

    @property
    def is_file(self) -> bool:
        return False


def number_grid(value: float, measured: Measured) -> MeasuredGrid:
    check_not_negative(value)
    name, unit = f"{value:g} {measured.units.label}", Unit(measured.units.watts * DAY, DAY)
    series = GridSeries.of([Layer(_Everywhere(name, value), 0, Variable())], unit, name)
    return _Number(name, series, measured.units, diffuse=measured.diffuse_watts)
