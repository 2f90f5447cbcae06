"""Writes whatever a function returned as the declared type, if it can fairly be read so."""

from __future__ import annotations

import dataclasses
import reprlib
import struct
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from arguments import Type
from faults import Fault
from wire import INT, MAX_BYTES, text

PRESENT = b"\x01"
MAX_ROWS = 2_000_000
NUMBER_KINDS = ("DOUBLE", "INT", "BOOLEAN")
# Rounding leaves smaller imaginary parts than this share of the largest entry, as in an eigenvector or after an FFT.
ROUNDING = 1e-8


def encode(value: Any, declared: Type, what: str = "the result") -> bytes:
    kind = declared["kind"]
    if value is None:
        raise Fault("NULL_RESULT", f"{what} is None; is a return statement missing?")
    if kind == "DOUBLE" and isinstance(value, float):
        return struct.pack(">d", value)
    if kind == "INT" and isinstance(value, int) and abs(value) < 2**31:
        return INT.pack(value)
    if kind in NUMBER_KINDS:
        numbers = _numbers(value, what)
        if numbers.size != 1:
            raise _misshapen(what, "one number", numbers)
        return _cast(numbers, kind, what).tobytes()
    if kind == "ARRAY":
        return PRESENT + _array(value, declared["parts"][0]["type"], what)
    if kind == "ENUM":
        name = str(getattr(value, "name", value)).upper()
        if name not in declared["constants"]:
            raise _mistyped(what, "one of " + ", ".join(declared["constants"]).lower(), value)
        return PRESENT + text(name)
    if kind == "GRID":
        grid = _numbers(value, what)
        value = (grid.shape, grid.ravel())
    parts = declared["parts"]
    fields = zip(_fields(value, parts, what), parts)
    return PRESENT + b"".join(encode(field, part["type"], f"{part['name']} in {what}") for field, part in fields)


def _fields(value: Any, parts: list[Type], what: str) -> list[Any]:
    """By name if all the names are there, and otherwise in order."""
    names = [part["name"] for part in parts]
    if isinstance(value, Mapping):
        named = {str(key).replace("_", "").lower(): field for key, field in value.items()}
        if all(name.replace("_", "") in named for name in names):
            return [named[name.replace("_", "")] for name in names]
        value = list(value.values())
    elif all(hasattr(value, name) and not callable(getattr(value, name)) for name in names):
        return [getattr(value, name) for name in names]
    elif dataclasses.is_dataclass(value):
        value = [getattr(value, field.name) for field in dataclasses.fields(value)]
    elif isinstance(value, np.ndarray) and all(part["type"]["kind"] in NUMBER_KINDS for part in parts):
        value = value.tolist()
    if isinstance(value, (tuple, list)) and len(value) == len(names):
        return list(value)
    if len(names) == 1:
        return [value]
    raise _mistyped(what, f"a tuple ({', '.join(names)})", value)


def _array(value: Any, element: Type, what: str) -> bytes:
    if element["kind"] in NUMBER_KINDS:
        vector = _numbers(value, what)
        if sum(size > 1 for size in vector.shape) > 1 and vector.size:
            raise _misshapen(what, "a vector", vector)
        return INT.pack(vector.size) + _cast(vector, element["kind"], what).tobytes()
    value = _dense(value)
    rows = value if isinstance(value, (list, tuple)) or np.ndim(value) else [value]
    if len(rows) > MAX_ROWS:
        raise Fault("WRONG_LENGTH", f"more than {MAX_ROWS} rows, far too much")
    entry = element["parts"][0]["type"]["kind"] if element["kind"] == "ARRAY" else None
    if entry in NUMBER_KINDS and (matrix := _regular(rows)) is not None and matrix.ndim == 2:
        # Row by row, a long path would take longer to write than to draw.
        entries = _cast(_numbers(matrix, what), str(entry), what).view(np.uint8)
        heads = np.tile(np.frombuffer(PRESENT + INT.pack(matrix.shape[1]), np.uint8), (len(rows), 1))
        return INT.pack(len(rows)) + np.hstack([heads, entries]).tobytes()
    return INT.pack(len(rows)) + b"".join(encode(row, element, f"a row of {what}") for row in rows)


def _dense(value: Any) -> Any:
    """Opens sparse matrices, data frames, generators and the like."""
    if hasattr(value, "toarray"):
        return value.toarray()
    if hasattr(value, "__array__"):
        return np.asarray(value)
    opened = isinstance(value, Iterable) and not isinstance(value, (list, tuple, str, bytes, Mapping, set))
    return list(value) if opened else value


def _regular(value: Any) -> NDArray[Any] | None:
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    return array if array.dtype.kind in "biufc" else None


def _numbers(value: Any, what: str) -> NDArray[Any]:
    value = _dense(value)
    array = _regular(value)
    if array is None:
        # Such as fractions, or a path that starts with a number and goes on with arrays of one element.
        if isinstance(value, np.ndarray):
            return _numbers(list(value.flat), what).reshape(value.shape)
        several = isinstance(value, (list, tuple))
        array = np.array([_number(each, what) for each in value] if several else _number(value, what))
    if array.dtype.kind == "c":
        if np.any(np.abs(array.imag) > ROUNDING * np.abs(array.real).max(initial=1)):
            raise Fault("EXCEPTION", f"{what} holds a complex number")
        return np.asarray(array.real)
    return array


def _number(value: Any, what: str) -> Any:
    array = _regular(value)
    if array is not None and array.size == 1:
        return array.item()
    if array is None and hasattr(value, "__float__") and not isinstance(value, (str, np.ndarray)):
        return float(value)
    raise _mistyped(what, "made of numbers", value)


def _cast(numbers: NDArray[Any], kind: str, what: str) -> NDArray[Any]:
    if numbers.size * 4 > MAX_BYTES:
        raise Fault("WRONG_LENGTH", f"more than {MAX_BYTES >> 20} MB of data, far too much")
    if kind == "DOUBLE":
        return numbers.astype(">f8", order="C")
    cast = numbers.astype(">i4" if kind == "INT" else bool, order="C")
    # NumPy turns NaN into the least integer.
    wrong = numbers[(cast != numbers) | (numbers == -2**31)]
    if wrong.size:
        first = wrong.flat[0].item()
        shown = "NaN (not a number)" if first != first or first in (-2**31, -2**63) else first
        expected = "a whole number" if kind == "INT" else "True or False"
        raise Fault("EXCEPTION", f"{what} holds {shown} where {expected} belongs")
    return cast


def _mistyped(what: str, expected: str, value: Any) -> Fault:
    return Fault("EXCEPTION", f"{what} should be {expected}, but has the {type(value).__name__} {reprlib.repr(value)}")


def _misshapen(what: str, expected: str, array: NDArray[Any]) -> Fault:
    return Fault("WRONG_LENGTH", f"{what} should be {expected}, but has the shape {array.shape}")
