"""Slope Radiation: solar radiation on terrain, as a QGIS Processing plugin."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    """The entry point that QGIS calls."""
    # Imported late, so that `slope_radiation.core` can be used where there is no QGIS.
    from .plugin import SlopeRadiationPlugin

    return SlopeRadiationPlugin()
