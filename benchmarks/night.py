"""The flood night: `dispatch` against a greedy dispatcher, in what it achieves and in processor time.

usage: python benchmarks/night.py
"""

import time
from dataclasses import replace

from nights import greedy, night

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.replay import replay
from floodplanner.domain.project import Project
from floodplanner.planning.night.dispatching import dispatch
from floodplanner.planning.night.duty import issue_orders

NIGHTS = {
    "Time to spare": night(1, hours=12),
    "Too little time": night(2, hours=5),
    "Too little stock": night(4, stock=0.8),
    "Half the roads closed": night(5, stock=1.05, closed=0.5),
    "Ten times as large": night(1, size=10),
    "Ten times, too little time": night(3, size=10, hours=6),
}


def figures(result: Dispatch) -> str:
    hours = (result.finish - result.situation.at).total_seconds() / 3600
    return f"{result.tonnes_unserved:8.1f}{result.tonne_hours_late:8.1f}{hours:7.1f}{result.cost / 1000:8.0f}"


def timed_dispatch(project: Project) -> tuple[Dispatch, str]:
    """With the seconds to the first orders, and to the end."""
    began, shown = time.process_time(), []
    result = dispatch(project, first=lambda _: shown.append(time.process_time()))
    return result, f"{shown[0] - began:8.1f}{time.process_time() - began:7.1f}"


def main() -> None:
    dispatch(night(0))  # The scheduler is compiled once.
    print(f"{'':12}{'t short':>8}{'t h':>8}{'hours':>7}{'cost/k':>8}{'first s':>8}{'all s':>7}")
    for name, project in NIGHTS.items():
        print(f"{name}\n{'  greedy':12}{figures(greedy(replay(project)))}")
        for goal in ("soonest", "cheapest"):
            result, seconds = timed_dispatch(replace(project, soonest=goal == "soonest"))
            print(f"  {goal:10}{figures(result)}{seconds}")
        # The most urgent request comes only once orders are out for the others.
        last = min((entry for entry in project.log if entry.due), key=lambda entry: entry.due)
        before = replace(project, log=tuple(entry for entry in project.log if entry is not last))
        result, seconds = timed_dispatch(replace(issue_orders(before, dispatch(before)), log=project.log))
        calls = sum(change.urgent for change in result.changes)
        print(f"  {'replanned':10}{figures(result)}{seconds}  {calls} of {len(project.vehicles)} drivers to ring")


if __name__ == "__main__":
    main()
