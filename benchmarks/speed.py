"""Time and peak memory of the whole command, on HiGHS, as ratios within one run. It needs Linux or macOS.

    python benchmarks/speed.py [WORKBOOK ...]

With workbooks, it only sets each against the baseline. Every time is the best of three.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from multiprocessing import Process
from pathlib import Path
from typing import NamedTuple

import cases

from floodplanner import Project, save_project

REPEATS = 3
BASELINE = Path(__file__).with_name("baseline.py")


class Run(NamedTuple):
    seconds: float
    megabytes: float


def measure(*arguments: object) -> Run:
    runs = []
    for _ in range(REPEATS):
        began = time.perf_counter()
        command = [sys.executable, *map(str, arguments)]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        # 3 is a plan too: among thousands of floods, one may be proven too large to serve.
        if process.returncode not in (0, 3):
            sys.exit(f"Exit code {process.returncode}: {' '.join(command)}")
        runs.append(Run(time.perf_counter() - began, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)))
    return min(runs)


def write(make: Callable[[], Project], path: Path) -> None:
    save_project(make(), path)


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder, self.plan = folder, folder / "plan.json"

    def workbook(self, name: str, make: Callable[[], Project]) -> Path:
        # In another process, because a child's peak memory counts its parent's.
        writer = Process(target=write, args=(make, path := self.folder / f"{name}.xlsx"))
        writer.start()
        writer.join()
        return path

    def solve(self, path: Path, *flags: str) -> Run:
        return measure("-m", "floodplanner", "solve", path, "--solver", "highs", "--json", self.plan, *flags)

    def result(self) -> str:
        with self.plan.open(encoding="utf-8") as file:
            head = file.read(1000)
        plan = json.loads(head[: head.index('"lower_bound"')].rstrip(", \n") + "}")
        return f"{plan['status']} | {plan['expected_cost']:,.2f}"

    def against_baseline(self, paths: list[Path]) -> None:
        heading("Case", "Baseline (s)", "floodplanner (s)", "Ratio", "Peak (MB)", "Status", "Cost")
        for path in paths:
            base, run = measure(BASELINE, path), self.solve(path)
            figures = f"{base.seconds:.2f} | {run.seconds:.2f} | {run.seconds / base.seconds:.2f} | {run.megabytes:.0f}"
            print(f"| {path.stem} | {figures} | {self.result()} |", flush=True)

    def methods(self, path: Path, *methods: str) -> None:
        default = None
        for method in ("stochastic", *methods):
            run = self.solve(path, "--method", method)
            default = default or run
            figures = f"{run.seconds:.2f} | {run.seconds / default.seconds:.2f}"
            print(f"| {path.stem} | {method} | {figures} | {self.result()} |", flush=True)

    def growth(self, name: str) -> None:
        last = None
        for floods in (120, 1200, 12_000):
            run = self.solve(self.workbook(name, partial(cases.sample, name, floods)))
            ratios = f"{run.seconds / last.seconds:.1f} | {run.megabytes / last.megabytes:.1f}" if last else " | "
            print(
                f"| {name} | {floods:,} | {run.seconds:.2f} | {run.megabytes:.0f} | {ratios} | {self.result()} |",
                flush=True,
            )
            last = run


def heading(*titles: str) -> None:
    print(f"\n| {' | '.join(titles)} |\n{'|---' * len(titles)}|")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        if workbooks := [Path(name) for name in sys.argv[1:]]:
            bench.against_baseline(workbooks)
            return
        office = bench.workbook("river-office", partial(cases.sample, "river-office"))
        others = {
            "river-office-1200": partial(cases.sample, "river-office", 1200),
            "region": cases.region,
            "relief": cases.relief,
        }
        bench.against_baseline([office, *(bench.workbook(name, make) for name, make in others.items())])
        heading("Case", "Method", "Time (s)", "Ratio", "Status", "Cost")
        bench.methods(office, "heuristic")
        bench.methods(bench.workbook("short-day", cases.short_day), "heuristic", "network")
        heading("Case", "Floods", "Time (s)", "Peak (MB)", "Time ratio", "Memory ratio", "Status", "Cost")
        bench.growth("river-office")
        bench.growth("river-office-scarce")


if __name__ == "__main__":
    main()
