"""A shaded sensor's record, made into the one that it would have had in the open."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, ratio
from ..base.messages import Feedback
from ..models.logistic_split import Series
from ..models.split import Timescale
from ..sky.splitting import mean_beam, split_beam
from ..sky.sun_path import SunInRecords
from ..sun.means import shares_of_month
from ..sun.position import asce_sun
from ..weather.record.ghi_record import Sensor
from ..weather.record.inputs import StationShade
from ..weather.stations.checking.filling import TELLING_SHARE
from .inference import Exposure, open_sky
from .shade import RECORDS_AT_ONCE, Shade

#: Each cuts the misfit to about a quarter.
_ROUNDS = 4
#: A sensor that gets this share of the beam measures it as well as the inference guesses it.
_LEAST_SUNLIT = 0.1


def without_shade(shade: Shade, feedback: Feedback) -> Sensor:
    """Gaps within a day that was measured are NaN. No day depends on the period asked for."""
    if shade.sensor.timescale is Timescale.MONTH:
        sensor = _by_whole_months(shade, feedback)
    elif shade.sensor.timescale is Timescale.INSTANT and shade.sensor.gaps is not None:
        sensor = _around_gaps(shade, feedback)
    else:
        sensor = _in_the_open(shade, feedback)
    return replace(sensor, shade=StationShade.OPEN, sample=None)


def _in_the_open(shade: Shade, feedback: Feedback) -> Sensor:
    sensor = _inferred(shade, feedback)
    for _ in range(_ROUNDS):
        sensor = _nearer_to_the_measurement(sensor, shade, feedback)
    return sensor


def _around_gaps(shade: Shade, feedback: Feedback) -> Sensor:
    """Filled records have sun in the shaded hours too, so only a lost day's total is used."""
    filled = shade.sensor
    gaps, top = np.asarray(filled.gaps), shade.records.extraterrestrial
    sensor = _in_the_open(
        shade.on(replace(filled, ghi=np.where(gaps, np.nan, filled.ghi))), feedback
    )
    lost = np.flatnonzero((top * ~gaps).sum(axis=1) < TELLING_SHARE * top.sum(axis=1))
    if lost.size:
        totals = filled.ghi[lost].mean(axis=1, keepdims=True)
        days = replace(filled.on(lost), timescale=Timescale.DAY, ghi=totals, dhi=None)
        opened = _in_the_open(shade.on(days, shade.dates[lost]), feedback)
        sensor.ghi[lost] = filled.ghi[lost] * ratio(opened.ghi, totals)
        if sensor.dhi is not None:
            sensor.dhi[lost] = np.nan
    return sensor


def _by_whole_months(shade: Shade, feedback: Feedback) -> Sensor:
    """A mean holds for all of its month, though the period may begin or end within it."""
    first, last = shade.dates[[0, -1]].astype("datetime64[M]")
    dates = np.arange(first, last + 1, dtype="datetime64[D]")
    asked = np.searchsorted(dates, shade.dates)
    sensor = shade.sensor.on(np.clip(np.arange(len(dates)) - asked[0], 0, len(asked) - 1))
    shares = shares_of_month(shade.plane.site.latitude, dates, asce_sun)  # as the reader has them
    growth = shares / shares[np.clip(np.arange(len(dates)), asked[0], asked[-1])]
    dhi = None if sensor.dhi is None else sensor.dhi * growth
    whole = shade.on(replace(sensor, ghi=sensor.ghi * growth, dhi=dhi), dates)
    return _in_the_open(whole, feedback).on(asked)


def _inferred(shade: Shade, feedback: Feedback) -> Sensor:
    sensor, sunlit = shade.sensor, shade.exposure.sunlit
    bhi, dhi = _likeliest(shade, feedback)
    seen = shade.exposure.of_even_light(shade.albedo)
    if sensor.dhi is not None:
        # Measured diffuse is the sky's, less what the terrain hides. The rest is beam.
        trust = np.where(np.isnan(sensor.dhi), 0, sunlit**2 / (sunlit**2 + _LEAST_SUNLIT**2))
        bhi = bhi + trust * (ratio(np.nan_to_num(sensor.ghi - sensor.dhi), sunlit) - bhi)
        dhi = np.where(np.isnan(sensor.dhi), dhi, sensor.dhi / seen)
    twilight = (shade.records.extraterrestrial <= 0) | (sensor.ghi == 0)
    ghi = np.where(twilight, sensor.ghi / seen, bhi + dhi)
    if sensor.dhi is None:
        # A sunlit record is left to the run's split, so that no shade means no change.
        dhi += sunlit**2 * (ghi - _split(ghi, shade) - dhi)
    return replace(sensor, ghi=ghi, dhi=np.where(twilight, ghi, dhi))


def _likeliest(shade: Shade, feedback: Feedback) -> tuple[Floats, Floats]:
    sensor, exposure = shade.sensor, shade.exposure
    bhi, dhi = np.empty((2, *sensor.ghi.shape))
    at_once = max(RECORDS_AT_ONCE // sensor.ghi.shape[1], 60)
    for first in range(0, len(bhi), at_once):
        feedback.check_cancel()
        days = slice(first, first + at_once)
        bhi[days], dhi[days] = open_sky(
            sensor.on(days),
            SunInRecords(*(values[days] for values in shade.records)),
            Exposure(exposure.by_horizon[:, days], exposure.sky_view),
            shade.albedo[days],
            shade.models,
        )
    return bhi, dhi


def _split(ghi: Floats, shade: Shade) -> Floats:
    """The beam by the run's own split."""
    top, sin_elevation = shade.records.extraterrestrial, shade.records.sin_elevation
    known, timescale = np.nan_to_num(ghi), shade.sensor.timescale
    if timescale is not Timescale.INSTANT:
        return mean_beam(known, top, sin_elevation, shade.models, timescale, shade.sunset)
    series = Series.of(known, top * np.isfinite(ghi), sin_elevation)
    return split_beam(known, top, sin_elevation, shade.models, timescale, series=series)


def _nearer_to_the_measurement(sensor: Sensor, shade: Shade, feedback: Feedback) -> Sensor:
    """The run's own models, put back under the horizon, are to give each day what was measured.

    The misfit says nothing of a beam that the sensor does not see, so that stays.
    """
    measured = shade.as_measured(np.nan_to_num(shade.sensor.ghi).mean(axis=1))
    modelled = shade.as_measured(shade.reading_under(sensor, feedback))
    factor = np.where(modelled > 0, np.clip(ratio(measured, modelled), 0.3, 3), 1)[:, None]
    dhi = np.asarray(sensor.dhi)
    bhi = np.nan_to_num(sensor.ghi - dhi)
    ghi = (sensor.ghi - bhi) * factor + bhi * factor**shade.exposure.sunlit
    return replace(sensor, ghi=ghi, dhi=dhi * factor)
