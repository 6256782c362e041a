"""A field with its label, and a group of fields that folds."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from ...core.base.messages import tr

#: An amber that can be read on light and dark themes.
WARNING_COLOUR = "#c26a00"
_LABEL_CHARACTERS = 30
_INDENT = 14


def column(widget: QWidget, spacing: int = 4) -> QVBoxLayout:
    layout = QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    return layout


class Row(QWidget):
    """A check box has no label."""

    def __init__(self, label: QLabel | None, field: QWidget, indent: int = 0) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(indent, 0, 0, 0)
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        if label is None:
            grid.addWidget(field, 0, 0, 1, 2)
        else:
            label.setWordWrap(True)
            label.setFixedWidth(_LABEL_CHARACTERS * self.fontMetrics().averageCharWidth() - indent)
            label.setBuddy(field)
            grid.addWidget(label, 0, 0)
            grid.addWidget(field, 0, 1)
            # A long choice or layer name must not widen the whole form.
            field.setSizePolicy(QSizePolicy.Policy.Ignored, field.sizePolicy().verticalPolicy())
        self.remark = QLabel(tr("This is set, but does not go with the other choices."))
        self.remark.setStyleSheet(f"color: {WARNING_COLOUR}")
        self.remark.setWordWrap(True)
        grid.addWidget(self.remark, 1, 1)
        self.remark.hide()

    def show_if(self, applies: bool, is_set: bool) -> None:
        """A field that holds a value is never hidden."""
        self.setVisible(applies or is_set)
        self.remark.setVisible(is_set and not applies)


class Group(QWidget):
    """QGIS's collapsible box is twice as tall when folded, and remembers its state by itself."""

    INDENT = _INDENT

    def __init__(self, title: str, rows: list[Row]) -> None:
        super().__init__()
        self._title, self._rows, self._changed = title, rows, 0
        self.header, self._body = QToolButton(), QWidget()
        self.header.setCheckable(True)
        self.header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.header.setStyleSheet("QToolButton { border: none; font-weight: bold }")
        self.header.toggled.connect(self._unfold)
        inside, outside = column(self._body), column(self)
        inside.setContentsMargins(0, 0, 0, 8)
        for row in rows:
            inside.addWidget(row)
        outside.addWidget(self.header)
        outside.addWidget(self._body)
        self._unfold(False)

    def refresh(self, changed: int) -> None:
        """The title counts the changed fields, and one that is set from outside unfolds them."""
        self.setVisible(not all(row.isHidden() for row in self._rows))
        counted = tr("{title} (changed: {count})").format(title=self._title, count=changed)
        self.header.setText(counted if changed else self._title)
        if changed > self._changed:
            self.header.setChecked(True)
        self._changed = changed

    def _unfold(self, unfolded: bool) -> None:
        self.header.setArrowType(Qt.ArrowType.DownArrow if unfolded else Qt.ArrowType.RightArrow)
        self._body.setVisible(unfolded)
