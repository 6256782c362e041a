"""The parameters for buildings, trees and far terrain reach the engine."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.rasters import ground_positions, read_raster, write_raster

DAY = {"DATE": "2023-06-21"}


@pytest.fixture
def trees(tmp_path):
    return str(write_raster(tmp_path / "trees.tif", np.full((9, 9), 15)))


@pytest.mark.parametrize(
    ("algorithm", "given"),
    [("clearsky", DAY), ("translate", {**DAY, "MEASURED": 200}), ("instant", DAY), ("skyview", {})],
)
def test_every_map_takes_a_canopy_and_a_height(run, flat, trees, tmp_path, algorithm, given):
    def middle(**more):
        output = str(tmp_path / "map.tif")
        run(algorithm, INPUT=flat, OUTPUT=output, **given, **more)
        return read_raster(output)[4, 4]

    bare = middle()
    assert middle(CANOPY=trees) == pytest.approx(0.05 * bare, rel=1e-4)
    for shares in (0.3, "0,3", "0.3 " * 12):
        assert middle(CANOPY=trees, CANOPY_TRANSMISSION=shares) == pytest.approx(0.3 * bare)
    assert middle(CANOPY=trees, CANOPY_MINIMUM=16) == pytest.approx(bare, rel=1e-4)
    middle(CANOPY=trees, CANOPY_BASE=0.4)
    assert gdal.Open(str(tmp_path / "map.tif")).GetMetadataItem("CANOPY_BASE") == "0.4"
    assert middle(CANOPY=trees, HEIGHT=16, SURFACE=2) == pytest.approx(bare, rel=1e-4)
    noted = gdal.Open(str(tmp_path / "map.tif")).GetMetadata()
    assert [noted[key] for key in ("CANOPY", "HEIGHT", "SURFACE")] == [
        "trees.tif",
        "16",
        "buildings",
    ]


def test_idle_parameters_are_warned_of(run, flat, trees):
    run("clearsky", INPUT=flat, FAR_DEM=flat, CANOPY=trees, HEIGHT=2, SHADING=False, **DAY)
    assert "FAR_DEM, CANOPY" in run.log and "HEIGHT has no effect" in run.log
    run("clearsky", INPUT=flat, CANOPY_TRANSMISSION="0.5", **DAY)
    assert "no canopy is given" in run.log


def test_points_write_horizons_that_can_be_read_again(run, flat, layer, tmp_path):
    _, north = ground_positions((101, 101), 100.0)
    far = write_raster(tmp_path / "far.tif", 500 + np.clip(-north - 1000, 0, 1000), cell=100.0)
    points = layer(
        "Point?crs=EPSG:4326&field=mast:double", ("POINT(9 47)", [None]), ("POINT(9 47)", [500])
    )

    def hours(**given):
        made = run("points", INPUT=points, DATE="2023-12-21", OUTPUT="TEMPORARY_OUTPUT", **given)
        return [row["sun_hours"] for row in made["OUTPUT"].getFeatures()], made

    folder = str(tmp_path / "horizons")
    (low, high), made = hours(DEM=flat, FAR_DEM=str(far), HEIGHT_FIELD="mast", HORIZONS=folder)
    files = sorted(Path(made["HORIZONS"]).iterdir())
    southward = [np.loadtxt(file)[36] for file in files]
    assert southward == pytest.approx(np.degrees(np.arctan([1000 / 2000, 500 / 2000])), abs=0.7)
    assert low == 0 and hours(HORIZON_FILE=str(files[1]))[0] == pytest.approx([high] * 2, abs=0.1)


HOUSE = "POLYGON((9 47, 9.0003 47, 9.0003 47.0002, 9 47.0002, 9 47))"  # 22.8 by 22.2 m


def test_a_surface_from_layers_in_another_crs(run, flat, layer, tmp_path):
    houses = layer(
        "Polygon?crs=EPSG:4326&field=h:string", (HOUSE, ["12 m"]), (HOUSE, [None]), (None, ["9"])
    )
    trees = layer(
        "Point?crs=EPSG:4326&field=height:double&field=crown:integer",
        ("POINT(8.999 47)", [15, 10]),
        ("POINT(-171 -47)", [15, None]),
    )
    made = run(
        "surface",
        INPUT=flat,
        BUILDINGS=houses,
        BUILDING_HEIGHT_FIELD="h",
        TREES=trees,
        TREE_DIAMETER_FIELD="crown",
        EXTENT="8.9988,9.0006,46.9996,47.0004 [EPSG:4326]",
        OUTPUT=str(tmp_path / "surface.tif"),
        OUTPUT_CANOPY="TEMPORARY_OUTPUT",
    )
    assert "1 of the 3 features of BUILDINGS have no usable height" in run.log
    surface, canopy = read_raster(made["OUTPUT"]), read_raster(made["OUTPUT_CANOPY"])
    assert np.unique(surface).tolist() == [500, 512] and (surface == 512).sum() == 23 * 22
    assert (canopy == 15).sum() == pytest.approx(np.pi * 25, abs=4)
    given = {"INPUT": made["OUTPUT"], "CANOPY": made["OUTPUT_CANOPY"], "DIRECTIONS": 8}
    view = read_raster(run("skyview", **given, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"])
    assert view[canopy > 0].max() < 0.051 and view[surface == 512].min() > 0.99


def test_a_surface_names_what_is_wrong_with_its_fields(run, flat, layer):
    houses = layer("Polygon?crs=EPSG:4326&field=levels:integer", (HOUSE, [3]))
    for name, cause in ((None, "BUILDING_HEIGHT_FIELD is missing"), ("hoehe", "one of levels")):
        with pytest.raises(QgsProcessingException, match=cause):
            run("surface", INPUT=flat, BUILDINGS=houses, BUILDING_HEIGHT_FIELD=name)
    run(
        "surface",
        INPUT=flat,
        BUILDINGS=houses,
        BUILDING_HEIGHT_FIELD="levels",
        TREE_HEIGHT_FIELD="h",
    )
    assert "counts storeys" in run.log and "no trees are given" in run.log
