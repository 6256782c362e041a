"""What casts shadows, and how closely they are sought."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.location import EARTH_RADIUS
from ...base.messages import InputError, check_range, tr
from ...files.raster import Raster
from ..dem.georeference import Centre, Steps
from ..dem.reader import Dem, as_dem
from ..surface.canopy import TALLEST_TREE
from .rays import Search

#: Metres: cells up to the first size can hold a wall, and up to the second a street. They are not
#: round, so that no usual cell size falls on either side of them with the projection's scale.
_WALL_SCALE, _STREET_SCALE = 12.25, 3.25
HIGHEST_BASE = 0.95
#: Rays follow single crowns for at least so many metres, or else so many cells.
_CROWN_METRES, _CROWN_CELLS = 90, 384


@dataclass(frozen=True)
class Shading:
    """How cast shadows and the hidden sky are found."""

    directions: int | None = None  #: by default 36, 48 or 72, by latitude and surface
    distance: float | None = None  #: metres; by default, as far as the DEM's relief can be seen
    far_dem: Raster | str | os.PathLike[str] | None = None  #: the terrain beyond the DEM
    canopy: Raster | str | os.PathLike[str] | None = None  #: heights of trees above the DEM
    #: The share of light that passes a crown: one number, or twelve from January to December.
    canopy_transmission: float | Sequence[float] = 0.05
    canopy_base: float = 0.0  #: the share of a tree's height that is open below its crown
    canopy_minimum: float = 1.0  #: metres; lower heights of the canopy are grass or noise

    def __post_init__(self) -> None:
        if self.directions is not None and self.directions not in range(8, 361):
            raise InputError(tr("The number of directions (DIRECTIONS) must be from 8 to 360."))
        if self.distance is not None and not self.distance > 0:
            raise InputError(
                tr("The search distance (SEARCH_DISTANCE) must be above 0 metres, or left empty.")
            )
        shares = np.ravel(self.canopy_transmission)
        if shares.size not in (1, 12):
            raise InputError(
                tr("{name} has {count} values: give one, or twelve for the months.").format(
                    name="CANOPY_TRANSMISSION", count=shares.size
                )
            )
        for share in shares:
            check_range("CANOPY_TRANSMISSION", float(share), 0, 1)
        check_range("CANOPY_BASE", self.canopy_base, 0, HIGHEST_BASE)
        check_range("CANOPY_MINIMUM", self.canopy_minimum, 0, TALLEST_TREE)

    @property
    def rasters(self) -> dict[str, Dem]:
        """Those that are given, by their parameters' names."""
        given = {"FAR_DEM": self.far_dem, "CANOPY": self.canopy}
        return {name: as_dem(source) for name, source in given.items() if source is not None}

    @property
    def transmission_by_month(self) -> Floats:
        return np.resize(np.array(self.canopy_transmission, float), 12)

    @property
    def seasonal(self) -> bool:
        return self.canopy is not None and bool(np.ptp(self.transmission_by_month))

    def metadata(self) -> dict[str, str]:
        named = {name: raster.name for name, raster in self.rasters.items()}
        if self.canopy is not None:
            shares = np.ravel(self.canopy_transmission)
            named["CANOPY_TRANSMISSION"] = " ".join(f"{share:g}" for share in shares)
            named["CANOPY_BASE"] = f"{self.canopy_base:g}"
            named["CANOPY_MINIMUM"] = f"{self.canopy_minimum:g}"
        return named


def search_on(cell: Steps, distance: float, stepped: bool, sharp: bool = False) -> Search:
    """How long a ray stays on each level.

    On natural terrain longer stays gain nothing: the error is in the gaps between directions.
    """
    walls = stepped or cell.size <= _WALL_SCALE
    if sharp:
        search = Search(distance, (128,), walls=True, diagonals_from=0 if walls else math.inf)
    elif stepped:
        search = Search(distance, (32, 24), walls=True, diagonals_from=1)
    elif cell.size <= _STREET_SCALE:
        search = Search(distance, (16, 24), walls=True, diagonals_from=1)
    else:
        search = Search(distance, (8, 16), walls)
    return search._replace(stepped=stepped, cell=cell.size)


def crown_reach(search: Search) -> tuple[int, int]:
    """The first level on which trees are far enough to be solid, and the cells to its beginning."""
    level, cells = 1, search.steps(0)[1]
    while cells * search.cell < _CROWN_METRES and cells < _CROWN_CELLS:
        level, cells = level + 1, search.steps(level)[1] * 2**level
    return level, cells


def usual_directions(centre: Centre, stepped: bool = False) -> int:
    """More among buildings, and where the sun's path is so flat that it runs along the skyline."""
    latitude = abs(math.degrees(centre.latitude))
    if stepped or centre.steps.size <= _STREET_SCALE or latitude > 60:
        return 72
    return 48 if latitude > 40 else 36


def visible_distance(relief: float) -> float:
    """Beyond this, the Earth's curve hides even the highest cell from the lowest."""
    return math.sqrt(2 * EARTH_RADIUS * relief)


def cells_in(distance: float, steps: Steps) -> int:
    """The most rows or columns that a distance can span."""
    longest = max(math.hypot(*steps[:2]), math.hypot(*steps[2:]))
    return math.ceil(distance * longest / abs(steps.area))


def level_count(search: Search, steps: Steps) -> int:
    count = 1
    while search.steps(count - 1)[1] * 2 ** (count - 1) < cells_in(search.distance, steps):
        count += 1
    return count
