"""How good a plan the river office gets with real fleets, and how soon.

    python benchmarks/fleets.py [--beside CHECKOUT]

Each gap is to the best bound of any run on that case. Another checkout plans each case too, with no limit.
"""

import argparse
import tempfile
from functools import partial
from pathlib import Path

import cases
from commands import Bench, heading, row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beside", type=lambda name: Path(name).resolve())
    other = parser.parse_args().beside
    theirs = ("Other (s)", "Its cost", "Its bound") if other else ()
    heading("Fleet", "Gap at 5 s", "At 30 s", "With no limit", "Which takes (s)", "Cost", "Bound", "Trucks", *theirs)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for name in cases.FLEETS:
            path, plans = bench.workbook(name, partial(cases.fleet, name)), []
            for flags in (("--time-limit", 5), ("--time-limit", 30), ()):
                run = bench.run("solve", path, *flags)
                plans.append(bench.head())
            bound, costs = max(plan["lower_bound"] for plan in plans), [plan["expected_cost"] for plan in plans]
            cells = [*(f"{1 - bound / cost:.2%}" for cost in costs), run.seconds, min(costs), bound]
            cells.append(plans[-1]["trucks_needed"]["sufficient"])
            if other:
                cells.append(bench.run("solve", path, checkout=other).seconds)
                cells += [bench.head()["expected_cost"], bench.head()["lower_bound"]]
            row(name, *cells)


if __name__ == "__main__":
    main()
