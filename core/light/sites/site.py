"""A place and its plane: given outright, or taken from a DEM with its skyline."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, as_list
from ...base.messages import SILENT, Feedback, InputError, check_range, tr, until_cancelled
from ...files.gdal_tools import Window
from ...files.overlay import Frame
from ...sun.shadows.crown_skylines import with_gaps
from ...sun.shadows.skyline import Skyline, trace_skyline, with_poles
from ...terrain.dem.georeference import Georeference
from ...terrain.dem.reader import HIGHEST, LOWEST, DemReader
from ...terrain.dem.steps import lowest_wall
from ...terrain.horizons.bearings import Bearing, bearings, unit_bearings
from ...terrain.horizons.crown_horizons import horizons_among_crowns, outside_crowns, treetop
from ...terrain.horizons.shading import Shading
from ...terrain.horizons.terrain import Terrain
from ...terrain.horizons.tile import TerrainTile, Trees
from ...terrain.receivers import HIGHEST_RECEIVER, Receivers
from ...terrain.surface.canopy import DENSE
from ..reflection.ground import GroundInView
from .groups import grouped
from .horizon_file import elevations_at
from .joining import joined

_UPRIGHT = 80.0  # degrees: a steeper plane is taken to be on a wall, if there is one
_SURVEYED_DIRECTIONS = 720
_PLANES_AT_ONCE = 10_000  # of a few kilobytes each


@dataclass(frozen=True)
class Site:
    """Degrees and metres. What is left out comes from the DEM; without one, the plane is flat."""

    latitude: float
    longitude: float
    slope: float | None = None
    aspect: float | None = None  #: clockwise from true north
    elevation: float | None = None
    name: str = ""
    height: float = 0.0  #: above the DEM

    def __post_init__(self) -> None:
        for name, limits in (
            ("latitude", (-90, 90)),
            ("longitude", (-180, 360)),
            ("slope", (0, 90)),
            ("aspect", (-360, 360)),
            ("elevation", (LOWEST, HIGHEST)),
            ("height", (0, HIGHEST_RECEIVER)),
        ):
            value = getattr(self, name)
            if value is not None:
                check_range(f"{name} ({self.name})" if self.name else name, value, *limits)


@dataclass(frozen=True)
class Plane:
    """A site with nothing left out."""

    site: Site
    receivers: Receivers  #: of one cell
    frame: Frame  #: where rasters are read for it
    skyline: Skyline | None = None
    horizon: Floats | None = None  #: degrees of azimuth and of elevation: (2, directions)
    tile: tuple[TerrainTile, Frame] | None = (
        None  #: around its cell, if the ground in view is to reflect
    )
    among_trees: Plane | None = None  #: the same, if crowns were opaque
    transmission: Floats | None = None  #: of the crowns, by month
    #: Among trees: the share of its cell that is not inside a crown, where no light would come,
    #: and the skylines from equal shares of that. `skyline` and `horizon` are the middle one's.
    outside: float = 1.0
    views: tuple[Skyline | None, ...] = ()
    #: In place of `tile`: what was found on it, and the plane's number among its cells.
    ground: tuple[GroundInView, int] | None = None

    @property
    def surface(self) -> Receivers:
        """`receivers`, as `Series.plane` has always offered them."""
        return self.receivers

    @property
    def under_crown(self) -> bool:
        return self.outside < DENSE

    @property
    def apparent_horizon(self) -> Floats | None:
        """`horizon`, with the crowns if they are dense for most of the year."""
        if self.among_trees and self.transmission is not None and self.transmission.mean() < DENSE:
            return self.among_trees.horizon
        return self.horizon

    def without_tiles(self) -> Plane:
        """They are large."""
        among_trees = self.among_trees and self.among_trees.without_tiles()
        return replace(self, tile=None, ground=None, among_trees=among_trees)

    @classmethod
    def in_the_open(
        cls, site: Site, elevation: float = 0.0, surveyed: Floats | None = None
    ) -> Plane:
        """`elevation` stands in if the site has none."""
        if site.slope and site.aspect is None:
            raise InputError(
                tr("The slope of “{name}” has no aspect: set ASPECT_FIELD, or give a DEM.").format(
                    name=site.name
                )
            )
        site = _completed(site, 0.0, 0.0, elevation)
        plane = cls(site, _receivers(site), Frame.around(site.latitude, site.longitude))
        return _shaded([plane], None, surveyed, SILENT)[0]


def planes_in_the_open(
    sites: Sequence[Site], elevation: float, surveyed: Floats | None, feedback: Feedback
) -> Iterator[Plane]:
    """`Plane.in_the_open` for many sites."""
    at_once = _PLANES_AT_ONCE // 10
    for first in range(0, len(sites), at_once):
        planes = [Plane.in_the_open(site, elevation) for site in sites[first : first + at_once]]
        yield from _shaded(planes, None, surveyed, feedback)


def planes_on_dem(
    sites: Sequence[Site],
    reader: DemReader,
    shading: Shading | None,
    feedback: Feedback,
    reflecting: bool = False,
    surveyed: Floats | None = None,
    finish: Callable[[list[Plane]], list[Plane]] = list,
) -> Iterator[Plane | None]:
    """Each site takes its cell's position, as a map does. None is for a site with no height.

    The planes of each tile pass through `finish`, since they may have to wait for their turn.
    """
    georef = reader.georef
    cells = [georef.cell_at(s.latitude, s.longitude) for s in until_cancelled(sites, feedback)]
    # A window may move to its wall's foot.
    places = [Window(*cell, 1, 1).grown(1).intersection(georef.window) for cell in cells if cell]
    terrain = Terrain(reader, places, shading, feedback, reflecting=reflecting)
    for first in range(0, len(sites), _PLANES_AT_ONCE):
        numbers = range(first, min(first + _PLANES_AT_ONCE, len(sites)))
        # A tile is seen from one height, and each wall hides its own half of it.
        points = {
            n: (cell, (sites[n].height, _wall(sites[n], reader.stepped) is not None and n + 1))
            for n in numbers
            if (cell := cells[n])
        }
        found: dict[int, Plane] = {}
        for window, group in grouped(points):
            feedback.check_cancel()
            if len(group) == 1:
                plane = plane_on(terrain, georef, sites[group[0]], feedback, surveyed)
                found.update(zip(group, finish([plane]) if plane else []))
                continue
            on_window = np.full(window[2:], -1)
            on_window[tuple((np.array([cells[n] for n in group]) - window[:2]).T)] = group
            tile = terrain.tile(window, on_window >= 0)
            if group := as_list(on_window.ravel()[tile.wanted]):
                planes = _planes_on(tile, georef, [sites[n] for n in group], feedback, surveyed)
                found.update(zip(group, finish(planes)))
        yield from (found.pop(number, None) for number in numbers)


def plane_on(
    terrain: Terrain,
    georef: Georeference,
    site: Site,
    feedback: Feedback,
    surveyed: Floats | None = None,
) -> Plane | None:
    """`surveyed` is a horizon that counts wherever it is higher than the DEM's."""
    cell = georef.cell_at(site.latitude, site.longitude)
    tile = terrain.tile(Window(*cell, 1, 1)) if cell else None
    if tile is None or tile.empty:
        return None
    wall = _wall(site, tile.stepped)
    if wall is not None and (foot := _foot_of_wall(tile, georef, site, math.radians(wall))):
        feedback.note(
            tr("“{name}” lies on a wall, so its height counts from the wall's foot.").format(
                name=site.name
            )
        )
        tile = terrain.tile(foot)
    return _planes_on(tile, georef, [site], feedback, surveyed, wall)[0]


def _wall(site: Site, stepped: bool) -> float | None:
    """The aspect of the wall that a site is taken to be on, if any."""
    return site.aspect if stepped and (site.slope or 0) >= _UPRIGHT else None


def _planes_on(
    tile: TerrainTile,
    georef: Georeference,
    sites: Sequence[Site],
    feedback: Feedback,
    surveyed: Floats | None,
    wall: float | None = None,
) -> list[Plane]:
    """There is a site on each of the tile's wanted cells, and all have one height."""
    ground, window, planes = tile.receivers, tile.window, []
    for n, cell in enumerate(as_list(np.arange(window.cells)[tile.wanted])):
        feedback.check_cancel()
        slope, aspect = math.degrees(ground.slope[n]), math.degrees(ground.aspect[n]) % 360
        site = _completed(sites[n], slope, aspect, float(ground.elevation[n]))
        latitude, longitude = np.array([ground.latitude[n], ground.longitude[n]], float)[:, None]
        receivers = replace(_receivers(site), latitude=latitude, longitude=longitude)
        row, column = divmod(cell, window.width)
        frame = georef.frame(Window(window.row + row, window.column + column, 1, 1))
        planes.append(Plane(site, receivers, frame))
    if not tile.directions:
        return _shaded(planes, None, surveyed, feedback)
    seen = tile if wall is None else tile.only_ahead(math.radians(wall))
    if trees := seen.trees:
        wooded = _among_trees(planes, seen, trees, surveyed, feedback)
        planes = [
            replace(plane, among_trees=opaque, transmission=trees.transmission)
            for plane, opaque in zip(planes, wooded)
        ]
    planes = _shaded(planes, seen, surveyed, feedback)
    around = tile, georef.frame(window)
    return [replace(plane, tile=around) for plane in planes] if tile.around else planes


def _foot_of_wall(
    tile: TerrainTile, georef: Georeference, site: Site, aspect: float
) -> Window | None:
    """A point on a building's outline falls in a cell of the roof as often as in one of the street.

    If it lies ahead of such a cell's centre, this is the nearest cell at the wall's foot.
    """
    here = georef.position_of(site.latitude, site.longitude) or (0.0, 0.0)
    around = tile.window.grown(1)
    rows, columns = np.indices(around[2:])
    east, north = tile.centre.ground(
        columns + around.column + 0.5 - here[1], rows + around.row + 0.5 - here[0]
    )
    ahead = east * math.sin(aspect) + north * math.cos(aspect)
    heights = tile.heights.ground[around.within(tile.heights.window)]
    drop = max(site.height, lowest_wall(tile.centre.size))
    foot = (ahead > 0) & (heights < heights[1, 1] - drop)
    if not (site.height and foot.any()) or ahead[1, 1] > -0.02 * tile.centre.size:
        return None
    row, column = divmod(int(np.where(foot, np.hypot(east, north), np.inf).argmin()), 3)
    return Window(around.row + row, around.column + column, 1, 1)


def _among_trees(
    planes: list[Plane],
    bare: TerrainTile,
    trees: Trees,
    surveyed: Floats | None,
    feedback: Feedback,
) -> Iterator[Plane]:
    tile, height = bare.among_trees(trees), planes[0].receivers.height
    if trees.crowns:
        found = horizons_among_crowns(tile, trees, height, tile.directions, feedback.check_cancel)
        units, views = list(unit_bearings(tile)), []
        for edges in np.concatenate([horizons for _, horizons in found], axis=-1):
            top, *each = (list(map(Bearing.times, units, e)) for e in (treetop(edges), *edges))
            views.append(_under(planes, top, each, tile, surveyed))
    else:
        views = [_shaded(planes, tile, surveyed, feedback)]
    for outside, *own in zip(as_list(outside_crowns(bare, trees, height)), *views):
        plane = replace(own[len(own) // 2], outside=outside, views=tuple(p.skyline for p in own))
        yield replace(plane, horizon=np.array([[0.0], [90.0]])) if plane.under_crown else plane


def _shaded(
    planes: list[Plane], tile: TerrainTile | None, surveyed: Floats | None, feedback: Feedback
) -> list[Plane]:
    if tile is None and surveyed is None:
        return planes
    height = planes[0].receivers.height
    horizon = list(bearings(tile, height, feedback.check_cancel)) if tile else []
    return _under(planes, horizon, [], tile, surveyed)


def _under(
    planes: list[Plane],
    horizon: Sequence[Bearing],
    edges: Sequence[Sequence[Bearing]],
    tile: TerrainTile | None,
    surveyed: Floats | None,
) -> list[Plane]:
    """Among crowns, the skyline has `edges` of its own."""
    receivers = joined([plane.receivers for plane in planes])
    if surveyed is not None:
        horizon, edges = _with_survey(horizon, surveyed), [_with_survey(e, surveyed) for e in edges]
    upright = surveyed is not None or bool(tile and tile.upright)
    traced = (trace_skyline(receivers, edge, len(edge), band=True) for edge in edges or [horizon])
    skyline = with_gaps([replace(edge, upright=upright) for edge in traced])
    skyline = with_poles(skyline, tile, receivers) if tile else skyline
    degrees = np.maximum(_in_degrees(horizon), 0)
    return [
        replace(
            plane, skyline=skyline.take(np.array([n])), horizon=degrees[n % len(degrees)].copy()
        )
        for n, plane in enumerate(planes)
    ]


def _with_survey(horizon: Sequence[Bearing], surveyed: Floats) -> list[Bearing]:
    """The higher of the two. With no `horizon`, one receiver stands for all."""
    azimuths = (np.arange(_SURVEYED_DIRECTIONS) + 0.5) * (360 / _SURVEYED_DIRECTIONS)
    elevations = np.minimum(elevations_at(surveyed, azimuths), 89.9)[None]
    if horizon:
        on_dem = [elevations_at(own, azimuths) for own in _in_degrees(horizon)]
        elevations = np.maximum(elevations, on_dem)
    turn, tangent = np.radians(azimuths), np.tan(np.radians(elevations))
    parts = np.array(np.broadcast_arrays(np.sin(turn), np.cos(turn), tangent, 1), np.float32)
    return [Bearing(*bearing) for bearing in parts.transpose(2, 0, 1)]


def _in_degrees(horizon: Sequence[Bearing]) -> Floats:
    """Azimuths and elevations, as (receivers, 2, directions)."""
    east, north, tangent, _ = np.array(horizon).transpose(1, 2, 0).copy()
    azimuth, elevation = np.arctan2(east, north), np.arctan(tangent)
    return np.stack([np.degrees(azimuth) % 360, np.degrees(elevation)], axis=1)


def _completed(site: Site, slope: float, aspect: float, elevation: float) -> Site:
    given = {"slope": slope, "aspect": aspect, "elevation": elevation}
    missing = {name: value for name, value in given.items() if getattr(site, name) is None}
    return replace(site, **missing)  # type: ignore[arg-type]


def _receivers(site: Site) -> Receivers:
    angles = np.radians(np.array([site.slope, site.aspect, site.latitude, site.longitude]))
    plane = Receivers.from_angles(angles[0], angles[1], angles[2], angles[3], site.elevation or 0.0)
    return replace(plane, height=site.height)
