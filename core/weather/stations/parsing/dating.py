"""Gives each scanned row its date and time, and accounts for the rows that have none."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....base.arrays import Dates, Floats, Index
from ....base.messages import InputError, tr
from ..options import StationOptions
from ..readings import Log
from . import sources
from .columns import Header
from .conventions import Clock
from .layout import Layout
from .networks import Network
from .scan import Scan
from .spellings import interval_days
from .timestamps import (
    calendar_dates,
    lacks_year,
    names_no_day,
    no_dates,
    order_in,
    seconds_of_day,
    stated_time_columns,
    time_columns,
)

#: A few bad dates are typing errors. More than this share means that the dates were misread.
MOST_UNDATED = 0.2


def clock_columns(
    header: Header, layout: Layout, network: Network, options: StationOptions
) -> dict[str, int]:
    """The user's, else the network's, else by their names and cells."""
    if options.date_column:
        chosen = header.chosen(options.date_column, "STATION_DATE_COLUMN")
        return time_columns(header, layout.sample, chosen)
    usual = header.named(network.roles.get("date", ""))
    return stated_time_columns(header, network.roles) or time_columns(header, layout.sample, usual)


def written_clock(
    name: str,
    rows: Scan,
    header: Header,
    columns: Mapping[str, int],
    network: Network,
    options: StationOptions,
    log: Log,
) -> tuple[Clock, Index]:
    """The times as they are written, and the rows that have one."""
    text = " ".join(header.described(i) for i in columns.values())
    dates, seconds, dated = _dates(name, rows, text, network, options, log)
    monthly, yearless = names_no_day(rows.fields), lacks_year(columns)
    if yearless and len(np.unique(dates)) < (12 if monthly else 365):
        raise no_dates(header)
    intervals = "interval" in rows.fields
    days = (intervals and interval_days(rows.example_date)) or 0
    monthly = monthly or 27 <= days <= 31
    if days > 1 and not monthly:
        raise InputError(
            tr("The rows span {days} days, as in {example}: give months, days or less.").format(
                days=days, example=rows.example_date.strip()
            )
        )
    offsets = rows.fields["offset"][dated] if "offset" in rows.fields else None
    return Clock(dates, seconds, offsets, monthly, yearless, intervals, text), dated


def _dates(
    name: str, rows: Scan, clock_text: str, network: Network, options: StationOptions, log: Log
) -> tuple[Dates, Floats | None, Index]:
    """The dates and times that exist, and the rows that have them."""
    bad, example = rows.undated, rows.example_undated
    if rows.fields:
        usual = order_in(clock_text) or network.date_order
        dates = calendar_dates(rows.fields, options.date_order, usual, rows.example_date, log)
        seconds = seconds_of_day(rows.fields)
        dated = ~np.isnat(dates) & (seconds is None or np.isfinite(seconds))
        bad += int(np.count_nonzero(~dated))
        if not example and bad:
            parts = ("first", "second", "year", "month", "day", "yday", "count")
            found = [rows.fields[part][dated.argmin()] for part in parts if part in rows.fields]
            example = "/".join(f"{value:g}" for value in found if np.isfinite(value))
        if dated.any() and bad <= max(1, MOST_UNDATED * dated.size):
            if bad:
                log.warnings.append(
                    tr(
                        "Rows whose date or time cannot be read, such as {example}, are left out: "
                        "{count}."
                    ).format(example=example, count=bad)
                )
            return dates[dated], None if seconds is None else seconds[dated], dated
    if not bad:
        raise sources.not_a_table(name)
    raise InputError(
        tr(
            "Dates or times such as {example} cannot be read: check STATION_DATE_COLUMN and "
            "STATION_DATE_ORDER, or write them as 2024-01-31 13:00."
        ).format(example=example)
    )
