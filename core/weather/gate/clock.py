"""Fits a record's clock to the sun.

Clouds and mountains move the middle of a day's light by hours, so that gives only a first guess.
They hardly move dawn and dusk, when the light doubles in ten minutes and comes from the whole sky.
Cloudless days add to these, and are all there is under the midnight sun.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Mask, ratio
from ...base.location import Location
from ...sun.position import RADIANS_PER_HOUR
from .sunlight import DAY, HOUR, Sunlight

#: Minutes from which a clock is off. It lies under 20, so that a fit's own error hides no such lag.
OFF_MINUTES = 17.0
_MOST_DAYS = 240
_FINEST_STEP = 300
#: A cloudless sky's W/m² by the sun's elevation in degrees, with twilight. Only the shape matters.
_ELEVATIONS = np.sin(np.radians([-6, -4, -3, -2, -1, 0, 1, 2, 3, 5, 7, 10, 15, 30, 60, 90]))
_CLEAR = np.array([0, 0.4, 1, 2.3, 4.5, 9, 16, 26, 38, 66, 98, 150, 242, 520, 940, 1090])
_FIRST_LIGHT = 6.0  # W/m² under a cloudless sky
#: As logarithms: how far the light of a low sun strays on one day, and at one place on all days.
_WEATHER, _SHADE = 0.5, 0.4
#: The misfit, as a share of its mean, up to which a day is cloudless.
_CLOUDLESS = 0.04
_HOURS_TRIED = np.arange(-36, 37) / 12


class ClockFit(NamedTuple):
    """How a record's light sits against the sun."""

    lag: float  #: minutes by which the light comes after the sun: the stated times are too late
    doubt: float  #: minutes either way, about two standard errors; infinite if nothing tells
    days: int  #: that have any light

    def is_off(self, minutes: float = OFF_MINUTES) -> bool:
        """Whether the lag is this large, and beyond doubt not zero."""
        return abs(self.lag) >= max(minutes, self.doubt)

    def moved(self, minutes: float) -> ClockFit:
        """The fit of the same record, were its times this much later."""
        return self._replace(lag=math.remainder(self.lag + minutes, 24 * 60))


class _Estimate(NamedTuple):
    hours: float
    error: float


def fit_clock(
    watts: Floats,
    start: np.datetime64,
    step: int,
    place: Location,
    horizon: Floats | None = None,
    instants: bool | None = False,
) -> ClockFit:
    """In any unit. `instants` lie in the middle of their steps; None is for "perhaps"."""
    watts, step = _coarser(np.asarray(watts, float), step)
    lit = np.flatnonzero(np.fmax.reduce(watts, axis=1) > np.fmin.reduce(watts, axis=1))
    days = lit[:: len(lit) // _MOST_DAYS + 1]
    if step > DAY // 4 or not lit.size:
        return ClockFit(0.0, math.inf, lit.size)
    stated = Sunlight(len(watts), start, step, place).on(days)
    fit = _middle_of_light(watts[days], stated, horizon)
    if fit is None:
        return ClockFit(0.0, math.inf, lit.size)
    first_hour = 12 + stated.hour_angles()[0][0, 0] / RADIANS_PER_HOUR
    padded = np.pad(watts.ravel(), watts.shape[1], constant_values=np.nan)
    for _ in range(3):
        # Rows are cut again at the light's own midnight, and the sun is moved to meet them.
        cut = round(math.remainder(fit.hours - first_hour, 24) * HOUR / step)
        light = padded[watts.shape[1] + cut :][: watts.size].reshape(watts.shape)[days]
        moved = start + np.timedelta64(round(cut * step - fit.hours * HOUR), "s")
        sun = Sunlight(len(watts), moved, step, place).on(days)
        light = light - _zero_of(light, sun)
        found = (_twilights(light, sun, instants), _cloudless_days(light, sun, horizon))
        if not any(found):
            break
        rest = _together([one for one in found if one])
        fit = _Estimate(fit.hours + rest.hours, rest.error)
        if abs(rest.hours) < 0.3:
            break
    result = ClockFit(0.0, 120 * fit.error, lit.size).moved(60 * fit.hours)
    # Gaps or shade can mislead the first guess, but they put no light into the night.
    sunlit = np.nan_to_num(np.maximum(watts[days], 0))
    if not any(found) and sunlit[stated.below(-1)].sum() <= 0.05 * sunlit.sum():
        return result._replace(doubt=math.hypot(result.doubt, result.lag))
    return result


def best_reading(fit: ClockFit, later: Sequence[float]) -> int | None:
    """Which of some readings of the times fits the sun clearly best, if one does.

    Each reading puts the records so many minutes `later` than the one that was fitted.
    """
    misses = np.abs([fit.moved(minutes).lag for minutes in later])
    best, *others = np.argsort(misses)
    fits = misses[best] < max(OFF_MINUTES, fit.doubt)
    alone = all(misses[other] > max(fit.doubt, 1.5 * misses[best]) for other in others)
    return int(best) if fits and alone else None


def _coarser(watts: Floats, step: int) -> tuple[Floats, int]:
    """Minutes tell no more than their means do."""
    group = max(n for n in range(1, max(_FINEST_STEP // step, 1) + 1) if watts.shape[1] % n == 0)
    if group == 1:
        return watts, step
    groups = watts.reshape(len(watts), -1, group)
    count = np.isfinite(groups).sum(axis=2)
    return np.nansum(groups, axis=2) / np.where(count, count, np.nan), step * group


def _middle_of_light(watts: Floats, sun: Sunlight, horizon: Floats | None) -> _Estimate | None:
    """That of the brighter days, with dim hours counting nearly as much as bright ones."""
    top = sun.extraterrestrial()
    light = np.nan_to_num(np.maximum(watts, 0))
    clearness = ratio(light.sum(axis=1), top.sum(axis=1)) * (top.mean(axis=1) > 3)
    if not clearness.any():
        return None
    bright = clearness >= np.median(clearness[clearness > 0])
    turns = np.exp(0.5j * np.add(*sun.hour_angles()))
    directions = (np.cbrt(light) * turns).sum(axis=1)
    if horizon is not None:
        expected = np.cbrt(sun.clear_sky(top) * sun.share_under(horizon))
        directions = directions * np.exp(-1j * np.angle((expected * turns).sum(axis=1)))
    directions = directions[bright]
    mean = np.sum(directions / np.maximum(np.abs(directions), 1e-30))
    hours = np.angle(mean) + np.median(np.angle(directions * np.conj(mean)))
    return _Estimate(float(hours) / RADIANS_PER_HOUR, math.hypot(2, 1.5 / math.sqrt(bright.sum())))


def _zero_of(light: Floats, sun: Sunlight) -> float:
    """What the sensor reads in the dark."""
    night = light[sun.below(-9) & np.isfinite(light)]
    return float(np.median(night)) if night.size else 0.0


def _clear_mean(sun: Sunlight, middles: Floats, width: float) -> Floats:
    """Over so many radians of hour angle about each of (days, any) `middles`."""
    count = math.ceil(width / RADIANS_PER_HOUR * 10) or 1
    offsets = width * ((np.arange(count) + 0.5) / count - 0.5)
    heights = (sun.sin_elevation(middles + offset) for offset in offsets)
    return np.sum([np.interp(height, _ELEVATIONS, _CLEAR) for height in heights], axis=0) / count


def _twilights(light: Floats, sun: Sunlight, instants: bool | None) -> _Estimate | None:
    """From each day's first and last light.

    Shade, or a sensor that is slow to respond, delays dawn as it hastens dusk: the mean is kept.
    """
    middles = np.add(*sun.hour_angles()) / 2
    width = sun.step / HOUR * RADIANS_PER_HOUR
    clear = _clear_mean(sun, middles, width)
    morning, afternoon = (
        _clear_sky_index(light, clear * half) for half in (middles < 0, middles >= 0)
    )
    both = (morning > 0) & (afternoon > 0)
    if not both.any():
        return None
    # Cloud takes less of a low sun's light than of the day's, and a mountain takes hardly any.
    usual = np.quantile(np.maximum(morning, afternoon)[both], 0.75)
    rising, setting = (
        ratio(light, np.sqrt(usual * half)[:, None]) for half in (morning, afternoon)
    )
    bias = math.hypot(_SHADE, 0.5 * np.median(np.log(morning[both] / afternoon[both])))
    noise = np.abs(light[sun.below(-12) & np.isfinite(light)]) / usual
    floor = max(_FIRST_LIGHT, 3 * np.quantile(noise, 0.8) if noise.size else 0)
    readings = []
    for span in (width, 0.0) if instants is None else (0.0 if instants else width,):
        dawn = _first_light(rising, middles, floor, sun, span, bias)
        dusk = _first_light(setting[:, ::-1], -middles[:, ::-1], floor, sun, span, bias)
        if dawn and dusk:
            shortened = (dawn.hours + dusk.hours) / 2
            error = math.hypot(dawn.error / 2, dusk.error / 2, shortened / 3)
            readings.append(_Estimate((dawn.hours - dusk.hours) / 2, error))
    if not readings:
        return None
    hours, errors = np.transpose(readings)
    return _Estimate(float(hours.mean()), math.hypot(errors.mean(), np.ptp(hours) / 2))


def _clear_sky_index(light: Floats, clear: Floats) -> Floats:
    """Each day's, over the records that `clear` has. 0 if too few of them are known."""
    known = np.isfinite(light) & (clear > 0)
    expected = (clear * known).sum(axis=1)
    index = ratio(np.where(known, light, 0).sum(axis=1), expected)
    return np.where(expected > 0.4 * clear.sum(axis=1), np.maximum(index, 0), 0)


def _first_light(
    light: Floats, middles: Floats, floor: float, sun: Sunlight, width: float, bias: float
) -> _Estimate | None:
    """Hours by which the first record above `floor` comes after a clear sky would give as much."""
    above = np.nan_to_num(light) > floor
    above[:, :-1] &= above[:, 1:] | (sun.step > HOUR)  # a lone spike is no dawn
    rows, first = np.arange(len(light)), above.argmax(axis=1)
    value = light[rows, first]
    omega = np.linspace(-np.pi, 0, 145)
    curve = _clear_mean(sun, np.broadcast_to(omega, (len(light), omega.size)), width)
    after = np.clip((curve < value[:, None]).sum(axis=1), 1, omega.size - 1)
    low, high = curve[rows, after - 1], curve[rows, after]
    steep = ratio(high - low, value) * 12  # per hour, as a share of the light
    usable = above.any(axis=1) & (low < value) & (value <= high) & (steep > 0.3)
    if not usable.any():
        return None
    expected = omega[after] - (omega[1] - omega[0]) * ratio(high - value, high - low)
    late = ((middles[rows, first] - expected) / RADIANS_PER_HOUR)[usable]
    weights = np.minimum(steep[usable], 6) ** 2
    hours = _weighted_median(late, weights)
    scatter = 1.5 * _weighted_median(np.abs(late - hours), weights)
    per_log = math.sqrt(weights.sum() / (weights**2).sum())  # hours, for the days that count
    count = weights.sum() ** 2 / (weights**2).sum()
    chance = 1.25 * max(scatter, _WEATHER * per_log) / math.sqrt(count)
    # Light that changes this slowly is a high sun's, of which shade takes far more.
    return _Estimate(hours, math.hypot(chance, bias * per_log * max(1, 1.3 * per_log)))


def _cloudless_days(light: Floats, sun: Sunlight, horizon: Floats | None) -> _Estimate | None:
    """From the days that a clear sky fits throughout, which no day in unknown shade does."""
    middles = np.add(*sun.hour_angles()) / 2
    width = sun.step / HOUR * RADIANS_PER_HOUR
    clear = _clear_mean(sun, middles, width)
    counted: Mask = np.isfinite(light)
    if horizon is not None:
        shaded = np.min([sun.share_under(horizon, by) for by in (-0.5, 0.5)], axis=0) < 0.98
        counted = counted & ~(shaded & (clear > _CLEAR[7]))
    enough = ((clear * counted).sum(axis=1) > 0.8 * clear.sum(axis=1)) & (
        (counted & (clear > _CLEAR[9])).sum(axis=1) >= 4
    )
    if not enough.any():
        return None
    sun, middles, counted = sun.on(enough), middles[enough], counted[enough]
    light = np.where(counted, light[enough], 0)
    misfits = []
    for hours in _HOURS_TRIED:
        model = _clear_mean(sun, middles - hours * RADIANS_PER_HOUR, width / 2) * counted
        alike = ratio((light * model).sum(axis=1) ** 2, (light**2).sum(axis=1) * (model**2).sum(1))
        misfits.append(1 - alike)
    misfit = np.transpose(misfits)
    best = np.clip(misfit.argmin(axis=1), 1, len(_HOURS_TRIED) - 2)
    before, least, after = (misfit[np.arange(len(best)), best + side] for side in (-1, 0, 1))
    bend = (before + after - 2 * least) / 2
    cloudless = (least < _CLOUDLESS**2) & (least <= np.minimum(before, after)) & (bend > 0)
    if not cloudless.any():
        return None
    spacing = _HOURS_TRIED[1] - _HOURS_TRIED[0]
    lags = (_HOURS_TRIED[best] + spacing * ratio(before - after, 4 * bend))[cloudless]
    # Thin cloud, or a sensor a degree off level, changes the shape as a lag does.
    per_misfit = spacing / math.sqrt(np.median(bend[cloudless]))
    chance = max(1.5 * np.median(np.abs(lags - np.median(lags))), _CLOUDLESS * per_misfit)
    error = math.hypot(1.25 * chance / math.sqrt(len(lags)), 0.03 * per_misfit)
    return _Estimate(float(np.median(lags)), error)


def _together(estimates: Sequence[_Estimate]) -> _Estimate:
    """Their weighted mean, which is less sure where they disagree."""
    hours, errors = np.transpose(estimates)
    weights = errors**-2
    mean = float(np.average(hours, weights=weights))
    spread = np.average((hours - mean) ** 2, weights=weights)
    return _Estimate(mean, math.sqrt(max(1 / weights.sum(), spread / 2)))


def _weighted_median(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)
    below = np.cumsum(weights[order]) - weights[order] / 2
    return float(np.interp(weights.sum() / 2, below, values[order]))
