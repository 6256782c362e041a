"""The lines under a station file or a grid that say what was understood."""

from __future__ import annotations

import html
import threading
from typing import Any

from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...algorithms.plumbing.given import Given
from ...algorithms.plumbing.labels import labelled
from ...core import Cancelled, InputError
from ...core.base.messages import tr
from .rows import WARNING_COLOUR
from .understanding import Hearing, Question, question_of

_PAUSE_MS = 250  # after a key, so that half a path is not looked for
_MOST_WARNINGS = 2
_SHORT_FACT = 40  # characters, which are kept on one line


class Preview(QLabel):
    """A thread reads the file. It touches nothing of Qt's, so the dialog may close meanwhile."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWordWrap(True)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._algorithm: Any = None
        self._question: Question | None = None
        self._hearing = Hearing()
        self._thread: threading.Thread | None = None
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._look)

    @property
    def busy(self) -> bool:
        return bool(self._timer.isActive())

    def follow(self, given: Given) -> None:
        """Read again if anything that bears on the reading has changed."""
        try:
            question = question_of(given)
        except InputError:  # the run will say why
            question = None
        if question != self._question:
            self._forget()
            self._algorithm, self._question = given.algorithm, question
            self.setToolTip("")
            self.setText(html.escape(tr("Reading…")) if question else "")
            if question:
                self._timer.start(_PAUSE_MS)

    def hideEvent(self, _event: QEvent) -> None:
        if self.busy and not self.window().isVisible():
            self._forget()

    def _forget(self) -> None:
        self._timer.stop()
        self._hearing.stop = True
        self._question, self._hearing = None, Hearing()

    def _look(self) -> None:
        if self._thread and self._thread.is_alive():  # perhaps still with the file before
            return
        if self._hearing.finished:
            self._timer.stop()
            self._show(self._hearing)
        else:
            arguments = self._question, self._hearing
            self._thread = threading.Thread(target=_answer, args=arguments, daemon=True)
            self._thread.start()
            self._timer.start(_PAUSE_MS // 5)

    def _show(self, heard: Hearing) -> None:
        def as_html(lines: list[str]) -> list[str]:
            return [html.escape(labelled(line, self._algorithm)) for line in lines]

        warnings = as_html(heard.warnings)
        shown = warnings[:_MOST_WARNINGS] + ["…"] * (len(warnings) > _MOST_WARNINGS)
        facts = [f.replace(" ", "\xa0") if len(f) < _SHORT_FACT else f for f in heard.facts]
        lines = [html.escape("\xa0· ".join(facts))] if facts else []
        lines += [f'<span style="color: {WARNING_COLOUR}">{" ".join(shown)}</span>'] * bool(shown)
        self.setText("<br>".join(lines))
        self.setToolTip("<p>{}</p>".format("<br>".join([*as_html(heard.notes), *warnings])))


def _answer(question: Question, hearing: Hearing) -> None:
    try:
        hearing.facts = question.answer(hearing)
    except (InputError, Cancelled) as error:
        hearing.warnings.insert(0, error.args[0])
    except Exception as error:  # a preview must not raise QGIS's window for Python errors
        hearing.warnings.insert(0, repr(error))
    hearing.finished = True
