"""The sun on a plane by brute force: vectors at many instants, and no integration limits.

Arguments are in degrees and broadcast. The instants run along a new last axis.
"""

import numpy as np


def column(values):
    return np.asarray(values, float)[..., None]


def asce_sun(day_of_year):
    """The declination in degrees, and the irradiance above the air."""
    angle = 2 * np.pi * np.asarray(day_of_year) / 365
    return np.degrees(0.409 * np.sin(angle - 1.39)), 1367 * (1 + 0.033 * np.cos(angle))


def random_planes(count, seed):
    """Latitude, declination, slope and aspect, each uniform over its whole range."""
    low, high = [-90, -23.44, 0, 0], [90, 23.44, 90, 360]
    return np.random.default_rng(seed).uniform(low, high, (count, 4)).T


class Instants:
    """The middles of equal steps through 24 hours of solar time."""

    def __init__(self, latitude, declination, slope=0, aspect=0, steps=2880, first_hour=0):
        self.hour = column(first_hour) + (np.arange(steps) + 0.5) * 24 / steps
        self.omega = np.radians(15 * (self.hour - 12))
        phi, delta, s, azimuth = (
            np.radians(column(angle)) for angle in (latitude, declination, slope, aspect)
        )
        meridian = np.cos(delta) * np.cos(self.omega)
        east = -np.cos(delta) * np.sin(self.omega)
        north = np.sin(delta) * np.cos(phi) - meridian * np.sin(phi)
        up = np.sin(delta) * np.sin(phi) + meridian * np.cos(phi)
        self.slope = s
        self.sunset = np.arccos(np.clip(-np.tan(phi) * np.tan(delta), -1, 1))
        #: Negative for a sun behind the plane, and blind to the night.
        self.signed = (
            np.sin(s) * (east * np.sin(azimuth) + north * np.cos(azimuth)) + np.cos(s) * up
        )
        self.lit = (self.signed > 0) & (up > 0)
        self.on_slope = self.signed * self.lit
        self.on_flat = np.maximum(up, 0)

    @property
    def sun_hours(self):
        return 24 * self.lit.mean(axis=-1)

    def between(self, start_hour, end_hour):
        return (self.hour % 24 > start_hour) & (self.hour % 24 < end_hour)

    def mean_sin_elevation(self, weights):
        return divide((weights * self.on_flat).sum(axis=-1), weights.sum(axis=-1))

    def beam_ratio(self, strength=1.0, counted=True):
        """Slope over flat ground, for a beam of this strength normal to itself."""
        on_slope = (strength * self.on_slope * counted).sum(axis=-1)
        return divide(on_slope, (strength * self.on_flat).sum(axis=-1))


def divide(numerator, denominator):
    """Zero where there is nothing to divide by."""
    return np.where(denominator > 0, numerator / np.where(denominator > 0, denominator, 1), 0)
