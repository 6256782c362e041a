"""The atmosphere as the user gives it, and its values over the receivers."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any, Union

import numpy as np

from ..base.arrays import Floats, Integers, Mask, Real, as_list, cached
from ..base.messages import Feedback, InputError, check_range, tr
from ..files.gdal_tools import Window
from ..files.overlay import Frame, band_count, resample
from ..files.raster import Raster
from ..models.choice import Models, warn_of_unused
from ..models.clear_sky import LocalAtmosphere
from ..terrain.cells import Cells
from ..terrain.dem.georeference import Georeference

#: A number, twelve numbers from January to December, or a raster with one band or twelve.
Field = Union[float, Sequence[float], Raster]
LIMITS = {"vapor_pressure": (0.0, 8.0), "turbidity": (0.05, 1.0), "albedo": (0.0, 1.0)}
_SAMPLED_SIDE = 64  # cells


@dataclass(frozen=True)
class Atmosphere:
    """The air and the ground around the slopes."""

    vapor_pressure: Field = 1.0  #: e_a in kPa
    turbidity: Field = 1.0  #: K_t: 1 for clean air, 0.5 for very dusty air
    albedo: Field = 0.2

    def __post_init__(self) -> None:
        for name, limits in LIMITS.items():
            value = getattr(self, name)
            if isinstance(value, (str, os.PathLike)):
                object.__setattr__(self, name, Raster(value))
            elif not isinstance(value, Raster):
                if np.ndim(value) and np.size(value) != 12:
                    raise InputError(
                        tr("{name} has {count} values: give one, or twelve for the months.").format(
                            name=name.upper(), count=np.size(value)
                        )
                    )
                for number in np.ravel(value):
                    check_range(name.upper(), number, *limits)

    def metadata(self, used: Collection[str] = tuple(LIMITS)) -> dict[str, str]:
        return {name.upper(): _described(getattr(self, name)) for name in LIMITS if name in used}

    def only(self, used: Collection[str], feedback: Feedback) -> Atmosphere:
        """A checked copy, whose other fields are at their defaults. It warns if they were not."""
        defaults = {name: getattr(Atmosphere, name) for name in LIMITS if name not in used}
        changed = [n for n, value in defaults.items() if np.any(getattr(self, n) != value)]
        warn_of_unused([name.upper() for name in changed], feedback)
        return replace(self, **defaults).checked()

    @property
    def rasters(self) -> list[Raster]:
        values = (getattr(self, name) for name in LIMITS)
        return [value for value in values if isinstance(value, Raster)]

    @property
    def monthly(self) -> bool:
        return 12 in self._counts.values()

    def checked(self) -> Atmosphere:
        """A copy for one run, whose rasters have been looked at."""
        copy = replace(self)
        for name, count in copy._counts.items():
            if count not in (1, 12):
                raise InputError(
                    tr("{name} has {count} bands: give one, or twelve for the months.").format(
                        name=getattr(self, name).name, count=count
                    )
                )
        return copy

    def over(self, cells: Cells, month: int, **rest: Any) -> LocalAtmosphere:
        """`rest` gives the fields that the sun and the season set."""
        receivers = cells.receivers
        values: dict[str, Any] = {name: self.value(name, cells, month) for name in LIMITS}
        local = LocalAtmosphere(receivers.elevation, latitude=receivers.latitude, **values, **rest)
        vars(local)["pressure"] = cells.remember("pressure", lambda: local.pressure)
        return local

    def value(self, name: str, cells: Cells, month: int) -> Real:
        """One field, in a month from 0."""
        given, count = getattr(self, name), self._counts[name]
        if not isinstance(given, Raster):
            return cells.receivers.up.dtype.type(np.ravel(given)[month % count])
        values = cells.band(given, month % count + 1, range(1, count + 1))
        _check_values(name, given, values)
        return cells.filled(values, given, LIMITS[name][1])

    def review(self, frame: Frame, months: Integers) -> None:
        """Refuse a raster that can give no cell of the frame a result. Months count from 0."""
        for name, count in self._counts.items():
            raster = getattr(self, name)
            if not isinstance(raster, Raster):
                continue
            sample = frame.thinned(_SAMPLED_SIDE)
            values = resample(raster, as_list(np.unique(months % count + 1)), sample)
            if not (np.isfinite(values) & ~_out_of_range(name, values)).any():
                _check_values(name, raster, values)
                if sample == frame or not _overlaps(raster, frame):
                    raise InputError(
                        tr(
                            "{name} has no value anywhere in the area: give a raster that covers "
                            "it, or check the CRS of both."
                        ).format(name=raster.name)
                    )

    @cached
    def _counts(self) -> dict[str, int]:
        """How many values each field has through the year."""
        fields = {name: getattr(self, name) for name in LIMITS}
        return {
            name: band_count(value) if isinstance(value, Raster) else int(np.size(value))
            for name, value in fields.items()
        }


def _out_of_range(name: str, values: Floats) -> Mask:
    low, high = LIMITS[name]
    return (values < low - 1e-6) | (values > high + 1e-6)


def _check_values(name: str, raster: Raster, values: Floats) -> None:
    wrong, (low, high) = values[_out_of_range(name, values)], LIMITS[name]
    if wrong.size:
        raise InputError(
            tr(
                "{raster} holds {value:g}, but {name} must be from {low:g} to {high:g}: check "
                "its unit, scale and NoData value."
            ).format(raster=raster.name, value=wrong[0], name=name.upper(), low=low, high=high)
        )


def _overlaps(raster: Raster, frame: Frame) -> bool:
    dataset = raster.open()
    whole = Window(0, 0, dataset.RasterYSize, dataset.RasterXSize)
    area = Georeference(Window(0, 0, frame.height, frame.width), frame.transform, frame.crs, "")
    return area.overlaps(Georeference(whole, *raster.georeference(dataset), raster.name))


def fields_in_use(models: Models, clear_sky: bool = True, own: Collection[str] = ()) -> set[str]:
    """The air counts only if a `clear_sky` is worked out. The stations bring their `own` fields."""
    used = {"albedo", *(models.clear_sky_model.uses if clear_sky else ())}
    if models.clear_sky == "bird" and models.coefficients.get("bird_water") is not None:
        used.discard("vapor_pressure")
    return used - set(own)


def _described(value: Field) -> str:
    if isinstance(value, Raster):
        return value.name
    return " ".join(f"{number:g}" for number in np.ravel(value))
