"""The layers of forecasts, with an ensemble's members as their mean."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from .axes import Axes
from .layer import Layer, read_layers


@dataclass(frozen=True, eq=False)
class _Means:
    """A `Store`, each of whose fields is the mean of as many layers."""

    groups: list[list[Layer]]

    @property
    def name(self) -> str:
        return self.groups[0][0].store.name

    def axes(self) -> Axes:
        return self.groups[0][0].store.axes()

    def read(self, numbers: Sequence[int], rows: slice, columns: slice) -> Floats:
        members = list(zip(*(self.groups[number] for number in numbers)))
        total = read_layers(members[0], rows, columns).astype(float)
        for layers in members[1:]:
            total += read_layers(layers, rows, columns)
        return (total / len(members)).astype(np.float32)


def without_empty_steps(layers: Sequence[Layer]) -> list[Layer]:
    """Beside a forecast's means or totals, its step 0 and its instants add nothing."""
    if not any(layer.bounds and layer.origin is not None for layer in layers):
        return list(layers)
    return [layer for layer in layers if layer.bounds or layer.origin is None]


def mean_of_members(layers: Sequence[Layer]) -> list[Layer]:
    """Every step has the same members, or the rise of a running total would mean nothing."""
    if len({layer.member for layer in layers}) < 2:
        return list(layers)
    steps: dict[object, dict[int | None, Layer]] = defaultdict(dict)
    for layer in layers:
        steps[layer.origin, layer.stamp, layer.bounds][layer.member] = layer
    usual = Counter(frozenset(members) for members in steps.values()).most_common(1)[0][0]
    if len(usual) < 2 and all(len(members) < 2 for members in steps.values()):
        return list(layers)
    order = sorted(usual, key=str)
    groups = [[step[member] for member in order] for step in steps.values() if usual <= set(step)]
    store = _Means(groups)
    return [group[0]._replace(store=store, number=n) for n, group in enumerate(groups)]
