"""How well predictions match observations: Allen et al. 2006, Appendix B."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Real


class Scores(NamedTuple):
    """Errors are predicted less observed. What the data leave undefined is NaN."""

    days: int
    bias: float
    rmse: float
    rmse_percent: float  #: of the observed mean
    mae: float  #: Eq. 52
    r2: float  #: the squared correlation
    agreement: float  #: Eq. 53, the modified index d
    efficiency: float  #: Eq. 54, E


def score(observed: Floats, predicted: Floats) -> Scores:
    """Over the days that have both. There must be at least one."""
    both = np.isfinite(observed + predicted)
    o, p = observed[both], predicted[both]
    error, mean = p - o, o.mean()
    mse, mae = np.mean(error**2), np.mean(np.abs(error))
    covariance = np.mean((o - mean) * (p - p.mean()))
    return Scores(
        days=len(o),
        bias=float(error.mean()),
        rmse=float(np.sqrt(mse)),
        rmse_percent=_quotient(100 * np.sqrt(mse), mean),
        mae=float(mae),
        r2=_quotient(covariance**2, o.var() * p.var()),
        # Eq. 53 is printed without the bars around its numerator, which let errors cancel.
        agreement=1 - _quotient(mae, np.mean(np.abs(p - mean) + np.abs(o - mean))),
        efficiency=1 - _quotient(mse, o.var()),
    )


def _quotient(numerator: Real, denominator: Real) -> float:
    return float(numerator / denominator) if denominator > 1e-12 else np.nan
