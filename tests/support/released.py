"""Repeating the runs of a release, and comparing their files with those that it wrote.

A release's folder never changes. Where a later release corrects a wrong result, `corrected/` holds
the new one and CHANGELOG.md says why:

    RECORD_CORRECTED=1 scripts/test tests/released -k NAME
"""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from numpy.testing import assert_allclose
from osgeo import gdal

from .checkout import ROOT
from .rasters import read_raster

INPUTS, CORRECTED = ROOT / "tests/released/inputs", ROOT / "tests/released/corrected"


@dataclass(frozen=True)
class Release:
    folder: Path
    runs: dict  #: by name: the algorithm or model, its inputs, and the ending of each output

    def run(self, name, folder, **changes):
        """Repeat a run, and return its files."""
        import processing
        from qgis.core import QgsProcessingModelAlgorithm

        algorithm, given, endings = self.runs[name]
        inputs = {path.name: str(path) for path in [*INPUTS.iterdir(), *self.folder.iterdir()]}
        parameters = {key: inputs.get(value, value) for key, value in given.items()}
        paths = {
            output: folder / f"{name}.{output.lower().replace(' ', '_')}.{ending}"
            for output, ending in endings.items()
        }
        if algorithm.endswith(".model3"):
            model = QgsProcessingModelAlgorithm()
            assert model.fromFile(str(self.folder / algorithm))
            assert model.validate() == (True, [])
            for output in model.destinationParameterDefinitions():
                parameters[output.name()] = str(paths.get(output.description(), "TEMPORARY_OUTPUT"))
            processing.run(model, parameters | changes)
        else:
            parameters |= {output: str(path) for output, path in paths.items()}
            processing.run(f"sloperad:{algorithm}", parameters | changes)
        return list(paths.values())

    def assert_runs_the_same(self, name, folder):
        for path in self.run(name, folder):
            if os.environ.get("RECORD_CORRECTED"):
                shutil.copy(path, CORRECTED)
            corrected = CORRECTED / path.name
            assert_same(path, corrected if corrected.exists() else self.folder / path.name)


def maps(*outputs):
    return dict.fromkeys(outputs or ["OUTPUT"], "tif")


def description(path):
    """What a map says of itself. Its range follows its values."""
    dataset = gdal.Open(str(path))
    items = {key: value for key, value in dataset.GetMetadata().items() if "IMUM" not in key}
    items.pop("NC_GLOBAL#history", None)
    items["cells"] = dataset.GetGeoTransform(), dataset.GetSpatialRef().ExportToProj4()
    for number in range(1, dataset.RasterCount + 1):
        band = dataset.GetRasterBand(number)
        label = band.GetDescription().replace(" UTC", "")  # which now stands before an offset
        items[number] = label, band.GetUnitType(), band.GetNoDataValue()
        items |= {(number, key): value for key, value in band.GetMetadata().items()}
    return items


def rows(path):
    def typed(cell):
        try:
            return float(cell)
        except (TypeError, ValueError):
            return cell

    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return [{key: typed(cell) for key, cell in row.items().items()} for row in dataset.GetLayer()]


def texts(folder):
    return {path.name: path.read_text("utf-8") for path in folder.iterdir()}


def assert_same(found, expected):
    """A map may gain metadata, and a table columns, or rows at its end."""
    if expected.is_dir():
        assert texts(found) == texts(expected) != {}
        return
    if expected.suffix in (".tif", ".nc", ".vrt"):
        values = read_raster(expected)
        # float32 trigonometry differs in its last bits between processors.
        assert_allclose(read_raster(found), values, 0, 2e-4 * values.max(), err_msg=expected.name)
        assert description(found).items() >= description(expected).items()
        return
    new_rows, old_rows = rows(found), rows(expected)
    assert len(new_rows) >= len(old_rows) > 0
    for new, old in zip(new_rows, old_rows):
        for key, cell in old.items():
            close = pytest.approx(cell, rel=2e-4, abs=2e-3) if isinstance(cell, float) else cell
            assert new[key] == close, key
