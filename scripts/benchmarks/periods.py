"""How far a period or a month, computed at a few declinations, is from the sum of its days."""

import calendar
from collections import defaultdict
from itertools import repeat

import numpy as np
from osgeo import gdal
from setting import DATA, DEM, print_table

from slope_radiation.core import Interval, Models, Period, Units, radiation_map
from slope_radiation.core.sun.position import month_index

PERIODS = {"a year": ("2023-01-01", "2023-12-31"), "a winter half": ("2022-10-01", "2023-03-31")}
OUTPUTS = {"global": "global.tif", "sun_hours": "sun_hours.tif"}


def totals(dem: str, period: Period, groups=repeat(0), models=Models()) -> list[np.ndarray]:
    """For each output, its bands summed into the group of each."""
    radiation_map(dem, OUTPUTS, period, units=Units.MEGAJOULES, models=models)
    found = []
    for dataset in map(gdal.Open, OUTPUTS.values()):
        sums = defaultdict(float)
        for number, group in zip(range(dataset.RasterCount), groups):
            sums[group] += dataset.GetRasterBand(number + 1).ReadAsArray().astype(float)
        found.append(np.array(list(sums.values())))
    return found


def worst_in_months(dem: str, models: Models) -> list[np.ndarray]:
    """For each output and month, as a percentage of the month's mean; NaN in polar night."""
    year = PERIODS["a year"]
    month_of_day = month_index(Period(*year).dates())
    months = totals(dem, Period(*year, Interval.MONTH), range(12), models)
    days = totals(dem, Period(*year, Interval.DAY), month_of_day, models)
    return [
        100 * abs(one - other).max((1, 2)) / np.where(other.any((1, 2)), other.mean((1, 2)), np.nan)
        for one, other in zip(months, days)
    ]


def main() -> None:
    arctic = [500_000, 7_780_000, 509_000, 7_771_000]
    gdal.Translate("arctic.tif", str(DEM), srcWin=[300, 200, 300, 300], outputBounds=arctic)
    rows, monthly = [], []
    for name, dem in (
        ("Big Tujunga", DEM),
        ("Ötztal", DATA / "dem/oetztal_srtm_wgs84.tif"),
        ("Gothenburg", DATA / "dem/gothenburg_urban_dsm_1m.tif"),
        ("Part of Big Tujunga, moved to 70° N", "arctic.tif"),
    ):
        row = [name]
        for dates in PERIODS.values():
            whole, days = (
                totals(str(dem), Period(*dates)),
                totals(str(dem), Period(*dates, Interval.DAY)),
            )
            row += [
                f"{100 * abs(one - other).max() / other.mean():.2f}"
                for one, other in zip(whole, days)
            ]
        rows.append(tuple(row))
        for method in (0, 1) if dem == DEM else (0,):
            for quantity, worst in zip(OUTPUTS, worst_in_months(str(dem), Models(preset=method))):
                monthly.append((name, str(method), quantity, *(f"{share:.2f}" for share in worst)))
    header = [f"{quantity}, {period}" for period in PERIODS for quantity in ("Global", "Sun hours")]
    print_table(("DEM", *header), rows)
    print_table(("DEM", "`METHOD`", "Output", *calendar.month_abbr[1:]), monthly)


if __name__ == "__main__":
    main()
