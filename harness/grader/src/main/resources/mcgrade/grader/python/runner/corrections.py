"""Diverts a student's calls of a corrected function to the grader; see docs/developer/protocol.md."""

from __future__ import annotations

import contextlib
import functools
import inspect
from typing import Any, Callable

from arguments import Arguments, Type
from faults import Fault
from results import PRESENT, encode
from wire import INT, Pipe, Reader, text

ANSWER, CALLBACK = 1, 2
QUESTION, RESULTS = b"\x06", b"\x07"
MAX_REMEMBERED_BYTES = 16 << 20
MAX_HABITS = 8
# A stream is read ahead by at most one value for this many that the grader has used.
AHEAD_SHARE = 8


class Correction:
    """`interfaces` has the methods of the types of objects, and `names` what Python calls them."""

    def __init__(
        self, pipe: Pipe, index: int, signature: dict[str, Any], interfaces: dict[str, Any], names: dict[str, str]
    ) -> None:
        self._pipe = pipe
        self._head = QUESTION + INT.pack(index)
        self._types: list[Type] = [parameter["type"] for parameter in signature["parameters"]]
        self._result = signature["result"]
        self._interfaces = interfaces
        self._names = names
        self._lent = [place for place, declared in enumerate(self._types) if declared["kind"] == "PROBE"]
        self._remembered: dict[bytes, Reader] = {}
        self._room = MAX_REMEMBERED_BYTES
        # Callbacks that have come before: an object's number, a method, and where the question had its arguments.
        self._habits: dict[tuple[int, str, tuple[int, ...]], None] = {}

    def divert(self, own: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(own)
        def diverted(*given: Any, **named: Any) -> Any:
            try:
                values = inspect.signature(own).bind(*given, **named).args if named else given
                typed = zip(values, self._types)
                fields = [PRESENT if each["kind"] == "PROBE" else encode(value, each) for value, each in typed]
            except (Fault, TypeError, ValueError):
                return own(*given, **named)
            if len(values) == len(self._types) == len(given) + len(named):
                reply = self._ask(values, fields)
                reply.position = 0
                if reply.byte() == ANSWER:
                    return Arguments(reply, [], {}, {}).read(self._result)
            return own(*given, **named)

        return diverted

    def _ask(self, values: tuple[Any, ...], fields: list[bytes]) -> Reader:
        question = self._head + b"".join(fields)
        if question in self._remembered:
            return self._remembered[question]
        self._pipe.send(question + _table(self._foreseen(values, fields)))
        reply, streamed = self._pipe.receive(), 0
        while reply.byte() == CALLBACK:
            number, method = reply.integer(), reply.text()
            reader = Arguments(reply, [], {}, {})
            parameters = self._method(number, method)["parameters"]
            arguments = [reader.read(declared) for declared in parameters]
            written = [encode(value, declared) for value, declared in zip(arguments, parameters)]
            if written and all(each in fields for each in written) and len(self._habits) < MAX_HABITS:
                self._habits[number, method, tuple(map(fields.index, written))] = None
            times = 1 if arguments else 1 + streamed // AHEAD_SHARE
            streamed += times
            try:
                results = self._call(values, number, method, arguments)
            except BaseException:
                self._pipe.send(RESULTS + _table([]))
                self._pipe.receive()
                raise
            with contextlib.suppress(Exception):
                for _ in range(times - 1):
                    results += self._call(values, number, method, arguments)
            self._pipe.send(RESULTS + _table([(reply.message, results)]))
            reply = self._pipe.receive()
        self._room -= len(question) + len(reply.message)
        if not self._lent and self._room > 0:
            self._remembered[question] = reply
        return reply

    def _foreseen(self, values: tuple[Any, ...], fields: list[bytes]) -> list[tuple[bytes, bytes]]:
        entries = []
        for number, method, places in list(self._habits):
            callback = bytes([CALLBACK]) + INT.pack(number) + text(method) + b"".join(fields[place] for place in places)
            # The grader may never need what raised, and calls back if it does.
            with contextlib.suppress(Exception, Fault):
                entries.append((callback, self._call(values, number, method, [values[place] for place in places])))
        return entries

    def _method(self, number: int, method: str) -> Any:
        return self._interfaces[self._types[self._lent[number]]["name"]][method]

    def _call(self, values: tuple[Any, ...], number: int, method: str, arguments: list[Any]) -> bytes:
        lent = values[self._lent[number]]
        function = getattr(lent, self._names.get(method, method), lent)
        return encode(function(*arguments), self._method(number, method)["result"])


def _table(entries: list[tuple[bytes, bytes]]) -> bytes:
    return INT.pack(len(entries)) + b"".join(INT.pack(len(blob)) + blob for entry in entries for blob in entry)
