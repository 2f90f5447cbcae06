"""The runner for Python: it answers the grader's requests by calling a student's functions."""

from __future__ import annotations

import contextlib
import importlib
import os
import sys
import threading
import time
import warnings
from collections.abc import Iterator
from types import ModuleType
from typing import Any, Callable

import numpy as np

from arguments import Arguments, Type, record_class, seed_everything
from corrections import Correction
from faults import Console, Fault, NoInput, describe
from loading import Loaded, packages
from results import encode
from submission import Submission
from survey import Fact, survey
from wire import INT, MAX_BYTES, Pipe, Reader, text

RESULTS, READY, IDLE_THREADS, BUSY_THREADS = b"\x01", b"\x02", b"\x04", b"\x05"
RECURSION_LIMIT = 10_000
WATCH_SECONDS = 0.02


class Dispatcher:
    def __init__(self, pipe: Pipe) -> None:
        message = pipe.receive()
        first = message.tree()
        self._signatures = {(each["interface"], each["method"]): each for each in first["functions"]}
        self._probes = first["probes"]
        types = [
            part for each in first["functions"]
            for declared in (each["result"], *(parameter["type"] for parameter in each["parameters"]))
            for part in _with_parts(declared)
        ]
        choices = {constant.lower() for each in types for constant in each["constants"]}
        self._submission = Submission(first["cells"], {each["name"] for each in first["functions"]}, choices)
        self._own = {statement.source for script in self._submission.scripts for statement in script.statements}
        self._loaded: dict[str, tuple[Callable[..., Any], list[str]]] = {}
        self._library = vars(_module("mcgrade_probes", first["library"]))
        self._corrections: dict[str, Correction] = {}
        for index in range(message.integer() if message.position < len(message.message) else 0):
            signature = self._signatures[message.text(), message.text()]
            names = self._library.get("_JAVA_METHODS", {})
            self._corrections[signature["name"]] = Correction(pipe, index, signature, first["interfaces"], names)
        # Students may import the handout's module without handing it in.
        handout = vars(_module("mcgrade", first["library"]))
        handout["check"] = lambda *exercises, **options: None
        handout.update((each["name"], record_class(each)) for each in types if each["kind"] == "RECORD")

    def answer(self, request: Reader) -> bytes:
        interface, method = request.text(), request.text()
        request.byte()  # Functions have no object to renew.
        calls = request.integer()
        if (interface, method) not in self._signatures:
            return self._survey() if method == "survey" else RESULTS
        if calls == 0:
            self._import_packages(interface)
            return RESULTS
        return self._call(self._signatures[interface, method], calls, request)

    def _survey(self) -> bytes:
        facts = list(survey(self._submission, [each["name"] for each in self._signatures.values()]))
        facts += [
            Fact("lacks", text=f"was given no version of the course's probe {probe['name']}; add one beside it")
            for probe in self._probes.values() if probe["name"] not in self._library
        ]
        return RESULTS + INT.pack(len(facts)) + b"".join(text(field) for fact in facts for field in fact)

    def _import_packages(self, interface: str) -> None:
        names = [signature["name"] for (owner, _), signature in self._signatures.items() if owner == interface]
        for package in dict.fromkeys(package for name in names for package in packages(self._submission, name)):
            # The student's own import meets the error again.
            with contextlib.suppress(Exception):
                importlib.import_module(package)

    def _call(self, signature: dict[str, Any], calls: int, request: Reader) -> bytes:
        name = signature["name"]
        arguments = Arguments(request, [each["type"] for each in signature["parameters"]], self._probes, self._library)
        answer = bytearray(RESULTS)
        call = 0
        skipped: list[str] = []
        try:
            if name not in self._loaded:
                seed_everything(0)
                loaded = Loaded(self._submission, name, self._corrections)
                skipped = loaded.skipped
                self._loaded[name] = loaded.function(), skipped
            function, skipped = self._loaded[name]
            for call in range(calls):
                answer += encode(function(*arguments.next_call()), signature["result"])
                if len(answer) + INT.size * len(arguments.tallies) > MAX_BYTES:
                    raise Fault("WRONG_LENGTH", f"more than {MAX_BYTES >> 20} MB of data, far too much")
        except BaseException as error:
            fault = describe(error, self._own)
            return Fault(fault.status, "\n".join([fault.message, *skipped])).answer(call)
        return bytes(answer) + b"".join(INT.pack(tally.count) for tally in arguments.tallies)


def _module(name: str, cells: list[dict[str, Any]]) -> ModuleType:
    module = sys.modules[name] = ModuleType(name)
    for cell in cells:
        exec(compile(cell["text"], f"<{cell['file']}>", "exec", dont_inherit=True), vars(module))
    return module


def _with_parts(declared: Type) -> Iterator[Type]:
    yield declared
    for part in declared["parts"]:
        yield from _with_parts(part["type"])


def _end_with(grader: int) -> None:
    while os.getppid() == grader:
        time.sleep(0.5)
    os._exit(0)


def _threads_are_busy() -> bool:
    start = time.process_time()
    time.sleep(WATCH_SECONDS)
    return time.process_time() - start > WATCH_SECONDS / 10


def main() -> None:
    pipe = Pipe(int(sys.argv[1]))
    # On Windows a virtual environment's launcher stands between the grader and this process.
    if len(sys.argv) > 2 and os.name == "posix":
        threading.Thread(target=_end_with, args=(int(sys.argv[2]),), daemon=True).start()
    del sys.argv[1:]
    sys.setrecursionlimit(RECURSION_LIMIT)
    warnings.simplefilter("ignore")
    pipe.send(READY)
    dispatcher = Dispatcher(pipe)
    pipe.silence(2)
    pipe.send(READY)
    console = Console(pipe)
    while True:
        request = pipe.receive()
        sys.stdin, sys.stdout, sys.stderr = NoInput(), console, console
        console.begin_request()
        # One function may have turned these into errors, which must not cost the next.
        warnings.simplefilter("ignore")
        np.seterr(all="ignore")
        threads = threading.active_count()
        answer = dispatcher.answer(request)
        if threading.active_count() > threads:
            pipe.send(BUSY_THREADS if _threads_are_busy() else IDLE_THREADS)
        pipe.send(answer)


if __name__ == "__main__":
    main()
