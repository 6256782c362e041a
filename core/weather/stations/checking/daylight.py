"""The light that each record can expect: from the sun, or else from the record itself."""

from __future__ import annotations

import numpy as np

from .... import allen2006
from ....base.arrays import Floats, Index, Mask
from ....base.location import Location
from ....base.meteorology import air_pressure
from ....sun.position import hour_angle, mean_cos_zenith, noon_sun
from ....sun.shadows.day import Day
from ....sun.shadows.sensor import sunlit_shares
from ....terrain.receivers import Receivers
from ..readings import DAY, HOUR
from .timetable import Timetable

#: W/m² under which a record counts as night.
DARK = 2.0
_IN_SHADE = 0.15  # the share of a clear sky's light that is left in a shadow
_ASTRONOMICAL_NIGHT = np.sin(np.radians(-18))
_SEASON_DAYS = 15


class Sunlight:
    """The sun over each record of a timetable that is in local mean solar time."""

    def __init__(self, timetable: Timetable, location: Location, days: Index = slice(None)) -> None:
        self._sun = noon_sun(timetable.dates[days, None], np.radians(location.longitude))
        self._latitude = np.radians(location.latitude)
        self._pressure = air_pressure(location.elevation or 0.0)
        self._daily = timetable.step == DAY
        self._hours = (timetable.start + timetable.step * np.arange(timetable.shape[1] + 1)) / HOUR

    def hour_angles(self, shift: float = 0.0) -> tuple[Floats, Floats]:
        """At the start and the end of each record, were it `shift` hours later."""
        edges = hour_angle(self._hours + shift + self._sun.equation_of_time)
        return edges[:, :-1], edges[:, 1:]

    def extraterrestrial(self, shift: float = 0.0) -> Floats:
        """Mean W/m² on the horizontal."""
        mean = mean_cos_zenith(self._latitude, self._sun.declination, *self.hour_angles(shift))
        return self._sun.dni_extra * mean

    def clear_sky(self, extraterrestrial: Floats) -> Floats:
        """For clean air of middling humidity. Only its shape in time matters."""
        sin_beta: Floats = extraterrestrial / self._sun.dni_extra
        if self._daily:
            flat = Receivers.from_angles(0.0, 0.0, self._latitude, 0.0, 0.0)
            sin_beta = Day(flat, self._sun.declination).horizontal_sin_elevation
        water = allen2006.precipitable_water(1.0, self._pressure)
        beam = allen2006.clear_beam_index(sin_beta, self._pressure, water, 1.0)
        return (beam + allen2006.clear_diffuse_index(beam)) * extraterrestrial

    def share_under(self, horizon: Floats) -> Floats:
        """Of each record's clear sky."""
        start, end = self.hour_angles()
        edges = np.hstack([start, end[:, -1:]])
        (lit,) = sunlit_shares(horizon, self._latitude, self._sun.declination, edges)
        return _IN_SHADE + (1 - _IN_SHADE) * lit

    def past_twilight(self) -> Mask:
        """Where no light at all reaches the ground."""
        start, end = self.hour_angles()
        height = allen2006.horizontal_cos_incidence(
            self._sun.declination, self._latitude, (start + end) / 2
        )
        return height < _ASTRONOMICAL_NIGHT


def brightest_of_season(watts: Floats) -> Floats:
    """For a station with no location: the most that each time of day gets in the nearby weeks."""
    if watts.shape[1] == 1:
        return np.full(watts.shape, 10 * DARK)
    envelope = np.empty_like(watts)
    whole_record = np.fmax.reduce(watts)
    for start in range(0, len(watts), _SEASON_DAYS):
        season = watts[max(start - _SEASON_DAYS, 0) : start + 2 * _SEASON_DAYS]
        brightest = np.fmax.reduce(season)
        if not (brightest > DARK).any():
            brightest = np.where(np.isnan(brightest), whole_record, brightest)
        envelope[start : start + _SEASON_DAYS] = _bridged(np.maximum(brightest, 0))
    return envelope


def _bridged(day: Floats) -> Floats:
    """Times that are never recorded are night if they lie between dusk and dawn."""
    seen = np.flatnonzero(np.isfinite(day))
    if not seen.size or day[seen].max() <= DARK:
        return np.where(np.isnan(day), 10 * DARK, day)
    slots = np.arange(len(day))
    after = np.searchsorted(seen, slots)
    sides = np.maximum(day[seen[after - 1]], day[seen[after % len(seen)]])
    hours = (seen[after % len(seen)] - seen[after - 1]) % len(day) * 24 / len(day)
    night = np.isnan(day) & ((sides < DARK) | ((hours > 5) & (sides < 0.3 * day[seen].max())))
    bridge = np.interp(slots, seen, day[seen], period=len(day))
    return np.where(night, 0, bridge)
