"""Runs the engine under one time limit, with progress, and with Ctrl-C as Stop."""

import argparse
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import TypeVar

from floodplanner.cli import console
from floodplanner.cli.exits import NO_PLAN
from floodplanner.cli.progress import ProgressLine
from floodplanner.domain.errors import ImpossibleError, NoPlanError
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan

Result = TypeVar("Result")

_POLL_S = 0.1
_BRIEFED_SHARE = 0.7
_LEAST_TIME_S = 0.001  # The engine refuses a limit of 0.
# A launcher may pass on a Ctrl-C that the terminal has already delivered.
_SAME_PRESS_S = 0.5


class Run:
    def __init__(self, args: argparse.Namespace, currency: str) -> None:
        self._solver = args.solver
        self._deadline = None if args.time_limit is None else time.monotonic() + args.time_limit
        self._line = ProgressLine(currency)
        self._stop = threading.Event()
        self._pressed_at = 0.0

    @property
    def over(self) -> bool:
        return self._stop.is_set() or self._seconds_left() == _LEAST_TIME_S

    def call(self, job: Callable[..., Result], share: float = 1) -> Result:
        """Calls an engine function with the solver, a share of the time that is left, progress and Stop."""
        left = self._seconds_left()
        # On another thread, since Python hears Ctrl-C only on this one, and not while it is inside a solver.
        with self._ctrl_c_as_stop(), ThreadPoolExecutor(1) as pool:
            future = pool.submit(
                job, solver=self._solver, time_limit=left and left * share, progress=self._line.report, stop=self._stop
            )
            announced = self._stop.is_set()
            while not wait([future], _POLL_S).done:
                if self._stop.is_set() and not announced:
                    announced = True
                    self._line.clear()
                    console.note(tr("Stopping with the best result so far. Press Ctrl-C again to quit without it."))
                self._line.show()
        self._line.clear()
        return future.result()

    def plan(
        self, job: Callable[..., Plan], briefed: bool = False
    ) -> tuple[Plan, ImpossibleError | NoPlanError | None]:
        """The plan or, if demand cannot be met, the one that delivers the most and the reason.

        A plan that is to be `briefed` leaves time for what its report needs.
        """
        try:
            return self.call(job, _BRIEFED_SHARE if briefed else 1), None
        except (ImpossibleError, NoPlanError) as unmet:
            if unmet.plan is None:
                raise
            return unmet.plan, unmet

    def _seconds_left(self) -> float | None:
        return None if self._deadline is None else max(_LEAST_TIME_S, self._deadline - time.monotonic())

    @contextmanager
    def _ctrl_c_as_stop(self) -> Iterator[None]:
        if threading.current_thread() is not threading.main_thread():
            yield
            return
        before = signal.signal(signal.SIGINT, self._on_ctrl_c)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, before)

    def _on_ctrl_c(self, *_: object) -> None:
        if not self._pressed_at:
            self._pressed_at = time.monotonic()
            self._stop.set()
        elif time.monotonic() - self._pressed_at > _SAME_PRESS_S:
            # No file is open yet, and an orderly exit would wait for the solver.
            os._exit(NO_PLAN)
