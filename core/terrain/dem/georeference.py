"""Where a raster's cells lie on the Earth: latitude, true north, scale and shear.

A sparse lattice of cells is projected exactly and the rest are interpolated. Near a pole or around
the world, north and longitude are not smooth, so there the lattice holds Earth-centred vectors.
"""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal, osr

from ...base.arrays import Floats, Mask, Real, as_list, cached
from ...base.kernel import twinned
from ...base.location import EARTH_RADIUS, Location, wrapped
from ...base.messages import InputError, tr
from ...files.gdal_tools import Window, gdal_errors, spatial_reference, transformed
from ...files.overlay import Frame

_LATTICE_METRES = 10_000  # over this span, linear interpolation is good to about 1e-6
_LATTICE_CELLS = 128


class Steps(NamedTuple):
    """Metres on the ground, towards true east and north, from a cell to the next."""

    column_east: Floats
    column_north: Floats
    row_east: Floats
    row_north: Floats

    def ground(self, columns: Real, rows: Real) -> tuple[Floats, Floats]:
        """A move across the raster as metres east and north."""
        return (
            self.column_east * columns + self.row_east * rows,
            self.column_north * columns + self.row_north * rows,
        )

    def in_cells(self, east: Real, north: Real) -> tuple[Floats, Floats]:
        """A move on the ground as columns and rows."""
        return (
            (self.row_north * east - self.row_east * north) / self.area,
            (self.column_east * north - self.column_north * east) / self.area,
        )

    @property
    def area(self) -> Floats:
        """A cell's area, negative on the usual north-up raster."""
        return self.column_east * self.row_north - self.column_north * self.row_east

    @property
    def size(self) -> float:
        """The side of a square with the area of one cell."""
        return abs(float(self.area)) ** 0.5


class Place(NamedTuple):
    """The position of cells, in radians, and their size."""

    latitude: Floats
    longitude: Floats
    steps: Steps


class Centre(NamedTuple):
    """The `Place` of one cell, in Python's floats, which never promote a tile's float32."""

    latitude: float
    longitude: float
    steps: Steps


@dataclass(frozen=True)
class Patch:
    """The part of the lattice around a window. It is small, and needs no GDAL to unfold."""

    window: Window
    spacing: int
    #: (fields, rows, columns): the six of a `Place`, or the nine of `Georeference._vectors`.
    nodes: Floats

    def place(self) -> Place:
        """Every cell of the window, flattened row by row."""
        window, nodes = self.window, self.nodes
        column, right = np.divmod(
            np.arange(window.width) + window.column % self.spacing, self.spacing
        )
        right = (right / self.spacing).astype(np.float32)
        rows = nodes.take(column, axis=2) + right * np.diff(nodes, axis=2).take(column, axis=2)
        cells = between_rows(rows, self.spacing, window.row % self.spacing, window.height)
        fields = cells.reshape(len(nodes), -1)
        return (
            _local(fields) if len(fields) == 9 else Place(fields[0], fields[1], Steps(*fields[2:]))
        )


@twinned
def between_rows(rows: Floats, spacing: int, first: int, count: int) -> Floats:
    """From every `spacing`-th row of some fields, `count` rows that follow each other."""
    down = (np.arange(spacing)[:, None] / spacing).astype(np.float32)
    cells = np.empty((len(rows), count, rows.shape[2]), np.float32)
    for node, top in enumerate(range(-first, count, spacing)):
        strip = cells[:, max(top, 0) : top + spacing]
        change = rows[:, node + 1, None] - rows[:, node, None]
        np.multiply(down[max(-top, 0) :][: strip.shape[1]], change, out=strip)
        strip += rows[:, node, None]
    return cells


def _local(vectors: Any) -> Place:
    """Earth-centred vectors resolved into latitude, longitude, east and north."""
    x, y, z, *steps = vectors
    x = x + 1e-12  # gives the pole itself a north
    cos_latitude = np.sqrt(x * x + y * y)
    cos_longitude, sin_longitude = x / cos_latitude, y / cos_latitude
    resolved = []
    for step_x, step_y, step_z in (steps[:3], steps[3:]):
        outward = step_x * cos_longitude + step_y * sin_longitude
        resolved += [step_y * cos_longitude - step_x * sin_longitude]
        resolved += [step_z * cos_latitude - outward * z]
    return Place(np.arctan2(z, cos_latitude), np.arctan2(y, x), Steps(*resolved))


class Georeference:
    """A raster's cells in any CRS. Only one thread may use it."""

    def __init__(self, window: Window, transform: tuple[float, ...], crs: str, name: str) -> None:
        self.window, self.transform, self.name = window, transform, name
        with self._placing():
            self._crs = spatial_reference(crs)
            self.crs: str = self._crs.ExportToWkt(["FORMAT=WKT2"])
            geographic = _geographic_base(self._crs)
            self._to_degrees = osr.CoordinateTransformation(self._crs, geographic)
            self._radius = geographic.GetSemiMajor()
            self._eccentricity2 = 1 - (geographic.GetSemiMinor() / self._radius) ** 2
        self._span = 1.0
        middle = np.array([[(window.height - 1) / 2], [(window.width - 1) / 2]])
        centre = _local(self._vectors(*middle)[:, 0])
        self._check_on_earth(centre)
        #: The middle of the raster, whose steps set the directions of the horizon search.
        self.centre = Centre(
            float(centre[0]), float(centre[1]), Steps(*as_list(np.array(centre.steps)))
        )
        size = max(np.hypot(*centre.steps[:2]), np.hypot(*centre.steps[2:]))
        self._span = max(1.0, 20 / size)  # differences over less would show the projection's noise
        self._spacing = int(np.clip(_LATTICE_METRES / size, 1, _LATTICE_CELLS))

    def reference(self) -> Any:
        return self._crs

    def patch(self, window: Window) -> Patch:
        def nodes(first: int, count: int) -> Floats:
            last = (first + count - 1) // self._spacing + 1
            return np.arange(first // self._spacing, last + 1) * float(self._spacing)

        rows, columns = np.meshgrid(
            nodes(window.row, window.height), nodes(window.column, window.width), indexing="ij"
        )
        fields = self._vectors(rows.ravel(), columns.ravel())
        if self._is_regional:
            latitude, longitude, steps = _local(fields)
            longitude = self.centre.longitude + self._east_of_centre(longitude)
            fields = np.array([latitude, longitude, *steps])
        return Patch(window, self._spacing, np.array(fields, np.float32).reshape(-1, *rows.shape))

    def coarser(self, level: int) -> Georeference:
        """That of a pyramid level, whose cells are centred on its nodes."""
        size, t = 2**level, self.transform
        x, y = gdal.ApplyGeoTransform(t, 0.5 - size / 2, 0.5 - size / 2)
        georef = copy.copy(self)
        vars(georef)["_is_regional"] = self._is_regional
        georef.transform = (x, t[1] * size, t[2] * size, y, t[4] * size, t[5] * size)
        georef._span, georef._spacing = self._span / size, max(self._spacing // size, 1)
        return georef

    def latitudes(self) -> Floats:
        """Those of a few hundred cells spread over the raster, edges included."""
        latitudes = self._survey(17).latitude
        return latitudes[~np.isnan(latitudes)]

    @cached
    def _is_regional(self) -> bool:
        latitude, longitude, _ = self._survey(3)
        near = np.abs(self._east_of_centre(longitude)) < np.radians(45)
        return bool(np.all(near & (np.abs(latitude) < np.radians(80))))

    def _east_of_centre(self, longitude: Floats) -> Floats:
        return wrapped(longitude - self.centre.longitude, turn=2 * np.pi)

    def _survey(self, count: int) -> Place:
        rows, columns = np.meshgrid(*(np.linspace(0, size - 1, count) for size in self.window[2:]))
        return _local(self._vectors(rows.ravel(), columns.ravel()))

    def cell_at(self, latitude: float, longitude: float) -> tuple[int, int] | None:
        """The row and column that hold a WGS 84 position in degrees, if any do."""
        position = self.position_of(latitude, longitude)
        return position and (int(position[0]), int(position[1]))

    def position_of(self, latitude: float, longitude: float) -> tuple[float, float] | None:
        """The same with their fractions, which are a half in the middle of the cell."""
        (row,), (column,) = self._positions(np.array([latitude]), np.array([longitude]))
        return (float(row), float(column)) if self._inside(row, column) else None

    def holds(self, latitudes: Floats, longitudes: Floats) -> Mask:
        return self._inside(*self._positions(latitudes, longitudes))

    def _positions(self, latitudes: Floats, longitudes: Floats) -> tuple[Floats, Floats]:
        x, y = transformed(self._from_wgs84, longitudes, latitudes)
        columns, rows = _affine(gdal.InvGeoTransform(self.transform), self.nearest_x(x), y)
        return rows, columns

    def _inside(self, rows: Floats, columns: Floats) -> Mask:
        _, _, height, width = self.window
        return np.asarray((rows >= 0) & (rows < height) & (columns >= 0) & (columns < width))

    def nearest_x(self, x: Floats) -> Floats:
        """In degrees, a raster may run from 0 to 360, or across the date line."""
        if not self._crs.IsGeographic():
            return x
        middle, _ = _affine(self.transform, self.window.width / 2, self.window.height / 2)
        return wrapped(x, float(middle))

    @cached
    def _from_wgs84(self) -> Any:
        with self._placing():
            return osr.CoordinateTransformation(spatial_reference("EPSG:4326"), self._crs)

    def position(self, x: float, y: float) -> tuple[float, float]:
        """Map coordinates as fractional column and row."""
        column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(self.transform), x, y)
        return column, row

    def towards(self, other: Georeference) -> Callable[[Floats, Floats], Floats]:
        """A function from rows and columns of this raster to the other's: NaN where it has none."""
        with other._placing():
            transformation = osr.CoordinateTransformation(self._crs, other._crs)
        inverse = gdal.InvGeoTransform(other.transform)

        def positions(rows: Floats, columns: Floats) -> Floats:
            x, y = transformed(transformation, *_affine(self.transform, columns + 0.5, rows + 0.5))
            return np.array(_affine(inverse, other.nearest_x(x), y)[::-1]) - 0.5

        return positions

    def overlaps(self, other: Georeference) -> bool:
        """Whether any of some thousand places on or just around either raster lies on the other."""
        for one, two in ((self, other), (other, self)):
            ticks = (np.linspace(-1, size, 33) for size in one.window[2:])
            row, column = one.towards(two)(*np.meshgrid(*ticks))
            height, width = two.window[2:]
            if np.any((row > -1) & (row < height) & (column > -1) & (column < width)):
                return True
        return False

    @property
    def span(self) -> float:
        """The longer diagonal in metres."""
        _, _, height, width = self.window
        return max(math.hypot(*self.centre.steps.ground(width, n)) for n in (height, -height))

    def frame(self, window: Window) -> Frame:
        """That of a raster that covers just this window."""
        return Frame(window.transform(self.transform), self.crs, window.height, window.width)

    @property
    def middle(self) -> Location:
        return Location(*np.degrees(self.centre[:2]).tolist())

    def _vectors(self, rows: Floats, columns: Floats) -> Floats:
        """Up, the step to the next column and that to the next row, each as x, y and z."""
        half = self._span / 2
        row = rows + 0.5 + half * np.array([[0], [0], [0], [1], [-1]])
        column = columns + 0.5 + half * np.array([[0], [1], [-1], [0], [0]])
        x, y = _affine(self.transform, column, row)
        longitude, latitude = np.radians(transformed(self._to_degrees, x, y))
        cos_latitude, z = np.cos(latitude), np.sin(latitude)
        up = np.stack([cos_latitude * np.cos(longitude), cos_latitude * np.sin(longitude), z], 1)
        point = up * (self._radius / np.sqrt(1 - self._eccentricity2 * z**2))[:, None]
        point[:, 2] *= 1 - self._eccentricity2
        steps = (point[1] - point[2]) / self._span, (point[3] - point[4]) / self._span
        return np.concatenate([up[0], *steps])

    def _placing(self) -> Any:
        return gdal_errors(
            tr(
                "The CRS of {name} does not say where on Earth it lies ({cause}): assign its true "
                "CRS."
            ),
            name=self.name,
        )

    def _check_on_earth(self, centre: Place) -> None:
        beyond_pole = False
        if self._crs.IsGeographic():
            _, y = gdal.ApplyGeoTransform(self.transform, 0.5, 0.5)
            _, far_y = gdal.ApplyGeoTransform(
                self.transform, self.window.width - 0.5, self.window.height - 0.5
            )
            beyond_pole = max(abs(y), abs(far_y)) * self._crs.GetAngularUnits() > np.radians(90.01)
        earth_sized = abs(self._radius / EARTH_RADIUS - 1) < 0.01
        # Degrees read as metres give cells of under a centimetre, beside the projection's origin.
        near_origin = max(abs(self.transform[0]), abs(self.transform[3])) <= 360
        least_area = 0.01**2 if self._crs.IsProjected() and near_origin else 0
        if beyond_pole or not earth_sized or not abs(centre.steps.area) > least_area:
            raise InputError(
                tr(
                    "The coordinates of {name} are not on Earth in its CRS ({crs}): assign its "
                    "true CRS."
                ).format(name=self.name, crs=self._crs.GetName())
            )


def _affine(t: tuple[float, ...], across: Any, down: Any) -> tuple[Floats, Floats]:
    return t[0] + across * t[1] + down * t[2], t[3] + across * t[4] + down * t[5]


def _geographic_base(crs: Any) -> Any:
    """Degrees from Greenwich, on the CRS's own datum where that is possible."""
    if not (crs.IsProjected() or crs.IsGeographic()):
        raise RuntimeError(crs.GetName())
    base = crs.CloneGeogCS()
    base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    in_degrees = abs(base.GetAngularUnits() - np.radians(1)) < 1e-9
    rotated_pole = "DERIVINGCONVERSION" in crs.ExportToWkt(["FORMAT=WKT2"])
    if in_degrees and not rotated_pole and float(base.GetAttrValue("PRIMEM", 1) or 0) == 0:
        return base
    return spatial_reference("EPSG:4326")
