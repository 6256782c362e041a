"""The DEM, its shadows, and the part of it that is mapped."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
)

from ...core import Area, Compute, Dem, Raster, Shading, Surface, ZUnits
from ...core.base.messages import mark, tr
from ...core.terrain.dem.georeference import Georeference
from ...core.terrain.dem.reader import DemReader
from ...core.terrain.horizons.shading import HIGHEST_BASE
from ...core.terrain.receivers import HIGHEST_RECEIVER
from ...core.terrain.surface.canopy import TALLEST_TREE
from ..plumbing.compat import thread_limit
from ..plumbing.given import Given, as_number, as_numbers
from ..plumbing.polygons import mask_on
from ..plumbing.rasters import read_raster
from .declare import Parameter, advanced, choice, explained, flag, number, raster, text
from .declare import optional as as_optional

_Z_UNITS = (mark("Automatic"), mark("Metres"), mark("Feet"))
_SURFACES = (mark("Automatic"), mark("Smooth terrain"), mark("Buildings and other steps"))


def dem_parameters(name: str = "INPUT", optional: bool = False) -> list[Parameter]:
    # qgis_process 3.22 demands a band that is not optional, even if it has a default.
    band = QgsProcessingParameterBand("BAND", tr("Band of the DEM"), 1, name, optional=True)
    return [
        raster(
            name,
            tr("Elevation model (DEM)"),
            tr("Heights of the terrain or of a city's surface, in any CRS. Voids get no result."),
            optional,
        ),
        *advanced(
            explained(band, tr("The band that holds the heights.")),
            choice(
                "Z_UNITS",
                tr("Height unit"),
                tr(
                    "Automatic takes the band's unit or the vertical CRS, or else the horizontal "
                    "unit (metres for a DEM in degrees)."
                ),
                _Z_UNITS,
            ),
            as_optional(
                choice(
                    "SURFACE",
                    tr("Kind of surface"),
                    tr(
                        "With buildings, roofs keep their slope up to the edge, and walls are "
                        "upright. Automatic looks for walls in the heights."
                    ),
                    _SURFACES,
                )
            ),
        ),
    ]


def read_dem(given: Given, name: str = "INPUT") -> Any:
    band = round(as_number(given.raw("BAND"), "BAND"))
    source = read_raster(given, name, band)
    z_units, surface = ZUnits(given.choice("Z_UNITS")), Surface(given.choice("SURFACE"))
    return source and Dem(**vars(source), band=band, z_units=z_units, surface=surface)


def shading_parameters(switch: bool = True) -> list[Parameter]:
    shading = flag(
        "SHADING",
        tr("Terrain shadows"),
        tr(
            "Shadows cast by the surrounding terrain, and the sky that it hides. Without them each "
            "cell is an endless uniform slope, as in the paper."
        ),
        True,
    )
    return [
        *([shading] if switch else []),
        *advanced(
            number(
                "SEARCH_DISTANCE",
                tr("Shadow search distance (m)"),
                tr("Empty: as far as the Earth's curve lets the DEM's relief be seen."),
                (0, 1e6),
                decimals=1,
            ),
            number(
                "DIRECTIONS",
                tr("Horizon directions"),
                tr("More are slower and more exact. Empty: 36, 48 or 72, by latitude and surface."),
                (8, 360),
                decimals=0,
            ),
            *_surroundings_parameters(),
        ),
    ]


def _surroundings_parameters() -> list[Parameter]:
    transmission = text(
        "CANOPY_TRANSMISSION",
        tr("Share of light that passes a crown (0–1)"),
        tr(
            "One number, or twelve from January to December for trees that shed their leaves: "
            "about 0.05 in leaf, and 0.5 when bare."
        ),
    )
    transmission.setDefaultValue(str(Shading().canopy_transmission))
    base = number(
        "CANOPY_BASE",
        tr("Open share of a tree's height, below its crown"),
        tr(
            "With 0 the crowns reach the ground. With 0.4, a tree of 15 m has its crown from 6 m "
            "up, and a low sun shines beneath it. That takes several times as long."
        ),
        (0, HIGHEST_BASE),
        Shading().canopy_base,
    )
    minimum = number(
        "CANOPY_MINIMUM",
        tr("Lowest height that is a tree (m)"),
        tr("Lower heights are ignored as grass or noise. Make it smaller to keep a low crop."),
        (0, TALLEST_TREE),
        Shading().canopy_minimum,
    )
    height = number(
        "HEIGHT",
        tr("Receiver's height above the DEM (m)"),
        tr("For a sensor on a mast, a raised panel or a window. It sees a lower horizon."),
        (0, HIGHEST_RECEIVER),
        0.0,
    )
    return [
        far_dem_parameter(),
        raster(
            "CANOPY",
            tr("Tree heights above the DEM"),
            tr("In any CRS, with 0 or NoData for no tree. Results are for the ground beneath."),
        ),
        transmission,
        *map(as_optional, (base, minimum, height)),
    ]


def far_dem_parameter() -> Parameter:
    return raster(
        "FAR_DEM",
        tr("Wider DEM for distant terrain"),
        tr("In any CRS and at any cell size. It casts shadows from beyond the first DEM."),
    )


def read_far_dem(given: Given) -> Raster | None:
    return read_raster(given, "FAR_DEM", 1)


def read_shading(given: Given) -> Shading | None:
    return read_search(given) if given.flag("SHADING") else None


def read_search(given: Given) -> Shading:
    shares = as_numbers(str(given.text("CANOPY_TRANSMISSION")), "CANOPY_TRANSMISSION")
    return Shading(
        given.number("DIRECTIONS"),
        given.number("SEARCH_DISTANCE"),
        read_far_dem(given),
        read_raster(given, "CANOPY", 1),
        shares,
        given.number("CANOPY_BASE"),
        given.number("CANOPY_MINIMUM"),
    )


def map_parameters() -> list[Parameter]:
    outside = tr("Limits the output. Terrain outside it still casts shadows.")
    polygons = [QgsProcessing.SourceType.TypeVectorPolygon]
    return advanced(
        extent_parameter(outside),
        explained(
            QgsProcessingParameterFeatureSource("MASK", tr("Mask"), polygons, optional=True),
            outside,
        ),
        threads_parameter(),
    )


def extent_parameter(help_: str) -> Parameter:
    return explained(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), help_)


def read_extent(given: Given, georef: Georeference) -> tuple[float, float, float, float] | None:
    if not given.has("EXTENT"):
        return None
    crs = QgsCoordinateReferenceSystem.fromWkt(georef.crs)
    box = given.algorithm.parameterAsExtent(given.parameters, "EXTENT", given.context, crs)
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def threads_parameter() -> Parameter:
    return number(
        "THREADS",
        tr("Threads"),
        tr("Empty: as many as QGIS is set to use. The result is the same."),
        (1, 256),
        decimals=0,
    )


def read_compute(given: Given) -> Compute:
    return Compute(given.number("THREADS") or thread_limit(given.context))


def read_map_options(given: Given) -> dict[str, Any]:
    """The `height`, `area` and `compute` arguments of a map."""
    return {
        "height": given.number("HEIGHT"),
        "area": _read_area(given),
        "compute": read_compute(given),
    }


def _read_area(given: Given) -> Area | None:
    if not (given.has("EXTENT") or given.has("MASK")):
        return None
    georef = DemReader(read_dem(given)).georef
    mask = mask_on(given, "MASK", georef) if given.has("MASK") else None
    return Area(read_extent(given, georef), mask)
