"""A NetCDF file of one place, or one of its list of places, as a table."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path

import numpy as np

from ....base.arrays import Floats, Integers, as_list
from ....base.messages import SILENT, InputError, tr
from ....files.raster import Raster
from ...grids.archives import members
from ...grids.axes import Axes
from ...grids.collection import netcdf_file
from ...grids.layer import DAY, HOUR, Layer, Variable
from ...grids.mesh import PlaceList
from ...grids.netcdf import Field, variable_of
from ...grids.netcdf_axes import Unplaced, elevations_of
from ...grids.netcdf_file import NetcdfFile, opened
from ...grids.netcdf_roles import check_dimensions, fields_of
from ...grids.netcdf_times import timed_layers
from ...grids.nodes import Nodes
from ...grids.series import GridSeries
from ...grids.stated_units import parse_unit
from ...grids.timing import stamps_of, timing_of
from ...grids.variables import (
    is_from_ecmwf,
    is_instant,
    is_modelled,
    is_statistic,
    names_by_part,
    part_of,
)
from ..limits import MAX_ROWS, too_large
from ..options import StationOptions, TimeLabel
from .columns import Header
from .layout import SAMPLE_LINES, STATION_TABLE, Layout, Row
from .networks import Network
from .spellings import unaccented

#: By a variable's name, or its standard name. Columns of other names are known as in any table.
_ROLES = {
    "temperature": r"tas|t2m?|air_temperature",
    "tmax": r"tasmax|tx",
    "tmin": r"tasmin|tn",
    "relative_humidity": r"hurs|relative_humidity",
    "dew_point": r"d2m|tdps|dew_point_temperature",
    "sunshine": r"sund|duration_of_sunshine",
    "reflected": r"rsus|up_short_hemisp|surface_upwelling_shortwave_flux(_in_air)?",
    "albedo": r"surface_albedo",
}
_ROWS_AT_ONCE = 10_000


def layout_of_netcdf(path: Path, options: StationOptions) -> tuple[str, Layout] | None:
    """With a name for messages. None for any other format. A zip may hold the file."""
    files = _netcdf_files(path)
    tables = []
    for raster in files:
        with opened(raster, str(raster.path)) as file:
            tables.append(_table(file, options))
    found = [table for table in tables if table and "global" in table[1].network.roles]
    found = found or list(filter(None, tables))
    if len(found) > 1:
        raise InputError(
            tr("{name} holds several NetCDF files: give it as MEASURED_RASTER.").format(
                name=path.name
            )
        )
    if files and not found:
        raise InputError(
            tr("{name} has no variable with a value for each time: check STATION.").format(
                name=path.name
            )
        )
    return found[0] if found else None


def _netcdf_files(path: Path) -> list[Raster]:
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if not all(name.lower().endswith((".nc", "/")) for name in archive.namelist()):
                return []
    elif not (netcdf_file(Raster(path)) or path.name.lower().endswith(".nc.gz")):
        return []
    return [raster for raster in members(Raster(path)) if netcdf_file(raster)]


def _table(file: NetcdfFile, options: StationOptions) -> tuple[str, Layout] | None:
    fields = {
        name: roles
        for name, roles in fields_of(file, file.arrays).items()
        if set("ts") & set(roles)
    }
    variables = {name: variable_of(file.arrays[name], file) for name in fields}
    parts = names_by_part(variables.values())
    main = next((n for n in (options.column, *parts.values(), *fields) if n in fields), None)
    if main is None:
        return None
    array, store = file.arrays[main], Field(file.raster, file.path, main, fields[main])
    check_dimensions(array, store.roles, file)
    axes, place = _place(store, file, options.station_id)
    layers = timed_layers(Layer(store, 0, variables[main]), array, store.roles, file)
    if len(layers) > MAX_ROWS:
        raise too_large(file.name)
    if layers[0].stamp is None and layers[0].month is None:
        return None
    timing = timing_of(layers[:1], file.name)
    if timing.within_the_day and (
        len(layers) == 1 or (layers[0].bounds and _are_days_apart(layers))
    ):
        raise InputError(
            tr("{name} has only one time of each day: download every hour.").format(name=file.name)
        )
    asked = {*options.extra_columns, *(v for v in vars(options).values() if isinstance(v, str))}
    clock, times, label = _times(layers)
    by_totals = bool(axes and not options.units)
    whole = _ecmwf_totals(layers) if by_totals else None
    moments = stamps_of(layers) if layers[0].stamp is not None else None
    if whole and whole.timing.within_the_day:  # its steps, which may be shorter than the rows'
        moments, label = whole.ends, TimeLabel.END
        times = (moments + layers[0].zone).astype("M8[s]")
    columns: dict[str, Floats] = {}
    units = {}
    for name, variable in variables.items():
        if file.arrays[name].sizes == array.sizes and (name in asked or not is_statistic(variable)):
            own = Field(file.raster, file.path, name, fields[name])
            numbers, one = [layer.number for layer in layers], slice(place, place + 1)
            columns[name] = own.read_in(file, numbers, slice(0, 1), one).ravel()
            units[name] = _spelled(variable.unit)
            if by_totals and moments is not None:
                own_layers = [layer._replace(store=own, variable=variable) for layer in layers]
                if series := whole if name == main else _ecmwf_totals(own_layers):
                    columns[name], units[name] = _watts(series, place, moments), "W/m2"
                elif whole and whole.timing.within_the_day:
                    columns[name] = _at(moments, stamps_of(layers), columns[name])
            units[name] += {"direct": " horizontal", "normal": " normal"}.get(
                part_of(variable) or "", ""
            )

    roles = _roles({name: variables[name] for name in columns}, parts)
    # CF has UTC where no zone is stated, but a user who names another knows better.
    overridden = options.utc_offset is not None or options.time_zone
    network = Network(
        "NetCDF",
        roles={"date": clock, **roles} if clock == "time" else roles,
        label=label,
        utc_offset=layers[0].zone / HOUR if layers[0].zone or not overridden else None,
        modelled=is_modelled(variables[main]),
    )
    elevations = axes.elevations if isinstance(axes, PlaceList) else elevations_of(None, file)
    facts = {"elevation": elevations[place]}
    if axes:
        north, east = axes.places(np.zeros(1, int), np.full(1, place))
        facts |= {"latitude": float(north[0]), "longitude": float(east[0])}
    values = list(columns.values())
    layout = Layout(
        [],
        Header([clock, *columns], ["", *units.values()]),
        list(islice(_rows(times, values), SAMPLE_LINES)),
        _rows(times, values),
        "",
        STATION_TABLE,
        network,
        {key: value for key, value in facts.items() if value is not None and np.isfinite(value)},
        picked_by_id=True,
    )
    return f"{file.name} ({axes.names[place]})" if isinstance(
        axes, PlaceList
    ) else file.name, layout


def _are_days_apart(layers: Sequence[Layer]) -> bool:
    return bool(np.abs(np.diff(stamps_of(layers))).min() >= DAY)


def _place(store: Field, file: NetcdfFile, chosen: str | None) -> tuple[Axes | None, int]:
    """The file's places if it states them, and the number of the station's."""
    try:
        axes = store.axes_in(file)
    except Unplaced:
        return None, 0
    if not isinstance(axes, PlaceList):
        if len(axes.x) * len(axes.y) > 1:
            raise InputError(
                tr("{name} is a grid, and not one place: give it as MEASURED_RASTER.").format(
                    name=file.name
                )
            )
        return axes, 0
    names = [unaccented(name).strip() for name in axes.names]
    if unaccented(chosen or "").strip() not in names:
        raise InputError(
            tr(
                "{name} holds the places {places}: set STATION_ID to one of them, or give the "
                "file as MEASURED_RASTER to use them all."
            ).format(name=file.name, places=", ".join(axes.names[:20]))
        )
    return axes, names.index(unaccented(chosen or "").strip())


def _ecmwf_totals(layers: list[Layer]) -> GridSeries | None:
    """What they were summed over is found as it is for a grid."""
    first, unit = layers[0], parse_unit(layers[0].variable.unit)
    if unit is None or unit.seconds or first.stamp is None or not is_from_ecmwf(first.variable):
        return None
    return GridSeries.of(layers, unit, first.store.name)


def _watts(series: GridSeries, place: int, moments: Integers) -> Floats:
    """In the days that hold the moments, or the hours that end at them. Others are gaps."""
    records = series.holding(moments - int(series.timing.within_the_day))
    nodes = Nodes(series.axes, range(1), range(place, place + 1))
    return series.read(nodes, np.where(series.bridged(records), -1, records), SILENT.check_cancel)[
        0
    ]


def _at(moments: Integers, stamps: Integers, values: Floats) -> Floats:
    order = np.argsort(stamps)
    rows = order[np.minimum(np.searchsorted(stamps[order], moments), len(order) - 1)]
    return np.where(stamps[rows] == moments, values[rows], np.nan)


def _times(layers: Sequence[Layer]) -> tuple[str, Integers, TimeLabel]:
    """The name of the column, its values on the file's clock, and what each marks."""
    first = layers[0]
    if first.stamp is None:
        return "month", np.array([layer.month for layer in layers]), TimeLabel.AUTOMATIC
    stamps, label = stamps_of(layers), TimeLabel.AUTOMATIC
    if all(layer.bounds for layer in layers):
        starts, ends = np.array([layer.bounds for layer in layers], np.int64).T
        if (ends - starts).min() > DAY / 2:
            return (
                "time",
                ((starts + ends) // 2 + first.zone).astype("M8[s]").astype("M8[D]"),
                label,
            )
        at_end = (stamps == ends).all()
        stamps, label = (stamps, TimeLabel.END) if at_end else (starts, TimeLabel.START)
    elif is_from_ecmwf(first.variable):
        label = TimeLabel.END
    elif is_instant(first.variable):
        label = TimeLabel.MIDDLE
    return "time", (stamps + first.zone).astype("M8[s]"), label


def _roles(variables: Mapping[str, Variable], parts: Mapping[str, str]) -> dict[str, str]:
    roles = {part: name for part, name in parts.items() if name in variables}
    if "normal" in roles:
        roles.setdefault("direct", roles.pop("normal"))
    if roles.keys() == {"direct", "diffuse"}:
        roles["global"] = ""
    for role, names in _ROLES.items():
        found = [name for name in variables if re.fullmatch(names, name.lower())]
        found = found or [n for n, v in variables.items() if re.fullmatch(names, v.standard_name)]
        if len(found) == 1:
            roles[role] = found[0]
    return roles


def _spelled(text: str) -> str:
    """A unit as a table's header has it."""
    return re.sub(r"(?i)\s*(day|d|h|hr|hour)(\*\*|\^)?-1$", r"/\1", text)


def _rows(times: Integers, columns: Sequence[Floats]) -> Iterator[Row]:
    for first in range(0, len(times), _ROWS_AT_ONCE):
        some = slice(first, first + _ROWS_AT_ONCE)
        cells = (["" if v != v else f"{v:.7g}" for v in as_list(one[some])] for one in columns)
        yield from zip(as_list(times[some].astype(str)), *cells)
