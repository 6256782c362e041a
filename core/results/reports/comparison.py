"""The report on the diffuse models, after Allen et al. 2006, Table 4 and Figs 4-6."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from ...base.arrays import Dates, Floats
from ...base.messages import tr
from ...models.diffuse import DIFFUSE_MODELS
from ...sun.schedule.period import span_label
from ..comparisons.comparison import Comparison, PlaneComparison
from ..comparisons.mcfarland import MCFARLAND, McFarlandFit
from ..comparisons.split_fit import TianFit
from ..comparisons.statistics import score
from .axes import mean_at_each, number_axis, season_axis
from .chart import BLUE, DARK, GREY, ORANGE, RED, Chart
from .page import Html, heading, number, page, paragraph, shortened, side_by_side, table, warning


def comparison_report(comparison: Comparison) -> str:
    dates, ranking = comparison.dates, comparison.ranking
    blocks = [paragraph(f"{shortened(comparison.name)}, {span_label(dates[0], dates[-1])}.")]
    if ranking:
        verdict = tr("{model} has the least RMSE: it is DIFFUSE_MODEL {index}.")
        blocks.append(paragraph(verdict.format(model=_label(ranking[0]), index=ranking[0])))
    else:
        blocks.append(
            paragraph(
                tr(
                    "The spread shows how much the choice of model matters here. To learn which "
                    "is right, give a tilted sensor's TILTED_COLUMN."
                )
            )
        )
    blocks.extend(map(warning, comparison.warnings))
    for plane in comparison.planes:
        blocks.extend(_plane(plane, dates))
        if plane.mcfarland:
            blocks.extend(_mcfarland(plane, plane.mcfarland))
    if comparison.refits:
        blocks.extend(_refits(comparison))
    if comparison.tian:
        blocks.extend(_tian(comparison.tian))
    return page(tr("Diffuse models compared"), blocks)


def _label(index: int) -> str:
    return tr(DIFFUSE_MODELS[index].label)


def _plane(plane: PlaneComparison, dates: Dates) -> Iterator[Html]:
    yield heading(
        tr("Slope {slope:g}°, aspect {aspect:g}°").format(
            slope=plane.site.slope, aspect=plane.site.aspect
        )
    )
    yield paragraph(
        tr(
            "Days that count: {count} of {days}. The models' means run from {low:.1f} to "
            "{high:.1f} W/m², against {flat:.1f} on the horizontal."
        ).format(
            count=plane.days,
            days=len(dates),
            low=plane.means.min(),
            high=plane.means.max(),
            flat=np.nanmean(plane.horizontal),
        )
    )
    header = [tr("Model"), tr("Index"), tr("Mean (W/m²)"), tr("From the median (%)")]
    rows = [
        [_label(index), str(index), number(mean), number(departure)]
        for index, (mean, departure) in enumerate(zip(plane.means, plane.departures))
    ]
    scores = plane.scores
    if not scores or plane.measured is None:
        yield table(header, rows)
        yield side_by_side(_spread(plane, dates))
        return
    header += [tr("Bias"), tr("RMSE"), tr("RMSE (%)"), tr("MAE"), "R²", "d", "E"]
    for row, s in zip(rows, scores):
        row += [number(value, 2) for value in (s.bias, s.rmse, s.rmse_percent, s.mae)]
        row += [number(value, 3) for value in (s.r2, s.agreement, s.efficiency)]
    ranked = sorted(range(len(rows)), key=lambda index: round(scores[index].rmse_percent, 6))
    yield table(header, [rows[index] for index in ranked])
    yield paragraph(
        tr(
            "The mean of {column} is {mean:.1f} W/m². Errors are modelled less measured, in "
            "W/m². The modified index of agreement, d, and the coefficient of efficiency, E, are "
            "1 for a perfect match."
        ).format(column=shortened(plane.column or ""), mean=np.nanmean(plane.measured))
    )
    yield side_by_side(_spread(plane, dates))
    yield side_by_side(*(_scatter(plane.measured, plane.predicted, index) for index in ranked))


def _spread(plane: PlaneComparison, dates: Dates) -> Html:
    """Differences, since the radiation itself varies far more than the models do."""
    season, places = season_axis(dates)
    if plane.measured is None:
        title, middle = tr("The models less their median"), np.median(plane.predicted, axis=0)
    else:
        title, middle = tr("The models less the measurement"), plane.measured
    highest, lowest = plane.predicted.max(axis=0) - middle, plane.predicted.min(axis=0) - middle
    series = [
        (mean_at_each(places, values), colour, label)
        for values, colour, label in (
            (highest, ORANGE, tr("The day's highest model")),
            (lowest, BLUE, tr("The day's lowest model")),
            (plane.predicted[0] - middle, DARK, _label(0)),
        )
    ]
    if len(dates) > 366:
        season = season._replace(label=tr("Means of all years"))
    watts = number_axis(tr("Daily mean W/m²"), 0, *(1.05 * y for (_, y), _, _ in series))
    chart = Chart(title, season, watts, width=1100, height=280)
    chart.line([season.low, season.high], [0, 0], GREY)
    for points, colour, label in series:
        chart.dots(*points, colour, label)
    return chart.figure()


def _scatter(measured: Floats, predicted: Floats, index: int) -> Html:
    axis = number_axis(tr("Measured W/m²"), 0, 1.02 * measured, 1.02 * predicted)
    chart = Chart(_label(index), axis, axis._replace(label=tr("Modelled W/m²")), 256, 232)
    chart.line([0, axis.high], [0, axis.high], GREY)
    chart.dots(measured, predicted[index], BLUE)
    return chart.figure()


def _mcfarland(plane: PlaneComparison, fit: McFarlandFit) -> Iterator[Html]:
    yield heading(tr("Monthly means, beside a regression after McFarland"))
    yield paragraph(
        tr(
            "Tilted / horizontal = a + K (b + c Y + d Y²), with {coefficients}. K is the month's "
            "clearness, and Y latitude less declination in hundreds of degrees, with both signs "
            "turned in the south. The polynomial is ours, and holds for this plane only. Each of "
            "the {count} months is scored by a fit to the others."
        ).format(coefficients=written(fit.coefficients), count=len(fit.measured))
    )
    rows = [(_label(n), fit.months.mean(daily)) for n, daily in enumerate(plane.predicted)]
    scored = [
        (label, score(fit.measured, months))
        for label, months in [*rows, (tr(MCFARLAND), fit.held_out)]
    ]
    yield table(
        [tr("Model"), tr("Bias"), tr("RMSE"), tr("RMSE (%)")],
        [
            [label, *(number(value, 2) for value in (s.bias, s.rmse, s.rmse_percent))]
            for label, s in sorted(scored, key=lambda row: row[1].rmse)
        ],
    )


def _refits(comparison: Comparison) -> Iterator[Html]:
    yield heading(tr("Coefficients fitted to the tilted sensor"))
    yield paragraph(
        tr(
            "Each fifth of the days is scored by a fit to the others. A fit to one plane also "
            "takes up the errors of its sensor and its albedo, and may not hold on other planes."
        )
    )
    sensors = [(p.measured, p.predicted) for p in comparison.planes if p.measured is not None]
    rows = []
    for model, coefficients, held_out in comparison.refits:
        index = DIFFUSE_MODELS.index(model)
        rmse = [
            [score(measured, daily).rmse_percent for daily in (predicted[index], refitted)]
            for (measured, predicted), refitted in zip(sensors, held_out)
        ]
        means = (number(value, 2) for value in np.mean(rmse, axis=0))
        rows.append([_label(index), written(coefficients, str.upper), *means])
    yield table([tr("Model"), tr("Fitted"), tr("RMSE as given (%)"), tr("RMSE refitted (%)")], rows)


def written(coefficients: Mapping[str, float], spelled: Callable[[str], str] = str) -> str:
    return ", ".join(f"{spelled(name)} = {value:.4f}" for name, value in coefficients.items())


def _tian(fit: TianFit) -> Iterator[Html]:
    yield heading(tr("Tian's split, fitted to the measured diffuse radiation"))
    yield paragraph(
        tr(
            "Diffuse fraction = a × clearness + b, with TIAN_A = {a:.3f} and TIAN_B = {b:.3f}. "
            "The line is for daily totals, and has an R² of {r2} over {count} days."
        ).format(a=fit.a, b=fit.b, r2=number(fit.r2, 3), count=len(fit.clearness))
    )
    chart = Chart(
        tr("Diffuse fraction and clearness"),
        number_axis(tr("Global over extraterrestrial"), 0, 1),
        number_axis(tr("Diffuse over global"), 0, 1),
    )
    chart.dots(fit.clearness, fit.diffuse_fraction, BLUE, tr("Measured"))
    ends = np.array([fit.clearness.min(), fit.clearness.max()])
    chart.line(ends, fit.a * ends + fit.b, RED, tr("Fitted"))
    yield side_by_side(chart.figure())
