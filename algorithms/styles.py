"""Colours, legends and names for maps.

QGIS needs two mechanisms. A style file serves a map that is opened later, and a post-processor
serves one that the Toolbox or a model loads.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsDateTimeRange,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterLayerTemporalProperties,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtGui import QColor

from ..core import Map
from ..core.messages import tr

# Samples of the perceptually uniform ramps of van der Walt and Smith, and of Nuñez et al. (CC0).
_INFERNO = "#000004 #210c4a #57106e #8a226a #bc3754 #e45a31 #f98e09 #f9cb35 #fcffa4"
_VIRIDIS = "#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725"
_CIVIDIS = "#00224e #1a386f #434e6c #61656f #7d7c78 #9b9476 #bcae6c #dec958 #fee838"
_RAMPS = {
    "sun_hours": _VIRIDIS,
    "horizon": _VIRIDIS,
    "sky_view": _CIVIDIS,
    "cos_incidence": _CIVIDIS,
}

# QGIS does not keep a post-processor's Python half alive, so each is held here, by its file.
_stylers: dict[str, _Styler] = {}


def present(map_: Map, destination: str, title: str, context: QgsProcessingContext) -> None:
    """Style a finished map, now and whenever it is opened."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(str(map_.path), title, "gdal", options)
    _style(layer, map_, title)
    layer.saveNamedStyle(str(map_.path.with_suffix(".qml")))
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        details.name, details.forceName = title, True
        _stylers[destination] = _Styler(map_, title)
        details.setPostProcessor(_stylers[destination])


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, map_: Map, title: str) -> None:
        super().__init__()
        self._map, self._title = map_, title

    def postProcessLayer(self, layer: Any, _context: Any, _feedback: Any) -> None:
        layer.setName(self._title)
        _style(layer, self._map, self._title)
        layer.triggerRepaint()


def _style(layer: QgsRasterLayer, map_: Map, title: str) -> None:
    provider = layer.dataProvider()
    layer.setRenderer(
        _shadows(provider) if map_.layout.quantity == "shadow" else _ramp(provider, map_)
    )
    layer.setCustomProperty("sloperad/title", title)  # a style cannot name its layer
    _set_times(layer.temporalProperties(), map_)


def _shadows(provider: Any) -> QgsPalettedRasterRenderer:
    lit = QgsPalettedRasterRenderer.Class(0, QColor(_CIVIDIS.split()[-1]), tr("Sunlit"))
    shaded = QgsPalettedRasterRenderer.Class(1, QColor(_CIVIDIS.split()[0]), tr("In shadow"))
    return QgsPalettedRasterRenderer(provider, 1, [lit, shaded])


def _ramp(provider: Any, map_: Map) -> QgsSingleBandPseudoColorRenderer:
    """One scale for all the bands."""
    low, high = map_.minimum, map_.maximum
    if high - low < 1e-3 * max(high, 1):  # a flat map would show only its rounding
        low, high = max(low - 0.5, 0), high + 0.5
    decimals = 0 if high - low >= 20 else 1 if high - low >= 2 else 2
    unit = map_.layout.unit
    suffix = unit if unit in ("", "°") else f" {unit}"
    colours = [QColor(name) for name in _RAMPS.get(map_.layout.quantity, _INFERNO).split()]
    stops = [QgsGradientStop(n / (len(colours) - 1), colour) for n, colour in enumerate(colours)]
    shader = QgsColorRampShader(
        low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])
    )
    values = [low + stop.offset * (high - low) for stop in stops]
    shader.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, colour, f"{value:.{decimals}f}{suffix}")
            for value, colour in zip(values, colours)
        ]
    )
    legend, digits = QgsColorRampLegendNodeSettings(), QgsBasicNumericFormat()
    digits.setNumberDecimalPlaces(decimals)
    legend.setNumericFormat(digits)
    legend.setSuffix(suffix)
    shader.setLegendSettings(legend)
    raster_shader = QgsRasterShader(low, high)
    raster_shader.setRasterShaderFunction(shader)
    renderer = QgsSingleBandPseudoColorRenderer(provider, 1, raster_shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    return renderer


def _set_times(times: QgsRasterLayerTemporalProperties, map_: Map) -> None:
    """Let the Temporal Controller step through the bands, or before QGIS 3.38 know their span."""
    bands = [band.metadata for band in map_.layout.bands]
    if "START_DATE" not in bands[0]:
        return
    if len(bands) > 1 and hasattr(times, "setFixedRangePerBand"):
        times.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
        times.setFixedRangePerBand({n: _span(band, band) for n, band in enumerate(bands, 1)})
    else:
        times.setFixedTemporalRange(_span(bands[0], bands[-1]))  # which is the default mode
    times.setIsActive(True)


def _span(first: Any, last: Any) -> QgsDateTimeRange:
    start, end = (
        QDateTime.fromString(f"{day}T00:00:00Z", Qt.DateFormat.ISODate)
        for day in (first["START_DATE"], last["END_DATE"])
    )
    return QgsDateTimeRange(start, end.addDays(1), True, False)
