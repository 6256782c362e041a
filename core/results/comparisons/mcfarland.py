"""After McFarland: a month's tilted over horizontal radiation, regressed on the sun and the sky.

Hay 1993 names the two variables. The polynomial is ours.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, as_list, sums_by
from ...base.messages import Feedback, mark, tr
from ...light.sites.site import Site
from ...sun.position import noon_sun

MCFARLAND = mark("After McFarland, for months")
_FEWEST_MONTHS, _FEWEST_DAYS = 8, 15
#: Monthly mean W/m² above the air, under which twilight swamps the clearness.
_DIM_MONTH = 30.0


class Months:
    """Means over the days that count, for the months that have enough of them."""

    def __init__(self, dates: Dates, extraterrestrial: Floats) -> None:
        """`extraterrestrial` is NaN on the days that do not count."""
        self._days = np.isfinite(extraterrestrial)
        every, self._month, self._counts = np.unique(
            dates[self._days].astype("datetime64[M]"), return_inverse=True, return_counts=True
        )
        light = sums_by(self._month, extraterrestrial[self._days]) / self._counts
        self._kept = (self._counts >= _FEWEST_DAYS) & (light > _DIM_MONTH)
        self.dates = every[self._kept]

    def mean(self, daily: Floats) -> Floats:
        return (sums_by(self._month, daily[self._days]) / self._counts)[self._kept]


class McFarlandFit(NamedTuple):
    """Tilted / horizontal = a + K (b + c Y + d Y²).

    K is the clearness, and Y latitude less declination in hundreds of degrees, with both signs
    turned in the south.
    """

    coefficients: dict[str, float]
    months: Months
    measured: Floats  #: each month's mean W/m²
    held_out: Floats  #: each month by a fit to the others


def fit_mcfarland(
    site: Site,
    dates: Dates,
    extraterrestrial: Floats,
    horizontal: Floats,
    tilted: Floats,
    feedback: Feedback,
) -> McFarlandFit | None:
    """From daily means. None, with the reason in the log, where the regression is not defined."""
    north = 1 if site.latitude >= 0 else -1
    if site.slope and north * np.cos(np.radians(site.aspect or 0)) > 1e-9:
        feedback.note(tr("McFarland's regression is not defined for a plane that faces the pole."))
        return None
    months = Months(dates, extraterrestrial)
    if len(months.dates) < _FEWEST_MONTHS:
        feedback.note(
            tr(
                "McFarland's regression is not fitted: that needs {months} months with at least "
                "{days} days each."
            ).format(months=_FEWEST_MONTHS, days=_FEWEST_DAYS)
        )
        return None
    declination = months.mean(np.degrees(noon_sun(dates, np.radians(site.longitude)).declination))
    ghi, measured = months.mean(horizontal), months.mean(tilted)
    k, y = ghi / months.mean(extraterrestrial), north * (site.latitude - declination) / 100
    terms = np.column_stack([np.ones_like(k), k, k * y, k * y**2])

    def fitted(without: list[int]) -> Floats:
        ratios = np.delete(measured / ghi, without)
        return np.linalg.lstsq(np.delete(terms, without, axis=0), ratios, rcond=None)[0]

    held_out = ghi * [terms[month] @ fitted([month]) for month in range(len(terms))]
    return McFarlandFit(dict(zip("abcd", as_list(fitted([])))), months, measured, held_out)
