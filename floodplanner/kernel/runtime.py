"""Runs the compiled kernel. Each thread has a copy of its own, and a call lets other threads run."""

import ctypes
import threading
import weakref
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from floodplanner.domain.right_of_way import give_way
from floodplanner.kernel.compiling import compiled

_of_thread = threading.local()


class Kernel:
    """One copy of the kernel, which holds one problem at a time."""

    def __init__(self) -> None:
        import wasmtime

        engine, module = compiled()
        self._store = wasmtime.Store(engine)
        # Left to the interpreter's shutdown, wasmtime's objects outlive its library and print errors.
        weakref.finalize(self, self._store.close)
        exports = wasmtime.Instance(self._store, module, []).exports(self._store)
        self._exports: dict[str, Any] = {export.name: exports[export.name] for export in module.exports}

    def write(self, parts: Sequence[ArrayLike]) -> None:
        """Begins a problem: the parts, flattened, in the order in which the C code reads them."""
        numbers = np.concatenate(parts, axis=None, dtype=np.float64)
        self._numbers_at(self.call("make_room", len(numbers)), len(numbers))[:] = numbers

    def call(self, function: str, *arguments: float) -> int:
        """Returns the address of the answer, if the function has one."""
        give_way()
        return (self._exports[function](self._store, *arguments) or 0) % 2**32

    def read(self, address: int, first: int, count: int) -> NDArray[np.float64]:
        return self._numbers_at(address + 8 * first, count).copy()

    def _numbers_at(self, address: int, count: int) -> NDArray[np.float64]:
        memory = ctypes.addressof(self._exports["memory"].data_ptr(self._store).contents)
        return np.frombuffer(memoryview((ctypes.c_double * count).from_address(memory + address)))


def kernel() -> Kernel:
    """This thread's copy."""
    if not hasattr(_of_thread, "kernel"):
        _of_thread.kernel = Kernel()
    own: Kernel = _of_thread.kernel
    return own
