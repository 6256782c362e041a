"""The paper's model for numbers and arrays: any latitude, slope and aspect, with no terrain.

Arguments broadcast against each other, and results are arrays of that shape. Angles are degrees,
and aspect is clockwise from true north. NaN in gives NaN out.
"""

from __future__ import annotations

import datetime
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .. import allen2006
from ..base.arrays import Dates, Floats
from ..base.messages import InputError, check_range, tr
from ..base.units import MeasuredUnits, check_measurement
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere
from ..models.sky_parts import View
from ..models.split import Timescale
from ..sky.atmosphere import LIMITS
from ..sky.clear import clear_sky_at
from ..sky.splitting import measured_day
from ..sky.sun_path import SunPath
from ..sun.position import apparent_position, day_of_year
from ..sun.schedule.period import as_date, as_utc
from ..sun.shadows.day import Day
from ..terrain.dem.reader import HIGHEST, LOWEST
from ..terrain.receivers import Receivers
from .slope import check_horizontal_area, slope_day

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

_LIMITS = {
    "latitude": (-90, 90),
    "longitude": (-180, 360),
    "slope": (0, 90),
    "aspect": (-360, 360),
    "declination": (-90, 90),
    "elevation": (LOWEST, HIGHEST),
    "day_of_year": (1, 366),
    "measured": (0, np.inf),
    **LIMITS,
}
_NO_DATE = ("None", "NaT", "nan")
_LEAP_NEW_YEAR = np.datetime64("2020-01-01")


class IntegrationLimits(NamedTuple):
    """Allen's four limits, in degrees of hour angle: 0 at noon, 15 to the hour.

    The sun shines from the first to the second, and from the third to the last. With one period,
    the last three are equal. With none, all four are 0.
    """

    omega_1_24: Floats
    omega_2_24b: Floats
    omega_1_24b: Floats
    omega_2_24: Floats


class DailyRadiation(NamedTuple):
    """Means over 24 hours in W/m² of slope, and the hours of sun."""

    global_: Floats
    beam: Floats
    diffuse: Floats
    reflected: Floats
    extraterrestrial: Floats
    sun_hours: Floats


def integration_limits(
    latitude: ArrayLike, declination: ArrayLike, slope: ArrayLike, aspect: ArrayLike
) -> IntegrationLimits:
    """When the beam first and last strikes a slope, and when it leaves and returns in between."""
    given = _Arguments(latitude=latitude, declination=declination, slope=slope, aspect=aspect)
    spans = Day(given.receivers(), np.radians(given["declination"])).facing()
    sunrise, sunset = spans.first_and_last()
    leaves, returns = sunset.copy(), sunset.copy()
    cells, second = spans.extra_cells, slice(spans.cell_count, None)
    twice = (spans.end > spans.start)[cells] & (spans.end > spans.start)[second]
    leaves[cells[twice]] = np.minimum(spans.end[cells], spans.end[second])[twice]
    returns[cells[twice]] = np.maximum(spans.start[cells], spans.start[second])[twice]
    limits = np.nan_to_num([sunrise, leaves, returns, sunset])
    return IntegrationLimits(*map(given.shaped, np.degrees(limits)))


def daily_radiation(
    latitude: ArrayLike,
    day: ArrayLike | datetime.date,
    slope: ArrayLike = 0.0,
    aspect: ArrayLike = 0.0,
    elevation: ArrayLike = 0.0,
    *,
    measured: ArrayLike | None = None,
    vapor_pressure: ArrayLike = 1.0,
    turbidity: ArrayLike = 1.0,
    albedo: ArrayLike = 0.2,
    models: Models = Models(),
    per_horizontal_area: bool = False,
) -> DailyRadiation:
    """A day's radiation on a slope: from a measured horizontal mean in W/m², or for a clear sky.

    `day` is a date, or a day of the year. Elevation is in metres and vapour pressure in kPa.
    """
    days = np.asanyarray(day)
    dates = None if days.dtype.kind in "iuf" else _as_dates(days)
    given = _Arguments(
        latitude=latitude,
        day_of_year=days
        if dates is None
        else np.where(np.isnat(dates), np.nan, day_of_year(dates)),
        slope=slope,
        aspect=aspect,
        elevation=elevation,
        vapor_pressure=vapor_pressure,
        turbidity=turbidity,
        albedo=albedo,
        measured=0.0 if measured is None else measured,
    )
    if per_horizontal_area:
        check_horizontal_area(given["slope"])
    if dates is None:
        dates = _LEAP_NEW_YEAR + given["day_of_year"].astype(int) - 1
    else:
        dates = np.where(given.missing, _LEAP_NEW_YEAR, np.broadcast_to(dates, given.shape).ravel())
    sun, receivers = models.sun_on(dates, 0.0), given.receivers()
    on_slope = Day(receivers, sun.declination)
    atmosphere = LocalAtmosphere(
        **{name: given[name] for name in ("elevation", "day_of_year", *LIMITS)},
        latitude=receivers.latitude,
        dni_extra=sun.dni_extra,
    )
    if measured is None:
        models.check_clear_sky()
        sky = clear_sky_at(on_slope, atmosphere, models)
    else:
        models.check_measured(has_diffuse=False)
        path = SunPath(on_slope, sun.dni_extra, month=sun.month)
        excess = np.where(given.missing, -np.inf, given["measured"] - path.extraterrestrial)
        if (excess > 0).any():
            worst = excess.argmax()
            top = path.extraterrestrial[worst]
            check_measurement(given["measured"][worst], MeasuredUnits.MEAN_WATTS, top, dates[worst])
        sky = measured_day(given["measured"], path, models, Timescale.DAY).own_rows()
    parts = slope_day(on_slope, View(receivers), sky, atmosphere, models)
    watts = np.array([parts.global_, *parts, on_slope.lit.extraterrestrial(sun.dni_extra)])
    if per_horizontal_area:
        watts = allen2006.per_horizontal_area(watts, receivers.up)
    return DailyRadiation(*map(given.shaped, [*watts, on_slope.lit.hours]))


def sun_position(
    moment: datetime.datetime, latitude: ArrayLike, longitude: ArrayLike
) -> tuple[Floats, Floats]:
    """The sun's refracted elevation and its azimuth, at a moment that has a UTC offset."""
    given = _Arguments(latitude=latitude, longitude=longitude)
    place = np.radians(given["latitude"]), np.radians(given["longitude"])
    elevation, azimuth = np.degrees(apparent_position(as_utc(moment), *place))
    return given.shaped(elevation), given.shaped(azimuth)


def _as_dates(days: ArrayLike) -> Dates:
    """Text is read strictly, since numpy would take "172" for a year."""
    days = np.asarray(days)
    if days.dtype.kind != "M":
        dates = [None if str(day) in _NO_DATE else as_date(day, "day") for day in days.flat]
        days = np.array(dates, "datetime64[D]").reshape(days.shape)
    return days.astype("datetime64[D]")


def _as_numbers(name: str, value: ArrayLike) -> Floats:
    """A masked value becomes NaN."""
    try:
        return np.ma.asarray(value, float).filled(np.nan)
    except (TypeError, ValueError):
        raise InputError(
            tr("{name} is not numeric: give a number or an array of numbers.").format(name=name)
        ) from None


class _Arguments:
    """Checked arguments, flattened to one length. A harmless value stands in for NaN."""

    def __init__(self, **arguments: ArrayLike) -> None:
        arrays = [_as_numbers(name, value) for name, value in arguments.items()]
        try:
            arrays = list(np.broadcast_arrays(*arrays))
        except ValueError:
            shapes = [
                f"{name} {array.shape}" for name, array in zip(arguments, arrays) if array.ndim
            ]
            raise InputError(
                tr("These shapes do not broadcast: {shapes}. Give arrays of one shape.").format(
                    shapes=", ".join(shapes)
                )
            ) from None
        self.shape = arrays[0].shape
        self.missing = np.isnan(arrays).any(axis=0).ravel()
        self._values = {}
        for name, array in zip(arguments, arrays):
            values = self._values[name] = np.where(self.missing, 1, array.ravel())
            for extreme in (values.min(initial=1), values.max(initial=1)):
                check_range(name, extreme, *_LIMITS[name])

    def __getitem__(self, name: str) -> Floats:
        return self._values[name]

    def receivers(self) -> Receivers:
        slope, aspect, latitude = (np.radians(self[n]) for n in ("slope", "aspect", "latitude"))
        return Receivers.from_angles(
            slope, aspect, latitude, 0.0, self._values.get("elevation", 0.0)
        )

    def shaped(self, values: Floats) -> Floats:
        return np.where(self.missing, np.nan, values).reshape(self.shape)
