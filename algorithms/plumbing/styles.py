"""Colours, legends and names for maps.

QGIS needs two mechanisms. A style file serves a map that is opened later, and a post-processor
serves one that the Toolbox or a model loads.
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsDateTimeRange,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterLayerTemporalProperties,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...core import Feedback, InputError, Map
from ...core.base.messages import tr
from ...core.files.writing.staging import check_outputs, staged
from .given import Given
from .layers import input_files
from .loading import reopen, when_loaded

# Samples of the perceptually uniform ramps of van der Walt and Smith, and of Nuñez et al. (CC0).
_INFERNO = "#000004 #210c4a #57106e #8a226a #bc3754 #e45a31 #f98e09 #f9cb35 #fcffa4"
_VIRIDIS = "#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725"
_CIVIDIS = "#00224e #1a386f #434e6c #61656f #7d7c78 #9b9476 #bcae6c #dec958 #fee838"
_RAMPS = {
    "sun_hours": _VIRIDIS,
    "horizon": _VIRIDIS,
    "surface": _CIVIDIS,
    "canopy": _VIRIDIS,
    "sky_view": _CIVIDIS,
    "cos_incidence": _CIVIDIS,
}

TITLE = "sloperad/title"  # a style cannot name its layer; this also marks a style as ours


def present(map_: Map, destination: str, title: str, given: Given, feedback: Feedback) -> None:
    """Style a finished map, now and whenever it is opened."""

    def finish(layer: QgsRasterLayer) -> None:
        reopen(layer)
        layer.setName(title)
        _style(layer, map_, title)

    when_loaded(given.context, destination, finish)
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(str(map_.path), title, "gdal", options)
    _style(layer, map_, title)
    save_style(layer, map_.path, given, feedback)


def save_style(layer: Any, beside: Path, given: Given, feedback: Feedback) -> None:
    path = beside.with_suffix(".qml")
    if _belongs_to_another(path, given):
        warning = tr(
            "The map's style is not saved, because {path} would restyle another layer: give the "
            "map a name of its own."
        )
        feedback.warn(warning.format(path=path))
    elif not _written(layer, path):
        warning = tr("The map is complete, but its style {path} cannot be written.")
        feedback.warn(warning.format(path=path))


def colour_ramp(quantity: str) -> QgsGradientColorRamp:
    colours = [QColor(name) for name in _RAMPS.get(quantity, _INFERNO).split()]
    stops = [QgsGradientStop(n / (len(colours) - 1), colour) for n, colour in enumerate(colours)]
    return QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])


def decimals_for(spread: float) -> int:
    return 0 if spread >= 20 else 1 if spread >= 2 else 2


def _belongs_to_another(style: Path, given: Given) -> bool:
    """Files that differ only in their endings, such as dem.asc and dem.tif, share a style."""
    stem = os.path.splitext(os.path.realpath(style))[0]
    layers = input_files(given, kinds=("raster", "source"))
    if any(os.path.splitext(os.path.realpath(path))[0] == stem for path in layers):
        return True
    try:
        return TITLE.encode() not in style.read_bytes()
    except OSError:
        return False


def _written(layer: Any, path: Path) -> bool:
    document = QDomDocument()
    layer.exportNamedStyle(document)  # saveNamedStyle takes a full disk for a success
    try:
        check_outputs([path])
        with staged({"style": path}) as drafts:
            drafts["style"].write_text(document.toString(2), encoding="utf-8")
    except (InputError, OSError):
        return False
    return True


def _style(layer: QgsRasterLayer, map_: Map, title: str) -> None:
    provider = layer.dataProvider()
    layer.setRenderer(
        _shadows(provider) if map_.layout.quantity == "shadow" else _ramp(provider, map_)
    )
    layer.setCustomProperty(TITLE, title)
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
    decimals = decimals_for(high - low)
    unit = map_.layout.unit
    suffix = unit if unit in ("", "°") else f" {unit}"
    ramp = colour_ramp(map_.layout.quantity)
    offsets = [0, *(stop.offset for stop in ramp.stops()), 1]
    colours = [ramp.color1(), *(stop.color for stop in ramp.stops()), ramp.color2()]
    values = [low + offset * (high - low) for offset in offsets]
    shader = QgsColorRampShader(low, high, ramp)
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
    renderer = QgsSingleBandPseudoColorRenderer(provider, map_.layout.shown + 1, raster_shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    return renderer


def _set_times(times: QgsRasterLayerTemporalProperties, map_: Map) -> None:
    """Let the Temporal Controller step through the bands, or before QGIS 3.38 know their span."""
    bands = [band.metadata for band in map_.layout.bands]
    if "START_DATE" not in bands[0]:
        return
    if "MONTH" in bands[0]:  # months that are averaged over the years play in their first
        bands = [{**band, "END_DATE": _end_of_month(band["START_DATE"])} for band in bands]
    if len(bands) > 1 and hasattr(times, "setFixedRangePerBand"):
        times.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
        times.setFixedRangePerBand({n: _span(band, band) for n, band in enumerate(bands, 1)})
    else:
        in_order = sorted(bands, key=lambda band: band["START_DATE"])
        times.setFixedTemporalRange(_span(in_order[0], in_order[-1]))  # which is the default mode
    times.setIsActive(True)


def _end_of_month(day: str) -> str:
    return str((np.datetime64(day, "M") + 1).astype("datetime64[D]") - 1)


def _span(first: Any, last: Any) -> QgsDateTimeRange:
    def moment(band: Any, end: str) -> QDateTime:
        text = band.get(f"{end}_TIME") or f"{band[f'{end}_DATE']}T00:00:00Z"
        return QDateTime.fromString(text, Qt.DateFormat.ISODate).toUTC()

    return QgsDateTimeRange(
        moment(first, "START"),
        moment(last, "END").addDays(0 if "END_TIME" in last else 1),
        True,
        False,
    )
