"""The sun over open, flat ground: for whole days, in steps, and in the records of a station."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Counts, Floats, Real, cached, ratio
from ..models.sky_parts import Irradiance
from ..sun.position import Sun, hour_angle, mean_cos_zenith
from ..sun.shadows.day import Day
from ..sun.shadows.profile import EDGES
from ..terrain.receivers import Receivers


class SunInRecords(NamedTuple):
    """Arrays are (days, records)."""

    edges: Floats  #: the hour angles between the records, and so one more
    mean_sin: Floats  #: the mean of sin β, with the night as zero
    sin_elevation: Floats  #: its mean while the sun is up
    extraterrestrial: Floats


@dataclass(frozen=True)
class SunPath:
    """The sun over open, flat ground at some origins, or at one origin on some days."""

    day: Day
    dni_extra: Real
    equation_of_time: Real = 0.0
    elevation: float = 0.0  #: metres; known only for a station
    timed: bool = False  #: whether a sky on it will be cut into hour windows
    month: Counts = 0

    @classmethod
    def at(cls, latitude: Real, sun: Sun, timed: bool = False, elevation: float = 0.0) -> SunPath:
        latitude, declination = np.broadcast_arrays(np.atleast_1d(latitude), sun.declination)
        ground = Receivers.from_angles(0.0, 0.0, latitude, 0.0, 0.0)
        day = Day(ground, declination)
        return cls(day, sun.dni_extra, sun.equation_of_time, elevation, timed, sun.month)

    @cached
    def extraterrestrial(self) -> Floats:
        """R_a,hor24."""
        return self.day.horizontal_share * self.dni_extra

    @property
    def sin_elevation(self) -> Floats:
        """sin β₂₄,hor."""
        return self.day.horizontal_sin_elevation

    @cached
    def steps(self) -> Floats:
        """The mean of sin β in each step of a profile: (origins, STEPS)."""
        latitude, declination = self.day.receivers.latitude, per_step(self.day.declination)
        return mean_cos_zenith(per_step(latitude), declination, EDGES[:-1], EDGES[1:])

    def in_records(self, start_hour: float, count: int) -> SunInRecords:
        """For `count` records a day, of which the first starts at a local mean solar time."""
        first = per_step(start_hour + self.equation_of_time)
        edges = hour_angle(first + np.linspace(0, 24, count + 1))
        latitude, declination = (
            per_step(self.day.receivers.latitude),
            per_step(self.day.declination),
        )
        mean_sin = mean_cos_zenith(latitude, declination, edges[..., :-1], edges[..., 1:])
        sunset = per_step(self.day.sunset)
        sin_elevation = np.minimum(ratio(mean_sin, share_between(edges, -sunset, sunset)), 1)
        return SunInRecords(edges, mean_sin, sin_elevation, per_step(self.dni_extra) * mean_sin)

    def irradiance_in_steps(self, bhi: Floats, dhi: Floats) -> Irradiance:
        return Irradiance(bhi, dhi, per_step(self.dni_extra) * self.steps, self.steps)


def per_step(values: Real) -> Floats:
    """A value per origin, ready to broadcast along the steps of a day."""
    return np.asarray(values)[..., None]


def share_between(edges: Floats, first: Real, last: Real) -> Floats:
    """How much of each step lies between two hour angles, on whichever day."""
    covered = sum(np.clip(edges + turn, first, last) for turn in (-2 * np.pi, 0, 2 * np.pi))
    return np.diff(covered) / np.diff(edges)
