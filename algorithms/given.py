"""The values of a run's parameters, read strictly.

QGIS's own conversions forgive too much: "no" is true, NaN passes any range, and a choice or a
date that makes no sense becomes the default.
"""

from __future__ import annotations

import datetime
import math
import os
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterNumber,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ..core import InputError, Raster
from ..core.messages import check_range, tr
from ..core.period import as_date
from .compat import is_null

_TRUTH = {
    **dict.fromkeys(("true", "yes", "on", "1", "1.0"), True),
    **dict.fromkeys(("false", "no", "off", "0", "0.0"), False),
}


class Given:
    """Each getter returns None for a parameter that is empty, or that the algorithm lacks."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context

    def raw(self, name: str) -> Any:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if isinstance(value, os.PathLike):
            value = os.fspath(value)
        if is_null(value) or (isinstance(value, str) and not value.strip()):
            value = None if definition.isDestination() else definition.defaultValue()
        return None if is_null(value) else value

    def has(self, name: str) -> bool:
        return self.raw(name) is not None

    def text(self, name: str) -> str | None:
        return str(self.raw(name)).strip() if self.has(name) else None

    def number(self, name: str) -> Any:
        if not self.has(name):
            return None
        definition, value = (
            self.algorithm.parameterDefinition(name),
            as_number(self.raw(name), name),
        )
        check_range(name, value, definition.minimum(), definition.maximum())
        whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
        return round(value) if whole else value

    def choice(self, name: str) -> int:
        """The index; 0 if the algorithm has no such choice."""
        if not self.has(name):
            return 0
        count = len(self.algorithm.parameterDefinition(name).options())
        index = as_number(self.raw(name), name)
        if index not in range(count):
            raise InputError(
                tr("{name} has no choice {value:g}: give a whole number from 0 to {last}.").format(
                    name=name, value=index, last=count - 1
                )
            )
        return int(index)

    def flag(self, name: str) -> bool:
        word = (self.text(name) or "false").lower()
        if word not in _TRUTH:
            raise InputError(
                tr("{name} cannot be “{value}”: give true or false.").format(name=name, value=word)
            )
        return _TRUTH[word]

    def date(self, name: str) -> datetime.date | None:
        value = self.raw(name)
        if isinstance(value, (QDate, QDateTime)):
            value = value.toString("yyyy-MM-dd")
        return None if value is None else as_date(value, name)

    def time(self, name: str) -> datetime.time | None:
        value = self.raw(name)
        if isinstance(value, (QTime, QDateTime)):
            value = value.toString("HH:mm:ss")
        for pattern in ("%H:%M", "%H:%M:%S", "%H:%M:%S.%f"):
            with suppress(ValueError):
                return datetime.datetime.strptime(str(value).strip(), pattern).time()
        if value is None:
            return None
        raise InputError(
            tr("{name} “{value}” is not a clock time: write it as 13:30, with no zone.").format(
                name=name, value=value
            )
        )

    def raster_layer(self, name: str) -> Any:
        """A layer; or the path of a file that QGIS does not load, such as a NetCDF of several."""
        value = self.raw(name)
        if isinstance(value, str) and os.path.isfile(value):
            return self.algorithm.parameterAsRasterLayer(self._plain(), name, self.context) or value
        return self._loaded(name, self.algorithm.parameterAsRasterLayer)

    def features(self, name: str) -> Any:
        return self._loaded(name, self.algorithm.parameterAsSource)

    def destination(self, name: str) -> str | None:
        """Where an output goes. This also tells QGIS to load it, if the user asked for that."""
        as_file = self.algorithm.parameterDefinition(name).type() == "fileDestination"
        convert = (
            self.algorithm.parameterAsFileOutput
            if as_file
            else self.algorithm.parameterAsOutputLayer
        )
        return convert(self._plain(), name, self.context) if self.has(name) else None

    def unknown(self) -> list[str]:
        return [name for name in self.parameters if not self.algorithm.parameterDefinition(name)]

    def checked(self) -> dict[str, Any]:
        """Read every simple value, and return the parameters in forms that QGIS's check accepts."""
        checked = self._plain()
        readers = {"number": self.number, "enum": self.choice, "boolean": self.flag}
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind in readers:
                checked[name] = readers[kind](name)
            elif kind == "datetime":
                (self.time if name == "TIME" else self.date)(name)
                checked.pop(name, None)
            elif kind == "raster" and isinstance(self.raster_layer(name), str):
                checked[name] = self._first_raster_in(self.raw(name))
            elif kind == "file" and isinstance(self.raw(name), QgsMapLayer):
                checked[name] = self.raw(name).id()
        return checked

    @staticmethod
    def _first_raster_in(path: str) -> str:
        return str(next(iter(Raster(path).open().GetSubDatasets()), [path])[0])

    def _plain(self) -> dict[str, Any]:
        return {
            name: os.fspath(value) if isinstance(value, os.PathLike) else value
            for name, value in self.parameters.items()
        }

    def _loaded(self, name: str, load: Any) -> Any:
        if not self.has(name):
            return None
        loaded = load(self._plain(), name, self.context)
        if loaded is None:
            raise InputError(
                tr(
                    "{name} “{value}” cannot be opened: check its path and its kind of layer."
                ).format(name=name, value=self.raw(name))
            )
        return loaded


def as_number(value: Any, name: str) -> float:
    with suppress(TypeError, ValueError):
        if math.isfinite(float(value)):
            return float(value)
    raise InputError(
        tr("{name} cannot be “{value}”: give a number.").format(name=name, value=value)
    )
