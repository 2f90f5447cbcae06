"""Runs what one function needs. Each function has modules of its own, so that what fails costs only that one."""

from __future__ import annotations

import builtins
import functools
import itertools
import sys
from types import ModuleType
from typing import Any, Callable

from corrections import Correction
from faults import Fault, summary
from script import Script
from stand_ins import STAND_INS
from submission import Submission, modules

NUMBERS = itertools.count()


class Loaded:
    def __init__(self, submission: Submission, name: str, corrections: dict[str, Correction]) -> None:
        self.skipped: list[str] = []
        self._corrections = corrections
        self._submission = submission
        self._name = name
        self._plan = submission.plan(name)
        self._modules: dict[Script, ModuleType] = {}

    def function(self) -> Callable[..., Any]:
        found = getattr(self._module(next(iter(self._plan))), self._name, None) if self._plan else None
        if callable(found):
            return found  # type: ignore[no-any-return]
        if self.skipped:
            raise Fault("EXCEPTION", f"{self._name} could not be defined")
        error = self._submission.syntax_error(self._name)
        raise Fault("EXCEPTION", error) if error else Fault("NOT_IMPLEMENTED", "not implemented")

    def _module(self, script: Script) -> ModuleType:
        if script not in self._modules:
            # Dataclasses and pickle look a module up by its name.
            module = self._modules[script] = ModuleType(f"student_{next(NUMBERS)}")
            sys.modules[module.__name__] = module
            own_builtins = {**vars(builtins), "__import__": functools.partial(self._import, script), "display": print}
            vars(module).update(__file__=script.path, __builtins__=own_builtins)
            for statement in self._plan.get(script, []):
                try:
                    exec(statement.code, vars(module))
                except (Exception, SystemExit, Fault) as error:
                    why = error.message if isinstance(error, Fault) else summary(error)
                    self.skipped.append(f"{statement.place} was skipped: {why}")
                    print(f"[For {self._name}, {self.skipped[-1]}]")
                if statement.error:
                    self.skipped.append(statement.error)
                for name in statement.binds & self._corrections.keys():
                    if callable(vars(module).get(name)):
                        vars(module)[name] = self._corrections[name].divert(vars(module)[name])
        return self._modules[script]

    def _import(
        self, importer: Script, name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> ModuleType:
        """Serves the student's own files, which are on no disk."""
        own = functools.partial(self._submission.sibling, importer)
        script = own(name)
        members = {each: own(f"{name}.{each}".lstrip(".")) for each in fromlist or ()}
        if not script and not any(members.values()):
            return STAND_INS.get(name) or builtins.__import__(name, {}, {}, fromlist)
        module = self._module(script) if script else ModuleType(name)
        vars(module).update(
            (each, self._module(member)) for each, member in members.items() if member and each not in vars(module)
        )
        # "import a.b" binds a.
        while not fromlist and "." in name:
            name, _, last = name.rpartition(".")
            package = own(name)
            parent = self._module(package) if package else sys.modules.setdefault(f"student_{name}", ModuleType(name))
            setattr(parent, last, module)
            module = parent
        return module


def packages(submission: Submission, function: str) -> list[str]:
    """The modules of libraries that its top-level imports may load."""
    return [
        module
        for script, statements in submission.plan(function).items()
        for statement in statements
        if statement.is_import and not any(submission.sibling(script, each) for each in modules(statement))
        for module in modules(statement) if module.partition(".")[0] not in STAND_INS
    ]
