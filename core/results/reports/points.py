"""The report of a series at points, after Allen et al. 2006, Figs 1-3."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.arrays import Floats
from ...base.messages import tr
from ...sun.schedule.period import span_label
from ..points.series import Series
from .axes import Axis, mean_at_each, number_axis, season_axis
from .chart import BLUE, GREY, ORANGE, Chart
from .page import Html, heading, number, page, paragraph, shortened, side_by_side, warning
from .skyline import skyline_figure

MOST_SITES = 24


def sites_report(series: Sequence[Series], total: int) -> str:
    """`series` are the first of `total` points."""
    shown = series[:MOST_SITES]
    blocks = []
    if shown:
        dates = shown[0].dates
        period = span_label(dates[0], dates[-1])
        blocks.append(
            paragraph(
                tr("{period}, from measured radiation.").format(period=period)
                if shown[0].measured
                else tr("{period}, under a clear sky.").format(period=period)
            )
        )
    if total > len(shown):
        blocks.append(
            warning(
                tr(
                    "This report shows the first {count} of {total} points. The table has all."
                ).format(count=len(shown), total=total)
            )
        )
    for count, one in enumerate(shown, 1):
        blocks.append(
            heading(shortened(one.site.name) or tr("Point {number}").format(number=count))
        )
        blocks.extend(_site(one))
    return page(tr("Solar radiation at points"), blocks)


def _site(series: Series) -> Iterator[Html]:
    site, daily = series.site, series.daily
    place = tr("Latitude {latitude:.4f}°, longitude {longitude:.4f}°.").format(
        latitude=site.latitude, longitude=site.longitude
    )
    if series.plane is None:
        yield paragraph(place, tr("The DEM has no height here, so there are no results."))
        return
    plane = (
        tr("Elevation {elevation:.0f} m, slope {slope:.1f}°, aspect {aspect:.0f}°.")
        if site.slope
        else tr("Elevation {elevation:.0f} m, flat.")
    )
    yield paragraph(
        place,
        plane.format(elevation=site.elevation, slope=site.slope, aspect=(site.aspect or 0) % 360),
        tr(
            "Mean global radiation is {watts} W/m², and the sun can shine {hours} hours a day."
        ).format(watts=number(_mean(daily["global"])), hours=number(_mean(daily["sun_hours"]))),
    )
    filled, estimated = _mean(daily["filled_percent"]), int(daily["estimated_days"].sum())
    if estimated:
        yield paragraph(
            tr("Days estimated from sunshine or temperature: {count}.").format(count=estimated)
        )
    if filled > 0:
        yield paragraph(
            tr("{percent:.3g} percent of the record is filled gaps.").format(percent=filled)
        )
    yield side_by_side(_radiation(series), skyline_figure(series.plane, series.dates))


def _radiation(series: Series) -> Html:
    curves = [
        (series.daily["extraterrestrial"], GREY, tr("Extraterrestrial")),
        (series.daily["clear_sky"], ORANGE, tr("Clear sky")),
    ]
    measured = [(series.daily["global"], BLUE, tr("Measured sky"))] if series.measured else []
    everything = curves + measured
    title = tr("Radiation on the plane")
    watts = number_axis(tr("Daily mean W/m²"), 0, *(1.08 * values for values, _, _ in everything))
    if len(series.dates) == 1:
        names = [(place, label) for place, (_, _, label) in enumerate(everything)]
        chart = Chart(title, Axis(-0.6, len(names) - 0.4, names), watts)
        for place, ((value,), colour, _) in enumerate(everything):
            chart.area([place - 0.3, place + 0.3], np.nan_to_num([value, value]), colour)
            chart.note(place, np.nan_to_num(value), number(value))
        return chart.figure()
    season, places = season_axis(series.dates)
    if len(np.unique(places)) < len(places):
        season = season._replace(label=tr("All years together; lines are their means"))
    chart = Chart(title, season, watts)
    for values, colour, label in measured:
        chart.dots(places, values, colour, label)
    for values, colour, label in curves:
        chart.line(*mean_at_each(places, values), colour, label)
    return chart.figure()


def _mean(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(known.mean()) if known.size else np.nan
