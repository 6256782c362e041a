"""What the dimensions of a NetCDF variable are, and which variables place and date it."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ...base.messages import InputError, tr
from .netcdf_file import Array, NetcdfFile

_X = ("lon", "longitude", "x", "rlon", "e", "easting", "degrees_east", "projection_x_coordinate")
_Y = ("lat", "latitude", "y", "rlat", "n", "northing", "degrees_north", "projection_y_coordinate")
_TIMES = ("time", "times", "valid_time", "date", "datetime", "timestamp", "day", "month")
#: Dimensions whose fields are versions of the same thing, so that their mean can be used.
_MEMBERS = re.compile(r"expver|number|ens(emble)?(_?member)?\d?|realization|member(_id|s)?")
_STEPS = ("step", "forecast_hour", "forecast_period", "leadtime", "lead_time", "lead")
_DEGREES = {
    "latitude": (r"(nav_|station_|grid_)?x?lat(itude)?s?(_m|_\d)?", r"degrees?_?n(orth)?"),
    "longitude": (r"(nav_|station_|grid_)?x?lon(g|gitude)?s?(_m|_\d)?", r"degrees?_?e(ast)?"),
}


def is_coordinate(array: Array, kind: str) -> bool:
    """Whether it holds latitudes, or longitudes."""
    names, units = _DEGREES[kind]
    by_name = re.fullmatch(names, array.name.lower()) or re.fullmatch(units, array.unit.lower())
    stated = array.text("standard_name")
    rotated = stated.startswith("grid_") or array.name.lower() in ("rlat", "rlon")
    return bool(by_name or stated == kind) and not (rotated or array.is_text)


def coordinates_of(array: Array, file: NetcdfFile) -> tuple[Array, Array] | None:
    """The latitudes and longitudes that lie along its dimensions."""
    named, found = array.text("coordinates").split(), []
    for kind in _DEGREES:
        fitting = [
            other
            for other in file.arrays.values()
            if is_coordinate(other, kind)
            and all(size == 1 or name in array.sizes for name, size in other.sizes.items())
        ]
        if not fitting:
            return None
        found.append(max(fitting, key=lambda one: (one.size > 1, one.name in named)))
    return found[0], found[1]


def _is_time(array: Array) -> bool:
    words = {array.name.lower(), array.text("standard_name")}
    return " since " in array.unit or bool(words & set(_TIMES))


def time_along(dimension: str, file: NetcdfFile) -> Array | None:
    """The variable that dates a dimension. WRF's is a text, beside the minutes of its run."""
    along = [
        one for one in file.arrays.values() if _is_time(one) and list(one.sizes) == [dimension]
    ]
    return max(
        along,
        key=lambda one: (
            one.name == dimension and " since " in one.unit,
            bool(re.search(r" since \d", one.unit)) and one.name.lower() in _TIMES,
            one.is_text,
            bool(re.search(r" since \d", one.unit)),
        ),
        default=file.axis(dimension),
    )


def roles_of(array: Array, file: NetcdfFile) -> str:
    """A letter for each dimension: t, s for a forecast's steps, y, x, or m for any other.

    A list of places has x alone.
    """
    roles = {name: _role(name, file) for name in array.sizes}
    if not {"x", "y"} <= set(roles.values()):
        placed = [
            name
            for one in coordinates_of(array, file) or ()
            for name in one.sizes
            if roles.get(name, "t") not in "ts"
        ]
        placed = list(dict.fromkeys(placed))
        if placed:
            roles = {name: "m" if role in "xy" else role for name, role in roles.items()}
            roles.update(zip(placed[::-1], "xy"))
    if "t" not in roles.values():  # such as “obs”, with the times in a variable beside it
        for name in (name for name, role in roles.items() if role == "m"):
            time = time_along(name, file)
            if time and " since " in time.unit:
                roles[name] = "t"
                break
    times = [name for name, role in roles.items() if role == "t"]
    longest = max(times, key=lambda name: array.sizes[name], default=None)
    return "".join("m" if role == "t" and name != longest else role for name, role in roles.items())


def _role(dimension: str, file: NetcdfFile) -> str:
    axis = file.axis(dimension)
    said = [axis.unit, axis.text("axis"), axis.text("standard_name")] if axis else []
    words = {word.lower() for word in (dimension, *said)}
    if words & set(_STEPS):
        return "s"
    if words & set(_TIMES) or (axis and " since " in axis.unit):
        return "t"
    return "x" if words & set(_X) else "y" if words & set(_Y) else "m"


def fields_of(file: NetcdfFile, among: Iterable[str]) -> dict[str, str]:
    """The roles of each variable that has values at places; or else in time, at one place."""
    bounds = {one.text(key) for one in file.arrays.values() for key in ("bounds", "climatology")}
    known: dict[tuple[str, ...], str] = {}
    placed, timed = {}, {}
    for name in among:
        array = file.arrays[name]
        places = is_coordinate(array, "latitude") or is_coordinate(array, "longitude")
        of_time = " since " in array.unit or name.lower() in (*_TIMES, *_STEPS)
        if array.is_text or places or of_time or name in bounds or name in array.sizes:
            continue
        key = (*array.sizes, array.text("coordinates"))
        roles = known[key] = known[key] if key in known else roles_of(array, file)
        across = [one for one, role in zip(array.sizes, roles) if role in "xy"]
        in_time = bool({"t", "s"} & set(roles))
        if len(across) == 2 and roles.count("x") == 1:
            if all(map(file.axis, across)) or coordinates_of(array, file):
                placed[name] = roles
            elif in_time and all(array.sizes[one] == 1 for one in across):
                timed[name] = roles
        elif in_time and len(across) < 2:
            (placed if across and coordinates_of(array, file) else timed)[name] = roles
    return placed or timed


def check_dimensions(array: Array, roles: str, file: NetcdfFile) -> None:
    for (dimension, size), role in zip(array.sizes.items(), roles):
        unknown = role == "m" and not _MEMBERS.fullmatch(dimension.lower())
        ragged = any(
            (one.text("sample_dimension") == dimension and one.size > 1)
            or (
                "instance_dimension" in one.items
                and dimension in one.sizes
                and np.ptp(one.stored())
            )
            for one in file.arrays.values()
        )
        if ragged:
            raise InputError(
                tr(
                    "{name} has the rows of several places one after another: save each place in "
                    "a file of its own."
                ).format(name=file.name)
            )
        if size > 1 and unknown:
            raise InputError(
                tr(
                    "{name} has a dimension “{dimension}” besides one of time and two of place: "
                    "save it without that."
                ).format(name=file.name, dimension=dimension)
            )
