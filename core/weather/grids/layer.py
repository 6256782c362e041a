"""One field of one variable, with all that its file says about it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ...base.arrays import Floats
from .axes import Axes

#: Times are whole seconds since 1970, in UTC.
HOUR, DAY = 3600, 86400


class Store(Protocol):
    """Where fields are kept. It holds no open file, so that it can go to any thread."""

    @property
    def name(self) -> str: ...

    def axes(self) -> Axes: ...

    def read(self, numbers: Sequence[int], rows: slice, columns: slice) -> Floats:
        """(fields, rows, columns), scaled, with NaN for NoData."""


class Variable(NamedTuple):
    name: str = ""
    description: str = ""  #: its long name
    unit: str = ""
    cell_methods: str = ""
    product: str = ""  #: the file's name and title
    chosen: bool = False  #: by the user, among several
    standard_name: str = ""
    history: str = ""  #: where its file comes from, and what tools did to it


class Layer(NamedTuple):
    store: Store
    number: int
    variable: Variable
    stamp: int | None = None
    bounds: tuple[int, int] | None = None
    month: int | None = None  #: of any year, from 1 to 12
    has_clock: bool = False  #: its stamp is a moment, even at midnight
    counts_hours: bool = False  #: its time is written with a clock, or in a unit below a day
    zone: int = 0  #: seconds by which the clock of its file is ahead of UTC
    short_years: bool = False  #: its calendar lacks some real days
    origin: int | None = None  #: when its forecast started
    member: int | None = None  #: of an ensemble


def read_layers(layers: Sequence[Layer], rows: slice, columns: slice) -> Floats:
    """(layers, rows, columns), with one call to each store."""
    by_store = defaultdict(list)
    for place, layer in enumerate(layers):
        by_store[id(layer.store)].append(place)
    shape = len(layers), rows.stop - rows.start, columns.stop - columns.start
    values = np.empty(shape, np.float32)
    for places in by_store.values():
        numbers = [layers[place].number for place in places]
        values[places] = layers[places[0]].store.read(numbers, rows, columns)
    return values
