"""A `.vrt` output: workers write its tiles, and only the same request takes them up again."""

import datetime
import os
import shutil
import signal
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from osgeo import gdal

from slope_radiation.core import (
    Area,
    Atmosphere,
    Cancelled,
    Compute,
    Dem,
    Feedback,
    InputError,
    Interval,
    Measured,
    Models,
    Period,
    Shading,
    Station,
    Surface,
    Units,
    instant_map,
    radiation_map,
    sky_view_map,
)
from slope_radiation.core.results.maps import sheets
from slope_radiation.core.terrain.dem.reader import DemReader
from support.checkout import ROOT
from support.rasters import ground_positions, hills, read_raster, write_raster

DAY, SHAPE = "2023-12-21", (50, 70)
SIX = Compute(1, tile=(32, 32))
STATION = ROOT / "examples/synthetic_station.csv"
HEIGHTS = hills(*ground_positions(SHAPE))


@pytest.fixture
def dem(raster):
    return raster(HEIGHTS)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "R&D <1>.vrt"


def tiles(path):
    """Each tile's name, with what tells it from a later file of that name."""
    return {tile.name: tile.stat().st_mtime_ns for tile in path.with_suffix(".tiles").glob("*.tif")}


class At(Feedback):
    """Does something whenever the run is past a fraction."""

    def __init__(self, fraction, action):
        self.fraction, self.action = fraction, action

    def progress(self, fraction):
        if 1 > fraction > self.fraction:
            self.action()


@pytest.mark.parametrize("kind", ["series", "town", "instant", "horizons"])
def test_the_map_is_that_of_a_geotiff(raster, hilly, tmp_path, kind, monkeypatch):
    monkeypatch.setattr(sheets, "_TASKS_PER_JOB", 1)
    monkeypatch.setattr(sheets, "_MOST_SOURCES", 4)  # so that a sheet has several tiles
    heights = HEIGHTS.copy()
    heights[:32, :64], heights[40, 50] = np.nan, heights[40, 50] + 300
    dem = Dem(raster(heights), surface=Surface.BUILDINGS if kind == "town" else Surface.TERRAIN)
    around = Shading(12, far_dem=hilly((40, 40), 200.0), canopy=raster(20.0 * (HEIGHTS > 1050)))
    noon = datetime.datetime.fromisoformat(f"{DAY}T11:00+01:00")
    mask = Area(mask="POLYGON ((-900 -700, 1000 -700, 1000 700, -900 -700))")
    function, names, arguments, options = {
        "series": (
            radiation_map,
            ["global", "beam"],
            [Period("2023-11-25", DAY, 2)],
            {"area": mask},
        ),
        "town": (radiation_map, ["global"], [DAY], {"shading": around, "height": 2}),
        "instant": (instant_map, ["global"], [noon], {"models": Models(reflection=1)}),
        "horizons": (sky_view_map, ["sky_view", "horizon"], [], {"shading": Shading(8)}),
    }[kind]
    for ending, compute in (("tif", None), ("vrt", Compute(2, tile=(16, 32)))):
        paths = {name: tmp_path / f"{name}.{ending}" for name in names}
        function(dem, paths, *arguments, compute=compute, **options)
    for path in paths.values():
        assert_array_equal(read_raster(path), read_raster(path.with_suffix(".tif")))
        one, other = gdal.Open(str(path)), gdal.Open(str(path.with_suffix(".tif")))
        assert one.GetGeoTransform() == other.GetGeoTransform()
        assert one.GetSpatialRef().IsSame(other.GetSpatialRef())
        assert one.GetMetadataItem("MAXIMUM") == other.GetMetadataItem("MAXIMUM")
        ours, theirs = (dataset.GetRasterBand(one.RasterCount) for dataset in (one, other))
        for question in ("GetMetadata", "GetDescription", "GetUnitType"):
            assert getattr(ours, question)() == getattr(theirs, question)()


KILLED = """
import os, signal, sys
from slope_radiation.core import *
dem, path, station, fraction = sys.argv[1:]
feedback = Feedback()
feedback.progress = lambda done: done > float(fraction) and os.kill(os.getpid(), signal.SIGKILL)
days, compute = Period("2023-06-01", "2023-06-03", Interval.DAY), Compute(1, tile=(32, 32))
radiation_map(dem, path, days, Station(station), compute=compute, feedback=feedback)
"""


def test_a_killed_caller_is_resumed(raster, path, daily, log):
    dem = raster(HEIGHTS, latitude=36.6, longitude=-84.2)
    radiation_map(dem, path, DAY, compute=SIX)
    earlier, old = read_raster(path), tiles(path)
    done = subprocess.run(
        [sys.executable, "-B", "-c", KILLED, dem, path, STATION, "0.4"],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "PYTHONHASHSEED": "random"},
    )
    begun = tiles(path).items() - old.items()
    assert done.returncode == -signal.SIGKILL and 3 <= len(begun) < 6
    assert_array_equal(read_raster(path), earlier)
    request = Period("2023-06-01", "2023-06-03", Interval.DAY), Station(str(STATION))
    radiation_map(str(dem), path, *request, compute=Compute(2, tile=(32, 32)), feedback=log)
    assert len(begun & tiles(path).items()) >= 3 and "of 6 parts" in log.notes[-1]
    assert_array_equal(read_raster(path), daily(dem, *request, only="global"))
    assert len(os.listdir(path.with_suffix(".tiles"))) == 12  # tiles and receipts, and no draft


def test_a_cancelled_run_is_resumed_and_damage_is_mended(dem, path, daily):
    def cancel():
        raise Cancelled

    with pytest.raises(Cancelled):
        radiation_map(dem, path, DAY, compute=SIX, feedback=At(0.7, cancel))
    assert not path.exists()
    folder, begun = path.with_suffix(".tiles"), tiles(path)
    lost, flipped, unlisted, kept = sorted(begun)[:4]
    (folder / lost).unlink()
    content = bytearray((folder / flipped).read_bytes())
    content[len(content) // 2] ^= 1
    (folder / flipped).write_bytes(content)
    (folder / unlisted.replace("_0.tif", ".json")).write_text("[[")
    (folder / "notes.tif").write_text("the user's")
    gdal.Info(str(dem), stats=True)  # as QGIS does when it shows the DEM
    radiation_map(dem, path, DAY, compute=SIX)
    assert_array_equal(read_raster(path), daily(dem, DAY, only="global"))
    assert tiles(path)[kept] == begun[kept] and "notes.tif" in tiles(path)
    moved = path.parent / "elsewhere"
    moved.mkdir()
    for part in (path, folder):
        shutil.move(part, moved / part.name)
    assert_array_equal(read_raster(moved / path.name), daily(dem, DAY, only="global"))


def rewrite(path, values, **options):
    """New values of the same size, under the old date."""
    before = path.stat()
    write_raster(path, values, **options)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert path.stat().st_size == before.st_size


CHANGES = {
    "day": {"period": "2023-12-20"},
    "measurement": {"measurement": Measured(61)},
    "units": {"units": Units.MEGAJOULES},
    "model": {"models": Models(diffuse="perez_1990")},
    "directions": {"shading": Shading(9)},
    "height": {"height": 0.001},
    "mask": {"area": Area(mask="POLYGON ((-2000 -900, 2000 -900, 0 3000, -2000 -900))")},
    **dict.fromkeys(["mosaic", "sidecar", "albedo", "canopy", "version"], {}),  # noqa: RUF024
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_reuses_no_tile(dem, raster, path, tmp_path, change, monkeypatch):
    albedo, canopy = raster(np.full((2, 2), 0.2), cell=5e3), raster(5.0 * (HEIGHTS > 1050))
    for name, source in (("inner", dem), ("outer", tmp_path / "inner.vrt")):
        gdal.BuildVRT(str(tmp_path / f"{name}.vrt"), [str(source)])
    request = {
        "dem": tmp_path / "outer.vrt",
        "outputs": path,
        "period": DAY,
        "measurement": Measured(60),
        "atmosphere": Atmosphere(albedo=albedo),
        "shading": Shading(8, canopy=canopy if change == "canopy" else None),
        "compute": Compute(1, tile=(64, 64)),
    }
    radiation_map(**request)
    before = tiles(path)
    radiation_map(**request)
    assert tiles(path) == before
    if change == "mosaic":
        rewrite(dem, HEIGHTS[::-1])
    elif change == "sidecar":
        read_only = gdal.Open(str(albedo))
        read_only.GetRasterBand(1).SetScale(2)
        del read_only
    elif change == "albedo":
        rewrite(albedo, np.full((2, 2), 0.3), cell=5e3)
    elif change == "canopy":
        rewrite(canopy, 10.0 * (HEIGHTS > 1050))
    elif change == "version":
        monkeypatch.setattr(sheets, "code_version", lambda: "the next")
    radiation_map(**{**request, **CHANGES[change]})
    assert len(tiles(path)) == 2 and not tiles(path).keys() & before.keys()


def test_a_dem_that_changes_during_the_run(dem, path):
    with pytest.raises(InputError, match="changed during the run"):
        radiation_map(dem, path, DAY, feedback=At(0, lambda: rewrite(dem, HEIGHTS + 1)))
    assert not path.exists()


def test_refusals_and_warnings(dem, raster, path, tmp_path, log):
    with pytest.raises(InputError, match="all outputs"):
        radiation_map(dem, {"global": path, "beam": tmp_path / "beam.tif"}, DAY)
    path.with_suffix(".tiles").write_text("not a folder")
    with pytest.raises(InputError, match="cannot be written"):
        radiation_map(dem, path, DAY)
    coded = np.zeros((20, 2000))
    coded[3, 300] = coded[3, 1500] = -9999
    coded = Dem(raster(coded), surface=Surface.TERRAIN)
    for _ in range(2):
        radiation_map(coded, tmp_path / "coded.vrt", DAY, shading=None, compute=SIX, feedback=log)
    assert sum("-9999" in text for text in log.warnings) == 2


def test_workers_read_and_write_and_one_is_killed(
    two_workers, dem, path, tmp_path, daily, monkeypatch
):
    expected = daily(dem, only="global")
    doomed = list(two_workers.run(os.getpid).values())[:1]
    killer = At(0.2, lambda: doomed and os.kill(doomed.pop(), signal.SIGKILL))
    # From here on, this process can neither read heights nor write tiles.
    killer.note = lambda text: "relief" in text and monkeypatch.delattr(DemReader, "heights")
    monkeypatch.delattr(sheets.MapWriter, "write")
    monkeypatch.chdir(tmp_path)
    compute = Compute(client=two_workers, tile=(16, 16))
    radiation_map(dem.name, path.name, DAY, compute=compute, feedback=killer)
    assert not doomed and not hasattr(DemReader, "heights")
    assert_array_equal(read_raster(path), expected)
    monkeypatch.undo()
    monkeypatch.setattr(sheets, "code_version", lambda: "the next")
    with pytest.raises(InputError, match="another version"):
        radiation_map(dem, path, DAY, compute=compute)
