"""Signs that a DEM is not what it seems. Each gives one warning, with its cure."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Feedback, tr
from .false_heights import gaps_in_a_mosaic, holes, rim, spikes
from .reader import DemReader

_TERRACE = 0.15  # cells: a rounding step this high tilts Horn's kernel by 4°
_DEEPEST_LAND = -440.0  # metres, by the Dead Sea
_DEEPEST_POLDER = -12.0


def review_dem(reader: DemReader, feedback: Feedback) -> None:
    """Say how a run's DEM is read, and warn of what looks wrong in it."""
    reader.note_unit()
    if reader.stepped:
        feedback.note(
            tr("{name} is read as a surface with walls (SURFACE).").format(name=reader.dem.name)
        )
    samples = list(reader.samples(96, 3))
    for doubt in (
        gaps_in_a_mosaic(reader),
        rim(reader) or holes(reader) or _sea_floor(reader, samples),
        _resampled(reader) or _terraces(reader, samples),
        spikes(reader),
    ):
        if doubt:
            feedback.warn(doubt)


def _resampled(reader: DemReader) -> str | None:
    if reader.repeats == 1:
        return None
    return tr(
        "{name} seems to be resampled by nearest neighbour, which turns slopes into steps and "
        "makes results wrong: use the original DEM, in any CRS, or resample it with the bilinear "
        "or cubic method."
    ).format(name=reader.dem.name)


def _sea_floor(reader: DemReader, samples: Sequence[Floats]) -> str | None:
    heights = np.concatenate([sample.ravel() for sample in samples])
    sunken = heights[heights < _DEEPEST_POLDER]
    if sunken.size < 0.01 * heights.size:
        return None
    if sunken.min() > _DEEPEST_LAND and not np.any(heights >= 0):
        return None  # with no coast, this is a basin
    return tr(
        "{name} goes down to {depth:.0f} m. If that is sea floor, its slopes and shadows are not "
        "those of the water: set heights below 0 to 0, or to NoData."
    ).format(name=reader.dem.name, depth=sunken.min())


def _terraces(reader: DemReader, samples: Sequence[Floats]) -> str | None:
    """Heights so coarsely rounded that a slope is a flight of stairs."""
    rises = [np.diff(heights) for sample in samples for heights in (sample, sample.T)]
    sizes = np.abs(np.concatenate([rise.ravel() for rise in rises]))
    steps = sizes[sizes > 0]
    if steps.size < 20 or steps.min() < _TERRACE * reader.georef.centre.steps.size:
        return None
    step = float(steps.min())
    level, single = np.count_nonzero(sizes == 0), np.count_nonzero(steps < 1.01 * step)
    # A wall is followed by one that goes down again; a stair by one that goes the same way.
    onward = 0
    for rise in rises:
        row, column = np.nonzero(np.abs(rise) > 0)
        same_way = rise[row[1:], column[1:]] * rise[row[:-1], column[:-1]] > 0
        onward += int(np.count_nonzero(same_way & (np.diff(row) == 0) & (np.diff(column) > 1)))
    if level < 0.5 * steps.size or single < 0.5 * steps.size or onward < 0.15 * steps.size:
        return None
    return tr(
        "The heights of {name} are rounded to {step:.3g} m, which turns slopes into terraces: use "
        "heights with decimals, or smooth the DEM, or resample it to larger cells."
    ).format(name=reader.dem.name, step=step)
