"""A day's beam on a slope over that on open, flat ground. The models are Hay 1993's section 2."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from .. import allen2006
from ..base.arrays import Floats, ratio
from ..base.messages import mark
from ..sun.shadows.day import Day, Integrals
from ..sun.shadows.partition import ghi_profile_integral
from ..sun.shadows.polynomial import fitted_in_cos_hour, polynomial_integral
from .entry import Model


class BeamSky(NamedTuple):
    """What a beam model may ask of the sky."""

    bhi: Floats  #: daily mean W/m² on the horizontal
    dhi: Floats
    clear_beam_index: Callable[[Floats], Floats]  #: K_Bo for a sine of the sun's elevation
    profile_ratio: Callable[[Day], Floats]  #: the ratio for the beam's own profile through the day
    memory: dict[str, Floats]  #: what all skies and hour windows of the day have in common


def _slope_over_flat(day: Day, integral: Callable[[Integrals], Floats]) -> Floats:
    return ratio(integral(day.lit), integral(day.horizontal))


def allen(day: Day, sky: BeamSky) -> Floats:
    """Allen's f_B: weighted by the clear-sky beam at the slope's own mean sun elevation."""
    if "f_B" not in sky.memory:
        sky.memory["f_B"] = _whole_days_f_B(day.whole, sky)
    f_B = sky.memory["f_B"]
    return f_B if day.is_whole else f_B * _share_of_beam(day.lit, day.whole.lit, sky)


def _whole_days_f_B(day: Day, sky: BeamSky) -> Floats:
    K_Bo_hor = sky.clear_beam_index(day.horizontal_sin_elevation)

    def over(times: Integrals) -> Floats:
        K_Bo, R_a = sky.clear_beam_index(times.sin_elevation), times.extraterrestrial(1.0)
        return allen2006.beam_factor(K_Bo, K_Bo_hor, R_a, day.horizontal_share)

    return _at_most_unshaded(day, over)


def _at_most_unshaded(day: Day, over: Callable[[Integrals], Floats]) -> Floats:
    """For a model that is not a sum over the hours, and can gain by losing those of a low sun."""
    shaded = over(day.lit)
    return shaded if day.skyline is None else np.minimum(shaded, over(day.unshaded))


def _share_of_beam(part: Integrals, whole: Integrals, sky: BeamSky) -> Floats:
    """f_B is not linear, so some hours take a share of the day, and the shares add up to 1.

    For that, K_Bo is taken as a straight line in sin β, through its value and slope at sin β₂₄.
    """
    if "weight" not in sky.memory:
        K_Bo, lower = (sky.clear_beam_index(share * whole.sin_elevation) for share in (1, 0.95))
        sky.memory["weight"] = np.clip((1 - ratio(lower, K_Bo)) / 0.05, 0, 1)
    weight = sky.memory["weight"]
    by_elevation = ratio(part.incidence_by_elevation, whole.incidence_by_elevation)
    return np.minimum(
        weight * by_elevation + (1 - weight) * ratio(part.incidence, whole.incidence), 1
    )


def unweighted(day: Day, _sky: BeamSky) -> Floats:
    """Revfeim 1976 and Jones 1980: as above the atmosphere. It is Tian's R_d."""
    return _slope_over_flat(day, lambda times: times.incidence)


def revfeim(day: Day, _sky: BeamSky) -> Floats:
    """Revfeim: the beam is weighted by cos(k ω), which falls to zero at sunset."""
    k = np.pi / 2 / np.maximum(day.sunset, 1e-3)

    def integral(times: Integrals) -> Floats:
        spans = times.intervals
        middle, length = (spans.start + spans.end) / 2, spans.end - spans.start

        def of(wave: Callable[[Floats], Floats], frequency: Floats) -> Floats:
            """∫ wave(frequency ω) dω, in a form that holds at a frequency of zero."""
            p = spans.each(frequency)
            return spans.total(length * wave(p * middle) * np.sinc(p * length / (2 * np.pi)))

        total = (
            times.b * (of(np.cos, 1 + k) + of(np.cos, 1 - k)) / 2
            + times.c * (of(np.sin, 1 + k) + of(np.sin, 1 - k)) / 2
            - times.a * of(np.cos, k)
        )
        return np.maximum(total, 0)

    return _slope_over_flat(day, integral)


def bremner(day: Day, _sky: BeamSky) -> Floats:
    """Bremner 1983: the beam is weighted by the sine of the sun's elevation."""
    return _slope_over_flat(day, lambda times: times.incidence_by_elevation)


def klein_theilacker(day: Day, sky: BeamSky) -> Floats:
    """Klein and Theilacker 1981: the day's profile of global, less that of diffuse."""
    flat_global, flat = ghi_profile_integral(day, day.horizontal), day.horizontal.incidence

    def over(times: Integrals) -> Floats:
        as_global = (sky.bhi + sky.dhi) * ratio(ghi_profile_integral(day, times), flat_global)
        return ratio(np.maximum(as_global - sky.dhi * ratio(times.incidence, flat), 0), sky.bhi)

    return _at_most_unshaded(day, over)


def page(day: Day, sky: BeamSky) -> Floats:
    """After Page 1978: weighted by a polynomial curve of the beam, here fitted to the clear sky."""
    if "curve" not in sky.memory:
        sky.memory["curve"] = curve = fitted_in_cos_hour(day, sky.clear_beam_index)
        sky.memory["flat"] = polynomial_integral(day.horizontal, curve)
    return ratio(polynomial_integral(day.lit, sky.memory["curve"]), sky.memory["flat"])


def hour_by_hour(day: Day, sky: BeamSky) -> Floats:
    """The beam as it runs through the day."""
    return sky.profile_ratio(day)


@dataclass(frozen=True)
class BeamModel(Model):
    hourly: bool = False  #: needs the beam's profile
    day_by_day: bool = False  #: is not linear in the sky, so days cannot be added up beforehand
    needs_clear_sky: bool = False  #: under a measured sky too


BEAM_MODELS = (
    BeamModel(
        "allen",
        mark("Allen 2006 (Eq. 34)"),
        mark("Weighted by the clear-sky transmittance at the slope's mean sun elevation."),
        allen,
        checked_against="quadrature (`allen_daily.csv`)",
        needs_clear_sky=True,
    ),
    BeamModel(
        "unweighted",
        mark("Revfeim and Jones, unweighted"),
        mark("The same ratio as above the atmosphere."),
        unweighted,
        checked_against="quadrature",
    ),
    BeamModel(
        "revfeim",
        mark("Revfeim, weighted"),
        mark("Weighted by a cosine that falls from noon to sunset."),
        revfeim,
        checked_against="quadrature",
    ),
    BeamModel(
        "bremner",
        mark("Bremner 1983"),
        mark("Weighted by the cosine of the zenith angle."),
        bremner,
        checked_against="quadrature",
    ),
    BeamModel(
        "klein_theilacker",
        mark("Klein and Theilacker 1981"),
        mark("From the typical daily courses of global and diffuse radiation."),
        klein_theilacker,
        checked_against="quadrature",
        day_by_day=True,
    ),
    BeamModel(
        "hour_by_hour",
        mark("Hour by hour"),
        mark(
            "Follows the clear-sky model through the day, or spreads a measured day over its hours."
        ),
        hour_by_hour,
        checked_against="quadrature",
        hourly=True,
    ),
    BeamModel(
        "page",
        mark("After Page 1978"),
        mark(
            "Weighted by a polynomial curve of the beam, with no time step. The curve is not "
            "Page's: it is fitted to the clear-sky model."
        ),
        page,
        checked_against="quadrature",
        needs_clear_sky=True,
    ),
)
