"""One station's file or table, and all that can be said about it."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingUtils,
)

from ...core import (
    DateOrder,
    DecimalMark,
    Estimate,
    Gaps,
    InputError,
    Station,
    StationOptions,
    StationShade,
    StationUnit,
    TimeLabel,
)
from ...core.base.messages import mark, tr
from ...core.weather.stations import (
    DATE_ORDER_LABELS,
    DECIMAL_LABELS,
    ESTIMATE_LABELS,
    TIME_LABELS,
    UNIT_LABELS,
)
from ..plumbing.given import Given
from ..plumbing.layers import file_of, read_table
from .declare import Parameter, advanced, choice, explained, flag, number, optional, text
from .terrain import dem_parameters, far_dem_parameter

_GAPS = (mark("Fill by the clear-sky index"), mark("Stop"))
_SHADES = (
    mark("Automatic"),
    mark("The sensor is in the open"),
    mark("The sensor has the DEM's horizon"),
)


def station_parameters(located: bool = False) -> list[Parameter]:
    """`located` brings the station's position to the first screen."""
    file = QgsProcessingParameterFile("STATION", tr("Station file"), optional=True)
    tables = [QgsProcessing.SourceType.TypeVector]
    table = QgsProcessingParameterFeatureSource(
        "STATION_TABLE", tr("Station table"), tables, optional=True
    )
    own_place = tr("Overrides the file. With no location, the measurement is taken as local.")
    unrecognised = tr("Its name, or its number from 1, if it is not recognised.")
    position = [
        number(
            "STATION_LATITUDE", tr("Station latitude (° north)"), own_place, (-90, 90), decimals=5
        ),
        number(
            "STATION_LONGITUDE",
            tr("Station longitude (° east)"),
            own_place,
            (-180, 180),
            decimals=5,
        ),
        number(
            "STATION_ELEVATION",
            tr("Station elevation (m)"),
            tr("Overrides the file. Ground above the station gets a stronger beam."),
            (-500, 9000),
            decimals=1,
        ),
    ]
    return [
        explained(
            file,
            tr(
                "The file as your network or logger wrote it: text, xlsx or EPW, with records from "
                "one minute to one month. The log says what was understood."
            ),
        ),
        *(position if located else advanced(*position)),
        *advanced(
            explained(table, tr("A table that is loaded in QGIS, in place of a file.")),
            text("STATION_COLUMN", tr("Station: column of global radiation"), unrecognised),
            choice(
                "STATION_UNITS",
                tr("Station: unit of radiation"),
                tr("Needed if the file does not state it."),
                UNIT_LABELS,
            ),
            number(
                "STATION_UTC_OFFSET",
                tr("Station: UTC offset of its clock (h)"),
                tr(
                    "For records shorter than a day, if the file does not state it. East is "
                    "positive."
                ),
                (-12, 14),
            ),
            text(
                "STATION_TIME_ZONE",
                tr("Station: time zone"),
                tr("For a clock that keeps summer time: a name such as Europe/Madrid."),
            ),
            choice(
                "STATION_TIME_LABEL",
                tr("Station: each time marks"),
                tr("For records shorter than a day, if the file does not state it."),
                TIME_LABELS,
            ),
            text("STATION_DATE_COLUMN", tr("Station: column of dates"), unrecognised),
            choice(
                "STATION_DATE_ORDER",
                tr("Station: order in dates"),
                tr("Needed if a date such as 01/02/2024 could be read in two ways."),
                DATE_ORDER_LABELS,
            ),
            choice(
                "STATION_DECIMAL_MARK",
                tr("Station: decimal mark"),
                tr("Needed if a number such as 1,234 could be read in two ways."),
                DECIMAL_LABELS,
            ),
            text(
                "STATION_ID",
                tr("Station: which one"),
                tr("Its name or number, if the table holds several; or the sheet of a workbook."),
            ),
            text(
                "STATION_DIFFUSE_COLUMN", tr("Station: column of diffuse radiation"), unrecognised
            ),
            text(
                "STATION_DIRECT_COLUMN",
                tr("Station: column of direct radiation"),
                tr("For files with direct and diffuse but no global radiation. They are added.")
                + " "
                + unrecognised,
            ),
            text("STATION_HUMIDITY_COLUMN", tr("Station: column of humidity"), unrecognised),
            text(
                "STATION_ALBEDO_COLUMN",
                tr("Station: column of albedo"),
                tr("Of albedo, or of reflected radiation.") + " " + unrecognised,
            ),
        ),
    ]


def estimate_parameter() -> Parameter:
    estimate = choice(
        "ESTIMATE",
        tr("Estimate radiation"),
        tr(
            "For a station with no pyranometer, or for its gaps. The coefficients are FAO-56's, "
            "or are fitted to the file's measured days. The output counts the estimated days."
        ),
        ESTIMATE_LABELS,
    )
    return optional(estimate)


def shade_parameter() -> Parameter:
    shade = choice(
        "STATION_SHADE",
        tr("Station: shade of the terrain"),
        tr(
            "A valley's shade must not be taken for cloud. Automatic allows for the DEM's horizon "
            "at a located station, unless the record is modelled, or too bright for that horizon."
        ),
        _SHADES,
    )
    return optional(shade)


def station_dem_parameters() -> list[Parameter]:
    """For an algorithm that needs a DEM only for the station's horizon."""
    dem, band, z_units, surface = dem_parameters("DEM", optional=True)
    help_ = tr("For a station among mountains, whose shade would pass for cloud or a wrong clock.")
    return [explained(dem, help_), band, optional(z_units), surface, *advanced(far_dem_parameter())]


def station_use_parameters(gaps: bool = True) -> list[Parameter]:
    """How a record is used. Without `gaps`, only what was measured counts."""
    filling = choice(
        "GAPS",
        tr("Gaps in the record"),
        tr("A gap is never summed as zero. The output records the percentage that was filled."),
        _GAPS,
    )
    return advanced(
        *([filling, estimate_parameter()] if gaps else []),
        shade_parameter(),
        flag(
            "USE_STATION_HUMIDITY",
            tr("Use the station's humidity"),
            tr("Its vapour pressure, dew point or relative humidity replaces VAPOR_PRESSURE."),
        ),
        flag(
            "USE_STATION_ALBEDO",
            tr("Use the station's albedo"),
            tr("Its albedo, or its reflected over its global radiation, replaces ALBEDO."),
        ),
    )


def has_station(given: Given) -> bool:
    return given.has("STATION") or given.has("STATION_TABLE")


def read_station(given: Given, source: Any = None, **options: Any) -> Station:
    """`source` and `options` override the parameters. Without GAPS, gaps are kept."""
    read = {
        "column": given.text("STATION_COLUMN"),
        "units": StationUnit(given.choice("STATION_UNITS")),
        "date_column": given.text("STATION_DATE_COLUMN"),
        "date_order": DateOrder(given.choice("STATION_DATE_ORDER")),
        "decimal_mark": DecimalMark(given.choice("STATION_DECIMAL_MARK")),
        "utc_offset": given.number("STATION_UTC_OFFSET"),
        "time_zone": given.text("STATION_TIME_ZONE"),
        "time_label": TimeLabel(given.choice("STATION_TIME_LABEL")),
        "latitude": given.number("STATION_LATITUDE"),
        "longitude": given.number("STATION_LONGITUDE"),
        "elevation": given.number("STATION_ELEVATION"),
        "diffuse_column": given.text("STATION_DIFFUSE_COLUMN"),
        "direct_column": given.text("STATION_DIRECT_COLUMN"),
        "humidity_column": given.text("STATION_HUMIDITY_COLUMN"),
        "albedo_column": given.text("STATION_ALBEDO_COLUMN"),
        "station_id": given.text("STATION_ID"),
    }
    return Station(
        _source(given) if source is None else source,
        StationOptions(**{**read, **options}),
        Gaps(given.choice("GAPS")) if given.has("GAPS") else Gaps.KEEP,
        given.flag("USE_STATION_HUMIDITY"),
        given.flag("USE_STATION_ALBEDO"),
        Estimate(given.choice("ESTIMATE")),
        StationShade(given.choice("STATION_SHADE")),
    )


def _source(given: Given) -> Any:
    if given.has("STATION") == given.has("STATION_TABLE"):
        raise InputError(tr("Give either a station file (STATION) or a table (STATION_TABLE)."))
    table = given.raw("STATION") if given.has("STATION") else given.features("STATION_TABLE")
    if isinstance(table, str) and not os.path.exists(table):  # perhaps the id of a layer
        table = QgsProcessingUtils.mapLayerFromString(table, given.context, False) or table
    if isinstance(table, str) or not hasattr(table, "getFeatures"):
        return file_of(given, "STATION")
    return read_table(given, "STATION" if given.has("STATION") else "STATION_TABLE", table)
