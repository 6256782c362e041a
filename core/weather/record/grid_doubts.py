"""Warnings of what a grid may be, where neither its file nor its values can settle that."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.messages import tr
from ..grids.layer import DAY
from ..grids.lone_hours import odd_hour
from ..grids.series import GridSeries
from ..grids.timing import Kind
from ..grids.totals import may_be_mean_of_totals
from ..grids.variables import may_be_daymet, other_quantity


def doubts_about(series: GridSeries, name: str) -> Iterator[str]:
    timing, variable = series.timing, series.variable
    if said := other_quantity(variable):
        yield tr(
            "{variable} is read as global radiation, although {name} also calls it “{said}”. If "
            "that is true, the results are wrong: check what the product's maker says."
        ).format(variable=variable.name, name=name, said=said)
    if clock := odd_hour(timing):
        yield tr(
            "{name} has one value a day, at {clock}, which is read as the whole day's. If it "
            "is that hour's alone, download every hour."
        ).format(name=name, clock=clock)
    if may_be_daymet(variable) and series.step == DAY and series.watts[0] == 1:
        yield tr(
            "{name} is read as means of 24 hours, as in gridMET. If it is Daymet, whose srad "
            "is a mean over daylight, put “daymet” in the file's name."
        ).format(name=name)
    if may_be_mean_of_totals(timing, float(series.watts[0]), series.axes):
        yield tr(
            "{name} seems to hold daily means of ERA5-Land's running totals, which are far too "
            "low. If so, give the hours as they were downloaded, or only those at 00:00."
        ).format(name=name)
    lone = timing.kind is Kind.DAYS and len(timing.layers) == 1 and not timing.layers[0].bounds
    if lone and series.step > DAY and not timing.layers[0].has_clock:
        yield tr(
            "{name} has one value, on the first of a month, which is read as the month's mean. "
            "If it is that day's alone, choose that day and set MEASURED_SPAN to the mean of the "
            "period."
        ).format(name=name)
