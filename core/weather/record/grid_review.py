"""A reading of all the values that a run will take from a grid, before any work is done."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Index, Mask, as_list
from ...base.location import Places, wrapped
from ...base.messages import Feedback, InputError, tr
from ...models.split import Timescale
from ...sun.means import calendar_spans
from ..grids.axes import WGS84, Axes
from ..grids.layer import HOUR
from ..grids.nodes import Nodes, void_days
from ..grids.sunlight import daily_top
from ..grids.timing import Kind
from .grid_cells import Among, Picked
from .grid_days import GridDays, NodeValues, sun_meridians
from .inputs import MeasuredSpan
from .plausible import check_days

#: What is read at one time, and what is kept for the run. Neither changes a result.
_VALUES_AT_ONCE, _MOST_VALUES = 2_000_000, 40_000_000
_MOST_NODES = 50_000
_BULGE = 0.05  # of a grid's cell
_MOST_IN_THE_DARK = 0.04  # of all light, beyond what the sun can give
_TWILIGHT = 10.0  # W/m²
_MOST_DAYS_OUT_OF_STEP = 0.25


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
    for picked in _parts(whole, places, days):
        numbers = picked.among(whole)
        at_once = max(_VALUES_AT_ONCE * len(days.dates) // (picked.nodes.size * per_node), 1)
        for first in range(0, len(days.dates), at_once):
            feedback.check_cancel()
            some = slice(first, first + at_once)
            if held and numbers is not None:
                ghi = held.values.take(numbers, some).ghi
            else:
                ghi = days.read(picked, some, feedback.check_cancel).ghi
            empty[some] &= void_days(ghi).all(axis=0)
            doubt = _judged(days, picked, some, ghi)
            warning = warning or doubt
    if warning:
        feedback.warn(warning)
    return Review(nodes, held, empty)


def _nodes_around(axes: Axes, places: Places, name: str) -> Nodes:
    rows, columns = axes.positions(places.longitudes, places.latitudes, WGS84)
    cut_off = not places.apart and np.isnan(rows + columns).any()
    if cut_off:  # and a small grid may lie wholly between the places
        own = (np.linspace(0, len(ticks) - 1, 33).astype(int) for ticks in (axes.y, axes.x))
        latitudes, longitudes = axes.places(*own)
        within = places.surround(latitudes, longitudes)
        more = axes.positions(longitudes[within], latitudes[within], WGS84)
        rows, columns = np.r_[rows, more[0]], np.r_[columns, more[1]]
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
        check_days(watts[[worst]], top[[worst]], dates, grid.name, grid.units, year_top)
    warning = check_days(watts, top, dates, grid.name, grid.units, year_top)
    if days.timescale is Timescale.INSTANT:
        return _judged_by_the_hour(days, picked, some, ghi) or warning
    return warning


def _judged_by_the_hour(days: GridDays, picked: Picked, some: Index, ghi: Floats) -> str | None:
    few, name = slice(None, None, picked.size // 16 + 1), days.grid.name
    latitudes, longitudes, ghi = picked.latitudes[few], picked.longitudes[few], ghi[few]
    top = np.concatenate(
        [
            days.top_in((latitudes[[n]], wrapped(longitudes[[n]])), days.starts(cut, some))
            for n, cut in enumerate(as_list(days.cuts(longitudes)))
        ]
    )
    if np.nansum(np.maximum(ghi - 1.1 * top - 20, 0)) > _MOST_IN_THE_DARK * np.nansum(ghi):
        raise InputError(
            tr(
                "{name} has light when the sun is down, so its times are not in UTC or "
                "its values are not those of one step: download it in UTC."
            ).format(name=name)
        )
    early_or_late = (ghi > 1.1 * top + _TWILIGHT).any(axis=2).mean()
    if days.step <= HOUR and early_or_late > _MOST_DAYS_OUT_OF_STEP:
        return tr(
            "{name} often has light before sunrise or after sunset, so east and west "
            "slopes will be wrong: check that its times are in UTC, and give means their "
            "time bounds."
        ).format(name=name)
    return None
