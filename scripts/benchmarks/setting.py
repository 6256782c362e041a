"""What the benchmarks need: the data, a QGIS to call, and a way to print a table."""

import os
import platform
from pathlib import Path

import numpy as np
from osgeo import gdal

from support.checkout import PACKAGE, ROOT
from support.headless import QgisProcess

DATA = Path(os.environ["BENCHMARK_DATA"]).resolve()
DEM = DATA / "dem/bigtujunga_srtm_utm11.tif"
DAY, THREADS = "2023-12-21", 2


def scratch_qgis() -> QgisProcess:
    qgis = QgisProcess(Path("home").resolve())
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


def print_table(header: tuple[str, ...], rows: list[tuple[str, ...]]) -> None:
    print()
    for row in (header, ("---",) * len(header), *rows):
        print("| " + " | ".join(row) + " |", flush=True)
