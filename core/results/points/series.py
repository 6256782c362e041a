"""Series of radiation at sites, for any interval."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from ...base.arrays import Dates, Floats
from ...base.location import Location, Places, wrapped
from ...base.messages import SILENT, Feedback, InputError, check_range, tr
from ...base.units import Units
from ...files.gdal_tools import small_cache
from ...files.writing.staging import PathLike
from ...light.sites.days import PlaneDays, for_clear_sky, ground_around
from ...light.sites.horizon_file import read_horizon
from ...light.sites.site import Plane, Site, planes_in_the_open, planes_on_dem
from ...light.slope import check_horizontal_area
from ...models.choice import Models
from ...sky.atmosphere import Atmosphere, fields_in_use
from ...sky.sources import SkySource
from ...station_shade.source import scheduled_sky
from ...station_shade.terrain import StationTerrain
from ...sun.position import month_index
from ...sun.schedule.period import DateLike, Interval, Period
from ...sun.schedule.schedule import check_rows
from ...terrain.dem.doubts import review_dem
from ...terrain.dem.reader import Dem, DemReader, as_dem
from ...terrain.horizons.shading import Shading
from ...weather.record.inputs import Measurement
from .rows import Columns, Rows

_TERRAIN_SHARE = 0.3  # of the progress, for finding planes on a DEM


@dataclass(frozen=True)
class Series:
    """One site's results. A site with no height in the DEM has no plane, and NaN throughout."""

    site: Site
    plane: Plane | None
    first: Dates  #: each row's first and last day, as datetime64
    last: Dates
    columns: Columns  #: by the names in `COLUMNS`
    dates: Dates
    daily: Columns  #: the same for every day, with radiation in mean W/m²
    measured: bool
    #: For hourly rows, when each starts and when each ends, in ISO 8601 with an offset.
    times: tuple[list[str], list[str]] | None = None


def site_series(
    sites: Sequence[Site],
    period: Period | DateLike | None = None,
    measurement: Measurement | None = None,
    *,
    dem: Dem | PathLike | None = None,
    atmosphere: Atmosphere = Atmosphere(),
    models: Models = Models(),
    shading: Shading | None = Shading(),
    units: Units = Units.MEAN_WATTS,
    per_horizontal_area: bool = False,
    utc_offset: float | None = None,
    horizon_file: PathLike | None = None,
    feedback: Feedback = SILENT,
) -> Generator[Series, None, None]:
    """Each site's series: from `measurement`, or without one for a clear sky.

    Sunrise and sunset are in hours of solar time, or of a clock: that of the period's time zone,
    or else that of `utc_offset`.
    Shadows come from `dem` and from `horizon_file`: in each direction, whichever is higher.
    """
    if not sites:
        raise InputError(tr("There are no points: give at least one."))
    if utc_offset is not None:
        check_range("UTC_OFFSET", utc_offset, -12, 14)
    if not isinstance(period, Period):
        period = Period(period, interval=Interval.DAY)
    if period.interval == Interval.HOUR:
        models.check_hourly()
    if per_horizontal_area:
        check_horizontal_area(np.array([site.slope or 0 for site in sites]))
    reader = None if dem is None else DemReader(as_dem(dem), feedback)
    surveyed = None if horizon_file is None else read_horizon(horizon_file, feedback)
    _warn_of_unused(sites, reader, shading, feedback)
    near = _middle(sites, reader)
    models.warn_of_unused(feedback, terrain=bool(reader and shading))
    atmosphere = atmosphere.only(fields_in_use(models), feedback)
    reflecting = models.reflects_terrain and bool(shading)
    terrain = StationTerrain(reader, shading, reflecting, feedback) if reader else None
    places = Places(near, *_positions(sites, reader), apart=True)
    if period.first is not None:  # before the wait for a long station file
        check_rows(len(sites) * period.band_count(period.dates()))
    schedule, source = scheduled_sky(
        measurement, period, atmosphere, models, places, terrain, feedback
    )
    check_rows(len(sites) * schedule.count)
    dates, measured, own_albedo = source.dates, measurement is not None, "albedo" in source.own
    clear_models = for_clear_sky(models) if measured else None
    options = Units(units), per_horizontal_area, utc_offset, feedback.check_cancel
    rows = Rows(schedule, source, clear_models, *options)
    clock_times = schedule.times(0.0) if schedule.hourly and period.zone else None
    warnings: dict[str, str] = {}
    placed = done = 0

    def finish(planes: list[Plane]) -> list[Plane]:
        nonlocal placed
        if ground := ground_around(planes, atmosphere, own_albedo, feedback.check_cancel):
            ground.settle(source.sun.declination, month_index(dates), source.timed)
            planes = [replace(one, tile=None, ground=(ground, n)) for n, one in enumerate(planes)]
        placed += len(planes)
        feedback.progress((done + _TERRAIN_SHARE * max(placed - done, 0)) / len(sites))
        return planes

    def columns_of(planes: list[Plane]) -> Iterator[tuple[Columns, Columns]]:
        sun = source.sun
        if not reader:  # which would tie the sites to the sun of its map
            around = source.longitude if source.stations else schedule.region.around
            longitudes = wrapped(np.array([plane.site.longitude for plane in planes]), around)
            sun = source.models.sun_on(dates, np.radians(longitudes)[:, None])
        days = PlaneDays(planes, dates, sun, atmosphere, own_albedo)
        found = rows.of(days)
        for cells in days.cells:
            warnings.update(cells.warnings)
        yield from found

    with closing(_planes(sites, reader, shading, surveyed, source, finish, feedback)) as planes:
        while some := list(islice(planes, rows.planes_at_once)):
            found = columns_of([plane for plane in some if plane])
            for plane in some:
                feedback.check_cancel()
                site = plane.site if plane else sites[done]
                columns, daily = next(found) if plane else rows.empty()
                yield Series(
                    site,
                    plane and plane.without_tiles(),
                    schedule.first,
                    schedule.last,
                    columns,
                    schedule.dates,
                    daily,
                    measured,
                    clock_times or (schedule.times(site.longitude) if schedule.hourly else None),
                )
                done, placed = done + 1, placed + (bool(reader) and not plane)
                feedback.progress((done + _TERRAIN_SHARE * max(placed - done, 0)) / len(sites))
    for warning in warnings.values():
        feedback.warn(warning)


def _warn_of_unused(
    sites: Sequence[Site], reader: DemReader | None, shading: Shading | None, feedback: Feedback
) -> None:
    names = list(shading.rasters) if shading and not reader else []
    if any(site.height for site in sites) and not (reader and shading):
        names.append("HEIGHT")
    for name in names:
        feedback.warn(
            tr("{name} has no effect without a DEM and its shadows (SHADING).").format(name=name)
        )


def _positions(sites: Sequence[Site], reader: DemReader | None) -> tuple[Floats, Floats]:
    """Of the sites that will get a result, since the others need no weather."""
    latitudes, longitudes = np.array([(site.latitude, site.longitude) for site in sites], float).T
    wanted = reader.georef.holds(latitudes, longitudes) if reader else np.ones(len(sites), bool)
    if reader and not wanted.any():
        raise InputError(
            tr("No point lies on {name}: check the CRS of both layers.").format(
                name=reader.dem.name
            )
        )
    return latitudes[wanted], longitudes[wanted]


def _middle(sites: Sequence[Site], reader: DemReader | None) -> Location:
    if reader:
        return reader.georef.middle
    site = sorted(sites, key=lambda site: site.latitude)[len(sites) // 2]
    return Location(site.latitude, wrapped(site.longitude))


def _planes(
    sites: Sequence[Site],
    reader: DemReader | None,
    shading: Shading | None,
    surveyed: Floats | None,
    source: SkySource,
    finish: Callable[[list[Plane]], list[Plane]],
    feedback: Feedback,
) -> Generator[Plane | None, None, None]:
    if reader:
        empty, reflecting = 0, source.models.reflects_terrain
        with small_cache:
            review_dem(reader, feedback)
            for plane in planes_on_dem(
                sites, reader, shading, feedback, reflecting, surveyed, finish
            ):
                empty += plane is None
                yield plane
        if empty:
            feedback.warn(
                tr("Points that have no height in {name} get empty rows: {count}.").format(
                    count=empty, name=reader.dem.name
                )
            )
        return
    heights = [at.elevation for at in source.stations if at.elevation is not None]
    elevation = float(np.mean(heights)) if heights else 0.0
    if any(site.elevation is None for site in sites):
        feedback.note(
            tr("Points with no elevation are taken to lie at {elevation:.0f} m.").format(
                elevation=elevation
            )
        )
    yield from planes_in_the_open(sites, elevation, surveyed, feedback)
