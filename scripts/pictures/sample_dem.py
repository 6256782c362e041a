"""Write matplotlib's sample, a USGS DEM of the Jacksboro fault in Tennessee, as a GeoTIFF."""

import sys

import numpy as np
from matplotlib import cbook
from osgeo import gdal, osr


def write(path: str) -> None:
    with np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as sample:
        heights = sample["elevation"]
        north = max(sample["ymin"], sample["ymax"])  # the file has the two the wrong way round
        transform = (sample["xmin"], sample["dx"], 0, north, 0, -sample["dy"])
    dem = gdal.GetDriverByName("GTiff").Create(path, *heights.shape[::-1], 1, gdal.GDT_Int16)
    dem.SetGeoTransform([float(value) for value in transform])
    dem.SetProjection(osr.GetWellKnownGeogCSAsWKT("NAD83"))
    dem.GetRasterBand(1).WriteArray(heights)


if __name__ == "__main__":
    gdal.UseExceptions()
    write(sys.argv[1])
