"""A station's own horizon, and whether a run is to allow for it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Dates, Floats, cached, ratio, sums_by
from ..base.messages import Feedback, InputError, tr
from ..light.sites.days import PlaneDays
from ..light.sites.site import Plane
from ..models.choice import Models
from ..models.sky_parts import DOME
from ..models.split import Timescale
from ..sky.atmosphere import Atmosphere
from ..sky.sources import RecordSource
from ..sky.sun_path import SunInRecords
from ..sun.position import month_index
from ..sun.shadows.sensor import sunlit_shares
from ..weather.record.ghi_record import GhiRecord, Sensor
from ..weather.record.inputs import StationShade
from .clear_records import sun_in_records
from .inference import HORIZON_ERRORS, Exposure, impossible_share
from .terrain import StationTerrain

_NEGLIGIBLE_HORIZON = 1.0  # degrees
_WORTH_A_WARNING = 0.03  # of a month's clear-sky light
#: Of a record's light. More than this says that the sensor is not under that horizon.
_MOST_IMPOSSIBLE = 0.02
RECORDS_AT_ONCE = 20_000  # bounds the memory


@dataclass(frozen=True)
class Shade:
    """A sensor under a horizon."""

    sensor: Sensor
    dates: Dates
    plane: Plane
    atmosphere: Atmosphere
    chosen: Models

    def on(self, sensor: Sensor, dates: Dates | None = None) -> Shade:
        """The same horizon over other readings."""
        return replace(self, sensor=sensor, dates=self.dates if dates is None else dates)

    @cached
    def models(self) -> Models:
        """As they apply to the sensor's records."""
        return self.chosen.within_the_day() if self.sensor.ghi.shape[1] > 1 else self.chosen

    @cached
    def _days(self) -> PlaneDays:
        sun = self.models.sun_on(self.dates, np.radians(self.plane.site.longitude))
        own_albedo = self.sensor.albedo is not None
        return PlaneDays(self.plane, self.dates, sun, self.atmosphere, own_albedo=own_albedo)

    @cached
    def records(self) -> SunInRecords:
        return sun_in_records(self.sensor, np.radians(self.plane.site.latitude), self._days.sun)

    @property
    def sunset(self) -> Floats:
        return self._days.day.sunset[:, None]

    @property
    def albedo(self) -> Floats:
        own = self.sensor.albedo
        return np.broadcast_to(
            self._days.atmosphere.albedo if own is None else own, len(self.dates)
        )

    @cached
    def exposure(self) -> Exposure:
        latitude, declination = np.radians(self.plane.site.latitude), self._days.sun.declination
        geometry = np.asarray(self.plane.horizon), latitude, declination, self.records.edges
        shares = sunlit_shares(*geometry, raised=HORIZON_ERRORS)
        if self.sensor.timescale is Timescale.MONTH:
            top = self.records.extraterrestrial[:, 0]
            whole = self.as_measured(top)
            shares = [ratio(self.as_measured(top * one[:, 0]), whole)[:, None] for one in shares]
        return Exposure(np.array(shares), float(self._days.view.of(DOME)[0]))

    @cached
    def clear_sky(self) -> tuple[Floats, Floats]:
        """Each day's, in the open and at the sensor."""
        models = Models(
            beam="hour_by_hour", diffuse="perez_driesse", reflection=self.models.reflection
        )
        sky = self._days.clear_sky(models)
        return sky.ghi, self._days.on_slope(sky, models).global_

    def reading_under(self, open_sky: Sensor, feedback: Feedback) -> Floats:
        """The daily means that the models give the sensor."""
        record = GhiRecord(self.dates, [open_sky])
        source = RecordSource(record, self.models, record.locations[0], feedback)
        return self._days.on_slope(self._days.sky(source), self.models).global_

    def as_measured(self, daily: Floats) -> Floats:
        """Each day's value, or its month's sum if the sensor knows only months."""
        if self.sensor.timescale is not Timescale.MONTH:
            return daily
        month = np.unique(self.dates.astype("datetime64[M]"), return_inverse=True)[1]
        return sums_by(month, daily)[month]

    def is_too_bright(self) -> bool:
        judged = self
        if sample := self.sensor.sample:
            days = slice(None, None, sample.sensors[0].ghi.size // RECORDS_AT_ONCE + 1)
            sensor, dates = sample.sensors[0].on(days), sample.dates[days]
            judged = Shade(sensor, dates, self.plane, Atmosphere(), Models())
        return impossible_share(judged.sensor, judged.records, judged.exposure) > _MOST_IMPOSSIBLE


def shade_on(
    sensor: Sensor,
    dates: Dates,
    terrain: StationTerrain | None,
    atmosphere: Atmosphere,
    models: Models,
    feedback: Feedback,
) -> Shade | None:
    """The shade that is to be allowed for, if any. The log says which, and why."""
    if sensor.shade == StationShade.OPEN or sensor.location is None:
        return None
    forced = sensor.shade == StationShade.HORIZON
    plane = terrain.plane(sensor.location) if terrain else None
    if plane is None:
        if forced:
            raise InputError(
                tr(
                    "{name} does not lie on a DEM, so its horizon is unknown: give a DEM that has "
                    "heights there, or change STATION_SHADE."
                ).format(name=sensor.name)
            )
        if terrain and terrain.covers(sensor.location):
            feedback.warn(
                tr(
                    "{name} lies in a void of the DEM, so its own shade is unknown and may pass "
                    "for cloud: fill the void, or check its coordinates."
                ).format(name=sensor.name)
            )
        elif terrain:
            feedback.note(
                tr("{name} does not lie on the DEM, and is taken to stand in the open.").format(
                    name=sensor.name
                )
            )
        return None
    if plane.horizon is None or plane.horizon[1].max() < _NEGLIGIBLE_HORIZON:
        return None
    shade = Shade(sensor, dates, plane, atmosphere, models)
    in_the_open, shaded = shade.clear_sky
    months = month_index(dates)
    by_month = 1 - ratio(sums_by(months, shaded), sums_by(months, in_the_open))
    worst = by_month[sums_by(months, in_the_open) > 0].max(initial=0)
    taken = 1 - ratio(shaded.sum(), in_the_open.sum())
    words = {"name": sensor.name, "percent": 100 * max(float(taken), 0), "worst": 100 * worst}
    if shade.is_too_bright():
        if not forced:
            feedback.warn(
                tr(
                    "The DEM's horizon would take {percent:.0f} percent of the clear-sky light at "
                    "{name}, but its record is too bright for that, so it is taken to stand in "
                    "the open: check its coordinates, or set STATION_SHADE."
                ).format(**words)
            )
            return None
        feedback.warn(
            tr(
                "The record of {name} is too bright for the DEM's horizon, so the results will be "
                "too high: check its coordinates and STATION_SHADE."
            ).format(**words)
        )
    (feedback.warn if worst >= _WORTH_A_WARNING else feedback.note)(
        tr(
            "Terrain takes {percent:.0f} percent of the clear-sky light at {name}, and {worst:.0f} "
            "percent in the worst month. This is allowed for, but the less sun a sensor sees, the "
            "less it says about other slopes."
        ).format(**words)
    )
    return shade
