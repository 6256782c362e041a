"""A tile of terrain with everything around it that can shade it, as plain picklable arrays."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ...base.arrays import Floats, Integers, Mask, cached
from ...files.gdal_tools import Window
from ...files.overlay import Frame
from ..dem.georeference import Patch, Place, Steps
from ..receivers import Receivers
from ..surface.canopy import Crowns
from ..surface.poles import Pole, Sighting, cut_down, sightings
from ..surface.slopes import RIM, ground_receivers
from .horizon import horizon_tangents
from .pyramid import Level
from .rays import Ray
from .shading import level_count, search_on
from .survey import SHARED_LEVEL

#: How many nodes beyond a tile each level shows the ground in view.
GROUND_REACH = 8
_GROUND_DIRECTIONS = 16  # enough for the mean light of many cells
_RAYS_AT_ONCE = 72  # bounds the memory of a tile's horizons


class Trees(NamedTuple):
    heights: Floats  #: above the DEM, on the window of a tile's `heights`
    far: tuple[Level, ...]  #: a tile's `far`, with the trees on it
    poles: tuple[Pole, ...]  #: the slender ones
    transmission: Floats  #: by month
    #: Those within the tile's `crown_reach`, if a raised DEM cannot stand for them.
    crowns: Crowns | None = None
    solid_from: int = 0  #: the first level of the pyramid that lies beyond those


@dataclass(frozen=True)
class TerrainTile:
    """The cells of a window. `wanted` picks those that get a result, in every array it gives."""

    patch: Patch
    heights: Level  #: the DEM itself, with a margin; its crest goes on over a far DEM
    far: tuple[Level, ...]
    distance: float  #: how far to look for shadows, in metres
    directions: int  #: 0 for no shading
    centre: Steps
    mask: Mask | None = None
    #: For reflection: where the nodes around the tile lie, on each level from the DEM itself up.
    around: tuple[tuple[Patch, Frame], ...] = ()
    halvings: int = SHARED_LEVEL - 1  #: the levels between `heights` and `far`
    stepped: bool = False  #: whether the cells are blocks with upright sides
    poles: tuple[Pole, ...] = ()  #: those that stand in `heights` or can shade the window
    trees: Trees | None = None  #: they cast no shade until `among_trees`
    raised: Floats | None = None  #: metres added to what blocks the view; NaN takes it away
    crown_reach: int = 0  #: cells

    @property
    def window(self) -> Window:
        return self.patch.window

    @cached
    def wanted(self) -> Integers | slice:
        valid = ~np.isnan(self.heights.ground[self.window.within(self.heights.window)])
        if self.mask is not None:
            valid &= self.mask
        valid = valid.ravel()
        if np.isnan(self.patch.nodes).any():  # off the edge of a world projection
            valid &= ~np.isnan(self._place.steps.area)
        return slice(None) if valid.all() else np.flatnonzero(valid)

    @property
    def empty(self) -> bool:
        return not isinstance(self.wanted, slice) and self.wanted.size == 0

    @property
    def upright(self) -> bool:
        """Whether walls or trees can rise sheer in a skyline."""
        return self.stepped or self.raised is not None

    @cached
    def steps(self) -> Steps:
        return Steps(*(step[self.wanted] for step in self._place.steps))

    @cached
    def receivers(self) -> Receivers:
        """The ground itself."""
        rimmed = self.heights.ground[self.window.grown(RIM).within(self.heights.window)]
        cell = self.centre.size if self.stepped else None
        return ground_receivers(rimmed, self._place, cell).take(self.wanted)

    def among_trees(self, trees: Trees) -> TerrainTile:
        """The same cells, with trees as opaque as the terrain. Its `crowns` are left out."""
        raised = trees.heights if self.raised is None else trees.heights + self.raised
        tile = self._shaded_otherwise(
            far=trees.far, raised=raised, poles=self.poles + trees.poles, trees=None
        )
        if trees.crowns:
            levels = self._pyramid[: trees.solid_from] + tile._pyramid[trees.solid_from :]
            tile = tile._shaded_otherwise(poles=self.poles)
            vars(tile)["_pyramid"] = levels
        return tile

    def only_ahead(self, azimuth: float) -> TerrainTile:
        """For one cell on a wall. What lies behind the wall's line would stick out in steps."""
        rows, columns = np.indices(self.heights.window[2:])
        row, column = (span.start for span in self.window.within(self.heights.window))
        east, north = self.centre.ground(columns - column, rows - row)
        ahead = east * np.sin(azimuth) + north * np.cos(azimuth) > -0.01 * self.centre.size
        return self._shaded_otherwise(raised=np.where(ahead, 0, np.nan).astype(np.float32))

    def _shaded_otherwise(self, **changes: object) -> TerrainTile:
        tile = replace(self, **changes)  # type: ignore[arg-type]
        vars(tile).update(
            {
                name: getattr(self, name)
                for name in ("wanted", "steps", "receivers", "_place", "_without_poles")
            }
        )
        return tile

    @cached
    def _place(self) -> Place:
        return self.patch.place()

    def tangents(
        self,
        rays: Sequence[Ray],
        height: float,
        check_cancel: Callable[[], None],
        sharp: bool = False,
    ) -> Iterator[Floats]:
        """Rise over distance of the horizon along each ray, from a height above the cells.

        `sharp` needs a tile from a `Terrain` that was made for it.
        """
        for some in self.tangents_together(rays, height, check_cancel, sharp):
            yield from some

    def tangents_together(
        self,
        rays: Sequence[Ray],
        height: float,
        check_cancel: Callable[[], None],
        sharp: bool = False,
    ) -> Iterator[Floats]:
        """The same, as (rays, cells) for as many rays at a time as memory allows."""
        search = search_on(self.centre, self.distance, self.stepped, sharp)
        levels = self._pyramid[: level_count(search, self.centre)]
        for first in range(0, len(rays), _RAYS_AT_ONCE):
            some = rays[first : first + _RAYS_AT_ONCE]
            found = horizon_tangents(levels, self.window, height, some, search, check_cancel)
            yield found if isinstance(self.wanted, slice) else found.take(self.wanted, axis=1)

    def poles_in_sight(self, height: float) -> Iterator[Sighting]:
        """Each pole from the wanted cells near it. `tangents` leaves poles out."""
        if not self.poles:
            return
        number = np.zeros(self.window.cells, np.intp)
        number[self.wanted] = np.arange(self.steps.row_east.size)
        eyes = self.on_window(self.receivers.elevation) + height
        size = self.centre.size
        for seen in sightings(
            self.poles, self.window, eyes, self._place.steps, size, self.distance
        ):
            yield seen._replace(receiver=number[seen.receiver])

    def surroundings(self) -> Iterator[tuple[TerrainTile, Frame]]:
        """The ground in view as tiles of its own: near ground finely, far ground coarsely."""
        for level, (patch, frame) in enumerate(self.around):
            heights, *far = self._pyramid[level:]
            centre = Steps(*(step * 2**level for step in self.centre))
            tile = TerrainTile(
                patch, heights, tuple(far), self.distance, _GROUND_DIRECTIONS, centre
            )
            yield replace(tile, halvings=0, stepped=self.stepped and not level), frame

    @cached
    def _without_poles(self) -> Level:
        if not self.poles:
            return self.heights
        window, ground, crest = self.heights.window, self.heights.ground, self.heights.crest
        return Level(window, *(cut_down(part, window, self.poles) for part in (ground, crest)))

    @cached
    def _pyramid(self) -> list[Level]:
        level = self._without_poles
        if self.raised is not None:
            level = replace(
                level, crest=cut_down(level.crest + self.raised, level.window, self.poles)
            )
        levels = [replace(level, ground=self.heights.ground)]  # a receiver may stand on a pole
        for number in range(self.halvings):
            level = level.halved(first=number == 0)
            levels.append(level)
        return [*levels, *self.far]

    def on_window(self, values: Floats) -> Floats:
        """Results for the wanted cells, put back on the window with NaN elsewhere."""
        if isinstance(self.wanted, slice):
            return np.asarray(values, np.float32).reshape(self.window[2:])
        cells = np.full(self.window.cells, np.nan, np.float32)
        cells[self.wanted] = values
        return cells.reshape(self.window.height, self.window.width)
