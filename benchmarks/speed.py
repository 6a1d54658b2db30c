"""Time and peak memory of `solve`, as ratios within one run.

    python benchmarks/speed.py [--beside CHECKOUT] [WORKBOOK ...]

With workbooks, it only sets each against the baseline. With another checkout, it times that one on every case too.
"""

import argparse
import tempfile
import threading
import time
from functools import partial
from pathlib import Path

import cases
from commands import Bench, Run, heading, measure, row

from floodplanner import solve

BASELINE = Path(__file__).resolve().with_name("baseline.py")


class Speed(Bench):
    """Each table ends in the plan's status and cost and, if there is one, the other checkout's time."""

    def __init__(self, folder: Path, other: Path | None) -> None:
        super().__init__(folder)
        self._other = other

    def heading(self, *titles: str) -> None:
        heading(*titles, "Status", "Cost", *(("Other (s)", "Ratio to it") if self._other else ()))

    def solve(self, path: Path, *flags: str) -> tuple[Run, list[object]]:
        run, plan = self.run("solve", path, *flags), self.head()
        ending = [plan["status"], plan["expected_cost"]]
        if self._other:
            theirs = self.run("solve", path, *flags, checkout=self._other)
            ending += [theirs.seconds, run.seconds / theirs.seconds]
        return run, ending

    def against_baseline(self, paths: list[Path]) -> None:
        self.heading("Case", "Baseline (s)", "floodplanner (s)", "Ratio", "Peak (MB)")
        for path in paths:
            base, (run, ending) = measure(BASELINE, path.resolve()), self.solve(path)
            row(path.stem, base.seconds, run.seconds, run.seconds / base.seconds, round(run.megabytes), *ending)

    def with_flags(self, path: Path, *flags: str) -> None:
        run, ending = self.solve(path, *flags)
        row(
            path.stem,
            f"`{' '.join(flags[:2] if '--method' in flags else flags[:1])}`" if flags else "",
            run.seconds,
            *ending,
        )

    def growth(self, name: str) -> None:
        last = None
        for floods in (120, 1200, 12_000):
            run, ending = self.solve(self.workbook(name, partial(cases.sample, name, floods)))
            ratios = [f"{now / before:.1f}" for now, before in zip(run, last, strict=True)] if last else ["", ""]
            row(name, f"{floods:,}", run.seconds, round(run.megabytes), *ratios, *ending)
            last = run


def stopping(name: str, floods: int) -> None:
    """In this process, from Stop until `solve` has returned its verified plan."""
    project = cases.sample(name, floods)
    for after_s in (0.1, 1, 3):
        stop = threading.Event()
        threading.Timer(after_s, stop.set).start()
        began = time.perf_counter()
        plan = solve(project, solver="highs", stop=stop)
        row(name, f"{floods:,}", after_s, time.perf_counter() - began - after_s, f"{plan.gap:.3%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beside", type=lambda name: Path(name).resolve())
    parser.add_argument("workbooks", nargs="*", type=Path)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Speed(Path(folder), arguments.beside)
        if arguments.workbooks:
            bench.against_baseline(arguments.workbooks)
            return
        makers = {
            "river-office": partial(cases.sample, "river-office"),
            "river-office-1200": partial(cases.sample, "river-office", 1200),
            "region": cases.region,
            "relief": cases.relief,
            "short-day": cases.short_day,
            "small-trucks": partial(cases.of_the_tests, "small-trucks"),
        }
        paths = {name: bench.workbook(name, make) for name, make in makers.items()}
        bench.against_baseline(list(paths.values())[:4])
        bench.heading("Case", "Flags", "Time (s)")
        for name in ("short-day", "small-trucks"):
            bench.with_flags(paths[name])
        for name in ("river-office", "region", "short-day"):
            bench.with_flags(paths[name], "--method", "heuristic")
        bench.with_flags(paths["short-day"], "--method", "network")
        bench.with_flags(paths["river-office-1200"], "--from", "Published deterministic")
        bench.heading("Case", "Floods", "Time (s)", "Peak (MB)", "Time ratio", "Memory ratio")
        bench.growth("river-office")
        bench.growth("river-office-scarce")
    heading("Case", "Floods", "Stop after (s)", "Plan after a further (s)", "Gap")
    stopping("river-office", 12_000)


if __name__ == "__main__":
    main()
