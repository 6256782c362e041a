"""The arrays of several planes, end to end."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np

from ...base.arrays import T
from ...sun.shadows.skyline import Skyline
from ..reflection.ground import GroundLight


def joined(several: Sequence[T]) -> T:
    """Dataclasses whose arrays have receivers as their last axis. All else is the first one's."""
    first: Any = several[0]
    names = [f.name for f in fields(first) if isinstance(getattr(first, f.name), np.ndarray)]
    arrays = {name: np.concatenate([getattr(one, name) for one in several], -1) for name in names}
    return replace(first, **arrays)


def joined_skylines(each: Sequence[Skyline | None]) -> Skyline | None:
    """Of one receiver each. Either all have one, or none has."""
    skylines = [skyline for skyline in each if skyline]
    poles = [
        replace(skyline.poles, receiver=skyline.poles.receiver + number)
        for number, skyline in enumerate(skylines)
        if skyline.poles
    ]
    if not skylines:
        return None
    gaps = tuple(map(joined, zip(*(skyline.gaps for skyline in skylines))))
    return replace(joined(skylines), poles=joined(poles) if poles else None, gaps=gaps)


def joined_light(lights: Sequence[GroundLight]) -> GroundLight:
    return lights[0]._replace(
        from_sun=np.concatenate([light.from_sun for light in lights]),
        from_sky=np.concatenate([light.from_sky for light in lights]),
        from_sun_in=lambda hours: np.concatenate(
            [light.from_sun_in(hours) for light in lights if light.from_sun_in]
        ),
    )
