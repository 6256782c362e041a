"""Compiled twins of the hot loops. Only `kernel` imports this package, and only it needs numba.

Each twin has the name and the arguments of a `@twinned` function, which is its reference and
explains it. A twin lays out arrays in Python, and leaves the cells to a `@loop`.
"""

from .clear_day import clear_days_at_once
from .crossings import above_skyline
from .crown_rays import highest_ahead
from .day import facing, incidence, incidence_by_cos_hour, signed_incidence, sin_elevation, within
from .equations import (
    air_pressure,
    allen_factor,
    clear_beam_index,
    horizontal_mean_sin_elevation,
    sunset_angle_fast,
)
from .horizons import horizon_tangents
from .loops import LOOPS
from .skyline import skylines_along, terrain_skyline
from .surface import between_rows, facet_gradients, halve, horn_gradients, unit_normals

__all__ = [
    "LOOPS",
    "above_skyline",
    "air_pressure",
    "allen_factor",
    "between_rows",
    "clear_beam_index",
    "clear_days_at_once",
    "facet_gradients",
    "facing",
    "halve",
    "highest_ahead",
    "horizon_tangents",
    "horizontal_mean_sin_elevation",
    "horn_gradients",
    "incidence",
    "incidence_by_cos_hour",
    "signed_incidence",
    "sin_elevation",
    "skylines_along",
    "sunset_angle_fast",
    "terrain_skyline",
    "unit_normals",
    "within",
]
