"""Signs that a DEM is not what it seems. Each gives one warning, with its cure."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Feedback, tr
from ...files.gdal_tools import Window
from .reader import DemReader

_TERRACE = 0.15  # cells: a rounding step this high tilts Horn's kernel by 4°
_LOWEST_RIM = 30.0  # metres
_POSITIVE_CODES = (255, 999, 8888)  # larger ones are no height on Earth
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
    for doubt in (_rim(reader) or _sea_floor(reader, samples), _terraces(reader, samples)):
        if doubt:
            feedback.warn(doubt)


def _rim(reader: DemReader) -> str | None:
    """One value along the edge, from which the surface jumps to quite other heights."""
    lines = [line for line in _lines_inward(reader) if np.any(np.abs(line - line[0]) > 0)]
    values, counts = np.unique([line[0] for line in lines], return_counts=True)
    if counts.max(initial=0) < 3:
        return None
    value = float(values[counts.argmax()])
    code = reader.as_stored(value)
    if code > 0 and code not in _POSITIVE_CODES:
        return None
    rises = [line[line != value] - value for line in lines if line[0] == value]
    # A coast rises from the sea bit by bit, and a house covers little of its DEM.
    cliff = max(_LOWEST_RIM, 2 * reader.georef.centre.steps.size * (value == 0))
    jumps = sum(abs(rise[0]) > max(cliff, 4 * float(np.ptp(rise[:3]))) for rise in rises)
    covered = max(np.mean(line != value) for line in lines)
    if jumps < 0.7 * len(rises) or (value == 0 and covered < 0.5):
        return None
    return tr(
        "{name} has a rim of {value:g}, which is taken for a height and makes cliffs: if it marks "
        "voids, declare it as NoData."
    ).format(name=reader.dem.name, value=code)


def _lines_inward(reader: DemReader) -> list[Floats]:
    """Heights along a few rows and columns, from either end."""
    _, _, height, width = reader.georef.window
    places = (0.02, 0.25, 0.5, 0.75, 0.98)
    # Only a line's ends are read: a column is dear in a file of strips, and a row in a mosaic.
    depth, length = min(height, 256), min(width, 4096)
    rows = [
        Window(int(place * height), left, 1, length)
        for left in (0, width - length)
        for place in places
    ]
    ends = [
        Window(top, int(place * width), depth, 1) for top in (0, height - depth) for place in places
    ]
    across, down = ([reader.heights(w).ravel() for w in some] for some in (rows, ends))
    half = len(places)
    return across[:half] + down[:half] + [line[::-1] for line in across[half:] + down[half:]]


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
