"""Every diffuse model on planes at a station: their spread, and their rank against sensors."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...base.arrays import Dates, Floats, Mask, cached
from ...base.location import Location
from ...base.messages import SILENT, Feedback, InputError, tr
from ...files.raster import Raster
from ...files.writing.staging import PathLike
from ...light.sites.days import PlaneDays
from ...light.sites.site import Plane, Site
from ...models.choice import Models
from ...models.diffuse import DIFFUSE_MODELS
from ...models.split import Timescale
from ...sky.atmosphere import Atmosphere, fields_in_use
from ...sky.sources import RecordSource
from ...station_shade.removal import without_shade
from ...station_shade.shade import Shade, shade_on
from ...station_shade.terrain import StationTerrain
from ...sun.schedule.period import DateLike, Period, as_date
from ...terrain.dem.reader import Dem
from ...weather.record.ghi_record import GhiRecord, Sensor
from ...weather.record.inputs import Station
from ...weather.record.stations import as_sensor, load_station
from ...weather.stations import Estimate, Gaps, Record
from .at_station import Overlap, check_cells, extraterrestrial_by_record, location_of, overlap
from .mcfarland import McFarlandFit, fit_mcfarland
from .sky_fit import FEWEST_DAYS, REFITTED, Refit, Response, refit, trials
from .split_fit import TianFit, fit_tian
from .statistics import Scores, score

#: Fewer days than this rank the models by chance.
_FEW_DAYS = 30
#: Tian's line is fitted to days whose terrain takes at most this share of the light.
_MOST_SHADED = 0.05
#: No sky explains a larger RMSE, in percent of the mean.
_SUSPECT_RMSE = 40.0


@dataclass(frozen=True)
class Tilt:
    """A plane at the station, in degrees."""

    slope: float = 30.0
    aspect: float | None = None  #: by default, facing the equator
    column: str | None = None  #: the station's column of global radiation measured on it


@dataclass(frozen=True)
class PlaneComparison:
    """Daily mean W/m², NaN on the days that do not count. Models are in their table's order."""

    site: Site
    column: str | None
    horizontal: Floats
    measured: Floats | None  #: None without a sensor
    predicted: Floats  #: (models, days)
    partial: bool  #: days hold only the records that both sensors have
    responses: Sequence[Response] = ()  #: of the models that can be refitted, if there is a sensor
    mcfarland: McFarlandFit | None = None

    @cached
    def scores(self) -> list[Scores] | None:
        if self.measured is None:
            return None
        return [score(self.measured, values) for values in self.predicted]

    def monthly_rmse_percent(self, daily: Floats) -> float:
        """Over the months of McFarland's regression; NaN without one."""
        if self.mcfarland is None:
            return np.nan
        return score(self.mcfarland.measured, self.mcfarland.months.mean(daily)).rmse_percent

    @property
    def days(self) -> int:
        return int(np.isfinite(self.horizontal).sum())

    @property
    def means(self) -> Floats:
        return np.nanmean(self.predicted, axis=1)

    @property
    def departures(self) -> Floats:
        """Each model's mean, in percent above the median of them all."""
        return 100 * (self.means / np.median(self.means) - 1)


@dataclass(frozen=True)
class Comparison:
    name: str  #: the station's
    dates: Dates
    planes: Sequence[PlaneComparison]
    tian: TianFit | None
    warnings: Sequence[str]
    refits: Sequence[Refit] = ()

    @property
    def rmse_percent(self) -> Floats | None:
        """Each model's, averaged over the planes that have a sensor."""
        scored = [plane.scores for plane in self.planes if plane.scores]
        if not scored:
            return None
        return np.mean([[each.rmse_percent for each in scores] for scores in scored], axis=0)

    @property
    def ranking(self) -> list[int] | None:
        """The models' indices from the least RMSE up. Of equals, the earlier comes first."""
        rmse = self.rmse_percent
        return None if rmse is None else sorted(range(len(rmse)), key=rmse.round(6).item)


class _Setup(NamedTuple):
    site: Site
    column: str | None
    days: PlaneDays
    shared: Overlap


def compare_diffuse_models(
    station: Station,
    tilts: Sequence[Tilt] = (Tilt(),),
    period: Period = Period(),
    *,
    atmosphere: Atmosphere = Atmosphere(),
    models: Models = Models(),
    leave_out: Sequence[DateLike] = (),
    dem: Dem | PathLike | None = None,
    far_dem: Raster | PathLike | None = None,
    fit: bool = True,
    feedback: Feedback = SILENT,
) -> Comparison:
    """Translate the station's record to each plane with each diffuse model in turn.

    `models` gives the other choices. Gaps are never filled, whatever `station.gaps` says. With a
    `dem`, the level sensor and the planes have its horizon, as `station.shade` allows. With
    `fit`, the sensors also give McFarland's regression, and new values for our coefficients.
    """
    if not tilts:
        raise InputError(tr("There are no planes: give at least one."))
    columns = tuple(dict.fromkeys(tilt.column for tilt in tilts if tilt.column))
    options = replace(station.options, extra_columns=columns)
    station = replace(station, options=options, gaps=Gaps.KEEP, estimate=Estimate.NEVER)
    terrain = StationTerrain.of(dem, models.reflects_terrain, feedback, far_dem)
    record = load_station(
        station, period, None, feedback, horizons=terrain.horizon if terrain else None
    )
    location = location_of(record)
    if record.monthly and columns:
        raise InputError(
            tr(
                "Monthly means cannot rank the models: give daily or shorter records, or leave "
                "TILTED_COLUMN empty."
            )
        )
    level = as_sensor(record, station, models, location, feedback)
    if level.timescale is Timescale.INSTANT:
        models = models.within_the_day()
    unwanted = np.array([as_date(day, "leave_out") for day in leave_out], "datetime64[D]")
    wanted = ~np.isin(record.dates, unwanted)
    sun = models.sun_on(record.dates, np.radians(location.longitude))
    atmosphere = atmosphere.only(fields_in_use(models), feedback)
    shade = shade_on(level, record.dates, terrain, atmosphere, models, feedback)

    setups = []
    for tilt in tilts:
        site = _site(tilt, location)
        shaded = terrain.plane(location, tilt.slope, site.aspect) if terrain and shade else None
        plane = shaded or Plane.in_the_open(site)
        feedback.note(
            tr("The plane has a slope of {slope:g}° and an aspect of {aspect:g}°.").format(
                slope=plane.site.slope, aspect=plane.site.aspect
            )
        )
        days = PlaneDays(plane, record.dates, sun, atmosphere, own_albedo=level.albedo is not None)
        check_cells(days.cells[0], feedback)
        sensor = record.extra[tilt.column] if tilt.column else record.global_
        setups.append(_Setup(plane.site, tilt.column, days, _usable_days(record, sensor, wanted)))

    # Without the preset, which would replace Allen's model.
    runs = [replace(models, preset=0, diffuse=model.key) for model in DIFFUSE_MODELS]
    if fit and columns:
        runs += [
            replace(models, diffuse=model.key, coefficients={**models.coefficients, **values})
            for model in REFITTED
            for values in trials(model)
        ]
    by_run = []
    for chosen in runs:
        by_run.append(list(_predictions(setups, record.dates, level, shade, chosen, feedback)))
        feedback.progress(len(by_run) / len(runs))
    by_plane = np.swapaxes(by_run, 0, 1)
    planes = [_compared(record, *each, feedback) for each in zip(setups, by_plane)]
    warnings = list(dict.fromkeys(doubt for plane in planes for doubt in _doubts(plane)))
    for warning in warnings:
        feedback.warn(warning)
    if shade:  # which would pass for a cloudy day's diffuse fraction
        in_the_open, at_sensor = shade.clear_sky
        wanted = wanted & (at_sensor >= (1 - _MOST_SHADED) * in_the_open)
    tian = fit_tian(record, wanted, feedback)
    return Comparison(record.name, record.dates, planes, tian, warnings, _refits(planes, feedback))


def _site(tilt: Tilt, at: Location) -> Site:
    to_equator = 180.0 if at.latitude >= 0 else 0.0
    aspect = to_equator if tilt.aspect is None else tilt.aspect
    return Site(at.latitude, at.longitude, tilt.slope, aspect, at.elevation)


def _usable_days(record: Record, sensor: Floats, wanted: Mask) -> Overlap:
    shared = overlap(record, sensor, wanted)
    if not shared.days.any():
        raise InputError(
            tr(
                "No day of {name} has enough sunlit records to compare: check STATION_COLUMN, "
                "TILTED_COLUMN and the dates."
            ).format(name=record.name)
        )
    return shared


def _predictions(
    setups: Sequence[_Setup],
    dates: Dates,
    level: Sensor,
    shade: Shade | None,
    models: Models,
    feedback: Feedback,
) -> Iterator[Floats]:
    """Each plane's daily means. A record that a sensor lacks is darkened, so it adds nothing."""
    records = None
    for _, _, days, shared in setups:
        if records is None or (records != shared.records).any():  # or else the same sky serves
            records = shared.records
            sensor = replace(level, ghi=np.where(records, level.ghi, np.nan))
            if shade:
                sensor = without_shade(replace(shade, sensor=sensor, chosen=models), feedback)
            record = GhiRecord(dates, [sensor])
            source = RecordSource(record, models, record.locations[0], feedback)
        yield np.where(shared.days, days.on_slope(days.sky(source), models).global_, np.nan)


def _compared(record: Record, setup: _Setup, runs: Floats, feedback: Feedback) -> PlaneComparison:
    """`runs` has a row for each model, and then for any trials."""
    site, column, _, shared = setup
    horizontal = shared.daily_mean(record.global_)
    measured = shared.daily_mean(record.extra[column]) if column else None
    predicted, tried = np.split(runs, [len(DIFFUSE_MODELS)])
    plane = PlaneComparison(site, column, horizontal, measured, predicted, shared.partial)
    if measured is None or not tried.size:
        return plane
    each = np.split(tried, np.cumsum([len(list(trials(model))) for model in REFITTED]))
    top = shared.daily_mean(extraterrestrial_by_record(record))
    return replace(
        plane,
        responses=[Response(model, rows, measured) for model, rows in zip(REFITTED, each)],
        mcfarland=fit_mcfarland(site, record.dates, top, horizontal, measured, feedback),
    )


def _refits(planes: Sequence[PlaneComparison], feedback: Feedback) -> list[Refit]:
    found = [refit(each) for each in zip(*(p.responses for p in planes if p.responses))]
    if not all(found):
        feedback.note(
            tr("No coefficients are refitted: that needs at least {count} days.").format(
                count=FEWEST_DAYS
            )
        )
    return [one for one in found if one]


def _doubts(plane: PlaneComparison) -> Iterator[str]:
    if plane.partial:
        yield tr(
            "Most days have gaps, so each day holds only the records that every sensor in use "
            "has, and its mean is lower than the whole day's."
        )
    if not plane.scores:
        return
    if plane.days < _FEW_DAYS:
        yield tr(
            "The ranking rests on few days ({count}), and may not hold in other weather or seasons."
        ).format(count=plane.days)
    if min(scores.rmse_percent for scores in plane.scores) > _SUSPECT_RMSE:
        yield tr(
            "No model comes near {column}: check that SLOPE, ASPECT and ALBEDO are its sensor's."
        ).format(column=plane.column)
    if plane.site.slope == 0:
        yield tr("A flat plane cannot tell the models apart: set SLOPE to the sensor's.")
