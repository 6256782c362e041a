"""Whether a grid's values can be true. A unit is advised only when nothing else explains them."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Dates, Floats, Integers
from ...base.messages import InputError, tr
from ...base.units import USUAL_CLEARNESS, MeasuredUnits, check_measurement
from ..gate import ceiling
from ..grids.layer import DAY
from .grid_reading import MeasuredGrid

#: The share of the extraterrestrial that a mean of many days has, anywhere on Earth.
_MEAN_CLEARNESS = (0.25, 0.85)
_MANY_DAYS = 10
_NO_SKY = 0.02  # of the extraterrestrial: darker than any day


def check_days(
    watts: Floats,
    top: Floats,
    dates: Dates,
    grid: MeasuredGrid,
    year_top: float | None = None,
) -> str | None:
    """Refuse what cannot be true, and return a warning for what is unlikely.

    `watts` and `top` are (places, days). `year_top` is given for one undated value that is taken
    to hold on each day.
    """
    name, units, known = grid.name, grid.units, np.isfinite(watts)
    if not known.any():
        return None
    excess = np.where(known, watts - top, -np.inf)
    place, day = np.unravel_index(excess.argmax(), excess.shape)
    too_bright = watts[place, day] > ceiling(DAY, top[place, day])
    dark = (watts[known] < USUAL_CLEARNESS[0] * top[known]).mean() > 0.9
    if not (too_bright or dark):
        return None
    mean, mean_top = float(watts[known].mean()), float(top[known].mean())
    many = len(dates) >= _MANY_DAYS
    low, high = _MEAN_CLEARNESS if many else USUAL_CLEARNESS
    words = {"name": name, "watts": watts[place, day], "limit": top[place, day], "day": dates[day]}
    if too_bright and year_top and any(low <= mean / t <= high for t in (mean_top + 1, year_top)):
        raise InputError(
            tr(
                "{name} cannot hold for each day: {watts:.0f} W/m² is more than the {limit:.0f} "
                "that reach the top of the atmosphere on {day}. If it is the mean of the period "
                "or of a year, set MEASURED_SPAN."
            ).format(**words)
        )
    if units is not None and not (too_bright and mean <= mean_top * 1.1 and watts.size > 1):
        if not (many or grid.is_file):
            value = float(watts[place, day]) / units.watts
            return check_measurement(value, units, float(top[place, day]), dates[day])
        if text := _advice(grid, units, mean, low * (mean_top + 1), high * (mean_top + 1)):
            if year_top:
                text += " " + tr("For a mean of many days, set MEASURED_SPAN too.")
            if too_bright or (many and mean < 0.03 * mean_top):
                raise InputError(text)
            return text
    if too_bright:
        raise InputError(
            tr(
                "{name} has {watts:.0f} W/m² on {day}, more than the {limit:.0f} that reach the "
                "top of the atmosphere there: check its variable, scale factor, dates and NoData."
            ).format(**words)
        )
    if not many and not (grid.is_file and mean < _NO_SKY * (mean_top - 20)):
        return None
    return tr(
        "{name} is unusually dark, at {mean:.3g} W/m²: check its variable and its unit."
    ).format(name=name, mean=mean)


def _advice(grid: MeasuredGrid, units: MeasuredUnits, mean: float, low: float, high: float) -> str:
    """For a mean in W/m² that should lie between two others. Empty if nothing would mend it."""
    series, value = grid.ghi, mean / float(grid.ghi.watts[0] if grid.ghi.total else units.watts)
    watts = {unit: unit.watts for unit in MeasuredUnits}
    if series.timing.within_the_day:  # no unit of a day is a likely one for hours
        watts = {MeasuredUnits.MEAN_WATTS: 1.0, MeasuredUnits.JOULES: 1 / series.step}
    fitting = ", ".join(unit.label for unit in watts if low <= value * watts[unit] <= high)
    words = {"name": grid.name, "value": value, "unit": units.label, "fitting": fitting}
    if not grid.is_file:
        return fitting and tr(
            "The mean of {name} is {value:.4g} {unit}, which cannot be true here: set "
            "MEASURED_UNITS to a unit that would fit ({fitting})."
        ).format(**words)
    if not value:
        return ""
    # A scale of ten or a hundred makes one unit look like another: W/m² like J/cm² or kJ/m² a day.
    text = tr("The mean of {name} is {value:.4g} {unit}, which is not likely here.").format(**words)
    if fitting:
        cure = tr(
            "Its values cannot tell whether it is in a unit that would fit ({fitting}), or has "
            "lost a scale factor such as 0.1 or 0.01. Look both up in the product's description. "
            "Then set MEASURED_UNITS, and apply any factor with the Raster Calculator."
        )
    else:
        cure = tr(
            "No choice of MEASURED_UNITS fits it, so it may have lost a scale factor. Look up its "
            "unit and factor in the product's description, and convert it to W/m²."
        )
    return f"{text} {cure.format(fitting=fitting)}"


def check_records(watts: Floats, top: Floats, starts: Integers, grid: MeasuredGrid) -> None:
    """Refuse steps shorter than a day that the sun cannot give. The places are the first axis."""
    excess = np.nan_to_num(watts - ceiling(grid.ghi.step, top), nan=-1)
    if excess.max() > 0:
        worst = np.unravel_index(excess.argmax(), excess.shape)
        time = np.datetime64(int(starts[worst[1:]]) + grid.ghi.step // 2, "s").astype("M8[m]")
        raise InputError(
            tr(
                "{name} has {watts:.0f} W/m² around {time} UTC, when only {limit:.0f} reach the "
                "top of the atmosphere there. Check its variable, unit and scale factor. If its "
                "times are not in UTC, set MEASURED_TIME_ZONE."
            ).format(
                name=grid.name,
                watts=watts[worst],
                time=str(time).replace("T", " "),
                limit=top[worst],
            )
        )
