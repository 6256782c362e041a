"""The time that each layer stands for."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...base.arrays import Integers
from ...base.messages import InputError, tr
from .layer import DAY, HOUR, Layer
from .names import month_in
from .variables import is_from_ecmwf, is_instant

_NEARLY_A_DAY = 18 * HOUR  # tools bound a day by the first and last stamps that went into it
_MONTH = (26 * DAY, 32 * DAY)
_LASTING = 4  # steps
#: The times of the first day at which ECMWF stamps a month's mean.
MONTHLY_STAMPS = (0, 6 * HOUR)


class Kind(Enum):
    UNDATED = auto()
    NORMALS = auto()  #: months of any year, whose times are given in 1970
    DAYS = auto()  #: single days, or means of several
    MOMENTS = auto()  #: instants, each of which stands for the step around it
    INTERVALS = auto()  #: parts of a day


class Timing(NamedTuple):
    """Layers in order of time."""

    kind: Kind
    layers: list[Layer]
    starts: Integers
    ends: Integers
    #: Where in its interval each stamp lies, from 0 to 1, if neither file nor product says.
    assumed: float | None = None

    @property
    def stamp_at(self) -> float:
        """Where in its interval a stamp lies, from 0 to 1."""
        start, end = self.starts[-1], self.ends[-1]
        return float(((self.layers[-1].stamp or 0) - start) / (end - start))

    @property
    def within_the_day(self) -> bool:
        return self.kind in (Kind.MOMENTS, Kind.INTERVALS)


def timing_of(layers: Sequence[Layer], name: str) -> Timing:
    if all(layer.stamp is None for layer in layers):
        return _undated(layers, name)
    keys = {(one.stamp, one.bounds, one.origin) for one in layers if one.stamp is not None}
    if len(keys) < len(layers):
        raise _not_dated(name)
    layers = sorted(layers, key=lambda layer: layer.stamp or 0)
    stamps = stamps_of(layers)
    if all(layer.bounds for layer in layers):
        starts, ends = np.array([layer.bounds for layer in layers], np.int64).T
        return _bounded(layers, starts, ends)
    first, gaps = layers[0], np.diff(np.unique(stamps))
    if len({(layer.stamp, layer.origin) for layer in layers}) < len(layers):
        raise _not_dated(name)
    if gaps.size and gaps.min() < _NEARLY_A_DAY:
        return within_the_day(layers)
    local = stamps + np.array([layer.zone for layer in layers])
    of_the_day, ecmwf = local % DAY, is_from_ecmwf(first.variable)
    on_the_first = (local - _months(local, 0) < DAY).all()
    if gaps.size:
        month_apart = (gaps >= _MONTH[0]) & (gaps <= _MONTH[1])
        monthly = gaps.min() >= _MONTH[0] and (month_apart.any() or on_the_first)
    else:  # ECMWF counts its months in hours or seconds, and the days that it makes in days
        monthly = ecmwf and first.counts_hours and on_the_first and of_the_day[0] in MONTHLY_STAMPS
    if monthly:
        return _checked(Timing(Kind.DAYS, layers, _months(local, 0), _months(local, 1)), name)
    if ecmwf:  # its days are stamped at midnight or on the half hour, and its hours not
        moments = of_the_day.all() and not (of_the_day % HOUR).any()
    else:
        moments = first.has_clock or (not gaps.size and of_the_day[0] not in (0, DAY // 2))
    if moments or is_instant(first.variable):
        return within_the_day(layers)
    days = local - of_the_day
    return _checked(Timing(Kind.DAYS, layers, days, days + DAY), name)


def stamps_of(layers: Sequence[Layer]) -> Integers:
    return np.array([layer.stamp for layer in layers], np.int64)


def commonest(values: Integers) -> int:
    distinct, counts = np.unique(values, return_counts=True)
    return int(distinct[counts.argmax()])


def within_the_day(layers: list[Layer], stamp_at: float | None = None) -> Timing:
    """From the stamps alone. `stamp_at` is the user's word on where they lie in their intervals."""
    first, stamps = layers[0], stamps_of(layers)
    variable, name = first.variable, first.variable.name.lower()
    before = steps_around(stamps)[0]
    step = commonest(before)
    past = (stamps + first.zone) % step
    mean = "time: mean" in variable.cell_methods or is_from_ecmwf(variable)
    stated: float | None = None
    if is_from_ecmwf(variable):
        stated = 1.0
    elif name.startswith("allsky_") and not past.any():  # NASA POWER
        stated = 0.0
    elif name == "swgdn" or (step > HOUR and (past == step // 2).all()):  # MERRA-2, CMIP
        stated, mean = 0.5, True
    elif first.has_clock or is_instant(variable) or name in ("sis", "sid"):
        stated = 0.5
    at = next(one for one in (stamp_at, stated, 0.5) if one is not None)
    assumed = at if stamp_at is None and stated is None else None
    if at == 0.5 and not mean:
        step = min(int(before.min()), HOUR)
        return Timing(Kind.MOMENTS, layers, stamps - step // 2, stamps - step // 2 + step, assumed)
    return as_intervals(layers, at)._replace(assumed=assumed)


def as_intervals(layers: list[Layer], stamp_at: float) -> Timing:
    """Each as long as its step."""
    stamps = stamps_of(layers)
    before, after = steps_around(stamps)
    starts = stamps - (stamp_at * before).astype(np.int64)
    return Timing(Kind.INTERVALS, layers, starts, stamps + after - (stamp_at * after).astype(int))


def steps_around(stamps: Integers) -> tuple[Integers, Integers]:
    """The step before and after each stamp. A step that lasts is a new one, and not a gap."""
    distinct, places = np.unique(stamps, return_inverse=True)
    gaps = np.diff(distinct)
    if not gaps.size or gaps.min() >= _NEARLY_A_DAY:
        return 0 * stamps + HOUR, 0 * stamps + HOUR
    runs = np.cumsum(np.diff(gaps, prepend=gaps[0]) != 0)
    short = gaps < _NEARLY_A_DAY
    lasting = (np.bincount(runs)[runs] >= _LASTING) & short | (gaps == commonest(gaps[short]))
    numbers = np.flatnonzero(lasting)
    latest = np.maximum(np.searchsorted(numbers, np.arange(len(gaps)), "right") - 1, 0)
    steps = gaps[numbers[latest]]
    return np.append(steps[0], steps)[places], np.append(steps, steps[-1])[places]


def restamped(timing: Timing, stamp_at: float) -> Timing:
    """With the user's word on where in its interval each stamp lies."""
    layers, stamps = timing.layers, stamps_of(timing.layers)
    lengths = timing.ends - timing.starts
    if not timing.within_the_day:
        return _days_before(timing) if stamp_at == 1 and timing.kind is Kind.DAYS else timing
    if len(np.unique(timing.starts)) < len(layers):  # running totals end at their stamps
        return timing
    if layers[0].bounds or (timing.kind is Kind.INTERVALS and timing.assumed is None):
        starts = stamps - (stamp_at * lengths).astype(np.int64)
        return Timing(Kind.INTERVALS, layers, starts, starts + lengths)
    return within_the_day(layers, stamp_at)


def _days_before(timing: Timing) -> Timing:
    """Of days or months that bear the midnight which ends them."""
    first = timing.layers[0]
    if first.bounds or (stamps_of(timing.layers) + first.zone != timing.starts).any():
        return timing
    daily = timing.ends[0] - timing.starts[0] == DAY
    starts = timing.starts - DAY if daily else _months(timing.starts, -1)
    return timing._replace(starts=starts, ends=timing.starts)


def _bounded(layers: list[Layer], starts: Integers, ends: Integers) -> Timing:
    lengths, middles = ends - starts, (starts + ends) // 2
    if lengths.min() < _NEARLY_A_DAY or (layers[0].origin is not None and (lengths % DAY).any()):
        return Timing(Kind.INTERVALS, layers, starts, ends)
    middles += layers[0].zone
    if ((lengths >= _MONTH[0]) & (lengths <= _MONTH[1])).all():
        off = np.abs(starts - _months(middles, 0))
        if (off <= DAY).all():
            return Timing(Kind.DAYS, layers, _months(middles, 0), _months(middles, 1))
    days = np.maximum(np.rint(lengths / DAY).astype(np.int64), 1)
    starts = (middles - (days - 1) * DAY // 2) // DAY * DAY
    timing = Timing(Kind.DAYS, layers, starts, starts + days * DAY)
    return _checked(timing, layers[0].store.name)


def _undated(layers: Sequence[Layer], name: str) -> Timing:
    months = [layer.month for layer in layers]
    if months == [None]:
        return Timing(Kind.UNDATED, list(layers), np.zeros(1, np.int64), np.full(1, DAY))
    if months == [None] * 12 and len({id(layer.store) for layer in layers}) == 1:
        # A band's name follows its file's. Stacks are often in the order of the alphabet.
        months = [month_in(layer.variable.product.split("\n")[-1]) for layer in layers]
        if set(months) != set(range(1, 13)):
            months = list(range(1, 13))
    if None in months or len(set(months)) < len(months):
        raise _not_dated(name)
    numbers = np.array(months) - 1
    starts, ends = (
        (np.sort(numbers) + n).astype("M8[M]").astype("M8[s]").astype(np.int64) for n in (0, 1)
    )
    return Timing(Kind.NORMALS, [layers[n] for n in np.argsort(numbers)], starts, ends)


def _months(seconds: Integers, later: int) -> Integers:
    return (seconds.astype("M8[s]").astype("M8[M]") + later).astype("M8[s]").astype(np.int64)


def _checked(timing: Timing, name: str) -> Timing:
    running = (np.diff(timing.starts) == 0) & (np.diff(timing.ends) > 0)
    running &= timing.layers[0].origin is not None
    if ((timing.starts[1:] < timing.ends[:-1]) & ~running).any():
        raise _not_dated(name)
    return timing


def _not_dated(name: str) -> InputError:
    return InputError(
        tr(
            "The bands of {name} do not each have a date of their own: name them by their "
            "days, as in 2024-06-21, or give a single band or twelve months."
        ).format(name=name)
    )
