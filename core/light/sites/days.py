"""Planes through many days. The days take the place of a map's cells, in the same physics."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, Integers, Mask, Real, as_list
from ...base.messages import SILENT
from ...files.raster import Raster
from ...models.choice import Models
from ...models.clear_sky import LocalAtmosphere
from ...models.sky_parts import View
from ...sky.atmosphere import LIMITS, Atmosphere
from ...sky.clear import clear_sky_by_day
from ...sky.sky import Sky
from ...sky.sources import SkySource
from ...sun.position import Sun, day_of_year, month_index
from ...sun.shadows.crowns import ByWindow, among_trees
from ...sun.shadows.day import WHOLE_DAY, Day, Hours
from ...sun.shadows.skyline import Skyline
from ...terrain.cells import Cells
from ...terrain.surface.canopy import DENSE
from ..reflection.ground import GroundInView, GroundLight, ground_in_view
from ..slope import Components, SlopeLight
from .joining import joined, joined_light, joined_skylines
from .site import Plane


class _Wood(NamedTuple):
    """The same days among opaque trees."""

    days: list[Day]  #: one for each view of a cell
    views: list[View]
    transmission: Floats  #: of the real ones, on each day
    outside: Floats  #: the share of the cell that is not inside a crown, where no light would come

    def passed(self, no_trees: ByWindow, opaque: Sequence[ByWindow]) -> ByWindow:
        return among_trees(self.transmission, no_trees, opaque, self.outside)


class PlaneDays:
    """Daily mean W/m² on a plane, as arrays over `dates`. Several planes follow each other."""

    def __init__(
        self,
        planes: Plane | Sequence[Plane],
        dates: Dates,
        sun: Sun,
        atmosphere: Atmosphere,
        own_albedo: bool = False,
    ) -> None:
        """`sun` has a value for each date, or a row of them for each plane."""
        planes = [planes] if isinstance(planes, Plane) else planes
        self.shape = len(planes), len(dates)
        every_day, months = np.repeat(np.arange(len(planes)), len(dates)), month_index(dates)
        self.sun = sun = Sun(*(np.broadcast_to(values, self.shape).ravel() for values in sun))
        #: One for each plane.
        self.receivers = joined([plane.receivers for plane in planes])
        self.cells = [Cells(plane.receivers, plane.frame, slice(None)) for plane in planes]
        receivers = self.receivers.take(every_day)
        skyline = _skyline([plane.skyline for plane in planes], every_day)
        self.view, self.day = View(receivers, skyline), Day(receivers, sun.declination, skyline)
        self._wood: _Wood | None = None
        if (transmission := planes[0].transmission) is not None:
            wooded = [plane.among_trees or plane for plane in planes]
            skylines = [_skyline(view, every_day) for view in zip(*(p.views for p in wooded))]
            self._wood = _Wood(
                [self.day.under(skyline) for skyline in skylines],
                [View(receivers, skyline) for skyline in skylines],
                self.for_each_plane(transmission[months]),
                np.array([plane.outside for plane in wooded])[every_day],
            )
        self.atmosphere = LocalAtmosphere(
            receivers.elevation,
            latitude=receivers.latitude,
            longitude=receivers.longitude,
            day_of_year=self.for_each_plane(day_of_year(dates).astype(float)),
            dni_extra=sun.dni_extra,
            **{name: self._field(atmosphere, name, months) for name in LIMITS},
        )
        lights = []
        for plane, declination in zip(planes, sun.declination.reshape(self.shape)):
            ground, n = plane.ground or (ground_around([plane], atmosphere, own_albedo), 0)
            if ground:
                lights.append(ground.on_days(declination, months, slice(n, n + 1)))
        self.ground: GroundLight | None = joined_light(lights) if lights else None

    def for_each_plane(self, by_date: Real) -> Floats:
        return np.tile(by_date, self.shape[0])

    @property
    def gaps(self) -> Mask:
        """Where a raster has had no value so far."""
        gaps = np.zeros(self.shape, bool)
        for own, cells in zip(gaps, self.cells):
            own[:] = np.ravel(cells.gaps)
        return gaps.ravel()

    def _field(self, atmosphere: Atmosphere, name: str, months: Integers) -> Floats:
        present, month_of_day = np.unique(months, return_inverse=True)
        varies = isinstance(getattr(atmosphere, name), Raster)
        by_month = [
            np.hstack([atmosphere.value(name, cells, month) for month in as_list(present)])
            for cells in (self.cells if varies else self.cells[:1])
        ]
        return np.broadcast_to(np.array(by_month)[:, month_of_day], self.shape).ravel()

    def clear_sky(
        self,
        models: Models,
        timed: bool = False,
        check_cancel: Callable[[], None] = SILENT.check_cancel,
    ) -> Sky:
        return clear_sky_by_day(self.day, self.atmosphere, models, timed, check_cancel)

    def sky(self, source: SkySource) -> Sky:
        """Use it with `source.models`."""
        return source.of_each_day(self.day, self.atmosphere, self.cells)

    def on_slope(self, sky: Sky, models: Models) -> Components:
        return self.by_window(sky, models)(WHOLE_DAY)

    def by_window(self, sky: Sky, models: Models) -> Callable[[Hours], Components]:
        """A function for what reaches the plane in an hour window of each day."""
        light = SlopeLight(self.day, self.view, sky, self.atmosphere, models, self.ground)
        if self._wood is None:
            return light.within
        each = zip(self._wood.days, self._wood.views)
        opaque = [replace(light, day=day, view=view).within for day, view in each]
        passed = self._wood.passed(light.within, opaque)
        return lambda hours: Components(*passed(hours))

    def horizontal_by_window(self, sky: Sky, models: Models) -> Callable[[Hours], Floats]:
        """The same for global radiation on open, flat ground."""
        plane = self.day.receivers
        flat = replace(plane, east=0 * plane.up, north=0 * plane.up, up=np.ones_like(plane.up))
        day = Day(flat, self.day.declination)
        return SlopeLight(day, View(flat), sky, self.atmosphere, models).ghi_within

    def sun_by_window(self) -> ByWindow:
        """The same for the hours of sun and the extraterrestrial radiation."""

        def values_in(day: Day, hours: Hours) -> tuple[Floats, Floats]:
            lit = day.within(hours).lit
            return lit.hours, lit.extraterrestrial(self.sun.dni_extra)

        no_trees, wood = partial(values_in, self.day), self._wood
        if wood is None:
            return no_trees
        return wood.passed(no_trees, [partial(values_in, day) for day in wood.days])

    def first_and_last_light(self, hours: Hours = WHOLE_DAY) -> Floats:
        """Hour angles, as (2, days). NaN on a day with no sun."""
        limits, wood = np.array(self.day.within(hours).lit.intervals.first_and_last()), self._wood
        if wood is None:
            return limits
        among_crowns = wood.days[len(wood.days) // 2].within(hours).lit.intervals.first_and_last()
        opaque = np.where(wood.outside >= DENSE, among_crowns, np.nan)
        return np.where(wood.transmission < DENSE, opaque, limits)


def ground_around(
    planes: Sequence[Plane],
    atmosphere: Atmosphere,
    own_albedo: bool,
    check_cancel: Callable[[], None] = SILENT.check_cancel,
) -> GroundInView | None:
    """The ground in view of all the planes of one tile, if it is to reflect."""
    if planes[0].tile is None:
        return None
    tile, frame = planes[0].tile
    cells = Cells(joined([plane.receivers for plane in planes]), frame, tile.wanted)
    return ground_in_view(tile, cells, atmosphere, own_albedo, check_cancel)


def _skyline(each: Sequence[Skyline | None], every_day: Integers) -> Skyline | None:
    skyline = joined_skylines(each)
    return skyline and skyline.take(every_day)


def for_clear_sky(models: Models) -> Models:
    """The models of a measured run, less what only a measurement can use."""
    split, models = models.split_model, replace(models, morning_share=None)
    too_long = split.monthly_only or (split.daily_only and models.beam_model.hourly)
    usable = not (split.measured or too_long)
    return models if usable and models.clear_sky_model.global_only else replace(models, split=0)
