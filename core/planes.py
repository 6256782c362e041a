"""The paper's model for numbers and arrays: any latitude, slope and aspect, with no terrain.

Arguments broadcast against each other, and results are arrays of that shape. Angles are degrees,
and aspect is clockwise from true north. NaN in gives NaN out.
"""

from __future__ import annotations

import datetime
from typing import NamedTuple

import numpy as np

from .arrays import Array
from .messages import check_range
from .models.choice import Models
from .models.clear_sky import Air
from .models.sky_parts import View
from .models.split import Timescale
from .period import as_utc
from .sky.at_cells import clear_sky_at
from .sky.daily import SunPath
from .sky.inputs import LIMITS
from .sky.measured import measured_day
from .slope import slope_day
from .sun import apparent_position, day_of_year
from .sunlit.day import Day
from .terrain.dem import HIGHEST, LOWEST
from .terrain.surface import Surface
from .units import MeasuredUnits, check_measurement

_LIMITS = {
    "latitude": (-90, 90),
    "slope": (0, 90),
    "aspect": (-360, 360),
    "declination": (-90, 90),
    "elevation": (LOWEST, HIGHEST),
    "day_of_year": (1, 366),
    "measured": (0, np.inf),
    **LIMITS,
}
_LEAP_NEW_YEAR = np.datetime64("2020-01-01")


class IntegrationLimits(NamedTuple):
    """Allen's four limits, in degrees of hour angle: 0 at noon, 15 to the hour.

    The sun shines from the first to the second, and from the third to the last. With one period,
    the last three are equal. With none, all four are 0.
    """

    omega_1_24: Array
    omega_2_24b: Array
    omega_1_24b: Array
    omega_2_24: Array


class DailyRadiation(NamedTuple):
    """Means over 24 hours in W/m² of slope, and the hours of sun."""

    global_: Array
    beam: Array
    diffuse: Array
    reflected: Array
    extraterrestrial: Array
    sun_hours: Array


def integration_limits(
    latitude: Array, declination: Array, slope: Array, aspect: Array
) -> IntegrationLimits:
    """When the beam first and last strikes a slope, and when it leaves and returns in between."""
    given = _Arguments(latitude=latitude, declination=declination, slope=slope, aspect=aspect)
    spans: Array = np.array(Day(given.surface(), np.radians(given["declination"])).facing_spans())
    lit = spans[:, 1] > spans[:, 0]
    first, last = np.where(lit, spans[:, 0], np.inf), np.where(lit, spans[:, 1], -np.inf)
    sunrise, sunset, twice = first.min(axis=0), last.max(axis=0), lit.all(axis=0)
    gap = np.where(twice, [last.min(axis=0), first.max(axis=0)], sunset)
    limits = np.where(lit.any(axis=0), [sunrise, *gap, sunset], 0)
    return IntegrationLimits(*map(given.shaped, np.degrees(limits)))


def daily_radiation(
    latitude: Array,
    day: Array,
    slope: Array = 0.0,
    aspect: Array = 0.0,
    elevation: Array = 0.0,
    *,
    measured: Array = None,
    vapor_pressure: Array = 1.0,
    turbidity: Array = 1.0,
    albedo: Array = 0.2,
    models: Models = Models(),
    per_horizontal_area: bool = False,
) -> DailyRadiation:
    """A day's radiation on a slope: from a measured horizontal mean in W/m², or for a clear sky.

    `day` is a date, or a day of the year. Elevation is in metres and vapour pressure in kPa.
    """
    numbered = np.asarray(day).dtype.kind in "iuf"
    given = _Arguments(
        latitude=latitude,
        day_of_year=day if numbered else day_of_year(day),
        slope=slope,
        aspect=aspect,
        elevation=elevation,
        vapor_pressure=vapor_pressure,
        turbidity=turbidity,
        albedo=albedo,
        measured=0.0 if measured is None else measured,
    )
    dates = _LEAP_NEW_YEAR + given["day_of_year"].astype(int) - 1
    if not numbered:
        dates = np.broadcast_to(np.asarray(day, "datetime64[D]"), given.shape).ravel()
    sun, surface = models.sun_on(dates, 0.0), given.surface()
    on_slope = Day(surface, sun.declination)
    air = Air(
        **{name: given[name] for name in ("elevation", "day_of_year", *LIMITS)},
        latitude=surface.latitude,
        irradiance=sun.irradiance,
    )
    if measured is None:
        models.check_clear_sky()
        sky = clear_sky_at(on_slope, air, models)
    else:
        models.check_measured(has_diffuse=False)
        path = SunPath(on_slope, sun.irradiance)
        excess = np.where(given.missing, -np.inf, given["measured"] - path.extraterrestrial)
        worst = excess.argmax()
        if excess[worst] > 0:
            top = path.extraterrestrial[worst]
            check_measurement(given["measured"][worst], MeasuredUnits.MEAN_WATTS, top, dates[worst])
        sky = measured_day(given["measured"], path, models, Timescale.DAY).own_rows()
    parts = slope_day(on_slope, View(surface), sky, air, models)
    watts = np.array([sum(parts), *parts, on_slope.lit.extraterrestrial(sun.irradiance)])
    if per_horizontal_area:
        watts /= surface.up  # Eq. 43
    return DailyRadiation(*map(given.shaped, [*watts, on_slope.lit.hours]))


def sun_position(
    moment: datetime.datetime, latitude: Array, longitude: Array
) -> tuple[Array, Array]:
    """The sun's refracted elevation and its azimuth, at a moment that has a UTC offset."""
    elevation, azimuth = apparent_position(
        as_utc(moment), np.radians(latitude), np.radians(longitude)
    )
    return np.degrees(elevation), np.degrees(azimuth)


class _Arguments:
    """Checked arguments, flattened to one length. A harmless value stands in for NaN."""

    def __init__(self, **arguments: Array) -> None:
        arrays = np.broadcast_arrays(*(np.asarray(value, float) for value in arguments.values()))
        self.shape = arrays[0].shape
        self.missing = np.isnan(arrays).any(axis=0).ravel()
        self._values = {}
        for name, array in zip(arguments, arrays):
            values = self._values[name] = np.where(self.missing, 1, array.ravel())
            for extreme in (values.min(initial=1), values.max(initial=1)):
                check_range(name, extreme, *_LIMITS[name])

    def __getitem__(self, name: str) -> Array:
        return self._values[name]

    def surface(self) -> Surface:
        slope, aspect, latitude = (np.radians(self[n]) for n in ("slope", "aspect", "latitude"))
        return Surface.from_angles(slope, aspect, latitude, 0.0, self._values.get("elevation", 0.0))

    def shaped(self, values: Array) -> Array:
        return np.where(self.missing, np.nan, values).reshape(self.shape)
