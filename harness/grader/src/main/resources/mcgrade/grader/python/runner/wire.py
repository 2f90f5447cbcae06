"""The frames and plain values of docs/developer/protocol.md."""

from __future__ import annotations

import os
import struct
import threading
from typing import Any

MARKER = b"mcg\x01"
MAX_BYTES = 1 << 25
INT = struct.Struct(">i")


def text(value: str) -> bytes:
    encoded = value.encode("utf-8", "replace")
    return INT.pack(len(encoded)) + encoded


class Pipe:
    """Takes over standard input and output, so that nothing that a student prints or reads touches them."""

    def __init__(self, ticket: int) -> None:
        self._head = MARKER + INT.pack(ticket)
        self._input = os.fdopen(os.dup(0), "rb")
        self._output = os.fdopen(os.dup(1), "wb")
        self._lock = threading.Lock()
        self.silence(0, 1)

    @staticmethod
    def silence(*descriptors: int) -> None:
        nowhere = os.open(os.devnull, os.O_RDWR)
        for descriptor in descriptors:
            os.dup2(nowhere, descriptor)
        os.close(nowhere)

    def send(self, message: bytes) -> None:
        with self._lock:
            self._output.write(self._head + INT.pack(len(message)) + message)
            self._output.flush()

    def receive(self) -> Reader:
        """The next message. The runner ends with its input, whatever threads are left."""
        head = self._input.read(len(self._head) + INT.size)
        if not head.startswith(self._head):
            os._exit(0)
        return Reader(self._input.read(INT.unpack(head[-INT.size:])[0]))


class Reader:
    def __init__(self, message: bytes) -> None:
        self.message = message
        self.position = 0

    def take(self, count: int) -> bytes:
        self.position += count
        return self.message[self.position - count:self.position]

    def byte(self) -> int:
        self.position += 1
        return self.message[self.position - 1]

    def integer(self) -> int:
        return int.from_bytes(self.take(INT.size), "big", signed=True)

    def text(self) -> str:
        return self.take(self.integer()).decode("utf-8")

    def tree(self) -> Any:
        """See docs/developer/protocol.md."""
        tag = self.byte()
        if tag == 0:
            return self.text()
        if tag == 1:
            return self.integer()
        if tag == 2:
            return [self.tree() for _ in range(self.integer())]
        return {self.tree(): self.tree() for _ in range(self.integer())}
