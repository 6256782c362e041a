"""Where stations stand beside the receivers, and whether they can speak for them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.location import Location, Places, wrapped
from ..base.messages import Feedback, InputError, tr
from ..base.units import TWILIGHT
from ..models.split import Timescale
from ..sun.position import asce_sun
from ..weather.grids.sunlight import daily_top
from ..weather.record.ghi_record import GhiRecord, Sensor
from .terrain import StationTerrain

#: Kilometres beyond which a day's weather is another's: for the nearest station, and for any.
_FAR, _TOO_FAR_TO_COUNT = 100.0, 500.0


def check_reach(record: GhiRecord, places: Places, feedback: Feedback) -> None:
    """A station with no location was checked in the middle of the receivers, and serves all."""
    known = np.isfinite(places.latitudes)
    latitudes, longitudes, middle = places.latitudes[known], places.longitudes[known], places.middle
    east = wrapped(longitudes, middle.longitude)
    outermost = [find(one) for one in (latitudes, east) for find in (np.argmin, np.argmax)]
    farthest = max(middle.kilometres_to(Location(latitudes[n], east[n])) for n in outermost)
    if farthest <= _FAR:
        return
    sensor, ends = record.sensors[0], latitudes[outermost[:2]]
    watts, top = np.nan_to_num(sensor.ghi).mean(axis=1), daily_top(ends, asce_sun(record.dates))
    if sensor.timescale is Timescale.MONTH:
        watts, top = watts.mean(keepdims=True), top.mean(axis=1, keepdims=True)
    text = tr(
        "{name} has no location, so it is taken to hold in the whole area, up to {kilometres:.0f} "
        "km from its middle."
    ).format(name=record.name, kilometres=farthest)
    advice = tr("Set STATION_LATITUDE and STATION_LONGITUDE.")
    if (impossible := (watts > top + TWILIGHT).any(axis=1)).any():
        cause = tr("At latitude {latitude:.1f} it has more light than the sun can give.")
        raise InputError(f"{text} {cause.format(latitude=ends[impossible][0])} {advice}")
    feedback.warn(f"{text} {advice}")


def with_elevation(sensor: Sensor, terrain: StationTerrain | None, feedback: Feedback) -> Sensor:
    at = sensor.location
    if at is None or at.elevation is not None:
        return sensor
    plane = terrain.plane(at) if terrain else None
    if plane is None:
        feedback.warn(
            tr(
                "{name} has no elevation, so the thinner air of higher ground is ignored: set "
                "STATION_ELEVATION."
            ).format(name=sensor.name)
        )
        return sensor
    feedback.warn(
        tr(
            "{name} has no elevation, so the DEM's {metres:.0f} m is used: set STATION_ELEVATION "
            "if that is wrong."
        ).format(name=sensor.name, metres=plane.site.elevation)
    )
    return replace(sensor, location=replace(at, elevation=plane.site.elevation))


def log_distances(
    sensors: Sequence[Sensor], near: Location, terrain: StationTerrain | None, feedback: Feedback
) -> None:
    located = [(sensor.name, sensor.location) for sensor in sensors if sensor.location]
    nearest = min((at.kilometres_to(near) for _, at in located), default=np.inf)
    for name, at in located:
        kilometres = at.kilometres_to(near)
        if replace(at, elevation=None) == near:  # it has no place of its own
            continue
        text = tr("{name} lies {kilometres:.0f} km from the middle of the area.").format(
            name=name, kilometres=kilometres
        )
        far = kilometres > (_FAR if nearest > _FAR else _TOO_FAR_TO_COUNT)
        if not far or (terrain and terrain.covers(at)):
            feedback.note(text)
            continue
        mirrored = replace(at, longitude=-at.longitude), replace(at, latitude=-at.latitude)
        advice = (
            tr("A coordinate seems to have the wrong sign: west and south are negative.")
            if min(place.kilometres_to(near) for place in mirrored)
            < min(kilometres / 3, _TOO_FAR_TO_COUNT)
            else tr("Its weather may not be the area's: check its location, or use a nearer one.")
        )
        feedback.warn(f"{text} {advice}")
