"""The atmosphere and the choice of models. The models' parameters come from their tables."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...core import Atmosphere, InputError, Models
from ...core.base.messages import mark, tr
from ...core.models.choice import COEFFICIENTS, TABLES, parameter_name
from ...core.sky.atmosphere import LIMITS
from ..plumbing.given import Given, as_numbers
from ..plumbing.rasters import read_raster
from .declare import Parameter, advanced, choice, number, optional, raster, text

_AIR = {
    "vapor_pressure": (
        mark("Vapour pressure (kPa)"),
        mark(
            "Actual vapour pressure near the ground: about 0.5 in dry or cold air, 3 in the humid "
            "tropics."
        ),
    ),
    "turbidity": (
        mark("Turbidity coefficient (0–1)"),
        mark(
            "ASCE-EWRI's Kt, which has no unit: 1 for clean air, 0.5 for very dusty or polluted "
            "air."
        ),
    ),
    "albedo": (
        mark("Ground albedo (0–1)"),
        mark(
            "The share of light that the surrounding ground reflects: 0.2 for grass, 0.8 for "
            "fresh snow."
        ),
    ),
}
_TABLES = {
    "clear_sky": (mark("Clear-sky model"), mark("Radiation on flat ground under a cloudless sky.")),
    "split": (mark("Split into beam and diffuse"), mark("How global radiation is divided.")),
    "beam": (mark("Daily beam model"), mark("How a day's beam is taken to the slope.")),
    "diffuse": (mark("Diffuse model"), mark("Where in the sky the diffuse radiation comes from.")),
    "daily_method": (
        mark("Diffuse model on daily data"),
        mark("Hay's four ways of applying a diffuse model to a whole day."),
    ),
    "day_shape": (
        mark("Course of a day"),
        mark("How a daily total is spread over the hours, when a model needs them."),
    ),
    "reflection": (
        mark("Reflection model"),
        mark(
            "The ground that reflects light onto a slope. To see it lit, the run needs shadows. "
            "Temps and Coulson's is open ground that is brightest towards the sun and away from it."
        ),
    ),
    "sun": (mark("Sun model"), mark("The source of the sun's declination and distance.")),
}


def atmosphere_parameters(monthly: bool = True, leave_out: Collection[str] = ()) -> list[Parameter]:
    found = []
    for key, (label, help_) in _AIR.items():
        if key in leave_out:
            continue
        name, default = key.upper(), getattr(Atmosphere(), key)
        found.append(number(name, tr(label), tr(help_), LIMITS[key], default, 3))
        if monthly:
            found.append(
                text(
                    f"{name}_MONTHLY",
                    tr("{label} by month").format(label=tr(label)),
                    tr("Twelve numbers from January to December, in place of the single one."),
                )
            )
        found.append(
            raster(
                f"{name}_RASTER",
                tr("{label} as a raster").format(label=tr(label)),
                tr("In any CRS, in place of the number. Twelve bands are the twelve months."),
            )
        )
    return advanced(*found)


def read_atmosphere(given: Given) -> Atmosphere:
    keys = [key for key in _AIR if given.has(key.upper())]
    return Atmosphere(**{key: _read_field(given, key.upper()) for key in keys})


def _read_field(given: Given, name: str) -> Any:
    layer, months = read_raster(given, f"{name}_RASTER"), given.text(f"{name}_MONTHLY")
    if layer and months:
        raise InputError(
            tr("{name} is given both by month and as a raster: clear one of them.").format(
                name=name
            )
        )
    if not months:
        return layer or given.number(name)
    return as_numbers(months, f"{name}_MONTHLY")


def model_parameters(leave_out: Collection[str] = ()) -> list[Parameter]:
    """A choice for each table that is not left out, and the coefficients of its models."""
    choices, coefficients = [], []
    for key, (label, help_) in _TABLES.items():
        if key in leave_out:
            continue
        table = TABLES[key]
        lines = [f"<b>{tr(m.label)}</b>: {tr(m.summary)}" for m in table if hasattr(m, "summary")]
        labels = [entry.label for entry in table]
        parameter = choice(parameter_name(key), tr(label), "<br>".join([tr(help_), *lines]), labels)
        choices.append(optional(parameter) if key == "reflection" else parameter)
        coefficients += coefficient_parameters(key)
    if "day_shape" not in leave_out:
        coefficients.append(_morning_share_parameter())
    return advanced(*choices, *coefficients)


def _morning_share_parameter() -> Parameter:
    help_ = tr(
        "The share of a measured day's radiation that falls before solar noon: one number, or "
        "twelve from January to December. Read station file finds them from hourly records. "
        "Empty: equal halves. The idea is Jain's, and the form ours."
    )
    return text("MORNING_SHARE", tr("Morning's share (0–1), after Jain"), help_)


def method_parameter() -> Parameter:
    help_ = tr(
        "The most accurate method follows sun and cloud through the day, with the Perez-Driesse "
        "sky and reflection from the ground as it is lit. It takes longer. Any model that is "
        "changed from its first choice overrides it."
    )
    labels = [preset.label for preset in TABLES["preset"]]
    return optional(choice("METHOD", tr("Method"), help_, labels))


def coefficient_parameters(table: str) -> list[Parameter]:
    found = []
    for model in TABLES[table]:
        for coefficient in getattr(model, "coefficients", ()):
            help_ = tr("Used only by {model}. It has no unit unless its label gives one.").format(
                model=tr(model.label)
            )
            if coefficient.trials:
                help_ += " " + tr("The default is our fit, and Compare diffuse models refits it.")
            name, label = coefficient.name.upper(), tr(coefficient.label)
            parameter = number(name, label, help_, coefficient.allowed, coefficient.default, 4)
            found.append(optional(parameter) if coefficient.trials else parameter)
    return advanced(*found)


def read_models(given: Given) -> Models:
    shares = given.text("MORNING_SHARE")
    return Models(
        **{key: given.choice(parameter_name(key)) for key in TABLES},
        coefficients={name: given.number(name.upper()) for name in COEFFICIENTS},
        morning_share=as_numbers(shares, "MORNING_SHARE") if shares else None,
    )
