"""Weather-station files: `read_station` parses one, and `make_record` checks and completes it.

parsing/   tables -> layout or formats -> columns, heading -> numbers, timestamps -> Readings
checking/  Readings -> timetable -> clock -> screening -> estimating -> filling -> Record
"""

from ...base.location import Location
from .checking.record import Record, make_record
from .limits import MAX_BYTES, MAX_ROWS
from .options import (
    DATE_ORDER_LABELS,
    DECIMAL_LABELS,
    ESTIMATE_LABELS,
    TIME_LABELS,
    UNIT_LABELS,
    DateOrder,
    DecimalMark,
    Estimate,
    Gaps,
    StationOptions,
    StationUnit,
    Table,
    TimeLabel,
)
from .parsing.reader import read_station
from .readings import Readings

__all__ = [
    "DATE_ORDER_LABELS",
    "DECIMAL_LABELS",
    "ESTIMATE_LABELS",
    "MAX_BYTES",
    "MAX_ROWS",
    "TIME_LABELS",
    "UNIT_LABELS",
    "DateOrder",
    "DecimalMark",
    "Estimate",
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
