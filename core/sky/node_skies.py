"""Splitting a grid's values at many places and on many days at once."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Feedback
from ..models.choice import Models
from ..models.split import Timescale
from ..sun.position import Sun
from ..sun.shadows.day import Day
from ..terrain.receivers import Receivers
from ..weather.grids.nodes import Nodes
from ..weather.record.ghi_record import Sensor
from ..weather.record.grid_days import GridDays, NodeValues
from .lattice import lattice
from .sky import Profiles, Sky
from .splitting import split
from .sun_path import SunPath

#: Days times places that are split together, with and without following their hours.
_HOURLY_ROWS, _DAILY_ROWS = 500, 50_000
_MORE_THAN_A_LATTICE = 100  # nodes


def skies_at_nodes(
    days: GridDays,
    places: tuple[Floats, Floats],
    values: NodeValues,
    sun: Sun,
    timed: bool,
    models: Models,
) -> Sky:
    """With a row for each place and day, place by place. `places` are in degrees."""
    count, length, records = values.ghi.shape
    ghi = np.nan_to_num(values.ghi).reshape(-1, records).astype(float)
    dhi = None if values.dhi is None else values.dhi.reshape(-1, records).astype(float)
    place, day = np.divmod(np.arange(count * length), length)
    start_hours, at_once, pieces = days.start_hours(places[1]), _rows(days, models), []
    for first in range(0, len(ghi), at_once):
        rows = slice(first, first + at_once)
        sensor = Sensor("", days.timescale, ghi[rows], None if dhi is None else dhi[rows])
        path = SunPath.at(np.radians(places[0][place[rows]]), sun.on(day[rows]), timed)
        # Each place's clock differs from the sun's by its longitude too.
        lead = path.equation_of_time + start_hours[place[rows]]
        pieces.append(split(sensor, replace(path, equation_of_time=lead), models))
    return Sky.joined(pieces, np.concatenate)


def pooled_at_nodes(
    days: GridDays,
    nodes: Nodes,
    values: NodeValues,
    sun: Sun,
    shares: Floats,
    timed: bool,
    models: Models,
    feedback: Feedback,
) -> Iterator[Sky]:
    """Skies with a row for each node, which add up to the days: one, if the models allow."""
    by_lattice = (
        days.timescale is not Timescale.INSTANT
        and (models.follows_hours or days.timescale is Timescale.MONTH)
        and nodes.size > _MORE_THAN_A_LATTICE
    )
    at_once = 1 if models.day_by_day or by_lattice else max(_rows(days, models) // nodes.size, 1)

    def pooled(first: int) -> Sky:
        feedback.check_cancel()
        some = slice(first, first + at_once)
        own = values.take(slice(None), some)
        if by_lattice:
            sky = _by_lattice(days, nodes, own, Sun(*np.array(sun)[:, first]), timed, models)
        else:
            sky = skies_at_nodes(days, nodes.places, own, sun.on(some), timed, models)
        profiles: Profiles = {
            key: v.reshape(nodes.size, -1, v.shape[-1]) for key, v in sky.profiles.items()
        }
        sky = replace(sky.map(lambda v: v.reshape(nodes.size, -1)), profiles=profiles)
        return sky.in_float32().pooled(np.arange(len(shares[some])), shares[some])

    skies = map(pooled, range(0, len(shares), at_once))
    if models.day_by_day:
        yield from skies
    else:
        yield reduce(lambda *two: Sky.joined(two, lambda values: values[0] + values[1]), skies)


def day_at_places(
    places: Receivers,
    ghi: Floats,
    dhi: Floats | None,
    timescale: Timescale,
    sun: Sun,
    timed: bool,
    models: Models,
) -> Sky:
    """One day's mean at very many places. What is slow is done at a lattice of conditions."""
    if not (models.follows_hours or timescale is Timescale.MONTH):
        sensor = Sensor("", timescale, ghi[:, None], None if dhi is None else dhi[:, None])
        path = SunPath(Day(places, sun.declination), sun.dni_extra)
        return split(sensor, path, models).in_float32()
    conditions = {"latitude": places.latitude, "measured": ghi}
    at, blend = lattice(conditions if dhi is None else {**conditions, "diffuse": dhi})
    diffuse = None if dhi is None else at["diffuse"][:, None]
    sensor = Sensor("", timescale, at["measured"][:, None], diffuse)
    return split(sensor, SunPath.at(at["latitude"], sun, timed), models).in_float32().carried(blend)


def _by_lattice(
    days: GridDays, nodes: Nodes, values: NodeValues, sun: Sun, timed: bool, models: Models
) -> Sky:
    ground = Receivers.from_angles(0.0, 0.0, np.radians(nodes.places[0]), 0.0, 0.0)
    ghi = np.nan_to_num(values.ghi[:, 0, 0])
    dhi = None if values.dhi is None else np.nan_to_num(values.dhi[:, 0, 0])
    sky = day_at_places(ground, ghi, dhi, days.timescale, sun, timed, models)
    weights = [(row, np.asarray(weight, np.float32)[:, None]) for row, weight in sky.rows]
    profiles = {
        key: reduce(np.add, (weight * profile[row] for row, weight in weights))
        for key, profile in sky.profiles.items()
    }
    return replace(sky, profiles=profiles, rows=())


def _rows(days: GridDays, models: Models) -> int:
    hourly = models.follows_hours or days.timescale is Timescale.INSTANT
    return _HOURLY_ROWS if hourly else _DAILY_ROWS
