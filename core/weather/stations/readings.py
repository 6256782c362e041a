"""What passes from parsing a file to checking it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Dates, Floats, Real
from ...base.location import Location
from ...base.messages import tr
from .options import TimeLabel
from .units import Unit

HOUR = 3600
DAY = 86400
TYPICAL_YEAR = 2001


@dataclass
class Log:
    """Translated lines: what was understood, and what the user should check."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def overridden(self, parameter: str, stated: str) -> None:
        """Warn that the user contradicts the file."""
        self.warnings.append(
            tr("{parameter} overrides the file, which says {stated}.").format(
                parameter=parameter, stated=stated
            )
        )


@dataclass(frozen=True)
class Times:
    """When each row was measured, as the file writes it."""

    dates: Dates  #: datetime64[D]
    seconds: Floats | None  #: since that date's midnight, so that 24:00 keeps its date
    utc_offset: Real | None  #: in seconds, for the file or for each row
    label: TimeLabel = TimeLabel.AUTOMATIC
    monthly: bool = False  #: the dates name no day
    typical: bool = False  #: one year that stands for any year


@dataclass(frozen=True)
class Series:
    """A radiation column in the file's own unit, NaN where missing."""

    name: str
    values: Floats
    unit: Unit | None = None


@dataclass(frozen=True)
class Direct:
    """The beam of a file that has no global radiation."""

    series: Series
    normal: bool | None  #: to the sun's rays, or else horizontal; None if the file does not say


@dataclass(frozen=True)
class Proxies:
    """What radiation can be estimated from, with a value for each row."""

    sunshine: Floats | None
    sunshine_seconds: int | None  #: in its unit, if that is stated
    warmest: Floats | None  #: °C
    coldest: Floats | None


@dataclass(frozen=True)
class Readings:
    """A station's rows in the file's order: parsed, but not yet checked."""

    name: str
    times: Times
    global_: Series
    watts_by_convention: bool  #: the column's name usually means W/m²
    diffuse: Series | None
    reflected: Series | None
    albedo: Floats | None
    vapor_pressure: Floats | None  #: kPa
    extra: Mapping[str, Series]
    location: Location | None
    elevation: float | None  #: can be known where the coordinates are not
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    modelled: bool = False  #: from a satellite or a model
    proxies: Proxies | None = None  #: only if days with no radiation are to be estimated
    latitude: float | None = None  #: can be known where the longitude is not
    direct: Direct | None = None  #: if given, `global_` is the diffuse part, which awaits this
    own_horizon: bool = False  #: modelled, but with the shade of the terrain at its place

    @property
    def measured(self) -> bool:
        """Whether there is any radiation."""
        return not np.isnan(self.global_.values).all()


def zone_names(offsets: Real) -> str:
    """Such as 'UTC-8, UTC-7', from offsets in seconds."""
    return ", ".join(f"UTC{offset / HOUR:+g}" for offset in np.unique(offsets))


def are_days_apart(intervals: Floats) -> bool:
    """Whether rows with these seconds between them are days or longer."""
    return bool(not intervals.size or np.quantile(intervals, 0.25) > 0.75 * DAY)


def in_typical_year(dates: Dates) -> Dates:
    """The same month and day in `TYPICAL_YEAR`. 29 February becomes the 28th."""
    months = dates.astype("datetime64[M]")
    typical = np.datetime64(f"{TYPICAL_YEAR}-01") + months.astype(int) % 12
    last = (typical + 1).astype("datetime64[D]") - 1
    return np.minimum(typical.astype("datetime64[D]") + (dates - months), last)
