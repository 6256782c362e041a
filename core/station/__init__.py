"""Weather-station files: `read_station` parses one, and `make_record` checks and completes it.

sources, workbooks -> layout -> networks, columns, site -> numbers, timestamps, units -> Readings
Readings -> grid -> clock -> checks -> filling -> Record
"""

from .options import (
    DATE_ORDER_LABELS,
    DECIMAL_LABELS,
    TIME_LABELS,
    UNIT_LABELS,
    DateOrder,
    DecimalMark,
    Gaps,
    Location,
    StationOptions,
    StationUnit,
    Table,
    TimeLabel,
)
from .reader import read_station
from .readings import Readings
from .record import Record, make_record
from .sources import MAX_BYTES, MAX_ROWS

__all__ = [
    "DATE_ORDER_LABELS",
    "DECIMAL_LABELS",
    "MAX_BYTES",
    "MAX_ROWS",
    "TIME_LABELS",
    "UNIT_LABELS",
    "DateOrder",
    "DecimalMark",
    "Gaps",
    "Location",
    "Readings",
    "Record",
    "StationOptions",
    "StationUnit",
    "Table",
    "TimeLabel",
    "make_record",
    "read_station",
]
