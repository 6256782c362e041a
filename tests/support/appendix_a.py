"""Appendix A of Allen et al. 2006, step by step as printed, for one plane at a time.

Two evident slips are mended: step C.v.b tests ω2x, not ω1x, and D.iv.g negates Eq. 49b.
`python -m support.appendix_a`, run in `tests`, prints how often the procedure is wrong.
"""

from math import acos, asin, cos, pi, radians, sin, sqrt, tan

import numpy as np

from .quadrature import Instants, random_planes


def appendix_a(latitude, declination, slope, aspect):
    """The sunlit periods in radians of hour angle, and R_a in mean W/m² at 1367 W/m²."""
    phi, delta, s, gamma = map(radians, (latitude, declination, slope, aspect - 180))
    a = sin(delta) * cos(phi) * sin(s) * cos(gamma) - sin(delta) * sin(phi) * cos(s)
    b = cos(delta) * cos(phi) * cos(s) + cos(delta) * sin(phi) * sin(s) * cos(gamma)
    c = cos(delta) * sin(s) * sin(gamma)

    def cos_theta(omega):  # Eq. 14
        return -a + b * cos(omega) + c * sin(omega)

    def integral(start, end):  # Eq. 5
        return -a * (end - start) + b * (sin(end) - sin(start)) - c * (cos(end) - cos(start))

    # Step A
    if abs(delta - phi) > pi / 2:
        return [], 0.0
    omega_s = pi if abs(delta + phi) > pi / 2 else acos(-tan(delta) * tan(phi))

    # Eq. 13, with steps D.i and D.iii
    radicand = b * b + c * c - a * a
    root = sqrt(radicand if radicand > 0 else 0.0001)
    omega_1, omega_2 = (
        asin(min(max((a * c + sign * b * root) / (b * b + c * c), -1), 1)) for sign in (-1, 1)
    )

    # Step B
    if cos_theta(-omega_s) <= cos_theta(omega_1) < 0.001:
        first = omega_1
    elif cos_theta(-pi - omega_1) > 0.001 or -pi - omega_1 <= -omega_s:
        first = -omega_s
    else:
        first = -pi - omega_1
    first = max(first, -omega_s)

    # Step C
    if cos_theta(omega_s) <= cos_theta(omega_2) < 0.001:
        last = omega_2
    elif cos_theta(pi - omega_2) > 0.001 or pi - omega_2 >= omega_s:
        last = omega_s
    else:
        last = pi - omega_2
    last = min(last, omega_s)

    # Step D
    first = min(first, last)
    periods = [(first, last)]
    if sin(s) > sin(phi) * cos(delta) + cos(phi) * sin(delta):  # Eq. 7
        leaves, returns = min(omega_1, omega_2), max(omega_1, omega_2)  # Eqs 44-46
        if abs(cos_theta(leaves)) > 0.001:  # Eq. 48
            leaves = -pi - leaves
        if abs(cos_theta(returns)) > 0.001:
            returns = pi - returns
        if leaves >= first and returns <= last and integral(leaves, returns) < 0:  # Eqs 49, 50
            periods = [(first, leaves), (returns, last)]
    return periods, 1367 / (2 * pi) * sum(integral(*period) for period in periods)


def print_errors():
    planes = random_planes(100_000, seed=1)
    printed = np.array([appendix_a(*plane)[1] for plane in planes.T])
    pieces = np.array_split(planes, 200, axis=1)
    true = np.hstack([1367 * Instants(*piece).on_slope.mean(axis=-1) for piece in pieces])
    wrong = np.abs(printed - true) > 1
    latitude, slope = np.abs(planes[0]), planes[2]
    for name, chosen in {
        "all planes": slope >= 0,
        "latitude under 60, slope under 30": (latitude < 60) & (slope < 30),
        "latitude under 60, slope over 30": (latitude < 60) & (slope >= 30),
        "latitude over 60": latitude >= 60,
    }.items():
        largest = np.abs(printed - true)[chosen].max()
        print(f"{name}: {wrong[chosen].mean():.2%} wrong, by up to {largest:.0f} W/m²")
    print(f"lowest: {printed.min():.0f} W/m² at {planes[:, printed.argmin()].round(1)}")


if __name__ == "__main__":
    print_errors()
