"""The time steps of a NetCDF variable."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...base.arrays import Floats, Integers, Mask, as_list
from ...base.messages import InputError, tr
from .calendars import SHORT_YEARS, counts_hours, decode, seconds_in, zone_of
from .layer import DAY, Layer
from .netcdf_file import Array, NetcdfFile
from .netcdf_roles import time_along
from .variables import is_from_ecmwf, is_instant


def timed_layers(layer: Layer, array: Array, roles: str, file: NetcdfFile) -> list[Layer]:
    dimensions = {role: name for name, role in zip(array.sizes, roles) if role in "ts"}
    count, steps = (array.sizes.get(dimensions.get(role, ""), 1) for role in "ts")
    axis = time_axis(array, roles, file)
    if axis is None:
        return [layer._replace(number=n) for n in range(count * steps)]
    if not axis.is_text and " since " not in axis.unit and axis.size:
        values = axis.values().ravel()
        if (count in (12, 13) or axis.name == "month") and values.max() <= 13:
            numbers = as_list(values.astype(int) + (values.min() == 0))[:12]  # then comes the year
            return [layer._replace(number=n, month=month) for n, month in enumerate(numbers)]
    stamps, exists = _decoded(axis, file)
    origins: list[Any] = [None] * len(stamps)
    if (leads := _leads(axis, dimensions, file)) is not None:
        origins, exists = as_list(np.repeat(stamps, steps)), np.repeat(exists, steps)
        stamps = (stamps[:, None] + leads.reshape(-1, steps)).ravel()
    if not exists.any():
        raise InputError(tr("{name} has no time steps: download it again.").format(name=file.name))
    months = stamps.astype("M8[s]").astype("M8[M]").astype(int)
    of_any_year = "climatology" in axis.items or months.max() < (1600 - 1970) * 12
    if of_any_year and len(set(as_list(months % 12))) == count:
        return [layer._replace(number=n, month=m) for n, m in enumerate(as_list(months % 12 + 1))]
    bounds = _bounds_of(layer, axis, stamps, file) if leads is None else [None] * len(stamps)
    store, variable, zone = layer.store, layer.variable, zone_of(axis.unit)
    short = axis.text("calendar").lower() in SHORT_YEARS
    hours = counts_hours(axis.unit) or axis.is_text
    return [
        Layer(store, n, variable, stamp, bounds[n], None, False, hours, zone, short, origins[n])
        for n, stamp in enumerate(as_list(stamps))
        if exists[n]
    ]


def time_axis(array: Array, roles: str, file: NetcdfFile) -> Array | None:
    """The variable that dates it, or the starts of its forecasts."""
    if "t" in roles:
        return time_along(list(array.sizes)[roles.index("t")], file)
    lone = (file.arrays.get(name) for name in ("time", "forecast_reference_time", "valid_time"))
    return next((one for one in lone if one and one.size == 1), None)


def _leads(axis: Array, dimensions: dict[str, str], file: NetcdfFile) -> Integers | None:
    """Seconds from the start of a forecast to each of its steps, if the axis has the starts."""
    valid = file.arrays.get("valid_time")
    if valid and valid is not axis and [*valid.sizes] == [*filter(None, map(dimensions.get, "ts"))]:
        starts = _decoded(axis, file)[0]
        return _decoded(valid, file)[0].reshape(len(starts), -1) - starts[:, None]
    if "s" not in dimensions:
        return None
    steps = file.axis(dimensions["s"])
    seconds = seconds_in(steps.unit) if steps else None
    if steps is None or seconds is None:
        raise _unreadable(steps or axis, file)
    return np.rint(steps.values() * seconds).astype(np.int64)


def _decoded(axis: Array, file: NetcdfFile) -> tuple[Integers, Mask]:
    try:
        if axis.is_text:
            texts = [re.sub(r"(?<=\d)[_ ](?=\d)", "T", text).rstrip("Z") for text in axis.texts()]
            if not all(re.fullmatch(r"\d{4}-\d\d-\d\d(T[\d:.]+)?", text) for text in texts):
                raise ValueError(texts)
            return np.array(texts, "M8[s]").astype(np.int64), np.ones(len(texts), bool)
        values = axis.unpacked(axis.stored(), marks=False).ravel()
        return decode(values, axis.unit, axis.text("calendar").lower())
    except ValueError:
        raise _unreadable(axis, file) from None


def _unreadable(axis: Array, file: NetcdfFile) -> InputError:
    return InputError(
        tr(
            "The times of {name} cannot be read from “{unit}”: give its time axis a CF unit "
            "and calendar, such as days since 2000-01-01."
        ).format(name=file.name, unit=f"{axis.unit or axis.name} {axis.text('calendar')}".strip())
    )


def _bounds_of(layer: Layer, axis: Array, stamps: Integers, file: NetcdfFile) -> list[Any]:
    edges = file.arrays.get(axis.text("bounds"))
    if edges and edges.size == 2 * len(stamps):
        unit = edges.unit if " since " in edges.unit else axis.unit
        values = edges.unpacked(edges.stored(), marks=False).reshape(-1, 2)
        try:
            bounds = _bounds(values, unit, axis.text("calendar").lower())
        except ValueError:
            raise _unreadable(axis, file) from None
        # The bounds of a file's axis serve its means, and not the instants beside them.
        short = any(one and one[1] - one[0] < DAY for one in bounds)
        return [None] * len(bounds) if short and is_instant(layer.variable) else bounds
    if len(stamps) > 1:
        return [None] * len(stamps)
    # ECMWF numbers only its monthly means as 20201101.
    monthly = axis.name == "date" and " since " not in axis.unit and is_from_ecmwf(layer.variable)
    return [_stated_month(file.about, int(stamps[0]), monthly)]


def _bounds(edges: Floats, unit: str, calendar: str) -> list[tuple[int, int] | None]:
    starts, ends = decode(edges.min(axis=1), unit, calendar)[0], edges.max(axis=1)
    ends = decode(ends, unit, calendar)[0]
    if " since " in unit and not unit.startswith(("month", "year")):
        # The 28 February of a model's calendar lasts a day, wherever the next one begins.
        lengths = np.ptp(decode(edges, unit.split()[0] + " since 1970-1-1", "")[0], axis=1)
        ends = np.where(lengths <= DAY, starts + lengths, ends)
    return [(a, b) if b > a else None for a, b in zip(as_list(starts), as_list(ends))]


def _stated_month(about: dict[str, Any], stamp: int, monthly: bool) -> tuple[int, int] | None:
    """A file of one field may say only in its heading that this is a month's mean."""
    month = np.datetime64(stamp, "s").astype("M8[M]")
    first, stop = (int((month + n).astype("M8[s]").astype(np.int64)) for n in (0, 1))
    last = np.datetime64(stop - DAY, "s").astype("M8[D]")
    merra = (about.get("RangeBeginningDate"), about.get("RangeEndingDate"))
    monthly |= merra == (f"{month}-01", str(last)) or about.get("time_coverage_resolution") == "P1M"
    return (first, stop) if monthly else None
