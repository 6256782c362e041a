"""Writing a map tile by tile into a GeoTIFF, which at the end is copied into any other format."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...base.messages import Feedback, InputError, tr
from ..gdal_tools import Window, ignoring_errors, ready_bands
from ..output_formats import geotiff
from ..output_formats.catalogue import format_of
from ..output_formats.netcdf.writer import write_netcdf
from ..output_formats.saga import write_saga
from ..overlay import Frame
from .layout import NO_DATA, BandLabel, Block, Layout, Map
from .read_back import check_map
from .staging import writing

__all__ = ["BandLabel", "Block", "Layout", "Map", "MapWriter", "no_result"]

#: How many cells across a map can be without overviews, in the formats that get them.
_WITHOUT_OVERVIEWS = {"GTiff": geotiff.SCREEN, "COG": geotiff.CLOUD_BLOCK}


class MapWriter:
    """Writes to a draft, on behalf of the file at `path`."""

    def __init__(
        self,
        path: Path,
        draft: Path,
        layout: Layout,
        area: Window,
        frame: Frame,
        block: tuple[int, int],
    ) -> None:
        self._path, self._draft, self._layout = path, draft, layout
        self._area, self._frame = area, frame
        self._driver = format_of(path).driver
        self._tiff = draft if self._driver == "GTiff" else draft.with_name("tiles.tif")
        self._minimum, self._maximum = math.nan, math.nan
        self._filled = [0] * len(layout.bands)  # cells with a value
        with writing(path):
            self._dataset = geotiff.create_tiff(self._tiff, frame, len(layout.bands), block)
            geotiff.describe(self._dataset, layout)
            ready_bands(self._dataset)

    def write(self, window: Window, band: int, block: Block) -> None:
        """`band` counts from 0."""
        self._minimum = np.fmin(self._minimum, block.minimum)
        self._maximum = np.fmax(self._maximum, block.maximum)
        self._filled[band] += int(np.count_nonzero(block.values != NO_DATA))
        with writing(self._path):
            target = self._dataset.GetRasterBand(band + 1)
            target.WriteArray(
                block.values, window.column - self._area.column, window.row - self._area.row
            )
            target.FlushCache()

    def finish(self, feedback: Feedback) -> Map:
        if math.isnan(self._minimum):
            raise no_result()

        def go_on(*_: Any) -> int:
            return int(not feedback.cancelled())

        beyond = _WITHOUT_OVERVIEWS.get(self._driver)
        factors = geotiff.overview_factors(self._frame, beyond) if beyond else []
        try:
            with writing(self._path):
                self._dataset.SetMetadataItem("MINIMUM", f"{self._minimum:.9g}")
                self._dataset.SetMetadataItem("MAXIMUM", f"{self._maximum:.9g}")
                self._dataset.FlushCache()
                self._dataset = None
            if factors:
                with writing(self._path):
                    geotiff.add_overviews(self._tiff, factors, go_on)
            if self._driver != "GTiff":
                with writing(self._path):
                    self._convert(go_on, feedback.check_cancel)
            with writing(self._path):
                check_map(self._draft, self._filled, len(factors), feedback.check_cancel)
        finally:
            feedback.check_cancel()  # GDAL reports a cancel as a failure
        return Map(self._path, self._layout, float(self._minimum), float(self._maximum))

    def abandon(self) -> None:
        """Close the draft if it is still open, so that it can be deleted."""
        with ignoring_errors():
            self._dataset = None

    def _convert(self, go_on: Callable[..., int], check_cancel: Callable[[], None]) -> None:
        self._dataset = gdal.OpenEx(str(self._tiff), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        ready_bands(self._dataset)
        if self._driver == "netCDF":
            write_netcdf(self._draft, self._dataset, self._layout, self._frame, check_cancel)
        elif self._driver == "SAGA":
            write_saga(self._draft, self._dataset, self._layout, self._frame, check_cancel)
            geotiff.describe(gdal.OpenEx(str(self._draft), gdal.OF_RASTER), self._layout)
        else:
            driver, options = self._driver, []
            if driver == "COG":
                driver, options = "GTiff", geotiff.cloud_options(self._frame, len(self._filled))
            elif driver == "AAIGrid":
                options = ["SIGNIFICANT_DIGITS=9", "FORCE_CELLSIZE=YES"]
            gdal.GetDriverByName(driver).CreateCopy(
                str(self._draft), self._dataset, options=options, callback=go_on
            )
        self._dataset = None
        gdal.GetDriverByName("GTiff").Delete(str(self._tiff))


def no_result() -> InputError:
    return InputError(
        tr(
            "No cell has a result: check that the DEM has heights in the area, and that every "
            "other raster covers it."
        )
    )
