"""The twins of a tile's surface: the cells' places, slopes, facets and coarser levels."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..terrain.dem.georeference import Steps
from ..terrain.dem.steps import EVEN, lowest_wall
from ..terrain.horizons.pyramid import STENCIL
from ..terrain.surface.facets import CREASE, PASSES
from .loops import (
    HALF,
    NAN,
    ONE,
    TWO,
    ZERO,
    Float,
    Float1,
    Float2,
    Float3,
    OutFloat1,
    OutFloat2,
    OutFloat3,
    f32,
    floats,
    inlined,
    loop,
)
from .maths import at_least, at_most, between, known, ratio


def _rimmed(values: Floats, rows: int, columns: int) -> Floats:
    """With so many rows and columns of void on each side."""
    height, width = values.shape[-2:]
    rimmed = np.full((*values.shape[:-2], height + 2 * rows, width + 2 * columns), NAN)
    rimmed[..., rows : rows + height, columns : columns + width] = values
    return rimmed


def between_rows(rows: Floats, spacing: int, first: int, count: int) -> Floats:
    cells = np.empty((len(rows), count, rows.shape[2]), np.float32)
    _between_rows(floats(rows), spacing, first, cells)
    return cells


@loop
def _between_rows(rows: Float3, spacing: int, first: int, cells: OutFloat3) -> None:
    for field in range(cells.shape[0]):
        for r in range(cells.shape[1]):
            node, down = (first + r) // spacing, f32((first + r) % spacing / spacing)
            for c in range(cells.shape[2]):
                upper, lower = rows[field, node, c], rows[field, node + 1, c]
                cells[field, r, c] = upper + down * (lower - upper)


def horn_gradients(heights: Floats) -> tuple[Floats, Floats]:
    per_column, per_row = np.empty((2, heights.shape[0] - 2, heights.shape[1] - 2), np.float32)
    _horn(floats(heights), per_column, per_row)
    return per_column, per_row


@loop
def _horn(z: Float2, per_column: OutFloat2, per_row: OutFloat2) -> None:
    for r in range(per_row.shape[0]):
        for c in range(per_row.shape[1]):
            across = across_weights = down = down_weights = ZERO
            for k in range(3):
                weight = TWO if k == 1 else ONE
                rise = _central(z[r + k, c], z[r + k, c + 1], z[r + k, c + 2])
                across += weight * known(rise, ZERO)
                across_weights += ZERO if np.isnan(rise) else weight
                rise = _central(z[r, c + k], z[r + 1, c + k], z[r + 2, c + k])
                down += weight * known(rise, ZERO)
                down_weights += ZERO if np.isnan(rise) else weight
            per_column[r, c], per_row[r, c] = (
                ratio(across, across_weights),
                ratio(down, down_weights),
            )


@inlined
def _central(before: Float, middle: Float, after: Float) -> Float:
    return known((after - before) * HALF, known(after - middle, middle - before))


def unit_normals(
    per_column: Floats, per_row: Floats, steps: Steps
) -> tuple[Floats, Floats, Floats]:
    east, north, up = np.empty((3, per_row.size), np.float32)
    _normals(*map(floats, (per_column, per_row, *steps)), east, north, up)
    return east, north, up


@loop
def _normals(
    per_column: Float1,
    per_row: Float1,
    column_east: Float1,
    column_north: Float1,
    row_east: Float1,
    row_north: Float1,
    east: OutFloat1,
    north: OutFloat1,
    up: OutFloat1,
) -> None:
    for i in range(up.size):
        per_area = ONE / (column_east[i] * row_north[i] - column_north[i] * row_east[i])
        fall_east = (per_row[i] * column_north[i] - per_column[i] * row_north[i]) * per_area
        fall_north = (per_column[i] * row_east[i] - per_row[i] * column_east[i]) * per_area
        up[i] = ONE / np.sqrt(ONE + fall_east * fall_east + fall_north * fall_north)
        east[i], north[i] = fall_east * up[i], fall_north * up[i]


def halve(ground: Floats, crest: Floats) -> tuple[Floats, Floats]:
    for _ in range(2):  # the rows, and then the columns
        halves = np.empty((2, len(ground) // 2 + 1, ground.shape[1]), np.float32)
        _halve_rows(_rimmed(ground, STENCIL + 1, 0), _rimmed(crest, STENCIL + 1, 0), *halves)
        ground, crest = halves[0].T, halves[1].T
    return ground, crest


@loop
def _halve_rows(
    ground: Float2, crest: Float2, half_ground: OutFloat2, half_crest: OutFloat2
) -> None:
    for r in range(half_ground.shape[0]):
        for c in range(half_ground.shape[1]):
            before2, before, node, after, after2 = _five_rows(ground, 2 * r + 1, c)
            filled = known(TWO * after - after2, known(before, after))
            half_ground[r, c] = known(node, known(TWO * before - before2, filled))

            before2, before, node, after, after2 = _five_rows(crest, 2 * r + 1, c)
            highest = at_least(node, _passed_on(node, before, before2, after))
            half_crest[r, c] = at_least(highest, _passed_on(node, after, after2, before))


@inlined
def _five_rows(z: Float2, r: int, c: int) -> tuple[Float, Float, Float, Float, Float]:
    return z[r, c], z[r + 1, c], z[r + 2, c], z[r + 3, c], z[r + 4, c]


@inlined
def _passed_on(node: Float, dropped: Float, beyond: Float, behind: Float) -> Float:
    """The height that a dropped row gives to a node's crest, or NaN."""
    beside_void = dropped - at_least(node - behind, ZERO) if np.isnan(beyond) else NAN
    return dropped if node >= beyond else beside_void


def facet_gradients(heights: Floats, cell: float) -> tuple[Floats, Floats]:
    rises = []
    for lines in (heights.T, heights):  # each is turned so that its rises run down the rows
        rises.append(np.empty((len(lines) - 1, lines.shape[1]), np.float32))
        _unbroken(_rimmed(lines, 2, 0), cell, lowest_wall(cell), rises[-1])
    gradients = []
    for along, aside in (rises, rises[::-1]):
        gradients.append(np.empty((2, len(along) + 1, along.shape[1]), np.float32))
        _gradient(_rimmed(along, 1, 1), _rimmed(aside.T, 0, 1), cell, *gradients[-1])
    (per_column, column_misfit), (per_row, row_misfit) = gradients
    facets = floats([heights, per_column.T, per_row, np.maximum(column_misfit.T, row_misfit)])
    for _ in range(PASSES):
        _adopt_better_planes(_rimmed(facets, 1, 1), CREASE * cell, facets)
    return facets[1], facets[2]


@loop
def _unbroken(z: Float2, cell: Float, lowest: Float, rises: OutFloat2) -> None:
    for r in range(rises.shape[0]):
        for i in range(rises.shape[1]):
            rise = z[r + 3, i] - z[r + 2, i]
            a, b = known(z[r + 1, i] - z[r, i], rise), known(z[r + 2, i] - z[r + 1, i], rise)
            c, d = known(z[r + 4, i] - z[r + 3, i], rise), known(z[r + 5, i] - z[r + 4, i], rise)
            low, high = (
                at_least(at_most(a, b), at_most(c, d)),
                at_most(at_least(a, b), at_least(c, d)),
            )
            median = between(rise, at_most(low, high), at_least(low, high))
            excess = abs(rise - median)
            near = f32(EVEN) * excess
            even = (abs(a - median) < near) + (abs(b - median) < near)
            even += (abs(c - median) < near) + (abs(d - median) < near)
            rises[r, i] = NAN if (excess > cell) | ((excess > lowest) & (even >= 3)) else rise


@loop
def _gradient(
    along: Float2, aside: Float2, cell: Float, mean: OutFloat2, misfit: OutFloat2
) -> None:
    for r in range(mean.shape[0]):
        for c in range(mean.shape[1]):
            total, weights, least, most = ZERO, ZERO, f32(np.inf), f32(-np.inf)
            for side in range(3):
                weight = TWO if side == 1 else ONE
                cut = ZERO if side == 1 else aside[r, c + side // 2] * ZERO
                for k in range(2):
                    rise = along[r + k, c + side] + cut
                    total += weight * known(rise, ZERO)
                    weights += ZERO if np.isnan(rise) else weight
                    least, most = at_most(least, rise), at_least(most, rise)
            mean[r, c] = ratio(total, weights)
            misfit[r, c] = most - least if weights > TWO else cell * HALF


@loop
def _adopt_better_planes(rimmed: Float3, crease: Float, facets: OutFloat3) -> None:
    for r in range(facets.shape[1]):
        for c in range(facets.shape[2]):
            if not facets[3, r, c] > crease:
                continue
            best, source = facets[3, r, c] / f32(3), -1
            for neighbour in range(9):
                row, column = r + neighbour // 3, c + neighbour % 3
                plane = rimmed[0, row, column] - f32(neighbour % 3 - 1) * rimmed[1, row, column]
                plane -= f32(neighbour // 3 - 1) * rimmed[2, row, column]
                misfit = rimmed[3, row, column] + abs(plane - facets[0, r, c])
                better = (misfit < best) & (neighbour != 4)
                best, source = (misfit, neighbour) if better else (best, source)
            if source >= 0:
                row, column = r + source // 3, c + source % 3
                facets[1, r, c], facets[2, r, c] = rimmed[1, row, column], rimmed[2, row, column]
                facets[3, r, c] = best
