"""How a table is shown: in time, or as polygons in colour."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import Qgis, QgsFillSymbol, QgsGraduatedSymbolRenderer, QgsRendererRange

from ...core.base.arrays import Floats, as_list
from .styles import TITLE, colour_ramp, decimals_for

Style = Callable[[Any], None]
_CLASSES = 7


def in_time(hourly: bool) -> Style:
    """Let the Temporal Controller pick rows. As for a map's bands, a date is a day in UTC."""

    def in_utc(column: str, later: int) -> str:
        """QGIS compares times without their offsets."""
        time = f'"{column}"' if hourly else f"\"{column}\" || 'T00:00:00Z'"
        seconds = f"epoch(to_datetime({time})) / 1000 + {later}"
        return f"to_datetime('1970-01-01T00:00:00Z') + make_interval(seconds:={seconds})"

    def style(layer: Any) -> None:
        times = layer.temporalProperties()
        times.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
        times.setStartExpression(in_utc("date", 0))
        times.setEndExpression(in_utc("end_date", -1 if hourly else 86399))
        times.setIsActive(True)

    return style


def coloured_by(column: str, values: Floats, unit: str, title: str) -> Style:
    """In classes with equally many polygons, so that one odd sliver does not take the scale."""
    limits = np.unique(np.nanquantile(values.round(6), np.linspace(0, 1, _CLASSES + 1)))
    classes = as_list(np.column_stack([limits[:-1], limits[1:]])) or [as_list(limits) * 2]
    decimals = decimals_for(float(np.diff(limits).min(initial=2)) * 10)

    def style(layer: Any) -> None:
        ranges, ramp = [], colour_ramp(column)
        for number, (low, high) in enumerate(classes):
            colour = ramp.color((number + 1) / (len(classes) + 0.5)).name()
            symbol = QgsFillSymbol.createSimple(
                {"color": colour, "outline_color": "#404040", "outline_width": "0.1"}
            )
            label = f"{low:.{decimals}f} – {high:.{decimals}f} {unit}"
            ranges.append(QgsRendererRange(low - 1e-6, high + 1e-6, symbol, label))
        renderer = QgsGraduatedSymbolRenderer(column, ranges)
        renderer.setSourceColorRamp(ramp)
        layer.setRenderer(renderer)
        layer.setName(title)
        layer.setCustomProperty(TITLE, title)

    return style
