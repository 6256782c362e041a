"""Chooses the column for each quantity: the user's, else the network's, else by its name."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ....base.messages import InputError, tr
from ..options import Estimate, StationOptions
from ..readings import Log
from ..units import unit_in
from .columns import Header, holds, is_named_running_total, rules_out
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
    log: Log,
) -> dict[str, int]:
    """The column for each quantity that the table has. Only an estimate does without `global`."""

    def known(role: str) -> int | None:
        return _known(header, network, role)

    def role_of(column: int, roles: tuple[str, ...]) -> str | None:
        name = header.names[column]
        matches = [role for role in roles if known(role) == column]
        matches += [role for role in roles if role != "deficit" and holds(role, name)]
        return matches[0] if matches else None

    def best(roles: tuple[str, ...]) -> dict[str, int | None]:
        return next(({role: known(role)} for role in roles if known(role) is not None), {})

    global_ = _global_column(header, network, options, taken, proxies, log)
    if global_ is None and not estimate:
        raise needs_estimate(header, proxies)
    columns = {"global": global_, "diffuse": known("diffuse"), **(proxies if estimate else {})}
    if columns["global"] == known("global"):
        columns["daylight"] = known("daylight")
    if options.diffuse_column:
        columns["diffuse"] = header.chosen(options.diffuse_column, "STATION_DIFFUSE_COLUMN")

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
    return found[0] if len(found) == 1 or (found and role in PROXIES) else None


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


def _global_column(
    header: Header,
    network: Network,
    options: StationOptions,
    taken: Collection[int],
    proxies: Mapping[str, int],
    log: Log,
) -> int | None:
    if options.column:
        return header.chosen(options.column, "STATION_COLUMN")
    column = header.named(network.roles["global"]) if "global" in network.roles else None
    if column is not None:
        return column
    free = [i for i, name in enumerate(header.names) if name and i not in taken]
    possible = [i for i in free if not rules_out("global", header.names[i])]
    possible = [i for i in possible if i not in proxies.values()]
    found = [i for i in possible if holds("global", header.names[i])]
    found = found or [i for i in possible if unit_in(header.described(i))]
    found = [i for i in found if not is_named_running_total(header.names[i])] or found
    if not found and proxies:
        return None
    if not found and len(free) == 1 and "global" not in network.roles:
        found = possible
    if len(found) != 1:
        raise InputError(
            tr(
                "It is not clear which column holds global radiation on the horizontal: set "
                "STATION_COLUMN to one of {columns}."
            ).format(columns=header.listed(found or free))
        )
    if not holds("global", header.names[found[0]]):
        log.warnings.append(
            tr(
                "{column} is the only column that can be global radiation, and is taken as such; "
                "STATION_COLUMN confirms or changes that."
            ).format(column=header.names[found[0]])
        )
    return found[0]
