"""A level of the pyramid that is kept in pieces: only where it is needed, and on disk if large."""

from __future__ import annotations

import sys
import tempfile
import weakref
from collections.abc import Iterable
from typing import IO, Callable

import numpy as np

from ...base.arrays import Floats, Integers, cached
from ...files.gdal_tools import Window
from ...files.writing.staging import writing
from .pyramid import STENCIL, Level, parent_window

PIECE = (48, 80)  # nodes
_BYTES_IN_MEMORY = 2**25  # on the first shared level, those of 270 million cells


class Patchwork:
    """It has no terrain where no piece was put. Only one thread may use it."""

    def __init__(self, window: Window) -> None:
        self.window = window
        self._pieces: dict[Window, Floats | int] = {}  # ground and crest, or where in the file
        self._room = _BYTES_IN_MEMORY

    @cached
    def _file(self) -> IO[bytes]:
        file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, file.close)
        return file

    def pieces_under(self, windows: Iterable[Window]) -> list[Window]:
        """The windows of the pieces that it takes to cover some others."""
        return self.window.tiles_under(windows, *PIECE)

    def put(self, piece: Level) -> None:
        """Its window is one of `pieces_under`."""
        values = np.stack([piece.ground, piece.crest])
        self._room -= values.nbytes
        if self._room >= 0:
            self._pieces[piece.window] = values
            return
        with writing(tempfile.gettempdir()):
            self._pieces[piece.window] = self._file.seek(0, 2)
            self._file.write(values.tobytes())
            self._file.flush()

    def cut(self, window: Window) -> Level:
        values = np.full((2, *window[2:]), np.nan, np.float32)
        for piece in self.pieces_under([window]):
            if piece in self._pieces:
                shared = piece.intersection(window)
                values[(..., *shared.within(window))] = self._read(piece)[
                    (..., *shared.within(piece))
                ]
        return Level(window, *values)

    def excerpt(self, window: Window) -> Patchwork:
        """A copy of one window, which is plain data."""
        part = Patchwork(window)
        part._room = sys.maxsize
        for piece in part.pieces_under([window]):
            part.put(self.cut(piece))
        return part

    def halved(self, check_cancel: Callable[[], None]) -> Patchwork:
        coarser = Patchwork(parent_window(self.window))
        for piece in coarser.pieces_under(map(parent_window, self._pieces)):
            check_cancel()
            below = Window(*(2 * value for value in piece)).grown(STENCIL)
            coarser.put(self.cut(below).halved().cut(piece))
        return coarser

    def crest_at(self, rows: Integers, columns: Integers) -> Floats:
        crest = np.full(rows.shape, np.nan, np.float32)
        down, row = np.divmod(rows.ravel() - self.window.row, PIECE[0])
        across, column = np.divmod(columns.ravel() - self.window.column, PIECE[1])
        order = np.lexsort((across, down))
        changes = np.flatnonzero(np.diff(down[order]) | np.diff(across[order])) + 1
        for some in np.split(order, changes) if order.size else ():
            first = some[0]
            corner = int(rows.flat[first] - row[first]), int(columns.flat[first] - column[first])
            crest.flat[some] = self.cut(Window(*corner, *PIECE)).crest[row[some], column[some]]
        return crest

    def _read(self, window: Window) -> Floats:
        piece = self._pieces[window]
        if not isinstance(piece, int):
            return piece
        self._file.seek(piece)
        return np.frombuffer(self._file.read(8 * window.cells), np.float32).reshape(2, *window[2:])
