"""One plane through many days. The days take the place of a map's cells, in the same physics."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..messages import SILENT, Feedback
from ..models.choice import Models
from ..models.clear_sky import Air
from ..models.sky_parts import View
from ..sky.at_cells import clear_sky_at, from_stations, nearness_weights
from ..sky.inputs import LIMITS
from ..sky.records import Records
from ..sky.scene import Climate, Scene
from ..sky.sky import Sky
from ..slope import Components, slope_day
from ..sun import Sun, day_of_year, month_index
from ..sunlit.day import WHOLE_DAY, Day, Hours
from .site import Plane


class PlaneDays:
    """Daily mean W/m² on a plane, as arrays over `dates`."""

    def __init__(
        self, plane: Plane, dates: Array, sun: Sun, climate: Climate, hours: Hours = WHOLE_DAY
    ) -> None:
        every_day = np.zeros(len(dates), np.intp)
        surface = plane.surface.take(every_day)
        self.view = View(surface, plane.skyline and plane.skyline.take(every_day))
        self.day = Day(surface, sun.declination, self.view.skyline, hours)
        self.sun = sun
        self.scene = Scene(plane.surface, climate, plane.frame, slice(None))
        months, month_of_day = np.unique(month_index(dates), return_inverse=True)
        by_month = {
            name: np.hstack([self.scene.value(name, int(month)) for month in months])
            for name in LIMITS
        }
        self.air = Air(
            surface.elevation,
            latitude=surface.latitude,
            longitude=surface.longitude,
            day_of_year=day_of_year(dates),
            irradiance=sun.irradiance,
            **{name: values[month_of_day] for name, values in by_month.items()},
        )

    def clear_sky(self, models: Models) -> Sky:
        return clear_sky_at(self.day, self.air, models)

    def recorded_sky(
        self, records: Records, feedback: Feedback = SILENT, skies: list[Sky] | None = None
    ) -> Sky:
        """The sky that measurements give this place. Use it with `records.models`.

        `skies` are those of `records.skies`, if they are already known.
        """
        surface, stations = self.day.surface, records.locations
        skies = skies or records.skies([surface.latitude[0]], self.sun, self.day.hours, feedback)
        if stations is None:
            return skies[0].own_rows()
        rows = np.arange(len(stations) * surface.size).reshape(len(stations), -1)
        weights = nearness_weights(stations, surface)
        sky = Sky.joined(skies, np.concatenate)
        return from_stations(sky, stations, list(rows), weights, self.day, self.air, records.models)

    def on_slope(self, sky: Sky, models: Models) -> Components:
        return slope_day(self.day, self.view, sky, self.air, models)


def for_clear_sky(models: Models) -> Models:
    """The models of a measured run, less a split that only a measurement can use."""
    split = models.split_model
    usable = not split.measured and not (split.daily_only and models.beam_model.hourly)
    return models if usable and models.clear_sky_model.global_only else replace(models, split=0)
