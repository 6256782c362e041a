"""Hay's partition of the daylight into its sunlit and its unlit part."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, ratio
from .day import Day, Integrals


def ghi_profile(sunset: Floats) -> tuple[Floats, Floats]:
    """Collares-Pereira and Rabl 1979: GHI follows (a + b cos ω) sin β."""
    phase = np.sin(sunset - np.pi / 3)
    return 0.409 + 0.5016 * phase, 0.6609 - 0.4767 * phase


def ghi_profile_integral(day: Day, times: Integrals) -> Floats:
    """∫ (a + b cos ω) cos θ dω."""
    a, b = ghi_profile(day.sunset)
    return a * times.incidence + b * times.incidence_by_cos_hour


class DayPart(NamedTuple):
    """The sunlit or the unlit part of the daylight, as if it were one moment."""

    #: Of the day's extraterrestrial radiation on the horizontal, and so of its diffuse.
    share: Floats
    ghi_share: Floats
    sin_elevation: Floats
    cos_incidence: Floats


def sunlit_and_unlit(day: Day) -> tuple[DayPart, DayPart]:
    """The angles are those that keep the ratio of slope to horizontal."""
    lit, daylight = day.lit_on_horizontal, day.daylight.on_horizontal()
    whole_global = ghi_profile_integral(day, day.horizontal)
    lit_global = ghi_profile_integral(day, lit)

    def part(flat: Floats, squares: Floats, global_: Floats, on_slope: Floats) -> DayPart:
        flat = np.where(flat > 1e-5 * day.horizontal.incidence, flat, 0)  # the rest is rounding
        beam_ratio = ratio(on_slope, flat)
        highest = 1 / np.maximum(np.abs(beam_ratio), 1)  # a higher sun would need |cos θ| > 1
        sin_elevation = np.clip(ratio(squares, flat), 0, highest)
        share = ratio(flat, day.horizontal.incidence)
        return DayPart(
            share, ratio(global_, whole_global), sin_elevation, beam_ratio * sin_elevation
        )

    return (
        part(lit.incidence, lit.incidence_by_elevation, lit_global, day.lit.incidence),
        part(
            daylight.incidence - lit.incidence,
            daylight.incidence_by_elevation - lit.incidence_by_elevation,
            ghi_profile_integral(day, daylight) - lit_global,
            np.minimum(day.daylight.signed_incidence - day.lit.incidence, 0),
        ),
    )
