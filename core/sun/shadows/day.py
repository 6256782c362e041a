"""The sun's day on receivers: when it reaches them, and the paper's integrals over those times."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ... import allen2006
from ...base.arrays import Floats, Real, between, cached
from ...base.kernel import twinned
from ...terrain.receivers import Receivers
from ..position import RADIANS_PER_HOUR
from .crossings import above_skyline
from .intervals import NO_CELLS, Intervals, repeated
from .skyline import Changes, Skyline

#: An hour window within a solar day, as its first and last hour angle. On a clock it differs
#: from receiver to receiver.
Hours = tuple[Real, Real]
WHOLE_DAY: Hours = (-np.pi, np.pi)


def is_whole_day(hours: Hours) -> bool:
    return np.ndim(hours[0]) == 0 and hours == WHOLE_DAY


@dataclass(frozen=True)
class Day:
    """Receivers under the sun of one declination, or of one declination each."""

    receivers: Receivers
    declination: Real
    skyline: Skyline | None = None
    hours: Hours = WHOLE_DAY

    @property
    def is_whole(self) -> bool:
        return is_whole_day(self.hours)

    @property
    def whole(self) -> Day:
        """The same day with no hour window."""
        return self if self.is_whole else self._around

    @cached
    def _around(self) -> Day:
        return replace(self, hours=WHOLE_DAY)

    def within(self, hours: Hours) -> Day:
        """Some of the day's hours. Its crossings of the skyline are found once for all windows."""
        if is_whole_day(hours):
            return self.whole
        day = replace(self, hours=hours)
        shared = ("abc", "gh", "sunset", "horizontal", "horizontal_share")
        vars(day).update({name: getattr(self, name) for name in shared}, _around=self.whole)
        return day

    def under(self, skyline: Skyline | None, changes: Changes | None = None) -> Day:
        """A whole day with another skyline. What does not depend on that is shared.

        With `changes`, so are the times of all other cells. That needs a single declination.
        """
        day = replace(self, skyline=skyline)
        shared = ("abc", "gh", "sunset", "unshaded", "daylight", "horizontal")
        vars(day).update({name: getattr(self, name) for name in shared})
        if changes is not None:
            vars(day)["_in_sight"] = in_sight = self._in_sight
            if changes.cells.size:
                latitude = self.receivers.latitude[changes.cells]
                others = above_skyline(changes.skyline, np.sin(self.declination), latitude)
                vars(day)["_in_sight"] = in_sight.replaced(changes.cells, others)
        return day

    @cached
    def abc(self) -> tuple[Floats, Floats, Floats]:
        """For which cos θ = -a + b cos ω + c sin ω."""
        normal = self.receivers.poleward, self.receivers.noonward, self.receivers.east
        return allen2006.slope_constants_fast(self.declination, *normal)

    @cached
    def gh(self) -> tuple[Floats, Floats]:
        """For which sin β = g + h cos ω."""
        latitude = self.receivers.sin_latitude, self.receivers.cos_latitude
        return allen2006.horizontal_constants(self.declination, *latitude)

    @cached
    def sunset(self) -> Floats:
        """ω_s, on the horizontal."""
        return allen2006.sunset_angle_fast(*self.gh)

    @cached
    def horizontal_sin_elevation(self) -> Floats:
        """sin β₂₄,hor."""
        return allen2006.horizontal_mean_sin_elevation(*self.gh, self.sunset)

    @cached
    def horizontal_share(self) -> Floats:
        """R_a,hor24, for each W/m² of the extraterrestrial beam."""
        return allen2006.horizontal_extraterrestrial(*self.gh, self.sunset, 1.0)

    @cached
    def daylight_span(self) -> tuple[Floats, Floats]:
        """From sunrise to sunset on the horizontal, within the hour window."""
        if self.is_whole:
            return -self.sunset, self.sunset
        return between(-self.sunset, *self.hours), between(self.sunset, *self.hours)

    @twinned
    def facing(self) -> Intervals:
        """The daylight in which the plane faces the sun: one interval, or for some planes two.

        The arc on which it does so and its copy one turn away, cut to the daylight, replace the
        tests of Allen's Appendix A.
        """
        hypot_b_c = np.cos(self.declination) * self.receivers.equatorial
        half = allen2006.facing_arc_fast(self.abc[0], hypot_b_c)
        half_turn = half.dtype.type(np.pi)
        middle = self.receivers.facing_hour * (half < half_turn)
        twice = np.flatnonzero(np.abs(middle) + half + self.sunset > 2 * half_turn)
        middle = np.concatenate([middle, middle[twice] - np.copysign(2 * half_turn, middle[twice])])
        half, sunrise, sunset = (repeated(values, twice) for values in (half, *self.daylight_span))
        start = np.maximum(middle - half, sunrise)
        return Intervals(start, np.maximum(np.minimum(middle + half, sunset), start), twice)

    @cached
    def unshaded(self) -> Integrals:
        """Over the times when the plane faces the sun."""
        if not self.is_whole:
            return self.whole.unshaded.between(*self.hours)
        return Integrals(self.facing(), *self.abc, *self.gh)

    @cached
    def lit(self) -> Integrals:
        """Over the times when the beam reaches the receiver."""
        if self.skyline is None:
            return self.unshaded
        if not self.is_whole:
            return self.whole.lit.between(*self.hours)
        in_sight, gaps = self._in_sight, self.skyline.gaps
        for upper, lower in zip(gaps[::2], gaps[1::2]):
            in_sight = in_sight.with_difference(self._above(lower), self._above(upper))
        lit = in_sight.within(self.unshaded.intervals)
        if self.skyline.poles:
            lit = self.skyline.poles.taken_from(lit, self.declination)
        return Integrals(lit, *self.abc, *self.gh)

    @cached
    def lit_on_horizontal(self) -> Integrals:
        """Over the same times, on flat ground."""
        return self.lit.on_horizontal()

    @cached
    def _in_sight(self) -> Intervals:
        """When the sun is above the skyline."""
        if self.skyline is None:
            return self.unshaded.intervals
        return self._above(self.skyline)

    def _above(self, skyline: Skyline) -> Intervals:
        return above_skyline(skyline, np.sin(self.declination), self.receivers.latitude)

    @cached
    def daylight(self) -> Integrals:
        """Over the daylight in the hour window, whether or not the beam reaches the receiver."""
        return Integrals(Intervals(*self.daylight_span, NO_CELLS), *self.abc, *self.gh)

    @cached
    def horizontal(self) -> Integrals:
        """Over the whole day on open, flat ground."""
        g, h = self.gh
        return Integrals(Intervals(-self.sunset, self.sunset, NO_CELLS), -g, h, 0.0, g, h)


@dataclass(frozen=True)
class Integrals:
    """Integrals over hour angle, through any number of intervals."""

    intervals: Intervals
    a: Floats
    b: Floats
    c: Real
    g: Floats
    h: Floats

    @cached
    def f(self) -> tuple[Floats, ...]:
        """Allen's f₁ to f₅."""
        spans = self.intervals
        return tuple(map(spans.total, allen2006.table_1_fast(spans.start, spans.end)))

    @property
    def hours(self) -> Floats:
        spans = self.intervals
        return np.maximum(spans.total(spans.end - spans.start), 0) / RADIANS_PER_HOUR

    @property
    @twinned
    def signed_incidence(self) -> Floats:
        """∫ cos θ dω."""
        return allen2006.incidence_integral_fast(self.a, self.b, self.c, *self.f[:3])

    @cached
    @twinned
    def incidence(self) -> Floats:
        """The same over sunlit times, where only rounding could make it negative."""
        return np.maximum(self.signed_incidence, 0)

    @property
    @twinned
    def incidence_by_cos_hour(self) -> Floats:
        """∫ cos θ cos ω dω."""
        return allen2006.cos_omega_integral(self.a, self.b, self.c, self.f)

    @property
    def incidence_by_elevation(self) -> Floats:
        """∫ cos θ sin β dω."""
        return self.incidence * self.sin_elevation

    @cached
    @twinned
    def sin_elevation(self) -> Floats:
        """sin β₂₄."""
        integrals = self.incidence, self.incidence_by_cos_hour
        return allen2006.mean_sin_elevation_fast(self.g, self.h, *integrals)

    def between(self, first: Real, last: Real) -> Integrals:
        """Over the times that lie between two hour angles."""
        spans = self.intervals
        first, last = spans.each(first), spans.each(last)
        start, end = between(spans.start, first, last), between(spans.end, first, last)
        return replace(self, intervals=Intervals(start, end, spans.extra_cells))

    def on_horizontal(self) -> Integrals:
        """The same times, on flat ground."""
        return Integrals(self.intervals, -self.g, self.h, 0.0, self.g, self.h)

    def extraterrestrial(self, dni_extra: Real) -> Floats:
        """R_a24."""
        return allen2006.daily_extraterrestrial(self.incidence, dni_extra)
