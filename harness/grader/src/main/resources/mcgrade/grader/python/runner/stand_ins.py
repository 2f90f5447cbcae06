"""Progress bars and compilers change no result, so a function keeps its points where they cannot run."""

from __future__ import annotations

import importlib
import inspect
from collections.abc import Iterable, Iterator
from types import ModuleType
from typing import Any


class _Bar:
    write = staticmethod(print)

    def __init__(self, iterable: Iterable[Any] = (), *options: Any, **named: Any) -> None:
        self.iterable = iterable
        self.n = 0

    def update(self, n: int = 1) -> None:
        self.n += n

    def __iter__(self) -> Iterator[Any]:
        return iter(self.iterable)

    def __enter__(self) -> _Bar:
        return self

    def __exit__(self, *error: Any) -> None:
        pass

    def __getattr__(self, method: str) -> Any:
        return lambda *options, **named: None


def _range_bar(*bounds: int, **named: Any) -> _Bar:
    return _Bar(range(*bounds))


def _jit(function: Any = None, *options: Any, **named: Any) -> Any:
    return function if inspect.isfunction(function) else _jit


def _package(name: str, aliases: list[str], **members: Any) -> dict[str, ModuleType]:
    """Any other member comes from the real package."""
    module = ModuleType(name)
    vars(module).update(members, __all__=list(members), **dict.fromkeys(aliases, module))
    vars(module)["__getattr__"] = lambda member: getattr(importlib.import_module(name), member)
    return dict.fromkeys([name, *(f"{name}.{alias}" for alias in aliases)], module)


STAND_INS = {
    **_package("tqdm", ["auto", "autonotebook", "notebook"], tqdm=_Bar, tqdm_notebook=_Bar, trange=_range_bar),
    **_package("numba", [], jit=_jit, njit=_jit, prange=range),
}
