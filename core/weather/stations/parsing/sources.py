"""Opens a station's file as lines of text."""

from __future__ import annotations

import codecs
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from ....base.messages import InputError, tr
from ..limits import MAX_BYTES, MAX_ROWS, too_large

_CODE_PAGES = tuple(f"cp{page}" for page in (1252, 1250, 1251, 1253, 1254, 1257, 932, 936, 949))
#: Words of dates and radiation that tell an East Asian code page.
_TELLING_WORDS = {
    "cp932": r"\d年\d|年月日|日射|日付",
    "cp936": r"\d年\d|日期|辐射",
    "cp950": r"\d年\d|日期|輻射|日射",
    "cp949": r"\d년|일시|일사",
}
_PROBE_BYTES = 1 << 18
_ZIP_MAGIC, _GZIP_MAGIC, _XLS_MAGIC = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0"


def not_a_table(name: str) -> InputError:
    """The refusal of a file in which no table can be found."""
    return InputError(
        tr(
            "{name} holds no table of dates and numbers: give STATION a text, CSV, EPW or xlsx "
            "file with a header row and at least one record."
        ).format(name=name)
    )


@contextmanager
def plain_errors(path: Path) -> Iterator[None]:
    """Report a missing, locked or damaged file as bad input."""
    try:
        yield
    except (OSError, EOFError, zipfile.BadZipFile, zlib.error, RuntimeError) as error:
        raise InputError(
            tr("The station file {name} cannot be read ({reason}): check STATION.").format(
                name=path, reason=getattr(error, "strerror", None) or error
            )
        ) from error


def _magic(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4)


def is_zip(path: Path) -> bool:
    """Whatever its extension."""
    return _magic(path) == _ZIP_MAGIC


def workbook_driver(path: Path) -> str | None:
    """GDAL's driver for the file if it is a workbook, whatever its extension."""
    if _magic(path) == _XLS_MAGIC:
        return "XLS"
    if not is_zip(path):
        return None
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
    return "XLSX" if "xl/workbook.xml" in names else "ODS" if "content.xml" in names else None


@contextmanager
def open_text(path: Path, column: str | None) -> Iterator[IO[str]]:
    """The file's text, unpacked and decoded. The name of a column can tell the code page."""
    raw: Any
    with gzip.open(path) if _magic(path).startswith(_GZIP_MAGIC) else path.open("rb") as raw:
        text = decoded(raw, path.name, path.stat().st_size, column)
        if text is None:
            raise not_a_table(path.name)
        yield text


def decoded(raw: IO[bytes], name: str, size: int, column: str | None) -> IO[str] | None:
    """The bytes as text, unless they are none."""
    probe = raw.read(_PROBE_BYTES)
    raw.seek(0)
    # Line lengths vary, so only a clear excess is refused here. Rows are counted later.
    if size > MAX_BYTES or probe.count(b"\n") * size > 1.2 * MAX_ROWS * len(probe):
        raise too_large(name)
    encoding = _encoding(probe, column or "")
    if probe.decode(encoding, "replace")[:1000].count("\0") > 3:
        return None
    return io.TextIOWrapper(raw, encoding, errors="replace")


def _encoding(probe: bytes, column: str) -> str:
    if probe.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if probe.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if probe.count(0) > len(probe) / 3:
        return "utf-16-le" if probe[1::2].count(0) > probe[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(probe)
    except UnicodeDecodeError:
        for page, words in _TELLING_WORDS.items():
            if re.search(words, probe.decode(page, "replace")):
                return page
        # Otherwise dates and numbers are the same in every code page; only names can differ.
        pages = (page for page in _CODE_PAGES if column in probe.decode(page, "replace"))
        return next(pages, _CODE_PAGES[0])
    return "utf-8-sig"
