"""A period is the sum of its days, and its bands say which."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal

from slope_radiation.core import (
    Atmosphere,
    Compute,
    Dem,
    Interval,
    Measured,
    Models,
    Period,
    Site,
    Station,
    StationOptions,
    Units,
    radiation_map,
    site_series,
)
from slope_radiation.core.light.slope import SlopeLight
from slope_radiation.core.sun.position import asce_sun
from slope_radiation.core.sun.schedule.period import declination_nodes
from support.rasters import crop, ground_positions, hills, local_crs
from support.ray_march import open_plane_on
from support.weather import daily_table

PEREZ = Models(diffuse="perez_1990")


def rugged(shared, tmp_path, latitude, side):
    path = crop(
        shared / "dem" / "bigtujunga_srtm_utm11.tif", tmp_path / "a.tif", 200, 500, side, side
    )
    x, _, _, y, _, _ = gdal.Open(str(path)).GetGeoTransform()
    return Dem(path, crs=f"{local_crs(latitude, 9)} +x_0={x} +y_0={y}")


@pytest.mark.parametrize(
    ("latitude", "first", "last", "measured", "models"),
    [
        (34, "2023-01-01", "2023-12-31", False, Models()),
        (47, "2023-07-01", "2024-03-15", True, Models()),
        (34, "2023-07-01", "2023-12-31", True, PEREZ),
        (-34, "2023-01-01", "2023-06-30", False, PEREZ),
        (72, "2023-07-01", "2024-02-29", False, Models()),
        (72, "2023-09-01", "2024-04-30", True, Models()),
    ],
)
def test_a_period_is_the_sum_of_its_days(
    shared, tmp_path, daily, latitude, first, last, measured, models
):
    """Each is long enough to be computed at fewer declinations than it has days."""
    dem = rugged(shared, tmp_path, latitude, 40)
    station = Station(daily_table(first, last, latitude), StationOptions()) if measured else None
    options = {"only": ("global", "beam"), "models": models, "units": Units.MEGAJOULES}
    whole = daily(dem, Period(first, last), station, **options)
    days = daily(dem, Period(first, last, Interval.DAY), station, **options)
    for name, values in whole.items():
        error = np.abs(values - days[name].sum(axis=0)).max() / whole["global"].mean()
        print(f"{latitude} {first} {last} {name}: {error:.2%}")
        assert error < 0.005


def test_daily_bands_are_single_days(hilly, daily):
    dem = hilly()
    bands = daily(dem, Period("2023-12-30", "2024-03-01", Interval.DAY), only="global")
    for band, date in (
        (0, "2023-12-30"),
        (2, "2024-01-01"),
        (61, "2024-02-29"),
        (62, "2024-03-01"),
    ):
        assert_allclose(bands[band], daily(dem, date, only="global"), rtol=1e-5)


def test_a_period_counts_its_days(raster, daily):
    dem, period = raster(np.zeros((2, 2))), Period("2023-07-21", "2023-10-21")
    mean, total = (daily(dem, period, units=units) for units in (0, Units.MEGAJOULES))
    assert_allclose(total["global"] / mean["global"] / 0.0864, 93, rtol=1e-5)
    expected = np.sum([open_plane_on(str(day), 47, 0, 0) for day in period.dates()], axis=0)
    assert_allclose([total["extraterrestrial"][0, 0], total["sun_hours"][0, 0]], expected, 2e-4)


def test_monthly_bands_through_several_years(hilly, daily, tmp_path):
    dem, period = hilly((8, 8)), Period("2022-12-15", "2025-01-10", Interval.MONTH)
    radiation_map(dem, tmp_path / "months.tif", period)
    dataset = gdal.Open(str(tmp_path / "months.tif"))
    assert dataset.RasterCount == 26
    for number, name, first, last, days in (
        (1, "2022-12-15 – 2022-12-31", "2022-12-15", "2022-12-31", 17),
        (3, "2023-02", "2023-02-01", "2023-02-28", 28),
        (15, "2024-02", "2024-02-01", "2024-02-29", 29),
        (26, "2025-01-01 – 2025-01-10", "2025-01-01", "2025-01-10", 10),
    ):
        band = dataset.GetRasterBand(number)
        assert band.GetDescription() == f"{name} global radiation"
        assert band.GetMetadata() == {"START_DATE": first, "END_DATE": last, "DAYS": str(days)}
        assert_allclose(band.ReadAsArray(), daily(dem, Period(first, last), only="global"), 1e-5)


@pytest.mark.parametrize("measurement", [None, Measured(40)])
@pytest.mark.parametrize("as_raster", [False, True])
def test_each_month_has_its_own_air(hilly, raster, daily, measurement, as_raster):
    dem = hilly((8, 8))
    months = {
        "vapor_pressure": np.linspace(0.3, 2.5, 12),
        "turbidity": np.linspace(1, 0.6, 12),
        "albedo": np.linspace(0.9, 0.1, 12),
    }
    air = {
        name: raster(values[:, None, None] * np.ones((2, 2)), cell=1e3) if as_raster else values
        for name, values in months.items()
    }
    options = {"only": "global", "units": Units.MEGAJOULES}
    found = daily(
        dem,
        Period("2023-12-20", "2024-01-31"),
        measurement,
        atmosphere=Atmosphere(**air),
        **options,
    )
    expected = sum(
        daily(
            dem,
            Period(first, last),
            measurement,
            atmosphere=Atmosphere(**{name: values[month] for name, values in months.items()}),
            **options,
        )
        for month, first, last in (
            (11, "2023-12-20", "2023-12-31"),
            (0, "2024-01-01", "2024-01-31"),
        )
    )
    assert_allclose(found, expected, rtol=1e-4)


@pytest.mark.parametrize(
    ("latitude", "measured", "models"),
    [
        (34, False, Models()),
        (-47, True, Models(sun="spencer")),
        (34, False, Models("epa")),  # which does not follow the sun's distance
        (34, True, Models(preset=1)),
        (64, False, Models(sun="meeus")),
    ],
)
def test_each_month_is_the_sum_of_its_days(shared, tmp_path, daily, latitude, measured, models):
    """From October to February, declinations come twice."""
    dem, dates = rugged(shared, tmp_path, latitude, 24), ("2023-10-01", "2024-02-29")
    station = Station(daily_table(*dates, latitude), StationOptions()) if measured else None
    options = {"only": ("global", "extraterrestrial"), "models": models, "units": Units.MEGAJOULES}
    months = daily(dem, Period(*dates, Interval.MONTH), station, **options)
    days = daily(dem, Period(*dates, Interval.DAY), station, **options)
    for name, bands in months.items():
        expected = np.add.reduceat(days[name], [0, 31, 61, 92, 123])
        assert (np.abs(bands - expected).max((1, 2)) < 0.005 * expected.mean((1, 2))).all()
        assert_allclose(bands.mean((1, 2)), expected.mean((1, 2)), 5e-4)


@pytest.mark.parametrize(
    ("interval", "most"),
    [(Interval.MONTH, 140), (Interval.CALENDAR_MONTH, 140), (Interval.YEAR, 58)],
)
def test_bands_share_their_declinations_and_clear_skies(hilly, daily, monkeypatch, interval, most):
    suns = []

    def watched(light, hours):
        suns.append(light.day.declination)
        return within(light, hours)

    within = SlopeLight.within
    monkeypatch.setattr(SlopeLight, "within", watched)
    period = Period("2023-01-01", "2025-12-31", interval)
    daily(hilly((4, 4)), period, only="global", models=Models(sun="meeus"))
    assert 40 < len(set(suns)) == len(suns) <= most


def test_the_shapes_of_clear_days_leave_no_seam(raster, daily):
    """A large tile blends them once for each kind of cell, and a small one for each cell."""
    dem = raster(1000 + 0.2 * hills(*ground_positions((90, 90))))
    whole, tiled = (
        daily(dem, only="global", models=PEREZ, compute=Compute(tile=tile))
        for tile in ((90, 90), (9, 10))
    )
    assert_array_equal(tiled, whole)


def test_a_part_of_a_calendar_month_counts_as_a_whole_one(raster, daily):
    dem, dates = raster(np.zeros((3, 3))), ("2024-01-15", "2024-02-10")
    totals = {"only": "global", "units": Units.MEGAJOULES}
    found = daily(dem, Period(*dates, Interval.CALENDAR_MONTH), Measured(50), **totals)[:, 1, 1]
    assert_allclose(found, 50 * 0.0864 * np.array([31, 29]), 1e-4)


def test_the_seasons_of_ozone_count_within_a_period(raster, daily):
    """Spring and autumn share their declinations, but spring has much more ozone."""
    dem = raster(np.zeros((3, 3)), latitude=70)
    options = {"only": "global", "models": Models(clear_sky="bird"), "shading": None}
    dates = "2023-01-01", "2023-12-31"
    whole = daily(dem, Period(*dates), units=Units.MEGAJOULES, **options)[1, 1]
    site = Site(70, 9, elevation=0)
    (days,) = site_series([site], Period(*dates), models=options["models"], units=Units.MEGAJOULES)
    assert whole == pytest.approx(days.columns["global"][0], rel=2e-4)


def test_a_node_in_polar_night_takes_no_light():
    """Days are shared between two declinations by their sunlight, or a beam would be lost."""
    dates = np.arange("2023-10-20", "2023-11-30", dtype="M8[D]")
    declinations = asce_sun(dates).declination
    latitude = np.radians(72)
    nodes = declination_nodes(dates, declinations, latitude, per_year=1)
    dark = [node for node in nodes if latitude - node.declination > np.pi / 2]
    lit = declinations > latitude - np.pi / 2
    shared = [node.shares[lit[node.days]] for node in dark if lit[node.days].any()]
    assert shared and max(map(max, shared)) < 1e-4
