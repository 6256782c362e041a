"""How much of the beam a level sensor gets in each of its records, under a horizon."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import allen2006
from ...base.arrays import Floats, ratio
from ...base.meteorology import air_pressure
from ..position import position

_SAMPLES_PER_DAY = 288


def sunlit_shares(
    horizon: Floats,
    latitude: float,
    declination: Floats,
    edges: Floats,
    raised: Sequence[float] = (0,),
) -> list[Floats]:
    """Shares of the clear-sky beam, as (days, records), with the horizon `raised` by some degrees.

    `horizon` is degrees of azimuth and of elevation, and `edges` the hour angles between records.
    """
    samples = max(_SAMPLES_PER_DAY // (edges.shape[-1] - 1), 1)
    omega = edges[:, :-1, None] + np.diff(edges)[..., None] * (np.arange(samples) + 0.5) / samples
    elevation, azimuth = position(latitude, np.reshape(declination, (-1, 1, 1)), omega)
    sin_beta, pressure = np.maximum(np.sin(elevation), 0), air_pressure(0.0)
    water = allen2006.precipitable_water(1.0, pressure)
    beam = allen2006.clear_beam_index(sin_beta, pressure, water, 1.0) * sin_beta
    above = np.degrees(elevation) - np.interp(
        np.degrees(azimuth), horizon[0], horizon[1], period=360
    )
    return [ratio((beam * (above > by)).sum(axis=-1), beam.sum(axis=-1)) for by in raised]
