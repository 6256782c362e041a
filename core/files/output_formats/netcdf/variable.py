"""A small NetCDF variable, as plain data."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple


class Variable(NamedTuple):
    name: str
    dimensions: tuple[str, ...]
    values: Any  #: an array, or None for a variable that only holds attributes
    attributes: Mapping[str, Any]
