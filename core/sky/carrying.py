"""Skies carried from the origins at which they were split to the receivers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, latest, ratio
from ..base.location import EARTH_RADIUS, Location
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere, asce_ewri, cloudless_diffuse_fraction
from ..sun.position import Sun
from ..sun.shadows.day import Day
from ..sun.shadows.profile import Blend, blended
from ..terrain.receivers import Receivers
from .clear import clear_ghi_at
from .sky import Sky, Thinning
from .sun_path import SunPath

#: Daily mean W/m² that keep a ratio of clear skies finite in polar night.
_TWILIGHT, _FAINT_BEAM = 5.0, 0.01
_METRE = 1 / EARTH_RADIUS  # in radians


@dataclass(frozen=True)
class Origins:
    """Stations; or, for a measurement that holds everywhere, a ladder of latitudes."""

    latitudes: Floats
    stations: Sequence[Location] = ()

    def weights(self, receivers: Receivers) -> Blend:
        if len(self.latitudes) == 1:
            return [(0, 1.0)]
        if self.stations:
            return list(enumerate(nearness_weights(self.stations, receivers)))
        position = np.interp(receivers.latitude, self.latitudes, np.arange(len(self.latitudes)))
        below = np.minimum(position.astype(np.intp), len(self.latitudes) - 2)
        beyond = (position - below).astype(np.float32)
        return [(below, 1 - beyond), (below + 1, beyond)]


def carry(
    sky: Sky, origins: Origins, nearby: Blend, day: Day, atmosphere: LocalAtmosphere, models: Models
) -> Sky:
    """`nearby` has, for each origin in turn, the row of `sky` that each receiver takes.

    From stations, GHI keeps its ratio to the clear sky's, and the beam its ratio to the clear-sky
    beam, as Allen remarks. So higher ground gets more beam, and less diffuse by as much.
    """
    if not origins.stations:
        return sky.carried(nearby)
    if sky.moisture is not None:
        vapor_pressure = ratio(blended(sky.moisture, nearby), blended(sky.bhi, nearby))
        atmosphere = replace(atmosphere, vapor_pressure=vapor_pressure)
    real = day.receivers.up.dtype.type
    ghi_here, bhi_here = _clear_sky(day, atmosphere, models)
    by_ghi, by_bhi = [], []
    for station, (row, weight) in zip(origins.stations, nearby):
        ghi_there, bhi_there = _clear_sky(*_at(station, day, atmosphere), models)
        gain = ghi_here / ghi_there
        by_ghi.append((row, (weight * gain).astype(real)))
        by_bhi.append((row, (weight * (bhi_here / bhi_there - gain)).astype(real)))
    carried = replace(sky, thinning=None).carried(by_ghi)
    return carried.thinned(by_bhi, sky.thinning) if sky.thinning else carried


def at_station(sky: Sky, station: Location, sun: Sun) -> Sky:
    """A station's days, ready to be carried to other heights.

    Only as much beam thins as a clear sky would have beside the day's diffuse, which so stays
    above zero.
    """
    path = SunPath.at(np.radians(station.latitude), sun)
    beam, diffuse = asce_ewri(path.sin_elevation, LocalAtmosphere(station.elevation or 0.0))
    bhi = np.minimum(sky.bhi, sky.dhi * beam / diffuse)
    share = ratio(bhi, sky.dhi)
    return replace(sky, thinning=Thinning(bhi, {part: share * v for part, v in sky.parts.items()}))


def nearness_weights(stations: Sequence[Location], receivers: Receivers) -> list[Floats]:
    """Each station's weight at each receiver, by inverse squared distance."""
    weights = []
    for station in stations:
        latitude, longitude = math.radians(station.latitude), math.radians(station.longitude)
        along = np.sin((receivers.latitude - latitude) / 2) ** 2
        across = receivers.cos_latitude * np.sin((receivers.longitude - longitude) / 2) ** 2
        weights.append(1 / (along + across * abs(math.cos(latitude)) + _METRE**2))
    total = sum(weights)
    return [weight / total for weight in weights]


def _at(station: Location, day: Day, atmosphere: LocalAtmosphere) -> tuple[Day, LocalAtmosphere]:
    """The same day and atmosphere, at a station's latitude and elevation."""
    real = day.receivers.up.dtype.type
    latitude = np.full(np.shape(day.declination) or 1, np.radians(station.latitude), real)
    elevation = atmosphere.elevation if station.elevation is None else real(station.elevation)
    path = SunPath.at(latitude, Sun.of(day.declination, atmosphere.dni_extra))
    return path.day, replace(atmosphere, latitude=latitude, elevation=elevation)


def _clear_sky(day: Day, atmosphere: LocalAtmosphere, models: Models) -> tuple[Floats, Floats]:
    """Its GHI and its BHI, kept above zero."""
    path = SunPath(day, atmosphere.dni_extra)
    ghi: Floats
    if models.clear_sky == "asce_ewri":
        air = atmosphere.elevation, atmosphere.vapor_pressure, atmosphere.turbidity
        total, beam = latest(day, "clear sky", air, lambda: _clear_shares(day, atmosphere))
        ghi, bhi = total * atmosphere.dni_extra, beam * atmosphere.dni_extra
    else:
        ghi = clear_ghi_at(day, atmosphere, models)
        bhi = ghi * (1 - cloudless_diffuse_fraction(path.sin_elevation, atmosphere))
    return np.maximum(ghi, _TWILIGHT), bhi + _FAINT_BEAM


def _clear_shares(day: Day, atmosphere: LocalAtmosphere) -> tuple[Floats, Floats]:
    """ASCE-EWRI's GHI and BHI for each W/m² above the air."""
    beam, diffuse = asce_ewri(day.horizontal_sin_elevation, atmosphere)
    return (beam + diffuse) * day.horizontal_share, beam * day.horizontal_share
