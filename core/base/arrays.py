"""The types of arrays, and small tools that the physics shares."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Callable, Generic, TypeVar, Union

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Integers = NDArray[np.integer[Any]]
    Mask = NDArray[np.bool_]
    Dates = NDArray[np.datetime64]
else:  # numpy 1.20 has no NDArray
    Floats = Integers = Mask = Dates = np.ndarray

#: A number or an array. The physics broadcasts, and keeps float32 as float32.
Real = Union[float, "np.floating[Any]", Floats]
Counts = Union[int, Integers]
When = Union[datetime.date, np.datetime64, Dates]
#: Picks elements of an array.
Index = Union[slice, Integers, Mask]
T = TypeVar("T")


def ratio(numerator: Real, denominator: Real) -> Floats:
    """A quotient that is 0 where the denominator is not positive, as at night. NaN stays NaN."""
    if np.min(denominator, initial=1) > 1e-30:
        return np.divide(numerator, denominator)
    positive = np.greater(denominator, 1e-30)
    return numerator * positive / np.maximum(denominator, 1e-30)


def between(values: Real, low: Real, high: Real) -> Floats:
    """`np.clip`, which in numpy 1 is several times slower than this."""
    return np.minimum(np.maximum(values, low), high)


def where_true(mask: Mask) -> tuple[Integers, ...]:
    """`np.nonzero`, which for two dimensions is several times slower than this."""
    return np.unravel_index(np.flatnonzero(mask), mask.shape)


def sums_by(groups: Integers, values: Floats) -> Floats:
    """The sum of the values in each group, from group 0 up."""
    return np.bincount(groups, values).astype(float, copy=False)


def each_between(start: Integers, end: Integers) -> tuple[Integers, Integers]:
    """Every whole number of each range, with the range that it is from."""
    counts = end - start
    owner = np.repeat(np.arange(counts.size), counts)
    return owner, np.arange(owner.size) + (start - np.cumsum(counts) + counts)[owner]


def as_list(array: Any) -> list[Any]:
    """`tolist`, whose declared type in numpy 2.2 is a union of every depth of nesting."""
    return array.tolist()


def latest(owner: Any, name: str, inputs: Sequence[Any], compute: Callable[[], T]) -> T:
    """`compute()`, kept on `owner` for as long as the numbers or arrays `inputs` stay the same."""
    before, value = vars(owner).get(name, (None, None))
    if before is None or not all(a is b or np.array_equal(a, b) for a, b in zip(before, inputs)):
        value = compute()
        vars(owner)[name] = inputs, value
    return value


class cached(Generic[T]):
    """A property computed once per object.

    Before Python 3.12, `functools.cached_property` holds one lock for a whole class, so threads
    working on different tiles would wait for each other.
    """

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self.compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: Any, _owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        value = instance.__dict__[self.compute.__name__] = self.compute(instance)
        return value
