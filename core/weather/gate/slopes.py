"""What a wrong clock does: it leaves the day's total, and moves light between east and west."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, ratio
from ...base.location import Location
from ...base.messages import tr
from ...models.split import Clearness, Timescale, erbs
from .sunlight import Sunlight

_SLOPE = np.radians(45)
_MOST_RECORDS = 20_000


def east_and_west(
    watts: Floats, start: np.datetime64, step: int, place: Location, lag: float
) -> tuple[float, float]:
    """The error of 45° slopes facing east and west, as shares, from a `lag` of so many minutes.

    A rough figure for a message: Erbs's split, an even sky, and an albedo of 0.2.
    """
    days = slice(None, None, watts.size // _MOST_RECORDS + 1)
    sun = Sunlight(len(watts), start, step, place).on(days)
    light = np.nan_to_num(np.maximum(watts[days], 0))
    stated, true = _on_slopes(light, sun, 0.0), _on_slopes(light, sun, -lag / 60)
    east, west = ratio(stated - true, true)
    return float(east), float(west)


def out_of_step(watts: Floats, start: np.datetime64, step: int, place: Location, lag: float) -> str:
    """The start of a message, to which the caller adds the setting that cures it."""
    if abs(lag) >= 120:
        return tr("The daylight is {hours:.1f} hours out of step with the sun.").format(
            hours=abs(lag) / 60
        )
    east, west = east_and_west(watts, start, step, place, lag)
    text = (
        tr("The daylight is out of step with the sun: it comes about {minutes} minutes late.")
        if lag > 0
        else tr("The daylight is out of step with the sun: it comes about {minutes} minutes early.")
    )
    effect = tr(
        "This changes the radiation on a 45° slope by about {east:+.0f}% if it faces east, and by "
        "{west:+.0f}% if it faces west."
    )
    minutes = 5 * round(abs(lag) / 5)
    return f"{text.format(minutes=minutes)} {effect.format(east=100 * east, west=100 * west)}"


def _on_slopes(light: Floats, sun: Sunlight, shift: float) -> Floats:
    top = sun.extraterrestrial(shift)
    clearness = np.minimum(ratio(light, top), 1)
    beam = np.minimum(light, top) * (1 - erbs(Clearness(clearness, Timescale.INSTANT)))
    start, end = sun.hour_angles(shift)
    omegas = [start + share * (end - start) for share in (0.1, 0.3, 0.5, 0.7, 0.9)]
    up = np.maximum([sun.sin_elevation(omega) for omega in omegas], 0)
    westward = np.cos(sun.sun.declination) * np.sin(omegas) * (up > 0)
    normal = ratio(beam, np.maximum(up.mean(axis=0), 0.05))
    rest = (light - beam) * (1 + np.cos(_SLOPE)) / 2 + 0.2 * light * (1 - np.cos(_SLOPE)) / 2
    facing = (np.cos(_SLOPE) * up + side * np.sin(_SLOPE) * westward for side in (-1, 1))
    return np.array([(normal * np.maximum(cos, 0).mean(axis=0) + rest).sum() for cos in facing])
