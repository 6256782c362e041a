"""The layers of a file, a folder, a wildcard, an archive or a list of those."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...base.messages import SILENT, Feedback, InputError, tr
from ...files.raster import Raster
from .archives import is_archive, is_grid, members
from .bands import band_layers
from .layer import Layer
from .names import dated_by_file, is_monthly_normal, month_in
from .netcdf import netcdf_layers

#: Other formats that start as NetCDF 4 does, whose downloads have any name.
_HDF = (".h5", ".he5", ".hdf", ".hdf5", ".kea", ".bag")
_SUBDATASET = re.compile(r'NETCDF:"?(.+?)"?:/?(\w+)', re.I)


def is_collection(path: str) -> bool:
    """Whether a path stands for files that are yet to be listed."""
    if os.path.isfile(path):
        return is_archive(path)
    if os.path.isdir(path):
        return bool(_grids_in(path))
    return "*" in path and not path.startswith(("/vsi", "http"))


def files_of(rasters: Sequence[Raster]) -> list[Raster]:
    """With folders and wildcards listed."""
    files = []
    for raster in rasters:
        path = os.fspath(raster.path)
        if os.path.isfile(path) or not is_collection(path):
            files.append(raster)
            continue
        matches = glob.glob("*".join(map(glob.escape, path.split("*"))))
        paths = _grids_in(path) or [p for p in matches if not p.endswith((".xml", ".ovr", ".idx"))]
        if not paths:
            raise InputError(tr("No file matches {path}: check the folder.").format(path=path))
        files += [replace(raster, path=one) for one in sorted(paths)]
    return files


def files_to_keep(rasters: Sequence[Raster]) -> Iterator[Raster | str]:
    """What no output may replace. A `Raster` may have more files, which GDAL lists."""
    for raster in files_of(rasters):
        netcdf, path = netcdf_file(raster), os.fspath(raster.path)
        yield netcdf[0] if netcdf else path if is_archive(path) else raster


def name_of(raster: Raster) -> str:
    """Without the variable that was chosen in it."""
    named = _SUBDATASET.fullmatch(os.fspath(raster.path))
    return os.path.basename(named[1]) if named else raster.name or os.fspath(raster.path)


def netcdf_file(raster: Raster) -> tuple[str, str | None] | None:
    """Its path, and the variable that was chosen in it. None for any other format."""
    path = os.fspath(raster.path)
    if named := _SUBDATASET.fullmatch(path):
        return named[1], named[2]
    try:
        with open(path, "rb") as file:
            start = file.read(4)
    except OSError:
        return None
    is_netcdf = start[:3] == b"CDF" or (start == b"\x89HDF" and not path.lower().endswith(_HDF))
    return (path, None) if is_netcdf else None


def layers_of(rasters: Sequence[Raster], feedback: Feedback = SILENT) -> list[Layer]:
    files = [member for raster in files_of(rasters) for member in members(raster)]
    layers = []
    for raster in files:
        feedback.check_cancel()
        netcdf = netcdf_file(raster)
        own = (netcdf and netcdf_layers(raster, *netcdf)) or band_layers(raster)
        if len(own) == 1 and own[0].stamp is None and own[0].month is None:
            own = [dated_by_file(own[0])] if len(files) > 1 else own
            if own[0].stamp is None and (len(files) == 12 or is_monthly_normal(raster.name)):
                own = [own[0]._replace(month=month_in(raster.name))]
        layers += own
    return layers


def _grids_in(folder: str) -> list[str]:
    names = os.listdir(folder) if os.path.isdir(folder) else []
    return [os.path.join(folder, name) for name in names if is_grid(name)]
