"""What a total of energy was summed over, which files seldom say and their values show."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats
from ...base.messages import InputError, tr
from .axes import Axes
from .layer import DAY, HOUR
from .sample import sample_of
from .stated_units import YEAR
from .sunlight import top_between
from .timing import Kind, Timing
from .variables import is_from_ecmwf

_TWILIGHT = 30.0  # W/m² in an hour
_ERA5_LAND_SPACING = 0.1
#: No region stays darker than the first of these shares of the extraterrestrial for long.
_CLEARNESS = (0.06, 1.0)


def settled_totals(timing: Timing, joules: float, axes: Axes, name: str) -> tuple[Timing, Floats]:
    """The timing as the values show it, and the seconds that each layer sums."""
    lengths = (timing.ends - timing.starts).astype(float)
    first = timing.layers[0]
    if timing.within_the_day and first.bounds:
        return timing, lengths
    sample, places, energy = sample_of(timing, axes)
    energy = energy * joules
    if timing.within_the_day:
        timing = _of_hours(timing, sample, places, energy)
        return timing, (timing.ends - timing.starts).astype(float)
    ecmwf = is_from_ecmwf(first.variable)
    at_midnight = all(one.counts_hours and (one.stamp or 0) % DAY == 0 for one in timing.layers)
    if ecmwf and at_midnight and not first.bounds and lengths.max() == DAY and _is_land(axes):
        # The running total at midnight is that of the day before.
        timing = timing._replace(starts=timing.starts - DAY, ends=timing.ends - DAY)
    starts, ends = timing.starts[sample], timing.ends[sample]
    if timing.kind is Kind.UNDATED:
        lengths, starts = np.full(1, YEAR), starts + 79 * DAY  # an equinox stands for the year
    else:
        starts = (starts + ends) // 2 // DAY * DAY
    top = np.where(np.isnan(energy), 0, top_between(places, starts, starts + DAY))
    # ECMWF's monthly means are sums of one day, and its daily means are sums of one hour.
    an_hour = [0 * lengths + HOUR] if ecmwf and not first.has_clock else []
    for seconds in (0 * lengths + DAY, lengths, *an_hour):
        light = np.nansum(energy / seconds[sample])
        if top.mean() < 1 or _CLEARNESS[0] <= light / top.sum() <= _CLEARNESS[1]:
            return timing, seconds
    raise InputError(
        tr(
            "The values of {name} are in {unit}, but fit neither a day nor the time between its "
            "bands: set MEASURED_UNITS."
        ).format(name=name, unit=first.variable.unit)
    )


def _of_hours(
    timing: Timing, sample: slice, places: tuple[Floats, Floats], energy: Floats
) -> Timing:
    """A total is that of the time before its stamp: of one step, one hour, or since 00 UTC."""
    ends = np.array([layer.stamp for layer in timing.layers], np.int64)
    step = int(timing.ends[0] - timing.starts[0])
    ecmwf = is_from_ecmwf(timing.layers[0].variable)
    if not ecmwf and (timing.kind is Kind.INTERVALS or (ends % step == step // 2).all()):
        return timing._replace(kind=Kind.INTERVALS)

    def fits(seconds: int) -> bool:
        top = top_between(places, ends[sample] - seconds, ends[sample])
        return bool(np.nansum(np.maximum(energy / seconds - top - _TWILIGHT, 0)) == 0)

    midnights = (ends - 1) // DAY * DAY
    same_day = np.diff(midnights[sample]) == 0
    noise = 1e-3 * np.nanmax(energy, initial=0)
    never_falls = not (np.diff(energy)[:, same_day] < -noise).any()
    if never_falls and not fits(step):
        starts = midnights
    elif ecmwf and step > HOUR and fits(HOUR):  # a download of only some of the hours
        starts = ends - HOUR
    else:
        starts = ends - step
    return Timing(Kind.INTERVALS, timing.layers, starts, ends)


def _is_land(axes: Axes) -> bool:
    return axes.in_plain_degrees and abs(axes.spacing - _ERA5_LAND_SPACING) < 1e-3
