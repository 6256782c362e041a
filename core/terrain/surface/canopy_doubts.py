"""Signs that a canopy is not the heights of trees above its DEM."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Feedback, InputError, tr

_RARE_TREE = 80.0  # metres
_CROWN_EDGE = 3.0  # metres between neighbours
_NOISE, _MISMATCHED = 0.05, 0.01  # metres, and the share of cells that may lie further below 0
_ENOUGH = 30  # cells


def review_canopy(
    samples: Sequence[tuple[Floats, Floats]],
    minimum: float,
    name: str,
    dem: str,
    feedback: Feedback,
) -> None:
    """`samples` are squares of the DEM's heights, each with those of its trees."""
    ground, trees = (np.concatenate([one.ravel() for one in side]) for side in zip(*samples))
    if _is_a_surface(ground, trees):
        raise InputError(
            tr(
                "{name} has the heights of {dem} where there are no trees, so it is a surface "
                "above the sea: subtract {dem} from it."
            ).format(name=name, dem=dem)
        )
    standing = trees[(trees > 0) & (trees >= minimum)]
    if low := np.count_nonzero(trees > 0) - standing.size:
        text = tr(
            "Heights under {minimum:g} m in {name} are ignored as grass or noise. They cover about "
            "{share}% of the ground. To keep a low crop, lower CANOPY_MINIMUM."
        ).format(minimum=minimum, name=name, share=math.ceil(100 * low / trees.size))
        (feedback.note if standing.size else feedback.warn)(text)
    if np.count_nonzero(standing == 1) > 0.5 * standing.size:
        doubt = tr(
            "Most trees of {name} are 1 m high. If it is a mask, multiply it by a height. If its "
            "voids were filled with 1, fill them with 0."
        )
    elif np.count_nonzero(standing > _RARE_TREE) > 0.01 * standing.size:
        doubt = tr(
            "{name} has many trees of over 80 m: check that it is not cover in percent, and "
            "declare any code for water or snow as NoData."
        )
    elif np.mean(trees < -max(minimum, _NOISE)) > _MISMATCHED:
        doubt = tr(
            "{name} has many heights well below 0, so its surface and its ground do not match, "
            "and some of its trees are false: subtract the ground from the surface, on the same "
            "cells and with bilinear resampling, or raise CANOPY_MINIMUM."
        )
    elif _follows_crowns(samples):
        doubt = tr(
            "{dem} seems to contain the trees or buildings of {name}, so they count twice and "
            "results are for their tops: keep trees out of the DEM, and buildings out of the "
            "canopy."
        )
    else:
        return
    feedback.warn(doubt.format(name=name, dem=dem))


def _is_a_surface(ground: Floats, trees: Floats) -> bool:
    """Nowhere below the DEM, and often on it. Shrubs by the sea may be as tall as their ground."""
    above = (trees - ground)[ground > 3]
    on_it = np.count_nonzero(np.abs(above) < 0.2)
    return bool(on_it > max(0.1 * above.size, _ENOUGH) and np.mean(above > -1) > 0.95)


def _follows_crowns(samples: Sequence[tuple[Floats, Floats]]) -> bool:
    """Whether the DEM rises and falls with many edges of the crowns."""
    ground, trees = (
        np.concatenate([np.diff(one).ravel() for one in side]) for side in zip(*samples)
    )
    edges = (np.abs(trees) > _CROWN_EDGE) & np.isfinite(ground)
    followed = np.count_nonzero(np.abs(ground[edges] / trees[edges] - 1) < 0.3)
    return bool(followed > max(_ENOUGH, 0.15 * edges.sum()))
