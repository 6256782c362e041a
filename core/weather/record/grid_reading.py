"""From the user's files to a series of global radiation, and of a part of it if that is used."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...base.arrays import Floats, Integers
from ...base.messages import Feedback, InputError, tr
from ...base.time_zones import as_zone
from ...base.units import MeasuredUnits
from ...models.choice import Models
from ..grids.collection import layers_of
from ..grids.layer import DAY, Layer
from ..grids.local_time import on_the_clock
from ..grids.nodes import Nodes
from ..grids.series import GridSeries
from ..grids.stated_units import Unit, parse_unit
from ..grids.variables import by_part, part_of
from .grid_clock import STAMP_AT
from .grid_doubts import doubts_about
from .grid_gate import held_to_the_sun
from .grid_nights import night_offsets
from .inputs import Measured, MeasuredSpan

_NO_UNIT = ("", "1", "-", "none", "unknown")
_BEAMS = ("direct", "normal")


@dataclass(frozen=True)
class MeasuredGrid:
    name: str
    ghi: GridSeries
    units: MeasuredUnits | None  #: None if the file's own is used
    part: GridSeries | None = None
    direct: bool = False  #: whether `part` is the beam on the horizontal, or the diffuse
    diffuse: float | None = None  #: W/m² that the user gave in its place
    offset: bool = False  #: whether its nights have a steady offset, which is taken off

    @property
    def label(self) -> str:
        return f"{self.name}, {self.units.label if self.units is not None else self.unit}"

    @property
    def is_file(self) -> bool:
        return True

    @property
    def unit(self) -> str:
        return self.ghi.variable.unit

    def read(
        self, nodes: Nodes, records: Integers, check_cancel: Callable[[], None]
    ) -> list[Floats]:
        """GHI as (nodes, records), and then DHI if there is any."""

        def of(series: GridSeries, own: Integers) -> Floats:
            values = series.read(nodes, own, check_cancel)
            return (
                values - night_offsets(series, nodes, own, check_cancel) if self.offset else values
            )

        ghi = of(self.ghi, records)
        if self.part is None:
            return [ghi] if self.diffuse is None else [ghi, 0 * ghi + np.float32(self.diffuse)]
        part = of(self.part, self.part.like(self.ghi, records))
        return [ghi + 0 * part, np.maximum(ghi - part if self.direct else part, 0)]

    def warn_of_estimates(self, records: Integers, feedback: Feedback) -> None:
        """If some of a run's records lie between those of the file."""
        series, records = self.ghi, np.unique(records)
        bridged = records[series.bridged(records)]
        if bridged.size:
            first = np.datetime64(int(series.starts[bridged[0]]), "s").astype("M8[D]")
            feedback.warn(
                tr(
                    "{name} has values for only some of the hours, as on {day}. The hours between "
                    "are taken to be as clear as those around them. For single days, download "
                    "every hour if you can."
                ).format(name=self.name, day=first)
            )


def read_grid(measured: Measured, models: Models, feedback: Feedback) -> MeasuredGrid:
    """What was understood goes to the log."""
    name, parts = measured.name, _parts(measured, feedback)
    main = "global" if "global" in parts else "diffuse"
    unit, units = _unit(parts[main], measured, feedback)

    def series(key: str) -> GridSeries:
        own = unit if key == main else _unit(parts[key], measured, feedback)[0]
        return _series(parts[key], own, measured)

    ghi = series(main)
    if main == "diffuse":
        ghi = _with_beam(ghi, series(next(key for key in _BEAMS if key in parts)), name)
    ghi, label, offset = held_to_the_sun(ghi, parts[main], measured, feedback)
    hourly = ghi.timing.within_the_day
    key = next((k for k in ("diffuse", *_BEAMS[: 1 + hourly]) if k in parts), None)
    part, diffuse = None, measured.diffuse_watts
    if key and models.uses_measured_diffuse and diffuse is None:
        part = series(key).stamped_at(STAMP_AT[label]) if label else series(key)
        whole = models.split_model.measured or np.isin(ghi.starts, part.starts).all()
        part = part if _alike(part, ghi) and whole else None
    if diffuse is not None and hourly and len(ghi.ends) > 1:
        raise InputError(
            tr("One MEASURED_DIFFUSE cannot hold for every hour of {name}: leave it out.").format(
                name=name
            )
        )
    if measured.diffuse is not None and units is None:
        diffuse = measured.diffuse * float(ghi.watts[0])
    grid = MeasuredGrid(name, ghi, units, part, key in _BEAMS, diffuse, offset)
    _report(grid, unit, feedback)
    if key and not part:
        text = tr("{variable} of {name} is not used to tell beam from diffuse.").format(
            name=name, variable=parts[key][0].variable.name
        )
        if not models.uses_measured_diffuse:
            feedback.note(f"{text} {tr('For that, choose measured diffuse as the SPLIT_MODEL.')}")
        elif diffuse is None:
            feedback.warn(f"{text} {tr('It has other cells or times than the global radiation.')}")
        else:
            feedback.note(text)
    return grid


def _parts(measured: Measured, feedback: Feedback) -> dict[str, list[Layer]]:
    parts = by_part(layers_of(measured.rasters, feedback), measured.name)
    if measured.span == MeasuredSpan.EACH_DAY:
        return parts
    if max(map(len, parts.values())) > 1:
        feedback.warn(
            tr("MEASURED_SPAN is ignored, since {name} has its own dates.").format(
                name=measured.name
            )
        )
        return parts
    return {
        key: [one._replace(stamp=None, bounds=None, month=None, origin=None) for one in layers]
        for key, layers in parts.items()
    }


def _series(layers: list[Layer], unit: Unit, measured: Measured) -> GridSeries:
    """Hours are on the user's clock. Days bear their own dates."""
    if measured.time_zone is not None:
        local = on_the_clock(layers, as_zone(measured.time_zone))
        series = GridSeries.of(local, unit, measured.name)
        if series.timing.within_the_day:
            return series
    return GridSeries.of(layers, unit, measured.name)


def _alike(one: GridSeries, other: GridSeries) -> bool:
    return one.axes.same_as(other.axes) and one.step == other.step


def _with_beam(diffuse: GridSeries, beam: GridSeries, name: str) -> GridSeries:
    words = {"name": name, "diffuse": diffuse.variable.name, "direct": beam.variable.name}
    if not _alike(beam, diffuse):
        raise InputError(
            tr(
                "{name} has no global radiation, and {diffuse} and {direct} differ in their cells "
                "or times: give them for the same area and steps."
            ).format(**words)
        )
    if part_of(beam.variable) == "normal" and not beam.timing.within_the_day:
        raise InputError(
            tr(
                "{name} has no global radiation, and days of {direct} do not tell the beam on the "
                "horizontal: download global radiation, or hours."
            ).format(**words)
        )
    return replace(diffuse, beam=beam)


def _report(grid: MeasuredGrid, unit: Unit, feedback: Feedback) -> None:
    ghi, part = grid.ghi, grid.part
    variable = f" ({ghi.names})" if ghi.names else ""
    feedback.note(f"{grid.label}{variable}: {ghi.described()}.")
    if unit.seconds is None and not ghi.timing.within_the_day and not ghi.running:
        feedback.note(
            tr("Each value is read as the total of {hours:g} hours.").format(
                hours=round(unit.joules / ghi.watts[0] / 3600)
            )
        )
    if part:
        feedback.note(
            tr("Beam and diffuse are told apart by {variable}.").format(variable=part.variable.name)
        )
    for doubt in doubts_about(ghi, grid.name):
        feedback.warn(doubt)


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
