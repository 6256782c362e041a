"""Hay's four daily methods, sub-daily records and hour windows, against sums of instants."""

import numpy as np
import pytest

from slope_radiation.core import (
    Location,
    Measured,
    Models,
    Period,
    Site,
    TimeLabel,
    daily_radiation,
    site_series,
)
from slope_radiation.core.base.messages import SILENT
from slope_radiation.core.light.slope import SlopeLight
from slope_radiation.core.models.choice import TABLES
from slope_radiation.core.models.clear_sky import LocalAtmosphere
from slope_radiation.core.models.sky_parts import View
from slope_radiation.core.models.split import Timescale
from slope_radiation.core.sky.clear import clear_day
from slope_radiation.core.sky.splitting import split_record
from slope_radiation.core.sky.sun_path import SunPath
from slope_radiation.core.sun.position import noon_sun
from slope_radiation.core.sun.shadows.day import Day
from slope_radiation.core.terrain.receivers import Receivers
from slope_radiation.core.weather.record.ghi_record import Sensor
from slope_radiation.core.weather.record.stations import station_record
from support import plain_models as plain
from support.quadrature import Instants, asce_sun, column, divide

SLOPES, ASPECTS = np.array([(0, 0), (30, 180), (60, 90), (90, 270), (80, 0), (90, 170)]).T
#: Latitude, date, and day of the year.
DAYS = [
    (5, "2023-03-01", 60),
    (47, "2023-06-21", 172),
    (50, "2023-12-01", 335),
    (78, "2023-06-01", 152),
]
SKIES = [
    "hay_davies",
    "reindl",
    "klucher",
    "bugler",
    "skartveit_olseth",
    "gueymard",
    "perez_1987",
    "muneer",
]
WINDOWS = [(0, 24), (0, 12), (13.25, 17.5)]
DIFFUSE_MODELS = [model.key for model in TABLES["diffuse"]]


def on_planes(latitude, date, measurement, models, hours=(0, 24), longitude=0):
    """What `site_series` gives for each plane, but for all of them in one pass."""
    period = Period(date, start_hour=hours[0], end_hour=hours[1])
    if isinstance(measurement, Measured):
        sensor = Sensor("", Timescale.DAY, np.array([[measurement.number]]))
    elif measurement:
        place = Location(latitude, longitude)
        (sensor,) = station_record([measurement], period, models, place, SILENT).sensors
        models = models.for_timescale(sensor.timescale)
    sun = models.sun_on(period.dates(), np.radians(longitude))
    surface = Receivers.from_angles(*map(np.radians, (SLOPES, ASPECTS, latitude, longitude)), 0.0)
    day = Day(surface, sun.declination, hours=period.hours)
    if measurement:
        sky = split_record(sensor, surface.latitude[0], sun, period.timed, models)
    else:
        sky = clear_day(
            SunPath.at(surface.latitude[0], sun, period.timed),
            LocalAtmosphere(dni_extra=sun.dni_extra),
            models,
        )
    sky = sky.carried([(np.zeros(surface.size, int), 1.0)])
    light = SlopeLight(day.whole, View(surface), sky, LocalAtmosphere(), models)
    parts, on_the_first_plane = light.within(day.hours), light.ghi_within(day.hours)[0]
    horizontal = np.full(surface.size, on_the_first_plane)
    return {**parts._asdict(), "global": sum(parts), "horizontal": horizontal}


def partly_cloudy(latitude, day_of_year):
    """A day's instants, its irradiance, and its mean beam and diffuse at a clearness of 0.55."""
    declination, irradiance = asce_sun(day_of_year)
    day = Instants(latitude, declination, SLOPES, ASPECTS, steps=5760)
    top = irradiance * day.on_flat.mean()
    beam = plain.measured_beam_index(0.55) * top
    return day, irradiance, beam, 0.55 * top - beam


@pytest.mark.parametrize("shape", ["clear_sky", "collares_pereira_rabl"])
@pytest.mark.parametrize("model", SKIES)
def test_approach_b_is_the_sum_of_its_instants(model, shape):
    models = Models(beam="hour_by_hour", diffuse=model, day_shape=shape)
    for latitude, date, day_of_year in DAYS:
        day, irradiance, beam, diffuse = partly_cloudy(latitude, day_of_year)
        scattered = plain.with_mean(day.on_flat, diffuse)
        direct = plain.clear_beam_index(day.on_flat) * day.on_flat
        if shape == "collares_pereira_rabl":
            global_ = plain.with_mean(plain.global_shape(day) * day.on_flat, beam + diffuse)
            direct = np.maximum(global_ - scattered, 0)
        direct = plain.with_mean(direct, beam)
        for hours in WINDOWS:
            counted = day.between(*hours)
            expected = plain.summed_instants(model, day, direct, scattered, irradiance, counted)
            found = on_planes(latitude, date, Measured(beam + diffuse), models, hours)
            assert found["beam"] == pytest.approx(expected[0], abs=0.2), (latitude, hours)
            assert found["diffuse"] == pytest.approx(expected[1], abs=0.4), (latitude, hours)
            assert found["horizontal"] == pytest.approx(
                ((direct + scattered) * counted).mean(), abs=0.01
            )


@pytest.mark.parametrize(("latitude", "date", "day_of_year"), DAYS)
def test_a_clear_day_hour_by_hour_is_the_sum_of_eq_37(latitude, date, day_of_year):
    day, irradiance, _, _ = partly_cloudy(latitude, day_of_year)
    index, top = plain.clear_beam_index(day.on_flat), irradiance * day.on_flat
    light = index * top, plain.clear_diffuse_index(index) * top
    found = on_planes(latitude, date, None, Models(beam="hour_by_hour", daily_method="hourly"))
    beam, diffuse = plain.summed_instants("allen", day, *light, irradiance)
    reflected = 0.2 * sum(light).mean() * (1 - plain.allen_sky_factor(np.radians(SLOPES)))
    assert found["global"] == pytest.approx(beam + diffuse + reflected, abs=0.1)


def as_one_moment(day, times):
    """The sin β and cos θ that stand for some instants, and keep their ratio of slope to flat."""
    flat = day.on_flat * times
    ratio = divide((day.signed * times).sum(axis=-1), flat.sum(axis=-1))
    sin_beta = np.minimum(day.mean_sin_elevation(flat), 1 / np.maximum(np.abs(ratio), 1))
    return sin_beta, ratio * sin_beta


def share(course, times):
    return (course * times).sum(axis=-1) / course.sum(axis=-1)


@pytest.mark.parametrize("method", ["two_parts", "two_skies"])
@pytest.mark.parametrize("model", SKIES)
def test_approaches_c_and_d_evaluate_the_sunlit_and_the_unlit_part(model, method):
    for latitude, date, day_of_year in DAYS:
        day, irradiance, beam, diffuse = partly_cloudy(latitude, day_of_year)
        top = irradiance * day.on_flat.mean()
        for hours in WINDOWS:
            daylight, expected = day.between(*hours) & (day.on_flat > 0), 0
            for times in (daylight & day.lit, daylight & ~day.lit):
                part = share(day.on_flat, times)
                direct = beam * part
                if method == "two_skies":
                    global_ = (beam + diffuse) * share(plain.global_shape(day) * day.on_flat, times)
                    direct = np.maximum(global_ - diffuse * part, 0)
                sin_beta, cos_theta = as_one_moment(day, times)
                to_moment = irradiance * sin_beta / top
                light = divide(direct, part) * to_moment, diffuse * to_moment, irradiance
                sky = plain.sky_diffuse(model, *light, sin_beta, cos_theta, np.radians(SLOPES))
                expected += divide(sky, to_moment) * part
            models = Models(diffuse=model, daily_method=method)
            found = on_planes(latitude, date, Measured(beam + diffuse), models, hours)
            assert found["diffuse"] == pytest.approx(expected, abs=0.1), (latitude, hours)


@pytest.mark.parametrize("method", ["once", "two_parts"])
@pytest.mark.parametrize("model", ["hay_davies", "reindl", "bugler", "skartveit_olseth"])
def test_a_sky_that_is_linear_in_the_beam_ratio_needs_one_calculation(model, method):
    models = Models(beam="unweighted", diffuse=model, daily_method=method)
    for latitude, date, day_of_year in DAYS:
        day, irradiance, beam, diffuse = partly_cloudy(latitude, day_of_year)
        for hours in WINDOWS:
            counted = day.between(*hours)
            part, sin_beta = share(day.on_flat, counted), day.on_flat.mean()
            cos_theta = sin_beta * day.beam_ratio(counted=counted) / part
            light = beam, diffuse, irradiance
            sky = plain.sky_diffuse(model, *light, sin_beta, cos_theta, np.radians(SLOPES))
            found = on_planes(latitude, date, Measured(beam + diffuse), models, hours)
            assert found["diffuse"] == pytest.approx(part * sky, abs=0.05), (latitude, hours)


def test_approach_a_takes_a_glow_at_the_sunlit_parts_angles():
    day, _, beam, diffuse = partly_cloudy(47, 172)
    sin_beta, cos_theta = as_one_moment(day, day.lit)
    glow = share(day.on_flat, day.lit) * cos_theta**2 * (1 - sin_beta**2) ** 1.5
    s = np.radians(SLOPES)
    expected = diffuse * (1 + np.cos(s)) / 2 * (1 + np.sin(s / 2) ** 3) * (1 + glow)
    models = Models(diffuse="temps_coulson", daily_method="once")
    found = daily_radiation(47, 172, SLOPES, ASPECTS, measured=beam + diffuse, models=models)
    assert found.diffuse == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("method", ["once", "hourly", "two_parts", "two_skies"])
def test_twilight_in_polar_night_is_an_even_sky_around_the_clock(method):
    for model in ("hay_davies", "temps_coulson", "perez_1990"):
        models = Models(diffuse=model, daily_method=method)
        found = on_planes(75, "2023-12-21", Measured(2), models, (3, 9))
        assert found["diffuse"] == pytest.approx(0.5 * (1 + np.cos(np.radians(SLOPES))) / 2)
        assert not found["beam"].any()


@pytest.mark.parametrize("method", ["once", "hourly", "two_parts", "two_skies"])
@pytest.mark.parametrize("model", DIFFUSE_MODELS)
def test_twilight_at_the_edge_of_polar_night_does_not_scorch_a_wall(model, method):
    latitudes, models = np.linspace(66.1, 66.7, 61), Models(diffuse=model, daily_method=method)
    wall, flat = daily_radiation(
        latitudes, 355, column([90, 0]), 180, measured=4, models=models
    ).global_
    assert wall.max() < 3 * 4
    assert flat == pytest.approx(4, rel=0.2)


def halves_over_whole(*arguments, split_at=12):
    whole, *halves = (
        on_planes(*arguments, hours) for hours in [(0, 24), (0, split_at), (split_at, 24)]
    )
    return {name: (halves[0][name] + halves[1][name], whole[name]) for name in whole}


@pytest.mark.parametrize("measurement", [None, Measured(200)])
@pytest.mark.parametrize(
    "choice",
    [
        *({"beam": beam} for beam in ("allen", "unweighted", "revfeim", "hour_by_hour", "page")),
        *({"beam": "bremner", "diffuse": model} for model in DIFFUSE_MODELS),
        {"diffuse": "muneer", "daily_method": "once"},
        *({"beam": "hour_by_hour", "clear_sky": model} for model in ("klein", "bird")),
    ],
    ids=str,
)
def test_two_windows_add_up_to_the_day(choice, measurement):
    sums = halves_over_whole(47, "2023-05-01", measurement, Models(**choice), split_at=10.2)
    for name in ("global", "beam", "diffuse", "reflected", "horizontal"):
        assert sums[name][0] == pytest.approx(sums[name][1], abs=0.05), name


@pytest.mark.parametrize(
    "choice",
    [
        {"beam": "klein_theilacker"},
        *({"diffuse": "klucher", "daily_method": m} for m in ("once", "two_parts", "two_skies")),
    ],
    ids=str,
)
def test_morning_and_afternoon_nearly_add_up_where_a_model_is_not_linear(choice):
    for latitude, date, _ in DAYS:
        halves, whole = halves_over_whole(latitude, date, None, Models(**choice))["global"]
        assert halves[0] == pytest.approx(whole[0])
        assert halves == pytest.approx(whole, rel=0.03)


class RecordedDay:
    """A day of records with a clearness of their own, and the instants within them."""

    def __init__(self, latitude, date, longitude, minutes, clearness=None):
        self.place = {"latitude": latitude, "longitude": longitude}
        count, self.each = 1440 // minutes, 4 * minutes
        sun = noon_sun(np.datetime64(date), np.radians(longitude))
        first_hour, self.irradiance = longitude / 15 + sun.equation_of_time, sun.dni_extra
        self.day = Instants(
            latitude, np.degrees(sun.declination), SLOPES, ASPECTS, 5760, first_hour
        )
        if clearness is None:
            clearness = np.random.default_rng(minutes).uniform(0.2, 0.7, count)
        self.top = self.irradiance * self.day.on_flat.reshape(count, -1).mean(axis=-1)
        self.global_ = clearness * self.top
        self.beam = plain.measured_beam_index(clearness) * self.top
        self.times = np.datetime64(date) + np.arange(count) * np.timedelta64(minutes, "m")

    def read_by(self, station):
        options = {"utc_offset": 0, "time_label": TimeLabel.START, **self.place}
        return station(self.times, {"ghi": self.global_}, **options)

    def beam_by_instant(self):
        """Within a record, the beam normal to itself is steady."""
        sin_beta = self.top / self.irradiance
        sun_up = (self.day.on_flat > 0).reshape(len(self.top), -1).mean(axis=-1)
        while_up = divide(sin_beta, sun_up)
        clear = plain.clear_beam_index(while_up)
        trust = np.interp(while_up, np.sin(np.radians([3, 10])), [0, 1])
        beam = np.minimum(self.beam, (clear + (1 - clear) * trust) * self.top)
        return self.by_instant(beam), self.by_instant(self.global_ - beam)

    def by_instant(self, means):
        return np.repeat(divide(means, self.top / self.irradiance), self.each) * self.day.on_flat


@pytest.mark.parametrize("minutes", [1, 15, 60, 180])
@pytest.mark.parametrize(
    ("latitude", "date", "longitude"),
    [(47, "2023-11-03", 0), (40, "2023-06-10", -9.3), (79, "2023-06-01", 11.9)],
)
@pytest.mark.parametrize("model", ["allen", "klucher"])
def test_records_are_the_sum_of_their_instants(station, model, latitude, date, longitude, minutes):
    recorded = RecordedDay(latitude, date, longitude, minutes)
    light = *recorded.beam_by_instant(), recorded.irradiance
    beam, diffuse = plain.summed_instants(model, recorded.day, *light)
    found = on_planes(
        latitude, date, recorded.read_by(station), Models(diffuse=model), longitude=longitude
    )
    assert found["horizontal"] == pytest.approx(recorded.global_.mean())
    assert found["beam"] == pytest.approx(beam, abs=0.3)
    assert found["diffuse"] == pytest.approx(diffuse, abs=0.3)


@pytest.mark.parametrize("model", ["allen", "klucher", "gueymard", "perez_1990"])
@pytest.mark.parametrize("minutes", [60, 180])
def test_two_windows_that_cut_a_record_add_up_to_the_day(station, minutes, model):
    measurement = RecordedDay(47, "2023-05-01", 0, minutes).read_by(station)
    sums = halves_over_whole(47, "2023-05-01", measurement, Models(diffuse=model), split_at=10.5)
    for name in ("beam", "diffuse", "reflected", "horizontal"):
        assert sums[name][0] == pytest.approx(sums[name][1], abs=0.1), name


@pytest.mark.parametrize("source", ["clear", "number", "records"])
def test_a_series_takes_its_hour_window(station, source):
    recorded = RecordedDay(47, "2023-05-01", 0, 60).read_by(station)
    measurement = {"clear": None, "number": Measured(200), "records": recorded}[source]
    period, site = (
        Period("2023-05-01", start_hour=7, end_hour=10.5),
        Site(47, 0, SLOPES[2], ASPECTS[2]),
    )
    (series,) = site_series([site], period, measurement)
    for name, values in on_planes(47, "2023-05-01", measurement, Models(), (7, 10.5)).items():
        assert series.daily[name][0] == pytest.approx(values[2]), name
    assert series.daily["sun_hours"] == pytest.approx(3.5)


def test_a_cloudy_afternoon_darkens_west_slopes(station):
    recorded = RecordedDay(47, "2023-06-13", 0, 60, np.repeat([0.7, 0.2], 12))
    sites = [Site(47, 0, 45, 90), Site(47, 0, 45, 270)]

    def west_over_east(measurement):
        east, west = site_series(sites, "2023-06-13", measurement)
        return west.daily["global"] / east.daily["global"]

    assert west_over_east(recorded.read_by(station)) < 0.6
    assert west_over_east(Measured(recorded.global_.mean())) == pytest.approx(1)
