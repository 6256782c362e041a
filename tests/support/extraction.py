"""Finds text that a user would read but that scripts/translations would not extract."""

import ast
import re
import runpy
from types import SimpleNamespace

from support.checkout import ROOT

translations = SimpleNamespace(**runpy.run_path(str(ROOT / "scripts" / "translations")))

SHOWING_CALLS = re.compile(
    r"InputError|Cancelled|QgsProcessingException|QgsProcessing(Parameter|Output)\w+|note|warn"
    r"|pushInfo|pushWarning|reportError|setProgressText|setHelp|setDescription"
)
SHOWING_METHODS = {
    "checkParameterValues",
    "displayName",
    "group",
    "shortDescription",
    "shortHelpString",
}
# Two words, or a capitalised one. Names such as END_DATE and units such as W/m² are not prose.
PROSE = re.compile(r"[A-Za-z]{2}[,.:]? [a-z]{2}|^[A-Z][a-z]{2,}\b")


def escapes(source):
    """(line, reason) for each string that would stay in English."""
    tree = ast.parse(source)
    constants = {
        target.id
        for node in ast.walk(tree)
        if isinstance(node, ast.Assign) and _is_text(node.value)
        for target in node.targets
        if isinstance(target, ast.Name) and target.id.isupper()
    }
    found = {(node.lineno, "tr() runs at import; use mark()") for node in _early_calls(tree)}
    for node in ast.walk(tree):
        name = translations.called_name(node) or ""
        if name in translations.MARKERS:
            if not _extractable(name, node.args, constants):
                found.add((node.lineno, f"{name}() needs a literal or a marked label"))
        elif SHOWING_CALLS.fullmatch(name):
            for argument in [*node.args, *node.keywords]:
                found.update(_bare_prose(argument))
        elif isinstance(node, ast.FunctionDef) and node.name in SHOWING_METHODS:
            for statement in ast.walk(node):
                if isinstance(statement, ast.Return):
                    found.update(_bare_prose(statement))
    return sorted(found)


def _is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _extractable(marker, arguments, unmarked_constants):
    if len(arguments) != 1:
        return False
    (argument,) = arguments
    if _is_text(argument):
        return True
    if marker == "mark":
        return False
    if isinstance(argument, ast.Name):
        return argument.id not in unmarked_constants
    built = isinstance(argument, (ast.JoinedStr, ast.BinOp))
    built |= translations.called_name(argument) in ("format", "join")
    return not built and not any(_bare_prose(argument))


def _bare_prose(node):
    if translations.called_name(node) in translations.MARKERS:
        return
    if _is_text(node) and PROSE.search(node.value):
        yield node.lineno, f"{node.value!r} needs tr()"
    for child in [node.value] if isinstance(node, ast.Subscript) else ast.iter_child_nodes(node):
        yield from _bare_prose(child)


def _early_calls(node):
    """Calls of tr() outside any function, which run before the translator is installed."""
    if translations.called_name(node) == "tr":
        yield node
    if not isinstance(node, (ast.FunctionDef, ast.Lambda)):
        for child in ast.iter_child_nodes(node):
            yield from _early_calls(child)
