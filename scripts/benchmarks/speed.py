"""Medians and ratios on one DEM. Every job runs in each round, so all share the same noise."""

import statistics
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np
from osgeo import gdal
from peers import r_sun, saga
from setting import DATA, DAY, DEM, THREADS, print_machine, print_table, scratch_qgis

from slope_radiation.core import Compute, Models, Period, Station, StationOptions, radiation_map
from slope_radiation.core.sun.position import asce_sun
from support.ray_march import RayMarch

ROUNDS = 5
#: These run three times a round, since a moment's noise counts for more in them.
SHORT_JOBS = ("Unshaded day", "GDAL copy", "Shaded day", "Shaded day, one thread")
YEAR = Period("2023-01-01", "2023-12-31")
KNMI = Station(DATA / "stations/knmi_etmgeg_260.txt", StationOptions(latitude=52.1, longitude=5.18))
HOURLY = Station(DATA / "stations/tmy3_greensboro_723170TYA.CSV")


def timed(work: Callable[[], object]) -> Callable[[], float]:
    def seconds() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return seconds


def ours(*arguments, threads: int = THREADS, **options) -> Callable[[], float]:
    compute = Compute(threads)
    return timed(lambda: radiation_map(DEM, "ours.tif", *arguments, compute=compute, **options))


def plain_copy() -> None:
    """The DEM as Float32, in the format of our output."""
    model = gdal.Open("ours.tif")
    structure, block = model.GetMetadata("IMAGE_STRUCTURE"), model.GetRasterBand(1).GetBlockSize()
    options = ["TILED=YES", f"BLOCKXSIZE={block[0]}", f"BLOCKYSIZE={block[1]}"]
    options += [f"COMPRESS={structure['COMPRESSION']}", "ZSTD_LEVEL=1"]
    gdal.Translate("copy.tif", str(DEM), outputType=gdal.GDT_Float32, creationOptions=options)


def median_seconds() -> dict[str, float]:
    qgis = scratch_qgis()
    jobs = {
        "r.sun -p": lambda: r_sun(shadows=False),
        "Unshaded day": ours(DAY, shading=None),
        "GDAL copy": timed(plain_copy),
        "r.sun": lambda: r_sun(shadows=True),
        "SAGA": saga,
        "Shaded day": ours(DAY),
        "Shaded day, one thread": ours(DAY, threads=1),
        "Shaded year": ours(YEAR),
        "Shaded year, Perez 1990": ours(YEAR, models=Models(diffuse="perez_1990")),
        "Shaded, 40 years of KNMI days": ours(None, KNMI),
        "Shaded, an hourly year": ours(None, HOURLY),
        "QGIS's start-up": timed(lambda: qgis.command("help", "sloperad:clearsky")),
    }
    return median_of_rounds(jobs, SHORT_JOBS)


def median_of_rounds(
    jobs: dict[str, Callable[[], float]], short: Sequence[str]
) -> dict[str, float]:
    seconds = defaultdict(list)
    for number in range(ROUNDS):
        print(f"Round {number + 1} of {ROUNDS}", file=sys.stderr)
        for name in (*jobs, *short, *short):
            seconds[name].append(jobs[name]())
    rows = [
        (name, f"{statistics.median(times):.3g}", f"{min(times):.3g}–{max(times):.3g}")
        for name, times in seconds.items()
    ]
    print_table(("Job", "Median (s)", "Range (s)"), rows)
    return {name: statistics.median(times) for name, times in seconds.items()}


def print_ratios(seconds: dict[str, float]) -> None:
    seconds = {**seconds, "365 SAGA days": 365 * seconds["SAGA"]}
    faster = (
        ("Unshaded day", "r.sun -p"),
        ("Shaded day", "SAGA"),
        ("Shaded day", "r.sun"),
        ("Shaded year", "365 SAGA days"),
        ("Shaded day", "Shaded day, one thread"),
    )
    rows = [(job, other, f"{seconds[other] / seconds[job]:.3g}") for job, other in faster]
    print_table(("Job", "Against", "Times as fast"), rows)
    print("\nSAGA's year is extrapolated from 21 December, its shortest day.")
    dearer = [("Unshaded day", "GDAL copy"), ("Shaded year", "Shaded day")]
    dearer += [
        (job, "Shaded year") for job in seconds if job.startswith(("Shaded year,", "Shaded,"))
    ]
    rows = [(job, other, f"{seconds[job] / seconds[other]:.3g}") for job, other in dearer]
    print_table(("Job", "Against", "Times the cost"), rows)


def print_errors() -> None:
    march = RayMarch(DEM)
    cells = march.sample_cells(600)
    declination = [asce_sun(DAY).declination]
    expected = np.array([march.sun_hours(row, column, declination)[0] for row, column in cells])
    radiation_map(DEM, {"sun_hours": "ours.tif"}, DAY)
    r_sun(shadows=True, output="insol_time")
    saga("GRD_DURATION")
    rows = []
    for name, path in (
        ("Slope Radiation", "ours.tif"),
        ("r.sun", "grass.tif"),
        ("SAGA", "saga.sdat"),
    ):
        hours = gdal.Open(path).ReadAsArray()[tuple(cells.T)]
        error = np.fmax(hours, 0) - expected  # a cell that is never lit can be NoData in the peers
        rows.append((name, f"{np.abs(error).mean():.3f}", f"{error.mean():+.3f}"))
    print_table(("Sun hours against the ray march", "Mean absolute error (h)", "Bias (h)"), rows)


if __name__ == "__main__":
    print_machine()
    print_ratios(median_seconds())
    print_errors()
