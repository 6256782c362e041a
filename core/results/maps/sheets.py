"""A run whose workers read the DEM and write the map themselves, and which can be resumed.

A job is a few tasks on a sheet, which is a rectangle of tiles. It writes a file for each task and
output, unless an earlier run has.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Callable

from ...base.arrays import Floats
from ...base.execution import Compute, results
from ...base.messages import Cancelled, Feedback, InputError, tr
from ...files.fingerprint import Fingerprints, code_version
from ...files.gdal_tools import Window, small_cache
from ...files.output_formats.tile_folder import (
    Receipt,
    TileFile,
    checksum,
    folder_of,
    remove_others,
    write_virtual,
)
from ...files.writing import replacing
from ...files.writing.drafts import Draft
from ...files.writing.layout import BandLabel, Block, Layout, Map
from ...files.writing.map_writer import MapWriter
from ...files.writing.staging import check_outputs, staged, writing
from ...terrain.dem.georeference import Georeference
from ...terrain.horizons.terrain import Terrain
from .area import Area
from .tiles import Check, Task, Tile, Tiling

_TASKS_PER_JOB = 8
_MOST_SOURCES = 100_000  # sheets times bands, so that the virtual raster opens in seconds


@dataclass(frozen=True)
class Sheets:
    """What all the jobs of a run share."""

    paths: Mapping[str, Path]
    layouts: Mapping[str, Layout]
    window: Window
    tile: tuple[int, int]
    block: tuple[int, int]
    area: Area
    height: float

    @property
    def folders(self) -> dict[str, Path]:
        return {name: folder_of(path) for name, path in self.paths.items()}

    def windows(self) -> list[Window]:
        """Enough for many workers, and few enough for one folder."""
        tiles = len(self.window.tiles(*self.tile))
        bands = max(len(layout.bands) for layout in self.layouts.values())
        count = min(8 * math.sqrt(tiles), _MOST_SOURCES / bands)
        down = math.ceil(math.sqrt(tiles / count))
        return self.window.tiles(
            self.tile[0] * down, self.tile[1] * math.ceil(tiles / count / down)
        )

    def write(
        self,
        terrain: Terrain,
        tasks: Iterable[Task],
        task_count: int,
        request: Request,
        compute: Compute,
        feedback: Feedback,
    ) -> dict[str, Map]:
        try:
            for folder in self.folders.values():
                with writing(folder):
                    folder.mkdir(exist_ok=True)
                check_outputs([folder / "trial"])
            feedback.note(
                tr("If this run stops, its tiles stay in {folder}: run it again to resume.").format(
                    folder=next(iter(self.folders.values()))
                )
            )
            count = math.ceil(task_count / _TASKS_PER_JOB) * len(self.windows())
            receipts = _collect(self._jobs(terrain, tasks, request), count, compute, feedback)
            request.check_unchanged()
            return self._finish(receipts, terrain.georef)
        finally:
            for folder in self.folders.values():
                with suppress(OSError):
                    folder.rmdir()  # if it is empty

    def _jobs(self, terrain: Terrain, tasks: Iterable[Task], request: Request) -> Iterator[_Job]:
        folders, waiting = self.folders, iter(tasks)
        # A year of hours has too many labels to send with each job, and the tiles do without.
        plain = replace(self, layouts={n: replace(x, bands=()) for n, x in self.layouts.items()})
        run = request.key(plain.layouts, self.window, self.area, self.height)
        while some := list(islice(waiting, _TASKS_PER_JOB)):
            key = request.key(run, some)
            for sheet in self.windows():
                name = "_".join(map(str, (key, *sheet)))
                yield _Job(
                    plain, folders, name, sheet, some, terrain.excerpt(sheet), code_version()
                )

    def _finish(self, receipts: Sequence[Receipt], georef: Georeference) -> dict[str, Map]:
        tiles, maps = [tile for receipt in receipts for tile in receipt.tiles], {}
        with staged(self.paths) as drafts:
            for name, path in self.paths.items():
                own, frame = [t for t in tiles if t.output == name], georef.frame(self.window)
                layout = self.layouts[name]
                maps[name] = write_virtual(path, drafts[name], layout, self.window, frame, own)
        for folder in self.folders.values():  # only now, since the earlier map was made of them
            remove_others(folder, {*(one.name for one in receipts), *(t.name for t in tiles)})
        return maps


class Request:
    """All that a run's tiles depend on besides their tasks, as it was before any was read."""

    def __init__(self, *settings: object) -> None:
        self._prints = Fingerprints()
        self._key = self._prints.of((code_version(), settings))

    def key(self, *more: object) -> str:
        return self._prints.of((self._key, more))

    def check_unchanged(self) -> None:
        for raster in self._prints.changed():
            raise InputError(
                tr("{name} changed during the run: run it again.").format(name=raster.name)
            )


def _collect(
    jobs: Iterable[_Job], count: int, compute: Compute, feedback: Feedback
) -> list[Receipt]:
    receipts: list[Receipt] = []
    warned: set[str] = set()
    reused = 0
    with closing(results(jobs, compute, feedback)) as finished:
        for receipt, found in finished:
            receipts.append(receipt)
            reused += found
            for text in receipt.warnings:
                if text not in warned:
                    feedback.warn(text)
                    warned.add(text)
            feedback.progress(0.97 * len(receipts) / count)
    if reused:
        feedback.note(
            tr("{reused} of {count} parts of the map were kept from an earlier run.").format(
                reused=reused, count=len(receipts)
            )
        )
    return receipts


class _OnWorker(Feedback):
    def __init__(self, check_cancel: Check) -> None:
        self._check_cancel = check_cancel
        self.warnings: list[str] = []

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def cancelled(self) -> bool:
        try:
            self._check_cancel()
        except Cancelled:
            return True
        return False


@dataclass(frozen=True)
class _Job:
    sheets: Sheets
    folders: Mapping[str, Path]
    name: str
    window: Window
    tasks: Sequence[Task]
    open_terrain: Callable[[Feedback], Terrain]
    version: str

    def __call__(self, check_cancel: Check) -> tuple[Receipt, bool]:
        """Its receipt, and whether that was already there."""
        self._check_worker()
        if found := Receipt.read(f"{self.name}.json", self.folders, check_cancel):
            return found, True
        feedback, sheets = _OnWorker(check_cancel), self.sheets
        with small_cache, ExitStack() as stack:
            terrain = self.open_terrain(feedback)
            files = _Files(self, terrain.georef, stack)
            tasks = [_Listed(task, files.companions) for task in self.tasks]
            for window in self.window.tiles(*sheets.tile):  # one by one, to hold one's horizons
                tiling = Tiling(terrain, terrain.georef, sheets.area, [window], sheets.height)
                tiling.run(tasks, len(tasks), files, Compute(1), feedback)
            receipt = Receipt(f"{self.name}.json", list(files.finish(feedback)), feedback.warnings)
        receipt.write(next(iter(self.folders.values())))
        return receipt, False

    def _check_worker(self) -> None:
        if self.version != code_version():
            raise InputError(
                tr("A worker has another version of Slope Radiation: install the same on all.")
            )
        for folder in self.folders.values():
            if not folder.is_dir():
                raise InputError(
                    tr(
                        "A worker cannot find {folder}: write to a disk that all share under one "
                        "path, or end the name in .tif."
                    ).format(folder=folder)
                )


@dataclass(frozen=True)
class _Listed:
    """A task that notes which bands it makes together, since they will share a file."""

    task: Task
    companions: dict[tuple[str, int], list[int]]

    def layers(self, tile: Tile) -> Iterator[tuple[str, int, Floats]]:
        by_output: dict[str, list[int]] = {}
        for output, band, values in self.task.layers(tile):
            by_output.setdefault(output, []).append(band)
            yield output, band, values
        for output, bands in by_output.items():
            self.companions.update(dict.fromkeys(((output, n) for n in bands), sorted(bands)))


class _Files:
    """The sink of a job."""

    def __init__(self, job: _Job, georef: Georeference, stack: ExitStack) -> None:
        self._job, self._frame, self._stack = job, georef.frame(job.window), stack
        self.companions: dict[tuple[str, int], list[int]] = {}
        self._open: dict[tuple[str, int], tuple[Path, Draft, MapWriter]] = {}

    def take(self, output: str, band: int, window: Window, block: Block) -> None:
        if math.isnan(block.minimum):
            return
        bands = self.companions[output, band]
        if (output, bands[0]) not in self._open:
            self._open[output, bands[0]] = self._begin(output, bands)
        self._open[output, bands[0]][2].write(window, bands.index(band), block)

    def finish(self, feedback: Feedback) -> Iterator[TileFile]:
        for (output, first), (path, draft, writer) in self._open.items():
            made = writer.finish(feedback)
            with writing(path):
                crc = checksum(draft.path, feedback.check_cancel)
                replacing.replace(path, draft.path, draft.companions())
            bands = self.companions[output, first]
            yield TileFile(
                output, path.name, self._job.window, bands, made.minimum, made.maximum, crc
            )

    def _begin(self, output: str, bands: Sequence[int]) -> tuple[Path, Draft, MapWriter]:
        job = self._job
        path = job.folders[output] / f"{job.name}_{bands[0]}.tif"
        labels = [BandLabel(f"band {band + 1} of", {}) for band in bands]
        layout = replace(job.sheets.layouts[output], bands=labels)
        with writing(path):
            draft = self._stack.enter_context(Draft(path))
        writer = MapWriter(path, draft.path, layout, job.window, self._frame, job.sheets.block)
        self._stack.callback(writer.abandon)
        return path, draft, writer
