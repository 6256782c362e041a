"""Everything that shades an area, read once and then cut into tiles."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ...base.arrays import Mask
from ...base.execution import Compute
from ...base.messages import Feedback, tr
from ...files.gdal_tools import Window
from ...files.overlay import Frame
from ..dem.georeference import Georeference, Patch
from ..dem.reader import DemReader
from ..surface.canopy import Canopy
from ..surface.poles import PoleField
from ..surface.slopes import RIM
from .crown_horizons import edge_count, views_and_spots
from .far import FarTerrain
from .missing_shade import warn_of_missing_shade
from .patchwork import Patchwork
from .pyramid import SEEN_FROM, STENCIL, Level, parent_window
from .shading import (
    Shading,
    cells_in,
    crown_reach,
    level_count,
    search_on,
    usual_directions,
    visible_distance,
)
from .survey import SHARED_LEVEL, in_sight, shared_window, survey, weigh_survey
from .tile import GROUND_REACH, TerrainTile, Trees

#: Cells of void that a tile keeps, for the ground in view on its coarsest own level.
_BEYOND_THE_DEM = (GROUND_REACH + RIM + STENCIL) * 2 ** (SHARED_LEVEL - 1)


class Terrain:
    """Cuts a DEM into tiles. With shading, it first reads the DEM once for its distant relief."""

    def __init__(
        self,
        reader: DemReader,
        area: Window | Sequence[Window],
        shading: Shading | None,
        feedback: Feedback,
        compute: Compute = Compute(),
        sharp: bool = False,
        reflecting: bool = False,
        weighed: bool = False,
        by_workers: bool = False,
    ) -> None:
        """`area` holds every tile that will be asked for. `reflecting` gives tiles their
        `surroundings`. `weighed` says that the caller has done `weigh_survey`, and
        `by_workers` has the workers read the DEM for the survey.
        """
        self._reader, self._centre = reader, reader.georef.centre.steps
        self._shading = shading
        self._pyramids: list[list[Patchwork]] = []  # the shared levels: bare, then with trees
        self._beyond: list[Patchwork] = []  # the same levels of the far DEM
        self._ground_georefs: list[Georeference] = []
        self._poles: list[PoleField] = []
        self._canopy: Canopy | None = None
        self._far: FarTerrain | None = None
        self.distance, self.directions, self._reach = 0.0, 0, 0
        self._solid_from, self._crown_reach = 0, 0
        if shading is None:
            return
        georef, stepped, rasters = reader.georef, reader.stepped, shading.rasters
        places = [area] if isinstance(area, Window) else area
        surveyed = in_sight(reader, places, shading, reflecting)
        if not weighed:
            weigh_survey(georef, places, surveyed, shading, reflecting, feedback)
        if "CANOPY" in rasters:
            self._canopy = Canopy(rasters["CANOPY"], reader, shading.canopy_minimum, feedback)
            if shading.canopy_base or self._canopy.parts > 1:
                self._solid_from, self._crown_reach = crown_reach(
                    search_on(self._centre, 0, stepped)
                )
        if "FAR_DEM" in rasters:
            self._far = FarTerrain(rasters["FAR_DEM"], reader, surveyed, feedback)
        self._reach = max(search_on(self._centre, 0, stepped, sharp).reach) + 2
        self.directions = int(shading.directions or usual_directions(georef.centre, stepped))
        found = survey(reader, self._canopy, surveyed, compute, feedback, by_workers)
        self._poles = [PoleField(poles, self._centre.size) for poles in found.poles]
        on_dem = min(shading.distance or visible_distance(max(found.relief, 1)), georef.span)
        self.distance = on_dem
        if self._far:
            self.distance = min(shading.distance or math.inf, max(self._far.span, on_dem))
        if reflecting:
            self._reach += GROUND_REACH + 2
            cells = max(cells_in(on_dem, self._centre), GROUND_REACH)
            count = max(math.ceil(math.log2(cells / GROUND_REACH)) + 1, 2)
            self._ground_georefs = [georef.coarser(number) for number in range(count)]
        levels = level_count(search_on(self._centre, self.distance, stepped), self._centre)
        self._build(found.levels, places, max(levels, len(self._ground_georefs)), feedback)
        feedback.note(
            tr(
                "Shadows are sought up to {distance:.0f} m away; the relief is {relief:.0f} m."
            ).format(distance=self.distance, relief=found.relief)
        )
        if not self._far:
            whole = Window.around(places)
            warn_of_missing_shade(found.levels[0], georef, whole, self.distance, feedback)

    @property
    def georef(self) -> Georeference:
        return self._reader.georef

    @property
    def skyline_count(self) -> int:
        """How many a cell has among the trees, each edge of a gap counted."""
        if not (self._canopy and self._shading):
            return 1
        base = self._shading.canopy_base
        return views_and_spots(self._canopy.parts, self._centre.size, base)[0] * edge_count(base)

    def tile(self, window: Window, mask: Mask | None = None) -> TerrainTile:
        around = self._with_margin(window)
        heights = self._reader.heights(around)
        tile = TerrainTile(
            self._reader.georef.patch(window),
            Level(around, heights, heights),
            (),
            self.distance,
            self.directions,
            self._centre,
            mask,
            stepped=self._reader.stepped,
        )
        if not self._shading:
            return tile
        bare, *wooded = (tuple(self._cut(levels, window)) for levels in self._pyramids)
        poles, *slender = (field.near(window, around) for field in self._poles)
        if self._far:
            tile = replace(tile, heights=Level(around, heights, self._far.filled(heights, around)))
        if self._canopy:
            near, base = window.grown(self._crown_reach), self._shading.canopy_base
            tops, crowns = (
                self._canopy.with_crowns(around, near, base)
                if self._crown_reach
                else (self._canopy.heights(around), None)
            )
            shares = self._shading.transmission_by_month
            trees = Trees(tops, wooded[0], slender[0], shares, crowns, self._solid_from)
            tile = replace(tile, trees=trees, crown_reach=self._crown_reach)
        return replace(tile, far=bare, poles=poles, around=tuple(self._around(window)))

    def excerpt(self, window: Window) -> Callable[[Feedback], Terrain]:
        """Plain data, from which another thread or machine gets the same tiles within a window."""
        part = copy.copy(self)
        del part._reader
        part._canopy, part._far, part._ground_georefs = None, None, []
        part._poles = [field.excerpt(window, self._with_margin(window)) for field in self._poles]
        part._beyond, *part._pyramids = (
            [level.excerpt(nodes) for level, nodes in zip(levels, self._in_reach(window))]
            for levels in (self._beyond, *self._pyramids)
        )
        canopy, far = (one.reopener() if one else None for one in (self._canopy, self._far))
        return partial(
            part._opened, self._reader.reopener(), canopy, far, len(self._ground_georefs)
        )

    def _opened(
        self,
        open_dem: Callable[[Feedback], DemReader],
        open_canopy: Callable[[Georeference], Any] | None,
        open_far: Callable[[Georeference], Any] | None,
        ground_levels: int,
        feedback: Feedback,
    ) -> Terrain:
        terrain = copy.copy(self)
        terrain._reader = open_dem(feedback)
        terrain._canopy = open_canopy(terrain.georef) if open_canopy else None
        terrain._far = open_far(terrain.georef) if open_far else None
        terrain._ground_georefs = [
            terrain.georef.coarser(number) for number in range(ground_levels)
        ]
        return terrain

    def _with_margin(self, window: Window) -> Window:
        """The cells that a tile reads."""
        if not self._shading:
            return window.grown(RIM)
        margin = (self._reach + STENCIL) * 2 ** (SHARED_LEVEL - 1) + SEEN_FROM
        around = window.grown(max(margin, self._crown_reach + 1))
        return (
            around if self._far else around.intersection(self.georef.window.grown(_BEYOND_THE_DEM))
        )

    def _in_reach(self, window: Window) -> Iterator[Window]:
        """The nodes that a window's rays can meet on each shared level, without end."""
        nodes = shared_window(window)
        while True:
            yield nodes.grown(self._reach)
            nodes = parent_window(nodes)

    def _build(
        self, levels: Sequence[Patchwork], places: Sequence[Window], count: int, feedback: Feedback
    ) -> None:
        """From the first shared levels, those up to `count`."""
        self._pyramids = [[] for _ in levels]
        nodes = set(map(shared_window, places))
        for number in range(SHARED_LEVEL, count):
            for pyramid, level in zip(self._pyramids, levels):
                pyramid.append(level)
            if self._far:
                windows = [window.grown(self._reach) for window in nodes]
                self._beyond.append(self._far.level(windows, number, feedback))
            levels = [level.halved(feedback.check_cancel) for level in levels]
            nodes = set(map(parent_window, nodes))

    def _cut(self, levels: Sequence[Patchwork], window: Window) -> Iterator[Level]:
        for number, (whole, nodes) in enumerate(zip(levels, self._in_reach(window))):
            level = whole.cut(nodes)
            if self._beyond:
                np.fmax(level.crest, self._beyond[number].cut(nodes).crest, out=level.crest)
            yield level

    def _around(self, nodes: Window) -> Iterator[tuple[Patch, Frame]]:
        for georef in self._ground_georefs:
            yield (georef.patch(nodes.grown(GROUND_REACH)), georef.frame(nodes.grown(GROUND_REACH)))
            nodes = parent_window(nodes)
