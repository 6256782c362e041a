"""A measurement at one moment: the record of a grid that holds that time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.messages import SILENT, InputError, tr
from ...terrain.cells import Cells
from ..gate import LARGEST_OFFSET
from ..grids.layer import DAY, HOUR
from ..grids.mesh import PlaceList
from ..grids.nodes import REACH
from ..grids.sunlight import top_between
from ..grids.timing import Kind
from .grid_cells import Among
from .grid_days import refuse_negative
from .grid_reading import MeasuredGrid
from .plausible import check_records

_TWILIGHT = 10.0  # W/m² that keep a ratio finite at sunrise
_MINUTE = 60


@dataclass(frozen=True)
class GridMoment:
    grid: MeasuredGrid
    record: int
    second: int

    @classmethod
    def of(cls, grid: MeasuredGrid, utc: np.datetime64) -> GridMoment:
        series, second = grid.ghi, int(utc.astype("M8[s]").astype(np.int64))
        timing, first = series.timing, series.timing.layers[0]
        if isinstance(series.axes, PlaceList):
            raise InputError(
                tr(
                    "{name} is a list of places, which an instant cannot use: give the value of "
                    "one of them as MEASURED."
                ).format(name=grid.name)
            )
        if timing.within_the_day:
            # An interval's end is its own, since that is how most products stamp it.
            record = int(series.holding(np.array([second, second - 1])).max())
        elif len(timing.layers) > 1 or first.bounds or series.watts[0] != 1:
            raise InputError(
                tr(
                    "A measurement at an instant is one number or one band in W/m², or a grid "
                    "with steps shorter than a day."
                )
            )
        else:  # a band that is named by its day, on whichever clock
            near = abs(second - series.starts[0] - DAY // 2) <= DAY // 2 + 14 * HOUR
            record = 0 if near or timing.kind is Kind.UNDATED else -1
        if record < 0:
            raise InputError(
                tr(
                    "{name} has no band for {time} UTC ({times}): check DATE, TIME and UTC_OFFSET."
                ).format(name=grid.name, time=str(utc).replace("T", " "), times=series.described())
            )
        return cls(grid, record, second)

    def read(self, cells: Cells) -> tuple[Floats, Floats | None]:
        """GHI and DHI. From the record's own time to the moment, the clearness is kept."""
        among = Among.of(self.grid.ghi.axes, cells)
        nodes = among.picked.nodes
        wider = nodes.grown(REACH)
        inner = nodes.within(wider)[among.picked.numbers]
        parts = self.grid.read(wider, np.array([self.record]), SILENT.check_cancel)
        series = self.grid.ghi
        lowest = float(np.nanmin(parts[0][inner], initial=0))
        if lowest < -(LARGEST_OFFSET if series.timing.within_the_day else _TWILIGHT):
            refuse_negative(lowest, self.grid.name)
        filled = [wider.filled(np.maximum(part, 0)[..., None]) for part in parts]
        if series.timing.within_the_day and not among.outside.all():
            starts, picked = series.starts[[self.record]], among.picked
            top = top_between((picked.latitudes, picked.longitudes), starts, starts + series.step)
            check_records(filled[0][0][inner, 0], top, starts, self.grid)
        values = [part[inner, 0, 0] * self._change(among) for part, _ in filled]
        among.report(np.isnan(values[0]), filled[0][1][inner, 0], self.grid.name, cells)
        ghi, *dhi = (np.where(among.outside, 0, among.at_cells(part)) for part in values)
        return ghi, dhi[0] if dhi else None

    def _change(self, among: Among) -> Floats:
        series = self.grid.ghi
        if not series.timing.within_the_day:
            return np.ones(1)
        start, end = series.starts[self.record], series.ends[self.record]
        if series.timing.kind is Kind.MOMENTS:
            start, end = (start + end) // 2 - _MINUTE, (start + end) // 2 + _MINUTE
        starts, ends = [self.second - _MINUTE, start], [self.second + _MINUTE, end]
        places = among.picked.latitudes, among.picked.longitudes
        now, then = top_between(places, np.array(starts), np.array(ends)).T
        # Twilight fades with the sun that is left, or it would outlast the dusk.
        return np.where(
            now < then, now / np.maximum(then, 1e-9), (now + _TWILIGHT) / (then + _TWILIGHT)
        )
