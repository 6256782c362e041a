"""GDAL made predictable, without changing it for the other plugins in the process."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, osr

from ..base.arrays import Floats, as_list
from ..base.messages import InputError

CACHE_BYTES = 96 * 2**20


class Window(NamedTuple):
    """A rectangle of cells. It may reach beyond the raster."""

    row: int
    column: int
    height: int
    width: int

    @classmethod
    def around(cls, windows: Sequence[Window]) -> Window:
        row, column = min(one.row for one in windows), min(one.column for one in windows)
        bottom = max(one.row + one.height for one in windows)
        right = max(one.column + one.width for one in windows)
        return cls(row, column, bottom - row, right - column)

    def grown(self, margin: int) -> Window:
        return Window(
            self.row - margin,
            self.column - margin,
            self.height + 2 * margin,
            self.width + 2 * margin,
        )

    def times(self, factor: int) -> Window:
        """The same place, in cells that are so many times finer."""
        return Window(*(value * factor for value in self))

    def intersection(self, other: Window) -> Window:
        row, column = max(self.row, other.row), max(self.column, other.column)
        bottom = min(self.row + self.height, other.row + other.height)
        right = min(self.column + self.width, other.column + other.width)
        return Window(row, column, max(bottom - row, 0), max(right - column, 0))

    def without(self, inner: Window) -> list[Window]:
        """The strips that are left around a window within this one."""
        below, beside = inner.row + inner.height, inner.column + inner.width
        strips = (
            Window(self.row, self.column, inner.row - self.row, self.width),
            Window(inner.row, self.column, inner.height, inner.column - self.column),
            Window(inner.row, beside, inner.height, self.column + self.width - beside),
            Window(below, self.column, self.row + self.height - below, self.width),
        )
        return [strip for strip in strips if strip.cells]

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Where this window lies in an array that covers `outer`."""
        row, column = self.row - outer.row, self.column - outer.column
        return slice(row, row + self.height), slice(column, column + self.width)

    def tiles(self, height: int, width: int) -> list[Window]:
        return [
            Window(row, column, height, width).intersection(self)
            for row in range(self.row, self.row + self.height, height)
            for column in range(self.column, self.column + self.width, width)
        ]

    def tiles_under(self, windows: Iterable[Window], height: int, width: int) -> list[Window]:
        """Those of `tiles` that any of the windows touch."""
        corners: set[tuple[int, ...]] = set()
        for shared in {window.intersection(self) for window in windows}:
            rows, columns = (
                range(span.start // size * size, span.stop if shared.cells else 0, size)
                for span, size in zip(shared.within(self), (height, width))
            )
            corners.update(product(rows, columns))
        return [
            Window(self.row + row, self.column + column, height, width).intersection(self)
            for row, column in sorted(corners)
        ]

    def transform(self, whole: tuple[float, ...]) -> tuple[float, ...]:
        """The geotransform of this window, from that of the whole raster."""
        x, y = gdal.ApplyGeoTransform(whole, self.column, self.row)
        return (x, *whole[1:3], y, *whole[4:])

    @property
    def cells(self) -> int:
        return self.height * self.width


@contextmanager
def gdal_errors(sentence: str, **fields: Any) -> Iterator[None]:
    """Turn any GDAL failure in the block into an `InputError`; `{cause}` takes GDAL's words."""
    failures: list[str] = []

    def collect(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    with ExitStack() as stack:
        if hasattr(gdal, "ExceptionMgr"):  # GDAL 3.7 and later warn until a mode is chosen
            for module in (gdal, osr):
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        gdal.PushErrorHandler(collect)
        stack.callback(gdal.PopErrorHandler)
        try:
            yield
        except (RuntimeError, OSError) as error:
            failures.append(getattr(error, "strerror", None) or str(error))
        except (AttributeError, TypeError):
            if not failures:  # otherwise it is the None that a failed call returned
                raise
    if failures:
        cause = " ".join(failures[0].split()).rstrip(".")
        raise InputError(sentence.format(cause=cause, **fields))


@contextmanager
def quietly() -> Iterator[None]:
    """What GDAL says in the block is not shown, nor heard by a `gdal_errors` around it."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def ignoring_errors() -> Iterator[None]:
    """Leave the block in silence if GDAL fails in it."""
    with suppress(InputError), gdal_errors(""):
        yield


class _SmallCache:
    """Caps GDAL's block cache while any run is active: it would grow to a twentieth of RAM."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._runs = 0
        self._original = 0

    def __enter__(self) -> None:
        with self._lock:
            if self._runs == 0:
                self._original = gdal.GetCacheMax()
                gdal.SetCacheMax(min(self._original, CACHE_BYTES))
            self._runs += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._runs -= 1
            if self._runs == 0:
                gdal.SetCacheMax(self._original)


small_cache = _SmallCache()


def ready_bands(dataset: Any) -> None:
    """Have GDAL make its small records of many bands now, before any block passes its cache.

    Made in between, each strands a freed block in glibc's heap: a gigabyte for a year of hours.
    """
    for number in range(dataset.RasterCount if dataset.RasterCount > 100 else 0):
        band = dataset.GetRasterBand(number + 1)
        for one in (band, *map(band.GetOverview, range(band.GetOverviewCount()))):
            one.GetMaskBand()
            one.ReadBlock(0, 0)


def spatial_reference(definition: str) -> Any:
    """A CRS from WKT or a code, with x east and y north whatever its official axis order."""
    crs = osr.SpatialReference()
    crs.SetFromUserInput(definition)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def esri_text(definition: str) -> str:
    """A CRS as a `.prj` file holds it."""
    return str(spatial_reference(definition).ExportToWkt(["FORMAT=WKT1_ESRI"]) or "")


def transformed(transformation: Any, x: Floats, y: Floats) -> Floats:
    """Transformed x and y, NaN where the projection has no answer."""
    points = as_list(np.stack([x.ravel(), y.ravel()], axis=1))
    try:
        with quietly():
            result = np.array(transformation.TransformPoints(points))[:, :2]
    except RuntimeError:  # when another plugin has turned GDAL's exceptions on
        result = np.full((len(points), 2), np.nan)
    return np.where(np.isfinite(result), result, np.nan).T.reshape(2, *x.shape)
