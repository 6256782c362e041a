"""Which of a file's variables is global radiation, and which its direct or diffuse part."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ...base.messages import InputError, tr
from .layer import Layer, Variable

#: In order of preference.
_NAMES = {
    "global": (
        *("ssrd", "msdwswrf", "avg_sdswrf", "sis", "rsds", "swgdn", "qq", "srad", "dswrf"),
        *("sdswrf", "allsky_sfc_sw_dwn", "swdown", "swdnb", "ghi"),
    ),
    "diffuse": ("rsdsdiff", "allsky_sfc_sw_diff", "swdif", "swddif", "aswdifd_s", "dhi", "dif"),
    "direct": (
        *("fdir", "msdrswrf", "avg_sdirswrf", "sid", "rsdsdir", "swdir", "swddir", "aswdir_s"),
        "bhi",
    ),
    "normal": ("dni", "bni", "dsrp", "swddni", "allsky_sfc_sw_dni"),  # the beam, facing the sun
}
_ECMWF = ("ssrd", "fdir", "msdwswrf", "avg_sdswrf", "msdrswrf", "avg_sdirswrf")
_SHORTWAVE = re.compile(r"short.?wave|solar (rad|irr)|global (horizontal )?(rad|irr)")
_NOT_AT_THE_GROUND = re.compile(
    r"\b(net|toa|top|up|upwards?|upwelling|outgoing|reflected|absorbed|long.?wave|thermal|uv"
    r"|tilted|slope|gti|pvout"
    r"|ssr|strd?|tisr|rsdt|rsus|rlds|albedo|photosynth\w*)\b"
)
_NOT_THE_VALUE = re.compile(
    r"clear.?sky|\b(spread|deviation|variance|uncertainty|error|number of|m(ax|in)im(um|a)"
    r"|quality|qc|flags?|bucket)\b"
)
_MODELS = re.compile(r"reanalys|satellite|forecast|era5|merra|\bwrf|cmip|cordex|sarah|nasa.power")
_TOOLS = re.compile(r"mean|avg|ncra")  # in the history of a file that no longer has instants
_FACING_THE_SUN = re.compile(r"\b(normal|normali[sz]ed|along beam)\b")


def part_of(variable: Variable) -> str | None:
    """A key of `_NAMES`, or None if the variable is not known as any."""
    words = _words(variable._replace(standard_name="") if is_disputed(variable) else variable)
    if _NOT_AT_THE_GROUND.search(words) or is_statistic(variable):
        return None
    for part, names in _NAMES.items():
        if variable.name.lower() in names:
            return "normal" if part == "direct" and _FACING_THE_SUN.search(words) else part
    if not _SHORTWAVE.search(words):
        return None
    if _FACING_THE_SUN.search(words):
        return "normal" if re.search("direct|beam", words) else None
    parts = [part for part in ("diffuse", "direct") if part[:6] in words]
    return parts[0] if len(parts) == 1 else "global"


def is_statistic(variable: Variable) -> bool:
    """Whether it says something about a quantity, and is not the quantity itself."""
    return bool(_NOT_THE_VALUE.search(_words(variable)))


def is_disputed(variable: Variable) -> bool:
    """Whether its name and long name say global radiation, and its standard name something else."""
    own = _words(variable._replace(standard_name=""))
    agreed = variable.name.lower() in _NAMES["global"] and _SHORTWAVE.search(own)
    return bool(
        agreed
        and not _NOT_AT_THE_GROUND.search(own)
        and _NOT_AT_THE_GROUND.search(_words(variable))
    )


def is_instant(variable: Variable) -> bool:
    of_wrf = "output from wrf" in variable.product.lower() and variable.unit.startswith("W")
    return "time: point" in variable.cell_methods or (
        of_wrf and not variable.cell_methods and not _TOOLS.search(variable.history)
    )


def is_modelled(variable: Variable) -> bool:
    """Whether it comes from a model or a satellite, so that no terrain shades it."""
    said = f"{variable.product} {variable.history}".lower()
    return is_from_ecmwf(variable) or bool(_MODELS.search(said))


def is_from_ecmwf(variable: Variable) -> bool:
    """Its radiation is that of the time before each stamp."""
    return variable.name.lower() in _ECMWF or "solar radiation downwards" in _words(variable)


def is_in_solar_time(variable: Variable) -> bool:
    """NASA POWER says so only in the name of its file."""
    return variable.name.lower().startswith("allsky_") and "_lst" in variable.product.lower()


def may_be_daymet(variable: Variable) -> bool:
    """Earth Engine gives its band and gridMET's the same name, and says no more of either."""
    bare = variable.name == "srad" and not (variable.description or variable.unit)
    return bare and not re.search(r"daymet|gridmet", variable.product.lower())


def is_daylight_mean(variable: Variable) -> bool:
    """Daymet's radiation is a mean over the hours of daylight."""
    unlabelled = "daymet" in variable.product.lower() and not variable.description
    return unlabelled or bool(re.search(r"daylight.(average|mean)", _words(variable)))


def by_part(layers: Sequence[Layer], name: str) -> dict[str, list[Layer]]:
    """The layers of one variable for each part that is there.

    Global radiation always is, or else diffuse radiation and one form of the beam.
    """
    named = defaultdict(list)
    for layer in layers:
        named[layer.variable.name].append(layer)
    variables = {key: group[0].variable for key, group in named.items()}
    parts = {key: part_of(variable) for key, variable in variables.items()}
    chosen = [key for key, variable in variables.items() if variable.chosen or len(named) == 1]
    found = {part: named[key] for part, key in names_by_part(variables.values()).items()}
    if chosen and parts[chosen[0]] in (None, "global"):
        variable = variables[chosen[0]]
        words = _words(variable)
        by_name = variable.chosen and variable.name.lower() in _NAMES["global"]
        other = _NOT_AT_THE_GROUND.search(words) and not (parts[chosen[0]] or by_name)
        if not other and ("clear" in words or not is_statistic(variable)):
            return {**found, "global": named[chosen[0]]}
    elif "global" in found:
        if not chosen:
            return found
    elif "diffuse" in found and len(found) > 1:
        return found
    raise InputError(
        tr(
            "{name} has no variable that is known as global radiation on the horizontal, among "
            "{variables}: download that, or load it as a layer of its own."
        ).format(name=name, variables=", ".join(chosen or named))
    )


def names_by_part(variables: Iterable[Variable]) -> dict[str, str]:
    """The variable with the best known name for each part, or the only one."""
    parts = {variable.name: part_of(variable) for variable in variables}
    found = {}
    for part, names in _NAMES.items():
        keys = [key for key in parts if parts[key] == part]
        known = [key for one in names for key in keys if key.lower() == one]
        if known or len(keys) == 1:
            found[part] = (known or keys)[0]
    return found


def other_quantity(variable: Variable) -> str | None:
    """What a file calls the variable that is read as global radiation, if that is not it."""
    texts = (variable.description, variable.standard_name)
    return next((one for one in texts if _NOT_AT_THE_GROUND.search(_words(Variable(one)))), None)


def _words(variable: Variable) -> str:
    text = f"{variable.name} {variable.description} {variable.standard_name}"
    return text.lower().replace("_", " ")
