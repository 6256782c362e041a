"""Where each parameter stands in a dialog. QGIS's standard dialog gets the same order."""

from __future__ import annotations

from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from qgis.core import QgsProcessingParameterDefinition

from ...core.base.messages import mark
from ...core.models.choice import TABLES, parameter_name
from .declare import Parameter


class Section(NamedTuple):
    title: str
    names: str  #: in order, between spaces; `*` stands for the rest of a name


class Sky(NamedTuple):
    """A way to give the sky, of which a run takes one."""

    label: str
    sources: tuple[str, ...]  #: the first is needed, and the others may go with it
    details: tuple[str, ...] = ()

    @property
    def fields(self) -> set[str]:
        return {*self.sources, *self.details}


_UNIT = ("MEASURED_UNITS",)
_STATIONS = ("STATIONS", "STATION", "STATION_TABLE")
_STATIONS_FIELDS = ("STATIONS_FILE_FIELD", "STATIONS_ID_FIELD", "STATIONS_ELEVATION_FIELD")
CLEAR_SKY = Sky(mark("Clear sky"), ())
MEASURED_SKIES = (
    Sky(mark("A station's file"), ("STATION",)),
    Sky(mark("A station's table in QGIS"), ("STATION_TABLE",)),
    Sky(mark("Several stations"), _STATIONS, _STATIONS_FIELDS),
    Sky(mark("A grid, such as ERA5"), ("MEASURED_RASTER",), _UNIT),
    Sky(mark("A grid in several files"), ("MEASURED_FILES",), _UNIT),
    Sky(mark("A grid, corrected by a station"), ("MEASURED_RASTER", "STATION"), _UNIT),
    Sky(
        mark("A grid, corrected by several stations"),
        ("MEASURED_RASTER", "MEASURED_FILES", *_STATIONS),
        _STATIONS_FIELDS + _UNIT,
    ),
    Sky(mark("One measured value"), ("MEASURED",), _UNIT),
)
OF_THE_SKY = {name for sky in MEASURED_SKIES for name in sky.fields}


def _models() -> str:
    """Each choice of a model, with its coefficients after it."""
    names = []
    for key, table in TABLES.items():
        names.append(parameter_name(key))
        names += [c.name.upper() for model in table for c in getattr(model, "coefficients", ())]
        names += ["MEASURED_DIFFUSE"] if key == "split" else []
    return " ".join(names)


#: Where, which sky, when, which method and which unit.
FIRST_SCREEN = Section(
    "",
    "INPUT DEM SLOPE_FIELD ASPECT_FIELD MEASURED_RASTER MEASURED_FILES STATIONS STATIONS_* STATION "
    "STATION_TABLE MEASURED MEASURED_UNITS STATION_LATITUDE STATION_LONGITUDE STATION_ELEVATION "
    "ESTIMATE SLOPE ASPECT TILTED_COLUMN DATE END_DATE TIME UTC_OFFSET TIME_ZONE INTERVAL METHOD "
    "UNITS BUILDINGS BUILDING_* TREES TREE_* CELL_SIZE EXTENT",
)
MORE_OUTPUTS = Section(mark("More outputs"), "PER_HORIZONTAL_AREA *FORMAT")
GROUPS = (
    Section(
        mark("Measurement"),
        "MEASURED_SPAN MEASURED_TIME_* STATION_LATITUDE STATION_LONGITUDE STATION_ELEVATION "
        "STATION_SHADE GAPS ESTIMATE USE_STATION_* MORNING_SHARE",
    ),
    Section(
        mark("Reading the station's file"),
        "STATION_ID STATION_COLUMN STATION_UNITS STATION_UTC_OFFSET STATION_TIME_* STATION_DATE_* "
        "STATION_DECIMAL_MARK STATION_*_COLUMN",
    ),
    Section(
        mark("Terrain, buildings and trees"),
        "SHADING SURFACE CANOPY CANOPY_* HEIGHT HEIGHT_FIELD ELEVATION_FIELD FAR_DEM HORIZON_FILE "
        "SEARCH_DISTANCE DIRECTIONS BAND Z_UNITS",
    ),
    Section(mark("Hours and area"), "START_HOUR END_HOUR UTC_OFFSET TIME_ZONE EXTENT MASK THREADS"),
    Section(mark("Air and ground"), "VAPOR_PRESSURE* TURBIDITY* ALBEDO*"),
    Section(mark("Models"), _models()),
    MORE_OUTPUTS,
)
SECTIONS = (FIRST_SCREEN, *GROUPS)
_LAST = 1000


def by_section(parameters: Sequence[Parameter]) -> dict[Section, list[Parameter]]:
    """One that no section names stays behind the parameter that was declared before it.

    So does a DEM that only gives a station its horizon.
    """
    places, before = [], {True: (0, 0), False: (1, _LAST)}
    of_a_station = all(parameter.name() != "INPUT" for parameter in parameters)
    for parameter in parameters:
        first = _is_on_first_screen(parameter)
        own = None if of_a_station and parameter.name() == "DEM" else place_of(parameter)
        before[first] = place = own or before[first]
        places.append(place)
    found: dict[Section, list[Parameter]] = {section: [] for section in SECTIONS}
    for place, parameter in sorted(zip(places, parameters), key=lambda pair: pair[0]):
        found[SECTIONS[place[0]]].append(parameter)
    return found


def in_order(parameters: Sequence[Parameter]) -> list[Parameter]:
    return [parameter for section in by_section(parameters).values() for parameter in section]


def place_of(parameter: Parameter) -> tuple[int, int] | None:
    """The number of its section, and its rank there. None if no section names it."""
    if parameter.isDestination():
        return SECTIONS.index(FIRST_SCREEN if parameter.createByDefault() else MORE_OUTPUTS), _LAST
    for section in [FIRST_SCREEN] if _is_on_first_screen(parameter) else GROUPS:
        for rank, pattern in enumerate(section.names.split()):
            if fnmatchcase(parameter.name(), pattern):
                return SECTIONS.index(section), rank
    return None


def _is_on_first_screen(parameter: Parameter) -> bool:
    advanced = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
    return parameter.name() in OF_THE_SKY or not (advanced or parameter.name() == "SHADING")
