import warnings

import numpy as np
import pytest

from slope_radiation.core import Station, StationOptions, StationUnit, Table


@pytest.fixture(autouse=True)
def numpy_warnings_are_errors():
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        yield


@pytest.fixture
def station():
    """`station(times, {column: values}, **options)` is a station that reports mean W/m²."""

    def station(times, columns, use_humidity=False, use_albedo=False, **options):
        cells = np.broadcast_arrays(np.asarray(times), *columns.values())
        rows = [[str(cell) for cell in row] for row in zip(*cells)]
        table = Table("synthetic", ["date", *columns], rows)
        options = StationOptions(units=StationUnit.WATTS, **options)
        return Station(table, options, use_humidity=use_humidity, use_albedo=use_albedo)

    return station
