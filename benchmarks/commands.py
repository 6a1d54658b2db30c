"""Runs whole commands, on HiGHS, and measures their time and peak memory. It needs Linux or macOS."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from multiprocessing import Process
from pathlib import Path
from typing import Any, NamedTuple

from floodplanner import Project, save_project

HERE = Path(__file__).resolve().parents[1]


class Run(NamedTuple):
    """The best of a command's repeats."""

    seconds: float
    megabytes: float


def measure(*arguments: object, checkout: Path = HERE) -> Run:
    """The best of three, or a single run if that takes over 10 s."""
    runs: list[Run] = []
    while len(runs) < 3 and not (runs and runs[0].seconds > 10):
        began, command = time.perf_counter(), [sys.executable, *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(checkout)}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = subprocess.Popen(command, cwd=checkout, env=environment, **quiet)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        # 3 is a plan too: among thousands of floods, one may be proven too large to serve.
        if process.returncode not in (0, 3):
            sys.exit(f"Exit code {process.returncode}: {' '.join(command)}")
        runs.append(Run(time.perf_counter() - began, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)))
    return min(runs)


def _write(make: Callable[[], Project], path: Path) -> None:
    save_project(make(), path)


class Bench:
    """A folder for the cases, and for the last plan."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.plan = folder, folder / "plan.json"

    def workbook(self, name: str, make: Callable[[], Project]) -> Path:
        # In another process, because a child's peak memory counts its parent's.
        writer = Process(target=_write, args=(make, path := self.folder / f"{name}.xlsx"))
        writer.start()
        writer.join()
        return path

    def run(self, command: str, path: Path, *flags: object, checkout: Path = HERE) -> Run:
        arguments = command, path.resolve(), "--solver", "highs", "--json", self.plan, *flags
        return measure("-m", "floodplanner", *arguments, checkout=checkout)

    def head(self) -> dict[str, Any]:
        """The last plan, without its floods."""
        with self.plan.open(encoding="utf-8") as file:
            text = file.read(4_000_000)
        return json.loads(text[: text.index('"scenarios"')].rstrip(", \n") + "}")


def heading(*titles: str) -> None:
    print(f"\n| {' | '.join(titles)} |\n{'|---' * len(titles)}|")


def row(*cells: object) -> None:
    print(f"| {' | '.join(f'{cell:,.2f}' if isinstance(cell, float) else str(cell) for cell in cells)} |", flush=True)
