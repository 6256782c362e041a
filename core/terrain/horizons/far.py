"""The terrain beyond the DEM and in its voids, from a wider and coarser one.

The two never agree where they meet. So the far terrain is moved by their median difference there,
and near the seam it is bent until it nowhere stands above the DEM's edge.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from ...base.arrays import Floats, Integers, Mask, between, ratio, where_true
from ...base.messages import Feedback, InputError, tr
from ...files.gdal_tools import Window
from ..dem.reader import Dem, DemReader
from ..dem.resampling import Resampled, Resampler
from .patchwork import Patchwork
from .pyramid import STENCIL, Level

_FARTHEST = 150_000.0  # metres: 3000 m of mountain rise half a degree there
_FADE = 8  # squares over which the bend dies away
_MOST_SQUARES = 1024  # along the DEM
_WHOLE_SEAM = 25e6  # cells of the largest DEM that is read in full for its seam
_FINER_LEVELS = 3  # at most, that are read to find the crests of a level
_DOUBTFUL_OFFSET = 120.0  # metres: more than lies between any geoid and the ellipsoid


class FarTerrain(Resampled):
    """Only one thread may read it."""

    def __init__(
        self, far_dem: Dem, dem: DemReader, in_sight: Sequence[Window], feedback: Feedback
    ) -> None:
        """Of a large DEM, only the seam `in_sight` counts."""
        reader, georef = DemReader(far_dem, feedback), dem.georef
        if not georef.overlaps(reader.georef):
            raise InputError(
                tr("{name} lies outside {dem}: check the CRS of both.").format(
                    name=far_dem.name, dem=dem.dem.name
                )
            )
        reader.note_unit()
        self._resampler = Resampler(reader, georef)
        self._coarseness = reader.georef.centre.steps.size / georef.centre.steps.size
        #: The seam is described on squares of this many cells, about the far DEM's own.
        self._square = math.ceil(
            max(self._coarseness - 0.1, max(georef.window[2:]) / _MOST_SQUARES)
        )
        shape = [size // self._square + 2 * _FADE + 5 for size in georef.window[2:]]
        self._covered = np.zeros(shape, bool)
        lowest, differences = np.full(shape, np.nan, np.float32), [np.zeros(0, np.float32)]
        seam = list(self._seam(dem, in_sight, feedback))
        #: What is lower than both the sea and the DEM's edge is under water, or hides nothing.
        self._water = min([0.0, *(float(near.min()) for _, near, _ in seam)])
        for square, near, far in seam:
            difference = near - np.maximum(far, self._water)
            np.fmin.at(lowest, square, difference)
            differences.append(difference[~np.isnan(difference)])
        along_seam = np.concatenate(differences)
        offset = float(np.median(along_seam)) if along_seam.size else 0.0
        self._shift = offset + _faded(lowest - offset)
        self._report(offset, far_dem.name, dem.dem.name, feedback)
        if not self._reaches_beyond(georef.window):
            feedback.warn(
                tr(
                    "{name} has no heights around {dem}, so it only fills voids: give the wider "
                    "DEM as FAR_DEM."
                ).format(name=far_dem.name, dem=dem.dem.name)
            )
        #: Metres from the DEM within which all of the far DEM lies.
        self.span = min(georef.span + reader.georef.span, _FARTHEST)

    def filled(self, heights: Floats, window: Window) -> Floats:
        """The DEM's heights, with far terrain where it has none."""
        void = np.isnan(heights)
        return np.where(void, self._heights(window, 0, void), heights) if void.any() else heights

    def level(self, windows: Sequence[Window], number: int, feedback: Feedback) -> Patchwork:
        """Its crests under some windows of a level of the pyramid."""
        level = Patchwork(Window.around(windows))
        for nodes in level.pieces_under(windows):
            feedback.check_cancel()
            crest = self._crest(nodes, number)
            level.put(Level(nodes, crest, crest))
        return level

    def _crest(self, nodes: Window, level: int) -> Floats:
        """On a level of the pyramid, with NaN over the DEM itself."""
        finer = min(max(level + 1 - round(math.log2(self._coarseness)), 0), _FINER_LEVELS, level)
        crest = np.full(nodes[2:], np.nan, np.float32)
        for block in nodes.tiles(512 >> finer, 512 >> finer):
            window = Window(*(value << finer for value in block.grown(STENCIL)))
            row, column = (
                at.astype(np.intp) for at in self._in_squares(window, level - finer, 0.5)
            )
            heights = self._heights(window, level - finer, ~self._covered[row][:, column])
            part = Level(window, heights, heights)
            for _ in range(finer):
                part = part.halved()
            crest[block.within(nodes)] = part.cut(block).crest
        return crest

    def _heights(self, window: Window, level: int, wanted: Mask) -> Floats:
        heights = np.full(window[2:], np.nan, np.float32)
        if wanted.any():
            positions = self._resampler.positions(window, level).reshape(2, -1)
            heights[wanted] = self._resampler.bilinear(positions.compress(wanted.ravel(), axis=1))
        shift = self._shift
        for at in self._in_squares(window, level, 0):
            first, beyond = at.astype(np.intp), (at % 1).astype(np.float32)[:, None]
            shift = (shift[first] * (1 - beyond) + shift[first + 1] * beyond).T
        return np.maximum(heights, self._water) + shift

    def _in_squares(self, window: Window, level: int, plus: float) -> Iterator[Floats]:
        """A window's rows, and then its columns, as positions between the squares' centres."""
        for first, count, size in zip(window[:2], window[2:], self._covered.shape):
            cells = (first + np.arange(count)) * 2.0**level
            yield between((cells + 0.5) / self._square + _FADE + 1.5 + plus, 0, size - 1.001)

    def _seam(
        self, dem: DemReader, in_sight: Sequence[Window], feedback: Feedback
    ) -> Iterator[tuple[tuple[Integers, Integers], Floats, Floats]]:
        """The squares of the DEM's last cells, with their heights and those of the far DEM."""
        whole = dem.georef.window
        parts = in_sight if whole.cells > _WHOLE_SEAM else [whole]
        for block in whole.tiles_under(parts, 512, 1024):
            feedback.check_cancel()
            heights = dem.heights(block.grown(1))
            void = np.isnan(heights)
            valid = ~void[1:-1, 1:-1]
            rows, columns = (at.astype(np.intp) for at in self._in_squares(block, 0, 0.5))
            row, column = where_true(valid)
            self._covered[rows[row], columns[column]] = True
            beside = void[:-2, 1:-1] | void[2:, 1:-1] | void[1:-1, :-2] | void[1:-1, 2:]
            row, column = where_true(valid & beside)
            if row.size:
                far = self._resampler.bilinear(self._resampler.positions(block)[:, row, column])
                yield (rows[row], columns[column]), heights[row + 1, column + 1], far

    def _reaches_beyond(self, whole: Window) -> bool:
        top, left, height, width = whole.grown(2)
        sides = [Window(row, left, 1, width) for row in (top, top + height - 1)]
        sides += [Window(top, column, height, 1) for column in (left, left + width - 1)]
        heights = (self._resampler.nearest(self._resampler.positions(side)) for side in sides)
        return any(np.isfinite(side).any() for side in heights)

    def _report(self, offset: float, name: str, dem: str, feedback: Feedback) -> None:
        text = tr("{name} is moved by {offset:+.1f} m to meet the edge of {dem}.").format(
            name=name, offset=offset, dem=dem
        )
        if abs(offset) > _DOUBTFUL_OFFSET:
            advice = tr("That is a lot: check the height unit and the CRS of both.")
            feedback.warn(f"{text} {advice}")
        else:
            feedback.note(text)


def _faded(at_seam: Floats) -> Floats:
    """Values on the seam's squares, carried outwards until they are 0."""
    values = np.fmin.reduce(_around(at_seam))  # so that what is interpolated is never higher
    faded = np.nan_to_num(values)
    for step in range(1, _FADE):
        neighbours = _around(values)
        count = sum(~np.isnan(one) for one in neighbours)
        new = np.isnan(values) & np.greater(count, 0)
        values[new] = ratio(
            np.nansum([one[new] for one in neighbours], axis=0), np.asarray(count)[new]
        )
        faded[new] = values[new] * (1 - step / _FADE)
    return faded


def _around(values: Floats) -> list[Floats]:
    padded, (rows, columns) = np.pad(values, 1, constant_values=np.nan), values.shape
    return [padded[r : r + rows, c : c + columns] for r, c in product(range(3), repeat=2)]
