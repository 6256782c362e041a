"""What a grid costs: its hours against a station's, and thirty years of its days against one."""

import time

import numpy as np
from setting import DEM, THREADS, print_machine, print_table

from slope_radiation.core import (
    Compute,
    Measured,
    Period,
    Site,
    Station,
    StationOptions,
    TimeLabel,
    radiation_map,
)
from slope_radiation.core.weather.grids.collection import layers_of
from slope_radiation.core.weather.grids.nodes import Nodes
from support.grids import sunlight, write_series

ROUNDS = 3
HERE = Site(34.32, -118.15)
NODES = {"latitudes": np.arange(36, 32.9, -0.25), "longitudes": np.arange(-120, -116.4, 0.25)}
YEAR, DECADES = Period("2020-01-01", "2020-12-31"), Period("1991-01-01", "2020-12-31")


def write_inputs() -> None:
    """Random cloud over Big Tujunga. The station has the hours of one node."""
    random, shape = np.random.default_rng(0), [len(axis) for axis in NODES.values()]
    hours = np.arange(368 * 24.0)
    watts = sunlight("2020-01-01", hours - 1, HERE.latitude, HERE.longitude)
    watts = watts[:, None, None] * random.uniform(0.5, 1.4, (len(hours), *shape))
    ssrd = {"ssrd": ((3600 * watts).astype("f4"), {"units": "J m**-2"})}
    write_series("hours.nc", ssrd, hours, "hours since 2020-01-01", **NODES)
    stamps = np.datetime64("2020-01-01T00:00") + 60 * hours.astype(int)
    with open("hours.csv", "w") as file:
        file.write("time,ghi (W/m2)\n")
        file.writelines(f"{stamp},{value:.1f}\n" for stamp, value in zip(stamps, watts[:, 7, 7]))
    days = np.arange(len(DECADES.dates()), dtype=float)
    watts = sunlight("1991-01-01", 24 * (days % 365.25), HERE.latitude, length=24)
    watts = watts[:, None, None] * random.uniform(0.5, 1.4, (len(days), *shape))
    rsds = {"rsds": (watts.astype("f4"), {"units": "W m-2"})}
    write_series("days.nc", rsds, days + 0.5, "days since 1991-01-01", **NODES)
    with open("two_years.csv", "w") as file:
        file.write("date,ghi (W/m2)\n")
        own = 0.9 * watts[:730, 7, 7] * random.uniform(0.9, 1.1, 730)
        file.writelines(f"{day},{value:.1f}\n" for day, value in zip(DECADES.dates(), own))


def read_days() -> None:
    layers = layers_of(Measured("days.nc").rasters)
    Nodes(layers[0].store.axes(), range(6, 9), range(6, 10)).read(layers, lambda: None)


def main() -> None:
    write_inputs()
    place = {"latitude": HERE.latitude, "longitude": HERE.longitude, "elevation": 1000}
    options = StationOptions(**place, utc_offset=0, time_label=TimeLabel.END)

    def mapped(*arguments):
        return lambda: radiation_map(DEM, "ours.tif", *arguments, compute=Compute(THREADS))

    jobs = {
        "A year, hourly station": mapped(YEAR, Station("hours.csv", options, shade=1)),
        "A year, hourly 0.25° grid": mapped(YEAR, Measured("hours.nc")),
        "A year, daily grid": mapped(YEAR, Measured("days.nc")),
        "Thirty years, daily grid": mapped(DECADES, Measured("days.nc")),
        "Reading thirty years": read_days,
        "The hourly year, corrected by an hourly station": mapped(
            YEAR, Measured("hours.nc", stations=Station("hours.csv", options))
        ),
        "The thirty years, corrected by two years of a station": mapped(
            DECADES, Measured("days.nc", stations=Station("two_years.csv", options))
        ),
    }
    seconds = dict.fromkeys(jobs, np.inf)
    for _ in range(ROUNDS):
        for name, job in jobs.items():
            start = time.process_time()
            job()
            seconds[name] = min(seconds[name], time.process_time() - start)
    print_table(("Job", "Least CPU time (s)"), [(n, f"{s:.3g}") for n, s in seconds.items()])
    station, hours, year, decades, reading, hours_corrected, decades_corrected = seconds.values()
    ratios = [
        ("A year, hourly grid", "the hourly station", f"{hours / station:.2f}"),
        ("Thirty years of days", "one year and the reading", f"{decades / (year + reading):.2f}"),
        ("The hourly year, corrected", "the grid alone", f"{hours_corrected / hours:.2f}"),
        ("The thirty years, corrected", "the grid alone", f"{decades_corrected / decades:.2f}"),
    ]
    print_table(("Job", "Against", "Times the cost"), ratios)


if __name__ == "__main__":
    print_machine()
    main()
