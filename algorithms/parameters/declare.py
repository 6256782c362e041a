"""Short ways to declare parameters. Each takes a name, a label and a sentence of help."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.base.messages import tr

#: A QgsProcessingParameterDefinition, for which there are no types that fit every QGIS.
Parameter = Any


def explained(parameter: Parameter, help_: str) -> Parameter:
    parameter.setHelp(help_)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def optional(parameter: Parameter) -> Parameter:
    """For every parameter added after the first release, which saved models do not set."""
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def number(
    name: str,
    label: str,
    help_: str,
    limits: tuple[float, float],
    default: float | None = None,
    decimals: int = 2,
) -> Parameter:
    """It is optional if it has no default."""
    kind = (
        QgsProcessingParameterNumber.Type.Double
        if decimals
        else QgsProcessingParameterNumber.Type.Integer
    )
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, *limits)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return explained(parameter, help_)


def choice(
    name: str,
    label: str,
    help_: str,
    marked_labels: Iterable[str],
    default: int = 0,
) -> Parameter:
    options = [tr(option) for option in marked_labels]
    enum = QgsProcessingParameterEnum(name, label, options, defaultValue=default)
    return explained(enum, help_)


def flag(name: str, label: str, help_: str, default: bool = False) -> Parameter:
    return explained(QgsProcessingParameterBoolean(name, label, default), help_)


def text(name: str, label: str, help_: str) -> Parameter:
    return explained(QgsProcessingParameterString(name, label, optional=True), help_)


def date(name: str, label: str, help_: str) -> Parameter:
    kind = QgsProcessingParameterDateTime.Type.Date
    return explained(QgsProcessingParameterDateTime(name, label, kind, optional=True), help_)


def raster(name: str, label: str, help_: str, optional: bool = True) -> Parameter:
    return explained(QgsProcessingParameterRasterLayer(name, label, optional=optional), help_)


def field(name: str, label: str, help_: str, layer: str) -> Parameter:
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=layer, optional=True
    )
    return explained(parameter, help_)


def raster_output(name: str, label: str, help_: str) -> Parameter:
    """Any of a map's outputs may be left out. Only the one called OUTPUT is made by default."""
    parameter = QgsProcessingParameterRasterDestination(name, label, None, True, name == "OUTPUT")
    return explained(parameter, help_)


def table_output(name: str, label: str, help_: str, optional: bool = False) -> Parameter:
    kind = QgsProcessing.SourceType.TypeVector
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, None, optional, not optional)
    return explained(parameter, help_)


def report_output(help_: str) -> Parameter:
    files = tr("HTML files (*.html)")
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), files, None, True, True
    )
    return explained(parameter, help_)


def aspect_help() -> str:
    return tr("The direction that the plane faces, clockwise from true north: 90 east, 180 south.")
