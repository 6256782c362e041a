"""The kinds of file that a map can go to, and what each cannot hold."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from osgeo import osr

from ...base.messages import InputError, tr
from ..gdal_tools import esri_text, ignoring_errors
from ..overlay import Frame

MOST_BANDS = 65535  # a TIFF's limit
#: Files that take their CRS from a `.prj` of the same name.
_USERS_OF_PRJ = (".asc", ".sdat", ".shp", ".bil", ".flt", ".csv", ".grd", ".txt")


class Format(NamedTuple):
    driver: str
    most_bands: int = MOST_BANDS
    north_up: bool = False
    square_cells: bool = False
    companions: tuple[str, ...] = ()  #: the endings of files that belong to it


#: By their files' endings. All keep Float32 values exactly.
FORMATS = {
    ".tif": Format("GTiff"),
    ".tiff": Format("GTiff"),
    ".img": Format("HFA"),
    ".nc": Format("netCDF", 32768, north_up=True),  # GDAL shows no more bands than that
    ".gpkg": Format("GPKG", 1, north_up=True),
    ".cog.tif": Format("COG"),
    ".asc": Format("AAIGrid", 1, True, True, (".prj",)),
    ".sdat": Format("SAGA", 1, True, True, (".prj", ".sgrd")),
    ".vrt": Format("VRT"),
}


def format_of(path: Path) -> Format:
    name = path.name.lower().replace(".cog.tiff", ".cog.tif")
    endings = [ending for ending in FORMATS if name.endswith(ending)]
    if not endings:
        raise InputError(
            tr(
                "{path} is not a kind of file that can hold a map: end its name in one of "
                "{endings}."
            ).format(path=path, endings=", ".join(FORMATS))
        )
    return FORMATS[max(endings, key=len)]


def files_of(path: Path) -> list[Path]:
    """A map's file, and those that its format puts beside it."""
    kind = FORMATS.get(path.suffix.lower())
    return [path, *map(path.with_suffix, kind.companions if kind else ())]


def check_format(path: Path, bands: int, frame: Frame) -> None:
    kind = format_of(path)
    _, across, shear_x, _, shear_y, down = frame.transform
    # Over the whole map, taking the cells for squares must move none by a hundredth of its size.
    square = abs(across + down) * frame.height < 0.01 * across
    if bands > kind.most_bands:
        sentence = tr(
            "{path} cannot hold {bands} bands: end its name in .tif, or ask for at most {most}."
        )
    elif kind.north_up and not (across > 0 > down and shear_x == shear_y == 0):
        sentence = tr(
            "{path} cannot hold a map that is rotated or flipped: end its name in .tif, or warp "
            "the DEM first."
        )
    elif kind.square_cells and not square:
        sentence = tr(
            "{path} cannot hold cells that are not square: end its name in .tif, or warp the DEM "
            "first."
        )
    elif ".prj" in kind.companions and not _fits_a_prj(frame):
        sentence = tr(
            "{path} cannot hold the DEM's CRS: end its name in .tif, or warp the DEM first."
        )
    elif ".prj" in kind.companions and _would_misplace_another(path, frame):
        sentence = tr(
            "{path} would replace the .prj of another layer, which has another CRS: choose another "
            "name."
        )
    else:
        return
    raise InputError(sentence.format(path=path, bands=bands, most=kind.most_bands))


def _fits_a_prj(frame: Frame) -> bool:
    text = ""
    with ignoring_errors():
        text = esri_text(frame.crs)
    return bool(text)


def _would_misplace_another(path: Path, frame: Frame) -> bool:
    others = (path.with_suffix(end) for end in _USERS_OF_PRJ if end != path.suffix.lower())
    if not any(map(os.path.exists, others)):
        return False
    with suppress(OSError):
        lines = path.with_suffix(".prj").read_text("latin-1").splitlines()
        with ignoring_errors():
            theirs, ours = osr.SpatialReference(), osr.SpatialReference()
            theirs.ImportFromESRI(lines)
            ours.ImportFromESRI([esri_text(frame.crs)])
            return not theirs.IsSame(ours)
        return True
    return False
