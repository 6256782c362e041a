"""A canopy over cells of 10, 20 and 30 m, against the same canopy over its own cells."""

import numpy as np
from setting import DATA, print_table

from slope_radiation.core import Shading, radiation_map
from support.crowns import canopy, park
from support.rasters import ground_positions, read_raster, write_raster

EAST, NORTH = ground_positions((240, 240), 1.0)
CAMPUS = read_raster(DATA / "city/campus_canopy.tif")
NAMES = ("global", "sun_hours")
#: Heights, each with the size of their cells.
CANOPIES = {
    "The trees of a campus in Gothenburg, on 2 m": [(CAMPUS, 2)],
    "The same on 5 or 10 m": [
        (CAMPUS.repeat(2, 0).repeat(2, 1)[::5, ::5], 5),
        (np.tile(CAMPUS, (2, 2))[::5, ::5], 10),
    ],
    "A park and a wood of round crowns, on 1 m": [
        (canopy(park(1, count, 240), EAST, NORTH), 1) for count in (60, 900)
    ],
    "Orchards of crowns 5 m wide, every 10 m": [
        (5.0 * ((EAST + shift) % 10 < 5) * ((NORTH + shift) % 10 < 5), 1) for shift in (0, 2.5)
    ],
    "Vines 1 m wide, every 3 m, from north to south": [(2.0 * (EAST % 3 < 1), 1)],
    "Trees of single 5 m cells, scattered": [
        (15.0 * (np.random.default_rng(0).random((72, 72)) < 0.2), 5)
    ],
}


def means(metres: int, cell: int, date: str) -> np.ndarray:
    ground = write_raster("ground.tif", np.zeros((metres // cell,) * 2), cell=cell, latitude=48)
    paths = {name: f"{name}.tif" for name in NAMES}
    radiation_map(ground, paths, date, shading=Shading(canopy="trees.tif"))
    return np.array([read_raster(path).mean() for path in paths.values()])


if __name__ == "__main__":
    rows = []
    for label, canopies in CANOPIES.items():
        errors = []
        for heights, own in canopies:
            write_raster("trees.tif", heights, cell=own, latitude=48)
            for date in ("2023-03-21", "2023-12-21"):
                cells = [own, *(cell for cell in (10, 20, 30) if cell > own)]
                truth, *coarse = (means(own * len(heights), cell, date) for cell in cells)
                errors += [100 * (one / truth - 1) for one in coarse]
        rows.append((label, *(f"{min(e):+.0f} to {max(e):+.0f}%" for e in np.transpose(errors))))
    print_table(("Canopy", "Global radiation", "Hours of sun"), rows)
