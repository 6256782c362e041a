"""Sun hours and sky view by brute force, sharing nothing with the engine.

Rays are marched in 360 true directions, bilinearly, every half cell, to the edge of the DEM, and
the sun is stepped through the day every 15 seconds.
"""

import datetime
import functools

import numpy as np
from osgeo import gdal, osr

EARTH_RADIUS = 6_371_000
SOLAR_HOURS = (np.arange(5760) + 0.5) / 240


def sun_path(latitude, declination):
    """The sun's east, north and up at each of `SOLAR_HOURS`, from angles in radians."""
    omega = np.radians(15 * (SOLAR_HOURS - 12))
    axial, noonward = np.sin(declination), np.cos(declination) * np.cos(omega)
    return (
        -np.cos(declination) * np.sin(omega),
        axial * np.cos(latitude) - noonward * np.sin(latitude),
        axial * np.sin(latitude) + noonward * np.cos(latitude),
    )


def asce_sun(date):
    """ASCE-EWRI 2005: the declination in radians, and the distance factor."""
    angle = 2 * np.pi * datetime.date.fromisoformat(date).timetuple().tm_yday / 365
    return 0.409 * np.sin(angle - 1.39), 1 + 0.033 * np.cos(angle)


def open_plane(latitude, declination, slope, aspect, hours=(0, 24)):
    """Extraterrestrial MJ/m² at a distance factor of 1, and sun hours, from angles in degrees."""
    latitude, declination, slope, aspect = np.radians([latitude, declination, slope, aspect])
    east, north, up = sun_path(latitude, declination)
    cosine = np.sin(slope) * (east * np.sin(aspect) + north * np.cos(aspect)) + np.cos(slope) * up
    lit = (up > 0) & (cosine > 0) & (hours[0] < SOLAR_HOURS) & (hours[1] > SOLAR_HOURS)
    return 1367 * 0.0864 * (cosine * lit).mean(), 24 * lit.mean()


def open_plane_on(date, latitude, slope, aspect, hours=(0, 24)):
    """The same under the sun of a date."""
    declination, factor = asce_sun(date)
    energy, sun_hours = open_plane(latitude, np.degrees(declination), slope, aspect, hours)
    return energy * factor, sun_hours


class RayMarch:
    def __init__(self, path):
        dataset = gdal.Open(str(path))
        band = dataset.GetRasterBand(1)
        self.heights = band.ReadAsArray().astype(float)
        self.heights[self.heights == band.GetNoDataValue()] = np.nan
        self.highest = np.nanmax(self.heights)
        self.horizon = functools.lru_cache(1)(self._horizon)
        self.transform = dataset.GetGeoTransform()
        self.crs = osr.SpatialReference(dataset.GetProjection())
        self.degrees = osr.SpatialReference()
        self.degrees.ImportFromEPSG(4326)
        for crs in (self.crs, self.degrees):
            crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        self.to_degrees = osr.CoordinateTransformation(self.crs, self.degrees)

    def sample_cells(self, count, seed=0):
        random = np.random.default_rng(seed)
        return random.integers(1, np.array(self.heights.shape) - 1, (count, 2))

    def frame(self, row, column):
        """The latitude, and the matrix from (columns, rows) to metres (east, north)."""
        corners = [(column + dx + 0.5, row + dy + 0.5) for dx, dy in ((0, 0), (1, 0), (0, 1))]
        points = [gdal.ApplyGeoTransform(self.transform, *map(float, at)) for at in corners]
        here, *next_cells = np.radians(self.to_degrees.TransformPoints(points))[:, :2]
        w = 1 - 0.00669438 * np.sin(here[1]) ** 2
        radii = 6378137 * np.array([np.cos(here[1]) / w**0.5, (1 - 0.00669438) / w**1.5])
        moves = (np.array(next_cells) - here + np.pi) % (2 * np.pi) - np.pi
        return here[1], (moves * radii).T

    def _horizon(self, row, column):
        """Elevation angles at each whole degree of azimuth."""
        _, to_metres = self.frame(row, column)
        azimuth = np.radians(np.arange(360))
        per_metre = np.linalg.solve(to_metres, [np.sin(azimuth), np.cos(azimuth)])
        best, rays = np.zeros(360), np.arange(360)
        for first in np.arange(0.5, np.hypot(*self.heights.shape), 16):
            distance = (first + np.arange(32) / 2) / np.hypot(*per_metre[:, rays])[:, None]
            tangent, inside = self._tangents(row, column, per_metre[:, rays], distance)
            best[rays] = np.fmax(best[rays], np.fmax.reduce(tangent, axis=1))
            # A ray ends where even the highest cell of the DEM could not rise above what it saw.
            could_rise = self.highest - self.heights[row, column] > best[rays] * distance[:, -1]
            rays = rays[inside[:, -1] & could_rise]
            if not rays.size:
                break
        return np.arctan(best)

    def _tangents(self, row, column, per_metre, distance):
        rows, columns = self.heights.shape
        x, y = column + per_metre[0][:, None] * distance, row + per_metre[1][:, None] * distance
        inside = (x >= 0) & (x <= columns - 1) & (y >= 0) & (y <= rows - 1)
        x, y, metres = x[inside], y[inside], distance[inside]
        i, j = np.minimum(y.astype(int), rows - 2), np.minimum(x.astype(int), columns - 2)
        z, u, v = self.heights, x - j, y - i
        height = (1 - v) * ((1 - u) * z[i, j] + u * z[i, j + 1])
        height += v * ((1 - u) * z[i + 1, j] + u * z[i + 1, j + 1])
        tangent = np.zeros(distance.shape)
        tangent[inside] = (height - z[row, column] - metres**2 / (2 * EARTH_RADIUS)) / metres
        return tangent, inside

    def normal(self, row, column):
        """East, north and up, by Horn's kernel."""
        block = self.heights[row - 1 : row + 2, column - 1 : column + 2]
        kernel = np.outer([1, 2, 1], [-1, 0, 1]) / 8
        rise = [(block * kernel).sum(), (block * kernel.T).sum()]
        gradient = np.linalg.solve(self.frame(row, column)[1].T, rise)
        return np.append(-gradient, 1) / np.sqrt(1 + gradient @ gradient)

    def sun_hours(self, row, column, declinations):
        latitude, _ = self.frame(row, column)
        horizon, normal = self.horizon(row, column), self.normal(row, column)
        hours = []
        for declination in declinations:
            east, north, up = sun_path(latitude, declination)
            skyline = np.interp(
                np.degrees(np.arctan2(east, north)), range(360), horizon, period=360
            )
            lit = (np.arcsin(up) > skyline) & (normal @ [east, north, up] > 0)
            hours.append(24 * lit.mean())
        return hours

    def sky_view(self, row, column):
        """The cosine-weighted share of the dome in sight, summed over small patches of sky."""
        azimuth = np.radians(np.arange(360))[:, None]
        height = np.radians(np.arange(0.125, 90, 0.25))
        east, north, up = self.normal(row, column)
        cosine = (east * np.sin(azimuth) + north * np.cos(azimuth)) * np.cos(height)
        cosine = np.maximum(cosine + up * np.sin(height), 0)
        seen = height > self.horizon(row, column)[:, None]
        return (cosine * seen * np.cos(height)).mean() * np.pi
