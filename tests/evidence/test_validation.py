"""Accuracy against tilted sensors. The yardsticks were computed without the plugin."""

import subprocess
import sys

import pytest

from support.checkout import ROOT

SCRIPT = ROOT / "scripts/validate"
ALLEN_BY_QUADRATURE = [13.2, 2.7, 23.0]
PVLIB_FROM_HOURS = [2.0, 14.5]  # Erbs and Perez, at Albuquerque and Ny-Ålesund


@pytest.fixture(scope="module")
def tables(shared):
    printed = subprocess.run(
        [sys.executable, "-X", "utf8", SCRIPT, shared / "tilted"],
        capture_output=True,
        encoding="utf-8",
        check=True,
    ).stdout
    return dict(part.strip().split("\n\n") for part in printed.split("### ")[1:])


def row(table, label):
    (line,) = (line for line in table.splitlines() if line.startswith(f"| {label} |"))
    return [float(cell) for cell in line.split("|")[2:5]]


def test_allens_model_has_the_error_that_quadrature_gives(tables):
    found = row(tables["Choices for daily input"], "Allen 2006, the default")
    assert found == pytest.approx(ALLEN_BY_QUADRATURE, abs=0.2)


@pytest.mark.parametrize("choice", ["Perez 1990", "Perez 1990, beam hour by hour"])
def test_the_advised_choice_beats_allens_at_every_site(tables, choice):
    table = tables["Choices for daily input"]
    for advised, allen in zip(row(table, choice), row(table, "Allen 2006, the default")):
        assert advised < allen


def test_hourly_input_is_no_worse_than_pvlib(tables):
    found = row(tables["Hourly input, Erbs's split"], "11 Perez 1990")[1:]
    for ours, pvlibs in zip(found, PVLIB_FROM_HOURS):
        assert ours <= pvlibs


def test_the_comparison_agrees_with_the_series_at_points(tables):
    compared = row(tables["Daily input"], "11 Perez 1990")
    assert compared == row(tables["Choices for daily input"], "Perez 1990")


def test_the_page_has_the_tables_that_the_script_prints(tables):
    page = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    assert len(tables) == 5
    assert [title for title, table in tables.items() if table not in page] == []
