"""A run over a DEM: tasks are computed tile by tile, and the results go to a sink as they come."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Callable, NamedTuple, Protocol

from ...base.arrays import Floats, Mask, T, cached
from ...base.execution import Compute, results
from ...base.kernel import is_compiled
from ...base.messages import Feedback, check_range, tr
from ...files.gdal_tools import Window
from ...files.overlay import Frame
from ...files.writing.layout import Block
from ...sun.shadows.crown_skylines import skylines_among_trees
from ...sun.shadows.skyline import Skyline, skyline_on
from ...terrain.cells import Cells
from ...terrain.dem.georeference import Georeference
from ...terrain.horizons.crown_horizons import outside_crowns
from ...terrain.horizons.shading import Shading
from ...terrain.horizons.terrain import Terrain
from ...terrain.horizons.tile import TerrainTile, Trees
from ...terrain.receivers import HIGHEST_RECEIVER

#: Bands times outputs in one job, which bounds its memory. Twelve months of six outputs fit.
LAYERS_PER_JOB = 72
_TILE_CELLS = 256 * 512
_SKYLINE_POINTS = 45_000_000  # of four bytes each, held at one time

Check = Callable[[], None]


class Skylines:
    """A tile's skylines, which its jobs on one machine find only once."""

    def __init__(self) -> None:
        self._found: dict[object, Any] = {}
        self._lock = threading.Lock()

    def get(self, key: object, find: Callable[[], T]) -> T:
        with self._lock:
            if key not in self._found:
                self._found[key] = find()
            return self._found[key]

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return Skylines, ()


@dataclass(frozen=True)
class Tile:
    """What a task is given."""

    terrain: TerrainTile
    frame: Frame
    check_cancel: Check
    height: float = 0.0  #: of the receivers, in metres above the DEM
    warnings: dict[str, str] = field(default_factory=dict)  #: by topic; each is shown once a run
    skylines: Skylines = field(default_factory=Skylines)

    @cached
    def cells(self) -> Cells:
        """The receivers, which on a map lie parallel to the ground."""
        receivers = replace(self.terrain.receivers, height=self.height)
        return Cells(receivers, self.frame, self.terrain.wanted, self.warnings)

    @cached
    def wood(self) -> Wood | None:
        """None where there is no canopy."""
        trees = self.terrain.trees
        if trees is None:
            return None
        outside = partial(outside_crowns, self.terrain, trees, self.height)
        return Wood(trees, self.skylines.get("outside", outside), trees.transmission)

    def skyline(self, band: bool = False) -> Skyline | None:
        if not self.terrain.directions:
            return None
        return self.skylines.get(
            band, lambda: skyline_on(self.terrain, self.cells.receivers, self.check_cancel, band)
        )

    def skylines_among(self, trees: Trees, band: bool = False) -> list[Skyline]:
        """If they were opaque: one for each view of the cells."""
        given = self.terrain, trees, self.cells.receivers, self.check_cancel, band
        return self.skylines.get(("trees", band), lambda: skylines_among_trees(*given))


class Wood(NamedTuple):
    trees: Trees
    outside: Floats  #: the share of each cell that is not inside a crown, where no light would come
    transmission: Floats  #: by month


class Task(Protocol):
    """Some bands of some outputs, for any tile. It must be picklable."""

    def layers(self, tile: Tile) -> Iterator[tuple[str, int, Floats]]:
        """The output's name, the band from 0, and the values of the tile's wanted cells."""


class Sink(Protocol):
    """Takes finished tiles, in any order and on the calling thread."""

    def take(self, output: str, band: int, window: Window, block: Block) -> None: ...


class Selection(Protocol):
    def inside(self, frame: Frame) -> Mask | None:
        """Which cells of a tile get a result; None for all."""


class _Done(NamedTuple):
    window: Window
    blocks: list[tuple[str, int, Block]]
    warnings: dict[str, str]


@dataclass(frozen=True)
class _TileJob:
    task: Task
    terrain: TerrainTile
    frame: Frame
    height: float
    skylines: Skylines

    def __call__(self, check_cancel: Check) -> _Done:
        tile = Tile(self.terrain, self.frame, check_cancel, self.height, skylines=self.skylines)
        layers = () if self.terrain.empty else self.task.layers(tile)
        blocks = [
            (name, band, Block.of(self.terrain.on_window(values))) for name, band, values in layers
        ]
        return _Done(self.terrain.window, blocks, tile.warnings)


@dataclass(frozen=True)
class Tiling:
    """The tiles of an area."""

    terrain: Terrain
    georef: Georeference
    area: Selection
    windows: list[Window]
    height: float = 0.0

    def run(
        self, tasks: Iterable[Task], count: int, sink: Sink, compute: Compute, feedback: Feedback
    ) -> None:
        """Give the sink the results of `count` tasks on every tile. They are gone through anew for
        every few tiles.
        """
        jobs = self._jobs(tasks, count)
        warned: set[str] = set()
        with closing(results(jobs, compute, feedback)) as finished:
            for number, done in enumerate(finished, 1):
                for output, band, block in done.blocks:
                    feedback.check_cancel()
                    sink.take(output, band, done.window, block)
                for topic in done.warnings.keys() - warned:
                    feedback.warn(done.warnings[topic])
                    warned.add(topic)
                feedback.progress(0.97 * number / (count * len(self.windows)))

    def _jobs(self, tasks: Iterable[Task], count: int) -> Iterator[_TileJob]:
        """A few tiles at a time go through all the tasks, and keep their skylines meanwhile."""
        if count == 1:
            yield from (self._job(task, window) for task in tasks for window in self.windows)
            return
        cells = max(window.cells for window in self.windows)
        points = cells * (self.terrain.directions + 16) * self.terrain.skyline_count
        held = max(_SKYLINE_POINTS // points, 1)
        for first in range(0, len(self.windows), held):
            begun: dict[Window, _TileJob] = {}
            for task, window in ((t, w) for t in tasks for w in self.windows[first : first + held]):
                if window not in begun:
                    begun[window] = self._job(task, window)
                yield replace(begun[window], task=task)

    def _job(self, task: Task, window: Window) -> _TileJob:
        frame = self.georef.frame(window)
        terrain = self.terrain.tile(window, self.area.inside(frame))
        return _TileJob(task, terrain, frame, self.height, Skylines())


def receiver_height(height: float, shading: Shading | None, feedback: Feedback) -> float:
    """The height that counts, with a warning if that is not the one given."""
    check_range("HEIGHT", height, 0, HIGHEST_RECEIVER)
    if height and not shading:
        feedback.warn(
            tr("{name} has no effect without a DEM and its shadows (SHADING).").format(
                name="HEIGHT"
            )
        )
    return float(height) if shading else 0.0


def share_for(window: Window, shading: Shading | None) -> float:
    """The most of a window for one job. Raised crowns give a cell five or ten skylines."""
    raised = shading and shading.canopy is not None and shading.canopy_base
    return min(_TILE_CELLS / 3 / window.cells, 1.0) if raised else 1.0


def tile_and_block(window: Window, share: float = 1.0) -> tuple[tuple[int, int], tuple[int, int]]:
    """Rows and columns of a job, and of a block of the file, which must not span two jobs.

    A small map is cut evenly, or threads would idle while the last large tile is finished.
    A job has at most a `share` of the cells.
    """
    if share < 1 and share * window.cells < _TILE_CELLS:
        side = 16 * max(int(math.sqrt(share * window.cells) / 16), 1)
        return (side, side), (side, side)
    if window.cells > 20 * _TILE_CELLS:
        return (256, 512), (256, 256)
    # The twins like long rows, and gain by a second tile where numpy's threads would only queue.
    fewest = 2 if is_compiled() and window.cells > _TILE_CELLS / 6 else 1
    count = max(2 * round(window.cells / _TILE_CELLS / 2), fewest)
    down = min(
        (n for n in range(1, count + 1) if count % n == 0),
        key=lambda n: window.height / n + window.width * n / count / fewest,
    )
    height = 16 * math.ceil(window.height / down / 32)
    width = 16 * math.ceil(window.width * down / count / 32)
    return (2 * height, 2 * width), (height, width)
