"""Digests that are the same in every process, and differ whenever a result could."""

from __future__ import annotations

import dataclasses
import hashlib
import os
import secrets
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from types import BuiltinFunctionType, FunctionType
from typing import Any

import numpy as np
from osgeo import gdal

from ..base.arrays import cached
from ..base.messages import InputError
from .gdal_tools import ignoring_errors
from .raster import Raster, scale_and_offset

#: QGIS writes these when it merely shows a layer.
_FOR_DISPLAY = (".aux.xml", ".ovr")


@lru_cache(maxsize=1)
def code_version() -> str:
    """Of the engine's source, which tells apart what a version number would not."""
    core = Path(__file__).parents[1]
    sources = sorted(core.rglob("*.py"), key=lambda path: path.as_posix())
    return _digest(path.read_bytes().replace(b"\r\n", b"\n") for path in sources).hex()


class Fingerprints:
    """Of plain data. A `Raster` in it stands for its files as they were when it was first met."""

    def __init__(self) -> None:
        self._rasters: dict[Raster, object] = {}

    def of(self, value: object) -> str:
        return self._of(value, {}).hex()

    def changed(self) -> list[Raster]:
        """The rasters that are no longer as they were."""
        states = ((raster, state, _state(raster)) for raster, state in self._rasters.items())
        return [raster for raster, old, new in states if new is not None and new != old]

    def _of(self, value: Any, known: dict[int, tuple[object, bytes]]) -> bytes:
        if value is None or isinstance(value, (int, float, str, bytes, np.generic)):
            return _digest([repr(value).encode()])
        if id(value) not in known:  # the value is kept too, or its id could pass to another
            kind = type(value).__qualname__.encode()
            if isinstance(value, np.ndarray) and value.dtype != object:
                parts = [f"{value.dtype}{value.shape}".encode(), value.tobytes()]
            else:
                parts = [self._of(part, known) for part in self._parts(value)]
            if isinstance(value, (set, frozenset, Mapping)):
                parts.sort()
            known[id(value)] = value, _digest([kind, *parts])
        return known[id(value)][1]

    def _parts(self, value: Any) -> Iterator[object]:
        if isinstance(value, Raster):
            if value not in self._rasters:  # what has no files is never taken to be the same
                self._rasters[value] = _state(value) or secrets.token_hex()
            yield self._rasters[value]
        if isinstance(value, (type, FunctionType, BuiltinFunctionType, np.ufunc)):
            yield getattr(value, "__qualname__", value.__name__)
            yield from (cell.cell_contents for cell in getattr(value, "__closure__", None) or ())
            yield getattr(value, "__defaults__", None)
        elif dataclasses.is_dataclass(value):
            yield from (getattr(value, field.name) for field in dataclasses.fields(value))
        elif isinstance(value, Mapping):
            yield from value.items()
        elif isinstance(value, (tuple, list, set, frozenset)):
            yield from value
        elif isinstance(value, os.PathLike):
            yield os.fspath(value)
        else:
            for part in value.__reduce_ex__(4):
                if isinstance(part, dict):
                    part = {k: v for k, v in part.items() if not _is_cached(value, k)}
                yield list(part) if isinstance(part, Iterator) else part


def file_state(path: str | os.PathLike[str]) -> tuple[int, ...] | None:
    """Its size and times. That of its last change cannot be set back, except on Windows."""
    with suppress(OSError, ValueError):
        status = os.stat(path)
        return status.st_size, status.st_mtime_ns, status.st_ctime_ns
    with ignoring_errors():
        remote = gdal.VSIStatL(os.fspath(path))
        return (remote.size, remote.mtime) if remote and remote.mtime else None
    return None


def _state(raster: Raster) -> object:
    """None if there is no telling."""
    with suppress(InputError):
        dataset = raster.open()
        states = {name: file_state(name) for name in _files(dataset, set())}
        if states and None not in states.values():
            return states, file_state(raster.path), repr(_settings(dataset))
    return None


def _files(dataset: Any, seen: set[str]) -> set[str]:
    for name in set(dataset.GetFileList() or ()) - seen:
        if not name.lower().endswith(_FOR_DISPLAY):
            seen.add(name)
            if name.lower().endswith(".vrt"):
                _files(Raster(name).open(), seen)
    return seen


def _settings(dataset: Any) -> list[object]:
    """What an `.aux.xml` file can change, besides statistics."""
    found = [dataset.GetGeoTransform(), dataset.GetProjection(), dataset.GetMetadata()]
    for band in map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1)):
        found += [band.GetNoDataValue(), scale_and_offset(band), band.GetUnitType()]
        items = sorted(band.GetMetadata().items())
        found += [band.GetDescription(), [i for i in items if not i[0].startswith("STATISTICS_")]]
    return found


def _is_cached(owner: object, name: object) -> bool:
    return isinstance(getattr(type(owner), str(name), None), cached)


def _digest(parts: Iterable[bytes]) -> bytes:
    digest = hashlib.blake2b(digest_size=12)
    for part in parts:
        digest.update(len(part).to_bytes(8, "little"))
        digest.update(part)
    return digest.digest()
