"""SAGA's grids. GDAL's driver leaves out their unit, and rounds a cell's size in degrees."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from ..gdal_tools import esri_text
from ..overlay import Frame
from ..writing.layout import NO_DATA, Layout, in_words

_CELLS_AT_ONCE = 2**22


def write_saga(
    path: Path, source: Any, layout: Layout, frame: Frame, check_cancel: Callable[[], None]
) -> None:
    left, cell, _, top, _, _ = frame.transform
    header = {
        "NAME": f"{layout.bands[0].name} {in_words(layout.quantity)}".strip(),
        "DESCRIPTION": "Slope Radiation",
        "UNIT": layout.unit,
        "DATAFILE_OFFSET": 0,
        "DATAFORMAT": "FLOAT",
        "BYTEORDER_BIG": "FALSE",
        "POSITION_XMIN": left + cell / 2,
        "POSITION_YMIN": top - cell * (frame.height - 0.5),
        "CELLCOUNT_X": frame.width,
        "CELLCOUNT_Y": frame.height,
        "CELLSIZE": cell,
        "Z_FACTOR": 1,
        "NODATA_VALUE": NO_DATA,
        "TOPTOBOTTOM": "FALSE",
    }
    text = "".join(f"{key}\t= {value}\n" for key, value in header.items())
    in_ascii = text.replace("²", "2").replace("–", "-").replace("°", " degrees")
    path.with_suffix(".sgrd").write_bytes(in_ascii.encode("ascii", "replace"))
    path.with_suffix(".prj").write_bytes(esri_text(frame.crs).encode())
    rows = max(_CELLS_AT_ONCE // frame.width, 1)
    with path.open("wb") as file:
        for end in range(frame.height, 0, -rows):
            check_cancel()
            strip = source.ReadAsArray(0, max(end - rows, 0), frame.width, min(rows, end))
            file.write(strip[::-1].astype("<f4").tobytes())
