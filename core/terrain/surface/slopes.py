"""The plane that each cell of a DEM presents to the sun."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, ratio, where_true
from ...base.kernel import twinned
from ..dem.georeference import Place, Steps
from ..receivers import Receivers
from .facets import FACET_REACH, facet_gradients

RIM = FACET_REACH


def ground_receivers(heights: Floats, place: Place, stepped_cell: float | None) -> Receivers:
    """From heights with a rim of `RIM` cells, on true ground distances.

    `stepped_cell` is the cells' size among buildings, and None on smooth terrain.
    """
    if stepped_cell:
        rises = [rise[RIM:-RIM, RIM:-RIM] for rise in facet_gradients(heights, stepped_cell)]
    else:
        rises = list(horn_gradients(heights[RIM - 1 : 1 - RIM, RIM - 1 : 1 - RIM]))
    normals = unit_normals(rises[0].ravel(), rises[1].ravel(), place.steps)
    elevation = heights[RIM:-RIM, RIM:-RIM].ravel()
    return Receivers(*normals, place.latitude, place.longitude, elevation)


@twinned
def unit_normals(
    per_column: Floats, per_row: Floats, steps: Steps
) -> tuple[Floats, Floats, Floats]:
    """East, north and up."""
    inverse_area = 1 / steps.area
    fall_east = (per_row * steps.column_north - per_column * steps.row_north) * inverse_area
    fall_north = (per_column * steps.row_east - per_row * steps.column_east) * inverse_area
    up = 1 / np.sqrt(1 + fall_east**2 + fall_north**2)
    return fall_east * up, fall_north * up, up


@twinned
def horn_gradients(heights: Floats) -> tuple[Floats, Floats]:
    """The rise per column and per row."""
    return horn_gradient(heights), horn_gradient(heights.T).T


def horn_gradient(heights: Floats) -> Floats:
    """Horn 1981: the rise per column, for all but the rim of an array.

    Beside a void, each of the three rows gives the difference that it still has, so a plane keeps
    its slope up to its edge.
    """
    across = heights[:, 2:] - heights[:, :-2]
    gradient = (across[:-2] + across[2:] + 2 * across[1:-1]) * 0.125
    lacking = np.isnan(gradient) & ~np.isnan(heights[1:-1, 1:-1])
    if lacking.any():
        row, column = where_true(lacking)
        rows = row + np.arange(3)[:, None]
        left, middle, right = (heights[rows, column + step] for step in range(3))
        rise = np.where(np.isnan(right), middle - left, right - middle)
        rise = np.where(np.isnan(right - left), rise, (right - left) / 2)
        weight = np.array([[1], [2], [1]], np.float32) * ~np.isnan(rise)
        gradient[row, column] = ratio(np.nansum(weight * rise, axis=0), weight.sum(axis=0))
    return gradient
