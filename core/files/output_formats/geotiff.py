"""Tiled and compressed GeoTIFFs that describe themselves."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from osgeo import gdal

from ..gdal_tools import ready_bands
from ..overlay import Frame
from ..writing.layout import NO_DATA, Layout, in_words
from ..writing.read_back import check_room

SCREEN = 1500  # cells; a larger map needs overviews to draw quickly
CLOUD_BLOCK = 512


def create_tiff(path: Path, frame: Frame, bands: int, block: tuple[int, int]) -> Any:
    # Zstandard gives files as small as Deflate's in half the time.
    driver = gdal.GetDriverByName("GTiff")
    has_zstd = "ZSTD" in driver.GetMetadataItem("DMD_CREATIONOPTIONLIST")
    values = frame.height * frame.width * bands
    options = [
        *_tiling(values, block),
        *(("COMPRESS=ZSTD", "ZSTD_LEVEL=1") if has_zstd else ("COMPRESS=DEFLATE", "ZLEVEL=1")),
        # This saves a seventh of the size or more for twice the time, which pays on large files.
        f"PREDICTOR={3 if values > SCREEN**2 else 1}",
        "SPARSE_OK=TRUE",  # so that closing a cancelled draft does not first fill it
    ]
    dataset = driver.Create(str(path), frame.width, frame.height, bands, gdal.GDT_Float32, options)
    dataset.SetGeoTransform(frame.transform)
    dataset.SetProjection(frame.crs)
    for number in range(1, bands + 1):
        dataset.GetRasterBand(number).SetNoDataValue(NO_DATA)
    return dataset


def cloud_options(frame: Frame, bands: int) -> list[str]:
    """For a copy with its indexes first and its overviews next, in a compression that all read.

    GDAL's own COG driver puts all the bands into each block, which for a year of hours is 9 GB.
    """
    rows, columns = (min(-16 * (-size // 16), CLOUD_BLOCK) for size in (frame.height, frame.width))
    tiling = _tiling(frame.height * frame.width * bands, (rows, columns))
    return [*tiling, "COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "COPY_SRC_OVERVIEWS=YES"]


def _tiling(values: int, block: tuple[int, int]) -> list[str]:
    # A third more for the overviews, and a margin, must stay under the 4 GB of a plain TIFF.
    big = values * 4 > 2.5e9
    return [
        "TILED=YES",
        f"BLOCKXSIZE={block[1]}",
        f"BLOCKYSIZE={block[0]}",
        "INTERLEAVE=BAND",
        f"BIGTIFF={'YES' if big else 'IF_SAFER'}",
    ]


def describe(dataset: Any, layout: Layout) -> None:
    dataset.SetMetadata({"QUANTITY": layout.quantity, "UNIT": layout.unit, **layout.metadata})
    for number, (name, metadata) in enumerate(layout.bands, 1):
        band = dataset.GetRasterBand(number)
        band.SetDescription(f"{name} {in_words(layout.quantity)}".strip())
        band.SetUnitType(layout.unit)
        band.SetMetadata(dict(metadata))


def overview_factors(frame: Frame, beyond: int) -> list[int]:
    """None, unless the map is more than `beyond` cells across."""
    longest = max(frame.height, frame.width)
    return [2**n for n in range(1, 20) if longest > beyond and longest / 2**n >= 256]


def add_overviews(path: Path, factors: list[int], go_on: Callable[..., int]) -> None:
    dataset = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
    try:
        # GDAL 3.13 crashes if it cannot write their indexes, which take 16 bytes for each block.
        blocks = dataset.RasterXSize * dataset.RasterYSize // 128**2 + 4 * len(factors)
        check_room(path, 2**14 + 16 * blocks * dataset.RasterCount)
        failed = dataset.BuildOverviews("NONE", factors)
        ready_bands(dataset)
        for number in range(1, dataset.RasterCount + 1):
            failed = failed or _fill_overviews(dataset.GetRasterBand(number), go_on)
    finally:
        dataset = None  # or a traceback would hold it open, and Windows could not delete it


def _fill_overviews(band: Any, go_on: Callable[..., int]) -> int:
    """Band by band, since GDAL's own way takes half a gigabyte for a thousand bands."""
    views = [band.GetOverview(number) for number in range(band.GetOverviewCount())]
    failed = gdal.RegenerateOverviews(band, views, "AVERAGE", go_on)
    for one in (band, *views):
        one.FlushCache()
        one.GetMaskBand().FlushCache()
    return int(failed)
