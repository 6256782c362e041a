"""The parameters for buildings, trees and far terrain reach the engine."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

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
