"""Splitting a grid's values at many nodes and on many days at once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Dates, Floats, Integers, ratio
from ..models.choice import Models
from ..models.split import Timescale
from ..sun.position import Sun, mean_cos_zenith
from ..weather.grids.layer import HOUR
from ..weather.record.ghi_record import Sensor
from ..weather.record.grid_days import GridDays, NodeValues, sun_meridians
from .lattice import STEP, Lattice
from .sky import Sky
from .splitting import split
from .sun_path import SunPath

#: Days times nodes that are split together, with and without following their hours.
_STEPPED_ROWS, _DAILY_ROWS = 500, 50_000
_TWILIGHT = 1.0  # W/m² that keep a clearness finite in polar night


def rows_at_once(models: Models) -> int:
    return _STEPPED_ROWS if models.follows_hours else _DAILY_ROWS


def shares_a_lattice(days: GridDays, models: Models) -> bool:
    """Whether the nodes lie so close that it pays to follow the hours of their days at a lattice.

    That depends on the grid alone, and not on how much of it a run takes.
    """
    daily = days.timescale is not Timescale.INSTANT
    dense = days.grid.ghi.axes.row_spacing < 0.9 * STEP["latitude"]
    return daily and dense and models.follows_hours


def skies_at_nodes(
    days: GridDays,
    latitudes: Floats,
    longitudes: Floats,
    dates: Dates,
    values: NodeValues,
    models: Models,
) -> Sky:
    """With amounts for each node and day, node by node. `rows` has the profiles of each."""
    values = days.corrected(values, (latitudes, longitudes), dates)
    node, day = np.divmod(np.arange(len(latitudes) * len(dates)), len(dates))
    meridians, meridian = np.unique(sun_meridians(longitudes), return_inverse=True)
    suns = models.sun_on(np.tile(dates, len(meridians)), np.radians(meridians).repeat(len(dates)))
    which_sun, latitudes = meridian[node] * len(dates) + day, np.radians(latitudes)[node]
    ghi = np.nan_to_num(values.ghi).reshape(len(node), -1).astype(float)
    dhi = None if values.dhi is None else values.dhi.reshape(ghi.shape).astype(float)
    sensor = Sensor("", days.timescale, ghi, dhi)
    if shares_a_lattice(days, models):
        return _by_lattice(sensor, latitudes, suns, which_sun, days.timed, models)
    sun = suns.on(which_sun)
    # Each node's records are off the sun's time by its longitude too.
    lead = (days.cuts(longitudes) / HOUR + longitudes / 15)[node]
    sun = sun._replace(equation_of_time=sun.equation_of_time + lead)
    return _split_rows(sensor, latitudes, sun, days.timed, models).own_rows()


def _split_rows(sensor: Sensor, latitudes: Floats, sun: Sun, timed: bool, models: Models) -> Sky:
    at_once = rows_at_once(models)
    pieces = [
        split(sensor.on(rows), SunPath.at(latitudes[rows], sun.on(rows), timed), models)
        for rows in (slice(first, first + at_once) for first in range(0, len(latitudes), at_once))
    ]
    return Sky.joined(pieces, np.concatenate)


def _by_lattice(
    sensor: Sensor, latitudes: Floats, suns: Sun, which_sun: Integers, timed: bool, models: Models
) -> Sky:
    def scale(latitudes: Floats, sun: Sun) -> Floats:
        return sun.dni_extra * mean_cos_zenith(latitudes, sun.declination) + _TWILIGHT

    ghi = sensor.ghi[:, 0]
    fields = {"latitude": latitudes, "clearness": ghi / scale(latitudes, suns.on(which_sun))}
    if sensor.dhi is not None:
        fields["diffuse_share"] = np.minimum(ratio(np.nan_to_num(sensor.dhi[:, 0]), ghi), 1)
    lattice = Lattice({**fields, "sun": which_sun.astype(float)})
    at = lattice.conditions({})
    sun, latitudes = suns.on(at["sun"].astype(int)), np.clip(at["latitude"], -np.pi / 2, np.pi / 2)
    means = (at["clearness"] * scale(latitudes, sun))[:, None]
    diffuse = None if sensor.dhi is None else means * at["diffuse_share"][:, None]
    sky = _split_rows(replace(sensor, ghi=means, dhi=diffuse), latitudes, sun, timed, models)
    sky = sky.carried(lattice.blend)
    own = ratio(ghi, sky.ghi)
    return replace(sky.map(lambda values: values * own), extraterrestrial=sky.extraterrestrial)
