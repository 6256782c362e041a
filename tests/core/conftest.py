"""Ways to make a map and get its pixels. Every one checks what must hold for all maps."""

import datetime
import itertools
import warnings

import numpy as np
import pytest
from osgeo import gdal, ogr, osr

from slope_radiation.core import (
    Station,
    StationOptions,
    StationUnit,
    Table,
    instant_map,
    radiation_map,
    sky_view_map,
)
from support.cluster import local_client
from support.kernels import use_kernel
from support.rasters import ground_positions, hills, read_raster, write_raster

DAILY = ("global", "beam", "diffuse", "reflected", "extraterrestrial", "sun_hours")
#: The tests of accuracy, which run on numpy and on numba: by name, or all maps in a file.
BOTH_KERNELS = {
    "test_buildings",
    "test_canopy",
    "test_conditions",
    "test_far_dem",
    "test_periods",
    "test_reflection",
    "test_shaded_radiation",
    "test_shading",
    "test_flat_ground_returns_the_measurement",
    "test_a_point_agrees_with_its_cell",
    "test_the_ends_of_every_range",
    "test_tiles_and_threads",
    "test_terrain_outside_an_extent_still_shades",
}


def pytest_generate_tests(metafunc):
    by_file = metafunc.definition.path.stem in BOTH_KERNELS and "pixels" in metafunc.fixturenames
    if by_file or metafunc.function.__name__ in BOTH_KERNELS:
        metafunc.parametrize("kernel_in_use", ["numpy", "numba"], indirect=True)


@pytest.fixture(autouse=True)
def kernel_in_use(request, monkeypatch):
    if hasattr(request, "param"):
        use_kernel(request.param, monkeypatch)


@pytest.fixture(autouse=True)
def no_numpy_warnings():
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        yield


@pytest.fixture
def raster(tmp_path):
    """`write_raster` under a new name each time."""
    numbers = itertools.count()
    return lambda values, **options: write_raster(
        tmp_path / f"input{next(numbers)}.tif", values, **options
    )


@pytest.fixture
def hilly(raster):
    """A small DEM of hills at 47 N unless told otherwise."""
    return lambda shape=(24, 30), cell=90.0, **options: raster(
        hills(*ground_positions(shape, cell)), cell=cell, **options
    )


@pytest.fixture
def pixels(tmp_path):
    numbers = itertools.count()

    def run(function, names, dem, *arguments, **options):
        number = next(numbers)
        names = [names] if isinstance(names, str) else names
        paths = {name: tmp_path / f"{name}{number}.tif" for name in names}
        function(dem, paths, *arguments, **options)
        found = {name: read_raster(path) for name, path in paths.items()}
        for name, values in found.items():
            assert not (values < 0).any(), name
            assert not np.isinf(values).any(), name
        return found

    return run


@pytest.fixture
def daily(pixels):
    """Arrays by name, or one array if `only` names it."""

    def run(dem, period="2023-12-21", measurement=None, only=None, **options):
        found = pixels(radiation_map, only or DAILY, dem, period, measurement, **options)
        return found[only] if isinstance(only, str) else found

    return run


@pytest.fixture
def instant(pixels):
    def run(dem, moment, measurement=None, only=None, **options):
        if isinstance(moment, str):
            moment = datetime.datetime.fromisoformat(moment)
        names = only or (*DAILY[:-1], "cos_incidence", "shadow")
        found = pixels(instant_map, names, dem, moment, measurement, **options)
        return found[only] if isinstance(only, str) else found

    return run


@pytest.fixture
def sky_view(pixels):
    return lambda dem, only="sky_view", **options: pixels(sky_view_map, only, dem, **options)[only]


@pytest.fixture
def gdal_exceptions():
    """Turns GDAL's exceptions on or off, as another plugin may have."""
    before = gdal.GetUseExceptions()

    def switch(on):
        for module in (gdal, ogr, osr) if on else (osr, ogr, gdal):
            module.UseExceptions() if on else module.DontUseExceptions()

    yield switch
    switch(before)


@pytest.fixture
def two_workers(tmp_path):
    """The client of a Dask cluster of two processes."""
    with local_client(tmp_path, n_workers=2) as client:
        yield client


@pytest.fixture
def station():
    """`station(times, {column: values}, **options)` is a station that reports mean W/m²."""

    def station(times, columns, use_humidity=False, use_albedo=False, **options):
        cells = np.broadcast_arrays(np.asarray(times), *columns.values())
        rows = [[str(cell) for cell in row] for row in zip(*cells)]
        table = Table("synthetic", ["date", *columns], rows)
        options = StationOptions(units=StationUnit.WATTS, **options)
        return Station(table, options, use_humidity=use_humidity, use_albedo=use_albedo)

    return station
