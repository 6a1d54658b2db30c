"""Turns the kernel into this machine's own code, once. It loads little, so that a command can start it first."""

import atexit
import threading
from functools import cache
from pathlib import Path
from typing import Any

BINARY = Path(__file__).with_name("kernel.wasm")

_compiling = threading.Lock()


@cache
def compile_in_background() -> None:
    """It takes a moment, which can pass while the problem is read and built."""
    threading.Thread(target=compiled, name="kernel").start()


def compiled() -> tuple[Any, Any]:
    with _compiling:
        return _compile()


@cache
def _compile() -> tuple[Any, Any]:
    import wasmtime

    engine = wasmtime.Engine()
    module = wasmtime.Module(engine, BINARY.read_bytes())
    atexit.register(engine.close)
    atexit.register(module.close)
    return engine, module
