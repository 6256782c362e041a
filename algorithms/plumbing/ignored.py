"""Warnings of parameters that were set, but that the run's other parameters leave idle."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.base.messages import tr
from ...core.sky.atmosphere import LIMITS
from .given import Given, as_number

_ON_A_LAYER = ("STATION_LATITUDE", "STATION_LONGITUDE", "STATION_ELEVATION")


def ignored_parameters(given: Given) -> Iterator[str]:
    """A sentence for each cause."""
    for names, cause in idle_parameters(given):
        changed = [name for name in names if is_changed(given, name)]
        if changed:
            yield tr("Ignored, since {cause}: {parameters}.").format(
                cause=cause, parameters=", ".join(changed)
            )


def idle_parameters(given: Given) -> Iterator[tuple[list[str], str]]:
    """Names with their cause. The dialog hides these fields, unless they are set."""
    declared = [definition.name() for definition in given.algorithm.parameterDefinitions()]

    def starting(*prefixes: str) -> list[str]:
        return [name for name in declared if name.startswith(prefixes)]

    def without(*names: str) -> bool:
        return not any(given.has(name) for name in names)

    if without("STATION", "STATION_TABLE", "STATIONS"):
        yield starting("STATION_", "USE_STATION_", "GAPS", "ESTIMATE"), tr("no station is given")
    elif not without("MEASURED_RASTER", "MEASURED_FILES"):
        yield ["GAPS"], tr("the grid stands in for the stations' gaps")
    if without("STATIONS"):
        yield starting("STATIONS_"), tr("no layer of stations is given")
    else:
        yield list(_ON_A_LAYER), tr("the layer of stations says where each one is")
    if without("MEASURED", "MEASURED_RASTER", "MEASURED_FILES"):
        yield starting("MEASURED_"), tr("no measured value or raster is given")
    elif without("MEASURED_RASTER", "MEASURED_FILES"):
        yield starting("MEASURED_TIME_"), tr("no grid is given")
    for name in map(str.upper, LIMITS):
        if not without(f"{name}_RASTER", f"{name}_MONTHLY"):
            yield [name], tr("it is also given by month or as a raster")
    if "SHADING" in declared and not given.flag("SHADING"):
        idle = ["SEARCH_DISTANCE", "DIRECTIONS", "FAR_DEM", "CANOPY"]
        yield idle, tr("terrain casts no shadows in this run")
    if not without("TIME_ZONE"):
        yield ["UTC_OFFSET"], tr("a time zone is given")
    if without("CANOPY"):
        yield starting("CANOPY_"), tr("no canopy is given")
    if without("BUILDINGS"):
        yield starting("BUILDING_"), tr("no buildings are given")
    if without("TREES"):
        yield starting("TREE_"), tr("no trees are given")


def is_changed(given: Given, name: str) -> bool:
    if not given.has(name):
        return False
    definition = given.algorithm.parameterDefinition(name)
    readers = {
        "number": given.number,
        "enum": given.choice,
        "boolean": given.flag,
        "string": given.text,
        "band": lambda name: max(as_number(given.raw(name), name), 1),  # -1 in a list with no layer
    }
    read = readers.get(definition.type())
    return read is None or bool(read(name) != definition.defaultValue())
