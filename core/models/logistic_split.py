"""The beam's share of GHI as a logistic curve, after Ridley, Boland and Lauret 2010.

The terms and the coefficients are ours: `scripts/fit` finds them from seven SURFRAD stations.
The clear sky behind the index is one for all places, at sea level, since the station's own
elevation did not improve the fit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Real, ratio
from ..base.meteorology import kasten_air_mass
from .clear_sky import SEA_LEVEL, asce_ewri

#: For `day_terms`, `instant_terms` and `series_terms`.
DAY = (-3.803, 5.647, 7.628, -1.118)
INSTANT = (-5.695, 7.361, 1.562, -0.2)
SERIES = (-12.641, 13.367, 1.656, -0.137, 8.833, 1.03, 4.486, -10.715, -4.114)
_HIGHEST_INDEX = 1.5


class Series(NamedTuple):
    """What the other records of its day say about each. The first three are clear-sky indices."""

    own: Floats
    day: Floats
    change: Floats  #: the mean step to the record before and the one after
    noon: Floats  #: sin β at noon: in winter, dry air and snow raise the index of any sky

    @classmethod
    def of(cls, ghi: Floats, extraterrestrial: Floats, sin_elevation: Floats) -> Series:
        """From (days, records). A record with no `extraterrestrial` takes no part."""
        clear = _clear_clearness(sin_elevation) * extraterrestrial
        own = np.minimum(ratio(ghi, clear), _HIGHEST_INDEX)
        day = ratio(ghi.sum(axis=-1, keepdims=True), clear.sum(axis=-1, keepdims=True))
        # A neighbour counts by its light, so that the night is not taken for a change.
        weights = [np.roll(clear, step, axis=-1) for step in (-1, 1)]
        steps = [np.abs(np.roll(own, step, axis=-1) - own) for step in (-1, 1)]
        change = ratio(np.sum(np.multiply(weights, steps), axis=0), np.sum(weights, axis=0))
        noon = sin_elevation.max(axis=-1, keepdims=True)
        return cls(own, np.minimum(day, _HIGHEST_INDEX), change, noon)


def day_beam_share(kt: Floats, sin_elevation: Real) -> Floats:
    return logistic_curve(day_terms(kt, sin_elevation), DAY)


def instant_beam_share(kt: Floats, sin_elevation: Real) -> Floats:
    """Of a moment of which nothing else is known."""
    return logistic_curve(instant_terms(kt, sin_elevation), INSTANT)


def series_beam_share(series: Series, sin_elevation: Real) -> Floats:
    return logistic_curve(series_terms(series, sin_elevation), SERIES)


def day_terms(kt: Floats, sin_elevation: Real) -> list[Real]:
    """The logarithm keeps a beam in the days of a polar winter, which are beyond the data."""
    index, excess = _up_to_and_above_1(kt / _clear_clearness(sin_elevation))
    return [1.0, index, excess, np.log(kasten_air_mass(sin_elevation))]


def instant_terms(kt: Floats, sin_elevation: Real) -> list[Real]:
    index, excess = _up_to_and_above_1(kt / _clear_clearness(sin_elevation))
    return [1.0, index, excess, kasten_air_mass(sin_elevation)]


def series_terms(series: Series, sin_elevation: Real) -> list[Real]:
    """Under broken cloud a dull hour has some sun, and a bright one much light off the clouds."""
    index, excess = _up_to_and_above_1(series.own)
    broken = np.sqrt(series.change)
    air_mass = kasten_air_mass(sin_elevation)
    plain: list[Real] = [1.0, index, excess, air_mass, broken, series.day, series.noon]
    return [*plain, index * broken, index * series.noon]


def _up_to_and_above_1(index: Floats) -> tuple[Floats, Floats]:
    return np.minimum(index, 1), np.clip(index, 1, _HIGHEST_INDEX) - 1


def logistic_curve(terms: Sequence[Real], coefficients: Sequence[float]) -> Floats:
    return 1 / (1 + np.exp(-sum(term * each for term, each in zip(terms, coefficients))))


def _clear_clearness(sin_elevation: Real) -> Floats:
    return np.add(*asce_ewri(np.asarray(sin_elevation), SEA_LEVEL))
