"""What only QGIS knows about whether a result may go where it is sent."""

from __future__ import annotations

import errno
import os
from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsDataSourceUri

from ...core import InputError
from ...core.base.messages import tr
from ...core.files.writing.drafts import Draft
from ...core.files.writing.replacing import in_use
from ...core.files.writing.staging import check_outputs, same_file, writing
from .given import Given
from .layers import edited_tables, input_files, input_tables


def check_files(given: Given, paths: Collection[str]) -> None:
    """Refuse, before the work, files that could not be written or would do harm."""
    for edited, _ in edited_tables(given):
        for path in paths:
            if same_file(Path(path), Path(edited)):
                raise in_use(path)
    check_outputs(paths, input_files(given))  # `core` never sees a mask's file


def table_in_file(destination: str) -> tuple[Path, str] | None:
    """The file and the table's name, if the destination is a table among others."""
    if not destination.startswith("ogr:"):
        return None
    uri = QgsDataSourceUri(destination.removeprefix("ogr:"))
    return (Path(uri.database()), uri.table()) if uri.database() else None


def check_table_in_file(given: Given, file: Path, table: str) -> None:
    def is_among(tables: list[tuple[str, str]]) -> bool:
        return any(same_file(file, Path(f)) and table.lower() == t.lower() for f, t in tables)

    if is_among(edited_tables(given)):
        raise in_use(table)
    if is_among(input_tables(given)):
        raise InputError(
            tr("{path} is already an input or output of this run: choose another name.").format(
                path=table
            )
        )
    with writing(file), Draft(file):
        if file.exists() and not os.access(file, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
