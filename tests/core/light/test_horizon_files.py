"""A surveyed horizon, in the ways that people and PVGIS write it."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import InputError, Site, site_series
from slope_radiation.core.light.sites.horizon_file import horizon_text
from support.rasters import ground_positions
from support.ray_march import asce_sun, sun_path

DAY, HERE = "2023-02-20", [Site(47, 9)]
AZIMUTHS = np.arange(0, 360, 7.5)
#: A mountain in the south-east, so that every mistake of direction shows.
ELEVATIONS = (3 + 35 * np.exp(-(((AZIMUTHS - 135) / 30) ** 2))).round(1)
PAIRS = list(zip(AZIMUTHS.tolist(), ELEVATIONS.tolist()))
PVGIS = [(azimuth - 180, elevation) for azimuth, elevation in (*PAIRS, (360.0, 3.0))]


def rows(pattern, pairs=PAIRS):
    return "".join(pattern.format(*pair) + "\n" for pair in pairs)


FILES = {
    "plain": rows("{} {}"),
    "csv": "azimuth,elevation\n" + rows("{},{}"),
    "reversed": "id,Elevation (deg),Azimuth (deg)\n" + rows("7,{1},{0}", PAIRS[::-1]),
    "spreadsheet": "\ufeffAzimut;Höhe\n" + rows("{};{}\r").replace(".", ","),
    "commented": "# Surveyed in 2023\n\n" + rows("{}°,  {}°  # by clinometer"),
    "remarks": "azimuth,elevation,remark\n" + rows("{},{},ridge"),
    "some_remarks": "Höhe;Azimut;Notiz\n"
    + rows("{1};{0};", PAIRS[:9]).replace(".", ",")
    + rows('{1};{0};"Mast 2 3; Süd, alt"', PAIRS[9:]).replace(".", ","),
    "leading_remarks": "point,azimuth,elevation\n" + rows('"peak, east",{:E},{}'),
    "counting_remarks": rows("{},{},house no. 12 3", PAIRS[:9]) + rows("{},{},2 trees", PAIRS[9:]),
    "spaced_remarks": rows("{} {} oak tree", PAIRS[:9]) + rows("{} {}", PAIRS[9:]),
    "pvgis_upload": rows("{1}"),
    "pvgis_list": ",".join(map(str, ELEVATIONS)),
    "pvgis_csv": "Latitude (deg.): 47.000\nLongitude (deg.): 9.000\n\n"
    + "A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\t\tA_sun(s)\t\tH_sun(s)\n"
    + rows("{}\t\t{}\t\t-180.0\t\t0.0\t\t-180.0\t\t0.0", PVGIS)
    + "\nA: Azimuth (0 = S, 90 = W, -90 = E) (degree)\nH_hor: Horizon height (degree)\n\nPVGIS (c)",
    "pvgis_json": json.dumps(
        {"outputs": {"horizon_profile": [{"A": a, "H_hor": h} for a, h in PVGIS]}}
    ),
}


def exact_hours(elevations):
    east, north, up = sun_path(np.radians(47), asce_sun(DAY)[0])
    skyline = np.interp(np.degrees(np.arctan2(east, north)), AZIMUTHS, elevations, period=360)
    lit = np.degrees(np.arcsin(up)) > skyline
    return 24 * lit.mean(), 24 * lit.argmax() / lit.size


@pytest.mark.parametrize("name", FILES)
def test_every_spelling_gives_the_same_sunrise(tmp_path, name):
    (tmp_path / "horizon.txt").write_bytes(FILES[name].encode())
    (series,) = site_series(HERE, DAY, horizon_file=tmp_path / "horizon.txt")
    found = series.columns["sun_hours"][0], series.columns["sunrise"][0]
    assert_allclose(found, exact_hours(ELEVATIONS), atol=0.01)
    assert_allclose(
        np.loadtxt(horizon_text(series.plane.horizon).splitlines())[::3], ELEVATIONS[::2], atol=0.15
    )


def test_r_horizon_may_count_from_the_east(tmp_path, log):
    (tmp_path / "horizon.txt").write_text("azimuth,horizon_height\n" + rows("{},{}"))
    next(site_series(HERE, DAY, horizon_file=tmp_path / "horizon.txt", feedback=log))
    assert ["-c" in warning for warning in log.warnings] == [True]


def test_with_a_dem_the_higher_horizon_counts(raster, tmp_path):
    (tmp_path / "horizon.txt").write_text(FILES["plain"])
    distance = np.hypot(*ground_positions((81, 81)))
    cone = distance * (distance > 200) * np.tan(np.radians(15))
    (series,) = site_series(
        [Site(47, 9, 0, 0)], DAY, dem=raster(cone), horizon_file=tmp_path / "horizon.txt"
    )
    assert series.columns["sun_hours"][0] == pytest.approx(
        exact_hours(ELEVATIONS.clip(15))[0], abs=0.05
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no rows of numbers"),
        (rows("{} {}", PVGIS), "north or south"),
        ("A H_hor\n" + rows("{} {}"), "above 180"),
        (rows("{1} {0}"), "does not go round"),
        (rows("{1}").replace(".", ","), "does not go round"),
        ("0,5\n90,95\n180,4\n", "above 90"),
        ("0,5\n90,n/a\n180,4\n", "line 2"),
        ("0,5\n90,\n180,4\n", "line 2"),
        (rows("1,{},{}"), "no columns are named"),
        ('{"type": "FeatureCollection"}', "not PVGIS"),
    ],
)
def test_a_doubtful_file_is_refused(tmp_path, text, cause):
    (tmp_path / "horizon.txt").write_text(text)
    with pytest.raises(InputError, match=cause):
        next(site_series(HERE, DAY, horizon_file=tmp_path / "horizon.txt"))
