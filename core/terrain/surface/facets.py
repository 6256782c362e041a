"""The plane of the surface that each cell belongs to: a roof to its edge, a street to the wall."""

from __future__ import annotations

from itertools import product

import numpy as np

from ...base.arrays import Floats, ratio
from ...base.kernel import twinned
from ..dem.steps import unbroken_rises

PASSES = 2  # the tip of a turned roof lies two cells from the nearest that is sure of its plane
#: How many cells away a height can change a facet.
FACET_REACH = 3 + PASSES
_NEIGHBOURS = [offset for offset in product((-1, 0, 1), repeat=2) if any(offset)]
CREASE = 0.01  # cells: a plane that fits as well as this is kept


@twinned
def facet_gradients(heights: Floats, cell: float) -> tuple[Floats, Floats]:
    """The rise per column and per row. On smooth terrain they are Horn's.

    Horn's kernel first leaves out what lies beyond a wall. Then a cell whose plane fits badly, as
    at a ridge, takes that of a neighbour on whose plane it lies.
    """
    across, down = unbroken_rises(heights, cell), unbroken_rises(heights.T, cell).T
    per_column, column_misfit = _gradient(across, down, cell)
    per_row, row_misfit = (part.T for part in _gradient(down.T, across.T, cell))
    facets = np.stack([heights, per_column, per_row, np.maximum(column_misfit, row_misfit)])
    for _ in range(PASSES):
        _adopt_better_planes(facets, cell)
    return facets[1], facets[2]


def _gradient(across: Floats, down: Floats, cell: float) -> tuple[Floats, Floats]:
    """The weighted mean of the six rises around a cell that it is joined to, and their spread."""
    rows, columns = across.shape[0], down.shape[1]
    across = np.pad(across, 1, constant_values=np.nan)
    cut_off = np.pad(down * 0, ((1, 1), (0, 0)), constant_values=np.nan)
    total, weights = np.zeros((2, rows, columns), np.float32)
    least, most = np.full((2, rows, columns), np.nan, np.float32)
    for row, weight, cut in ((0, 1, cut_off[:-1]), (1, 2, 0), (2, 1, cut_off[1:])):
        for column in (0, 1):
            rise = across[row : row + rows, column : column + columns] + cut
            known = ~np.isnan(rise)
            total += weight * np.where(known, rise, 0)
            weights += np.float32(weight) * known
            least, most = np.fmin(least, rise), np.fmax(most, rise)
    # One rise alone proves nothing.
    return ratio(total, weights), np.where(weights > 2, most - least, np.float32(cell / 2))


def _adopt_better_planes(facets: Floats, cell: float) -> None:
    """`facets` holds the height, the two gradients and the misfit."""
    rimmed = np.pad(facets, ((0, 0), (1, 1), (1, 1)), constant_values=np.nan)
    row, column = np.nonzero(facets[3] > CREASE * cell)
    height, _, _, misfit = facets[:, row, column]
    width, flat = rimmed.shape[2], rimmed.reshape(4, -1)
    own = (row + 1) * width + column + 1
    best, source = misfit / 3, own
    for rows, columns in _NEIGHBOURS:
        neighbour = own + rows * width + columns
        its_height, per_column, per_row, its_misfit = flat.take(neighbour, axis=1)
        misfit = its_misfit + np.abs(its_height - columns * per_column - rows * per_row - height)
        best, source = np.fmin(best, misfit), np.where(misfit < best, neighbour, source)
    facets[1:3, row, column] = flat[1:3, source]
    facets[3, row, column] = np.where(source == own, flat[3, own], best)
