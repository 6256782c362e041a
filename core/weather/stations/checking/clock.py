"""Puts sub-daily records into solar time, and checks their clock against the sun."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....base.arrays import Floats, Mask, ratio
from ....base.location import Location
from ....base.messages import InputError, tr
from ....sun.position import RADIANS_PER_HOUR, month_index
from ..options import TIME_LABELS, TimeLabel
from ..readings import HOUR, Log, Times, zone_names
from .daylight import Sunlight
from .timetable import Timetable, subdaily_timetable

SECONDS_PER_DEGREE = 240
#: Up to this step it hardly matters which moment of the interval a time marks.
SHORT_STEP = 300
#: A clock this near solar time keeps its own days, so that they match the network's daily totals.
NEAR_SOLAR_MIDNIGHT = HOUR
#: Hours by which a clock must miss the sun for a warning, and for an error.
DOUBTFUL_LAG, WRONG_LAG = 0.35, 0.7
_MOST_DAYS = 120
_SEASONS = ((10, 11, 0, 1), (3, 4, 5, 6, 7, 8))  # months that are all on one side of summer time


class Lag(NamedTuple):
    """How the brightest days sit against the sun."""

    hours: float  #: by which their middle follows solar noon
    impossible: float  #: the share of their light that comes with the sun too low for it
    impossible_if_moved: float  #: the same, once they are centred on noon
    days: int = 0
    seen: float = 0.0  #: the share of their clear sky that a known horizon leaves

    def exceeds(self, hours: float, share: float) -> bool:
        """Clouds and mountains also move a day's middle, but they put no light into the night."""
        return abs(self.hours) > hours and self.impossible > share + 2 * self.impossible_if_moved


def solar_timetable(
    name: str,
    times: Times,
    watts: Floats,
    step: int,
    location: Location | None,
    need_clock: bool,
    log: Log,
    horizon: Floats | None = None,
) -> Timetable:
    """In local mean solar time, or on the file's own clock if there is no location."""
    if not times.label and step <= SHORT_STEP:
        times = replace(times, label=TimeLabel.MIDDLE)
    stated = times.utc_offset is not None and bool(times.label)
    if times.utc_offset is not None and stated:
        log.notes.append(
            tr("The clock is {zone}. Each time marks: {label}.").format(
                zone=zone_names(times.utc_offset), label=tr(TIME_LABELS[times.label])
            )
        )
    if location is None:
        return subdaily_timetable(
            name, replace(times, label=times.label or TimeLabel.START), step, 0
        )

    longitude = location.longitude * SECONDS_PER_DEGREE
    offset = longitude if times.utc_offset is None else float(np.min(times.utc_offset))
    shift = (longitude - offset + 12 * HOUR) % (24 * HOUR) - 12 * HOUR  # across the date line too
    timetable = subdaily_timetable(name, times, step, shift)
    light = np.maximum(timetable.place(watts), 0)
    seasons = [np.isin(month_index(timetable.dates), months) for months in _SEASONS]
    by_season = [
        _lag(timetable, light, location, days, horizon) for days in seasons if days.sum() >= 10
    ]
    lags = [found for found in by_season if found]
    summer_time = len(lags) == 2 and 0.6 < abs(lags[0].hours - lags[1].hours) < 1.5
    if not summer_time:
        lags = [
            _lag(timetable, light, location, np.ones(len(light), bool), horizon) or Lag(0, 0, 0)
        ]
    lag = min(found.hours for found in lags)
    advice = _advice(offset / HOUR + lag, times.label, step, summer_time)

    if not stated:
        if need_clock or summer_time:  # no one shift would fit both seasons
            raise InputError(_unstated(times) + " " + advice)
        if times.utc_offset is None:
            log.notes.append(tr("The clock is not stated, so days are set by the daylight itself."))
        else:
            log.notes.append(
                tr("The clock is {zone}. What each time marks is taken from the daylight.").format(
                    zone=zone_names(times.utc_offset)
                )
            )
        centred = subdaily_timetable(name, times, step, shift - HOUR * round(4 * lag) / 4)
        return replace(centred, clock_guessed=True)
    # In a valley, a wrong clock need not put any light into the night. In deep shade, though, the
    # DEM's error moves the day as much.
    off_horizon = any(abs(f.hours) > WRONG_LAG and f.days > 10 and f.seen > 0.75 for f in lags)
    if off_horizon or any(found.exceeds(DOUBTFUL_LAG, 0.001) for found in lags):
        message = tr(
            "The record's daylight is {hours:.1f} h out of step with the sun: check "
            "STATION_UTC_OFFSET, STATION_TIME_LABEL and the station's location."
        ).format(hours=max(abs(found.hours) for found in lags))
        # The weather of a day or two can mimic a wrong clock.
        if any(found.exceeds(WRONG_LAG, 0.004 if found.days > 2 else 0.1) for found in lags):
            raise InputError(f"{message} {advice}")
        log.warnings.append(f"{message} {advice}")
    if abs(shift) < NEAR_SOLAR_MIDNIGHT:
        own_days = subdaily_timetable(name, times, step, 0)
        return replace(own_days, start=own_days.start + shift)
    return timetable


def _lag(
    timetable: Timetable, light: Floats, location: Location, among: Mask, horizon: Floats | None
) -> Lag | None:
    """Measured on the brightest third of the days."""
    days = np.flatnonzero(among & (light > 0).any(axis=1))
    days = days[:: len(days) // _MOST_DAYS + 1]
    above = Sunlight(timetable, location, days).extraterrestrial().sum(axis=1)
    days, above = days[above > 20 * timetable.shape[1]], above[above > 20 * timetable.shape[1]]
    if not days.size:
        return None
    clearness = np.nansum(light[days], axis=1) / above
    brightest = np.argsort(clearness)[-max(len(days) // 3, 1) :]
    sun = Sunlight(timetable, location, days[brightest])
    light = np.nan_to_num(light[days[brightest]])
    start, end = sun.hour_angles()
    directions = (light * np.exp(0.5j * (start + end))).sum(axis=1)
    seen = 0.0
    if horizon is not None:  # which moves the middle of a clear day by itself
        clear = sun.clear_sky(sun.extraterrestrial())
        expected = clear * sun.share_under(horizon)
        seen = float(expected.sum() / clear.sum())
        directions *= np.exp(-1j * np.angle((expected * np.exp(0.5j * (start + end))).sum(axis=1)))
    mean = np.sum(directions / np.maximum(np.abs(directions), 1e-30))
    hours = float(np.angle(mean) + np.median(np.angle(directions * np.conj(mean))))
    hours /= RADIANS_PER_HOUR

    def impossible(shift: float) -> float:
        top = sun.extraterrestrial(shift)
        # The unit is not checked yet, and a wrong one must not pass for a wrong clock.
        watts = light * np.minimum(ratio(0.8 * top.max(axis=1), light.max(axis=1)), 1)[:, None]
        return float(ratio(np.maximum(watts - 0.85 * top - 5, 0).sum(), watts.sum()))

    return Lag(hours, impossible(0), impossible(-hours), len(days), seen)


def _unstated(times: Times) -> str:
    if times.utc_offset is None and not times.label:
        return tr(
            "The file states neither its time zone nor whether times mark the start or the end "
            "of each interval: set STATION_UTC_OFFSET and STATION_TIME_LABEL."
        )
    if times.utc_offset is None:
        return tr("The file does not state its time zone: set STATION_UTC_OFFSET.")
    return tr(
        "The file does not state whether times mark the start or the end of each interval: set "
        "STATION_TIME_LABEL."
    )


def _advice(offset: float, label: TimeLabel, step: int, summer_time: bool) -> str:
    """`offset` is the UTC offset in hours that fits the sun, given the label."""
    if summer_time:
        return tr(
            "The clock seems to change with summer time: set STATION_TIME_ZONE to a name such as "
            "America/Denver."
        )

    def zone(hours: float) -> str:
        return zone_names(HOUR * round(2 * ((hours + 11.75) % 24 - 11.75)) / 2)

    if label:
        return tr("The sun suggests {zone}.").format(zone=zone(offset))
    half = step / HOUR / 2
    return tr("The sun suggests {start} if times mark the start, or {end} if the end.").format(
        start=zone(offset + half), end=zone(offset - half)
    )
