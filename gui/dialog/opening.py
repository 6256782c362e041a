"""QGIS's own dialog, with its fields rearranged.

QGIS makes the widgets, reads them and runs the algorithm, so history, pasting and batch mode are
its own. Its dialog is no stable API: up to 4.0 it is `AlgorithmDialog`, from 4.2 `AlgorithmWidget`,
and later its panel is written in C++. So nothing is subclassed, and little is asked of it.
"""

from __future__ import annotations

import traceback
from typing import Any

from qgis import utils
from qgis.core import Qgis, QgsMessageLog, QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QGroupBox, QScrollArea, QWidget

from .form import Form

_SIZE = (980, 690)


def custom_dialog(algorithm: QgsProcessingAlgorithm) -> QWidget | None:
    """None lets QGIS show its standard dialog."""
    dialog = None
    try:
        dialog = _standard_dialog(algorithm.create())  # a copy, since the dialog deletes its own
        _rearrange(dialog)
    except Exception:  # whatever a later QGIS has changed
        QgsMessageLog.logMessage(traceback.format_exc(), "Slope Radiation", Qgis.MessageLevel.Info)
        if dialog is not None:
            dialog.close()
            dialog.deleteLater()
        return None
    return dialog


def _standard_dialog(algorithm: QgsProcessingAlgorithm) -> Any:
    try:
        from processing.gui.algorithm_widget import AlgorithmWidget as Standard
    except ImportError:
        from processing.gui.AlgorithmDialog import AlgorithmDialog as Standard
    return Standard(algorithm, parent=utils.iface.mainWindow() if utils.iface else None)


def _rearrange(dialog: Any) -> None:
    panel = dialog.mainWidget()
    wrappers = panel.wrappers() if callable(panel.wrappers) else panel.wrappers.values()
    page = panel.findChild(QScrollArea).widget()
    emptied = [child for child in page.children() if isinstance(child, QGroupBox)]
    # Kept on the dialog, or Python would collect its half of the form.
    dialog.form = Form(dialog.algorithm(), list(wrappers), page)
    page.layout().insertWidget(0, dialog.form)
    for box in emptied:
        box.hide()
    room = dialog.screen().availableGeometry()
    dialog.resize(min(_SIZE[0], room.width()), min(_SIZE[1], room.height() - 40))
