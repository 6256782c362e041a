"""Nodes that are placed only by the latitude and longitude of each, as in WRF."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats, Index, Integers, cached
from ...base.location import wrapped
from .axes import WGS84, Axes, transformed

_MOST_BINS, _MOST_ROUNDS = 128, 20
_SETTLED = 1e-4  # of a cell


@dataclass(frozen=True, eq=False)
class _Placed(Axes):
    """`x` and `y` only count the columns and the rows."""

    latitudes: Floats = field(default_factory=lambda: np.zeros((1, 1)))  #: (rows, columns)
    longitudes: Floats = field(default_factory=lambda: np.zeros((1, 1)))

    @cached
    def in_plain_degrees(self) -> bool:
        return True

    @cached
    def wraps(self) -> bool:
        return False

    def same_as(self, other: Axes) -> bool:
        if not isinstance(other, _Placed) or other.latitudes.shape != self.latitudes.shape:
            return False
        east = wrapped(self.longitudes - other.longitudes)
        return not (np.hypot(self.latitudes - other.latitudes, east) > 1e-3).any()

    def places(self, rows: Index, columns: Index) -> tuple[Floats, Floats]:
        return self.exact_places(rows, columns)

    def exact_places(self, rows: Index, columns: Index) -> tuple[Floats, Floats]:
        latitudes, longitudes = (
            np.nan_to_num(one[rows][:, columns].ravel().astype(float))
            for one in (self.latitudes, self.longitudes)
        )
        return latitudes, wrapped(longitudes)


@dataclass(frozen=True, eq=False)
class PlaceList(_Placed):
    """One row of places that are no neighbours. They become stations."""

    names: Sequence[str] = ()
    elevations: Sequence[float | None] = ()

    @classmethod
    def of(
        cls, north: Floats, east: Floats, names: Sequence[str], elevations: Sequence[float | None]
    ) -> PlaceList:
        x, y = np.arange(float(len(names))), np.zeros(1)
        return cls(x, y, WGS84, Axes.transform, north[None], east[None], names, elevations)


@dataclass(frozen=True, eq=False)
class Mesh(_Placed):
    """Places are looked up on a stereographic plane, which knows no date line and no pole."""

    @classmethod
    def of(cls, latitudes: Floats, longitudes: Floats) -> Mesh:
        y, x = (np.arange(float(size)) for size in latitudes.shape)
        return cls(x, y, WGS84, Axes.transform, latitudes, longitudes)

    def is_smooth(self) -> bool:
        """Whether its nodes are found where they are."""
        rows, columns = (np.linspace(0, len(a) - 1, 9).astype(int) for a in (self.y, self.x))
        known = np.isfinite((self.latitudes + self.longitudes)[rows][:, columns])
        if not known.any():
            return False
        down, across = self.positions(*self.places(rows, columns)[::-1], WGS84)
        off = np.hypot(down.reshape(9, 9) - rows[:, None], across.reshape(9, 9) - columns)
        return bool((off[known] < 0.01).mean() > 0.7)

    def positions(self, x: Floats, y: Floats, crs: str) -> tuple[Floats, Floats]:
        if crs != WGS84:
            x, y = transformed(x, y, crs, WGS84)
        height, width = self.latitudes.shape
        sought = self._on_the_plane(np.asarray(y, float), np.asarray(x, float))
        rows, columns = (one.astype(float) for one in np.divmod(self._near(sought), width))
        moving: Integers = np.arange(len(sought))
        with np.errstate(all="ignore"):
            for _ in range(_MOST_ROUNDS):  # Newton's method, for each place until it has settled
                down, across = self._towards(sought[moving], rows[moving], columns[moving])
                rows[moving] += down
                columns[moving] += across
                moving = moving[np.hypot(down, across) > _SETTLED]
                if not moving.size:
                    break
        rows[moving] = np.nan
        inside = np.abs(rows - (height - 1) / 2) <= height / 2
        inside &= np.abs(columns - (width - 1) / 2) <= width / 2
        return (
            np.where(inside, rows.clip(0, height - 1), np.nan),
            np.where(inside, columns.clip(0, width - 1), np.nan),
        )

    def _towards(self, sought: Floats, rows: Floats, columns: Floats) -> tuple[Floats, Floats]:
        """The move that would lead there if the mesh went on as it is in each one's cell."""
        nodes, (height, width) = self._nodes, self.latitudes.shape
        row, column = rows.clip(0, height - 2).astype(int), columns.clip(0, width - 2).astype(int)
        corner = row * width + column
        first, beside, below = nodes[corner], nodes[corner + 1], nodes[corner + width]
        twist = nodes[corner + width + 1] - beside - below + first
        down, across = rows - row, columns - column
        by_row, by_column = below - first + across * twist, beside - first + down * twist
        miss = sought - first - across * (beside - first) - down * by_row
        area = _cross(by_row, by_column)
        return _cross(miss, by_column) / area, _cross(by_row, miss) / area

    @cached
    def _middle(self) -> tuple[float, float]:
        known = np.isfinite(self.latitudes + self.longitudes)
        north, east = (np.radians(one[known], dtype=float) for one in self._degrees)
        level = np.mean(np.cos(north) * np.exp(1j * east))
        return float(np.arctan2(np.sin(north).mean(), abs(level))), float(np.angle(level))

    @property
    def _degrees(self) -> tuple[Floats, Floats]:
        return self.latitudes, self.longitudes

    def _on_the_plane(self, latitudes: Floats, longitudes: Floats) -> Floats:
        """As complex numbers."""
        north, east = np.radians(latitudes), np.radians(longitudes) - self._middle[1]
        sine, cosine = np.sin(self._middle[0]), np.cos(self._middle[0])
        towards = np.cos(north) * np.cos(east)
        up = cosine * np.sin(north) - sine * towards
        scale = np.maximum(1 + sine * np.sin(north) + cosine * towards, 1e-9)
        return np.cos(north) * np.sin(east) / scale + 1j * (up / scale)

    @cached
    def _nodes(self) -> Floats:
        return self._on_the_plane(*(one.ravel().astype(float) for one in self._degrees))

    @cached
    def _box(self) -> list[tuple[float, float]]:
        parts = self._nodes.real, self._nodes.imag
        return [(float(np.nanmin(part)), float(np.nanmax(part)) + 1e-12) for part in parts]

    def _bins(self, points: Floats) -> tuple[Integers, ...]:
        count = min(max(self.latitudes.shape), _MOST_BINS)
        return tuple(
            (np.nan_to_num((part - low) / (high - low)) * count).clip(0, count - 1).astype(int)
            for part, (low, high) in zip((points.real, points.imag), self._box)
        )

    @cached
    def _node_in_bin(self) -> Integers:
        """A node in or near each square of the plane."""
        count = min(max(self.latitudes.shape), _MOST_BINS)
        table: Integers = np.full((count, count), -1)
        known = np.flatnonzero(np.isfinite(self._nodes))
        table[self._bins(self._nodes[known])] = known
        while (table < 0).any():
            wider = np.pad(table, 1, mode="edge")
            around = wider[:-2, 1:-1], wider[2:, 1:-1], wider[1:-1, :-2], wider[1:-1, 2:]
            table = np.where(table < 0, np.max(around, axis=0), table)
        return table

    def _near(self, points: Floats) -> Integers:
        return self._node_in_bin[self._bins(points)]


def _cross(one: Floats, other: Floats) -> Floats:
    return one.real * other.imag - one.imag * other.real
