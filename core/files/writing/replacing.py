"""Putting a finished file in the place of another, and what would stand in the way."""

from __future__ import annotations

import errno
import os
import stat
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ...base.messages import InputError, tr
from ..gdal_tools import ignoring_errors

#: SQLite would apply these to whatever file has the database's name.
_JOURNALS = ("-wal", "-shm", "-journal")
#: Files that describe an earlier output, and would misdescribe the new one.
_SIDECARS = (".aux.xml", ".ovr", ".msk", *_JOURNALS)
#: Seconds. On Windows a virus scanner holds each new file for a moment.
_PAUSES = (0.05, 0.2, 0.5)


def check_replaceable(target: Path) -> None:
    """Raise `InputError` if the file is in use, and `OSError` if it may not be replaced."""
    if target.is_file() and _is_open_database(target):
        raise in_use(target)
    for path in _existing([target, *_sidecars(target)]):
        if not path.is_file() and not path.is_symlink():
            code = errno.EISDIR if path.is_dir() else errno.EINVAL
            raise OSError(code, os.strerror(code))
        if _is_anothers(path) or (path == target and path.exists() and _is_read_only(path)):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        try:
            _move(path, path)  # changes nothing, but Windows refuses it while the file is open
        except PermissionError:
            raise in_use(path) from None


def replace(target: Path, draft: Path, companions: Iterable[Path]) -> None:
    check_replaceable(target)  # again, since the work may have taken hours
    if target.exists():
        with draft.open("r+b") as file:
            os.fsync(file.fileno())  # or a power cut could leave neither file
    _move(draft, target)
    for sidecar in _existing(_sidecars(target)):
        sidecar.unlink()
    for companion in companions:
        _move(companion, target.with_name(companion.name))


def in_use(path: Path | str) -> InputError:
    return InputError(
        tr(
            "{path} is in use, so it cannot be replaced: remove its layer from QGIS, close it in "
            "any other program, or choose another name."
        ).format(path=path)
    )


def _move(source: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            return os.replace(source, target)
        time.sleep(pause)
    return os.replace(source, target)


def _sidecars(path: Path) -> list[Path]:
    return [Path(f"{path}{ending}") for ending in _SIDECARS]


def _existing(paths: Iterable[Path]) -> list[Path]:
    return [path for path in paths if os.path.lexists(path)]


def _is_open_database(path: Path) -> bool:
    def has_journal() -> bool:
        rollback = f"{path}-journal"
        unfinished = os.path.exists(rollback) and os.path.getsize(rollback) > 0
        return unfinished or os.path.exists(f"{path}-wal")

    # A crash or a mere reader leaves a journal too. The last writer to close clears it away.
    if has_journal():
        with ignoring_errors():
            gdal.OpenEx(str(path), gdal.OF_UPDATE, ["GPKG", "SQLite"])
    return has_journal()


def _is_read_only(path: Path) -> bool:
    """Asked without opening the file, since closing it would release this process's locks on it."""
    return not os.access(path, os.W_OK, effective_ids=os.access in os.supports_effective_ids)


def _is_anothers(path: Path) -> bool:
    """In a shared folder such as /tmp, only its owner may replace a file."""
    folder = path.parent.stat()
    shared = bool(folder.st_mode & stat.S_ISVTX) and hasattr(os, "geteuid")
    return shared and os.geteuid() not in (0, folder.st_uid, path.lstat().st_uid)
