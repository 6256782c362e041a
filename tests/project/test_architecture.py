"""The manual's picture of the code is true."""

import re

import pytest

from support.checkout import ROOT, source_files
from support.imports import core_imports, imported_by


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_table_of_parts_has_the_real_imports_and_no_cycle():
    table = page("architecture.md").split("| Part | Job | Imports |")[1].split("\n\n")[0]
    rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", table, re.M)
    documented = {part: set(re.findall(r"\w+", others)) for part, others in rows}
    assert documented == core_imports()
    for place, others in enumerate(documented.values()):
        assert others <= set(list(documented)[:place])


@pytest.mark.parametrize(("half", "other"), [("parsing", "checking"), ("checking", "parsing")])
def test_parsing_and_checking_stay_apart(half, other):
    imported = {
        module
        for path in source_files(f"core/weather/stations/{half}")
        for module in imported_by(path)
    }
    assert ("weather", "stations", "readings") in imported
    assert [module for module in imported if other in module] == []


@pytest.mark.parametrize("name", ["architecture.md", "methods.md", "glossary.md"])
def test_the_files_and_functions_that_a_page_names_exist(name):
    source = "".join(path.read_text("utf-8") for path in source_files())
    files = set(re.findall(r"`((?:\w+/)*\w+\.py)`", page(name)))
    assert [f for f in files if not ((ROOT / "core" / f).exists() or (ROOT / f).exists())] == []
    names = set(re.findall(r"`([a-z_]+_\w+|[A-Z][a-z]\w+)`", page(name)))
    assert len(names) > 5
    assert [word for word in names if not re.search(rf"\b{word}\b", source)] == []
