"""From a station's file to its readings."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from ....base.arrays import Floats
from ....base.messages import InputError, tr
from ..options import Estimate, StationOptions, StationUnit, Table, TimeLabel
from ..readings import DAY, Direct, Log, Readings, Series, Times
from ..units import UNITS, Unit, unit_in
from . import heading, sources
from .columns import Header, faces_the_sun, is_watts_by_convention
from .conventions import stated_times
from .dating import clock_columns, written_clock
from .humidity import vapor_pressure
from .layout import Layout
from .networks import Network
from .numbers import is_word, without_codes
from .places import PLACE
from .proxies import proxies
from .pvgis import on_the_horizontal
from .roles import needs_estimate, proxy_columns, value_columns
from .scan import scan
from .tables import open_table
from .timestamps import is_subdaily
from .totals import per_record

_ABOUT_RADIATION = r"\bunits?\b|radia|solar|global|ghi|strahlung|straling|rayonnement"
_PARTS = ("direct", "diffuse")
_NO_OPTIONS = StationOptions()


def read_station(
    source: str | os.PathLike[str] | Table,
    options: StationOptions = _NO_OPTIONS,
    *,
    check_cancel: Callable[[], None] = lambda: None,
    estimate: Estimate = Estimate.NEVER,
) -> Readings:
    """Parse a file or a loaded table. `make_record` checks the result, and makes any estimate."""
    with open_table(source, options) as (name, layout):
        if layout is None:
            raise sources.not_a_table(name)
        return _read(name, on_the_horizontal(name, layout), options, estimate, check_cancel)


def _read(
    name: str,
    layout: Layout,
    options: StationOptions,
    estimate: Estimate,
    check_cancel: Callable[[], None],
) -> Readings:
    log, network, header = Log(), layout.network, heading.with_legend(layout)
    if network.name:
        log.notes.append(
            tr("{name} has the format of {network}.").format(name=name, network=network.name)
        )

    clock = clock_columns(header, layout, network, options)
    place = {role: i for role in PLACE for i in header.playing(role)[:1]}
    place = place if "latitude" in place else {}  # alone, 'elevation' can be the sun's
    taken = {*clock.values(), *place.values(), *header.playing("station")}
    stand_ins = proxy_columns(header, network, is_subdaily(layout.sample, clock))
    wordy = _wordy_columns(layout)
    columns = value_columns(header, network, options, estimate, taken, stand_ins, wordy, log)
    if "direct" in columns and not options.direct_column and heading.states_a_tilt(layout):
        raise InputError(
            tr(
                "{name} has direct and diffuse radiation for a tilted plane: download it for a "
                "fixed plane with a slope of 0."
            ).format(name=name)
        )
    extra = {column: header.chosen(column, "STATION_COLUMN") for column in options.extra_columns}
    needed = [*columns.values(), *extra.values(), *place.values()]
    rows = scan(name, layout, clock, needed, options, log, check_cancel)

    written, dated = written_clock(name, rows, header, clock, network, options, log)
    codes = heading.declared_codes(layout)
    numbers = {}
    for column in list(rows.numbers):
        check_cancel()
        numbers[column] = without_codes(rows.numbers.pop(column)[dated], codes)
    _check_measured(header, columns, stand_ins, numbers, estimate)
    if "ground" in columns:
        role = _ground_role(numbers[columns["ground"]], header.described(columns["ground"]))
        columns[role] = columns.pop("ground")
    values = {role: numbers[column] for role, column in columns.items()}
    described = {r: f"{network.units.get(r, '')} {header.described(i)}" for r, i in columns.items()}
    _log_columns(header, clock, columns, log)

    facts = {
        **heading.stated_facts(layout, written.dates, options.station_id, log),
        **_place_in_columns(place, numbers),
    }
    location, elevation = heading.locate(facts, options)
    times = stated_times(written, facts, network, options, log)

    def series(column: int) -> Series:
        own_unit = None if options.units else unit_in(header.described(column))
        found = Series(header.names[column], numbers[column], own_unit)
        return per_record(found, times) or found

    global_ = Series("", np.full(len(times.dates), np.nan))
    if "global" in columns:
        unit = _global_unit(layout, header.described(columns["global"]), network, options, log)
        daylight = values.get("daylight", DAY) / DAY  # Daymet gives the mean from sunrise to sunset
        global_ = Series(header.names[columns["global"]], values["global"] * daylight, unit)
    global_, stamps = _unless_running(global_, times, options, log)
    by_convention, direct = is_watts_by_convention(global_.name), None
    if "direct" in columns:
        beam, diffuse = series(columns["direct"]), series(columns["diffuse"])
        direct = Direct(beam, faces_the_sun(described["direct"]))
        unit = _global_unit(layout, described["diffuse"], network, options, log) or beam.unit
        global_ = Series(f"{beam.name} + {diffuse.name}", diffuse.values, unit)
        by_convention = is_watts_by_convention(diffuse.name)
    return Readings(
        name=name,
        times=stamps,
        global_=global_,
        watts_by_convention=by_convention,
        diffuse=series(columns["diffuse"]) if "diffuse" in columns else None,
        reflected=series(columns["reflected"]) if "reflected" in columns else None,
        albedo=values.get("albedo"),
        vapor_pressure=vapor_pressure(values, described),
        extra={column: series(i) for column, i in extra.items()},
        location=location,
        elevation=elevation,
        notes=tuple(log.notes),
        warnings=tuple(log.warnings),
        modelled=network.modelled and not network.own_horizon,
        proxies=proxies({role: values[role] for role in stand_ins}, described)
        if estimate
        else None,
        latitude=location.latitude if location else heading.lone_latitude(facts),
        direct=direct,
        own_horizon=network.own_horizon,
    )


def _wordy_columns(layout: Layout) -> set[int]:
    """Those whose first cells are all text."""
    columns = zip_longest(*layout.sample[:20], fillvalue="")
    return {i for i, cells in enumerate(columns) if all(map(is_word, cells))}


def _check_measured(
    header: Header,
    columns: Mapping[str, int],
    stand_ins: Mapping[str, int],
    numbers: Mapping[int, Floats],
    estimate: Estimate,
) -> None:
    """There must be some radiation, or else something to estimate it from."""
    if "direct" in columns:  # both parts are needed, and the emptier speaks for them
        parts = (columns["direct"], columns["diffuse"])
        columns = {**columns, "global": min(parts, key=lambda i: np.isfinite(numbers[i]).sum())}
    useful = [columns[role] for role in ("global", *stand_ins) if role in columns]
    useful = useful if estimate else useful[:1]
    if any(np.isfinite(numbers[column]).any() for column in useful):
        return
    if stand_ins and not estimate:
        raise needs_estimate(header, stand_ins)
    raise InputError(
        tr(
            "The column {column} holds no measurement as a plain number: check STATION_COLUMN."
        ).format(column=header.names[useful[0]])
    )


def _ground_role(values: Floats, description: str) -> str:
    """For the user's column, whose name does not tell which of the two it is."""
    share = not unit_in(description) and (
        "%" in description or np.mean(values[values > 0] <= 1) > 0.9
    )
    return "albedo" if share else "reflected"


def _unless_running(
    series: Series, times: Times, options: StationOptions, log: Log
) -> tuple[Series, Times]:
    """A running total as what each record adds, which it has done by the record's time."""
    gains = per_record(series, times)
    if gains is None:
        return series, times
    log.notes.append(
        tr("{column} is a running total, so each record is its rise since the one before.").format(
            column=series.name
        )
    )
    if times.seconds is not None and len(np.unique(times.dates)) < len(times.dates):
        times = replace(times, label=TimeLabel(options.time_label) or TimeLabel.END)
    return gains, times


def _log_columns(
    header: Header, clock: Mapping[str, int], columns: Mapping[str, int], log: Log
) -> None:
    time = header.listed(list(clock.values()))
    if "global" in columns:
        log.notes.append(
            tr("Time is read from {time}, and global radiation from {column}.").format(
                time=time, column=header.names[columns["global"]]
            )
        )
    elif "direct" in columns:
        log.notes.append(
            tr(
                "Time is read from {time}. Global radiation is the sum of the direct radiation in "
                "{direct} and the diffuse radiation in {diffuse}."
            ).format(time=time, **{part: header.names[columns[part]] for part in _PARTS})
        )
    else:
        log.notes.append(
            tr("Time is read from {time}. No column is named like global radiation.").format(
                time=time
            )
        )
    named = _PARTS if "direct" in columns else ("global",)
    others = [column for role, column in columns.items() if role not in named]
    if others:
        log.notes.append(tr("Also read: {columns}.").format(columns=header.listed(others)))


def _place_in_columns(place: Mapping[str, int], numbers: Mapping[int, Floats]) -> dict[str, float]:
    """A location that is repeated on every row."""
    facts = {}
    for role, column in place.items():
        known = numbers[column][np.isfinite(numbers[column])]
        if known.size and np.ptp(known) < (5 if role == "elevation" else 0.1):
            facts[role] = float(np.median(known))
        elif known.size and role != "elevation":
            raise InputError(
                tr("The rows come from several places: keep one station's rows in the table.")
            )
    return facts


def _global_unit(
    layout: Layout, description: str, network: Network, options: StationOptions, log: Log
) -> Unit | None:
    """The user's unit, else the column's, else the network's, else the only one in the heading."""
    stated = unit_in(description) or unit_in(network.units.get("global", ""))
    if stated is None:
        titles = [line for line in layout.heading if re.search(_ABOUT_RADIATION, line.casefold())]
        mentioned = set(map(unit_in, titles)) - {None}
        stated = mentioned.pop() if len(mentioned) == 1 else None
    if not options.units:
        return stated
    chosen = UNITS[StationUnit(options.units)]
    if stated and stated.joules != chosen.joules:
        log.overridden("STATION_UNITS", stated.symbol)
    return chosen
