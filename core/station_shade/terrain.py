"""The terrain around stations."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..base.arrays import Floats
from ..base.execution import Compute
from ..base.location import Location
from ..base.messages import Feedback
from ..files.gdal_tools import Window, small_cache
from ..files.raster import Raster
from ..files.writing.staging import PathLike
from ..light.sites.site import Plane, Site, plane_on
from ..terrain.dem.doubts import review_dem
from ..terrain.dem.reader import Dem, DemReader, as_dem
from ..terrain.horizons.shading import Shading
from ..terrain.horizons.survey import in_sight, weigh_survey
from ..terrain.horizons.terrain import Terrain


class Mapped(NamedTuple):
    """The map that some stations serve."""

    window: Window
    compute: Compute
    by_workers: bool


class StationTerrain:
    """Finds planes on a DEM, which it surveys only when a station turns out to lie on it."""

    def __init__(
        self,
        reader: DemReader,
        shading: Shading | None,
        reflecting: bool,
        feedback: Feedback,
        mapped: Mapped | None = None,
    ) -> None:
        self._mapped, self._feedback = mapped, feedback
        # A station's sensor is kept clear of trees.
        self._shading = replace(shading or Shading(), canopy=None)
        self._reader, self._reflecting = reader, reflecting
        self._quiet = _OnlyCancels(feedback)
        self._terrains: dict[Window, Terrain] = {}
        self.name = reader.dem.name
        self._beyond: StationTerrain | None = None
        if far_dem := self._shading.rasters.get("FAR_DEM"):
            alone = replace(self._shading, far_dem=None)
            self._beyond = StationTerrain(DemReader(far_dem), alone, reflecting, feedback)

    @classmethod
    def of(
        cls,
        dem: Dem | PathLike | None,
        reflecting: bool,
        feedback: Feedback,
        far_dem: Raster | PathLike | None = None,
    ) -> StationTerrain | None:
        shading = Shading(far_dem=far_dem)
        if dem is None:  # a far DEM alone gives a horizon too
            dem, shading = shading.rasters.get("FAR_DEM"), Shading()
        if dem is None:
            return None
        reader = DemReader(as_dem(dem), feedback)
        review_dem(reader, feedback)
        return cls(reader, shading, reflecting, feedback)

    def plane(self, at: Location, slope: float = 0.0, aspect: float | None = 0.0) -> Plane | None:
        """That of a sensor: on the DEM, or else on the far DEM. None if neither has a height."""
        plane = self._plane_on_dem(at, slope, aspect)
        return self._beyond.plane(at, slope, aspect) if self._beyond and not plane else plane

    def _plane_on_dem(self, at: Location, slope: float, aspect: float | None) -> Plane | None:
        georef = self._reader.georef
        cell = georef.cell_at(at.latitude, at.longitude)
        if cell is None:
            return None
        with small_cache:
            terrain = self._terrain(Window(*cell, 1, 1))
            site = Site(at.latitude, at.longitude, slope, aspect, at.elevation)
            return plane_on(terrain, georef, site, self._quiet)

    def _terrain(self, cell: Window) -> Terrain:
        reader, shading, reflecting = self._reader, self._shading, self._reflecting
        seen = in_sight(reader, [cell], shading, reflecting)
        # If the station sees the whole DEM, one survey serves all.
        area = reader.georef.window if seen == [reader.georef.window] else cell
        if area not in self._terrains:
            wanted, compute, by_workers = self._mapped or Mapped(cell, Compute(), False)
            if not self._terrains:
                feedback = self._quiet if self._mapped else self._feedback  # a map says it itself
                weigh_survey(reader.georef, [wanted], seen, shading, reflecting, feedback)
            self._terrains[area] = Terrain(
                reader,
                area,
                shading,
                self._quiet,
                compute,
                reflecting=reflecting,
                weighed=True,
                by_workers=by_workers,
            )
        return self._terrains[area]

    def horizon(self, at: Location) -> Floats | None:
        plane = self.plane(at)
        return plane.horizon if plane else None

    def covers(self, at: Location) -> bool:
        return self._reader.georef.cell_at(at.latitude, at.longitude) is not None


class _OnlyCancels(Feedback):
    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback

    def cancelled(self) -> bool:
        return self._feedback.cancelled()
