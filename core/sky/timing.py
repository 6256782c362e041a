"""When in the day a sky's light arrives, so that an hour window can take its part.

Every part is a difference of running totals, so the windows of a day add up to the day.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import Floats, Real, between, cached, ratio
from ..models.sky_parts import Part, Parts
from ..sun.shadows.day import Day, Hours
from ..sun.shadows.profile import profile_until
from .sky import DHI, GHI, Sky


class Timing:
    def __init__(self, sky: Sky, day: Day) -> None:
        self._sky, self._day = sky, day
        self._profiles = {
            key: profile_until(profile.astype(day.sunset.dtype, copy=False), sky.rows)
            for key, profile in sky.profiles.items()
            if GHI in sky.profiles and (key in (GHI, DHI) or not self._follows_the_sun(key))
        }
        self._totals = {key: until(np.pi) for key, until in self._profiles.items()}

    def ghi_until(self, omega: Real) -> Floats:
        """The share of the day's GHI that has arrived by an hour angle."""
        if GHI not in self._profiles:
            return self._extraterrestrial_until(omega)
        return ratio(self._profiles[GHI](omega), self._totals[GHI])

    def ghi_share(self, hours: Hours) -> Floats:
        return self._as_share(_between(self.ghi_until, hours))

    def dhi_share(self, hours: Hours) -> Floats:
        if DHI not in self._profiles:
            return self.ghi_share(hours)
        return self._as_share(ratio(_between(self._profiles[DHI], hours), self._totals[DHI]))

    def parts(self, hours: Hours, ghi_share: Floats) -> Parts:
        """Those around the sun stay whole, since a slope takes its own share of them."""
        parts = self._sky.parts
        if DHI not in self._profiles:
            return {p: v if p.while_lit else v * ghi_share for p, v in parts.items()}
        share = self.dhi_share(hours)
        scale = ratio(self._sky.dhi, self._totals[DHI])

        def within(part: Part) -> Floats:
            # A part can change its sign during the day, so it has no shares of its own.
            unexplained = parts[part] - scale * self._totals[part]
            return scale * _between(self._profiles[part], hours) + share * unexplained

        return {part: within(part) if part in self._profiles else parts[part] for part in parts}

    def _as_share(self, value: Floats) -> Floats:
        return np.maximum(value, 0).astype(self._day.sunset.dtype, copy=False)

    @staticmethod
    def _follows_the_sun(key: Part | str) -> bool:
        return not isinstance(key, Part) or key.while_lit or key.aureole is not None

    def _extraterrestrial_until(self, omega: Real) -> Floats:
        """Diffuse follows it, as Liu and Jordan found. With no sun, twilight falls evenly."""
        (g, h), sunset = self._day.gh, self._day.sunset
        lit = between(omega, -sunset, sunset)
        since_noon = between(ratio(g * lit + h * np.sin(lit), self._half_day), -1, 1)
        return (1 + np.where(self._half_day > 0, since_noon, omega / np.pi)) / 2

    @cached
    def _half_day(self) -> Floats:
        (g, h), sunset = self._day.gh, self._day.sunset
        return g * sunset + h * np.sin(sunset)


def _between(until: Callable[[Real], Floats], hours: Hours) -> Floats:
    return until(hours[1]) - until(hours[0])
