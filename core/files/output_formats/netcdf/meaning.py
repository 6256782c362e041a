"""What a map's values and bands are, in the words of the CF conventions."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...writing.layout import Layout, in_words
from .variable import Variable

_UNITS = {"W/m²": "W m-2", "kWh/m²": "kW h m-2", "°": "degree", "": "1"}
_GLOBAL = "surface_downwelling_shortwave_flux_in_air"
#: CF has no name for the rest. Its `duration_of_sunshine` depends on the weather.
_STANDARD_NAMES = {
    ("global", "W/m²"): _GLOBAL,
    ("global", "MJ/m²"): f"integral_wrt_time_of_{_GLOBAL}",
    ("global", "kWh/m²"): f"integral_wrt_time_of_{_GLOBAL}",
    ("beam", "W/m²"): "surface_direct_downwelling_shortwave_flux_in_air",
    ("diffuse", "W/m²"): "surface_diffuse_downwelling_shortwave_flux_in_air",
}
#: Items of a band's metadata that become variables: their names, units and meanings.
_BY_BAND = {
    "DAYS": ("day_count", "1", "number of days"),
    "YEARS": ("year_count", "1", "number of years"),
    "FILLED_PERCENT": ("filled_percent", "percent", "share of the record that stands in for gaps"),
    "ESTIMATED_DAYS": ("estimated_days", "1", "days estimated from sunshine or temperature"),
}


def variable_name(layout: Layout) -> str:
    if len(layout.bands) == 1:
        return "Band1"  # GDAL's name, by which programs have read such a map since 1.0
    return in_words(layout.quantity).replace(" ", "_")


def value_attributes(layout: Layout) -> dict[str, Any]:
    first, about = layout.bands[0].metadata, layout.metadata
    attributes: dict[str, Any] = {
        "long_name": in_words(layout.quantity),
        "units": _UNITS.get(layout.unit, layout.unit.replace("/m²", " m-2")),
    }
    if layout.unit == "mol/m²":
        attributes["long_name"] = f"photosynthetic photons in {attributes['long_name']}"
    if layout.unit.endswith("/m²"):
        flat = about.get("PER_HORIZONTAL_AREA") == "yes"
        attributes["comment"] = "On the slope, per unit of " + (
            "horizontal area." if flat else "its own area."
        )
    if layout.quantity == "shadow":
        attributes.update(flag_values=np.array([0, 1], np.float32), flag_meanings="sunlit shadow")
    method = "mean" if about.get("STATISTIC") == "mean" else "sum"
    if "TIME" in first:
        attributes["cell_methods"] = "time: point"
    elif "YEARS" in first:
        attributes["cell_methods"] = f"time: {method} within years time: mean over years"
    elif "START_DATE" in first:
        attributes["cell_methods"] = f"time: {method}"
    hours = about.get("CLOCK_HOURS") or about.get("SOLAR_HOURS", "0-24")
    if hours != "0-24" and "START_TIME" not in first:  # the bounds cannot say this
        clock = about.get("TIME_ZONE", "solar time")
        attributes["cell_methods"] += f" (only the light of hours {hours} in {clock} counts)"
    elif (layout.quantity, layout.unit) in _STANDARD_NAMES and "HEIGHT" not in about:
        attributes["standard_name"] = _STANDARD_NAMES[layout.quantity, layout.unit]
    return attributes


def band_variables(layout: Layout) -> list[Variable]:
    """The coordinate along the bands first, and then what describes it. None for a plain map."""
    bands = [band.metadata for band in layout.bands]
    if "AZIMUTH" in bands[0]:
        attributes = {"long_name": "azimuth, clockwise from true north", "units": "degree"}
        return [Variable("azimuth", ("azimuth",), _numbers(bands, "AZIMUTH"), attributes)]
    if not {"TIME", "START_DATE"} & bands[0].keys():
        return []
    return _time_variables(bands, layout.metadata.get("TIME_ZONE", "solar time")) + [
        Variable(name, ("time",), _numbers(bands, key), {"long_name": meaning, "units": unit})
        for key, (name, unit, meaning) in _BY_BAND.items()
        if key in bands[0] and not (key == "DAYS" and "START_TIME" in bands[0])
    ]


def _numbers(bands: Sequence[Mapping[str, str]], key: str) -> Any:
    return np.array([float(band[key]) for band in bands])


def _time_variables(bands: Sequence[Mapping[str, str]], clock: str) -> list[Variable]:
    in_utc = "TIME" in bands[0] or all("START_TIME" in band for band in bands)
    edges = np.array([_moments(band) if in_utc else _days(band) for band in bands], "M8[s]")
    origin = edges.min().astype("M8[D]")
    unit, step = ("seconds", np.timedelta64(1, "s")) if in_utc else ("days", np.timedelta64(1, "D"))
    scale = {"units": f"{unit} since {origin} 00:00:00", "calendar": "proleptic_gregorian"}
    bounds = (edges - origin) / step
    middles = bounds.mean(axis=1)
    time = {"standard_name": "time", "long_name": "time", "axis": "T", **scale}
    if "TIME" in bands[0]:
        return [Variable("time", ("time",), middles, time)]
    time["comment"] = (
        f"UTC at the middle of the DEM. Each cell has its hours in {clock}."
        if in_utc
        else f"Days run from midnight to midnight in {clock}."
    )
    if "YEARS" not in bands[0]:
        return [
            Variable("time", ("time",), middles, {**time, "bounds": "time_bounds"}),
            Variable("time_bounds", ("time", "ends"), bounds, {}),
        ]
    # A coordinate must rise, so all the months stand in one year.
    year = edges[:, 0].max().astype("M8[Y]").astype("M8[M]")
    months = year + _numbers(bands, "MONTH").astype(int) - 1
    typical = (months.astype("M8[D]") + 14 - origin) / step
    # GDAL takes a climatology's bounds for a second raster, unless they are also plain bounds.
    span = {"long_name": "middle of the years", "bounds": "climatology_bounds", **scale}
    return [
        Variable("time", ("time",), typical, {**time, "climatology": "climatology_bounds"}),
        Variable("climatology_bounds", ("time", "ends"), bounds, {}),
        Variable("span", ("time",), middles, span),
    ]


def _days(band: Mapping[str, str]) -> list[Any]:
    return [np.datetime64(band["START_DATE"]), np.datetime64(band["END_DATE"]) + 1]


def _moments(band: Mapping[str, str]) -> list[Any]:
    texts = [band["TIME"]] * 2 if "TIME" in band else [band["START_TIME"], band["END_TIME"]]
    # Before Python 3.11, neither a Z nor every number of decimals is read.
    moments = [
        datetime.datetime.fromisoformat(re.sub(r"\.\d+", "", text).replace("Z", "+00:00"))
        for text in texts
    ]
    return [moment.astimezone(datetime.timezone.utc).replace(tzinfo=None) for moment in moments]
