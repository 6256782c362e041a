"""Draw maps as QGIS opens them, with their own style and legend, to a PNG beside each."""

import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

WIDTH, TALLEST, MARGIN, TITLE, LEGEND = 170, 150, 5, 10, 36  # millimetres


def draw(path: Path) -> None:
    project, layer = QgsProject(), QgsRasterLayer(str(path), path.stem)
    project.addMapLayer(layer)
    crs, extent = layer.crs(), layer.extent()
    if crs.isGeographic():  # degrees would squash the map
        centre = extent.center()
        crs = QgsCoordinateReferenceSystem.fromProj(
            f"+proj=eqc +lat_ts={centre.y()} +lon_0={centre.x()} +datum=WGS84"
        )
        extent = QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(extent)
    scale = min(WIDTH / extent.width(), TALLEST / extent.height())
    width, height = scale * extent.width(), scale * extent.height()

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    page = QgsLayoutSize(max(width + LEGEND, WIDTH) + 2 * MARGIN, height + TITLE + 2 * MARGIN)
    layout.pageCollection().page(0).setPageSize(page)

    title = QgsLayoutItemLabel(layout)
    title.setText(layer.customProperty("sloperad/title"))
    title.setFont(QFont("DejaVu Sans", 13))
    title.attemptSetSceneRect(QRectF(MARGIN, MARGIN, page.width(), TITLE))

    picture = QgsLayoutItemMap(layout)
    picture.attemptSetSceneRect(QRectF(MARGIN, MARGIN + TITLE, width, height))
    picture.setCrs(crs)
    picture.setLayers([layer])
    picture.zoomToExtent(extent)

    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    node = legend.model().rootGroup().findLayer(layer)
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, [1])  # the ramp, without the band's name
    legend.model().refreshLayerLegend(node)
    legend.setSymbolHeight(min(60, height - 8))
    legend.attemptSetSceneRect(QRectF(MARGIN + width + 1, MARGIN + TITLE - 4, LEGEND, height))

    for item in (title, picture, legend):
        layout.addLayoutItem(item)
    target = path.with_suffix(".png")
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=110).save(str(target)):
        sys.exit(f"{target} could not be written.")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    for argument in sys.argv[1:]:
        draw(Path(argument))
    application.exitQgis()
