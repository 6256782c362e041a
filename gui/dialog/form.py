"""A first screen and groups that fold, made of QGIS's own widgets, which keep every value."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLabel, QWidget

from ...algorithms.parameters.sections import (
    CLEAR_SKY,
    FIRST_SCREEN,
    MEASURED_SKIES,
    OF_THE_SKY,
    Sky,
    by_section,
)
from ...algorithms.plumbing.given import Given
from ...core.base.messages import tr
from .preview import Preview
from .relevance import is_set, not_applying
from .rows import Group, Row, column


class Form(QWidget):
    def __init__(self, algorithm: Any, wrappers: list[Any], parent: QWidget) -> None:
        super().__init__(parent)
        self._algorithm = algorithm
        self.wrappers = {wrapper.parameterDefinition().name(): wrapper for wrapper in wrappers}
        self.rows: dict[str, Row] = {}
        self.groups: dict[Group, list[str]] = {}
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._skies = [] if algorithm.NEEDS_MEASUREMENT else [CLEAR_SKY]
        self._skies += [sky for sky in MEASURED_SKIES if self.wrappers.keys() >= set(sky.sources)]
        self._sky = self._skies[0]
        self._put_aside: dict[Sky, dict[str, Any]] = {}
        self.sky, self.preview = QComboBox(self), Preview(self)
        self.sky.hide()
        self._preview_row = Row(QLabel(), self.preview)
        self._preview_row.setParent(self)
        self._lay_out()

        # Settings arrive one field at a time, and are judged once all have.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self.refresh)
        for wrapper in wrappers:
            wrapper.widgetValueHasChanged.connect(self._changed)
        self.sky.activated.connect(self._choose_sky)
        self.refresh()

    def refresh(self) -> None:
        given = self._given()
        self._follow_sources(given)
        idle = not_applying(given, self._sky)
        changed = {name for name in self.rows if is_set(given, name)}
        for name, row in self.rows.items():
            row.show_if(name not in idle, name in changed)
        for group, names in self.groups.items():
            group.refresh(len(changed.intersection(names)))
        self.preview.follow(given)
        self._preview_row.setVisible(bool(self.preview.text()))

    def showEvent(self, _event: QEvent) -> None:
        self.refresh()  # with the settings from the history, before they are first drawn

    def _lay_out(self) -> None:
        layout = column(self)
        for section, parameters in by_section(self._algorithm.parameterDefinitions()).items():
            names = [parameter.name() for parameter in parameters]
            indent = 0 if section is FIRST_SCREEN else Group.INDENT
            rows: list[Any] = [self._row(name, indent) for name in names]
            if section is FIRST_SCREEN:
                of_sky = [place for place, name in enumerate(names) if name in OF_THE_SKY]
                if of_sky:
                    rows.insert(of_sky[-1] + 1, self._preview_row)
                    rows.insert(of_sky[0], self._sky_row())
            else:
                rows = [Group(tr(section.title), rows)]
                self.groups[rows[0]] = names
            for row in rows:
                layout.addWidget(row)

    def _row(self, name: str, indent: int) -> Row:
        wrapper = self.wrappers[name]
        label, field = wrapper.wrappedLabel(), wrapper.wrappedWidget()
        # "[optional]" would stand behind nearly every label. It stays where it tells something.
        definition = wrapper.parameterDefinition()
        looks_needed = not indent and definition.type() in ("raster", "field", "string")
        caption = field if isinstance(field, QCheckBox) else label
        if caption is not None and (name in OF_THE_SKY or not looks_needed):
            caption.setText(definition.description())
        self.rows[name] = Row(label, field, indent)
        return self.rows[name]

    def _sky_row(self) -> Row:
        self.sky.addItems([tr(sky.label) for sky in self._skies])
        self.sky.setToolTip(tr("Where the radiation on flat ground comes from."))
        row = Row(QLabel(tr("Sky") if "MEASURED" in self.wrappers else tr("Source")), self.sky)
        self.sky.show()
        return row

    def _given(self) -> Given:
        values = {name: wrapper.parameterValue() for name, wrapper in self.wrappers.items()}
        return Given(self._algorithm, values, self._context)

    def _changed(self, _wrapper: Any) -> None:
        self._soon.start(0)

    def _follow_sources(self, given: Given) -> None:
        """Show the sky that was filled in from the history or the clipboard."""
        filled = {name for sky in self._skies for name in sky.sources if given.has(name)}
        fitting = [sky for sky in self._skies if filled <= set(sky.sources)]
        if fitting and self._sky not in fitting:
            self._sky = fitting[0]
            self.sky.setCurrentIndex(self._skies.index(self._sky))

    def _choose_sky(self, index: int) -> None:
        """A run takes one sky. The fields of another are emptied, and filled again on return."""
        given, chosen = self._given(), self._skies[index]
        for name, wrapper in self.wrappers.items():
            if name in OF_THE_SKY and name not in chosen.fields and is_set(given, name):
                owner = next(sky for sky in (self._sky, *self._skies) if name in sky.fields)
                self._put_aside.setdefault(owner, {})[name] = given.parameters[name]
                default = wrapper.parameterDefinition().defaultValue()
                wrapper.setParameterValue(default, self._context)
                if wrapper.parameterDefinition().type() in ("raster", "source"):
                    # Set to none, a list of layers would keep a file that is not in the project.
                    wrapper.wrappedWidget().findChild(QComboBox).setCurrentIndex(0)
        # In order of their names, so that a layer comes before its fields.
        for name, value in sorted(self._put_aside.pop(chosen, {}).items()):
            if not is_set(given, name):
                self.wrappers[name].setParameterValue(value, self._context)
        self._sky = chosen
        self.refresh()
