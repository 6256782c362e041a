"""Sunshine and temperature, from which radiation can be estimated."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ....base.arrays import Floats
from ..readings import HOUR, Proxies
from .humidity import celsius

_SECONDS_IN = {
    r"h|hrs?|hours?|std|stunden|uur|horas?|heures?|ore|時間": HOUR,
    r"min|mins|minut\w*|分": 60,
    r"s|sec|secs|seconds?|sekund\w*": 1,
}


def proxies(values: Mapping[str, Floats], described: Mapping[str, str]) -> Proxies:
    """Both mappings go by role."""

    def degrees(role: str) -> Floats | None:
        role = role if role in values else "temperature"
        return celsius(values[role], described[role]) if role in values else None

    sunshine = values.get("sunshine")
    description = described.get("sunshine", "").casefold()
    if sunshine is not None:  # KNMI writes -1 for a trace
        tenths = re.search(r"\b0[.,]1\b|1/10|tenths", description)
        sunshine = np.where(sunshine < -1, np.nan, np.maximum(sunshine, 0)) / (10 if tenths else 1)
    return Proxies(sunshine, _unit_seconds(description), degrees("tmax"), degrees("tmin"))


def _unit_seconds(description: str) -> int | None:
    """The first unit of time that is mentioned, as in 'minutes per hour'."""
    for word in re.findall(r"[^\W\d_]+", description):
        for spellings, seconds in _SECONDS_IN.items():
            if re.fullmatch(spellings, word):
                return seconds
    return None
