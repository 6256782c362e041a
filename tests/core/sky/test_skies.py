"""Every kind of sky on a raster: numbers, rasters and stations, under any choice of models."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal

from slope_radiation.core import (
    Atmosphere,
    Compute,
    InputError,
    Interval,
    Measured,
    MeasuredUnits,
    Models,
    Period,
    Raster,
    Site,
    Station,
    StationOptions,
    TimeLabel,
    Units,
    site_series,
)
from slope_radiation.core.models.choice import TABLES
from slope_radiation.core.results.maps import radiation_task
from support.rasters import cell_position, ground_positions, plane
from support.weather import daily_table, hourly_table, synthetic_watts

FIRST, LAST = "2023-04-14", "2023-04-17"
DAYS = Period(FIRST, LAST, Interval.DAY)
DATES, WATTS = synthetic_watts(FIRST, LAST, 47)
AROUND = {"crs": "EPSG:4326", "transform": (8.5, 0.25, 0, 47.5, 0, -0.25)}
PEREZ = Models(diffuse="perez_1990")
HOURLY = {"utc_offset": 0.6, "time_label": TimeLabel.START}
HERE = {"latitude": 47, "longitude": 9, "elevation": 1000}


def layers(values):
    return np.reshape(values, (-1, 1, 1)) * np.ones((4, 4))


@pytest.fixture
def skies(raster):
    """Makers of each kind of measurement for `DAYS`."""

    def station(table, seed=0, **options):
        return Station(table(FIRST, LAST, 47, seed), StationOptions(**options))

    def network(table, **options):
        places = ((47, 9, 1000), (47.02, 9.01, 400), (46.9, 8.9, 2500))
        return [
            station(table, seed, **dict(zip(HERE, place)), **options)
            for seed, place in enumerate(places)
        ]

    ramp = np.linspace(0.5, 1.2, 4)
    return {
        "clear": lambda: None,
        "number": lambda: Measured(15, MeasuredUnits.MEGAJOULES),
        "raster": lambda: Measured(raster(layers(200) * ramp, **AROUND)),
        "dated": lambda: Measured(
            raster(layers(WATTS) * ramp, descriptions=list(map(str, DATES)), **AROUND)
        ),
        "monthly": lambda: Measured(
            raster(layers([120, 180]) * ramp, descriptions=["2023-03", "2023-04"], **AROUND)
        ),
        "daily": lambda: station(daily_table),
        "daily located": lambda: station(daily_table, **HERE),
        "daily network": lambda: network(daily_table),
        "hourly": lambda: station(hourly_table, **HOURLY),
        "hourly located": lambda: station(hourly_table, **HERE, **HOURLY),
        "hourly network": lambda: network(hourly_table, **HOURLY),
    }


STATIONS = [
    f"{step}{kind}" for step in ("daily", "hourly") for kind in ("", " located", " network")
]
SKIES = ["clear", "number", "raster", "dated", "monthly", *STATIONS]


@pytest.mark.parametrize("models", [Models(), PEREZ], ids=["allen", "perez"])
@pytest.mark.parametrize("kind", ["number", *STATIONS])
def test_flat_ground_returns_the_measurement(raster, daily, skies, kind, models):
    found = daily(raster(np.full((3, 3), 1000.0)), DAYS, skies[kind](), models=models)
    expected = synthetic_watts(FIRST, LAST, 47, 24 if "hourly" in kind else 1)[1].mean(axis=1)
    assert_allclose(found["global"][:, 1, 1], 15 / 0.0864 if kind == "number" else expected, 1e-3)
    assert not found["reflected"].any()


def assert_points_match_cells(dem, daily, period, measurement, **options):
    cells = [(3, 4), (9, 12), (0, 0)]
    sites = [Site(*cell_position(dem, *cell)) for cell in cells]
    maps = daily(dem, period, measurement, **options)
    assert not np.isnan(list(maps.values())).any()
    for cell, series in zip(cells, site_series(sites, period, measurement, dem=dem, **options)):
        for name, values in maps.items():
            limit = 0.003 * np.mean(maps["sun_hours" if name == "sun_hours" else "global"])
            assert_allclose(values[(..., *cell)], series.columns[name], 0, limit, err_msg=name)


@pytest.mark.parametrize("models", [Models(), PEREZ], ids=["allen", "perez"])
@pytest.mark.parametrize("kind", SKIES)
def test_a_point_agrees_with_its_cell(hilly, daily, skies, kind, models):
    assert_points_match_cells(hilly((16, 18)), daily, DAYS, skies[kind](), models=models)


def random_models(seed, kind):
    """Draws until the choice makes sense for the kind of sky."""
    random = np.random.default_rng(seed)
    while True:
        choice = {name: int(random.integers(len(table))) for name, table in TABLES.items()}
        models = Models(**choice, coefficients={"tian_a": -1.2, "tian_b": 1.1})
        if models.split_model.monthly_only and kind != "monthly":
            continue
        try:
            models.check_clear_sky() if kind == "clear" else models.check_measured(False)
            return models.within_the_day() if "hourly" in kind else models
        except InputError:
            continue


@pytest.mark.parametrize("seed", range(33))
def test_a_point_agrees_with_its_cell_under_any_models(hilly, raster, daily, skies, seed):
    kind = "clear" if seed % 3 == 0 else SKIES[seed % len(SKIES)]
    share = np.random.default_rng(seed).random((4, 4))
    air = [raster(low + size * share, **AROUND) for low, size in ((0.3, 2), (0.6, 0.4), (0, 1))]
    assert_points_match_cells(
        hilly((16, 18)),
        daily,
        Period(FIRST, "2023-04-15", start_hour=10 if seed % 5 == 0 else 0),
        skies[kind](),
        models=random_models(seed, kind),
        atmosphere=Atmosphere(*air) if seed % 2 else Atmosphere(),
    )


@pytest.mark.parametrize("clear_sky", ["asce_ewri", "bird", "kennedy"])
@pytest.mark.parametrize("air", [(0, 0.05, 0), (8, 1, 1)], ids=["lowest", "highest"])
@pytest.mark.parametrize("latitude", [66.5, 89.99, -89.99])
def test_the_ends_of_every_range(hilly, raster, daily, clear_sky, air, latitude):
    place = {"latitude": latitude, "cell": 1e4}
    atmosphere = Atmosphere(*(raster(np.full((2, 2), value), **place) for value in air))
    models = Models(clear_sky, diffuse="perez_1990")
    found = daily(hilly((6, 6), latitude=latitude), atmosphere=atmosphere, models=models)
    assert not np.isnan(list(found.values())).any()
    assert found["global"].max() < 1000


@pytest.mark.parametrize("models", [Models(), PEREZ], ids=["allen", "perez"])
@pytest.mark.parametrize("kind", SKIES)
def test_tiles_are_computed_in_float32(hilly, daily, skies, monkeypatch, kind, models):
    """Double precision would give the same map in twice the time and memory."""
    seen = set()

    def watched(light, hours):
        components = within(light, hours)
        if light.day.receivers.size == 36:  # not the station's own days
            seen.update(values.dtype.name for values in components)
        return components

    within = radiation_task.SlopeLight.within
    monkeypatch.setattr(radiation_task.SlopeLight, "within", watched)
    daily(hilly((6, 6)), DAYS, skies[kind](), only="global", models=models)
    for zone in (None, "CET"):
        window = replace(DAYS, start_hour=9, end_hour=11, time_zone=zone)
        daily(hilly((6, 6)), window, skies[kind](), only="global", models=models)
    assert seen == {"float32"}


def test_a_cloudy_afternoon_darkens_west_slopes(raster, daily):
    table = hourly_table(FIRST, LAST, 47)
    for row in table.rows:
        row[1] = str(float(row[1]) * (0.3 if row[0][-5:] >= "12:00" else 1))
    east, west = (
        daily(
            raster(plane(*ground_positions((3, 3)), 40, aspect)),
            None,
            Station(table, StationOptions(**HOURLY)),
            only="global",
        )
        for aspect in (90, 270)
    )
    assert (east > 1.3 * west).all()


@pytest.mark.parametrize(
    "kind", ["degrees", "0 to 360", "south up", "scaled", "assigned CRS", "finer"]
)
def test_a_raster_on_another_grid(raster, daily, kind):
    """Bilinear resampling keeps a field that is linear in latitude and longitude."""
    dem = raster(np.zeros((9, 9)), cell=1000.0, longitude=-70)
    count = 400 if kind == "finer" else 8
    size = 0.4 / count
    rows, columns = (np.indices((count, count)) + 0.5) * size
    values, left = 200 + 100 * (0.2 - rows) + 300 * (columns - 0.2), -70.2
    options = {"crs": "EPSG:4326", "transform": (left, size, 0, 47.2, 0, -size)}
    if kind == "0 to 360":
        options["transform"] = (left + 360, size, 0, 47.2, 0, -size)
    elif kind == "south up":
        values, options["transform"] = values[::-1], (left, size, 0, 46.8, 0, size)
    elif kind == "scaled":
        values = np.rint((values - 100) * 100)
        options.update(scale=0.01, offset=100, dtype="int16")
    elif kind == "assigned CRS":
        options["crs"] = ""
    source = Raster(raster(values, **options), "EPSG:4326" if kind == "assigned CRS" else None)
    latitude, longitude = np.transpose([cell_position(dem, *at) for at in np.ndindex(9, 9)])
    found = daily(dem, FIRST, Measured(source), only="global")
    assert_allclose(found.ravel(), 200 + 100 * (latitude - 47) + 300 * (longitude + 70), atol=0.02)


@pytest.mark.parametrize("kind", ["too small", "declared", "NaN", "in QGIS", "both"])
@pytest.mark.parametrize("role", ["albedo", "measurement"])
def test_a_raster_that_covers_part_of_the_dem(hilly, raster, daily, log, kind, role):
    dem, value = hilly((8, 8), 100.0), 0.5 if role == "albedo" else 50.0
    values, options = np.full((4, 4), value), {"transform": (-400, 200, 0, 400, 0, -200)}
    values[:, 2:] = {"NaN": np.nan, "in QGIS": [0.8, 0.95], "both": [0.8, -1]}.get(kind, -1)
    path = raster(
        values[:, :2] if kind == "too small" else values,
        nodata=-1 if kind in ("declared", "both") else None,
        **options,
    )
    source = Raster(path, no_data=((0.7, 0.85), (0.9, 1)) if kind in ("in QGIS", "both") else ())

    def run(given, **options):
        if role == "albedo":
            return daily(dem, only="global", atmosphere=Atmosphere(albedo=given), **options)
        return daily(dem, measurement=Measured(given), only="global", **options)

    found = run(source, feedback=log)
    # A measurement reaches a few cells into its voids, as on a coast.
    covered = 8 if role == "measurement" and kind != "too small" else 4
    assert np.isnan(found[:, covered:]).all()
    assert_allclose(found[:, :covered], run(value)[:, :covered], rtol=1e-3)
    assert len(log.warnings) == 1 and path.name in log.warnings[0]


def test_tiles_that_a_raster_misses_altogether(hilly, raster, daily):
    dem, western = hilly((8, 64), 100.0), {"transform": (-3200, 200, 0, 400, 0, -200)}
    measured = Measured(raster(np.full((4, 4), 50), **western))
    found = daily(dem, measurement=measured, only="global", compute=Compute(tile=(8, 8)))
    assert np.isnan(found[:, 8:]).all() and (found[:, :8] > 0).all()


def test_dated_bands_in_any_order_set_the_period(raster, daily):
    order = [2, 0, 3, 1]
    names = [f"rad_{DATES[n]}".replace("-", "") for n in order]
    measured = Measured(raster(layers(WATTS[order]), descriptions=names, **AROUND))
    dem = raster(np.zeros((2, 2)))
    found = daily(dem, Period(interval=Interval.DAY), measured, only="global")
    assert_allclose(found[:, 0, 0], WATTS[:, 0], 1e-5)
    total = daily(dem, None, measured, only="global", units=Units.MEGAJOULES)
    assert_allclose(total, WATTS.sum() * 0.0864, 1e-5)


def test_a_void_in_one_band_empties_only_the_bands_that_need_it(raster, daily):
    values = layers(WATTS)
    values[1] = np.nan
    measured = Measured(raster(values, descriptions=list(map(str, DATES)), **AROUND))
    found = daily(raster(np.zeros((2, 2))), DAYS, measured, only="global")
    assert_array_equal(np.isnan(found[:, 0, 0]), [False, True, False, False])


def write_netcdf(path, values, times, units, calendar="standard"):
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    group, real = dataset.GetRootGroup(), gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    axes = []
    for name, ticks, attributes in (
        ("time", times, {"units": units, "calendar": calendar}),
        ("lat", [46.7, 46.9, 47.1, 47.3], {"units": "degrees_north"}),
        ("lon", [8.7, 8.9, 9.1, 9.3], {"units": "degrees_east"}),
    ):
        axes.append(group.CreateDimension(name, None, None, len(ticks)))
        axis = group.CreateMDArray(name, axes[-1:], real)
        axis.Write(np.array(ticks, float))
        for key, text in attributes.items():
            axis.CreateAttribute(key, [], gdal.ExtendedDataType.CreateString()).Write(text)
    group.CreateMDArray("rsds", axes, real).Write(layers(values))
    return path


@pytest.mark.parametrize(
    ("times", "units", "interval", "values"),
    [
        ([103.5, 104.5, 105.5], "days since 2023-01-01", Interval.DAY, [150, 250, 200]),
        ([0, 24, 48], "hours since 2023-4-14 00:00:00", Interval.DAY, [150, 250, 200]),
        ([14, 45, 73], "days since 2023-01-01", Interval.MONTH, [50, 90, 140]),
    ],
)
def test_a_netcdf_time_axis(raster, daily, tmp_path, times, units, interval, values):
    """Like most climate files, it has latitudes and longitudes but names no CRS."""
    path = write_netcdf(tmp_path / "series.nc", values, times, units)
    found = daily(
        raster(np.zeros((2, 2))), Period(interval=interval), Measured(path), only="global"
    )
    assert_allclose(found[:, 0, 0], values, 1e-4)


def test_a_netcdf_in_a_model_calendar_is_read(raster, daily, tmp_path):
    """Day 60 of a year of twelve equal months is 1 March."""
    path = write_netcdf(tmp_path / "a.nc", [50, 60], [60, 61], "days since 1950-01-01", "360_day")
    found = daily(raster(np.zeros((2, 2))), "1950-03-02", Measured(Raster(path, "EPSG:4326")))
    assert_allclose(found["global"], 60, 1e-5)


def test_a_point_on_a_cell_that_faces_a_hair_west_of_north(raster):
    heights = np.array([[0, 0, 1e-6], [15, 15, 15], [30, 30, 30]])
    (series,) = site_series([Site(47, 9)], "2023-06-21", dem=raster(heights))
    assert abs((series.site.aspect + 180) % 360 - 180) < 0.01
