"""Real runs of qgis_process: every real DEM, the example models, errors, and the demo."""

import csv
import json
import subprocess

import numpy as np
import pytest
from osgeo import gdal

from slope_radiation.core import Period, Station, Units, daily_radiation, radiation_map
from support.checkout import ROOT
from support.models import model_of
from support.rasters import ground_positions, hills, read_raster, write_raster

SAMPLE = ROOT / "examples/synthetic_station.csv"
AT_SAMPLE = {"latitude": 36.59, "longitude": -84.25}


def results(done):
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)["results"]


def test_both_algorithms_on_every_real_dem_in_a_model(qgis_app, qgis_process, shared, tmp_path):
    dems = sorted(path for path in (shared / "dem").iterdir() if path.suffix in (".tif", ".nc"))
    steps = {}
    for dem in dems:
        given = {"INPUT": str(dem), "DATE": "2023-06-21"}
        steps[f"clear_{dem.stem}"] = ("sloperad:clearsky", ["OUTPUT"], given)
        measured = {**given, "MEASURED": 200, "SHADING": False}
        steps[f"measured_{dem.stem}"] = ("sloperad:translate", ["OUTPUT"], measured)
    model = model_of(steps)
    model.toFile(str(tmp_path / "all.model3"))
    names = [definition.name() for definition in model.destinationParameterDefinitions()]
    paths = {name: tmp_path / f"{number}.tif" for number, name in enumerate(names)}
    results(qgis_process(tmp_path / "all.model3", **paths))
    assert len(paths) == 2 * len(dems) >= 12
    for name, path in paths.items():
        values = read_raster(path)
        assert np.nanmin(values) > 0, name
        assert 150 < np.nanmedian(values) < 420, name
        assert path.with_suffix(".qml").exists()


@pytest.mark.parametrize("form", ["{}", 'NETCDF:"{}":dem'])
def test_a_netcdf_of_several_rasters(qgis_process, shared, tmp_path, form):
    given = {
        "INPUT": form.format(shared / "dem/lakes_basin_topo.nc"),
        "DATE": "2023-06-21",
        "MEASURED": 300,
    }
    path = results(qgis_process("sloperad:translate", **given, OUTPUT=tmp_path / "año 1.tif"))[
        "OUTPUT"
    ]
    assert read_raster(path).shape == (168, 156)


@pytest.mark.parametrize(
    ("given", "words"),
    [({"DATE": "2023-02-30"}, "is not a date"), ({"MEASURED_UNITS": 2}, "would fit (MJ/m²/day)")],
)
def test_errors_are_shown_under_json(qgis_process, flat, tmp_path, given, words):
    parameters = {"INPUT": flat, "DATE": "2023-06-21", "MEASURED": 25, "OUTPUT": tmp_path / "o.tif"}
    done = qgis_process("sloperad:translate", **parameters | given)
    assert done.returncode != 0
    assert words in done.stderr
    assert "Traceback" not in done.stderr


def run_example(qgis_process, name, outputs, **parameters):
    """`outputs` gives a path for each of the model's outputs, by its description."""
    from qgis.core import QgsProcessingModelAlgorithm

    model, path = QgsProcessingModelAlgorithm(), ROOT / "examples" / name
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
    named = {d.name(): outputs[d.description()] for d in model.destinationParameterDefinitions()}
    done = qgis_process(path, **parameters, **named)
    results(done)
    assert "do not use" not in done.stdout + done.stderr


def test_the_monthly_model(qgis_app, qgis_process, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", hills(*ground_positions((20, 20))), **AT_SAMPLE)
    ring = [[-84.3, 36.5], [-84.2, 36.5], [-84.2, 36.7], [-84.3, 36.7], [-84.3, 36.5]]
    zones = tmp_path / "zones.geojson"
    zones.write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    outputs = {"Monthly radiation": tmp_path / "maps.tif", "Zones": tmp_path / "zones.csv"}
    given = {"DEM": dem, "STATION": SAMPLE, "YEAR": 2023, "ZONES": zones}
    run_example(qgis_process, "monthly_radiation_per_zone.model3", outputs, **given)

    months = list(csv.DictReader(outputs["Zones"].read_text().splitlines()))
    options = {"units": Units.MEGAJOULES, "per_horizontal_area": True}
    radiation_map(
        dem, tmp_path / "july.tif", Period("2023-07-01", "2023-07-31"), Station(SAMPLE), **options
    )
    assert float(months[6]["global"]) == pytest.approx(
        read_raster(tmp_path / "july.tif").mean(), 1e-4
    )
    assert gdal.Open(str(outputs["Monthly radiation"])).RasterCount == 12


def test_the_calibration_model_recovers_the_samples_clear_sky(qgis_app, qgis_process, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", np.full((5, 5), 400), **AT_SAMPLE)
    outputs = {"Clear-sky radiation": tmp_path / "map.tif", "Report": tmp_path / "report.html"}
    given = {"DEM": dem, "STATION": SAMPLE, "DATE": "2023-04-15"}
    run_example(qgis_process, "calibrated_clear_sky.model3", outputs, **given)
    made_with = {"elevation": 400, "turbidity": 0.9, "vapor_pressure": 1.2}
    expected = daily_radiation(36.59, "2023-04-15", **made_with).global_
    assert read_raster(tmp_path / "map.tif") == pytest.approx(float(expected), rel=0.01)


def test_the_demo_leaves_styled_maps_and_pictures(tmp_path):
    done = subprocess.run([ROOT / "scripts/demo", "", tmp_path], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    for name in ("clear_sky", "synthetic_station_year"):
        assert read_raster(tmp_path / f"{name}.tif").min() > 0
        assert "singlebandpseudocolor" in (tmp_path / f"{name}.qml").read_text(encoding="utf-8")
        red, _, blue = gdal.Open(str(tmp_path / f"{name}.png")).ReadAsArray()[:3].astype(int)
        assert (red - blue > 50).mean() > 0.2
