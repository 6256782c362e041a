"""Whether daily values can be true. A unit is advised only when nothing else explains them."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Dates, Floats
from ...base.messages import InputError, tr
from ...base.units import TWILIGHT, USUAL_CLEARNESS, MeasuredUnits, check_measurement

#: The share of the extraterrestrial that a mean of many days has, anywhere on Earth.
_MEAN_CLEARNESS = (0.25, 0.85)
_MANY_DAYS = 10


def check_days(
    watts: Floats,
    top: Floats,
    dates: Dates,
    name: str,
    units: MeasuredUnits | None,
    year_top: float | None = None,
) -> str | None:
    """Refuse what cannot be true, and return a warning for what is unlikely.

    `watts` and `top` are (places, days). `units` is None where the file states its own, and
    `year_top` is given for one undated value that is taken to hold on each day.
    """
    known = np.isfinite(watts)
    if not known.any():
        return None
    excess = np.where(known, watts - top, -np.inf)
    place, day = np.unravel_index(excess.argmax(), excess.shape)
    too_bright = excess[place, day] > TWILIGHT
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
        value = mean / units.watts
        fitting = [
            u.label for u in MeasuredUnits if low <= value * u.watts / (mean_top + 1) <= high
        ]
        if many and fitting:
            text = tr(
                "The mean of {name} is {value:.4g} {unit}, which cannot be true here: set "
                "MEASURED_UNITS to a unit that would fit ({fitting})."
            ).format(name=name, value=value, unit=units.label, fitting=", ".join(fitting))
            if year_top:
                text += " " + tr("For a mean of many days, set MEASURED_SPAN too.")
            if too_bright or mean < 0.03 * mean_top:
                raise InputError(text)
            return text
        if not many:
            value = float(watts[place, day]) / units.watts
            return check_measurement(value, units, float(top[place, day]), dates[day])
    if too_bright:
        raise InputError(
            tr(
                "{name} has {watts:.0f} W/m² on {day}, more than the {limit:.0f} that reach the "
                "top of the atmosphere there: check its variable, dates and NoData."
            ).format(**words)
        )
    if not many:
        return None
    return tr("{name} is unusually dark, at {mean:.3g} W/m²: check its variable.").format(
        name=name, mean=mean
    )
