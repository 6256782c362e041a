"""A raster is used with the cells and voids that QGIS shows, which QGIS itself is asked for."""

import gzip
import math
import shutil
import tarfile
import zipfile
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal

from support.rasters import ground_positions, hills, read_raster, spatial_reference, write_raster

DAY = "2023-06-21"
UTM = {"crs": "EPSG:32632", "transform": (500e3, 30, 0, 5200e3, 0, -30)}
HILLS = hills(*ground_positions((20, 30))).round()


def shown(layer, band=1):
    block = layer.dataProvider().block(band, layer.extent(), layer.width(), layer.height())
    cells = range(layer.width() * layer.height())
    values = [math.nan if block.isNoData(n) else block.value(n) for n in cells]
    values = np.where(np.abs(values) > 3e38, np.nan, values)  # 3.22's voids in a virtual raster
    return np.reshape(values, (layer.height(), layer.width()))


def raster_layer(source, provider="gdal"):
    from qgis.core import QgsRasterLayer

    layer = QgsRasterLayer(str(source), "Höhe: 1/2", provider)
    assert layer.isValid()
    return layer


def set_no_data(layer, low, high, bounds="IncludeMinAndMax", bands=(1,)):
    from qgis.core import QgsRasterRange

    voids = QgsRasterRange(low, high, getattr(QgsRasterRange.BoundsType, bounds))
    for band in bands:
        layer.dataProvider().setUserNoDataValue(band, [voids])


@pytest.fixture
def radiation(run, tmp_path):
    def of(dem, **parameters):
        output = str(tmp_path / "map.tif")
        run("clearsky", INPUT=dem, DATE=DAY, OUTPUT=output, **parameters)
        return read_raster(output)

    return of


@pytest.fixture
def check_as_shown(radiation, tmp_path):
    """The layer gives the same map as a plain file of what QGIS shows."""

    def check(layer, voids=0, source=None):
        heights, box = shown(layer), layer.extent()
        across, down = layer.rasterUnitsPerPixelX(), -layer.rasterUnitsPerPixelY()
        place = (box.xMinimum(), across, 0, box.yMaximum(), 0, down)
        plain = write_raster(tmp_path / "plain.tif", heights, crs=UTM["crs"], transform=place)
        found = radiation(source or layer)
        assert np.isnan(found).sum() == np.isnan(heights).sum() == voids
        assert_allclose(found, radiation(str(plain)), 1e-4)

    return check


def with_patches(*values):
    """Hills with 100 cells of the first value, and 10 of the second."""
    heights = HILLS.copy()
    heights[:10, :10], heights[15, :10] = values
    return heights


@pytest.mark.parametrize(
    ("stored", "options", "voids", "count"),
    [
        ((40, 44), {"dtype": "int16", "scale": 0.25, "offset": 100}, (110, 110), 100),
        ((40, 110), {"dtype": "int16", "scale": 0.25, "offset": 100}, (110, 110), 100),
        ((40, 41), {"dtype": "uint16", "scale": 0.1}, (0, 4), 100),
        ((40, 44), {"dtype": "int32", "scale": -0.5, "offset": 2000}, (1979, math.nan), 100),
        ((40, 44), {"scale": 0.5}, (20, 20), 100),
        ((-5, 0.5), {}, (math.nan, 0), 100),
        ((-5, 0), {}, (math.nan, 0, "Exclusive"), 100),
        ((-5, 0), {"dtype": "int16"}, (-5, 0, "IncludeMax"), 10),
        ((-5, 0), {"dtype": "float64"}, (-5, 0, "IncludeMin"), 100),
        ((3000, 2000), {}, (2000, math.nan), 110),
        ((7, 8), {"dtype": "int16"}, (7.5, 7.5), 0),
        ((0, 7), {"nodata": 0}, (7, 7), 110),
    ],
)
def test_no_data_set_in_qgis(check_as_shown, tmp_path, stored, options, voids, count):
    dem = write_raster(tmp_path / "dem.tif", with_patches(*stored), **UTM, **options)
    layer = raster_layer(dem)
    set_no_data(layer, *voids)
    check_as_shown(layer, count)


@pytest.mark.parametrize("options", [{}, {"dtype": "int16", "scale": 0.5, "offset": 9}])
def test_the_files_own_no_data_unticked(check_as_shown, tmp_path, options):
    dem = write_raster(tmp_path / "dem.tif", with_patches(0, 0), nodata=0, **UTM, **options)
    layer = raster_layer(dem)
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    check_as_shown(layer)


def test_open_options(check_as_shown, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HILLS, **UTM)
    gdal.Open(str(dem), gdal.GA_Update).BuildOverviews("AVERAGE", [2])
    source = f"{dem}|option:OVERVIEW_LEVEL=0"
    assert raster_layer(source).width() == 15
    check_as_shown(raster_layer(source))
    check_as_shown(raster_layer(source), source=source)


def test_one_table_of_a_geopackage(check_as_shown, tmp_path):
    package = tmp_path / "both.gpkg"
    for name, heights in (("low", HILLS / 2), ("high", HILLS)):
        dem = str(write_raster(tmp_path / "dem.tif", heights, **UTM))
        options = [f"RASTER_TABLE={name}", "APPEND_SUBDATASET=YES"]
        gdal.Translate(str(package), dem, creationOptions=options)
    check_as_shown(raster_layer(f"GPKG:{package}:high"))


def virtual_raster(path, formula):
    from qgis.core import QgsRasterDataProvider

    layer = raster_layer(path)
    operand = QgsRasterDataProvider.VirtualRasterInputLayers()
    operand.name, operand.uri, operand.provider = "dem", str(path), "gdal"
    recipe = QgsRasterDataProvider.VirtualRasterParameters()
    recipe.crs, recipe.extent, recipe.formula = layer.crs(), layer.extent(), formula
    recipe.width, recipe.height, recipe.rInputLayers = layer.width(), layer.height(), [operand]
    uri = QgsRasterDataProvider.encodeVirtualRasterProviderUri(recipe)
    return raster_layer(uri, "virtualraster")


def test_a_virtual_raster(check_as_shown, tmp_path):
    from qgis.core import QgsProcessingUtils

    dem = write_raster(tmp_path / "dem.tif", with_patches(0, 5), nodata=0, **UTM)
    layer = virtual_raster(dem, '"dem@1" * 2')
    assert np.nanmax(shown(layer)) == 2 * with_patches(0, 5).max()
    check_as_shown(layer, 100)
    assert not list(Path(QgsProcessingUtils.tempFolder()).glob(".draft-*"))


def test_the_dialog_offers_a_virtual_raster(run, qgis_app, tmp_path):
    from qgis.core import QgsProject
    from qgis.gui import QgsProcessingMapLayerComboBox

    layer = virtual_raster(write_raster(tmp_path / "dem.tif", HILLS, **UTM), '"dem@1" * 2')
    QgsProject.instance().addMapLayer(layer)
    algorithm = qgis_app.processingRegistry().algorithmById("sloperad:clearsky")
    choices = QgsProcessingMapLayerComboBox(algorithm.parameterDefinition("INPUT"))
    choices.setLayer(layer)
    assert choices.currentLayer() is layer


@pytest.mark.parametrize("name", ["bigtujunga_feet_epsg2229.tif", "oetztal_srtm_wgs84.tif"])
def test_a_virtual_raster_keeps_an_awkward_grid(radiation, shared, tmp_path, name):
    dem = shutil.copy(shared / "dem" / name, tmp_path)
    found = radiation(virtual_raster(dem, '"dem@1" + 0'), SHADING=False)
    assert_allclose(found, radiation(dem, SHADING=False), 1e-4)


def test_a_virtual_raster_of_several_tiles(radiation, tmp_path):
    heights = hills(*ground_positions((1030, 1040))).round()
    dem = write_raster(tmp_path / "dem.tif", heights, **UTM)
    found = radiation(virtual_raster(dem, '"dem@1" + 0'), SHADING=False)
    assert_array_equal(found, radiation(str(dem), SHADING=False))


def test_no_map_replaces_the_source_of_its_virtual_raster(radiation, tmp_path):
    from qgis.core import QgsProcessingException

    dem = write_raster(tmp_path / "map.tif", HILLS, **UTM)
    with pytest.raises(QgsProcessingException, match="already an input"):
        radiation(virtual_raster(dem, '"dem@1" * 2'))


def test_a_raster_placed_by_control_points(check_as_shown, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HILLS, crs="", transform=(), nodata=-9999)
    corners = [(0, 0), (30, 0), (0, 20), (30, 20)]
    points = [gdal.GCP(500e3 + 30 * x, 5200e3 - 30 * y, 0, x, y) for x, y in corners]
    gdal.Open(str(dem), gdal.GA_Update).SetGCPs(points, spatial_reference(UTM["crs"]).ExportToWkt())
    check_as_shown(raster_layer(dem))


def test_other_rasters_follow_qgis_band_by_band(run, tmp_path):
    albedo = np.full((12, 20, 30), 20)
    albedo[:, :, :15] = 50
    layer = raster_layer(write_raster(tmp_path / "a.tif", albedo, dtype="int16", scale=0.01, **UTM))
    dem = str(write_raster(tmp_path / "dem.tif", HILLS, **UTM))

    def voids(day):
        results = run("clearsky", INPUT=dem, DATE=day, ALBEDO_RASTER=layer)
        return np.isnan(read_raster(results["OUTPUT"])).sum()

    set_no_data(layer, 0.4, math.nan, bands=[6])
    assert (voids("2023-06-15"), voids("2023-12-15")) == (300, 0)
    set_no_data(layer, 0.4, math.nan, bands=range(1, 13))
    assert voids("2023-12-15") == 300


def packed(archive, *files):
    if archive.suffix == ".zip":
        with zipfile.ZipFile(archive, "w") as writer:
            for file in files:
                writer.write(file, f"tiles/{file.name}")
    elif archive.name.endswith(".tar.gz"):
        with tarfile.open(archive, "w:gz") as writer:
            for file in files:
                writer.add(file, file.name)
    else:
        archive.write_bytes(gzip.compress(files[0].read_bytes()))
    return str(archive)


@pytest.mark.parametrize("name", ["dem.zip", "dem.tar.gz", "dem.tif.gz"])
@pytest.mark.parametrize("alone", [True, False])
def test_an_archive_as_a_plain_path(radiation, tmp_path, name, alone):
    dem = write_raster(tmp_path / "heights.tif", HILLS, **UTM)
    preview = write_raster(
        tmp_path / "preview.png", HILLS % 9, crs="", transform=(), dtype="uint8", driver="PNG"
    )
    (tmp_path / "licence.txt").write_text("Open data")
    files = [dem] if alone else [dem, preview, tmp_path / "licence.txt"]
    assert_array_equal(radiation(packed(tmp_path / name, *files)), radiation(str(dem)))


def test_an_archive_of_several_rasters_lists_them(radiation, tmp_path):
    from qgis.core import QgsProcessingException

    tiles = [write_raster(tmp_path / f"{name}.tif", HILLS, **UTM) for name in ("east", "west")]
    with pytest.raises(QgsProcessingException, match=r"several rasters.*east\.tif.*west\.tif"):
        radiation(packed(tmp_path / "tiles.zip", *tiles))
