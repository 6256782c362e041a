"""Maps of the sky-view factor and of horizon angles."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.execution import Compute
from ...base.messages import SILENT, Feedback
from ...files.writing.map_writer import BandLabel, Layout, Map
from ...files.writing.staging import PathLike
from ...models.sky_parts import DOME, View
from ...terrain.dem.reader import Dem
from ...terrain.horizons.bearings import horizons_towards
from ...terrain.horizons.crown_horizons import treetops
from ...terrain.horizons.shading import Shading
from ...terrain.surface.canopy import DENSE, through_crowns
from .area import Area
from .mapper import Mapper, Outputs
from .tiles import LAYERS_PER_JOB, Task, Tile

OUTPUTS = ("sky_view", "horizon")
HORIZON_BANDS = 36  # unless the number of directions is set


def sky_view_map(
    dem: Dem | PathLike,
    outputs: Outputs,
    *,
    shading: Shading = Shading(),
    height: float = 0.0,
    area: Area | None = None,
    compute: Compute | None = None,
    feedback: Feedback = SILENT,
) -> dict[str, Map]:
    """Write the share of an even sky's light that reaches each slope, and its horizon.

    "horizon" has a band of degrees above the horizontal for each direction, clockwise from true
    north. Where the terrain falls away, it is 0. Crowns pass the mean of their twelve months.
    """
    mapper = Mapper(dem, outputs, OUTPUTS, shading, area, compute, feedback, height)
    directions = int(shading.directions or HORIZON_BANDS)
    mapper.check({"sky_view": 1, "horizon": directions})
    azimuths = [360 * number / directions for number in range(directions)]
    layouts = {
        "sky_view": Layout("sky_view", "", [BandLabel("", {})]),
        "horizon": Layout(
            "horizon", "°", [BandLabel(f"{a:g}°", {"AZIMUTH": f"{a:g}"}) for a in azimuths]
        ),
    }
    tasks: list[Task] = [_SkyViewTask()] if "sky_view" in mapper.paths else []
    if "horizon" in mapper.paths:
        bands = list(enumerate(azimuths))
        starts = range(0, len(bands), LAYERS_PER_JOB)
        tasks += [
            _HorizonTask(bands[first : first + LAYERS_PER_JOB], directions) for first in starts
        ]
    return mapper.write(layouts, tasks, len(tasks))


class _SkyViewTask:
    def layers(self, tile: Tile) -> Iterator[tuple[str, int, Floats]]:
        receivers = tile.cells.receivers
        view = View(receivers, tile.skyline()).of(DOME)
        if tile.wood:
            each = [View(receivers, one).of(DOME) for one in tile.skylines_among(tile.wood.trees)]
            opaque = np.mean(each, axis=0) * tile.wood.outside
            view = through_crowns(float(tile.wood.transmission.mean()), view, opaque)
        yield "sky_view", 0, view


@dataclass(frozen=True)
class _HorizonTask:
    azimuths: Sequence[tuple[int, float]]
    count: int  #: of all tasks together

    def layers(self, tile: Tile) -> Iterator[tuple[str, int, Floats]]:
        towards = [np.float32(np.radians(azimuth)) for _, azimuth in self.azimuths]
        terrain = tile.terrain
        lowest: Floats = np.zeros((self.count, 1), np.float32)
        if tile.wood and tile.wood.transmission.mean() < DENSE:
            terrain = terrain.among_trees(tile.wood.trees)
            given = terrain, tile.wood.trees, tile.height, self.count, tile.check_cancel
            lowest = np.maximum(lowest, (tile.wood.outside < DENSE) * np.float32(90))
            if tile.wood.trees.crowns:
                lowest = np.maximum(lowest, treetops(*given))
        angles = horizons_towards(terrain, towards, tile.height, tile.check_cancel)
        for (band, _), angle in zip(self.azimuths, angles):
            yield "horizon", band, np.maximum(np.degrees(angle), lowest[band])
