"""Reading a raster band: what QGIS knows of it, its scale and offset, and its voids."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np
from osgeo import gdal

from ..base.arrays import Floats, Mask
from ..base.messages import InputError, tr
from .gdal_tools import Window, gdal_errors
from .source import Source, open_dataset, several_rasters

_NO_GEOTRANSFORM = (0, 1, 0, 0, 0, 1)

Self = TypeVar("Self", bound="Raster")


@dataclass(frozen=True)
class Raster:
    """A raster file, or anything else that GDAL opens."""

    path: str | os.PathLike[str]
    crs: str | None = None  #: WKT or a code such as "EPSG:4326", in place of the file's own
    no_data: tuple[tuple[float, float], ...] = ()  #: ranges to treat as NoData besides the file's

    @property
    def name(self) -> str:
        return os.path.basename(os.fspath(self.path))

    def anywhere(self: Self) -> Self:
        """The same for a process in another folder."""
        if not os.path.exists(self.path):
            return self
        path = os.path.abspath(self.path)
        return replace(
            self, path=replace(self.path, path=path) if isinstance(self.path, Source) else path
        )

    def reading(self) -> Any:
        """A block in which GDAL's failures become an error that names this raster."""
        return gdal_errors(
            tr("{name} cannot be read as a raster ({cause}): check the file, or export it again."),
            name=self.name,
        )

    def open(self) -> Any:
        with self.reading():
            dataset = open_dataset(self.path)
        return dataset

    def georeference(self, dataset: Any) -> tuple[tuple[float, ...], str]:
        """The geotransform and the CRS, or an error if either is missing."""
        if dataset.RasterCount == 0:
            raise several_rasters(self.name, [name for name, _ in dataset.GetSubDatasets()])
        crs = self.crs or dataset.GetProjection() or _implied_crs(dataset)
        if not crs:
            raise self.without_crs()
        transform = tuple(dataset.GetGeoTransform())
        if (
            transform == _NO_GEOTRANSFORM
            or transform[1] * transform[5] == transform[2] * transform[4]
        ):
            raise InputError(
                tr("{name} has no cell size or origin: georeference it or warp it first.").format(
                    name=self.name
                )
            )
        return transform, crs

    def without_crs(self) -> InputError:
        return InputError(
            tr(
                "{name} has no coordinate reference system, so its place on Earth is unknown: "
                "assign one in the layer's properties or with Assign Projection."
            ).format(name=self.name)
        )

    def read(self, dataset: Any, number: int, window: Window) -> Floats:
        """Stored values as float32, before scale and offset, with NaN for NoData."""
        band = dataset.GetRasterBand(number)
        place = (window.column, window.row, window.width, window.height)
        with self.reading():
            stored = band.ReadAsArray(*place)
            void = _voids(band, stored, place)
        for low, high in self.no_data:
            void |= (stored >= low) & (stored <= high)
        with np.errstate(over="ignore"):
            values = stored.astype(np.float32, copy=False)
        values[void | np.isinf(values)] = np.nan
        return values


def _voids(band: Any, stored: Floats, place: tuple[int, ...]) -> Mask:
    flags = band.GetMaskFlags()
    if flags == gdal.GMF_ALL_VALID:
        return np.zeros(stored.shape, bool)
    if flags == gdal.GMF_NODATA and stored.dtype.kind in "iu":
        return stored == band.GetNoDataValue()  # much quicker than GDAL's mask
    void = band.GetMaskBand().ReadAsArray(*place) == 0
    if flags != gdal.GMF_NODATA and band.GetNoDataValue() is not None:
        void |= stored == band.GetNoDataValue()  # GDAL ignores NoData where there is a mask
    return void


def _implied_crs(dataset: Any) -> str:
    """WGS 84 for a NetCDF whose axes are longitude and latitude: few of them name a CRS."""
    units = {value for key, value in dataset.GetMetadata().items() if key.endswith("#units")}
    on_axes = not dataset.GetMetadata("GEOLOCATION")
    return "EPSG:4326" if on_axes and {"degrees_east", "degrees_north"} <= units else ""


def scale_and_offset(band: Any) -> tuple[float, float]:
    return band.GetScale() or 1.0, band.GetOffset() or 0.0
