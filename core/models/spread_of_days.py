"""The clear and cloudy days behind a month's mean: Bendt, Collares-Pereira and Rabl 1981.

Daily clearness has an exponential density between a lowest value and a highest. The highest, and
the exponent that gives a mean, are Hollands and Huget's (1983) and Herzog's (1985) fits.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats

_QUANTILES = (np.arange(8) + 0.5) / 8
_LOWEST = 0.05
#: The fits hold for monthly means of about 0.3 to 0.7. Beyond these, they have no spread left.
_MEANS = (0.08, 0.72)


def relative_days(mean_clearness: Floats) -> Floats:
    """Equally likely days as multiples of their mean, along a new first axis."""
    mean = np.clip(mean_clearness, *_MEANS)
    highest = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8
    highest = np.maximum(highest, 1.5 * np.minimum(mean, 0.3))  # the fit turns down under 0.25
    xi = (highest - _LOWEST) / (highest - mean)
    exponent = -1.498 + (1.184 * xi - 27.182 * np.exp(-1.5 * xi)) / (highest - _LOWEST)
    exponent = np.where(np.abs(exponent) < 1e-3, 1e-3, exponent)
    quantiles = _QUANTILES.astype(mean.dtype)[:, None]
    days = _LOWEST + np.log1p(quantiles * np.expm1(exponent * (highest - _LOWEST))) / exponent
    # Means that are clearer than the fits allow come from months with hardly a cloudy day.
    spread = np.clip((0.82 - mean_clearness) / (0.82 - _MEANS[1]), 0, 1)
    return 1 + spread * (days / days.mean(axis=0) - 1)
