"""Maps of the sky view and the horizon."""

from __future__ import annotations

from typing import Any

from ..core import Feedback, sky_view_map
from ..core.base.messages import mark
from ..core.results.maps.sky_view import OUTPUTS
from .parameters.declare import Parameter
from .parameters.terrain import (
    dem_parameters,
    map_parameters,
    read_dem,
    read_map_options,
    read_search,
    shading_parameters,
)
from .plumbing.base import Algorithm
from .plumbing.given import Given
from .plumbing.maps import MapOutputs

_MAPS = MapOutputs(OUTPUTS)


class SkyView(Algorithm):
    ID = "skyview"
    GROUP = "maps"
    TITLE = mark("Sky view and horizon")
    SUMMARY = mark(
        "How much of the sky each cell sees, and how high its horizon is in each direction."
    )
    HELP = (
        mark(
            "The sky-view factor runs from 0 to 1 and allows for the cell's own slope. Horizon "
            "angles are in degrees, in 36 bands unless the number of directions is set."
        ),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *dem_parameters(),
            *shading_parameters(switch=False),
            *map_parameters(),
            *_MAPS.parameters(),
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        paths = _MAPS.paths(given)
        maps = sky_view_map(
            read_dem(given),
            paths,
            shading=read_search(given),
            feedback=feedback,
            **read_map_options(given),
        )
        return _MAPS.results(given, paths, maps, feedback)
