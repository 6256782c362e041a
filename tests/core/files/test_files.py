"""What is written, and what is left when a run is refused, fails or is cancelled."""

import datetime
import os
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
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
    Period,
    Shading,
    instant_map,
    radiation_map,
    sky_view_map,
)
from slope_radiation.core.files.output_formats.catalogue import FORMATS
from slope_radiation.core.results.maps import instant as instants
from slope_radiation.core.results.maps import radiation
from support.rasters import cell_position, read_raster, write_raster

DAY = "2023-06-21"
NOON = datetime.datetime.fromisoformat(f"{DAY}T12:00+01:00")
FLAT = np.zeros((4, 4))


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def test_each_output_alone_equals_all_together(hilly, daily, instant):
    dem = hilly((8, 8))
    for run, when, names in ((daily, DAY, radiation.OUTPUTS), (instant, NOON, instants.OUTPUTS)):
        together = run(dem, when)
        for name in names:
            assert_array_equal(run(dem, when, only=name), together[name])
        parts = sum(together[name] for name in ("beam", "diffuse", "reflected"))
        assert_allclose(together["global"], parts, 1e-5)


GRIDS = {
    "north up": {"crs": "EPSG:32632", "transform": (500e3, 90, 0, 5200e3, 0, -90)},
    "degrees": {"crs": "EPSG:4326", "transform": (9, 0.002, 0, 47, 0, -0.001)},
    "no code": {},
    "rotated": {"crs": "EPSG:32632", "transform": (500e3, 80, 60, 5200e3, 60, -80)},
    "south up": {"crs": "EPSG:32632", "transform": (500e3, 90, 0, 5200e3, 0, 90)},
}


@pytest.mark.parametrize("bands", [1, 2])
@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("ending", FORMATS)
def test_a_format_keeps_the_map_or_is_refused(raster, tmp_path, ending, grid, bands):
    heights = np.random.default_rng(0).uniform(0, 50, (5, 7))
    heights[1, 2] = np.nan
    dem, period = raster(heights, **GRIDS[grid]), Period(DAY, f"2023-06-2{bands}", Interval.DAY)
    folder = tmp_path / "Ötztal (été) 山"
    folder.mkdir()
    plain, path = tmp_path / "plain.tif", folder / f"2023 rayonnement d'été{ending}"
    radiation_map(dem, plain, period)
    try:
        made = radiation_map(dem, path, period)["global"]
    except InputError as error:
        assert ".tif" in str(error) and not contents(folder)
        assert not ending.startswith(".tif") and (grid, bands) != ("north up", 1)
        return
    values = read_raster(path)
    assert_array_equal(values, read_raster(plain))
    assert (made.minimum, made.maximum) == (np.nanmin(values), np.nanmax(values))
    for corner in ((0, 0), (4, 6)):
        assert cell_position(path, *corner) == pytest.approx(cell_position(dem, *corner), abs=1e-7)
    assert "W/m²" in gdal.Info(str(path))
    assert not [name for name in contents(folder) if not name.startswith(path.stem)]


def test_a_large_map_is_tiled_and_compressed_with_overviews(raster, tmp_path):
    radiation_map(raster(np.zeros((40, 2100))), tmp_path / "map.tif", DAY, shading=None)
    dataset = gdal.Open(str(tmp_path / "map.tif"))
    band = dataset.GetRasterBand(1)
    assert dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") in ("ZSTD", "DEFLATE")
    assert band.GetBlockSize()[0] < 2100 and band.GetOverviewCount() == 3
    assert_allclose(band.GetOverview(2).ReadAsArray(), band.ReadAsArray().mean(), 1e-3)


def test_sidecars_of_an_older_map_are_removed(raster, tmp_path):
    path = write_raster(tmp_path / "map.tif", FLAT + 7)
    old = gdal.Open(str(path))
    old.BuildOverviews("NEAREST", [2])
    old.GetRasterBand(1).ComputeStatistics(False)
    del old
    dem = raster(FLAT)
    assert len(contents(tmp_path)) == 4
    radiation_map(dem, path, DAY)
    assert set(contents(tmp_path)) == {dem.name, path.name}


class CancelAt(Feedback):
    """Cancels at the nth question after progress has reached a fraction."""

    def __init__(self, fraction, questions):
        self.fraction, self.left, self.reached = fraction, questions, fraction == 0

    def progress(self, fraction):
        self.reached |= fraction >= self.fraction

    def cancelled(self):
        self.left -= self.reached
        return self.left < 0


@pytest.mark.parametrize("ending", [".tif", ".img"])
@pytest.mark.parametrize(
    "when", [(0, 0), (0.3, 0), (0.96, 2), (0.96, 4)], ids=["survey", "tiles", "finish", "overviews"]
)
def test_a_cancelled_run_changes_nothing(raster, tmp_path, when, ending):
    dem = raster(np.zeros((8, 1600)))
    outputs = {"global": tmp_path / f"old{ending}", "beam": tmp_path / f"new{ending}"}
    outputs["global"].write_bytes(b"an earlier map")
    before, cache = contents(tmp_path), gdal.GetCacheMax()
    with pytest.raises(Cancelled):
        radiation_map(dem, outputs, DAY, feedback=CancelAt(*when), compute=Compute(tile=(8, 400)))
    assert contents(tmp_path) == before and gdal.GetCacheMax() == cache


FULL_DISK = """
import resource, signal, sys
from osgeo import gdal
from slope_radiation.core import InputError, radiation_map
dem, path, limit, exceptions = sys.argv[1:]
gdal.UseExceptions() if exceptions == "True" else gdal.DontUseExceptions()
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
for size in limit.split():
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(size), resource.RLIM_INFINITY))
    try:
        radiation_map(dem, path, "2023-06-21", shading=None)
    except InputError as error:
        print(error)
"""


@pytest.mark.parametrize(
    ("ending", "exceptions"), [(ending, ending == ".tiff") for ending in FORMATS]
)
def test_a_full_disk(raster, tmp_path, ending, exceptions):
    """Space runs out at the start, among the tiles and overviews, and on the last bytes."""
    dem = raster(np.random.default_rng(0).uniform(0, 50, (12, 1600)))
    path = tmp_path / f"map{ending}"
    radiation_map(dem, path, DAY, shading=None)
    before, size = contents(tmp_path), path.stat().st_size
    percents = (0, 33, *(range(60, 100) if ending.startswith(".tif") else (75, 90, 98)))
    sizes = [*(size * percent // 100 for percent in percents), size - 10]
    limits = " ".join(map(str, sizes))
    done = subprocess.run(
        [sys.executable, "-B", "-c", FULL_DISK, dem, path, limits, str(exceptions)],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
        text=True,
    )
    assert done.stdout.count("free some disk space") == len(sizes), done.stdout + done.stderr
    assert done.returncode == 0 and contents(tmp_path) == before


def truncated(path):
    os.truncate(path, path.stat().st_size // 2)
    return path


def text_file(folder):
    (folder / "notes.txt").write_text("no raster")
    return folder / "notes.txt"


def linked(path):
    os.link(path, path.with_name("link.tif"))
    return path.with_name("link.tif")


def wrapped(path):
    gdal.Translate(str(path.with_suffix(".vrt")), str(path))
    return path.with_suffix(".vrt")


def dated(raster, *names):
    values = np.full((len(names), 2, 2), 200) + np.arange(len(names))[:, None, None]
    return Measured(raster(values, cell=1e3, descriptions=names))


UTM = {"crs": "EPSG:32632", "transform": (500e3, 30, 0, 5200e3, 0, -30)}
IN_DEGREES = (9, 1 / 1200, 0, 47, 0, -1 / 1200)
#: Words of the message, and what differs from a good run, given `raster` and a folder.
BAD = {
    "no CRS": ("no coordinate reference", lambda r, f: {"dem": r(FLAT, crs="")}),
    "no origin": ("no cell size", lambda r, f: {"dem": r(FLAT, transform=())}),
    "local CRS": ("true CRS", lambda r, f: {"dem": r(FLAT, crs='LOCAL_CS["a",UNIT["metre",1]]')}),
    "unknown CRS": ("true CRS", lambda r, f: {"dem": Dem(r(FLAT), crs="nonsense")}),
    "metres as degrees": ("true CRS", lambda r, f: {"dem": Dem(r(FLAT, **UTM), crs="EPSG:4326")}),
    "degrees as metres": (
        "true CRS",
        lambda r, f: {"dem": r(FLAT, crs="EPSG:32632", transform=IN_DEGREES)},
    ),
    "Mars": ("not on Earth", lambda r, f: {"dem": r(FLAT, crs="+proj=eqc +R=3396190")}),
    "colours": ("colour image", lambda r, f: {"dem": r([FLAT] * 3, dtype="uint8")}),
    "no such band": ("no band 2", lambda r, f: {"dem": Dem(r(FLAT), band=2)}),
    "no such file": ("cannot be read", lambda r, f: {"dem": f / "absent.tif"}),
    "not a raster": ("cannot be read", lambda r, f: {"dem": text_file(f)}),
    "cut short": ("cannot be read", lambda r, f: {"dem": truncated(r(np.ones((200, 200))))}),
    "all void": ("No cell has a result", lambda r, f: {"dem": r(FLAT * np.nan)}),
    "centimetres": ("Z_UNITS", lambda r, f: {"dem": r(FLAT + 150000)}),
    "no date": ("No date", lambda r, f: {"period": None}),
    "30 February": ("not a date", lambda r, f: {"period": "2023-02-30"}),
    "a digit too many": ("not a date", lambda r, f: {"period": "2023-06-112"}),
    "year 23": ("out of range", lambda r, f: {"period": "0023-06-21"}),
    "ends first": ("before DATE", lambda r, f: {"period": Period(DAY, "2023-01-01")}),
    "no such interval": ("INTERVAL", lambda r, f: {"period": Period(DAY, interval=7)}),
    "no hours": ("START_HOUR", lambda r, f: {"period": Period(DAY, None, 0, 14, 10)}),
    "NaN hour": ("END_HOUR", lambda r, f: {"period": Period(DAY, end_hour=np.nan)}),
    "NaN albedo": ("ALBEDO", lambda r, f: {"atmosphere": Atmosphere(albedo=np.nan)}),
    "five months": ("twelve", lambda r, f: {"atmosphere": Atmosphere(albedo=[0.2] * 5)}),
    "five bands": ("twelve", lambda r, f: {"atmosphere": Atmosphere(albedo=r([FLAT] * 5))}),
    "percent": ("from 0 to 1", lambda r, f: {"atmosphere": Atmosphere(albedo=r(FLAT + 20))}),
    "albedo elsewhere": (
        "covers it",
        lambda r, f: {"atmosphere": Atmosphere(albedo=r(FLAT, latitude=10))},
    ),
    "NaN measured": ("not radiation", lambda r, f: {"measurement": Measured(np.nan)}),
    "negative": ("not radiation", lambda r, f: {"measurement": Measured(-1)}),
    "negative raster": ("not radiation", lambda r, f: {"measurement": Measured(r(FLAT - 999))}),
    "wrong unit": ("would fit.*W/m²", lambda r, f: {"measurement": Measured(250, 1)}),
    "wrong raster unit": (
        "would fit.*J/cm²",
        lambda r, f: {"measurement": Measured(r(FLAT + 2e3))},
    ),
    "undated bands": ("date of their own", lambda r, f: {"measurement": dated(r, "a", "b")}),
    "a date twice": ("date of their own", lambda r, f: {"measurement": dated(r, DAY, DAY)}),
    "day not there": (
        f"no band for {DAY}",
        lambda r, f: {"measurement": dated(r, "2023-06-20", "2023-06-22")},
    ),
    "no stations": ("no stations", lambda r, f: {"measurement": []}),
    "directions": ("DIRECTIONS", lambda r, f: {"shading": Shading(3)}),
    "NaN distance": ("SEARCH_DISTANCE", lambda r, f: {"shading": Shading(distance=np.nan)}),
    "extent elsewhere": ("outside", lambda r, f: {"area": Area((1e4, 1e4, 2e4, 2e4))}),
    "NaN extent": ("outside", lambda r, f: {"area": Area((np.nan, 0, 1, 1))}),
    "broken mask": ("valid polygons", lambda r, f: {"area": Area(mask="POLYGON ((0 0, 1")}),
    "line as mask": ("valid polygons", lambda r, f: {"area": Area(mask="LINESTRING (0 0, 50 50)")}),
    "no output": ("at least one", lambda r, f: {"outputs": {}}),
    "unknown output": ("at least one", lambda r, f: {"outputs": {"heat": f / "a.tif"}}),
    "PNG": (r"\.tif", lambda r, f: {"outputs": f / "map.png"}),
    "no folder": ("cannot be written", lambda r, f: {"outputs": f / "absent" / "map.tif"}),
    "a folder": ("cannot be written", lambda r, f: {"outputs": f}),
    "long name": ("cannot be written", lambda r, f: {"outputs": f / f"{'a' * 300}.tif"}),
    "the DEM": ("already an input", lambda r, f: {"outputs": f / "input0.tif"}),
    "a link to it": ("already an input", lambda r, f: {"outputs": linked(f / "input0.tif")}),
    "a VRT's source": (
        "already an input",
        lambda r, f: {"dem": wrapped(f / "input0.tif"), "outputs": f / "input0.tif"},
    ),
    "the albedo": (
        "already an input",
        lambda r, f: {"atmosphere": Atmosphere(albedo=r(FLAT)), "outputs": f / "input1.tif"},
    ),
    "one path twice": (
        "already an input",
        lambda r, f: {"outputs": {"global": f / "a.tif", "beam": f / "a.tif"}},
    ),
}


@pytest.mark.parametrize("exceptions", [False, True])
@pytest.mark.parametrize("case", BAD)
def test_bad_input_gets_one_sentence(raster, tmp_path, capfd, gdal_exceptions, case, exceptions):
    words, changes = BAD[case]
    (tmp_path / "map.tif").write_bytes(b"an earlier map")
    arguments, before = {"dem": raster(FLAT), "outputs": tmp_path / "map.tif", "period": DAY}, None
    gdal_exceptions(exceptions)
    with pytest.raises(InputError, match=words) as refusal:
        arguments.update(changes(raster, tmp_path))
        before = contents(tmp_path)
        radiation_map(**arguments)
    assert before in (None, contents(tmp_path))
    assert "\n" not in str(refusal.value) and str(refusal.value).endswith(".")
    assert gdal.GetUseExceptions() == exceptions and not capfd.readouterr().err


@pytest.mark.parametrize(
    ("moment", "measurement", "words"),
    [
        (NOON.replace(tzinfo=None), None, "UTC offset"),
        (NOON, Measured(2500), "cannot be true"),
        (NOON.replace(hour=0), Measured(300), "cannot be true"),
        (NOON, Measured(np.nan), "not radiation"),
        (NOON, Measured(20, 1), "in W/m²"),
    ],
)
def test_bad_instants(raster, tmp_path, moment, measurement, words):
    with pytest.raises(InputError, match=words):
        instant_map(raster(FLAT), tmp_path / "map.tif", moment, measurement)
    assert not (tmp_path / "map.tif").exists()


def test_a_request_too_large_is_refused_before_any_height_is_read(raster, tmp_path):
    source, huge = raster(FLAT, cell=1e4), tmp_path / "huge.vrt"
    gdal.Translate(str(huge), str(source), width=50_000, height=50_000)
    small = raster(FLAT)
    source.unlink()
    with pytest.raises(InputError, match=r"36525 bands of 2500000000 cells.*limit is 80 GB"):
        radiation_map(huge, tmp_path / "a.tif", Period("2000-01-01", "2099-12-31", Interval.DAY))
    with pytest.raises(InputError, match="360 bands"):
        sky_view_map(huge, {"horizon": tmp_path / "a.tif"}, shading=Shading(360))
    with pytest.raises(InputError, match="65535 bands"):
        radiation_map(small, tmp_path / "a.tif", Period("1800-01-01", "2099-12-31", Interval.DAY))
