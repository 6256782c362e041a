"""Finds the columns that tell the time, and turns their cells into dates and seconds."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ....base.arrays import Dates, Floats
from ....base.messages import InputError, tr
from ..options import DATE_ORDER_LABELS, DateOrder
from ..readings import DAY, HOUR, TYPICAL_YEAR, Log
from .columns import Header, holds, key, rules_out
from .layout import Row
from .numbers import number_or_none
from .spellings import MONTH_NUMBERS, is_date, read_fields, unaccented

Fields = dict[str, Floats]

FIRST_YEAR, LAST_YEAR = 1800, 2300
_CENTURY_PIVOT = 50  # 49 is 2049, and 50 is 1950
_YEAR_MONTH_DAY = {
    DateOrder.DAY_FIRST: (2, 1, 0),
    DateOrder.MONTH_FIRST: (2, 0, 1),
    DateOrder.YEAR_FIRST: (0, 1, 2),
}
_SPREADSHEET_1970, _LAST_SERIAL_DAY = 25569, 73050  # the end of 2099
_PARTS = ("year", "month", "day", "yday", "time", "minute")


def stated_time_columns(header: Header, roles: Mapping[str, str]) -> dict[str, int]:
    """The parts of the time, if a network has its own names for them."""
    parts = {role: header.named(roles[role]) for role in _PARTS if role in roles}
    return {role: column for role, column in parts.items() if column is not None}


def time_columns(header: Header, sample: Sequence[Row], chosen: int | None) -> dict[str, int]:
    """The column for each of date or unix; or year, month, day and yday; and time and minute."""

    def cells(column: int) -> list[str]:
        return [row[column].strip() for row in sample[:50] if "".join(row[column:][:1]).strip()]

    def mostly(column: int, pattern: str = "") -> bool:
        found = cells(column)
        hits = [re.fullmatch(pattern, cell) if pattern else is_date(cell) for cell in found]
        return 2 * sum(map(bool, hits)) > len(found)

    unix = r"(\d{9}|1[0-8]\d{8})(\.0+|000)?"
    named = header.playing("date")
    parts = {role: header.first(role) for role in ("year", "month", "day", "yday")}
    columns = {role: i for role, i in parts.items() if i is not None}
    if "month" in columns and "day" in columns:
        columns.pop("yday", None)
    elif "yday" in columns or "day" in columns:
        columns["yday"] = columns.get("yday", columns.get("day", 0))
        columns = {role: i for role, i in columns.items() if role in ("year", "yday")}
    in_parts = "year" in columns and len(columns) > 1

    dated = [i for i in named if mostly(i)]
    if not dated and not (in_parts and columns.keys() & {"day", "yday"}):
        dated = [i for i in range(len(header.names)) if mostly(i)]
        if not in_parts:
            dated += [i for i in named if mostly(i, rf"\d{{5,7}}([.,]\d+)?|{unix}")]
    if chosen is not None and not (in_parts and chosen in columns.values()):
        dated = [chosen]
    elif chosen is not None:
        dated = []
    if dated:
        date = max(dated, key=lambda i: mostly(i, r".*\d:\d.*"))
        columns = {"unix" if mostly(date, unix) else "date": date}
        if header.names[date].upper() == "@DATE":  # 82001 would pass for a spreadsheet's day
            return {"dssat": date}
        timed = "unix" in columns or len(set(_seconds_in(cells(date)))) > 1
        if timed:
            return columns
    elif not in_parts and "month" not in columns:
        raise no_dates(header)

    free = [i for i in range(len(header.names)) if i not in columns.values() and cells(i)]
    days = [tuple(row[i] for i in columns.values() if i < len(row)) for row in sample]
    clocks = [
        i for i in free if holds("time", header.names[i]) and not rules_out("time", header.names[i])
    ]
    if len(set(days)) < 0.7 * len(days):
        clocks += [i for i in free if mostly(i, r"\d\d?:\d\d.*")]
    else:  # in daily rows, HR is more likely the humidity
        clocks = [i for i in clocks if mostly(i, r".*\d:\d.*|[01]?\d|2[0-4]|\d?\d[0-5][05]")]
    if clocks:
        columns["time"], beside = clocks[0], clocks[0] + 1
        minutes = [i for i in free if holds("minute", header.names[i])]
        minutes += [
            i for i in free if i == beside and key(header.names[i]) in ("min", "mi", "mm", "m")
        ]
        if minutes and not mostly(clocks[0], ".*:.*") and mostly(minutes[0], r"\d\d?([.,]0+)?"):
            columns["minute"] = minutes[0]
    return columns


def is_subdaily(sample: Sequence[Row], columns: Mapping[str, int]) -> bool:
    """Whether the first rows have several times of day."""
    rows = [row for row in sample[:50] if len(row) > max(columns.values())]
    if not rows:
        return False
    fields = read_time_cells({role: [row[i] for row in rows] for role, i in columns.items()})
    seconds = seconds_of_day(fields)
    return seconds is not None and len(set(seconds[np.isfinite(seconds)])) > 2


def no_dates(header: Header) -> InputError:
    """The refusal of a table that does not tell the time."""
    return InputError(
        tr("No column holds full dates: set STATION_DATE_COLUMN to one of {columns}.").format(
            columns=header.listed()
        )
    )


def lacks_year(roles: Collection[str]) -> bool:
    """Whether the time columns give months of no year, as a climatology does."""
    return not {"date", "unix", "dssat", "year"} & set(roles)


def _seconds_in(cells: Sequence[str]) -> Floats:
    seconds = read_fields(cells, "date").get("seconds", np.empty(0)) if cells else np.empty(0)
    return seconds[np.isfinite(seconds)]


def read_time_cells(cells: Mapping[str, Sequence[str]]) -> Fields:
    """The fields in one chunk of the time columns. `year` is NaN in a row that has no date."""
    size = len(next(iter(cells.values())))
    fields: Fields = {}
    if "unix" in cells:
        unix = read_fields(cells["unix"], "unix").get("count", np.full(size, np.nan))
        fields = {**_from_1970(unix), "offset": 0 * unix}
    if "dssat" in cells:
        fields = read_fields(cells["dssat"], "dssat")
    if "date" in cells:
        fields = read_fields(cells["date"], "date")
        if "count" in fields:
            serial = fields.pop("count")
            serial[serial > _LAST_SERIAL_DAY] = np.nan
            for name, values in _from_1970((serial - _SPREADSHEET_1970) * DAY).items():
                fields[name] = np.where(np.isnan(serial), fields.get(name, np.nan), values)
    for role in cells.keys() & {"year", "month", "day", "yday", "minute"}:
        known = {
            cell: MONTH_NUMBERS.get(unaccented(cell.strip(". "))) or number_or_none(cell)
            for cell in set(cells[role])
        }
        fields[role] = np.array([known[cell] for cell in cells[role]], dtype=float)
    if "time" in cells:
        clock = read_fields(cells["time"], "time")
        fields["seconds"] = clock.pop("seconds", np.full(size, np.nan))
        fields.update(clock)
        fields.setdefault("count", np.full(size, np.nan))
    if lacks_year(cells):
        fields["year"] = 0 * fields["month"] + TYPICAL_YEAR
    fields.setdefault("year", np.full(size, np.nan))
    return {name: values.astype(np.float32) for name, values in fields.items()}


def _from_1970(seconds: Floats) -> Fields:
    known = np.isfinite(seconds)
    days, rest = np.divmod(np.rint(np.where(known, seconds, 0)).astype(np.int64), DAY)
    dates = days.astype("datetime64[D]")
    years, months = dates.astype("datetime64[Y]"), dates.astype("datetime64[M]")
    fields = {
        "year": years.astype(int) + 1970,
        "month": (months - years).astype(int) + 1,
        "day": (dates - months).astype(int) + 1,
        "seconds": rest,
    }
    return {name: np.where(known, values, np.nan) for name, values in fields.items()}


def order_in(description: str) -> DateOrder:
    """The order that a header such as 'Date (DD/MM/YYYY)' spells out."""
    if re.search(r"\b(dd?|tt|jj|day)\W(mm?|month)\W", description, re.IGNORECASE):
        return DateOrder.DAY_FIRST
    if re.search(r"\b(mm?|month)\W(dd?|day)\W+y", description, re.IGNORECASE):
        return DateOrder.MONTH_FIRST
    return DateOrder.AUTOMATIC


def _date_order(fields: Fields, usual: DateOrder, example: str) -> DateOrder:
    """The order that the dates themselves show, else the one that the file or its network has."""
    first, second, last = fields["first"], fields["second"], fields["year"]
    day_first, month_first = (first > 12).any(), (second > 12).any()
    # In 24-01-15 it is the year if it changes less than the last number does.
    short_year = np.nanmax(last) <= 31 and not month_first
    if not (short_year and np.nanstd(first) < np.nanstd(last)) or usual:
        if day_first != month_first:
            return DateOrder.DAY_FIRST if day_first else DateOrder.MONTH_FIRST
        if not day_first and usual:
            return usual
        dotted = re.match(r"\s*\d+\.\s?\d+\.", example)  # only day-first countries write so
        if not day_first and (dotted or not (np.abs(first - second) > 0).any()):
            return DateOrder.DAY_FIRST
    raise InputError(
        tr(
            "Dates such as {example} do not show whether the day, the month or the year comes "
            "first: set STATION_DATE_ORDER."
        ).format(example=example.strip())
    )


def calendar_dates(
    fields: Fields, chosen: DateOrder, usual: DateOrder, example: str, log: Log
) -> Dates:
    """The date of each row. A date that names no day is the first of its month."""
    year = fields["year"]
    absent = np.full(year.shape, np.nan, np.float32)
    month, day = fields.get("month", absent), fields.get("day", absent)
    if "first" in fields:
        order = chosen or _date_order(fields, usual, example)
        log.notes.append(tr("Order of dates: {order}.").format(order=tr(DATE_ORDER_LABELS[order])))
        written = [fields["first"], fields["second"], year]
        year, month, day = (
            np.where(np.isnan(written[0]), known, written[place])
            for known, place in zip((year, month, day), _YEAR_MONTH_DAY[order])
        )
    year = np.where(year < 100, year + np.where(year < _CENTURY_PIVOT, 2000, 1900), year)
    if names_no_day(fields):
        day = np.ones_like(year)
    by_count = np.isfinite(fields.get("yday", absent))
    month, day = np.where(by_count, 1, month), np.where(by_count, fields.get("yday", absent), day)

    valid = (year >= FIRST_YEAR) & (year <= LAST_YEAR) & (month >= 1) & (month <= 12)
    valid &= (day >= 1) & (day <= 366)
    months = np.where(valid, (year - 1970) * 12 + month - 1, 0).astype(np.int64)
    starts = months.astype("datetime64[M]")
    dates = starts.astype("datetime64[D]") + np.where(valid, day - 1, 0).astype(np.int64)
    valid &= dates < (starts + np.where(by_count, 12, 1)).astype("datetime64[D]")
    return np.where(valid, dates, np.datetime64("NaT"))


def names_no_day(fields: Fields) -> bool:
    """Whether the dates are months."""
    return not any(np.isfinite(fields[n]).any() for n in fields.keys() & {"day", "first", "yday"})


def seconds_of_day(fields: Fields) -> Floats | None:
    """Seconds since midnight, NaN where the time is impossible, or None for dates alone."""
    if "seconds" not in fields:
        return None
    seconds, count = fields["seconds"], fields.get("count")
    if count is None:
        seconds = np.where(np.isnan(seconds), 0, seconds)  # spreadsheets leave out 00:00
    elif np.isfinite(count).any():
        count = count.astype(float)
        largest = np.nanmax(count)
        if np.nanquantile(count, 0.9) > 25:  # 1330 is half past one
            in_window = count // 100 * HOUR + np.where(count % 100 < 60, count % 100 * 60, np.nan)
        elif largest <= 1 and (count % 1 > 0).any():  # a spreadsheet's share of a day
            in_window = np.rint(count * DAY)
        elif (
            np.nanmax(count % 1) < 0.595 and np.nanmax(np.abs(count * 2 - np.rint(count * 2))) > 0.1
        ):
            in_window = count // 1 * HOUR + np.rint(count % 1 * 100) * 60  # so is 13.30
        else:
            in_window = np.rint(count * 60) * 60
        seconds = np.where(np.isnan(count), seconds, in_window)
    seconds = seconds + 60 * fields.get("minute", 0)
    return np.where((seconds >= 0) & (seconds <= DAY), seconds, np.nan)


def is_patchwork_year(days: Dates) -> bool:
    """Whether the distinct days are twelve whole months, drawn from several years."""
    months, lengths = np.unique(days.astype("datetime64[M]").astype(int), return_counts=True)
    whole = months[lengths >= 28]  # midnight at a month's end can fall in the next one
    complete = len(whole) == 12 == len(set(whole % 12)) and len(days) <= 366 + 12
    return complete and len(set(whole // 12)) > 2
