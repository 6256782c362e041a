"""The array type of the physics, and the one guarded operation that it shares."""

from __future__ import annotations

from typing import Any

import numpy as np

#: A number or a numpy array. The physics broadcasts, and keeps float32 as float32.
Array = Any


def ratio(numerator: Array, denominator: Array) -> Array:
    """A quotient that is 0 where the denominator is not positive, as at night. NaN stays NaN."""
    positive = np.greater(denominator, 1e-30)
    return numerator * positive / np.maximum(denominator, 1e-30)
