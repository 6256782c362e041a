"""Which of a file's variables is global radiation, and which its direct or diffuse part."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

from ...base.messages import InputError, tr
from .layer import Layer, Variable

#: In order of preference.
_NAMES = {
    "global": (
        *("ssrd", "msdwswrf", "avg_sdswrf", "sis", "rsds", "swgdn", "qq", "srad", "dswrf"),
        *("sdswrf", "allsky_sfc_sw_dwn", "swdown", "ghi"),
    ),
    "diffuse": ("rsdsdiff", "allsky_sfc_sw_diff", "swdif", "dhi", "dif"),
    "direct": ("fdir", "msdrswrf", "avg_sdirswrf", "sid", "rsdsdir", "swdir", "bhi"),
}
_ECMWF = ("ssrd", "fdir", "msdwswrf", "avg_sdswrf", "msdrswrf", "avg_sdirswrf")
_SHORTWAVE = re.compile(r"short.?wave|solar (rad|irr)|global (horizontal )?(rad|irr)")
_NOT_AT_THE_GROUND = re.compile(
    r"\b(net|toa|top|up|upwards?|upwelling|outgoing|reflected|absorbed|long.?wave|thermal|uv"
    r"|direct normal|normali[sz]ed|tilted|dni|gti|pvout"
    r"|ssr|strd?|tisr|rsdt|rsus|rlds|albedo|photosynth\w*)\b"
)
_NOT_THE_VALUE = re.compile(
    r"clear.?sky|\b(spread|deviation|variance|uncertainty|error|number of|maximum|minimum)\b"
)


def part_of(variable: Variable) -> str | None:
    """A key of `_NAMES`, or None if the variable is not known as any."""
    words = _words(variable)
    if _NOT_AT_THE_GROUND.search(words) or _NOT_THE_VALUE.search(words):
        return None
    for part, names in _NAMES.items():
        if variable.name.lower() in names:
            return part
    if not _SHORTWAVE.search(words):
        return None
    parts = [part for part in ("diffuse", "direct") if part[:6] in words]
    return parts[0] if len(parts) == 1 else "global"


def is_from_ecmwf(variable: Variable) -> bool:
    """Its radiation is that of the time before each stamp."""
    return variable.name.lower() in _ECMWF or "solar radiation downwards" in _words(variable)


def may_be_daymet(variable: Variable) -> bool:
    """Earth Engine gives its band and gridMET's the same name, and says no more of either."""
    bare = variable.name == "srad" and not (variable.description or variable.unit)
    return bare and not re.search(r"daymet|gridmet", variable.product.lower())


def is_daylight_mean(variable: Variable) -> bool:
    """Daymet's radiation is a mean over the hours of daylight."""
    unlabelled = "daymet" in variable.product.lower() and not variable.description
    return unlabelled or bool(re.search(r"daylight.(average|mean)", _words(variable)))


def by_part(layers: Sequence[Layer], name: str) -> dict[str, list[Layer]]:
    """The layers of one variable for each part that is there. Global radiation always is."""
    named = defaultdict(list)
    for layer in layers:
        named[layer.variable.name].append(layer)
    variables = {key: group[0].variable for key, group in named.items()}
    parts = {key: part_of(variable) for key, variable in variables.items()}
    chosen = [key for key, variable in variables.items() if variable.chosen or len(named) == 1]
    found = {}
    for part, names in _NAMES.items():
        keys = [key for key in named if parts[key] == part]
        known = [key for one in names for key in keys if key.lower() == one]
        if known or len(keys) == 1:
            found[part] = named[(known or keys)[0]]
    if chosen:
        words = _words(variables[chosen[0]])
        usable = parts[chosen[0]] in (None, "global") and not _NOT_AT_THE_GROUND.search(words)
        if usable and ("clear" in words or not _NOT_THE_VALUE.search(words)):
            return {**found, "global": named[chosen[0]]}
    elif "global" in found:
        return found
    raise InputError(
        tr(
            "{name} has no variable that is known as global radiation on the horizontal, among "
            "{variables}: download that, or load it as a layer of its own."
        ).format(name=name, variables=", ".join(chosen or named))
    )


def _words(variable: Variable) -> str:
    return f"{variable.name} {variable.description}".lower().replace("_", " ")
