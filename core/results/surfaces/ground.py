"""The DEM on finer or coarser cells that begin at the same corner."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ...files.gdal_tools import Window
from ...terrain.dem.resampling import Resampler


def ground_on(tile: Window, ground: Resampler, to_ground: Floats) -> Floats:
    """Bilinear heights. `to_ground` is the DEM's columns and rows to a cell."""
    if (to_ground == 1).all():
        return ground.source.heights(tile)
    rows, columns = (
        (first + 0.5 + np.arange(size)) * scale - 0.5
        for first, size, scale in zip(tile[:2], tile[2:], to_ground[::-1])
    )
    if to_ground.prod() > 4:  # too much to read at once
        return ground.bilinear(np.array(np.meshgrid(rows, columns, indexing="ij")))
    top, left = int(rows[0]), int(columns[0])
    window = Window(top, left, int(rows[-1]) - top + 1, int(columns[-1]) - left + 1).grown(3)
    heights = _between_rows(ground.source.heights(window).T, columns - window.column)
    return _between_rows(heights.T, rows - window.row)


def _between_rows(heights: Floats, places: Floats) -> Floats:
    """Beside a void, a row keeps its slope up to its edge."""
    nearest = np.floor(places + 0.5).astype(np.intp)
    away = (places - nearest).astype(np.float32)[:, None]
    side, own = np.where(places < nearest, -1, 1), heights[nearest]
    rise = heights[nearest + side] - own
    rise = np.nan_to_num(np.where(np.isnan(rise), own - heights[nearest - side], rise))
    return own + np.abs(away) * rise
