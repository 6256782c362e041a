"""A DEM as it comes, read as heights in metres with NaN for voids."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import partial
from itertools import product
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...base.arrays import Floats, as_list, cached
from ...base.messages import SILENT, Feedback, InputError, tr
from ...files.gdal_tools import Window
from ...files.mosaics import between_tiles, tiles_of
from ...files.raster import Raster, scale_and_offset
from .georeference import Georeference
from .height_units import ZUnits, height_unit
from .repeats import repeated_cells, without_repeats
from .steps import has_walls

LOWEST, HIGHEST = -11100.0, 9000.0  # metres: the deepest trench, and above the highest peak
MADE_HEIGHTS = ("surface", "canopy")  #: the plugin's own results that are heights

_FINE_CELL = 12.25  # metres
_OVERLAP = 4  # cells, so that no wall falls between two samples
_HEIGHT_NAMES = ("dem", "dtm", "dsm", "elevation", "elev", "height", "altitude", "topo", "z")
#: Undeclared NoData. The first two are void anywhere; the rest only where they cannot be heights.
_VOID_CODES = (-9999, -999, -32768, -32767, -99999, -999999, 9999, 32767, 65535, 99999)


class Surface(IntEnum):
    AUTOMATIC = 0
    TERRAIN = 1  #: smooth: Horn's kernel everywhere
    BUILDINGS = 2  #: with walls and other steps


@dataclass(frozen=True)
class Dem(Raster):
    """A raster of heights."""

    band: int = 1
    z_units: ZUnits = ZUnits.AUTOMATIC
    surface: Surface = Surface.AUTOMATIC


def as_dem(source: Raster | str | os.PathLike[str]) -> Dem:
    if isinstance(source, Dem):
        return source
    return Dem(**vars(source)) if isinstance(source, Raster) else Dem(source)


class DemReader:
    """An open DEM. Only one thread may read it."""

    def __init__(self, dem: Dem, feedback: Feedback = SILENT) -> None:
        self._feedback = feedback
        self._dataset = dem.open()
        self.files: list[str] = self._dataset.GetFileList() or []
        if self._dataset.RasterCount == 0:
            dem = _height_layer(dem, self._dataset, feedback)
            self._dataset = dem.open()
        self.dem = dem
        _check_band(dem, self._dataset)
        transform, crs = dem.georeference(self._dataset)
        size = self._dataset.RasterYSize, self._dataset.RasterXSize
        self.georef = Georeference(Window(0, 0, *size), transform, crs, dem.name)
        band = self._dataset.GetRasterBand(dem.band)
        self.unit = height_unit(dem.name, dem.z_units, band.GetUnitType(), self.georef.reference())
        if self.unit.doubt:
            feedback.warn(self.unit.doubt)
        self._scale, self._offset = (self.unit.metres * value for value in scale_and_offset(band))
        self._warned_of_codes = False
        self.band_count: int = self._dataset.RasterCount
        self.marks_voids: bool = band.GetMaskFlags() != gdal.GMF_ALL_VALID

    def reopener(self) -> Callable[[Feedback], DemReader]:
        """Plain data, from which another thread or machine gets a reader that repeats no doubts."""
        surface = Surface.BUILDINGS if self.stepped else Surface.TERRAIN
        return partial(
            _reopened, replace(self.dem.anywhere(), surface=surface), self._warned_of_codes
        )

    def note_unit(self) -> None:
        self._feedback.note(
            tr("The heights of {name} are read as {unit}, from {source}.").format(
                name=self.dem.name, unit=self.unit.name, source=self.unit.source
            )
        )

    @cached
    def stepped(self) -> bool:
        """Whether the cells are treated as blocks with upright sides."""
        if self.dem.surface != Surface.AUTOMATIC:
            return self.dem.surface == Surface.BUILDINGS
        about = _about(self._dataset)
        if (about.get("QUANTITY"), about.get("SURFACE")) == ("surface", "buildings"):
            return True  # however few they are
        cell, every = self.georef.centre.steps.size, self.repeats
        # A fine DEM may hold just a few buildings, so far more of it is looked at.
        samples = self.samples(256, 16 if cell < _FINE_CELL else 2)
        return has_walls((without_repeats(sample, every) for sample in samples), cell * every)

    @cached
    def repeats(self) -> int:
        """The most cells that resampling by nearest neighbour has given one height, or 1."""
        return repeated_cells(self.sample)

    @cached
    def sample(self) -> list[Floats]:
        """The squares in which signs of a doubtful DEM are sought."""
        return list(self.samples(192, 3))

    @cached
    def tiles(self) -> Floats | None:
        """Those of a virtual mosaic."""
        return tiles_of(self._dataset, self.dem.band)

    def samples(self, size: int, count: int) -> Iterator[Floats]:
        """Up to `count` by `count` squares of heights, spread evenly over the whole DEM."""
        return map(self.heights, self.sampled_windows(size, count))

    def sampled_windows(self, size: int, count: int) -> Iterator[Window]:
        whole = self.georef.window
        rows, columns = (
            as_list(np.linspace(0, max(cells - size, 0), min(count, math.ceil(cells / size))))
            for cells in whole[2:]
        )
        for row, column in product(rows, columns):
            self._feedback.check_cancel()
            square = Window(int(row), int(column), size, size).grown(_OVERLAP)
            yield square.intersection(whole)

    def heights(self, window: Window) -> Floats:
        """Metres, NaN in voids and beyond the edge."""
        heights = np.full((window.height, window.width), np.nan, np.float32)
        inside = window.intersection(self.georef.window)
        if inside.cells:
            stored = self.dem.read(self._dataset, self.dem.band, inside)
            if not self.marks_voids and self.tiles is not None:
                stored[between_tiles(self.tiles, inside)] = np.nan
            heights[inside.within(window)] = self._in_metres(stored)
        return heights

    def as_stored(self, metres: float) -> float:
        return round((metres - self._offset) / self._scale, 2)

    def _in_metres(self, stored: Floats) -> Floats:
        with np.errstate(over="ignore"):
            metres = stored * self._scale + self._offset
        impossible = (metres < LOWEST) | (metres > HIGHEST)
        if not (impossible.any() or (stored <= -999).any()):
            return metres
        coded = impossible & (np.isin(stored, _VOID_CODES) | (np.abs(stored) > 1e20))
        if (self._scale, self._offset) == (1, 0) or self.dem.z_units == ZUnits.FEET:
            coded |= np.isin(stored, _VOID_CODES[:2])
        else:
            coded |= np.isin(stored, _VOID_CODES[:2]) & (metres < -300)
        if (impossible & ~coded).any():
            raise InputError(
                tr(
                    "{name} has a height of {height:.0f} m, which is not on Earth: set the height "
                    "unit (Z_UNITS), or declare that value as NoData."
                ).format(name=self.dem.name, height=metres[impossible & ~coded][0])
            )
        if coded.any() and not self._warned_of_codes:
            self._warned_of_codes = True
            self._feedback.warn(
                tr("{name} does not declare {code:g} as NoData, but it is read as a void.").format(
                    name=self.dem.name, code=stored[coded][0]
                )
            )
        metres[coded] = np.nan
        return metres


def _reopened(dem: Dem, warned_of_codes: bool, feedback: Feedback) -> DemReader:
    reader = DemReader(dem)
    reader._feedback, reader._warned_of_codes = feedback, warned_of_codes
    return reader


def _height_layer(dem: Dem, container: Any, feedback: Feedback) -> Dem:
    """The one layer of a NetCDF or GeoPackage that is named like heights, if there is one."""
    layers = [name for name, _ in container.GetSubDatasets()]
    found = [name for name in layers if re.split("[:/]", name)[-1].lower() in _HEIGHT_NAMES]
    if len(found) != 1:
        dem.georeference(container)  # raises, listing the layers
    feedback.note(tr("The heights are read from {layer}.").format(layer=found[0]))
    return replace(dem, path=found[0])


def _about(dataset: Any) -> dict[str, str]:
    return {key.removeprefix("NC_GLOBAL#"): text for key, text in dataset.GetMetadata().items()}


def _check_band(dem: Dem, dataset: Any) -> None:
    if not 1 <= dem.band <= dataset.RasterCount:
        raise InputError(
            tr("{name} has no band {band}: choose a BAND from 1 to {count}.").format(
                name=dem.name, band=dem.band, count=dataset.RasterCount
            )
        )
    about = _about(dataset)
    if about.get("SOFTWARE") == "Slope Radiation" and about.get("QUANTITY") not in MADE_HEIGHTS:
        raise InputError(
            tr("{name} is a result of this plugin ({quantity}), not heights: choose a DEM.").format(
                name=dem.name, quantity=about.get("QUANTITY")
            )
        )
    band = dataset.GetRasterBand(dem.band)
    colours = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand, gdal.GCI_AlphaBand)
    coloured = dataset.RasterCount >= 3 and band.GetColorInterpretation() in colours
    palette = band.DataType == gdal.GDT_Byte and band.GetColorTable() is not None
    if coloured or palette or (band.DataType == gdal.GDT_Byte and dataset.RasterCount in (3, 4)):
        raise InputError(
            tr(
                "{name} is a colour image, not heights: choose a DEM with one height per cell."
            ).format(name=dem.name)
        )
