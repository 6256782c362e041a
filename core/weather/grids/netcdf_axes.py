"""What the dimensions of a NetCDF variable are, and where its nodes lie."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.messages import InputError, tr
from ...files.gdal_tools import ignoring_errors
from ...files.raster import Raster
from .axes import WGS84, Axes

_X = ("lon", "longitude", "x", "rlon", "e", "easting", "degrees_east", "projection_x_coordinate")
_Y = ("lat", "latitude", "y", "rlat", "n", "northing", "degrees_north", "projection_y_coordinate")
_TIMES = ("time", "valid_time", "date", "day", "month")
#: Dimensions whose fields are versions of the same thing, so that their mean can be used.
_MEMBERS = ("expver", "number", "ensemble", "realization", "member")
_STEPS = ("step", "forecast_hour", "forecast_period", "leadtime", "lead_time")


def attributes(holder: Any) -> dict[str, Any]:
    found = {}
    for attribute in holder.GetAttributes():
        with ignoring_errors():  # one of a type that GDAL lacks
            found[attribute.GetName()] = attribute.Read()
    return found


def values_of(array: Any) -> Floats:
    return np.array(array.ReadAsArray(), float)


def roles_of(array: Any, arrays: dict[str, Any]) -> str:
    roles = ""
    for dimension in array.GetDimensions():
        axis = arrays.get(dimension.GetName())
        items = attributes(axis) if axis else {}
        unit = axis.GetUnit() if axis else ""
        words = {dimension.GetName(), unit, items.get("axis"), items.get("standard_name")}
        words = {str(word).lower() for word in words}
        timed = " since " in unit or words & set(_TIMES)
        roles += "x" if words & set(_X) else "y" if words & set(_Y) else "t" if timed else "m"
    return roles


def is_field(name: str, array: Any, arrays: dict[str, Any]) -> bool:
    roles = roles_of(array, arrays)
    if roles == "t" and array.GetUnit() and " since " not in array.GetUnit():
        return len(_coordinates(arrays, 0)) == 2  # the series of one point
    placed = all(
        dimension.GetName() in arrays
        for dimension, role in zip(array.GetDimensions(), roles)
        if role in "xy"
    )
    return roles.count("x") == roles.count("y") == 1 and placed and name.lower() not in _X + _Y


def _coordinates(arrays: dict[str, Any], dimensions: int) -> list[Any]:
    """The longitudes and the latitudes, if they have so many dimensions."""
    return [
        array
        for pattern in ("x?lon(g|gitude)?", "x?lat(itude)?")
        for name, array in arrays.items()
        if re.fullmatch(f"(nav_)?{pattern}", name.lower())
        and min(array.GetDimensionCount(), 2) == dimensions
    ]


def check_not_curvilinear(arrays: dict[str, Any], name: str) -> None:
    if _coordinates(arrays, 2):
        raise InputError(
            tr(
                "{name} is placed only by the latitude and longitude of each cell: warp its "
                "radiation first, with gdalwarp -geoloc -t_srs EPSG:4326 NETCDF:{name}:variable "
                "warped.tif."
            ).format(name=name)
        )


def check_members(array: Any, roles: str, name: str) -> None:
    for dimension, role in zip(array.GetDimensions(), roles):
        if dimension.GetName().lower() in _STEPS and dimension.GetSize() > 1:
            raise InputError(
                tr(
                    "{name} counts time in the steps of forecasts: give the GRIB file that it was "
                    "made from, or save it with one axis of valid times."
                ).format(name=name)
            )
        unknown = role == "m" and dimension.GetName().lower() not in _MEMBERS
        if (unknown and dimension.GetSize() > 1) or (role == "t" and roles.count("t") > 1):
            raise InputError(
                tr(
                    "{name} has a dimension “{dimension}” besides one of time and two of place: "
                    "save it without that."
                ).format(name=name, dimension=dimension.GetName())
            )


def axes_of(raster: Raster, array: Any, roles: str, arrays: dict[str, Any]) -> Axes:
    if roles == "t":
        x, y = (values_of(one).ravel() for one in _coordinates(arrays, 0))
        return Axes(x, y, WGS84)
    x, y = (arrays[array.GetDimensions()[roles.index(role)].GetName()] for role in "xy")
    in_degrees = x.GetUnit().startswith("degrees_e") or x.GetName().lower().startswith("lon")
    rotated = x.GetName() == "rlon" or attributes(x).get("standard_name") == "grid_longitude"
    crs, metres = raster.crs or (_rotated_pole(arrays) if rotated else None), 1.0
    with ignoring_errors():
        reference = array.GetSpatialRef()
        if reference and reference.IsProjected() and x.GetUnit().lower().startswith("k"):
            metres = 1000 / reference.GetLinearUnits()
        crs = crs or (reference.ExportToWkt(["FORMAT=WKT2"]) if reference else None)
    if not crs and in_degrees and not rotated:
        crs = WGS84
    if not crs:
        check_not_curvilinear(arrays, raster.name)
        raise raster.without_crs()
    columns = values_of(x) * metres
    if crs == WGS84 and len(columns) > 1 and np.abs(np.diff(columns)).max() > 180:
        columns = np.degrees(np.unwrap(np.radians(columns)))  # a cut across 0° or 180°
    return Axes(columns, values_of(y) * metres, crs)


def _rotated_pole(arrays: dict[str, Any]) -> str | None:
    """The CRS of CORDEX and other regional models, which not every GDAL finds."""
    items = {key: value for array in arrays.values() for key, value in attributes(array).items()}
    if not {"grid_north_pole_latitude", "grid_north_pole_longitude"} <= set(items):
        return None
    return (
        f"+proj=ob_tran +o_proj=longlat +o_lat_p={items['grid_north_pole_latitude']} "
        f"+o_lon_p={items.get('north_pole_grid_longitude', 0)} "
        f"+lon_0={180 + float(items['grid_north_pole_longitude'])} +datum=WGS84"
    )
