"""Reads a workbook's sheets as rows of text, through GDAL."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..limits import MAX_WORKBOOK_BYTES, too_large
from .sources import not_a_table


def read_sheets(path: Path, driver: str) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """The name and rows of each sheet."""
    since_1904 = False
    if driver != "XLS":
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
                raise too_large(path.name)
            if driver == "XLSX":
                book = archive.read("xl/workbook.xml")
                since_1904 = bool(re.search(rb"date1904=.(1|true)", book))
    misnamed = driver != "XLS" and path.suffix.upper() != f".{driver}"
    with _cells_as_text(driver):
        dataset = gdal.OpenEx(
            f"{driver}:{path}" if misnamed else str(path), gdal.OF_VECTOR, [driver]
        )
        if dataset is None:
            raise not_a_table(path.name)
        layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        for layer in layers:
            layer.GetFeatureCount()  # loads the sheet while the options hold
    for index, layer in enumerate(layers):
        rows = _sheet_rows(dataset, index)
        yield layer.GetName(), map(_from_1904, rows) if since_1904 else rows


@contextmanager
def _cells_as_text(driver: str) -> Iterator[None]:
    """Keep GDAL from guessing headers and types, in this thread alone."""
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def _sheet_rows(dataset: Any, index: int) -> Iterator[list[str]]:
    """Holds on to the dataset, which must outlive its layer."""
    layer = dataset.GetLayer(index)
    fields = range(layer.GetLayerDefn().GetFieldCount())
    for feature in layer:
        yield [feature.GetFieldAsString(field) for field in fields]


def _from_1904(row: list[str]) -> list[str]:
    """GDAL counts a workbook's dates from 1900 even where the workbook counts from 1904."""

    def corrected(match: re.Match[str]) -> str:
        return str(date(*map(int, match.groups())) + timedelta(days=1462))

    return [re.sub(r"^(\d{4})/(\d\d)/(\d\d)", corrected, cell) for cell in row]
