"""The models that pvlib lacks, against pyranometers and against the radiance that they stand for.

Retyping a formula catches a slip of the hand. These catch a formula that was misunderstood.
"""

import numpy as np
import pandas as pd
import pytest
from pvlib import irradiance, solarposition

from slope_radiation.core import Models, daily_radiation
from slope_radiation.core.light.slope import slope_instant
from slope_radiation.core.models.sky_parts import Irradiance, View
from slope_radiation.core.models.split import Clearness, Timescale
from slope_radiation.core.terrain.receivers import Receivers
from support.surfrad import STATIONS, surfrad_hours

TOP = 1367.0


def on_slope(model, dni, dhi, cos_z, incidence, slope, albedo=0.0):
    view = View(Receivers.from_angles(np.radians(slope), 0.0, 0.0, 0.0, 0.0))
    light = Irradiance(*map(np.atleast_1d, (dni * cos_z, dhi, TOP * cos_z, cos_z)))
    return slope_instant(light, incidence, view, albedo, Models(diffuse=model))


@pytest.fixture(scope="module")
def days(shared):
    """Whole days at the seven SURFRAD stations."""
    tables = []
    for name in STATIONS:
        (latitude, _, _), hours = surfrad_hours(shared, name)
        by_day = hours.groupby("day")[["ghi", "dhi"]]
        table = by_day.mean()[by_day.count().min(axis=1) == 24].reset_index()
        sun = daily_radiation(latitude, table.day.to_numpy())
        tables.append(
            table.assign(station=name, top=sun.extraterrestrial, sunset=sun.sun_hours * np.pi / 24)
        )
    return pd.concat(tables)


@pytest.mark.parametrize(
    ("split", "timescale"),
    [
        ("allen", "DAY"),
        ("erbs", "DAY"),
        ("collares_pereira_rabl", "DAY"),
        ("erbs", "MONTH"),
        ("page", "MONTH"),
    ],
)
def test_a_split_follows_measured_diffuse(days, split, timescale):
    if timescale == "MONTH":
        months = days.groupby(["station", days.day.dt.to_period("M")])
        days = months.mean(numeric_only=True)[months.size() >= 15]
    assert len(days) > 100
    clearness = Clearness((days.ghi / days.top).to_numpy(), Timescale[timescale], days.sunset)
    measured = days.dhi / days.ghi
    error = Models(split=split).diffuse_fraction(clearness) - measured
    assert abs(error.mean()) < 0.05
    assert error.var() < (0.2 if timescale == "DAY" else 0.5) * measured.var()


@pytest.mark.parametrize(
    "model", ["allen", "bugler", "skartveit_olseth", "gueymard", "perez_1987", "muneer"]
)
def test_an_uneven_sky_beats_an_even_one_on_goldens_planes(shared, model):
    table = pd.read_csv(shared / "tilted/golden_15min.csv").dropna()
    middles = pd.DatetimeIndex(table.start) + pd.Timedelta("7.5min")
    sun = solarposition.spa_python(middles, 39.74, -105.18)
    zenith, azimuth = sun.apparent_zenith.to_numpy(), sun.azimuth.to_numpy()
    light = table.dni.to_numpy(), table.dhi.to_numpy(), np.cos(np.radians(zenith))

    def rmse(sky):
        errors = []
        for name in (name for name in table if "_a" in name):
            slope, aspect = float(name[1:3]), float(name[5:])
            incidence = irradiance.aoi_projection(slope, aspect, zenith, azimuth)
            found = on_slope(sky, *light, incidence, slope, table.albedo.to_numpy())
            errors.append(sum(found) - table[name])
        return np.sqrt(np.mean(np.square(errors)))

    assert rmse(model) < rmse("liu_jordan")


@pytest.mark.parametrize("slope", [0, 30, 60, 90])
def test_gueymards_overcast_sky_is_the_integral_of_its_radiance(slope):
    """With no beam it is 1 + 1.5 sin h bright at the height h."""
    azimuth, height = np.radians(np.mgrid[0.5:360, 0.25:90:0.5])
    radiance, s = (1 + 1.5 * np.sin(height)) * np.cos(height), np.radians(slope)
    facing = np.sin(s) * np.cos(height) * np.cos(azimuth) + np.cos(s) * np.sin(height)
    expected = (radiance * np.maximum(facing, 0)).sum() / (radiance * np.sin(height)).sum()
    assert on_slope("gueymard", 0, 1.0, 0.5, 0.3, slope).diffuse == pytest.approx(expected, 1e-4)
