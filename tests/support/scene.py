"""The files of a `Request`, and its runs as a map, as points and as zones."""

import itertools
import os
from dataclasses import replace
from functools import cached_property

import numpy as np

from slope_radiation import core

from .made_weather import grid_in_form, station_of, steps_between, watts, write_grid
from .rasters import cell_position, local_crs, read_raster, write_raster

OUTPUTS = ("global", "beam", "diffuse", "reflected", "extraterrestrial", "sun_hours")
#: On open ground, under a tree, on a roof, beside a mast, and in a corner.
CELLS = [(8, 8), (9, 3), (4, 6), (13, 5), (0, 16)]
_numbers = itertools.count()


class Scene:
    def __init__(self, request, folder, mirrored=False):
        """A `mirrored` scene has east and west exchanged."""
        self.request, self.folder, self.mirrored = request, folder, mirrored
        self.dates = np.datetime64(request.first) + np.arange(request.days)
        self.crs = "EPSG:4326" if request.in_degrees else local_crs(*self._middle)
        self.heights = self._heights()
        self.dem = self._raster(self.heights)

    def but(self, **changes):
        """The same files, for another request."""
        scene = Scene.__new__(Scene)
        vars(scene).update(vars(self), measurement=self.measurement)
        scene.request = replace(self.request, **changes)
        vars(scene).pop("whole", None)
        return scene

    # Runs. Each gives arrays by output, with the bands first.

    @cached_property
    def whole(self):
        return self.map()

    def map(self, outputs=OUTPUTS, **options):
        paths = {name: self._path(".tif") for name in outputs}
        options = {"compute": core.Compute(1), **self._options(), **options}
        core.radiation_map(self.dem, paths, height=self.request.height, **options)
        found = {name: read_raster(path) for name, path in paths.items()}
        return {name: values.reshape(-1, *values.shape[-2:]) for name, values in found.items()}

    def points(self, cells=CELLS):
        sites = [core.Site(*self.place(*cell), height=self.request.height) for cell in cells]
        return self.sites(sites, dem=self.dem)

    def sites(self, sites, **options):
        self.series = list(core.site_series(sites, **{**self._options(), **options}))
        names = (*OUTPUTS, "horizontal")
        return {name: np.array([one.columns[name] for one in self.series]).T for name in names}

    def zones(self, cells=CELLS):
        squares = [self.polygon(row, column, row + 1, column + 1) for row, column in cells]
        found = core.zone_series(squares, self.dem, height=self.request.height, **self._options())
        return {name: found.columns[name].T for name in OUTPUTS}

    def _options(self):
        request = self.request
        os.environ["SLOPE_RADIATION_KERNEL"] = request.kernel
        last = str(np.datetime64(request.first) + request.days - 1)
        return {
            "period": core.Period(
                request.first, last, request.interval, *request.hours, request.zone
            ),
            "measurement": self.measurement,
            "atmosphere": self._atmosphere,
            "models": core.Models(**request.models),
            "shading": self._shading,
            "units": request.units,
            "per_horizontal_area": request.per_horizontal_area,
        }

    # Places

    @property
    def _middle(self):
        return self.request.latitude, self.request.longitude

    def place(self, row, column):
        latitude, longitude = cell_position(self.dem, row, column)
        return latitude, (longitude + 180) % 360 - 180

    def box(self, top, left, bottom, right):
        x, across, _, y, _, down = self._transform(self.request.shape)
        return x + left * across, y + bottom * down, x + right * across, y + top * down

    def polygon(self, *edges):
        west, south, east, north = map(float, self.box(*edges))
        corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
        return f"POLYGON(({', '.join(f'{x!r} {y!r}' for x, y in corners)}))"

    def _transform(self, shape, coarseness=1):
        x = y = 0.0
        across = down = self.request.cell * coarseness
        if self.request.in_degrees:
            y, x = self._middle
            across, down = across / 111_200 / np.cos(np.radians(y)), down / 111_200
        return x - shape[1] / 2 * across, across, 0, y + shape[0] / 2 * down, 0, -down

    # Rasters

    def _path(self, ending):
        return self.folder / f"{next(_numbers)}{ending}"

    def _raster(self, values, coarseness=1):
        values = values[:, ::-1] if self.mirrored else values
        transform = self._transform(values.shape, coarseness)
        return write_raster(
            self._path(".tif"), values, crs=self.crs, transform=transform, nodata=-9
        )

    def _ground(self, shape, coarseness=1):
        rows, columns = (np.indices(shape).T - (np.array(shape) - 1) / 2).T * coarseness
        cell, turn = self.request.cell, self.request.seed
        if self.request.town:
            return 300 + 0.02 * cell * columns
        waves = 2.2 * np.sin(columns / 4.1 + turn) * np.cos(rows / 3.3 + 2 * turn)
        return 900 + min(cell, 150) * (waves + 1.3 * np.sin((columns + rows) / 5 + 3 * turn))

    def _heights(self):
        heights = self._ground(self.request.shape)
        if self.request.town:
            heights[2:7, 4:10] += 8
            heights[11:16, 10:16] += 6 + 0.5 * self.request.cell * np.c_[[0, 1, 2, 1, 0]]
            heights[14, 4] += 12
        if self.request.voids:
            heights[7:9, 12:15] = heights[0, :4] = heights[15, 7] = np.nan
        return heights

    @cached_property
    def _shading(self):
        request, options = self.request, {}
        if request.transmission is not None:
            trees = np.zeros(request.shape)
            trees[8:12, 2:5], trees[3, 14], trees[15:17, 14:17] = 12, 15, 7
            random, fine = np.random.default_rng(request.seed), request.canopy_cells
            trees = np.kron(trees, np.ones((fine, fine)))
            if fine > 1:  # with gaps, and with edges inside the cells
                trees = np.roll(trees, (1, 1), (0, 1)) * (random.random(trees.shape) < 0.8)
            options.update(
                canopy=self._raster(trees + request.grass * random.random(trees.shape), 1 / fine),
                canopy_transmission=request.transmission,
                canopy_base=request.canopy_base,
                canopy_minimum=request.canopy_minimum,
            )
        if request.far_dem:
            beyond = np.maximum(np.hypot(*(np.indices((40, 40)) - 21)) - 9, 0)
            mountains = self._ground((40, 40), 3) + 1.5 * min(request.cell, 100) * beyond
            options["far_dem"] = self._raster(mountains, 3)
        return core.Shading(request.directions, **options) if request.shading else None

    @cached_property
    def _atmosphere(self):
        if self.request.air == "monthly":
            albedo, vapour = np.linspace([0.1, 0.4], [0.8, 2], 12).T.tolist()
            return core.Atmosphere(vapor_pressure=vapour, albedo=albedo)
        if self.request.air == "raster":
            dice = np.random.default_rng(self.request.seed)
            albedo, haze = (
                dice.uniform(*ends, self.request.shape) for ends in [(0.1, 0.8), (0.7, 1)]
            )
            return core.Atmosphere(turbidity=self._raster(haze), albedo=self._raster(albedo))
        return core.Atmosphere()

    # Weather

    @cached_property
    def measurement(self):
        return self.weather()

    def weather(self, spare_days=3, form=None):
        """In a file that has so many days before and after the period."""
        request, source = self.request, self.request.source
        if source in ("clear", "number"):
            return None if source == "clear" else core.Measured(self.number, span=request.span)
        spare_days *= 12 if request.step == "months" else 1
        steps = steps_between(self.dates[0] - spare_days, self.dates[-1] + spare_days, request.step)
        if source == "station":
            return self._station(steps, 0)
        if source == "stations":
            return [self._station(steps, number) for number in range(3)]
        if not request.corrected:
            return self._grid(steps, form)
        steps_of_two = steps_between(self.dates[0] - 2, self.dates[-1] + 2, "days"), steps
        stations = [self._station(own, number) for number, own in enumerate(steps_of_two)]
        return replace(self._grid(steps, form), stations=stations[: 1 + request.seed % 2])

    @cached_property
    def number(self):
        """One that the sun allows on each day, all around the DEM."""
        span, (latitude, longitude) = self.request.span, self._middle
        ends = (
            ("2023-01-01", "2023-12-31") if span == 2 else (self.dates[0] - 1, self.dates[-1] + 1)
        )
        steps = steps_between(*ends, "days")
        light = [watts(*steps, latitude + north, longitude, 0.8) for north in (-0.4, 0.4)]
        return round(self.request.clearness * float(np.mean(light) if span else np.min(light)), 2)

    def nodes(self, fine):
        """Latitudes and longitudes all around the DEM."""
        latitude, longitude = self._middle
        reach = 12 * self.request.cell / 111_200
        step = max(reach / 4, 0.01) if fine else 0.25
        wide = step / np.cos(np.radians(latitude)) if fine else step
        rows, columns = (
            int(r) + 2 for r in (reach / step, reach / np.cos(np.radians(latitude)) / wide)
        )
        latitudes = step * (round(latitude / step) + np.arange(rows, -rows - 1, -1))
        return latitudes, wide * (round(longitude / wide) + np.arange(-columns, columns + 1))

    def _grid(self, steps, form):
        latitudes, longitudes = self.nodes(self.request.source == "fine grid")
        values = np.array(
            [
                [watts(*steps, y, x, self.request.clearness, 40 * y + 30 * x) for x in longitudes]
                for y in latitudes
            ]
        ).transpose(2, 0, 1)
        if self.request.gaps:
            values[:, len(latitudes) // 2, len(longitudes) // 2] = np.nan
        grid = self._path(".nc"), *steps, latitudes, longitudes, values
        return grid_in_form(form, *grid) if form else core.Measured(write_grid(*grid))

    def _station(self, steps, number):
        """The first stands on the DEM, and the others some kilometres away."""
        latitude, longitude = self.place(8, 8)
        place = latitude + 0.03 * number, longitude - 0.05 * number**2, self.heights[8, 8]
        values = watts(*steps, *place[:2], self.request.clearness, number)
        step = steps[1][0] - steps[0][0]
        if self.request.gaps and step <= 86400:
            hours = steps[0] // 3600 + 7 * number
            values[hours % 61 < 2 if step == 3600 else hours // 24 % 7 == 0] = np.nan
        shade = self.request.station_shade if self.request.shading and not number else 1
        place = (place[0], (place[1] + 180) % 360 - 180, place[2])
        return station_of(*steps, values, place, f"station {number}", shade=shade)
