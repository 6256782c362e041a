"""The paper's plain equations against quadrature, and the fast forms against the plain ones."""

import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from slope_radiation.core import Models, daily_radiation, integration_limits
from slope_radiation.core import allen2006 as paper
from slope_radiation.core.light.slope import slope_instant
from slope_radiation.core.models.clear_sky import LocalAtmosphere
from slope_radiation.core.models.sky_parts import View
from slope_radiation.core.sky.clear import clear_irradiance
from slope_radiation.core.terrain.receivers import Receivers
from support.checkout import ROOT
from support.quadrature import Instants, asce_sun, column, random_planes

LATITUDE, _, SLOPE, ASPECT = random_planes(500, seed=7)
LATITUDE = LATITUDE * 0.55  # where no guard of a low sun acts
DAYS = np.random.default_rng(8).integers(1, 366, 500)
DECLINATION, DNI_EXTRA = asce_sun(DAYS)
DELTA, PHI, S, GAMMA = ANGLES = np.radians([DECLINATION, LATITUDE, SLOPE, ASPECT - 180])
OMEGA_1, OMEGA_2 = np.sort(np.random.default_rng(9).uniform(-np.pi, np.pi, (2, 500)), axis=0)
ABC = paper.slope_constants(*ANGLES)
GH = paper.horizontal_constants(DELTA, np.sin(PHI), np.cos(PHI))
RECEIVERS = Receivers.from_angles(S, np.radians(ASPECT), PHI, 0.0, 0.0)
P, W = 101.3, paper.precipitable_water(1.0, 101.3)


def test_eqs_3_4_and_14_are_the_angle_between_two_vectors():
    day = Instants(LATITUDE, DECLINATION, SLOPE, ASPECT, steps=24)
    delta, phi, s, gamma = map(column, ANGLES)
    assert_allclose(paper.cos_incidence(delta, phi, s, gamma, day.omega), day.signed, atol=1e-12)
    assert_allclose(paper.cos_incidence_fast(*map(column, ABC), day.omega), day.signed, atol=1e-12)
    flat = np.maximum(paper.horizontal_cos_incidence(delta, phi, day.omega), 0)
    assert_allclose(flat, day.on_flat, atol=1e-12)


def test_eq_5_integrates_eq_3():
    omega = column(OMEGA_1) + column(OMEGA_2 - OMEGA_1) * (np.arange(2000) + 0.5) / 2000
    summed = paper.cos_incidence(*map(column, ANGLES), omega).mean(axis=-1) * (OMEGA_2 - OMEGA_1)
    plain = paper.incidence_integral(*ANGLES, OMEGA_1, OMEGA_2)
    assert_allclose(plain, summed, atol=1e-5)
    fast = paper.incidence_integral_fast(*ABC, *paper.table_1_fast(OMEGA_1, OMEGA_2)[:3])
    assert_allclose(fast, plain, atol=1e-12)


def test_the_fast_eqs_8_11_and_table_1():
    assert_allclose(paper.sunset_angle_fast(*GH), paper.sunset_angle(DELTA, PHI))
    normal = RECEIVERS.poleward, RECEIVERS.noonward, RECEIVERS.east
    assert_allclose(paper.slope_constants_fast(DELTA, *normal), ABC, atol=1e-12)
    assert_allclose(
        paper.table_1_fast(OMEGA_1, OMEGA_2), paper.table_1(OMEGA_1, OMEGA_2), atol=1e-12
    )


def test_the_facing_arc_ends_at_the_roots_of_eq_13():
    a, b, c = ABC
    half, crosses = paper.facing_arc_fast(a, np.hypot(b, c)), a**2 < b**2 + c**2
    ends = np.sin([np.arctan2(c, b) - half, np.arctan2(c, b) + half])
    assert crosses.sum() > 400
    assert_allclose(ends[:, crosses], np.array(paper.sunrise_and_sunset_sines(*ABC))[:, crosses])


def plain_day():
    """R_a and K_Bo, on the slope and on the horizontal."""
    first, leaves, returns, last = np.radians(
        integration_limits(LATITUDE, DECLINATION, SLOPE, ASPECT)
    )
    periods = (first, leaves), (returns, last)
    integral = sum(paper.incidence_integral(*ANGLES, *period) for period in periods)
    f = np.sum([paper.table_1(*period) for period in periods], axis=0)
    sin_beta, omega_s = paper.mean_sin_elevation(*ABC, *GH, f), paper.sunset_angle(DELTA, PHI)
    fast = paper.mean_sin_elevation_fast(*GH, integral, paper.cos_omega_integral(*ABC, f))
    assert_allclose(fast, sin_beta, atol=1e-6)
    return (
        paper.daily_extraterrestrial(integral, DNI_EXTRA),
        paper.horizontal_extraterrestrial(*GH, omega_s, DNI_EXTRA),
        paper.clear_beam_index(sin_beta, P, W, 1),
        paper.clear_beam_index(paper.horizontal_mean_sin_elevation(*GH, omega_s), P, W, 1),
    )


def test_a_clear_day_is_eq_29_as_the_paper_writes_it():
    R_a, R_a_hor, K_Bo, K_Bo_hor = plain_day()
    K_Do_hor, f_i = paper.clear_diffuse_index(K_Bo_hor), paper.isotropic_factor(S)
    f_B = paper.beam_factor(K_Bo, K_Bo_hor, R_a, R_a_hor)
    f_ia = paper.anisotropic_factor(K_Bo_hor, K_Do_hor, S, f_i, f_B)
    R_so_hor = paper.clear_sky_radiation(R_a_hor, K_Bo_hor + K_Do_hor)
    expected = paper.global_on_slope(
        paper.clear_beam(K_Bo, R_a),
        paper.diffuse_on_slope(f_ia, paper.clear_horizontal_diffuse(K_Do_hor, R_a_hor)),
        paper.reflected(R_so_hor, 0.2, f_i),
    )
    assert_allclose(daily_radiation(LATITUDE, DAYS, SLOPE, ASPECT).global_, expected)


def test_a_measured_day_is_eq_38_as_the_paper_writes_it():
    R_a, R_a_hor, K_Bo, K_Bo_hor = plain_day()
    R_sm_hor = R_a_hor * np.random.default_rng(10).uniform(0.05, 0.8, 500)
    tau = paper.transmissivity(R_sm_hor, R_a_hor)
    K_B, f_i = paper.measured_beam_index(tau), paper.isotropic_factor(S)
    K_D, f_B = (
        paper.measured_diffuse_index(tau, K_B),
        paper.beam_factor(K_Bo, K_Bo_hor, R_a, R_a_hor),
    )
    f_ia = paper.anisotropic_factor(K_B, K_D, S, f_i, f_B)
    found = daily_radiation(LATITUDE, DAYS, SLOPE, ASPECT, measured=R_sm_hor)
    assert_allclose(found.global_, paper.translated(R_sm_hor, K_B, K_D, f_B, f_ia, f_i, 0.2))


def test_a_clear_instant_is_eq_37_as_the_paper_writes_it():
    sin_beta = paper.horizontal_cos_incidence(DELTA, PHI, 0.3)
    cos_theta = np.maximum(paper.cos_incidence(*ANGLES, 0.3), 0)
    R_a, R_a_hor = (paper.extraterrestrial(cosine, paper.G_SC) for cosine in (cos_theta, sin_beta))
    K_Bo, f_i = paper.clear_beam_index(sin_beta, P, W, 1), paper.isotropic_factor(S)
    K_Do = paper.clear_diffuse_index(K_Bo)
    f_ia = paper.anisotropic_factor(K_Bo, K_Do, S, f_i, R_a / R_a_hor)
    irradiance = clear_irradiance(sin_beta, LocalAtmosphere(), Models())
    found = slope_instant(irradiance, cos_theta, View(RECEIVERS), 0.2, Models())
    assert_allclose(found.global_, paper.clear_instant(K_Bo, K_Do, R_a, R_a_hor, f_ia, f_i, 0.2))


@pytest.mark.parametrize("number", range(1, 44))
def test_every_equation_is_found_by_its_number(number):
    source = (ROOT / "core/allen2006.py").read_text(encoding="utf-8")
    assert re.search(rf"\bEq\. {number}\b|Eqs (\d+, |\d+ and )*{number}\b", source)
