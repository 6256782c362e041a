"""Series of radiation on polygons, for any interval."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Dates, Floats
from ...base.execution import Compute
from ...base.kernel import chosen_kernel
from ...base.messages import SILENT, Feedback, InputError, tr
from ...base.units import Units
from ...files.gdal_tools import small_cache
from ...files.writing.staging import PathLike
from ...models.choice import Models
from ...sky.atmosphere import Atmosphere
from ...station_shade.terrain import Mapped
from ...sun.schedule.period import DateLike, Period, as_period
from ...sun.schedule.schedule import Schedule, check_rows
from ...terrain.dem.doubts import review_dem
from ...terrain.dem.georeference import Georeference
from ...terrain.dem.polygons import Shape
from ...terrain.dem.reader import Dem, DemReader, as_dem
from ...terrain.horizons.shading import Shading
from ...terrain.horizons.terrain import Terrain
from ...weather.record.inputs import Measurement
from ..maps.radiation import OUTPUTS
from ..maps.radiation_run import RadiationRun, Tasks
from ..maps.tiles import Task, Tiling, receiver_height, share_for, tile_and_block
from .cover import Runs, covered
from .outlines import rings_on
from .sums import WithAreas, ZoneSums

#: Means, as on a map; kWh; m² on the map and as slopes; the share of the zone that all this is of.
COLUMNS = (*OUTPUTS, "energy", "area", "slope_area", "covered_percent", "filled_percent")
_ZONES_AT_ONCE = 2000


@dataclass(frozen=True)
class ZoneSeries:
    first: Dates  #: each row's first and last day, as datetime64
    last: Dates
    #: By the names in `COLUMNS`, as (zones, rows). A zone with no cell has NaN for its radiation.
    columns: dict[str, Floats]
    #: For hourly rows, when each starts and when each ends, in ISO 8601 with an offset.
    times: tuple[list[str], list[str]] | None = None


def zone_series(
    zones: Sequence[Shape],
    dem: Dem | PathLike,
    period: Period | DateLike | None = None,
    measurement: Measurement | None = None,
    *,
    atmosphere: Atmosphere = Atmosphere(),
    models: Models = Models(),
    shading: Shading | None = Shading(),
    units: Units = Units.MEAN_WATTS,
    per_horizontal_area: bool = False,
    height: float = 0.0,
    compute: Compute | None = None,
    feedback: Feedback = SILENT,
) -> ZoneSeries:
    """Radiation on polygons, which are WKT or WKB in the DEM's CRS. The rest is as for a map.

    A cell counts by its true area of slope, times the share of it that a polygon covers.
    """
    if isinstance(zones, (str, bytes)):
        zones = [zones]
    if not len(zones):
        raise InputError(tr("There are no polygons: give at least one."))
    period, compute = as_period(period), compute or Compute()
    height = receiver_height(height, shading, feedback)
    reader, atmosphere = DemReader(as_dem(dem), feedback), atmosphere.checked()
    count = 0 if period.first is None else period.band_count(period.dates())
    check_rows(len(zones) * count)
    runs, sizes = _cover(zones, reader.georef, feedback)
    window = runs.bounds()
    tiles = list(runs.by_tile(*(compute.tile or tile_and_block(window)[0])))
    _check_work(tiles, count, compute)  # before the wait for a long station file
    run = RadiationRun.of(
        reader,
        Mapped(window, compute, False),
        period,
        measurement,
        atmosphere,
        models,
        shading,
        feedback,
    )
    schedule = run.schedule
    check_rows(len(zones) * schedule.count)
    share = min(run.source.most_in_a_tile, share_for(window, shading))
    if share < 1 and not compute.tile:
        tiles = list(runs.by_tile(*tile_and_block(window, share)[0]))
    _check_work(tiles, schedule.count, compute)

    sums = ZoneSums(reader.georef, tiles, OUTPUTS, (schedule.count, len(zones)))
    tasks = _TasksWithAreas(run.tasks(OUTPUTS, Units.KILOWATT_HOURS, per_horizontal_area=False))
    with small_cache, chosen_kernel(feedback):
        review_dem(reader, feedback)
        reflecting = run.source.models.reflects_terrain
        terrain = Terrain(reader, sums.windows, shading, feedback, compute, reflecting=reflecting)
        tiling = Tiling(terrain, reader.georef, sums, sums.windows, height)
        tiling.run(tasks, len(tasks.tasks), sums, compute, feedback)
    columns = _columns(
        {n: v.T for n, v in sums.totals.items()}, sizes, schedule, Units(units), per_horizontal_area
    )
    filled = (
        np.zeros(schedule.count)
        if run.source.filled is None
        else schedule.summed(run.source.filled)
    )
    columns["filled_percent"] = np.broadcast_to(100 * filled / schedule.days, columns["area"].shape)
    _report_cover(columns["covered_percent"], reader.georef, feedback)
    feedback.progress(1.0)
    times = schedule.times(reader.georef.middle.longitude) if schedule.hourly else None
    return ZoneSeries(schedule.first, schedule.last, columns, times)


@dataclass(frozen=True)
class _TasksWithAreas:
    tasks: Tasks

    def __iter__(self) -> Iterator[Task]:
        return map(WithAreas, self.tasks)


def _cover(zones: Sequence[Shape], georef: Georeference, feedback: Feedback) -> tuple[Runs, Floats]:
    """The cells that the zones cover, and each zone's whole area in cells."""
    found, sizes = [], np.zeros(len(zones))
    for first in range(0, len(zones), _ZONES_AT_ONCE):
        rings = []
        for number in range(first, min(first + _ZONES_AT_ONCE, len(zones))):
            feedback.check_cancel()
            own, sizes[number] = rings_on(georef, zones[number])
            rings += [(number, ring) for ring in own]
        found += [covered(rings, georef.window)] if rings else []
    if not any(runs.zone.size for runs in found):
        raise _nothing_on(georef)
    return Runs.joined(found), sizes


def _check_work(tiles: Sequence[Runs], bands: int, compute: Compute) -> None:
    cells = sum(runs.bounds().cells for runs in tiles)
    if bands > 1 and cells * bands > compute.most_values:
        raise InputError(
            tr(
                "This would compute {bands} intervals on {cells} cells, and the limit is "
                "{limit:.0f} billion in all: ask for a longer INTERVAL, or fewer dates or polygons."
            ).format(bands=bands, cells=cells, limit=compute.most_values * 1e-9)
        )


def _columns(
    totals: dict[str, Floats],
    sizes: Floats,
    schedule: Schedule,
    units: Units,
    per_horizontal_area: bool,
) -> dict[str, Floats]:
    """`totals` are in kWh."""
    time = schedule.lengths, schedule.years
    to_units = units.factor(*time) / Units.KILOWATT_HOURS.factor(*time)
    nothing = np.where(totals["cells"] > 0, 0, np.nan)
    area, slope_area = totals["area"] + nothing, totals["slope_area"] + nothing
    per_area = to_units / (area if per_horizontal_area else slope_area)
    return {
        **{name: totals[name] * per_area for name in OUTPUTS},
        "sun_hours": totals["sun_hours"] / slope_area,
        "energy": totals["global"] + nothing,
        "area": totals["area"],
        "slope_area": totals["slope_area"],
        "covered_percent": np.minimum(
            100 * totals["cells"] / np.maximum(sizes, 1e-30)[:, None], 100
        ),
    }


def _report_cover(percent: Floats, georef: Georeference, feedback: Feedback) -> None:
    empty = percent.max(axis=1) == 0
    partial = ~empty & (percent.min(axis=1) < 99.9)
    if empty.all():
        raise _nothing_on(georef)
    if empty.any():
        feedback.warn(
            tr("Polygons with no height in {name}, whose rows are empty: {count}.").format(
                name=georef.name, count=empty.sum()
            )
        )
    if partial.any():
        feedback.warn(
            tr(
                "Polygons that have results for only a part of their area: {count}. Their energy "
                "is that of the part, and covered_percent says how large it is."
            ).format(count=partial.sum())
        )


def _nothing_on(georef: Georeference) -> InputError:
    return InputError(
        tr("No polygon has a cell of {name} with a result: check the CRS of the layers.").format(
            name=georef.name
        )
    )
