"""What the rays among crowns add up to: the horizons of a cell, and the sun in one direction.

A cell with parts has several views. Each is the horizon of an equal share of its spots: in every
direction, from the most open to the most shaded. Under raised crowns a horizon has gaps. It is then
a list of edges from the top down: the treetops, and the upper and lower edge of each gap.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, Callable

import numpy as np

from ...base.arrays import Floats, Integers, Mask, Real, between
from .bearings import horizons_towards, ray_towards
from .crown_rays import Stand, stands
from .rays import OPEN_SKY
from .tile import TerrainTile, Trees

_GAPS = 2  # the last stands for all lower ones
_SECTORS = 24  # at most, around a cell with parts
_MANY_PARTS = 8  # along a cell's side
#: Metres. A forest on a DEM of 30 m is the usual run, and must stay quick.
_WIDE_CELL = 24.0
_SPOTS_FOR_THE_SUN = 32
#: A ray's elevations are the bits of a number. Bit n begins where t / (1 + t) is n / `_BITS`.
_BITS = 48
_STEEPEST = 200.0  # the tangent that stands for the zenith
_SIXTEEN = np.arange(2**16)[:, None] >> np.arange(16) & 1
_ONES, _PLACES = (_SIXTEEN @ np.array([np.ones(16), np.arange(16) + 0.5]).T).T.astype(np.float32)
del _SIXTEEN


def views_and_spots(parts: int, cell: float, base: float) -> tuple[int, int]:
    """How many views a cell has, and from how many spots each one chooses in a direction."""
    if parts == 1:
        return 1, 1
    if parts < _MANY_PARTS or cell > _WIDE_CELL:
        return 2, 1
    return (2, 3) if base else (4, 2)  # a view with gaps costs five times as much


def edge_count(base: float) -> int:
    return 1 + 2 * _GAPS * bool(base)


def horizons_among_crowns(
    tile: TerrainTile, trees: Trees, height: float, count: int, check_cancel: Callable[[], None]
) -> Iterator[tuple[Stand, Floats]]:
    """Tangents along `count` even rays, for a stand at a time: (views, edges, rays, cells).

    `tile` is from `among_trees`.
    """
    azimuths = np.linspace(0, 2 * np.pi, count, endpoint=False)
    rays = [ray_towards(tile.centre, azimuth) for azimuth in azimuths]
    behind = np.concatenate(list(tile.tangents_together(rays, height, check_cancel)))
    for stand in stands(tile, trees, height):
        crowns, shaded = stand.crowns, stand.shaded
        views, _ = views_and_spots(crowns.parts, tile.centre.size, crowns.base)
        shape = views, edge_count(crowns.base), count
        horizons = np.empty((*shape, stand.outside.size), np.float32)
        horizons[:] = behind[:, stand.cells]
        together = math.ceil(count / _SECTORS) if crowns.parts > 1 else 1
        for draw, first in enumerate(range(0, count if shaded.size else 0, together)):
            check_cancel()
            sector = range(first, min(first + together, count))
            seen = _views(stand, tile, azimuths[sector], 2 * np.pi / count, draw)
            for ray in sector:
                floor = horizons[0, 0, ray].take(shaded)
                for view, edges in zip(seen, horizons[:, :, ray]):
                    for edge, values in zip(edges, _edges(view, floor) if crowns.base else [view]):
                        edge[shaded] = np.maximum(values, floor)
        if crowns.base and shaded.size:
            for edges in horizons:
                _pinch(edges)
        yield stand, horizons


def treetop(edges: Floats) -> Floats:
    """The highest of a view's edges that has a crown below it, or else the horizon behind."""
    return edges[0].copy() if len(edges) == 1 else np.where(edges[0] > edges[1], edges[0], edges[2])


def treetops(
    tile: TerrainTile, trees: Trees, height: float, count: int, check_cancel: Callable[[], None]
) -> Floats:
    """The top edge of the middle view in degrees, as (rays, cells)."""
    found = horizons_among_crowns(tile, trees, height, count, check_cancel)
    tangents = np.concatenate([treetop(views[len(views) // 2]) for _, views in found], axis=1)
    return np.where(tangents < _STEEPEST, np.degrees(np.arctan(tangents)), np.float32(90))


def sunlit_among_trees(
    tile: TerrainTile,
    trees: Trees,
    height: float,
    elevation: Floats,
    azimuth: Floats,
    check_cancel: Callable[[], None],
) -> Floats:
    """The share of each cell's spots from which no tree hides the sun. `tile` is the bare one."""
    among = tile.among_trees(trees)
    if not trees.crowns:
        (horizon,) = horizons_towards(among, [azimuth], height, check_cancel, sharp=True)
        return (elevation > horizon).astype(np.float32)
    # The sharp search would leave the trees out for far longer than the rays follow them.
    (bare,), (wooded,) = (
        horizons_towards(one, [azimuth], height, check_cancel) for one in (tile, among)
    )
    shares = ((elevation > wooded) | (wooded <= bare + 1e-4)).astype(np.float32)
    columns, rows = tile.steps.in_cells(np.sin(azimuth), np.cos(azimuth))
    for stand in stands(tile, trees, height):
        cells = stand.shaded + stand.cells.start
        count = min(stand.crowns.parts**2, _SPOTS_FOR_THE_SUN)
        sun, hidden = np.tan(elevation[cells]), np.zeros(cells.size, np.float32)
        for number in range(count if cells.size else 0):
            check_cancel()
            spots = stand.spots(number, count, 0)
            met, bottom, top = stand.bands(spots, columns[cells], rows[cells])
            towards = np.broadcast_to(sun, met.shape)[met]
            met[met] = (bottom <= towards) & (towards < top)
            hidden += met.any(axis=0)
        shares[cells] *= 1 - hidden / count
    return shares


def outside_crowns(tile: TerrainTile, trees: Trees, height: float) -> Floats:
    """The share of each cell in which a receiver is not inside a crown, where no light comes."""
    if trees.crowns:
        return np.concatenate([stand.outside for stand in stands(tile, trees, height)])
    own = trees.heights[tile.window.within(tile.heights.window)].ravel()[tile.wanted]
    return (own <= height).astype(np.float32)


def _views(
    stand: Stand, tile: TerrainTile, azimuths: Floats, spacing: float, draw: int
) -> Sequence[Any]:
    """What each view of a sector has in its way: a tangent, or under raised crowns some bits."""
    crowns = stand.crowns
    views, per_view = views_and_spots(crowns.parts, tile.centre.size, crowns.base)
    count, seen = views * per_view, []
    for number in range(count):
        # The spots of a cell share out the sector, since an alley may be narrower than it.
        aside = ((number + draw) % count + 0.5) / count - 0.5
        ray = ray_towards(tile.centre, azimuths.mean() + aside * spacing * len(azimuths))
        spots = stand.spots(number, count, draw)
        seen.append(
            _blocked(*stand.bands(spots, *ray)) if crowns.base else stand.highest(spots, *ray)
        )
    # On bits, these sort each elevation on its own.
    less, more = (np.bitwise_and, np.bitwise_or) if crowns.base else (np.minimum, np.maximum)
    for turn in range(count):
        for n in range(turn % 2, count - 1, 2):
            seen[n : n + 2] = less(*seen[n : n + 2]), more(*seen[n : n + 2])
    return seen[draw % per_view :: per_view]


def _blocked(met: Mask, bottom: Floats, top: Floats) -> Integers:
    bits = np.zeros(met.shape, np.int64)
    bits[met] = _bits_below(top) & ~_bits_below(bottom)
    return np.bitwise_or.reduce(bits, axis=0)


def _bits_below(tangent: Floats) -> Integers:
    """NaN, as for a tree in a void, has none."""
    level = _BITS + 0.5 - _BITS / (1 + np.fmax(tangent, 0))
    return (np.int64(1) << level.astype(np.int64)) - 1


def _edges(blocked: Integers, floor: Floats) -> list[Floats]:
    """Tangents from the top down. `floor` is the horizon behind the crowns."""
    under = _bits_below(floor)
    rest, levels = blocked & ~under, []
    for _ in range(2 * _GAPS - 1):
        levels.append(np.frexp(rest)[1].astype(np.int64))
        rest = ~rest & ~under & ((np.int64(1) << levels[-1]) - 1)
    # What is open below those becomes one gap, of the same size and about the same middle.
    words = [(rest >> shift & 0xFFFF, shift) for shift in range(0, _BITS, 16)]
    size = sum(_ONES.take(word) for word, _ in words)
    moment = sum(_PLACES.take(word) + shift * _ONES.take(word) for word, shift in words)
    middle = moment / np.maximum(size, 1)
    tangents = [_tangent(level) for level in (*levels, middle + size / 2, middle - size / 2)]
    # A gap that reaches the floor ends exactly there.
    lowest = _tangent(np.frexp(under)[1])
    return [np.where(tangent > lowest + 1e-4, tangent, floor) for tangent in tangents]


def _pinch(edges: Floats) -> None:
    """Beside a crown, its top and bottom are made to meet halfway up.

    A skyline runs straight from one direction to the next. If they met on the horizon, the crown's
    side would reach down to there.
    """
    share = 1 / (1 + np.maximum(edges[:2], 0))
    crowned = edges[0] > edges[2]
    middles, count = (share[0] + share[1]) * crowned, crowned.astype(np.float32)
    middles, count = (
        np.roll(one, 1, axis=0) + np.roll(one, -1, axis=0) for one in (middles, count)
    )
    halfway = np.maximum(2 * count / np.maximum(middles, 1e-6) - 1, edges[0])
    edges[:2] = np.where(~crowned & (count > 0), halfway, edges[:2])


def _tangent(level: Real) -> Floats:
    level = np.asarray(level, np.float32)
    return between(level / np.maximum(_BITS - level, 1e-3), OPEN_SKY, _STEEPEST)
