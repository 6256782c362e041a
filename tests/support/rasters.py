"""Small rasters for tests, written and read with GDAL alone."""

import numpy as np
from osgeo import gdal, gdal_array, osr


def local_crs(latitude, longitude, units="m"):
    """A transverse Mercator with true scale and true north at its origin."""
    return f"+proj=tmerc +lat_0={latitude} +lon_0={longitude} +k=1 +datum=WGS84 +units={units}"


def spatial_reference(crs):
    """Any CRS text as an object that takes x before y."""
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def write_raster(
    path,
    values,
    *,
    latitude=47.0,
    longitude=9.0,
    cell=30.0,
    crs=None,
    transform=None,
    nodata=None,
    scale=None,
    offset=None,
    descriptions=(),
    dtype="float32",
    driver="GTiff",
):
    """Write (rows, columns) or (bands, rows, columns) values and return the path.

    The grid is north-up and centred on the given place in a local transverse Mercator, unless
    `crs` and `transform` say otherwise. An empty `crs` or `transform` writes none. With `nodata`,
    NaN is stored as that value.
    """
    values = np.asarray(values, dtype=float)
    bands = values.reshape((-1, *values.shape[-2:]))
    count, rows, columns = bands.shape
    if nodata is not None:
        bands = np.where(np.isnan(bands), nodata, bands)
    if crs is None:
        crs = local_crs(latitude, longitude)
    if transform is None:
        transform = (-columns * cell / 2, cell, 0, rows * cell / 2, 0, -cell)

    kind = gdal_array.NumericTypeCodeToGDALTypeCode(np.dtype(dtype).type)
    memory = gdal.GetDriverByName("MEM").Create("", columns, rows, count, kind)
    if crs:
        memory.SetProjection(spatial_reference(crs).ExportToWkt())
    if transform:
        memory.SetGeoTransform(transform)
    for index, layer in enumerate(bands):
        band = memory.GetRasterBand(index + 1)
        band.WriteArray(layer.astype(dtype))
        if nodata is not None:
            band.SetNoDataValue(nodata)
        if scale is not None:
            band.SetScale(scale)
        if offset is not None:
            band.SetOffset(offset)
        if descriptions:
            band.SetDescription(descriptions[index])
    gdal.GetDriverByName(driver).CreateCopy(str(path), memory).FlushCache()
    return path


def read_raster(path):
    """Values with NaN for nodata: (rows, columns), or (bands, rows, columns) for several bands."""
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray().astype(float)
    nodata = dataset.GetRasterBand(1).GetNoDataValue()
    return values if nodata is None else np.where(values == nodata, np.nan, values)


def ground_positions(shape, cell=30.0):
    """Metres east and north of the centre, for the grid that `write_raster` makes."""
    rows, columns = np.indices(shape)
    return (columns - (shape[1] - 1) / 2) * cell, ((shape[0] - 1) / 2 - rows) * cell


def plane(east, north, slope, aspect, height=1000.0):
    """Heights of a plane that faces `aspect`, in degrees clockwise from north."""
    aspect = np.radians(aspect)
    return height - np.tan(np.radians(slope)) * (east * np.sin(aspect) + north * np.cos(aspect))


def hills(east, north):
    """Smooth terrain with 500 m of relief and slopes of up to 45°."""
    waves = ((130, 310, 470, 0.3), (90, -390, 230, 1.1), (35, 140, -170, 2.0))
    return 1000 + sum(size * np.sin(east / x + north / y + phase) for size, x, y, phase in waves)


def crop(source, path, row, column, height, width):
    """Copy a window of a raster."""
    gdal.Translate(str(path), str(source), srcWin=[column, row, width, height])
    return path


def cell_position(path, row, column):
    """The WGS 84 latitude and longitude of a cell's centre."""
    dataset = gdal.Open(str(path))
    to_degrees = osr.CoordinateTransformation(
        spatial_reference(dataset.GetProjection()), spatial_reference("EPSG:4326")
    )
    x, y = gdal.ApplyGeoTransform(dataset.GetGeoTransform(), column + 0.5, row + 0.5)
    longitude, latitude, _ = to_degrees.TransformPoint(x, y)
    return latitude, longitude
