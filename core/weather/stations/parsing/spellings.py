"""The spellings of dates and times.

A column has few shapes, such as 0000-00-00 00:00. Each shape is matched once, and the digits of
all the cells that share it are then read together.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

import numpy as np

from ....base.arrays import Floats, Integers, Real

#: `first` and `second` are a day and a month in an order that is not yet known. `count` is a plain
#: number: a spreadsheet's serial day, Unix time, or an hour. An interval is read as its start, and
#: has the field `interval`.
FIELDS = ("year", "month", "day", "first", "second", "yday", "seconds", "offset", "count")

_MONTHS = (
    "jan january januar januari janv janvier ene enero gen gennaio janeiro",
    "feb february februar februari fev fevr fevrier febrero febbraio fevereiro",
    "mar march marz mrz maart mrt mars marzo marco",
    "apr april avr avril abr abril aprile",
    "may mai mei mayo mag maggio maio",
    "jun june juni juin junio giu giugno junho",
    "jul july juli juil juillet julio lug luglio julho",
    "aug august augustus aout ago agosto",
    "sep sept september septembre septiembre set settembre setembro",
    "oct october okt oktober octobre octubre ott ottobre out outubro",
    "nov november novembre noviembre novembro",
    "dec december dez dezember decembre dic diciembre dicembre dezembro",
)
MONTH_NUMBERS = {name: n for n, names in enumerate(_MONTHS, 1) for name in names.split()}
_ZONE_HOURS = {
    "z": 0, "utc": 0, "gmt": 0, "ut": 0, "cet": 1, "mez": 1, "cest": 2, "mesz": 2, "eet": 2,
    "eest": 3, "est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7,
    "akst": -9, "hst": -10, "jst": 9, "aest": 10, "aedt": 11, "nzst": 12, "nzdt": 13,
}  # fmt: skip

_SEP = r"\s?[-/._\s]\s?"
_NAME = r"(?P<name>[a-z]{3,10})\.?"
_DAY = r"(?P<day>00?)(?:st|nd|rd|th|\.)?"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?"
_ZONE = (
    r"\s*(?P<zone>(?![ap]m)[a-z]{1,4})?"
    r"\s*(?:(?P<sign>[-+])\s?(?P<zone_hour>00?)(?::?(?P<zone_minute>00))?)?"
)
_HALF = r"\s*(?:(?P<half>[ap])\.?\s?m\.?)?"
_CLOCK = (
    r"(?P<hour>00?)(?:[:h.]?(?P<minute>00)(?:[:.]?(?P<sec>00)(?:[.,](?P<part>0+))?)?)?"
    rf"{_HALF}{_ZONE}"
)
_THEN_CLOCK = rf"(?:(?:,?\s+(?:at\s+)?|[t:_-]){_CLOCK}|z|[-+]00:00)?"
_IDEOGRAPHS = r"(?P<year>0000)[年년]\s?(?P<month>00?)[月월]\s?(?P<day>00?)[日일]"
_DATES = tuple(
    re.compile(rf"[\s'\"=]*{_WEEKDAY}{pattern}[\s'\"]*")
    for pattern in (
        rf"(?P<year>0000){_SEP}(?P<month>00?){_SEP}(?P<day>00?)\.?{_THEN_CLOCK}",
        rf"{_IDEOGRAPHS}{_THEN_CLOCK}",
        rf"{_IDEOGRAPHS}\s?(?P<hour>00?)[時时시](?:\s?(?P<minute>00?)[分분])?",
        r"(?P<year>0000)[年년]\s?(?P<month>00?)[月월]",
        rf"(?P<first>00?){_SEP}(?P<second>00?){_SEP}(?P<year>0000|00){_THEN_CLOCK}",
        rf"{_DAY}(?:{_SEP}|\sde\s)?{_NAME},?(?:{_SEP}|\sde\s)?(?P<year>0000|00){_THEN_CLOCK}",
        rf"{_NAME}{_SEP}{_DAY},?{_SEP}(?P<year>0000|00){_THEN_CLOCK}",
        rf"(?P<year>0000){_SEP}{_NAME}{_SEP}{_DAY}{_THEN_CLOCK}",
        rf"(?P<year>0000)(?P<month>00)(?P<day>00)(?:[t:_\s-]?{_CLOCK})?(?:[.,]0)?",
        r"(?P<year>0000)[-/]?(?P<yday>000)",
        r"(?P<year>0000)[-/.m]?(?P<month>00)",
        r"(?P<year>0000)[-/](?P<month>0)",
        r"(?P<month>00?)[-/.](?P<year>0000)",
        rf"{_NAME}{_SEP}(?P<year>0000|00)",
        rf"(?P<year>0000){_SEP}{_NAME}",
        r"(?P<count>00000)(?:[.,](?P<fraction>0+))?",
    )
)
_TIMES = tuple(
    re.compile(rf"[\s'\"=]*{pattern}[\s'\"]*")
    for pattern in (
        r"(?P<count>0{1,4})(?:[.,](?P<fraction>0+))?",
        rf"(?:0000[-/]00[-/]00[\st])?{_CLOCK}",  # spreadsheets put a dummy date before a time
    )
)
_UNIX = re.compile(r"\s*(?P<count>0{9,10})(?:\.0+|000)?\s*")
_DSSAT = re.compile(r"(?P<year>0000|00)(?P<yday>000)")
_PATTERNS = {"date": _DATES, "time": _TIMES, "unix": (_UNIX,), "dssat": (_DSSAT,)}
_TO_SHAPE = str.maketrans("123456789\xa0\u202f\u2013\u2212", "000000000  --")
_UNTIL = re.compile(r"\s*(?:/|--|~|\s-\s|\sto\s)\s*")
_LONGEST = 72


def unaccented(text: str) -> str:
    """Lower case without accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return unicodedata.normalize("NFC", bare)  # Korean syllables join up again


def zone_offset(text: str) -> float | None:
    """Hours east of UTC for a name such as UTC, PST or GMT+5:30 within the text."""
    text = text.casefold().replace("\u2212", "-")
    match = re.search(r"(?<![a-z])(?:utc|gmt)\s*([-+])\s*(\d\d?(?:\.\d+)?)(?::?(\d\d))?", text)
    if match:
        return float(match[1] + "1") * (float(match[2]) + int(match[3] or 0) / 60)
    names = [word for word in re.findall("[a-z]{2,}", text) if word in _ZONE_HOURS]
    return _ZONE_HOURS[names[0]] if names else None


@lru_cache(maxsize=4096)
def _match(shape: str, kind: str) -> re.Match[str] | None:
    plain = "".join(unaccented(letter)[:1] or " " for letter in shape)
    for pattern in _PATTERNS[kind]:
        match = pattern.fullmatch(plain)
        if match and match.groupdict().get("name", "jan") in MONTH_NUMBERS:
            return match
    for until in _UNTIL.finditer(plain) if kind == "date" else ():
        for pattern in _DATES:
            match = pattern.fullmatch(plain, 0, until.start())
            if match and "name" not in pattern.groupindex and pattern.fullmatch(plain, until.end()):
                return match
    return None


def is_date(cell: str) -> bool:
    """Whether the cell is a date and could hardly be anything else."""
    cell = cell.strip()
    if re.fullmatch(r"[\d]*([.,]\d*)?", cell):
        return bool(re.fullmatch(r"(19|20)\d\d[01]\d[0-3]\d(\d\d){0,3}(\.0)?", cell))
    return len(cell) <= _LONGEST and _match(cell.translate(_TO_SHAPE), "date") is not None


def interval_days(cell: str) -> int | None:
    """The days from the start of an interval to its end, if both are written year first."""
    found = re.findall(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", cell)
    try:
        start, end = (date(*map(int, parts)) for parts in found)
    except ValueError:
        return None
    return (end - start).days


def read_fields(cells: Sequence[str], kind: str) -> dict[str, Floats]:
    """The `FIELDS` that occur in cells of a kind, such as date or time. NaN where one is absent."""
    if max(map(len, cells)) > _LONGEST:
        cells = [cell.strip()[:_LONGEST] for cell in cells]
    letters = np.array(cells, dtype=str)
    codes = letters.view(np.uint32).reshape(len(cells), -1)
    digits = (codes >= ord("0")) & (codes <= ord("9"))
    shapes = np.where(digits, np.uint32(ord("0")), codes).view(letters.dtype).ravel()
    fields: dict[str, Floats] = {}
    alike = (shapes == shapes[0]).all()
    for shape in shapes[:1] if alike else np.unique(shapes):
        match = _match(str(shape).translate(_TO_SHAPE), kind)
        if match:
            rows = slice(None) if alike else shapes == shape
            for name, values in _read_shape(match, codes[rows]).items():
                fields.setdefault(name, np.full(len(cells), np.nan))[rows] = values
    return fields


def _read_shape(match: re.Match[str], codes: Integers) -> dict[str, Real]:
    found = {name: text for name, text in match.groupdict().items() if text}

    def number(name: str) -> Real:
        if name not in found:
            return 0.0
        start, end = match.span(name)
        return (codes[:, start:end] - ord("0")).dot(10.0 ** np.arange(end - start)[::-1])

    def decimals(name: str) -> Real:
        return number(name) / 10.0 ** len(found.get(name, ""))

    fields: dict[str, Real] = {name: number(name) for name in FIELDS if name in found}
    if "name" in found:
        fields["month"] = MONTH_NUMBERS[found["name"]]
    if match.endpos < len(match.string):
        fields["interval"] = 1
    if "count" in found:
        fields["count"] = fields["count"] + decimals("fraction")
    if "hour" in found:
        hour = number("hour")
        if "half" in found:
            hour = hour % 12 + 12 * (found["half"] == "p")
        seconds = 3600 * hour + 60 * number("minute") + np.rint(number("sec") + decimals("part"))
        fields["seconds"] = np.where(number("minute") < 60, seconds, np.inf)
    if "sign" in found:
        east = 3600 * number("zone_hour") + 60 * number("zone_minute")
        fields["offset"] = east if found["sign"] == "+" else -east
    elif found.get("zone") in _ZONE_HOURS:
        fields["offset"] = 3600 * _ZONE_HOURS[found["zone"]]
    return fields
