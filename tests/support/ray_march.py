"""Sun hours by brute force, sharing nothing with the engine.

Rays are marched in 360 true directions, bilinearly, every half cell, to the edge of the DEM, and
the sun is stepped through the day every 15 seconds.
"""

import numpy as np
from osgeo import gdal, osr

EARTH_RADIUS = 6_371_000


class RayMarch:
    def __init__(self, path):
        dataset = gdal.Open(str(path))
        band = dataset.GetRasterBand(1)
        self.heights = band.ReadAsArray().astype(float)
        self.heights[self.heights == band.GetNoDataValue()] = np.nan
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
        return here[1], np.transpose([(point - here) * radii for point in next_cells])

    def horizon(self, row, column):
        """Elevation angles at each whole degree of azimuth."""
        _, to_metres = self.frame(row, column)
        azimuth = np.radians(np.arange(360))
        per_metre = np.linalg.solve(to_metres, [np.sin(azimuth), np.cos(azimuth)])
        rows, columns = self.heights.shape
        reach = np.hypot(max(row, rows - row), max(column, columns - column))
        distance = np.arange(0.5, reach, 0.5) / np.hypot(*per_metre)[:, None]
        x, y = column + per_metre[0][:, None] * distance, row + per_metre[1][:, None] * distance
        inside = (x >= 0) & (x <= columns - 1) & (y >= 0) & (y <= rows - 1)
        x, y, metres = x[inside], y[inside], distance[inside]
        i, j = np.minimum(y.astype(int), rows - 2), np.minimum(x.astype(int), columns - 2)
        z, u, v = self.heights, x - j, y - i
        height = (1 - v) * ((1 - u) * z[i, j] + u * z[i, j + 1])
        height += v * ((1 - u) * z[i + 1, j] + u * z[i + 1, j + 1])
        tangent = np.zeros(distance.shape)
        tangent[inside] = (height - z[row, column] - metres**2 / (2 * EARTH_RADIUS)) / metres
        return np.arctan(np.maximum(np.nanmax(tangent, axis=1), 0))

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
        omega = (np.arange(5760) + 0.5) / 5760 * 2 * np.pi - np.pi
        hours = []
        for d in declinations:
            east = -np.cos(d) * np.sin(omega)
            north = np.sin(d) * np.cos(latitude) - np.cos(d) * np.sin(latitude) * np.cos(omega)
            up = np.sin(d) * np.sin(latitude) + np.cos(d) * np.cos(latitude) * np.cos(omega)
            skyline = np.interp(
                np.degrees(np.arctan2(east, north)), range(360), horizon, period=360
            )
            lit = (np.arcsin(up) > skyline) & (normal @ [east, north, up] > 0)
            hours.append(24 * lit.mean())
        return hours
