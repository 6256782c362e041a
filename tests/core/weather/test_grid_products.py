"""Real downloads, and files in each product's conventions. Flat ground returns their values."""

import datetime
import gzip
import tarfile
import zipfile

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from slope_radiation.core import (
    Compute,
    InputError,
    Interval,
    Measured,
    MeasuredSpan,
    MeasuredUnits,
    Models,
    Period,
    Site,
    Station,
    StationOptions,
    Table,
    TimeLabel,
    site_series,
)
from slope_radiation.core.sky import gridded
from slope_radiation.core.weather.grids.stated_units import parse_unit
from slope_radiation.core.weather.record import grid_review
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
from support.rasters import write_raster

DAY, YEAR = "2020-06-02", Period("2021-01-01", "2021-12-31")
JUNE = "hours since 2020-06-01 00:00:00"
HOURS, HALF_HOURS = np.arange(73.0), np.arange(144) / 2
BEFORE, MEAN = sunlight("2020-06-01", HOURS - 1), sunlight(DAY, range(24)).mean()
SSRD = {"units": "J m**-2", "long_name": "Surface solar radiation downwards"}
FLUX = {"units": "W m-2", "standard_name": "surface_downwelling_shortwave_flux_in_air"}
AROUND = {"crs": "EPSG:4326", "transform": (8.5, 0.25, 0, 47.5, 0, -0.25)}
MONTHS = np.array([45, 80, 130, 180, 210, 235, 230, 195, 145, 90, 50, 35.0])
WALLS = [Site(47, 9, 90, aspect, 0) for aspect in (90, 270)]


@pytest.fixture
def flat(raster, daily, log):
    """Global radiation on a flat map, which a point has to agree with."""

    def run(source, period=DAY, at=(47, 9), models=Models(), **options):
        measured = Measured(source, **options)
        dem = raster(np.zeros((3, 3)), latitude=at[0], longitude=at[1])
        found = daily(dem, period, measured, only="global", models=models, feedback=log)[..., 1, 1]
        (series,) = site_series([Site(*at)], period or Period(), measured, models=models)
        assert_allclose(series.columns["global"], found, 1e-3)
        return found

    return run


def on_walls(measurement, period=DAY, **options):
    return [s.columns["global"][0] for s in site_series(WALLS, period, measurement, **options)]


@pytest.mark.parametrize(
    ("name", "at", "period", "expected"),
    [
        ("era5_hourly_davos.nc", (46.951, 9.793), "2020-01-15", 78.21),
        ("sarah_sis.nc", (50.5, 6), "2015-01-01", 41.10),
        ("sarah_sis.nc", (50.5, 6), None, 41.10),
        ("worldclim_srad.tif", (9.9375, -84.0875), Period("2021-03-01", "2021-03-31"), 239.9),
        ("era5_daily_rsds.nc", (50, 8), "2000-01-15", 32.37),
        ("eobs_qq.nc", (47.125, 11.125), "2018-06-06", 203.0),
    ],
)
def test_a_real_download(shared, flat, log, name, at, period, expected):
    assert flat(shared / "grids" / name, period, at) == pytest.approx(expected, rel=3e-4)
    assert log.warnings == [] and any(name in note for note in log.notes)


def test_the_solar_atlas_is_a_mean_of_the_year(shared, flat):
    atlas, at = shared / "grids/solar_atlas_ghi.tif", (50.754, 6.254)
    options = {"units": MeasuredUnits.KILOWATT_HOURS, "span": MeasuredSpan.YEAR}
    assert flat(atlas, YEAR, at, **options) == pytest.approx(122.4, abs=0.05)
    assert flat(atlas, "2021-06-21", at, **options) > 4 * flat(atlas, "2021-12-21", at, **options)
    with pytest.raises(InputError, match="MEASURED_SPAN") as error:
        flat(atlas, YEAR, at, units=MeasuredUnits.KILOWATT_HOURS)
    assert "MEASURED_UNITS" not in str(error.value)


def test_an_instant_of_a_grib_file(shared, raster, instant):
    dem = raster(np.zeros((3, 3)), latitude=37.49572, longitude=-118.49471)  # a node
    hrrr = Measured(shared / "grids/hrrr.grib2")
    found = instant(dem, "2019-10-01T10:00-07:00", hrrr, only="global")
    assert found[1, 1] == pytest.approx(597.8, abs=0.05)
    with pytest.raises(InputError, match="no band for 2019-10-01 20:00"):
        instant(dem, "2019-10-01T20:00+00:00", hrrr)


def test_an_instant_within_an_hour_follows_the_sun(tmp_path, raster, instant):
    path = write_series(tmp_path / "a.nc", {"ssrd": (3600 * BEFORE, SSRD)}, HOURS, JUNE)
    found = instant(raster(np.zeros((3, 3))), f"{DAY}T07:10+00:00", Measured(path), only="global")
    assert_allclose(found, sunlight(DAY, [7 + 1 / 6], length=0)[0], 0.01)


def running(values):
    """ERA5-Land's totals, which start again after 00 UTC."""
    return np.concatenate([[values[1:25].sum()], values[1:].reshape(-1, 24).cumsum(axis=1).ravel()])


def era5_packed(path):
    stored = np.rint(3600 * BEFORE / 50 - 30000).astype(np.int16)
    packing = {"scale_factor": 50.0, "add_offset": 1.5e6, "_FillValue": -32767}
    variables = {
        "ssr": (3000 * BEFORE, {"units": "J m**-2", "long_name": "Surface net solar radiation"}),
        "ssrdc": (4000 * BEFORE, {**SSRD, "long_name": "Surface solar radiation, clear sky"}),
        "ssrd": (stored, {**SSRD, **packing}),
    }
    return write_series(path, variables, HOURS + 1055544, "hours since 1900-01-01 00:00:00.0")


def era5_with_expver(path):
    values = np.full((73, 2, 1, 1), np.nan)
    values[:36, 0, 0, 0], values[36:, 1, 0, 0] = 3600 * BEFORE[:36], 3600 * BEFORE[36:]
    axes = {"time": (HOURS, {"units": JUNE}), "expver": ([1.0, 5.0], {})}
    axes |= {"latitude": (LATITUDES, DEGREES["lat"]), "longitude": (LONGITUDES, DEGREES["lon"])}
    return write_netcdf(path, axes, {"ssrd": (list(axes), values, SSRD)})


def era5_new(path, **place):
    times = 1590969600 + 3600 * HOURS.astype(np.int64)
    variables = {"ssrd": (3600 * BEFORE, SSRD)}
    options = {"time": "valid_time", "calendar": "proleptic_gregorian", **place}
    return write_series(path, variables, times, "seconds since 1970-01-01", **options)


def era5_zip(path):
    other = write_series(path.with_name("b.nc"), {"t2m": (HOURS, {"units": "K"})}, HOURS, JUNE)
    with zipfile.ZipFile(path.with_suffix(".zip"), "w") as archive:
        archive.write(era5_new(path), "data_stream-oper_stepType-accum.nc")
        archive.write(other, "data_stream-oper_stepType-instant.nc")
    return path.with_suffix(".zip")


def era5_grib(path):
    """Its forecasts start at 06 and 18 UTC."""
    messages = []
    for hour, watts in enumerate(BEFORE):
        step = (hour - 7) % 12 + 1
        start = datetime.datetime(2020, 6, 1) + datetime.timedelta(hours=hour - step)
        for table, parameter, share in ((128, 176, 0.8), (128, 169, 1), (228, 21, 0.6)):
            messages.append(ecmwf_grib1(table, parameter, start, step, 3600 * share * watts))
    path.with_suffix(".grib").write_bytes(b"".join(messages))
    return path.with_suffix(".grib")


def merra_files(path):
    folder = path.with_name("merra")
    folder.mkdir()
    about = {"units": "W m-2", "long_name": "surface_incoming_shortwave_flux"}
    for day in (1, 2, 3):
        watts = sunlight(f"2020-06-0{day}", range(24))
        top = (2 * watts, {**about, "long_name": "toa_incoming_shortwave_flux"})
        write_series(
            folder / f"MERRA2_400.tavg1_2d_rad_Nx.2020060{day}.nc4",
            {"SWTDN": top, "SWGDN": (watts, about)},
            60.0 * np.arange(24),
            f"minutes since 2020-06-0{day} 00:30:00",
        )
    return folder


def merra_tar(path):
    with tarfile.open(path.with_suffix(".tar"), "w") as archive:
        archive.add(merra_files(path), "order")
    return path.with_suffix(".tar")


def era5_gzip(path):
    path.with_suffix(".nc.gz").write_bytes(gzip.compress(era5_new(path).read_bytes()))
    return path.with_suffix(".nc.gz")


def era5_point_series(path):
    place = {"latitude": ([], 47.0, DEGREES["lat"]), "longitude": ([], 9.0, DEGREES["lon"])}
    variables = {**place, "ssrd": (["valid_time"], 3600 * BEFORE, SSRD)}
    return write_netcdf(path, {"valid_time": (HOURS, {"units": JUNE})}, variables)


def era5_overlapping(path):
    return [
        one("ssrd", 3600 * BEFORE[part], SSRD, HOURS[part])(path.with_name(name))
        for name, part in (("a.nc", slice(40)), ("b.nc", slice(30, None)))
    ]


def named_hours(path):
    names = [f"{np.datetime64('2020-06-01T00:30') + 60 * n}" for n in range(72)]
    values = BEFORE[1:, None, None] * np.ones((4, 4))
    return write_raster(path.with_suffix(".tif"), values, descriptions=names, **AROUND)


def one(name, values, attributes, times=HOURS, **options):
    return lambda path: write_series(path, {name: (values, attributes)}, times, JUNE, **options)


HOURLY = {
    "ERA5, packed": era5_packed,
    "ERA5 with ERA5T": era5_with_expver,
    "ERA5, new": era5_new,
    "ERA5 at one point": lambda path: era5_new(path, latitudes=[47.0], longitudes=[9.0]),
    "ERA5 in a zip": era5_zip,
    "ERA5 gzipped": era5_gzip,
    "ERA5 with no extension": lambda path: era5_new(path).rename(path.with_name("download")),
    "ERA5's time series of a point": era5_point_series,
    "ERA5 in files that overlap": era5_overlapping,
    "ERA5 as GRIB": era5_grib,
    "ERA5's mean flux": one("avg_sdswrf", BEFORE, {"units": "W m**-2"}),
    "ERA5-Land": one("ssrd", running(3600 * BEFORE), SSRD),
    "SARAH": one("SIS", sunlight("2020-06-01", HALF_HOURS, length=0), FLUX, HALF_HOURS),
    "MERRA-2": merra_files,
    "MERRA-2 by wildcard": lambda path: merra_files(path) / "MERRA2*.nc4",
    "MERRA-2 as a list": lambda path: sorted(merra_files(path).iterdir(), reverse=True),
    "POWER": one("ALLSKY_SFC_SW_DWN", sunlight("2020-06-01", HOURS), {"units": "Wh/m^2"}),
    "POWER for agriculture": one(
        "ALLSKY_SFC_SW_DWN", 0.0036 * sunlight("2020-06-01", HOURS), {"units": "MJ/hr"}
    ),
    "a tar of days": merra_tar,
    "bounds": one("rsds", BEFORE, FLUX, bounds=np.column_stack([HOURS - 1, HOURS])),
    "named bands": named_hours,
}


@pytest.mark.parametrize("product", HOURLY)
def test_hours_keep_their_total_and_their_time(tmp_path, flat, log, product):
    """Half an hour's error would move a wall by a tenth."""
    source = HOURLY[product](tmp_path / "a.nc")
    assert flat(source) == pytest.approx(MEAN, rel=3e-3)
    assert log.warnings == []
    ends, length = (HALF_HOURS + 0.25, 0.5) if product == "SARAH" else (HOURS, 1)
    stamps = np.datetime64("2020-06-01T00:00") + (60 * ends).astype(int)
    means = sunlight("2020-06-01", ends - length, length=length)
    rows = [[str(stamp), str(watts)] for stamp, watts in zip(stamps, means)]
    clock = {"utc_offset": 0, "time_label": TimeLabel.END}
    options = StationOptions(latitude=47, longitude=9, elevation=0, **clock)
    station = Station(Table("hours", ["time", "ghi (W/m2)"], rows), options)
    assert_allclose(on_walls(Measured(source)), on_walls(station), 0.01)


@pytest.mark.parametrize("kind", ["ensemble", "land", "land at midnight"])
def test_totals_of_several_hours(tmp_path, flat, kind):
    step = 24 if "midnight" in kind else 3
    totals = running(3600 * BEFORE)[::step]
    if kind == "ensemble":
        totals = 10800 * sunlight("2020-06-01", HOURS[::3] - 3, length=3)
    make = one("ssrd", totals, SSRD, HOURS[::step], longitudes=[8.9, 9.0, 9.1])
    assert flat(make(tmp_path / "a.nc")) == pytest.approx(MEAN, rel=2e-4)


@pytest.mark.parametrize("hours", [slice(None, None, 12), slice(12, None, 24)])
def test_only_some_of_the_hours_of_era5(tmp_path, flat, hours):
    path = one("ssrd", 3600 * BEFORE[hours], SSRD, HOURS[hours])(tmp_path / "a.nc")
    with pytest.raises(InputError, match="every hour"):
        flat(path)


@pytest.mark.parametrize(
    ("name", "hour", "longitude"),
    [
        *((name, 0, east) for name in ("ssrd", "avg_sdswrf") for east in (9, 100, -100)),
        ("SIS", 12, -60),
        ("SWGDN", 6.5, 9),
    ],
)
def test_one_hour_of_each_day_is_not_the_day(tmp_path, flat, name, hour, longitude):
    """In most of these, the hour is about as bright as a day's mean."""
    times = hour + 24.0 * np.arange(4)
    watts = sunlight("2020-06-01", times - (0.5 if hour else 1), 47, longitude)
    values, about = (3600 * watts, SSRD) if name == "ssrd" else (watts, FLUX)
    make = one(name, values, about, times, longitudes=longitude + np.array([-0.25, 0, 0.25]))
    with pytest.raises(InputError, match="every hour"):
        flat(make(tmp_path / "a.nc"), at=(47, longitude))


def test_daily_means_where_midnight_in_utc_is_bright(tmp_path, flat):
    variables = {"ssrd": (3600 * np.array([100, 200, 300.0]), SSRD)}
    since, place = "days since 2020-06-01", {"longitudes": [149.75, 150, 150.25]}
    path = write_series(tmp_path / "a.nc", variables, [0.0, 1, 2], since, **place)
    assert flat(path, at=(47, 150)) == pytest.approx(200, rel=1e-4)


def test_days_of_an_unknown_product_at_an_odd_hour(tmp_path, flat, log):
    flat(one("rsds", [200.0] * 3, FLUX, [7.0, 31, 55])(tmp_path / "a.nc"))
    assert len(log.warnings) == 1 and "07:00" in log.warnings[0]


@pytest.mark.parametrize("hours", [-1, 1])
def test_a_clock_that_is_an_hour_out_gets_a_warning(tmp_path, flat, log, hours):
    flat(one("rsds", BEFORE, FLUX, HOURS - 0.5 + hours)(tmp_path / "a.nc"))
    assert f"set MEASURED_TIME_ZONE to {hours:+03}:00" in log.warnings[0]


def test_hours_on_a_local_clock_are_refused(tmp_path, flat):
    with pytest.raises(InputError, match=r"MEASURED_TIME_ZONE to \+07:00"):
        flat(one("rsds", BEFORE, FLUX, HOURS + 7)(tmp_path / "a.nc"))


def test_a_missing_hour_is_as_clear_as_its_day(tmp_path, flat, log):
    path = one("ssrd", 3600 * BEFORE[HOURS != 34], SSRD, HOURS[HOURS != 34])(tmp_path / "a.nc")
    assert flat(path) == pytest.approx(MEAN, rel=2e-3)
    assert len(log.warnings) == 1 and DAY in log.warnings[0]


@pytest.mark.parametrize("longitude", [-120, -1.5, 178.5, -178.5])
@pytest.mark.parametrize("west", [0, -180])
def test_hours_around_the_globe(tmp_path, flat, longitude, west):
    """A day is the local one, and the last column lies beside the first."""
    longitudes = np.arange(west, west + 360, 3.0)
    watts = np.array([sunlight("2020-06-01", HOURS - 1, 47, east) for east in longitudes]).T
    make = one("ssrd", 3600 * watts[:, None], SSRD, longitudes=longitudes)
    assert flat(make(tmp_path / "a.nc"), at=(47, longitude)) == pytest.approx(MEAN, rel=2e-3)


@pytest.mark.parametrize("part", ["fdir", "rsdsdiff", "grib"])
def test_the_measured_split_uses_a_part_in_the_file(tmp_path, raster, daily, part):
    bounds = np.column_stack([HOURS - 1, HOURS])
    share = 0.6 if part == "fdir" else 0.4
    variables = {"ssrd": (3600 * BEFORE, SSRD), part: (3600 * share * BEFORE, {"units": "J m-2"})}
    path = write_series(tmp_path / "a.nc", variables, HOURS, JUNE, bounds=bounds)
    measured = Measured(era5_grib(path) if part == "grib" else path)
    for models in (Models(split="measured"), Models(preset="most_accurate")):
        found = daily(raster(np.zeros((2, 2))), DAY, measured, models=models)
        assert_allclose(found["diffuse"], 0.4 * MEAN, 0.01)


@pytest.mark.parametrize(
    ("unit", "value"),
    [
        *((unit, 17.28) for unit in ("MJ/m^2/day", "MJ m-2 d-1", "MJ m⁻² day⁻¹", "MJ/m2")),
        *((unit, 4.8) for unit in ("kW-hr/m^2/day", "kWh/m²", "kWh m-2 per day")),
        *((unit, 200) for unit in ("W m**-2", "W/(m^2)", "Watts per square meter")),
        ("J cm-2", 1728),
        ("langleys/day", 413),
        ("W*s/m^2", 17.28e6),
    ],
)
def test_a_stated_unit_is_converted(tmp_path, flat, log, unit, value):
    path = one("rad", [value] * 3, {"units": unit}, [0.0, 24, 48])(tmp_path / "a.nc")
    assert flat(path) == pytest.approx(200, rel=1e-4)
    assert log.warnings == []


@pytest.mark.parametrize("text", ["K", "m", "kg m-2 s-1", "%", "W", "mol m-2 s-1", "h"])
def test_other_quantities_have_no_unit_of_radiation(text):
    assert parse_unit(text) is None


@pytest.mark.parametrize(
    ("name", "attributes", "words"),
    [
        ("t2m", {"units": "K"}, "not known as a unit"),
        ("ssr", {"units": "W m-2", "long_name": "Surface net solar radiation"}, "no variable"),
        ("rlds", {"units": "W m-2"}, "no variable"),
        ("SID", {"units": "W m-2"}, "no variable"),
    ],
)
def test_another_quantity_is_refused(tmp_path, flat, name, attributes, words):
    with pytest.raises(InputError, match=words):
        flat(one(name, [280.0] * 3, attributes, [0.0, 24, 48])(tmp_path / "a.nc"))


@pytest.mark.parametrize("seconds", [3600, 86400])
def test_daily_statistics_of_era5(tmp_path, flat, seconds):
    """A daily mean is of sums of one hour, in the same unit as a daily sum."""
    path = one("ssrd", seconds * np.array([100, 200, 300.0]), SSRD, [0.0, 24, 48])
    assert flat(path(tmp_path / "a.nc")) == pytest.approx(200, rel=1e-4)


def test_daymet_is_a_mean_over_daylight(tmp_path, flat):
    """36° N has 14.45 hours of it on 15 June."""
    about = {"units": "W/m2", "long_name": "daylight average incident shortwave radiation"}
    crs = {"grid_mapping_name": "lambert_conformal_conic", "standard_parallel": 36.0}
    crs |= {"longitude_of_central_meridian": -100.0, "latitude_of_projection_origin": 36.0}
    axes = {"time": ([18793.5], {"units": "days since 1950-01-01 00:00:00"})}
    for name in "yx":
        axes[name] = (
            [-1.0, 0, 1],
            {"units": "km", "standard_name": f"projection_{name}_coordinate"},
        )
    srad = (list(axes), 316.8, {**about, "grid_mapping": "lcc"})
    path = write_netcdf(tmp_path / "a.nc", axes, {"lcc": ([], 0.0, crs), "srad": srad})
    assert flat(path, "2001-06-15", (36.005, -100)) == pytest.approx(316.8 * 14.45 / 24, rel=3e-3)


def test_gridmet_with_longitude_before_latitude(tmp_path, flat):
    axes = {"day": ([43982.0, 43983], {"units": "days since 1900-01-01 00:00:00"})}
    axes |= {"lon": (LONGITUDES, DEGREES["lon"]), "lat": ([46.0, 46.75, 47.5], DEGREES["lat"])}
    values = 200 + 40 * (np.array(LONGITUDES)[:, None] - 9) + 20 * (np.array(axes["lat"][0]) - 47)
    variable = (list(axes), values, {"units": "W m-2"})
    path = write_netcdf(tmp_path / "a.nc", axes, {"daily_mean_shortwave_radiation": variable})
    assert flat(path, at=(47.1, 9.1)) == pytest.approx(206, rel=1e-4)


@pytest.mark.parametrize(
    ("calendar", "since", "first", "expected"),
    [
        ("noleap", "days since 1850-01-01", 170 * 365 + 58, [100, 100, 110]),
        ("360_day", "days since 1850-01-01", 170 * 360 + 57, [100, 110, 130]),
        ("standard", "days since 2020-2-28 0:0:0 UTC", 0, [100, 110, 120]),
        # NCEP's reanalysis began 1948 at 17067072 hours, which is 26356 days before.
        ("standard", "hours since 1-1-1 00:00:0.0", 17067072 / 24 + 26356, [100, 110, 120]),
    ],
)
def test_calendars(tmp_path, flat, calendar, since, first, expected):
    starts = (first + np.arange(5.0)) * (24 if "hours" in since else 1)
    bounds = np.column_stack([starts, starts + np.diff(starts)[0]])
    variables = {"rsds": (100 + 10 * np.arange(5.0), FLUX)}
    options = {"calendar": calendar, "bounds": bounds}
    path = write_series(tmp_path / "a.nc", variables, bounds.mean(axis=1), since, **options)
    assert_allclose(flat(path, Period("2020-02-28", "2020-03-01", Interval.DAY)), expected, 1e-4)


def monthly(kind, folder):
    edges = np.arange("2021-01", "2022-02", dtype="M8[M]").astype("M8[D]")
    days, path = (edges - edges[0]).astype(float), folder / "a.nc"
    since, even = "days since 2021-01-01", np.ones((4, 4))
    if kind == "ERA5":
        return write_series(path, {"ssrd": (86400 * MONTHS, SSRD)}, days[:-1], since)
    if kind == "totals":
        totals = {"ghi": (0.024 * MONTHS * np.diff(days), {"units": "kWh m-2"})}
        return write_series(path, totals, days[:-1] + 14, since)
    if kind == "stamped at the end":
        bounds = np.column_stack([days[:-1], days[1:]])
        return write_series(path, {"rsds": (MONTHS, FLUX)}, days[1:], since, bounds=bounds)
    if kind == "POWER":
        values = {"ALLSKY_SFC_SW_DWN": (0.024 * np.append(MONTHS, 135), {"units": "kW-hr/m^2/day"})}
        return write_series(path, values, 202101.0 + np.arange(13), "")
    if kind == "POWER's climatology":
        values = {"ALLSKY_SFC_SW_DWN": (np.append(MONTHS, 135), {"units": "W/m^2"})}
        return write_series(path, values, 1.0 + np.arange(13), "")
    if kind == "Earth Engine, from October":
        names = [f"2021{(n + 9) % 12 + 1:02}_srad" for n in range(12)]
        values = np.roll(MONTHS, 3)[:, None, None] * even
        return write_raster(folder / "a.tif", values, descriptions=names, **AROUND)
    if kind == "in the order of the alphabet":
        names = sorted(f"month_{n}" for n in range(1, 13))
        values = [MONTHS[int(name[6:]) - 1] * even for name in names]
        return write_raster(folder / "a.tif", values, descriptions=names, **AROUND)
    for number, watts in enumerate(MONTHS, 1):
        name, options = f"wc2.1_2.5m_srad_{number:02}.tif", {}
        if kind == "CHELSA":
            name, options = f"CHELSA_rsds_1981-2010_{number:02}_V.2.1.tif", {"scale": 0.001}
        if kind == "CHELSA at another scale":
            name, options = f"CHELSA_rsds_{number:02}_1981-2010_V.2.1.tif", {"scale": 1 / 86.4}
        write_raster(folder / name, 86.4 * watts * even, **AROUND, **options)
    return folder


@pytest.mark.parametrize(
    "kind",
    [
        *("ERA5", "totals", "stamped at the end", "POWER", "POWER's climatology"),
        *("Earth Engine, from October", "CHELSA at another scale"),
        *("in the order of the alphabet", "WorldClim", "CHELSA"),
    ],
)
def test_months(tmp_path, flat, log, kind):
    (tmp_path / "months").mkdir()
    period = Period(YEAR.first, YEAR.last, Interval.MONTH)
    assert_allclose(flat(monthly(kind, tmp_path / "months"), period), MONTHS, 2e-4)
    assert log.warnings == []


def test_one_month_does_not_stand_for_another(tmp_path, flat):
    path = write_series(
        tmp_path / "a.nc",
        {"rsds": ([130.0], FLUX)},
        [15.5],
        "days since 2001-3-1",
        bounds=[[0, 31]],
    )
    named = write_raster(
        tmp_path / "a.tif", np.full((4, 4), 130), descriptions=["2001-03"], **AROUND
    )
    normal = write_raster(tmp_path / "wc2.1_30s_srad_03.tif", np.full((4, 4), 11232), **AROUND)
    for source in (path, named, normal):
        with pytest.raises(InputError, match="no band for 2015-08-01"):
            flat(source, "2015-08-01")
        assert flat(source, Period("2001-03-01", "2001-03-31")) == pytest.approx(130, rel=1e-4)


def test_two_monthly_bands_are_two_months(tmp_path, flat):
    path = write_series(
        tmp_path / "a.nc", {"rsds": ([130.0, 180], FLUX)}, [0.0, 31], "days since 2001-3-1"
    )
    assert_allclose(flat(path, Period(interval=Interval.MONTH)), [130, 180], 1e-4)


@pytest.mark.parametrize("kind", ["number", "raster"])
def test_a_mean_is_never_blamed_on_its_unit(raster, flat, kind):
    at = (34.6, -118)
    value = 249 if kind == "number" else raster(np.full((3, 3), 249), latitude=34.6, longitude=-118)
    for period in (YEAR, "2021-12-21"):
        with pytest.raises(InputError, match="MEASURED_SPAN") as error:
            flat(value, period, at)
        assert "MEASURED_UNITS" not in str(error.value)
    spring = Period("2021-02-01", "2021-05-31")
    assert flat(value, spring, at, span=MeasuredSpan.PERIOD) == pytest.approx(249, rel=1e-4)
    assert flat(value, YEAR, at, span=MeasuredSpan.YEAR) == pytest.approx(249, rel=1e-4)


def test_twelve_months_in_an_unstated_unit(raster, flat):
    path = raster(86.4 * MONTHS[:, None, None] * np.ones((4, 4)), **AROUND)
    with pytest.raises(InputError, match=r"would fit \(kJ/m²/day\)"):
        flat(path, YEAR)
    july = Period("1999-07-01", "1999-07-31")
    assert flat(path, july, units=MeasuredUnits.KILOJOULES) == pytest.approx(230, rel=1e-4)


@pytest.fixture
def patchy(tmp_path):
    """Forty days, or three of hours, that differ from node to node."""

    def make(step, sea=False):
        watts = BEFORE if step == "hours" else np.linspace(150, 300, 40)
        values = watts[:, None, None] * np.random.default_rng(1).uniform(0.5, 1, (3, 3))
        values[:, :, 0] *= np.nan if sea else 1
        times = HOURS - 0.5 if step == "hours" else 24.0 * np.arange(40)
        return Measured(one("rsds", values, FLUX, times)(tmp_path / f"{step}.nc"))

    return make


@pytest.mark.parametrize("step", ["hours", "days"])
def test_coarse_cells_leave_no_blocks(raster, daily, patchy, step):
    measured = patchy(step)
    found = daily(raster(np.zeros((100, 70)), cell=500.0), DAY, measured, only="global")
    assert np.ptp(found) > 50
    assert max(np.abs(np.diff(found, axis=axis)).max() for axis in (0, 1)) < np.ptp(found) / 25


@pytest.mark.parametrize("step", ["hours", "days"])
def test_a_coast(raster, daily, patchy, log, step):
    measured = patchy(step, sea=True)
    found = daily(raster(np.zeros((9, 9)), cell=5e3), DAY, measured, only="global", feedback=log)
    assert (found > 70).all()
    assert len(log.warnings) == 1 and "sea" in log.warnings[0]


@pytest.mark.parametrize("models", [Models(), Models(diffuse="perez_1990")], ids=["allen", "perez"])
@pytest.mark.parametrize("step", ["hours", "days"])
def test_neither_tiles_nor_a_fine_grid_change_the_map(
    hilly, daily, patchy, monkeypatch, step, models
):
    dem, options = hilly(), {"only": "global", "models": models}
    measured, days = patchy(step), Period("2020-06-01", "2020-06-03")
    whole = daily(dem, days, measured, **options)
    assert_allclose(
        daily(dem, days, measured, compute=Compute(tile=(8, 8)), **options), whole, 1e-6
    )
    monkeypatch.setattr(grid_review, "_MOST_NODES", 0)
    assert_allclose(daily(dem, days, measured, **options), whole, 1e-6)
    for limit in ("_MOST_STEPPED", "_MOST_DAILY"):  # so that no two days are added up at a node
        monkeypatch.setattr(gridded, limit, 1)
    assert_allclose(daily(dem, days, measured, **options), whole, 1e-4)


def test_many_nodes_under_an_hourly_model(hilly, raster, daily):
    """An even grid is as good as its number."""
    dem, models, june = hilly(), Models(diffuse="perez_1990"), Period("2020-06-01", "2020-06-05")
    grid = raster(np.full((30, 30), 220), cell=150.0)
    expected, found = (
        daily(dem, june, Measured(value, span=MeasuredSpan.PERIOD), only="global", models=models)
        for value in (220, grid)
    )
    assert_allclose(found, expected, 2e-3)


@pytest.mark.parametrize("process", [0, 1], ids=["mean", "sum"])
def test_grib2_statistics_since_the_start_of_a_forecast(tmp_path, flat, process):
    """As GFS and ICON write them."""
    start, fields = datetime.datetime(2020, 6, 2), []
    for hours in range(3, 25, 3):
        value = sunlight(DAY, range(hours)).mean() * (3600 * hours if process else 1)
        fields.append((value, start, 0, hours, {"process": process}))
    assert flat(grib2(tmp_path / "a.grb2", fields)) == pytest.approx(MEAN, rel=1e-3)


@pytest.mark.parametrize("clock", ["T00:00+10:00", "T12:00:00", " 00:00:00-08:00"])
def test_days_that_carry_a_clock_are_not_shifted(tmp_path, raster, flat, clock):
    values, names = [100.0, 200, 300], [f"2020-06-0{day}{clock}" for day in (1, 2, 3)]
    bands = raster(np.reshape(values, (3, 1, 1)) * np.ones((4, 4)), descriptions=names, **AROUND)
    variables, since = {"rsds": (values, FLUX)}, f"days since {names[0]}"
    for source in (bands, write_series(tmp_path / "a.nc", variables, [0.0, 1, 2], since)):
        assert flat(source) == pytest.approx(200, rel=1e-4)


def test_a_netcdf_that_gdal_wrote(tmp_path, raster, flat):
    values = 200 + 40 * np.arange(1.5, -2, -1)[:, None] * np.ones(4)
    gdal.Translate(str(tmp_path / "a.nc"), str(raster(values, cell=1000.0)))
    assert flat(tmp_path / "a.nc", at=(47 + 1 / 111.17, 9)) == pytest.approx(240, rel=1e-3)


@pytest.mark.parametrize("hour", [0.0, 6.0])
def test_a_single_monthly_mean_of_era5(tmp_path, flat, hour):
    path = one("ssrd", [86400 * 235.0], SSRD, [hour])(tmp_path / "a.nc")
    assert flat(path, Period("2020-06-01", "2020-06-30")) == pytest.approx(235, rel=1e-4)


def test_a_month_of_twilight_is_not_too_bright(raster, flat):
    """At 72° N the sun comes back in the last days of January."""
    path = raster(np.full((3, 3), 2), latitude=72, cell=1e3, descriptions=["2021-01"])
    assert flat(path, None, (72, 9)) == pytest.approx(2, rel=0.01)


def test_power_in_solar_time_is_refused(tmp_path, flat):
    with pytest.raises(InputError, match="local solar time"):
        flat(HOURLY["POWER"](tmp_path / "POWER_Hourly_LST.nc"))


def test_files_of_two_areas_are_refused(tmp_path, flat):
    here = one("rsds", [200.0] * 2, FLUX, [0.0, 24])(tmp_path / "a.nc")
    there = one("rsds", [200.0] * 2, FLUX, [48.0, 72], latitudes=[7.0, 8, 9])(tmp_path / "b.nc")
    with pytest.raises(InputError, match="one area"):
        flat([here, there])


def test_two_scenarios_are_refused(tmp_path, flat):
    paths = [one("rsds", [w] * 2, FLUX, [0.0, 24])(tmp_path / f"{w}.nc") for w in (200.0, 210.0)]
    with pytest.raises(InputError, match="different values"):
        flat(paths)


def test_the_spread_of_e_obs_is_not_radiation(tmp_path, flat):
    for name, watts in (("spread", 60.0), ("mean", 200.0)):
        one("qq", [watts] * 2, FLUX, [0.0, 24])(tmp_path / f"qq_ens_{name}_0.1deg_reg.nc")
    assert flat(tmp_path / "qq*") == pytest.approx(200, rel=1e-4)
    with pytest.raises(InputError, match="spread"):
        flat(tmp_path / "qq_ens_spread_0.1deg_reg.nc")


def test_the_layers_of_the_solar_atlas(tmp_path, flat):
    for name, value in {"GHI": 3.6, "DNI": 3.2, "GTI": 4, "PVOUT": 3.3, "TEMP": 9}.items():
        write_raster(tmp_path / f"{name}.tif", np.full((4, 4), value), **AROUND)
    options = {"units": MeasuredUnits.KILOWATT_HOURS, "span": MeasuredSpan.YEAR}
    assert flat(tmp_path, YEAR, **options) == pytest.approx(150, rel=1e-4)
    for name in ("DNI", "GTI", "PVOUT"):
        with pytest.raises(InputError, match="no variable"):
            flat(tmp_path / f"{name}.tif", YEAR, **options)


def earth_engine(path, variable, values):
    names = [f"2020060{day}_{variable}" for day in (1, 2, 3)]
    fields = np.reshape(values, (3, 1, 1)) * np.ones((4, 4))
    tenths = {"crs": "EPSG:4326", "transform": (8.8, 0.1, 0, 47.2, 0, -0.1)}
    return write_raster(path, fields, descriptions=names, **tenths)


def test_daily_sums_of_era5_land_keep_their_day(tmp_path, flat):
    joules = 86400 * np.array([100, 200, 300.0])
    path = earth_engine(tmp_path / "a.tif", "surface_solar_radiation_downwards_sum", joules)
    assert flat(path, units=MeasuredUnits.JOULES) == pytest.approx(200, rel=1e-4)


def test_daymet_as_geotiff(tmp_path, flat, log):
    """47° N has 15.5 hours of daylight on 2 June."""
    for day in (153, 154):
        name = f"DAYMET.004_srad_doy2020{day}_aid0001.tif"
        write_raster(tmp_path / name, np.full((4, 4), 2.0 * day), **AROUND)
    assert flat(tmp_path / "DAYMET*") == pytest.approx(308 * 15.5 / 24, rel=3e-3)
    totals = earth_engine(tmp_path / "daymet_mj.tif", "srad", [17.28] * 3)
    assert flat(totals, units=MeasuredUnits.MEGAJOULES) == pytest.approx(200, rel=1e-4)
    assert log.warnings == []
    flat(earth_engine(tmp_path / "export.tif", "srad", [308.0] * 3))
    assert len(log.warnings) == 1 and "Daymet" in log.warnings[0]


def test_a_rotated_pole(tmp_path, flat):
    """The south-western node of EURO-CORDEX lies at 21.9878° N 10.0639° W."""
    steps = 0.11 * np.arange(-2, 3)
    axes = {"time": ([0.0, 24], {"units": JUNE})}
    axes |= {"rlat": (steps - 23.375, {}), "rlon": (steps - 28.375, {})}
    pole = {"grid_north_pole_latitude": 39.25, "grid_north_pole_longitude": -162.0}
    rsds = (list(axes), 200 + 100 * steps + 200 * steps[:, None], FLUX)
    path = write_netcdf(tmp_path / "a.nc", axes, {"rotated_pole": ([], 0.0, pole), "rsds": rsds})
    assert flat(path, at=(21.9878, -10.0639)) == pytest.approx(200, abs=0.1)


def test_a_cut_file_is_refused(tmp_path, flat):
    path = era5_new(tmp_path / "a.nc")
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(InputError, match="cannot be read"):
        flat(path)


def test_a_grid_far_smaller_than_the_map(raster, daily):
    values = np.linspace(150, 250, 30) * np.ones((30, 1))
    small = Measured(raster(values, cell=10.0), span=MeasuredSpan.PERIOD)
    dem = raster(np.zeros((3, 601)), cell=30.0)
    found = daily(dem, Period("2020-06-01", DAY), small, only="global", shading=None)[1, 296:305]
    assert_allclose(found, 200 + 30 * np.arange(-4, 5) * 100 / 290, 1e-3)
