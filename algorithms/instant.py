"""Maps of one moment."""

from __future__ import annotations

import datetime
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterDateTime

from ..core import Feedback, instant_map
from ..core.base.messages import mark, tr
from ..core.base.time_zones import as_zone
from ..core.results.maps.instant import OUTPUTS
from ..core.sun.schedule.moments import (
    on_the_clock,
    solar_noon,
    warn_of_far_offset,
    warn_of_far_zone,
)
from ..core.terrain.dem.reader import DemReader
from .parameters.declare import Parameter, advanced, date, explained, number, raster
from .parameters.measurement import (
    measured_clock_parameters,
    measured_diffuse_parameter,
    measured_files_parameter,
    read_measurement,
)
from .parameters.period import (
    horizontal_area_parameters,
    time_zone_parameter,
    today,
    utc_offset_parameter,
)
from .parameters.sky import (
    atmosphere_parameters,
    method_parameter,
    model_parameters,
    read_atmosphere,
    read_models,
)
from .parameters.terrain import (
    dem_parameters,
    map_parameters,
    read_dem,
    read_map_options,
    read_shading,
    shading_parameters,
)
from .plumbing.base import Algorithm
from .plumbing.given import Given
from .plumbing.maps import MapOutputs

_MAPS = MapOutputs(OUTPUTS)


class Instant(Algorithm):
    ID = "instant"
    GROUP = "maps"
    TITLE = mark("Radiation and shadow at an instant")
    SUMMARY = mark(
        "Irradiance, incidence and shadow at one moment, such as a satellite's overpass."
    )
    HELP = (
        mark(
            "Give the time as a clock shows it, with that clock's time zone or UTC offset. The "
            "sun's position is Meeus's, with refraction. Radiation is in W/m² of slope, under a "
            "clear sky unless a measured value is given."
        ),
    )

    def parameters(self) -> list[Parameter]:
        clock = QgsProcessingParameterDateTime.Type.Time
        return [
            *dem_parameters(),
            date("DATE", tr("Date"), tr("Empty: today.")),
            explained(
                QgsProcessingParameterDateTime("TIME", tr("Clock time"), clock, optional=True),
                tr("Hours and minutes on a 24-hour clock. Empty: solar noon."),
            ),
            time_zone_parameter(tr("Empty: the UTC offset counts.")),
            utc_offset_parameter(0.0),
            number(
                "MEASURED",
                tr("Measured global radiation (W/m²)"),
                tr("On flat, open ground at that moment. Empty: a clear sky."),
                (0, 1e5),
            ),
            method_parameter(),
            *shading_parameters(),
            *advanced(
                raster(
                    "MEASURED_RASTER",
                    tr("Measured values as a raster"),
                    tr("In place of the number: one band in W/m², or a series that has that time."),
                ),
                measured_files_parameter(),
                *measured_clock_parameters(),
                measured_diffuse_parameter(),
            ),
            *horizontal_area_parameters(),
            *map_parameters(),
            *atmosphere_parameters(monthly=False),
            *model_parameters(leave_out=("beam", "daily_method", "day_shape", "sun")),
            *_MAPS.parameters(),
        ]

    def other_outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber(
                "SUN_ELEVATION", tr("Sun's elevation at the DEM's centre (°)")
            ),
            QgsProcessingOutputNumber("SUN_AZIMUTH", tr("Sun's azimuth at the DEM's centre (°)")),
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        paths = _MAPS.paths(given)
        maps = instant_map(
            read_dem(given),
            paths,
            _moment(given, feedback),
            read_measurement(given),
            atmosphere=read_atmosphere(given),
            models=read_models(given),
            shading=read_shading(given),
            per_horizontal_area=given.flag("PER_HORIZONTAL_AREA"),
            feedback=feedback,
            **read_map_options(given),
        )
        metadata = next(iter(maps.values())).layout.metadata
        sun = {name: float(metadata[name]) for name in ("SUN_ELEVATION", "SUN_AZIMUTH")}
        return {**_MAPS.results(given, paths, maps, feedback), **sun}


def _moment(given: Given, feedback: Feedback) -> datetime.datetime:
    day, time = given.date("DATE") or today(feedback), given.time("TIME")
    longitude = DemReader(read_dem(given)).georef.middle.longitude
    name, hours = given.text("TIME_ZONE"), given.number("UTC_OFFSET")
    zone = (
        as_zone(name) if name else datetime.timezone(datetime.timedelta(minutes=round(60 * hours)))
    )
    if time is None:
        feedback.note(tr("No TIME is given, so solar noon is used."))
        return solar_noon(day, zone, longitude)
    if name:
        warn_of_far_zone(zone, longitude, feedback)
    else:
        warn_of_far_offset(hours, longitude, feedback)
    return on_the_clock(datetime.datetime.combine(day, time), zone, feedback)
