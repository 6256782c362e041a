"""A surface and a canopy from outlines, against plain sums and rays through solids."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal

from slope_radiation.core import Building, Cancelled, InputError, Shading, Tree, surface_map
from slope_radiation.core.results.surfaces.lengths import as_metres
from support.rasters import ground_positions, plane, read_raster
from support.town import House, exact_day

EAST, NORTH = ground_positions((60, 60), 1.0)
SLOPE = plane(EAST, NORTH, 10, 200, 500)


def ring(west, south, east, north):
    return f"({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south})"


def box(*edges):
    return f"POLYGON({ring(*edges)})"


def inside(west, south, east, north):
    return (west < EAST) & (east > EAST) & (south < NORTH) & (north > NORTH)


@pytest.fixture
def made(tmp_path, log):
    def make(dem, *features, ending="tif", **options):
        make.paths = {name: tmp_path / f"{name}.{ending}" for name in ("surface", "canopy")}
        surface_map(dem, make.paths, *features, feedback=log, **options)
        return [read_raster(path) for path in make.paths.values()]

    return make


@pytest.mark.parametrize(
    ("metres", "spellings"),
    [
        (
            12,
            [
                12,
                12.0,
                np.float32(12),
                "12",
                " 12 m ",
                "12m",
                "12 M",
                "12\xa0m",
                "12 metres",
                "１２",
            ],
        ),
        (12, ["~12", "ca. 12 m", "12.", "12 m.", "1200 cm", "12 м", '"a"=>"3","height"=>"12 m"']),
        (12.5, ["12.5", "12,5", "12,50 m", "12,500"]),
        (12.192, ["40 ft", "40'", "40 feet", "39'12\"", "39 ft 12 in", '"height"=>"39\'12\\""']),
        (365.76, ["1,200 ft"]),
        (None, [None, "", "tall", 0, -5, "-5", np.nan, np.inf, True, 9999, "3 floors", "12;15"]),
        (None, ["10-12", "1.2.3", "12 m above sea", "412 masl", '"min_height"=>"3"', "12 15"]),
    ],
)
def test_heights_as_people_write_them(metres, spellings):
    found = [as_metres(one, "height", 1000) for one in spellings]
    assert found == [metres and pytest.approx(metres)] * len(spellings)


@pytest.mark.parametrize("cell", [1.0, 10.0])
def test_roofs_are_level_and_courtyards_open(raster, made, log, cell):
    dem = raster(plane(*ground_positions((int(60 / cell),) * 2, cell), 10, 200, 500), cell=cell)
    block = f"POLYGON({ring(-20, -10, 20, 10)}, {ring(-5, -4, 5, 4)})"
    surface, canopy = made(dem, [Building(block, "12 m")])
    roof = inside(-20, -10, 20, 10) & ~inside(-5, -4, 5, 4)
    assert_allclose(surface[5:-5, 5:-5], np.where(roof, 512, SLOPE)[5:-5, 5:-5], atol=1e-3)
    assert not canopy.any() and not log.warnings


def test_overlaps_parts_and_faulty_outlines(raster, made, log):
    buildings = [
        Building(box(-5, -5, 5, 5), 30),
        Building(box(-10, -10, 10, 10), 8),
        Building(f"MULTIPOLYGON(({ring(12, 12, 20, 20)}), ({ring(16, 16, 24, 24)}))", 5),
        Building("POLYGON Z((-28 20 1, -20 28 1, -20 20 1, -28 28 1, -28 20 1))", 6),  # a bow tie
        Building(box(25, -40, 40, -25), 4),
        Building(box(100, 100, 110, 110), 4),
        *(Building(box(-25, -25, -20, -20), height) for height in (None, "yes", 0)),
        *(Building(shape, 5) for shape in (None, "POINT(0 20)", "POLYGON EMPTY")),
    ]
    surface, _ = made(raster(0 * EAST, cell=1.0), buildings)
    expected = (
        8 * inside(-10, -10, 10, 10) + 22 * inside(-5, -5, 5, 5) + 4 * inside(25, -40, 40, -25)
    )
    expected += 5 * (inside(12, 12, 20, 20) | inside(16, 16, 24, 24))
    bow = inside(-28, 20, -20, 28)
    assert_array_equal(surface[~bow], expected[~bow])
    assert (surface[bow] == 6).sum() == pytest.approx(32, abs=4)
    no_height, no_shape = log.warnings
    assert "3 of the 12" in no_height and "“yes”" in no_height and "3 of the 12" in no_shape


def test_trees_stand_above_the_surface(raster, made, log):
    trees = [
        Tree("POINT(-15 15)", "15 m", "10"),
        Tree("MULTIPOINT((15 15))", 10),
        Tree("POINT(0 25)", 4, 0.3),
        Tree(box(-20, -20, 0, -10), 12),
    ]
    _, canopy = made(raster(0 * EAST, cell=1.0), [Building(box(-10, -25, 5, -5), 9)], trees)
    for height, radius in ((15, 5), (10, 3)):
        away = np.hypot(np.abs(EAST) - 15, NORTH - 15)[canopy == height]
        assert away.max() < radius + 0.02 and away.size == pytest.approx(np.pi * radius**2, abs=4)
    assert (canopy == 4).sum() == 1
    assert_array_equal(canopy == 12, inside(-20, -20, -10, -10))
    assert_array_equal(canopy == 3, inside(-10, -20, 0, -10))
    assert not log.warnings and any("1 trees have no usable diameter" in n for n in log.notes)


def test_an_extent_changes_no_cell(raster, made):
    dem = raster(plane(*ground_positions((6, 6), 10.0), 15, 100), cell=10.0)
    features = [Building(box(-20, -10, 20, 10), 9)], [Tree("POINT(8 12)", 14, 12)]
    whole = made(dem, *features, cell_size=0.5)
    for part, all_ in zip(made(dem, *features, cell_size=0.5, extent=(10, 0, 25, 20)), whole):
        assert_array_equal(part, all_[20:60, 80:110])


def test_voids_under_a_building_and_around_it(raster, made, log):
    ground = np.where(inside(-11, -11, 11, 11) | (NORTH > 15), np.nan, 20)
    buildings = [Building(box(-10, -10, 10, 10), 7), Building(box(0, 22, 5, 27), 7)]
    surface, canopy = made(raster(ground, cell=1.0, nodata=-9999), buildings)
    assert_array_equal(surface, np.where(inside(-10, -10, 10, 10), 27, ground))
    assert_array_equal(np.isnan(canopy), np.isnan(surface))
    assert ["1 buildings are left out" in warning for warning in log.warnings] == [True]


@pytest.mark.parametrize(
    ("crs", "x", "y", "cell", "feet"),
    [
        ("EPSG:4326", 9, 60, 3e-4, False),
        ("EPSG:3857", 1e6, 8.4e6, 60, False),
        ("EPSG:6529+6360", 1.72e6, 1.71e6, 100, True),
    ],
)
def test_metres_are_true_in_any_crs(raster, made, daily, log, crs, x, y, cell, feet):
    dem = raster(np.full((3, 3), 100), crs=crs, transform=(x, cell, 0, y, 0, -cell))
    tree = Tree(f"POINT({x + 1.5 * cell} {y - 1.5 * cell})", 10, 20)
    surface, canopy = made(dem, None, [tree], cell_size=1)
    assert_allclose(surface, 30.48 if feet else 100, rtol=1e-5)
    assert [(canopy > 0).any(axis).sum() for axis in (0, 1)] == pytest.approx([20, 20], abs=1)
    assert ["40 ft" in warning for warning in log.warnings] == [True] * feet
    log.warnings.clear()
    daily(made.paths["surface"], only="sun_hours", shading=None, feedback=log)
    assert not log.warnings and any("read as m," in note for note in log.notes)


@pytest.mark.parametrize("ending", ["tif", "nc", "gpkg"])
def test_the_outputs_cast_the_true_shadows(raster, made, daily, log, ending):
    features = [Building(box(-10, -16, 10, -8), 10)], [Tree(box(14, 0, 24, 8), 12)]
    made(raster(np.zeros((6, 6)), cell=10.0), *features, ending=ending)
    shading = Shading(canopy=made.paths["canopy"], canopy_transmission=0)
    hours = daily(
        made.paths["surface"], "2023-06-21", only="sun_hours", shading=shading, feedback=log
    )
    points = np.stack([EAST, NORTH, 0 * EAST], axis=-1)[:36:3, ::3].reshape(-1, 3)
    solids = [House(0, -12, 20, 8, 10), House(19, 4, 10, 8, 12)]
    exact, _ = exact_day(solids, points, np.tile([0, 0, 1], (len(points), 1)), 47, "2023-06-21")
    assert np.abs(hours[:36:3, ::3].ravel() - exact).mean() < 0.2
    assert not log.warnings and any("walls" in note for note in log.notes)


def test_mistakes_are_named(raster, made, log, tmp_path):
    dem, house = raster(SLOPE, cell=1.0), [Building(box(-9, -9, 9, 9), 8)]
    for output, features, options, cause in (
        ("a.tif", (), {}, "BUILDINGS or TREES"),
        ("a.vrt", (house,), {}, "virtual"),
        (dem, (house,), {}, "already an input"),
        ("a.tif", (house,), {"cell_size": 0}, "CELL_SIZE"),
        ("a.tif", (house,), {"extent": (500, 500, 600, 600)}, "outside"),
        ("a.tif", ([Building("a house", 8)],), {}, "BUILDINGS cannot be read"),
    ):
        with pytest.raises(InputError, match=cause):
            surface_map(dem, tmp_path / output, *features, **options)
    with pytest.raises(InputError, match="smaller EXTENT"):
        surface_map(raster(np.zeros((40, 40)), cell=1000.0), tmp_path / "a.tif", house)
    made(dem, house)
    built = gdal.Translate(str(tmp_path / "built.tif"), str(made.paths["surface"])).GetDescription()
    for ground, buildings, options, words in (
        (built, house, {}, "buildings already"),
        (dem, house, {"cell_size": 10}, "smaller CELL_SIZE"),
        (dem, [Building(house[0].shape, 508)], {}, "above the sea"),
        (dem, [Building(box(900, 900, 910, 910), 8)], {}, "its CRS"),
    ):
        log.warnings.clear()
        made(ground, buildings, **options)
        assert [words in warning for warning in log.warnings] == [True]


def test_progress_and_cancel(raster, made, log, tmp_path):
    dem = raster(np.zeros((110, 20)), cell=10.0)
    houses = [Building(box(0, y, 1, y + 1), 5) for y in range(-300, 300)]
    made(dem, houses)
    assert log.fractions == sorted(log.fractions) and len(log.fractions) > 5
    for share in (0.1, 0.6):
        log.fractions.clear()
        log.cancelled = lambda share=share: max(log.fractions, default=0) > share
        before = sorted(tmp_path.iterdir())
        with pytest.raises(Cancelled):
            surface_map(dem, tmp_path / "new.tif", houses, feedback=log)
        assert sorted(tmp_path.iterdir()) == before and log.fractions[-1] < share + 0.1
