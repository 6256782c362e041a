"""The bands of any raster, with what their names and a GRIB file's headings say."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.messages import InputError, tr
from ...files.gdal_tools import Window, quietly
from ...files.raster import Raster, scale_and_offset
from .axes import Axes
from .calendars import SHORT_YEARS, counts_hours, decode, zone_of
from .grib import grib_layers
from .layer import DAY, Layer, Variable
from .names import dated_by, unit_of_product, variable_of_product
from .variables import part_of


@dataclass(frozen=True)
class _Bands:
    """A `Store`."""

    raster: Raster

    @property
    def name(self) -> str:
        return self.raster.name

    def axes(self) -> Axes:
        dataset = self.raster.open()
        transform, crs = self.raster.georeference(dataset)
        x, y = (np.arange(size) + 0.5 for size in (dataset.RasterXSize, dataset.RasterYSize))
        return Axes(x, y, crs, transform)

    def read(self, numbers: Sequence[int], rows: slice, columns: slice) -> Floats:
        dataset = self.raster.open()
        height, width = rows.stop - rows.start, columns.stop - columns.start
        window = Window(rows.start, columns.start, height, width)
        fields = []
        for number in numbers:
            with quietly():
                scale, offset = scale_and_offset(dataset.GetRasterBand(number))
            fields.append(self.raster.read(dataset, number, window) * scale + offset)
        return np.array(fields, np.float32)


def band_layers(raster: Raster) -> list[Layer]:
    dataset, store = raster.open(), _Bands(raster)
    raster.georeference(dataset)
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    undated = [Layer(store, n + 1, Variable(product=raster.name)) for n in range(len(bands))]
    with raster.reading():  # GDAL warns of each GRIB message whose table it lacks
        items = [{key.upper(): text for key, text in b.GetMetadata().items()} for b in bands]
        if all("GRIB_VALID_TIME" in own for own in items):
            return grib_layers(undated, items, raster.path)
    about, layers = dataset.GetMetadata(), []
    for layer, band, own in zip(undated, bands, items):
        try:
            layers += _from_names(layer, band, own, about)
        except ValueError:
            raise InputError(
                tr(
                    "The date of band {band} of {name} is not in the ordinary calendar: name each "
                    "band by its date, as in 2024-06-21."
                ).format(band=layer.number, name=raster.name)
            ) from None
    return layers


def _from_names(
    layer: Layer, band: Any, items: dict[str, str], about: dict[str, str]
) -> list[Layer]:
    """Nothing for a day that only a model's calendar has."""
    label = band.GetDescription()
    # A band that is named for its variable may have others beside it.
    bare = re.sub(r"^[\d_T-]+", "", label)
    known = part_of(Variable(bare)) or bare.lower() == "gti"
    unit = band.GetUnitType() or items.get("UNITS") or about.get("units") or about.get("UNITS")
    name = bare if known and not re.search(r"\d", bare) else variable_of_product(layer.store.name)
    variable = layer.variable._replace(
        name=items.get("NETCDF_VARNAME") or name,
        description=items.get("LONG_NAME", ""),
        unit=unit or unit_of_product(layer.store.name, band),
    )
    layer = layer._replace(variable=variable)
    if "START_DATE" in items and "END_DATE" in items:
        first, last = (dated_by(layer, items[key]) for key in ("START_DATE", "END_DATE"))
        if first.stamp is not None and last.stamp is not None:
            return [first._replace(bounds=(first.stamp, last.stamp + DAY))]
    for text in (label, items.get("DATE", ""), items.get("START_DATE", "")):
        dated = dated_by(layer, text)
        if dated.stamp is not None:
            return [dated]
    for key, value in band.GetMetadata().items():  # as GDAL copies them from a NetCDF file
        axis = key.removeprefix("NETCDF_DIM_")
        since, calendar = about.get(f"{axis}#units", ""), about.get(f"{axis}#calendar", "").lower()
        if axis != key and " since " in since:
            stamps, exists = decode(np.array([float(value)]), since, calendar)
            dated = layer._replace(
                stamp=int(stamps[0]),
                counts_hours=counts_hours(since),
                zone=zone_of(since),
                short_years=calendar in SHORT_YEARS,
            )
            return [dated] if exists[0] else []
    return [layer._replace(variable=variable._replace(product=f"{variable.product}\n{label}"))]
