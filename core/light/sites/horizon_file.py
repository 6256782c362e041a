"""Horizons as text: a survey's azimuths and elevations, and the two forms that PVGIS has."""

from __future__ import annotations

import csv
import json
import re
import unicodedata
from pathlib import Path

import numpy as np

from ...base.arrays import Floats
from ...base.messages import Feedback, InputError, tr
from ...files.writing.staging import PathLike

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_OF_NUMBERS = r'-+\d\s.,;"°\N{MINUS SIGN}'
_REMARK = re.compile(rf'([{_OF_NUMBERS}]*\d[°"]*)([\s,;]+)"?[^{_OF_NUMBERS}]')
_AZIMUTH = re.compile(r"a$|az|bearing|direc|richtung|compass", re.IGNORECASE)
_ELEVATION = re.compile(r"h$|h_hor|el|alt|hori|height|h[öo]e?he|hauteur", re.IGNORECASE)
_SAYS_SOUTH = re.compile(r"\b0\s*°?\s*[=:]\s*s(outh)?\b|\bsouth\s*[=:]\s*0\b", re.IGNORECASE)
_WRITTEN_DIRECTIONS = 72


def read_horizon(path: PathLike, feedback: Feedback) -> Floats:
    """Degrees of azimuth, clockwise from north and in order, and of elevation: (2, points)."""
    name = Path(path).name
    try:
        raw = Path(path).read_bytes()
    except OSError as error:
        raise _unreadable(name, error.strerror or "") from None
    wide = raw[:2] in (b"\xff\xfe", b"\xfe\xff")
    text = raw.decode("utf-16" if wide else "utf-8-sig", "replace")
    text = unicodedata.normalize("NFKC", text.replace("º", "°"))
    azimuth, elevation = (
        _from_json(text, name) if text.lstrip()[:1] == "{" else _from_table(text, name)
    )
    from_south = bool(_SAYS_SOUTH.search(text)) or "h_hor" in text.lower()
    if azimuth.min() < 0 and not from_south:
        raise _unreadable(name, tr("with negative azimuths, 0 could be north or south"))
    if azimuth.max() > 180 and from_south and not _SAYS_SOUTH.search(text):
        raise _unreadable(name, tr("it has PVGIS's headings, but azimuths above 180"))
    if np.abs(azimuth).max() > 360 or np.abs(elevation).max() > 90:
        raise _unreadable(name, tr("an azimuth is above 360, or an elevation above 90"))
    if np.ptp(azimuth) < 7:
        raise _unreadable(name, tr("the azimuths span less than 7 degrees"))
    azimuth = (azimuth + 180 * from_south) % 360
    # Two elevations at one azimuth are a wall's edge, which keeps the order of the file.
    order = np.argsort(azimuth, kind="stable")
    highest = elevation.argmax()
    feedback.note(
        tr(
            "{name} has {count} points of horizon. The highest is {elevation:g}°, at {azimuth:g}° "
            "clockwise from north."
        ).format(
            name=name, count=azimuth.size, elevation=elevation[highest], azimuth=azimuth[highest]
        )
    )
    if text.lstrip().startswith("azimuth,horizon_height"):
        feedback.warn(
            tr(
                "{name} looks like the output of r.horizon, which is read rightly only if that "
                "was run with -d and -c, for degrees clockwise from north."
            ).format(name=name)
        )
    gap = np.diff(azimuth[order], append=azimuth.min() + 360).max()
    if gap > 100:
        feedback.warn(
            tr(
                "{name} leaves {gap:.0f}° of the compass out, and a straight line is drawn across "
                "them: add points there."
            ).format(name=name, gap=gap)
        )
    return np.array([azimuth[order], elevation[order]])


def elevations_at(horizon: Floats, azimuths: Floats) -> Floats:
    """In degrees, along straight lines between the points of a horizon in any order."""
    azimuth, elevation = horizon[:, np.argsort(horizon[0], kind="stable")]
    turns = np.concatenate([azimuth - 360, azimuth, azimuth + 360])
    return np.interp(azimuths, turns, np.tile(elevation, 3))


def horizon_text(horizon: Floats | None) -> str:
    """As PVGIS takes it: one elevation to a line, evenly spaced and clockwise from north."""
    azimuths = np.arange(_WRITTEN_DIRECTIONS) * (360 / _WRITTEN_DIRECTIONS)
    elevations = 0 * azimuths if horizon is None else elevations_at(horizon, azimuths)
    return "".join(f"{elevation:.1f}\n" for elevation in elevations)


def _from_json(text: str, name: str) -> Floats:
    try:
        points = json.loads(text)["outputs"]["horizon_profile"]
        found = np.array([(point["A"], point["H_hor"]) for point in points], float)
    except (ValueError, KeyError, TypeError):
        found = np.zeros(0)
    if not found.size or np.isnan(found).any():
        raise _unreadable(name, tr("it is not PVGIS's horizon"))
    return found.T


def _from_table(text: str, name: str) -> Floats:
    text = _named_columns(text)
    lines = [line.partition("#")[0].strip(" \t,;") for line in text.splitlines()]
    rows = _without_remarks(lines)
    numeric = [n for n, row in enumerate(rows) if row and all(map(_NUMBER.fullmatch, row))]
    if not numeric:
        raise _unreadable(name, tr("it has no rows of numbers"))
    first, width = numeric[0], len(rows[numeric[0]])
    if width > 1 and first and rows[first - 1][:1] and _NUMBER.fullmatch(rows[first - 1][0]):
        faulty = len(rows[first - 1]) <= width and 0 <= float(rows[first - 1][0]) <= 360
        first -= faulty  # so that it is not taken for a title
    for number, row in enumerate(rows[first:], first):
        among_numbers = number < numeric[-1] or (row and _NUMBER.fullmatch(row[0]))
        if row and among_numbers and (len(row) != width or number not in numeric):
            raise _unreadable(name, tr("line {line} is unlike the others").format(line=number + 1))
    table = np.array([rows[number] for number in numeric], float)
    if 1 in table.shape and table.size > 3:  # elevations alone
        return np.array([np.arange(table.size) * (360 / table.size), table.ravel()])
    above = [
        _cells(re.sub(r"[(\[].*?[)\]]", "", line).strip("#! \t"))
        for line in text.splitlines()[:first]
    ]
    remarks = rows[first:] != [_cells(line) for line in lines[first:]]
    fitting = (row for row in above[::-1] if len(row) == width or (remarks and len(row) > width))
    heading = next(fitting, [])[:width]
    if columns := _places(heading):
        return table.T[columns]
    if width != 2 or len(table) < 2:
        raise _unreadable(name, tr("no columns are named azimuth and elevation"))
    if np.ptp(table[:, 0]) < 90:  # it may be elevations with decimal commas
        raise _unreadable(name, tr("the first column does not go round the compass"))
    return table.T


def _places(heading: list[str]) -> list[int]:
    """Of the azimuth and the elevation, if both are named."""
    azimuth = [n for n, word in enumerate(heading) if _AZIMUTH.match(word)]
    elevation = [n for n, word in enumerate(heading) if _ELEVATION.match(word) and n not in azimuth]
    return [azimuth[0], elevation[0]] if azimuth and elevation else []


def _named_columns(text: str) -> str:
    """A table that names its columns and has remarks in any other is cut down to the two."""
    lines = text.splitlines()
    for number, line in enumerate(lines):
        for mark in (mark for mark in ";\t," if line.count(mark) > 1):
            heading = [name.strip(' "') for name in line.split(mark)]
            if not (places := _places(heading)):
                continue
            rows = list(csv.reader(lines[number + 1 :], delimiter=mark, skipinitialspace=True))
            if any(len(row) > len(heading) for row in rows):
                continue
            full = [row for row in rows if len(row) > max(places)]
            words = (cell for row in full for n, cell in enumerate(row) if n not in places)
            if any(re.search(r"[^\W\d]{2}", cell) for cell in words):
                last = max(places)
                kept = ([r[n] for n in places] if len(r) > last else r for r in (heading, *rows))
                return "\n".join([*lines[:number], *map(";".join, kept)])
    return text


def _without_remarks(lines: list[str]) -> list[list[str]]:
    """The cells of each line, up to any words that follow two numbers or more."""
    found = [_REMARK.match(line) for line in lines]
    cut = [_cells(match[1]) if match else [] for match in found]
    rows = [own if len(own) > 1 else _cells(line) for own, line in zip(cut, lines)]
    widths = [len(row) for row in rows if len(row) > 1 and all(map(_NUMBER.fullmatch, row))]
    for row, match in zip(rows, found):
        if match and match[2] == " " and widths and len(row) == min(widths) + 1:
            row.pop()  # it begins the remark, as in "2 trees"
    return rows


def _cells(line: str) -> list[str]:
    """A comma is a decimal mark where something else parts the cells."""
    line = line.replace('"', "").replace("°", "").replace("\N{MINUS SIGN}", "-")
    if ";" in line or "\t" in line:
        cells = re.split(r"[;\t]", line)
    else:
        cells = (
            line.split()
            if re.search(r"\d +[-+\d]", line)
            else re.split(r"," if "," in line else r" +", line)
        )
    return [cell.strip(" ,").replace(",", ".") for cell in cells if cell.strip()]


def _unreadable(name: str, cause: str) -> InputError:
    return InputError(
        tr(
            "{name} cannot be read as a horizon ({cause}): give rows of azimuth, from 0 to 360 "
            "clockwise from north, and elevation in degrees, or a file from PVGIS."
        ).format(name=name, cause=cause)
    )
