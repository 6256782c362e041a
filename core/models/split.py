"""The diffuse fraction of global radiation, from the clearness: global over extraterrestrial."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from .. import allen2006
from ..base.arrays import Floats, Real, ratio
from ..base.messages import mark
from .entry import Coefficient, Model
from .logistic_split import Series, day_beam_share, instant_beam_share, series_beam_share

_SHORT_DAY = np.radians(81.4)  # Erbs fitted winter and the rest of the year separately


class Timescale(Enum):
    """What one value is the mean of."""

    INSTANT = "an hour or less"
    DAY = "a day"
    MONTH = "a month"


class Clearness(NamedTuple):
    """What a split may know of a measurement."""

    kt: Floats  #: the clearness index
    timescale: Timescale
    sunset: Real = np.pi / 2  #: the sunset hour angle, for days and months
    sin_elevation: Real = 1.0
    series: Series | None = None  #: for a record within a day


def allen(clearness: Clearness) -> Floats:
    """Allen's K_D over τ_sw. With no light at all, it is 1."""
    tau = clearness.kt
    k_d = allen2006.measured_diffuse_index(tau, allen2006.measured_beam_index(tau))
    return ratio(k_d, tau) + (tau == 0)


def tian(clearness: Clearness, a: float, b: float) -> Floats:
    """Tian Eq. 1."""
    return a * clearness.kt + b


def erbs(clearness: Clearness) -> Floats:
    """Erbs, Klein and Duffie 1982: the hourly, daily or monthly curve."""
    k, short = clearness.kt, clearness.sunset < _SHORT_DAY
    if clearness.timescale is Timescale.INSTANT:
        middle = 0.9511 - 0.1604 * k + 4.388 * k**2 - 16.638 * k**3 + 12.336 * k**4
        return np.where(k <= 0.22, 1 - 0.09 * k, np.where(k <= 0.8, middle, 0.165))
    if clearness.timescale is Timescale.DAY:
        winter = 1 - 0.2727 * k + 2.4495 * k**2 - 11.9514 * k**3 + 9.3879 * k**4
        summer = 1 + 0.2832 * k - 2.5557 * k**2 + 0.8448 * k**3
        return np.where(
            short, np.where(k < 0.715, winter, 0.143), np.where(k < 0.722, summer, 0.175)
        )
    k = np.clip(k, 0.3, 0.8)
    winter = 1.391 - 3.560 * k + 4.189 * k**2 - 2.137 * k**3
    return np.where(short, winter, 1.311 - 3.022 * k + 3.427 * k**2 - 1.821 * k**3)


def collares_pereira_rabl(clearness: Clearness) -> Floats:
    """Collares-Pereira and Rabl 1979."""
    k = clearness.kt
    middle = 1.188 - 2.272 * k + 9.473 * k**2 - 21.856 * k**3 + 14.648 * k**4
    return np.where(k <= 0.17, 0.99, np.where(k < 0.8, middle, 0.2427))


def page(clearness: Clearness) -> Floats:
    """Page 1961."""
    return 1 - 1.13 * clearness.kt


def logistic(clearness: Clearness) -> Floats:
    if clearness.series:
        return 1 - series_beam_share(clearness.series, clearness.sin_elevation)
    share = instant_beam_share if clearness.timescale is Timescale.INSTANT else day_beam_share
    return 1 - share(clearness.kt, clearness.sin_elevation)


@dataclass(frozen=True)
class SplitModel(Model):
    daily_only: bool = False
    monthly: bool = False  #: knows the beam of a month's mean, which then needs no spread of days
    monthly_only: bool = False
    measured: bool = False  #: takes measured diffuse; its function only stands in for gaps


SPLIT_MODELS = (
    SplitModel(
        "allen",
        mark("Allen 2006 (Eq. 41)"),
        mark("For any time step."),
        allen,
        checked_against="quadrature (`allen_daily.csv`)",
    ),
    SplitModel(
        "tian",
        mark("Tian 2001 (a line)"),
        mark("Diffuse fraction = a × clearness + b, with a and b given or fitted."),
        tian,
        (
            Coefficient("tian_a", mark("Tian: slope, a"), None, (-5, 5), required=True),
            Coefficient("tian_b", mark("Tian: intercept, b"), None, (-5, 5), required=True),
        ),
    ),
    SplitModel(
        "erbs",
        mark("Erbs 1982"),
        mark("Separate curves for hourly, daily and monthly records."),
        erbs,
        checked_against="pvlib (the hourly curve), and SURFRAD's measured diffuse",
        monthly=True,
    ),
    SplitModel(
        "collares_pereira_rabl",
        mark("Collares-Pereira and Rabl 1979"),
        mark("For daily totals only."),
        collares_pereira_rabl,
        checked_against="SURFRAD's measured diffuse",
        daily_only=True,
    ),
    SplitModel(
        "measured",
        mark("Measured diffuse"),
        mark("The station's own diffuse radiation, with Eq. 41 for its gaps."),
        allen,
        measured=True,
    ),
    SplitModel(
        "logistic",
        mark("Logistic, fitted to SURFRAD"),
        mark(
            "From the clear-sky index and the sun's elevation, and within a day from how steady "
            "the hours are."
        ),
        logistic,
        checked_against="SURFRAD stations that were left out of the fit",
    ),
    SplitModel(
        "page",
        mark("Page 1961"),
        mark("Diffuse fraction = 1 - 1.13 × clearness, for monthly means only."),
        page,
        checked_against="SURFRAD's measured diffuse",
        monthly=True,
        monthly_only=True,
    ),
)
