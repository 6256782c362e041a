"""The hidden folder in which an output is made, and the removal of those that killed runs left."""

from __future__ import annotations

import os
import re
import secrets
import shutil
import socket
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

_NAME = re.compile(r"\.draft-[a-z0-9_]{8}")
#: Names the machine of the run, which keeps it locked for as long as it lives.
_OWNER = ".owner"
_KEPT = b"kept"
_ABANDONED_SECONDS = 86400
_WRITTEN = re.compile(
    r"\.(tiff?|img|ige|nc|asc|sdat|sgrd|prj|vrt|json|xml|qml|html|csv|xlsx|ods|geojson|(gpkg|sqlite)(-\w+)?)"
)


class Draft:
    """A place beside `target`, under the same name, that is deleted with the block unless kept."""

    def __init__(self, target: Path) -> None:
        self._folder = target.absolute().with_name(f".draft-{secrets.token_hex(4)}")
        self.path = self._folder / target.name
        self._kept = False

    def __enter__(self) -> Draft:
        # On Windows, `tempfile` hangs in a folder that denies writing, and makes private files.
        self._folder.mkdir()
        try:
            self._owner = (self._folder / _OWNER).open("wb", buffering=0)
        except OSError:
            self._folder.rmdir()
            raise
        with suppress(OSError):  # with no locks or no room, the folder is judged by its age
            _lock(self._owner)
            self._owner.write(_machine())
        return self

    def __exit__(self, *_: object) -> None:
        self._owner.close()
        if not self._kept:
            shutil.rmtree(self._folder, ignore_errors=True)

    def companions(self) -> list[Path]:
        """What was written beside the draft."""
        others = set(os.listdir(self._folder)) - {_OWNER, self.path.name}
        return [self._folder / name for name in sorted(others)]

    def keep(self) -> Path:
        """Save the draft from deletion, in plain sight if that can be done, and say where it is."""
        self._kept = True
        with suppress(OSError):
            self._owner.write(_KEPT)
        self._owner.close()
        in_sight = self._folder.with_name(self._folder.name.replace(".draft", "result"))
        with suppress(OSError):
            os.replace(self._folder, in_sight)
            self.path = in_sight / self.path.name
            (in_sight / _OWNER).unlink()
        return self.path


def remove_abandoned_drafts(folder: Path) -> None:
    with suppress(OSError):
        for name in filter(_NAME.fullmatch, os.listdir(folder)):
            with suppress(OSError):
                if _is_abandoned(folder / name):
                    shutil.rmtree(folder / name)


def _is_abandoned(draft: Path) -> bool:
    """Raises `OSError` if its run is alive."""
    with suppress(FileNotFoundError), (draft / _OWNER).open("r+b", buffering=0) as owner:
        machine = owner.read()
        if machine.endswith(_KEPT):
            return False
        if machine:
            owner.seek(0)
            _lock(owner)
        if machine == _machine():
            return True
    # A lock need not reach another machine that shares the folder.
    files = list(draft.iterdir())
    ours = all(file.name == _OWNER or _WRITTEN.fullmatch(file.suffix.lower()) for file in files)
    last_change = max(path.stat().st_mtime for path in (draft, *files))
    return ours and time.time() - last_change > _ABANDONED_SECONDS


def _machine() -> bytes:
    return f"{socket.gethostname()}\n".encode()


def _lock(file: BinaryIO) -> None:
    """Hold a file until it is closed or its process dies. Raises `OSError` if another holds it."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
