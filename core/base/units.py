"""Units of results and of measurements. Inside the engine, everything is mean W/m²."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from .arrays import Counts, Real
from .messages import InputError, mark, tr

SECONDS_PER_DAY = 86400
#: 45 percent of sunlight's energy lies from 400 to 700 nm, where a joule is 4.57 µmol of photons.
MOLES_PER_MEGAJOULE = 2.06
#: Daily mean W/m² that twilight and sensor error can add to the extraterrestrial.
TWILIGHT = 5.0
#: Shares of the extraterrestrial between which nearly all days fall.
USUAL_CLEARNESS = (0.08, 0.9)


class Units(IntEnum):
    """Of a result, over its interval."""

    MEAN_WATTS = 0
    MEGAJOULES = 1
    KILOWATT_HOURS = 2
    MOLES = 3  #: of photosynthetic photons

    @property
    def symbol(self) -> str:
        return ("W/m²", "MJ/m²", "kWh/m²", "mol/m²")[self]

    def factor(self, days: Real | Counts, years: Real = 1.0) -> Real:
        """From a sum of daily means over so many days. A total is averaged over `years`."""
        megajoules = SECONDS_PER_DAY / 1e6 / years
        return (1 / days, megajoules, megajoules / 3.6, megajoules * MOLES_PER_MEGAJOULE)[self]


UNIT_LABELS = (
    mark("Mean W/m²"),
    mark("Total MJ/m²"),
    mark("Total kWh/m²"),
    mark("Photosynthetic light, total mol/m² (2.06 mol per MJ)"),
)


class MeasuredUnits(IntEnum):
    """Of a day's measurement."""

    MEAN_WATTS = 0
    MEGAJOULES = 1
    KILOWATT_HOURS = 2
    JOULES_PER_CM2 = 3
    LANGLEYS = 4
    KILOJOULES = 5
    JOULES = 6  #: in each step, for a grid whose steps are shorter than a day
    WATT_HOURS = 7
    KILOWATT_HOURS_A_YEAR = 8

    @property
    def watts(self) -> float:
        """Mean W/m² in one of this unit."""
        joules = (SECONDS_PER_DAY, 1e6, 3.6e6, 1e4, 41840, 1e3, 1, 3600, 3.6e6 / 365.25)
        return joules[self] / SECONDS_PER_DAY

    @property
    def label(self) -> str:
        return tr(MEASURED_UNIT_LABELS[self])


MEASURED_UNIT_LABELS = (
    mark("mean W/m²"),
    mark("MJ/m²/day"),
    mark("kWh/m²/day"),
    mark("J/cm²/day"),
    mark("langley/day"),
    mark("kJ/m²/day"),
    mark("J/m²/day, or per shorter step"),
    mark("Wh/m²/day"),
    mark("kWh/m²/year"),
)


def check_measurement(
    value: float, units: MeasuredUnits, extraterrestrial: float, day: np.datetime64
) -> str | None:
    """Refuse a day's measurement that cannot be true, and return a warning for an unlikely one."""
    check_not_negative(value)
    low, high = (share * extraterrestrial for share in USUAL_CLEARNESS)
    fitting = ", ".join(unit.label for unit in MeasuredUnits if low <= value * unit.watts <= high)
    words = {"value": value, "unit": units.label, "day": day, "fitting": fitting}
    if value * units.watts > extraterrestrial + TWILIGHT:
        sentence = (
            tr(
                "{value:g} {unit} is more than the {limit:.3g} that reach the top of the "
                "atmosphere here on {day}: set MEASURED_UNITS to a unit that would fit "
                "({fitting})."
            )
            if fitting
            else tr(
                "{value:g} {unit} is more than the {limit:.3g} that reach the top of the "
                "atmosphere here on {day}, and no other unit fits: check the value and the date."
            )
        )
        raise InputError(sentence.format(limit=extraterrestrial / units.watts, **words))
    if value * units.watts < low and fitting:
        return tr(
            "{value:g} {unit} would be an unusually dark day on {day}: check whether "
            "MEASURED_UNITS should be another unit ({fitting})."
        ).format(**words)
    return None


def check_not_negative(value: float) -> None:
    if not value >= 0:
        raise InputError(
            tr("A measurement of {value:g} is not radiation: give a number of 0 or more.").format(
                value=value
            )
        )
