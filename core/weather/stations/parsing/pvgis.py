"""PVGIS's hourly series are for a plane of the user's choice, which must be the horizontal."""

from __future__ import annotations

import re
from dataclasses import replace

from ....base.messages import InputError, tr
from .columns import Header
from .layout import Layout, Row
from .numbers import number_or_none

_ON_THE_HORIZONTAL = {"G(i)": "G(h)", "Gd(i)": "Gd(h)"}
_COMPONENTS = ("Gb(i)", "Gd(i)", "Gr(i)")


def on_the_horizontal(name: str, layout: Layout) -> Layout:
    """A level plane's series under the names of PVGIS's typical years. Other tables pass."""
    names = list(layout.header.names)
    parts = [names.index(part) for part in _COMPONENTS if part in names]
    if "G(h)" in names or not ("G(i)" in names or len(parts) == len(_COMPONENTS)):
        return layout
    heading = "\n".join(layout.heading).casefold()
    slope = re.search(r"^slope\W+?(\d+(?:\.\d+)?)", heading, re.MULTILINE)
    tracking = not re.search(r"^azimuth[: \t]+-?\d", heading, re.MULTILINE)
    if not slope or float(slope[1]) or tracking:
        raise InputError(
            tr(
                "{name} is PVGIS's series for a plane that is not stated to be horizontal: "
                "download it for a fixed plane with a slope of 0."
            ).format(name=name)
        )
    names = [_ON_THE_HORIZONTAL.get(one, one) for one in names]
    if "G(h)" in names:
        return replace(layout, header=replace(layout.header, names=names))

    def with_sum(row: Row) -> Row:
        values = [number_or_none(row[i]) if i < len(row) else None for i in parts]
        known = [value for value in values if value is not None]
        return [f"{sum(known):.4f}" if len(known) == len(parts) else "", *row]

    return replace(
        layout,
        header=Header(["G(h)", *names], ["", *layout.header.remarks]),
        sample=list(map(with_sum, layout.sample)),
        rows=map(with_sum, layout.rows),
    )
