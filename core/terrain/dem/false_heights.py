"""Cells of a DEM that hold no true height. Each function gives a warning with its cure, or None."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...base.arrays import Floats, where_true
from ...base.messages import tr
from ...files.gdal_tools import Window
from ...files.mosaics import between_tiles
from .reader import DemReader

_LOWEST_RIM, _LOWEST_HOLE, _LOWEST_SPIKE = 30.0, 5.0, 8.0  # metres
_POSITIVE_CODES = (255, 999, 8888)  # larger ones are no height on Earth
_STRAIGHT = 20  # cells of a tile's edge
_MANY_SPIKES, _SPIKES_PER_MILLION = 5, 150
_BESIDE = ((2, 0), (2, 4), (0, 2), (4, 2))


def gaps_in_a_mosaic(reader: DemReader) -> str | None:
    in_bands = reader.band_count > 1
    if reader.tiles is None or (reader.marks_voids and not in_bands):
        return None
    size = np.array(reader.georef.window[2:])
    coarse = Window(0, 0, *np.minimum(size, 1000).tolist())
    share = between_tiles(reader.tiles * np.tile(coarse[2:] / size, 2), coarse).mean()
    if not share:
        return None
    text = tr("About {share}% of {name} lies on none of its tiles, and is read as a void.").format(
        share=max(round(100 * share), 1), name=reader.dem.name
    )
    cure = tr("If each tile became a band, build the mosaic again with all in one band.")
    return f"{text} {cure}" if in_bands else text


def spikes(reader: DemReader) -> str | None:
    """Cells far above or below nearly all that lie within two cells, as those of a wire are."""
    far, count, cells = max(_LOWEST_SPIKE, 2 * reader.georef.centre.steps.size), 0, 1
    for sample in (one for one in reader.sample if min(one.shape) >= 5):
        around = sliding_window_view(sample, (5, 5))
        own = around[..., 2, 2]
        cells += np.count_nonzero(~np.isnan(own))
        rises = [own - around[..., row, column] for row, column in _BESIDE]
        for sign in (1, -1):
            apart = [rise > far if sign > 0 else rise < -far for rise in rises]
            thin = where_true((apart[0] & apart[1]) | (apart[2] & apart[3]))
            others = sign * (own[thin][:, None, None] - around[thin]) > far
            count += np.count_nonzero(others.sum(axis=(1, 2)) >= 20)
    if count < max(_MANY_SPIKES, _SPIKES_PER_MILLION * cells / 1e6):
        return None
    return tr(
        "{name} has many spikes or pits of over {height:.0f} m, about {count:.0f} in a million "
        "cells. Each spike shades like a mast: if they are birds, wires or noise, remove them "
        "with a median filter."
    ).format(name=reader.dem.name, height=far, count=1e6 * count / cells)


def holes(reader: DemReader) -> str | None:
    """Patches of 0, or of the lowest value, among heights that do not lead down to it."""
    _, _, height, width = reader.georef.window
    length = min(width, 8192)
    # A missing tile may lie between the squares of the sample.
    across = [Window(height * n // 8, (width - length) // 2, 1, length) for n in range(1, 8)]
    samples = [*reader.sample, *map(reader.heights, across)]
    lowest = min(np.fmin.reduce(sample, axis=None, initial=np.inf) for sample in samples)
    for value in (0.0, float(lowest)):
        if _is_a_hole(samples, value, reader.georef.centre.steps.size):
            return tr(
                "{name} has holes of {value:g}, which is taken for a height and makes pits: if it "
                "marks voids or missing tiles, declare it as NoData."
            ).format(name=reader.dem.name, value=reader.as_stored(value))
    return None


def _is_a_hole(samples: Sequence[Floats], value: float, cell: float) -> bool:
    """The sea has beaches, and the level ground of a model town has houses of even height."""
    coded = sum(np.count_nonzero(sample == value) for sample in samples)
    share = coded / max(sum(np.count_nonzero(~np.isnan(sample)) for sample in samples), 1)
    if coded < 3 or share > 0.5:
        return False
    found, straight = [], [0, 0]
    for sample in samples:
        for axis, heights in enumerate((sample, sample.T)):
            rises = np.abs(np.diff(heights))
            edge = np.diff(heights == value) & ~np.isnan(rises)
            found.append(rises[edge])
            lengths = edge.sum(axis=0)
            straight[axis] += lengths[lengths >= _STRAIGHT].sum()
    jumps = np.concatenate(found)
    if not jumps.size:
        return False
    surveyed = share < 0.3 and np.unique(jumps).size > min(0.25 * jumps.size, 50)
    cliff = max(_LOWEST_HOLE if surveyed else _LOWEST_RIM, 2 * cell)
    is_a_tile = surveyed and min(straight) > 0 and sum(straight) > 0.8 * jumps.size
    return bool(is_a_tile or np.mean(jumps > cliff) > 0.9)


def rim(reader: DemReader) -> str | None:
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
