"""What a user can say about a station's file. Choices go by index, so they grow at the end."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum

from ...base.messages import mark


class StationUnit(IntEnum):
    """The unit of the radiation columns."""

    AUTOMATIC = 0
    WATTS = 1
    MEGAJOULES = 2
    KILOWATT_HOURS = 3
    JOULES_PER_CM2 = 4
    LANGLEYS = 5
    WATT_HOURS = 6
    KILOJOULES = 7
    JOULES = 8
    KILOWATTS = 9
    MEGAJOULES_PER_DAY = 10
    KILOWATT_HOURS_PER_DAY = 11


class TimeLabel(IntEnum):
    """The moment of its interval that a record's time marks."""

    AUTOMATIC = 0
    START = 1
    MIDDLE = 2
    END = 3


class DateOrder(IntEnum):
    """How to read 01/02/2024, or 01/02/03."""

    AUTOMATIC = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2
    YEAR_FIRST = 3


class DecimalMark(IntEnum):
    """How to read 1,234 and 1.234."""

    AUTOMATIC = 0
    POINT = 1
    COMMA = 2


class Gaps(IntEnum):
    """What to do where daylight has no usable record."""

    FILL = 0
    STOP = 1
    KEEP = 2


class Estimate(IntEnum):
    """Whether to estimate radiation on days that have none."""

    NEVER = 0
    SUNSHINE_OR_TEMPERATURE = 1


UNIT_LABELS = (
    mark("Automatic"),
    mark("Mean W/m²"),
    mark("MJ/m² per record"),
    mark("kWh/m² per record"),
    mark("J/cm² per record"),
    mark("Langleys per record"),
    mark("Wh/m² per record"),
    mark("kJ/m² per record"),
    mark("J/m² per record"),
    mark("Mean kW/m²"),
    mark("Mean MJ/m² per day"),
    mark("Mean kWh/m² per day"),
)
TIME_LABELS = (
    mark("Automatic"),
    mark("Start of the interval"),
    mark("Middle of the interval, or an instant"),
    mark("End of the interval"),
)
DATE_ORDER_LABELS = (mark("Automatic"), mark("Day first"), mark("Month first"), mark("Year first"))
ESTIMATE_LABELS = (
    mark("Never"),
    mark("From sunshine, or else temperature, on days with no radiation"),
)
DECIMAL_LABELS = (mark("Automatic"), mark("Point"), mark("Comma"))


@dataclass(frozen=True)
class StationOptions:
    """Each overrides the file. Messages call them by their parameters: STATION_COLUMN and so on."""

    column: str | None = None
    units: StationUnit = StationUnit.AUTOMATIC
    date_column: str | None = None
    date_order: DateOrder = DateOrder.AUTOMATIC
    decimal_mark: DecimalMark = DecimalMark.AUTOMATIC
    utc_offset: float | None = None  #: hours
    time_zone: str | None = None  #: an IANA name, for a clock that keeps summer time
    time_label: TimeLabel = TimeLabel.AUTOMATIC
    latitude: float | None = None
    longitude: float | None = None
    elevation: float | None = None
    diffuse_column: str | None = None
    humidity_column: str | None = None  #: vapour pressure, dew point or relative humidity
    albedo_column: str | None = None  #: albedo or reflected radiation
    extra_columns: tuple[str, ...] = ()  #: further radiation columns, such as tilted sensors
    station_id: str | None = None  #: STATION_ID: the one to take from a file of several stations
    direct_column: str | None = None  #: normal or horizontal; with diffuse, it stands for global


@dataclass(frozen=True)
class Table:
    """A table that is already loaded: cells as text, dates in ISO form, and "" for NULL."""

    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[str]]
