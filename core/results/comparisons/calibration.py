"""Clear-sky models fitted to a station's clear days and ranked, after Annear and Wells 2007."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, Index, Mask, ratio
from ...base.messages import SILENT, Feedback, InputError, mark, tr
from ...base.meteorology import dew_point, saturation_vapor_pressure
from ...files.raster import Raster
from ...files.writing.staging import PathLike
from ...light.sites.days import PlaneDays
from ...light.sites.site import Plane, Site
from ...models.choice import Models
from ...models.clear_sky import CLEAR_SKY_MODELS, ClearSkyModel, LocalAtmosphere
from ...models.entry import Coefficient
from ...sky.atmosphere import LIMITS, Atmosphere
from ...sky.clear import clear_day, clear_ghi
from ...sky.sun_path import SunPath
from ...station_shade.shade import Shade, shade_on
from ...station_shade.terrain import StationTerrain
from ...sun.schedule.period import Period
from ...terrain.cells import Cells
from ...terrain.dem.reader import Dem
from ...weather.record.ghi_record import Sensor
from ...weather.record.inputs import Station
from ...weather.record.stations import as_sensor, load_station
from ...weather.stations import Gaps, Record
from .at_station import check_cells, location_of
from .clear_days import clear_sky_index, find_clear_days, high_sun, running_level
from .least_squares import fit_in_unit_box
from .statistics import Scores, score

FEWEST_CLEAR_DAYS = 10
TURBIDITY = Coefficient("turbidity", mark("Turbidity, Kt"), 1.0, LIMITS["turbidity"], (0.5, 1.0))
#: A day that lacks more than this share of its light is left out.
_MOST_FILLED = 0.02
#: So is one whose terrain takes more than this share: the DEM's error would pass for the air.
_MOST_SHADED = 0.2
#: If more than this share of the days have impossible records, the clearest have been lost.
_MOST_TOO_BRIGHT = 0.2
#: Where coefficients can stand in for each other, moving one across its whole range has to be
#: worth this RMS error, as a share of the mean.
_PULL_TO_DEFAULT = 0.01
#: Clear days outside these shares of the clean-air sky speak of the sensor more than of the air.
_USUAL_LEVEL = (0.87, 1.07)
#: A change in the level of the brightest days, from one year to any other, that earns a warning.
_DRIFT = 0.07


class Sensitivity(NamedTuple):
    """Of the clear sky to the dew point, in percent."""

    higher: float  #: Eq. 56, with the dew point in °C times 1.1
    lower: float  #: and times 0.9
    per_degree: float  #: for 1 °C more; unlike Eq. 56, this does not vanish at 0 °C


@dataclass(frozen=True)
class Fit:
    model: ClearSkyModel
    coefficients: Mapping[str, float]  #: those that were fitted
    at_bound: Sequence[str]  #: those that ended on a limit of their published range
    scores: Scores  #: on the clear days left out of the fit
    sensitivity: Sensitivity

    @property
    def index(self) -> int:
        return CLEAR_SKY_MODELS.index(self.model)


@dataclass(frozen=True)
class Calibration:
    """Arrays are over `dates`, and radiation is in daily mean W/m²."""

    name: str  #: the station's
    site: Site
    dates: Dates
    measured: Floats  #: NaN on days with gaps
    extraterrestrial: Floats
    envelope: Floats  #: the best model's clear sky
    clear: Mask  #: a mask
    left_out: Mask  #: the clear days that judge the fits and take no part in them
    fits: Sequence[Fit]  #: from the least RMS error up
    vapor_pressure: float  #: the mean on the clear days, in kPa
    level: float  #: the clear days' radiation as a share of ASCE-EWRI's for clean air
    own_humidity: bool  #: each day had the station's

    @property
    def coefficients(self) -> dict[str, float]:
        """Of all the models."""
        return {name: value for fit in self.fits for name, value in fit.coefficients.items()}

    @property
    def ratio(self) -> Floats:
        """Measured over the envelope."""
        return clear_sky_index(self.measured, self.envelope)

    @property
    def yearly_level(self) -> Floats:
        """The ratio of the brightest days under a high sun, in the year around each day."""
        return running_level(np.where(high_sun(self.envelope), self.ratio, np.nan), 365)

    @property
    def warnings(self) -> list[str]:
        return list(_doubts(self))


def adjustable(model: ClearSkyModel) -> list[Coefficient]:
    """The coefficients that have a published range."""
    own = [coefficient for coefficient in model.coefficients if coefficient.published]
    return [TURBIDITY, *own] if "turbidity" in model.uses else own


class _Trial(NamedTuple):
    """One model's clear sky on some days at the station, as a map of flat ground would have it."""

    path: SunPath
    atmosphere: LocalAtmosphere
    models: Models
    cells: Cells

    def watts(self, values: Mapping[str, float]) -> Floats:
        coefficients = {**self.models.coefficients, **values}
        turbidity = coefficients.pop(TURBIDITY.name, None) or self.atmosphere.turbidity
        local = replace(self.atmosphere, turbidity=turbidity)
        return clear_ghi(self.path, local, replace(self.models, coefficients=coefficients))


def calibrate(
    station: Station,
    period: Period = Period(),
    *,
    atmosphere: Atmosphere = Atmosphere(),
    models: Models = Models(),
    dem: Dem | PathLike | None = None,
    far_dem: Raster | PathLike | None = None,
    feedback: Feedback = SILENT,
) -> Calibration:
    """Fit every clear-sky model to two of each three clear days, and rank them on the third.

    Of `models`, only the sun and the coefficients that are not fitted count. The turbidity of
    `atmosphere` does not, since it is fitted. A `dem` has the station's shade taken out,
    and a `far_dem` adds the terrain beyond it.
    """
    terrain = StationTerrain.of(dem, False, feedback, far_dem)
    record, sensor, site = _load(station, period, terrain, feedback)
    plane, atmosphere = Plane.in_the_open(site), replace(atmosphere, turbidity=1.0).checked()

    def trial(model: ClearSkyModel, days: Index = slice(None)) -> _Trial:
        chosen = Models(clear_sky=model.key, sun=models.sun, coefficients=models.coefficients)
        sun = chosen.sun_on(record.dates[days], np.radians(site.longitude))
        flat = PlaneDays(plane, record.dates[days], sun, atmosphere)
        own = {"vapor_pressure": sensor.vapor_pressure, "albedo": sensor.albedo}
        local = replace(
            flat.atmosphere, **{name: v[days] for name, v in own.items() if v is not None}
        )
        return _Trial(SunPath(flat.day, sun.dni_extra), local, chosen, flat.cells[0])

    measured = np.where(record.filled <= _MOST_FILLED, record.daily_global(), np.nan)
    shade = shade_on(sensor, record.dates, terrain, atmosphere, Models(), feedback)
    if shade:
        measured = _in_the_open(measured, shade, feedback)
    clean_air = trial(CLEAR_SKY_MODELS[0])
    check_cells(clean_air.cells, feedback)
    clear = _clear_days(record, measured, clean_air, feedback)
    left_out = clear & (np.cumsum(clear) % 3 == 2)
    in_fit = clear & ~left_out

    fits = []
    for model in CLEAR_SKY_MODELS:
        values = _fit(trial(model, in_fit), measured[in_fit], feedback)
        at_bound = [c.name for c in adjustable(model) if values[c.name] in (c.published or ())]
        scores = score(measured[left_out], trial(model, left_out).watts(values))
        fits.append(Fit(model, values, at_bound, scores, _sensitivity(trial(model, clear), values)))
        feedback.progress(len(fits) / len(CLEAR_SKY_MODELS))
    fits.sort(key=lambda fit: fit.scores.rmse)

    calibration = Calibration(
        name=record.name,
        site=plane.site,
        dates=record.dates,
        measured=measured,
        extraterrestrial=clean_air.path.extraterrestrial,
        envelope=trial(fits[0].model).watts(fits[0].coefficients),
        clear=clear,
        left_out=left_out,
        fits=fits,
        vapor_pressure=float(np.mean(clean_air.atmosphere.vapor_pressure, where=clear)),
        level=float(measured[clear].sum() / clean_air.watts({})[clear].sum()),
        own_humidity=sensor.vapor_pressure is not None,
    )
    feedback.note(describe_humidity(calibration))
    for warning in calibration.warnings:
        feedback.warn(warning)
    return calibration


def describe_humidity(calibration: Calibration) -> str:
    sentence = (
        tr(
            "Each day has the station's own humidity, whose mean on the clear days is {kpa:.2f} "
            "kPa."
        )
        if calibration.own_humidity
        else tr("The humidity is VAPOR_PRESSURE, {kpa:.2f} kPa, and not the station's own.")
    )
    return sentence.format(kpa=calibration.vapor_pressure)


def _load(
    station: Station, period: Period, terrain: StationTerrain | None, feedback: Feedback
) -> tuple[Record, Sensor, Site]:
    """Gaps are filled so that a lost minute does not cost a day. Only whole days need no clock."""
    station = replace(station, gaps=Gaps.FILL)
    record = load_station(
        station,
        period,
        None,
        feedback,
        need_clock=False,
        horizons=terrain.horizon if terrain else None,
    )
    at = location_of(record)
    if record.monthly:
        raise InputError(tr("Monthly means have no clear days: give daily or shorter records."))
    if at.elevation is None:
        feedback.warn(
            tr(
                "The station is taken to lie at sea level, which biases the fit if it does not: "
                "set STATION_ELEVATION."
            )
        )
    gappy = record.filled > _MOST_FILLED
    if gappy.any():
        feedback.note(
            tr(
                "Days that lack over {percent:g} percent of their light are left out: {count}."
            ).format(percent=100 * _MOST_FILLED, count=gappy.sum())
        )
    if np.mean(["above_extraterrestrial" in flags for flags in record.flags]) > _MOST_TOO_BRIGHT:
        feedback.warn(
            tr(
                "Many days of {name} have more light than the sun can give at that time, which "
                "biases the fit: check its location, and set STATION_TIME_ZONE or "
                "STATION_UTC_OFFSET."
            ).format(name=record.name)
        )
    sensor = as_sensor(record, station, Models(), at, feedback)
    if record.vapor_pressure is not None and sensor.vapor_pressure is None:
        feedback.note(tr("The station has its own humidity, which USE_STATION_HUMIDITY would use."))
    return record, sensor, Site(at.latitude, at.longitude, elevation=at.elevation)


def _in_the_open(measured: Floats, shade: Shade, feedback: Feedback) -> Floats:
    """Right for the clear days, which alone are fitted."""
    in_the_open, shaded = shade.clear_sky
    deep = shaded < (1 - _MOST_SHADED) * in_the_open
    if deep.all():
        raise InputError(
            tr(
                "Terrain shades {name} too deeply to calibrate: give a sunnier season, or another "
                "station."
            ).format(name=shade.sensor.name)
        )
    if deep.any():
        feedback.note(
            tr(
                "Days on which terrain takes over {percent:g} percent of the light are left out: "
                "{count}."
            ).format(percent=100 * _MOST_SHADED, count=deep.sum())
        )
    return np.where(deep, np.nan, measured * ratio(in_the_open, shaded))


def _clear_days(record: Record, measured: Floats, clean_air: _Trial, feedback: Feedback) -> Mask:
    sky = clear_day(clean_air.path, clean_air.atmosphere, clean_air.models)
    clear = find_clear_days(record, measured, sky)
    if clear.sum() < FEWEST_CLEAR_DAYS:
        raise InputError(
            tr(
                "{name} has too few clear days ({count} of {days}, and {fewest} are needed): give "
                "a longer or sunnier period, and check STATION_UNITS and the location."
            ).format(name=record.name, count=clear.sum(), days=len(clear), fewest=FEWEST_CLEAR_DAYS)
        )
    feedback.note(
        tr("{count} of {days} days are clear.").format(count=clear.sum(), days=len(clear))
    )
    return clear


def _fit(trial: _Trial, measured: Floats, feedback: Feedback) -> dict[str, float]:
    coefficients = adjustable(trial.models.clear_sky_model)
    if not coefficients:
        return {}
    low, high = np.transpose([coefficient.published for coefficient in coefficients])
    defaults = (np.array([coefficient.default for coefficient in coefficients]) - low) / (
        high - low
    )
    pull = _PULL_TO_DEFAULT if len(coefficients) > 1 else 0.0

    def values(shares: Floats) -> dict[str, float]:
        between = low * (1 - shares) + high * shares
        return {each.name: value for each, value in zip(coefficients, between.tolist())}

    def residuals(shares: Floats) -> Floats:
        feedback.check_cancel()
        errors = (trial.watts(values(shares)) - measured) / measured.mean()
        return np.append(errors / np.sqrt(len(errors)), pull * (shares - defaults))

    return values(fit_in_unit_box(residuals, defaults))


def _sensitivity(trial: _Trial, values: Mapping[str, float]) -> Sensitivity:
    dew = dew_point(trial.atmosphere.vapor_pressure)

    def watts(celsius: Floats) -> Floats:
        local = replace(trial.atmosphere, vapor_pressure=saturation_vapor_pressure(celsius))
        return trial._replace(atmosphere=local).watts(values)

    usual = watts(dew)
    higher, lower, warmer = (
        100 * float(np.mean(watts(changed) / usual - 1))
        for changed in (1.1 * dew, 0.9 * dew, dew + 1)
    )
    return Sensitivity(higher / 0.1, lower / -0.1, warmer)


def _doubts(calibration: Calibration) -> Iterator[str]:
    best = calibration.fits[0]
    if best.at_bound and len(best.at_bound) == len(best.coefficients):
        yield tr(
            "The best model ends on a limit of the published range of {parameters}: check the "
            "sensor's calibration, STATION_ELEVATION and the humidity."
        ).format(parameters=", ".join(best.at_bound).upper())
    if not _USUAL_LEVEL[0] <= calibration.level <= _USUAL_LEVEL[1]:
        yield tr(
            "The clear days have {percent:.0f} percent of the radiation under clean air: the "
            "sensor may be miscalibrated or dirty, or the days not truly clear."
        ).format(percent=100 * calibration.level)
    yearly = calibration.yearly_level
    # Without the extremes, one sunless summer in decades does not pass for drift.
    low, high = np.nanquantile(yearly, [0.05, 0.95]) if np.isfinite(yearly).any() else (1, 1)
    drift = 1 - low / high
    if drift > _DRIFT:
        yield tr(
            "The brightest days differ by {percent:.0f} percent between years: if that is the "
            "sensor and not the air, set DATE and END_DATE to a period when it was sound."
        ).format(percent=100 * drift)
