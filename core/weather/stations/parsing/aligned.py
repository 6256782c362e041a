"""Splits rows whose columns are set apart by spaces, where a blank cell leaves no trace."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from statistics import median
from typing import NamedTuple

from .numbers import is_flagged_number
from .spellings import is_date


class Word(NamedTuple):
    """Some text, and where it stands in its line."""

    start: float
    end: float
    text: str


Splitter = Callable[[str], list[Word]]
_QUOTED, _HALF_DAY = r'"[^"]*"', r"(?:\s+[APap][Mm]\b)?"
_HAS_HALF_DAY = re.compile(r" [APap][Mm]\b").search


def _by_pattern(pattern: str) -> Splitter:
    find = re.compile(pattern).finditer
    return lambda line: [Word(*match.span(), match[0].strip('"')) for match in find(line)]


_words = _by_pattern(rf"{_QUOTED}|\S+{_HALF_DAY}")
_stamps = _by_pattern(rf"{_QUOTED}|(?:\S*\d[-/.]\w+[-/.]\d+\s+(?=\d\d?:\d\d))?\S+{_HALF_DAY}")
_spaced_widely = _by_pattern(r"\S+(?: \S+)*")


def _phrases(line: str) -> list[Word]:
    """Cells that may hold single spaces, unless those stand between numbers."""
    found = []
    for phrase in _spaced_widely(line):
        parts = [w._replace(start=w.start + phrase.start, end=w.end + phrase.start)
                 for w in _words(phrase.text)]  # fmt: skip
        numbers = all(is_flagged_number(part.text) for part in parts) and not is_date(phrase.text)
        found += parts if numbers else [phrase]
    return found


def _uncommented(line: str) -> str:
    line = line.partition("!")[0].rstrip().expandtabs()
    return "" if line.lstrip().startswith("#") else line


class Alignment:
    """The columns of one table, learned from its header line and its first records."""

    def __init__(self, header: str, names: Sequence[str], records: Sequence[str]) -> None:
        self._width = len(names)
        records = [_uncommented(line) for line in records]

        def fit(split: Splitter) -> tuple[int, int]:
            counts = [len(split(line)) for line in records]
            return -sum(count > self._width for count in counts), counts.count(self._width)

        self._split = max((_words, _stamps, _phrases), key=fit)
        full = [words for words in map(self._split, records) if len(words) == self._width]
        padded = any("  " in line.strip() for line in (header, *records))
        self._spans = _spans(header.expandtabs(), names, full) if padded else []

    def cells(self, line: str) -> list[str]:
        """A cell for each name, or else the line's words as they come."""
        line = _uncommented(line)
        if self._split is _words and '"' not in line:
            plain = line.split()
            if len(plain) == self._width and not _HAS_HALF_DAY(line):  # most rows, and quickest
                return plain
        words = self._split(line)
        placed = self._by_position(words) if words and len(words) != self._width else None
        return placed or [word.text for word in words]

    def captions(self, line: str) -> list[str]:
        """The same for a row of units or of parts of names. A word goes to the nearest column."""
        line = line.replace("#", " ").expandtabs()
        for split in (_words, _spaced_widely):
            if len(split(line)) == self._width:
                return [word.text for word in split(line)]
        if not self._spans:
            return line.split()
        cells = [""] * self._width
        column, next_start = 0, -1.0
        for word in reversed(_words(line)):
            overlaps = [min(word.end, end) - max(word.start, start) for start, end in self._spans]
            # Between two columns, it belongs with the word that follows it closely: "Hi Solar".
            if max(overlaps) > 0 or next_start != word.end + 1:
                column = overlaps.index(max(overlaps))
            cells[column], next_start = f" {word.text}{cells[column]}", word.start
        return cells

    def _by_position(self, words: list[Word]) -> list[str] | None:
        if not self._spans:
            return None
        cells = [""] * self._width
        for word in words:
            under = [i for i, (a, b) in enumerate(self._spans) if a < word.end and word.start < b]
            if not under and word.start > self._spans[-1][1] and any(cells):
                break  # a remark beyond the last column
            pieces = [word.text] if len(under) == 1 else self._cut(word, under)
            if not pieces:
                return None
            for column, piece in zip(under, pieces):
                if cells[column] and not re.fullmatch(
                    r"\d\d?\d? \d{3}", f"{cells[column]} {piece}"
                ):
                    return None
                cells[column] += piece
        return cells

    def _cut(self, word: Word, under: Sequence[int]) -> list[str]:
        """Values that fill their columns touch, as in -5.56-10.53. They are flush right."""
        if not under or is_date(word.text) or re.fullmatch(r"-?\d*[.,]?\d*", word.text):
            return []
        edges = [int(self._spans[column][1] - word.start) for column in under[:-1]]
        edges = [edge + word.text[edge : edge + 1].isalpha() for edge in edges]  # a flag letter
        pieces = [word.text[a:b].strip() for a, b in zip([0, *edges], [*edges, len(word.text)])]
        return pieces if all(is_flagged_number(p) or is_date(p) for p in pieces) else []


def _spans(
    header: str, names: Sequence[str], full: Sequence[Sequence[Word]]
) -> list[tuple[float, float]]:
    """Where each column's name and values stand, or nothing if they do not line up."""
    spans: list[tuple[float, float]] = []
    position = 0
    for column, name in enumerate(names):
        match = re.compile(r"[\s_]+".join(map(re.escape, re.split("[ _]", name)))).search(
            header, position
        )
        if not match:
            return []
        start: float = match.start()
        end: float = match.end()
        position = match.end()
        if full:
            start = min(start, median(row[column].start for row in full))
            end = max(end, median(row[column].end for row in full))
        if spans and start < spans[-1][1]:
            return []
        spans.append((start, end))
    return spans
