"""Tells what a column holds from its name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ....base.messages import InputError, tr
from ..units import without_unit
from .spellings import unaccented

_STATISTIC = r"avg|ave|average|mean|tot|total|sum|daily|hourly|monthly|smp"
#: Words that turn a quantity into a remark on it.
_REMARK = (
    r"max|maximum|min|minimum|hi|high|low|std|sd|stdev|qc|qa|qn|flag|flags|source|uncert|quality"
    r"|filled|count|mv|range|units?|code|status|clear\w*|clr\w*|cs|品質情報|均質番号|現象なし情報"
)
_RUNNING_TOTAL = r"cum|cumul\w*|acc|accum\w*|acum\w*|kumul\w*|running"
_OTHER_RADIATION = (
    r"net\w*|refl\w*|thermal|long_?wave|infrar\w*|\w*w(a|ae)rmestr\w*|gegenstr\w*|langwell\w*"
)
_NOT_GLOBAL = (
    rf"{_OTHER_RADIATION}|dif\w*|dhi|dir\w*|dni|beam|bhi|normal|out\w*|up\w*|long\w*|lw|pot\w*"
    r"|^d[nf]$|bni|ebh|^g[bd]$|himmel\w*"
    r"|extra\w*|terrestrial|toa|top|tilt\w*|poa|plane|inclined|illum\w*|uv\w*|par|photo\w*|pct"
    r"|zenith|azimuth|elev\w*|altitude|angle|time|noon|hours|duration|temp\w*|index|albedo|rso"
    r"|rn|rnet|ra|etrn?|le|gti|heat|power|pv|\d+_(north|east|south|west)"
)
_WATTS_BY_CONVENTION = (
    r"ghi|global|sw_?in(_f|_f_mds|(_\d){3})?|sw_?down|swd|swgdn|rsds|dw_solar"
    r"|glob(al)?_?hor(z|iz|izontal)?(_irradiance)?"
)
#: The direct beam on a plane that faces the sun, and on the horizontal.
_NORMAL, _LEVEL = r"dni|bni|^dn$|dir_?nor\w*", r"bhi|ebh|dir_?hor\w*"
_WHOLE_NAMES = {
    "date": (
        r"(\w+_)?(date|datum|fecha|data|datetime|timestamp|tmstamp|time|yyyymmdd\w*|zeit\w*"
        r"|start|end|begin|day|dia|jour|tag|month|period|epoch|unix\w*|valid|年月\w*|日付|日時|日期|일시)(_\w+)?"
    ),
    "year": r"year|y|yr|yyyy|yy|jahr|jaar|ano|anio|anno|annee|an|rok",
    "month": r"month|m|mo|mon|mm|mth|monat|maand|mes|mese|mois",
    "day": r"day|d|dy|dd|tag|dag|dia|giorno|jour|dom|day_of_month",
    "yday": r"doy|yday|jday|jd|jul|julian(_?da(y|te))?|day_?of_?(the_)?year|year_?day|day_no",
    "time": (
        r"((local|start|end|utc|lst|std)_)?(time|hour|hr|hh|h|hh_?mm(_?ss)?|hrmn|hour_?min\w*"
        r"|(uhr)?zeit|stunde|tijd|tid|klo|uur|hora|heure|ora|[pmceh]st|utc)(_\w+)?"
    ),
    "minute": r"minutes?|minuto|minuut",
    "station": (
        r"(stations?|stn|site|estacion|estacao|location)(_?(id|name|no|nr|number|code|abbr))?"
        r"|name|stid|num_poste"
    ),
    "latitude": r"lat|latitude|latitud|breite",
    "longitude": r"lon|long|lng|longitude|longitud",
    "elevation": r"(elev|elevation|alt|altitude|alti|hojd)(_m)?",
}
_WORDS = {
    "global": (
        rf"{_WATTS_BY_CONVENTION}|glob\w*|glo|solar\w*|sol_?rad\w*|s_?rad|rad|radn|radia\w*|irrad\w*"
        r"|insolation|short_?wave|\w*strahlung|\w*straling|rayonnement|pyrano\w*|rs|rg|slr|ssrd"
        r"|allsky_sfc_sw_dwn|k_?down|k_?in|iswr|\w*日射量|\w*总辐射|\w*일사량?"
    ),
    "diffuse": r"dhi|diffus\w*|difus\w*|dif|^df$|diff_?rad\w*|sw_diff?|dif_?hor\w*|himmelsstr\w*",
    "direct": rf"{_NORMAL}|{_LEVEL}|dire[ck]t([aeo]|_?(rad|str|sol)\w*)?|beam|sw_?dir|^gb$",
    "reflected": (
        r"reflected\w*|sw_?out|sw_?up|[ro]swr|uw_solar|rsus|k_?up|(outgoing|upwelling)_short\w*"
    ),
    "albedo": r"albedo|alb",
    "vapor_pressure": r"ea|vp|vapou?r_?pres\w*|vap_?pres\w*|vapr|dampfdruck",
    "dew_point": r"dew\w*|t_?dew|td|t2mdew|taupunkt",
    "relative_humidity": r"rh|rh2m|rhum|rel_?hum\w*|humidity|humedad|humidite|\w*feuchte",
    "temperature": r"temp|temperatur\w*|t2m|t_?air|air_?t\w*|ta|tavg|tmean|dry_?bulb|^t$",
}
#: What radiation can be estimated from. Unlike the rest, these may be extremes.
_PROXIES = {
    "sunshine": (
        r"sun_?shine\w*|sun_?(h|hrs?|hours?|dur\w*)|^(sun|sonne|ssd|ssh)$|tsun|so_h"
        r"|sonnen(schein|stunden)\w*|zonneschijn\w*|ensoleillement"
        r"|horas_(de_)?sol|heliofania|eliofania|\w*日照時間"
    ),
    **{
        role: (
            rf"(t|tl|temp\w*|t2m|tair|ta)_?({extreme})(_?[cf])?|({extreme})_?(air_)?(t|temp\w*)"
            rf"|^t{letter}k?$|{word}"
        )
        for role, extreme, letter, word in (
            ("tmax", r"max[a-z]*|hi|high", "x", r"\w*最高気温"),
            ("tmin", r"min[a-z]*|lo|low", "n", r"\w*最低気温"),
        )
    },
}
_NOT_PROXY = (
    r"soil|grass|ground|panel|dew\w*|wet|water|surface|skin|apparent|orvalho|time|qc|qa|flags?"
    r"|source|quality|possible|percent\w*|pct|rel\w*|fraction|品質情報|均質番号|現象なし情報"
)
#: Radiation in English, but sunshine in the Romance languages, where its unit is then hours.
_INSOLATION_HOURS = r"insola\w*.*\b(h|hrs?|hours?|horas?|heures?|ore|min)\b\W*"
_NOT = {
    "global": _NOT_GLOBAL,
    **dict.fromkeys(
        ("diffuse", "direct"),
        r"tilt\w*|poa|inclined|illum\w*|fraction|par|ppfd|temp\w*|wind\w*|uv\w*|long\w*|lw",
    ),
    "reflected": r"long\w*|lw|par",
    "vapor_pressure": r"deficit|sat\w*",
    "relative_humidity": r"specific|absolute|soil",
    "temperature": r"soil|panel|dew\w*|wet|module|water|surface|cmp\w*|logger|apparent",
}


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """A name without case, accents, unit or statistic: 'Avg Sol Rad (Ly/day)' is sol_rad."""
    bare = re.sub(r"(?<=\S)\s*[(\[].*", "", name)
    words = re.findall(r"[^\W_]+", unaccented(without_unit(bare)))
    return "_".join(word for word in words if not re.fullmatch(_STATISTIC, word))


def _has(words: str, name: str) -> bool:
    return bool(re.search(rf"(?:^|_)(?:{words})\d?(?:_|$)", name))


def holds(role: str, name: str) -> bool:
    """Whether the name says that its column plays this role."""
    if role in _WHOLE_NAMES:
        return bool(re.fullmatch(_WHOLE_NAMES[role], key(name)))
    if role == "sunshine" and "%" in name:
        return False
    if role == "sunshine" and re.fullmatch(_INSOLATION_HOURS, unaccented(name)):
        return True
    if role in _PROXIES:
        return _has(_PROXIES[role], key(name)) and not _has(_NOT_PROXY, _all_words(name))
    return _has(_WORDS[role], key(name)) and not rules_out(role, name)


def _all_words(name: str) -> str:
    """Brackets can hold more than a unit, as in 'Radiation (net)'."""
    return "_".join(re.findall(r"[^\W_]+", unaccented(without_unit(name))))


def rules_out(role: str, name: str) -> bool:
    """Whether the name says that its column is something else."""
    return _has(_REMARK, key(name)) or (role in _NOT and _has(_NOT[role], _all_words(name)))


def is_other_radiation(legend: str) -> bool:
    """Whether a sentence about a column calls it longwave, reflected or net."""
    return _has(_OTHER_RADIATION, _all_words(legend))


def is_named_running_total(name: str) -> bool:
    """Whether the name suggests a total that counts up. The values have to confirm it."""
    return _has(_RUNNING_TOTAL, _all_words(name))


def is_watts_by_convention(name: str) -> bool:
    """Whether the name is one that, without a unit, usually means W/m²."""
    return bool(re.fullmatch(f"{_WATTS_BY_CONVENTION}|dhi", key(name)))


def faces_the_sun(description: str) -> bool | None:
    """Whether a direct beam is normal or horizontal, if its name or legend says."""
    words = _all_words(description)
    normal = _has(rf"{_NORMAL}|norm\w*|senkrecht\w*|gb_n|pyrhel\w*", words)
    return normal if normal != _has(rf"{_LEVEL}|hori[zs]\w*|gb_h", words) else None


@lru_cache(maxsize=4096)
def _folded(name: str) -> str:
    return " ".join(unaccented(name).split())


@dataclass(frozen=True)
class Header:
    """The names of a table's columns, and what unit rows and legends say about each."""

    names: Sequence[str]
    remarks: Sequence[str]

    def described(self, column: int) -> str:
        """All that the file says about a column."""
        return f"{self.names[column]} {self.remarks[column]}".strip()

    def playing(self, role: str) -> list[int]:
        """The columns whose names give them this role."""
        return [i for i, name in enumerate(self.names) if holds(role, name)]

    def first(self, role: str) -> int | None:
        """The first column with this role."""
        return next(iter(self.playing(role)), None)

    def find(self, name: str) -> list[int]:
        """The columns of that name: as written, else in any case, else without the unit."""
        for form in (str.strip, _folded, key):
            found = [i for i, other in enumerate(self.names) if form(other) == form(name) != ""]
            if found:
                return found
        return []

    def named(self, name: str) -> int | None:
        """The column with a network's name for it, in any case and with or without a unit."""
        pattern = re.compile(rf"{re.escape(_folded(name))}(_sum)?\s*([(\[].*)?")
        found = (i for i, other in enumerate(self.names) if pattern.fullmatch(_folded(other)))
        return next(found, None) if name else None

    def chosen(self, name: str, parameter: str) -> int:
        """The column that the user gave by its name, or by its number from 1."""
        found = self.find(name)
        if not found and name.strip().isdecimal() and 0 < int(name) <= len(self.names):
            return int(name) - 1
        if len(found) != 1:
            raise InputError(
                tr(
                    "No single column is called {name}: set {parameter} to the name or number of "
                    "one of {columns}."
                ).format(name=name, parameter=parameter, columns=self.listed())
            )
        return found[0]

    def listed(self, columns: Sequence[int] = ()) -> str:
        """Some or all of the names, for a message."""
        names = [
            name if self.names.count(name) == 1 else f"{i + 1} ({name})"
            for i in columns or range(len(self.names))
            if (name := self.names[i])
        ]
        return ", ".join(name[:60] for name in names[:40]) + ("…" if len(names) > 40 else "")
