"""Registers the provider and the translations with QGIS, and takes them away again."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

# First, because unloading leaves core's subpackages imported, so that a reload would enter `core`
# through one of its modules and meet that module again, half imported.
from . import core  # noqa: F401
from .algorithms.provider import SlopeRadiationProvider
from .core.base.messages import set_translator

TRANSLATIONS = Path(__file__).parent / "i18n"


def translate(text: str) -> str:
    """Look a message up in the installed translations."""
    return QCoreApplication.translate("SlopeRadiation", text)


class SlopeRadiationPlugin:
    """The plugin's life cycle, in the QGIS window and under qgis_process."""

    def __init__(self) -> None:
        self._provider: SlopeRadiationProvider | None = None
        self._translator: QTranslator | None = None

    def initProcessing(self) -> None:
        """Add the algorithms. QGIS may call this as well as `initGui`."""
        if self._provider is not None:
            return
        self._install_translator()  # first, because labels are translated as algorithms load
        provider = SlopeRadiationProvider()
        if QgsApplication.processingRegistry().addProvider(provider):
            self._provider = provider

    def initGui(self) -> None:
        """The Processing Toolbox is the plugin's whole interface."""
        self.initProcessing()

    def unload(self) -> None:
        """Undo `initProcessing`."""
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        if self._translator is not None:
            set_translator(None)
            QCoreApplication.removeTranslator(self._translator)
            self._translator = None

    def _install_translator(self) -> None:
        translator = QTranslator()
        # The window records its language here, even one from --lang. A new profile has none.
        locale = QgsSettings().value("locale/userLocale") or QgsApplication.locale()
        # Qt falls back from a regional name, such as de_CH, to the language alone.
        if translator.load(f"slope_radiation_{locale}", str(TRANSLATIONS)):
            QCoreApplication.installTranslator(translator)
            set_translator(translate)
            self._translator = translator
