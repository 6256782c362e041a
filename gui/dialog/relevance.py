"""Which fields apply, given the others."""

from __future__ import annotations

from contextlib import suppress

from ...algorithms.parameters.sections import OF_THE_SKY, Sky
from ...algorithms.plumbing.given import Given
from ...algorithms.plumbing.ignored import idle_parameters, is_changed
from ...algorithms.plumbing.unused import chosen_models, unused_by_models
from ...core import InputError

_OF_THE_DEM = (
    "BAND Z_UNITS SURFACE SEARCH_DISTANCE CANOPY CANOPY_TRANSMISSION CANOPY_BASE CANOPY_MINIMUM "
    "HEIGHT HEIGHT_FIELD"
)


def not_applying(given: Given, sky: Sky) -> set[str]:
    """Whatever a run would warn of or refuse. While a value is unreadable, more is shown."""
    idle: set[str] = set()
    with suppress(InputError):
        idle.update(name for names, _ in idle_parameters(given) for name in names)
        idle |= unused_by_models(given)
        models = chosen_models(given)
        if not models.uses_measured_diffuse:
            idle.add("MEASURED_DIFFUSE")
        if not (sky.sources or models.clear_sky_model.global_only):
            idle.add("SPLIT_MODEL")
    if not sky.sources:
        idle.add("MORNING_SHARE")
    if given.algorithm.parameterDefinition("DEM") and not given.has("DEM"):
        idle.update(_OF_THE_DEM.split())
        if given.has("SHADING"):  # to a station, a far DEM alone gives a horizon
            idle.add("FAR_DEM")
    return (idle | OF_THE_SKY) - sky.fields


def is_set(given: Given, name: str) -> bool:
    try:
        return is_changed(given, name)
    except InputError:
        return True
