"""A station in a valley, whose record is made here from a known sky and a ray march."""

from dataclasses import replace

import numpy as np
import pytest
from pvlib.solarposition import equation_of_time_spencer71

from slope_radiation.core import (
    InputError,
    Models,
    Site,
    Station,
    StationOptions,
    StationShade,
    Table,
    Tilt,
    TimeLabel,
    calibrate,
    compare_diffuse_models,
    site_series,
)
from slope_radiation.core.station_shade.terrain import StationTerrain
from slope_radiation.core.sun.schedule.period import Period
from slope_radiation.core.weather.record.stations import load_station
from support import plain_models as plain
from support.rasters import cell_position, crop, ground_positions, write_raster
from support.ray_march import RayMarch, asce_sun, sun_path
from support.sky_patches import Cell

DATES = np.arange("2023-01-01", "2024-01-01", dtype="datetime64[D]")
WINTER = (np.datetime64("2023-03-01") > DATES) | (np.datetime64("2023-10-31") < DATES)
FLOOR, PLATEAU = (40, 28), (40, 78)
TURBIDITY = 0.8


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    """Level ground with a high plateau to its east, at longitude 0."""
    east, _ = ground_positions((81, 81))
    path = tmp_path_factory.mktemp("valley") / "dem.tif"
    return write_raster(path, 1000 + np.clip(1.1 * (east + 300), 0, 900), longitude=0)


@pytest.fixture
def north_foot(raster):
    """Where the sun does not come in winter."""
    return raster(1000 + np.clip(-ground_positions((81, 81))[1] - 60, 0, 600), longitude=0)


@pytest.fixture(scope="module")
def hours(dem):
    """A cloudless year by solar hour: in the open, at the sensor, and on a wall that faces east."""
    march = RayMarch(dem)
    planes = [Cell(march, *FLOOR, normal) for normal in ([0, 0, 1], [1, 0, 0])]
    days = []
    for date in DATES:
        declination, factor = asce_sun(str(date))
        sun = np.array(sun_path(planes[0].latitude, declination))
        sun, top = sun[:, :: sun.shape[1] // 480], 1367 * factor
        cos_z = np.maximum(sun[2], 0)
        index = plain.clear_beam_index(cos_z, 1000, turbidity=TURBIDITY)
        dni, dhi = index * top, plain.clear_diffuse_index(index) * top * cos_z
        seen = [sum(plane.instants("hay_davies", sun, dni, dhi, top, 0.2)) for plane in planes]
        days.append(np.reshape([dni * cos_z + dhi, *seen], (3, 24, -1)).mean(axis=-1))
    return np.moveaxis(days, 1, 0)


def station(dem, watts, times=DATES, shade=StationShade.AUTOMATIC, place=FLOOR, **options):
    cells = np.reshape(watts, (-1, len(times))).round(3)
    header = ["date", "ghi (W/m2)", "wall (W/m2)"][: len(cells) + 1]
    table = Table("valley", header, [list(map(str, row)) for row in zip(times, *cells)])
    latitude, longitude = cell_position(dem, *place)
    at = {"latitude": latitude, "longitude": longitude, "elevation": 1000}
    return Station(table, StationOptions(**at | options), shade=shade)


def by_the_hour(dem, watts, zone="Z"):
    """Stamped in UTC, from which solar time differs by the equation of time."""
    minutes = equation_of_time_spencer71(np.arange(1, 366))[:, None]
    edges = (24 * np.arange(365)[:, None] + np.arange(24) - minutes / 60).ravel()
    totals = np.interp(np.arange(8761), edges, np.cumsum(watts) - watts.ravel())
    times = [f"{hour}:30{zone}" for hour in DATES[0].astype("datetime64[h]") + np.arange(8760)]
    return station(dem, np.diff(totals), times, time_label=TimeLabel.MIDDLE)


def level(dem, place, measurement, period=None, **options):
    site = Site(*cell_position(dem, *place), 0, 0, 1000)
    return next(site_series([site], period, measurement, dem=dem, **options)).daily["global"]


@pytest.mark.parametrize("preset", [0, 1])
@pytest.mark.parametrize("step", ["hour", "day", "month"])
def test_the_open_sky_is_found_behind_the_shade(dem, hours, step, preset):
    in_the_open, seen = hours[:2].mean(axis=-1)
    assert seen[WINTER].mean() < 0.85 * in_the_open[WINTER].mean()
    months, month = np.unique(DATES.astype("datetime64[M]"), return_inverse=True)
    measurement = {
        "hour": lambda: by_the_hour(dem, hours[1]),
        "day": lambda: station(dem, seen),
        "month": lambda: station(dem, np.bincount(month, seen) / np.bincount(month), months),
    }[step]()
    for place, expected, limit in ((FLOOR, seen, 0.01), (PLATEAU, in_the_open, 0.05)):
        found = level(dem, place, measurement, models=Models(preset=preset))
        assert found[WINTER].mean() == pytest.approx(expected[WINTER].mean(), rel=limit)
        assert found.mean() == pytest.approx(expected.mean(), rel=limit)


@pytest.mark.parametrize("step", ["hour", "day", "month"])
def test_no_day_depends_on_the_period_asked_for(dem, hours, step):
    watts = hours[1] * np.random.default_rng(0).uniform(0.3, 1, (365, 1))
    months, month = np.unique(DATES.astype("datetime64[M]"), return_inverse=True)
    means = np.bincount(month, watts.mean(axis=1)) / np.bincount(month)
    measurement = station(dem, means, months)
    if step != "month":
        measurement = (
            by_the_hour(dem, watts) if step == "hour" else station(dem, watts.mean(axis=1))
        )
        lost = ("2023-02-03", "2023-02-04", "2023-02-06T12")
        rows = [row for row in measurement.source.rows if not row[0].startswith(lost)]
        measurement = replace(measurement, source=Table("gappy", ["date", "ghi (W/m2)"], rows))
    year = level(dem, PLATEAU, measurement)
    assert year.min() > 10
    for first, last in ((33, 34), (30, 37), (36, 36)):
        period = Period(str(DATES[first]), str(DATES[last]))
        found = level(dem, PLATEAU, measurement, period)
        assert found == pytest.approx(year[first : last + 1], rel=1e-3)


def test_months_with_no_sun_at_the_sensor(north_foot):
    """The sensor's record is the plugin's own here, from an open one that is the answer."""
    top = [np.maximum(sun_path(np.radians(47), asce_sun(str(d))[0])[2], 0).mean() for d in DATES]
    in_the_open = 1367 * np.array(top) * np.random.default_rng(0).uniform(0.2, 0.78, 365)
    given = station(north_foot, in_the_open, shade=StationShade.OPEN)
    months, month = np.unique(DATES.astype("datetime64[M]"), return_inverse=True)
    seen = np.bincount(month, level(north_foot, FLOOR, given)) / np.bincount(month)
    monthly = station(north_foot, seen, months)
    assert seen[month][WINTER].mean() < 0.4 * in_the_open[WINTER].mean()
    own = np.bincount(month, level(north_foot, FLOOR, monthly)) / np.bincount(month)
    assert own == pytest.approx(seen, rel=0.01)
    found = level(north_foot, (79, 40), monthly)
    assert found[WINTER].mean() == pytest.approx(in_the_open[WINTER].mean(), rel=0.2)


def test_a_station_in_a_void_gets_a_warning(raster, hours, log):
    heights = np.full((81, 81), 1000.0)
    heights[FLOOR] = np.nan
    dem = raster(heights, nodata=-9999, longitude=0)
    level(dem, PLATEAU, station(dem, hours[1].mean(axis=-1)), feedback=log)
    assert any("in a void" in warning for warning in log.warnings)


def test_a_map_agrees_with_its_station_and_says_that_it_was_shaded(dem, hours, daily, log):
    seen = hours[1].mean(axis=-1)
    found = daily(dem, "2023-02-01", station(dem, seen), only="global", feedback=log)
    assert found[FLOOR] == pytest.approx(seen[31], rel=0.005)
    assert any(warning.startswith("Terrain takes") for warning in log.warnings)


def test_a_cloudy_day_is_judged_by_the_whole_record(north_foot, hours, daily, log):
    """The sensor is in the open, and only its clear days show that."""
    watts = hours[0].mean(axis=-1) * np.where(np.arange(365) % 3, 1, 0.3)
    found = daily(north_foot, "2023-01-04", station(north_foot, watts), only="global", feedback=log)
    assert any("too bright" in warning for warning in log.warnings)
    assert found[-2, 40] == pytest.approx(watts[3], rel=0.04)


def test_each_of_several_stations_has_its_own_horizon(dem, hours):
    in_the_open, seen = hours[:2].mean(axis=-1)
    stations = [station(dem, seen), station(dem, in_the_open, place=PLATEAU)]
    assert level(dem, FLOOR, stations) == pytest.approx(seen, rel=0.02)
    assert level(dem, PLATEAU, stations) == pytest.approx(in_the_open, rel=0.005)


def test_a_satellites_record_has_no_shade(dem, hours, tmp_path, log):
    latitude, longitude = cell_position(dem, *FLOOR)
    dull = 0.5 * hours[0].mean(axis=-1)  # which the horizon could explain
    path = tmp_path / "power.csv"
    path.write_text(
        "-BEGIN HEADER-\nNASA/POWER Source Native Resolution Daily Data\n"
        f"Location: Latitude  {latitude:.6f}   Longitude {longitude:.6f}\n"
        "ALLSKY_SFC_SW_DWN     CERES SYN1deg All Sky Surface Shortwave Downward Irradiance "
        "(MJ/m^2/day)\n-END HEADER-\nYEAR,DOY,ALLSKY_SFC_SW_DWN\n"
        + "".join(f"2023,{day},{watts * 0.0864:.4f}\n" for day, watts in enumerate(dull, 1))
    )
    options = StationOptions(elevation=1000)
    assert level(dem, PLATEAU, Station(path, options), feedback=log) == pytest.approx(dull, 0.005)
    assert any("satellite" in note for note in log.notes)
    forced = level(dem, PLATEAU, Station(path, options, shade=StationShade.HORIZON))
    assert forced.mean() > 1.05 * dull.mean()


def test_a_horizon_cannot_be_demanded_beyond_the_dem(dem, hours):
    beyond = station(dem, hours[1].mean(axis=-1), shade=StationShade.HORIZON, longitude=0.5)
    with pytest.raises(InputError, match="does not lie on a DEM"):
        level(dem, FLOOR, beyond)


def test_calibration_does_not_take_shade_for_haze(dem, hours):
    in_the_open, seen = hours[:2].mean(axis=-1)
    expected, with_dem, without = (
        calibrate(station(dem, watts), dem=terrain).coefficients["turbidity"]
        for watts, terrain in ((in_the_open, None), (seen, dem), (seen, None))
    )
    assert with_dem == pytest.approx(expected, abs=0.04)
    assert without < expected - 0.15


def test_a_far_dem_shades_the_station(dem, hours, tmp_path):
    floor, seen = crop(dem, tmp_path / "floor.tif", 38, 26, 5, 5), hours[1:].mean(axis=-1)
    fit = calibrate(station(dem, seen[0]), dem=floor, far_dem=dem)
    in_the_open = calibrate(station(dem, hours[0].mean(axis=-1))).coefficients["turbidity"]
    assert fit.coefficients["turbidity"] == pytest.approx(in_the_open, abs=0.04)
    wall, models = [Tilt(90, 90, "wall (W/m2)")], Models(beam="hour_by_hour")
    alone = compare_diffuse_models(station(dem, seen), wall, far_dem=dem, models=models)
    assert min(alone.rmse_percent) < 10


def test_the_comparison_shades_the_tilted_sensor_too(dem, hours):
    both, wall = station(dem, hours[1:].mean(axis=-1)), [Tilt(90, 90, "wall (W/m2)")]
    with_dem, without = (
        compare_diffuse_models(both, wall, dem=terrain, models=Models(beam="hour_by_hour"))
        for terrain in (dem, None)
    )
    hay_davies = 4
    assert with_dem.rmse_percent[hay_davies] < 10
    assert without.rmse_percent[hay_davies] > 50


def test_a_mountain_is_not_taken_for_a_slow_clock(dem, hours, log):
    def advice(horizons):
        with pytest.raises(InputError, match="STATION_UTC_OFFSET") as refusal:
            load_station(by_the_hour(dem, hours[1], zone=""), Period(), None, log, True, horizons)
        return str(refusal.value).split("The sun suggests ")[1]

    assert advice(None) == "UTC+0."
    assert advice(StationTerrain.of(dem, False, log).horizon) == "UTC+0."


def test_a_winter_without_sun_is_not_taken_for_a_wrong_unit(north_foot, hours, log):
    dem = north_foot
    dark = station(dem, 0.2 * hours[0, :45].mean(axis=-1), DATES[:45])
    with pytest.raises(InputError, match="very dark"):
        load_station(dark, Period(), None, log)
    assert level(dem, FLOOR, dark).mean() == pytest.approx(0.2 * hours[0, :45].mean(), rel=0.01)
