"""Keeps Python's interpreter lock, garbage collector and imports from freezing the window."""

import gc
import importlib
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

from floodplanner.gui.frame.pages import PAGE_MODULES
from floodplanner.gui.tasks import TaskRunner

_SLOW_IMPORTS = (
    *PAGE_MODULES,
    "numpy.ma",  # The first chart to call np.unique would load it.
    "floodplanner.gui.importing.dialog",
    "floodplanner.gui.frame.options_dialog",
)
_QT_OF_PYQTGRAPH = ("QtOpenGL", "QtOpenGLWidgets", "QtTest")
_TICK_MS, _LATE_MS = 60, 20


@cache
def load_qt_types(modules: tuple[str, ...] = ("QtCore", "QtGui", "QtWidgets", "QtSvg")) -> None:
    """PySide builds each type on first use, and crashes if another thread meets one half built.

    Workers import pyqtgraph and draw PDFs, so all that they may touch is built here first.
    """
    for name in modules:
        with suppress(ImportError):
            module = importlib.import_module(f"PySide6.{name}")
            for member in dir(module):
                getattr(module, member)


def keep_responsive(owner: QObject, tasks: TaskRunner, prepare: Callable[[], None]) -> None:
    """`prepare` is given idle moments, for a little work each."""
    share_the_interpreter()
    _Housekeeper(owner, tasks, prepare)


def share_the_interpreter() -> None:
    """Painting a table enters Python thousands of times, and each time waits one switch interval for a busy worker."""
    if sys.platform == "win32":
        import ctypes

        # Windows waits whole milliseconds, so a shorter interval spins. Unasked, it makes one millisecond 15.6.
        sys.setswitchinterval(0.001)
        ctypes.windll.winmm.timeBeginPeriod(1)
    else:
        sys.setswitchinterval(0.00001)


class _Housekeeper(QObject):
    """Collects garbage on the interface thread only, since a widget that is destroyed on a worker crashes Qt."""

    def __init__(self, owner: QObject, tasks: TaskRunner, prepare: Callable[[], None]) -> None:
        super().__init__(owner)
        self._tasks, self._prepare = tasks, prepare
        self._preloaded = self._collected = self._skipped = False
        gc.disable()
        self._timer = QTimer(self, interval=_TICK_MS, singleShot=True)
        self._waited = QElapsedTimer()
        self._waited.start()
        self._timer.timeout.connect(self._tick)
        self._timer.start()
        application = QGuiApplication.instance()
        assert isinstance(application, QGuiApplication)
        application.applicationStateChanged.connect(self._collect_unseen)

    def _tick(self) -> None:
        # A tick that comes late follows other work, and would lengthen its stall.
        was_late = self._waited.elapsed() > _TICK_MS + _LATE_MS and not self._skipped
        self._skipped = was_late
        try:
            if not was_late:
                self._tidy()
        finally:
            # Counted from the end of the work, so that the user always gets a turn in between.
            self._timer.start()
            self._waited.start()

    def _tidy(self) -> None:
        # The two jobs take turns: together they would stall the window, and a busy worker makes garbage without end.
        self._collected = not self._collected and gc.get_count()[0] > gc.get_threshold()[0]
        if self._collected:
            gc.collect(1)
        elif self._tasks.idle and not self._preloaded:
            self._preloaded = True
            load_qt_types(_QT_OF_PYQTGRAPH)
            self._tasks.preload(_SLOW_IMPORTS)
        elif self._preloaded and not self._tasks.preloading:
            self._prepare()

    def _collect_unseen(self, state: Qt.ApplicationState) -> None:
        """A full collection walks every trip of the plan, so it waits until the user is in another program."""
        if state != Qt.ApplicationState.ApplicationActive and self._tasks.idle:
            gc.collect()
