"""One pass over the DEM, for its relief and the coarse copy from which all tiles see far."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain
from typing import Callable, NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...base.execution import Compute, Job, results
from ...base.messages import SILENT, Feedback, InputError, tr
from ...files.gdal_tools import Window, small_cache
from ..dem.georeference import Georeference
from ..dem.reader import HIGHEST, DemReader
from ..surface.canopy import Canopy
from ..surface.poles import CROWD_REACH, POLE_REACH, Pole, without_poles
from .patchwork import Patchwork
from .pyramid import SEEN_FROM, STENCIL, Level, parent_window
from .shading import Shading, cells_in, visible_distance

#: Levels from this one up are made once and kept; finer ones are made by each tile that needs them.
SHARED_LEVEL = 3
_CELLS_PER_NODE = 2**SHARED_LEVEL
_BLOCKS_PER_READING = 32
_SURVEYED_PER_CELL = 25  # cells can be surveyed in the time that one takes for a shaded day
_CELLS_PER_PLACE = 128**2  # a point takes as long as so many cells
#: A survey of the first many cells takes about a second, and of the second some minutes.
_NOTICED, _TOO_MANY = 1e7, 2e9


class Survey(NamedTuple):
    """Each list has an entry for the bare DEM, and then one for the trees if there are any."""

    levels: list[Patchwork]  #: the first shared level
    poles: list[list[Pole]]
    relief: float


class _Part(NamedTuple):
    levels: list[Level]
    poles: list[list[Pole]]
    lowest: float
    highest: float


def shared_window(cells: Window) -> Window:
    """The nodes of the first shared level that surround some cells."""
    for _ in range(SHARED_LEVEL):
        cells = parent_window(cells)
    return cells


def in_sight(
    reader: DemReader, places: Sequence[Window], shading: Shading, reflecting: bool
) -> list[Window]:
    """For each place, the cells that may shade it."""
    georef = reader.georef
    limit = min(shading.distance or visible_distance(HIGHEST), georef.span)
    margin = cells_in(_beyond_the_limit(reflecting) * limit, georef.centre.steps)
    margin += CROWD_REACH if reader.stepped or shading.canopy is not None else 0
    return [place.grown(margin).intersection(georef.window) for place in places]


def _beyond_the_limit(reflecting: bool) -> float:
    """The coarsest nodes stand outside the area, and gather heights from beyond the limit.

    Ground in view has a horizon of its own, beyond that.
    """
    return 8 if reflecting else 1.5


def weigh_survey(
    georef: Georeference,
    places: Sequence[Window],
    windows: Sequence[Window],
    shading: Shading,
    reflecting: bool,
    feedback: Feedback,
) -> None:
    """Speak up if the `windows` in sight would take much longer than the places themselves."""
    cells = min(sum(window.cells for window in windows), Window.around(windows).cells)
    wanted = sum(max(place.cells, _CELLS_PER_PLACE) for place in places)
    fair = max(_SURVEYED_PER_CELL * wanted, _NOTICED)
    if cells <= fair:
        return
    side = math.sqrt(sum(place.cells for place in places) / len(places))
    margin = (math.sqrt(fair / len(places)) - side) / 2
    metres = margin * georef.centre.steps.size / _beyond_the_limit(reflecting)
    step = 10.0 ** math.floor(math.log10(metres))
    text = tr(
        "{count:.0f} million cells of {name} must be read for the shadows on a small part of it. "
        "To be quick, set SEARCH_DISTANCE to {distance:.0f} m; or to keep distant mountains, clip "
        "the DEM and give a coarse copy of it as FAR_DEM."
    ).format(count=cells / 1e6, name=georef.name, distance=max(metres // step * step, 1))
    if shading.distance is None and cells > max(_TOO_MANY, 10 * fair):
        raise InputError(f"{text} " + tr("Any SEARCH_DISTANCE lets the run go ahead."))
    feedback.warn(text)


def survey(
    reader: DemReader,
    canopy: Canopy | None,
    windows: Sequence[Window],
    compute: Compute,
    feedback: Feedback,
    by_workers: bool = False,
) -> Survey:
    """`by_workers` has them read the rasters themselves."""
    levels = [Patchwork(shared_window(Window.around(windows))) for _ in range(1 + bool(canopy))]
    blocks = levels[0].pieces_under(map(shared_window, set(windows)))
    poles: list[list[Pole]] = [[] for _ in levels]
    lowest, highest = np.inf, -np.inf
    jobs = (_reading_jobs if by_workers else _jobs)(reader, canopy, blocks)
    for part in chain.from_iterable(results(jobs, compute, feedback)):
        for level, piece in zip(levels, part.levels):
            level.put(piece)
        for known, found in zip(poles, part.poles):
            known += found
        lowest, highest = np.fmin(lowest, part.lowest), np.fmax(highest, part.highest)
    return Survey(levels, poles, max(float(highest - lowest), 0.0))


def _jobs(reader: DemReader, canopy: Canopy | None, blocks: Sequence[Window]) -> Iterator[Job]:
    cell, stepped = reader.georef.centre.steps.size, reader.stepped
    # Poles are sought twice: on the DEM, and then among the trees.
    margin = STENCIL + math.ceil(
        ((stepped + bool(canopy)) * POLE_REACH + SEEN_FROM) / _CELLS_PER_NODE
    )
    for block in blocks:
        cells = _cells_of(block.grown(margin))
        trees = canopy.heights(cells) if canopy else None
        yield partial(_reduced, block, cells, reader.heights(cells), trees, cell, stepped)


def _reading_jobs(
    reader: DemReader, canopy: Canopy | None, blocks: Sequence[Window]
) -> Iterator[Job]:
    openers = reader.reopener(), canopy.reopener() if canopy else None
    for first in range(0, len(blocks), _BLOCKS_PER_READING):
        yield partial(_read_and_reduced, *openers, blocks[first : first + _BLOCKS_PER_READING])


def _read_and_reduced(
    open_dem: Callable[[Feedback], DemReader],
    open_canopy: Callable[[Georeference], Canopy] | None,
    blocks: Sequence[Window],
    check_cancel: Callable[[], None],
) -> list[_Part]:
    with small_cache:
        reader = open_dem(SILENT)
        jobs = _jobs(reader, open_canopy(reader.georef) if open_canopy else None, blocks)
        return [part for job in jobs for part in job(check_cancel)]


def _cells_of(nodes: Window) -> Window:
    return Window(*(value * _CELLS_PER_NODE for value in nodes))


def _reduced(
    block: Window,
    cells: Window,
    heights: Floats,
    trees: Floats | None,
    cell: float,
    stepped: bool,
    check_cancel: Callable[[], None],
) -> Iterable[_Part]:
    check_cancel()
    masts, bare = without_poles(heights, cells, cell) if stepped else ([], heights)
    surfaces = [(masts, bare)]
    if trees is not None:
        surfaces.append(without_poles(bare + trees, cells, cell))
    levels = [Level(cells, bare, crest) for _, crest in surfaces]
    for number in range(SHARED_LEVEL):
        levels = [level.halved(first=number == 0) for level in levels]
    own = _cells_of(block)
    part = _Part(
        [level.cut(block) for level in levels],
        [
            [p for p in poles if own.intersection(Window(*p.cells[:2], 1, 1)).cells]
            for poles, _ in surfaces
        ],
        np.fmin.reduce(heights, axis=None),
        np.fmax.reduce(heights if trees is None else heights + trees, axis=None),
    )
    return [part]
