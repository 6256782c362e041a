"""Where the sun is. Angles are in radians."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import allen2006
from ..allen2006 import G_SC
from ..base.arrays import Counts, Floats, Index, Integers, Real, When

RADIANS_PER_HOUR = np.pi / 12


class Sun(NamedTuple):
    """The sun on a day, the same for the whole Earth."""

    declination: Floats
    dni_extra: Floats  #: W/m² above the atmosphere, normal to the beam
    equation_of_time: Real = 0.0  #: hours by which true solar time leads mean solar time
    month: Counts = 0  #: from 0; known only for the sun of a run's dates

    @classmethod
    def of(cls, declination: Real, dni_extra: Real) -> Sun:
        return cls(np.asarray(declination), np.asarray(dni_extra))

    def on(self, days: Index) -> Sun:
        """Of a sun that has a value for each day, some days."""
        return Sun(*(values[days] for values in np.broadcast_arrays(*self)))


def day_of_year(dates: When) -> Integers:
    """1 for 1 January."""
    days = np.asarray(dates, "datetime64[D]")
    return (days - days.astype("datetime64[Y]")).astype(int) + 1


def month_index(dates: When) -> Integers:
    """0 for January."""
    return np.asarray(dates, "datetime64[D]").astype("datetime64[M]").astype(int) % 12


def asce_sun(dates: When) -> Sun:
    """ASCE-EWRI 2005's declination, with Allen's distance."""
    day = day_of_year(dates).astype(float)
    declination = 0.409 * np.sin(2 * np.pi * day / 365 - 1.39)
    return Sun(declination, G_SC / allen2006.distance_squared(day))


def spencer_sun(dates: When) -> Sun:
    """Spencer 1971's series: Annear and Wells Eqs 7, 8 and 12."""
    t = 2 * np.pi * (day_of_year(dates) - 1) / 365
    declination = (
        0.006918
        - 0.399912 * np.cos(t) + 0.070257 * np.sin(t)
        - 0.006758 * np.cos(2 * t) + 0.000907 * np.sin(2 * t)
        - 0.002697 * np.cos(3 * t) + 0.001480 * np.sin(3 * t)
    )  # fmt: skip
    nearness = (
        1.000110
        + 0.034221 * np.cos(t) + 0.001280 * np.sin(t)
        + 0.000719 * np.cos(2 * t) + 0.000077 * np.sin(2 * t)
    )  # fmt: skip
    return Sun(declination, G_SC * nearness)


def tian_sun(dates: When) -> Sun:
    """Tian et al. 2001, A.2 and A.3: Spencer's declination with Allen's distance."""
    return Sun(spencer_sun(dates).declination, asce_sun(dates).dni_extra)


def meeus_sun(utc: When) -> Sun:
    """Meeus 1999 at moments in UTC: Annear and Wells Eqs 37-51."""
    since_2000 = np.asarray(utc, "datetime64[s]") - np.datetime64("2000-01-01T12:00:00")
    t = since_2000.astype(float) / (86400 * 36525)
    mean_longitude = np.radians(280.46646 + t * (36000.76983 + 0.0003032 * t))
    anomaly = np.radians(357.52911 + t * (35999.05029 - 0.0001537 * t))
    e = 0.016708634 - t * (0.000042037 + 0.0000001267 * t)
    centre = np.radians(
        np.sin(anomaly) * (1.914602 - t * (0.004817 + 0.000014 * t))
        + np.sin(2 * anomaly) * (0.019993 - 0.000101 * t)
        + np.sin(3 * anomaly) * 0.000289
    )
    moon_node = np.radians(125.04 - 1934.136 * t)
    longitude = mean_longitude + centre - np.radians(0.00569 + 0.00478 * np.sin(moon_node))
    arc_seconds = 21.448 - t * (46.8150 + t * (0.00059 - 0.001813 * t))
    obliquity = np.radians(23 + (26 + arc_seconds / 60) / 60 + 0.00256 * np.cos(moon_node))
    distance = 1.000001018 * (1 - e**2) / (1 + e * np.cos(anomaly + centre))
    y = np.tan(obliquity / 2) ** 2
    lead = (
        y * np.sin(2 * mean_longitude)
        - 2 * e * np.sin(anomaly)
        + 4 * e * y * np.sin(anomaly) * np.cos(2 * mean_longitude)
        - 0.5 * y**2 * np.sin(4 * mean_longitude)
        - 1.25 * e**2 * np.sin(2 * anomaly)
    )
    declination = np.arcsin(np.sin(obliquity) * np.sin(longitude))
    return Sun(declination, G_SC / distance**2, lead / RADIANS_PER_HOUR)


def noon_sun(dates: When, longitude: Real) -> Sun:
    """Meeus's sun at the mean solar noon of each date. At 188° east that is a day before -172°."""
    noon = np.rint(43200 * (1 - longitude / np.pi)).astype("timedelta64[s]")
    return meeus_sun(np.asarray(dates, "datetime64[D]") + noon)


def hour_angle(solar_hour: Real) -> Floats:
    """ω: zero at solar noon, negative in the morning."""
    return np.multiply(solar_hour - 12, RADIANS_PER_HOUR)


def mean_cos_zenith(
    latitude: Real, declination: Real, start: Real = -np.pi, end: Real = np.pi
) -> Floats:
    """The mean of cos z, or sin β, between two hour angles, with the night as zero."""
    g, h = allen2006.horizontal_constants(declination, np.sin(latitude), np.cos(latitude))
    sunset = allen2006.sunset_angle_fast(g, h)

    def since_noon(omega: Real) -> Floats:
        turns = np.round(omega / (2 * np.pi))
        lit = np.clip(omega - 2 * np.pi * turns, -sunset, sunset)
        return g * lit + h * np.sin(lit) + 2 * turns * (g * sunset + h * np.sin(sunset))

    return np.maximum(since_noon(end) - since_noon(start), 0) / (end - start)


def refraction(elevation: Floats) -> Floats:
    """How much the air lifts the sun: Annear and Wells Table 10."""
    a = np.degrees(elevation)
    tan = np.tan(np.where(np.abs(a) < 0.5, 0.01, elevation))
    arc_seconds = np.select(
        [a > 85, a > 5, a > -0.575],
        [
            np.zeros_like(a),
            58.1 / tan - 0.07 / tan**3 + 0.000086 / tan**5,
            1735 + a * (-518.2 + a * (103.4 + a * (-12.79 + a * 0.711))),
        ],
        -20.774 / tan,
    )
    return np.radians(arc_seconds / 3600)


def apparent_position(utc: When, latitude: Real, longitude: Real) -> tuple[Floats, Floats]:
    """The sun's refracted elevation, and its azimuth clockwise from north, at a moment."""
    moment = np.asarray(utc, "datetime64[s]")
    sun = meeus_sun(moment)
    utc_hour = (moment - moment.astype("datetime64[D]")).astype(float) / 3600
    omega = hour_angle(utc_hour + sun.equation_of_time) + longitude
    elevation, azimuth = position(latitude, sun.declination, omega)
    return elevation + refraction(elevation), azimuth


def position(latitude: Real, declination: Real, hour_angle: Real) -> tuple[Floats, Floats]:
    """The sun's geometric elevation, and its azimuth clockwise from north."""
    east = -np.cos(declination) * np.sin(hour_angle)
    towards_noon = np.cos(declination) * np.cos(hour_angle)
    north = np.sin(declination) * np.cos(latitude) - towards_noon * np.sin(latitude)
    up = allen2006.horizontal_cos_incidence(declination, latitude, hour_angle)
    return np.arctan2(up, np.hypot(east, north)), np.arctan2(east, north) % (2 * np.pi)
