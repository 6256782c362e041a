"""Each model at an instant: against pvlib, NREL's spreadsheet, or a plain transcription."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pvlib import clearsky, irradiance

from slope_radiation.core import Models
from slope_radiation.core.base.meteorology import van_heuklon_ozone
from slope_radiation.core.light.slope import slope_instant
from slope_radiation.core.models.clear_sky import LocalAtmosphere
from slope_radiation.core.models.sky_parts import Irradiance, View
from slope_radiation.core.models.split import Clearness, Timescale
from slope_radiation.core.sky.splitting import split_beam
from slope_radiation.core.terrain.receivers import Receivers
from support import plain_models as plain

TOP = 1367.0
ZENITH, AZIMUTH, SLOPE, ASPECT, BEAM_INDEX, DIFFUSE_INDEX = (
    np.random.default_rng(1).uniform(0, [89, 360, 90, 360, 1, 1], (3000, 6)).T
)
COS_Z = np.cos(np.radians(ZENITH))
NORMAL = TOP * 0.75 * BEAM_INDEX**2
DIFFUSE = (TOP - NORMAL) * COS_Z * (0.05 + 0.45 * DIFFUSE_INDEX)
GLOBAL = NORMAL * COS_Z + DIFFUSE
INCIDENCE = irradiance.aoi_projection(SLOPE, ASPECT, ZENITH, AZIMUTH)


def on_slope(model, beam, diffuse, cos_z, incidence, slope):
    view = View(Receivers.from_angles(np.radians(slope), 0.0, 0.0, 0.0, 0.0))
    light = Irradiance(*map(np.atleast_1d, (beam, diffuse, TOP * cos_z, cos_z)))
    return slope_instant(light, incidence, view, 0.2, Models(diffuse=model))


def random_skies(model):
    return on_slope(model, NORMAL * COS_Z, DIFFUSE, COS_Z, INCIDENCE, SLOPE)


def elevation_of(millibars):
    return 288 / 0.0065 * (1 - (millibars / 1013.25) ** (1 / 5.256))


@pytest.mark.parametrize(
    ("model", "name"),
    [
        ("liu_jordan", "isotropic"),
        ("hay_davies", "haydavies"),
        ("reindl", "reindl"),
        ("klucher", "klucher"),
        ("perez_1990", "perez"),
    ],
)
def test_diffuse_models_against_pvlib(model, name):
    angles, light = (SLOPE, ASPECT, ZENITH, AZIMUTH), (NORMAL, GLOBAL, DIFFUSE, TOP)
    expected = irradiance.get_total_irradiance(
        *angles, *light, airmass=plain.air_mass(COS_Z), albedo=0.2, model=name
    )
    names = ("poa_direct", "poa_sky_diffuse", "poa_ground_diffuse")
    for found, component in zip(random_skies(model), names):
        assert found == pytest.approx(expected[component], rel=1e-3, abs=1e-9), component


def test_perez_driesse_against_pvlib():
    """Below 5°, pvlib's loses light on flat ground."""
    expected = irradiance.perez_driesse(
        SLOPE, ASPECT, DIFFUSE, NORMAL, TOP, ZENITH, AZIMUTH, plain.air_mass(COS_Z)
    )
    found, high = random_skies("perez_driesse").diffuse, ZENITH < 85
    assert found[high] == pytest.approx(expected[high], rel=1e-3, abs=1e-9)


def test_temps_and_coulson_is_pvlibs_klucher_without_cloud():
    expected = irradiance.klucher(SLOPE, ASPECT, DIFFUSE, 1e6 * DIFFUSE, ZENITH, AZIMUTH)
    assert random_skies("temps_coulson").diffuse == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "model",
    [
        "allen",
        "allen_isotropic",
        "tian",
        "bugler",
        "skartveit_olseth",
        "gueymard",
        "perez_1987",
        "ineichen",
        "josefsson",
        "cohen_zerpa",
    ],
)
def test_diffuse_models_against_their_equations(model):
    light = NORMAL * COS_Z, DIFFUSE, TOP
    expected = plain.sky_diffuse(model, *light, COS_Z, INCIDENCE, np.radians(SLOPE))
    assert random_skies(model).diffuse == pytest.approx(expected, rel=1e-9, abs=1e-9)


def test_muneer_against_r_sun():
    """`r_sun.sh` is the recipe. Each sun's first plane is flat, and tells its beam and diffuse."""
    table = pd.read_csv(Path(__file__).with_name("r_sun.csv"))
    flat = table.where(table.slope == 0).ffill()
    to_our_sun = 1 / (1 + 0.03344 * np.cos(2 * np.pi * table.day.to_numpy() / 365.25 - 0.048869))
    light = to_our_sun * flat[["beam", "diffuse"]].to_numpy().T
    sines = (np.sin(np.radians(one.incidence_above_plane.to_numpy())) for one in (flat, table))
    found = on_slope("muneer", *light, *sines, table.slope.to_numpy())
    assert found.diffuse / to_our_sun == pytest.approx(table.diffuse, rel=1e-4)


def test_a_sun_behind_the_plane_does_not_brighten_it():
    found = on_slope("klucher", 400, 100, 0.5, -np.sin(np.radians(60)), 90)
    assert found.diffuse == pytest.approx(66.97, abs=0.005)
    assert found.beam == 0


@pytest.mark.parametrize("split", ["allen", "erbs", "measured"])
def test_the_beam_does_not_explode_at_low_sun(split):
    sin_beta = np.sin(np.radians(0.5))
    sun = TOP * sin_beta, sin_beta
    beam = split_beam(30.0, *sun, Models(split=split), Timescale.INSTANT, dhi=10.0)
    wall = on_slope("allen", beam, 30 - beam, sin_beta, np.cos(np.radians(0.5)), 90)
    assert 0 <= wall.beam <= TOP * plain.clear_beam_index(sin_beta)


def test_erbs_hourly_against_pvlib():
    zenith = ZENITH[ZENITH < 80]
    cos_z = np.cos(np.radians(zenith))
    top = irradiance.get_extra_radiation(100) * cos_z
    global_ = top * np.linspace(0, 0.95, len(top))
    beam = split_beam(global_, top, cos_z, Models(split="erbs"), Timescale.INSTANT)
    assert global_ - beam == pytest.approx(irradiance.erbs(global_, zenith, 100)["dhi"], rel=1e-3)


@pytest.mark.parametrize(
    ("split", "timescale", "sunset", "limits", "curve", "below", "above"),
    [
        ("erbs", "DAY", 81, (0, 0.715), [1, -0.2727, 2.4495, -11.9514, 9.3879], 1, 0.143),
        ("erbs", "DAY", 82, (0, 0.722), [1, 0.2832, -2.5557, 0.8448], 1, 0.175),
        ("erbs", "MONTH", 81, (0.3, 0.8), [1.391, -3.560, 4.189, -2.137], 0.642311, 0.129816),
        ("erbs", "MONTH", 82, (0.3, 0.8), [1.311, -3.022, 3.427, -1.821], 0.663663, 0.154328),
        (
            "collares_pereira_rabl",
            "DAY",
            90,
            (0.17, 0.8),
            [1.188, -2.272, 9.473, -21.856, 14.648],
            0.99,
            0.2427,
        ),
    ],
)
def test_daily_and_monthly_splits(split, timescale, sunset, limits, curve, below, above):
    k = np.arange(0.0025, 1, 0.005)
    expected = np.select([k < limits[0], k > limits[1]], [below, above], np.polyval(curve[::-1], k))
    found = Models(split=split).diffuse_fraction(
        Clearness(k, Timescale[timescale], np.radians(sunset))
    )
    assert found == pytest.approx(np.minimum(expected, 1))


def test_allens_split_never_leaves_a_negative_diffuse():
    tau = np.arange(0.0025, 1, 0.005)
    beam = tau * (1 - Models().diffuse_fraction(Clearness(tau, Timescale.DAY)))
    assert beam == pytest.approx(np.minimum(plain.measured_beam_index(tau), tau))


def bird(forward_scatter, depth_380, depth_500, ozone, water):
    given = locals()
    return Models("bird", coefficients={f"bird_{name}": given[name] for name in given})


@pytest.mark.parametrize(
    ("aerosol", "gases", "millibars", "albedo"),
    [((0.85, 0.15, 0.1), (0.3, 1.5), 840, 0.2), ((0.7, 0.7, 0.5), (0.4, 4), 1013.25, 0.8)],
)
def test_bird_against_pvlib(aerosol, gases, millibars, albedo):
    zenith = ZENITH[ZENITH < 86]  # lower still, the Rayleigh term is capped
    cos_z = np.cos(np.radians(zenith))
    expected = clearsky.bird(
        zenith,
        plain.air_mass(cos_z),
        *aerosol[1:],
        *gases[::-1],
        100 * millibars,
        TOP,
        aerosol[0],
        albedo,
    )
    air = LocalAtmosphere(elevation_of(millibars), albedo=albedo)
    beam, diffuse = bird(*aerosol, *gases).clear_indices(cos_z, air)
    assert TOP * beam == pytest.approx(expected["dni"], rel=1e-3)
    assert TOP * cos_z * diffuse == pytest.approx(expected["dhi"], rel=1e-3)


def test_bird_against_nrels_spreadsheet(shared):
    sheet = pd.read_csv(shared / "reference" / "bird_spreadsheet.csv", header=1)
    sheet = sheet[(sheet["Zenith Ang"] < 85) & (sheet["Global Hz"] > 0)]
    assert len(sheet) > 10
    cos_z, top = np.cos(np.radians(sheet["Zenith Ang"].to_numpy())), sheet["ETR"].to_numpy()
    beam, diffuse = bird(0.85, 0.15, 0.1, 0.3, 1.5).clear_indices(
        cos_z, LocalAtmosphere(elevation_of(840))
    )
    assert top * beam == pytest.approx(sheet["Direct Beam"].to_numpy(), rel=5e-3)
    assert top * cos_z * diffuse == pytest.approx(sheet["Dif Hz"].to_numpy(), rel=5e-3)


def test_birds_beam_fades_all_the_way_to_the_horizon():
    beam, diffuse = Models("bird").clear_indices(np.linspace(0, 1, 2000), LocalAtmosphere())
    assert (np.diff(beam) > 0).all()
    assert (diffuse > 0).all()


def test_van_heuklons_ozone():
    assert 1000 * van_heuklon_ozone(*np.radians([36, -122]), 185) == pytest.approx(321.2, abs=0.05)
    season, wave, belt = np.sin(np.radians([0.9865 * (100 + 152.625), 2 * (150 - 75), 1.5 * -40]))
    southern = 235 + (100 + 30 * season + 20 * wave) * belt**2
    assert 1000 * van_heuklon_ozone(*np.radians([-40, 150]), 100) == pytest.approx(southern)
