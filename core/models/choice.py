"""One model from each table, with its coefficients, and the rules for combining them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..allen2006 import clear_sky_transmissivity
from ..base.arrays import Counts, Dates, Floats, Real, cached
from ..base.messages import Feedback, InputError, check_range, mark, tr
from ..sun.position import Sun, asce_sun, month_index, noon_sun, spencer_sun, tian_sun
from .beam import BEAM_MODELS, BeamModel
from .clear_sky import (
    CLEAR_SKY_MODELS,
    ClearSkyModel,
    LocalAtmosphere,
    asce_beam,
    clean_air_beam,
    cloudless_diffuse_fraction,
)
from .diffuse import DIFFUSE_MODELS, DiffuseModel
from .entry import Coefficient, Model
from .sky_parts import Irradiance, Parts
from .split import SPLIT_MODELS, Clearness, SplitModel, Timescale


class Option(NamedTuple):
    key: str
    label: str


#: Hay 1993's four ways of taking a diffuse model to daily data.
DAILY_METHODS = (
    Option("automatic", mark("Automatic: as the model was published")),
    Option("once", mark("(a) One calculation a day")),
    Option("hourly", mark("(b) Spread the day over its hours")),
    Option("two_parts", mark("(c) Sunlit and unlit parts, with the day's sky")),
    Option("two_skies", mark("(d) Sunlit and unlit parts, each with its own sky")),
)
#: How a day's total is spread over its hours.
DAY_SHAPES = (
    Option("clear_sky", mark("The beam follows the clear-sky beam")),
    Option("collares_pereira_rabl", mark("Global follows Collares-Pereira and Rabl")),
    Option("sun_and_cloud", mark("A day of sun and cloud")),
)
REFLECTION_MODELS = (
    Option("open_ground", mark("Open, flat ground (Eq. 36)")),
    Option("ground_in_view", mark("The ground in view, as it is lit")),
    Option("temps_coulson", mark("Directional: Temps and Coulson 1977")),
)
PRESETS = (
    Option("allen", mark("Allen et al. 2006, as published")),
    Option("most_accurate", mark("Most accurate")),
)
#: What the second preset puts in place of each choice that is left at index 0.
MOST_ACCURATE = {
    "split": "logistic",
    "beam": "hour_by_hour",
    "diffuse": "perez_driesse",
    "sun": "meeus",
    "day_shape": "sun_and_cloud",
    "reflection": "ground_in_view",
}
SUN_MODELS = (
    Option("automatic", mark("Automatic: as the model was published")),
    Option("asce", mark("ASCE-EWRI 2005")),
    Option("spencer", mark("Spencer 1971")),
    Option("meeus", mark("Meeus 1999")),
    Option("tian", mark("Tian 2001")),
)
#: By the field of `Models` that chooses from each.
TABLES: dict[str, Sequence[Any]] = {
    "clear_sky": CLEAR_SKY_MODELS,
    "split": SPLIT_MODELS,
    "beam": BEAM_MODELS,
    "diffuse": DIFFUSE_MODELS,
    "daily_method": DAILY_METHODS,
    "sun": SUN_MODELS,
    "day_shape": DAY_SHAPES,
    "reflection": REFLECTION_MODELS,
    "preset": PRESETS,
}


def parameter_name(table: str) -> str:
    """A table's parameter in QGIS, and its item in a map's metadata."""
    if table == "preset":
        return "METHOD"
    return table.upper() + ("" if table in ("daily_method", "day_shape") else "_MODEL")


#: These splits leave a cloudless sky to its own model.
_ANY_SKY = ("allen", "logistic")
COEFFICIENTS: dict[str, Coefficient] = {
    coefficient.name: coefficient
    for table in (CLEAR_SKY_MODELS, SPLIT_MODELS, BEAM_MODELS, DIFFUSE_MODELS)
    for model in table
    for coefficient in model.coefficients
}


class _ByPreset(str):
    """A key that the preset chose and the user did not. The mark lasts through `replace`."""


@dataclass(frozen=True)
class Models:
    """The models of a run, each by its key or its index. The default is Allen et al. 2006."""

    clear_sky: str | int = 0
    split: str | int = 0
    beam: str | int = 0
    diffuse: str | int = 0
    daily_method: str | int = 0
    sun: str | int = 0
    day_shape: str | int = 0
    coefficients: Mapping[str, float | None] = field(default_factory=dict)
    reflection: str | int = 0
    preset: str | int = 0  #: QGIS's METHOD
    #: Of a measured day's GHI, before solar noon: one number, or twelve from January to December.
    morning_share: float | Sequence[float] | None = None

    def __post_init__(self) -> None:
        for name, table in TABLES.items():
            keys, chosen = [entry.key for entry in table], getattr(self, name)
            if chosen not in keys and chosen not in range(len(keys)):
                raise _unknown(chosen, keys)
            object.__setattr__(self, name, chosen if chosen in keys else keys[int(chosen)])
        if self.preset == "most_accurate":
            for name, key in MOST_ACCURATE.items():
                if getattr(self, name) == TABLES[name][0].key:
                    object.__setattr__(self, name, _ByPreset(key))
        for name, value in self.coefficients.items():
            if name not in COEFFICIENTS:
                raise _unknown(name, list(COEFFICIENTS))
            if value is not None:
                check_range(name.upper(), value, *COEFFICIENTS[name].allowed)
        for model in self._chosen:
            for coefficient, value in zip(model.coefficients, self._values(model)):
                if coefficient.required and value is None:
                    raise InputError(
                        tr(
                            "{model} has no published coefficients: set {parameter}, or fit it to "
                            "measured diffuse radiation with Compare diffuse models."
                        ).format(model=tr(model.label), parameter=coefficient.name.upper())
                    )
        if self.morning_share is not None:
            object.__setattr__(self, "morning_share", _checked_shares(self.morning_share))
            if self.in_two_parts:
                raise InputError(
                    tr(
                        "“{model}” cannot tell morning from afternoon: choose another "
                        "DAILY_METHOD, or leave MORNING_SHARE empty."
                    ).format(model=tr(self._entry("daily_method").label))
                )

    @cached
    def clear_sky_model(self) -> ClearSkyModel:
        return self._entry("clear_sky")

    @cached
    def split_model(self) -> SplitModel:
        return self._entry("split")

    @cached
    def beam_model(self) -> BeamModel:
        return self._entry("beam")

    @cached
    def diffuse_model(self) -> DiffuseModel:
        return self._entry("diffuse")

    @cached
    def method(self) -> str:
        """The daily method, with "automatic" settled."""
        if self.daily_method == "automatic":
            return "once" if self.diffuse_model.daily else "hourly"
        return str(self.daily_method)

    @property
    def uses_measured_diffuse(self) -> bool:
        """Where there is some. The second preset does, unless a split model was chosen."""
        by_preset = isinstance(self.split, _ByPreset) and self.preset == "most_accurate"
        return self.split_model.measured or by_preset

    @property
    def follows_hours(self) -> bool:
        """Whether a day has to be spread over its hours."""
        return self.beam_model.hourly or self.method == "hourly" or self.has_unequal_halves

    @property
    def has_unequal_halves(self) -> bool:
        return self.morning_share is not None

    @property
    def splits_clear_sky(self) -> bool:
        """Whether a split model was chosen to divide a clear sky that has no beam of its own."""
        return self.clear_sky_model.global_only and self.split not in _ANY_SKY

    @property
    def reflects_terrain(self) -> bool:
        return self.reflection == "ground_in_view"

    @property
    def reflects_by_direction(self) -> bool:
        return self.reflection == "temps_coulson"

    @property
    def in_two_parts(self) -> bool:
        return self.method in ("two_parts", "two_skies")

    @property
    def day_by_day(self) -> bool:
        """Whether each measured day has to be taken to the slope on its own."""
        return self.beam_model.day_by_day or self.in_two_parts

    def sun_on(self, dates: Dates, longitude: Real) -> Sun:
        """The sun of each date."""
        true = noon_sun(dates, longitude)._replace(month=month_index(dates))
        key = self.clear_sky_model.sun if self.sun == "automatic" else self.sun
        if key == "meeus":
            return true
        series = {"asce": asce_sun, "spencer": spencer_sun, "tian": tian_sun}[str(key)]
        return series(dates)._replace(equation_of_time=true.equation_of_time, month=true.month)

    def morning_share_in(self, month: Counts) -> Real:
        """January is 0."""
        return np.resize(np.asarray(self.morning_share), 12)[np.asarray(month, int)]

    def clear_indices(
        self, sin_elevation: Floats, atmosphere: LocalAtmosphere
    ) -> tuple[Floats, Floats]:
        """The beam and diffuse indices of the clear sky at an instant."""
        if not self.clear_sky_model.global_only:
            return self._call(self.clear_sky_model, sin_elevation, atmosphere)
        total = self.clear_index(sin_elevation, atmosphere)
        if self.splits_clear_sky:
            fraction = self.diffuse_fraction(Clearness(total, Timescale.INSTANT))
        else:
            fraction = cloudless_diffuse_fraction(sin_elevation, atmosphere)
        return total * (1 - fraction), total * fraction

    def clear_index(self, sin_elevation: Floats, atmosphere: LocalAtmosphere) -> Floats:
        """Clear-sky global radiation over the extraterrestrial, at an instant."""
        indices = self._call(self.clear_sky_model, sin_elevation, atmosphere)
        return indices if self.clear_sky_model.global_only else clear_sky_transmissivity(*indices)

    def clear_beam_index(self, sin_elevation: Floats, atmosphere: LocalAtmosphere) -> Floats:
        """K_Bo for Eq. 34. A model with no beam of its own leaves it to Eq. 17."""
        if self.clear_sky_model.global_only:
            return clean_air_beam(sin_elevation, atmosphere)
        if self.clear_sky == "asce_ewri":
            return asce_beam(sin_elevation, atmosphere)
        return self.clear_indices(sin_elevation, atmosphere)[0]

    def diffuse_fraction(self, clearness: Clearness) -> Floats:
        self.check_timescale(clearness.timescale)
        return np.clip(self._call(self.split_model, clearness), 0, 1)

    def sky_parts(self, irradiance: Irradiance) -> Parts:
        return self._call(self.diffuse_model, irradiance)

    def check_clear_sky(self) -> None:
        """Refuse what makes no sense under a modelled sky."""
        if self.split not in _ANY_SKY and not self.clear_sky_model.global_only:
            raise InputError(
                tr(
                    "{model} gives its own diffuse radiation, so there is nothing to split: "
                    "leave SPLIT_MODEL at its default."
                ).format(model=tr(self.clear_sky_model.label))
            )
        self.check_measured(has_diffuse=False)
        self.check_timescale(Timescale.DAY)
        if self.has_unequal_halves:
            raise InputError(
                tr("A clear sky has equal mornings and afternoons: leave MORNING_SHARE empty.")
            )
        if self.beam_model.hourly and self.split_model.daily_only:
            raise _daily_only(self.split_model.label, "SPLIT_MODEL")
        has_own_hours = self.beam_model.hourly or not self.clear_sky_model.global_only
        if self.day_shape == "collares_pereira_rabl" and has_own_hours:
            raise InputError(
                tr(
                    "{model} gives its own course through the day: leave DAY_SHAPE at its default."
                ).format(model=tr(self.clear_sky_model.label))
            )

    def check_measured(self, has_diffuse: bool) -> None:
        if self.split_model.measured and not has_diffuse:
            raise InputError(
                tr(
                    "There is no measured diffuse radiation to use: give it, or choose another "
                    "SPLIT_MODEL."
                )
            )

    def check_timescale(self, timescale: Timescale) -> None:
        if self.split_model.monthly_only and timescale is not Timescale.MONTH:
            raise InputError(
                tr(
                    "“{model}” splits only measured monthly means: give those, or choose another "
                    "SPLIT_MODEL."
                ).format(model=tr(self.split_model.label))
            )

    def for_timescale(self, timescale: Timescale) -> Models:
        """As they apply to measurements that are means of that."""
        self.check_timescale(timescale)
        return self.within_the_day() if timescale is Timescale.INSTANT else self

    def within_the_day(self) -> Models:
        """For light that is known hour by hour, which leaves nothing to a daily model."""
        self.check_timescale(Timescale.INSTANT)
        if self.has_unequal_halves:
            raise InputError(
                tr(
                    "This record has its own mornings and afternoons: leave MORNING_SHARE empty, "
                    "which is for daily and monthly values."
                )
            )
        if self.split_model.daily_only:
            raise _daily_only(self.split_model.label, "SPLIT_MODEL")
        if self.beam not in ("allen", "hour_by_hour"):  # at an instant, Eq. 34 is plain geometry
            raise _daily_only(self.beam_model.label, "BEAM_MODEL")
        if self.daily_method not in ("automatic", "hourly"):
            raise _daily_only(self._entry("daily_method").label, "DAILY_METHOD")
        if self.day_shape == "collares_pereira_rabl":
            raise _daily_only(self._entry("day_shape").label, "DAY_SHAPE")
        sun = "meeus" if self.sun == "automatic" else self.sun  # only the true sun keeps the clock
        return replace(self, beam="hour_by_hour", daily_method="hourly", sun=sun)

    def check_hourly(self) -> None:
        """Refuse the models whose hours would not add up to their day."""
        if self.beam_model.day_by_day:
            raise _daily_only(self.beam_model.label, "BEAM_MODEL")
        any_sky = Irradiance(*np.array([[400.0], [100.0], [800.0], [0.6]]))
        has_aureole = any(part.aureole for part in self.sky_parts(any_sky))
        if self.in_two_parts or (self.method == "once" and has_aureole):
            label = next(option.label for option in DAILY_METHODS if option.key == self.method)
            raise _daily_only(label, "DAILY_METHOD")

    def warn_of_unused(self, feedback: Feedback, terrain: bool = True) -> None:
        """Name the settings that nothing reads. Without `terrain`, no ground is in view."""
        used = {coefficient.name for model in self._chosen for coefficient in model.coefficients}
        unused = [
            name.upper()
            for name, value in self.coefficients.items()
            if name not in used and value not in (None, COEFFICIENTS[name].default)
        ]
        if self.day_shape != "clear_sky" and not (self.follows_hours or self.preset != "allen"):
            unused.append("DAY_SHAPE")
        warn_of_unused(unused, feedback)
        if self.reflects_terrain and not terrain and self.preset == "allen":
            feedback.warn(
                tr("Without a DEM's shadows no ground is in view, so REFLECTION_MODEL is ignored.")
            )

    def metadata(self, terrain: bool = True) -> dict[str, str]:
        items = {parameter_name(name): str(getattr(self, name)) for name in TABLES}
        items["DAILY_METHOD"] = self.method
        if self.reflects_terrain and not terrain:
            items["REFLECTION_MODEL"] = REFLECTION_MODELS[0].key
        if self.morning_share is not None:
            items["MORNING_SHARE"] = " ".join(f"{v:g}" for v in np.ravel(self.morning_share))
        for model in self._chosen:
            for coefficient, value in zip(model.coefficients, self._values(model)):
                items[coefficient.name.upper()] = "automatic" if value is None else f"{value:g}"
        return items

    @property
    def _chosen(self) -> tuple[Model, ...]:
        return self.clear_sky_model, self.split_model, self.beam_model, self.diffuse_model

    def _entry(self, table: str) -> Any:
        return next(entry for entry in TABLES[table] if entry.key == getattr(self, table))

    def _values(self, model: Model) -> list[float | None]:
        given = [(self.coefficients.get(c.name), c.default) for c in model.coefficients]
        return [default if value is None else float(value) for value, default in given]

    def _call(self, model: Model, *arguments: Any) -> Any:
        return model.function(*arguments, *self._values(model))


def warn_of_unused(parameters: Sequence[str], feedback: Feedback) -> None:
    if parameters:
        feedback.warn(
            tr("The chosen models do not use {parameters}.").format(
                parameters=", ".join(parameters)
            )
        )


def _checked_shares(given: float | Sequence[float]) -> tuple[float, ...]:
    shares = tuple(float(share) for share in np.ravel(given))
    if len(shares) not in (1, 12):
        raise InputError(
            tr("{name} has {count} values: give one, or twelve for the months.").format(
                name="MORNING_SHARE", count=len(shares)
            )
        )
    for share in shares:
        check_range("MORNING_SHARE", share, 0, 1)
    return shares


def _daily_only(label: str, parameter: str) -> InputError:
    return InputError(
        tr(
            "“{model}” is for daily totals, but this run follows the hours: choose another "
            "{parameter}."
        ).format(model=tr(label), parameter=parameter)
    )


def _unknown(name: object, known: list[str]) -> InputError:
    return InputError(
        tr("“{name}” is not known: choose one of {known}.").format(
            name=name, known=", ".join(known)
        )
    )
