"""What each network's files mean but do not say. A new network is one more entry."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..options import DateOrder, TimeLabel
from .columns import Header


@dataclass(frozen=True)
class Network:
    """A format, known by the columns that it always has and by words in its heading."""

    name: str
    has: tuple[str, ...] = ()
    heading: str = ""  #: a regular expression
    roles: Mapping[str, str] = field(default_factory=dict)  #: role: column, or "" for none
    units: Mapping[str, str] = field(default_factory=dict)  #: role: unit, unless the file has one
    label: TimeLabel = TimeLabel.AUTOMATIC
    utc_offset: float | None = None
    date_order: DateOrder = DateOrder.AUTOMATIC
    typical: bool = False
    #: What the cells of the heading's first full row are.
    place_row: tuple[str, ...] = ()
    modelled: bool = False  #: from a satellite or a model, so that no terrain shades it
    earlier_clock: tuple[str, float] | None = None  #: a date, and the UTC offset before it
    stamps_day_after: bool = False  #: a day's row bears the midnight that ends it
    own_horizon: bool = False  #: modelled, but with the shade of the terrain at its place
    epsg: int | None = None  #: of the projected coordinates in its heading


def _dwd(
    global_: str, diffuse: str, sunshine: str, unit: str, earlier: tuple[str, float] | None = None
) -> Network:
    return Network(
        "DWD",
        has=("MESS_DATUM", global_ or sunshine),
        roles={"date": "MESS_DATUM", "global": global_, "diffuse": diffuse, "sunshine": sunshine},
        units={"global": "J/cm2", "sunshine": unit},
        earlier_clock=earlier,
        label=TimeLabel.END,
        utc_offset=0,
    )


def _meteoswiss(step: str) -> Network:
    """A name ends in a letter for the step. What is sampled every ten minutes has an s there."""
    sampled = step.replace("z", "s")
    return Network(
        "MeteoSwiss",
        has=(f"gre000{step}0",),
        roles={
            "global": f"gre000{step}0",
            "diffuse": f"ods000{step}0",
            "reflected": f"osr000{step}0",
            "vapor_pressure": f"pva200{sampled}0",
            "sunshine": f"sre000{step}0",
        },
        units={"global": "W/m2", "vapor_pressure": "hPa", "sunshine": "min"},
        label=TimeLabel.END,
        utc_offset=0,
    )


DSSAT = Network(
    "DSSAT",
    has=("@DATE", "SRAD"),
    roles={"date": "@DATE", "global": "SRAD"},
    units={"global": "MJ/m2/day", "sunshine": "h", "vapor_pressure": "kPa"},
)
_EPW = Network(
    "EPW",
    has=("EPW minute",),
    units={"global": "W/m2"},
    label=TimeLabel.END,
    typical=True,
    place_row=("",) * 6 + ("latitude", "longitude", "utc_offset", "elevation"),
    modelled=True,
)
#: PVGIS states a time zone in its EPW files, but writes UTC.
_PVGIS_EPW = replace(
    _EPW,
    name="PVGIS EPW",
    heading=r"location\W+unknown\W+unknown\W+ecmwf",
    utc_offset=0,
    place_row=("",) * 6 + ("latitude", "longitude", "", "elevation"),
    own_horizon=True,
)
_PVGIS = (
    Network(
        "PVGIS",
        has=("time", "G(h)"),
        roles={"global": "G(h)", "diffuse": "Gd(h)"},
        units={"global": "W/m2"},
        label=TimeLabel.MIDDLE,
        utc_offset=0,
        modelled=True,
    ),
    Network(
        "PVGIS",
        has=("month", "H(h)_m"),
        roles={"global": "H(h)_m"},
        units={"global": "kWh/m2"},
        modelled=True,
    ),
)
#: Without minutes, an hour is named by its start. "Beam" faces the sun.
_SAM = Network(
    "SAM CSV",
    has=("Year", "Month", "Day", "Hour"),
    heading=r"(?m)^(?=.*\blocation\b)(?=.*\blat(itude)?\b).*\b(time ?zone|tz)\b",
    units={"global": "W/m2", "direct": "normal"},
    label=TimeLabel.START,
    modelled=True,
)
_UMEP_TIME = {"year": "iy", "yday": "id", "time": "it", "minute": "imin"}
_KNMI_UNITS = dict.fromkeys(("dew_point", "temperature", "tmax", "tmin"), "0.1 C")
_KNMI_UNITS |= {"global": "J/cm2", "sunshine": "0.1 h"}

NETWORKS = (
    replace(_PVGIS_EPW, heading="irradiance time offset", label=TimeLabel.MIDDLE),
    _PVGIS_EPW,
    _EPW,
    Network(
        "TMY3",
        has=("ETRN", "GHI", "GHI source"),
        label=TimeLabel.END,
        date_order=DateOrder.MONTH_FIRST,
        typical=True,
        place_row=("", "", "", "utc_offset", "latitude", "longitude", "elevation"),
        modelled=True,
    ),
    replace(_SAM, name="NSRDB", has=(*_SAM.has, "Minute"), label=TimeLabel.MIDDLE),
    _SAM,
    Network(
        "SolarAnywhere",
        has=("ObservationTime",),
        heading="clean power",
        date_order=DateOrder.MONTH_FIRST,
        modelled=True,
    ),
    Network(
        "Renewables.ninja",
        heading=r"(?m)^renewables\.ninja",
        roles={"date": "time"},
        units={"global": "W/m2"},
        label=TimeLabel.START,
        utc_offset=0,
        modelled=True,
    ),
    *(replace(pvgis, heading=r"use_?horizon\W+(false|0|no)\b") for pvgis in _PVGIS),
    *(replace(pvgis, own_horizon=True) for pvgis in _PVGIS),
    *(
        Network(
            name,
            has=("Observation period", f"{sky}GHI"),
            roles={"global": f"{sky}GHI", "diffuse": f"{sky}DHI"},
            units={"global": "Wh/m2"},
            modelled=True,
        )
        for name, sky in (("CAMS", ""), ("CAMS McClear", "Clear sky "))
    ),
    Network(
        "NASA POWER",
        has=("ALLSKY_SFC_SW_DWN",),
        roles={"global": "ALLSKY_SFC_SW_DWN", "temperature": "T2M"},
        label=TimeLabel.START,
        modelled=True,
    ),
    Network(
        "KNMI",
        has=("STN", "YYYYMMDD", "HH"),
        roles={
            "global": "Q",
            "dew_point": "TD",
            "relative_humidity": "U",
            "temperature": "T",
            "sunshine": "SQ",
        },
        units=_KNMI_UNITS,
        label=TimeLabel.END,
        utc_offset=0,
    ),
    Network(
        "KNMI",
        has=("STN", "YYYYMMDD"),
        # RH is rain.
        roles={"global": "Q", "relative_humidity": "UG", "temperature": "TG", "sunshine": "SQ"},
        units=_KNMI_UNITS,
    ),
    Network(
        "AgriMet",
        has=("SR", "MN", "MX"),
        roles={"global": "SR", "dew_point": "YM", "relative_humidity": "TA", "temperature": "MM"}
        | {"tmax": "MX", "tmin": "MN"},
        units={"global": "langley"}
        | dict.fromkeys(("dew_point", "temperature", "tmax", "tmin"), "F"),
    ),
    Network(
        "AgriMet",
        has=("SI", "OB"),
        roles={"global": "SI", "dew_point": "TP"},
        units={"global": "langley/hour", "dew_point": "F"},
        label=TimeLabel.MIDDLE,  # at Fallon the values are centred on their hour
    ),
    Network(
        "CoAgMET",
        has=("solar", "windrun", "rhmax"),
        # The day's highest humidity goes with its lowest temperature: FAO-56 Eq. 18.
        roles={"global": "solar", "relative_humidity": "rhmax", "temperature": "tmin"},
        units={"global": "W/m2"},
    ),
    Network(
        "Daymet",
        has=("dayl", "srad"),
        roles={"global": "srad", "daylight": "dayl"},
        units={"global": "W/m2", "vapor_pressure": "Pa"},
        modelled=True,
    ),
    *(
        Network(
            "FLUXNET",
            has=(stamp, column),
            roles={"date": stamp, "global": column, "deficit": "VPD_F", "temperature": air},
            units={"global": "W/m2", "temperature": "C"},
            label=TimeLabel.START,
        )
        for stamp in ("TIMESTAMP_START", "TIMESTAMP")
        for column, air in (("SW_IN_F", "TA_F"), ("SW_IN_F_MDS", "TA_F_MDS"))
    ),
    DSSAT,
    *(
        Network(
            "AmeriFlux",
            has=("TIMESTAMP_START", "TIMESTAMP_END", column),
            roles={"global": column},
            units={"global": "W/m2"},
            label=TimeLabel.START,
        )
        for column in ("SW_IN", "SW_IN_PI_F", "SW_IN_1_1_1")
    ),
    Network("AmeriFlux", has=("TIMESTAMP_START", "TIMESTAMP_END"), label=TimeLabel.START),
    Network("Campbell TOA5", heading=r"^\W*toa5", label=TimeLabel.END, stamps_day_after=True),
    _dwd("FG_STRAHL", "FD_STRAHL", "SD_STRAHL", "h"),
    _dwd("GS_10", "DS_10", "SD_10", "h", earlier=("2000-01-01", 1)),
    _dwd("FG_LBERG", "FD_LBERG", "SD_LBERG", "min"),
    Network(
        "DWD test reference year",
        has=("MM", "DD", "HH", "B", "D", "IL"),
        roles={"global": "", "direct": "B", "diffuse": "D"}
        | {"temperature": "t", "relative_humidity": "RF"},
        units={"global": "W/m2", "direct": "horizontal"},
        label=TimeLabel.END,
        utc_offset=1,
        modelled=True,
        epsg=3034,
    ),
    *map(_meteoswiss, ("z", "h", "d", "m")),
    _dwd("", "", "SDK", "h"),
    _dwd("", "", "SD_SO", "min"),
    *(
        Network(
            "GeoSphere Austria",
            has=("time", column),
            roles={"global": column, "relative_humidity": humidity, "temperature": air}
            | {"sunshine": sunshine},
            units={"global": unit, "sunshine": "h"},
        )
        for column, unit, humidity, air, sunshine in (
            ("strahl", "J/cm2", "rel", "t", "sonne"),
            ("cglo_j", "J/cm2", "rf_mittel", "tl_mittel", "so_h"),
            ("cglo", "W/m2", "rf", "tl", "so_h"),
        )
    ),
    *(
        Network(
            "INMET",
            has=(hour, column),
            roles={"global": column, "dew_point": "TEMPERATURA DO PONTO DE ORVALHO"},
            units={"global": "kJ/m2"},
            label=TimeLabel.END,
        )
        for hour, column in (
            ("Hora UTC", "RADIACAO GLOBAL"),
            ("Hora (UTC)", "RADIACAO GLOBAL"),
            ("Hora (UTC)", "Radiacao"),
        )
    ),
    Network(
        "SMHI",
        has=("Tid (UTC)", "Global Irradians"),
        roles={"global": "Global Irradians", "sunshine": "Solskenstid"},
        units={"global": "W/m2", "sunshine": "s"},
        label=TimeLabel.END,
    ),
    *(
        Network(
            "ECA&D",
            has=("SOUID", "DATE", column),
            roles={"global": "QQ", "sunshine": "SS"},
            units={"global": "W/m2", "sunshine": "0.1 h"},
        )
        for column in ("QQ", "SS")
    ),
    Network("JMA", has=("年月日時",), label=TimeLabel.END, utc_offset=9),
    *(
        Network("MIDC", has=("DATE (MM/DD/YYYY)", zone), label=TimeLabel.END, utc_offset=offset)
        for zone, offset in (("EST", -5), ("CST", -6), ("MST", -7), ("PST", -8), ("HST", -10))
    ),
    *(
        Network(
            "UMEP",
            has=(*_UMEP_TIME.values(), column),
            # Its Td is the temperature of the air.
            roles={"global": column, "diffuse": "Kdiff", "temperature": air, "dew_point": ""}
            | _UMEP_TIME,
            units={"global": "W/m2"},
            label=TimeLabel.END,
        )
        for column, air in (("Kdn", "Td"), ("Kdown", "Tair"))
    ),
    Network(
        "Davis WeatherLink",
        has=("Solar Rad.", "Solar Energy"),
        roles={"global": "Solar Rad.", "dew_point": "Dew Pt.", "temperature": "Temp Out"},
        units={"global": "W/m2"},
        label=TimeLabel.END,
    ),
    *(
        Network(
            name,
            has=has,
            heading=heading,
            roles={"global": has[-1]},
            units={"global": "MJ/m2/day", "vapor_pressure": "hPa"},
            modelled=name == "SILO",
        )
        for name, has, heading in (
            ("SILO", ("radn",), r"\bsilo\b"),
            ("SILO", ("YYYY-MM-DD", "radiation_source", "radiation"), ""),
            ("APSIM", ("maxt", "mint", "radn"), ""),
        )
    ),
    Network(
        "pyfao56",
        has=("Year-DOY", "Srad"),
        roles={"date": "Year-DOY", "dew_point": "Tdew", "vapor_pressure": ""},
        units={"global": "MJ/m2/day"},
    ),
    Network(
        "CIMIS",
        has=("CIMIS Region", "Sol Rad"),
        label=TimeLabel.END,
        utc_offset=-8,
        date_order=DateOrder.MONTH_FIRST,
    ),
    *(
        Network(
            "Open-Meteo",
            has=(column,),
            heading=r"utc_offset_seconds",
            roles={"global": column},
            label=label,
            modelled=True,
        )
        for column, label in (
            ("shortwave_radiation", TimeLabel.END),
            ("shortwave_radiation_instant", TimeLabel.MIDDLE),
        )
    ),
    Network(
        "Slope Radiation",
        has=("date", "global", "flags"),
        units={"global": "W/m2", "vapor_pressure": "kPa"},
    ),
)
PLAIN_TABLE = Network("")


def recognise(header: Header, heading: Sequence[str]) -> Network:
    """The network whose format a table has."""
    text = "\n".join(heading)
    for network in NETWORKS:
        if re.search(network.heading, text, re.IGNORECASE) and all(
            header.named(name) is not None for name in network.has
        ):
            return network
    return PLAIN_TABLE
