"""From the user's files to a series of global radiation, and of a part of it if that is used."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.arrays import Floats, Integers
from ...base.messages import Feedback, InputError, tr
from ...base.units import MeasuredUnits
from ...models.choice import Models
from ..grids.collection import layers_of
from ..grids.layer import DAY, Layer
from ..grids.lone_hours import odd_hour
from ..grids.nodes import Nodes
from ..grids.series import GridSeries
from ..grids.stated_units import Unit, parse_unit
from ..grids.variables import by_part, may_be_daymet
from .inputs import Measured, MeasuredSpan

_NO_UNIT = ("", "1", "-", "none", "unknown")


@dataclass(frozen=True)
class MeasuredGrid:
    name: str
    ghi: GridSeries
    units: MeasuredUnits | None  #: None if the file's own is used
    part: GridSeries | None = None
    direct: bool = False  #: whether `part` is the beam on the horizontal, or the diffuse
    diffuse: float | None = None  #: W/m² that the user gave in its place

    @property
    def label(self) -> str:
        return f"{self.name}, {self.units.label if self.units is not None else self.unit}"

    @property
    def unit(self) -> str:
        return self.ghi.variable.unit

    def read(
        self, nodes: Nodes, records: Integers, check_cancel: Callable[[], None]
    ) -> list[Floats]:
        """GHI as (nodes, records), and then DHI if there is any."""
        ghi = self.ghi.read(nodes, records, check_cancel)
        if self.part is None:
            return [ghi] if self.diffuse is None else [ghi, 0 * ghi + np.float32(self.diffuse)]
        own = np.where(records < 0, -1, self.part.holding(self.ghi.ends[records] - 1))
        part = self.part.read(nodes, own, check_cancel)
        return [ghi + 0 * part, np.maximum(ghi - part if self.direct else part, 0)]


def read_grid(measured: Measured, models: Models, feedback: Feedback) -> MeasuredGrid:
    """What was understood goes to the log."""
    name = measured.name
    parts = by_part(layers_of(measured.rasters, feedback), name)
    if measured.span != MeasuredSpan.EACH_DAY:
        if len(parts["global"]) > 1:
            feedback.warn(
                tr("MEASURED_SPAN is ignored, since {name} has its own dates.").format(name=name)
            )
        else:
            parts = {
                key: [one._replace(stamp=None, bounds=None, month=None) for one in layers]
                for key, layers in parts.items()
            }
    unit, units = _unit(parts["global"], measured, feedback)
    ghi = GridSeries.of(parts["global"], unit, name)
    key = next((key for key in ("diffuse", "direct") if key in parts), None)
    part, diffuse = None, measured.diffuse_watts
    if key and models.uses_measured_diffuse and diffuse is None:
        part = GridSeries.of(parts[key], _unit(parts[key], measured, feedback)[0], name)
        if not part.axes.same_as(ghi.axes) or part.step != ghi.step:
            part = None
    if diffuse is not None and ghi.timing.within_the_day and len(ghi.ends) > 1:
        raise InputError(
            tr("One MEASURED_DIFFUSE cannot hold for every hour of {name}: leave it out.").format(
                name=name
            )
        )
    if measured.diffuse is not None and units is None:
        diffuse = measured.diffuse * float(ghi.watts[0])
    grid = MeasuredGrid(name, ghi, units, part, key == "direct", diffuse)
    _report(grid, unit, feedback)
    return grid


def _report(grid: MeasuredGrid, unit: Unit, feedback: Feedback) -> None:
    ghi, part = grid.ghi, grid.part
    variable = f" ({ghi.variable.name})" if ghi.variable.name else ""
    feedback.note(f"{grid.label}{variable}: {ghi.described()}.")
    if unit.seconds is None and not ghi.timing.within_the_day:
        feedback.note(
            tr("Each value is read as the total of {hours:g} hours.").format(
                hours=round(unit.joules / ghi.watts[0] / 3600)
            )
        )
    if part:
        feedback.note(
            tr("Beam and diffuse are told apart by {variable}.").format(variable=part.variable.name)
        )
    if clock := odd_hour(ghi.timing):
        feedback.warn(
            tr(
                "{name} has one value a day, at {clock}, which is read as the whole day's. If it "
                "is that hour's alone, download every hour."
            ).format(name=grid.name, clock=clock)
        )
    if may_be_daymet(ghi.variable) and ghi.step == DAY and ghi.watts[0] == 1:
        feedback.warn(
            tr(
                "{name} is read as means of 24 hours, as in gridMET. If it is Daymet, whose srad "
                "is a mean over daylight, put “daymet” in the file's name."
            ).format(name=grid.name)
        )


def _unit(
    layers: Sequence[Layer], measured: Measured, feedback: Feedback
) -> tuple[Unit, MeasuredUnits | None]:
    """A unit that the file states wins over the default, and over no other choice."""
    text, units = layers[0].variable.unit.strip(), measured.units
    stated, chosen = parse_unit(text), Unit(units.watts * DAY, DAY)
    if units == MeasuredUnits.JOULES:
        chosen = Unit(1.0, None)
    words = {"name": measured.name, "stated": text, "chosen": units.label}
    if units == MeasuredUnits.MEAN_WATTS:
        if stated:
            return stated, None
        if text.lower() not in _NO_UNIT:
            doubt = tr(
                "{name} is in “{stated}”, which is not known as a unit of radiation: choose "
                "another variable, or set MEASURED_UNITS."
            ).format(**words)
            if layers[0].variable.name:
                raise InputError(doubt)
            feedback.warn(doubt)  # a plain band may have kept the unit of a DEM it was made from
    elif stated and stated.seconds is None and np.isclose(stated.joules, chosen.joules):
        return stated, None
    elif stated and not np.isclose(stated.joules / (stated.seconds or DAY), units.watts):
        feedback.warn(
            tr("{name} states {stated}, but is read in {chosen}, as MEASURED_UNITS says.").format(
                **words
            )
        )
    return chosen, units
