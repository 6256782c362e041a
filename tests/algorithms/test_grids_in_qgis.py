"""Grids as QGIS hands them over: by path, as a layer, as a wildcard and as a list of files."""

import shutil

import numpy as np
import pytest

from support.grids import sunlight, write_series
from support.made_weather import steps_between, write_grid
from support.rasters import read_raster, write_raster

DAY = "2020-06-02"
MEAN = sunlight(DAY, range(24)).mean()


@pytest.fixture
def values(run):
    return lambda algorithm, **parameters: read_raster(run(algorithm, **parameters)["OUTPUT"])


@pytest.fixture
def downloads(tmp_path):
    """A day of ERA5 in each."""
    paths = []
    for day in ("2020-06-01", DAY, "2020-06-03"):
        hours = np.arange(24.0)
        variables = {
            "t2m": (280 + hours, {"units": "K"}),
            "ssrd": (3600 * sunlight(day, hours - 1), {"units": "J m**-2"}),
        }
        paths.append(
            write_series(tmp_path / f"era5 {day}.nc", variables, hours, f"hours since {day}")
        )
    return list(map(str, paths))


@pytest.mark.parametrize("form", ["path", "layer", "wildcard", "files"])
def test_each_way_to_give_a_grid(values, flat, downloads, tmp_path, form):
    from qgis.core import QgsRasterLayer

    given = {
        "path": {"MEASURED_RASTER": downloads[1], "MEASURED_FILES": []},
        "layer": {"MEASURED_RASTER": QgsRasterLayer(f'NETCDF:"{downloads[1]}":ssrd')},
        "wildcard": {"MEASURED_RASTER": str(tmp_path / "era5*.nc")},
        "files": {"MEASURED_FILES": downloads},
    }[form]
    assert values("translate", INPUT=flat, DATE=DAY, **given) == pytest.approx(MEAN, rel=1e-3)


def test_a_mean_of_the_year(values, flat):
    year = {"DATE": "2021-01-01", "END_DATE": "2021-12-31"}
    found = values(
        "translate", INPUT=flat, MEASURED=1200, MEASURED_UNITS=8, MEASURED_SPAN=2, **year
    )
    assert found == pytest.approx(1200e3 / 8766, rel=1e-3)


def test_a_download_from_the_command_line(qgis_process, flat, downloads, tmp_path):
    files = [f"--MEASURED_FILES={path}" for path in downloads]
    output = tmp_path / "map.tif"
    done = qgis_process.command(
        "run", "sloperad:translate", f"--INPUT={flat}", *files, f"--OUTPUT={output}"
    )
    assert done.returncode == 0, done.stderr
    assert read_raster(output) == pytest.approx(MEAN, rel=1e-3)


def test_a_grid_in_local_time(values, flat, tmp_path):
    """Its times mark the start of each hour, eight hours ahead of UTC."""
    hours = np.arange(48.0)
    variables = {"rsds": (sunlight(DAY, hours - 8), {"units": "W m-2"})}
    path = write_series(tmp_path / "local.nc", variables, hours, f"hours since {DAY}")
    clock = {"MEASURED_RASTER": str(path), "MEASURED_TIME_ZONE": "+08:00", "MEASURED_TIME_LABEL": 1}
    assert values("translate", INPUT=flat, DATE=DAY, **clock) == pytest.approx(MEAN, rel=1e-3)
    found = values("instant", INPUT=flat, DATE=DAY, TIME="07:30", **clock)
    assert found == pytest.approx(sunlight(DAY, [7])[0], rel=0.01)


@pytest.mark.parametrize("as_layer", [False, True])
def test_a_grid_that_qgis_cannot_place(values, shared, tmp_path, as_layer):
    from qgis.core import QgsRasterLayer

    path = shutil.copy(shared / "grids/more/nam_12km.nc", tmp_path)  # QGIS writes beside a layer
    grid = QgsRasterLayer(f'NETCDF:"{path}":dswrf') if as_layer else path
    dem = write_raster(
        tmp_path / "dem.tif", np.zeros((3, 3)), latitude=32.2285, longitude=-110.1563
    )
    found = values("translate", INPUT=str(dem), MEASURED_RASTER=grid, DATE="2019-05-15")
    assert found[1, 1] == pytest.approx(341.8, abs=0.1)


def test_a_station_corrects_a_grid(run, flat, station, tmp_path):
    steps = steps_between("2023-06-20", "2023-06-22", "days")
    grid = write_grid(tmp_path / "a.nc", *steps, [48, 46], [8, 10], np.full((3, 2, 2), 250))
    given = {"INPUT": flat, "MEASURED_RASTER": str(grid), "STATION": station, "INTERVAL": 2}
    place = {"STATION_LATITUDE": 47, "STATION_LONGITUDE": 9}
    results = run("translate", **given, **place, OUTPUT="TEMPORARY_OUTPUT")
    assert read_raster(results["OUTPUT"])[:, 4, 4] == pytest.approx([100, 200, 300], rel=2e-3)
    assert "+25.0 percent" in run.log
