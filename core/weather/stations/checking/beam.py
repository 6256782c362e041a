"""Global radiation from its parts, for a file that has only those."""

from __future__ import annotations

import numpy as np

from ....base.arrays import Floats, ratio
from ....base.messages import InputError, tr
from ...gate import Sunlight
from ..readings import DAY, Direct, Log
from ..units import WATTS, Unit
from .timetable import Timetable

#: The most of the extraterrestrial that a beam can be, and the share of a record that may err.
_CLEAREST, _STRAY = 0.85, 0.01


def level_beam(
    direct: Direct,
    values: Floats,
    unit: Unit | None,
    timetable: Timetable,
    sun: Sunlight | None,
    log: Log,
) -> Floats:
    """The direct radiation's `values` on the horizontal, in the `unit` of the diffuse radiation."""
    name, normal, seconds = direct.series.name, direct.normal, timetable.record_seconds
    watts = values * (direct.series.unit or unit or WATTS).in_watts(seconds)
    values = watts / (unit or WATTS).in_watts(seconds)
    if normal is False:
        return values
    if sun is None:
        raise InputError(
            tr(
                "The height of the sun is needed to bring {column} onto the horizontal: set "
                "STATION_LATITUDE and STATION_LONGITUDE."
            ).format(column=name)
        )
    if normal is None:
        normal = _faces_the_sun(name, watts, sun, log)
    if not normal:
        return values
    if timetable.step < DAY:
        log.notes.append(
            tr("{column} faces the sun, and is brought onto the horizontal.").format(column=name)
        )
    else:
        log.warnings.append(
            tr(
                "{column} faces the sun, and is brought onto the horizontal as on a clear day. "
                "A single day can be wrong by 20 percent: use hourly records if you have them."
            ).format(column=name)
        )
    share = sun.level_share_of_beam()
    return np.where(share > 0, values * share, 0)


def _faces_the_sun(name: str, watts: Floats, sun: Sunlight, log: Log) -> bool:
    """Under a low sun, such a beam is more than the horizontal gets above the atmosphere."""
    beam, top = np.nan_to_num(np.maximum(watts, 0)), sun.extraterrestrial()
    normal = ratio(np.maximum(beam - _CLEAREST * top - 10, 0).sum(), beam.sum()) > _STRAY
    if not normal and sun.step > DAY / 8:  # such records never hold a low sun alone
        raise InputError(
            tr(
                "The file does not say whether {column} faces the sun or is on the horizontal: "
                "add the word “normal” or “horizontal” to the column's name."
            ).format(column=name)
        )
    text = (
        tr(
            "The file does not say which plane {column} is for. Its values show that it faces "
            "the sun."
        )
        if normal
        else tr("The file does not say which plane {column} is for. Its values fit the horizontal.")
    )
    change = tr("To settle it, add the word “normal” or “horizontal” to the column's name.")
    log.warnings.append(f"{text.format(column=name)} {change}")
    return bool(normal)
