import numpy as np
import pytest

from slope_radiation.core import Measured, Site, Station, site_series


@pytest.fixture
def planes(log):
    """Mean W/m² on flat ground, an east wall and a west wall. A path is taken for a grid."""

    def run(source, period="2020-06-02", at=(47, 9), models=None, **options):
        given = isinstance(source, (Measured, Station))
        measurement = source if given else Measured(source, **options)
        sites = [Site(*at, *plane) for plane in ((0, 0), (90, 90), (90, 270))]
        more = {"models": models} if models else {}
        found = site_series(sites, period, measurement, feedback=log, **more)
        return np.array([series.columns["global"].mean() for series in found])

    return run


@pytest.fixture
def at_moment(raster, instant, log):
    """Global radiation on flat ground."""

    def run(source, utc, at=(47, 9), **options):
        dem = raster(np.zeros((3, 3)), latitude=at[0], longitude=at[1])
        measured = Measured(source, **options)
        return instant(dem, f"{utc}+00:00", measured, only="global", feedback=log)[1, 1]

    return run
