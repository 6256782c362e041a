"""The open sky that most likely lay behind a shaded sensor's readings.

Each record's sky is one of a ladder: cloudy skies by their clear-sky index, and cloudless ones by
their haze. For each rung, the horizon gives what the sensor would have read. A sunlit sensor picks
out one rung. A shaded one can hardly tell a cloudless sky from a dark overcast, so the answer is
the mean of all that fit, weighted by how common they are and by the hours before and after. That
damps it. In other words, a day is a hidden Markov chain of rungs.

A level sensor that sees a share V of the sky, and a share S of the light from the sun, reads

    (V + albedo (1 - V)) GHI + (S - V) (BHI + circumsolar)

The first bracket is `seen` in the code, and the second `gain`.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, as_list, between, ratio
from ..models.choice import Models
from ..models.clear_sky import LocalAtmosphere
from ..models.split import Timescale
from ..sky.splitting import mean_beam
from ..sky.sun_path import SunInRecords
from ..weather.record.ghi_record import Sensor
from .clear_records import clear_ghi_in

_CLOUDY = np.linspace(0.02, 1.14, 29)  # clear-sky indices
_CLOUDLESS = np.array([0.005, 0.02, 0.04, 0.07, 0.11, 0.17, 0.26])  # aerosol depths at 500 nm
_CLOUDLESS_TIME = 0.25
#: Overcast is seldom darker than this index at sea level, and is brighter by this with each km of
#: height, since less cloud lies above.
_DARK_OVERCAST, _BRIGHTER_PER_KM = 0.15, 0.08
#: Where each rung lies, for the drift from one to another. A gap sets the cloudless ones apart.
_PLACES = np.append(_CLOUDY, np.linspace(1.55, 1.25, 7))
#: From one hour to the next, a sky is kept this often, and then drifts by about this much.
_KEPT, _DRIFT = 0.85, 0.08
#: How far a split errs, as a share of its diffuse and of its beam, whichever is less.
_SPLIT_ERROR = 0.35
_HAZE_ERROR = 0.1  # of the diffuse of a cloudless sky
_SENSOR_ERROR, _SENSOR_NOISE = 0.025, 0.5  # a share, and W/m²
#: Perez's sky puts about this share of Hay and Davies's circumsolar around the sun.
_CIRCUMSOLAR = 2 / 3
#: The mean and the spread of the clear-sky index of months, and how many have no cloud.
_MONTHS, _CLOUDLESS_MONTHS = (0.7, 0.2), 0.03
#: Degrees by which the true horizon may lie above the DEM's, and how often it does.
HORIZON_ERRORS = (-8.0, -4.0, 0.0, 4.0, 8.0)
_HOW_OFTEN = np.array([0.08, 0.17, 0.5, 0.17, 0.08])
#: The most diffuse that any sky has, over the extraterrestrial, and the albedo of snow.
_BRIGHTEST_CLOUD, _SNOW = 0.45, 0.8
#: Limits to a sky that is made to fit a wrong horizon: its beam index, and its diffuse and its
#: global as shares of the likeliest sky's.
_STRONGEST_BEAM, _LEAST_KEPT, _MOST_GAINED = 0.85, 0.2, 1.15


class Exposure(NamedTuple):
    """What a level sensor gets of each record's sky."""

    by_horizon: Floats  #: its share of the beam under each of `HORIZON_ERRORS`
    sky_view: float

    @property
    def sunlit(self) -> Floats:
        """Under the DEM's own horizon."""
        return self.by_horizon[HORIZON_ERRORS.index(0)]

    def of_even_light(self, albedo: Floats) -> Floats:
        """Its share of an even sky, with what the terrain reflects: (days, 1)."""
        return self.sky_view + albedo[:, None] * (1 - self.sky_view)


def open_sky(
    sensor: Sensor, sun: SunInRecords, exposure: Exposure, albedo: Floats, models: Models
) -> tuple[Floats, Floats]:
    """BHI and DHI in the shape of `sensor.ghi`, with NaN where that has."""
    top, view = sun.extraterrestrial[..., None], exposure.sky_view
    bhi, dhi, split_error = _ladder(sensor, sun, models)
    ghi, seen = bhi + dhi, exposure.of_even_light(albedo)
    direct = bhi + _CIRCUMSOLAR * dhi * ratio(bhi, top)

    usual = _usual_skies(sensor)
    weight = min(24 / sensor.ghi.shape[1], 1)  # the records of one hour err alike, and count as one
    posteriors, evidence = [], []
    for sunlit, doubt in zip(exposure.by_horizon, np.gradient(exposure.by_horizon, axis=0) / 2):
        gain = sunlit[..., None] - view  # from light that comes with the sun, and not from the sky
        reading = seen[..., None] * ghi + gain * direct
        variance = (
            (gain * split_error) ** 2
            + (doubt[..., None] * direct) ** 2
            + (_SENSOR_ERROR * (reading + 0.2 * view * top)) ** 2
            + _SENSOR_NOISE**2
        )
        surprise = (sensor.ghi[..., None] - reading) ** 2 / variance
        fit = 1 / ((1 + surprise / 5) ** 3 * np.sqrt(variance))  # Student's t: clouds do odd things
        weights, log_likelihood = _smoothed(np.where(np.isnan(fit), 1, fit) ** weight, usual)
        posteriors.append([(weights * values).sum(axis=-1) for values in (bhi, dhi)])
        evidence.append(log_likelihood)
    odds = _HOW_OFTEN[:, None] * np.exp(evidence - np.max(evidence, axis=0))
    likely_bhi, likely_dhi = np.einsum("hd,hpdr->pdr", odds / odds.sum(axis=0), posteriors)
    return _fitting(sensor.ghi, likely_bhi, likely_dhi, sun, exposure, seen)


def _fitting(
    measured: Floats, bhi: Floats, dhi: Floats, sun: SunInRecords, exposure: Exposure, seen: Floats
) -> tuple[Floats, Floats]:
    """The nearest sky that gives the measurement under the DEM's horizon, which shades the map."""
    gain = exposure.sunlit - exposure.sky_view
    of_beam, of_diffuse = seen + gain, seen + gain * ratio(bhi, sun.extraterrestrial)
    excess = measured - of_beam * bhi - of_diffuse * dhi
    # Each takes its part by how much the sensor sees of it. The beam is twice as uncertain.
    beam_weight, diffuse_weight = np.square([2 * of_beam * bhi, of_diffuse * dhi])
    to_beam = excess * ratio(beam_weight, beam_weight + diffuse_weight) * exposure.sunlit
    new_bhi = between(
        bhi + ratio(to_beam, of_beam), 0, np.maximum(bhi, _STRONGEST_BEAM * sun.extraterrestrial)
    )
    new_dhi = np.maximum(ratio(measured - of_beam * new_bhi, of_diffuse), _LEAST_KEPT * dhi)
    # Sun that the DEM does not let through can only be kept as diffuse, and is not counted twice.
    twice = np.maximum(
        new_bhi + new_dhi - np.maximum(_MOST_GAINED * (bhi + dhi), measured / seen), 0
    )
    return np.maximum(new_bhi - twice * (gain < 0), 0), new_dhi


def _ladder(sensor: Sensor, sun: SunInRecords, models: Models) -> tuple[Floats, Floats, Floats]:
    """BHI, DHI and the doubt between the two, as (days, records, rungs)."""
    ghi = clear_ghi_in(sun, sensor.elevation)[..., None] * _CLOUDY
    top, sin_elevation = sun.extraterrestrial[..., None], sun.sin_elevation[..., None]
    bhi = mean_beam(ghi, top, sin_elevation, models, sensor.timescale)
    error = _SPLIT_ERROR * np.minimum(ghi - bhi, bhi + 0.1 * ghi)
    clear_bhi, clear_dhi = _cloudless(sun, sensor.elevation)
    return (
        np.dstack([bhi, clear_bhi]),
        np.dstack([ghi - bhi, clear_dhi]),
        np.dstack([error, _HAZE_ERROR * clear_dhi]),
    )


def impossible_share(sensor: Sensor, sun: SunInRecords, exposure: Exposure) -> float:
    """The share of the light on a sensor's shaded days that no sky could give it there."""
    view, sunlit = exposure.sky_view, exposure.by_horizon[HORIZON_ERRORS.index(-4)]
    bhi, dhi = (values[..., 0] for values in _cloudless(sun, sensor.elevation))
    cloud = _BRIGHTEST_CLOUD * sun.extraterrestrial
    under_cloud = view * cloud + sunlit * np.maximum(0.8 * (bhi + dhi) - cloud, 0)
    limit = np.maximum(under_cloud, sunlit * bhi + view * dhi) + _SNOW * (1 - view) * cloud
    limited = (limit < 0.9 * (bhi + dhi)) & (sun.sin_elevation > 0.1)
    excess = np.where(limited, np.fmax(sensor.ghi - limit, 0), 0)
    return float(excess.sum() / max(float(np.nansum(sensor.ghi[limited.any(axis=1)])), 1e-9))


def _cloudless(sun: SunInRecords, elevation: float) -> tuple[Floats, Floats]:
    """BHI and DHI by Bird and Hulstrom, whose diffuse is realistic in thin, clean air."""
    atmosphere = LocalAtmosphere(elevation, vapor_pressure=0.6)
    skies = []
    for depth in as_list(_CLOUDLESS):
        haze = {"bird_depth_500": depth, "bird_depth_380": 1.4 * depth, "bird_ozone": 0.3}
        skies.append(Models("bird", coefficients=haze).clear_indices(sun.sin_elevation, atmosphere))
    bhi, dhi = np.moveaxis(np.array(skies), 0, -1) * sun.extraterrestrial[..., None]
    return bhi, dhi


def _usual_skies(sensor: Sensor) -> Floats:
    """How common each rung is."""
    if sensor.timescale is Timescale.MONTH:
        mean, spread = _MONTHS
        cloudy, cloudless = np.exp(-0.5 * ((_CLOUDY - mean) / spread) ** 2), _CLOUDLESS_MONTHS
    else:
        dark = _DARK_OVERCAST + _BRIGHTER_PER_KM * max(sensor.elevation, 0) / 1000
        cloudy = np.minimum(_CLOUDY / dark, 1) ** 3 * np.where(_CLOUDY < 1.03, 1, 0.15)
        cloudless = _CLOUDLESS_TIME
    return np.append(
        (1 - cloudless) * _normalised(cloudy), cloudless * _normalised(np.ones_like(_CLOUDLESS))
    )


def _smoothed(fit: Floats, usual: Floats) -> tuple[Floats, Floats]:
    """The forward-backward pass: each rung's probability, and each day's log likelihood."""
    count = fit.shape[1]
    hours = 24 / count
    drift = np.exp(-0.5 * (_PLACES - _PLACES[:, None]) ** 2 / (_DRIFT**2 * hours)) * usual
    step = _KEPT**hours * drift / drift.sum(axis=1, keepdims=True) + (1 - _KEPT**hours) * usual
    weights, log_likelihood = np.empty_like(fit), np.zeros(len(fit))
    ahead = np.broadcast_to(usual, fit[:, 0].shape)
    for record in range(count):
        joint = ahead * fit[:, record]
        log_likelihood += np.log(joint.sum(axis=-1))
        weights[:, record] = _normalised(joint)
        ahead = weights[:, record] @ step
    behind = np.ones_like(ahead)
    for record in range(count - 2, -1, -1):
        behind = _normalised((behind * fit[:, record + 1]) @ step.T)
        weights[:, record] = _normalised(weights[:, record] * behind)
    return weights, log_likelihood


def _normalised(weights: Floats) -> Floats:
    return weights / weights.sum(axis=-1, keepdims=True)
