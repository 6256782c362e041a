"""The diffuse models side by side, at a station."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ..core import Comparison, Feedback, Tilt, compare_diffuse_models, comparison_report
from ..core.base.messages import mark, tr
from ..core.models.diffuse import DIFFUSE_MODELS
from ..core.results.comparisons.mcfarland import MCFARLAND
from ..core.results.comparisons.sky_fit import REFITTED
from ..core.results.comparisons.statistics import Scores, score
from ..core.results.reports.comparison import written
from .parameters.declare import (
    Parameter,
    aspect_help,
    number,
    report_output,
    table_output,
    text,
)
from .parameters.period import date_parameters, read_dates
from .parameters.sky import (
    atmosphere_parameters,
    coefficient_parameters,
    method_parameter,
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

_SCORES = Scores._fields[1:]  # the days have a column of their own
_COLUMNS: list[tuple[str, type]] = [
    *RANKING_COLUMNS,
    *((name, float) for name in ("mean", "from_median_percent", *_SCORES)),
    ("monthly_rmse_percent", float),
    ("coefficients", str),
]
_FITTED = [coefficient for model in REFITTED for coefficient in model.coefficients]
_DAILY_COLUMNS: list[tuple[str, type]] = [
    ("date", str),
    ("horizontal", float),
    ("measured", float),
    *((model.key, float) for model in DIFFUSE_MODELS),
]


class DiffuseModels(Algorithm):
    ID = "diffusemodels"
    NEEDS_MEASUREMENT = True
    GROUP = "models"
    TITLE = mark("Compare diffuse models")
    SUMMARY = mark("Every diffuse model on one plane at a station, ranked if a sensor is on it.")
    HELP = (
        mark(
            "Without a tilted sensor, the result is the models' spread. With one, they are ranked "
            "by the RMSE of daily means, and BEST_MODEL can be the DIFFUSE_MODEL of a later step."
        ),
        mark(
            "Gaps are never filled: days with gaps are left out, or, if most days have some, only "
            "the records that both sensors have are compared. If the station measures diffuse "
            "radiation, Tian's a and b are fitted to its daily totals."
        ),
        mark(
            "With a tilted sensor, the models after Ineichen, Josefsson, and Cohen and Zerpa are "
            "also refitted to it, and so is a monthly regression after McFarland. They follow the "
            "ranking in rows of their own, scored on days or months that were left out of the fit."
        ),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *station_parameters(located=True),
            number(
                "SLOPE",
                tr("Slope (°)"),
                tr("From 0 for flat to 90 for vertical."),
                (0, 90),
                Tilt().slope,
            ),
            number(
                "ASPECT",
                tr("Aspect (°)"),
                aspect_help() + " " + tr("Empty: facing the equator."),
                (0, 360),
            ),
            text(
                "TILTED_COLUMN",
                tr("Column of the tilted sensor"),
                tr(
                    "The name, or the number from 1, of the global radiation measured on this "
                    "plane."
                ),
            ),
            *date_parameters(tr("Empty: the whole record.")),
            method_parameter(),
            *station_dem_parameters(),
            *station_use_parameters(gaps=False),
            *atmosphere_parameters(),
            *model_parameters(leave_out=("diffuse",)),
            *coefficient_parameters("diffuse"),
            table_output("OUTPUT", tr("Diffuse models"), tr("A row for each model, in mean W/m².")),
            table_output(
                "DAILY",
                tr("Diffuse models by day"),
                tr("A row for each day that counts and a column for each model, in mean W/m²."),
                optional=True,
            ),
            report_output(tr("The ranking, with a scatter plot for each model.")),
        ]

    def other_outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("BEST_MODEL", tr("Index of the best model")),
            QgsProcessingOutputNumber("TIAN_A", tr("Tian: slope, a")),
            QgsProcessingOutputNumber("TIAN_B", tr("Tian: intercept, b")),
            *(QgsProcessingOutputNumber(c.name.upper(), tr(c.label)) for c in _FITTED),
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        results = Results(given, feedback)
        comparison = compare_diffuse_models(
            read_station(given),
            [Tilt(given.number("SLOPE"), given.number("ASPECT"), given.text("TILTED_COLUMN"))],
            read_dates(given),
            atmosphere=read_atmosphere(given),
            models=read_models(given),
            dem=read_dem(given, "DEM"),
            far_dem=read_far_dem(given),
            feedback=feedback,
        )
        results.table("OUTPUT", _COLUMNS, [*_rows(comparison), *_fitted_rows(comparison)])
        results.table("DAILY", _DAILY_COLUMNS, _daily_rows(comparison))
        results.report(comparison_report(comparison))
        ranking, tian = comparison.ranking, comparison.tian
        fitted = {name: v for one in comparison.refits for name, v in one.coefficients.items()}
        return {
            **results.write(),
            "BEST_MODEL": ranking[0] if ranking else None,
            "TIAN_A": tian.a if tian else None,
            "TIAN_B": tian.b if tian else None,
            **{c.name.upper(): fitted.get(c.name) for c in _FITTED},
        }


def _rows(comparison: Comparison) -> Iterator[list[Any]]:
    (plane,), ranking = comparison.planes, comparison.ranking
    for rank, index in enumerate(ranking or range(len(DIFFUSE_MODELS)), 1):
        model = DIFFUSE_MODELS[index]
        scores = plane.scores[index][1:] if plane.scores else [np.nan] * len(_SCORES)
        monthly = plane.monthly_rmse_percent(plane.predicted[index])
        values = np.round([plane.means[index], plane.departures[index], *scores, monthly], 6)
        names = model.key, tr(model.label)
        yield [rank if ranking else None, index, *names, plane.days, *values, None]


def _fitted_rows(comparison: Comparison) -> Iterator[list[Any]]:
    """They have no rank, since they have seen the sensor and the others have not."""
    (plane,) = comparison.planes
    for model, coefficients, (daily,) in comparison.refits:
        scores = score(np.asarray(plane.measured), daily)[1:]
        values = np.round(
            [np.nanmean(daily), np.nan, *scores, plane.monthly_rmse_percent(daily)], 6
        )
        names = f"{model.key}_refitted", tr("{model}, refitted").format(model=tr(model.label))
        index = DIFFUSE_MODELS.index(model)
        yield [None, index, *names, plane.days, *values, written(coefficients, str.upper)]
    if fit := plane.mcfarland:
        monthly = round(score(fit.measured, fit.held_out).rmse_percent, 6)
        unknown = [np.nan] * (2 + len(_SCORES))
        names = "mcfarland", tr(MCFARLAND)
        yield [None, None, *names, None, *unknown, monthly, written(fit.coefficients)]


def _daily_rows(comparison: Comparison) -> Iterator[list[Any]]:
    (plane,) = comparison.planes
    measured = plane.horizontal * np.nan if plane.measured is None else plane.measured
    values = np.column_stack([plane.horizontal, measured, *plane.predicted]).round(6)
    for day in np.flatnonzero(np.isfinite(plane.horizontal)):
        yield [str(comparison.dates[day]), *values[day]]
