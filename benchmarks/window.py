"""The longest time for which the real window cannot answer the user, during each long job.

    python benchmarks/window.py [WORKBOOK ...]

With no workbook it makes synthetic cases: 1,200 floods to place stock for and to invest for, a fleet that keeps every
core solving, and a night with 56 trucks. A timer beats every 5 ms on the interface thread, and a stall is the longest
gap between two beats. "Own work" is the most processor time that the thread itself used in one gap: on a busy machine
the stall also counts the time spent waiting for a core. "Share" is the stall over the job's duration, where 100% is a
window that freezes until the job is done. The exit code is 1 if any stall passes the target.
"""

import argparse
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import cycle, groupby
from operator import attrgetter, itemgetter
from pathlib import Path
from typing import NamedTuple

import nights
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QTabWidget

from floodplanner.domain.night.records import Entry
from floodplanner.files.samples import samples
from floodplanner.files.store import load_project, save_project
from floodplanner.gui import dialogs
from floodplanner.gui.app import start
from floodplanner.gui.exporting import plan_writer
from floodplanner.gui.frame.main_window import MainWindow
from floodplanner.gui.frame.pages import PAGE_TITLES

TARGET_MS = 100
TIME_LIMIT_S = 15
BEAT_MS = 5
SETTLING_S = 0.3
"""Painting follows a job, so the watch goes on for this long after it."""
Jobs = Iterator[tuple[str, Callable[[], object]]]


def measure(window: MainWindow, job: Callable[[], object]) -> tuple[float, float, float]:
    """The job's duration, its longest stall and the most own work in one gap, in seconds."""
    loop, timer = QEventLoop(), QTimer(interval=BEAT_MS, timerType=Qt.TimerType.PreciseTimer)
    began = last = busy_until = time.perf_counter()
    last_cpu, stall, own = time.thread_time(), 0.0, 0.0
    tasks, started = window.document.tasks, False

    def beat() -> None:
        nonlocal last, last_cpu, stall, own, busy_until, started
        now, cpu = time.perf_counter(), time.thread_time()
        stall, own = max(stall, now - last), max(own, cpu - last_cpu)
        if not tasks.idle or tasks.preloading or now - last > 4 * BEAT_MS / 1000:
            busy_until = now
        last, last_cpu = now, cpu
        if not started:
            started = True
            job()
        elif now - busy_until > SETTLING_S:
            loop.quit()

    timer.timeout.connect(beat)
    timer.start()
    loop.exec()
    timer.stop()
    return max(busy_until - began, stall), stall, own


def jobs(window: MainWindow, workbook: Path, folder: Path) -> Jobs:
    yield "open", partial(window.files.open, workbook)
    yield from night_jobs(window) if window.document.project.log else season_jobs(window, folder)
    saved = window.document.path = folder / f"{workbook.stem}.floodplan"
    yield "save", window.files.save
    yield "reopen", partial(window.files.open, saved)


def page_jobs(window: MainWindow, key: str) -> Jobs:
    yield f"show {key}", partial(window.show_page, key)
    for tabs in window.show_page(key).findChildren(QTabWidget):
        for tab in filter(tabs.isTabVisible, range(tabs.count())):
            yield f"show {key}", partial(tabs.setCurrentIndex, tab)
        yield f"show {key}", partial(tabs.setCurrentIndex, 0)


def night_jobs(window: MainWindow) -> Jobs:
    yield from page_jobs(window, "night")
    page, project = window.show_page("night"), window.document.project
    yield "issue orders", page.duty.issue
    call = Entry(page.duty.now(), "request", "R100", site=project.sites[0].name, units={project.materials[0].name: 9})
    yield "take a call", partial(page.duty.record, call)
    yield "ten minutes on", page.drill.step


def season_jobs(window: MainWindow, folder: Path) -> Jobs:
    document = window.document
    yield "plan", window.planner.plan
    for key in list(PAGE_TITLES)[1:]:
        yield from page_jobs(window, key)
    yield "browse while planning", partial(browse_while_planning, window)
    page = window.show_page("dispatch")
    yield "worst flood", page.worst.click
    yield "typical flood", page.typical.click
    plan = document.plan
    assert plan, "There is no plan."
    for suffix in (".xlsx", ".pdf", ".json"):
        writer = plan_writer(window, document, suffix, document.project, plan)
        yield f"export {suffix}", partial(writer.to, folder / f"report{suffix}")


def browse_while_planning(window: MainWindow) -> None:
    """Painting now competes with the engine for the interpreter."""
    keys = cycle(PAGE_TITLES)

    def turn_page() -> None:
        if window.document.tasks.shown:
            window.show_page(next(keys))
            QTimer.singleShot(250, turn_page)

    window.planner.plan()
    turn_page()


def synthetic_cases(folder: Path) -> list[Path]:
    from floodplanner.planning.scenarios.generation import generate

    sample = {each.name: each.path for each in samples()}
    projects = {}
    for name in ("river-office", "district", "district-short"):
        project = load_project(sample[name])
        projects[f"{name}-1200.xlsx"] = replace(project, scenarios=generate(project, 1200, seed=1))
    projects["night-56.floodplan"] = replace(nights.night(seed=1, size=8), drill_clock=nights.DUSK)
    for name, project in projects.items():
        save_project(project, folder / name)
    return [*(folder / name for name in projects), sample["district-fleet"], sample["district-roads"]]


class Stall(NamedTuple):
    seconds: float
    own_s: float
    where: str


def report(case: str, title: str, duration: float, stall: float, own: float) -> Stall:
    print(f"{title:<26}{duration:9.2f}{stall * 1000:12.0f}{own * 1000:15.0f}{stall / duration:8.0%}")
    return Stall(stall, own, f"{title} ({case})")


def refuse_dialog(parent: object, question: str, advice: str, *_: object) -> int:
    print(f"The window asked: {question} {advice}", file=sys.stderr, flush=True)
    os._exit(2)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("workbooks", nargs="*", type=Path)
    workbooks = parser.parse_args().workbooks
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    dialogs.ask = refuse_dialog
    with tempfile.TemporaryDirectory() as name:
        os.environ["FLOODPLANNER_HOME"] = name
        workbooks = workbooks or synthetic_cases(Path(name))
        window = start()
        window.showNormal()
        window.resize(1366, 768)
        window.document.solver, window.document.time_limit_s = "highs", TIME_LIMIT_S
        print(f"{'':<26}{'Job (s)':>9}{'Stall (ms)':>12}{'Own work (ms)':>15}{'Share':>8}")
        stalls = [report("no project", "warm-up after the start", *measure(window, lambda: None))]
        for workbook in workbooks:
            print(f"\n{workbook.name}")
            measured = ((title, measure(window, job)) for title, job in jobs(window, workbook, Path(name)))
            for title, steps in groupby(measured, key=itemgetter(0)):
                figures = zip(*(each for _, each in steps), strict=True)
                stalls.append(report(workbook.name, title, *map(max, figures)))
        window.shut_down()
    longest, busiest = max(stalls), max(stalls, key=attrgetter("own_s"))
    print(f"\nLongest stall: {longest.seconds * 1000:.0f} ms, in {longest.where}. Target: {TARGET_MS} ms.")
    print(f"Most own work: {busiest.own_s * 1000:.0f} ms, in {busiest.where}.")
    return int(longest.seconds * 1000 > TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
