"""The engine names a parameter by its id. A user knows it by its label."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingAlgorithm

from ...core.base.messages import tr

#: A word in capitals that is no part of a path, a file's name or a quotation.
_ID = re.compile(r"(?<![\w/\\.“„«=-])[A-Z][A-Z0-9_]+(?![\w/\\=-]|\.\w)")
_ALSO_A_WORD = {"DEM"}


def labelled(message: str, algorithm: QgsProcessingAlgorithm) -> str:
    """With each parameter's label before its id. A column that is called DATE is left alone."""
    others = _ALSO_A_WORD | set(_ID.findall(getattr(message, "quoted", "")))

    def with_label(found: re.Match[str]) -> str:
        name = found[0]
        definition = None if name in others else algorithm.parameterDefinition(name)
        if definition is None:
            return name
        bracketed = message[: found.start()].endswith("(") and message[found.end() :][:1] == ")"
        form = tr("“{label}”, {name}") if bracketed else tr("“{label}” ({name})")
        return form.format(label=definition.description(), name=name)

    return _ID.sub(with_label, message)
