"""The sun's day on a slope. Equation numbers are those of Allen et al. 2006."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, cached, ratio
from ..sun import RADIANS_PER_HOUR, half_arc
from ..terrain.skyline import Skyline
from ..terrain.surface import Surface
from .intervals import NO_CELLS, Intervals, repeated
from .shadows import above_skyline

#: The first and last hour angle that count.
Hours = tuple[float, float]
WHOLE_DAY: Hours = (-np.pi, np.pi)


@dataclass(frozen=True)
class Day:
    """Surfaces under the sun of one declination, or of one declination each."""

    surface: Surface
    declination: Array
    skyline: Skyline | None = None
    hours: Hours = WHOLE_DAY

    @cached
    def a(self) -> Array:
        """Eq. 11a. With b and c it gives Eq. 14: cos θ = -a + b cos ω + c sin ω."""
        return -np.sin(self.declination) * self.surface.poleward

    @cached
    def b(self) -> Array:
        """Eq. 11b."""
        return np.cos(self.declination) * self.surface.noonward

    @cached
    def c(self) -> Array:
        """Eq. 11c."""
        return -np.cos(self.declination) * self.surface.east

    @cached
    def g(self) -> Array:
        """Eq. 27. With h it gives Eq. 20: sin β = g + h cos ω."""
        return np.sin(self.declination) * self.surface.sin_latitude

    @cached
    def h(self) -> Array:
        """Eq. 28."""
        return np.cos(self.declination) * self.surface.cos_latitude

    @cached
    def sunset(self) -> Array:
        """Eq. 8."""
        return half_arc(self.g, self.h)

    @cached
    def daylight_span(self) -> tuple[Array, Array]:
        """From sunrise to sunset on the horizontal, within the hours that count."""
        if self.hours == WHOLE_DAY:
            return -self.sunset, self.sunset
        return np.clip(-self.sunset, *self.hours), np.clip(self.sunset, *self.hours)

    def facing(self) -> Intervals:
        """The daylight in which the plane faces the sun: one interval, or for some planes two.

        The roots of Eq. 13 are atan2(c, b) ± acos(a / hypot(b, c)). That arc and its copy one turn
        away, cut to the daylight, replace the tests of Appendix A.
        """
        half = half_arc(-self.a, np.cos(self.declination) * self.surface.equatorial)
        half_turn = half.dtype.type(np.pi)
        middle = self.surface.facing_hour * (half < half_turn)
        twice = np.flatnonzero(np.abs(middle) + half + self.sunset > 2 * half_turn)
        middle = np.concatenate([middle, middle[twice] - np.copysign(2 * half_turn, middle[twice])])
        half, sunrise, sunset = (repeated(values, twice) for values in (half, *self.daylight_span))
        start = np.maximum(middle - half, sunrise)
        return Intervals(start, np.maximum(np.minimum(middle + half, sunset), start), twice)

    @cached
    def lit(self) -> Integrals:
        """Over the times when the beam reaches the surface."""
        spans = self.facing()
        if self.skyline is not None:
            latitude = self.surface.latitude
            spans = above_skyline(self.skyline, np.sin(self.declination), latitude).within(spans)
        return Integrals(spans, self.a, self.b, self.c, self.g, self.h)

    @cached
    def daylight(self) -> Integrals:
        """Over the daylight that counts, whether or not the beam reaches the surface."""
        spans = Intervals(*self.daylight_span, NO_CELLS)
        return Integrals(spans, self.a, self.b, self.c, self.g, self.h)

    @cached
    def horizontal(self) -> Integrals:
        """Over the whole day on open, flat ground."""
        spans = Intervals(-self.sunset, self.sunset, NO_CELLS)
        return _WholeFlatDay(spans, -self.g, self.h, 0.0, self.g, self.h)


@dataclass(frozen=True)
class Integrals:
    """Integrals over hour angle, through any number of intervals. The f are those of Table 1."""

    intervals: Intervals
    a: Array
    b: Array
    c: Array
    g: Array
    h: Array

    @cached
    def sines(self) -> tuple[Array, Array]:
        return np.sin(self.intervals.start), np.sin(self.intervals.end)

    @cached
    def cosines(self) -> tuple[Array, Array]:
        return np.cos(self.intervals.start), np.cos(self.intervals.end)

    @cached
    def f1(self) -> Array:
        return self.intervals.total(self.sines[1] - self.sines[0])

    @property
    def f2(self) -> Array:
        return self.intervals.total(self.cosines[1] - self.cosines[0])

    @cached
    def f3(self) -> Array:
        return self.intervals.total(self.intervals.end - self.intervals.start)

    @property
    def f4(self) -> Array:
        (sin1, sin2), (cos1, cos2) = self.sines, self.cosines
        return 2 * self.intervals.total(sin2 * cos2 - sin1 * cos1)

    @property
    def f5(self) -> Array:
        return self.intervals.total(self.sines[1] ** 2 - self.sines[0] ** 2)

    @property
    def hours(self) -> Array:
        return np.maximum(self.f3, 0) / RADIANS_PER_HOUR

    @property
    def signed_incidence(self) -> Array:
        """Eq. 5: ∫ cos θ dω."""
        return self.b * self.f1 - self.c * self.f2 - self.a * self.f3

    @cached
    def incidence(self) -> Array:
        """Eq. 5 over sunlit times, where only rounding could make it negative."""
        return np.maximum(self.signed_incidence, 0)

    @property
    def incidence_by_cos_hour(self) -> Array:
        """∫ cos θ cos ω dω."""
        return self.b * (self.f3 / 2 + self.f4 / 4) + self.c * self.f5 / 2 - self.a * self.f1

    @property
    def incidence_by_elevation(self) -> Array:
        """The numerator of Eqs 21 and 22, with its terms gathered: ∫ cos θ sin β dω."""
        return np.maximum(self.g * self.incidence + self.h * self.incidence_by_cos_hour, 0)

    @cached
    def weighted_sin_elevation(self) -> Array:
        """Eq. 22: sin β₂₄."""
        return np.minimum(ratio(self.incidence_by_elevation, self.incidence), 1)

    def on_horizontal(self) -> Integrals:
        """The same times, on flat ground."""
        return Integrals(self.intervals, -self.g, self.h, 0.0, self.g, self.h)

    def extraterrestrial(self, irradiance: Array) -> Array:
        """Eqs 6 and 51, divided by 2π: R_a as a 24-hour mean."""
        return self.incidence * (irradiance / (2 * np.pi))


class _WholeFlatDay(Integrals):
    """The symmetry about noon leaves Eq. 35's bracket and Eq. 26's numerator."""

    @cached
    def _sin_sunset(self) -> Array:
        return np.sin(self.intervals.end)

    @property
    def signed_incidence(self) -> Array:
        return 2 * (self.g * self.intervals.end + self.h * self._sin_sunset)

    @property
    def incidence_by_cos_hour(self) -> Array:
        sunset = self.intervals.end
        return 2 * self.g * self._sin_sunset + self.h * (sunset + self._sin_sunset * np.cos(sunset))
