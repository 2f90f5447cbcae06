"""Parses cells into top-level statements, and keeps what parses of a broken cell."""

from __future__ import annotations

import __future__
import ast
import copy
import dis
import functools
import re
import textwrap
from collections.abc import Iterator
from types import CodeType
from typing import Any

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
SCOPES = (*FUNCTIONS, ast.ClassDef, ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
CELL_MAGIC = re.compile(r"\s*%%(\w+)(.*)")
WRAPPING_MAGICS = ("time", "timeit", "capture", "prun", "writefile", "file")
LINE_MAGIC = re.compile(
    r"(\s*)(?:%time\s+(.*)|%run\s+(?:-\w\s+)*['\"]?(?:.*/)?(\w+).*"
    r"|[%!?].*|\w+\s*=\s*[%!].*|[\w.]+\?+|(?:pip|conda) .*)\s*"
)
BLOCK_START = re.compile(r"(?!(else|elif|except|finally)\b)[^\s#)\]}]")
# A statement of a broken cell may span this many lines that start in the first column, as a long string does.
MAX_BLOCKS = 40
UNPARSABLE = (SyntaxError, ValueError, RecursionError, MemoryError)


class Statement:
    """With a line's number, `source` makes a place. One that does not parse has an `error`, and does nothing."""

    def __init__(self, source: str, node: ast.stmt, in_main: bool = False, error: str = "") -> None:
        self.source = source
        self.node = node
        self.in_main = in_main
        self.error = error
        self.place = f"{source}{node.lineno}"
        # Annotations stay text, so that a type's name needs no import.
        flags = __future__.annotations.compiler_flag
        self.code: CodeType = compile(ast.Module([node], []), source, "exec", flags, dont_inherit=True)
        self.binds = {name for each in in_scope(node) for name in bound(each)}

    @functools.cached_property
    def reads(self) -> set[str]:
        """The global names that it reads when it runs."""
        return _globals(self.code) | (set() if isinstance(self.node, FUNCTIONS) else self.reads_later)

    @functools.cached_property
    def reads_later(self) -> set[str]:
        """Those that the functions in it read when they are called."""
        return {name for code in _nested(self.code) for name in _globals(code)}

    @functools.cached_property
    def calls(self) -> set[str]:
        """The names that it calls, or whose members it calls."""
        return {root(node.func) for node in ast.walk(self.node) if isinstance(node, ast.Call)}

    @functools.cached_property
    def imports(self) -> list[ast.Import | ast.ImportFrom]:
        return [node for node in ast.walk(self.node) if isinstance(node, (ast.Import, ast.ImportFrom))]

    @property
    def is_import(self) -> bool:
        return isinstance(self.node, (ast.Import, ast.ImportFrom))

    @property
    def is_stub(self) -> bool:
        return isinstance(self.node, FUNCTIONS) and not self.error and all(
            isinstance(line, ast.Pass)
            or (isinstance(line, ast.Expr) and isinstance(line.value, ast.Constant))
            or (isinstance(line, ast.Raise) and "NotImplemented" in ast.dump(line))
            for line in self.node.body
        )


def in_scope(node: ast.AST) -> Iterator[ast.AST]:
    """A node and those in it, but for the insides of functions, classes and comprehensions."""
    yield node
    if not isinstance(node, SCOPES):
        for child in ast.iter_child_nodes(node):
            yield from in_scope(child)


def root(node: ast.AST) -> str:
    """The a of a.b[c]."""
    while isinstance(node, (ast.Subscript, ast.Attribute)):
        node = node.value
    return node.id if isinstance(node, ast.Name) else ""


def bound(node: ast.AST) -> list[str]:
    if isinstance(node, (*FUNCTIONS, ast.ClassDef)):
        return [node.name]
    if isinstance(node, ast.arg):
        return [node.arg]
    if isinstance(node, ast.alias):
        return [node.asname or node.name.split(".")[0]]
    return [node.id] if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) else []


def _globals(code: CodeType) -> set[str]:
    return {each.argval for each in dis.get_instructions(code) if each.opname in ("LOAD_NAME", "LOAD_GLOBAL")}


def _nested(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from _nested(constant)


def parse(cell: dict[str, Any]) -> tuple[str, list[Statement]]:
    """The file that the cell belongs to, which a magic may name, and its statements."""
    file, code = cell["file"], cell["text"]
    source = f"{file}, {cell['label']}, line " if cell["label"] else f"{file}:"
    magic = CELL_MAGIC.match(code)
    if magic and magic[1] not in WRAPPING_MAGICS:
        return file, []
    if magic and magic[1].endswith("file"):
        written = magic[2].strip().rpartition(" ")[2]
        if not written.endswith(".py"):
            return file, []
        file = file[:file.rfind("/") + 1] + written
    # As in Jupyter, the first line may be indented, alone or with all the others.
    lines = re.sub(r"\A(\n*)[ \t]+", r"\1", textwrap.dedent(code)).split("\n")
    try:
        return file, _statements(source, lines, cell["line"])
    except UNPARSABLE:
        return file, list(_salvage(source, lines, cell["line"]))


def _statements(source: str, lines: list[str], first: int) -> list[Statement]:
    statements = []
    for node in _module(list(lines), first).body:
        if isinstance(node, ast.If) and ast.unparse(node.test) == "__name__ == '__main__'" and not node.orelse:
            statements += [Statement(source, part, in_main=True) for inner in node.body for part in _apart(inner)]
        else:
            statements += [Statement(source, part) for part in _apart(node)]
    return statements


def _apart(node: ast.stmt) -> Iterator[ast.stmt]:
    """An import for each name, so that one that is missing does not take the others with it."""
    if isinstance(node, (ast.Import, ast.ImportFrom)):
        for alias in node.names:
            part = copy.copy(node)
            part.names = [alias]
            yield part
    else:
        yield node


def _module(lines: list[str], first: int) -> ast.Module:
    """Only a line that Python refuses is taken for a magic, since a line of a formula may start with % too."""
    while True:
        try:
            return ast.parse("\n" * (first - 1) + "\n".join(lines))
        except SyntaxError as error:
            at = (error.lineno or 0) - first
            magic = LINE_MAGIC.fullmatch(lines[at]) if 0 <= at < len(lines) else None
            if not magic:
                raise
            lines[at] = magic[1] + (magic[2] or (f"from {magic[3]} import *" if magic[3] else "pass"))


def _salvage(source: str, lines: list[str], first: int) -> Iterator[Statement]:
    starts = sorted({0, len(lines), *(at for at, line in enumerate(lines) if BLOCK_START.match(line))})
    block = 0
    while block < len(starts) - 1:
        start, errors = starts[block], []
        for end in range(block + 1, min(block + MAX_BLOCKS, len(starts))):
            try:
                yield from _statements(source, lines[start:starts[end]], first + start)
                block = end
                break
            except UNPARSABLE as error:
                errors.append(error)
        else:
            block += 1
            if not lines[start].startswith("@"):
                yield _broken(source, lines[start], first + start, errors[0])


def _broken(source: str, head: str, line: int, error: BaseException) -> Statement:
    """It stands for the name that it seems to define."""
    name = re.match(r"(?:def|class)\s+([^\W\d]\w*)|([^\W\d]\w*)\s*=", head)
    why = f"{source}{getattr(error, 'lineno', None) or line} does not parse: {getattr(error, 'msg', 'it is no Python')}"
    statement = Statement(source, ast.Pass(lineno=line, col_offset=0), error=why)
    statement.binds = {name[1] or name[2]} if name else set()
    return statement
