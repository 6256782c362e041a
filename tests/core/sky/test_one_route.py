"""A measurement reaches a cell in one way, whatever the file, the extent or the other points."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import (
    Area,
    Atmosphere,
    InputError,
    Interval,
    Measured,
    MeasuredSpan,
    Models,
    Period,
    Site,
    Station,
    StationOptions,
    Table,
    site_series,
)
from slope_radiation.core.results.maps import mapper
from slope_radiation.core.sky import gridded
from slope_radiation.core.weather.record import grid_review
from support.made_weather import above_the_air, station_of, steps_between, watts, write_grid
from support.rasters import ground_positions, plane

BEST = Models(preset="most_accurate")
DECEMBER = Period("2023-12-01", "2023-12-31")


def values(sites, *request, column="global", **options):
    return np.array([one.columns[column] for one in site_series(sites, *request, **options)])


def in_degrees(west, north, size):
    return {"crs": "EPSG:4326", "transform": (west, size, 0, north, 0, -size)}


@pytest.fixture
def no_work(monkeypatch):
    monkeypatch.setattr(mapper.Mapper, "write", lambda *_, **__: pytest.fail("the work began"))


def test_a_years_mean_is_shared_out_at_each_point():
    """By FAO-56's Eq. 21, December has these shares of the year's light above the air."""
    sites = [Site(latitude, 9) for latitude in (37, 45, 60)]
    found = values(sites, DECEMBER, Measured(130, span=MeasuredSpan.YEAR))[:, 0]
    day, phi = np.arange(1, 366), np.radians([[37], [45], [60]])
    delta = 0.409 * np.sin(2 * np.pi * day / 365 - 1.39)
    sunset = np.arccos(-np.tan(phi) * np.tan(delta))
    top = sunset * np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.sin(sunset)
    top *= 1 + 0.033 * np.cos(2 * np.pi * day / 365)
    assert_allclose(found, 130 * top[:, -31:].mean(axis=1) / top.mean(axis=1), 1e-3)
    assert_allclose(found[[0, 2]], [69.2, 14.7], atol=0.05)


def test_a_number_is_refused_in_company_as_it_is_alone():
    messages = []
    for latitudes in ([65], [37, 45, 65]):
        with pytest.raises(InputError, match="top of the atmosphere") as refusal:
            values([Site(latitude, 9) for latitude in latitudes], "2023-12-21", Measured(60))
        messages.append(str(refusal.value))
    assert messages[0] == messages[1]


def test_a_point_off_the_dem_needs_no_weather(hilly):
    found = values([Site(47, 9), Site(80, 9)], "2023-12-21", Measured(60), dem=hilly())
    assert np.isnan(found[:, 0]).tolist() == [False, True]


def test_a_station_with_no_place_cannot_serve_polar_night(log):
    station = station_of(*steps_between("2023-12-20", "2023-12-22", "days"), [60, 61, 62])
    with pytest.raises(InputError, match=r"no location.*latitude 65.*STATION_LATITUDE"):
        values([Site(latitude, 9) for latitude in (37, 45, 65)], None, station)
    values([Site(latitude, 9) for latitude in (37, 45)], None, station, feedback=log)
    assert "890 km" in log.warnings[-1]


class TestClearAndDullDaysByTurns:
    """All over the world, the even days of UTC let 65 percent through and the odd ones 20."""

    @staticmethod
    def hours(starts, latitude, longitude):
        moments = starts[:, None] + 600 * (np.arange(6) + 0.5)
        top = above_the_air(moments, latitude, longitude).mean(axis=1)
        return np.where(starts // 86400 % 2, 0.2, 0.65) * top

    @pytest.fixture
    def world(self, tmp_path):
        def write(first="2023-03-17", last="2023-03-23"):
            starts, ends = steps_between(first, last, "hours")
            latitudes, longitudes = [10.0, 0, -10], np.arange(0, 360, 5.0)
            light = [[self.hours(starts, y, x) for x in longitudes] for y in latitudes]
            light = np.transpose(light, (2, 0, 1))
            path = tmp_path / f"{first}.nc"
            return Measured(write_grid(path, starts, ends, latitudes, longitudes, light))

        return write

    @pytest.mark.parametrize("file", [(), ("2023-03-20", "2023-03-20")], ids=["week", "one day"])
    def test_a_world_map_in_utc(self, raster, daily, world, file):
        dem = raster(np.zeros((3, 36)), **in_degrees(-175, 15, 10))
        period = Period("2023-03-20", interval=Interval.HOUR, time_zone="UTC")
        found = daily(dem, period, world(*file), only="global", shading=None)[:, 1]
        starts, _ = steps_between("2023-03-20", "2023-03-20", "hours")
        expected = np.transpose([self.hours(starts, 0, x) for x in range(-170, 190, 10)])
        assert expected[0, 0] > 850
        assert_allclose(found, expected, 0.02, 6)

    def test_each_side_of_the_date_line_has_its_own_solar_day(self, raster, daily, world):
        dem, measured = raster(np.zeros((3, 4)), **in_degrees(179.8, 0.15, 0.1)), world()
        found = daily(dem, "2023-03-20", measured, only="global", shading=None)[1, 1:3]
        starts, _ = steps_between("2023-03-19", "2023-03-21", "hours")
        expected = [self.hours(starts[n : n + 24], 0, 180).mean() for n in (12, 36)]
        assert_allclose(found, expected, 0.005)
        sites = [Site(0, 179.95), Site(0, -179.95)]
        for dem_or_none in (dem, None):
            assert_allclose(
                values(sites, "2023-03-20", measured, dem=dem_or_none)[:, 0], found, 1e-3
            )


@pytest.mark.parametrize("models", [Models(), BEST], ids=["allen", "best"])
def test_a_cell_between_a_dull_and_a_clear_node_is_their_mean(
    tmp_path, raster, daily, monkeypatch, models
):
    dem = raster(plane(*ground_positions((3, 3)), 40, 180))
    options = {"only": "global", "shading": None, "models": models}
    apart = [daily(dem, "2023-12-10", Measured(value), **options)[1, 1] for value in (20, 75)]
    for last, most in (
        ("2023-12-10", 50),
        ("2023-12-31", 50),
        ("2024-01-01", 50),
        ("2024-01-01", 0),
    ):
        monkeypatch.setattr(grid_review, "_MOST_NODES", most)
        steps = steps_between("2023-12-01", last, "days")
        field = np.broadcast_to([20, 75], (len(steps[0]), 2, 2))
        path = write_grid(tmp_path / f"{last}{most}.nc", *steps, [47.25, 47], [8.875, 9.125], field)
        found = daily(dem, "2023-12-10", Measured(path), **options)[1, 1]
        assert found == pytest.approx(np.mean(apart), rel=1e-3)


@pytest.mark.parametrize("step", ["hours", "days"])
def test_a_grid_as_fine_as_the_dem_is_split_a_part_at_a_time(
    tmp_path, raster, daily, monkeypatch, step
):
    """And flat ground gets each node's own value back, whichever days are added up."""
    monkeypatch.setattr(gridded, "_MOST_STEPPED", 300)
    monkeypatch.setattr(gridded, "_MOST_DAILY", 300)
    sizes, split = [], gridded.skies_at_nodes

    def counted(days, latitudes, *rest):
        sizes.append(len(latitudes))
        return split(days, latitudes, *rest)

    monkeypatch.setattr(gridded, "skies_at_nodes", counted)
    steps = steps_between("2023-04-13", "2023-04-16", step)
    pattern = np.random.default_rng(0).uniform(0.5, 1, (40, 40))
    light = watts(*steps, 47, 9, 0.55)[:, None, None] * pattern
    ticks = 0.001 * (np.arange(40) + 0.5)
    path = write_grid(tmp_path / "fine.nc", *steps, 47 - ticks, 9 + ticks, light)
    dem, period = (
        raster(np.zeros((40, 40)), **in_degrees(9, 47, 0.001)),
        ("2023-04-14", "2023-04-15"),
    )
    found = daily(dem, Period(*period), Measured(path), only="global", shading=None, models=BEST)
    assert_allclose(found, light[len(light) // 4 : -len(light) // 4].mean(axis=0), 2e-3)
    assert max(sizes) < 400


@pytest.mark.parametrize("models", [Models(), BEST], ids=["allen", "best"])
def test_a_month_is_spread_alike_from_any_source(raster, models):
    steps = steps_between("2023-10-01", "2023-11-30", "months")
    layers = np.reshape([30.0, 9], (2, 1, 1)) * np.ones((3, 3))
    grid = raster(layers, descriptions=["2023-10", "2023-11"], **in_degrees(8.85, 65.15, 0.1))
    sources = [
        Measured(9, span=MeasuredSpan.PERIOD),
        Measured(grid),
        station_of(*steps, [30, 9]),
        station_of(*steps, [30, 9], (65, 9, 0)),
    ]
    period, south = Period("2023-11-01", "2023-11-30", Interval.DAY), [Site(65, 9, 40, 180, 0)]
    number, *others = (values(south, period, source, models=models) for source in sources)
    for found in others:
        assert_allclose(found, number, 3e-3)


def test_days_between_declinations_keep_their_light(raster, daily):
    """In a month, a day is shared between two passes over the cells."""
    dem, period = raster(np.zeros((3, 3))), Period("2023-04-01", "2023-04-30")
    grid = raster(np.full((4, 4), 200), cell=200.0)
    for source in (200, grid):
        assert daily(dem, period, Measured(source), only="global") == pytest.approx(200, rel=1e-4)


def test_days_that_are_not_added_up_keep_their_shares(raster, daily, monkeypatch):
    monkeypatch.setattr(gridded, "_MOST_DAILY", 1)
    found = daily(raster(np.zeros((3, 3))), Period("2023-04-01", "2023-04-30"), Measured(200))
    assert found["global"] == pytest.approx(200, rel=1e-4)


def test_a_world_grid_is_blended_across_its_seam(raster, daily):
    columns = np.full(36, 100.0)
    columns[[0, -1]] = 300, 200
    world = raster(np.tile(columns, (3, 1)), **in_degrees(-5, 15, 10))
    dem = raster(np.zeros((3, 8)), **in_degrees(-11.25, 3.75, 2.5))
    found = daily(dem, "2023-03-20", Measured(world), only="global", shading=None)[1]
    assert_allclose(found, [200, 225, 250, 275, 300, 250, 200, 150], 1e-3)


def test_a_mean_of_the_period_does_not_count_the_day_beside_it():
    """In California, 12 to 20 h in UTC lie in one solar day, and all 24 hours do not."""
    site, mean = [Site(37, -120)], Measured(150, span=MeasuredSpan.PERIOD)
    dates = "2023-10-10", "2023-10-12"
    mornings = values(site, Period(*dates, Interval.DAY, 12, 20, "UTC"), mean)[0]
    hours = values(site, Period(*dates, Interval.HOUR, time_zone="UTC"), mean).reshape(3, 24)
    assert_allclose(hours[:, 12:20].sum(axis=1) / 24, mornings, 1e-4)


@pytest.mark.parametrize("with_dem", [False, True])
def test_the_sun_in_samoa_is_that_of_its_own_date(raster, with_dem):
    """Apia's 21 March is the solar day that a clock of UTC-11 calls the 20th."""
    dem = raster(np.zeros((3, 3)), latitude=-13.8, longitude=-172) if with_dem else None
    wall, options = [Site(-13.8, -172, 90, 0)], {"dem": dem, "models": Models(sun="meeus")}
    apia, other = (
        values(wall, Period(date, time_zone=zone), **options)
        for date, zone in (("2023-03-21", "Pacific/Apia"), ("2023-03-20", -11))
    )
    assert apia == pytest.approx(other, rel=1e-6)


class TestRefusedBeforeTheWork:
    @pytest.fixture
    def days(self, tmp_path):
        """Three days around 47° N, 9° E, of which some are empty."""

        def write(*empty):
            light = np.full((3, 2, 2), 200.0)
            light[list(empty)] = np.nan
            steps = steps_between("2023-06-20", "2023-06-22", "days")
            return Measured(write_grid(tmp_path / "days.nc", *steps, [48, 46], [8, 10], light))

        return write

    def test_an_empty_day(self, hilly, daily, days, no_work):
        with pytest.raises(InputError, match=r"only NoData over the area on 2023-06-21"):
            daily(hilly(), None, days(1))
        with pytest.raises(InputError, match=r"only NoData over the area on 2023-06-21"):
            values([Site(47, 9)], Period(), days(1))

    def test_other_days_keep_their_bands(self, hilly, daily, days, log):
        found = daily(hilly(), Period(interval=Interval.DAY), days(1), only="global", feedback=log)
        assert np.isnan(found).all(axis=(1, 2)).tolist() == [False, True, False]
        assert "on 2023-06-21" in log.warnings[0]

    def test_only_empty_days(self, hilly, daily, days, no_work):
        with pytest.raises(InputError, match=r"only NoData over the area, from 2023-06-20"):
            daily(hilly(), Period(interval=Interval.DAY), days(0, 1, 2))

    def test_a_date_that_the_grid_lacks(self, hilly, daily, days, no_work):
        with pytest.raises(InputError, match=r"no band for 2023-06-23"):
            daily(hilly(), Period("2023-06-22", "2023-06-23"), days())

    def test_a_dem_outside_the_grid(self, hilly, raster, daily, instant, days, no_work):
        far, message = hilly(latitude=30), r"does not reach the area.*latitude 30"
        with pytest.raises(InputError, match=message):
            daily(far, None, days())
        with pytest.raises(InputError, match=message):
            instant(far, "2023-06-21T12:00+00:00", Measured(raster(np.full((3, 3), 500))))
        with pytest.raises(InputError, match=message):
            values([Site(30, 9)], None, days())

    def test_an_empty_moment(self, hilly, raster, instant, no_work):
        empty = raster(np.full((3, 3), np.nan), cell=5e3, nodata=-1)
        with pytest.raises(InputError, match=r"only NoData over the area at that time"):
            instant(hilly(), "2023-06-21T12:00+00:00", Measured(empty))

    def test_an_impossible_instant(self, hilly, raster, instant, no_work):
        for value in (900, raster(np.full((3, 3), 900), cell=5e3)):
            with pytest.raises(InputError, match=r"900 W/m² cannot be true"):
                instant(hilly(), "2023-12-21T08:00+00:00", Measured(value))

    def test_an_impossible_value_in_a_corner(self, hilly, raster, daily, monkeypatch, no_work):
        monkeypatch.setattr(grid_review, "_MOST_NODES", 0)
        light = np.full((24, 30), 200)
        light[-1, -1] = 9999
        with pytest.raises(InputError, match=r"9999"):
            daily(hilly(), "2023-06-21", Measured(raster(light, cell=90.0)))

    @pytest.mark.parametrize("side", [24, 100])
    @pytest.mark.parametrize(
        ("value", "latitude", "message"), [(0.3, 30, "no value anywhere"), (30, 47, "holds 30")]
    )
    def test_a_raster_of_the_air(
        self, hilly, raster, daily, instant, no_work, side, value, latitude, message
    ):
        air = Atmosphere(albedo=raster(np.full((3, 3), value), cell=5e3, latitude=latitude))
        for run, when in ((daily, "2023-06-21"), (instant, "2023-06-21T12:00+00:00")):
            with pytest.raises(InputError, match=message):
                run(hilly((side, side)), when, atmosphere=air)

    def test_a_mask_with_no_area(self, hilly, daily, no_work):
        with pytest.raises(InputError, match="no polygons"):
            daily(hilly(), area=Area(mask="POLYGON((0 0, 99 99, 0 0, 0 0))"))


@pytest.mark.parametrize("column", ["albedo", "reflected radiation (W/m2)"])
@pytest.mark.parametrize("first", ["2023-10-01", "2023-12-01"])
def test_a_stations_albedo_in_polar_night(column, first):
    starts, ends = steps_between(first, "2023-12-31", "days")
    light = watts(starts, ends, 79, 12, 0.5)
    other = np.full(len(light), 0.8) if column == "albedo" else 0.8 * light
    dates = (starts // 86400).astype("M8[D]").astype(str).tolist()
    rows = [[date, f"{a:.3f}", f"{b:.3f}"] for date, a, b in zip(dates, light, other)]
    table = Table("north", ["date", "global radiation (W/m2)", column], rows)
    options = StationOptions(latitude=79, longitude=12, elevation=10)
    assert values([Site(79, 12, 45, 180)], DECEMBER, Station(table, options, use_albedo=True)) == 0


def test_a_day_with_no_humidity_is_the_same_alone():
    rows = [[f"2023-06-2{n}", "250", cell] for n, cell in enumerate(["0.5", "", "2.5"])]
    table = Table("humid", ["date", "global radiation (W/m2)", "vapor pressure (kPa)"], rows)
    station, wall = Station(table, use_humidity=True), [Site(47, 9, 90, 90)]
    given = Atmosphere(vapor_pressure=1.5)
    expected = values(wall, "2023-06-21", Measured(250), atmosphere=given)
    assert values(wall, "2023-06-21", station) == pytest.approx(expected, rel=1e-5)
