"""A surface from many outlines: the whole qgis_process's time and memory, and a cancel's wait."""

import time

import numpy as np
from osgeo import gdal, ogr, osr
from scale import CancelAfter, Runs
from setting import DEM, print_machine, print_table

from slope_radiation.core import Building, Cancelled, surface_map

SIDE, GROUND_CELL = 5000, 10  # metres
#: Metres along and across a house that is shaped like an L.
HOUSE = np.array([0, 10, 10 + 4j, 5 + 4j, 5 + 8j, 8j, 0]) - (5 + 4j)


def outlines(count: int) -> list[str]:
    """Turned houses in rows, over the whole ground."""
    left, _, _, top, _, _ = gdal.Open("ground.tif").GetGeoTransform()
    random, across = np.random.default_rng(0), int(np.ceil(count**0.5))
    row, column = np.divmod(np.arange(count), across)
    middles = complex(left, top) + (column + 0.5 - 1j * (row + 0.5)) * SIDE / across
    rings = middles[:, None] + HOUSE * np.exp(2j * np.pi * random.random((count, 1)))
    return [f"POLYGON(({', '.join(f'{z.real} {z.imag}' for z in ring)}))" for ring in rings]


def write_layer(path: str, shapes: list[str]) -> None:
    """In degrees and with heights as text, as OpenStreetMap gives them."""
    crs = osr.SpatialReference(gdal.Open("ground.tif").GetProjection())
    source = ogr.GetDriverByName("GPKG").CreateDataSource(f"own_{path}")
    layer = source.CreateLayer("buildings", crs, ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn("height", ogr.OFTString))
    layer.StartTransaction()
    for number, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        feature.SetField(0, f"{4 + number % 20} m")
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    del layer, source
    gdal.VectorTranslate(path, f"own_{path}", dstSRS="EPSG:4326")


def cancel_delay(buildings: list[Building], after: float) -> float:
    feedback = CancelAfter(after)
    try:
        surface_map("ground.tif", "cancelled.tif", buildings, feedback=feedback)
    except Cancelled:
        return time.perf_counter() - feedback.moment
    return 0.0


if __name__ == "__main__":
    print_machine()
    size = {"width": SIDE // GROUND_CELL, "height": SIDE // GROUND_CELL}
    window = [400, 150, SIDE / 30, SIDE / 30]
    smooth = {"resampleAlg": "cubicspline", "outputType": gdal.GDT_Float32}
    gdal.Translate("ground.tif", str(DEM), srcWin=window, **size, **smooth)
    runs, rows = Runs(), []
    for count in (10_000, 100_000):
        shapes, layer = outlines(count), f"buildings{count}.gpkg"
        write_layer(layer, shapes)
        given = {"BUILDINGS": layer, "OUTPUT": "surface.tif", "OUTPUT_CANOPY": "canopy.tif"}
        seconds, peak = runs.call(
            *runs.qgis.arguments("sloperad:surface", INPUT="ground.tif", CELL_SIZE=1, **given)
        )
        buildings = [Building(shape, 9) for shape in shapes]
        delay = max(cancel_delay(buildings, share * seconds) for share in (0.1, 0.45, 0.6))
        rows.append(
            (f"{count:,}", f"{seconds - runs.start_up[0]:.0f}", f"{peak:.0f}", f"{delay:.2f}")
        )
    print_table(("Buildings on 25 million cells", "Time (s)", "Peak (MB)", "Cancel (s)"), rows)
