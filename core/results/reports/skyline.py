"""A site's panorama: what hides the sun, and where the sun goes."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Dates, Floats
from ...base.location import wrapped
from ...base.messages import tr
from ...light.sites.site import Plane
from ...sun.position import hour_angle, noon_sun, position
from .axes import Axis
from .chart import BLUE, DARK, GREEN, ORANGE, RED, Chart
from .page import Html

_OBLIQUITY = np.radians(23.44)
_SHORT_PERIOD = 31  # days; one path then stands for them all
_MARKED_HOURS = np.arange(0.0, 24, 3)


def skyline_figure(plane: Plane, dates: Dates) -> Html:
    """Centred on the equator's direction, so that the noon sun is in the middle."""
    site = plane.site
    left = 0 if site.latitude >= 0 else -180
    azimuths = np.linspace(left, left + 360, 361)
    compass = tr("N NE E SE S SW W NW").split()
    points = [(at, compass[at // 45 % len(compass)]) for at in range(left, left + 361, 45)]
    chart = Chart(
        tr("Skyline and the sun's paths"),
        Axis(left, left + 360, points, tr("Direction; dots mark hours of solar time")),
        Axis(0, 90, [(at, f"{at}°") for at in range(0, 91, 15)], tr("Elevation")),
    )
    trees = plane.among_trees.horizon if plane.among_trees else None
    if trees is not None:
        chart.area(
            azimuths, np.interp(azimuths, trees[0], trees[1], period=360), GREEN, tr("Trees")
        )
    if plane.horizon is not None:
        terrain = np.interp(azimuths, plane.horizon[0], plane.horizon[1], period=360)
        chart.area(azimuths, terrain, "#8c7b64", tr("Terrain"))
    if site.slope:
        own = own_horizon(site.slope, site.aspect or 0.0, azimuths)
        chart.line(azimuths, own, DARK, tr("The plane's own horizon"), dashed=True)

    paths = [
        (_OBLIQUITY, RED, tr("21 June")),
        (0.0, ORANGE, tr("Equinox")),
        (-_OBLIQUITY, BLUE, tr("21 December")),
    ]
    if len(dates) <= _SHORT_PERIOD:
        middle = dates[len(dates) // 2]
        paths.append(
            (noon_sun(middle, np.radians(wrapped(site.longitude))).declination, GREEN, str(middle))
        )
    for declination, colour, label in paths:
        azimuth, elevation = sun_track(site.latitude, declination, np.linspace(0, 24, 361), left)
        if (elevation > 0).any():
            wraps = np.flatnonzero(np.abs(np.diff(azimuth)) > 180) + 1
            elevation = np.where(elevation > -2, elevation, np.nan)
            broken = np.insert([azimuth, elevation], wraps, np.nan, axis=1)
            chart.line(broken[0], broken[1], colour, label)
            chart.dots(*sun_track(site.latitude, declination, _MARKED_HOURS, left), colour)
    summer = np.copysign(_OBLIQUITY, site.latitude)
    for hour, x, y in zip(_MARKED_HOURS, *sun_track(site.latitude, summer, _MARKED_HOURS, left)):
        if y > 0:
            chart.note(np.clip(x, left + 6, left + 354), min(y, 84), f"{hour:g}")
    return chart.figure()


def own_horizon(slope: float, aspect: float, azimuths: Floats) -> Floats:
    """The elevation below which the sun is behind the plane. All in degrees."""
    uphill = np.maximum(-np.cos(np.radians(azimuths - aspect)), 0)
    return np.degrees(np.arctan(np.tan(np.radians(slope)) * uphill))


def sun_track(
    latitude: float, declination: float, hours: Floats, left: float
) -> tuple[Floats, Floats]:
    """Degrees of azimuth, from `left` onward, and of elevation."""
    elevation, azimuth = np.degrees(position(np.radians(latitude), declination, hour_angle(hours)))
    return (azimuth - left) % 360 + left, elevation
