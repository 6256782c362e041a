"""Where a map's cells lie, in the words of the CF conventions.

GDAL's own translation drops the CRS of a projection that CF lacks, and misstates a few others.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...gdal_tools import ignoring_errors, spatial_reference
from ...overlay import Frame
from .variable import Variable

_LATITUDE, _LONGITUDE = "latitude_of_projection_origin", "longitude_of_projection_origin"
_MERIDIAN, _SCALE = "longitude_of_central_meridian", "scale_factor_at_projection_origin"
_ORIGIN = {_LATITUDE: "latitude_of_origin", _LONGITUDE: "central_meridian"}
_CENTRE = {_LATITUDE: "latitude_of_center", _LONGITUDE: "longitude_of_center"}
_PARALLELS = {"standard_parallel": "standard_parallel_1 standard_parallel_2"}
#: By their names in WKT 1: CF's name, and the parameters that make each of its attributes.
_PROJECTIONS = {
    "Transverse_Mercator": (
        "transverse_mercator",
        {
            _LATITUDE: "latitude_of_origin",
            _MERIDIAN: "central_meridian",
            "scale_factor_at_central_meridian": "scale_factor",
        },
    ),
    "Lambert_Conformal_Conic_2SP": (
        "lambert_conformal_conic",
        {_LATITUDE: "latitude_of_origin", _MERIDIAN: "central_meridian", **_PARALLELS},
    ),
    "Albers_Conic_Equal_Area": (
        "albers_conical_equal_area",
        {_LATITUDE: "latitude_of_center", _MERIDIAN: "longitude_of_center", **_PARALLELS},
    ),
    "Lambert_Azimuthal_Equal_Area": ("lambert_azimuthal_equal_area", _CENTRE),
    "Azimuthal_Equidistant": ("azimuthal_equidistant", _CENTRE),
    "Stereographic": ("stereographic", {**_ORIGIN, _SCALE: "scale_factor"}),
    "Mercator_1SP": ("mercator", {_LONGITUDE: "central_meridian", _SCALE: "scale_factor"}),
    "Polar_Stereographic": (
        "polar_stereographic",
        {
            "standard_parallel": "latitude_of_origin",
            "straight_vertical_longitude_from_pole": "central_meridian",
        },
    ),
}
LATITUDE = {"standard_name": "latitude", "long_name": "latitude", "units": "degrees_north"}
LONGITUDE = {"standard_name": "longitude", "long_name": "longitude", "units": "degrees_east"}


def grid_mapping(frame: Frame) -> Variable:
    """It has no `grid_mapping_name` if CF cannot state the CRS, and then WKT alone does."""
    crs, attributes = spatial_reference(frame.crs), {}
    text = frame.crs
    with ignoring_errors():
        attributes = _projection(crs)
        text = crs.ExportToWkt(["FORMAT=WKT1"]) or text  # GDAL reads this best
    if attributes:
        attributes["semi_major_axis"] = crs.GetSemiMajor()
        attributes["semi_minor_axis"] = crs.GetSemiMinor()
    transform = " ".join(map(str, frame.transform))  # for a map that is one cell wide
    texts = {"long_name": "CRS", "crs_wkt": text, "spatial_ref": text, "GeoTransform": transform}
    return Variable("crs", (), None, {**attributes, **texts})


def _projection(crs: Any) -> dict[str, Any]:
    greenwich = float(crs.GetAttrValue("PRIMEM", 1) or 0) == 0
    if not greenwich or "DERIVINGCONVERSION" in crs.ExportToWkt(["FORMAT=WKT2"]):
        return {}
    if crs.IsGeographic():
        degrees = math.isclose(crs.GetAngularUnits(), math.radians(1))
        return {"grid_mapping_name": "latitude_longitude"} if degrees else {}
    method = crs.GetAttrValue("PROJECTION")
    if method not in _PROJECTIONS or crs.GetAttrValue("EXTENSION"):  # as web Mercator has
        return {}
    name, parameters = _PROJECTIONS[method]
    found: dict[str, Any] = {
        attribute: np.array([crs.GetNormProjParm(word) for word in words.split()])
        for attribute, words in parameters.items()
    }
    if name == "polar_stereographic":
        found[_LATITUDE] = math.copysign(90, found["standard_parallel"][0])
        if abs(found["standard_parallel"][0]) == 90:
            del found["standard_parallel"]
            found[_SCALE] = crs.GetProjParm("scale_factor", 1)
    origin = {key: crs.GetProjParm(key) for key in ("false_easting", "false_northing")}
    return {"grid_mapping_name": name, **found, **origin}


def axes(frame: Frame, mapping: Variable) -> list[Variable]:
    """The cells' centres down the rows, and then along them."""
    left, across, _, top, _, down = frame.transform
    y = top + down * (np.arange(frame.height) + 0.5)
    x = left + across * (np.arange(frame.width) + 0.5)
    if mapping.attributes.get("grid_mapping_name") == "latitude_longitude":
        return [
            Variable("lat", ("lat",), y, {**LATITUDE, "axis": "Y"}),
            Variable("lon", ("lon",), x, {**LONGITUDE, "axis": "X"}),
        ]
    crs = spatial_reference(frame.crs)
    metres = crs.GetLinearUnits()
    known = {1.0: "m", 1000.0: "km", 0.3048: "ft", round(1200 / 3937, 9): "US_survey_foot"}
    unit = known.get(round(metres, 9), f"{metres} m")

    def axis(name: str, values: Any) -> Variable:
        attributes = {"long_name": f"{name} coordinate", "axis": name.upper()}
        if crs.IsProjected():
            attributes.update(standard_name=f"projection_{name}_coordinate", units=unit)
            if name == "x" and unit != "m" and values[0] > 180 and values[-1] <= 540:
                del attributes["axis"]  # or GDAL takes it for a longitude, and moves it by 360
        return Variable(name, (name,), values, attributes)

    return [axis("y", y), axis("x", x)]
