"""What every map has in common: checking the request, and writing its files whole or not at all."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Union

from ...base.execution import Compute
from ...base.kernel import chosen_kernel
from ...base.messages import Feedback, InputError, tr
from ...files.fingerprint import file_state
from ...files.gdal_tools import Window, small_cache
from ...files.output_formats.catalogue import MOST_BANDS, check_format, files_of
from ...files.raster import Raster
from ...files.writing.layout import Block, Layout, Map
from ...files.writing.map_writer import MapWriter
from ...files.writing.staging import PathLike, check_outputs, staged
from ...station_shade.terrain import Mapped
from ...terrain.dem.doubts import review_dem
from ...terrain.dem.reader import Dem, DemReader, as_dem
from ...terrain.horizons.shading import Shading
from ...terrain.horizons.terrain import Terrain
from .area import Area
from .sheets import Request, Sheets
from .tiles import Task, Tiling, receiver_height, share_for, tile_and_block

#: A path for the main output, or paths by the names of outputs.
Outputs = Union[PathLike, Mapping[str, PathLike]]


def output_paths(outputs: Outputs, names: Sequence[str]) -> dict[str, Path]:
    """`names` are the outputs that exist, with the main one first."""
    named = outputs if isinstance(outputs, Mapping) else {names[0]: outputs}
    if not named or not set(named) <= set(names):
        raise InputError(
            tr("Ask for at least one of these outputs: {names}.").format(names=", ".join(names))
        )
    return {name: Path(named[name]) for name in names if name in named}


@dataclass(frozen=True)
class _RasterFiles:
    """The sink of a map."""

    writers: Mapping[str, MapWriter]

    def take(self, output: str, band: int, window: Window, block: Block) -> None:
        self.writers[output].write(window, band, block)


class Mapper:
    """One run over a DEM."""

    def __init__(
        self,
        dem: Dem | PathLike,
        outputs: Outputs,
        names: Sequence[str],
        shading: Shading | None,
        area: Area | None,
        compute: Compute | None,
        feedback: Feedback,
        height: float = 0.0,
    ) -> None:
        self.paths = output_paths(outputs, names)
        self._shading, self._feedback = shading, feedback
        self._inputs: list[Raster | PathLike] = []
        self._compute = compute or Compute()
        self._height = receiver_height(height, shading, feedback)
        self.reader = DemReader(as_dem(dem), feedback)
        self.georef = self.reader.georef
        self._area = (area or Area()).beside(self.georef)
        self.window = self._area.window(self.georef)

    @property
    def mapped(self) -> Mapped:
        return Mapped(self.window, self._compute, self._virtual)

    def check(self, bands: Mapping[str, int], inputs: Iterable[Raster | PathLike] = ()) -> None:
        """Refuse at once what could not be written."""
        values = self.window.cells * sum(bands[name] for name in self.paths)
        most = max(bands[name] for name in self.paths)
        if most > MOST_BANDS or (most > 1 and values > self._compute.most_values):
            raise InputError(
                tr(
                    "This would write {bands} bands of {cells} cells, {size:.0f} GB in all, and "
                    "the limit is {limit:.0f} GB and {most} bands: ask for fewer bands or a "
                    "smaller extent."
                ).format(
                    bands=most,
                    cells=self.window.cells,
                    size=values * 4e-9,
                    limit=self._compute.most_values * 4e-9,
                    most=MOST_BANDS,
                )
            )
        self._inputs = list(inputs)
        files: list[PathLike] = list(self.reader.files)
        for source in (*self._inputs, *(self._shading.rasters.values() if self._shading else ())):
            files += (source.open().GetFileList() or []) if isinstance(source, Raster) else [source]
        check_outputs([file for path in self.paths.values() for file in files_of(path)], files)
        for name, path in self.paths.items():
            check_format(path, bands[name], self.georef.frame(self.window))
            if self._virtual and path.suffix.lower() != ".vrt":
                raise InputError(
                    tr(
                        "{path} cannot be written in the same run as a .vrt: end the names of all "
                        "outputs in .vrt, or of none."
                    ).format(path=path)
                )

    def write(
        self,
        layouts: Mapping[str, Layout],
        tasks: Iterable[Task],
        task_count: int,
        sharp: bool = False,
        reflecting: bool = False,
        most_in_a_tile: float = 1.0,
    ) -> dict[str, Map]:
        """Run every task on every tile. `sharp` readies the terrain for a single sun's shadow."""
        with small_cache, chosen_kernel(self._feedback):
            share = min(most_in_a_tile, share_for(self.window, self._shading))
            tile, block = tile_and_block(self.window, share)
            tile = self._compute.tile or tile
            request = self._request(sharp, reflecting) if self._virtual else None
            review_dem(self.reader, self._feedback)
            terrain = Terrain(
                self.reader,
                self.window,
                self._shading,
                self._feedback,
                self._compute,
                sharp,
                reflecting,
                by_workers=self._virtual,
            )
            layouts = {name: self._completed(layouts[name], terrain) for name in self.paths}
            if request:
                sheets = Sheets(
                    self.paths, layouts, self.window, tile, block, self._area, self._height
                )
                maps = sheets.write(
                    terrain, tasks, task_count, request, self._compute, self._feedback
                )
            else:
                tiling = Tiling(
                    terrain, self.georef, self._area, self.window.tiles(*tile), self._height
                )
                maps = self._write_files(layouts, tiling, tasks, task_count, block)
        self._feedback.progress(1.0)
        return maps

    def _write_files(
        self,
        layouts: Mapping[str, Layout],
        tiling: Tiling,
        tasks: Iterable[Task],
        task_count: int,
        block: tuple[int, int],
    ) -> dict[str, Map]:
        with staged(self.paths) as drafts, ExitStack() as stack:
            writers, frame = {}, self.georef.frame(self.window)
            for name, path in self.paths.items():
                writers[name] = MapWriter(
                    path, drafts[name], layouts[name], self.window, frame, block
                )
                stack.callback(writers[name].abandon)
            tiling.run(tasks, task_count, _RasterFiles(writers), self._compute, self._feedback)
            return {name: writer.finish(self._feedback) for name, writer in writers.items()}

    @property
    def _virtual(self) -> bool:
        return any(path.suffix.lower() == ".vrt" for path in self.paths.values())

    def _request(self, sharp: bool, reflecting: bool) -> Request:
        rasters = self._shading.rasters if self._shading else None
        inputs = [one if isinstance(one, Raster) else file_state(one) for one in self._inputs]
        return Request(self.reader.dem, self._shading, rasters, inputs, sharp, reflecting)

    def _completed(self, layout: Layout, terrain: Terrain) -> Layout:
        metadata = {
            **layout.metadata,
            "DEM": self.reader.dem.name,
            "SURFACE": "buildings" if self.reader.stepped else "terrain",
            "SHADING": "yes" if self._shading else "no",
            "SOFTWARE": "Slope Radiation",
        }
        if self._shading:
            metadata["DIRECTIONS"] = str(terrain.directions)
            metadata["SEARCH_DISTANCE"] = f"{terrain.distance:.0f}"
            metadata.update(self._shading.metadata())
        if self._height:
            metadata["HEIGHT"] = f"{self._height:g}"
        return replace(layout, metadata=metadata)
