"""What a total of energy was summed over, which files seldom say and their values show."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ...base.arrays import Floats, Integers, as_list
from ...base.messages import InputError, tr
from .axes import Axes
from .layer import DAY, HOUR, Layer
from .sample import sample_of
from .stated_units import YEAR
from .sunlight import top_between
from .timing import (
    Kind,
    Timing,
    as_intervals,
    commonest,
    stamps_of,
    steps_around,
    timing_of,
    within_the_day,
)
from .variables import is_from_ecmwf

_TWILIGHT = 30.0  # W/m² in an hour
_ERA5_LAND_SPACING = 0.1
#: No region stays darker than the first of these shares of the extraterrestrial for long.
_CLEARNESS = (0.06, 1.0)
#: Of so many days in the brightest season, one has this share somewhere.
_SEVERAL_DAYS, _CLEAR_DAY = 7, 0.5


def settled_totals(timing: Timing, joules: float, axes: Axes, name: str) -> tuple[Timing, Floats]:
    """The timing as the values show it, and the seconds that each layer sums."""
    first = timing.layers[0]
    # ECMWF's GRIB 1 has the same heading for a total since the start and for that of a step.
    of_a_forecast = first.origin is not None and (is_from_ecmwf(first.variable) or not first.bounds)
    if of_a_forecast or (timing.within_the_day and not first.bounds):
        timing = _of_hours(timing, joules, axes, name)
    lengths = (timing.ends - timing.starts).astype(float)
    if timing.within_the_day or (first.origin is not None and timing.layers[0].bounds):
        return timing, lengths
    sample, places, energy = sample_of(timing, axes)
    energy = energy * joules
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
            "bands. If they were made from running totals, give the hours as they were "
            "downloaded. Otherwise check the file's unit and scale factor."
        ).format(name=name, unit=first.variable.unit)
    )


def settled_means(timing: Timing, watts: float, axes: Axes) -> Timing:
    """ECMWF's mean fluxes are of one hour, of which a download may have only some."""
    first = timing.layers[0]
    if not timing.within_the_day or first.bounds or not is_from_ecmwf(first.variable):
        return timing
    hours = timing._replace(starts=np.maximum(timing.starts, timing.ends - HOUR))
    if (hours.starts == timing.starts).all():
        return timing
    sample, places, values = sample_of(timing, axes)
    return hours if _fits(hours, sample, places, values * watts * HOUR) else timing


def _of_hours(timing: Timing, joules: float, axes: Axes, name: str) -> Timing:
    """A total is that of the time before its stamp: of one step, one hour, or since some start."""
    layers, first = timing.layers, timing.layers[0]
    ends, ecmwf = stamps_of(layers), is_from_ecmwf(first.variable)
    sample, places, energy = sample_of(timing, axes)
    energy = energy * joules
    stated_running = all(one.bounds and one.bounds[0] == one.origin for one in layers)
    if first.bounds and not stated_running:
        steps = timing
    elif stated_running or timing.within_the_day:
        plain = [one._replace(bounds=None) for one in layers] if first.bounds else layers
        steps = _of_steps(plain)
        hours = steps._replace(starts=np.maximum(steps.starts, steps.ends - HOUR))
        # A download may have only some of the hours.
        steps = hours if ecmwf and _fits(hours, sample, places, energy) else steps
    else:
        steps = timing
    possible = steps.within_the_day and _fits(steps, sample, places, energy)
    for starts in _restarts(layers, ends) if steps.within_the_day else _origins(layers):
        rises = _rises(energy, starts[sample], ends[sample])
        noise = 1e-3 * np.nanmax(energy, initial=0)
        if (rises < -noise).any():
            continue
        expected = stated_running or (ecmwf and _is_land(axes) and first.origin is None)
        if not possible or (expected and rises.size):
            kept = np.flatnonzero(starts < ends)
            running = [layers[n] for n in kept]
            if first.origin is None:
                return Timing(Kind.INTERVALS, running, starts[kept], ends[kept])
            spans = zip(running, as_list(starts[kept]))
            return timing_of([one._replace(bounds=(at, one.stamp)) for one, at in spans], name)
    return steps


def _of_steps(layers: list[Layer]) -> Timing:
    timing, stamps = within_the_day(layers), stamps_of(layers)
    step = commonest(steps_around(stamps)[0])
    if timing.kind is Kind.INTERVALS and timing.assumed is None:
        return timing
    at = 0.5 if ((stamps + layers[0].zone) % step == step // 2).all() else 1.0
    return as_intervals(layers, at)._replace(assumed=at)


def _origins(layers: list[Layer]) -> Iterator[Integers]:
    if any(one.origin is not None and one.origin != one.stamp for one in layers):
        yield np.array(
            [one.stamp if one.origin is None else one.origin for one in layers], np.int64
        )


def _restarts(layers: list[Layer], ends: Integers) -> Iterator[Integers]:
    """The times from which running totals may count, the likeliest first."""
    yield from _origins(layers)
    zone = layers[0].zone
    daily, *oftener = ((ends + zone - 1) // n * n - zone for n in (DAY, DAY // 2, DAY // 4))
    ecmwf = is_from_ecmwf(layers[0].variable)
    if len(ends) > 2 and (len(np.unique(daily[1:])) > 1 or not ecmwf):
        yield 0 * ends + ends[0]  # a model's run, of which the first total is the baseline
    yield daily
    if ecmwf:
        yield from (starts for starts in oftener if len(np.unique(starts)) < len(starts))


def _rises(energy: Floats, starts: Integers, ends: Integers) -> Floats:
    """From each total to the next one that has the same start."""
    order = np.lexsort((ends, starts))
    return np.diff(energy[:, order])[:, np.diff(starts[order]) == 0]


def _fits(timing: Timing, sample: slice, places: tuple[Floats, Floats], energy: Floats) -> bool:
    """Whether the sun can have given so much in each interval."""
    starts, ends = timing.starts[sample], timing.ends[sample]
    beyond = energy / (ends - starts) - top_between(places, starts, ends) - _TWILIGHT
    return not (beyond > 0).any()


def may_be_mean_of_totals(timing: Timing, watts: float, axes: Axes) -> bool:
    """Whether days of ERA5-Land seem to be means of its running totals, which are far too low."""
    variable = timing.layers[0].variable
    daily = timing.kind is Kind.DAYS and (timing.ends - timing.starts == DAY).all()
    if not (daily and is_from_ecmwf(variable) and np.isclose(watts * DAY, 1)):
        return False
    said = f"{variable.name} {variable.cell_methods} {variable.product} {variable.history}".lower()
    if re.search(r"sum|max", said.replace("_", " ")):
        return False
    if re.search(r"mean|avg|average", said):
        return True
    sample, places, values = sample_of(timing, axes)
    top = top_between(places, timing.starts[sample], timing.ends[sample])
    dull = not (values * watts > _CLEAR_DAY * top).any() and top.min() > _TWILIGHT
    return bool(_is_land(axes) and values.shape[1] >= _SEVERAL_DAYS and dull)


def _is_land(axes: Axes) -> bool:
    return axes.in_plain_degrees and abs(axes.spacing - _ERA5_LAND_SPACING) < 1e-3
