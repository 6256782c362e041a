"""What a tile computes for a map of radiation: each band, as a sum over groups of days."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby, product
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ... import allen2006
from ...base.arrays import Floats
from ...base.kernel import twinned
from ...base.units import Units
from ...light.reflection.ground import ground_in_view
from ...light.slope import Components, SlopeLight
from ...models.choice import Models
from ...models.clear_sky import LocalAtmosphere
from ...models.sky_parts import View
from ...sky.atmosphere import Atmosphere
from ...sun.schedule.schedule import SOLAR_TIME, Clock
from ...sun.shadows.crowns import ByWindow, among_trees
from ...sun.shadows.day import Day, Hours
from ...sun.shadows.skyline import Changes
from .day_groups import DayGroup
from .tiles import Tile

_SUN, _SKY = ("sun_hours", "extraterrestrial"), Components._fields
#: For each band of a task, the running sums by the names of the outputs.
Sums = list[dict[str, Floats]]
#: What the skies of one declination have in common: by the air, and then for each `View`.
Memories = dict[tuple[int, int], list[dict[str, Floats]]]
_HOURS = attrgetter("hours")


class Band(NamedTuple):
    number: int
    length: float  #: as in its `Span`
    years: float


@dataclass(frozen=True)
class RadiationTask:
    bands: Sequence[Band]
    groups: Sequence[DayGroup]  #: in order of declination
    outputs: tuple[str, ...]
    atmosphere: Atmosphere
    models: Models
    units: Units
    per_horizontal_area: bool
    longitude: float
    own_albedo: bool = False  #: the sky has a station's
    clock: Clock = SOLAR_TIME

    def layers(self, tile: Tile) -> Iterator[tuple[str, int, Floats]]:
        receivers = tile.cells.receivers
        horizon_band = self.models.diffuse_model.horizon_band
        bare = tile.skyline(horizon_band)
        wooded = tile.skylines_among(tile.wood.trees, horizon_band) if tile.wood else []
        views = [View(receivers, skyline) for skyline in (bare, *wooded)]
        by_geometry = [list(same) for _, same in groupby(self.groups, lambda g: g.declination)]
        changes: Sequence[Changes | None] = [None] * len(wooded)
        if tile.wood and bare and len(by_geometry) > 2:  # or it costs more than it saves
            changes = [Changes.between(bare, one, tile.wood.outside > 0) for one in wooded]

        layers = np.zeros((len(self.bands), len(self.outputs), receivers.size), np.float32)
        sums = [dict(zip(self.outputs, band)) for band in layers]
        for groups in by_geometry:
            days = [Day(receivers, np.float32(groups[0].declination), bare)]
            days += [days[0].under(*pair) for pair in zip(wooded, changes)]
            memories: Memories = {}
            for group in groups:
                self._add_sun(sums, group, days, tile)
                self._add_sky(sums, group, days, views, tile, memories)
                gaps = tile.cells.take_gaps()
                for use in group.uses if gaps is not False else ():
                    layers[use.band][:, gaps] = np.nan

        for band, totals in zip(self.bands, sums):
            for name, values in totals.items():
                if name == "sun_hours":
                    yield name, band.number, values / band.years
                    continue
                values *= self.units.factor(band.length, band.years)
                if self.per_horizontal_area:
                    values = allen2006.per_horizontal_area(values, receivers.up)
                yield name, band.number, values

    def _add(
        self,
        sums: Sums,
        names: Sequence[str],
        each: Sequence[ByWindow],
        group: DayGroup,
        tile: Tile,
    ) -> None:
        """`each` gives the named values: with no trees, and then each view among opaque ones."""
        values_in = each[0]
        if tile.wood:
            transmission = float(tile.wood.transmission[group.month])
            values_in = among_trees(transmission, each[0], each[1:], tile.wood.outside)
        for hours, uses in groupby(sorted(group.uses, key=_HOURS), _HOURS):
            tile.check_cancel()
            found = dict(
                zip(names, values_in(self.clock.at(hours, tile.cells.receivers.longitude)))
            )
            if names is _SKY and "global" in self.outputs:
                found["global"] = allen2006.global_on_slope(*found.values())
            for use, name in product(uses, found.keys() & self.outputs):
                factor = use.days if name == "sun_hours" else use.scale
                sums[use.band][name] += found[name] if factor == 1 else factor * found[name]

    def _add_sun(self, sums: Sums, group: DayGroup, days: Sequence[Day], tile: Tile) -> None:
        def values_in(day: Day, hours: Hours) -> tuple[Floats, Floats]:
            lit = day.within(hours).lit
            return lit.hours, lit.extraterrestrial(group.dni_extra * group.days)

        if set(self.outputs) & set(_SUN):
            self._add(sums, _SUN, [partial(values_in, day) for day in days], group, tile)

    def _add_sky(
        self,
        sums: Sums,
        group: DayGroup,
        days: Sequence[Day],
        views: Sequence[View],
        tile: Tile,
        memories: Memories,
    ) -> None:
        if set(self.outputs) <= set(_SUN):
            return
        atmosphere = self.atmosphere.over(
            tile.cells,
            group.month,
            dni_extra=group.dni_extra,
            day_of_year=group.day_of_year,
            longitude=self.longitude,
        )
        if at_once := clear_days_at_once(group, days, views, atmosphere):
            self._add(sums, _SKY, at_once, group, tile)
            return
        in_view = tile.cells.remember(
            "ground",
            lambda: ground_in_view(
                tile.terrain, tile.cells, self.atmosphere, self.own_albedo, tile.check_cancel
            ),
        )
        ground = in_view and in_view.on_days(days[0].declination, group.month)
        air = group.month, group.day_of_year
        if air not in memories:
            memories.clear()  # or the many dates of a long record would pile up
            memories[air] = [{} for _ in views]
        for sky in group.skies(days[0], atmosphere, tile.cells):
            lights = [
                SlopeLight(day, view, sky, atmosphere, self.models, ground, memory)
                for day, view, memory in zip(days, views, memories[air])
            ]
            self._add(sums, _SKY, [light.within for light in lights], group, tile)


@twinned
def clear_days_at_once(
    group: DayGroup, days: Sequence[Day], views: Sequence[View], air: LocalAtmosphere
) -> list[ByWindow]:
    """What each `SlopeLight` would give, if there is a shortcut to it. Only the twin has one."""
    return []
