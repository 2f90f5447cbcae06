"""What can be said of a submission without running it; docs/developer/protocol.md lists the kinds of fact."""

from __future__ import annotations

import ast
import importlib.util
import sys
from collections.abc import Iterator
from typing import NamedTuple

from loading import packages
from statements import Statement
from submission import Submission, modules

PROMISED = ("scipy",)
SEEDING = ("seed", "default_rng", "RandomState", "Random")
MAX_NOTES = 10


class Fact(NamedTuple):
    kind: str
    function: str = ""
    text: str = ""
    place: str = ""


def survey(submission: Submission, functions: list[str]) -> Iterator[Fact]:
    used: set[Statement] = set()
    for function in functions:
        plan = submission.plan(function)
        used.update(*plan.values())
        if plan:
            yield Fact("defined", function)
            bound = {name for statements in plan.values() for statement in statements for name in statement.binds}
            yield from (Fact("uses", function, other) for other in functions if other in bound and other != function)
            yield from _rivals(submission, function)
            yield from _missing(submission, function)
            for statements in plan.values():
                yield from _calls(function, statements)
        elif error := submission.syntax_error(function):
            yield Fact("broken", function, error)
    everything = [statement for script in submission.scripts for statement in script.statements]
    for error in [statement.error for statement in everything if statement.error][:MAX_NOTES]:
        yield Fact("note", text=f"Skipped: {error}")
    for package in PROMISED:
        if any(package in modules(statement) for statement in used) and not _installed(package):
            yield Fact("lacks", text=f"has no {package}, which students may use; install it")
    idle = [
        each.place for each in everything
        if each not in used and not each.is_import and _acts(each.node) and not isinstance(each.node, ast.FunctionDef)
    ]
    if idle:
        yield Fact("note", text=f"Top-level code that no graded function needs was not run, the first at {idle[0]}"
                                f" ({len(idle)} in all). That costs no marks.")


def _acts(node: ast.stmt) -> bool:
    return not isinstance(node, ast.ClassDef) and any(isinstance(each, ast.Call) for each in ast.walk(node))


def _installed(package: str) -> bool:
    return package in sys.modules or importlib.util.find_spec(package) is not None


def _rivals(submission: Submission, function: str) -> Iterator[Fact]:
    first, *others = (home.definitions(function)[-1] for home in submission.homes(function))
    for other in others:
        if ast.dump(other.node) != ast.dump(first.node) and isinstance(other.node, ast.FunctionDef):
            text = f"{function} is defined twice: {first.place} was graded, {other.place} was not."
            yield Fact("note", function, text)


def _missing(submission: Submission, function: str) -> Iterator[Fact]:
    for package in packages(submission, function):
        if package.isidentifier() and not _installed(package):
            yield Fact("note", function, f"Skipped: the import of {package}, which is not installed here.")


def _calls(function: str, statements: list[Statement]) -> Iterator[Fact]:
    """Calls go by their full names: d.rvs() is scipy.stats.t.rvs after d = stats.t(3)."""
    known = {
        alias.asname or alias.name: f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
        for statement in statements for node in statement.imports for alias in node.names
    }
    nodes = [(statement, node) for statement in statements for node in ast.walk(statement.node)]
    for _, node in nodes:
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            if "." in (name := _full_name(node.value, known)):
                known.setdefault(node.targets[0].id, name)
    for statement, node in nodes:
        if isinstance(node, ast.Call):
            name, place = _full_name(node.func, known), f"{statement.source}{node.lineno}"
            yield Fact("call", function, name, place)
            constant = any(isinstance(each, ast.Constant) and each.value is not None for each in node.args)
            if constant and name.rpartition(".")[2] in SEEDING and isinstance(statement.node, ast.FunctionDef):
                yield Fact("note", text=f"{place} sets a constant seed inside {statement.node.name}. Each call that"
                                        " passes there draws the same numbers; take them from rng.")


def _full_name(node: ast.expr, known: dict[str, str]) -> str:
    if isinstance(node, ast.Call):
        return _full_name(node.func, known)
    if isinstance(node, ast.Attribute):
        return f"{_full_name(node.value, known)}.{node.attr}"
    return known.get(node.id, node.id) if isinstance(node, ast.Name) else ""
