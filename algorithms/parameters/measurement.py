"""The measurement of a run: a number, a raster, a station, or a layer of stations."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
)

from ...core import InputError, Measured, MeasuredSpan, MeasuredUnits, Raster, Station
from ...core.base.messages import mark, tr
from ...core.base.units import MEASURED_UNIT_LABELS
from ...core.weather.stations import TIME_LABELS, TimeLabel
from ..plumbing.given import Given
from ..plumbing.layers import (
    as_table,
    as_text,
    attribute,
    file_of,
    numeric_attribute,
    read_points,
)
from ..plumbing.rasters import read_raster
from .declare import Parameter, advanced, choice, explained, field, number, optional, raster, text
from .station import has_station, read_station, station_parameters, station_use_parameters

_SPANS = (mark("Each day"), mark("The mean of the period"), mark("The mean of a year"))


def measurement_parameters() -> list[Parameter]:
    points = [QgsProcessing.SourceType.TypeVectorPoint]
    stations = QgsProcessingParameterFeatureSource(
        "STATIONS", tr("Several stations"), points, optional=True
    )
    return [
        *station_parameters(),
        number(
            "MEASURED",
            tr("Measured value"),
            tr("Global radiation on flat, open ground, in the unit below. It holds for each day."),
            (0, 1e5),
            decimals=3,
        ),
        choice(
            "MEASURED_UNITS",
            tr("Unit of the measured value"),
            tr("For a number or a raster. A unit that the file states wins over the first choice."),
            MEASURED_UNIT_LABELS,
        ),
        *advanced(
            raster(
                "MEASURED_RASTER",
                tr("Measured values as a raster"),
                tr(
                    "NetCDF, GRIB or any other raster, as it was downloaded: hours, days, months, "
                    "twelve months of any year, or one band. Any stations will correct it."
                ),
            ),
            measured_files_parameter(),
            optional(
                choice(
                    "MEASURED_SPAN",
                    tr("What the measured value stands for"),
                    tr(
                        "For a number or a single band. A mean is shared among days by their "
                        "sunlight."
                    ),
                    _SPANS,
                )
            ),
            *measured_clock_parameters(),
            measured_diffuse_parameter(),
            explained(
                stations,
                tr(
                    "Points whose clear-sky index is interpolated. Their records are in files "
                    "that a field names, in one station file or table that an id joins, or in the "
                    "layer's own rows."
                ),
            ),
            field(
                "STATIONS_FILE_FIELD",
                tr("Stations: field of files"),
                tr("Each station's file. A relative path starts at the layer's folder."),
                "STATIONS",
            ),
            field(
                "STATIONS_ID_FIELD",
                tr("Stations: field of ids"),
                tr("Each station's name or number, as the station file or table has it."),
                "STATIONS",
            ),
            field(
                "STATIONS_ELEVATION_FIELD",
                tr("Stations: field of elevations (m)"),
                tr("Without it, each file's own elevation is used."),
                "STATIONS",
            ),
        ),
        *station_use_parameters(),
    ]


def measured_files_parameter() -> Parameter:
    files = QgsProcessingParameterMultipleLayers(
        "MEASURED_FILES",
        tr("Measured values in several files"),
        QgsProcessing.SourceType.TypeFile,
        optional=True,
    )
    return explained(files, tr("In place of one raster: files, folders or zips of one product."))


def measured_clock_parameters() -> list[Parameter]:
    return [
        text(
            "MEASURED_TIME_ZONE",
            tr("Grid: time zone"),
            tr(
                "For hours in local time: an offset such as +08:00, or a name such as "
                "Europe/Madrid. Empty: the zone that the file states, or else UTC."
            ),
        ),
        optional(
            choice(
                "MEASURED_TIME_LABEL",
                tr("Grid: each time marks"),
                tr("Automatic: what the file states, or else what fits the sun."),
                TIME_LABELS,
            )
        ),
    ]


def measured_diffuse_parameter() -> Parameter:
    return number(
        "MEASURED_DIFFUSE",
        tr("Measured diffuse radiation"),
        tr(
            "In the unit of the measured value. The most accurate method uses it, "
            "as does the split by measured diffuse."
        ),
        (0, 1e5),
        decimals=3,
    )


def read_measurement(given: Given, required: bool = False) -> Any:
    """A `Measurement`, or None for a clear sky."""
    from_stations = has_station(given) or given.has("STATIONS")
    values = sum(map(given.has, ("MEASURED", "MEASURED_RASTER", "MEASURED_FILES")))
    if values > 1 or (from_stations and given.has("MEASURED")):
        raise InputError(
            tr(
                "Several measurements are given: keep a number, a grid or stations. Only a grid "
                "and stations go together."
            )
        )
    if required and not (values or from_stations):
        raise InputError(
            tr("No measurement is given: set one of STATION, MEASURED and MEASURED_RASTER.")
        )
    stations = None
    if from_stations:
        stations = _read_stations(given) if given.has("STATIONS") else read_station(given)
    if not values:
        return stations
    measured = as_measured(_read_grid(given) or given.number("MEASURED"), given)
    return replace(measured, stations=stations or ())


def as_measured(value: float | Raster | list[Raster], given: Given) -> Measured:
    return Measured(
        value,
        MeasuredUnits(given.choice("MEASURED_UNITS")),
        given.number("MEASURED_DIFFUSE"),
        MeasuredSpan(given.choice("MEASURED_SPAN")),
        given.text("MEASURED_TIME_ZONE"),
        TimeLabel(given.choice("MEASURED_TIME_LABEL")),
    )


def _read_grid(given: Given) -> Raster | list[Raster] | None:
    if given.has("MEASURED_FILES"):
        return [Raster(path) for path in given.files("MEASURED_FILES")]
    path = given.grid_path("MEASURED_RASTER")
    return Raster(path) if path else read_raster(given, "MEASURED_RASTER")


def _read_stations(given: Given) -> list[Station]:
    places = defaultdict(list)
    for feature, latitude, longitude in read_points(given, "STATIONS"):
        places[latitude, longitude].append(feature)
    stations = []
    for (latitude, longitude), features in places.items():
        first = features[0]
        options: dict[str, Any] = {
            "latitude": latitude,
            "longitude": longitude,
            "elevation": numeric_attribute(given, first, "STATIONS_ELEVATION_FIELD"),
        }
        source: Any = None
        if given.has("STATIONS_FILE_FIELD"):
            folder = Path(file_of(given, "STATIONS")).parent
            source = folder / _needed(given, first, "STATIONS_FILE_FIELD")
        elif has_station(given):
            options["station_id"] = _needed(given, first, "STATIONS_ID_FIELD")
        else:
            source = as_table(f"{latitude:.4f}, {longitude:.4f}", first.fields(), features)
        stations.append(read_station(given, source, **options))
    return stations


def _needed(given: Given, feature: Any, name: str) -> str:
    value = as_text(attribute(given, feature, name))
    if not value:
        raise InputError(
            tr(
                "Station {id} cannot be matched with its records: set {name}, and fill that field."
            ).format(id=feature.id(), name=name)
        )
    return value
