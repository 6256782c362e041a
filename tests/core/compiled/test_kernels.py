"""numba's twins give numpy's maps, and a run goes on whatever is wrong with numba."""

import datetime
import sys
import threading
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal

from slope_radiation.core import (
    Atmosphere,
    Cancelled,
    Compute,
    Dem,
    InputError,
    Measured,
    Models,
    Period,
    Shading,
    Surface,
)
from slope_radiation.core.base import kernel
from support.checkout import ROOT, source_files
from support.cluster import local_client
from support.kernels import use_kernel
from support.rasters import ground_positions, hills

#: The share of cells that may differ by over 0.1% of the map's mean. There the sun grazes the
#: skyline.
GRAZING = 0.001
WEEK = Period("2023-03-18", "2023-03-24")


@pytest.fixture
def agree(monkeypatch):
    def check(make):
        maps = []
        for name in ("numba", "numpy"):
            use_kernel(name, monkeypatch)
            maps.append(make())
        for name, expected in maps[1].items():
            assert_array_equal(np.isnan(maps[0][name]), np.isnan(expected), name)
            error, mean = np.abs(maps[0][name] - expected), np.nanmean(expected)
            assert np.mean(error > 1e-3 * mean + 1e-6) <= GRAZING, name
            assert np.nanmean(error) <= 1e-4 * mean + 1e-6, name
        return maps

    return check


@pytest.fixture
def mountains(shared, tmp_path):
    path = str(tmp_path / "mountains.tif")
    gdal.Translate(path, str(shared / "dem/bigtujunga_srtm_utm11.tif"), srcWin=[400, 150, 171, 133])
    return path


@pytest.mark.parametrize(
    ("period", "options"),
    [
        ("2023-12-21", {}),
        ("2023-06-21", {"shading": None, "atmosphere": Atmosphere(2.0, 0.7, 0.6)}),
        (WEEK, {"measurement": Measured(150), "height": 2}),
        (Period("2023-06-21", start_hour=5, end_hour=9.5), {"shading": Shading(100, 2000)}),
        ("2023-10-01", {"models": Models(preset=1)}),
    ],
)
def test_mountains(agree, mountains, daily, period, options):
    compiled, plain = agree(lambda: daily(mountains, period, **options))
    assert not np.array_equal(compiled["global"], plain["global"])  # so the twins did run


def test_an_instant_and_horizons(agree, mountains, instant, sky_view):
    moment = datetime.datetime.fromisoformat("2023-12-21T08:30-08:00")
    agree(lambda: {**instant(mountains, moment), "horizon": sky_view(mountains, "horizon")})


def test_a_city_with_trees(agree, shared, daily):
    dem, trees = (shared / f"city/courtyard_{name}.tif" for name in ("dsm", "canopy"))
    agree(lambda: daily(dem, "2023-05-01", shading=Shading(canopy=trees)))


@pytest.mark.parametrize("base", [0, 0.4])
def test_a_canopy_finer_than_the_dem(agree, hilly, raster, daily, base):
    dem = hilly((12, 14), 20.0)
    trees = raster(12.0 * (np.random.default_rng(0).random((48, 56)) < 0.2), cell=5.0)
    agree(lambda: daily(dem, shading=Shading(canopy=trees, canopy_base=base)))


@pytest.mark.parametrize("seed", range(12))
def test_any_shape_latitude_and_voids(agree, raster, daily, seed):
    random = np.random.default_rng(seed)
    shape = [(1, 1), (1, 70), (70, 2)][seed] if seed < 3 else tuple(random.integers(40, 80, 2))
    cell, latitude = random.choice([2.0, 10.0, 90.0]), random.choice([-89, -70, -5, 20, 68, 80])
    heights = (hills(*ground_positions(shape, 60.0)) + random.normal(0, 3, shape)) * cell / 60
    heights[random.random(shape) < 0.05 * (seed > 2)] = np.nan
    dem = Dem(raster(heights, cell=cell, latitude=latitude), surface=Surface(1 + seed % 2))
    day = f"2023-{seed + 1:02}-15"
    agree(lambda: daily(dem, day))


def test_every_twin_has_its_reference():
    pytest.importorskip("numba")
    from slope_radiation.core import compiled

    source = "".join(path.read_text("utf-8") for path in source_files("core"))
    twinned = [after.split("def ", 1)[1].split("(")[0] for after in source.split("@twinned\n")[1:]]
    assert sorted(twinned) == sorted(set(compiled.__all__) - {"LOOPS"})


def test_the_polynomials_are_as_good_as_float32():
    pytest.importorskip("numba")
    from slope_radiation.core.compiled import maths

    def each(function, *arguments):
        return np.array([function(*map(np.float32, values)) for values in zip(*arguments)]).T

    angle = np.linspace(-7, 7, 999, dtype=np.float32).astype(float)
    sin, cos = np.sin(angle), np.cos(angle)
    assert_allclose(each(maths.sin_cos, angle), [sin, cos], rtol=0, atol=4e-7)
    assert_allclose(each(maths.arctan2, sin, cos), np.arctan2(sin, cos), rtol=0, atol=5e-7)
    assert_allclose(each(maths.exp2, 8 * angle), 2 ** (8 * angle), rtol=4e-7)
    assert_allclose(each(maths.log2, 2**angle), angle, rtol=0, atol=1e-6)


@pytest.fixture
def unloaded(monkeypatch):
    """A process in which nothing has been chosen or tried yet."""
    monkeypatch.setattr(kernel, "_loaded", None)
    monkeypatch.delenv(kernel.VARIABLE)


@pytest.fixture
def loops(unloaded, monkeypatch):
    """`loops(prepare)` puts one loop ahead of the real ones."""
    pytest.importorskip("numba")
    from slope_radiation.core import compiled

    return lambda prepare: monkeypatch.setattr(
        compiled, "LOOPS", [SimpleNamespace(prepare=prepare), *compiled.LOOPS]
    )


def about_kernels(lines):
    return [line for line in lines if "numba" in line or "numpy" in line]


def test_numba_is_the_default_and_the_log_gives_its_delay(loops, hilly, daily, log):
    loops(lambda: True)
    for _ in range(2):
        daily(hilly(), feedback=log)
    compiling, first, second = about_kernels(log.notes)
    assert "compiling" in compiling and first == second and "with numba" in first
    assert sum("Compiling took" in note for note in log.notes) == 1


def test_numpy_can_be_asked_for(unloaded, monkeypatch, hilly, daily, log):
    monkeypatch.setenv(kernel.VARIABLE, " NumPy")
    daily(hilly(), feedback=log)
    assert about_kernels(log.notes) == [f"Computing with numpy, as {kernel.VARIABLE} asks."]
    assert kernel._loaded is None
    monkeypatch.setenv(kernel.VARIABLE, "cuda")
    with pytest.raises(InputError, match=f"{kernel.VARIABLE} cannot be “cuda”"):
        daily(hilly())


@pytest.mark.parametrize("asked", ["", "numba"])
def test_no_numba_is_a_warning_only_if_it_was_asked_for(
    unloaded, monkeypatch, hilly, daily, log, asked
):
    monkeypatch.setitem(sys.modules, "numba", None)
    monkeypatch.setenv(kernel.VARIABLE, asked)
    assert daily(hilly(), only="global", feedback=log).min() > 0
    (line,) = about_kernels(log.warnings if asked else log.notes)
    assert "with numpy" in line and about_kernels(log.notes + log.warnings) == [line]


def test_a_numba_that_does_not_import(unloaded, monkeypatch, tmp_path, hilly, daily, log):
    (tmp_path / "numba.py").write_text("raise ImportError('Numba needs NumPy 1.19 or less')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "numba", raising=False)
    assert daily(hilly(), only="global", feedback=log).min() > 0
    (warning,) = about_kernels(log.warnings)
    assert "with numpy" in warning and "NumPy 1.19 or less" in warning


def test_a_loop_that_does_not_compile(loops, monkeypatch, hilly, daily, log):
    from slope_radiation.core.compiled.loops import _Loop

    loops(lambda: _Loop(lambda: threading.Event())._compile(None))
    found = daily(hilly(), only="global", feedback=log)
    (warning,) = about_kernels(log.warnings)
    assert "with numpy" in warning and "TypingError" in warning
    use_kernel("numpy", monkeypatch)
    assert_array_equal(found, daily(hilly(), only="global"))


def test_a_cancel_does_not_wait_for_the_compiler(loops, hilly, daily, log):
    begun, released, ended = (threading.Event() for _ in range(3))
    loops(lambda: begun.set() or (released.wait(30) and ended.set()))
    log.cancelled = begun.is_set
    with pytest.raises(Cancelled):
        daily(hilly(), feedback=log)
    assert not ended.is_set()
    released.set()
    log.cancelled = lambda: False
    daily(hilly(), feedback=log)
    assert "with numba" in about_kernels(log.notes)[-1]


def test_the_cache_is_outside_the_plugin_and_may_be_damaged_or_unwritable(monkeypatch, tmp_path):
    numba = pytest.importorskip("numba")
    from slope_radiation.core.compiled import equations, loops

    def compiles():
        loop, omega = loops._Loop(equations._sunsets.function), np.empty(1, np.float32)
        compiled = loop.prepare()
        loop(np.float32([0.5]), np.float32([1]), omega)
        assert omega == pytest.approx(np.radians(120))
        return compiled

    setting = numba.config.CACHE_DIR
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert [compiles(), compiles()] == [True, False]
    (code,) = (tmp_path / "slope-radiation").rglob("*.nbc")
    code.write_bytes(code.read_bytes()[:100])
    assert [compiles(), compiles(), compiles()] == [True, True, False]
    monkeypatch.setenv("XDG_CACHE_HOME", str(code))  # no folder can be made in a file
    assert [compiles(), compiles()] == [True, True]
    assert not list((ROOT / "core").rglob("*.nb[ic]")) and setting == numba.config.CACHE_DIR


def test_dask_workers_with_and_without_numba(monkeypatch, tmp_path, hilly, daily, log):
    dem, expected = hilly(), {}
    for name in ("numpy", "numba"):
        use_kernel(name, monkeypatch)
        expected[name] = daily(dem, only="global")
    for processes, name in ((False, "numba"), (True, "numpy")):
        with local_client(tmp_path, n_workers=1, processes=processes, protocol="tcp://") as client:
            if processes:
                client.run(exec, "import sys; sys.modules['numba'] = None")
            compute = Compute(client=client, tile=(16, 16))
            found = daily(dem, only="global", compute=compute, feedback=log)
        assert_array_equal(found, expected[name])
        assert bool(about_kernels(log.warnings)) == processes
    (warning,) = about_kernels(log.warnings)
    assert "worker" in warning
