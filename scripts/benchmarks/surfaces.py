"""What buildings, a canopy and a far DEM cost: the least processor time of a few runs."""

import time

import numpy as np
from osgeo import gdal
from setting import CITY, DATA, DAY, DEM, print_machine, print_table

from slope_radiation.core import Compute, Dem, Period, Shading, Surface, radiation_map

ROUNDS = 5
YEAR = Period("2023-01-01", "2023-12-31")
TREES = Shading(canopy=DATA / "city/courtyard_canopy.tif")
RAISED = Shading(canopy=TREES.canopy, canopy_base=0.4)
SMOOTH = Dem(CITY, surface=Surface.TERRAIN)
#: A job, and the one that it is compared with: each a DEM, a period and a shading.
PAIRS = {
    "A city's day, against `SURFACE` 1": ((CITY, DAY, Shading()), (SMOOTH, DAY, Shading())),
    "Its year, against `SURFACE` 1": ((CITY, YEAR, Shading()), (SMOOTH, YEAR, Shading())),
    "Its day with `CANOPY`": ((CITY, DAY, TREES), (CITY, DAY, Shading())),
    "Its year with `CANOPY`": ((CITY, YEAR, TREES), (CITY, YEAR, Shading())),
    "Its day with `CANOPY_BASE` too": ((CITY, DAY, RAISED), (CITY, DAY, TREES)),
    "Its year with `CANOPY_BASE` too": ((CITY, YEAR, RAISED), (CITY, YEAR, TREES)),
    "A day on 400 by 320 cells of Big Tujunga, half of it under `CANOPY`": (
        ("cut.tif", DAY, Shading(canopy="forest.tif")),
        ("cut.tif", DAY, Shading()),
    ),
    **{
        f"Its {name} under a patchy canopy of {cell} m, against one of 30 m": (
            ("cut.tif", period, Shading(canopy=f"patches{cell}.tif")),
            ("cut.tif", period, Shading(canopy="patches30.tif")),
        )
        for name, period in (("day", DAY), ("year", YEAR))
        for cell in (10, 5)
    },
    "Its day with no trees, and all of Big Tujunga as `FAR_DEM`": (
        ("cut.tif", DAY, Shading(far_dem="far.tif")),
        ("cut.tif", DAY, Shading()),
    ),
}


def seconds(dem, period, shading) -> float:
    start = time.process_time()
    radiation_map(dem, "ours.tif", period, shading=shading, compute=Compute(1))
    return time.process_time() - start


def write_patches(cell: int) -> None:
    """The campus's trees, enlarged and repeated: nearly every cell has both crowns and gaps."""
    trees = gdal.Open(str(DATA / "city/campus_canopy.tif")).ReadAsArray()
    patches = gdal.Translate(
        f"patches{cell}.tif", "cut.tif", xRes=cell, yRes=cell, outputType=gdal.GDT_Float32
    )
    rows, columns = np.indices((patches.RasterYSize, patches.RasterXSize))
    patches.GetRasterBand(1).WriteArray(trees[rows % len(trees), columns % len(trees)])


if __name__ == "__main__":
    print_machine()
    gdal.Translate("cut.tif", str(DEM), srcWin=[400, 150, 400, 320])
    gdal.Warp("far.tif", str(DEM), dstSRS="EPSG:4326", xRes=1e-3, yRes=1e-3, resampleAlg="average")
    heights = gdal.Open("cut.tif").ReadAsArray()
    forest = gdal.Translate("forest.tif", "cut.tif")
    forest.GetRasterBand(1).WriteArray(20 * (heights > np.median(heights)))
    del forest
    for cell in (30, 10, 5):
        write_patches(cell)
    rows = []
    for name, pair in PAIRS.items():
        job, other = map(min, zip(*([seconds(*one) for one in pair] for _ in range(ROUNDS))))
        rows.append((name, f"{job:.2f}", f"{job / other:.2f}"))
    print_table(("Job", "Seconds", "Times the cost"), rows)
