"""Grids, numbers and instants are held to the sun: their clock, ceiling, nights and unit."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import (
    InputError,
    Measured,
    MeasuredUnits,
    Models,
    Period,
    Station,
    StationOptions,
    TimeLabel,
)
from slope_radiation.core.weather.record.grid_reading import read_grid
from support.grids import sunlight, write_series

DAY, JUNE, HOURS = "2020-06-02", "hours since 2020-06-01", np.arange(97.0)
BEFORE, MEAN = sunlight("2020-06-01", HOURS - 1), sunlight(DAY, range(24)).mean()
FLUX = {"units": "W m-2"}
AROUND = {"crs": "EPSG:4326", "transform": (8.5, 0.25, 0, 47.5, 0, -0.25)}


@pytest.fixture
def hours(tmp_path):
    """Means of the hour before each of `HOURS`, stamped so many hours later."""

    def write(values=BEFORE, later=0.0, bounded=False, about=FLUX, **more):
        times, name = HOURS + later, f"{len(list(tmp_path.iterdir()))}.nc"
        bounds = np.c_[times - 1, times] if bounded else None
        variables = {"rsds": (values, about), **more}
        return write_series(tmp_path / name, variables, times, JUNE, bounds=bounds)

    return write


@pytest.fixture
def right(hours, planes):
    return planes(hours(bounded=True))


def test_no_real_grid_has_a_wrong_clock(shared, log):
    paths = [path for path in (shared / "grids").rglob("*.*") if path.suffix != ".xml"]
    paths.remove(shared / "grids/more/zhadang_local_time.nc")
    for path in paths:
        read_grid(Measured(path), Models(), log)
    assert len(paths) > 20
    assert [one for one in log.warnings if "MEASURED_TIME" in one or "at night" in one] == []


def test_a_real_grid_in_local_time(shared, planes, log):
    path, day, at = shared / "grids/more/zhadang_local_time.nc", "2009-01-03", (30.47, 90.639)
    with pytest.raises(InputError, match=r"set MEASURED_TIME_ZONE to \+06:00"):
        planes(path, day, at)
    assert planes(path, day, at, time_zone="+06:00")[0] == pytest.approx(174.2, abs=0.06)
    station = Station(path, StationOptions(utc_offset=6))
    assert planes(station, day, at)[0] == pytest.approx(174.2, abs=0.06)
    assert log.warnings == []


@pytest.mark.parametrize(("later", "label"), [(0, "End"), (-0.5, "Middle"), (-1, "Start")])
def test_the_sun_shows_what_the_times_mark(hours, planes, right, log, later, label):
    assert_allclose(planes(hours(later=later)), right, 1e-4)
    assert log.warnings == [] and any(f"the sun shows that it is: {label}" in n for n in log.notes)


def test_a_label_that_the_sun_cannot_tell_is_asked_for(tmp_path, at_moment, log):
    path = write_series(tmp_path / "a.nc", {"rsds": ([600.0, 620], FLUX)}, [34.0, 35], JUNE)
    at_moment(path, f"{DAY}T10:00")
    assert len(log.warnings) == 1 and "set MEASURED_TIME_LABEL" in log.warnings[0]
    at_moment(path, f"{DAY}T10:00", time_label=TimeLabel.MIDDLE)
    assert len(log.warnings) == 1


@pytest.mark.parametrize("later", [-0.5, 0.5, 1, -5, 5.5])
def test_the_advice_on_a_wrong_clock_cures_it(hours, planes, right, log, later):
    path = hours(later=later, bounded=True)
    try:
        planes(path)
        message = log.warnings[0]
        assert re.search(
            r"-\d+% if it faces east" if later > 0 else r"\+\d+% if it faces e", message
        )
    except InputError as error:
        assert abs(later) > 2
        message = str(error)
    zone = re.search(r"MEASURED_TIME_ZONE to ([+-]\d\d:\d\d)", message)
    options = {"time_zone": zone[1]} if zone else {"time_label": TimeLabel.MIDDLE}
    assert zone or "Middle" in message
    log.warnings.clear()
    assert_allclose(planes(path, **options), right, 1e-4)
    assert all("overrides the file" in warning for warning in log.warnings)


def test_a_clock_ten_minutes_out_passes(hours, planes, log):
    planes(hours(later=1 / 6, bounded=True))
    assert log.warnings == []


def test_a_wrong_label_of_the_user_is_named(hours, planes, log):
    planes(hours(), time_label=TimeLabel.START)
    assert "set MEASURED_TIME_LABEL to “End of the interval”" in log.warnings[0]


def test_a_clock_with_summer_time(tmp_path, planes, log):
    """Berlin's clocks went forward on 29 March 2020 at 01:00 UTC, and back on 25 October."""
    utc = np.arange(24.0 * 330)
    local = utc + 1 + ((utc >= 24 * 88 + 1) & (utc < 24 * 298 + 1))
    variables = {"rsds": (sunlight("2020-01-01", utc - 1), FLUX)}
    place = {"latitudes": [47.0], "longitudes": [9.0]}
    true, path = (
        write_series(tmp_path / name, variables, times, "hours since 2020-01-01", **place)
        for name, times in (("a.nc", utc), ("b.nc", local))
    )
    for day in ("2020-03-28", "2020-03-29", "2020-10-25"):
        assert_allclose(planes(path, day, time_zone="Europe/Berlin"), planes(true, day), 1e-4)
    assert log.warnings == []
    until = 24 * 290
    variables = {"rsds": (variables["rsds"][0][:until], FLUX)}
    path = write_series(
        tmp_path / "c.nc", variables, local[:until], "hours since 2020-01-01", **place
    )
    planes(path, "2020-02-01", time_zone=1)
    assert "summer time" in log.warnings[0]


def test_days_take_no_time_zone_but_may_end_at_their_stamp(tmp_path, planes, log):
    path = write_series(tmp_path / "a.nc", {"rsds": ([100.0, 200, 300], FLUX)}, [0, 24, 48], JUNE)
    assert planes(path, time_label=TimeLabel.END)[0] == pytest.approx(300, rel=1e-4)
    assert log.warnings == []
    assert planes(path, time_zone=-8)[0] == pytest.approx(200, rel=1e-4)
    assert "MEASURED_TIME_ZONE is ignored" in log.warnings[0]


def test_a_zone_that_does_not_exist():
    with pytest.raises(InputError, match="MEASURED_TIME_ZONE “Mars”"):
        Measured("a.nc", time_zone="Mars")


@pytest.mark.parametrize(("hour", "value"), [(36, 1900), (24, 300), (34, -9999)])
def test_one_impossible_hour(hours, planes, at_moment, log, hour, value):
    path = hours(np.where(hour == HOURS, value, BEFORE), bounded=True)
    assert planes(path)[0] == pytest.approx(MEAN, rel=2e-3)
    assert len(log.warnings) == 1 and f"cannot give, as on {DAY}" in log.warnings[0]
    moment = np.datetime64("2020-06-01T00:00") + 60 * hour - 30
    with pytest.raises(InputError, match=str(value)):
        at_moment(path, moment)


def test_many_impossible_hours_under_a_possible_total_are_refused(hours, planes):
    noon = (HOURS >= 34) & (HOURS <= 37)
    with pytest.raises(InputError, match="1500 W/m² around 2020-06-02"):
        planes(hours(np.where(noon, 1500, BEFORE), bounded=True))


def test_a_number_above_the_sun_at_an_instant(at_moment, log):
    assert at_moment(1000, f"{DAY}T11:30") == pytest.approx(1000, rel=1e-4)
    assert log.warnings == []
    at_moment(1500, f"{DAY}T11:30")
    assert len(log.warnings) == 1 and "bright cloud" in log.warnings[0]
    with pytest.raises(InputError, match="cannot be true"):
        at_moment(1000, f"{DAY}T05:00")


@pytest.mark.parametrize("offset", [21, -15])
def test_a_steady_offset_is_taken_off_the_day(hours, planes, at_moment, right, log, offset):
    path = hours(BEFORE + offset, bounded=True)
    assert_allclose(planes(path), right, 1e-3)
    assert len(log.warnings) == 1 and f"steady {offset} W/m²" in log.warnings[0]
    assert at_moment(path, f"{DAY}T11:30") == pytest.approx(BEFORE[36], rel=0.005)


@pytest.mark.parametrize("period", [DAY, Period("2020-06-01", "2020-06-30")], ids=["day", "month"])
@pytest.mark.parametrize("factor", [10, 100, 1e9])
def test_a_lost_scale_factor_is_named_beside_the_units(raster, planes, period, factor):
    with pytest.raises(InputError, match="lost a scale factor"):
        planes(raster(np.full((4, 4), 200 * factor), **AROUND), period)


def test_hours_are_offered_no_unit_of_a_day(hours, planes):
    """These are kJ/m² in each hour, which would pass for J/cm² a day."""
    with pytest.raises(InputError, match="No choice of MEASURED_UNITS"):
        planes(hours(3.6 * BEFORE, bounded=True, about={}))
    path = hours(3600 * BEFORE, bounded=True, about={})
    with pytest.raises(InputError, match=r"would fit \(J/m²/day, or per shorter step\)"):
        planes(path)
    assert planes(path, units=MeasuredUnits.JOULES)[0] == pytest.approx(MEAN, rel=1e-4)


def test_one_day_darker_than_any_sky(hours, planes, log):
    planes(hours(BEFORE / 1000, bounded=True))
    assert len(log.warnings) == 1 and "unusually dark" in log.warnings[0]


def test_a_diffuse_variable_is_used_or_said_to_be_unused(hours, planes, log):
    path = hours(bounded=True, rsdsdiff=(BEFORE, FLUX))
    modelled = planes(path)
    assert any("rsdsdiff" in note and "not used" in note for note in log.notes)
    log.notes.clear()
    accurate = planes(path, models=Models(preset="most_accurate"))
    asked = Models(preset="most_accurate", split="measured")
    assert_allclose(accurate, planes(path, models=asked), 1e-5)
    assert accurate[1] < 0.95 * modelled[1]
    assert not any("not used" in note for note in log.notes)
