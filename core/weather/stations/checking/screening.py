"""Checks a record's unit and values against what the sun can give."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....base.arrays import Floats, Mask, Real
from ....base.messages import InputError, tr
from ...gate import BRIGHTEST_DAY, LARGEST_OFFSET
from ..options import UNIT_LABELS
from ..readings import DAY, Log, Readings
from ..units import UNITS, WATTS, Unit
from .timetable import Timetable

#: A unit is still offered if its days are this much darker than would be accepted.
_DEEP_SHADE = 0.7


class Brightness(NamedTuple):
    """A record's days as a share of the extraterrestrial, or of the most that any place gets."""

    days: int
    usual: float
    bright: float
    located: bool

    def too_dark(self, margin: float = 1.0) -> bool:
        """The longer the record, the surer it is to hold a sunny day."""
        if self.located:
            floor = 0.3 if self.days >= 90 else 0.22 if self.days >= 28 else 0.09
            return self.bright < margin * (floor if self.days >= 7 else 0.015)
        return self.bright < margin * (0.12 if self.days >= 200 else 0.0)

    def fits(self, margin: float = 1.0) -> bool:
        """Whether a sky could give such days."""
        return self.usual <= 1 and not self.too_dark(margin)


def _brightness(watts: Floats, extraterrestrial: Floats | None, seen: Real) -> Brightness | None:
    measured = watts >= 0
    total = np.where(measured, watts, 0).sum(axis=1)
    if extraterrestrial is None:
        above = np.full(len(watts), BRIGHTEST_DAY * watts.shape[1])
        telling = measured.any(axis=1)
    else:
        above = (extraterrestrial * measured).sum(axis=1)
        telling = above > 20 * watts.shape[1]
    telling &= total > 0
    clearness = total[telling] / above[telling]
    if not clearness.size:
        return None
    usual = np.sort(clearness)[int((len(clearness) - 1) * (0.8 if len(clearness) >= 28 else 0.5))]
    unshaded = clearness / np.broadcast_to(seen, len(watts))[telling]
    # A few spikes must not pass for the sunny days.
    bright = np.quantile(unshaded[clearness <= max(1, usual)], 0.95)
    return Brightness(len(clearness), usual, float(bright), extraterrestrial is not None)


def settle_unit(
    readings: Readings,
    raw: Floats,
    timetable: Timetable,
    extraterrestrial: Floats | None,
    log: Log,
    seen: Real = 1.0,
) -> Unit:
    """The unit of the global radiation, provided that its values are possible in it.

    `seen` is the share of each clear day that the terrain leaves to the sensor.
    """
    name, unit = readings.global_.name, readings.global_.unit

    def brightness(candidate: Unit) -> Brightness | None:
        return _brightness(
            raw * candidate.in_watts(timetable.record_seconds), extraterrestrial, seen
        )

    def advice() -> str:
        """Every unit that is not impossible, so that the right one is never left out."""
        means = {
            choice: _mean(raw * candidate.in_watts(timetable.record_seconds))
            for choice, candidate in UNITS.items()
            if (timetable.monthly or candidate.seconds != DAY)
            and (found := brightness(candidate))
            and found.fits(_DEEP_SHADE)
            and found.bright > 0.002
        }
        if not means:
            return ""
        units = "; ".join(
            tr("{unit}, for a mean of {watts:.3g} W/m²").format(
                unit=tr(UNIT_LABELS[choice]), watts=watts
            )
            for choice, watts in means.items()
        )
        text = tr("These would fit: {units}.").format(units=units)
        if max(means.values()) > 1.001 * min(means.values()):
            text += " " + tr("The values cannot decide between them: ask the file's source.")
        return f" {text}"

    found = brightness(unit or WATTS)
    if unit is None:
        # Totals in MJ/m² or kWh/m² never come this high, except over a month.
        high = np.count_nonzero(raw > (50 if timetable.step == DAY else 100)) > 0.02 * np.sum(
            raw > 0
        )
        if timetable.monthly or not (
            readings.watts_by_convention and high and found and found.fits()
        ):
            message = tr("The file does not state the unit of {column}: set STATION_UNITS.")
            raise InputError(message.format(column=name) + advice())
        log.notes.append(
            tr(
                "{column} has no stated unit, and is read as mean W/m², which its name and values "
                "suggest; STATION_UNITS overrides that."
            ).format(column=name)
        )
        unit = WATTS
    else:
        log.notes.append(tr("{column} is in {unit}.").format(column=name, unit=unit.symbol))
    if found is None:
        return unit
    if found.usual > 1:
        message = tr(
            "Read as {unit}, {column} is more than the sun gives above the atmosphere: check "
            "STATION_UNITS and the station's location."
        )
        raise InputError(message.format(unit=unit.symbol, column=name) + advice())
    if found.too_dark(1.4) or found.bright < (0.08 if found.located else 0.02):
        message = tr(
            "Read as {unit}, {column} is very dark even on its brightest days: check "
            "STATION_UNITS and the station's location."
        )
        message = message.format(unit=unit.symbol, column=name) + advice()
        if found.too_dark():
            raise InputError(message)
        log.warnings.append(message)
    return unit


def _mean(watts: Floats) -> float:
    return float(watts[watts >= 0].mean())


def screened(watts: Floats, limit: Real, dim: Mask, unlit: Mask) -> tuple[Floats, dict[str, Mask]]:
    """The values with offsets as zero and impossible ones as NaN, and where each occurred.

    A sensor's offset can outweigh the light where it is `dim`, and is all there is where `unlit`.
    """
    too_high = watts > limit
    offset = (dim & (watts < 0) & (watts >= -LARGEST_OFFSET)) | (unlit & (watts > 0) & ~too_high)
    negative = (watts < 0) & ~offset
    flags = {"above_extraterrestrial": too_high, "night_offset": offset, "negative": negative}
    return np.where(too_high | negative, np.nan, np.where(offset, 0, watts)) + 0.0, flags


def screened_diffuse(diffuse: Floats, global_: Floats) -> tuple[Floats, Mask]:
    """Diffuse held under global, and where it exceeds global by more than two sensors differ."""
    too_high = diffuse > 1.05 * global_ + (2 if global_.shape[1] == 1 else 10)
    return np.where(too_high, np.nan, np.minimum(diffuse, global_)), too_high
