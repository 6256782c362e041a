"""Which parts of `core` import which."""

import ast

from .checkout import ROOT, source_files

EXPORTS = {"__init__", "station"}  # which only export


def imported_by(path):
    """Each module of `core` that a file imports, as a tuple of names."""
    here = path.relative_to(ROOT / "core").parts
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            for name in [node.module] if node.module else [alias.name for alias in node.names]:
                yield (*here[: len(here) - node.level], *name.split("."))


def core_imports():
    found = {}
    for path in source_files("core"):
        part = path.relative_to(ROOT / "core").with_suffix("").parts[0]
        others = {module[0] for module in imported_by(path)} - {part} - EXPORTS
        found.setdefault(part, set()).update(others)
    return {part: others for part, others in found.items() if part not in EXPORTS}
