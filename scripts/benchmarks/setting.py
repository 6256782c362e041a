"""What the benchmarks need: the data, a QGIS to call, and a way to print a table."""

import os
import platform
import sys
import tempfile
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from osgeo import gdal

from slope_radiation.core import Feedback
from slope_radiation.core.base import kernel
from support.checkout import PACKAGE, ROOT
from support.headless import QgisProcess

DATA = Path(os.environ["BENCHMARK_DATA"]).resolve()
DEM = DATA / "dem/bigtujunga_srtm_utm11.tif"
CITY = DATA / "city/courtyard_dsm.tif"
DAY, THREADS = "2023-12-21", 2
KERNELS = ("numpy", "numba")


def use_kernel(name: str) -> None:
    """numba is loaded at once, so that no timing includes that, or is numpy's under its name."""
    os.environ[kernel.VARIABLE] = name
    with kernel.chosen_kernel(Feedback()):
        if kernel.is_compiled() != (name == "numba"):
            sys.exit("numba is missing or fails: see scripts/setup.")


def scratch_qgis() -> QgisProcess:
    qgis = QgisProcess(Path(tempfile.mkdtemp(dir=".")).resolve())
    (qgis.plugins / PACKAGE).symlink_to(ROOT, target_is_directory=True)
    qgis.enable_plugin()
    return qgis


def print_machine() -> None:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    name = next((line.split(": ")[1] for line in lines if "model name" in line), platform.machine())
    versions = (
        f"Python {platform.python_version()}, numpy {np.__version__}, GDAL {gdal.__version__}"
    )
    print(f"{name}, {os.cpu_count()} processors; {versions}")
    if find_spec("numba"):
        print(f"numba {version('numba')}; the kernel by default is {os.environ[kernel.VARIABLE]}")
    if os.environ.get("NPY_DISABLE_CPU_FEATURES"):
        print("Turned off:", os.environ["NPY_DISABLE_CPU_FEATURES"])
    use_kernel(os.environ[kernel.VARIABLE])


def print_table(header: tuple[str, ...], rows: list[tuple[str, ...]]) -> None:
    print()
    for row in (header, ("---",) * len(header), *rows):
        print("| " + " | ".join(row) + " |", flush=True)
