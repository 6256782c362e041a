"""The values of a run's parameters, read strictly.

QGIS's own conversions forgive too much: "no" is true, NaN passes any range, and a choice or a
date that makes no sense becomes the default.
"""

from __future__ import annotations

import datetime
import math
import os
import re
from contextlib import ExitStack, suppress
from typing import Any, Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core import Feedback, InputError, Raster
from ...core.base.messages import SILENT, check_range, tr
from ...core.sun.schedule.period import as_date
from ...core.weather.grids.collection import is_collection, netcdf_file
from ...core.weather.grids.grib import is_grib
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
        feedback: Feedback = SILENT,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback
        self.rasters: dict[str, Raster] = {}  #: by parameter, once they have been read
        self.until_the_end = ExitStack()  #: holds the run's temporary files

    def raw(self, name: str) -> Any:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # an empty batch cell is one too
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if isinstance(value, os.PathLike):
            value = os.fspath(value)
        blank = isinstance(value, str) and not value.strip()
        if is_null(value) or blank or (isinstance(value, list) and not value):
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
        if isinstance(value, QDateTime):
            value = value.date()
        return None if value is None else as_date(_iso_text(value), name)

    def time(self, name: str) -> datetime.time | None:
        value = self.raw(name)
        if isinstance(value, QDateTime):
            value = value.time()
        for pattern in ("%H:%M", "%H:%M:%S", "%H:%M:%S.%f"):
            with suppress(ValueError):
                return datetime.datetime.strptime(_iso_text(value), pattern).time()
        if value is None:
            return None
        raise InputError(
            tr("{name} “{value}” is not a clock time: write it as 13:30, with no zone.").format(
                name=name, value=value
            )
        )

    def raster_layer(self, name: str) -> Any:
        """A layer; or a path that only GDAL opens, such as a NetCDF of several rasters."""
        if not self.has(name):
            return None
        layer = self.algorithm.parameterAsRasterLayer(self._plain(), name, self.context)
        if layer is None:
            Raster(str(self.raw(name))).open()  # or it says why not
        return str(self.raw(name)) if layer is None else layer

    def grid_path(self, name: str) -> str | None:
        """A path of several files or variables, of which QGIS would open one or none."""
        path = self.raw(name)
        if not isinstance(path, str):
            return None
        return path if is_collection(path) or netcdf_file(Raster(path)) or is_grib(path) else None

    def files(self, name: str) -> list[str]:
        return list(self.algorithm.parameterAsFileList(self._plain(), name, self.context))

    def features(self, name: str) -> Any:
        if not self.has(name):
            return None
        source = self.algorithm.parameterAsSource(self._plain(), name, self.context)
        if source is None:
            raise self._unusable(name)
        return source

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

    def check(self) -> None:
        """Refuse what is wrong on its face, before the run starts."""
        readers: dict[str, Callable[[str], object]] = {
            "number": self.number,
            "enum": self.choice,
            "boolean": self.flag,
            "datetime": lambda name: self.time(name) if name == "TIME" else self.date(name),
            "raster": self.raster_layer,
            "source": self.features,
            "file": self.has,
        }
        for definition in self.algorithm.parameterDefinitions():
            name, read = definition.name(), readers.get(definition.type())
            if not self.has(name):
                if not definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional:
                    raise InputError(tr("{name} is missing: fill it in.").format(name=name))
            elif name == "MEASURED_RASTER" and self.grid_path(name):
                continue
            elif read:
                read(name)
            elif not definition.checkValueIsAcceptable(self._plain().get(name), self.context):
                raise self._unusable(name)

    def _plain(self) -> dict[str, Any]:
        return {
            name: os.fspath(value) if isinstance(value, os.PathLike) else value
            for name, value in self.parameters.items()
        }

    def _unusable(self, name: str) -> InputError:
        return InputError(
            tr("{name} cannot be “{value}”: check its spelling and its type.").format(
                name=name, value=self.raw(name)
            )
        )


def _iso_text(value: Any) -> str:
    """A date or a time in ASCII digits. Given a pattern, Qt 5 would write those of the locale."""
    if isinstance(value, (QDate, QTime)):
        value = value.toString(Qt.DateFormat.ISODate)
    return re.sub(r"\d", lambda digit: str(int(digit[0])), str(value).strip())


def as_numbers(text: str, name: str) -> list[float]:
    """A list in any usual spelling. A lone comma is a decimal mark."""
    words = re.split(r"\s*;\s*|,?\s+", text.strip("[]() "))
    words = words[0].split(",") if len(words) == 1 and text.count(",") > 1 else words
    return [as_number(word.replace(",", "."), name) for word in words]


def as_number(value: Any, name: str) -> float:
    with suppress(TypeError, ValueError):
        if math.isfinite(float(value)):
            return float(value)
    raise InputError(
        tr("{name} cannot be “{value}”: give a number.").format(name=name, value=value)
    )
