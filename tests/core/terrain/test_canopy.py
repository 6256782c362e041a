"""Light beside and beneath trees."""

import csv
import datetime
import os

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, osr

from slope_radiation.core import (
    Area,
    Dem,
    InputError,
    Interval,
    Measured,
    Models,
    Period,
    Shading,
    Site,
    Station,
    StationOptions,
    StationShade,
    Surface,
    radiation_map,
    site_series,
)
from slope_radiation.core.sun.position import noon_sun
from support.rasters import cell_position, ground_positions, spatial_reference
from support.town import House, exact_day, surface

JUNE = "2023-06-21"
LEAF_FALL = [0.6] * 4 + [0.1] * 6 + [0.6] * 2
#: The manual reports the sensors with `BASES="0 0.25 0.4"`. They chose no default.
BASES = [float(base) for base in os.environ.get("BASES", "0").split()]
GROVE = [House(0, -6, 12, 8, 10)]


@pytest.fixture
def grove(raster):
    """Level ground, and a block of trees on it."""
    trees, _ = surface(GROVE, *ground_positions((40, 40), 1.0))
    ground = Dem(raster(np.full((40, 40), 100), cell=1.0), surface=Surface.BUILDINGS)
    return ground, raster(np.where(trees > 0, trees, np.nan), cell=1.0, nodata=-9999)


def test_crowns_pass_their_share_of_the_exact_shadow(grove, daily):
    dem, canopy = grove
    points = np.stack([*ground_positions((40, 40), 1.0), np.zeros((40, 40))], axis=-1)[:, 20]
    _, opaque = exact_day(GROVE, points, np.tile([0, 0, 1], (40, 1)), 47, JUNE, 1)
    shading = Shading(canopy=canopy, canopy_transmission=0.3)
    found, bare = daily(dem, JUNE, shading=shading), daily(dem, JUNE)
    expected = 0.3 * bare["extraterrestrial"][:, 20] + 0.7 * opaque
    assert_allclose(found["extraterrestrial"][:, 20], expected, rtol=0.02)
    for name, values in found.items():
        assert (values <= bare[name]).all()
        assert_allclose(values[23:29, 15:25], 0.3 * bare[name][23:29, 15:25], rtol=1e-5)
    assert_allclose(
        found["global"], found["beam"] + found["diffuse"] + found["reflected"], rtol=1e-5
    )


def test_leaves_fall_by_month_in_maps_and_at_points(grove, daily):
    dem, canopy = grove
    period = Period("2023-04-25", "2023-05-06", Interval.MONTH)
    options = {"shading": Shading(16, canopy=canopy, canopy_transmission=LEAF_FALL)}
    months, bare = daily(dem, period, only="global", **options), daily(dem, period, only="global")
    assert_allclose(months[:, 25, 20] / bare[:, 25, 20], [0.6, 0.1], rtol=1e-5)
    whole = daily(dem, Period(period.first, period.last), only="global", **options)
    assert_allclose(whole, months.mean(axis=0), rtol=2e-3)
    sites = [Site(*cell_position(dem.path, row, 20)) for row in (25, 20)]
    under, beside = site_series(sites, period, dem=dem, **options)
    assert_allclose(under.columns["global"], months[:, 25, 20], rtol=1e-3)
    assert_allclose(beside.columns["clear_sky"], months[:, 20, 20], rtol=1e-3)
    assert np.isnan(under.columns["sunrise"]).tolist() == [False, True]


def test_an_instant_and_the_sky_view(grove, instant, sky_view):
    dem, canopy = grove
    moment, shading = f"{JUNE}T11:26+00:00", Shading(canopy=canopy, canopy_transmission=0.2)
    models = Models(reflection=1)
    found, bare = instant(dem, moment, shading=shading, models=models), instant(dem, moment)
    # At noon 10 m of trees cast 4.4 m.
    assert np.flatnonzero(found["shadow"][:, 20]).tolist() == list(range(18, 30))
    assert_allclose(found["beam"], bare["beam"] * (1 - 0.8 * found["shadow"]), rtol=1e-5)
    assert sky_view(dem, shading=shading)[25, 20] == pytest.approx(0.2)
    south = sky_view(dem, "horizon", shading=shading)[18, :, 20]
    assert south[25] == 90 and south[12] == pytest.approx(np.degrees(np.arctan(10 / 9.5)), abs=0.1)


@pytest.mark.parametrize("width", [1, 3, 5])
def test_a_lone_tree_casts_its_true_shade(raster, daily, width):
    tree, (east, north) = [House(0.5, -20.5, width, width, 14)], ground_positions((80, 80), 1.0)
    shading = Shading(canopy=raster(surface(tree, east, north)[0], cell=1.0), canopy_transmission=0)
    hours = daily(raster(0 * east, cell=1.0), "2023-03-21", only="sun_hours", shading=shading)
    points = np.stack([east, north, 0 * east], axis=-1)[:58:2, ::2].reshape(-1, 3)
    exact, _ = exact_day(tree, points, np.tile([0, 0, 1], (len(points), 1)), 47, "2023-03-21", 2)
    shade = (hours.max() - hours[:58:2, ::2]).sum()
    assert shade == pytest.approx((exact.max() - exact).sum(), rel=0.05)


def test_a_receiver_above_the_trees_is_in_the_open(grove, daily):
    dem, canopy = grove
    found = daily(dem, only="global", shading=Shading(16, canopy=canopy), height=10.5)
    assert_allclose(found, daily(dem, only="global", shading=None), rtol=1e-4)


def test_a_canopy_on_another_grid(raster, daily):
    dem, size = raster(np.zeros((20, 20))), 0.0005
    trees = np.tile([20.0] * 20 + [0.0] * 20, (40, 1))
    canopy = raster(trees, crs="EPSG:4326", transform=(8.99, size, 0, 47.01, 0, -size))
    hours = daily(dem, JUNE, only="sun_hours", shading=Shading(canopy=canopy))
    assert (hours[:, :10] < 1).all() and (hours[:, 10:] > 11).all()


def test_a_stations_sensor_is_not_under_the_trees(raster, tmp_path, daily):
    dem, canopy = raster(np.zeros((9, 9))), raster(np.full((9, 9), 20))
    (tmp_path / "station.csv").write_text(f"date,ghi (W/m2)\n{JUNE},200\n2023-06-22,210\n")
    options = StationOptions(latitude=47, longitude=9, elevation=0)
    station = Station(tmp_path / "station.csv", options, shade=StationShade.HORIZON)
    found = daily(dem, JUNE, station, only="global", shading=Shading(canopy=canopy))
    assert_allclose(found, 0.05 * 200, rtol=1e-3)


def test_a_wrong_canopy_is_refused(raster, tmp_path):
    dem = raster(np.full((9, 9), 50))
    for canopy, cause in (
        (raster(np.full((9, 9), 520)), "above the ground, not above the sea"),
        (raster(np.full((9, 9), 20), latitude=40), "lies outside"),
        (dem, "is the DEM itself"),
    ):
        with pytest.raises(InputError, match=cause):
            radiation_map(dem, tmp_path / "map.tif", JUNE, shading=Shading(canopy=canopy))
    for shares, cause in ((5, "from 0 to 1"), ([0.1, 0.5], "2 values")):
        with pytest.raises(InputError, match=cause):
            Shading(canopy=dem, canopy_transmission=shares)
    with pytest.raises(InputError, match="already an input"):
        radiation_map(dem, canopy := raster(np.ones((9, 9))), JUNE, shading=Shading(canopy=canopy))


def sensor_hours(shared, site):
    """The start of each hour, the open station's mean and the shaded sensor's."""
    rows = csv.DictReader((shared / f"city/{site}_hourly.csv").read_text().splitlines())
    return [
        (
            datetime.datetime.fromisoformat(row["start"]),
            float(row["ghi"]),
            float(row["shaded_sensor"]),
        )
        for row in rows
        if row["shaded_sensor"]
    ]


@pytest.mark.parametrize("base", BASES)
def test_the_sensor_beside_trees_on_a_campus(shared, base):
    city, site = shared / "city", Site(57.689396, 11.966709, 0, 0)
    options = StationOptions(latitude=site.latitude, longitude=site.longitude)
    station = Station(city / "campus_hourly.csv", options, shade=StationShade.OPEN)
    terrain = {
        "dem": city / "campus_dsm.tif",
        "shading": Shading(canopy=city / "campus_canopy.tif", canopy_base=base),
    }
    errors = []
    for start, _, sensor in sensor_hours(shared, "campus"):
        lead = noon_sun(start.date(), np.radians(site.longitude)).equation_of_time
        hour = start.hour - 1 + site.longitude / 15 + float(lead)
        period = Period(start.date(), start_hour=hour, end_hour=hour + 1)
        (series,) = site_series([site], period, station, **terrain)
        errors.append(24 * series.columns["global"][0] - sensor)
    print(f"RMSE {np.sqrt(np.mean(np.square(errors))):.1f}")
    assert np.sqrt(np.mean(np.square(errors))) < 90


@pytest.mark.parametrize("base", BASES)
def test_the_sensor_in_a_courtyard(shared, instant, base):
    """Each hour is the mean of three instants under the open station's mean."""
    dem, canopy = (shared / f"city/courtyard_{layer}.tif" for layer in ("dsm", "canopy"))
    crs = spatial_reference("EPSG:4326"), spatial_reference(gdal.Open(str(dem)).GetProjection())
    x, y, _ = osr.CoordinateTransformation(*crs).TransformPoint(11.963728, 57.7077)
    options = {
        "shading": Shading(canopy=canopy, canopy_base=base),
        "area": Area((x, y, x + 0.01, y + 0.01)),
    }
    errors = []
    for start, ghi, sensor in sensor_hours(shared, "courtyard"):
        moments = [start + datetime.timedelta(minutes=minutes) for minutes in (10, 30, 50)]
        found = [instant(dem, at, Measured(ghi), only="global", **options) for at in moments]
        errors.append(np.mean(found) - sensor)
    print(f"RMSE {np.sqrt(np.mean(np.square(errors))):.1f}")
    assert np.sqrt(np.mean(np.square(errors))) < 15


@pytest.mark.parametrize(
    ("mistake", "words"),
    [("none", None), ("twice", "count twice"), ("mask", "mask"), ("percent", "percent")],
)
def test_a_doubtful_canopy(raster, daily, log, mistake, words):
    east, north = ground_positions((40, 40), 1.0)
    trees, ground = surface([House(0, 0, 20, 20, 10)], east, north)[0], 20 + 0.1 * east
    canopy = {"mask": trees / 10, "percent": 9 * trees}.get(mistake, trees)
    dem = raster(ground + trees * (mistake == "twice"), cell=1.0)
    daily(dem, only="sun_hours", shading=Shading(8, canopy=raster(canopy, cell=1.0)), feedback=log)
    assert [words in warning for warning in log.warnings] == ([True] if words else [])


def test_a_lowland_surface_model_is_no_canopy(raster, daily):
    trees, _ = surface(GROVE, *ground_positions((40, 40), 1.0))
    dem, canopy = (raster(20 + one, cell=1.0) for one in (0 * trees, trees))
    with pytest.raises(InputError, match="subtract"):
        daily(dem, shading=Shading(8, canopy=canopy))


def test_a_day_among_trees_is_the_same_in_a_series(hilly, raster, daily):
    trees = np.zeros((24, 30))
    trees[10:14, 3:7] = 12
    dem, shading = hilly(cell=30.0), Shading(12, canopy=raster(trees))
    series = daily(dem, Period("2023-03-25", "2023-03-28", interval=2), shading=shading)
    for name, alone in daily(dem, "2023-03-28", shading=shading).items():
        assert_allclose(series[name][-1], alone, 1e-5, 1e-3, err_msg=name)
