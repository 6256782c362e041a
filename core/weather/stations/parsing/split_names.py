"""Names that run over two header rows, such as 'Solar' above 'Rad.'."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..units import unit_in
from .columns import Header, holds, rules_out

_TIME_AND_PLACE = ("date", "year", "month", "day", "yday", "time", "minute", "station")
_BRACKETS = re.compile(r"[(\[][^)\]]*[)\]]")


def whole_names(header: Header, above: Sequence[str], column: str | None) -> Header:
    """The header with the rows above and below in its names, if that shows what the columns hold.

    Otherwise the names stay as they are, since the row above is usually a title.
    """
    above = [cell.strip() for cell in above] + [""] * len(header.names)
    names = [
        name if any(holds(role, name) for role in _TIME_AND_PLACE) else _joined(top, name, below)
        for top, name, below in zip(above, header.names, header.remarks)
    ]
    joined = Header(names, header.remarks)
    if _says_more(joined, header, column):
        return joined
    remarks = [
        top if unit_in(top) and not unit_in(header.described(i)) else header.remarks[i]
        for i, top in enumerate(above[: len(names)])
    ]
    return Header(header.names, remarks)


def without_bars(lines: list[str]) -> list[str]:
    """Header rows that bars divide, above records that spaces divide, as one plain header row."""
    filled = [i for i, line in enumerate(lines) if re.search(r"[^\W_]", line)]
    barred = [i for i in filled if "|" in lines[i]]
    below = [lines[i].split() for i in filled if barred and i > barred[-1]]
    if not below or not all(word[-1].isdigit() for word in below[0]):
        return lines
    bars = lines[barred[-1]].count("|")
    top = [i for i in barred if lines[i].count("|") == bars and i > barred[-1] - 3]
    columns = list(zip(*(re.sub(r"^[#!]*\|?|\|?\s*$", "", lines[i]).split("|") for i in top)))
    spare = len(below[0]) - len(columns)
    if bars < 2 or not 0 <= spare <= 5:
        return lines
    names = []
    for name, *units in columns:
        # One heading can stand over several values, as "yyyy mm dd" does.
        parts = [cell.split() for cell in (name, *units) if len(cell.split()) == spare + 1 > 1]
        if parts and any(holds(role, parts[-1][0]) for role in _TIME_AND_PLACE):
            names += parts[-1]
            spare = 0
        else:
            unit = "_".join(re.sub(r"[()\[\]]", "", " ".join(units)).split())
            names.append("_".join(name.split()) + (f"({unit})" if unit else ""))
    return [*lines[: top[0]], " ".join(names) + "\n", *lines[top[-1] + 1 :]]


def _joined(*parts: str) -> str:
    """Brackets go last, because a name ends where they begin."""
    text = " ".join(parts)
    return " ".join([*_BRACKETS.sub(" ", text).split(), *_BRACKETS.findall(text)])


def _says_more(joined: Header, plain: Header, column: str | None) -> bool:
    if column:
        return len(plain.find(column)) != 1 and len(joined.find(column)) == 1
    before, after = plain.playing("global"), joined.playing("global")
    if len(before) == 1:  # 'Net' above 'radiation'
        return rules_out("global", joined.names[before[0]])
    repeats = len({plain.names[i] for i in before}) < len(before)
    return len(after) == 1 or (bool(after) and (repeats or not before))
