"""A day's totals spread over its hours, and conserved: Hay's approach (b)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Optional

import numpy as np

from ..base.arrays import Floats, ratio
from ..models.clear_sky import SEA_LEVEL, LocalAtmosphere, asce_beam, asce_ewri
from ..models.sky_parts import Irradiance
from ..sun.shadows.partition import ghi_profile
from ..sun.shadows.profile import MIDDLES
from .sun_path import SunPath, per_step

#: As `sun_and_cloud` names them. `scripts/fit` finds them from seven SURFRAD stations.
SUN_AND_CLOUD = (0.513, 0.332, 0.196)

#: A sky through the day, and the share of the time for which it holds. None is all of it.
State = tuple[Optional[Floats], Irradiance]


def day_states(
    totals: Irradiance, path: SunPath, shape: str | int, steps: Irradiance | None
) -> list[State]:
    """The day follows `steps` if they are known, and otherwise the `shape` from `DAY_SHAPES`."""
    if steps is not None:
        return [(None, _scaled(steps.bhi, steps.dhi, totals.bhi, totals.dhi, path))]
    if shape == "sun_and_cloud":
        return sun_and_cloud(totals, path)
    dhi = _with_mean(path.steps, totals.dhi)  # as Liu and Jordan found
    if shape == "clear_sky":
        bhi = asce_beam(path.steps, SEA_LEVEL) * path.steps
    else:
        a, b = ghi_profile(per_step(path.day.sunset))
        bhi = np.maximum(_with_mean((a + b * np.cos(MIDDLES)) * path.steps, totals.ghi) - dhi, 0)
    return [(None, _scaled(bhi, dhi, totals.bhi, totals.dhi, path))]


def sun_and_cloud(
    totals: Irradiance, path: SunPath, coefficients: Sequence[float] = SUN_AND_CLOUD
) -> list[State]:
    """At any hour the sun is either out or behind cloud, where a daily total suggests even haze."""
    time_exponent, sunny_diffuse, gap_exponent = coefficients
    atmosphere = LocalAtmosphere(path.elevation)
    clear_bhi = asce_beam(totals.sin_elevation, atmosphere) * totals.extraterrestrial
    beam_index = np.clip(ratio(totals.bhi, clear_bhi), 1e-6, 1)
    sunny = beam_index**time_exponent
    mean_diffuse = sunny * sunny_diffuse + (1 - sunny)  # in units of that under cloud
    cloud_dhi = totals.dhi / mean_diffuse

    k_b, k_d = asce_ewri(path.steps, atmosphere)
    bhi = k_b * path.steps ** (1 + gap_exponent)  # gaps between clouds close towards the horizon
    return [
        (
            sunny,
            _scaled(bhi, k_d * path.steps, totals.bhi / sunny, cloud_dhi * sunny_diffuse, path),
        ),
        (1 - sunny, _scaled(bhi, path.steps, 0 * totals.bhi, cloud_dhi, path)),
    ]


def _scaled(
    bhi: Floats, dhi: Floats, mean_bhi: Floats, mean_dhi: Floats, path: SunPath
) -> Irradiance:
    twilight = ~path.steps.any(axis=-1, keepdims=True)
    return path.irradiance_in_steps(_with_mean(bhi, mean_bhi), _with_mean(dhi + twilight, mean_dhi))


def _with_mean(shape: Floats, mean: Floats) -> Floats:
    return shape * per_step(ratio(mean, shape.mean(axis=-1)))
