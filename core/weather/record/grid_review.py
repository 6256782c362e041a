"""A reading of all the values that a run will take from a grid, before any work is done."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Index, Mask, as_list
from ...base.location import Places, wrapped
from ...base.messages import Feedback, InputError, tr
from ...models.split import Timescale
from ...sun.means import calendar_spans
from ..grids.axes import WGS84, Axes
from ..grids.nodes import REACH, Nodes, void_days
from ..grids.sunlight import daily_top
from ..grids.timing import Kind
from .grid_cells import Among, Picked
from .grid_days import GridDays, NodeValues, sun_meridians
from .grid_moment import GridMoment
from .inputs import MeasuredSpan
from .plausible import check_days, check_records

#: What is read at one time, and what is kept for the run. Neither changes a result.
_VALUES_AT_ONCE, _MOST_VALUES = 2_000_000, 40_000_000
_MOST_NODES = 50_000
_BULGE = 0.05  # of a grid's cell


class Held(NamedTuple):
    """All the nodes around the receivers, with their values on every day."""

    picked: Picked
    values: NodeValues


class Review(NamedTuple):
    nodes: Nodes  #: around the receivers
    held: Held | None  #: None if there are too many
    empty: Mask  #: the days on which no node has a value


def review_grid(days: GridDays, places: Places, feedback: Feedback) -> Review:
    """Refuse what cannot be true, and warn of what is unlikely."""
    axes, period = days.grid.ghi.axes, days.period
    nodes = _nodes_around(axes, places, days.grid.name)
    whole = Picked.all_of(nodes, period.calendar_longitude(places.middle.longitude))
    per_node, held = days.starts(0).size, None
    few = nodes.size <= (4 * len(places.latitudes) if places.apart else _MOST_NODES)
    if few and nodes.size * per_node <= _MOST_VALUES:
        held = Held(whole, days.read(whole, check_cancel=feedback.check_cancel))

    empty, warning = np.ones(len(days.dates), bool), None
    screened = ~empty
    for picked in _parts(whole, places, days):
        numbers = picked.among(whole)
        at_once = max(_VALUES_AT_ONCE * len(days.dates) // (picked.nodes.size * per_node), 1)
        for first in range(0, len(days.dates), at_once):
            feedback.check_cancel()
            some = slice(first, first + at_once)
            if held and numbers is not None:
                values = held.values.take(numbers, some)
            else:
                values = days.read(picked, some, feedback.check_cancel)
            empty[some] &= void_days(values.ghi).all(axis=0)
            screened[some] |= values.screened.any(axis=0)
            doubt = _judged(days, picked, some, values.ghi)
            warning = warning or doubt
    if warning:
        feedback.warn(warning)
    if screened.any():
        feedback.warn(
            tr(
                "{name} has values that the sun cannot give, as on {day}. They are left out, and "
                "taken to be as clear as the rest of their day. Days with such values: {count}."
            ).format(name=days.grid.name, day=days.dates[screened][0], count=screened.sum())
        )
    return Review(nodes, held, empty)


def review_moment(moment: GridMoment, places: Places, feedback: Feedback) -> None:
    """Refuse a moment at which the grid has no value for any receiver."""
    grid = moment.grid
    nodes = _nodes_around(grid.ghi.axes, places, grid.name).grown(REACH)
    count = max(_VALUES_AT_ONCE // len(nodes.columns), 1)
    for first in range(0, len(nodes.rows), count):
        some = replace(nodes, rows=nodes.rows[first : first + count])
        if np.isfinite(grid.read(some, np.array([moment.record]), feedback.check_cancel)[0]).any():
            return
    raise InputError(
        tr("{name} has only NoData over the area at that time: choose another.").format(
            name=grid.name
        )
    )


def _nodes_around(axes: Axes, places: Places, name: str) -> Nodes:
    rows, columns = axes.positions(places.longitudes, places.latitudes, WGS84)
    cut_off = not places.apart and np.isnan(rows + columns).any()
    if cut_off:  # and a small grid may lie wholly between the places
        own = (np.linspace(0, len(ticks) - 1, 33).astype(int) for ticks in (axes.y, axes.x))
        latitudes, longitudes = axes.places(*own)
        within = places.surround(latitudes, longitudes)
        more = axes.positions(longitudes, latitudes, WGS84)
        rows, columns = np.r_[rows, more[0][within]], np.r_[columns, more[1][within]]
    if np.isnan(rows + columns).all() and len(axes.x) == len(axes.y) == 1:
        (latitude,), (longitude,) = axes.places(np.zeros(1, int), np.zeros(1, int))
        raise InputError(
            tr(
                "{name} has one place, at latitude {latitude:.2f} and longitude {longitude:.2f}, "
                "which is too far from the area for a grid. To use it there, give it as STATION."
            ).format(name=name, latitude=latitude, longitude=longitude)
        )
    if np.isnan(rows + columns).all():
        raise InputError(
            tr(
                "{name} does not reach the area, which lies around latitude {latitude:.2f} and "
                "longitude {longitude:.2f}: give a grid that covers it, or check the CRS of both."
            ).format(name=name, latitude=places.middle.latitude, longitude=places.middle.longitude)
        )
    # Between two of the places, an outline may bulge or enter the grid.
    nodes = Nodes.around(axes, rows, columns, _BULGE)
    return nodes.grown(2 + max(len(nodes.rows), len(nodes.columns)) // 8) if cut_off else nodes


def _parts(whole: Picked, places: Places, days: GridDays) -> Iterator[Picked]:
    """Of the nodes that the receivers take, a few at a time."""
    nodes, axes = whole.nodes, whole.nodes.axes
    most = _VALUES_AT_ONCE // (8 * days.starts(0).shape[1])
    if not places.apart:
        count = max(most // len(nodes.columns), 1) * len(nodes.columns)
        yield from (whole.take(slice(n, n + count)) for n in range(0, whole.size, count))
        return
    rows, columns = axes.positions(places.longitudes, places.latitudes, WGS84)
    longitudes, inside = days.period.calendar_longitude(places.longitudes), rows + columns >= -2
    block = rows[inside] // 32 * len(axes.x) + columns[inside] // 32
    for one in as_list(np.unique(block)):
        own = np.flatnonzero(inside)[block == one]
        yield Among.at(axes, rows[own], columns[own], longitudes[own]).picked


def _judged(days: GridDays, picked: Picked, some: Index, ghi: Floats) -> str | None:
    grid, dates, meridians = days.grid, days.dates[some], sun_meridians(picked.longitudes)
    top = np.empty(ghi.shape[:2])
    for meridian in as_list(np.unique(meridians)):
        sun, own = days.models.sun_on(dates, np.radians(meridian)), meridians == meridian
        top[own] = daily_top(picked.latitudes[own], sun)
    watts, year_top = ghi.mean(axis=2), None
    worst = np.where(np.isnan(watts), -np.inf, watts - top).max(axis=1).argmax()
    if grid.ghi.timing.kind is Kind.UNDATED and days.span == MeasuredSpan.EACH_DAY:
        (first, *_), (end, *_) = calendar_spans(dates, "Y")
        year = days.models.sun_on(np.arange(first, end), 0.0)
        year_top = float(daily_top(picked.latitudes[[worst]], year).mean())
    if (watts[worst] > top[worst]).any():  # it is refused as it would be alone
        check_days(watts[[worst]], top[[worst]], dates, grid, year_top)
    warning = check_days(watts, top, dates, grid, year_top)
    if days.timescale is Timescale.INSTANT:
        cuts = days.cuts(picked.longitudes)
        for cut in as_list(np.unique(cuts)):
            own, starts = cuts == cut, days.starts(cut, some)
            places = picked.latitudes[own], wrapped(picked.longitudes[own])
            check_records(ghi[own], days.top_in(places, starts), starts, grid)
    return warning
