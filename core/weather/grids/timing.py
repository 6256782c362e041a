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
from .variables import is_from_ecmwf

_NEARLY_A_DAY = 18 * HOUR  # tools bound a day by the first and last stamps that went into it
_MONTH = (26 * DAY, 32 * DAY)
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

    @property
    def within_the_day(self) -> bool:
        return self.kind in (Kind.MOMENTS, Kind.INTERVALS)


def timing_of(layers: Sequence[Layer], name: str) -> Timing:
    if all(layer.stamp is None for layer in layers):
        return _undated(layers, name)
    keys = {(layer.stamp, layer.bounds) for layer in layers if layer.stamp is not None}
    if len(keys) < len(layers):
        raise _not_dated(name)
    layers = sorted(layers, key=lambda layer: layer.stamp or 0)
    stamps = np.array([layer.stamp for layer in layers], np.int64)
    if all(layer.bounds for layer in layers):
        starts, ends = np.array([layer.bounds for layer in layers], np.int64).T
        return _bounded(layers, starts, ends)
    first, gaps = layers[0], np.diff(stamps)
    if gaps.size and gaps.min() == 0:
        raise _not_dated(name)
    if gaps.size and gaps.min() < _NEARLY_A_DAY:
        return within_the_day(layers, stamps, commonest(gaps))
    local = stamps + np.array([layer.zone for layer in layers])
    of_the_day, ecmwf = local % DAY, is_from_ecmwf(first.variable)
    on_the_first = (local - _months(local, 0) < DAY).all()
    if gaps.size:
        month_apart = (gaps >= _MONTH[0]) & (gaps <= _MONTH[1])
        monthly = gaps.min() >= _MONTH[0] and (month_apart.any() or on_the_first)
    else:
        monthly = ecmwf and on_the_first and of_the_day[0] in MONTHLY_STAMPS
    if monthly:
        return _checked(Timing(Kind.DAYS, layers, _months(local, 0), _months(local, 1)), name)
    if ecmwf:  # its days are stamped at midnight or on the half hour, and its hours not
        moments = of_the_day.all() and not (of_the_day % HOUR).any()
    else:
        moments = first.has_clock or (not gaps.size and of_the_day[0] not in (0, DAY // 2))
    if moments or "time: point" in first.variable.cell_methods:
        return within_the_day(layers, stamps, HOUR)
    days = local - of_the_day
    return _checked(Timing(Kind.DAYS, layers, days, days + DAY), name)


def commonest(values: Integers) -> int:
    distinct, counts = np.unique(values, return_counts=True)
    return int(distinct[counts.argmax()])


def within_the_day(layers: list[Layer], stamps: Integers, step: int) -> Timing:
    variable = layers[0].variable
    if is_from_ecmwf(variable):
        return Timing(Kind.INTERVALS, layers, stamps - step, stamps)
    if variable.name.lower().startswith("allsky_"):  # NASA POWER
        if "_lst" in variable.product.lower():
            raise InputError(
                tr("The hours of {name} are in local solar time: download it in UTC.").format(
                    name=layers[0].store.name
                )
            )
        if not (stamps % step).any():
            return Timing(Kind.INTERVALS, layers, stamps, stamps + step)
    centred = "time: mean" in variable.cell_methods or variable.name.lower() == "swgdn"
    starts = stamps - step // 2
    return Timing(Kind.INTERVALS if centred else Kind.MOMENTS, layers, starts, starts + step)


def _bounded(layers: list[Layer], starts: Integers, ends: Integers) -> Timing:
    lengths, middles = ends - starts, (starts + ends) // 2
    if lengths.min() < _NEARLY_A_DAY:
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
    if (timing.starts[1:] < timing.ends[:-1]).any():
        raise _not_dated(name)
    return timing


def _not_dated(name: str) -> InputError:
    return InputError(
        tr(
            "The bands of {name} do not each have a date of their own: name them by their "
            "days, as in 2024-06-21, or give a single band or twelve months."
        ).format(name=name)
    )
