"""Random requests that combine features, held to what needs no reference.

Each request is checked for sanity and for some of the properties. For a longer search:

    REQUESTS=1000-3000 PROPERTIES=all .venv/bin/pytest tests/core/test_consistency.py
"""

import os
import random
from dataclasses import replace

import numpy as np
import pytest

from slope_radiation import core
from support.kernels import use_kernel
from support.rasters import write_raster
from support.requests import DAY, HOUR, PERIOD, draw
from support.scene import CELLS, OUTPUTS, Scene

SEEDS = range(*map(int, os.environ.get("REQUESTS", "0-40").split("-")))
PARTS = ("beam", "diffuse", "reflected")


def assert_alike(scene, found, expected, share, outliers=0.0):
    """To a `share` of the cell's global radiation or its band's mean, in all but `outliers`."""
    request = scene.request
    days = {HOUR: 1 / 24, DAY: 1}.get(request.interval, request.days)
    watt = days * float(
        core.Units(request.units).factor(days, 1 / 31 if request.interval == 5 else 1)
    )
    for name in found.keys() & expected.keys():
        one, other = found[name], expected[name]
        assert one.shape == other.shape, name
        assert np.array_equal(np.isnan(one), np.isnan(other)), name
        size = np.nan_to_num(expected.get("global", other) if name in PARTS else other)
        means = size.mean(axis=tuple(range(1, size.ndim)), keepdims=True)
        # Beside darkness: a share of 30 W/m², or of two hours of sun a day.
        faint = (
            2 * (31 if request.interval == 5 else max(days, 1))
            if name == "sun_hours"
            else 30 * watt
        )
        excess = np.nan_to_num(np.abs(one - other)) / (share * (np.maximum(size, means) + faint))
        worst = np.unravel_index(excess.argmax(), excess.shape)
        assert (excess > 1).mean() <= outliers, f"{name}{worst}: {one[worst]} and {other[worst]}"


def at_cells(layers, cells=CELLS):
    return {name: values[(slice(None), *zip(*cells))] for name, values in layers.items()}


def part_of(layers, *index):
    return {name: values[index] for name, values in layers.items()}


# The properties. One that does not apply to a request returns False.


def a_point_is_its_cell(scene):
    assert_alike(scene, scene.points(), at_cells(scene.whole), 0.005)


def a_zone_of_one_cell_is_that_cell(scene):
    assert_alike(scene, scene.zones(), at_cells(scene.whole), 0.001)


def hours_add_up_to_days(scene):
    scene = scene.but(days=min(scene.request.days, 2), interval=PERIOD, units=1)
    hours = {name: v.sum(axis=0)[None] for name, v in scene.but(interval=HOUR).whole.items()}
    assert_alike(scene, hours, scene.whole, 0.003)


def days_add_up_to_the_period(scene):
    if scene.request.days == 1:
        return False
    scene = scene.but(interval=PERIOD, units=1)
    days = {name: v.sum(axis=0)[None] for name, v in scene.but(interval=DAY).whole.items()}
    assert_alike(scene, days, scene.whole, 0.005)


def a_day_is_the_same_alone(scene):
    if scene.request.days == 1 or scene.request.span == 1:
        return False
    scene = scene.but(interval=DAY)
    alone = scene.but(first=str(scene.dates[-1]), days=1)
    assert_alike(scene, alone.whole, part_of(scene.whole, np.s_[-1:]), 0.001)


def a_cell_is_the_same_in_any_extent(scene):
    edges = 5, 9, 14, 16
    area = core.Area(scene.box(*edges)) if scene.request.seed % 2 else None
    found = scene.map(area=area or core.Area(mask=scene.polygon(*edges)))
    assert_alike(scene, found, part_of(scene.whole, ..., np.s_[5:14], np.s_[9:16]), 1e-4)


def a_cell_is_the_same_in_any_tile(scene):
    assert_alike(scene, scene.map(compute=core.Compute(2, tile=(16, 16))), scene.whole, 1e-4)


def a_cell_is_the_same_from_a_longer_file(scene):
    """Unless it takes a station's gaps, shade or ratio, which are judged by all that is known."""
    request = scene.request
    learns = "station" in request.source and (request.gaps or request.station_shade != 1)
    if request.source in ("clear", "number") or learns or request.corrected:
        return False
    assert_alike(scene, scene.map(measurement=scene.weather(20)), scene.whole, 1e-4)


def an_output_is_the_same_alone(scene):
    assert_alike(scene, scene.map([OUTPUTS[scene.request.seed % 6]]), scene.whole, 1e-4)


def a_point_is_the_same_in_any_company(scene):
    """Also with no DEM, where the others may be far away."""
    request = scene.request
    assert_alike(scene, scene.points(CELLS[1:2]), part_of(scene.points(), ..., [1]), 1e-5)
    if request.station_shade == 2:  # which needs the DEM
        return
    site = core.Site(*scene.place(*CELLS[1]), slope=40, aspect=100 * (request.seed % 4))
    others = [core.Site(*scene.place(*CELLS[4]))] * 2
    if request.source == "clear" or request.span == 2:
        others = [
            core.Site(-request.latitude / 4, (request.longitude - east) % 360) for east in (40, 170)
        ]
    open_ground = {"shading": None, "atmosphere": core.Atmosphere()}
    together = part_of(scene.sites([*others, site], **open_ground), ..., [2])
    assert_alike(scene, scene.sites([site], **open_ground), together, 1e-4)


def a_number_is_a_constant_grid(scene):
    if scene.request.source != "number":
        return False
    for fine in (False, True):
        latitudes, longitudes = scene.nodes(fine)
        across, down = longitudes[1] - longitudes[0], latitudes[1] - latitudes[0]
        grid = write_raster(
            scene.folder / f"even{fine}.tif",
            np.full((len(latitudes), len(longitudes)), scene.number),
            crs="EPSG:4326",
            transform=(longitudes[0] - across / 2, across, 0, latitudes[0] - down / 2, 0, down),
        )
        found = scene.map(measurement=core.Measured(grid, span=scene.request.span))
        assert_alike(scene, found, scene.whole, 0.003)


def a_grid_is_the_same_in_any_form(scene):
    request = scene.request
    if "grid" not in request.source:
        return False
    forms = ["mesh", *["local time", "running totals"] * (request.step == "hours")]
    forms += ["parts"] * ("preset" not in request.models)  # which would use the diffuse part
    found = scene.map(measurement=scene.weather(form=random.Random(request.seed).choice(forms)))
    assert_alike(scene, found, scene.whole, 0.002)


def a_mirrored_dem_gives_a_mirrored_map(scene):
    """Distant terrain is sampled from the first column on, so a few cells differ."""
    request = scene.request
    if request.source not in ("clear", "number") or "morning_share" in request.models:
        return False
    request = replace(request, zone=None, days=1 if request.interval == HOUR else request.days)
    start, end = request.hours
    mirror = Scene(replace(request, hours=(24 - end, 24 - start)), scene.folder, mirrored=True)
    bands = np.s_[:: -1 if request.interval == HOUR else 1]
    found = part_of(mirror.whole, bands, ..., np.s_[::-1])
    scene = Scene(request, scene.folder)
    if request.canopy_cells > 1:  # other spots stand for each cell, so only the means are alike
        means = [{n: np.nanmean(v, (1, 2)) for n, v in one.items()} for one in (found, scene.whole)]
        return assert_alike(scene, *means, 0.03)
    share, outliers = (0.03, 0.1) if request.shading else (1e-3, 0)
    assert_alike(scene, found, scene.whole, share, outliers)


def no_hour_is_far_brighter_than_its_sky(scene):
    """Reflection is at most that of white ground, and of walls in a beam that is at its limit."""
    scene = scene.but(interval=HOUR, days=1, units=0, per_horizontal_area=False)
    flat = scene.points()["horizontal"].max(axis=1)[:, None, None]
    light = {name: np.nan_to_num(values) for name, values in scene.whole.items()}
    beam = light["beam"].max(axis=(1, 2), keepdims=True)
    assert (light["beam"] <= 1.1 * light["extraterrestrial"] + 1).all()
    assert (light["reflected"] <= 1.2 * flat + beam + 1).all()
    assert (light["diffuse"] <= 3 * flat + 2 * beam + 1).all()


def numba_agrees_with_numpy(scene):
    try:
        with pytest.MonkeyPatch.context() as patch:
            use_kernel("numba", patch)
    except pytest.skip.Exception:
        return False
    assert_alike(scene, scene.but(kernel="numba").whole, scene.whole, 1e-3, outliers=0.01)


PROPERTIES = [
    a_point_is_its_cell,
    a_zone_of_one_cell_is_that_cell,
    hours_add_up_to_days,
    days_add_up_to_the_period,
    a_day_is_the_same_alone,
    a_cell_is_the_same_in_any_extent,
    a_cell_is_the_same_in_any_tile,
    a_cell_is_the_same_from_a_longer_file,
    an_output_is_the_same_alone,
    a_point_is_the_same_in_any_company,
    a_number_is_a_constant_grid,
    a_grid_is_the_same_in_any_form,
    a_mirrored_dem_gives_a_mirrored_map,
    no_hour_is_far_brighter_than_its_sky,
    numba_agrees_with_numpy,
]
#: Those that apply to few requests are taken whenever they do.
RARE = [a_number_is_a_constant_grid]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_request(tmp_path, monkeypatch, seed):
    monkeypatch.setenv("SLOPE_RADIATION_KERNEL", "numpy")  # to be restored, since scenes set it
    scene = Scene(draw(seed), tmp_path)
    print(scene.request)
    for name, values in scene.whole.items():
        assert (np.isnan(values) == np.isnan(scene.heights)).all(), name
        assert np.nanmin(values) >= 0, name
    assert_alike(scene, {"global": sum(scene.whole[name] for name in PARTS)}, scene.whole, 1e-5)

    wanted = len(PROPERTIES) if os.environ.get("PROPERTIES") == "all" else 2
    in_turn = PROPERTIES[seed % len(PROPERTIES)]
    for holds in dict.fromkeys(
        [in_turn, *RARE, *random.Random(seed).sample(PROPERTIES, len(PROPERTIES))]
    ):
        wanted -= holds(scene) is not False
        if not wanted:
            break
