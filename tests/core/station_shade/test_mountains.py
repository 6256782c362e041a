"""Real stations among mountains, each as the source and as the answer. pandas reads the answers."""

import numpy as np
import pandas as pd
import pytest

from slope_radiation.core import (
    Location,
    Models,
    Site,
    Station,
    StationOptions,
    StationShade,
    Table,
    read_station,
    site_series,
)

STILLBERG, SUMMIT = "davos_stillberg", "davos_weissfluhjoch"
STATIONS = [STILLBERG, SUMMIT, "davos_town", "rofental_bellavista", "rofental_proviantdepot"]
DEMS = {"davos": "davos_srtm.tif", "rofental": "rofental_dem_50m.tif"}


@pytest.fixture
def carry(shared, log):
    """`carry(source, target, daily)` is the bias and the daily RMSE in November and December."""
    folder = shared / "mountain"

    def place_and_days(name):
        table = pd.read_csv(folder / f"{name}.csv", skiprows=1)
        # Stillberg's gaps were bridged by straight lines, also through the night.
        night = ~table.start.str[11:13].between("05", "16")
        days = table.iloc[:, 1].clip(lower=0).mask(night, 0).groupby(table.start.str[:10])
        whole = days.count() == days.count().max()
        return read_station(folder / f"{name}.csv").location, days.mean()[whole]

    def carry(source, target, daily, at=None, shade=StationShade.AUTOMATIC, **options):
        place, days = place_and_days(source)
        rows = [[day, f"{watts:.3f}"] for day, watts in days.items()]
        given = Table(source, ["date", "ghi (W/m2)"], rows) if daily else folder / f"{source}.csv"
        station = Station(given, StationOptions(**vars(at or place)), shade=shade)
        place, days = place_and_days(target)
        site = Site(place.latitude, place.longitude, 0, 0, place.elevation)
        dem = folder / DEMS[source.split("_")[0]]
        (found,) = site_series([site], None, station, dem=dem, feedback=log, **options)
        modelled = pd.Series(found.daily["global"], found.dates.astype(str))
        winter = days[days.index.str[5:7] >= "11"]
        errors = (modelled - winter).dropna() / winter.mean()
        assert len(errors) > 50
        return errors.mean(), np.sqrt((errors**2).mean())

    return carry


@pytest.mark.parametrize("daily", [True, False])
@pytest.mark.parametrize("name", STATIONS)
def test_a_station_gets_its_own_record_back(carry, name, daily):
    assert abs(carry(name, name, daily)[0]) < 0.03


@pytest.mark.parametrize("preset", [0, 1])
@pytest.mark.parametrize("daily", [True, False])
def test_a_shaded_slopes_record_serves_an_open_summit(carry, log, daily, preset):
    bias, rmse = carry(STILLBERG, SUMMIT, daily, models=Models(preset=preset))
    assert abs(bias) < 0.2
    assert rmse < 0.66
    assert any("Terrain takes" in warning for warning in log.warnings)
    assert not any("STATION_UNITS" in warning for warning in log.warnings)


def test_deep_shade_is_not_taken_for_a_wrong_clock(shared, tmp_path, log):
    lines = (shared / f"mountain/{STILLBERG}.csv").read_text().splitlines()
    path = tmp_path / "december.csv"
    path.write_text("\n".join(lines[:2] + [line for line in lines if line.startswith("2014-12")]))
    dem = shared / "mountain" / DEMS["davos"]
    next(site_series([Site(46.7736, 9.86713)], None, Station(path), dem=dem, feedback=log))
    assert not any("out of step" in warning for warning in log.warnings)


def test_a_summits_record_serves_a_shaded_slope(carry):
    assert abs(carry(SUMMIT, STILLBERG, daily=True)[0]) < 0.05


def test_a_sensor_that_is_said_to_be_in_the_open_keeps_its_shade(carry, log):
    assert carry(STILLBERG, SUMMIT, daily=True, shade=StationShade.OPEN)[0] < -0.45
    assert not any("Terrain takes" in warning for warning in log.warnings)


@pytest.mark.parametrize("daily", [True, False])
def test_an_open_record_whose_coordinates_land_in_the_shade(carry, log, shared, daily):
    shaded = read_station(shared / f"mountain/{STILLBERG}.csv").location
    at = Location(shaded.latitude, shaded.longitude, 2691)
    assert abs(carry(SUMMIT, SUMMIT, daily, at)[0]) < 0.03
    assert any("too bright" in warning for warning in log.warnings)
