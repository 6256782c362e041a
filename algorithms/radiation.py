"""Maps of a day or a period. The two algorithms differ only in where the sky comes from."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ..core import Feedback, radiation_map
from ..core.base.messages import mark, tr
from ..core.results.maps.radiation import OUTPUTS
from ..core.weather.record.loading import has_own_dates
from .parameters.declare import Parameter
from .parameters.measurement import measurement_parameters, read_measurement
from .parameters.period import period_parameters, read_period, read_units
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
_METHOD = mark(
    "The model is Allen, Trezza and Tasumi's (2006), integrated exactly between the times at "
    "which the sun clears the terrain. The result is in mean W/m², MJ/m² or kWh/m² of slope."
)


class ClearSky(Algorithm):
    ID = "clearsky"
    GROUP = "maps"
    TITLE = mark("Clear-sky radiation")
    SUMMARY = mark(
        "Solar radiation on every slope of a DEM under a cloudless sky, for a day or a period."
    )
    HELP = (
        mark(
            "A DEM and a date are all it needs. The DEM may be in degrees, feet or any projection."
        ),
        _METHOD,
    )

    def parameters(self) -> list[Parameter]:
        return [*dem_parameters(), *period_parameters(tr("Empty: today.")), *_shared_parameters()]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        return _write(given, None, feedback)[0]


class Translate(Algorithm):
    ID = "translate"
    NEEDS_MEASUREMENT = True
    GROUP = "maps"
    TITLE = mark("Radiation from measurements")
    SUMMARY = mark("Carries radiation measured on flat ground onto every slope of a DEM.")
    HELP = (
        mark(
            "Give a weather station's own file, or a number, or a raster. Each day gets its own "
            "split into beam and diffuse, and records shorter than a day are used at their own "
            "step. Open, flat ground at the station gets back what was measured."
        ),
        _METHOD,
    )

    def parameters(self) -> list[Parameter]:
        return [
            *dem_parameters(),
            *measurement_parameters(),
            *period_parameters(tr("Empty: a station's whole record, or else today.")),
            *_shared_parameters(),
        ]

    def other_outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber(
                "FILLED_PERCENT", tr("Percentage of the record that was filled")
            ),
            QgsProcessingOutputNumber("ESTIMATED_DAYS", tr("Days that were estimated")),
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        results, metadata = _write(given, read_measurement(given, required=True), feedback)
        return {
            **results,
            "FILLED_PERCENT": float(metadata.get("FILLED_PERCENT", 0)),
            "ESTIMATED_DAYS": int(metadata.get("ESTIMATED_DAYS", 0)),
        }


def _shared_parameters() -> list[Parameter]:
    return [
        method_parameter(),
        *shading_parameters(),
        *map_parameters(),
        *atmosphere_parameters(),
        *model_parameters(),
        *_MAPS.parameters(),
    ]


def _write(given: Given, measurement: Any, feedback: Feedback) -> tuple[dict[str, Any], Any]:
    """The algorithm's results, and the maps' metadata."""
    paths = _MAPS.paths(given)
    maps = radiation_map(
        read_dem(given),
        paths,
        read_period(given, feedback, has_own_dates(measurement)),
        measurement,
        atmosphere=read_atmosphere(given),
        models=read_models(given),
        shading=read_shading(given),
        feedback=feedback,
        **read_units(given),
        **read_map_options(given),
    )
    return _MAPS.results(given, paths, maps, feedback), next(iter(maps.values())).layout.metadata
