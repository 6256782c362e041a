"""Maps of radiation for a day or a period, under a clear or a measured sky."""

from __future__ import annotations

from ...base.execution import Compute
from ...base.messages import SILENT, Feedback
from ...base.units import MOLES_PER_MEGAJOULE, Units
from ...files.writing.map_writer import Layout, Map
from ...files.writing.staging import PathLike
from ...models.choice import Models
from ...sky.atmosphere import Atmosphere
from ...sun.schedule.period import DateLike, Period, as_period
from ...terrain.dem.reader import Dem
from ...terrain.horizons.shading import Shading
from ...weather.record.inputs import Measurement, measurement_files
from .area import Area
from .labels import band_labels, period_metadata
from .mapper import Mapper, Outputs
from .radiation_run import RadiationRun

OUTPUTS = ("global", "beam", "diffuse", "reflected", "extraterrestrial", "sun_hours")


def radiation_map(
    dem: Dem | PathLike,
    outputs: Outputs,
    period: Period | DateLike | None = None,
    measurement: Measurement | None = None,
    *,
    atmosphere: Atmosphere = Atmosphere(),
    models: Models = Models(),
    shading: Shading | None = Shading(),
    units: Units = Units.MEAN_WATTS,
    per_horizontal_area: bool = False,
    height: float = 0.0,
    area: Area | None = None,
    compute: Compute | None = None,
    feedback: Feedback = SILENT,
) -> dict[str, Map]:
    """Write radiation on a DEM's slopes: from `measurement`, or without one for a clear sky.

    `outputs` is a path for global radiation, or paths by the names in `OUTPUTS`.
    `shading=None` gives the paper's endless uniform slope. `height` lifts the receivers above
    the DEM, in metres.
    """
    period, units = as_period(period), Units(units)
    mapper = Mapper(dem, outputs, OUTPUTS, shading, area, compute, feedback, height)
    atmosphere = atmosphere.checked()
    inputs = [*atmosphere.rasters, *measurement_files(measurement)]
    if period.first is not None:  # before the wait for a long station file
        mapper.check(dict.fromkeys(OUTPUTS, period.band_count(period.dates())), inputs)
    run = RadiationRun.of(
        mapper.reader, mapper.mapped, period, measurement, atmosphere, models, shading, feedback
    )
    if period.first is None:
        mapper.check(dict.fromkeys(OUTPUTS, run.schedule.count), inputs)

    metadata = {
        **period_metadata(run.schedule, run.source),
        "PER_HORIZONTAL_AREA": "yes" if per_horizontal_area else "no",
        **run.metadata,
    }
    in_units = {**metadata, "STATISTIC": "mean" if units == Units.MEAN_WATTS else "total"}
    if units == Units.MOLES:
        in_units["MOLES_PER_MEGAJOULE"] = f"{MOLES_PER_MEGAJOULE:g}"
    bands = band_labels(run.schedule, run.source, mapper.georef.middle.longitude)
    noon = run.schedule.first_noon
    layouts = {name: Layout(name, units.symbol, bands, in_units, noon) for name in mapper.paths}
    layouts["sun_hours"] = Layout("sun_hours", "h", bands, {**metadata, "STATISTIC": "total"}, noon)
    tasks = run.tasks(list(mapper.paths), units, per_horizontal_area)
    reflecting, share = run.source.models.reflects_terrain, run.source.most_in_a_tile
    return mapper.write(layouts, tasks, len(tasks), reflecting=reflecting, most_in_a_tile=share)
