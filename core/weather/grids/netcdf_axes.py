"""Where the nodes of a NetCDF variable lie."""

from __future__ import annotations

import re

import numpy as np

from ...base.arrays import Floats, Integers, as_list
from ...base.location import wrapped
from ...base.messages import InputError, tr
from ...files.gdal_tools import ignoring_errors, spatial_reference
from .axes import WGS84, Axes
from .mesh import Mesh, PlaceList
from .netcdf_file import Array, NetcdfFile
from .netcdf_roles import coordinates_of, is_coordinate

_NAMES = re.compile(r"((station|site|location|city|point|stn)s?_?(name|id|code)?|name|id)s?")
_ELEVATION = re.compile(
    r"(site_|station_|surface_)?(alt(itude)?|elev(ation)?)|hgt|orog|station_height"
    r"|height_above_mean_sea_level"
)
_LARGEST_IN_KM = 20_000  # a false origin beyond it is in metres, whatever the axes are in


class Unplaced(InputError):
    """A series whose file does not say where it was measured."""


def axes_of(array: Array, roles: str, file: NetcdfFile) -> tuple[Axes, Integers | None]:
    """With the order in which to take the columns, if they are not stored in it."""
    across = {role: name for name, role in zip(array.sizes, roles) if role in "xy"}
    x, y = (file.axis(across.get(role, "")) for role in "xy")
    coordinates = coordinates_of(array, file)
    axes = _of_two_axes(array, x, y, file) if x and y and not (x.is_text or y.is_text) else None
    if coordinates and not (axes and _agree(axes, coordinates, across)):
        axes = _of_coordinates(array, coordinates, across, file)
    if axes is None:
        if any(array.sizes[name] > 1 for name in across.values()):
            raise file.raster.without_crs()
        axes = _of_heading(file)
    return _in_order(axes)


def _of_two_axes(array: Array, x: Array, y: Array, file: NetcdfFile) -> Axes | None:
    rotated = x.name == "rlon" or x.text("standard_name") == "grid_longitude"
    crs, scale = file.raster.crs or (_rotated_pole(file) if rotated else None), 1.0
    mapping = file.arrays.get(array.text("grid_mapping"))
    items = mapping.items if mapping else {}
    with ignoring_errors():
        reference = array.gdal.GetSpatialRef()
        if reference and reference.IsProjected():
            if x.unit.lower().startswith("k"):
                scale = 1000 / reference.GetLinearUnits()
                # CF has the false origin in the unit of the axes, and GDAL takes it for metres.
                origin = {key: items.get(key, 0) for key in ("false_easting", "false_northing")}
                if not items.keys() & {"crs_wkt", "spatial_ref"}:
                    in_km = max(abs(float(one)) for one in origin.values()) < _LARGEST_IN_KM
                    for key, value in origin.items():
                        reference.SetNormProjParm(key, float(value) * (1000 if in_km else 1))
            elif x.unit.lower().startswith("rad"):  # the angles at which a satellite looks
                scale = float(items.get("perspective_point_height", 1))
        crs = crs or (reference.ExportToWkt(["FORMAT=WKT2"]) if reference else None)
    if not crs and is_coordinate(x, "longitude") and not rotated:
        crs = WGS84
    return Axes(_ticks(x) * scale, _ticks(y) * scale, crs) if crs else None


def _ticks(axis: Array) -> Floats:
    return axis.unpacked(axis.stored(), marks=False).ravel()


def _agree(axes: Axes, coordinates: tuple[Array, Array], across: dict[str, str]) -> bool:
    """Whether the CRS puts the middle node where the file has its latitude and longitude."""
    if not all(set(across.values()) <= set(one.sizes) for one in coordinates):
        return True
    row, column = len(axes.y) // 2, len(axes.x) // 2
    spans = {across["y"]: range(row, row + 1), across["x"]: range(column, column + 1)}
    north, east = (one.values(**spans).ravel()[:1] for one in coordinates)
    rows, columns = axes.positions(east, north, WGS84)
    return bool(np.isnan(north + east).all() or np.hypot(rows - row, columns - column)[0] < 1)


def _of_coordinates(
    array: Array, coordinates: tuple[Array, Array], across: dict[str, str], file: NetcdfFile
) -> Axes:
    shape = [array.sizes.get(across.get(role, ""), 1) for role in "yx"]
    north, east = (np.broadcast_to(_at_nodes(one, across, file), shape) for one in coordinates)
    known = (np.abs(north) <= 90) & (np.abs(east) <= 360)
    north, east = np.where(known, north, np.nan), np.where(known, east, np.nan)
    if north.size == 1:
        return Axes(east[0], north[0], WGS84) if known.all() else _of_heading(file)
    if shape[0] == 1:
        names = _names_along(across["x"], north[0], east[0], file)
        return PlaceList.of(north[0], east[0], names, elevations_of(across["x"], file))
    if known.all() and max(np.ptp(north, axis=1).max(), np.ptp(east, axis=0).max()) < 1e-5:
        return Axes(east[0], north[:, 0], WGS84)
    mesh = Mesh.of(north, east)
    if shape[1] == 1 or not mesh.is_smooth():
        raise InputError(
            tr(
                "The latitudes and longitudes of {name} do not form rows and columns: resample it "
                "onto a regular grid."
            ).format(name=file.name)
        )
    return mesh


def _at_nodes(coordinate: Array, across: dict[str, str], file: NetcdfFile) -> Floats:
    """(rows, columns), either of which may be 1. WRF repeats them for each time."""
    others = {name: size for name, size in coordinate.sizes.items() if name not in across.values()}
    first = coordinate.values(**dict.fromkeys(others, range(1)))
    last = coordinate.values(**{name: range(size - 1, size) for name, size in others.items()})
    if (np.abs(first - last) > 0.01).any():
        raise InputError(
            tr("The place of {name} moves with time: give a file of one place or area.").format(
                name=file.name
            )
        )
    own = [name for name in coordinate.sizes if name not in others]
    first = first.reshape([coordinate.sizes[name] for name in own])
    first = first.T if own[:1] == [across.get("x")] else first
    return first.reshape([coordinate.sizes.get(across.get(role, ""), 1) for role in "yx"])


def _names_along(dimension: str, north: Floats, east: Floats, file: NetcdfFile) -> tuple[str, ...]:
    """What a variable calls the places of a list, or else their latitudes and longitudes."""
    along = [
        one
        for one in file.arrays.values()
        if list(one.sizes) == [dimension]
        and (one.name == dimension or "cf_role" in one.items or _NAMES.fullmatch(one.name.lower()))
    ]
    for one in sorted(along, key=lambda one: not one.is_text):
        names = one.texts()
        if len({name.casefold() for name in names} - {""}) == len(names):
            return tuple(names)
    return tuple(f"{a:.4f} {wrapped(b):.4f}" for a, b in zip(north, east))


def elevations_of(dimension: str | None, file: NetcdfFile) -> list[float | None]:
    """In metres, of each place along a dimension, or of a file's only place."""
    for one in file.arrays.values():
        words = (one.name.lower(), one.text("standard_name"))
        along = {name for name, size in one.sizes.items() if size > 1} == {dimension} - {None}
        if along and not one.is_text and any(map(_ELEVATION.fullmatch, words)):
            metres = one.values().ravel() * (0.3048 if one.unit.lower() in ("ft", "feet") else 1)
            return [value if -500 <= value <= 9000 else None for value in as_list(metres)]
    if dimension is None:
        return [_stated_number(file, _ELEVATION.pattern)]
    return [None] * max(one.sizes.get(dimension, 0) for one in file.arrays.values())


def _of_heading(file: NetcdfFile) -> Axes:
    north = _stated_number(file, r"(site_|station_)?lat(itude)?|geospatial_lat_min")
    east = _stated_number(file, r"(site_|station_)?lon(gitude)?|geospatial_lon_min")
    if north is None or east is None or abs(north) > 90 or abs(east) > 360:
        raise Unplaced(
            tr(
                "{name} does not say where its values are from: give it as STATION, with "
                "STATION_LATITUDE and STATION_LONGITUDE."
            ).format(name=file.name)
        )
    return Axes(np.array([east]), np.array([north]), WGS84)


def _stated_number(file: NetcdfFile, names: str) -> float | None:
    """From the file's heading, where it may be a text such as “88.29 W” or “219 meters”."""
    for key, value in file.about.items():
        found = re.match(r"\s*([-+]?\d+\.?\d*)\W*(?:deg\w*\W*)?(\w*)", str(value).lower())
        if found and re.fullmatch(names, key.lower()):
            number, after = float(found[1]), found[2]
            if after in ("s", "w", "south", "west"):
                return -abs(number)
            return number * (0.3048 if after in ("ft", "feet") else 1)
    return None


def _in_order(axes: Axes) -> tuple[Axes, Integers | None]:
    """An area across 0° or 180° is often stored with its eastern part first."""
    gaps = np.diff(axes.x)
    if type(axes) is not Axes or not gaps.size or not spatial_reference(axes.crs).IsGeographic():
        return axes, None
    if np.abs(gaps).max() <= 2.5 * np.abs(gaps).min() and abs(np.sign(gaps).sum()) == gaps.size:
        return axes, None
    east, order = np.unique(axes.x % 360, return_index=True)
    first = int(np.diff(east, prepend=east[-1] - 360).argmax())  # after the widest gap
    east = np.concatenate([east[first:], east[:first] + 360])
    return Axes(east - 360 * (east[0] > 180), axes.y, axes.crs), np.roll(order, -first)


def _rotated_pole(file: NetcdfFile) -> str | None:
    """The CRS of CORDEX and other regional models, which not every GDAL finds."""
    items = {key: value for array in file.arrays.values() for key, value in array.items.items()}
    if not {"grid_north_pole_latitude", "grid_north_pole_longitude"} <= set(items):
        return None
    return (
        f"+proj=ob_tran +o_proj=longlat +o_lat_p={items['grid_north_pole_latitude']} "
        f"+o_lon_p={items.get('north_pole_grid_longitude', 0)} "
        f"+lon_0={180 + float(items['grid_north_pole_longitude'])} +datum=WGS84"
    )
