"""What all the algorithms have in common: their texts, their errors and their feedback."""

from __future__ import annotations

import html
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ...core import Cancelled, Feedback, InputError
from ...core.base.messages import mark, tr
from ...gui.manual.pages import help_page
from ..parameters.sections import in_order
from .given import Given
from .ignored import ignored_parameters
from .labels import labelled
from .unused import without_spare_results

ICONS = Path(__file__).parents[2] / "icons"
GROUPS = {
    "maps": mark("Maps"),
    "stations": mark("Stations and sites"),
    "models": mark("Choosing models"),
    "inputs": mark("Preparing inputs"),
}
_TAGS = "solar,insolation,shadow,radiation,irradiance,sun,sunlight,slope,terrain"


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives the texts below, `parameters`, and `compute`."""

    ID: str
    GROUP: str
    TITLE: str
    SUMMARY: str
    HELP: tuple[str, ...]  #: paragraphs
    NEEDS_MEASUREMENT = False  #: whether its dialog offers no clear sky

    def parameters(self) -> list[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def other_outputs(self) -> list[Any]:
        """Outputs that are not files or layers."""
        return []

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        raise NotImplementedError

    def initAlgorithm(self, _configuration: Any = None) -> None:
        for parameter in in_order(self.parameters()):
            self.addParameter(parameter)
        for parameter in self.parameterDefinitions():
            parameter.setHelp(labelled(parameter.help(), self))
        for output in self.other_outputs():
            self.addOutput(output)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        try:
            from ...gui.dialog.opening import custom_dialog  # late: only a window needs widgets
        except ImportError:
            return None
        return custom_dialog(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> Any:
        try:
            Given(self, parameters, context).check()
        except InputError as error:
            return False, labelled(error.args[0], self)
        return True, ""

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        log = _Feedback(feedback or QgsProcessingFeedback(), self)
        given = Given(self, parameters, context, log)
        for name in given.unknown():
            log.warn(tr("There is no parameter {name}, so it is ignored.").format(name=name))
        try:
            given.parameters = without_spare_results(given)
            for warning in ignored_parameters(given):
                log.warn(warning)
            with given.until_the_end:
                return self.compute(given, log)
        except (InputError, Cancelled) as error:
            message = error.args[0]
        except MemoryError:
            message = tr("The computer ran out of memory: use fewer THREADS or a smaller area.")
        raise QgsProcessingException(labelled(message, self))

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def tags(self) -> list[str]:
        translated = tr("solar, insolation, shadow, radiation, sun").split(", ")
        return list(dict.fromkeys([*_TAGS.split(","), *translated]))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.ID}.svg")

    def shortDescription(self) -> str:
        return tr(self.SUMMARY)

    def helpUrl(self) -> str:
        with suppress(OSError):  # then there is no Help button
            folder = Path(QgsProcessingUtils.tempFolder(), "slope_radiation_manual").absolute()
            return help_page(f"sloperad:{self.ID}", folder).as_uri()
        return ""

    def shortHelpString(self) -> str:
        hint = tr("Rest the pointer on a parameter to see what it means.")
        paragraphs = [tr(self.SUMMARY), *(tr(paragraph) for paragraph in self.HELP), hint]
        return "\n".join(html.escape(paragraph, quote=False) for paragraph in paragraphs)


class _Feedback(Feedback):
    def __init__(self, feedback: QgsProcessingFeedback, algorithm: Algorithm) -> None:
        self._feedback, self._algorithm = feedback, algorithm

    def progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def note(self, text: str) -> None:
        self._feedback.pushInfo(labelled(text, self._algorithm))

    def warn(self, text: str) -> None:
        self._feedback.pushWarning(labelled(text, self._algorithm))

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())
