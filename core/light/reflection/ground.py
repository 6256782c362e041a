"""How brightly the ground in view is lit, by the sun and by the sky. Light bounces once."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

import numpy as np

from ...base.arrays import Counts, Floats, Integers, Real, as_list, between, cached, ratio
from ...files.overlay import Frame
from ...files.raster import Raster
from ...models.clear_sky import SEA_LEVEL, asce_beam
from ...models.sky_parts import DOME, View
from ...sky.atmosphere import Atmosphere
from ...sun.position import apparent_position, mean_cos_zenith
from ...sun.shadows.day import WHOLE_DAY, Day, Hours, Integrals
from ...sun.shadows.skyline import Skyline, terrain_skyline
from ...terrain.cells import Cells
from ...terrain.horizons.bearings import horizons_towards
from ...terrain.horizons.pyramid import parent_window, spread
from ...terrain.horizons.tile import TerrainTile
from .view_factors import ViewFactors

#: The ground's sunlight is found at whole multiples of this declination, and blended between them.
_DECLINATION_STEP = float(np.radians(23.5 / 2))
_MANY_DIRECTIONS = 72  # terrain that needs them, in a city or under a low sun, gets half that step
#: Beside a sun that only touches the horizon, flat ground is no measure: this is a wall at 3°.
_MOST_FROM_SUN = 20.0
_FAINT = 1e-6  # keeps the shares of unlit ground finite
#: Within a day, it is found between these hour angles.
_HOUR_EDGES: list[float] = as_list(np.linspace(-np.pi, np.pi, 25))


class GroundLight(NamedTuple):
    """What the ground in view receives, as a share of what open, flat ground does."""

    from_sun: Floats
    from_sky: Floats
    with_albedo: bool  #: both are times the albedo of that ground, since a raster gives it
    from_sun_in: Callable[[Hours], Floats] | None = None  #: for a day, `from_sun` in some hours

    def albedo(self, own_albedo: Real, direct_share: Floats) -> Floats:
        """The albedo at which open, flat ground would be as bright."""
        lit = direct_share * self.from_sun + (1 - direct_share) * self.from_sky
        return lit if self.with_albedo else lit * own_albedo

    def share_within(
        self,
        ghi_until: Callable[[Real], Floats],
        beam_share: Callable[[Hours], Floats],
        direct_share: Floats,
    ) -> Callable[[Hours], Floats]:
        """A function for the share of a day's reflection that falls in an hour window.

        Each hour's GHI counts by how brightly the ground is lit in that hour, by its own beam.
        """
        arrived = [ghi_until(edge) for edge in _HOUR_EDGES]
        hours = []
        for hour, before, after in zip(zip(_HOUR_EDGES, _HOUR_EDGES[1:]), arrived, arrived[1:]):
            if self.from_sun_in and np.any(after > before):
                from_sun = self.from_sun_in(hour)
                direct = between(direct_share * ratio(beam_share(hour), after - before), 0, 1)
                lit = direct * np.minimum(from_sun, _MOST_FROM_SUN) + (1 - direct) * self.from_sky
                hours.append((before, after, lit + _FAINT))

        def between_shares(first: Real, last: Real) -> Floats:
            total = np.zeros_like(direct_share)
            for before, after, lit in hours:
                total += lit * np.maximum(np.minimum(after, last) - np.maximum(before, first), 0)
            return total

        whole = between_shares(0.0, 1.0)
        return lambda window: ratio(between_shares(*map(ghi_until, window)), whole)


class _Level:
    """The ground on one level of the pyramid."""

    def __init__(self, tile: TerrainTile, frame: Frame, check_cancel: Callable[[], None]) -> None:
        self.tile, self._check_cancel = tile, check_cancel
        self.cells = Cells(tile.receivers, frame, tile.wanted)
        self.shaded_as: _Level | None = None  #: a coarser level, whose horizons stand for its own
        self._days: dict[float, Day] = {}  # the latest two, between which a day's hours are blended

    @cached
    def skyline(self) -> Skyline:
        return terrain_skyline(self.tile, self.cells.receivers, self._check_cancel, False)

    def everywhere(self) -> Floats:
        return np.ones_like(self.cells.receivers.up)

    def from_sky(self) -> Floats:
        if coarse := self.shaded_as:
            in_sight = self._share(coarse, coarse.skyline.sky_in_sight, coarse.everywhere())
            return View(self.cells.receivers).of(DOME) * in_sight
        return View(self.cells.receivers, self.skyline).of(DOME)

    def from_days_sun(self, declination: float, hours: Hours) -> Floats:
        day = self._day(declination, hours)
        beam = _beam(day.lit)
        if coarse := self.shaded_as:
            there = coarse._day(declination, hours)
            beam *= self._share(coarse, there.lit.incidence, there.unshaded.incidence)
        return ratio(beam, _beam(day.daylight.on_horizontal()))

    def _day(self, declination: float, hours: Hours) -> Day:
        if declination not in self._days:
            skyline = None if self.shaded_as else self.skyline
            day = Day(self.cells.receivers, np.float32(declination), skyline)
            self._days = dict([*self._days.items(), (declination, day)][-2:])
        return self._days[declination].within(hours)

    def _share(self, coarse: _Level, part: Floats, whole: Floats) -> Floats:
        """A quotient on the coarser level, at this one's cells. It is 1 where that has nothing."""
        both = np.fmax([coarse.tile.on_window(part), coarse.tile.on_window(whole)], 0) + _FAINT
        around = parent_window(self.tile.window)
        both = spread(both[(..., *around.within(coarse.tile.window))], around, self.tile.window)
        return (both[0] / both[1]).ravel()[self.tile.wanted]

    def from_moments_sun(self, utc: np.datetime64) -> Floats:
        ground = self.cells.receivers
        position = apparent_position(utc, ground.latitude.astype(float), ground.longitude)
        elevation, azimuth = (angle.astype(np.float32) for angle in position)
        (horizon,) = horizons_towards(self.tile, [azimuth], 0.0, self._check_cancel)
        beam = np.maximum(ground.cos_incidence(elevation, azimuth), 0) * (elevation > horizon)
        return ratio(beam, np.sin(elevation))


def _beam(times: Integrals) -> Floats:
    return asce_beam(times.sin_elevation, SEA_LEVEL) * times.incidence


class GroundInView:
    """The ground that a tile's receivers see. It remembers what it has worked out."""

    def __init__(
        self,
        tile: TerrainTile,
        cells: Cells,
        albedo: Atmosphere | None,
        check_cancel: Callable[[], None],
    ) -> None:
        """`albedo` is an atmosphere whose albedo is a raster, if there is one."""
        self._tile, self._cells, self._albedo = tile, cells, albedo
        self._check_cancel = check_cancel
        self._levels = [_Level(*level, check_cancel) for level in tile.surroundings()]
        # The shadow of a wall is sharp, but that of a hill hardly changes from cell to cell.
        if not tile.stepped and not self._levels[1].tile.empty:
            self._levels[0].shaded_as = self._levels[1]
        receivers = cells.receivers
        normal = [
            np.nan_to_num(tile.on_window(n))
            for n in (receivers.east, receivers.north, receivers.up)
        ]
        self._factors = ViewFactors([level.tile for level in self._levels], normal, check_cancel)
        self._known: dict[Hashable, Floats] = {}
        self._step = _DECLINATION_STEP / (2 if tile.directions >= _MANY_DIRECTIONS else 1)

    def on_days(self, declination: Real, months: Counts, only: slice = slice(None)) -> GroundLight:
        """For one declination and month, or for those of the days of `only` one receiver."""

        def from_sun_in(hours: Hours) -> Floats:
            return self._in_hours(declination, hours, months, only)[0]

        from_sun, from_sky = self._in_hours(declination, WHOLE_DAY, months, only)
        return GroundLight(from_sun, from_sky, self._albedo is not None, from_sun_in)

    def settle(self, declination: Floats, months: Integers, timed: bool) -> None:
        """Work out all that some days will ask for, and let go of the terrain, which is large."""
        light = self.on_days(declination, months, slice(1))
        for hours in zip(_HOUR_EDGES, _HOUR_EDGES[1:]):
            if timed and light.from_sun_in:
                light.from_sun_in(hours)
        del self._tile, self._levels, self._factors

    def _in_hours(
        self, declination: Real, hours: Hours, months: Counts, only: slice
    ) -> tuple[Floats, Floats]:
        dtype, latitude = self._cells.receivers.up.dtype, self._cells.receivers.latitude[only]
        position = np.asarray(declination / self._step, dtype)
        sums = np.zeros((3, max(position.size, latitude.size)), dtype)
        for month in as_list(np.unique(months)) if self._albedo else [0]:
            chosen = np.equal(months, month) if self._albedo else True
            nodes = np.floor(position[chosen])
            for node in as_list(np.union1d(nodes, nodes + 1)):
                at = node * self._step
                # Weighting by sunlight too gives no say to a declination of polar night.
                weight = chosen * np.maximum(1 - np.abs(position - node), 0)
                weight = weight * self._sunlight(at, hours, only)
                sums[0] += weight * self._mean(month, _Level.from_days_sun, at, hours)[only]
                sums[1] += weight
            sums[2] += chosen * self._mean(month, _Level.from_sky)[only]
        return ratio(sums[0], sums[1]), sums[2]

    def _sunlight(self, declination: float, hours: Hours, only: slice) -> Floats:
        latitude = self._cells.receivers.latitude[only]

        def find() -> Floats:
            return mean_cos_zenith(latitude, latitude.dtype.type(declination), *hours) + 1e-9

        if hours == WHOLE_DAY and only == slice(None):
            return self._cells.remember(("sunlight", declination), find)
        return find()

    def at_moment(self, utc: np.datetime64, month: int) -> GroundLight:
        from_sun = self._mean(month, _Level.from_moments_sun, utc)
        return GroundLight(from_sun, self._mean(month, _Level.from_sky), self._albedo is not None)

    def _mean(self, month: int, light: Callable[..., Floats], *arguments: Any) -> Floats:
        """Of light times albedo, over the ground in view that has both."""
        month = month if self._albedo and self._albedo.monthly else 0
        key = (month, light, *arguments)
        if key not in self._known:
            own = self._albedo.value("albedo", self._cells, month) if self._albedo else 1.0
            if month not in self._known:
                self._known[month] = self._total(month, _Level.everywhere, (), 1.0, count=True)
            total = self._total(month, light, arguments, own, count=False)
            seen = self._known[month]
            self._known[key] = np.where(seen > 1e-6, ratio(total, seen), own)
        return self._known[key]

    def _total(
        self,
        month: int,
        light: Callable[..., Floats],
        arguments: tuple[Hashable, ...],
        open_ground: Real,
        count: bool,
    ) -> Floats:
        """With `count`, an albedo stands only for there being one."""
        on_levels = []
        for level in self._levels:
            self._check_cancel()
            values = np.zeros(0, np.float32) if level.tile.empty else light(level, *arguments)
            if self._albedo and values.size:
                albedo = self._albedo.value("albedo", level.cells, month)
                values = np.where(level.cells.take_gaps(), 0, values if count else values * albedo)
            on_levels.append(np.nan_to_num(level.tile.on_window(values)))
        beyond = self._tile.on_window(open_ground * np.ones_like(self._cells.receivers.up))
        return self._factors.total(on_levels, beyond).ravel()[self._tile.wanted]


def ground_in_view(
    tile: TerrainTile,
    cells: Cells,
    atmosphere: Atmosphere,
    own_albedo: bool,
    check_cancel: Callable[[], None],
) -> GroundInView | None:
    """None for a tile that has no surroundings. `own_albedo` is whether a station gives that."""
    if not tile.around:
        return None
    varies = isinstance(atmosphere.albedo, Raster) and not own_albedo
    return GroundInView(tile, cells, atmosphere if varies else None, check_cancel)
