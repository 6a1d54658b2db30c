"""The one task runner: long work on threads, with results and progress handed back on the interface thread."""

import importlib
import os
import sys
import threading
import time
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.progress import Progress
from floodplanner.domain.right_of_way import right_of_way

Result = TypeVar("Result")

_PROGRESS_INTERVAL_MS = 100
_NICENESS = 5


@dataclass(eq=False)
class Task:
    """One piece of work. The worker calls `report` and watches `stop`."""

    key: str
    title: str
    """What the status bar says. A task with none runs unseen."""
    stoppable: bool
    stop: threading.Event = field(default_factory=threading.Event)
    progress: Progress | None = None
    started_s: float = field(default_factory=time.monotonic)

    def report(self, progress: Progress) -> None:
        # Only the latest is kept, and a timer reads it, so a talkative worker cannot flood the event queue.
        self.progress = progress


class TaskRunner(QObject):
    changed = Signal()
    """A task with a title began, ended or was asked to stop."""
    progressed = Signal()
    """Ten times a second while such a task runs."""
    failed = Signal(object)
    """A `FloodplannerError` from a task that has no handler of its own."""
    _ended = Signal(object, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._tasks: dict[str, Task] = {}
        self._threads: list[threading.Thread] = []
        self._preloader: threading.Thread | None = None
        self._ticker = QTimer(self, interval=_PROGRESS_INTERVAL_MS)
        self._ticker.timeout.connect(self.progressed)
        self._ended.connect(self._deliver_soon, Qt.ConnectionType.QueuedConnection)

    def start(
        self,
        key: str,
        title: str,
        work: Callable[[Task], Result],
        done: Callable[[Result], object],
        failed: Callable[[FloodplannerError], object] | None = None,
        *,
        stoppable: bool = False,
    ) -> None:
        """Runs `work` on a thread, then `done` or `failed` here. It supersedes any task with the same key."""
        self.drop(key)
        task = self._tasks[key] = Task(key, title, stoppable)
        arguments = (task, work, done, failed or self.failed.emit)
        thread = threading.Thread(target=self._work, args=arguments, name=key, daemon=True)
        self._threads = [*(older for older in self._threads if older.is_alive()), thread]
        thread.start()
        self._announce(task)

    def preload(self, modules: Sequence[str]) -> None:
        """Imports slow modules in the background. Other tasks wait for it: crossing imports can deadlock."""
        self._preloader = threading.Thread(target=_import_all, args=(modules,), name="preload", daemon=True)
        self._threads.append(self._preloader)
        self._preloader.start()

    @property
    def preloading(self) -> bool:
        return self._preloader is not None and self._preloader.is_alive()

    def wait_for_preload(self) -> None:
        if self._preloader:
            self._preloader.join()

    def running(self, key: str) -> bool:
        return key in self._tasks

    @property
    def idle(self) -> bool:
        return not self._tasks

    @property
    def shown(self) -> tuple[Task, ...]:
        """The running tasks that have a title, oldest first."""
        return tuple(task for task in self._tasks.values() if task.title)

    def stop(self) -> None:
        """Asks stoppable tasks to finish early. Each still delivers the best that it has."""
        for task in self.shown:
            if task.stoppable:
                task.stop.set()
        self.changed.emit()

    def drop(self, key: str) -> None:
        """Abandons a task, without waiting: whatever it returns is never delivered."""
        if task := self._tasks.pop(key, None):
            task.stop.set()
            self._announce(task)

    def drop_all(self, sparing: Collection[str] = ()) -> None:
        """`sparing` holds the first words of keys."""
        for key in list(self._tasks):
            if key.partition(" ")[0] not in sparing:
                self.drop(key)

    def shut_down(self, patience_s: float = 30) -> None:
        """Abandons everything and waits for the threads, so that none is inside a solver when Python exits."""
        self.drop_all()
        deadline = time.monotonic() + patience_s
        for thread in self._threads:
            thread.join(max(0, deadline - time.monotonic()))

    def _work(
        self,
        task: Task,
        work: Callable[[Task], Any],
        done: Callable[[Any], object],
        failed: Callable[[FloodplannerError], object],
    ) -> None:
        outcome: tuple[Callable[[Any], object], Any]
        _step_back()
        self.wait_for_preload()
        try:
            outcome = (done, work(task))
        except FloodplannerError as error:
            outcome = (failed, error)
        except Exception as error:
            outcome = (_raise, error)
        self._ended.emit(task, _Delivery(*outcome))

    def _deliver_soon(self, task: Task, delivery: "_Delivery") -> None:
        """Through a timer, so that the user gets a turn between this and whatever came just before."""
        QTimer.singleShot(1, self, partial(self._deliver, task, delivery))

    def _deliver(self, task: Task, delivery: "_Delivery") -> None:
        if self._tasks.get(task.key) is not task:
            return
        del self._tasks[task.key]
        try:
            with right_of_way():
                delivery.receiver(delivery.value)
        finally:
            self._announce(task)

    def _announce(self, task: Task) -> None:
        if task.title:
            if self.shown:
                self._ticker.start()
            else:
                self._ticker.stop()
            self.changed.emit()


@dataclass(frozen=True)
class _Delivery:
    """Keeps a result opaque to Qt, which would copy a list or a dictionary that crosses a signal."""

    receiver: Callable[[Any], object]
    value: Any


def _step_back() -> None:
    """Lets the window have a core at once. The solvers' threads inherit this. Other systems favour a window anyway."""
    if sys.platform == "linux":
        os.nice(_NICENESS)


def _import_all(modules: Sequence[str]) -> None:
    for module in modules:
        # Whatever needs the module will meet the fault again, and report it.
        with suppress(ImportError):
            importlib.import_module(module)


def _raise(error: Exception) -> None:
    """A worker's bug surfaces on the interface thread, like any other."""
    raise error
