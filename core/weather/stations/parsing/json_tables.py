"""Finds the table in a JSON document, as the services of PVGIS, NASA and Open-Meteo write it."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain, zip_longest
from typing import Any

from ....base.messages import InputError, tr
from .layout import Layout, Row, layout_of_cells
from .spellings import MONTH_NUMBERS, is_date

#: Keys that say nothing themselves, so that a value goes by the key above.
_NAMELESS = ("value", "values", "data")
_Columns = list[tuple[str, list[Any]]]


def is_json(start: str) -> bool:
    """Whether a text begins as JSON does."""
    return bool(re.match(r'\s*(\{\s*"|\[\s*[\[{])', start))


def layout_of_json(name: str, text: str, column: str | None) -> Layout | None:
    """The document's best table, with its other values as the heading."""
    document = _parsed(name, text)
    nodes = list(_nodes("", document))
    units = _units(nodes)
    layouts = []
    shapes = (_of_records, _of_rows, _of_arrays, _of_dated_values)
    for columns in chain.from_iterable(shape(nodes) for shape in shapes):
        names = [key for key, _ in columns]
        if len(set(names)) < len(names):
            raise InputError(
                tr("The rows come from several places: keep one station's rows in the table.")
            )
        cells = zip(*(map(_text, values) for _, values in columns))
        layout = layout_of_cells(chain([names], cells), column)
        if layout:
            remarks = [units.get(key, "") for key in layout.header.names]
            layout = replace(layout, header=replace(layout.header, remarks=remarks))
            layouts.append((layout.merit[:2], len(columns[0][1]), layout))
    if not layouts:
        return None
    best = max(layouts, key=lambda entry: entry[:2])[2]
    return replace(best, preamble=list(_heading(nodes)), delimiter=",")


def _parsed(name: str, text: str) -> Any:
    try:
        try:
            return json.loads(text)
        except json.JSONDecodeError as error:
            if not error.msg.startswith("Extra data"):
                raise
            return [json.loads(line) for line in text.splitlines() if line.strip()]  # JSON Lines
    except json.JSONDecodeError as error:
        raise InputError(
            tr("{name} is damaged JSON ({reason}): download it again.").format(
                name=name, reason=error
            )
        ) from error


def _is_plain(value: Any) -> bool:
    return not isinstance(value, (dict, list))


def _is_series(key: str, node: Any) -> bool:
    return isinstance(node, list) and bool(node) and key != "coordinates" and _is_plain(node[0])


def _is_records(node: Any) -> bool:
    """A list of objects that hold no series themselves."""
    return (
        isinstance(node, list)
        and bool(node)
        and all(isinstance(item, dict) for item in node)
        and not any(_is_series(*leaf) for leaf in _leaves("", node[0]))
    )


def _leaves(key: str, node: Any) -> Iterator[tuple[str, Any]]:
    if not isinstance(node, dict):
        yield key, node
        return
    for inner, value in node.items():
        yield from _leaves(key if inner in _NAMELESS and key else inner, value)


def _nodes(key: str, node: Any) -> Iterator[tuple[str, Any]]:
    """Every value with its name, but not those within a list of records or of plain values."""
    yield key, node
    if isinstance(node, dict):
        for inner, value in node.items():
            yield from _nodes(key if inner in _NAMELESS and key else inner, value)
    elif isinstance(node, list) and not _is_records(node):
        for item in node:
            if isinstance(item, dict):
                yield from _nodes(key, item)


def _of_records(nodes: Iterable[tuple[str, Any]]) -> Iterator[_Columns]:
    """From [{"time": ..., "ghi": ...}, ...]."""
    for _, node in nodes:
        if _is_records(node):
            rows = [dict(_leaves("", item)) for item in node]
            names = dict.fromkeys(chain.from_iterable(rows))
            yield [(name, [row.get(name) for row in rows]) for name in names]


def _of_rows(nodes: Iterable[tuple[str, Any]]) -> Iterator[_Columns]:
    """From {"columns": ["time", "ghi"], "data": [[...], ...]}."""
    for _, node in nodes:
        if isinstance(node, dict) and _is_series("", node.get("columns")):
            rows = node.get("data")
            if isinstance(rows, list) and rows and all(isinstance(row, list) for row in rows):
                yield list(zip(map(str, node["columns"]), map(list, zip_longest(*rows))))


def _of_arrays(nodes: Iterable[tuple[str, Any]]) -> Iterator[_Columns]:
    """From {"time": [...], "ghi": [...]}, where lists of one length belong together."""
    by_length: dict[int, _Columns] = {}
    for key, node in nodes:
        if _is_series(key, node):
            by_length.setdefault(len(node), []).append((key, node))
    return iter(by_length.values())


def _of_dated_values(nodes: Iterable[tuple[str, Any]]) -> Iterator[_Columns]:
    """From {"ghi": {"20240101": ..., ...}}. A month 13 is the year's mean, and is left out."""
    series = [(key, node) for key, node in nodes if isinstance(node, dict) and _is_dated(node)]
    if series:
        stamps = dict.fromkeys(stamp for _, node in series for stamp in node)
        kept = [stamp for stamp in stamps if not re.fullmatch(r"\d{4}13|ANN", stamp)]
        when = "month" if kept[0].casefold() in MONTH_NUMBERS else "date"
        when = "" if kept[0] == "0" else when  # pandas numbers its rows
        yield [(when, kept), *((key, [node.get(stamp) for stamp in kept]) for key, node in series)]


def _is_dated(node: Mapping[str, Any]) -> bool:
    first = next(iter(node), "")
    dated = is_date(first) or re.fullmatch(r"(19|20)\d\d01|jan|0|1\d{12}", first.casefold())
    return bool(dated) and all(map(_is_plain, node.values()))


def _units(nodes: Iterable[tuple[str, Any]]) -> dict[str, str]:
    """From {"ghi": {"units": ...}} and from {"hourly_units": {"ghi": ...}}."""
    units = {}
    for key, node in nodes:
        if isinstance(node, dict) and key.casefold().endswith("units"):
            units.update({name: unit for name, unit in node.items() if isinstance(unit, str)})
        elif isinstance(node, dict) and isinstance(
            unit := node.get("units", node.get("unit")), str
        ):
            units[key] = unit
    return units


def _heading(nodes: Iterable[tuple[str, Any]]) -> Iterator[Row]:
    """Lines as a text file would have them above its table."""
    for key, node in nodes:
        if key == "geometry" and isinstance(node, dict):
            place = node.get("coordinates")
            # With a height it is GeoJSON's order. Some services swap a bare pair.
            if _is_series("", place) and len(node["coordinates"]) == 3:
                yield ["longitude: {} latitude: {} elevation: {}".format(*node["coordinates"])]
        elif _is_plain(node) and key[:1].isalpha():
            yield [f"{key}: {_text(node)}"]


def _text(value: Any) -> str:
    return "" if value is None or not _is_plain(value) else str(value)
