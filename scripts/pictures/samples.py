"""Write the manual's sample files into a folder. Only the DEM is real: the rest is made up."""

import json
import sys
import tempfile
from pathlib import Path

import numpy as np
from matplotlib import cbook
from osgeo import gdal, osr

ROOT = Path(__file__).resolve().parents[2]
VALLEY = (36.59083, -84.2525)
TOWN = {"crs": "EPSG:32633", "transform": (500_000, 0.5, 0, 5_600_000, 0, -0.5)}


def write_dem(path: Path) -> None:
    """matplotlib's sample, a USGS DEM of the Jacksboro fault in Tennessee."""
    with np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as sample:
        heights = sample["elevation"]
        north = max(sample["ymin"], sample["ymax"])  # the file has the two the wrong way round
        transform = (sample["xmin"], sample["dx"], 0, north, 0, -sample["dy"])
    dem = gdal.GetDriverByName("GTiff").Create(str(path), *heights.shape[::-1], 1, gdal.GDT_Int16)
    dem.SetGeoTransform([float(value) for value in transform])
    dem.SetProjection(osr.GetWellKnownGeogCSAsWKT("NAD83"))
    dem.GetRasterBand(1).WriteArray(heights)


def geometry(shape) -> dict:
    """A point or an outline, from complex numbers, x + iy."""
    if np.ndim(shape) == 0:
        return {"type": "Point", "coordinates": [shape.real, shape.imag]}
    return {"type": "Polygon", "coordinates": [[[z.real, z.imag] for z in [*shape, shape[0]]]]}


def write_layer(path: Path, epsg: int, shapes: dict, **fields: dict) -> None:
    """The shapes and the values of each field go by name."""
    features = [
        {
            "type": "Feature",
            "properties": {"name": name, **{key: own[name] for key, own in fields.items()}},
            "geometry": geometry(shape),
        }
        for name, shape in shapes.items()
    ]
    crs = {"type": "name", "properties": {"name": f"EPSG:{epsg}"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))


def write_valley(folder: Path) -> None:
    """What a sensor in a valley would record under the sample station's sky, and a catchment."""
    from slope_radiation import core

    site, sky = core.Site(*VALLEY, slope=0), core.Station(ROOT / "examples/synthetic_station.csv")
    (days,) = core.site_series([site], None, sky, dem=folder / "jacksboro_dem.tif")
    lines = [
        "Synthetic sample. These are not measurements.",
        f"Latitude: {VALLEY[0]}  Longitude: {VALLEY[1]}  Elevation: {days.site.elevation:.0f} m",
        "date,global radiation (W/m2)",
        *(f"{day},{watts:.1f}" for day, watts in zip(days.first, days.columns["global"])),
    ]
    (folder / "valley_station.csv").write_text("\n".join(lines) + "\n")
    turn = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    reach = 0.05 + 0.012 * np.sin(3 * turn) + 0.005 * np.cos(7 * turn)
    outline = complex(*VALLEY[::-1]) - 0.01 + reach * (1.25 * np.cos(turn) + 1j * np.sin(turn))
    write_layer(folder / "catchment.geojson", 4326, {"Catchment": outline})


def write_era5(path: Path) -> None:
    """March 2023 in the form of an ERA5 download, cloudier to the west."""
    from support.grids import sunlight, write_series

    hours, longitudes = np.arange(33 * 24), np.arange(-84.75, -83.7, 0.25)
    clear = sunlight("2023-02-28", hours - 1, 36.6, -84.25)
    weather = np.repeat(np.random.default_rng(1).uniform(0.4, 1.2, 33), 24)
    joules = 3600 * (clear * weather)[:, None, None] * np.linspace(0.85, 1.1, longitudes.size)
    about = {"units": "J m**-2", "long_name": "Surface short-wave (solar) radiation downwards"}
    nodes = {"latitudes": np.arange(37, 36.2, -0.25), "longitudes": longitudes}
    write_series(
        path, {"ssrd": (joules, about)}, hours, "hours since 2023-02-28", time="valid_time", **nodes
    )


def write_town(folder: Path) -> None:
    """Houses with pitched roofs, each face of which is a polygon, and trees beside them."""
    from support.rasters import write_raster

    rows, columns = np.indices((200, 240))
    place, random = (columns + 0.5) / 2 - 1j * (rows + 0.5) / 2, np.random.default_rng(3)
    surface, crowns, faces = np.zeros(place.shape), np.zeros(place.shape), {}
    houses, heights, trunks, tops, widths = {}, {}, {}, {}, {}
    corner = 500_000 + 5_600_000j
    for number, (row, column) in enumerate(np.ndindex(3, 4), 1):
        middle, turn = (
            18 + 28 * column - 1j * (20 + 30 * row),
            np.exp(1j * random.uniform(0, np.pi)),
        )
        local = (place - middle) / turn
        roof = random.uniform(8, 13) - 0.7 * abs(local.imag)
        surface += roof * (abs(local.real) < 8) * (abs(local.imag) < 5)
        for side, name in ((1j, "a"), (-1j, "b")):
            corners = np.array([-7.5, 7.5, 7.5 + 4.5 * side, -7.5 + 4.5 * side])
            faces[f"{number}{name}"] = corner + middle + turn * corners
        houses[number] = corner + middle + turn * np.array([-8 - 5j, 8 - 5j, 8 + 5j, -8 + 5j])
        heights[number] = f"{roof.max() - 2:.0f} m"
        radius, top = random.uniform(3.5, 6.5), random.uniform(9, 16)
        trunks[number] = corner + middle + 13 - 14j
        tops[number], widths[number] = round(top), round(2 * radius)
        away = abs(place - middle - 13 + 14j) / radius
        crowns += (away < 1) * top * np.sqrt(1 - 0.7 * np.minimum(away, 1) ** 2)
    grass = random.normal(0.08, 0.03, place.shape) * (surface == 0)
    write_raster(folder / "town_surface.tif", 300 + surface, **TOWN)
    write_raster(folder / "town_lidar.tif", 300 + surface + crowns + grass, **TOWN)
    write_raster(folder / "town_trees.tif", crowns + grass, **TOWN)
    coarse = {**TOWN, "transform": (500_000, 10, 0, 5_600_000, 0, -10)}
    write_raster(folder / "town_ground.tif", np.full((10, 12), 300), **coarse)
    write_layer(folder / "roofs.geojson", 32633, faces)
    write_layer(folder / "houses.geojson", 32633, houses, height=heights)
    write_layer(folder / "trees.geojson", 32633, trunks, height=tops, diameter_crown=widths)


def write(folder: Path) -> None:
    write_dem(folder / "jacksboro_dem.tif")
    write_valley(folder)
    write_era5(folder / "era5.nc")
    write_town(folder)


if __name__ == "__main__":
    sys.path.append(str(ROOT / "tests"))
    from support.checkout import import_as_package

    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as scratch:
        import_as_package(Path(scratch))
        write(Path(sys.argv[1]))
