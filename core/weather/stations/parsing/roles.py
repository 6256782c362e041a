"""Chooses the column for each quantity: the user's, else the network's, else by its name."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ....base.messages import InputError, tr
from ..options import Estimate, StationOptions
from ..readings import Log
from ..units import unit_in
from .columns import (
    Header,
    faces_the_sun,
    holds,
    is_named_running_total,
    is_other_radiation,
    rules_out,
)
from .networks import Network

#: Measures of humidity, the most direct first. The last two need the temperature.
HUMIDITY = ("vapor_pressure", "dew_point", "relative_humidity", "deficit")
PROXIES = ("sunshine", "tmax", "tmin")


def value_columns(
    header: Header,
    network: Network,
    options: StationOptions,
    estimate: Estimate,
    taken: Collection[int],
    proxies: Mapping[str, int],
    wordy: Collection[int],
    log: Log,
) -> dict[str, int]:
    """The column for each quantity that the table has.

    Without `global`, it has `direct` and `diffuse`, or is for an estimate.
    The `wordy` columns hold text.
    """

    def known(role: str) -> int | None:
        return _known(header, network, role)

    def role_of(column: int, roles: tuple[str, ...]) -> str | None:
        name = header.names[column]
        matches = [role for role in roles if known(role) == column]
        matches += [role for role in roles if role != "deficit" and holds(role, name)]
        return matches[0] if matches else None

    def best(roles: tuple[str, ...]) -> dict[str, int | None]:
        return next(({role: known(role)} for role in roles if known(role) is not None), {})

    parts = {role: known(role) for role in ("direct", "diffuse")}
    if options.diffuse_column:
        parts["diffuse"] = header.chosen(options.diffuse_column, "STATION_DIFFUSE_COLUMN")
    if options.direct_column:
        parts["direct"] = header.chosen(options.direct_column, "STATION_DIRECT_COLUMN")
    whole = None not in parts.values() and parts["direct"] != parts["diffuse"]
    global_ = None
    if options.column:
        global_ = _chosen_global(header, network, options, log)
    elif not (options.direct_column and whole):
        others = {*taken, *(column for column in parts.values() if column is not None)}
        global_ = _global_column(header, network, others, proxies, wordy, parts, log)
    if global_ is None and not whole and not proxies:
        raise InputError(
            tr(
                "No global radiation is found, and {column} is only a part of it: set both "
                "STATION_DIRECT_COLUMN and STATION_DIFFUSE_COLUMN, or set STATION_COLUMN."
            ).format(column=header.listed([i for i in parts.values() if i is not None][:1]))
        )
    if global_ is None and not (whole or estimate):
        raise needs_estimate(header, proxies)
    if global_ is not None or not whole:
        if options.direct_column:
            log.warnings.append(
                tr(
                    "STATION_DIRECT_COLUMN is not used: it needs a diffuse column, and an "
                    "empty STATION_COLUMN."
                )
            )
        parts["direct"] = None
    if parts["diffuse"] == global_:
        parts["diffuse"] = None
    columns = {"global": global_, **parts, **(proxies if estimate else {})}
    if columns["global"] == known("global"):
        columns["daylight"] = known("daylight")

    if options.albedo_column:
        column = header.chosen(options.albedo_column, "STATION_ALBEDO_COLUMN")
        columns[role_of(column, ("albedo", "reflected")) or "ground"] = column
    else:
        columns.update(best(("albedo", "reflected")))

    temperature = known("temperature")
    usable = HUMIDITY[:2] if temperature is None else HUMIDITY
    if options.humidity_column:
        column = header.chosen(options.humidity_column, "STATION_HUMIDITY_COLUMN")
        role = role_of(column, HUMIDITY) or _humidity_by_unit(header.described(column))
        if role not in usable:
            raise InputError(
                tr(
                    "The column {name} is not named as a vapour pressure, a dew point, or a "
                    "relative humidity beside one air temperature: rename it, or clear "
                    "STATION_HUMIDITY_COLUMN."
                ).format(name=header.names[column])
            )
        columns[role] = column
    else:
        columns.update(best(usable))
    if columns.keys() & HUMIDITY[2:]:
        columns["temperature"] = temperature
    return {role: column for role, column in columns.items() if column is not None}


def _known(header: Header, network: Network, role: str) -> int | None:
    if role in network.roles:
        return header.named(network.roles[role])
    found = [] if role in ("deficit", "daylight") else header.playing(role)
    if role in ("direct", "diffuse"):
        found = found or _by_legend(header, role)
    if role == "direct":  # of several, the horizontal one needs no geometry
        found = [i for i in found if faces_the_sun(header.described(i)) is False] or found
    return found[0] if len(found) == 1 or (found and role in PROXIES) else None


def _by_legend(header: Header, role: str) -> list[int]:
    """The columns whose short names, such as B and D, the heading explains as this role."""
    return [
        i
        for i, legend in enumerate(header.remarks)
        if holds(role, legend) and not holds("global", header.names[i]) and unit_in(legend)
    ]


def proxy_columns(header: Header, network: Network, subdaily: bool = False) -> dict[str, int]:
    """Those of sunshine and the extremes of temperature, which `subdaily` rows also give."""
    found = {role: _known(header, network, role) for role in PROXIES}
    if found["sunshine"] is not None and unit_in(header.described(found["sunshine"])):
        found["sunshine"] = None  # radiation under a loose name
    if found["tmax"] is None or found["tmin"] is None:
        found = {"sunshine": found["sunshine"]}
        found["temperature"] = _known(header, network, "temperature") if subdaily else None
    return {role: column for role, column in found.items() if column is not None}


def needs_estimate(header: Header, proxies: Mapping[str, int]) -> InputError:
    """The refusal of a table that has no radiation, but something to estimate it from."""
    return InputError(
        tr(
            "No measured global radiation is found. Set ESTIMATE to estimate it from {columns}, "
            "or STATION_COLUMN to the column that holds it."
        ).format(columns=header.listed(list(proxies.values())))
    )


def _humidity_by_unit(description: str) -> str:
    text = description.casefold()
    if "%" in text:
        return "relative_humidity"
    return "vapor_pressure" if any(unit in text for unit in ("kpa", "hpa", "mbar")) else ""


def _chosen_global(header: Header, network: Network, options: StationOptions, log: Log) -> int:
    column = header.chosen(options.column or "", "STATION_COLUMN")
    name = header.names[column]
    is_part = any(column in _by_legend(header, role) for role in ("direct", "diffuse"))
    if column != _known(header, network, "global") and (is_part or _is_other(header, column)):
        log.warnings.append(
            tr(
                "{column} does not seem to be the mean global radiation on the horizontal, but is "
                "used as that: check STATION_COLUMN."
            ).format(column=name)
        )
    return column


def _is_other(header: Header, column: int) -> bool:
    """Whether its name, or else its legend, says that a column is not global radiation."""
    name, legend = header.names[column], header.remarks[column]
    by_legend = not holds("global", name) and is_other_radiation(legend)
    return rules_out("global", name) or by_legend


def _global_column(
    header: Header,
    network: Network,
    taken: Collection[int],
    proxies: Mapping[str, int],
    wordy: Collection[int],
    parts: Mapping[str, int | None],
    log: Log,
) -> int | None:
    """None if the table has none, but has parts of it or something to estimate it from."""
    known_parts = [column for column in parts.values() if column is not None]
    if network.roles.get("global") == "" and len(known_parts) == 2:
        return None
    column = header.named(network.roles["global"]) if "global" in network.roles else None
    if column is not None:
        return column
    free = [i for i, name in enumerate(header.names) if name and i not in taken]
    possible = [i for i in free if not _is_other(header, i)]
    possible = [i for i in possible if i not in proxies.values()]
    found = [i for i in possible if holds("global", header.names[i])]
    found = found or [i for i in possible if i in _by_legend(header, "global")]
    if not found and len(known_parts) == 2:
        return None
    found = found or [i for i in possible if unit_in(header.described(i))]
    found = [i for i in found if i not in wordy] or found
    found = [i for i in found if not is_named_running_total(header.names[i])] or found
    if not found and (proxies or known_parts):
        return None
    if not found and len(free) == 1 and "global" not in network.roles:
        found = possible
    if len(found) != 1:
        raise InputError(
            tr(
                "It is not clear which column holds global radiation on the horizontal: set "
                "STATION_COLUMN to one of {columns}."
            ).format(columns=header.listed(found or possible or free))
        )
    if not holds("global", header.names[found[0]]):
        log.warnings.append(
            tr(
                "{column} is the only column that can be global radiation, and is taken as such; "
                "STATION_COLUMN confirms or changes that."
            ).format(column=header.names[found[0]])
        )
    return found[0]
