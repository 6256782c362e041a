"""A request for radiation on a DEM, made ready: its sky, its bands, and the tasks for its tiles."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...base.location import Places
from ...base.messages import Feedback
from ...base.units import Units
from ...models.choice import Models
from ...sky.atmosphere import Atmosphere, fields_in_use
from ...sky.sources import SkySource
from ...station_shade.source import scheduled_sky
from ...station_shade.terrain import Mapped, StationTerrain
from ...sun.position import month_index
from ...sun.schedule.period import Interval, Period
from ...sun.schedule.schedule import Schedule
from ...terrain.dem.reader import DemReader
from ...terrain.horizons.shading import Shading
from ...weather.grids.axes import places_in
from ...weather.record.inputs import Measurement
from .day_groups import Grouping
from .radiation_task import Band, RadiationTask
from .tiles import LAYERS_PER_JOB


@dataclass(frozen=True)
class RadiationRun:
    schedule: Schedule
    source: SkySource
    atmosphere: Atmosphere
    grouping: Grouping
    metadata: dict[str, str]  #: of the sky and the models

    @classmethod
    def of(
        cls,
        reader: DemReader,
        mapped: Mapped,
        period: Period,
        measurement: Measurement | None,
        atmosphere: Atmosphere,
        models: Models,
        shading: Shading | None,
        feedback: Feedback,
    ) -> RadiationRun:
        if period.interval == Interval.HOUR:
            models.check_hourly()
        models.warn_of_unused(feedback, terrain=bool(shading))
        georef, reflecting = reader.georef, models.reflects_terrain and bool(shading)
        terrain, near = (
            StationTerrain(reader, shading, reflecting, feedback, mapped),
            georef.middle,
        )
        places = Places.at(near)
        if measurement is not None or period.zone is not None:  # only these need more
            places = Places(near, *places_in(georef.frame(mapped.window)))
        schedule, source = scheduled_sky(
            measurement, period, atmosphere, models, places, terrain, feedback
        )
        # A measured sky needs a clear one only to weight its beam, or to be carried from a station.
        weighted = source.models.beam_model.needs_clear_sky
        clear_sky = measurement is None or weighted or bool(source.stations)
        used = fields_in_use(models, clear_sky, source.own)
        air = atmosphere.only(used, feedback)
        air.review(georef.frame(mapped.window), month_index(schedule.dates))
        has_ozone = source.models.clear_sky == "bird"  # which has seasons
        by_month = bool(shading and shading.seasonal) or air.monthly or has_ozone
        metadata = {
            **source.metadata,
            **source.models.metadata(terrain=bool(shading)),
            **air.metadata(used),
        }
        grouping = Grouping(source, georef.centre, georef.latitudes(), by_month)
        return cls(schedule, source, air, grouping, metadata)

    def tasks(self, outputs: Sequence[str], units: Units, per_horizontal_area: bool) -> Tasks:
        return Tasks(self, tuple(outputs), units, per_horizontal_area)


class Tasks:
    """Each holds a few bands. They are made as they are needed, since their skies can be large."""

    def __init__(
        self, run: RadiationRun, outputs: tuple[str, ...], units: Units, per_horizontal_area: bool
    ) -> None:
        self._run, self._spans = run, run.schedule.spans()
        self._request = outputs, run.atmosphere, run.source.models, units, per_horizontal_area
        order = list(range(len(self._spans)))
        if not run.schedule.hourly:
            # Bands under a like sun share their geometry, so they go into the same job.
            declination = run.source.sun.declination
            order.sort(key=lambda number: declination[self._spans[number].days].mean())
        size = LAYERS_PER_JOB // len(outputs)
        self._batches = [order[first : first + size] for first in range(0, len(order), size)]

    def __len__(self) -> int:
        return len(self._batches)

    def __iter__(self) -> Iterator[RadiationTask]:
        run = self._run
        for batch in self._batches:
            spans = [self._spans[number] for number in batch]
            yield RadiationTask(
                [Band(number, span.length, span.years) for number, span in zip(batch, spans)],
                run.grouping.groups(spans),
                *self._request,
                run.grouping.centre.longitude,
                "albedo" in run.source.own,
                run.schedule.clock,
            )
