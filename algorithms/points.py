"""Series at points or on given planes."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from ..core import Feedback, InputError, Interval, Series, Site, site_series
from ..core.base.arrays import as_list
from ..core.base.messages import mark, tr, until_cancelled
from ..core.files.writing.row_blocks import Column, RowBlocks
from ..core.light.sites.horizon_file import horizon_text
from ..core.results.points.rows import COLUMNS
from ..core.results.reports.points import MOST_SITES, sites_report
from ..core.weather.record.loading import has_own_dates
from .parameters.declare import (
    Parameter,
    advanced,
    aspect_help,
    explained,
    field,
    report_output,
    table_output,
)
from .parameters.measurement import measurement_parameters, read_measurement
from .parameters.period import period_parameters, read_period, read_units, utc_offset_parameter
from .parameters.sky import (
    atmosphere_parameters,
    method_parameter,
    model_parameters,
    read_atmosphere,
    read_models,
)
from .parameters.terrain import dem_parameters, read_dem, read_shading, shading_parameters
from .plumbing.base import Algorithm
from .plumbing.given import Given
from .plumbing.layers import numeric_attribute, own_fields, read_points
from .plumbing.table_styles import in_time
from .plumbing.tables import Results

_PLANE = ("latitude", "longitude", "elevation", "slope", "aspect")
#: A released table grows only at its end.
_VALUES, _LAST = COLUMNS[:-1], COLUMNS[-1]
_COLUMNS: list[tuple[str, type]] = [
    ("date", str),
    ("end_date", str),
    *((name, float) for name in _VALUES),
    ("unit", str),
    *((f"plane_{name}", float) for name in _PLANE),
    (_LAST, float),
]


class Points(Algorithm):
    ID = "points"
    GROUP = "stations"
    TITLE = mark("Radiation at points")
    SUMMARY = mark(
        "A table of radiation at points, by the hour or for longer, with a plotted report."
    )
    HELP = (
        mark(
            "Each point's plane comes from a DEM, which also casts shadows, or from fields of "
            "slope and aspect, up to vertical. With neither it is flat. Fields override the DEM."
        ),
        mark(
            "With a station or a measured value the sky is the measured one, and otherwise clear. "
            "Sunrise and sunset are those on the slope, in decimal hours of solar time unless a "
            "time zone or a UTC offset is given."
        ),
    )

    def parameters(self) -> list[Parameter]:
        points = [QgsProcessing.SourceType.TypeVectorPoint]
        return [
            explained(
                QgsProcessingParameterFeatureSource("INPUT", tr("Points"), points),
                tr("In any CRS. Their fields are copied to the table."),
            ),
            *dem_parameters("DEM", optional=True),
            field(
                "SLOPE_FIELD",
                tr("Field of slopes (°)"),
                tr("From 0 for flat to 90 for vertical."),
                "INPUT",
            ),
            field("ASPECT_FIELD", tr("Field of aspects (°)"), aspect_help(), "INPUT"),
            *advanced(
                field(
                    "ELEVATION_FIELD",
                    tr("Field of elevations (m)"),
                    tr(
                        "Sets the air pressure. Without it: the DEM's height, the station's, or "
                        "sea level."
                    ),
                    "INPUT",
                ),
                field(
                    "HEIGHT_FIELD",
                    tr("Field of heights above the DEM (m)"),
                    tr("For each point that has a value, in place of HEIGHT."),
                    "INPUT",
                ),
                explained(
                    QgsProcessingParameterFile(
                        "HORIZON_FILE", tr("Surveyed horizon"), optional=True
                    ),
                    tr(
                        "For every point: rows of azimuth, clockwise from true north, and "
                        "elevation in degrees, or a file from PVGIS. With a DEM, the higher counts."
                    ),
                ),
            ),
            *measurement_parameters(),
            *period_parameters(tr("Empty: a station's whole record, or else today."), Interval.DAY),
            method_parameter(),
            *advanced(*shading_parameters(), utc_offset_parameter(None)),
            *atmosphere_parameters(),
            *model_parameters(),
            table_output(
                "OUTPUT", tr("Radiation at points"), tr("A row for each point and interval.")
            ),
            report_output(
                tr("Plots of the year's radiation, and of the skyline with the sun's paths.")
            ),
            explained(
                QgsProcessingParameterFolderDestination(
                    "HORIZONS", tr("Horizons for PVGIS"), None, True, False
                ),
                tr("A folder with a text file for each point, named by its feature's id."),
            ),
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        results = Results(given, feedback)
        points = read_points(given, "INPUT")
        measurement, units = read_measurement(given), read_units(given)
        found = site_series(
            [_site(given, *point) for point in until_cancelled(points, feedback)],
            read_period(given, feedback, has_own_dates(measurement)),
            measurement,
            dem=read_dem(given, "DEM"),
            atmosphere=read_atmosphere(given),
            models=read_models(given),
            shading=read_shading(given),
            utc_offset=given.number("UTC_OFFSET"),
            horizon_file=given.text("HORIZON_FILE"),
            feedback=feedback,
            **units,
        )
        features = [feature for feature, _, _ in points]
        horizons: dict[str, str] = {}

        def bodies(series: Iterator[Series]) -> Iterator[list[Column]]:
            dates = None
            for one, feature in zip(series, features):
                if one.plane and results.wants("HORIZONS"):
                    text = horizon_text(one.plane.apparent_horizon)
                    horizons[f"horizon_{feature.id()}.txt"] = text
                dates = dates or [as_list(days.astype(str)) for days in (one.first, one.last)]
                *values, last = (one.columns[name].round(6) for name in COLUMNS)
                plane = [getattr(one.site, name) for name in _PLANE]
                yield [*(one.times or dates), *values, units["units"].symbol, *plane, last]

        with closing(found):
            # Most bad input shows in the first series. The rest are computed as they are written.
            first = list(islice(found, MOST_SITES if results.wants("REPORT") else 1))
            results.check_length("OUTPUT", len(features) * len(first[0].first))
            if results.wants("REPORT"):
                results.report(sites_report(first, len(features)))
            if results.wants("HORIZONS"):
                results.folder("HORIZONS", horizons)
            heads = [feature.attributes() for feature in features]
            rows = RowBlocks(heads, bodies(chain(first, found)))
            columns = [*own_fields(features[0].fields(), _COLUMNS, "point"), *_COLUMNS]
            results.table("OUTPUT", columns, rows, style=in_time(hourly=bool(first[0].times)))
            if not results.wants("OUTPUT"):
                deque(rows.bodies, maxlen=0)  # for the horizons and the warnings
            return results.write()


def _site(given: Given, feature: Any, latitude: float, longitude: float) -> Site:
    slope, aspect, elevation, height = (
        numeric_attribute(given, feature, f"{name}_FIELD")
        for name in ("SLOPE", "ASPECT", "ELEVATION", "HEIGHT")
    )
    if slope is None and given.has("SLOPE_FIELD") and not given.has("DEM"):
        raise InputError(
            tr("Point {id} has no slope: fill in its field, or give a DEM.").format(id=feature.id())
        )
    texts = [value for value in feature.attributes() if isinstance(value, str) and value]
    name = texts[0] if texts else str(feature.id())
    height = given.number("HEIGHT") if height is None else height
    return Site(latitude, longitude, slope, aspect, elevation, name, height)
