"""The time steps of a NetCDF variable."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...base.arrays import Floats, as_list
from ...base.messages import InputError, tr
from .calendars import SHORT_YEARS, counts_hours, decode, zone_of
from .layer import DAY, Layer
from .netcdf_axes import attributes, values_of


def timed_layers(
    layer: Layer, array: Any, roles: str, arrays: dict[str, Any], about: dict[str, Any]
) -> list[Layer]:
    if "t" in roles:
        dimension = array.GetDimensions()[roles.index("t")]
        axis, count = arrays.get(dimension.GetName()), dimension.GetSize()
    else:
        axis, count = arrays.get("valid_time") or arrays.get("time"), 1
    valid = arrays.get("valid_time")  # beside the start of a forecast
    axis = valid if valid and valid.GetTotalElementsCount() == count else axis
    if axis is None or axis.GetTotalElementsCount() != count:
        return [layer._replace(number=n) for n in range(count)]
    values, items, unit = values_of(axis).ravel(), attributes(axis), axis.GetUnit()
    if (
        " since " not in unit
        and (count in (12, 13) or axis.GetName() == "month")
        and values.max() <= 13
    ):
        numbers = as_list(values.astype(int) + (values.min() == 0))[:12]  # then comes the year
        return [layer._replace(number=n, month=month) for n, month in enumerate(numbers)]
    calendar = str(items.get("calendar", "")).lower()
    edges = arrays.get(items.get("bounds", ""))
    try:
        stamps, exists = decode(values, unit, calendar)
        bounds: list[Any] = [None] * count
        if edges and edges.GetTotalElementsCount() == 2 * count:
            bounds = _bounds(values_of(edges).reshape(-1, 2), unit, calendar)
        elif count == 1:
            bounds = [_stated_range(about, int(stamps[0]))]
    except ValueError:
        raise InputError(
            tr(
                "The times of {name} cannot be read from “{unit}”: give its time axis a CF unit "
                "and calendar, such as days since 2000-01-01."
            ).format(name=layer.store.name, unit=f"{unit} {calendar}".strip())
        ) from None
    months = stamps.astype("M8[s]").astype("M8[M]").astype(int)
    of_any_year = "climatology" in items or months.max() < (1600 - 1970) * 12
    if of_any_year and len(set(as_list(months % 12))) == count:
        return [layer._replace(number=n, month=m) for n, m in enumerate(as_list(months % 12 + 1))]
    zone = zone_of(unit)
    store, variable, short = layer.store, layer.variable, calendar in SHORT_YEARS
    hours = counts_hours(unit)
    return [
        Layer(store, number, variable, stamp, bounds[number], None, False, hours, zone, short)
        for number, stamp in enumerate(as_list(stamps))
        if exists[number]
    ]


def _bounds(edges: Floats, unit: str, calendar: str) -> list[tuple[int, int] | None]:
    starts, ends = decode(edges.min(axis=1), unit, calendar)[0], edges.max(axis=1)
    ends = decode(ends, unit, calendar)[0]
    if " since " in unit and not unit.startswith(("month", "year")):
        # The 28 February of a model's calendar lasts a day, wherever the next one begins.
        lengths = np.ptp(decode(edges, unit.split()[0] + " since 1970-1-1", "")[0], axis=1)
        ends = np.where(lengths <= DAY, starts + lengths, ends)
    return [(a, b) if b > a else None for a, b in zip(as_list(starts), as_list(ends))]


def _stated_range(about: dict[str, Any], stamp: int) -> tuple[int, int] | None:
    """A file of one field may say only in its heading that this is a month's mean."""
    month = np.datetime64(stamp, "s").astype("M8[M]")
    first, stop = (int((month + n).astype("M8[s]").astype(np.int64)) for n in (0, 1))
    last = np.datetime64(stop - DAY, "s").astype("M8[D]")
    merra = (about.get("RangeBeginningDate"), about.get("RangeEndingDate"))
    monthly = merra == (f"{month}-01", str(last)) or about.get("time_coverage_resolution") == "P1M"
    return (first, stop) if monthly else None
