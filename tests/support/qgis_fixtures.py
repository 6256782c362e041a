"""Fixtures for the tests that run algorithms in QGIS, with or without their dialogs."""

import re

import numpy as np
import pytest

from .rasters import ground_positions, hills, write_raster


def by_id(message):
    """Without the labels that stand before parameters' ids."""
    return re.sub(r"“[^”]*”(?: \(([A-Z_\d]+)\)|, ([A-Z_\d]+)(?=\)))", r"\1\2", message)


@pytest.fixture
def run(qgis_app):
    """`run(algorithm, **parameters)` as in QGIS's console. `run.log` holds what it said.

    The log and the errors name parameters by their ids alone. test_labels.py has the labels.
    """
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsProject

    def call(algorithm, **parameters):
        feedback = QgsProcessingFeedback()
        name = f"sloperad:{algorithm}" if isinstance(algorithm, str) else algorithm
        try:
            return processing.run(name, parameters, feedback=feedback)
        except QgsProcessingException as error:
            raise QgsProcessingException(by_id(str(error))) from error
        finally:
            call.log = by_id(feedback.textLog())

    yield call
    QgsProject.instance().clear()


@pytest.fixture
def dem(tmp_path):
    """Hills around 47 N, 9 E."""
    return str(write_raster(tmp_path / "hills.tif", hills(*ground_positions((41, 51)))))


@pytest.fixture
def flat(tmp_path):
    return str(write_raster(tmp_path / "flat.tif", np.full((9, 9), 500)))


@pytest.fixture
def station(tmp_path):
    """Three June days of 100, 200 and 300 W/m², with no location."""
    path = tmp_path / "estación 1.csv"
    path.write_text("date,ghi (W/m2)\n2023-06-20,100\n2023-06-21,200\n2023-06-22,300\n")
    return str(path)


@pytest.fixture
def layer(qgis_app):
    """`layer(definition, (wkt, attributes), ...)` makes a memory layer."""
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    def make(definition, *rows):
        made = QgsVectorLayer(definition, "made", "memory")
        for wkt, attributes in rows:
            feature = QgsFeature(made.fields())
            feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
            feature.setAttributes(attributes)
            assert made.dataProvider().addFeature(feature)
        return made

    return make
