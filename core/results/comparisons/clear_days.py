"""Which days of a record were cloudless.

Clear days crowd along the top of a record, so they are found by that crowd and not by a fixed
threshold. A sensor that reads high or low moves the crowd and leaves the choice alone.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Floats, Mask, ratio
from ...sky.sky import Sky
from ...weather.stations import Record

#: How far, as a share, haze and noise scatter clear days about their level.
_SCATTER = 0.04
#: A season whose top is lower than this share of the record's had no clear day.
_CLOUDY_SEASON = 0.93
#: No dirt or haze takes a clear sky under this share of clean air's.
_LOWEST_LEVEL = 0.7
#: How far the diffuse fraction can exceed that of clean air.
_HAZE = 0.15
#: A cloudless day rises once and falls once. This much more, as a share, is noise.
_RIPPLE = 0.06
#: Daily mean W/m² of clear sky under which twilight and the sensor's cosine error dominate.
_DIM_DAY = 25.0
#: The trend of clear days with the sun's height needs this many, and changes none by more.
_FEWEST_FOR_TREND, _MOST_TREND = 10, 0.3
_SEASON_DAYS, _STRIDE_DAYS = 90, 10


def find_clear_days(record: Record, measured: Floats, clean_air: Sky) -> Mask:
    """A mask. `measured` is the daily mean, NaN on days that cannot be used."""
    index = clear_sky_index(measured, clean_air.ghi)
    possible = index >= _LOWEST_LEVEL * (1 - _SCATTER)
    if record.diffuse is not None:
        fraction = ratio(record.diffuse.sum(axis=1), record.global_.sum(axis=1))
        hazy = fraction > ratio(clean_air.dhi, clean_air.ghi) + _HAZE
        possible &= ~hazy
    if record.global_.shape[1] > 1:
        possible &= _ripple(record.global_) <= _RIPPLE
    index = np.where(possible, index, np.nan)
    clear = _in_the_crowd(index, clean_air.ghi)
    if clear.sum() < _FEWEST_FOR_TREND:
        return clear
    # Haze, and any fault of the model, grow with the path through the air. Take that trend out of
    # the index and look again, or a hazy place would have no clear day in winter.
    loss = 1 - ratio(clean_air.ghi, clean_air.extraterrestrial)
    loss = loss - loss[clear].mean()
    trend = ratio(np.mean(loss[clear] * np.log(index[clear])), loss[clear].var())
    haze = np.exp(np.clip(trend * loss, -_MOST_TREND, _MOST_TREND))
    return _in_the_crowd(index / haze, clean_air.ghi)


def _in_the_crowd(index: Floats, clear_sky: Floats) -> Mask:
    if np.isnan(index).all():
        return np.zeros(len(index), bool)
    level = running_level(index, _SEASON_DAYS)
    overall = np.nanquantile(level[high_sun(clear_sky * np.isfinite(level))], 0.75)
    level = np.where(level >= _CLOUDY_SEASON * overall, level, overall)
    return (np.abs(index / level - 1) <= _SCATTER) & (level >= _LOWEST_LEVEL)


def clear_sky_index(measured: Floats, clear_sky: Floats) -> Floats:
    """NaN on days too dim to judge."""
    return np.where(clear_sky >= _DIM_DAY, ratio(measured, clear_sky), np.nan)


def high_sun(clear_sky: Floats) -> Mask:
    """The days that judge a sensor best. Under a low sun, it and the models both err most."""
    return clear_sky >= clear_sky.max() / 2


def running_level(index: Floats, window: int) -> Floats:
    """The level of the brightest days in the `window` days around each, or NaN."""
    starts = np.arange(0, max(len(index) - window, 0) + _STRIDE_DAYS, _STRIDE_DAYS)
    levels = [_top_level(index[start : start + window]) for start in starts]
    return np.interp(np.arange(len(index)), starts + window / 2, levels)


def _top_level(index: Floats) -> float:
    """The middle of the highest crowd of values."""
    values = np.sort(index[np.isfinite(index)])[::-1]
    if not values.size:
        return np.nan
    level = values[min(max(2, len(values) // 30), (len(values) - 1) // 2)]  # below any spikes
    # The brightest days are also those whose noise is upward, so settle among their neighbours.
    for _ in range(3):
        level = np.median(values[np.abs(values - level) <= _SCATTER * level])
    return float(level)


def _ripple(watts: Floats) -> Floats:
    """How much more each day rises and falls than it must, to reach its peak and return."""
    # Means of ten minutes or more keep a fast logger's noise from adding up.
    count = watts.shape[1]
    starts = np.arange(0, count, max(count // 144, 1))
    watts = np.add.reduceat(watts, starts, axis=1) / np.diff([*starts, count])
    travelled = np.abs(watts - np.roll(watts, 1, axis=1)).sum(axis=1)
    return ratio(travelled, 2 * np.ptp(watts, axis=1)) - 1
