"""Receivers on a DEM, with the values that rasters have there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ..base.arrays import Floats, Index, Mask
from ..base.messages import tr
from ..files.overlay import Frame, resample
from ..files.raster import Raster
from .receivers import Receivers

_VALUES_AT_ONCE = 3_500_000  # resampling costs little more for several bands than for one


@dataclass
class Cells:
    """The cells of a tile, or the one cell of a point. It remembers what it has worked out."""

    receivers: Receivers
    frame: Frame
    wanted: Index  #: which of the frame's cells are the receivers
    warnings: dict[str, str] = field(default_factory=dict)
    #: Cells for which a raster had no value since `take_gaps`.
    gaps: Mask | bool = False
    _memory: dict[Any, Any] = field(default_factory=dict)

    def band(self, raster: Raster, number: int, coming: Sequence[int]) -> Floats:
        """A band at the cells. `coming` lists those that will be wanted, in order."""
        held = self._memory.get(raster, {})
        if number not in held:
            at_once = max(_VALUES_AT_ONCE // (self.frame.height * self.frame.width), 12)
            start = 0 if len(coming) <= at_once else coming.index(number)
            numbers = coming[start : start + at_once]
            values = resample(raster, numbers, self.frame)[:, self.wanted]
            held = self._memory[raster] = dict(zip(numbers, values))
        return held[number]

    def filled(self, values: Floats, raster: Raster, stand_in: float) -> Floats:
        """Values that can be computed with. Cells that had none are noted in `gaps`."""
        missing = np.isnan(values)
        if not missing.any():
            return values
        self.note_gaps(missing, raster.name)
        return np.where(missing, values.dtype.type(stand_in), values)

    def note_gaps(self, missing: Mask, name: str) -> None:
        self.gaps = self.gaps | missing
        self.warnings[name] = tr(
            "{name} has no value for some cells, so they have no result."
        ).format(name=name)

    def take_gaps(self) -> Mask | bool:
        gaps, self.gaps = self.gaps, False
        return gaps

    def remember(self, key: Any, compute: Callable[[], Any]) -> Any:
        if key not in self._memory:
            self._memory[key] = compute()
        return self._memory[key]
