"""An output takes the place of an earlier file safely, or is refused before the work."""

import os
import shutil
import signal
import sqlite3
import stat
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from osgeo import gdal

from slope_radiation.core import Feedback, InputError, radiation_map
from slope_radiation.core.files.output_formats.catalogue import FORMATS
from slope_radiation.core.files.writing import map_writer
from support import windows
from support.rasters import read_raster

DAY, WINTER = "2023-06-21", "2023-12-21"


@pytest.fixture
def dem(hilly):
    return hilly((8, 8))


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "results").mkdir()
    return tmp_path / "results"


class Midway(Feedback):
    """Does something once, while the map is being made."""

    def __init__(self, action):
        self.action, self.done = action, []

    def progress(self, fraction):
        self.done = self.done or [self.action()]


def writer_with_a_journal(path, mode="WAL"):
    """A connection with a change that is only in the journal."""
    database = sqlite3.connect(path, isolation_level=None)
    database.execute(f"PRAGMA journal_mode={mode}")
    if mode != "WAL":
        database.execute("BEGIN")
    database.execute("CREATE TABLE notes AS SELECT 'field work' AS text")
    return database


@pytest.mark.parametrize("mode", ["WAL", "DELETE"])
def test_a_geopackage_in_use_is_refused_before_the_work(dem, folder, log, mode):
    path = folder / "map.gpkg"
    radiation_map(dem, path, WINTER)
    earlier = read_raster(path)
    with closing(writer_with_a_journal(path, mode)) as database:
        with pytest.raises(InputError, match="is in use"):
            radiation_map(dem, path, DAY, feedback=log)
        database.commit()
    assert not log.fractions
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert database.execute("SELECT * FROM notes").fetchall() == [("field work",)]
    assert_array_equal(read_raster(path), earlier)


@pytest.mark.parametrize("left", [("", "-wal", "-shm"), ("-wal", "-shm")], ids=["crash", "orphan"])
def test_a_journal_that_nobody_holds_does_no_harm(dem, tmp_path, folder, daily, left):
    crashed, path = tmp_path / "crashed.gpkg", folder / "map.gpkg"
    radiation_map(dem, crashed, WINTER)
    with closing(writer_with_a_journal(crashed)):
        for ending in left:
            shutil.copy(f"{crashed}{ending}", f"{path}{ending}")
    radiation_map(dem, path, DAY)
    assert not list(folder.glob("*-wal"))
    assert_array_equal(read_raster(path), daily(dem, DAY, only="global"))


def test_a_result_is_kept_if_its_geopackage_is_opened_during_the_work(dem, folder, daily):
    path = folder / "map.gpkg"
    radiation_map(dem, path, WINTER)
    editor = Midway(lambda: writer_with_a_journal(path))
    with pytest.raises(InputError, match="is in use") as refusal:
        radiation_map(dem, path, DAY, feedback=editor)
    editor.done[0].close()
    assert_array_equal(read_raster(kept_in(refusal)), daily(dem, DAY, only="global"))
    assert_array_equal(read_raster(path), daily(dem, WINTER, only="global"))


def kept_in(refusal):
    return Path(str(refusal.value).split("is kept in ")[1].removesuffix("."))


@pytest.mark.parametrize("name", ["map.tif", "map.tif.ovr"])
@pytest.mark.parametrize("make", [os.mkfifo, os.mkdir])
def test_only_ordinary_files_are_replaced(dem, folder, log, name, make):
    make(folder / name)
    with pytest.raises(InputError, match="cannot be written"):
        radiation_map(dem, folder / "map.tif", DAY, feedback=log)
    assert not log.fractions and not (folder / name).is_file()


def test_the_longest_name_leaves_no_room_for_sidecars_and_needs_none(dem, folder):
    path = folder / ("a" * (os.pathconf(folder, "PC_NAME_MAX") - 4) + ".tif")
    radiation_map(dem, path, DAY)
    assert list(folder.iterdir()) == [path]


def test_anothers_file_in_a_shared_folder_is_refused_before_the_work(dem, folder, log, monkeypatch):
    (folder / "map.tif").write_bytes(b"a colleague's")
    folder.chmod(0o777 | stat.S_ISVTX)
    monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    with pytest.raises(InputError, match="Permission denied"):
        radiation_map(dem, folder / "map.tif", DAY, feedback=log)
    assert not log.fractions


@pytest.mark.parametrize("width", [300, 1600], ids=["plain", "overviews"])
@pytest.mark.parametrize("lost", ["the end", "a tile"])
def test_writes_that_are_lost_in_silence_are_no_success(raster, folder, monkeypatch, width, lost):
    dem, path = raster(np.random.default_rng(0).uniform(0, 50, (40, width))), folder / "map.tif"
    path.write_bytes(b"an earlier map")
    if lost == "a tile":
        write = gdal.Band.WriteArray
        monkeypatch.setattr(gdal.Band, "WriteArray", lambda b, a, *at: write(b, a[:20], *at))
    else:
        finish = map_writer.MapWriter.finish

        def cut_short(writer, feedback):
            writer._dataset.FlushCache()
            (draft,) = folder.glob(".*/map.tif")
            with draft.open("r+b") as file:
                file.seek(-5000, os.SEEK_END)
                file.write(bytes(5000))
            return finish(writer, feedback)

        monkeypatch.setattr(map_writer.MapWriter, "finish", cut_short)
    with pytest.raises(InputError, match="cannot be written"):
        radiation_map(dem, path, DAY, shading=None)
    assert path.read_bytes() == b"an earlier map" and os.listdir(folder) == ["map.tif"]


KILLED = """
import os, signal, sys
from slope_radiation.core import Feedback, radiation_map
feedback = Feedback()
feedback.progress = lambda _: os.kill(os.getpid(), signal.SIGKILL)
radiation_map(*sys.argv[1:], "2023-06-21", feedback=feedback)
"""


def test_the_draft_of_a_killed_run_is_removed_by_the_next(dem, folder):
    done = subprocess.run(
        [sys.executable, "-B", "-c", KILLED, dem, folder / "killed.tif"],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
    )
    assert done.returncode == -signal.SIGKILL and len(list(folder.glob(".draft-*"))) == 1
    radiation_map(dem, folder / "map.tif", DAY)
    assert os.listdir(folder) == ["map.tif"]


@pytest.mark.parametrize("locks", ["POSIX", "Windows, emulated"])
def test_the_draft_of_a_living_run_is_left_alone(dem, folder, monkeypatch, locks):
    from slope_radiation.core.files.writing import drafts

    if locks != "POSIX":
        windows.lock_with_msvcrt(monkeypatch, drafts)
    another = Midway(lambda: radiation_map(dem, folder / "second.tif", DAY))
    radiation_map(dem, folder / "first.tif", DAY, feedback=another)
    assert sorted(os.listdir(folder)) == ["first.tif", "second.tif"]


@pytest.mark.parametrize(
    ("name", "files", "days", "stays"),
    [
        (".draft-k3j_x9ab", ["map.tif"], 2, False),
        (".draft-k3j_x9ab", ["map.tif"], 0, True),
        (".draft-0123abcd", ["map.tif", ".owner"], 2, False),
        (".draft-0123abcd", ["map.tif", ".owner"], 0, True),
        (".draft-chapter1", ["thesis.odt"], 2, True),
        (".draft-maps", ["map.tif"], 2, True),
    ],
)
def test_a_draft_from_elsewhere_is_judged_by_its_age(dem, folder, name, files, days, stays):
    draft, then = folder / name, time.time() - days * 86400
    draft.mkdir()
    for file in files:
        (draft / file).write_text("another machine\n")
    for path in (*draft.iterdir(), draft):
        os.utime(path, (then, then))
    radiation_map(dem, folder / "map.tif", DAY)
    assert draft.exists() == stays


class TestWindowsEmulated:
    @pytest.mark.parametrize("held", ["map.tif", "map.tif.ovr"])
    def test_an_open_output_is_refused_before_the_work(self, dem, folder, log, monkeypatch, held):
        windows.open_files_stay_put(monkeypatch)
        for name in ("map.tif", held):
            (folder / name).write_bytes(b"earlier")
        with (folder / held).open("rb"), pytest.raises(InputError, match=f"{held} is in use"):
            radiation_map(dem, folder / "map.tif", DAY, feedback=log)
        assert not log.fractions and (folder / "map.tif").read_bytes() == b"earlier"

    def test_one_opened_during_the_work_costs_no_result(self, dem, folder, daily, monkeypatch):
        windows.open_files_stay_put(monkeypatch)
        outputs = {"global": folder / "global.tif", "beam": folder / "beam.tif"}
        outputs["global"].write_bytes(b"earlier")
        viewer = Midway(lambda: outputs["global"].open("rb"))
        with pytest.raises(InputError, match="is in use") as refusal:
            radiation_map(dem, outputs, DAY, feedback=viewer)
        viewer.done[0].close()
        radiation_map(dem, folder / "later.tif", DAY)
        expected = daily(dem, DAY)
        assert_array_equal(read_raster(kept_in(refusal)), expected["global"])
        assert_array_equal(read_raster(outputs["beam"]), expected["beam"])
        assert outputs["global"].read_bytes() == b"earlier" and not list(folder.glob(".*"))

    @pytest.mark.parametrize("ending", FORMATS)
    def test_a_run_holds_none_of_its_own_files(self, raster, folder, monkeypatch, ending):
        windows.open_files_stay_put(monkeypatch)
        dem, path = raster(np.zeros((8, 1600))), folder / f"map{ending}"
        for day in (WINTER, DAY):
            radiation_map(dem, path, day, shading=None)
        with pytest.raises(ZeroDivisionError):
            radiation_map(dem, path, WINTER, feedback=Midway(lambda: 1 / 0))
        assert DAY in gdal.Info(str(path)) and not list(folder.glob(".*"))

    def test_an_unwritable_folder_is_refused(self, dem, folder, monkeypatch):
        windows.deny_writing(monkeypatch, folder)
        with pytest.raises(InputError, match="Access is denied"):
            radiation_map(dem, folder / "map.tif", DAY)

    def test_a_map_has_the_permissions_of_any_new_file(self, dem, folder, monkeypatch):
        windows.inherit_permissions(monkeypatch)
        radiation_map(dem, folder / "map.tif", DAY)
        (folder / "ordinary").touch()
        assert (folder / "map.tif").stat().st_mode == (folder / "ordinary").stat().st_mode
