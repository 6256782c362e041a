"""Where geometry and sky meet: radiation on a slope, for a day or an instant.

Both end in the three terms of `allen2006.translated_fast`, whatever the sky.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Callable, NamedTuple, Union

import numpy as np

from .. import allen2006
from ..base.arrays import Floats, Real, cached, ratio
from ..base.messages import InputError, tr
from ..models.beam import BeamSky
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere
from ..models.sky_parts import CIRCUMSOLAR, Irradiance, Part, Parts, View
from ..sky.sky import BEAM, GHI, Sky
from ..sky.timing import Timing
from ..sun.shadows.day import Day, Hours
from ..sun.shadows.partition import sunlit_and_unlit
from ..sun.shadows.profile import DirectLight, profile_mean
from .reflection import directional
from .reflection.ground import GroundLight

_FAINT_BEAM = 1e-4  # a beam ratio under which rounding would have a say
#: Each part of the DHI, with the factor by which the slope receives it.
Received = Iterator[tuple[Floats, Floats]]
#: Gives one of a sky's profiles as light from the sun's direction.
Direct = Callable[[Union[Part, str]], DirectLight]


class Components(NamedTuple):
    """W/m² on the slope."""

    beam: Floats
    diffuse: Floats
    reflected: Floats

    @property
    def global_(self) -> Floats:
        return allen2006.global_on_slope(*self)


def slope_day(
    day: Day,
    view: View,
    sky: Sky,
    atmosphere: LocalAtmosphere,
    models: Models,
    ground: GroundLight | None = None,
) -> Components:
    """Daily means, summed over the days in `sky`. Without `ground`, that is open and flat."""
    return SlopeLight(day.whole, view, sky, atmosphere, models, ground).within(day.hours)


@dataclass(frozen=True)
class SlopeLight:
    """A sky on the slopes, through a whole day."""

    day: Day
    view: View
    sky: Sky
    atmosphere: LocalAtmosphere
    models: Models
    ground: GroundLight | None = None
    #: What the beam model has worked out, for any sky on this day and under this atmosphere.
    memory: dict[str, Floats] | None = None

    def within(self, hours: Hours) -> Components:
        """What arrives in an hour window, as a part of the daily mean."""
        day, sky, view, models = self.day.within(hours), self.sky, self.view, self.models
        ghi, parts = sky.ghi, sky.parts
        if not day.is_whole:
            share = self._timing.ghi_share(day.hours)
            if not (share.any() or np.any(np.less(*day.daylight_span))):  # night
                return Components(*[np.zeros_like(day.sunset)] * 3)
            ghi, parts = ghi * share, self._timing.parts(day.hours, share)
        f_b = self._beam_factor(day)
        f_i = view.of(models.diffuse_model.dome)
        if models.in_two_parts:
            sky_parts = _received_in_two_parts(day, view, sky, ghi, models)
        else:
            sky_parts = _received_through_the_day(day, view, sky, parts, f_b, self._direct)
        if self.ground and not day.is_whole:
            ghi = sky.ghi * self._ground_share(day.hours)
        if models.reflects_by_direction:
            gain = directional.through_the_day(day, sky.profiles.get(GHI), sky.rows)
            gain = gain * directional.open_ground(view, models.diffuse_model.dome)
            ghi = np.maximum(ghi + sky.ghi * gain, 0)
        return Components(
            *allen2006.translated_fast(sky.bhi, f_b, sky_parts, ghi, self._albedo, f_i)
        )

    def ghi_within(self, hours: Hours) -> Floats:
        """For receivers that are flat and open: the part of the GHI in an hour window."""
        day = self.day.within(hours)
        if day.is_whole:
            return self.sky.ghi
        f_b = self._beam_factor(day)
        return self.sky.bhi * f_b + self.sky.dhi * self._timing.dhi_share(day.hours)

    def _beam_factor(self, day: Day) -> Floats:
        if self.models.beam_model.hourly or not self.models.has_unequal_halves:
            return self.models.beam_model.function(day, self._beam_sky)
        return self._daily_over_hourly * self._beam_sky.profile_ratio(day)

    @cached
    def _daily_over_hourly(self) -> Floats:
        """A daily beam model knows only equal halves, so it is set against the hours of such."""
        profile = self.sky.profiles[BEAM]
        even = DirectLight(self.day, (profile + profile[..., ::-1]) / 2, self.sky.rows)
        hourly = even.ratio(self.day.lit)
        daily = self.models.beam_model.function(self.day, self._beam_sky)
        return ratio(daily, np.maximum(hourly, _FAINT_BEAM))

    @cached
    def _direct(self) -> Direct:
        # What refers to `self` would keep the tile's arrays until the garbage collector comes.
        day, sky = self.day, self.sky
        return cache(lambda key: DirectLight(day, sky.profiles[key], sky.rows))

    @cached
    def _timing(self) -> Timing:
        return Timing(self.sky, self.day)

    @cached
    def _beam_sky(self) -> BeamSky:
        sky, atmosphere, models, direct = self.sky, self.atmosphere, self.models, self._direct
        if sky.moisture is not None:
            atmosphere = replace(atmosphere, vapor_pressure=ratio(sky.moisture, sky.bhi))
        return BeamSky(
            sky.bhi,
            sky.dhi,
            lambda sin_elevation: models.clear_beam_index(sin_elevation, atmosphere),
            lambda day: direct(BEAM).ratio(day.lit),
            self.memory if self.memory is not None and sky.moisture is None else {},
        )

    @cached
    def _albedo(self) -> Real:
        sky = self.sky
        albedo = self.atmosphere.albedo if sky.upwelling is None else ratio(sky.upwelling, sky.ghi)
        return self.ground.albedo(albedo, self._direct_share) if self.ground else albedo

    @cached
    def _direct_share(self) -> Floats:
        return ratio(self.sky.bhi + self.sky.parts.get(CIRCUMSOLAR, 0), self.sky.ghi)

    @cached
    def _ground_share(self) -> Callable[[Hours], Floats]:
        if self.ground is None:
            return self._timing.ghi_share
        return self.ground.share_within(
            self._timing.ghi_until, self._beam_share, self._direct_share
        )

    def _beam_share(self, hours: Hours) -> Floats:
        """Of the day's beam on open, flat ground, that in an hour window."""
        daylight = self.day.within(hours).daylight.on_horizontal()
        if BEAM in self.sky.profiles:
            return self._direct(BEAM).ratio(daylight)
        return ratio(daylight.incidence, self.day.horizontal.incidence)


def slope_instant(
    irradiance: Irradiance,
    cos_incidence: Floats,
    view: View,
    albedo: Real,
    models: Models,
    ground: GroundLight | None = None,
    azimuth: Real = 0.0,
) -> Components:
    """`cos_incidence` is at most zero wherever the sun is hidden. `azimuth` is the sun's."""
    f_b = ratio(np.maximum(cos_incidence, 0), irradiance.sin_elevation)
    f_i = view.of(models.diffuse_model.dome)
    parts = models.sky_parts(irradiance)
    sky_parts = _received_at_once(parts, cos_incidence, irradiance.sin_elevation, view)
    if ground:
        direct = irradiance.bhi + parts.get(CIRCUMSOLAR, 0)
        albedo = ground.albedo(albedo, ratio(direct, irradiance.ghi))
    if models.reflects_by_direction:
        gain = directional.at_instant(view.receivers, irradiance.sin_elevation, azimuth)
        albedo = albedo * (1.0 + gain * directional.open_ground(view, models.diffuse_model.dome))
    return Components(
        *allen2006.translated_fast(irradiance.bhi, f_b, sky_parts, irradiance.ghi, albedo, f_i)
    )


def check_horizontal_area(slope_degrees: Real) -> None:
    if np.any(np.equal(slope_degrees, 90)):
        raise InputError(
            tr("A vertical plane has no horizontal area: turn PER_HORIZONTAL_AREA off.")
        )


def _received_through_the_day(
    day: Day, view: View, sky: Sky, parts: Parts, f_b: Floats, direct: Direct
) -> Received:
    """Hay's approach (a), or (b) for the parts that have a profile."""

    def lit_share(part: Part) -> Floats:
        if part not in sky.profiles:
            return ratio(day.lit_on_horizontal.incidence, day.horizontal.incidence)
        return direct(part).ratio(day.lit_on_horizontal)

    def factor(part: Part) -> Floats:
        profile = sky.profiles.get(part)
        if part == CIRCUMSOLAR:
            return f_b if profile is None else direct(part).ratio(day.lit)
        if part.while_lit:
            return view.of(part) * lit_share(part)
        if part.aureole is None:
            return view.of(part)
        if profile is not None:
            return view.of(part) * profile_mean(day, profile, sky.rows, partial(view.aureole, part))
        halves = sunlit_and_unlit(day)
        aureole = sum(
            h.share * view.aureole(part, h.cos_incidence, h.sin_elevation) for h in halves
        )
        return view.of(part) * ratio(aureole, sum(half.share for half in halves))

    return ((dhi, factor(part)) for part, dhi in parts.items())


def _received_in_two_parts(day: Day, view: View, sky: Sky, ghi: Floats, models: Models) -> Received:
    """Hay's approaches (c) and (d)."""
    twilight = (day.horizontal_share <= 0) * ghi
    yield twilight, view.of(models.diffuse_model.dome)
    for half in sunlit_and_unlit(day):
        bhi, dhi = sky.bhi * half.share, sky.dhi * half.share
        if models.method == "two_skies":
            bhi = np.maximum((sky.bhi + sky.dhi) * half.ghi_share - dhi, 0)
        irradiance = Irradiance(bhi, dhi, sky.extraterrestrial * half.share, half.sin_elevation)
        parts = models.sky_parts(irradiance)
        received = _received_at_once(parts, half.cos_incidence, half.sin_elevation, view)
        on_slope = sum(part * factor for part, factor in received)
        yield np.maximum(on_slope, 0), np.ones_like(on_slope)


def _received_at_once(
    parts: Parts, cos_incidence: Floats, sin_elevation: Floats, view: View
) -> Received:
    for part, dhi in parts.items():
        if part == CIRCUMSOLAR:
            yield dhi, ratio(np.maximum(cos_incidence, 0), sin_elevation)
        elif part.while_lit:
            yield dhi, view.of(part) * (cos_incidence > 0)
        elif part.aureole:
            yield dhi, view.of(part) * view.aureole(part, cos_incidence, sin_elevation)
        else:
            yield dhi, view.of(part)
