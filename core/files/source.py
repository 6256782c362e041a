"""From a raster's path to an open dataset: archives, and the settings of a layer in QGIS."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

from osgeo import gdal

from ..base.messages import InputError, tr
from .gdal_tools import ignoring_errors

_ARCHIVES = {".zip": "/vsizip/", ".tar": "/vsitar/", ".tar.gz": "/vsitar/", ".tgz": "/vsitar/"}
_SIDECARS = (".ovr", ".msk", ".aux", ".rrd", ".xml")


@dataclass(frozen=True)
class Source:
    """A path that is to be opened in a particular way."""

    path: str
    options: tuple[str, ...] = ()  #: GDAL's open options, as KEY=value
    own_no_data: bool = True  #: whether the file's NoData value counts

    def __fspath__(self) -> str:
        return self.path


def open_dataset(path: str | os.PathLike[str]) -> Any:
    """Call this where GDAL's errors are caught."""
    source = path if isinstance(path, Source) else Source(os.fspath(path))
    flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
    dataset = gdal.OpenEx(_unpacked(source.path), flags, open_options=list(source.options))
    if source.own_no_data or not dataset.RasterCount:
        return dataset
    return gdal.Translate("", dataset, format="VRT", noData="none")


def _unpacked(path: str) -> str:
    """The raster inside an archive, and any other path as it is."""
    prefix = next((p for ending, p in _ARCHIVES.items() if path.lower().endswith(ending)), None)
    packed = prefix or path.lower().endswith(".gz")
    if not packed or not os.path.isfile(path) or _is_raster(path):  # GDAL knows SRTM's archives
        return path
    if prefix is None:
        return f"/vsigzip/{path}"
    members = gdal.ReadDirRecursive(prefix + path) or []
    inside = [
        f"{prefix}{path}/{member}"
        for member in members
        if not member.lower().endswith(("/", *_SIDECARS))
    ]
    rasters = [member for member in inside if _is_raster(member)]
    if len(rasters) > 1:
        raise several_rasters(os.path.basename(path), rasters)
    return rasters[0] if rasters else path


def several_rasters(name: str, layers: list[str]) -> InputError:
    return InputError(
        tr("{name} holds several rasters: choose one of {layers}.").format(
            name=name, layers=", ".join(layers)
        )
    )


def _is_raster(path: str) -> bool:
    """Whether GDAL opens it as a map, and not as a mere picture such as a preview."""
    with ignoring_errors():
        dataset = gdal.OpenEx(path, gdal.OF_RASTER)
        return dataset is not None and bool(
            dataset.GetGeoTransform(can_return_null=True) or dataset.GetSubDatasets()
        )
    return False
