"""Where a NetCDF file's values lie: on a mesh, on odd axes, at one place or at a list of them."""

import zipfile

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import osr

from slope_radiation.core import (
    Compute,
    InputError,
    Measured,
    Models,
    Period,
    Raster,
    Station,
    StationOptions,
)
from slope_radiation.core.files.gdal_tools import spatial_reference
from slope_radiation.core.weather.grids.axes import Axes
from slope_radiation.core.weather.grids.mesh import Mesh
from support.grids import sunlight, write_netcdf, write_series

DAY, JUNE, HOURS = "2020-06-02", "hours since 2020-06-01", np.arange(73.0)
BEFORE, MEAN = sunlight("2020-06-01", HOURS - 1), sunlight(DAY, range(24)).mean()
FLUX, SSRD = {"units": "W m-2"}, {"units": "J m**-2"}
DAYS = {"time": ([0.0, 24, 48], {"units": JUNE})}


def test_wrf(shared, at_moment, log):
    found = at_moment(shared / "grids/more/wrf_d01.nc", "2005-09-21T06:00", (30.135, 87.156))
    assert found == pytest.approx(998.4, abs=0.2)
    assert log.warnings == []


def projected(crs, x, y):
    change = osr.CoordinateTransformation(spatial_reference(crs), spatial_reference("EPSG:4326"))
    east, north, _ = np.transpose(change.TransformPoints(np.c_[x.ravel(), y.ravel()].tolist()))
    return north.reshape(x.shape), east.reshape(x.shape)


@pytest.mark.parametrize(
    "crs",
    [
        "+proj=lcc +lat_1=38.5 +lat_0=38.5 +lon_0=-97.5 +R=6371229",
        "+proj=stere +lat_0=90 +lon_0=-45 +R=6371229",
        "+proj=merc +lon_0=180 +R=6371229",
    ],
    ids=["a continent", "the pole", "the date line"],
)
def test_a_mesh_finds_places_as_its_projection_does(crs):
    mesh = Mesh.of(*projected(crs, *25e3 * np.mgrid[-60:61, -100:101][::-1]))
    rows, columns = np.random.default_rng(0).uniform([-5, -5], [125, 205], (3000, 2)).T
    north, east = projected(crs, 25e3 * (columns - 100), 25e3 * (rows - 60))
    found = np.array(mesh.positions(east, north, "EPSG:4326"))
    beyond = np.maximum(np.abs(rows - 60) - 60.5, np.abs(columns - 100) - 100.5)
    expected = np.array([rows.clip(0, 120), columns.clip(0, 200)])
    assert_allclose(found[:, beyond < -0.01], expected[:, beyond < -0.01], atol=0.005)
    assert np.isnan(found[:, beyond > 0.01]).all()


def sheared(path, kind):
    """Its radiation is 200, and 100 more for each degree north of 47° or east of 9°."""
    rows, columns = np.mgrid[:9, :8]
    north, east = 46.5 + 0.1 * rows + 0.03 * columns, 8.8 + 0.1 * columns - 0.04 * rows
    values, names = 200 + 100 * (north - 47 + east - 9), ["j", "i"]
    if kind == "with corners off the Earth":
        north[0, 0] = east[0, 0] = north[-1, -1] = east[-1, -1] = -999
    axes = DAYS | {"j": (np.arange(9.0), {}), "i": (np.arange(8.0), {})}
    variables = {"rsds": (list(axes), values, FLUX)}
    if kind == "transposed":
        variables = {"rsds": (["i", "j", "time"], values.T[..., None], FLUX)}
    names = ["time", *names] if kind == "repeated in time" else names
    variables |= {"XLAT": (names, north, {}), "XLONG": (names, east, {})}
    return write_netcdf(path, axes, variables)


@pytest.mark.parametrize("kind", ["transposed", "repeated in time", "with corners off the Earth"])
def test_a_sheared_mesh(tmp_path, planes, kind):
    found = planes(sheared(tmp_path / "a.nc", kind), at=(47.03, 9.12))[0]
    assert found == pytest.approx(215, abs=0.05)


def test_a_map_on_a_mesh_has_no_seams(tmp_path, raster, daily):
    dem, measured = raster(np.zeros((21, 21)), cell=1e3), Measured(sheared(tmp_path / "a.nc", ""))
    whole = daily(dem, DAY, measured, only="global")
    assert whole[10, 10] == pytest.approx(200, abs=0.05)
    assert whole[0, 10] - whole[20, 10] == pytest.approx(100 * 20 / 111.17, abs=0.1)
    tiled = daily(dem, DAY, measured, only="global", compute=Compute(tile=(8, 8)))
    assert_allclose(tiled, whole, 1e-6)


def test_places_in_no_order_are_no_mesh(tmp_path, planes):
    north, east = np.random.default_rng(0).uniform(-1, 1, (2, 9, 9))
    axes = DAYS | {name: (np.arange(9.0), {}) for name in "yx"}
    variables = {"lat": ("yx", 47 + north, {}), "lon": ("yx", 9 + east, {})}
    path = write_netcdf(tmp_path / "a.nc", axes, variables | {"rsds": (list(axes), 200.0, FLUX)})
    with pytest.raises(InputError, match="rows and columns"):
        planes(path)


@pytest.mark.parametrize("name", ["lcc_km.nc", "validrange_neg.nc", "missing2.nc"])
def test_a_false_origin_in_km_and_other_marks_of_a_void(shared, planes, name):
    assert planes(shared / "grids/made" / name)[0] == pytest.approx(200, abs=0.05)


def test_a_valid_range_in_the_unit_of_a_packed_file(tmp_path, planes):
    about = {**FLUX, "scale_factor": 0.1, "valid_min": 0.0, "valid_max": 1400.0}
    path = write_series(
        tmp_path / "a.nc", {"rsds": (np.full(3, 2000, "i2"), about)}, [0, 24, 48], JUNE
    )
    assert planes(path)[0] == pytest.approx(200, rel=1e-4)


@pytest.mark.parametrize("meridian", [0, 180])
@pytest.mark.parametrize("east", [-1.1, -0.1, 1.6])
def test_longitudes_with_their_eastern_part_first(tmp_path, planes, meridian, east):
    offsets = np.r_[0:2.1:0.25, -2:0:0.25]
    longitudes = (offsets + 360) % 360 - meridian
    variables = {"rsds": (200 + 10 * offsets[None, None], FLUX)}
    path = write_series(tmp_path / "a.nc", variables, [0.0, 24, 48], JUNE, longitudes=longitudes)
    at = (47, (east + meridian + 180) % 360 - 180)
    assert planes(path, at=at)[0] == pytest.approx(200 + 10 * east, rel=1e-4)


@pytest.mark.parametrize("named", [True, False])
def test_a_standard_name_that_says_net(shared, at_moment, log, named):
    path = shared / "grids/more/nwm_subset.nc"
    source = Raster(f'NETCDF:"{path}":SWDOWN') if named else path
    assert at_moment(source, "2017-04-19T00:00", (40.264, -111.586)) == pytest.approx(
        476.9, rel=0.01
    )
    assert len(log.warnings) == 1 and "surface_net_downward" in log.warnings[0]


@pytest.mark.parametrize("kind", [Measured, Station])
@pytest.mark.parametrize(
    ("name", "at", "day", "expected"),
    [
        ("grids/more/US-Bo1.2004.nc", (40.006, -88.29), "2004-06-15", 192.4),
        # The mean of all its 1440 minutes, with the night's as zero.
        ("stations/harder/arm_sgpsirs.cdf", (36.605, -97.485), "2019-01-01", 42.24),
    ],
)
def test_one_place(shared, planes, log, kind, name, at, day, expected):
    assert planes(kind(shared / name), day, at)[0] == pytest.approx(expected, abs=0.06)
    assert log.warnings == []


def test_one_place_far_from_the_area_is_sent_to_station(shared, planes):
    with pytest.raises(InputError, match="give it as STATION"):
        planes(shared / "grids/more/US-Bo1.2004.nc", "2004-06-15", (41, -88.29))


def test_a_list_of_places(shared, planes, at_moment, log):
    path, day, at = shared / "grids/more/era5_five_cities.nc", "1990-06-15", (45.5, -73.4)
    assert planes(path, day, at)[0] == pytest.approx(102.1, abs=0.06)
    assert any("serve as stations: 5" in note for note in log.notes)
    chosen = Station(path, StationOptions(station_id="montreal"))
    assert planes(chosen, day, at)[0] == pytest.approx(102.1, abs=0.06)
    with pytest.raises(InputError, match=r"Halifax, Montréal.*STATION_ID"):
        planes(Station(path), day, at)
    with pytest.raises(InputError, match="list of places"):
        at_moment(path, f"{day}T17:00", at)


def listed(path, variables, times=HOURS, since=JUNE):
    """Three places, of which the first lies at 47° N 9° E and the last has no values."""
    axes = {"station": ([11.0, 12, 13], {}), "time": (times, {"units": since})}
    shares = np.array([[1], [0.9], [np.nan]])
    fields = {name: (list(axes), shares * v, about) for name, (v, about) in variables.items()}
    for name, values in {"lat": [47, 47.5, 46], "lon": [9, 9.2, 9], "alt": [0, 0, 0]}.items():
        fields[name] = (["station"], np.array(values, float), {})
    return write_netcdf(path, axes, fields)


@pytest.mark.parametrize("total", ["hourly", "running"])
@pytest.mark.parametrize("route", ["grid", "station"])
def test_hours_at_a_list_of_places(tmp_path, planes, log, route, total):
    values = 3600 * BEFORE
    expected = planes(write_series(tmp_path / "b.nc", {"ssrd": (values, SSRD)}, HOURS, JUNE))
    if total == "running":
        values = np.r_[values[1:25].sum(), values[1:].reshape(3, 24).cumsum(axis=1).ravel()]
    path = listed(tmp_path / "a.nc", {"ssrd": (values, SSRD)})
    source = path if route == "grid" else Station(path, StationOptions(station_id="11"))
    assert_allclose(planes(source), expected, 0.005)
    assert ["13 has no values" in one for one in log.warnings] == [True] * (route == "grid")


@pytest.mark.parametrize("route", ["grid", "station"])
@pytest.mark.parametrize("dated", [True, False])
def test_months_at_a_list_of_places(tmp_path, planes, route, dated):
    months = np.array([45, 80, 130, 180, 210, 235, 230, 195, 145, 90, 50, 35.0])
    days = np.arange("2020-01", "2021-01", dtype="M8[M]").astype("M8[D]").astype(float)
    times = (days, "days since 1970-01-01") if dated else (np.arange(1.0, 13), "")
    path = listed(
        tmp_path / "a.nc",
        {"ssrd": (86400 * months, SSRD)} if dated else {"rsds": (months, FLUX)},
        *times,
    )
    source = path if route == "grid" else Station(path, StationOptions(station_id="11"))
    assert planes(source, Period("2020-06-01", "2020-06-30"))[0] == pytest.approx(235, rel=2e-3)


def test_a_list_in_an_unstated_unit_is_told_the_parameter_of_grids(tmp_path, planes):
    path = listed(tmp_path / "a.nc", {"rsds": (np.full(12, 20.0e3), {})}, 24 * np.arange(12.0))
    with pytest.raises(InputError, match=r"kJ/m²/day.*MEASURED_UNITS"):
        planes(path)


def logger(path, variables, about=None):
    """With its times in a variable beside the dimension, at the middle of each hour."""
    fields = {name: (["obs"], *rest) for name, rest in variables.items()}
    fields["time"] = (["obs"], HOURS - 0.5, {"units": JUNE})
    return write_netcdf(path, {"obs": (np.arange(73.0), {})}, fields, about)


@pytest.mark.parametrize("kind", [Measured, Station])
def test_a_place_in_the_heading_of_a_zipped_file(tmp_path, planes, kind):
    path = logger(
        tmp_path / "a.nc", {"ghi": (BEFORE, FLUX)}, {"latitude": "47 N", "longitude": 9.0}
    )
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(path, "a.nc")
    assert planes(kind(tmp_path / "a.zip"))[0] == pytest.approx(MEAN, rel=1e-3)


def test_a_series_with_no_place(tmp_path, planes):
    path = logger(tmp_path / "a.nc", {"ghi": (BEFORE, FLUX)})
    with pytest.raises(InputError, match="STATION_LATITUDE"):
        planes(path)
    placed = Station(path, StationOptions(latitude=47, longitude=9))
    assert planes(placed)[0] == pytest.approx(MEAN, rel=1e-3)


def test_a_grid_is_no_station(shared, planes):
    with pytest.raises(InputError, match="give it as MEASURED_RASTER"):
        planes(Station(shared / "grids/era5_hourly_davos.nc"))


@pytest.mark.parametrize("kind", [Measured, Station])
@pytest.mark.parametrize("beam", ["swdir", "dni"])
def test_direct_and_diffuse_make_global_radiation(tmp_path, planes, kind, beam):
    sine = sunlight("2020-06-01", np.arange(-60, 72 * 60) / 60, length=0).reshape(-1, 60) / 700
    normal = 600 * np.exp(-0.14 / np.maximum(sine, 1e-9))  # minute by minute
    level = (normal * sine).mean(axis=1)
    direct, ghi = level if beam == "swdir" else normal.mean(axis=1), level + 0.4 * BEFORE
    place, split = {"latitude": 47.0, "longitude": 9.0}, Models(split="measured")
    means = {**FLUX, "cell_methods": "time: mean"}
    diffuse = {"dhi": (0.0004 * BEFORE, {**means, "units": "kW m-2"})}
    parts = logger(tmp_path / "a.nc", {beam: (direct, means), **diffuse}, place)
    whole = logger(tmp_path / "b.nc", {"ghi": (ghi, FLUX), **diffuse}, place)
    assert planes(kind(parts))[0] == pytest.approx(ghi[24:48].mean(), rel=0.005)
    assert_allclose(planes(kind(parts), models=split), planes(kind(whole), models=split), 0.02)


def test_days_of_a_normal_beam_are_refused(tmp_path, planes):
    variables = {"dni": ([200.0] * 3, FLUX), "dhi": ([90.0] * 3, FLUX)}
    with pytest.raises(InputError, match="days of dni"):
        planes(write_series(tmp_path / "a.nc", variables, [0.0, 24, 48], JUNE))


@pytest.mark.parametrize("crs", ["EPSG:32660", "EPSG:3413"])
def test_the_nodes_of_a_fine_raster_are_placed_to_a_metre(crs):
    """The first lies across the date line."""
    axes = Axes(np.arange(500.0), np.arange(333.0), crs, (805e3, 30, 0, 7e6 / 3, 0, -30))
    rows, columns = np.arange(7, 333), np.arange(40, 500)
    x, y = np.meshgrid(805e3 + 30.0 * columns, 7e6 / 3 - 30.0 * rows)
    change = osr.CoordinateTransformation(spatial_reference(crs), spatial_reference("EPSG:4326"))
    expected = np.array(change.TransformPoints(np.c_[x.ravel(), y.ravel()].tolist()))
    latitudes, longitudes = axes.places(rows, columns)
    assert np.abs(latitudes - expected[:, 1]).max() < 1e-5
    assert np.abs((longitudes - expected[:, 0] + 180) % 360 - 180).max() < 1e-5
