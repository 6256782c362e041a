"""The clear-sky models fitted to a station."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ..core import Calibration, Feedback, calibrate, calibration_report
from ..core.base.messages import mark, tr
from ..core.models.choice import TABLES
from ..core.models.clear_sky import CLEAR_SKY_MODELS
from ..core.results.comparisons.calibration import Sensitivity, adjustable
from .parameters.declare import Parameter, report_output, table_output
from .parameters.period import date_parameters, read_dates
from .parameters.sky import (
    atmosphere_parameters,
    coefficient_parameters,
    model_parameters,
    read_atmosphere,
    read_models,
)
from .parameters.station import (
    read_station,
    station_dem_parameters,
    station_parameters,
    station_use_parameters,
)
from .parameters.terrain import read_dem, read_far_dem
from .plumbing.base import Algorithm
from .plumbing.given import Given
from .plumbing.tables import RANKING_COLUMNS, Results

_FITTED = {each.name: each for model in CLEAR_SKY_MODELS for each in adjustable(model)}
_COLUMNS: list[tuple[str, type]] = [
    *RANKING_COLUMNS,
    *((name, float) for name in ("bias", "mae", "rmse", "rmse_percent")),
    *((f"dew_point_{name}", float) for name in Sensitivity._fields),
    *((name, float) for name in _FITTED),
    ("at_limit", str),
]


class Calibrate(Algorithm):
    ID = "calibrate"
    NEEDS_MEASUREMENT = True
    GROUP = "models"
    TITLE = mark("Calibrate clear-sky models")
    SUMMARY = mark("The clear-sky models fitted to a station's clear days, and ranked.")
    HELP = (
        mark(
            "Each model's coefficients are fitted within their published ranges on two of every "
            "three clear days, and the models are ranked by their RMS error on the third. "
            "BEST_MODEL can be the CLEAR_SKY_MODEL of a later step, and each other number the "
            "parameter of its name."
        ),
        mark(
            "The fit holds for the humidity and albedo that it was made with. It also takes up any "
            "error of the sensor, so look at the report for drift first."
        ),
    )

    def parameters(self) -> list[Parameter]:
        sky = [
            *atmosphere_parameters(leave_out=("turbidity",)),
            *model_parameters(leave_out=TABLES.keys() - {"sun"}),
            *coefficient_parameters("clear_sky"),
        ]
        return [
            *station_parameters(located=True),
            *date_parameters(tr("Empty: the whole record.")),
            *station_dem_parameters(),
            *station_use_parameters(gaps=False),
            *(parameter for parameter in sky if parameter.name().lower() not in _FITTED),
            table_output(
                "OUTPUT",
                tr("Clear-sky models"),
                tr("A row for each model, with its errors in mean W/m² and its coefficients."),
            ),
            report_output(tr("The ranking, and the measurements under the clear-sky envelope.")),
        ]

    def other_outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("BEST_MODEL", tr("Index of the best model")),
            QgsProcessingOutputNumber("CLEAR_DAYS", tr("Clear days")),
            QgsProcessingOutputNumber("VAPOR_PRESSURE", tr("Vapour pressure (kPa)")),
            *(
                QgsProcessingOutputNumber(name.upper(), tr(coefficient.label))
                for name, coefficient in _FITTED.items()
            ),
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        results = Results(given, feedback)
        calibration = calibrate(
            read_station(given),
            read_dates(given),
            atmosphere=read_atmosphere(given),
            models=read_models(given),
            dem=read_dem(given, "DEM"),
            far_dem=read_far_dem(given),
            feedback=feedback,
        )
        results.table("OUTPUT", _COLUMNS, _rows(calibration))
        results.report(calibration_report(calibration))
        return {
            **results.write(),
            "BEST_MODEL": calibration.fits[0].index,
            "CLEAR_DAYS": int(calibration.clear.sum()),
            "VAPOR_PRESSURE": calibration.vapor_pressure,
            **{name.upper(): value for name, value in calibration.coefficients.items()},
        }


def _rows(calibration: Calibration) -> Iterator[list[Any]]:
    for rank, fit in enumerate(calibration.fits, 1):
        model, scores = fit.model, fit.scores
        errors = scores.bias, scores.mae, scores.rmse, scores.rmse_percent
        coefficients = (fit.coefficients.get(name, np.nan) for name in _FITTED)
        values = np.round([*errors, *fit.sensitivity, *coefficients], 6)
        names = [rank, fit.index, model.key, tr(model.label)]
        yield [*names, scores.days, *values, ";".join(fit.at_bound)]
