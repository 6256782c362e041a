"""The plugin's entry in the Processing Toolbox."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.files.output_formats.catalogue import FORMATS
from .calibrate import Calibrate
from .diffuse_models import DiffuseModels
from .instant import Instant
from .plumbing.base import ICONS
from .plumbing.table_files import TABLE_ENDINGS
from .points import Points
from .radiation import ClearSky, Translate
from .read_station import ReadStation
from .sky_view import SkyView
from .surface import SurfaceFromOutlines
from .zones import Zones

ALGORITHMS = (
    ClearSky,
    Translate,
    Instant,
    SkyView,
    ReadStation,
    Points,
    Zones,
    DiffuseModels,
    Calibrate,
    SurfaceFromOutlines,
)


class SlopeRadiationProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "sloperad"

    def name(self) -> str:
        return "Slope Radiation"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def flags(self) -> Any:
        """From QGIS 3.36 the dialogs offer virtual rasters only to a provider that asks."""
        flags = super().flags()
        if hasattr(Qgis, "ProcessingProviderFlag"):
            flags |= Qgis.ProcessingProviderFlag.CompatibleWithVirtualRaster
        return flags

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return list(TABLE_ENDINGS)

    # QGIS 3 asks these two.
    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [ending for _, ending in self.supportedOutputRasterLayerFormatAndExtensions()]

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    # QGIS 4 asks these two.
    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        return [(kind.driver, ending.lstrip(".")) for ending, kind in FORMATS.items()]

    def defaultRasterFileFormat(self) -> str:
        return FORMATS[".tif"].driver
