"""The most that a measurement can be."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Real
from ...base.units import TWILIGHT
from .sunlight import DAY

#: The most that a day (at the South Pole) and a moment can have above the atmosphere, in W/m².
BRIGHTEST_DAY, BRIGHTEST_MOMENT = 560.0, 1415.0
#: Up to this step, light off the edge of a cloud can lift a record above the extraterrestrial.
CLOUD_EDGE_SECONDS = 900
_END_OF_TWILIGHT = np.radians(-6)


def ceiling(step: int, extraterrestrial: Real | None = None) -> Real:
    """In W/m², for means of `step` seconds: 0 for an instant. The constants allow for twilight.

    `extraterrestrial` is that on the horizontal over the same time. Without it, the place is any.
    """
    if step >= DAY:
        return BRIGHTEST_DAY if extraterrestrial is None else extraterrestrial + TWILIGHT
    top = BRIGHTEST_MOMENT if extraterrestrial is None else extraterrestrial
    return 1.5 * top + 100 if step <= CLOUD_EDGE_SECONDS else 1.1 * top + 50


def ceiling_of_moment(elevation: Floats, dni_extra: Real) -> Floats:
    """In W/m², where the sun's very elevation is known, as radiation networks test it."""
    twilight = np.where(elevation > _END_OF_TWILIGHT, 100, TWILIGHT)
    return 1.5 * dni_extra * np.maximum(np.sin(elevation), 0) ** 1.2 + twilight
