"""Bands and rows by the hour, on the sun's time and on a clock."""

import datetime
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal
from pvlib import irradiance, solarposition

from slope_radiation.core import (
    Compute,
    InputError,
    Interval,
    Measured,
    Models,
    Period,
    Shading,
    Site,
    Station,
    StationOptions,
    Table,
    Units,
    radiation_map,
    site_series,
)
from slope_radiation.core.base.time_zones import as_zone
from slope_radiation.core.models.choice import TABLES
from slope_radiation.core.results.maps import tiles
from support.grids import sunlight, write_series
from support.rasters import cell_position, read_raster
from support.weather import hourly_table

HOUR, MJ = Interval.HOUR, {"units": Units.MEGAJOULES}
MEEUS = Models(sun="meeus")
MADRID, APIA, CALIFORNIA = (40.42, -3.70), (-13.83, -171.77), (34.3, -118.2)
CHOICES = [
    {name: entry.key}
    for name in ("clear_sky", "beam", "diffuse", "daily_method", "reflection", "preset")
    for entry in TABLES[name][1:]
] + [{}, {"diffuse": "klucher", "daily_method": "once"}]


def series(place, period, measurement=None, plane=(0, 0), **options):
    (one,) = site_series([Site(*place, *plane, 0)], period, measurement, **options)
    return one


def hours_by_pvlib(place, starts, ends, plane=(0, 0)):
    """Mean W/m² above the atmosphere, and hours of sun, from the sun's position each minute."""
    found = []
    for start, end in zip(starts, ends):
        start, end = (pd.Timestamp(time).tz_convert("UTC") for time in (start, end))
        minutes = pd.date_range(start, end, freq="min")[:-1] + pd.Timedelta("30s")
        sun = solarposition.get_solarposition(minutes, *place)
        cosine = irradiance.aoi_projection(*plane, sun.zenith, sun.azimuth)
        lit = (cosine > 0) & (sun.zenith < 90)
        top = irradiance.get_extra_radiation(minutes, 1367)
        found.append([(top * cosine * lit).mean(), lit.sum() / 60])
    return np.transpose(found)


def assert_adds_up(hours, day):
    for name, values in day.items():
        total = day["global"] if name in ("beam", "diffuse", "reflected") else values
        assert (abs(hours[name].sum(axis=0) - values) <= 1e-3 * total + 1e-5).all(), name


@pytest.mark.parametrize("choice", CHOICES, ids=str)
def test_hours_add_up_to_the_day_or_the_model_is_refused(daily, hilly, choice):
    dem, period = hilly((16, 16)), Period("2023-03-10", time_zone="Europe/Zurich")
    sky = None if "clear_sky" in choice else Measured(150)
    options = {"models": Models(**choice), **MJ}
    if {"klein_theilacker", "two_parts", "two_skies"} & {*choice.values()} or len(choice) == 2:
        with pytest.raises(InputError, match="is for daily totals"):
            daily(dem, replace(period, interval=HOUR), sky, **options)
        return
    hours = daily(dem, replace(period, interval=HOUR), sky, **options)
    assert len(hours["global"]) == 24
    assert_adds_up(hours, daily(dem, "2023-03-10", sky, **options))


@pytest.mark.parametrize("zone", [None, "UTC", "Asia/Tokyo"])
@pytest.mark.parametrize("latitude", [47, 78])
def test_they_do_so_for_an_hourly_record_among_trees(daily, hilly, raster, zone, latitude):
    dem = hilly((16, 16), latitude=latitude)
    trees = raster(20.0 * (np.indices((16, 16)).sum(axis=0) % 5 == 0), cell=90.0, latitude=latitude)
    table = hourly_table("2023-05-09", "2023-05-11", latitude)
    station = Station(
        table, StationOptions(utc_offset=0.6, time_label=1, latitude=latitude, longitude=9)
    )
    options = {"models": Models(preset=1), "shading": Shading(canopy=trees), **MJ}
    period = Period("2023-05-10", time_zone=zone)
    hours = daily(dem, replace(period, interval=HOUR), station, **options)
    assert_adds_up(hours, daily(dem, period, station, **options))


@pytest.mark.parametrize(
    ("place", "day", "zone", "count", "first"),
    [
        (MADRID, "2023-06-21", "Europe/Madrid", 24, "2023-06-21T00:00:00+02:00"),
        (MADRID, "2023-03-26", "Europe/Madrid", 23, "2023-03-26T00:00:00+01:00"),
        (MADRID, "2023-10-29", "Europe/Madrid", 25, "2023-10-29T00:00:00+02:00"),
        (MADRID, "2023-11-03", None, 24, "2023-11-03T00:00:00+00:02"),
        (APIA, "2023-03-10", "Pacific/Apia", 24, "2023-03-10T00:00:00+13:00"),
        (CALIFORNIA, "2023-03-20", "UTC", 24, "2023-03-20T00:00:00+00:00"),
        ((-33.4, -70.7), "2023-09-03", "America/Santiago", 23, "2023-09-03T01:00:00-03:00"),
        ((27.7, 85.3), "2023-01-05", "+05:45", 24, "2023-01-05T00:00:00+05:45"),
        ((78.9, 11.9), "2023-05-01", "Europe/Oslo", 24, "2023-05-01T00:00:00+02:00"),
    ],
)
def test_each_row_has_the_sun_of_its_own_times(place, day, zone, count, first):
    period = Period(day, interval=HOUR, time_zone=zone)
    one = series(place, period, plane=(60, 100), models=MEEUS)
    starts, ends = one.times
    assert (len(starts), starts[0]) == (count, first)
    assert starts[1:] == ends[:-1]
    watts, hours = hours_by_pvlib(place, starts, ends, (60, 100))
    # One declination serves a whole day, and a minute of sunrise is 20 W/m² on this plane.
    assert_allclose(one.columns["extraterrestrial"], watts, atol=25)
    assert np.median(abs(one.columns["extraterrestrial"] - watts)[watts > 0]) < 5
    assert_allclose(one.columns["sun_hours"], hours, atol=0.04)


def test_every_cell_of_a_wide_map_keeps_the_clock(daily, raster, tmp_path):
    dem = raster(np.zeros((3, 5)), crs="EPSG:4326", transform=(-50, 20, 0, 50, 0, -1))
    period = Period("2023-11-03", None, HOUR, time_zone="UTC")
    paths = {"extraterrestrial": tmp_path / "top.tif"}
    (map_,) = radiation_map(dem, paths, period, models=MEEUS, shading=None).values()
    times = [
        [band.metadata[f"{end}_TIME"] for band in map_.layout.bands] for end in ("START", "END")
    ]
    for column in (0, 4):
        expected = hours_by_pvlib(cell_position(dem, 1, column), *times)[0]
        assert_allclose(read_raster(map_.path)[:, 1, column], expected, atol=4)
    assert gdal.Open(str(map_.path)).GetMetadata()["TIME_ZONE"] == "UTC"
    assert map_.layout.bands[9].name == "2023-11-03 09:00–10:00 UTC"


def test_madrid_has_sun_from_noon_until_half_past_eight(daily, raster):
    dem = raster(np.zeros((3, 3)), latitude=MADRID[0], longitude=MADRID[1])
    period = Period("2023-06-21", None, Interval.PERIOD, 12, 20.5, "Europe/Madrid")
    assert_allclose(daily(dem, period, only="sun_hours"), 8.5, atol=1e-3)
    rows = series(MADRID, replace(period, interval=HOUR)).columns
    assert_allclose(rows["sun_hours"], [1] * 8 + [0.5])
    assert_allclose([rows["sunrise"][0], rows["sunset"][-1]], [12, 20.5])


@pytest.mark.parametrize(
    ("place", "zone"), [(MADRID, "Europe/Madrid"), (APIA, "Pacific/Apia"), (CALIFORNIA, "UTC")]
)
def test_sunrise_follows_the_clock_through_the_year(place, zone):
    period = Period("2023-01-01", "2023-12-31", Interval.DAY, time_zone=zone)
    rows = series(place, period, models=MEEUS).columns
    for name in ("sunrise", "sunset"):
        shown = pd.date_range("2023-01-01", "2023-12-31") + pd.to_timedelta(rows[name], "h")
        sun = solarposition.get_solarposition(shown.tz_localize(zone), *place)
        assert_allclose(sun.elevation, 0, atol=0.4)
    assert (rows["sunrise"] < rows["sunset"]).all()


def test_a_year_of_office_hours_is_the_sum_of_its_days(daily, hilly):
    dem, year = hilly((12, 12)), Period("2023-01-01", "2023-12-31", 0, 9, 17, "Europe/Zurich")
    days = site_series([Site(*cell_position(dem, 5, 7))], replace(year, interval=2), dem=dem, **MJ)
    expected, found = next(days).columns, daily(dem, year, **MJ)
    for name in ("global", "beam", "sun_hours"):
        assert found[name][5, 7] == pytest.approx(expected[name].sum(), rel=2e-3)


@pytest.mark.parametrize(
    ("place", "zone"), [(MADRID, "Europe/Madrid"), (APIA, "Pacific/Apia"), (CALIFORNIA, "UTC")]
)
@pytest.mark.parametrize("kind", ["station", "grid"])
def test_flat_ground_gets_each_measured_hour_back(place, zone, kind, tmp_path):
    hours = np.arange(120)
    watts = sunlight("2023-03-08", hours, *place) * (0.75 + 0.25 * np.sin(hours / 7))
    stamps = pd.date_range("2023-03-08", periods=120, freq="h", tz="UTC")
    rows = [[stamp.isoformat(), f"{value}"] for stamp, value in zip(stamps, watts)]
    options = StationOptions(time_label=1, latitude=place[0], longitude=place[1], elevation=0)
    measurement = Station(Table("utc", ["time", "ghi (W/m2)"], rows), options)
    if kind == "grid":
        variables = {"rsds": (watts, {"units": "W m-2", "cell_methods": "time: mean"})}
        nodes = {
            "latitudes": place[0] + np.arange(-1, 2) / 8,
            "longitudes": place[1] + np.arange(-1, 2) / 8,
        }
        bounds, since = np.transpose([hours, hours + 1]), "hours since 2023-03-08"
        path = write_series(
            tmp_path / "grid.nc", variables, hours + 0.5, since, bounds=bounds, **nodes
        )
        measurement = Measured(path)
    one = series(place, Period("2023-03-10", None, HOUR, time_zone=zone), measurement)
    expected = pd.Series(watts, stamps)[pd.to_datetime(one.times[0], utc=True)]
    assert_allclose(one.columns["global"], expected, atol=6)
    assert_allclose(one.columns["horizontal"], expected, atol=6)


@pytest.mark.parametrize("zone", ["UTC", "Pacific/Fiji", "America/Los_Angeles"])
def test_points_on_both_sides_of_the_date_line_get_their_own_hours(zone, tmp_path):
    hours, longitudes = np.arange(144), np.array([178.0, 180, 182])
    cloud = 0.7 + 0.3 * np.sin(hours / 7)
    watts = np.transpose([sunlight("2023-03-08", hours, -17, x) * cloud for x in longitudes])
    path = write_series(
        tmp_path / "grid.nc",
        {"rsds": (watts[:, None], {"units": "W m-2", "cell_methods": "time: mean"})},
        hours + 0.5,
        "hours since 2023-03-08",
        bounds=np.transpose([hours, hours + 1]),
        latitudes=[-16.9, -17.1],
        longitudes=longitudes,
    )
    stamps = pd.date_range("2023-03-08", periods=144, freq="h", tz="UTC")
    sites = [Site(-17, 178, 0, 0, 0), Site(-17, -178, 0, 0, 0)]
    found = site_series(sites, Period("2023-03-10", None, HOUR, time_zone=zone), Measured(path))
    for one, own in zip(found, watts.T[::2]):
        expected = pd.Series(own, stamps)[pd.to_datetime(one.times[0], utc=True)]
        assert_allclose(one.columns["global"], expected, atol=8)
        lit = np.flatnonzero(one.columns["sun_hours"] > 0.99)
        assert_allclose(one.columns["sunrise"][lit], lit, atol=0.02)


def test_a_dem_whose_middle_is_on_the_antimeridian_keeps_its_date(daily, raster):
    period = Period("2023-03-21", time_zone="Pacific/Fiji")
    on, beside = (
        daily(
            raster(np.zeros((2, 2)), crs="EPSG:4326", transform=(x, 0.5, 0, -50, 0, -0.5)), period
        )
        for x in (179.5, 179.4)
    )
    assert_allclose(on["global"], beside["global"], rtol=1e-4)


def test_a_clock_far_from_the_sun_needs_the_day_before():
    rows = [["2023-06-20", "100"], ["2023-06-21", "300"]]
    station = Station(Table("days", ["date", "ghi (W/m2)"], rows))
    whole = series(CALIFORNIA, Period(interval=HOUR, time_zone="UTC"), station)
    assert whole.times[0][0] == "2023-06-21T00:00:00+00:00"
    # The evening of the dull day, and a morning of the bright one with the sun as high.
    assert whole.columns["global"][15] > 2.5 * whole.columns["global"][0] > 0
    with pytest.raises(InputError, match=r"runs from 2023-06-20.*day beside it"):
        series(CALIFORNIA, Period("2023-06-20", None, HOUR, time_zone="UTC"), station)


def test_an_hours_mean_is_over_that_hour_and_a_measurement_is_conserved():
    period = Period("2023-06-21", interval=HOUR)
    watts = series(MADRID, period, Measured(250)).columns["global"]
    assert watts.mean() == pytest.approx(250, rel=1e-6)
    assert_allclose(series(MADRID, period, Measured(250), **MJ).columns["global"], watts * 36e-4)


def test_maps_and_points_agree_hour_by_hour(daily, hilly):
    dem, period = hilly((16, 16)), Period("2023-10-28", "2023-10-29", HOUR, time_zone="CET")
    options = {"models": Models(preset=1)}
    maps = daily(dem, period, Measured(90), **options)
    site = Site(*cell_position(dem, 6, 9))
    (one,) = site_series([site], period, Measured(90), dem=dem, **options)
    for name, values in maps.items():
        assert_allclose(values[:, 6, 9], one.columns[name], atol=0.003 * values.max())


def test_horizons_are_found_once_for_all_hours(daily, hilly, monkeypatch):
    calls, find = [], tiles.skyline_on
    monkeypatch.setattr(tiles, "skyline_on", lambda *given: calls.append(1) or find(*given))
    daily(hilly((16, 16)), Period("2023-03-01", "2023-03-02", HOUR), compute=Compute(tile=(16, 8)))
    assert len(calls) == 2


@pytest.mark.parametrize("units", list(Units))
def test_years_and_calendar_months(daily, hilly, units):
    dem, period = hilly((6, 6)), Period("2019-01-01", "2020-12-31", Interval.DAY)
    site = [Site(*cell_position(dem, 2, 3))]
    days = next(site_series(site, period, dem=dem)).columns
    days = pd.DataFrame(days, pd.date_range(*period.limits))[["global", "sun_hours"]]
    for interval, key, years in (
        (Interval.YEAR, days.index.year, 1),
        (Interval.CALENDAR_MONTH, days.index.month, 2),
    ):
        expected = days.groupby(key).sum() / years
        expected["global"] *= (np.nan, 0.0864, 0.024, 0.0864 * 2.06)[units]
        if units == Units.MEAN_WATTS:
            expected["global"] = days["global"].groupby(key).mean()
        bands = replace(period, interval=interval)
        rows = next(site_series(site, bands, dem=dem, units=units)).columns
        maps = daily(dem, bands, units=units)
        for name in expected:
            assert_allclose(rows[name], expected[name], rtol=1e-9)
            assert_allclose(maps[name][:, 2, 3], expected[name], rtol=4e-3)


def test_a_month_that_one_year_has_only_in_part_is_not_short():
    period = Period("2021-06-16", "2022-06-30", Interval.CALENDAR_MONTH)
    june = series(MADRID, period, Measured(100), **MJ).columns["global"][5]
    assert june == pytest.approx(30 * 8.64)


def test_too_many_hours_are_refused_before_any_work(hilly, tmp_path):
    period = Period("1700-01-01", "2400-01-01", HOUR, time_zone="Europe/Berlin")
    with pytest.raises(InputError, match="65535 bands"):
        radiation_map(hilly(), tmp_path / "x.tif", period, Station(tmp_path / "unread.csv"))
    with pytest.raises(InputError, match="rows, and the limit is"):
        next(site_series([Site(*MADRID)] * 5, period, Station(tmp_path / "unread.csv")))


@pytest.mark.parametrize(
    ("text", "hours"),
    [("2", 2), (-3.5, -3.5), ("+05:30", 5.5), ("UTC-8", -8), ("+0545", 5.75), ("asia/tokyo", 9)],
)
def test_a_zone_is_a_name_or_an_offset(text, hours):
    assert as_zone(text).utcoffset(datetime.datetime(2023, 1, 1)).total_seconds() == 3600 * hours


@pytest.mark.parametrize("text", ["Mars/Olympus", "15", "5.30", "Europe", "../x", ""])
def test_anything_else_is_refused(text):
    with pytest.raises(InputError, match="TIME_ZONE"):
        Period(time_zone=text)


def test_a_day_that_the_clock_skipped():
    with pytest.raises(InputError, match="skipped"):
        series(APIA, Period("2011-12-30", time_zone="Pacific/Apia"))


@pytest.mark.parametrize("choice", [{}, {"preset": 1}, {"beam": "page", "diffuse": "muneer"}])
def test_the_mornings_share_shows_in_the_hours(daily, hilly, raster, choice):
    dem, period = hilly((16, 16)), Period("2023-03-10", time_zone="Europe/Zurich")
    options = {"models": Models(**choice, reflection="temps_coulson", morning_share=0.6), **MJ}
    hours = daily(dem, replace(period, interval=HOUR), Measured(130), **options)
    assert_adds_up(hours, daily(dem, "2023-03-10", Measured(130), **options))
    solar = Period("2023-03-10", interval=HOUR)
    flat = daily(raster(np.zeros((3, 3))), solar, Measured(130), **options)["global"][:, 1, 1]
    assert flat[:12].sum() / flat.sum() == pytest.approx(0.6, abs=1e-3)
