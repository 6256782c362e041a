"""Desert Rock's measured hours in other forms, held against the same hours as a plain table."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from slope_radiation.core import (
    Estimate,
    InputError,
    Measured,
    Models,
    Period,
    Site,
    Station,
    StationOptions,
    Table,
    make_record,
    radiation_map,
    read_station,
    site_series,
)
from support.grids import write_netcdf, write_series
from support.surfrad import located_table

AT, PERIOD = (36.62373, -116.01947), Period("2023-06-02", "2023-06-15")
SINCE, HOUR = "hours since 2023-05-31", pd.Timedelta(hours=1)
FLUX, JOULES = {"units": "W m-2"}, {"units": "J m**-2"}
PLACE = {"latitude": AT[0], "longitude": AT[1], "elevation": 1007}


@pytest.fixture(scope="module")
def hours(shared):
    table = located_table(shared / "split/surfrad_dra_hourly.csv")[1]
    table = table.set_index(pd.to_datetime(table.pop("start")).dt.tz_localize(None))
    return table["2023-05-31":"2023-06-17"].asfreq("h").interpolate()


def table_of(values, **options):
    rows = [[f"{time:%Y-%m-%dT%H:%M}Z", f"{value:.2f}"] for time, value in values.items()]
    return Station(Table("t", ["start", "ghi (W/m2)"], rows), StationOptions(**PLACE), **options)


@pytest.fixture
def run(planes):
    return lambda source, **options: planes(source, PERIOD, AT, **options)


@pytest.fixture(scope="module")
def truth(hours):
    sites = [Site(*AT, *plane) for plane in ((0, 0), (90, 90), (90, 270))]
    return [one.columns["global"][0] for one in site_series(sites, PERIOD, table_of(hours.ghi))]


@pytest.fixture
def grid(tmp_path):
    def write(later, attributes, nodes=2, **variables):
        """Each value is stamped so many hours after its start."""
        times = (next(iter(variables.values())).index - pd.Timestamp("2023-05-31")) / HOUR + later
        fields = {name: (values.to_numpy(float), attributes) for name, values in variables.items()}
        north, east = (one + 0.25 * np.arange(nodes) for one in AT)
        path = tmp_path / "grid.nc"
        return write_series(path, fields, np.array(times), SINCE, latitudes=north, longitudes=east)

    return write


def filled_percent(measurement):
    return next(site_series([Site(*AT)], PERIOD, measurement)).columns["filled_percent"][0]


def test_a_brightened_grid_keeps_the_course_of_the_day(hours, truth, grid, run):
    low = grid(1, JOULES, ssrd=0.85 * 3600 * hours.ghi)
    assert_allclose(run(low, stations=table_of(hours.ghi)), truth, 0.02)


def test_a_dead_sensor_does_not_darken_a_grid(hours, truth, grid, run):
    dead = hours.ghi.mask(
        (hours.index > "2023-06-04 18:00") & (hours.index < "2023-06-10 21:00"), 0
    )
    found = run(grid(1, JOULES, ssrd=3600 * hours.ghi), stations=table_of(dead))
    assert_allclose(found, truth, 0.01)


def test_a_few_days_that_are_far_from_a_grid_get_a_warning(hours, grid, run, log):
    few = table_of(0.45 * hours.ghi["2023-06-05":"2023-06-10"])
    run(grid(1, JOULES, ssrd=3600 * hours.ghi), stations=few)
    assert any("That is a lot" in one for one in log.warnings)


def test_estimates_do_not_correct_a_grid(hours, truth, grid, run, log):
    path, days = grid(1, JOULES, ssrd=3600 * hours.ghi), hours.ghi.shift(-8).resample("D").mean()

    def station(measured):
        rows = [[f"{d:%F}", str(v) if d.day < measured else "", "1"] for d, v in days[1:-1].items()]
        table = Table("t", ["date", "ghi (W/m2)", "sunshine"], rows)
        return Station(table, StationOptions(**PLACE), estimate=Estimate.SUNSHINE_OR_TEMPERATURE)

    assert_allclose(run(path, stations=station(8)), truth, 0.01)
    assert any("ESTIMATE is ignored" in one for one in log.warnings)
    with pytest.raises(InputError, match="no measured radiation"):
        run(path, stations=station(0))


@pytest.mark.parametrize("step", ["4h", "6h", "12h"])
def test_a_stations_long_steps_follow_the_sun(hours, truth, run, step):
    assert_allclose(run(table_of(hours.ghi.resample(step).mean())), truth, 0.06)


def test_a_step_that_does_not_divide_a_day_is_refused(hours, run):
    with pytest.raises(InputError, match="every 300 min"):
        run(table_of(hours.ghi.resample("5h").mean()))


def test_totals_of_five_hours_as_a_station(hours, truth, grid, run):
    totals = 3600 * hours.ghi.resample("5h").sum()
    assert_allclose(run(Station(grid(5, JOULES, 1, ssrd=totals))), truth, 0.06)


def test_totals_of_six_hours_that_bear_their_start(hours, truth, grid, run):
    totals = 3600 * hours.ghi.resample("6h").sum()
    assert_allclose(run(grid(0, JOULES, dswrf=totals)), truth, 0.06)


@pytest.mark.parametrize("route", [Measured, Station])
def test_hours_between_count_as_filled(hours, grid, route):
    path = grid(1, JOULES, 1, ssrd=3600 * hours.ghi[::3])
    assert filled_percent(route(path)) == pytest.approx(200 / 3, abs=2)


@pytest.fixture
def listed(tmp_path):
    def write(rows, step=1):
        times = np.arange(0.5, len(rows[0]))[::step]
        axes = {"station": ([1.0, 2, 3], {}), "time": (times, {"units": SINCE})}
        fields = {"rsds": (list(axes), np.array(rows, float)[:, ::step], FLUX)}
        fields["lat"] = (["station"], AT[0] + np.array([0, 1, 6]), {})
        fields["lon"] = (["station"], np.full(3, AT[1]), {})
        return write_netcdf(tmp_path / "list.nc", axes, fields)

    return write


def test_a_list_of_places_has_a_short_log(hours, listed, run, log):
    path = listed([0.8 * hours.ghi] * 3, step=3)
    run(path)
    assert len(log.warnings) == 2 and len(log.notes) < 8
    assert "no elevation in list.nc" in log.warnings[1] and "STATION_" not in str(log.warnings)
    assert filled_percent(Measured(path)) == pytest.approx(200 / 3, abs=2)


def test_advice_on_one_listed_place_can_be_followed(hours, listed, run):
    with pytest.raises(InputError, match=r"STATION_UTC_OFFSET.*give the file as STATION"):
        run(listed([hours.ghi, hours.ghi, hours.ghi.shift(2, fill_value=0)]))


def test_a_netcdf_station_in_local_time_is_told_of_its_zone(hours, grid, run):
    with pytest.raises(InputError, match=r"UTC-8 if times mark the start.*STATION_UTC_OFFSET"):
        run(Station(grid(-8, FLUX, 1, SWdown=hours.ghi)))


def test_twilight_alone_says_nothing_of_the_clock():
    times = pd.date_range("2023-12-10 13:00", periods=12, freq="10min")
    station = table_of(pd.Series([0] * 4 + [0.2, 0.3, 0.5, 0.7, 0.8, 1, 3, 6], times))
    record = make_record(read_station(station.source, station.options))
    assert not any("out of step" in one for one in record.warnings)


def test_a_grid_for_a_clear_sky_gets_a_warning(hours, grid, run, log):
    about = {**JOULES, "long_name": "Surface solar radiation downward clear-sky"}
    run(grid(1, about, ssrdc=3600 * hours.ghi))
    assert ["no clouds" in one for one in log.warnings] == [True]


def test_the_parts_of_cosmo(hours, truth, grid, run):
    path = grid(0.5, FLUX, SWDIRS_RAD=hours.ghi - hours.dhi, SWDIFDS_RAD=hours.dhi)
    assert_allclose(run(path), truth, 0.005)


@pytest.mark.parametrize(("preset", "said"), [(0, None), (1, "measured")])
@pytest.mark.parametrize("route", [Measured, Station])
def test_a_map_says_that_diffuse_was_measured(hours, grid, raster, tmp_path, route, preset, said):
    source = route(grid(0.5, FLUX, 1, rsds=hours.ghi, rsdsdiff=hours.dhi))
    dem, path = raster(np.zeros((3, 3)), latitude=AT[0], longitude=AT[1]), tmp_path / "map.tif"
    radiation_map(dem, path, "2023-06-05", source, models=Models(preset=preset), shading=None)
    assert gdal.Open(str(path)).GetMetadataItem("DIFFUSE_SOURCE") == said


FILES = {
    "MIDAS": (
        "Conventions,G,BADC-CSV,1\nlocation,G,{0},{1}\nheight,G,1007,m\nmissing_value,G,NA\ndata\n"
        "ob_end_time,id_type,id,ob_hour_count,glbl_irad_amt,glbl_irad_amt_q,difu_irad_amt",
        lambda row: f"DCNN,5592,1,{3.6 * row.ghi:.0f},9,{3.6 * row.dhi:.0f}",
    ),
    "Open-Meteo": (
        "latitude,longitude,elevation,utc_offset_seconds\n{0},{1},1007,0\n\n"
        "time,direct_radiation (W/m²),diffuse_radiation (W/m²)",
        lambda row: f"{row.ghi - row.dhi},{row.dhi}",
    ),
    "ERA5": (
        "valid_time,ssrd,latitude,longitude,elevation",
        lambda row: f"{3600 * row.ghi},{AT[0]},{AT[1]},1007",
    ),
    "ERA5-Land": (
        "valid_time,ssrd,latitude,longitude,elevation",
        lambda row: f"{3600 * row.running},{AT[0]},{AT[1]},1007",
    ),
    "MET Norway": (
        "Latitude: {0} Longitude: {1} Elevation: 1007 m\nend (UTC),global radiation (W s/m^2)",
        lambda row: f"{3600 * row.ghi}",
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_files_need_no_settings(hours, truth, run, log, tmp_path, name):
    (heading, cells), path = FILES[name], tmp_path / "file.csv"
    hours = hours.assign(running=hours.ghi.groupby(hours.index.date).cumsum())
    rows = [f"{row.Index + HOUR},{cells(row)}" for row in hours.itertuples()]
    path.write_text("\n".join([heading.format(*AT), *rows]), encoding="utf-8")
    assert_allclose(run(Station(path)), truth, 0.003)
    assert log.warnings == []
    assert read_station(path).modelled == name.startswith(("ERA5", "Open"))
