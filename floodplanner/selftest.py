"""Proves that a bundle is whole: it opens the real window, plans a sample, and tries each of the other jobs."""

import codecs
import importlib
import math
import os
import pkgutil
import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication, QMessageBox

import floodplanner
from floodplanner.cli import console
from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.roads.records import Roads
from floodplanner.files.reading.formats.encodings import ENCODINGS
from floodplanner.files.samples import samples
from floodplanner.files.store import load_project
from floodplanner.gui.app import start
from floodplanner.gui.exporting import plan_writer
from floodplanner.gui.frame.pages import PAGE_TITLES
from floodplanner.locations import SAMPLE_EXTRACT, SAMPLES, is_file
from floodplanner.planning.night.dispatching import dispatch
from floodplanner.roads.extract import Extract
from floodplanner.roads.survey import survey_extract
from floodplanner.translation import current_language

RIVER_OFFICE_OPTIMUM = 318_724.32
_PATIENCE_S = 120
_ENGINE_S = 1
# pandas is for callers of the Python API, and is left out of the bundle.
_NOT_LOADED = ("floodplanner.__main__", "floodplanner.files.dataframes")
_SIGNATURES = {".xlsx": b"PK", ".pdf": b"%PDF"}


class _SelfTestError(FloodplannerError):
    pass


def main() -> int:
    console.prepare()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        # The user's settings and autosaved work stay out of it.
        os.environ["FLOODPLANNER_HOME"] = folder
        try:
            cost = _Visit().run(Path(folder))
        except _SelfTestError as error:
            console.error(tr("The self-test failed: {reason}").format(reason=error))
            return 1
    console.say(tr("The self-test passed. The expected cost is {cost:,.2f}.").format(cost=cost))
    return 0


class _Visit:
    """One pass through the window, as a user would make it."""

    def __init__(self) -> None:
        self._faults: list[str] = []
        sys.excepthook = lambda _kind, error, _trace: self._faults.append(repr(error))
        self._window = start(samples()[0].path)
        self._document = self._window.document

    def run(self, folder: Path) -> float:
        try:
            self._wait(lambda: self._document.is_open and self._window.windowHandle().isExposed())
            cost = self._plan_and_export(folder)
            self._show_everything()
        finally:
            self._window.shut_down()
            sys.excepthook = sys.__excepthook__
        _plan_invest_and_dispatch()
        _read_an_extract(folder)
        _load_everything()
        return cost

    def _plan_and_export(self, folder: Path) -> float:
        self._window.planner.plan()
        self._wait()
        plan = self._document.plan
        if not (
            plan and plan.status == "optimal" and math.isclose(plan.expected_cost, RIVER_OFFICE_OPTIMUM, rel_tol=1e-6)
        ):
            reason = tr("The sample was not planned to its known optimum of {cost:,.2f}.")
            raise _SelfTestError(reason.format(cost=RIVER_OFFICE_OPTIMUM))
        for suffix, signature in _SIGNATURES.items():
            path = folder / f"報告 1{suffix}"
            plan_writer(self._window, self._document, suffix, self._document.project, plan).to(path)
            self._wait()
            if not (is_file(path) and path.read_bytes().startswith(signature)):
                raise _SelfTestError(tr("{name} could not be saved.").format(name=path.name))
        return plan.expected_cost

    def _show_everything(self) -> None:
        for key in PAGE_TITLES:
            self._window.show_page(key)
            self._wait()
            self._window.grab()
        self._window.show_help()
        self._wait()
        if current_language() == "zh_TW" and not QFontDatabase.families(QFontDatabase.WritingSystem.TraditionalChinese):
            raise _SelfTestError(tr("No font with Chinese characters was found."))

    def _wait(self, reached: Callable[[], bool] = lambda: True) -> None:
        """Runs the event loop until the window is idle. A message box or an exception in a slot is a failure."""
        loop, timer, deadline = QEventLoop(), QTimer(interval=20), time.monotonic() + _PATIENCE_S

        def look() -> None:
            if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
                self._faults.append(box.text())
                box.reject()
            if time.monotonic() > deadline:
                self._faults.append(tr("The window did not finish in time."))
            if self._faults or (self._document.tasks.idle and reached()):
                loop.quit()

        timer.timeout.connect(look)
        timer.start()
        loop.exec()
        timer.stop()
        if self._faults:
            raise _SelfTestError(self._faults[0])


def _plan_invest_and_dispatch() -> None:
    """A mixed fleet sets every core to work. Each answer has passed its verifier, so it only has to be a whole one."""
    try:
        fleet = floodplanner.solve(load_project(SAMPLES / "district-fleet.xlsx"), time_limit=_ENGINE_S)
        invested = floodplanner.invest(load_project(SAMPLES / "district-short.xlsx"), time_limit=_ENGINE_S)
        night = dispatch(load_project(SAMPLES / "district-night.xlsx"), time_limit=_ENGINE_S)
    except (FloodplannerError, ImportError) as error:
        raise _SelfTestError(str(error)) from error
    if not (fleet.worst.trips and invested.worst.trips and invested.investment and night.orders):
        raise _SelfTestError(tr("A sample was planned with no trips."))


def _read_an_extract(folder: Path) -> None:
    """From a file with a Chinese name, the sample's extract must give the sample's distances."""
    extract = Path(shutil.copyfile(SAMPLE_EXTRACT, folder / "路網 1.osm.pbf"))
    try:
        project = load_project(SAMPLES / "district-roads.xlsx")
        found = survey_extract(project, Extract(extract), Roads(""))
    except (FloodplannerError, ImportError) as error:
        raise _SelfTestError(str(error)) from error
    if any(not math.isclose(found.distances_km[lane], km, abs_tol=0.02) for lane, km in project.distances_km.items()):
        raise _SelfTestError(tr("The sample's extract did not give the sample's distances."))


def _load_everything() -> None:
    """What is loaded only on demand is what a bundle is most likely to lack."""
    try:
        for module in pkgutil.walk_packages(floodplanner.__path__, "floodplanner."):
            if module.name not in _NOT_LOADED:
                importlib.import_module(module.name)
        importlib.import_module("xlrd")
        for encoding in ENCODINGS:
            codecs.lookup(encoding)
    except (ImportError, LookupError) as error:
        raise _SelfTestError(str(error)) from error
