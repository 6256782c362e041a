"""Canopies as people make them: noisy, finer than the DEM, and with open space below the crowns."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from slope_radiation.core import InputError, Period, Shading, Site, site_series
from support.crowns import Tree, canopy, hidden, hidden_sky, marched_day, park, shaded_day
from support.rasters import cell_position, ground_positions, plane, read_raster

MARCH, DECEMBER = "2023-03-21", "2023-12-21"
EAST, NORTH = ground_positions((60, 60), 1.0)
LONE = [Tree(0, 0, 5, 15)]
LIGHT = ("global", "sun_hours")


@pytest.fixture
def at_48(raster):
    return lambda values, cell=1.0: raster(values, cell=cell, latitude=48)


@pytest.mark.parametrize("grass", [0, 0.1])
def test_noise_and_grass_are_not_crowns(at_48, daily, log, grass):
    ground, trees = at_48(0 * EAST), canopy(LONE, EAST, NORTH)
    noise = np.random.default_rng(0).normal(0, 0.03, EAST.shape)
    clean, noisy = (
        daily(ground, MARCH, only="global", shading=Shading(canopy=at_48(one)), feedback=log)
        for one in (trees, trees + (noise + grass) * (trees == 0))
    )
    assert_allclose(noisy, clean, rtol=1e-6)
    assert sum("under 1 m" in note and "CANOPY_MINIMUM" in note for note in log.notes) == 1
    assert not log.warnings


def test_a_low_crop_is_warned_of_and_can_be_kept(at_48, daily, log):
    ground, wheat = at_48(np.zeros((9, 9))), at_48(np.full((9, 9), 0.6))
    lost = daily(ground, only="global", shading=Shading(8, canopy=wheat), feedback=log)
    kept = daily(ground, only="global", shading=Shading(8, canopy=wheat, canopy_minimum=0.2))
    assert_allclose(kept, 0.05 * lost, rtol=1e-4)
    assert ["100% of the ground" in warning for warning in log.warnings] == [True]


@pytest.mark.parametrize(
    ("mistake", "words"),
    [("reversed", "below 0"), ("coarse", "below 0"), ("filled", "with 0"), ("houses", "twice")],
)
def test_a_canopy_that_was_made_wrongly(at_48, daily, log, mistake, words):
    ground, trees = plane(EAST, NORTH, 25, 180), canopy(park(0, 12, 50), EAST, NORTH)
    houses = 9.0 * (np.abs(np.abs(EAST) - 20) < 5) * (np.abs(NORTH) < 20) * (trees == 0)
    made = {
        "reversed": -trees,
        "coarse": ground + trees - np.kron(ground[5::10, 5::10], np.ones((10, 10))),
        "filled": np.maximum(trees, 1),
        "houses": trees + houses,
    }[mistake]
    dem = at_48(ground + houses * (mistake == "houses"))
    daily(dem, only="sun_hours", shading=Shading(8, canopy=at_48(made)), feedback=log)
    assert any(words in warning for warning in log.warnings)


@pytest.mark.parametrize("shift", [0, 3, 5])
def test_an_orchard_keeps_its_cover_wherever_it_falls(at_48, daily, shift):
    row, column = np.indices(EAST.shape) + shift
    trees = 5.0 * (row % 10 < 5) * (column % 10 < 5)
    shading = Shading(canopy=at_48(trees))
    own = daily(at_48(0 * EAST), MARCH, only=LIGHT, shading=shading)
    found = daily(at_48(np.zeros((6, 6)), 10.0), MARCH, only=LIGHT, shading=shading)
    for name in LIGHT:
        assert found[name].mean() == pytest.approx(own[name].mean(), rel=0.05)
    shade, _ = marched_day(trees, 1.0, 0, 48, MARCH, places=500, minutes=20)
    assert 1 - found["sun_hours"].mean() / 11.96 == pytest.approx(0.95 * shade, rel=0.1)


def test_a_campus_on_coarse_cells(shared, at_48, daily, sky_view, instant):
    trees = read_raster(shared / "city/campus_canopy.tif")[:120, :120]
    shading = Shading(canopy=at_48(trees, 2.0))

    def means(cell):
        dem = at_48(np.zeros((int(240 / cell),) * 2), cell)
        day = daily(dem, MARCH, only=LIGHT, shading=shading)
        noon = instant(dem, f"{MARCH}T10:00+00:00", only="global", shading=shading)
        return [one.mean() for one in (*day.values(), noon, sky_view(dem, shading=shading))]

    own = means(2.0)
    for cell in (10.0, 20.0, 30.0):
        assert_allclose(means(cell), own, rtol=0.05)


@pytest.mark.parametrize("base", [0, 0.4])
def test_a_fine_canopy_on_a_slope_and_in_another_crs(at_48, daily, tmp_path, base):
    east, north = ground_positions((60, 60), 2.0)
    trees = at_48(canopy(park(3, 40, 120), east, north), 2.0)
    gdal.Warp(str(tmp_path / "warped.tif"), str(trees), dstSRS="EPSG:3035", xRes=1, yRes=1)
    fine = at_48(plane(east, north, 25, 200), 2.0)
    coarse = at_48(plane(*ground_positions((6, 6), 20.0), 25, 200), 20.0)
    own, found = (
        daily(dem, DECEMBER, only=LIGHT, shading=Shading(canopy=one, canopy_base=base))
        for dem, one in ((fine, trees), (coarse, tmp_path / "warped.tif"))
    )
    for name in LIGHT:
        assert found[name].mean() == pytest.approx(own[name].mean(), rel=0.1)


def test_a_low_sun_shines_under_a_crown(at_48, instant):
    ground, trees = at_48(400 + 0 * EAST), at_48(canopy(LONE, EAST, NORTH))
    noon = f"{DECEMBER}T11:22+00:00"
    bare = instant(ground, noon, only="beam")[30, 30]
    solid, raised = (
        instant(ground, noon, shading=Shading(canopy=trees, canopy_base=base)) for base in (0, 0.4)
    )
    assert bare == pytest.approx(199, rel=0.01)
    assert_allclose([solid["beam"][30, 30], raised["beam"][30, 30]], [0.05 * bare, bare], rtol=1e-4)
    elevation = np.radians(90 - 48 - 23.44)
    sun = np.array([0, -np.cos(elevation), np.sin(elevation)])
    exact = hidden(LONE, 0.4, EAST.ravel(), NORTH.ravel(), sun)
    assert np.sum(raised["shadow"].ravel() != exact) < 0.1 * exact.sum()


@pytest.mark.parametrize(
    ("trees", "base", "eye"),
    [(LONE, 0.4, 0), (LONE, 0.2, 4), (park(1, 10, 70), 0.4, 1.5), (park(2, 30, 70), 0.6, 0)],
)
def test_raised_crowns_against_rays_through_solids(at_48, daily, sky_view, trees, base, eye):
    east, north = ground_positions((80, 80), 1.0)
    ground, heights = at_48(0 * east), at_48(canopy(trees, east, north))
    options = {"shading": Shading(canopy=heights, canopy_transmission=0, canopy_base=base)}
    places, names = (
        (east[::3, ::3].ravel(), north[::3, ::3].ravel()),
        ("sun_hours", "extraterrestrial"),
    )
    for date in ("2023-06-21", DECEMBER):
        found = daily(ground, date, only=names, height=eye, **options)
        bare = daily(ground, date, only=names, shading=None)
        for name, exact in zip(names, shaded_day(trees, base, *places, 48, date, eye, 15)):
            shade = 1 - (found[name] / bare[name])[::3, ::3].ravel()
            assert shade.mean() == pytest.approx(exact.mean(), rel=0.1)
            assert np.abs(shade - exact).mean() < 0.05
    view = sky_view(ground, height=eye, **options)[::3, ::3]
    assert 1 - view.mean() == pytest.approx(hidden_sky(trees, base, *places, eye, 100).mean(), 0.1)


def test_a_point_under_a_raised_crown(at_48, sky_view):
    """The crown's underside is a disc, which hides r² / (r² + h²) of the sky and no winter sun."""
    ground, trees = at_48(0 * EAST), at_48(canopy([Tree(0.5, -0.5, 5.01, 15)], EAST, NORTH))
    shading = Shading(canopy=trees, canopy_transmission=0, canopy_base=0.4)
    assert sky_view(ground, shading=shading)[30, 30] == pytest.approx(36 / 61, abs=0.02)
    horizon = sky_view(ground, "horizon", shading=shading)
    assert (horizon[:, 30, 30] == 90).all()
    assert_allclose(horizon[[0, 15, 18], 5, 30], [0, 0, np.degrees(np.arctan(15 / 19.5))], atol=1.5)
    sites = [Site(*cell_position(ground, 30, 30))]
    (under,), (bare,) = (
        site_series(sites, Period(DECEMBER), dem=ground, shading=one) for one in (shading, None)
    )
    for name in ("sun_hours", "sunrise", "sunset"):
        assert_allclose(under.columns[name], bare.columns[name], rtol=1e-3)


def test_limits():
    for option in ({"canopy_base": 6}, {"canopy_base": np.nan}, {"canopy_minimum": -1}):
        with pytest.raises(InputError, match=next(iter(option)).upper()):
            Shading(**option)
