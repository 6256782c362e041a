"""Stations correct a grid. The truth is a made-up weather, of which the grid has a wrong copy."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import (
    InputError,
    Interval,
    Measured,
    MeasuredSpan,
    Models,
    Period,
    Site,
    Station,
    Table,
    radiation_map,
    site_series,
)
from support.made_weather import station_of, steps_between, watts, write_grid
from support.rasters import ground_positions

HERE = (47.1, 9.1, 400)
NEAR = [47.25, 47.0], [9.0, 9.25]
JUNE = "2023-06-01", "2023-06-30"


def by_day(measurement, *dates, place=HERE, column="global", interval=Interval.DAY, **options):
    site = Site(place[0], place[1], elevation=place[2])
    (series,) = site_series([site], Period(*dates, interval=interval), measurement, **options)
    return series.columns[column]


@pytest.fixture
def grid(tmp_path):
    def write(steps, values, nodes=NEAR):
        field = np.broadcast_to(np.reshape(values, (-1, 1, 1)), (len(values), *map(len, nodes)))
        return write_grid(
            tmp_path / f"grid{len(list(tmp_path.iterdir()))}.nc", *steps, *nodes, field
        )

    return write


def weather(first, last, step="days", clearness=0.5):
    steps = steps_between(first, last, step)
    return steps, watts(*steps, *HERE[:2], clearness)


def test_a_measured_day_is_the_stations(grid, log):
    steps, truth = weather(*JUNE)
    wrong = 1.2 * truth * np.random.default_rng(0).uniform(0.6, 1.15, 30)
    both = Measured(grid(steps, wrong), stations=station_of(*steps, truth, HERE))
    assert_allclose(by_day(both, *JUNE, feedback=log), truth, 1e-3)
    errors = 100 * (wrong - truth) / truth.mean()
    bias, rmse = errors.mean(), np.sqrt(np.mean(errors**2))
    said = f"is {bias:+.1f} percent from made up, with an RMSE of {rmse:.1f}"
    assert said in " ".join(log.notes) and log.warnings == []


def test_two_years_serve_ten_by_their_seasons(grid):
    """The grid is 25 percent too high in January, and right in July."""
    steps, truth = weather("2014-01-01", "2023-12-31", clearness=0.45)
    wrong = truth * (1.125 + 0.125 * np.cos(2 * np.pi * (np.arange(len(truth)) - 14) / 365.25))
    station = station_of(steps[0][-730:], steps[1][-730:], truth[-730:], HERE)
    found = by_day(Measured(grid(steps, wrong), stations=station), "2014-01-01", "2014-12-31")
    assert_allclose(found, truth[:365], 0.012)


def test_a_day_is_the_same_in_any_period_and_a_gap_takes_the_ratio(grid):
    steps, truth = weather(*JUNE)
    gappy = np.where(np.arange(30) == 14, np.nan, truth)
    both = Measured(grid(steps, 1.2 * truth), stations=station_of(*steps, gappy, HERE))
    month = by_day(both, *JUNE)
    assert month[14] == pytest.approx(truth[14], rel=0.005)
    assert by_day(both, "2023-06-15") == pytest.approx(month[14], rel=1e-6)


def test_the_correction_fades_with_distance(grid):
    """On the 15th the station had half of its usual share."""
    steps, truth = weather(*JUNE)
    path = grid(steps, 1.2 * truth, (NEAR[0], np.arange(8, 60, 0.25)))
    own = np.where(np.arange(30) == 14, 0.5, 1) * truth
    both = Measured(path, stations=station_of(*steps, own, HERE))
    places = [(HERE[0], HERE[1] + kilometres / 75.7, 400) for kilometres in (0, 100, 500, 3500)]
    shares = np.array([by_day(both, *JUNE, place=place) for place in places]) / truth
    assert_allclose(shares[[0, -1]][:, [3, 14]], [[1, 0.5], [1.2, 1.2]], 2e-3)
    assert (np.diff(shares[:, [3, 14]].T)[1] > 0.05).all() and shares[1, 3] < 1.01 < shares[2, 3]


def test_each_of_several_stations_is_followed_and_left_out(grid, log):
    steps, truth = weather(*JUNE)
    places, shares = [HERE, (47.1, 11.1, 400), (47.1, 13.1, 400)], (0.8, 0.9, 1.0)
    hours, by_hour = weather(*JUNE, "hours")
    stations = [station_of(*steps, s * truth, at, f"{s}") for s, at in zip(shares, places)]
    path = grid(steps, truth, (NEAR[0], np.arange(8, 14, 0.25)))
    both = Measured(path, stations=stations)
    for share, place in zip(shares, places):
        assert_allclose(by_day(both, *JUNE, place=place, feedback=log), share * truth, 0.005)
    left_out = re.findall(r"alone, the grid is (\S+) percent from (\S+),", " ".join(log.notes))
    # The middle one lies between the other two. The first gets 4/5 of 0.9 and 1/5 of 1.
    assert [float(bias) for bias, _ in left_out[:2]] == pytest.approx([15, 0], abs=0.7)

    mixed = Measured(path, stations=[station_of(*hours, 0.8 * by_hour, HERE), stations[2]])
    assert by_day(mixed, *JUNE).mean() == pytest.approx(0.8 * by_hour.mean(), rel=0.005)


@pytest.mark.parametrize("factor", [0.7, 1.3])
def test_an_hourly_grid_keeps_its_hours_under_the_sun(grid, factor):
    """Its mornings are dull and its afternoons nearly clear."""
    steps = steps_between("2023-05-31", "2023-07-01", "hours")
    top = watts(*steps, *HERE[:2], 1.0) / (1 + 0.25 * np.sin(12.9898 * (steps[0] // 3600)) ** 3)
    hours = top * np.where(steps[0] // 3600 % 24 < 11, 0.15, 0.7)
    days = factor * hours.reshape(-1, 24).mean(axis=1)[1:-1]
    station = station_of(*steps_between(*JUNE, "days"), days, HERE)
    found = by_day(
        Measured(grid(steps, hours), stations=station), "2023-06-10", interval=Interval.HOUR
    )
    assert found.mean() == pytest.approx(days[9], rel=2e-3)
    assert found.max() < 0.8 * top.max() and found[13:17].sum() > 1.5 * found[7:11].sum()


@pytest.mark.parametrize("station_east", [179.9, -179.9])
def test_a_dark_day_is_the_same_hours_on_both_sides_of_the_date_line(grid, station_east):
    steps = steps_between("2023-05-30", "2023-07-02", "hours")
    hours = watts(*steps, -17, 180, 0.5)
    dark = (steps[0] - np.datetime64("2023-06-14T12", "s").astype(int)) // 86400 == 0
    truth = np.where(dark, 0.5, 1) * hours
    station = station_of(*steps, truth, (-17, station_east, 0))
    both = Measured(grid(steps, hours, ([-16.75, -17.25], [179.75, 180.25])), stations=station)
    period = Period("2023-06-13", "2023-06-16", interval=Interval.HOUR, time_zone="UTC")
    sites = [Site(-17, east, elevation=0) for east in (179.95, -179.95)]
    expected = truth[14 * 24 + 12 : 17 * 24 + 12].reshape(3, 24).mean(axis=1)
    for series in site_series(sites, period, both):
        assert_allclose(series.columns["global"][12:-12].reshape(3, 24).mean(1), expected, 0.02)


@pytest.mark.parametrize("monthly", ["grid", "station"])
def test_months_are_corrected_as_months(grid, monthly):
    dates = "2023-04-01", "2023-06-30"
    days, truth = weather(*dates)
    months, lengths = steps_between(*dates, "months"), [30, 31, 30]
    means = np.array([part.mean() for part in np.split(truth, [30, 61])])
    error = np.array([1.3, 0.9, 1.1])
    if monthly == "grid":
        path, station = grid(months, error * means), station_of(*days, truth, HERE)
    else:
        path, station = (
            grid(days, np.repeat(error, lengths) * truth),
            station_of(*months, means, HERE),
        )
    found = by_day(Measured(path, stations=station), *dates)
    assert_allclose([part.mean() for part in np.split(found, [30, 61])], means, 2e-3)
    assert (np.corrcoef(np.diff(found), np.diff(truth))[0, 1] > 0.9) == (monthly == "station")


def test_a_stations_own_shade_does_not_darken_the_grid(grid, raster):
    """The grid is right. The station stands under a ridge, and reads what reaches its cell."""
    dates = "2023-11-01", "2023-11-30"
    steps, truth = weather(*dates)
    _, north = ground_positions((41, 41))
    dem = raster(400 + np.clip(-north - 60, 0, 400) * 0.7, latitude=HERE[0], longitude=HERE[1])
    path = grid(steps, truth)
    reading = by_day(Measured(path), *dates, dem=dem)
    assert reading.mean() < 0.6 * truth.mean()
    found = [
        by_day(
            Measured(path, stations=station_of(*steps, reading, HERE, shade=shade)),
            *dates,
            dem=dem,
            column="horizontal",
        ).mean()
        for shade in (0, 1)
    ]
    assert found[1] == pytest.approx(reading.mean(), rel=0.01)
    assert abs(found[0] - truth.mean()) < 0.35 * abs(found[1] - truth.mean())


def test_measured_diffuse_falls_as_the_day_brightens(grid):
    steps, truth = weather(*JUNE, clearness=0.6)
    station, split = station_of(*steps, truth, HERE), Models(split="measured")
    even = grid(steps, np.full(30, 200.0))
    both = Measured(even, diffuse=160, stations=station)
    assert (by_day(both, *JUNE, column="diffuse", models=split) / truth).mean() < 0.65


def test_a_season_that_no_station_measured_is_warned_of(grid, log):
    steps, truth = weather("2023-01-01", "2023-07-31")
    station = station_of(steps[0][:31], steps[1][:31], 0.8 * truth[:31], HERE)
    found = by_day(Measured(grid(steps, truth), stations=station), "2023-07-20", feedback=log)
    assert found == pytest.approx(truth[200], rel=0.005)
    assert "corrected little or not at all" in log.warnings[0]


def test_a_years_mean_gets_a_stations_seasons(raster):
    steps, truth = weather("2023-01-01", "2023-12-31")
    truth *= np.where(np.arange(365) < 59, 0.6, 1)
    atlas = raster(np.full((4, 4), truth.mean()), latitude=HERE[0], longitude=HERE[1], cell=1e3)
    both = Measured(atlas, span=MeasuredSpan.YEAR, stations=station_of(*steps, truth, HERE))
    found = by_day(both, "2019-01-05", "2019-01-31").mean()
    assert found == pytest.approx(truth[4:31].mean(), rel=0.15)


def test_the_map_says_what_corrected_it(grid, hilly, tmp_path):
    steps, truth = weather(*JUNE)
    both = Measured(grid(steps, truth), stations=station_of(*steps, truth, HERE, "Vaduz"))
    made = radiation_map(hilly(latitude=47.1, longitude=9.1), tmp_path / "a.tif", JUNE[0], both)
    assert made["global"].layout.metadata["CORRECTED_BY"] == "Vaduz"


class TestBadInput:
    @pytest.fixture
    def run(self, grid, log):
        steps, truth = weather(*JUNE)
        path = grid(steps, truth)
        return lambda *stations: by_day(Measured(path, stations=stations), *JUNE, feedback=log)

    @pytest.mark.parametrize(
        ("dates", "place", "message"),
        [(JUNE, (45, 9, 0), "lies outside"), (("2022-06-01", "2022-06-30"), HERE, "no whole day")],
    )
    def test_a_station_that_cannot_be_compared(self, run, log, dates, place, message):
        (steps, truth), (good_steps, good) = weather(*dates), weather(*JUNE)
        useless = station_of(*steps, truth, place)
        with pytest.raises(InputError, match="No station can correct"):
            run(useless)
        assert_allclose(run(useless, station_of(*good_steps, 0.9 * good, HERE)), 0.9 * good, 1e-3)
        assert message in log.warnings[-1]

    def test_a_station_with_no_place(self, run):
        steps, truth = weather(*JUNE)
        with pytest.raises(InputError, match=r"no location.*STATION_LATITUDE"):
            run(station_of(*steps, truth))

    def test_a_typical_year(self, run):
        rows = [[str(month), "80"] for month in range(1, 13)]
        options = station_of(*steps_between(*JUNE, "days"), [1] * 30, HERE).options
        with pytest.raises(InputError, match="typical year"):
            run(Station(Table("normals", ["month", "ghi (W/m2)"], rows), options))

    def test_a_grid_that_is_far_off(self, grid, log):
        steps, truth = weather(*JUNE)
        station = station_of(*steps, truth, HERE)
        by_day(Measured(grid(steps, truth / 2), stations=station), *JUNE, feedback=log)
        assert "check the unit of both" in log.warnings[0]
        with pytest.raises(InputError, match="check the unit of both"):
            by_day(Measured(grid(steps, truth / 3.6), stations=station), *JUNE)

    def test_a_number_and_an_instant(self, grid, instant, hilly):
        steps, truth = weather(*JUNE, "hours")
        station = station_of(*steps, truth, HERE)
        with pytest.raises(InputError, match="not a number"):
            Measured(200, stations=station)
        with pytest.raises(InputError, match="not an instant"):
            instant(
                hilly(), "2023-06-10T12:00+00:00", Measured(grid(steps, truth), stations=station)
            )
