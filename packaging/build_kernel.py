"""Compiles floodplanner/kernel/*.c and *.h into kernel.wasm, which is committed so that users need no compiler.

The compiler is Zig's clang, from PyPI. `--check` only tells whether the committed file is what the source gives.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

KERNEL = Path(__file__).resolve().parents[1] / "floodplanner/kernel"
OPTIONS = [
    *("--target=wasm32-freestanding", "-std=c11", "-O2", "-Wall", "-Wextra", "-Werror"),
    *("-nostdlib", "-fno-builtin", "-ffp-contract=off", "-s", "-Wl,--no-entry"),
]


def build() -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        binary = Path(folder, "kernel.wasm")
        subprocess.run(
            [sys.executable, "-m", "ziglang", "cc", *OPTIONS, "kernel.c", "-o", binary], cwd=KERNEL, check=True
        )
        return binary.read_bytes()


def main(arguments: list[str]) -> str | None:
    committed = KERNEL / "kernel.wasm"
    if arguments != ["--check"]:
        committed.write_bytes(build())
    elif committed.read_bytes() != build():
        return "kernel.wasm is older than its source. Run: python run.py kernel"
    return None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
