"""The flood night: `dispatch` against a greedy dispatcher, in what it achieves and in processor time.

Then the real window, started afresh on a night's file: how long until it shows the first orders.

usage: python benchmarks/night.py
"""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from nights import DUSK, night

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.replay import replay
from floodplanner.domain.project import Project
from floodplanner.files.store import save_project
from floodplanner.planning.night.dispatching import dispatch
from floodplanner.planning.night.duty import issue_orders
from floodplanner.planning.night.greedy import greedy

NIGHTS = {
    "Time to spare": night(1, hours=12),
    "Too little time": night(2, hours=5),
    "Too little stock": night(4, stock=0.8),
    "Half the roads closed": night(5, stock=1.05, closed=0.5),
    "Ten times as large": night(1, size=10),
    "Ten times, too little time": night(3, size=10, hours=6),
}
WINDOW = """
import sys, time
from pathlib import Path
from PySide6.QtWidgets import QApplication
from floodplanner.gui.app import start
from floodplanner.gui.night.duty import Duty

window = start(Path(sys.argv[1]))
shown = time.time(), time.process_time()
Duty.of(window.document).planned.connect(lambda: QApplication.exit())
QApplication.exec()
assert Duty.of(window.document).dispatch.orders
print(shown[0], time.time(), time.process_time() - shown[1])
window.shut_down()
"""


def figures(result: Dispatch) -> str:
    hours = (result.finish - result.situation.at).total_seconds() / 3600
    return f"{result.tonnes_unserved:8.1f}{result.tonne_hours_late:8.1f}{hours:7.1f}{result.cost / 1000:8.0f}"


def timed_dispatch(project: Project) -> tuple[Dispatch, str]:
    """With the seconds to the first orders, and to the end."""
    began, shown = time.process_time(), []
    result = dispatch(project, first=lambda _: shown.append(time.process_time()))
    return result, f"{shown[0] - began:8.1f}{time.process_time() - began:7.1f}"


def cold_window(project: Project) -> str:
    """In a new process, with no saved settings."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "night.floodplan")
        save_project(replace(project, drill_clock=DUSK), path)
        environment = os.environ | {"FLOODPLANNER_HOME": folder, "QT_QPA_PLATFORM": "offscreen"}
        began = time.time()
        ran = subprocess.run([sys.executable, "-c", WINDOW, path], env=environment, capture_output=True, check=True)
    shown, planned, processor_s = map(float, ran.stdout.split())
    return (
        f"the window after {shown - began:.1f} s, first orders {planned - shown:.1f} s later "
        f"({processor_s:.1f} s of processor), {(planned - shown) / (shown - began):.1f} times the start"
    )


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
    for name in ("Time to spare", "Ten times as large"):
        print(f"{name}: {cold_window(NIGHTS[name])}")


if __name__ == "__main__":
    main()
