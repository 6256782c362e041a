"""A map as a virtual raster over a folder of GeoTIFFs, each of which appears whole or not at all.

A tile's name begins with a digest of all that it depends on. A receipt, written last, lists the
tiles of one job.
"""

from __future__ import annotations

import html
import json
import re
import zlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Callable, NamedTuple

from ..gdal_tools import Window
from ..overlay import Frame
from ..writing.drafts import Draft, remove_abandoned_drafts
from ..writing.layout import NO_DATA, Layout, Map, in_words
from ..writing.map_writer import no_result
from ..writing.replacing import replace
from ..writing.staging import writing

_OURS = re.compile(r"[0-9a-f]{24}(_\d+)+\.(json|tif(\.aux\.xml)?)")


class TileFile(NamedTuple):
    output: str
    name: str
    window: Sequence[int]  #: on the DEM
    bands: Sequence[int]  #: those of the map, from 0
    minimum: float
    maximum: float
    checksum: int


class Receipt(NamedTuple):
    name: str
    tiles: list[TileFile]
    warnings: list[str]

    def write(self, folder: Path) -> None:
        with writing(folder / self.name), Draft(folder / self.name) as draft:
            draft.path.write_text(json.dumps([self.tiles, self.warnings]), "utf-8")
            replace(folder / self.name, draft.path, [])

    @classmethod
    def read(
        cls, name: str, folders: Mapping[str, Path], check_cancel: Callable[[], None]
    ) -> Receipt | None:
        """None, unless it is in the first folder and all its tiles are as they were written."""
        with suppress(OSError, ValueError, TypeError, KeyError):
            rows, warnings = json.loads((next(iter(folders.values())) / name).read_bytes())
            tiles = [TileFile(*row) for row in rows]
            if all(checksum(folders[t.output] / t.name, check_cancel) == t.checksum for t in tiles):
                return cls(name, tiles, warnings)
        return None


def folder_of(path: Path) -> Path:
    return path.absolute().with_suffix(".tiles")


def checksum(path: Path, check_cancel: Callable[[], None]) -> int:
    value = 0
    with path.open("rb") as file:
        while chunk := file.read(2**22):
            check_cancel()
            value = zlib.crc32(chunk, value)
    return value


def remove_others(folder: Path, kept: Collection[str]) -> None:
    """Delete the tiles and receipts of other requests, and nothing else."""
    remove_abandoned_drafts(folder)
    for path in folder.iterdir():
        if _OURS.fullmatch(path.name) and path.name.removesuffix(".aux.xml") not in kept:
            with suppress(OSError):
                path.unlink()


def write_virtual(
    path: Path, draft: Path, layout: Layout, area: Window, frame: Frame, tiles: Sequence[TileFile]
) -> Map:
    """GDAL would open every tile to add it, and would tie it to the draft's folder."""
    if not tiles:
        raise no_result()
    made = Map(path, layout, min(t.minimum for t in tiles), max(t.maximum for t in tiles))
    folder = folder_of(path)
    sources: list[list[tuple[TileFile, int]]] = [[] for _ in layout.bands]
    for tile in sorted(tiles):
        for number, band in enumerate(tile.bands, 1):
            sources[band].append((tile, number))
    about = {"QUANTITY": layout.quantity, "UNIT": layout.unit, **layout.metadata}
    about.update(MINIMUM=f"{made.minimum:.9g}", MAXIMUM=f"{made.maximum:.9g}")
    with writing(path), draft.open("w", encoding="utf-8") as file:
        for tile in tiles:
            (folder / tile.name).stat()  # a worker may have had another disk under that name
        file.write(
            f'<VRTDataset rasterXSize="{area.width}" rasterYSize="{area.height}">\n'
            f"<SRS>{_text(frame.crs)}</SRS>\n"
            f"<GeoTransform>{', '.join(map(str, frame.transform))}</GeoTransform>\n"
            f"{_metadata(about.items())}\n"
        )
        for number, ((name, metadata), parts) in enumerate(zip(layout.bands, sources), 1):
            description = f"{name} {in_words(layout.quantity)}".strip()
            file.write(
                f'<VRTRasterBand dataType="Float32" band="{number}">\n'
                f"<Description>{_text(description)}</Description>{_metadata(metadata.items())}\n"
                f"<NoDataValue>{NO_DATA}</NoDataValue><UnitType>{_text(layout.unit)}</UnitType>\n"
            )
            file.writelines(_source(folder.name, *part, area) for part in parts)
            file.write("</VRTRasterBand>\n")
        file.write("</VRTDataset>\n")
    return made


def _source(folder: str, tile: TileFile, band: int, area: Window) -> str:
    row, column, height, width = tile.window
    size = f'xSize="{width}" ySize="{height}"'
    return (
        f'<SimpleSource><SourceFilename relativeToVRT="1">{_text(folder)}/{tile.name}'
        f"</SourceFilename><SourceBand>{band}</SourceBand>"
        f'<SourceProperties RasterXSize="{width}" RasterYSize="{height}" DataType="Float32"/>'
        f'<SrcRect xOff="0" yOff="0" {size}/>'
        f'<DstRect xOff="{column - area.column}" yOff="{row - area.row}" {size}/></SimpleSource>\n'
    )


def _metadata(items: Iterable[tuple[str, str]]) -> str:
    text = "".join(f'<MDI key="{key}">{_text(value)}</MDI>' for key, value in items)
    return f"<Metadata>{text}</Metadata>"


def _text(text: str) -> str:
    return html.escape(text, quote=False)
