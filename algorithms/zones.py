"""Series on polygons: fields, roofs and catchments."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ..core import Feedback, ZoneSeries, zone_series
from ..core.base.arrays import as_list
from ..core.base.messages import mark, tr
from ..core.results.zones.series import COLUMNS
from ..core.sun.schedule.period import span_label
from ..core.terrain.dem.reader import DemReader
from ..core.weather.record.loading import has_own_dates
from .parameters.declare import Parameter, advanced, explained, table_output
from .parameters.measurement import measurement_parameters, read_measurement
from .parameters.period import period_parameters, read_period, read_units
from .parameters.sky import (
    atmosphere_parameters,
    method_parameter,
    model_parameters,
    read_atmosphere,
    read_models,
)
from .parameters.terrain import (
    dem_parameters,
    read_compute,
    read_dem,
    read_shading,
    shading_parameters,
    threads_parameter,
)
from .plumbing.base import Algorithm
from .plumbing.given import Given
from .plumbing.layers import own_fields
from .plumbing.polygons import polygons_on
from .plumbing.table_files import Shapes
from .plumbing.table_styles import coloured_by, in_time
from .plumbing.tables import Results

_COLUMNS: list[tuple[str, type]] = [
    ("date", str),
    ("end_date", str),
    *((name, float) for name in COLUMNS),
    ("unit", str),
]


class Zones(Algorithm):
    ID = "zones"
    GROUP = "stations"
    TITLE = mark("Radiation on polygons")
    SUMMARY = mark("The mean radiation and the whole energy on each field, roof or catchment.")
    HELP = (
        mark(
            "A cell counts by the true area of its slope, and by the share of it that a polygon "
            "covers. Polygons may overlap, be smaller than a cell, or lie partly outside the DEM."
        ),
        mark(
            "With a station or a measured value the sky is the measured one, and otherwise clear. "
            "One interval gives the polygons themselves, in colour. Several give a table."
        ),
    )

    def parameters(self) -> list[Parameter]:
        kinds = QgsProcessing.SourceType
        output = table_output(
            "OUTPUT", tr("Radiation on polygons"), tr("A row for each polygon and interval.")
        )
        output.setDataType(kinds.TypeVectorAnyGeometry)
        return [
            explained(
                QgsProcessingParameterFeatureSource(
                    "INPUT", tr("Polygons"), [kinds.TypeVectorPolygon]
                ),
                tr("In any CRS. Their fields are copied to the table."),
            ),
            *dem_parameters("DEM"),
            *measurement_parameters(),
            *period_parameters(tr("Empty: a station's whole record, or else today.")),
            method_parameter(),
            *shading_parameters(),
            *advanced(threads_parameter()),
            *atmosphere_parameters(),
            *model_parameters(),
            output,
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        results = Results(given, feedback)
        dem, source = read_dem(given, "DEM"), given.features("INPUT")
        zones = polygons_on(given, "INPUT", DemReader(dem).georef)
        measurement, units = read_measurement(given), read_units(given)
        series = zone_series(
            [zone.shape for zone in zones],
            dem,
            read_period(given, feedback, has_own_dates(measurement)),
            measurement,
            atmosphere=read_atmosphere(given),
            models=read_models(given),
            shading=read_shading(given),
            height=given.number("HEIGHT"),
            compute=read_compute(given),
            feedback=feedback,
            **units,
        )
        series.columns["covered_percent"] *= [[zone.share] for zone in zones]
        features, unit = [zone.feature for zone in zones], units["units"].symbol
        columns = [*own_fields(source.fields(), _COLUMNS, "zone", ("geom", "geometry")), *_COLUMNS]
        results.check_length("OUTPUT", len(features) * len(series.first))
        rows = _rows(features, series, unit)
        if len(series.first) > 1:
            results.table("OUTPUT", columns, rows, style=in_time(hourly=bool(series.times)))
        else:
            shapes = Shapes(source.wkbType(), source.sourceCrs(), [f.geometry() for f in features])
            period = span_label(series.first[0], series.last[0])
            title = f"{tr('Global radiation')}, {period} ({unit})"
            style = coloured_by("global", series.columns["global"], unit, title)
            results.table("OUTPUT", columns, rows, shapes, style)
        return results.write()


def _rows(features: Sequence[Any], series: ZoneSeries, unit: str) -> Iterator[list[Any]]:
    times = list(
        zip(
            *(series.times or (series.first.astype(str).tolist(), series.last.astype(str).tolist()))
        )
    )
    for number, feature in enumerate(features):
        own = feature.attributes()
        values = np.column_stack([series.columns[name][number] for name in COLUMNS])
        for time, row in zip(times, as_list(values.round(6))):
            yield [*own, *time, *row, unit]
