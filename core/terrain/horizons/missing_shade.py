"""Whether the terrain at a DEM's edge suggests that mountains beyond it cast shade."""

from __future__ import annotations

import numpy as np

from ...base.messages import Feedback, tr
from ...files.gdal_tools import Window
from ..dem.georeference import Georeference
from .patchwork import Patchwork
from .survey import SHARED_LEVEL

_BEARINGS = np.radians(np.arange(60, 301, 15))  # from the pole: where the sun can stand
_SHARE = 0.2  # of those, in which the edge must be the skyline
_STEEP = 0.1  # as a tangent, about 6°
_HIGH = 40.0  # metres: more than houses and trees


def warn_of_missing_shade(
    level: Patchwork, georef: Georeference, area: Window, distance: float, feedback: Feedback
) -> None:
    """Warn if, seen from the middle of the area, the skyline is the DEM's edge and still rising."""
    last_node = (np.array(georef.window[2:]) - 1) // 2**SHARED_LEVEL
    middle = np.add(area[:2], np.subtract(area[2:], 1) / 2) / 2**SHARED_LEVEL
    row, column = np.minimum(np.rint(middle).astype(int), last_node)
    node = georef.centre.steps.size * 2**SHARED_LEVEL
    metres = node * np.arange(1, min(distance, georef.span) / node + 1)
    azimuths = _BEARINGS[:, None] + (np.pi if georef.centre.latitude < 0 else 0)
    moves = georef.centre.steps.in_cells(np.sin(azimuths) * metres, np.cos(azimuths) * metres)
    right, down = (np.rint(move / 2**SHARED_LEVEL).astype(int) for move in moves)
    heights = level.crest_at(row + down, column + right)
    on_dem = Window(0, 0, *(last_node + 1).tolist())
    around = Window(int(row), int(column), 1, 1).grown(1)
    near = level.cut(around.intersection(on_dem)).cut(around).ground
    # Heights count from the middle's own plane, since an endless slope hides nothing from itself.
    per_row, per_column = (near[2, 1] - near[0, 1]) / 2, (near[1, 2] - near[1, 0]) / 2
    own = np.maximum(per_row * down + per_column * right, 0)
    cut_short = 0
    for rise in heights - near[1, 1] - own:
        known = np.flatnonzero(~np.isnan(rise))
        if known.size > 2 and known[-1] < rise.size - 1:
            tangent = rise[known] / metres[known]
            skyline = tangent[-1] >= max(0.95 * tangent.max(), _STEEP)
            cut_short += skyline and rise[known[-1]] > max(rise[known[-2]], _HIGH)
    if cut_short >= _SHARE * _BEARINGS.size:
        feedback.warn(
            tr(
                "The terrain is still rising at the edge of {name}, so the shade of mountains "
                "beyond it is probably missing: give a wider DEM as FAR_DEM."
            ).format(name=georef.name)
        )
