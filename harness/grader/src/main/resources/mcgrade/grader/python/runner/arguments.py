"""Turns the arguments of a request into what a Python function expects."""

from __future__ import annotations

import collections
import functools
import keyword
import random
import struct
from typing import Any, Callable

import numpy as np

from wire import Reader

Type = dict[str, Any]
# Taken before a student's "np.random.seed = 42" can replace them.
SEED_NUMPY, SEED_RANDOM = np.random.seed, random.seed


class Tally:
    count = 0


@functools.lru_cache(maxsize=None)
def _named_tuple(name: str, fields: tuple[str, ...]) -> Callable[..., Any]:
    return collections.namedtuple(name, [field + "_" if keyword.iskeyword(field) else field for field in fields])


def record_class(record: Type) -> Callable[..., Any]:
    return _named_tuple(record["name"], tuple(part["name"] for part in record["parts"]))


def seed_everything(seed: int) -> np.random.Generator:
    # Both global generators are Mersenne twisters, and one key would give them one stream.
    SEED_NUMPY([seed & 0xFFFFFFFF, seed >> 32, 1])
    SEED_RANDOM(seed)
    return np.random.default_rng(seed)


class Arguments:
    """The arguments of one request, call by call."""

    def __init__(self, message: Reader, types: list[Type], probes: dict[str, Type], library: dict[str, Any]) -> None:
        self.tallies: list[Tally] = []
        self._message = message
        self._types = types
        self._probes = probes
        self._library = library
        self._latest: list[Any] = [None] * len(types)

    def next_call(self) -> list[Any]:
        for index, declared in enumerate(self._types):
            if not self._message.byte():
                self._latest[index] = self.read(declared)
        return [_fresh(value, declared) for value, declared in zip(self._latest, self._types)]

    def read(self, declared: Type) -> Any:
        message, kind = self._message, declared["kind"]
        if kind == "DOUBLE":
            return struct.unpack(">d", message.take(8))[0]
        if kind == "INT":
            return message.integer()
        if kind == "BOOLEAN":
            return bool(message.byte())
        if not message.byte():
            return None
        if kind == "ARRAY":
            return self._array(declared["parts"][0]["type"], message.integer())
        if kind == "ENUM":
            return message.text().lower()
        if kind == "RNG":
            return seed_everything(int.from_bytes(message.take(8), "big"))
        if kind == "TALLY":
            self.tallies.append(Tally())
            return self.tallies[-1]
        record = self._probes[message.text()] if kind == "PROBE" else declared
        fields = [self.read(part["type"]) for part in record["parts"]]
        if kind == "GRID":
            return fields[1].reshape(fields[0])
        return (self._library[record["name"]] if kind == "PROBE" else record_class(record))(*fields)

    def _array(self, element: Type, length: int) -> Any:
        if element["kind"] == "DOUBLE":
            return np.frombuffer(self._message.take(8 * length), ">f8").astype(float)
        if element["kind"] == "INT":
            return np.frombuffer(self._message.take(4 * length), ">i4").astype(np.int64)
        rows = [self.read(element) for _ in range(length)]
        regular = all(isinstance(row, np.ndarray) and row.shape == rows[0].shape for row in rows)
        return np.array(rows) if regular else rows


def _fresh(value: Any, declared: Type) -> Any:
    """A copy of data, which a student may change. Generators and probes keep their state."""
    if isinstance(value, np.ndarray):
        return value.copy()
    if isinstance(value, list):
        return [_fresh(element, declared["parts"][0]["type"]) for element in value]
    if declared["kind"] == "RECORD" and value is not None:
        return value._make(_fresh(field, part["type"]) for field, part in zip(value, declared["parts"]))
    return value
