"""The light that each record can expect from the sun."""

from __future__ import annotations

import copy
import math

import numpy as np

from ... import allen2006
from ...base.arrays import Floats, Index, Mask, ratio
from ...base.location import Location, wrapped
from ...base.meteorology import air_pressure
from ...sun.position import hour_angle, mean_cos_zenith, noon_sun
from ...sun.shadows.day import Day
from ...sun.shadows.sensor import sunlit_shares
from ...terrain.receivers import Receivers

HOUR = 3600
DAY = 86400
SECONDS_PER_DEGREE = 240
_IN_SHADE = 0.15  # the share of a clear sky's light that is left in a shadow


def solar_lead(place: Location) -> float:
    """Seconds by which local mean solar time is ahead of UTC."""
    return wrapped(place.longitude) * SECONDS_PER_DEGREE


class Sunlight:
    """The sun over (days, records) of `step` seconds, of which the first starts at `start`, UTC."""

    def __init__(self, days: int, start: np.datetime64, step: int, place: Location) -> None:
        local = start.astype("datetime64[ms]").astype(np.int64) / 1000 + solar_lead(place)
        first = int((local + DAY / 2) // DAY)
        dates = (first + np.arange(days)).astype("datetime64[D]")
        self.sun = noon_sun(dates[:, None], np.radians(place.longitude))
        self.latitude = math.radians(place.latitude)
        self.step = step
        self._pressure = air_pressure(place.elevation or 0.0)
        self._hours = (local - first * DAY + step * np.arange(DAY // step + 1)) / HOUR

    def on(self, days: Index) -> Sunlight:
        """Some of its rows."""
        some = copy.copy(self)
        some.sun = self.sun.on(days)
        return some

    def hour_angles(self, shift: float = 0.0) -> tuple[Floats, Floats]:
        """At the start and the end of each record, were it `shift` hours later."""
        edges = hour_angle(self._hours + shift + self.sun.equation_of_time)
        return edges[:, :-1], edges[:, 1:]

    def sin_elevation(self, omega: Floats) -> Floats:
        """At hour angles that have a row for each day. Negative at night."""
        return allen2006.horizontal_cos_incidence(self.sun.declination, self.latitude, omega)

    def extraterrestrial(self, shift: float = 0.0) -> Floats:
        """Mean W/m² on the horizontal."""
        mean = mean_cos_zenith(self.latitude, self.sun.declination, *self.hour_angles(shift))
        return self.sun.dni_extra * mean

    def clear_sky(self, extraterrestrial: Floats) -> Floats:
        """For clean air of middling humidity. Only its shape in time matters."""
        sin_beta: Floats = extraterrestrial / self.sun.dni_extra
        if self.step == DAY:
            flat = Receivers.from_angles(0.0, 0.0, self.latitude, 0.0, 0.0)
            sin_beta = Day(flat, self.sun.declination).horizontal_sin_elevation
        water = allen2006.precipitable_water(1.0, self._pressure)
        beam = allen2006.clear_beam_index(sin_beta, self._pressure, water, 1.0)
        return (beam + allen2006.clear_diffuse_index(beam)) * extraterrestrial

    def level_share_of_beam(self) -> Floats:
        """A beam on the horizontal over that facing the sun, as a clear sky weights them."""
        start, end = self.hour_angles()
        count = math.ceil(self.step / 600)
        water = allen2006.precipitable_water(1.0, self._pressure)
        normal, level = np.zeros((2, *start.shape))
        for share in (np.arange(count) + 0.5) / count:
            height = np.maximum(self.sin_elevation(start + share * (end - start)), 0)
            beam = allen2006.clear_beam_index(height, self._pressure, water, 1.0) * (height > 0)
            normal, level = normal + beam, level + beam * height
        return ratio(level, normal)

    def share_under(self, horizon: Floats, shift: float = 0.0) -> Floats:
        """Of each record's clear sky. `horizon` is degrees of azimuth and of elevation."""
        start, end = self.hour_angles(shift)
        edges = np.hstack([start, end[:, -1:]])
        (lit,) = sunlit_shares(horizon, self.latitude, self.sun.declination, edges)
        return _IN_SHADE + (1 - _IN_SHADE) * lit

    def below(self, degrees: float) -> Mask:
        """Where the sun is under this elevation at the start, middle and end of a record."""
        start, end = self.hour_angles()
        heights = [self.sin_elevation(omega) for omega in (start, (start + end) / 2, end)]
        return np.max(heights, axis=0) < math.sin(math.radians(degrees))

    def past_twilight(self) -> Mask:
        """Where no light at all reaches the ground in the middle of a record."""
        return self.sin_elevation(np.add(*self.hour_angles()) / 2) < math.sin(math.radians(-18))
