"""A file with a list of places, as the stations that it holds."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.arrays import Floats, as_list, ratio, sums_by
from ...base.messages import Feedback, InputError, tr
from ...base.units import USUAL_CLEARNESS
from ..grids.layer import DAY
from ..grids.mesh import PlaceList
from ..grids.nodes import Nodes
from ..grids.sunlight import top_between
from ..grids.timing import Kind
from ..grids.variables import is_modelled
from ..stations import StationOptions, StationUnit, Table, TimeLabel
from .grid_reading import MeasuredGrid
from .inputs import Station, StationShade
from .plausible import check_days

_MOST_PLACES = 500


def stations_in(grid: MeasuredGrid, feedback: Feedback) -> list[Station]:
    """Empty, unless its nodes are a list."""
    series, places = grid.ghi, grid.ghi.axes
    if not isinstance(places, PlaceList):
        return []
    if len(places.names) > _MOST_PLACES:
        raise InputError(
            tr(
                "{name} is a list of {count} places, and at most {most} can serve as stations: "
                "keep those near the map, or resample it onto a regular grid."
            ).format(name=grid.name, count=len(places.names), most=_MOST_PLACES)
        )
    nodes = Nodes(places, range(1), range(len(places.names)))
    records = np.arange(len(series.starts))
    parts = grid.read(nodes, records, feedback.check_cancel)
    grid.warn_of_estimates(records, feedback)
    clock, times = _times(grid)
    _check_unit(grid, nodes, parts[0], feedback)
    header = [clock, "ghi (W/m2)", "dhi (W/m2)"][: 1 + len(parts)]
    shade = StationShade.OPEN if is_modelled(series.variable) else StationShade.AUTOMATIC
    hourly = series.timing.within_the_day
    stations = []
    for n, name in enumerate(places.names):
        if np.isnan(parts[0][n]).all() or np.isnan(places.latitudes[0, n]):
            feedback.warn(
                tr("{place} has no values or no location in {name}, and is left out.").format(
                    place=name, name=grid.name
                )
            )
            continue
        options = StationOptions(
            units=StationUnit.WATTS,
            utc_offset=0 if hourly else None,
            time_label=TimeLabel.MIDDLE if hourly else TimeLabel.AUTOMATIC,
            latitude=float(nodes.places[0][n]),
            longitude=float(nodes.places[1][n]),
            elevation=places.elevations[n],
        )
        table = Table(name, header, _rows(times, [part[n] for part in parts]))
        stations.append(Station(table, options, shade=shade))
    if not stations:
        raise InputError(tr("There are no stations: give at least one."))
    feedback.note(
        tr("{name} is a list of places, which serve as stations: {count}.").format(
            name=grid.name, count=len(stations)
        )
    )
    return stations


def _check_unit(grid: MeasuredGrid, nodes: Nodes, ghi: Floats, feedback: Feedback) -> None:
    """As a grid's, whose parameters can mend it. Single days are left to the stations' checks."""
    series = grid.ghi
    days, day = np.unique((series.starts + series.ends) // 2 // DAY, return_inverse=True)
    starts = series.starts if series.timing.within_the_day else DAY * days[day]
    top = top_between(nodes.places, starts, starts + min(series.step, DAY)) * np.isfinite(ghi)
    watts, above = (
        ratio(sums_by(day, np.nansum(one, axis=0)), sums_by(day, np.isfinite(ghi).sum(axis=0)))
        for one in (ghi, top)
    )
    if not USUAL_CLEARNESS[0] * above.sum() <= watts.sum() <= above.sum():
        doubt = check_days(watts[None], above[None], days.astype("M8[D]"), grid)
        if doubt:
            feedback.warn(doubt)


def _times(grid: MeasuredGrid) -> tuple[str, list[str]]:
    """The name of a column of times, and its cells."""
    series = grid.ghi
    middles = ((series.starts + series.ends) // 2).astype("M8[s]")
    if series.timing.kind is Kind.NORMALS:
        return "month", [str(month + 1) for month in as_list(middles.astype("M8[M]").astype(int))]
    if series.timing.within_the_day and (np.diff(series.starts) < DAY / 2).any():
        return "time", as_list(middles.astype(str))
    if series.timing.kind is Kind.DAYS and (series.step == DAY or 28 <= series.step / DAY <= 31):
        return "date", as_list(
            middles.astype("M8[D]" if series.step == DAY else "M8[M]").astype(str)
        )
    raise InputError(
        tr(
            "{name} is a list of places, so it needs hours that fill its days, or days, or months "
            "({times})."
        ).format(name=grid.name, times=series.described())
    )


def _rows(times: list[str], columns: list[Floats]) -> Iterator[list[str]]:
    for time, *values in zip(times, *map(as_list, columns)):
        yield [time, *("" if np.isnan(value) else f"{value:.3f}" for value in values)]
