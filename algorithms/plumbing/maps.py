"""The raster outputs of the algorithms: their parameters, their paths and their presentation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...core import Feedback, Map
from ...core.base.messages import mark, tr
from ..parameters.declare import Parameter, raster_output
from .destinations import check_files
from .given import Given
from .styles import present

#: Labels and help, by the engine's names for the outputs.
_OUTPUTS = {
    "global": (mark("Global radiation"), mark("The sum of beam, diffuse and reflected radiation.")),
    "beam": (mark("Beam radiation"), mark("What comes straight from the sun.")),
    "diffuse": (mark("Diffuse radiation"), mark("What comes from the rest of the sky.")),
    "reflected": (mark("Reflected radiation"), mark("What comes from the surrounding ground.")),
    "extraterrestrial": (
        mark("Extraterrestrial radiation"),
        mark("What the slope would get with no atmosphere, under the same shadows."),
    ),
    "sun_hours": (
        mark("Hours of sun"),
        mark("Total hours in which the sun is in sight of the slope, whatever the weather."),
    ),
    "cos_incidence": (
        mark("Cosine of incidence"),
        mark(
            "From 1 for a sun square on the slope to 0 for one behind it. Cast shadows are ignored."
        ),
    ),
    "shadow": (mark("Shadow mask"), mark("1 where no beam arrives, and 0 where it does.")),
    "sky_view": (
        mark("Sky-view factor"),
        mark("The share of an even sky's light that reaches the slope: 1 on open, flat ground."),
    ),
    "horizon": (
        mark("Horizon angles"),
        mark(
            "Degrees above the horizontal, in a band for each direction clockwise from true north."
        ),
    ),
    "surface": (mark("Surface"), mark("The ground with the buildings on it, in metres.")),
    "canopy": (mark("Canopy"), mark("The heights of the trees above the surface, in metres.")),
}


class MapOutputs:
    """The first of the engine's outputs is the parameter OUTPUT; the rest keep their names."""

    def __init__(self, names: Sequence[str], prefix: str = "") -> None:
        self._parameters = {name: prefix + name.upper() for name in names} | {names[0]: "OUTPUT"}

    def parameters(self) -> list[Parameter]:
        return [
            raster_output(parameter, tr(_OUTPUTS[name][0]), tr(_OUTPUTS[name][1]))
            for name, parameter in self._parameters.items()
        ]

    def paths(self, given: Given) -> dict[str, str]:
        """Where each wanted output goes. With none, the main one is a temporary file."""
        if not any(map(given.has, self._parameters.values())):
            given.parameters = {**given.parameters, "OUTPUT": "TEMPORARY_OUTPUT"}
        paths = {name: given.destination(parameter) for name, parameter in self._parameters.items()}
        wanted = {name: path for name, path in paths.items() if path}
        check_files(given, wanted.values())
        return wanted

    def results(
        self, given: Given, paths: Mapping[str, str], maps: Mapping[str, Map], feedback: Feedback
    ) -> dict[str, Any]:
        for name, map_ in maps.items():
            present(map_, paths[name], _title(map_), given, feedback)
        return {self._parameters[name]: paths[name] for name in maps}


def _title(map_: Map) -> str:
    layout = map_.layout
    parts = [tr(_OUTPUTS[layout.quantity][0])]
    if layout.quantity in ("global", "beam", "diffuse", "reflected"):
        parts.append(tr("clear sky") if layout.metadata["SKY"] == "clear" else tr("measured sky"))
    if "TIME" in layout.metadata:
        parts.append(layout.bands[0].name)
    elif "PERIOD" in layout.metadata:
        parts.append(layout.metadata["PERIOD"])
    hours = layout.metadata.get("SOLAR_HOURS") or layout.metadata.get("CLOCK_HOURS", "0-24")
    if hours != "0-24":
        parts.append(f"{hours} h {layout.metadata.get('TIME_ZONE', '')}".strip())
    return ", ".join(parts) + (f" ({layout.unit})" if layout.unit else "")
