"""What the lines above a table say: the place, the clock, units and missing-value codes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ....base.arrays import Dates
from ....base.location import Location, wrapped
from ....base.messages import InputError, tr
from ..options import StationOptions, TimeLabel
from ..readings import Log
from . import places
from .columns import Header
from .layout import Layout, Row
from .numbers import is_number, number_or_none
from .places import PLACE
from .spellings import zone_offset

FOOT = 0.3048
_NUMBER = r"[-+\u2212]?(?:\d+(?:[.,]\d+)?|[.,]\d+)"
_IS = r"\.?[ \t]*(?:[(\[](?P<note>[^)\]]*)[)\]])?(?:[ \t:=;\"]|,(?!\d))*"
_ANGLE = (
    rf"(?P<before>[nsew])?\s*(?P<degrees>{_NUMBER})[ \t]*(?:°|º|deg\w*)?"
    rf"(?:[ \t]*(?P<minutes>{_NUMBER})\s*(?:['\u2032]|(?= [nsew]\b))"
    rf"(?:\s*(?P<seconds>{_NUMBER})\s*[\"\u2033']*)?)?"
    r"(?:[ \t]*(?P<after>[nsew]|north|south|east|west)\b)?"
)
_ANGLES = {
    "latitude": rf"\blat(?:itude?)?\b{_IS}{_ANGLE}",
    "longitude": rf"\blon(?:g|gitude?)?\b{_IS}{_ANGLE}",
}
_OF_INTERVAL = r"[ -]of[ -](?:the |each )?(?:averaging |time )?(?:period|interval|hour)\b"
_LABELS = {
    TimeLabel.START: rf"\b(?:start|beginning){_OF_INTERVAL}|\b(?:hour|period)[ -]beginning",
    TimeLabel.MIDDLE: rf"\b(?:middle|cent(?:re|er)){_OF_INTERVAL}",
    TimeLabel.END: rf"(?<!/)\bend{_OF_INTERVAL}|\b(?:hour|period)[ -]ending",
}
_POWER_LST = r"\b(in|time_standard:) lst\b"
_HEIGHT = (
    rf"\b(?:elev(?:ation)?|alt(?:itude?)?|h(?:ö|oe)henlage)(?: from .*=)?"
    rf"{_IS}(?P<height>{_NUMBER})\s*(?P<unit>\w*)"
)
#: pyfao56 writes the value before its name.
_VALUE_FIRST = rf"(?m)^\W*?({_NUMBER})\s+weather station (elevation|latitude).*"


def stated_facts(
    layout: Layout, dates: Dates | None = None, station: str | None = None, log: Log | None = None
) -> dict[str, float]:
    """Any of latitude, longitude, elevation, time_label, utc_offset and time_shift (both in hours).

    The `dates` of the rows and the `station` choose among several places that are listed.
    """
    network, text = layout.network, _heading_text(layout)
    facts = {
        **_labelled_facts(text),
        **places.in_table(layout.preamble, dates, station, log or Log()),
    }
    if "latitude" not in facts:
        facts = places.unlabelled(layout.preamble, text, network.epsg) | facts
    if network.place_row:
        row = next((r for r in layout.preamble if _has_place(r, network.place_row)), ())
        cells = {name: number_or_none(cell) for name, cell in zip(network.place_row, row) if name}
        shift = {name: value for name, value in facts.items() if name == "time_shift"}
        facts = {name: value for name, value in cells.items() if value is not None} | shift
    if network.name == "NASA POWER" and "longitude" in facts and re.search(_POWER_LST, text):
        facts["utc_offset"] = round(facts["longitude"] / 15)  # POWER's "local solar time"
    if re.search(r"time reference: true solar time", text) and "longitude" in facts:
        facts["utc_offset"] = facts["longitude"] / 15
    return {**facts, **layout.facts}


def _has_place(row: Row, place_row: Sequence[str]) -> bool:
    return len(row) >= len(place_row) and is_number(row[place_row.index("latitude")])


def _heading_text(layout: Layout) -> str:
    """In lower case, and with a comma before a digit only where it may be a decimal mark."""
    between = "," if layout.delimiter == "," else " "
    rows = ([c.replace(",", ".") if is_number(c) else c for c in row] for row in layout.preamble)
    text = "\n".join(between.join(row) for row in rows).casefold()
    return re.sub(r"(?<![\d-])," if between == "," else r"(?<=[a-z)\]]),", ", ", text)


def _labelled_facts(text: str) -> dict[str, float]:
    """From lines such as 'Latitude: 36.01'."""
    text = re.sub(_VALUE_FIRST, r"\2: \1", text)
    facts = {}
    for name, pattern in _ANGLES.items():
        match = re.search(pattern, text)
        if match:
            degrees, minutes, seconds = (
                abs(number_or_none(match[part] or "") or 0)
                for part in ("degrees", "minutes", "seconds")
            )
            side = match["after"] or match["before"] or match["note"] or ""
            negative = match["degrees"][0] in "-\u2212" or re.search(r"\b(s|w|south|west)\b", side)
            facts[name] = (degrees + minutes / 60 + seconds / 3600) * (-1 if negative else 1)
    height = re.search(_HEIGHT, text)
    if height:
        feet = re.search(r"\b(ft|feet)\b", f"{height['note']} {height['unit']}")
        metres = re.sub(r",(?=\d{3}$)", "", height["height"])
        facts["elevation"] = (number_or_none(metres) or 0) * (FOOT if feet else 1)
    shift = re.search(rf"irradiance.time.offset(?: \(h\))?:[\s,]*({_NUMBER})", text)
    if shift:
        facts["time_shift"] = number_or_none(shift[1]) or 0
    zone = re.search(
        r"(?:time ?zone|time.standard|time reference|(?:times?|dates?)\b.* in)\b[ :=]*(.*)", text
    )
    offset = zone_offset(zone[1]) if zone else None
    if offset is not None:
        facts["utc_offset"] = offset
    if in_seconds := re.search(r"utc_offset_seconds: (-?\d+)", text):
        facts["utc_offset"] = int(in_seconds[1]) / 3600
    labels = [label for label, words in _LABELS.items() if re.search(words, text)]
    if len(labels) == 1:
        facts["time_label"] = labels[0]
    return facts


def states_a_tilt(layout: Layout) -> bool:
    """Whether the heading gives the slope of a plane that is not level, or a tracker."""
    found = re.findall(
        rf"\b(?:tilt|slope|inclination|tracking){_IS}({_NUMBER})", _heading_text(layout)
    )
    return any(number_or_none(value) for _, value in found)


def with_legend(layout: Layout) -> Header:
    """The header, with each line of the heading that starts with a column's name added to it."""
    legend = {}
    for line in layout.heading:
        name, _, meaning = line.replace(":", " ", 1).replace("=", " ", 1).partition(" ")
        legend[name.casefold()] = meaning
    # "Units: time in UTC, radiation in W/m²"
    listed = (cell for row in layout.preamble for cell in re.split("[,;:] ", ", ".join(row)))
    for match in filter(None, (re.fullmatch(r"\s*(\w{3,}) in (\S+)\s*", cell) for cell in listed)):
        legend.setdefault(match[1].casefold(), match[2])
    header = layout.header
    remarks = [
        f"{remark} {legend.get(name.casefold(), '')}".strip()
        for name, remark in zip(header.names, header.remarks)
    ]
    return replace(header, remarks=remarks)


def declared_codes(layout: Layout) -> list[float]:
    """The missing-value codes that the heading announces."""
    pattern = rf"(?:missing|no_?\s?data|fill_? ?value)[^\d\n]*?({_NUMBER})\W*$"
    found = re.findall(pattern, "\n".join(layout.heading), re.IGNORECASE | re.MULTILINE)
    return [code for code in map(number_or_none, found) if code and not 0 < code < 99]


def lone_latitude(facts: Mapping[str, float]) -> float | None:
    """The latitude of a file that gives no longitude."""
    return facts["latitude"] if abs(facts.get("latitude", 99)) <= 90 else None


def locate(
    facts: Mapping[str, float], options: StationOptions
) -> tuple[Location | None, float | None]:
    """The station's location and its elevation. The options override the file."""
    latitude, longitude, elevation = (
        facts.get(name) if getattr(options, name) is None else getattr(options, name)
        for name in PLACE
    )
    if elevation is not None and not -500 <= elevation <= 9000:
        if options.elevation is not None:
            raise InputError(tr("STATION_ELEVATION must lie between -500 and 9000 m."))
        elevation = None
    if latitude is None and longitude is None:
        return None, elevation
    if latitude is None or longitude is None:
        if options.latitude is None and options.longitude is None:
            return None, elevation
    elif abs(latitude) <= 90 and -180 <= longitude <= 360:
        return Location(latitude, wrapped(longitude), elevation), elevation
    raise InputError(
        tr(
            "The station's location is incomplete or not on Earth: set both STATION_LATITUDE and "
            "STATION_LONGITUDE, in degrees."
        )
    )
