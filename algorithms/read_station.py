"""A station's file as a tidy, checked table."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ..core import Feedback, InputError, Record, StationShade, morning_shares
from ..core.base.arrays import Floats
from ..core.base.messages import mark, tr
from ..core.station_shade.terrain import StationTerrain
from ..core.weather.record.stations import load_station, shade_of
from .parameters.declare import Parameter, advanced, table_output
from .parameters.period import date_parameters, read_dates
from .parameters.station import (
    estimate_parameter,
    read_station,
    shade_parameter,
    station_dem_parameters,
    station_parameters,
)
from .parameters.terrain import read_dem, read_far_dem
from .plumbing.base import Algorithm
from .plumbing.given import Given
from .plumbing.tables import Results

_VALUES = ("global", "diffuse", "vapor_pressure", "albedo")


class ReadStation(Algorithm):
    ID = "readstation"
    NEEDS_MEASUREMENT = True
    GROUP = "stations"
    TITLE = mark("Read station file")
    SUMMARY = mark("A weather station's file as a checked table, with a row for each day.")
    HELP = (
        mark(
            "This shows what the other algorithms read from the file; they do not need it as a "
            "step. Radiation is in mean W/m² and vapour pressure in kPa. A day with a gap is left "
            "empty, and its flags say why."
        ),
        mark(
            "If the station's location is known, its unit and its clock are checked against the "
            "sun."
        ),
        mark(
            "From records shorter than a day, MORNING_SHARE is each month's share of radiation "
            "before solar noon, for runs on daily or monthly values. With a DEM, the hours in the "
            "station's own shade do not count."
        ),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *station_parameters(located=True),
            estimate_parameter(),
            *date_parameters(tr("Empty: the whole record.")),
            *station_dem_parameters(),
            *advanced(shade_parameter()),
            table_output("OUTPUT", tr("Station record"), tr("A row for each day, in mean W/m².")),
        ]

    def other_outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("DAYS", tr("Days")),
            QgsProcessingOutputNumber("MISSING_DAYS", tr("Days with no value")),
            QgsProcessingOutputNumber("ESTIMATED_DAYS", tr("Days that were estimated")),
            QgsProcessingOutputString("MORNING_SHARE", tr("Morning's share by month")),
        ]

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        results = Results(given, feedback)
        terrain = StationTerrain.of(read_dem(given, "DEM"), False, feedback, read_far_dem(given))
        station = read_station(given)
        record = load_station(
            station,
            read_dates(given),
            None,
            feedback,
            need_clock=False,
            horizons=terrain.horizon if terrain else None,
        )
        global_ = record.daily_global()
        measured = (global_, record.daily_diffuse(), record.vapor_pressure, record.albedo)
        values = [
            np.full_like(global_, np.nan) if one is None else one.round(6) for one in measured
        ]
        results.table(
            "OUTPUT",
            [("date", str), *((name, float) for name in _VALUES), ("flags", str)],
            zip(record.dates.astype(str), *values, record.flags),
        )
        missing = int(np.isnan(global_).sum())
        estimated = 0 if record.estimated is None else int(record.estimated.sum())
        counts = {"DAYS": len(global_), "MISSING_DAYS": missing, "ESTIMATED_DAYS": estimated}
        shares = None
        if record.global_.shape[1] > 1:
            at, shaded = record.location, shade_of(station, record) != StationShade.OPEN
            horizon = terrain.horizon(at) if terrain and at and shaded else None
            shares = _morning_shares(record, horizon, feedback)
        return {**results.write(), **counts, "MORNING_SHARE": shares}


def _morning_shares(record: Record, horizon: Floats | None, feedback: Feedback) -> str | None:
    """As the parameter of that name takes them."""
    try:
        shares, days = morning_shares(record, horizon)
    except InputError as reason:  # the table is still of use
        feedback.note(tr("MORNING_SHARE is left empty. {reason}").format(reason=reason))
        return None
    text = " ".join(f"{share:.3f}" for share in shares)
    feedback.note(
        tr(
            "The morning's share from January to December is {shares}, from {days} days. A month "
            "with no days gets 0.5."
        ).format(shares=text, days=" ".join(map(str, days)))
    )
    return text
