"""Radiation from sunshine or from the range of temperature, after FAO-56 (Allen et al. 1998).

Both give a day's clearness from one number x, as cases of G / Ra = a + b x + c √x:

    Eq. 35   G / Ra = 0.25 + 0.50 n/N         n hours of sunshine in a day of N
    Eq. 50   G / Ra = 0.16 √(Tmax - Tmin)

Measured days, where the record has them, draw all three coefficients towards the station's own.
The root matters for sunshine too: a day with none is much darker than a straight line says.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .... import allen2006
from ....base.arrays import Floats, Index, Mask, ratio
from ....base.location import Location
from ....base.messages import InputError, tr
from ....sun.position import asce_sun, mean_cos_zenith
from ..options import TimeLabel
from ..readings import DAY, HOUR, Log, Proxies, Readings, Series, Times
from .filling import TELLING_SHARE
from .timetable import Timetable, find_step, subdaily_timetable


class Curve(NamedTuple):
    """Clearness = a + b x + c √x."""

    a: float
    b: float
    c: float
    symbol: str  #: of x
    usual_days: tuple[float, float, float]  #: x on a dull, a middling and a bright day

    def clearness(self, x: Floats) -> Floats:
        return self.a + self.b * x + self.c * np.sqrt(x)

    def __str__(self) -> str:
        terms = ((self.a, ""), (self.b, f" {self.symbol}"), (self.c, f" √({self.symbol})"))
        text = " + ".join(f"{factor:.3g}{term}" for factor, term in terms if factor)
        return "G/Ra = " + text.replace("+ -", "- ")


ANGSTROM = Curve(0.25, 0.50, 0.0, "n/N", (0.1, 0.5, 0.9))  # Eq. 35
HARGREAVES = Curve(0.0, 0.0, 0.16, "ΔT", (3.5, 10.0, 19.0))  # Eq. 50, inland
#: In a fit, FAO-56's curve counts as this many days of this much extraterrestrial radiation.
#: So a few dark days of winter hardly move it, and a year decides.
PRIOR_DAYS, PRIOR_WATTS = 20, 350.0
ESTIMATE_FLAGS = ("estimated", "from_sunshine", "from_temperature")
DARKEST = 0.03  # clearness
#: A day's sunshine or temperature is known if this share of its records is.
_ENOUGH = 0.8


class Estimates(NamedTuple):
    """A record with its empty days estimated, and which days those are."""

    watts: Floats
    from_sunshine: Mask
    from_temperature: Mask

    @property
    def days(self) -> Mask:
        return self.from_sunshine | self.from_temperature

    @property
    def flags(self) -> dict[str, Mask]:
        days = (self.days, self.from_sunshine, self.from_temperature)
        return {flag: where[:, None] for flag, where in zip(ESTIMATE_FLAGS, days)}


def estimated(
    readings: Readings,
    rows: Index,
    timetable: Timetable,
    watts: Floats,
    clear: Floats,
    location: Location | None,
    log: Log,
) -> Estimates:
    """`watts` is NaN in its gaps. Within an estimated day, the light follows `clear`."""
    gaps = np.isnan(watts)
    empty = gaps.any(axis=1) & ((clear * ~gaps).sum(axis=1) <= TELLING_SHARE * clear.sum(axis=1))
    done = np.zeros_like(empty)
    if readings.proxies is None or not empty.any():
        return Estimates(watts, done, done)
    latitude = (
        location.latitude if location else readings.latitude
    )  # crop models' files give no more
    if latitude is None:
        raise InputError(
            tr("ESTIMATE needs the station's place: set STATION_LATITUDE and STATION_LONGITUDE.")
        )
    top, day_length = _sun(timetable, np.radians(latitude))
    sunshine, warmest, coldest = _by_day(readings.proxies, rows, timetable)
    clearness = np.where(top > 0, ratio(watts.mean(axis=1), top), np.nan)
    clearest = 0.75 + 2e-5 * (
        (location.elevation if location else readings.elevation) or 0
    )  # Eq. 37
    predictors = (
        (ANGSTROM, _relative_sunshine(sunshine, day_length)),
        (HARGREAVES, np.where(warmest > coldest, warmest - coldest, np.nan)),
    )
    daily, sources = np.full(len(top), np.nan), []
    for usual, x in predictors:
        days = empty & ~done & np.isfinite(x)
        sources.append(days)
        if days.any():
            measured = np.isfinite(x) & (clearness > 0)
            curve = fitted(usual, x[measured], clearness[measured], top[measured])
            highest = max(clearest, np.quantile(clearness[measured], 0.99) if measured.any() else 0)
            daily[days] = (np.clip(curve.clearness(x), DARKEST, highest) * top)[days]
            _log_curve(curve, int(measured.sum()), log)
        done = done | days
    through_the_day = ratio(clear, clear.mean(axis=1, keepdims=True))
    return Estimates(
        np.where(gaps & done[:, None], daily[:, None] * through_the_day, watts), *sources
    )


def fitted(usual: Curve, x: Floats, clearness: Floats, extraterrestrial: Floats) -> Curve:
    """The curve with the least squared error in W/m², over the measured days and the usual ones."""
    if not x.size:
        return usual
    prior = np.array(usual.usual_days)
    weight = np.full(len(prior), PRIOR_WATTS * np.sqrt(PRIOR_DAYS / len(prior)))
    b, c, a = np.polyfit(
        np.sqrt(np.append(x, prior)),
        np.append(clearness, usual.clearness(prior)),
        deg=2,
        w=np.append(extraterrestrial, weight),
    )
    return usual._replace(a=float(a), b=float(b), c=float(c))


def _log_curve(curve: Curve, measured: int, log: Log) -> None:
    message = (
        tr("Radiation is estimated by {equation}, fitted to {count} measured days.")
        if measured
        else tr("Radiation is estimated by {equation}, with the coefficients of FAO-56.")
    )
    log.notes.append(message.format(equation=curve, count=measured))


def _sun(timetable: Timetable, latitude: float) -> tuple[Floats, Floats]:
    """Each day's Ra in mean W/m² and N in hours, by the formulas that the coefficients go with."""
    sun = asce_sun(timetable.dates)
    top = sun.dni_extra * mean_cos_zenith(latitude, sun.declination)  # Eq. 21
    hours: Floats = 24 / np.pi * allen2006.sunset_angle(sun.declination, latitude)  # Eq. 34
    if timetable.monthly:  # a month's sunshine goes with its mean day
        hours = timetable.monthly_mean(hours)[:, 0]
    return top, hours


def _relative_sunshine(sunshine: Floats, day_length: Floats) -> Floats:
    """n/N. Refraction lengthens a day a little; more sunshine than that is an error."""
    impossible = sunshine > day_length + 1
    if np.count_nonzero(impossible) > max(1, 0.2 * np.count_nonzero(sunshine > 0)):
        raise InputError(
            tr(
                "The sunshine often lasts longer than the day: check the station's latitude, and "
                "put the unit in the column's name, as in sunshine (min) or sunshine (0.1 h)."
            )
        )
    return np.where(
        impossible | np.isnan(sunshine), np.nan, np.minimum(ratio(sunshine, day_length), 1)
    )


def _by_day(proxies: Proxies, rows: Index, timetable: Timetable) -> tuple[Floats, Floats, Floats]:
    """Hours of sunshine, and the highest and the lowest temperature. NaN where unknown."""

    def placed(values: Floats | None) -> Floats:
        return np.full(timetable.shape, np.nan) if values is None else timetable.place(values[rows])

    def if_enough(daily: Floats, records: Floats) -> Floats:
        return np.where(np.isfinite(records).mean(axis=1) >= _ENOUGH, daily, np.nan)

    sunshine = placed(proxies.sunshine) * (proxies.sunshine_seconds or HOUR) / HOUR
    if timetable.monthly and np.any(sunshine > 24):  # totals, and not the mean of the days
        sunshine = sunshine * DAY / timetable.record_seconds
    sunny = np.fmax.reduce(sunshine) > 0  # the times of day that matter: night may be blank
    sunshine = sunshine[:, sunny] if sunny.any() else sunshine
    known = np.isfinite(sunshine).sum(axis=1)
    hours = ratio(np.nansum(sunshine, axis=1), known) * sunshine.shape[1]
    warmest, coldest = placed(proxies.warmest), placed(proxies.coldest)
    return (
        if_enough(hours, sunshine),
        if_enough(np.fmax.reduce(warmest, axis=1), warmest),
        if_enough(np.fmin.reduce(coldest, axis=1), coldest),
    )


def as_days(readings: Readings, location: Location | None) -> Readings:
    """Readings with no radiation at all as a row for each day, so that they need no clock."""
    times, proxies = readings.times, readings.proxies
    if proxies is None or readings.measured or (step := find_step(times)) == DAY:
        return readings
    to_solar = 0.0
    if location and times.utc_offset is not None:
        to_solar = location.longitude / 15 * HOUR - float(np.min(times.utc_offset))
    times = replace(times, label=times.label or TimeLabel.START)
    timetable = subdaily_timetable(readings.name, times, step, (to_solar + DAY / 2) % DAY - DAY / 2)
    sunshine, warmest, coldest = _by_day(proxies, slice(None), timetable)
    humidity = readings.vapor_pressure
    if humidity is not None:
        humidity = timetable.daily_mean(humidity)
    return replace(
        readings,
        times=Times(timetable.dates, None, None, typical=times.typical),
        global_=Series(readings.global_.name, np.full(len(timetable.dates), np.nan)),
        diffuse=None,
        reflected=None,
        albedo=None,
        vapor_pressure=humidity,
        extra={},
        proxies=Proxies(sunshine, HOUR, warmest, coldest),
    )
