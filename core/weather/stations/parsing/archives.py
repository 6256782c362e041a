"""Chooses among the members of a zip file, and reads what the others say about the station."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from shutil import copyfileobj
from tempfile import TemporaryDirectory

from ..limits import MAX_WORKBOOK_BYTES, too_large
from .numbers import number_or_none
from .workbooks import read_sheets

WORKBOOK = re.compile(r"\.(xlsx|xls|ods)$", re.IGNORECASE)
#: The record among a provider's other files: DWD's, a weather year, AmeriFlux's and FLUXNET's.
_MAIN_MEMBER = re.compile(r"^produkt|\.epw$|_(BASE|FULLSET|SUBSET|FLUXMET)_H[HR]_", re.IGNORECASE)
_BADM_FACTS = {
    "LOCATION_LAT": "latitude",
    "LOCATION_LONG": "longitude",
    "LOCATION_ELEV": "elevation",
    "UTC_OFFSET": "utc_offset",
}
_DWD_FACTS = {"Geogr.Breite": "latitude", "Geogr.Laenge": "longitude", "Stationshoehe": "elevation"}


def base_name(member: zipfile.ZipInfo) -> str:
    """Without its folders."""
    return PurePosixPath(member.filename.replace("\\", "/")).name


def likely_members(archive: zipfile.ZipFile, wanted: str | None) -> list[zipfile.ZipInfo]:
    """The members that may hold the record: those named with `wanted`, if there are any."""
    members = [
        member
        for member in sorted(archive.infolist(), key=lambda member: member.filename)
        if not member.is_dir() and not base_name(member).startswith(".")
    ]
    if wanted:
        word = re.compile(rf"(?<![^\W_]){re.escape(wanted.strip())}(?![^\W_])", re.IGNORECASE)
        members = [member for member in members if word.search(member.filename)] or members
    return [member for member in members if _MAIN_MEMBER.search(base_name(member))] or members


@contextmanager
def unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[Path]:
    """A workbook as a file of its own, which GDAL needs."""
    if member.file_size > MAX_WORKBOOK_BYTES:
        raise too_large(base_name(member))
    with TemporaryDirectory() as folder:
        path = Path(folder, "member" + PurePosixPath(member.filename).suffix.lower())
        with archive.open(member) as packed, path.open("wb") as file:
            copyfileobj(packed, file)
        yield path


def facts_beside(archive: zipfile.ZipFile, record: str) -> dict[str, float]:
    """The place and the clock that another member gives for the member called `record`."""
    for member in archive.infolist():
        name = base_name(member)
        if re.fullmatch(r"\w+_.*_BIF_.*\.xlsx", name):
            with unpacked(archive, member) as path:
                rows = [row for _, sheet in read_sheets(path, "XLSX") for row in sheet]
            return _badm_facts(rows, record)
        if name.startswith("Metadaten_Geographie") and name.endswith(".txt"):
            lines = archive.read(member).decode("cp1252", "replace").strip().splitlines()
            latest = dict(zip(lines[0].split(";"), lines[-1].split(";"))) if lines else {}
            found = {fact: number_or_none(latest.get(key, "")) for key, fact in _DWD_FACTS.items()}
            return {fact: value for fact, value in found.items() if value is not None}
    return {}


def _badm_facts(rows: Sequence[Sequence[str]], record: str) -> dict[str, float]:
    """AmeriFlux's rows are site, group, kind of group, variable and value."""
    facts: dict[str, float] = {}
    for site, _, _, variable, text in (row[:5] for row in rows if len(row) >= 5):
        value = number_or_none(text)
        if variable in _BADM_FACTS and site in record and value is not None:
            facts.setdefault(_BADM_FACTS[variable], value)
    return facts
