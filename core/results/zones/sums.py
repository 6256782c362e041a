"""The sink that adds tiles up by zone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Mask
from ...files.gdal_tools import Window
from ...files.overlay import Frame
from ...files.writing.layout import NO_DATA, Block
from ...terrain.dem.georeference import Georeference
from ..maps.tiles import Task, Tile
from .cover import Runs

#: What a zone has of cells that have a result: their number, and their m² on the map and as slopes.
SIZES = ("cells", "area", "slope_area")


@dataclass(frozen=True)
class WithAreas:
    """A task whose layers come after those of the cells' true areas."""

    task: Task

    def layers(self, tile: Tile) -> Iterator[tuple[str, int, Floats]]:
        area = np.abs(tile.terrain.steps.area)
        yield "slope_area", 0, area / tile.cells.receivers.up
        yield "area", 0, area
        yield from self.task.layers(tile)


class ZoneSums:
    """`totals` are (bands, zones): the `SIZES`, and each output times the area of slope."""

    def __init__(
        self,
        georef: Georeference,
        tiles: Sequence[Runs],
        outputs: Sequence[str],
        shape: tuple[int, int],
    ) -> None:
        self._runs = {runs.bounds(): runs for runs in tiles}
        self._by_frame = {georef.frame(window): window for window in self._runs}
        self.windows = list(self._runs)
        self.totals = {name: np.zeros(shape) for name in (*outputs, *SIZES)}
        self._first_output = outputs[0]
        self._sizes: dict[str, Floats] = {}  # of the cells of the job that is being taken

    def inside(self, frame: Frame) -> Mask:
        """The cells that are needed."""
        window = self._by_frame[frame]
        return self._runs[window].touched(window)

    def take(self, output: str, band: int, window: Window, block: Block) -> None:
        values = block.values.ravel()
        known = values != NO_DATA
        if output == "slope_area":  # a job's first layer
            self._sizes = {"cells": np.ones(values.size)}
            self._zones, self._zone_of_run = np.unique(self._runs[window].zone, return_inverse=True)
            self._starts, self._ends = self._runs[window].positions(window)
            self._cover = self._runs[window].cover
        if output in SIZES:
            self._sizes[output] = values.astype(float)
            return
        self._add(output, band, known * values * self._sizes["slope_area"])
        if output == self._first_output:
            for name in SIZES:
                self._add(name, band, known * self._sizes[name])

    def _add(self, name: str, band: int, values: Floats) -> None:
        if values.any():
            running = np.concatenate([[0], np.cumsum(values)])
            in_runs = (running[self._ends] - running[self._starts]) * self._cover
            self.totals[name][band, self._zones] += np.bincount(self._zone_of_run, in_runs)
