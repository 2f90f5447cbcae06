"""Finds which of a file's top-level statements some names need, so that experiments and plots are never run."""

from __future__ import annotations

import ast
import builtins
import collections
from collections.abc import Iterable, Iterator

from statements import FUNCTIONS, Statement, bound, in_scope, root

REPLACING = (*FUNCTIONS, ast.ClassDef, ast.Assign, ast.AnnAssign)
CHANGE_FIRST_ARGUMENT = ("fill_diagonal", "put", "putmask", "place", "copyto", "shuffle", "at", "setattr", "heapify")
ANY_NAME = "*"


class Script:
    """One file. `graded` has the names of the course's functions."""

    def __init__(self, path: str, statements: list[Statement], graded: set[str]) -> None:
        self.path = path
        self.statements = statements
        # A call of a member may change one of these, but not what is imported: np.mean(x) leaves np as it is.
        nodes = [node for each in statements for node in ast.walk(each.node)]
        self._variables = {name for node in nodes for name in bound(node)}
        self._variables -= {name for node in nodes if isinstance(node, ast.alias) for name in bound(node)}
        self._helpers = {
            each.node.name: each.node
            for each in statements if isinstance(each.node, FUNCTIONS) and not each.binds & graded
        }
        self._touching: dict[str, list[int]] = collections.defaultdict(list)
        for index, statement in enumerate(statements):
            for name in statement.binds | set(self._changed(statement.node)):
                self._touching[name].append(index)
        for name, indices in self._touching.items():
            self._touching[name] = self._counting(name, indices, name in graded)

    def _counting(self, name: str, indices: list[int], graded: bool) -> list[int]:
        """Leaves out stubs, results kept under a function's name, and a main block's own use of a name."""
        indices = [index for index in indices if not self.statements[index].is_stub] or indices
        if graded and any(_defines_function(self.statements[index].node, name) for index in indices):
            indices = list(self._while_a_function(name, indices))
        outside = [index for index in indices if not self.statements[index].in_main]
        return outside if any(name in self.statements[index].binds for index in outside) else indices

    def _while_a_function(self, name: str, indices: list[int]) -> Iterator[int]:
        kept = True
        for index in indices:
            statement = self.statements[index]
            kept = _defines_function(statement.node, name) or (kept and _keeps_function(statement, name))
            if kept:
                yield index

    def _changed(self, node: ast.AST, follow: bool = True) -> Iterator[str]:
        """The names whose values a statement changes in place, itself or through a helper."""
        yield from _stored_into(node)
        for each in in_scope(node):
            if isinstance(each, ast.For) and _changes_its_items(each):
                paired = isinstance(each.iter, ast.Call) and root(each.iter.func) in ("enumerate", "zip")
                yield from map(root, getattr(each.iter, "args") if paired else [each.iter])
            for call in _calls_for_effect(each):
                if isinstance(call.func, ast.Attribute) and root(call.func) in self._variables:
                    yield root(call.func)
                called = getattr(call.func, "attr", root(call.func))
                if called == "setrecursionlimit":
                    yield ANY_NAME
                if called in CHANGE_FIRST_ARGUMENT:
                    yield from map(root, call.args[:1])
                yield from (root(keyword.value) for keyword in call.keywords if keyword.arg == "out")
                if follow and isinstance(call.func, ast.Name) and call.func.id in self._helpers:
                    yield from self._changed_by(self._helpers[call.func.id], call)

    def _changed_by(self, helper: ast.FunctionDef | ast.AsyncFunctionDef, call: ast.Call) -> Iterator[str]:
        inside = list(ast.walk(helper))
        given = {parameter.arg: root(argument) for parameter, argument in zip(helper.args.args, call.args)}
        given.update((keyword.arg, root(keyword.value)) for keyword in call.keywords if keyword.arg)
        local = {name for node in inside for name in bound(node)}
        lines = [line for node in inside if isinstance(node, FUNCTIONS) for line in node.body]
        changed = {name for line in lines for name in self._changed(line, follow=False)} | set(_augmented(helper))
        yield from (given.get(name, name) for name in changed if name in given or name not in local)
        yield from (name for node in inside if isinstance(node, ast.Global) for name in node.names)

    def definitions(self, name: str) -> list[Statement]:
        return [self.statements[index] for index in self._binding(name)]

    def _binding(self, name: str) -> list[int]:
        return [index for index in self._touching.get(name, []) if name in self.statements[index].binds]

    def needed(self, names: Iterable[str]) -> list[Statement]:
        """In the file's order, the statements that give these names the values that they have at its end."""
        end = len(self.statements)
        waiting = [(name, end) for name in names]
        seen, chosen = set(waiting), set()
        while waiting:
            name, before = waiting.pop()
            for index in self._reaching(name, before):
                chosen.add(index)
                statement = self.statements[index]
                wanted = {(read, index) for read in statement.reads}
                for read in statement.reads_later:
                    last = self._overwritten(read, index) or end
                    wanted |= {(read, min(before, last)), (read, last)}
                waiting += wanted - seen
                seen |= wanted
        return [self.statements[index] for index in sorted(chosen)]

    def _overwritten(self, name: str, reader: int) -> int | None:
        """Where, below a function, a result takes the name of pi or of what it calls, as "gamma = acf(x)" may."""
        if name != "pi" and name not in self.statements[reader].calls:
            return None
        binding = {index: self.statements[index] for index in self._binding(name)}
        code = [index for index, each in binding.items() if each.is_import or _defines_function(each.node, name)]
        if not (code or hasattr(builtins, name) or (name == "pi" and ANY_NAME in self._touching)):
            return None
        below = (index for index in binding if index > max(code, default=-1))
        first = next((index for index in below if not _keeps_function(binding[index], name)), -1)
        return first if first > reader else None

    def _reaching(self, name: str, before: int) -> Iterator[int]:
        for index in sorted(self._touching.get(name, []) + self._touching.get(ANY_NAME, []), reverse=True):
            statement = self.statements[index]
            if index < before:
                yield index
                if name in statement.binds and _replaces(statement.node):
                    return


def _replaces(node: ast.stmt) -> bool:
    """Whether earlier values of the names that it binds are lost. "import a.b" adds to what a was."""
    return isinstance(node, REPLACING) and getattr(node, "value", node) is not None


def _stored_into(node: ast.AST) -> Iterator[str]:
    for each in in_scope(node):
        if isinstance(each, (ast.Subscript, ast.Attribute)) and not isinstance(each.ctx, ast.Load):
            yield root(each)


def _augmented(node: ast.AST) -> Iterator[str]:
    return (root(each.target) for each in ast.walk(node) if isinstance(each, ast.AugAssign))


def _changes_its_items(loop: ast.For) -> bool:
    """As "for row in p: row /= row.sum()" does."""
    items = {name for each in ast.walk(loop.target) for name in bound(each)}
    return not items.isdisjoint([*_stored_into(loop), *_augmented(loop)])


def _calls_for_effect(node: ast.AST) -> Iterator[ast.Call]:
    """A call whose value is dropped, alone or in a comprehension, and decorators, which may fill a table."""
    if isinstance(node, ast.Expr) and isinstance(call := getattr(node.value, "elt", node.value), ast.Call):
        yield call
    for decorator in getattr(node, "decorator_list", []):
        yield decorator if isinstance(decorator, ast.Call) else ast.Call(decorator, [], [])


def _defines_function(node: ast.AST, name: str) -> bool:
    return any(isinstance(each, FUNCTIONS) and each.name == name for each in in_scope(node))


def _keeps_function(statement: Statement, name: str) -> bool:
    """As "f = cache(f)" does, and "f = f(x)" does not."""
    value = getattr(statement.node, "value", None)
    if name not in statement.binds or statement.error or statement.is_import:
        return True
    if isinstance(value, ast.Call):
        return any(isinstance(argument, ast.Name) and argument.id == name for argument in value.args[:1])
    return isinstance(value, (ast.Lambda, ast.Name))
