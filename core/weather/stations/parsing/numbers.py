"""Cells of text as numbers, with either decimal mark."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

import numpy as np

from ....base.arrays import Floats
from ....base.messages import InputError, tr
from ..options import DecimalMark

_MISSING_WORD = re.compile(
    r"\W*(|na|n/a|n\.a|nan|null|none|nil|nd|n\.d|m|mv|x+|missing|no ?data|no record|err|error"
    r"|value|div/0|ref|num|nv|inf|-?[\d.,]+m)\W*",
    re.IGNORECASE,
)
_CODES = (9999, 9999.9, 9999.99, 99999, 99999.9, 999999, 9999999)
_NEGATIVE_CODES = (
    -99,
    -99.9,
    -99.99,
    -888,
    -999,
    -999.9,
    -999.99,
    -6999,
    -7999,
    -8888,
    -9900,
    -32768,
)
#: Codes in some files, and honest measurements in others.
_POSSIBLE_CODES = (99.9, 99.99, 999, 999.9, 999.99, 6999, 7999, 8888, 32767, -9, -9.9, -9.99)

_NUMBER = re.compile(r"[-+]?[\d.,]*\d[.,]?(e[-+]?\d+)?", re.IGNORECASE)
#: A mark of quality after a value, as in 16.0E. M says that it is missing, and k is a thousand.
_FLAGGED = re.compile(r"\s*(-?\d*[.,]?\d+[.,]?) ?[A-JLN-Za-jln-z*]\s*")
_EITHER_MARK = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d*)?")
_DECIMAL = re.compile(r"[-+]?(?:\d*|[1-9]\d{0,2}(?:[.,]\d{3})+(?=[.,]))([.,])\d+")
_TIDY = str.maketrans("\u2212\u2013", "--", " \t\xa0\u202f\u2009\u200b'\u2019\"=")


def is_number(cell: str) -> bool:
    """Whether the cell is a number in any spelling."""
    return bool(_NUMBER.fullmatch(cell.strip().replace("\u2212", "-")))


def is_word(cell: str) -> bool:
    """Whether the cell is text, and no way of writing a value or a missing one."""
    return not (is_flagged_number(cell) or _MISSING_WORD.fullmatch(cell))


def is_flagged_number(cell: str) -> bool:
    """Whether the cell is a number, with or without a flag."""
    return is_number(cell) or bool(_FLAGGED.fullmatch(cell))


def _marks_shown(cells: Iterable[str]) -> set[str]:
    """The decimal marks of those cells that can be read in one way only."""
    marks = set()
    for cell in cells:
        match = _DECIMAL.fullmatch(cell.strip())
        if match and cell.count(match[1]) == 1 and not _EITHER_MARK.fullmatch(match[0]):
            marks.add(match[1])
    return marks


class NumberReader:
    """Converts one column, a chunk at a time, and remembers the text that it could not read."""

    def __init__(self, choice: DecimalMark, sample: Iterable[str], delimiter: str) -> None:
        self.mark = {DecimalMark.POINT: ".", DecimalMark.COMMA: ","}.get(choice)
        self.unreadable = 0
        self.example = ""
        self.flagged = 0
        self.example_flagged = ""
        self._sample = sample  # cells of every column, for when this one does not show its mark
        self._delimiter = delimiter

    def read(self, cells: Sequence[str]) -> Floats:
        """The numbers, with NaN for anything else."""
        text = "".join(cells)
        if self.mark is None and ("," in text or "." in text):
            self.mark = self._find_mark(cells)
        if self.mark != "," or "." not in text:
            try:
                return np.array(cells, dtype=float)
            except ValueError:
                pass
        numbers = {cell: self._number(cell) for cell in dict.fromkeys(cells)}
        flagged = {
            c: m[1] for c, x in numbers.items() if x is None and (m := _FLAGGED.fullmatch(c))
        }
        if flagged:
            numbers.update({cell: self._number(bare) for cell, bare in flagged.items()})
            self.example_flagged = self.example_flagged or next(iter(flagged)).strip()
            self.flagged += sum(map(flagged.__contains__, cells))
        strange = [c for c, x in numbers.items() if x is None and not _MISSING_WORD.fullmatch(c)]
        if strange:
            self.example = self.example or strange[0].strip()
            self.unreadable += sum(map(set(strange).__contains__, cells))
        return np.array([numbers[cell] for cell in cells], dtype=float)

    def _find_mark(self, cells: Sequence[str]) -> str | None:
        distinct = dict.fromkeys(cells)
        marks = _marks_shown(list(distinct)[:2000]) or _marks_shown(self._sample)
        if len(marks) == 1:
            return marks.pop()
        doubtful = [cell for cell in distinct if _EITHER_MARK.fullmatch(cell.strip())]
        if not doubtful:
            return None
        # 987 beside 1.234 looks like thousands, unless commas are taken as the delimiter.
        whole = any(cell.strip().isdigit() and int(cell) > 99 for cell in distinct)
        if not any("," in cell for cell in doubtful) and (self._delimiter == "," or not whole):
            return "."
        raise InputError(
            tr(
                "The number {value} could have decimals or thousands: set STATION_DECIMAL_MARK."
            ).format(value=doubtful[0].strip())
        )

    def _number(self, cell: str) -> float | None:
        text = unicodedata.normalize("NFKC", cell).translate(_TIDY)
        if text.endswith(("-", ")")) and is_number(text.strip("(-)")):  # accountants' negatives
            text = "-" + text.strip("(-)")
        grouped = _GROUPED.fullmatch(text)
        if grouped and not (_EITHER_MARK.fullmatch(text) and grouped[1] == self.mark):
            text = text.replace(grouped[1], "")
        try:
            return float(text.replace(",", "."))
        except ValueError:
            return None


def number_or_none(text: str) -> float | None:
    """A lone number from a file's heading, where thousands are not grouped."""
    try:
        value = float(text.translate(_TIDY).replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def without_codes(values: Floats, declared: Sequence[float] = ()) -> Floats:
    """The values with NaN in place of missing-value codes."""
    missing = ~(np.abs(values) < 1e19) | np.isin(np.abs(values), _CODES)
    missing |= np.isin(values, (*_NEGATIVE_CODES, *declared))
    for code in _POSSIBLE_CODES:
        count = np.count_nonzero(values == code)
        # A measurement has neighbours that are about as common as itself.
        if 3 <= count < values.size:
            nearby = np.count_nonzero(np.abs(values - code) <= max(0.02 * abs(code), 2)) - count
            if count > 2 * nearby:
                missing |= values == code
    return np.where(missing, np.nan, values)
