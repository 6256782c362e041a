"""What monthly bands and METHOD 1 cost beside a year's total: the least CPU time of two runs."""

import time

import numpy as np
from setting import DEM, print_machine, print_table
from speed import HOURLY, KNMI

from slope_radiation.core import Atmosphere, Compute, Interval, Models, Period, radiation_map
from slope_radiation.core.results.maps.radiation import OUTPUTS

ROUNDS = 2
YEAR = "2019-01-01", "2019-12-31"
BY_MONTH = Atmosphere(np.linspace(0.5, 2, 12), albedo=np.linspace(0.5, 0.2, 12))
MONTHS, ACCURATE = "Twelve monthly bands", "`METHOD` 1"
CHANGES = {"": {}, MONTHS: {"interval": Interval.MONTH}, ACCURATE: {"models": Models(preset=1)}}
#: A year's total, and the changes to it that are timed.
YEARS = {
    "clear sky": ({}, MONTHS, ACCURATE),
    "daily station": ({"measurement": KNMI}, MONTHS, ACCURATE),
    "hourly station": ({"measurement": HOURLY, "dates": (None, None)}, MONTHS, ACCURATE),
    "clear sky, all six outputs": ({"outputs": OUTPUTS}, MONTHS),
    "clear sky, monthly atmosphere": ({"atmosphere": BY_MONTH}, MONTHS),
}


def seconds(outputs=("global",), dates=YEAR, interval=Interval.PERIOD, **options) -> float:
    paths, start = {name: f"{name}.tif" for name in outputs}, time.process_time()
    radiation_map(DEM, paths, Period(*dates, interval), compute=Compute(1), **options)
    return time.process_time() - start


if __name__ == "__main__":
    print_machine()
    rows = []
    for name, (year, *changes) in YEARS.items():
        rounds = [[seconds(**year, **CHANGES[c]) for c in ("", *changes)] for _ in range(ROUNDS)]
        total, *others = np.min(rounds, axis=0)
        rows += [
            (f"{change}, {name}", f"{other:.1f}", f"{total:.1f}", f"{other / total:.2f}")
            for change, other in zip(changes, others)
        ]
    print_table(("Job", "CPU time (s)", "The year's total (s)", "Times the cost"), sorted(rows))
