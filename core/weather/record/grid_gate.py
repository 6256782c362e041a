"""A grid's series through the gate, on the clock that its file, the user or the sun gives."""

from __future__ import annotations

import numpy as np

from ...base.messages import Feedback, InputError, tr
from ...base.time_zones import offset_text
from ..grids.layer import HOUR, Layer
from ..grids.sample import middle_of
from ..grids.series import GridSeries
from ..grids.timing import Timing
from ..grids.variables import is_in_solar_time
from ..stations import TIME_LABELS, TimeLabel
from .grid_clock import STAMP_AT, Sample, check_clock, fitted_label
from .inputs import Measured


def held_to_the_sun(
    series: GridSeries, layers: list[Layer], measured: Measured, feedback: Feedback
) -> tuple[GridSeries, TimeLabel | None, bool]:
    """With the label that was given or found, and whether the nights have an offset."""
    name, label, stated = measured.name, measured.time_label or None, series.timing
    if label:
        series = series.stamped_at(STAMP_AT[label])
    _report_settings(stated, series.timing, layers[0], measured, feedback)
    if not stated.within_the_day:
        return series, label, False
    if measured.time_zone is None and is_in_solar_time(series.variable):
        longitude = float(middle_of(series.axes).places[1][0])
        raise InputError(
            tr(
                "The hours of {name} are in local solar time: set MEASURED_TIME_ZONE to {zone}, or "
                "download it in UTC."
            ).format(name=name, zone=offset_text(round(longitude / 15) * HOUR))
        )
    sample = Sample.of(series, feedback)
    if not label and stated.assumed is not None:
        label = fitted_label(series, sample, name, feedback)
        if label and STAMP_AT[label] != stated.assumed:
            series = series.stamped_at(STAMP_AT[label])
            sample = Sample.of(series, feedback)
    if sample is None:
        return series, label, False
    check_clock(series, sample, name, feedback)
    if offset := sample.offset():
        feedback.warn(offset.warning(name))
    return series, label, offset is not None


def _report_settings(
    stated: Timing, timing: Timing, first: Layer, measured: Measured, feedback: Feedback
) -> None:
    """What MEASURED_TIME_ZONE and MEASURED_TIME_LABEL did, or that they did nothing."""
    name, moved = measured.name, not np.array_equal(stated.starts, timing.starts)
    given = {"MEASURED_TIME_ZONE": measured.time_zone is not None}
    given["MEASURED_TIME_LABEL"] = bool(measured.time_label) and not moved
    if not timing.within_the_day:
        for parameter in filter(given.get, given):
            feedback.warn(
                tr("{parameter} is ignored, since {name} has no steps shorter than a day.").format(
                    parameter=parameter, name=name
                )
            )
        return
    zones = sorted({layer.zone for layer in timing.layers})
    if zones != [0]:
        text = ", ".join(f"UTC{offset_text(zone)}" for zone in zones)
        feedback.note(tr("The clock of {name} is {zone}.").format(name=name, zone=text))
    overridden = tr("{parameter} overrides the file, which says {stated}.")
    if (first.zone or first.has_clock) and zones != [first.zone] and given["MEASURED_TIME_ZONE"]:
        said = f"UTC{offset_text(first.zone)}"
        feedback.warn(overridden.format(parameter="MEASURED_TIME_ZONE", stated=said))
    if measured.time_label and abs(timing.stamp_at - STAMP_AT[measured.time_label]) > 0.25:
        feedback.warn(
            tr(
                "MEASURED_TIME_LABEL is ignored, since {name} holds running totals or forecasts."
            ).format(name=name)
        )
    elif moved and stated.assumed is None:
        at = min(STAMP_AT, key=lambda label: abs(STAMP_AT[label] - stated.stamp_at))
        said = tr(TIME_LABELS[at])
        feedback.warn(overridden.format(parameter="MEASURED_TIME_LABEL", stated=said))
