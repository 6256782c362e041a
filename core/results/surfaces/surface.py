"""The two rasters, written tile by tile."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from itertools import count
from pathlib import Path

import numpy as np

from ...base.arrays import Floats
from ...base.messages import SILENT, Feedback, InputError, check_range, tr, until_cancelled
from ...files.gdal_tools import Window, small_cache
from ...files.output_formats.catalogue import check_format, files_of
from ...files.writing.map_writer import BandLabel, Block, Layout, Map, MapWriter
from ...files.writing.staging import PathLike, check_outputs, staged
from ...terrain.dem.doubts import review_dem
from ...terrain.dem.georeference import Georeference
from ...terrain.dem.reader import MADE_HEIGHTS, Dem, DemReader, as_dem
from ...terrain.dem.resampling import Resampler
from ..maps.area import Area
from ..maps.mapper import Outputs, output_paths
from .features import Building, Prism, Tree, prisms
from .ground import ground_on
from .prisms import Tops, roof_levels

OUTPUTS = MADE_HEIGHTS
CELL_SIZES = (0.05, 1000.0)  # metres
_FINE_ENOUGH, _TOO_COARSE = 2.25, 5.25  # metres
_MOST_CELLS = 1e9
_TILE, _BLOCK = (512, 1024), (256, 256)
_ROOFS_AT_ONCE = 5000


def surface_map(
    dem: Dem | PathLike,
    outputs: Outputs,
    buildings: Sequence[Building] | None = None,
    trees: Sequence[Tree] | None = None,
    *,
    cell_size: float | None = None,
    extent: tuple[float, float, float, float] | None = None,
    feedback: Feedback = SILENT,
) -> dict[str, Map]:
    """Write "surface", the ground with level roofs on it, and "canopy", the trees above that.

    Both are in metres, and in the DEM's CRS, as `extent` is. `cell_size` is in metres: by default
    the DEM's if that is about 2 m or less, and otherwise about 1 m.
    """
    paths = output_paths(outputs, OUTPUTS)
    if buildings is None and trees is None:
        raise InputError(tr("There is nothing to put on the ground: give BUILDINGS or TREES."))
    reader = DemReader(as_dem(dem), feedback)
    cells, to_ground = _cells(reader.georef, cell_size)
    window = Area(extent).window(cells)
    _check(paths, reader, cells, window)
    with small_cache:
        review_dem(reader, feedback)
        _report(reader, cells, window, bool(trees) and "canopy" not in paths, feedback)
        done, total = count(1), len(buildings or ()) + len(trees or ())

        def advance() -> None:
            if (number := next(done)) % 200 == 0:
                feedback.check_cancel()
                feedback.progress(0.5 * number / total)

        houses, woods = (
            [] if features is None else prisms(features, name, cells, window, advance, feedback)
            for name, features in (("BUILDINGS", buildings), ("TREES", trees))
        )
        ground = Resampler(reader, reader.georef)
        roofs = Tops(houses, _levels(houses, ground, to_ground, feedback))
        crowns = Tops(woods, np.array([prism.height for prism in woods]))
        metadata = {"DEM": reader.dem.name, "SOFTWARE": "Slope Radiation"}
        walls = {"SURFACE": "buildings"} if houses else {}
        with staged(paths) as drafts, ExitStack() as stack:
            writers, tiles = {}, window.tiles(*_TILE)
            for name, path in paths.items():
                layout = Layout(name, "m", [BandLabel("", {})], metadata | walls)
                frame = cells.frame(window)
                writers[name] = MapWriter(path, drafts[name], layout, window, frame, _BLOCK)
                stack.callback(writers[name].abandon)
            for number, tile in enumerate(until_cancelled(tiles, feedback), 1):
                bare = ground_on(tile, ground, to_ground)
                surface = np.fmax(bare, roofs.on(tile))
                canopy = np.fmax(bare + crowns.on(tile) - surface, 0 * surface)
                for name, writer in writers.items():
                    writer.write(tile, 0, Block.of(surface if name == "surface" else canopy))
                feedback.progress(0.5 + 0.45 * number / len(tiles))
            maps = {name: writer.finish(feedback) for name, writer in writers.items()}
    feedback.progress(1.0)
    return maps


def _cells(georef: Georeference, size: float | None) -> tuple[Georeference, Floats]:
    """The outputs' cells, from the DEM's corner; and the DEM's columns and rows to one of them."""
    t, crs, steps = georef.transform, georef.reference().Clone(), georef.centre.steps
    sides = np.array([math.hypot(*steps[:2]), math.hypot(*steps[2:])])
    nominal = np.array([math.hypot(t[1], t[4]), math.hypot(t[2], t[5])]) * crs.GetLinearUnits()
    if crs.IsProjected() and np.allclose(nominal, sides, rtol=0.02):
        sides = nominal  # so that a metre is a round number in UTM
    if size is None:
        scale = np.ones(2) if sides.max() <= _FINE_ENOUGH else 1 / np.maximum(np.rint(sides), 1)
    else:
        check_range("CELL_SIZE", size, *CELL_SIZES)
        scale = size / sides
    (across, down), (_, _, height, width) = scale.tolist(), georef.window
    transform = (t[0], t[1] * across, t[2] * down, t[3], t[4] * across, t[5] * down)
    whole = Window(0, 0, max(round(height / down), 1), max(round(width / across), 1))
    if crs.IsCompound():
        crs.StripVertical()  # its unit may not be the metre
    return Georeference(whole, transform, crs.ExportToWkt(["FORMAT=WKT2"]), georef.name), scale


def _check(paths: Mapping[str, Path], dem: DemReader, cells: Georeference, window: Window) -> None:
    if window.cells > _MOST_CELLS:
        raise InputError(
            tr(
                "The surface would have {count:.0f} million cells: choose a smaller EXTENT or a "
                "larger CELL_SIZE."
            ).format(count=window.cells / 1e6)
        )
    check_outputs([file for path in paths.values() for file in files_of(path)], dem.files)
    for path in paths.values():
        check_format(path, 1, cells.frame(window))
        if path.suffix.lower() == ".vrt":
            raise InputError(
                tr("{path} cannot be a virtual raster: end its name in .tif.").format(path=path)
            )


def _report(
    dem: DemReader, cells: Georeference, window: Window, lost_trees: bool, feedback: Feedback
) -> None:
    size = cells.centre.steps.size
    text = tr("The surface has {width} by {height} cells of {size:.3g} m.").format(
        width=window.width, height=window.height, size=size
    )
    if size > _TOO_COARSE:
        advice = tr("Houses and trees can fall between them: choose a smaller CELL_SIZE.")
        feedback.warn(f"{text} {advice}")
    else:
        feedback.note(text)
    if dem.stepped:
        feedback.warn(
            tr(
                "{name} seems to have buildings already. If it has these, they are now twice as "
                "high: give a DEM of the bare ground."
            ).format(name=dem.dem.name)
        )
    if dem.unit.metres != 1:
        feedback.warn(
            tr(
                "The heights of {name} are not in metres, but those of the features are read as "
                "metres unless they have a unit, such as “40 ft”."
            ).format(name=dem.dem.name)
        )
    if lost_trees:
        feedback.warn(tr("The trees are not part of the surface: ask for OUTPUT_CANOPY too."))


def _levels(
    houses: Sequence[Prism], ground: Resampler, to_ground: Floats, feedback: Feedback
) -> Floats:
    levels = np.zeros(len(houses))
    for first in until_cancelled(range(0, len(houses), _ROOFS_AT_ONCE), feedback):
        some = slice(first, first + _ROOFS_AT_ONCE)
        levels[some] = roof_levels(houses[some], ground, to_ground)
    if lost := np.count_nonzero(np.isnan(levels)):
        feedback.warn(
            tr("{count} buildings are left out, because {name} has no heights around them.").format(
                count=lost, name=ground.source.dem.name
            )
        )
    return levels
