"""The sun's position, against pvlib."""

import datetime

import numpy as np
import pandas as pd
import pytest
from pvlib import irradiance, solarposition

from slope_radiation.core import InputError, Models, Site, site_series, sun_position
from slope_radiation.core.sun.position import meeus_sun, spencer_sun

MOMENTS = pd.to_datetime(
    np.random.default_rng(1).integers(-20, 80, 400) * 31_557_600
    + np.random.default_rng(2).integers(0, 31_557_600, 400),
    unit="s",
    utc=True,
)  # from 1950 to 2050


@pytest.mark.parametrize("place", [(0, 0), (47, 11), (-34, 151), (40, -105), (79, 12), (-90, 0)])
def test_position_is_within_two_hundredths_of_a_degree_of_the_spa(place):
    spa = solarposition.spa_python(MOMENTS, *place, delta_t=None)
    ours = [sun_position(moment, *place) for moment in MOMENTS.to_pydatetime()]
    elevation, azimuth = np.array(ours).T
    across = ((azimuth - spa.azimuth + 180) % 360 - 180) * np.cos(np.radians(elevation))
    # Once the disc has set, the SPA drops refraction altogether, while NOAA's table lets it fade.
    risen = spa.elevation > -0.575
    assert np.hypot(elevation - spa.apparent_elevation, across)[risen].max() < 0.02
    assert np.abs(across).max() < 0.02
    assert (elevation[~risen] < 0.02).all()


def test_clock_zone_and_solar_time_are_told_apart():
    moment = datetime.datetime.fromisoformat("2024-05-24T12:00+02:00")
    assert sun_position(moment, 59.91, 10.75) == pytest.approx((48.8, 153.3), abs=0.15)


def test_distance_and_equation_of_time():
    sun = meeus_sun(MOMENTS.tz_localize(None).to_numpy())
    distance = solarposition.nrel_earthsun_distance(MOMENTS).to_numpy()
    minutes = solarposition.spa_python(MOMENTS, 0, 0).equation_of_time.to_numpy()
    assert sun.dni_extra == pytest.approx(1367 / distance**2, rel=3e-4)
    assert 60 * sun.equation_of_time == pytest.approx(minutes, abs=0.08)


def test_spencers_series():
    days = np.arange(1, 366)
    sun = spencer_sun(np.datetime64("2022-12-31") + days)
    assert sun.declination == pytest.approx(solarposition.declination_spencer71(days))
    assert sun.dni_extra == pytest.approx(irradiance.get_extra_radiation(days, 1367, "spencer"))


@pytest.mark.parametrize(("longitude", "offset"), [(10.75, 2), (-105, -7), (255, -7), (-172, 13)])
def test_sunrise_and_sunset_by_the_clock(longitude, offset):
    site, models = Site(50, longitude), Models(sun="meeus")
    (series,) = site_series([site], "2024-11-03", models=models, utc_offset=offset)
    hours = np.hstack([series.daily["sunrise"], series.daily["sunset"]])
    moments = pd.Timestamp("2024-11-03", tz="UTC") + pd.to_timedelta(hours - offset, "h")
    elevation = solarposition.spa_python(moments, 50, longitude).elevation.to_numpy()
    assert elevation == pytest.approx(0, abs=0.35)  # the declination moves 0.3° in a day


def test_a_longitude_past_180_is_the_same_place_on_the_same_day():
    east, west = site_series([Site(60, 350), Site(60, -10)], "2024-03-20", models=Models(sun=3))
    assert east.daily["global"] == pytest.approx(west.daily["global"], rel=1e-6)


def test_position_broadcasts_keeps_nan_and_checks_its_arguments():
    moment = datetime.datetime(2024, 5, 24, 12, tzinfo=datetime.timezone.utc)
    elevation, azimuth = sun_position(moment, [[10], [np.nan]], [0, 20, 40])
    assert np.isnan([elevation, azimuth]).tolist() == [[[False] * 3, [True] * 3]] * 2
    with pytest.raises(InputError, match="latitude cannot be 105"):
        sun_position(moment, 105, 40)
    with pytest.raises(InputError, match="UTC offset"):
        sun_position(moment.replace(tzinfo=None), 40, 105)
