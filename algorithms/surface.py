"""A surface model and a canopy for those who have outlines, and no LiDAR."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ..core import Building, Feedback, InputError, Tree, surface_map
from ..core.base.messages import mark, tr
from ..core.results.surfaces.surface import CELL_SIZES, OUTPUTS
from ..core.terrain.dem.georeference import Georeference
from ..core.terrain.dem.reader import DemReader
from .parameters.declare import Parameter, explained, field, number
from .parameters.terrain import dem_parameters, extent_parameter, read_dem, read_extent
from .plumbing.base import Algorithm
from .plumbing.compat import is_null
from .plumbing.given import Given
from .plumbing.layers import field_index
from .plumbing.maps import MapOutputs
from .plumbing.polygons import polygons_on

_MAPS = MapOutputs(OUTPUTS, prefix="OUTPUT_")
#: The fields that are taken if none is chosen, by OpenStreetMap's names.
_HEIGHTS, _DIAMETERS = ("height", "other_tags"), ("diameter_crown", "other_tags")
_STOREYS = re.compile(r"levels?$|floor|stor(e?y|ie)|geschoss|etage|plantas|pisos", re.IGNORECASE)


class SurfaceFromOutlines(Algorithm):
    ID = "surface"
    GROUP = "inputs"
    TITLE = mark("Surface from buildings and trees")
    SUMMARY = mark(
        "Puts buildings and trees on a DEM of the ground, for those who have outlines with heights "
        "but no LiDAR."
    )
    HELP = (
        mark(
            "Give the surface to the other algorithms as their DEM, and the canopy as their tree "
            "heights."
        ),
        mark(
            "Each roof is level, at its height above the mean ground along the outline. Courtyards "
            "stay open. Where features overlap, the highest counts."
        ),
        mark(
            "A height is a number of metres, or text such as “12 m” or “40 ft”. A feature with no "
            "usable height is left out, and counted in a warning."
        ),
    )

    def parameters(self) -> list[Parameter]:
        kinds = QgsProcessing.SourceType
        dem, *details = (one for one in dem_parameters() if one.name() != "SURFACE")
        dem.setDescription(tr("Elevation of the ground (DEM)"))
        height = tr("Metres above the ground, or text with a unit. Empty: the field “height”.")
        outputs = _MAPS.parameters()
        outputs[1].setCreateByDefault(True)
        return [
            explained(dem, tr("Without buildings or trees, in any CRS and at any cell size.")),
            *details,
            _layer(
                "BUILDINGS", tr("Buildings"), tr("Outlines, in any CRS."), kinds.TypeVectorPolygon
            ),
            field("BUILDING_HEIGHT_FIELD", tr("Height of the buildings"), height, "BUILDINGS"),
            _layer(
                "TREES",
                tr("Trees"),
                tr("Points for single trees, or polygons for crowns and woods. In any CRS."),
                kinds.TypeVectorPoint,
                kinds.TypeVectorPolygon,
            ),
            field("TREE_HEIGHT_FIELD", tr("Height of the trees"), height, "TREES"),
            field(
                "TREE_DIAMETER_FIELD",
                tr("Diameter of the crowns"),
                tr("For points. Empty: the field “diameter_crown”, or else 0.6 times the height."),
                "TREES",
            ),
            number(
                "CELL_SIZE",
                tr("Cell size (m)"),
                tr("Empty: the DEM's own if that is about 2 m or less, and otherwise about 1 m."),
                CELL_SIZES,
            ),
            extent_parameter(tr("Include all that can shade your place. Empty: the whole DEM.")),
            *outputs,
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        paths, dem = _MAPS.paths(given), read_dem(given)
        georef, buildings, trees = DemReader(dem).georef, None, None
        if given.has("BUILDINGS"):
            height = _height_field(given, "BUILDINGS", "BUILDING_HEIGHT_FIELD")
            buildings = [Building(*row) for row in _rows(given, "BUILDINGS", georef, height)]
        if given.has("TREES"):
            height = _height_field(given, "TREES", "TREE_HEIGHT_FIELD")
            diameter = _field(given, "TREES", "TREE_DIAMETER_FIELD", _DIAMETERS)
            trees = [Tree(*row) for row in _rows(given, "TREES", georef, height, diameter)]
        maps = surface_map(
            dem,
            paths,
            buildings,
            trees,
            cell_size=given.number("CELL_SIZE"),
            extent=read_extent(given, georef),
            feedback=feedback,
        )
        return _MAPS.results(given, paths, maps, feedback)


def _layer(name: str, label: str, help_: str, *kinds: Any) -> Parameter:
    parameter = QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=True)
    return explained(parameter, help_)


def _field(given: Given, layer: str, name: str, usual: tuple[str, ...]) -> int | None:
    fields = given.features(layer).fields()
    if given.has(name):
        return field_index(given, fields, name)
    return next((index for index in map(fields.lookupField, usual) if index >= 0), None)


def _height_field(given: Given, layer: str, name: str) -> int:
    index, fields = _field(given, layer, name, _HEIGHTS), given.features(layer).fields()
    if index is None:
        raise InputError(tr("{name} is missing: fill it in.").format(name=name))
    if _STOREYS.search(fields.at(index).name()):
        given.feedback.warn(
            tr(
                "The field “{field}” is read as metres. If it counts storeys, multiply it by about "
                "3 in the Field Calculator."
            ).format(field=fields.at(index).name())
        )
    return index


def _rows(given: Given, layer: str, georef: Georeference, *fields: int | None) -> list[list[Any]]:
    """Each feature's shape in the DEM's CRS, and its values."""
    rows = []
    for feature, shape, _ in polygons_on(given, layer, georef):
        values = [None if index is None else feature.attribute(index) for index in fields]
        rows.append([shape, *(None if is_null(value) else value for value in values)])
    return rows
