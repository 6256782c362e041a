"""Buildings and trees as polygons with heights. What cannot be used is counted in a warning."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr

from ...base.arrays import Floats
from ...base.messages import Feedback, tr
from ...files.gdal_tools import Window, gdal_errors
from ...terrain.dem.georeference import Georeference
from ...terrain.dem.polygons import Shape, rings_beside, valid_polygons
from ...terrain.surface.canopy import TALLEST_TREE
from .lengths import as_metres

_TALLEST_BUILDING, _WIDEST_CROWN = 1000.0, 60.0  # metres
_USUAL_HEIGHT = 70.0  # metres: the median of a layer is lower, even in a city's centre
CROWN_WIDTH = 0.6  # of a tree's height, if it has no diameter
_TURNS = np.arange(33) % 32 * (2 * np.pi / 32)
_CIRCLE = 1.0032 * np.array([np.sin(_TURNS), np.cos(_TURNS)])  # with the area of a true one


@dataclass(frozen=True)
class Building:
    """Polygons as WKT or WKB, in the DEM's CRS."""

    shape: Shape
    height: float | str | None  #: metres above the ground, or text such as "12 m" or "40 ft"


@dataclass(frozen=True)
class Tree:
    """Points or polygons as WKT or WKB, in the DEM's CRS."""

    shape: Shape
    height: float | str | None  #: as for a `Building`
    diameter: float | str | None = None  #: of a point's crown; by default 0.6 times its height


class Prism(NamedTuple):
    rings: list[Floats]  #: closed, as (points, 2) of columns and rows; the outer one first
    height: float


def prisms(
    features: Iterable[Building] | Iterable[Tree],
    name: str,
    cells: Georeference,
    window: Window,
    advance: Callable[[], None],
    feedback: Feedback,
) -> list[Prism]:
    """Those that lie in a window. `name` is their parameter, and `advance` is called for each."""
    found: list[Prism] = []
    counts: Counter[str] = Counter()
    example, to_cells = None, np.reshape(gdal.InvGeoTransform(cells.transform), (2, 3))
    cause = tr("A feature of {name} cannot be read ({cause}): repair the layer's geometries.")
    with gdal_errors(cause, name=name):
        for feature in features:
            advance()
            counts["all"] += 1
            is_tree = isinstance(feature, Tree)
            height = as_metres(
                feature.height, "height", TALLEST_TREE if is_tree else _TALLEST_BUILDING
            )
            if height is None:
                counts["no height"] += 1
                example = (
                    example if feature.height in (None, "") else example or str(feature.height)
                )
                continue
            outlines = list(_outlines(feature, height, cells, to_cells, counts))
            on_cells = [rings for rings in outlines if _overlaps(rings[0], window)]
            found += [Prism(rings, height) for rings in on_cells]
            counts["no shape"] += not outlines
            counts["used"] += bool(on_cells)
    _report(counts, example, found, name, feedback)
    return found


def _outlines(
    feature: Building | Tree,
    height: float,
    cells: Georeference,
    to_cells: Floats,
    counts: Counter[str],
) -> Iterator[list[Floats]]:
    shape = feature.shape
    read = ogr.CreateGeometryFromWkt if isinstance(shape, str) else ogr.CreateGeometryFromWkb
    for part in _parts(read(shape)) if shape else ():
        if part.GetDimension() == 2:
            for polygon in valid_polygons(bytes(part.ExportToIsoWkb())):
                for rings in rings_beside(cells, polygon):
                    yield [ring @ to_cells[:, 1:].T + to_cells[:, 0] for ring in rings]
        elif part.GetDimension() == 0 and isinstance(feature, Tree):
            diameter = as_metres(feature.diameter, "diameter_crown", _WIDEST_CROWN)
            counts["no diameter"] += diameter is None
            middle = to_cells @ np.array([1, cells.nearest_x(part.GetX()), part.GetY()])
            radius = (diameter or CROWN_WIDTH * height) / 2
            if radius < 0.75 * cells.centre.steps.size:  # or it could miss every cell's middle
                middle = np.floor(middle) + 0.5
            yield [np.transpose(cells.centre.steps.in_cells(*radius * _CIRCLE)) + middle]


def _parts(geometry: Any) -> Iterator[Any]:
    """A collection of several kinds, or of points, is taken apart."""
    if geometry.GetGeometryName() in ("MULTIPOINT", "GEOMETRYCOLLECTION"):
        for number in range(geometry.GetGeometryCount()):
            yield from _parts(geometry.GetGeometryRef(number).Clone())
    elif not geometry.IsEmpty():
        yield geometry


def _overlaps(ring: Floats, window: Window) -> bool:
    (left, top), (right, bottom) = ring.min(axis=0), ring.max(axis=0)
    row, column, height, width = window
    return bool(right > column and left < column + width and bottom > row and top < row + height)


def _report(
    counts: Counter[str], example: str | None, found: list[Prism], name: str, feedback: Feedback
) -> None:
    about = {"name": name, "all": counts["all"]}
    if counts["no height"]:
        text = tr(
            "{count} of the {all} features of {name} have no usable height, and are left out."
        )
        text = text.format(count=counts["no height"], **about)
        quoted = tr("One of them has “{value}”.").format(value=str(example)[:40])
        feedback.warn(f"{text} {quoted}" if example else text)
    if counts["no shape"]:
        text = tr(
            "{count} of the {all} features of {name} are left out, because they have no usable "
            "shape or lie far away."
        )
        feedback.warn(text.format(count=counts["no shape"], **about))
    if counts["no diameter"]:
        text = tr(
            "{count} trees have no usable diameter, so theirs is {share:g} times their height."
        )
        feedback.note(text.format(count=counts["no diameter"], share=CROWN_WIDTH))
    if not found:
        text = tr(
            "No feature of {name} with a height lies in the area: check the layer and its CRS."
        )
        feedback.warn(text.format(name=name))
        return
    median = np.median([prism.height for prism in found])
    text = tr(
        "{count} of the {all} features of {name} lie in the area. Their median height is "
        "{height:.1f} m."
    ).format(count=counts["used"], height=median, **about)
    if median > _USUAL_HEIGHT:
        advice = tr("That is a lot: give heights in metres above the ground, not above the sea.")
        feedback.warn(f"{text} {advice}")
    else:
        feedback.note(text)
