"""Where a grid's nodes lie, and where other places lie among them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from osgeo import gdal, osr

from ...base.arrays import Floats, Index, Integers, as_list, cached
from ...base.location import EARTH_RADIUS, Location, wrapped
from ...files.gdal_tools import ignoring_errors, spatial_reference
from ...files.overlay import Frame

WGS84 = "EPSG:4326"
#: Degrees around a lone node for which it holds: a download for one point has no cell size.
_LONE_NODE = 0.25
_COARSER_THAN_DATUMS = 0.005  # degrees; ten times a shift between datums
_STRAIGHT = 1000 / EARTH_RADIUS  # radians within which a projection bends by centimetres


@dataclass(frozen=True, eq=False)
class Axes:
    """Rows and columns at any spacing, as in a Gaussian grid."""

    x: Floats
    y: Floats
    crs: str
    transform: tuple[float, ...] = (0, 1, 0, 0, 0, 1)  #: from `x` and `y` to the CRS

    def same_as(self, other: Axes) -> bool:
        pairs = ((self.x, other.x), (self.y, other.y), (self.transform, other.transform))
        return all(len(a) == len(b) and np.allclose(a, b, 1e-6, 1e-4) for a, b in pairs)

    @cached
    def spacing(self) -> float:
        """Between columns, in the CRS's unit."""
        step = np.ptp(self.x) / (len(self.x) - 1) if len(self.x) > 1 else 1.0
        return float(step * np.hypot(self.transform[1], self.transform[4]))

    @cached
    def row_spacing(self) -> float:
        """Radians on the Earth between two rows in the middle. Infinite for a single row."""
        if len(self.y) < 2:
            return math.inf
        rows, column = len(self.y) // 2 - np.arange(2), np.array([len(self.x) // 2])
        one, other = (
            Location(*place) for place in zip(*map(as_list, self.exact_places(rows, column)))
        )
        return one.kilometres_to(other) * 1000 / EARTH_RADIUS

    @cached
    def _geographic(self) -> bool:
        return bool(spatial_reference(self.crs).IsGeographic())

    @cached
    def in_plain_degrees(self) -> bool:
        """Whether any latitude and longitude can be looked up as they are."""
        with ignoring_errors():
            words = spatial_reference(self.crs).ExportToProj4()
            plain = words.startswith("+proj=longlat") and "+pm=" not in words
            return plain and self.spacing > _COARSER_THAN_DATUMS
        return False

    @cached
    def wraps(self) -> bool:
        """Whether the last column lies beside the first."""
        return self._geographic and abs(self.spacing * len(self.x) - 360) < self.spacing / 2

    def positions(self, x: Floats, y: Floats, crs: str) -> tuple[Floats, Floats]:
        """Fractional rows and columns, with NaN beyond the outer cells."""
        if not (crs == WGS84 and self.in_plain_degrees) and not _is_same(crs, self.crs):
            x, y = transformed(x, y, crs, self.crs)
        if self._geographic:
            ends = (float(self.x[0] + self.x[-1]) / 2, float(self.y[0] + self.y[-1]) / 2)
            middle = gdal.ApplyGeoTransform(self.transform, *ends)[0]
            x = wrapped(x, middle)
        t = gdal.InvGeoTransform(self.transform)
        x, y = t[0] + t[1] * x + t[2] * y, t[3] + t[4] * x + t[5] * y
        lone = 0.5 if self.transform != Axes.transform else _LONE_NODE
        return _along(self.y, y, lone, False), _along(self.x, x, lone, self.wraps)

    def positions_in(self, frame: Frame, cells: Index) -> tuple[Floats, Floats]:
        """Those of a frame's cells, which are counted row by row."""
        rows, columns = np.divmod(np.arange(frame.height * frame.width)[cells], frame.width)
        return self.positions(*_applied(frame.transform, columns + 0.5, rows + 0.5), frame.crs)

    def places(self, rows: Index, columns: Index) -> tuple[Floats, Floats]:
        """The latitudes and longitudes of nodes in degrees, row by row."""
        stride = int(_STRAIGHT / max(self.row_spacing, 1e-9))
        if self.in_plain_degrees or stride < 4 or len(self.x) < 2:
            return self.exact_places(rows, columns)
        # Projecting every node of a fine raster would take longer than all the rest.
        (down, lower), (across, beside) = (
            _between_every(stride, len(ticks), np.arange(len(ticks))[some])
            for ticks, some in ((self.y, rows), (self.x, columns))
        )
        latitudes, longitudes = self.exact_places(down, across)
        known = np.reshape([latitudes, wrapped(longitudes, longitudes[0])], (2, len(down), -1))
        for axis, place in ((2, beside), (1, lower)):
            before, part = place.astype(np.intp), (place % 1).reshape(-1, *[1] * (2 - axis))
            first, last = (known.take(before + n, axis, mode="clip") for n in (0, 1))
            known = first + part * (last - first)
        return known[0].ravel(), wrapped(known[1].ravel())

    def exact_places(self, rows: Index, columns: Index) -> tuple[Floats, Floats]:
        """The same with no short cut."""
        across, down = np.meshgrid(self.x[columns], self.y[rows])
        x, y = _applied(self.transform, across.ravel(), down.ravel())
        if not self.in_plain_degrees:
            x, y = transformed(x, y, self.crs, WGS84)
        return np.clip(np.nan_to_num(y), -90, 90), wrapped(np.nan_to_num(x))


def _between_every(stride: int, count: int, numbers: Integers) -> tuple[Integers, Floats]:
    """The multiples of a stride around some numbers below `count`, and their places among those."""
    below = numbers // stride * stride
    known = np.union1d(below, np.minimum(below + stride, count - 1))
    return known, np.interp(numbers, known, np.arange(len(known)))


@lru_cache(maxsize=16)
def _is_same(crs: str, other: str) -> bool:
    return crs == other or bool(spatial_reference(crs).IsSame(spatial_reference(other)))


def places_in(frame: Frame) -> tuple[Floats, Floats]:
    """The latitudes and longitudes of a few thousand places all over a frame, in degrees."""
    ticks = (np.linspace(0, size, 65) for size in (frame.width, frame.height))
    columns, rows = (one.ravel() for one in np.meshgrid(*ticks))
    x, y = transformed(*_applied(frame.transform, columns, rows), frame.crs, WGS84)
    return y, x


def _along(ticks: Floats, values: Floats, lone: float, wraps: bool) -> Floats:
    count = len(ticks)
    if count > 1 and ticks[0] > ticks[-1]:
        ticks, values = -ticks, -values
    before, after = (ticks[1] - ticks[0], ticks[-1] - ticks[-2]) if count > 1 else (2 * lone,) * 2
    reach, beyond = (1.0, 1) if wraps else (0.5, 0)
    ends = np.concatenate([[ticks[0] - reach * before], ticks, [ticks[-1] + reach * after]])
    numbers = np.concatenate([[-beyond], np.arange(count), [count - 1 + beyond]])
    return np.interp(values, ends, numbers, np.nan, np.nan)


def _applied(t: tuple[float, ...], x: Floats, y: Floats) -> tuple[Floats, Floats]:
    return t[0] + t[1] * x + t[2] * y, t[3] + t[4] * x + t[5] * y


def transformed(x: Floats, y: Floats, source: str, target: str) -> tuple[Floats, Floats]:
    found: Floats = np.full((len(x), 2), np.nan)
    with ignoring_errors():
        change = osr.CoordinateTransformation(spatial_reference(source), spatial_reference(target))
        found = np.array(change.TransformPoints(np.column_stack([x, y]).tolist()))
    found[~np.isfinite(found)] = np.nan
    return found[:, 0], found[:, 1]
