"""Accuracy against tilted sensors. The yardsticks were computed without the plugin."""

import ast
import subprocess
import sys

import pytest

from slope_radiation.core.models import logistic_split
from slope_radiation.core.models.choice import COEFFICIENTS
from slope_radiation.core.sky import day_shapes
from support.checkout import ROOT

SCRIPT = ROOT / "scripts/validate"
#: At Golden, Albuquerque, Gaithersburg and Ny-Ålesund.
ALLEN_BY_QUADRATURE = [13.2, 2.7, 4.1, 23.0]
PROMISED_FROM_DAYS = [11.4, 2.3, 3.7, 23.0]
PVLIB_FROM_HOURS = [2.0, 14.5]  # Erbs and Perez, at Albuquerque and Ny-Ålesund


@pytest.fixture(scope="module")
def tables(shared):
    printed = subprocess.run(
        [sys.executable, "-X", "utf8", SCRIPT, shared],
        capture_output=True,
        encoding="utf-8",
        check=True,
    ).stdout
    return dict(part.strip().split("\n\n") for part in printed.split("### ")[1:])


def row(table, label):
    (line,) = (line for line in table.splitlines() if line.startswith(f"| {label} |"))
    return [float(cell) for cell in line.split("|")[2:6]]


def test_allens_model_has_the_error_that_quadrature_gives(tables):
    found = row(tables["Choices for daily input"], "Allen 2006, the default")
    assert found == pytest.approx(ALLEN_BY_QUADRATURE, abs=0.2)


def test_the_most_accurate_method_from_days(tables):
    found = row(tables["Open slopes"], "`METHOD` 1, from days")
    assert all(ours <= promised for ours, promised in zip(found, PROMISED_FROM_DAYS))


@pytest.mark.parametrize(
    ("table", "label"),
    [("Open slopes", "`METHOD` 1, from hours"), ("Hourly input, Erbs's split", "11 Perez 1990")],
)
def test_hourly_input_is_no_worse_than_pvlib(tables, table, label):
    for ours, pvlibs in zip(row(tables[table], label)[1::2], PVLIB_FROM_HOURS):
        assert ours <= pvlibs


def test_the_fitted_coefficients_come_from_surfrad_alone(shared):
    printed = subprocess.check_output(
        [sys.executable, "-X", "utf8", ROOT / "scripts/fit", shared / "split"], encoding="utf-8"
    )
    coefficients, table = printed.strip().split("\n\n")
    in_the_code = vars(logistic_split) | vars(day_shapes)
    for name, values in (line.split(" = ") for line in coefficients.splitlines()):
        assert in_the_code[name] == pytest.approx(ast.literal_eval(values), abs=0.02), name
    assert table in (ROOT / "docs/validation.md").read_text(encoding="utf-8")


def test_the_fitted_skies_have_the_coefficients_of_all_sites(tables):
    for name in (name for name, coefficient in COEFFICIENTS.items() if coefficient.trials):
        fitted = row(tables["Fitted coefficients"], f"`{name.upper()}`")[0]
        assert COEFFICIENTS[name].default == pytest.approx(fitted, abs=0.002), name


def test_the_comparison_agrees_with_the_series_at_points(tables):
    compared = row(tables["Daily input"], "11 Perez 1990")
    assert compared == row(tables["Choices for daily input"], "Perez 1990")


def test_the_page_has_the_tables_that_the_script_prints(tables):
    page = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    assert len(tables) == 11
    assert [title for title, table in tables.items() if table not in page] == []


def test_stations_correct_a_grid_where_and_when_they_have_not_seen_it(tables):
    rows = [line.split("|") for line in tables["Stations correct a grid"].splitlines()[2:]]
    (bias, rmse), _, *corrected = ((float(cells[-3]), float(cells[-2])) for cells in rows)
    assert all(own_bias < bias / 2 and own_rmse < rmse for own_bias, own_rmse in corrected)
