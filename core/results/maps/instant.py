"""Maps of irradiance, incidence and shadow at one moment."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import product

import numpy as np

from ... import allen2006
from ...base.arrays import Floats, Mask, Real
from ...base.execution import Compute
from ...base.location import Places
from ...base.messages import SILENT, Feedback, InputError, tr
from ...files.gdal_tools import Window
from ...files.writing.map_writer import BandLabel, Layout, Map
from ...files.writing.staging import PathLike
from ...light.reflection.ground import ground_in_view
from ...light.slope import Components, slope_instant
from ...models.choice import Models
from ...models.clear_sky import LocalAtmosphere
from ...models.sky_parts import Irradiance, View
from ...models.split import Timescale
from ...sky.atmosphere import Atmosphere, fields_in_use
from ...sky.clear import clear_irradiance
from ...sky.sources import MEASURED_DIFFUSE
from ...sky.splitting import split_beam
from ...sun.position import apparent_position, day_of_year, meeus_sun, month_index
from ...sun.schedule.period import as_utc
from ...sun.shadows.crown_skylines import mean_skyline
from ...sun.shadows.skyline import Skyline
from ...terrain.cells import Cells
from ...terrain.dem.georeference import Georeference
from ...terrain.dem.reader import Dem
from ...terrain.horizons.bearings import horizons_towards
from ...terrain.horizons.crown_horizons import sunlit_among_trees
from ...terrain.horizons.shading import Shading
from ...terrain.receivers import Receivers
from ...terrain.surface.canopy import DENSE, through_crowns
from ...weather.gate import ceiling, ceiling_of_moment
from ...weather.grids.axes import places_in
from ...weather.grids.layer import HOUR
from ...weather.record.grid_moment import GridMoment
from ...weather.record.grid_review import review_moment
from ...weather.record.inputs import Measured, measurement_files
from ...weather.record.loading import load_instant
from .area import Area
from .mapper import Mapper, Outputs
from .tiles import Tile

OUTPUTS = ("global", "beam", "diffuse", "reflected", "extraterrestrial", "cos_incidence", "shadow")
_RATIOS = ("cos_incidence", "shadow")


def instant_map(
    dem: Dem | PathLike,
    outputs: Outputs,
    moment: datetime.datetime,
    measurement: Measured | None = None,
    *,
    atmosphere: Atmosphere = Atmosphere(),
    models: Models = Models(),
    shading: Shading | None = Shading(),
    per_horizontal_area: bool = False,
    height: float = 0.0,
    area: Area | None = None,
    compute: Compute | None = None,
    feedback: Feedback = SILENT,
) -> dict[str, Map]:
    """Write W/m² at a moment that has a UTC offset: from `measurement`, or for a clear sky.

    "cos_incidence" is 0 for a sun behind the plane, and ignores cast shadows. "shadow" is 1 where
    no beam arrives, for whatever reason.
    """
    utc = as_utc(moment)
    mapper = Mapper(dem, outputs, OUTPUTS, shading, area, compute, feedback, height)
    atmosphere = atmosphere.checked()
    mapper.check(dict.fromkeys(OUTPUTS, 1), [*atmosphere.rasters, *measurement_files(measurement)])
    sensor = load_instant(measurement, models, utc, feedback) if measurement else None
    if sensor is None:
        models.check_clear_sky()
    if models.sun not in ("automatic", "meeus"):
        raise InputError(tr("An instant needs Meeus's sun: leave SUN_MODEL at its default."))
    models = models.within_the_day()
    models.warn_of_unused(feedback, terrain=bool(shading))
    used = fields_in_use(models)
    atmosphere = atmosphere.only(used, feedback)
    atmosphere.review(mapper.georef.frame(mapper.window), month_index(moment.date()))
    if sensor:
        _review(sensor, utc, mapper.georef, mapper.window, feedback)
    elevation, azimuth = np.degrees(apparent_position(utc, *mapper.georef.centre[:2]))
    if elevation <= 0:
        feedback.warn(tr("The sun is below the horizon at that moment: check TIME and UTC_OFFSET."))
    period = moment.isoformat(" ", "seconds" if moment.second else "minutes")
    label = re.sub(r"(?=[+-]\d\d:)", " UTC", period)  # 08:30-08:00 would read as two times
    metadata = {
        "PERIOD": period,
        "TIME": f"{utc}Z",
        "SUN_ELEVATION": f"{elevation:.4f}",
        "SUN_AZIMUTH": f"{azimuth:.4f}",
        "SKY": "measured" if measurement else "clear",
        "PER_HORIZONTAL_AREA": "yes" if per_horizontal_area else "no",
        **({"MEASUREMENT": measurement.name} if measurement else {}),
        **(MEASURED_DIFFUSE if sensor and sensor.grid.has_diffuse else {}),
        **models.metadata(terrain=bool(shading)),
        **atmosphere.metadata(used),
    }
    bands = [BandLabel(label, {"TIME": metadata["TIME"]})]
    layouts = {n: Layout(n, "" if n in _RATIOS else "W/m²", bands, metadata) for n in mapper.paths}
    month = int(month_index(moment.date()))
    task = _InstantTask(
        utc, month, tuple(mapper.paths), sensor, atmosphere, models, per_horizontal_area
    )
    return mapper.write(layouts, [task], 1, sharp=True, reflecting=models.reflects_terrain)


def _review(
    sensor: GridMoment, utc: np.datetime64, georef: Georeference, area: Window, feedback: Feedback
) -> None:
    """Refuse before the work what the tiles would, as far as nine cells of the map show it."""
    review_moment(sensor, Places(georef.middle, *places_in(georef.frame(area))), feedback)
    for row, column in product(*(np.linspace(0, n - 1, 3) for n in area[2:])):
        window = Window(area.row + int(row), area.column + int(column), 1, 1)
        cell, place = georef.frame(window), georef.patch(window).place()
        latitude, longitude = float(place.latitude[0]), float(place.longitude[0])
        if np.isfinite(latitude + longitude):
            flat = Receivers.from_angles(0.0, 0.0, latitude, longitude, 0.0)
            elevation, _ = apparent_position(utc, flat.latitude, flat.longitude)
            ghi, _ = sensor.read(Cells(flat, cell, slice(None)))
            _check_against_the_sun(ghi, elevation, meeus_sun(utc).dni_extra)


def _check_against_the_sun(ghi: Floats, elevation: Floats, dni_extra: Real) -> None:
    wrong = np.flatnonzero(~((ghi >= 0) & (ghi <= ceiling_of_moment(elevation, dni_extra))))
    if wrong.size:
        raise InputError(
            tr(
                "{value:g} W/m² cannot be true with the sun at {elevation:.1f}°: check the "
                "measurement's unit, TIME and UTC_OFFSET."
            ).format(value=ghi[wrong[0]], elevation=np.degrees(elevation[wrong[0]]))
        )


@dataclass(frozen=True)
class _InstantTask:
    utc: np.datetime64
    month: int
    outputs: tuple[str, ...]
    sensor: GridMoment | None
    atmosphere: Atmosphere
    models: Models
    per_horizontal_area: bool

    def layers(self, tile: Tile) -> Iterator[tuple[str, int, Floats]]:
        receivers, band = tile.cells.receivers, self.models.diffuse_model.horizon_band
        position = apparent_position(
            self.utc, receivers.latitude.astype(float), receivers.longitude.astype(float)
        )
        elevation, azimuth = (angle.astype(np.float32) for angle in position)
        lit = (receivers.cos_incidence(elevation, azimuth) > 0) & (elevation > 0)
        if tile.terrain.directions and lit.any():
            (horizon,) = horizons_towards(
                tile.terrain, [azimuth], receivers.height, tile.check_cancel, sharp=True
            )
            lit &= elevation > horizon
        values = self._values(tile, elevation, azimuth, lit, partial(tile.skyline, band))
        if wood := tile.wood:
            transmission = float(wood.transmission[self.month])
            given = tile.terrain, wood.trees, receivers.height, elevation, azimuth
            sunlit = lit * (sunlit_among_trees(*given, tile.check_cancel) if lit.any() else 0)
            sunlit = sunlit * wood.outside
            skyline = cache(lambda: mean_skyline(tile.skylines_among(wood.trees, band)))
            in_sun, in_shade = (
                self._values(tile, elevation, azimuth, beam, skyline) for beam in (lit, lit & False)
            )
            for name in values.keys() - {*_RATIOS}:
                opaque = sunlit * in_sun[name] + (wood.outside - sunlit) * in_shade[name]
                values[name] = through_crowns(transmission, values[name], opaque)
            if transmission < DENSE:
                values["shadow"] = (sunlit < DENSE).astype(np.float32)
        if "beam" in values:
            values["global"] = Components(*(values[name] for name in Components._fields)).global_
        for name in self.outputs:
            if self.per_horizontal_area and name not in _RATIOS:
                values[name] = allen2006.per_horizontal_area(values[name], tile.cells.receivers.up)
            yield name, 0, values[name]

    def _values(
        self,
        tile: Tile,
        elevation: Floats,
        azimuth: Floats,
        lit: Mask,
        skyline: Callable[[], Skyline | None],
    ) -> dict[str, Floats]:
        cos_incidence = tile.cells.receivers.cos_incidence(elevation, azimuth)
        dni_extra = float(meeus_sun(self.utc).dni_extra)
        reaching = np.where(lit, cos_incidence, np.minimum(cos_incidence, 0))
        values: dict[str, Floats] = {
            "cos_incidence": np.clip(cos_incidence, 0, 1) * (elevation > 0),
            "shadow": (~lit).astype(np.float32),
            "extraterrestrial": allen2006.extraterrestrial(np.maximum(reaching, 0), dni_extra),
        }
        if not set(self.outputs) <= set(values):
            view = View(tile.cells.receivers, skyline())
            values.update(self._components(tile, view, elevation, azimuth, reaching, dni_extra))
        return values

    def _components(
        self,
        tile: Tile,
        view: View,
        elevation: Floats,
        azimuth: Floats,
        cos_incidence: Floats,
        dni_extra: float,
    ) -> dict[str, Floats]:
        cells = tile.cells
        atmosphere = self.atmosphere.over(
            cells,
            self.month,
            dni_extra=dni_extra,
            day_of_year=day_of_year(self.utc),
            longitude=cells.receivers.longitude,
        )
        if self.sensor is None:
            irradiance = clear_irradiance(np.sin(elevation), atmosphere, self.models)
        else:
            irradiance = self._measured(self.sensor, elevation, atmosphere, cells)
        ground = cells.remember(
            "ground",
            lambda: ground_in_view(tile.terrain, cells, self.atmosphere, False, tile.check_cancel),
        )
        light = ground.at_moment(self.utc, self.month) if ground else None
        parts = slope_instant(
            irradiance, cos_incidence, view, atmosphere.albedo, self.models, light, azimuth
        )
        return {
            name: np.where(cells.gaps, np.nan, values) for name, values in parts._asdict().items()
        }

    def _measured(
        self, sensor: GridMoment, elevation: Floats, atmosphere: LocalAtmosphere, cells: Cells
    ) -> Irradiance:
        ghi, dhi = sensor.read(cells)
        ghi = np.broadcast_to(ghi.astype(elevation.dtype), elevation.shape)
        dhi = None if dhi is None else dhi.astype(elevation.dtype)
        sin_elevation = np.maximum(np.sin(elevation), 0)
        _check_against_the_sun(ghi, elevation, atmosphere.dni_extra)
        top = atmosphere.dni_extra * sin_elevation
        if (ghi > ceiling(HOUR, top)).any():
            cells.warnings["cloud edge"] = tr(
                "The measurement is more than reaches the top of the atmosphere at that moment. "
                "That is true only for minutes, beside a bright cloud: check its unit, TIME and "
                "UTC_OFFSET."
            )
        bhi = split_beam(
            ghi, top, sin_elevation, self.models, Timescale.INSTANT, dhi=dhi, atmosphere=atmosphere
        )
        return Irradiance(bhi, ghi - bhi, top, sin_elevation)
