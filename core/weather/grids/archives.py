"""The grids in a zip, a tar or a gzip file."""

from __future__ import annotations

import gzip
import os
import shutil
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import IO

from ...files.raster import Raster

_NETCDF = (".nc", ".nc4", ".cdf")
_GRIDS = (*_NETCDF, ".tif", ".tiff", ".grib", ".grib2", ".grb", ".grb2", ".asc", ".bil", ".img")
_TARS = (".tar", ".tar.gz", ".tgz")


def is_grid(name: str) -> bool:
    known = name.lower().endswith((*_GRIDS, ".nc.gz"))
    return known and not os.path.basename(name).startswith(".")


def is_archive(path: str) -> bool:
    """The Climate Data Store's zip is often saved as `.nc`."""
    if path.lower().endswith((".zip", ".nc")):
        with suppress(OSError), open(path, "rb") as file:
            return file.read(2) == b"PK"
    return path.lower().endswith((*_TARS, ".nc.gz")) and os.path.isfile(path)


def members(raster: Raster) -> list[Raster]:
    """Any other file is its own."""
    path = os.fspath(raster.path)
    with raster.reading():
        try:
            paths = _unpacked(path, os.path.getmtime(path)) if is_archive(path) else []
        except (zipfile.BadZipFile, tarfile.TarError, zlib.error, EOFError) as error:
            raise OSError(str(error)) from None
    return [replace(raster, path=one) for one in paths] or [raster]


@cache
def _unpacked(path: str, _changed: float) -> list[str]:
    """NetCDF is copied out, since on most systems GDAL cannot read it inside an archive."""
    paths = []
    for name, inside, member in _contents(path):
        if name.lower().endswith(_NETCDF):
            inside = os.path.join(tempfile.mkdtemp(dir=_scratch().name), os.path.basename(name))
            with open(inside, "wb") as file:
                shutil.copyfileobj(member, file)
        paths.append(inside)
    return sorted(paths, key=os.path.basename)


def _contents(path: str) -> Iterator[tuple[str, str, IO[bytes] | gzip.GzipFile]]:
    """Each grid's name, its path for GDAL, and its bytes."""
    if path.lower().endswith(_TARS):
        with tarfile.open(path) as tar:
            for entry in tar:
                if is_grid(entry.name) and (content := tar.extractfile(entry)):
                    yield entry.name, f"/vsitar/{path}/{entry.name.removeprefix('./')}", content
    elif path.lower().endswith(".gz"):
        with gzip.open(path) as packed:
            yield path[:-3], path, packed
    else:
        with zipfile.ZipFile(path) as archive:
            for name in filter(is_grid, archive.namelist()):
                with archive.open(name) as member:
                    yield name, f"/vsizip/{{{path}}}/{name}", member


@cache
def _scratch() -> tempfile.TemporaryDirectory[str]:
    """It is removed when Python ends."""
    return tempfile.TemporaryDirectory(prefix="slope-radiation-")
