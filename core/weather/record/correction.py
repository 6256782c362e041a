"""What stations say of a grid's errors, and the grid's values with those taken out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.arrays import Dates, Floats, ratio
from ...base.location import kilometres_between
from ...base.units import TWILIGHT
from ...sun.position import asce_sun, day_of_year
from ..grids.sunlight import clear_course, daily_top

#: Kilometres at which a station's seasonal ratio, and its residual of one day, fall to 1/e.
_RATIO_REACH, _RESIDUAL_REACH = 1000.0, 200.0
#: The widths in days of a season, and of the longer one that stands in where that has few days.
_SEASON, _LONG_SEASON = 15.0, 45.0
#: As how many measured days the longer season counts, and the uncorrected grid beside that.
_LONG_SEASON_DAYS, _GRID_DAYS = 5.0, 1.0
#: The clearness that no correction goes beyond, unless the grid or a station does.
_DARKEST, _CLEAREST = 0.01, 0.8
_NOON = 1.1  # a cloudless noon's clearness over its day's, at most
_PAGE_SLOPE = 1.13  # by which the diffuse fraction falls with the clearness, after Page 1961


def daily_scale(latitudes: Floats, dates: Dates) -> Floats:
    """W/m² in a clearness of 1, which stays finite in polar night: (places, days)."""
    return daily_top(latitudes, asce_sun(dates)) + TWILIGHT


def _clear_hours(top: Floats, clearness: Floats) -> Floats:
    """The most that a correction makes of each record, in a day that is to be this clear."""
    course = clear_course(top)
    course = course * ratio(top.sum(axis=2), course.sum(axis=2))[..., None]
    highest = np.clip(_NOON * clearness, _CLEAREST, 1) * top
    return np.minimum(np.maximum(_CLEAREST, clearness) * course, highest)


def _faded_mean(values: Floats, known: Floats, weights: Floats, fading: Floats) -> Floats:
    """The first two are (stations, days), and the others (places, stations)."""
    return ratio((weights * fading) @ (known * values), weights @ known)


def seasonal_ratio(dates: Dates, measured: Floats, of_grid: Floats) -> tuple[Floats, Floats]:
    """For each day of the year: a station's clearness over the grid's, and how well that is known.

    In a season that the station has not measured, they go to 1 and to 0.
    """
    day = day_of_year(dates) - 1
    sums = np.array([np.bincount(day, one, 366) for one in (measured, of_grid, None)], float)
    apart = np.abs(np.subtract.outer(np.arange(366), np.arange(366)))
    apart = np.minimum(apart, 365.25 - apart)
    near, wide = (sums @ np.exp(-0.5 * (apart / width) ** 2) for width in (_SEASON, _LONG_SEASON))
    usual = of_grid.mean() + 1e-9

    def towards(prior: Floats, days: float, of_season: Floats) -> Floats:
        return (of_season[0] + prior * days * usual) / (of_season[1] + days * usual)

    ratios = towards(towards(np.ones(1), _GRID_DAYS, wide), _LONG_SEASON_DAYS, near)
    return ratios, wide[2] / (wide[2] + _GRID_DAYS)


@dataclass(frozen=True, eq=False)
class Correction:
    """Arrays have a row for each station."""

    names: Sequence[str]
    latitudes: Floats
    longitudes: Floats
    ratios: Floats  #: as `seasonal_ratio` gives them
    known: Floats
    first: np.datetime64  #: the date of the first column of the next two
    #: In clearness: what a station measured, and how far that is above the grid times its ratio.
    #: Both are NaN for a day that it did not measure.
    measured: Floats
    residuals: Floats
    #: Kilometres within which nothing fades, so that the nodes around a station follow it.
    cell: float
    #: Whether each node has days of its own, whose dates differ across the date line.
    local_days: bool

    def without(self, station: int) -> Correction:
        rows = ("names", "latitudes", "longitudes", "ratios", "known", "measured", "residuals")
        others: dict[str, Any] = {name: np.delete(getattr(self, name), station, 0) for name in rows}
        return replace(self, **others)

    def clearness(
        self, of_grid: Floats, latitudes: Floats, longitudes: Floats, dates: Dates
    ) -> Floats:
        """From the grid's, as (places, days). Stations count by their inverse squared distance."""
        here = latitudes[:, None], longitudes[:, None]
        kilometres = kilometres_between(*here, self.latitudes, self.longitudes)
        weights, beyond = 1 / (kilometres**2 + 1e-6), np.maximum(kilometres - self.cell, 0)
        season, day = day_of_year(dates) - 1, (dates - self.first).astype(int)
        fading = np.exp(-((beyond / _RATIO_REACH) ** 2))
        factor = 1 + _faded_mean(self.ratios[:, season] - 1, self.known[:, season], weights, fading)
        ahead = np.round((self.longitudes - here[1]) / 360) * self.local_days
        days_ahead = np.unique(ahead).astype(int)
        # To each place, a station counts under one of these dates alone.
        residuals = np.concatenate([self.residuals[:, day + one] for one in days_ahead])
        weights = np.hstack([weights * (ahead == one) for one in days_ahead])
        fading = np.tile(np.exp(-beyond / _RESIDUAL_REACH), len(days_ahead))
        known = 1.0 * np.isfinite(residuals)
        residual = _faded_mean(np.nan_to_num(residuals), known, weights, fading)
        clearest = np.fmax.reduce(self.measured[:, day], axis=0, initial=_CLEAREST)
        limits = np.minimum(of_grid, _DARKEST), np.maximum(of_grid, clearest)
        return np.clip(of_grid * factor + residual, *limits)

    def applied(
        self,
        ghi: Floats,
        dhi: Floats | None,
        top: Floats,
        places: tuple[Floats, Floats],
        dates: Dates,
    ) -> tuple[Floats, Floats | None]:
        """To (nodes, days, records), with the radiation above the air in each.

        A day keeps its shape. What would lift an hour above a clear sky goes to the others.
        """
        scale, before = daily_scale(places[0], dates), ghi.mean(axis=2)
        after = scale * self.clearness(before / scale, *places, dates)
        after = np.minimum(after, np.maximum(before, top.mean(axis=2)))
        clear = _clear_hours(top, ratio(after, top.mean(axis=2))[..., None])
        scaled = np.minimum(ghi * ratio(after, before)[..., None], np.maximum(clear, ghi))
        room, rest = np.maximum(clear - scaled, 0), np.maximum(after - scaled.mean(axis=2), 0)
        corrected = scaled + room * ratio(rest, room.mean(axis=2))[..., None]
        if dhi is None:
            return corrected, None
        fraction = (
            ratio(dhi, ghi) + (ghi <= 0) - _PAGE_SLOPE * ((after - before) / scale)[..., None]
        )
        return corrected, corrected * np.clip(fraction, np.minimum(ratio(dhi, ghi), 0.1), 1)
