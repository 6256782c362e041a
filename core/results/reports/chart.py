"""Charts as inline SVG. Values that are NaN are left out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

import numpy as np

from ...base.arrays import Floats
from .axes import Axis
from .page import Html, element

#: Okabe and Ito's colours, which the colour-blind can tell apart, and two greys.
BLUE, ORANGE, RED, GREEN = "#0072b2", "#e69f00", "#d55e00", "#009e73"
DARK, GREY = "#333", "#999"
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 22, 10, 40
#: Keeps a page small, however long the record.
_MOST_DOTS = 3000
#: A stroke with round ends. QtWebKit, in which QGIS shows reports, draws none of no length.
_DOT = "h.01"
_SWATCH = {"line": "M1 5H19", "dots": f"M10 5{_DOT}", "area": "M3 0H17V10H3Z"}

Coordinates = Union[Sequence[float], Floats]


class Chart:
    """Marks are drawn in the order given, and those with a label enter the legend."""

    def __init__(self, title: str, x: Axis, y: Axis, width: int = 540, height: int = 320) -> None:
        self._title, self._x, self._y = title, x, y
        self._width, self._height = width, height
        self._across, self._up = width - _LEFT - _RIGHT, height - _TOP - _BOTTOM
        self._marks: list[Html] = []
        self._legend: list[Html] = []

    def line(
        self, x: Coordinates, y: Coordinates, colour: str, label: str = "", dashed: bool = False
    ) -> None:
        style = {"stroke": colour, "stroke_width": 1.6, "stroke_linejoin": "round", "fill": "none"}
        if dashed:
            style["stroke_dasharray"] = "5 3"
        self._draw("line", _trace(self._pixels(x, y)), label, style)

    def area(self, x: Coordinates, y: Coordinates, colour: str, label: str = "") -> None:
        """Filled down to the axis."""
        outline = self._pixels([x[0], *x, x[-1]], [self._y.low, *y, self._y.low])
        self._draw("area", _trace(outline) + "Z", label, {"fill": colour, "fill_opacity": 0.55})

    def dots(self, x: Coordinates, y: Coordinates, colour: str, label: str = "") -> None:
        points = self._pixels(x, y)
        points = points[np.isfinite(points).all(axis=1)]
        if len(points) > _MOST_DOTS:  # by lot, since every nth day would draw stripes
            points = points[np.random.default_rng(0).permutation(len(points))[:_MOST_DOTS]]
        size = 6 if len(points) < 50 else 4 if len(points) < 1000 else 2.5
        style = {"stroke": colour, "stroke_width": size, "stroke_linecap": "round"}
        path = "".join(f"M{across:g} {down:g}{_DOT}" for across, down in points)
        self._draw("dots", path, label, {**style, "stroke_opacity": 0.75})

    def note(self, x: float, y: float, text: str) -> None:
        """Text just above a point."""
        across, down = self._pixels([x], [y])[0]
        self._marks.append(element("text", text, x=across, y=f"{down - 6:g}", class_="note"))

    def figure(self) -> Html:
        # A nested svg element clips the marks to the plot.
        plot = element("svg", *self._marks, width=self._across, height=self._up)
        drawing = element(
            "svg",
            element("g", *self._axes(), plot, transform=f"translate({_LEFT} {_TOP})"),
            viewBox=f"0 0 {self._width} {self._height}",
            role="img",
            aria_label=self._title,
        )
        return element(
            "figure",
            element("figcaption", self._title),
            drawing,
            element("div", *self._legend, class_="legend"),
            style=f"width:{self._width}px",
        )

    def _pixels(self, x: Coordinates, y: Coordinates) -> Floats:
        across = (np.asarray(x, float) - self._x.low) / (self._x.high - self._x.low) * self._across
        down = (self._y.high - np.asarray(y, float)) / (self._y.high - self._y.low) * self._up
        return np.column_stack(np.broadcast_arrays(across, down)).round(1)

    def _draw(self, kind: str, path: str, label: str, style: dict[str, object]) -> None:
        self._marks.append(element("path", d=path, **style))
        if label:
            swatch = element("svg", element("path", d=_SWATCH[kind], **style), width=24, height=10)
            self._legend.append(element("span", swatch, label))

    def _axes(self) -> list[Html]:
        width, height = self._across, self._up
        georef, texts = "", []
        for value, text in self._x.ticks:
            across = self._pixels([value], [0])[0, 0]
            georef += f"M{across:g} 0V{height}"
            texts.append(element("text", text, x=across, y=height + 16, text_anchor="middle"))
        for value, text in self._y.ticks:
            down = self._pixels([0], [value])[0, 1]
            georef += f"M0 {down:g}H{width}"
            texts.append(element("text", text, x=-6, y=f"{down + 4:g}", text_anchor="end"))
        upright = f"translate(-39 {height / 2:g}) rotate(-90)"
        return [
            element("path", d=georef, stroke="#e8e8e8"),
            element("path", d=f"M0 0V{height}H{width}", stroke=GREY, fill="none"),
            *texts,
            element("text", self._x.label, x=width / 2, y=height + 33, text_anchor="middle"),
            element("text", self._y.label, transform=upright, text_anchor="middle"),
        ]


def _trace(points: Floats) -> str:
    """A path through the points, which lifts its pen at NaN."""
    known = np.isfinite(points.sum(axis=1))
    moves = np.where([False, *known[:-1]], "L", "M")
    return "".join(f"{move}{x:g} {y:g}" for move, (x, y) in zip(moves[known], points[known]))
