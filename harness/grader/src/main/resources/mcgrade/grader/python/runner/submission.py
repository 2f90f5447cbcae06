"""A student's files: which defines each function, and what must run before it is called."""

from __future__ import annotations

import ast
import posixpath
import re
from collections.abc import Iterator
from typing import Any

from script import Script
from statements import Statement, bound, parse, root

SET_ASIDE = re.compile(r"(?i)(?<![a-z])(old|backup|bak|copy|draft|scratch|tests?)(?![a-z])")
LOOK_UPS = {"globals", "eval", "getattr", "vars"}


class Submission:
    """`choices` are the strings that arguments may hold, by which a student may look up a function."""

    def __init__(self, cells: list[dict[str, Any]], graded: set[str], choices: set[str]) -> None:
        self._choices = choices
        by_file: dict[str, list[Statement]] = {}
        for cell in cells:
            file, statements = parse(cell)
            by_file.setdefault(file, []).extend(statements)
        scripts = [Script(path, statements, graded) for path, statements in by_file.items()]
        self.scripts = sorted(scripts, key=lambda script: (
            bool(SET_ASIDE.search(script.path)),
            -sum(_solves(script, name) for name in graded),
            script.path.count("/"),
        ))

    def homes(self, function: str) -> list[Script]:
        """The files that define it. The first counts: the one that defines most, unless its name sets it aside."""
        homes = [script for script in self.scripts if _solves(script, function)]
        return sorted(homes, key=lambda home: isinstance(home.definitions(function)[-1].node, ast.Assign))

    def syntax_error(self, function: str) -> str:
        return next((each.error for script in self.scripts for each in script.definitions(function) if each.error), "")

    def sibling(self, importer: Script, module: str) -> Script | None:
        """The student's own file for a module. Any folder will do, as if it were on the path; the nearest counts."""
        ending = re.compile(rf"(.*/)?{re.escape(module.replace('.', '/'))}(/__init__)?\.(py|ipynb)(\.txt)?")
        found = [script for script in self.scripts if script is not importer and ending.fullmatch(script.path)]
        return max(found, key=lambda script: (
            len(posixpath.commonprefix([posixpath.dirname(script.path), posixpath.dirname(importer.path)])),
            script.path.endswith(".py"),
            -script.path.count("/"),
        )) if found else None

    def plan(self, function: str) -> dict[Script, list[Statement]]:
        """The statements that it needs, by file, its own first."""
        wanted = {home: {function} for home in self.homes(function)[:1]}
        plan: dict[Script, list[Statement]] = {}
        waiting = list(wanted)
        while waiting:
            script = waiting.pop()
            plan[script] = script.needed(wanted[script])
            imports = [
                (statement, sibling) for statement in plan[script] for module in modules(statement)
                if (sibling := self.sibling(script, module))
            ]
            words = wanted[script] | _taken(plan[script], [statement for statement, _ in imports])
            more = {sibling: words for _, sibling in imports}
            if any(LOOK_UPS & statement.reads_later for statement in plan[script]):
                more[script] = self._choices
            for file, names in more.items():
                if not names <= wanted.setdefault(file, set()):
                    wanted[file] |= names
                    waiting.append(file)
        return plan


def _taken(statements: list[Statement], importing: list[Statement]) -> set[str]:
    """All that they may take from other files. "helpers.mean" does, and "x.mean()" does not."""
    aliases = [alias for statement in importing for node in statement.imports for alias in node.names]
    imported = {name for alias in aliases for name in bound(alias)}
    members = {
        node.attr for statement in statements if imported for node in ast.walk(statement.node)
        if isinstance(node, ast.Attribute) and root(node) in imported
    }
    return members.union((alias.name for alias in aliases), *(each.reads | each.reads_later for each in statements))


def modules(statement: Statement) -> Iterator[str]:
    """All that its imports may load: "from a.b import c" gives a, a.b and a.b.c."""
    for node in statement.imports:
        package = node.module.split(".") if isinstance(node, ast.ImportFrom) and node.module else []
        for alias in node.names:
            parts = package + alias.name.split(".")
            yield from (".".join(parts[:length + 1]) for length in range(len(parts)))


def _solves(script: Script, function: str) -> bool:
    for statement in script.definitions(function):
        node = statement.node
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            if any(alias.asname == function != alias.name for alias in node.names):
                return True
        elif not statement.is_stub and not statement.error:
            return True
    return False
