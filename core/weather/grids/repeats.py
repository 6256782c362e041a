"""Downloads that overlap, as they do when each has a day to spare at its ends."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.messages import SILENT, InputError, tr
from .axes import Axes
from .layer import Layer
from .sample import middle_of

_COMPARED = 48  # layers of each pair of files
_PACKING = 1e-3  # of the largest value


def without_repeats(layers: Sequence[Layer], axes: Axes) -> list[Layer]:
    """Files that differ at the same time are other models or scenarios, and are refused."""
    firsts: dict[object, Layer] = {}
    repeats: dict[tuple[int, int], list[tuple[Layer, Layer]]] = {}
    kept = []
    for layer in layers:
        first = firsts.setdefault((layer.stamp, layer.bounds, layer.origin), layer)
        if layer.stamp is None or first is layer:
            kept.append(layer)
        else:
            repeats.setdefault((id(first.store), id(layer.store)), []).append((first, layer))
    for pairs in repeats.values():
        sides = zip(*pairs[:_COMPARED])
        one, other = (middle_of(axes).grown(8).read(s, SILENT.check_cancel) for s in sides)
        if not (np.abs(one - other) > _PACKING * np.nanmax(one, initial=1)).any():
            continue
        stores = [layer.store for layer in pairs[0]]
        if stores[0] is stores[1]:
            return list(layers)  # which do not each have a time of their own
        raise InputError(
            tr(
                "{first} and {second} have different values for the same time: give the "
                "files of one product, model and scenario."
            ).format(first=stores[0].name, second=stores[1].name)
        )
    return kept
