"""The parts into which diffuse models divide the sky, and how much of each a slope sees.

A model says only how bright each part is. Geometry and terrain are dealt with here, once.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from .. import allen2006
from ..base.arrays import Floats, Mask, cached, ratio
from ..base.kernel import twinned
from ..base.meteorology import kasten_air_mass
from ..sun.shadows.skyline import Skyline
from ..terrain.receivers import Receivers

#: Gueymard's polynomials were fitted below this elevation, in hundreds of degrees.
_GUEYMARD_HIGHEST_SUN = 0.7


@dataclass(frozen=True)
class Irradiance:
    """W/m² on open, horizontal ground at an instant, or their mean over a span."""

    bhi: Floats  #: beam
    dhi: Floats  #: diffuse
    extraterrestrial: Floats
    sin_elevation: Floats  #: over a span, its mean while the sun is up

    @cached
    def ghi(self) -> Floats:
        return self.bhi + self.dhi

    @cached
    def dni(self) -> Floats:
        return ratio(self.bhi, self.sin_elevation)

    @cached
    def beam_index(self) -> Floats:
        """K_B, which is also Hay's anisotropy index."""
        return np.minimum(ratio(self.bhi, self.extraterrestrial), 1)

    @cached
    def beam_fraction(self) -> Floats:
        return ratio(self.bhi, self.ghi)

    @cached
    def clearness(self) -> Floats:
        return np.minimum(ratio(self.ghi, self.extraterrestrial), 1)

    @cached
    def sun_up(self) -> Mask:
        return np.greater(self.sin_elevation, 0)

    @cached
    def brightness(self) -> Floats:
        """Perez's Δ: diffuse times air mass, over the extraterrestrial normal irradiance."""
        path = self.sin_elevation * kasten_air_mass(self.sin_elevation)
        # Beyond the extraterrestrial, diffuse is twilight: no sign of a bright sun.
        return np.minimum(ratio(self.dhi, self.extraterrestrial), 1) * path


@dataclass(frozen=True)
class View:
    """Receivers, and the terrain around them."""

    receivers: Receivers
    skyline: Skyline | None = None
    _seen: dict[Part, Floats] = field(default_factory=dict)

    def of(self, part: Part) -> Floats:
        """What a slope receives from a part, for each unit of its brightness."""
        if part not in self._seen:
            seen = part.in_the_open(self.receivers)
            if self.skyline is not None and part.hidden_by:
                seen = seen * getattr(self.skyline, part.hidden_by)
            self._seen[part] = seen
        return self._seen[part]

    def aureole(self, part: Part, cos_incidence: Floats, sin_elevation: Floats) -> Floats:
        """The factor of a part around the sun. `cos_incidence` is at most 0 if the sun is hidden.

        What is left of it then comes from the whole sky, and is hidden as that is.
        """
        factor = part.aureole(cos_incidence, sin_elevation) if part.aureole else 1.0
        if self.skyline is None:
            return np.asarray(factor)
        return factor * np.where(cos_incidence > 0, 1, self.skyline.sky_in_sight)


@dataclass(frozen=True)
class Part:
    in_the_open: Callable[[Receivers], Floats]
    hidden_by: str | None = None  #: the share in the `Skyline` that scales it
    #: For a part around the sun that is not a point: a factor of cos θ and sin β.
    aureole: Callable[[Floats, Floats], Floats] | None = None
    #: Counts only while the beam arrives. Like the beam, it is then held for the whole day.
    while_lit: bool = False


def isotropic_factor(receivers: Receivers) -> Floats:
    """Liu and Jordan: (1 + cos s) / 2."""
    return (1 + receivers.up) / 2


def tian_factor(receivers: Receivers) -> Floats:
    """Tian's f_β."""
    return 1 - receivers.slope / np.pi


@twinned
def allen_factor(receivers: Receivers) -> Floats:
    """Allen's f_i, the mean of the other two."""
    return allen2006.isotropic_factor(receivers.slope)


def _sin3_half_slope(receivers: Receivers) -> Floats:
    sin2 = np.maximum(1 - receivers.up, 0) / 2
    return sin2 * np.sqrt(sin2)


def _allen_horizon(receivers: Receivers) -> Floats:
    return allen_factor(receivers) * _sin3_half_slope(receivers)


def _horizon(receivers: Receivers) -> Floats:
    return isotropic_factor(receivers) * _sin3_half_slope(receivers)


def _sin_slope(receivers: Receivers) -> Floats:
    return receivers.sin_slope


def _cos_slope(receivers: Receivers) -> Floats:
    return receivers.up


def _whole(receivers: Receivers) -> Floats:
    return np.ones_like(receivers.up)


def _temps_coulson_aureole(cos_incidence: Floats, sin_elevation: Floats) -> Floats:
    cos2_elevation = np.maximum(1 - sin_elevation**2, 0)
    return np.maximum(cos_incidence, 0) ** 2 * cos2_elevation * np.sqrt(cos2_elevation)


def gueymard_elevation(sin_elevation: Floats) -> Floats:
    """u: the sun's elevation in hundreds of degrees."""
    degrees = np.degrees(np.arcsin(np.clip(sin_elevation, 0, 1)))
    return np.minimum(degrees / 100, _GUEYMARD_HIGHEST_SUN)


def _gueymard_aureole(c: Floats, sin_elevation: Floats) -> Floats:
    u = gueymard_elevation(sin_elevation)
    a0 = -0.897 + u * (-3.364 + u * (3.960 - 1.909 * u))
    a1 = 4.448 + u * (-12.962 + u * (34.601 + u * (-48.784 + 27.511 * u)))
    a2 = -2.770 + u * (9.164 + u * (-18.876 + u * (23.776 - 13.014 * u)))
    a3 = 0.312 + u * (-0.217 + u * (-0.805 + 0.318 * u))
    return np.exp(a0 + c * (a1 + c * (a2 + c * a3)))


def _gueymard_clear(receivers: Receivers) -> Floats:
    s = receivers.slope
    return (1 - 0.2249 * np.sin(s) ** 2 + 0.1231 * np.sin(2 * s) - 0.0342 * np.sin(4 * s)) / 0.7751


def _zenith_gradient(receivers: Receivers) -> Floats:
    """What a sky that brightens towards the zenith adds to an even one: never above 0."""
    s = receivers.slope
    return np.sin(s) - s * np.cos(s) - np.pi * np.sin(s / 2) ** 2


def _less_gradient(receivers: Receivers) -> Floats:
    return -_zenith_gradient(receivers)


def _less_dome(receivers: Receivers) -> Floats:
    return -isotropic_factor(receivers)


def _less_cos_slope(receivers: Receivers) -> Floats:
    return -receivers.up


def _is_flat(receivers: Receivers) -> Floats:
    return (receivers.sin_slope == 0).astype(receivers.up.dtype)


#: A point at the sun, which lights a slope as the beam does.
CIRCUMSOLAR = Part(_whole, while_lit=True)
ZENITH = Part(_cos_slope, "zenith_in_sight")
DOME = Part(isotropic_factor, "sky_in_sight")
TIAN_DOME = Part(tian_factor, "sky_in_sight")
ALLEN_DOME = Part(allen_factor, "sky_in_sight")
ALLEN_HORIZON = Part(_allen_horizon, "sky_in_sight")  # a multiple of f_i
HORIZON = Part(_horizon, "band_in_sight")
PEREZ_HORIZON = Part(_sin_slope, "band_in_sight")
AUREOLE = Part(isotropic_factor, aureole=_temps_coulson_aureole)
HORIZON_AUREOLE = Part(_horizon, "band_in_sight", _temps_coulson_aureole)
GUEYMARD_AUREOLE = Part(_whole, aureole=_gueymard_aureole)
GUEYMARD_CLEAR = Part(_gueymard_clear, "sky_in_sight")
ZENITH_GRADIENT = Part(_zenith_gradient, "sky_in_sight")
#: What Muneer's sunlit slope has beyond a shaded one. Such a brightness cannot be negative.
LIT_LESS_DOME = Part(_less_dome, "sky_in_sight", while_lit=True)
LIT_LESS_GRADIENT = Part(_less_gradient, "sky_in_sight", while_lit=True)
LIT_LESS_LEVEL = Part(_less_cos_slope, while_lit=True)
LIT_IF_FLAT = Part(_is_flat, "sky_in_sight", while_lit=True)

#: Each part's brightness, in W/m².
Parts = dict[Part, Floats]
