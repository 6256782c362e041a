"""What a map holds, whatever the format of its file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats

NO_DATA = -9999.0


class BandLabel(NamedTuple):
    name: str
    metadata: Mapping[str, str]


@dataclass(frozen=True)
class Layout:
    """What a map holds."""

    quantity: str  #: an output's name, such as "global"
    unit: str
    bands: Sequence[BandLabel]
    metadata: Mapping[str, str] = field(default_factory=dict)
    shown: int = 0  #: the band to show at first


@dataclass(frozen=True)
class Map:
    """A finished map."""

    path: Path
    layout: Layout
    minimum: float  #: over all bands
    maximum: float


class Block(NamedTuple):
    """A tile's values, ready to write."""

    values: Floats
    minimum: float
    maximum: float

    @classmethod
    def of(cls, values: Floats) -> Block:
        """From values with NaN for NoData, which it takes over."""
        low, high = np.fmin.reduce(values, axis=None), np.fmax.reduce(values, axis=None)
        values[np.isnan(values)] = NO_DATA
        return cls(values, float(low), float(high))


def in_words(quantity: str) -> str:
    """For a band's name, which is all that a legend shows of a file that is opened later."""
    radiation = quantity in ("global", "beam", "diffuse", "reflected", "extraterrestrial")
    return quantity.replace("_", " ") + (" radiation" if radiation else "")
