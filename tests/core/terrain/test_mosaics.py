"""A small part of a huge DEM: its cost is bounded, or the user is told what to set."""

import re

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from osgeo import gdal

from slope_radiation.core import (
    Area,
    InputError,
    Location,
    Shading,
    Site,
    radiation_map,
    site_series,
)
from slope_radiation.core.files.gdal_tools import Window
from slope_radiation.core.station_shade.terrain import StationTerrain
from slope_radiation.core.terrain.dem.reader import DemReader
from slope_radiation.core.terrain.horizons import patchwork, survey
from slope_radiation.core.terrain.horizons.pyramid import Level, parent_window
from support.rasters import cell_position, ground_positions, hills

DAY = "2023-12-21"
MIDDLE = Area((-300, -300, 300, 300))


@pytest.fixture
def island(hilly):
    return hilly((128, 128), 15.0)


@pytest.fixture
def mosaic(island, tmp_path):
    """Over three billion cells, void but for the island in their middle."""
    path, margin = tmp_path / "mosaic.vrt", 28_672
    gdal.Translate(
        str(path), str(island), srcWin=[-margin, -margin, *[2 * margin + 128] * 2], noData=0
    )
    return path


@pytest.fixture
def cells_read(monkeypatch):
    counts, heights = [], DemReader.heights

    def counted(reader, window):
        counts.append(window.cells)
        return heights(reader, window)

    monkeypatch.setattr(DemReader, "heights", counted)
    return counts


def test_the_advice_is_given_at_once_and_works(mosaic, island, tmp_path, daily, cells_read, log):
    with pytest.raises(InputError, match=r"3303 million cells.*FAR_DEM") as refusal:
        radiation_map(mosaic, tmp_path / "map.tif", DAY, area=MIDDLE)
    assert sum(cells_read) < 1e6 and not (tmp_path / "map.tif").exists()
    distance = int(re.search(r"SEARCH_DISTANCE to (\d+) m", str(refusal.value))[1])
    options = {"only": "global", "area": MIDDLE, "shading": Shading(distance=distance)}
    found = daily(mosaic, DAY, feedback=log, **options)
    assert sum(cells_read) < 2e7 and not any("SEARCH_DISTANCE" in text for text in log.warnings)
    assert found == pytest.approx(daily(island, DAY, **options), rel=0.02)


def test_a_slow_survey_is_warned_of_once(hilly, daily, log, monkeypatch):
    monkeypatch.setattr(survey, "_NOTICED", 0)
    dem = hilly((700, 700), 30.0)
    daily(dem, only="global", area=MIDDLE, feedback=log)
    assert sum("SEARCH_DISTANCE" in text for text in log.warnings) == 1


def test_points_far_apart_read_only_what_they_see(tmp_path, island, cells_read):
    copy = gdal.Translate(str(tmp_path / "copy.tif"), str(island))
    left, cell, _, top, _, _ = copy.GetGeoTransform()
    copy.SetGeoTransform((left + 51_200 * cell, cell, 0, top - 51_200 * cell, 0, -cell))
    del copy
    dems = [island, tmp_path / "copy.tif"]
    gdal.BuildVRT(str(tmp_path / "two.vrt"), list(map(str, dems)), VRTNodata=0)
    sites = [Site(*cell_position(dem, 60, 60), slope=0) for dem in dems]
    with pytest.raises(InputError, match="SEARCH_DISTANCE"):
        list(site_series(sites, DAY, dem=tmp_path / "two.vrt"))
    near = Shading(distance=1000)
    found = list(site_series(sites, DAY, dem=tmp_path / "two.vrt", shading=near))
    assert sum(cells_read) < 5e6
    for series, site, dem in zip(found, sites, dems):
        (alone,) = site_series([site], DAY, dem=dem, shading=near)
        assert series.columns["sun_hours"] == pytest.approx(alone.columns["sun_hours"], abs=0.15)
        (in_the_open,) = site_series([site], DAY, dem=dem, shading=None)
        assert series.columns["sun_hours"] < in_the_open.columns["sun_hours"] - 0.5


def test_a_station_on_a_mosaic(mosaic, log):
    with pytest.raises(InputError, match="clip the DEM"):
        StationTerrain.of(mosaic, False, log).horizon(Location(47, 9))


def test_a_far_dem_does_not_have_the_whole_mosaic_read(mosaic, hilly, daily, cells_read):
    shading = Shading(distance=3000, far_dem=hilly((40, 40), 200.0))
    assert np.isfinite(daily(mosaic, only="global", area=MIDDLE, shading=shading)).all()
    assert sum(cells_read) < 1e7


@pytest.mark.parametrize("room", [2**25, 40_000], ids=["in memory", "on disk"])
def test_pieces_make_the_same_pyramid_as_the_whole(monkeypatch, room):
    monkeypatch.setattr(patchwork, "_BYTES_IN_MEMORY", room)
    heights = hills(*ground_positions((203, 330))).astype(np.float32)
    heights[np.random.default_rng(0).random(heights.shape) < 0.1] = np.nan
    whole = Level(Window(0, 0, *heights.shape), heights, heights + 1)
    pieces = patchwork.Patchwork(whole.window)
    for window in pieces.pieces_under([whole.window]):
        pieces.put(whole.cut(window))
    rows, columns = np.indices(heights.shape)
    assert_array_equal(pieces.crest_at(rows, columns), heights + 1)
    for _ in range(4):
        with_rim = whole.cut(whole.window.grown(2))
        whole = with_rim.halved().cut(parent_window(whole.window))
        pieces = pieces.halved(lambda: None)
        found, expected = (level.cut(whole.window.grown(3)) for level in (pieces, whole))
        assert_array_equal(found.ground, expected.ground)
        assert_array_equal(found.crest, expected.crest)
