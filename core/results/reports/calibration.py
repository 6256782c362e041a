"""The report on the clear-sky models, and on the sensor that they were fitted to."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.messages import tr
from ...sun.schedule.period import span_label
from ..comparisons.calibration import Calibration, adjustable, describe_humidity
from ..comparisons.clear_days import running_level
from .axes import mean_at_each, number_axis, season_axis, time_axis
from .chart import BLUE, DARK, GREY, ORANGE, RED, Chart
from .page import Html, heading, number, page, paragraph, shortened, side_by_side, table, warning

_WIDTH = 1100
_CLOUDY = "#bbb"


def calibration_report(calibration: Calibration) -> str:
    dates, site, best = calibration.dates, calibration.site, calibration.fits[0]
    blocks = [
        paragraph(
            f"{shortened(calibration.name)}, {span_label(dates[0], dates[-1])}.",
            tr("Latitude {latitude:.4f}°, longitude {longitude:.4f}°.").format(
                latitude=site.latitude, longitude=site.longitude
            ),
            tr("Its elevation is {metres:g} m.").format(metres=site.elevation),
            describe_humidity(calibration),
        ),
        paragraph(
            tr("{model} has the least RMS error: it is CLEAR_SKY_MODEL {index}.").format(
                model=tr(best.model.label), index=best.index
            )
        ),
        *map(warning, calibration.warnings),
        *_ranking(calibration),
        *_coefficients(calibration),
        heading(tr("The sensor")),
        paragraph(
            tr(
                "The brightest days of a sound sensor follow the envelope, at a ratio near 1. A "
                "slow fall is drift or dirt, and a step is a cleaning or a new sensor. A dip in "
                "the line can also be a season with no clear day."
            )
        ),
        side_by_side(_envelope(calibration), _ratio(calibration)),
    ]
    return page(tr("Clear-sky models calibrated"), blocks)


def _ranking(calibration: Calibration) -> Iterator[Html]:
    yield heading(tr("Ranking"))
    yield paragraph(
        tr(
            "{clear} of {days} days are clear. Every third is left out of the fit, and the errors "
            "are those of these {count} days: modelled less measured, in daily mean W/m²."
        ).format(
            clear=calibration.clear.sum(),
            days=len(calibration.dates),
            count=calibration.left_out.sum(),
        )
    )
    yield table(
        [
            tr("Model"),
            tr("Index"),
            tr("Mean error"),
            tr("Absolute error"),
            tr("RMS error"),
            tr("RMS error (%)"),
            tr("S, +10% (%)"),
            tr("S, −10% (%)"),
            tr("Per °C (%)"),
        ],
        (
            [tr(fit.model.label), str(fit.index)]
            + [number(value, 2) for value in (s.bias, s.mae, s.rmse, s.rmse_percent)]
            + [number(value, 2) for value in fit.sensitivity]
            for fit, s in ((fit, fit.scores) for fit in calibration.fits)
        ),
    )
    yield paragraph(
        tr(
            "The last three columns are the sensitivity to the dew point. S is Eq. 56 of Annear "
            "and Wells, for a dew point in °C that is changed by a tenth, so it vanishes at 0 °C "
            "and changes sign below. The last column is the change for 1 °C more."
        )
    )


def _coefficients(calibration: Calibration) -> Iterator[Html]:
    yield heading(tr("Fitted coefficients"))
    yield table(
        [tr("Model"), tr("Parameter"), tr("Fitted"), tr("Default"), tr("Published range"), ""],
        (
            [
                tr(fit.model.label),
                coefficient.name.upper(),
                number(fit.coefficients[coefficient.name], 4),
                f"{coefficient.default:g}",
                " – ".join(f"{limit:g}" for limit in coefficient.published or ()),
                tr("at a limit") if coefficient.name in fit.at_bound else "",
            ]
            for fit in calibration.fits
            for coefficient in adjustable(fit.model)
        ),
        text=(0, 1, 5),
    )
    yield paragraph(
        tr(
            "Global radiation alone cannot tell Bird's four coefficients apart, so they stay near "
            "their defaults where the data are silent. Use them together, and do not read them as "
            "measurements of the aerosol. Every fit also takes up any error of the sensor."
        )
    )


def _envelope(calibration: Calibration) -> Html:
    season, places = season_axis(calibration.dates)
    if len(calibration.dates) > 366:
        season = season._replace(label=tr("All years together; lines are their means"))
    watts = number_axis(tr("Daily mean W/m²"), 0, 1.02 * calibration.extraterrestrial)
    chart = Chart(tr("Measurements under the clear-sky envelope"), season, watts, _WIDTH)
    clear, measured = calibration.clear, calibration.measured
    chart.dots(places[~clear], measured[~clear], _CLOUDY, tr("Other days"))
    chart.dots(places[clear], measured[clear], BLUE, tr("Clear days"))
    chart.line(*mean_at_each(places, calibration.extraterrestrial), GREY, tr("Extraterrestrial"))
    best = tr(calibration.fits[0].model.label)
    chart.line(*mean_at_each(places, calibration.envelope), ORANGE, best)
    return chart.figure()


def _ratio(calibration: Calibration) -> Html:
    time, places = time_axis(calibration.dates)
    clear, ratio = calibration.clear, calibration.ratio
    level = calibration.yearly_level if len(places) > 3 * 365 else running_level(ratio, 60)
    axis = number_axis(tr("Ratio"), 0.7, 1.1, 0.95 * level, ratio[clear])
    chart = Chart(tr("Measured over the envelope"), time, axis, _WIDTH)
    others = ~clear & (ratio >= axis.low)
    chart.dots(places[others], ratio[others], _CLOUDY, tr("Other days"))
    chart.dots(places[clear], ratio[clear], BLUE, tr("Clear days"))
    chart.line([time.low, time.high], [1, 1], DARK, dashed=True)
    every = len(places) // 1000 + 1
    chart.line(places[::every], level[::every], RED, tr("Level of the brightest days"))
    return chart.figure()
