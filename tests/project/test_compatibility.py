"""What programs and QGIS models rely on may grow, but never change.

After an addition, record it:  RECORD_INTERFACE=1 scripts/test -k compatibility
"""

import dataclasses
import enum
import inspect
import json
import os
from pathlib import Path

import numpy as np
import pytest

from slope_radiation import core
from slope_radiation.core.models.choice import TABLES
from slope_radiation.core.results.maps import instant, radiation, sky_view
from support.checkout import ROOT
from support.rasters import write_raster

SNAPSHOT = Path(__file__).with_name("interface.json")
REQUIRED = "required"


def breaks(old, new, place=""):
    """A mapping may gain keys and a list may grow at its end, but only by what is optional."""
    if isinstance(old, dict) and isinstance(new, dict):
        found = [f"{place}/{key} is gone" for key in old if key not in new]
        found += [
            f"{place}/{key} is new but required" for key in new.keys() - old if _required(new[key])
        ]
        return found + [
            b for key in old.keys() & new for b in breaks(old[key], new[key], f"{place}/{key}")
        ]
    if isinstance(old, list) and isinstance(new, list):
        kept = new[: len(old)] == old and not any(map(_required, new[len(old) :]))
        return [] if kept else [f"{place} has changed"]
    return [] if old == new else [f"{place} has changed"]


def _required(entry):
    return (
        entry.get(REQUIRED) if isinstance(entry, dict) else str(entry).endswith(REQUIRED)
    ) is True


def algorithm_interface(algorithm):
    parameters = {}
    for parameter in algorithm.parameterDefinitions():
        default = parameter.defaultValue()
        entry = {"type": parameter.type(), "default": default}
        # A saved model fails QGIS's validation if it lacks a parameter that is not optional.
        entry[REQUIRED] = not parameter.flags() & parameter.Flag.FlagOptional
        if parameter.type() == "enum":
            entry["choices"] = parameter.options()
        parameters[parameter.name()] = entry
    outputs = {output.name(): output.type() for output in algorithm.outputDefinitions()}
    return {"parameters": parameters, "outputs": outputs}


def table_columns(registry):
    import processing
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    points, point = QgsVectorLayer("Point?crs=EPSG:4326", "points", "memory"), QgsFeature()
    point.setGeometry(QgsGeometry.fromWkt("POINT(-84.25 36.59)"))
    points.dataProvider().addFeature(point)
    columns = {}
    for algorithm in registry.providerById("sloperad").algorithms():
        tables = [p.name() for p in algorithm.parameterDefinitions() if p.type() == "sink"]
        if tables:
            given = {"STATION": str(ROOT / "examples/synthetic_station.csv")}
            given |= {"INPUT": points} if algorithm.name() == "points" else {}
            given |= _a_zone() if algorithm.name() == "zones" else {}
            results = processing.run(
                algorithm.id(), given | dict.fromkeys(tables, "TEMPORARY_OUTPUT")
            )
            columns |= {f"{algorithm.name()}.{n}": results[n].fields().names() for n in tables}
    return columns


def _a_zone():
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    zones, zone = QgsVectorLayer("Polygon?crs=EPSG:4326", "zones", "memory"), QgsFeature()
    zone.setGeometry(QgsGeometry.fromWkt("POLYGON((-85 36, -84 36, -84 37, -85 37, -85 36))"))
    zones.dataProvider().addFeature(zone)
    dem = write_raster("/vsimem/zone.tif", np.zeros((3, 3)), latitude=36.59, longitude=-84.25)
    return {"INPUT": zones, "DEM": str(dem)}


def signature(function):
    def described(parameter):
        default = parameter.default
        if default is parameter.empty:
            return f"{parameter.name}, {REQUIRED}"
        plain = isinstance(default, (int, float, str, type(None)))
        return f"{parameter.name}={json.dumps(default) if plain else type(default).__name__}"

    parameters = inspect.signature(function).parameters.values()
    return {
        "positional": [described(p) for p in parameters if p.kind is not p.KEYWORD_ONLY],
        "keyword": {p.name: described(p) for p in parameters if p.kind is p.KEYWORD_ONLY},
    }


def python_interface(item):
    if inspect.isfunction(item):
        return signature(item)
    if issubclass(item, enum.Enum):
        return {member.name: member.value for member in item}
    if dataclasses.is_dataclass(item) or hasattr(item, "_fields"):
        return signature(item)
    if issubclass(item, Exception):
        return {"base": item.__base__.__name__}
    return {name: signature(method) for name, method in vars(item).items() if name[0] != "_"}


def test_nothing_but_additions(qgis_app):
    registry = qgis_app.processingRegistry()
    algorithms = registry.providerById("sloperad").algorithms()
    current = {
        "algorithms": {algorithm.id(): algorithm_interface(algorithm) for algorithm in algorithms},
        "columns": table_columns(registry),
        "python": {name: python_interface(getattr(core, name)) for name in core.__all__},
        "model keys": {name: [entry.key for entry in table] for name, table in TABLES.items()},
        "map outputs": {
            Path(m.__file__).stem: list(m.OUTPUTS) for m in (radiation, instant, sky_view)
        },
    }
    recorded = json.loads(SNAPSHOT.read_text(encoding="utf-8"))
    assert breaks(recorded, current) == []
    if os.environ.get("RECORD_INTERFACE"):
        text = json.dumps(current, indent=1, ensure_ascii=False, sort_keys=True)
        SNAPSHOT.write_text(text + "\n", encoding="utf-8")


@pytest.mark.parametrize(
    ("new", "broken"),
    [
        ({"a": ["x", "y", "z"], "b": 1, "c": {REQUIRED: False}}, False),
        ({"a": ["y", "x"], "b": 1}, True),
        ({"a": ["x", "y"], "b": 2}, True),
        ({"a": ["x", "y"]}, True),
        ({"a": ["x", "y", f"z, {REQUIRED}"], "b": 1}, True),
        ({"a": ["x", "y"], "b": 1, "c": {REQUIRED: True}}, True),
    ],
)
def test_what_counts_as_a_break(new, broken):
    assert bool(breaks({"a": ["x", "y"], "b": 1}, new)) == broken
