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
