"""How far a period, computed at a few declinations, is from the sum of its single days."""

import numpy as np
from osgeo import gdal
from setting import DATA, DEM, print_table

from slope_radiation.core import Interval, Period, Units, radiation_map

PERIODS = {"a year": ("2023-01-01", "2023-12-31"), "a winter half": ("2022-10-01", "2023-03-31")}
OUTPUTS = {"global": "global.tif", "sun_hours": "sun_hours.tif"}


def totals(dem: str, period: Period) -> list[np.ndarray]:
    radiation_map(dem, OUTPUTS, period, units=Units.MEGAJOULES)
    found = []
    for dataset in map(gdal.Open, OUTPUTS.values()):
        bands = range(1, dataset.RasterCount + 1)
        found.append(sum(dataset.GetRasterBand(n).ReadAsArray().astype(float) for n in bands))
    return found


def main() -> None:
    arctic = [500_000, 7_780_000, 509_000, 7_771_000]
    gdal.Translate("arctic.tif", str(DEM), srcWin=[300, 200, 300, 300], outputBounds=arctic)
    rows = []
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
    header = [f"{quantity}, {period}" for period in PERIODS for quantity in ("Global", "Sun hours")]
    print_table(("DEM", *header), rows)


if __name__ == "__main__":
    main()
