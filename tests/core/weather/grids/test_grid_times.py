"""Forecasts, ensembles, and steps that are long, uneven or far apart."""

import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from slope_radiation.core import (
    InputError,
    Interval,
    Measured,
    MeasuredSpan,
    Period,
    Site,
    site_series,
)
from support.grids import (
    DEGREES,
    LATITUDES,
    LONGITUDES,
    ecmwf_grib1,
    grib2,
    sunlight,
    write_netcdf,
    write_series,
)

DAY, JUNE, START = "2020-06-02", "hours since 2020-06-01", datetime.datetime(2020, 6, 1)
HOURS = np.arange(73.0)
BEFORE, MEAN = sunlight("2020-06-01", HOURS - 1), sunlight(DAY, range(24)).mean()
SSRD, FLUX = {"units": "J m**-2"}, {"units": "W m-2"}
PLACE = {"lat": (LATITUDES, DEGREES["lat"]), "lon": (LONGITUDES, DEGREES["lon"])}


def later(hours):
    return START + datetime.timedelta(hours=int(hours))


def joules(first, last):
    return 3600 * BEFORE[int(first) + 1 : int(last) + 1].sum()


@pytest.fixture
def by_the_hour(tmp_path, planes):
    return planes(write_series(tmp_path / "hours.nc", {"ssrd": (3600 * BEFORE, SSRD)}, HOURS, JUNE))


def test_totals_since_the_start_of_each_forecast(shared, planes, at_moment, log):
    path = shared / "grids/more/cams_forecast.grib"
    assert at_moment(path, "2020-06-19T13:30", (43, -5)) == pytest.approx(740, rel=0.005)
    assert planes(path, "2020-06-20", (43, -5))[0] == pytest.approx(337.8, abs=0.1)
    assert log.warnings == []


@pytest.mark.parametrize("name", ["means_3h.grib2", "means_3h.grb", "mean3_start.nc"])
def test_means_of_three_hours_keep_their_time(shared, planes, log, name):
    assert_allclose(planes(shared / "grids/made" / name)[1:], [173, 183], atol=0.5)
    assert log.warnings == []


@pytest.mark.parametrize(
    ("name", "period", "expected"),
    [
        ("ifs00_with0.grib2", Period(DAY, "2020-06-04"), 252.3),
        ("era5_flux.grib", DAY, 251.8),
        ("gefs12.grib2", DAY, 251.8),
        ("members.grib2", DAY, 251.8),
        ("gfs_mixed.grib2", DAY, 251.8),
        ("gfs_mixed.grib2", "2020-06-04", 252.8),  # its four means of six hours
        ("era5_daysum_1101.nc", "2020-11-01", 80),
    ],
)
def test_a_made_file(shared, planes, log, name, period, expected):
    assert planes(shared / "grids/made" / name, period)[0] == pytest.approx(expected, abs=0.06)
    assert log.warnings == []


def test_running_totals_at_four_hours(shared, planes, log):
    """The file's 189 W/m² lack the first hour of sun, which is before 00 UTC and is filled in."""
    found = planes(shared / "grids/more/era5_land_four_hours.nc", "2023-04-10", (-7, 110))[0]
    assert 189 <= found <= 189 * 1.03
    assert len(log.warnings) == 1 and "filled" in log.warnings[0]


@pytest.mark.parametrize("first", [0, 1, 2])
def test_every_third_hour_of_era5(shared, tmp_path, planes, log, first):
    whole = gdal.OpenEx(str(shared / "grids/era5_hourly_davos.nc"), gdal.OF_MULTIDIM_RASTER)
    arrays = {n: whole.GetRootGroup().OpenMDArray(n) for n in ("time", "latitude", "longitude")}
    times, north, east = (array.ReadAsArray() for array in arrays.values())
    values = whole.GetRootGroup().OpenMDArray("ssrd").GetUnscaled().ReadAsArray()[first::3]
    place = {"latitudes": north, "longitudes": east}
    since = arrays["time"].GetUnit()
    path = write_series(
        tmp_path / "a.nc", {"ssrd": (values, SSRD)}, times[first::3], since, **place
    )
    found = planes(path, Period("2020-01-02", "2020-01-29"), (46.95, 9.792))[0]
    assert found == pytest.approx(71.9, rel=0.03)
    assert len(log.warnings) == 1 and "only some of the hours" in log.warnings[0]


@pytest.mark.parametrize("step", [3, 6])
@pytest.mark.parametrize("kind", ["totals", "mean fluxes", "instants"])
def test_hours_that_lie_apart(tmp_path, planes, by_the_hour, log, kind, step):
    """The made light does not fade with a low sun as real light does, so walls get less."""
    variables = {
        "totals": {"ssrd": (3600 * BEFORE[::step], SSRD)},
        "mean fluxes": {"avg_sdswrf": (BEFORE[::step], FLUX)},
        "instants": {
            "rsds": (
                sunlight("2020-06-01", HOURS[::step], length=0),
                {**FLUX, "cell_methods": "time: point"},
            )
        },
    }[kind]
    found = planes(write_series(tmp_path / "a.nc", variables, HOURS[::step], JUNE))
    assert found[0] == pytest.approx(MEAN, rel=0.03)
    assert found[1] / found[2] == pytest.approx(by_the_hour[1] / by_the_hour[2], rel=0.06)
    assert len(log.warnings) == 1 and "only some of the hours" in log.warnings[0]


def test_measured_hours_that_are_thinned_out(shared, tmp_path):
    """The table of docs/grids.md."""
    rows = (shared / "split/surfrad_bon_hourly.csv").read_text().splitlines()[2:8802]
    ghi, (north, east) = (
        np.array([row.split(",")[1] or "nan" for row in rows], float),
        (40.05, -88.37),
    )
    sites = [Site(north, east, *plane) for plane in ((0, 0), (90, 90), (90, 270))]

    def days(first, step):
        starts = np.arange(first, len(ghi), step).astype(float)
        path = write_series(
            tmp_path / f"{first}-{step}.nc",
            {"rsds": (ghi[first::step], FLUX)},
            starts,
            "hours since 2023-01-01",
            bounds=np.c_[starts, starts + 1],
            latitudes=[north],
            longitudes=[east],
        )
        year = Period("2023-01-02", "2023-12-30", Interval.DAY)
        return np.array([one.columns["global"] for one in site_series(sites, year, Measured(path))])

    whole = days(0, 1)
    for step, flat, walls, rmse in ((3, 0.01, 0.04, 0.065), (6, 0.02, 0.06, 0.17)):
        for first in range(0, step, step // 3):
            found = days(first, step)
            known = np.isfinite(found[0] + whole[0])
            found, true = found[:, known], whole[:, known]
            assert (np.abs(found.mean(axis=1) / true.mean(axis=1) - 1) < [flat, walls, walls]).all()
            assert np.sqrt(np.mean((found - true)[0] ** 2)) < rmse * true[0].mean()


def test_only_a_run_that_takes_the_hours_between_is_warned(shared, planes, at_moment, log):
    path, at = shared / "grids/more/nam_12km.nc", (32.2285, -110.1563)
    assert planes(path, "2019-05-15", at)[0] == pytest.approx(341.8, abs=0.1)
    assert at_moment(path, "2019-05-17T18:00", at) == pytest.approx(985, rel=1e-3)
    assert log.warnings == []
    assert 985 < at_moment(path, "2019-05-17T19:00", at) < 1100
    assert len(log.warnings) == 1


def cfgrib(path, starts, steps, total):
    """With the starts of forecasts as one dimension, and their steps as another."""
    axes = {"time": (starts, {"units": JUNE}), "step": (steps, {"units": "hours"}), **PLACE}
    values = np.array([[total(start, step) for step in steps] for start in starts])
    return write_netcdf(path, axes, {"ssrd": (list(axes), values[..., None, None], SSRD)})


def grib1(path, starts, steps, total, interval):
    messages = (
        ecmwf_grib1(128, 169, later(start), int(step), total(start, step) / 2, interval)
        for start in starts
        for step in steps
    )
    path.write_bytes(b"\0\0".join(messages))
    return path


def since_start(start, step):
    return joules(start, start + step)


def last_hour(start, step):
    return joules(start + step - 1, start + step)


TWICE_A_DAY, TWELVE = np.arange(6.0, 60, 12), np.arange(1.0, 13)


@pytest.mark.parametrize("total", [since_start, last_hour])
def test_the_steps_of_forecasts_as_a_dimension(tmp_path, planes, by_the_hour, total):
    assert_allclose(
        planes(cfgrib(tmp_path / "a.nc", TWICE_A_DAY, TWELVE, total)), by_the_hour, 1e-4
    )


@pytest.mark.parametrize("interval", [True, False])
@pytest.mark.parametrize("total", [since_start, last_hour])
def test_the_values_of_grib_1_show_what_they_sum(tmp_path, planes, total, interval):
    """The light is halved, to fit the three bytes of the made messages."""
    path = grib1(tmp_path / "a.grib", TWICE_A_DAY, TWELVE, total, interval)
    assert planes(path)[0] == pytest.approx(MEAN / 2, rel=1e-3)


@pytest.mark.parametrize("restart", [6, 12, 1000])
def test_running_totals_with_no_word_of_their_starts(tmp_path, planes, restart):
    """ERA-Interim starts again twice a day, and a model's run never does."""
    ends = HOURS[3::3]
    values = [joules((end - 1) // restart * restart, end) for end in ends]
    path = write_series(tmp_path / "a.nc", {"ssrd": (values, SSRD)}, ends, JUNE)
    assert planes(path)[0] == pytest.approx(MEAN, rel=1e-4)


@pytest.mark.parametrize("kind", ["ssrd", "running", "start"])
def test_a_step_that_changes_in_a_file_without_bounds(tmp_path, planes, log, kind):
    times = np.r_[0:30, 30:73:3].astype(float)
    totals = np.array([0, *map(joules, times, times[1:])])
    variables = {"ssrd": (totals.cumsum() if kind == "running" else totals, SSRD)}
    if kind == "start":
        variables, times = {"rsds": (totals[1:] / 3600 / np.diff(times), FLUX)}, times[:-1]
    path = write_series(tmp_path / "a.nc", variables, times, JUNE)
    assert planes(path, time_label=int(kind == "start"))[0] == pytest.approx(MEAN, rel=1e-3)
    assert log.warnings == []


@pytest.mark.parametrize("instants", [False, True])
def test_the_latest_of_forecasts_that_overlap(tmp_path, planes, instants):
    fields = []
    for start, share in ((24, 1.0), (12, 0.5)):
        for step in range(1, 25):
            mean = share * since_start(start, step) / 3600 / step
            moment = share * sunlight("2020-06-01", [start + step], length=0)[0]
            first, value = (step, moment) if instants else (0, mean)
            fields.append((value, later(start), first, step, {}))
    assert planes(grib2(tmp_path / "a.grb2", fields))[0] == pytest.approx(MEAN, rel=4e-3)


def test_a_forecast_in_steps_of_a_day(tmp_path, planes):
    totals = 86400 * np.cumsum([100, 200, 300])
    fields = [(total, START, 0, 24 * n, {"process": 1}) for n, total in enumerate(totals, 1)]
    assert planes(grib2(tmp_path / "a.grb2", fields))[0] == pytest.approx(200, rel=1e-4)


def three_hourly(share, **options):
    return [(share * joules(h, h + 3) / 10800, START, h, h + 3, options) for h in range(21, 48, 3)]


def test_members_in_files_of_their_own_are_averaged(tmp_path, planes):
    for member, share in ((1, 0.5), (2, 1.0)):
        grib2(tmp_path / f"gep0{member}.grb2", three_hourly(share, member=member))
    assert planes(tmp_path / "gep*")[0] == pytest.approx(0.75 * MEAN, rel=1e-4)


def test_neither_a_spread_nor_an_instant_is_mixed_into_means(tmp_path, planes):
    spread = three_hourly(0.3, derived=2)
    instants = [(0, START, hour, hour, {"derived": 0}) for hour in range(24, 48, 3)]
    path = grib2(tmp_path / "a.grb2", [*spread, *instants, *three_hourly(1, derived=0)])
    assert planes(path)[0] == pytest.approx(MEAN, rel=1e-4)
    with pytest.raises(InputError, match="spread"):
        planes(grib2(tmp_path / "b.grb2", spread))


def test_the_two_parts_of_icon(tmp_path, planes):
    fields = [*three_hourly(0.6, code="4 198"), *three_hourly(0.4, code="4 199")]
    assert planes(grib2(tmp_path / "a.grb2", fields, centre=78))[0] == pytest.approx(MEAN, rel=1e-4)


def test_a_lone_first_of_the_month_says_how_it_is_read(tmp_path, planes, log):
    path = write_series(tmp_path / "a.nc", {"ssrd": ([86400 * 200.0], SSRD)}, [0.0], JUNE)
    planes(path, "2020-06-01")
    assert len(log.warnings) == 1 and "MEASURED_SPAN" in log.warnings[0]
    assert planes(path, "2020-06-01", span=MeasuredSpan.PERIOD)[0] == pytest.approx(200, rel=1e-4)


@pytest.mark.parametrize("shown_by", ["cell methods", "history", "values", None])
def test_daily_means_of_running_totals(tmp_path, planes, log, shown_by):
    day = 3600 * BEFORE[25:49]
    values = [day.cumsum().mean() if shown_by else day.sum()] * 10
    about = {**SSRD, "cell_methods": "time: mean"} if shown_by == "cell methods" else SSRD
    history = {"history": "cdo daymean in.nc out.nc"} if shown_by == "history" else None
    path = write_series(
        tmp_path / "a.nc",
        {"ssrd": (values, about)},
        np.arange(10.0),
        "days since 2020-06-01",
        longitudes=[8.9, 9.0, 9.1],
        about=history,
    )
    planes(path, Period(DAY, "2020-06-05", Interval.DAY))
    assert ["running totals" in warning for warning in log.warnings] == [True] * bool(shown_by)


@pytest.mark.parametrize("share", [1, 0.5])
def test_downloads_that_were_joined_with_an_overlap(tmp_path, planes, share):
    values, times = np.r_[BEFORE[:40], share * BEFORE[30:]], np.r_[HOURS[:40], HOURS[30:]]
    path = write_series(tmp_path / "a.nc", {"ssrd": (3600 * values, SSRD)}, times, JUNE)
    if share == 1:
        assert planes(path)[0] == pytest.approx(MEAN, rel=1e-4)
    else:
        with pytest.raises(InputError, match="date of their own"):
            planes(path)


def test_times_that_rounding_has_made_uneven(tmp_path, planes, by_the_hour):
    """Days since 1900 in 32 bits are exact to three minutes."""
    days = (43981 + HOURS / 24).astype("f4")
    variables = {"ssrd": (3600 * BEFORE, SSRD)}
    path = write_series(tmp_path / "a.nc", variables, days, "days since 1900-01-01")
    assert_allclose(planes(path), by_the_hour, 1e-5)
