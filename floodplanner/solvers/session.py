"""One run: which solver gets each model, which core each task, when to stop, and whom to tell."""

import copy
import math
import os
import threading
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Literal, Self, TypeAlias, TypeVar, get_args

import numpy as np

from floodplanner.domain.errors import InputError, SolverError
from floodplanner.domain.findings import SolverReason, SolverUse
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.domain.right_of_way import give_way
from floodplanner.kernel.compiling import compile_in_background
from floodplanner.parameters import SOLVING
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.gurobi import Gurobi
from floodplanner.solvers.model import FULL_SEARCH, INFEASIBLE, Floats, Matrix, Search, Solution, money_unit

SolverName: TypeAlias = Literal["auto", "gurobi", "highs"]
Listener: TypeAlias = Callable[[Progress], None]
_Task = TypeVar("_Task")
_Answer = TypeVar("_Answer")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Shared:
    """What all the parts and threads of a run have in common."""

    def __init__(self, solver: SolverName) -> None:
        self.solver, self.lock = solver, threading.Lock()
        self.work = 0
        self.models: Counter[tuple[Literal["gurobi", "highs"], SolverReason]] = Counter()
        self.workers = ThreadPoolExecutor(cores(), "floodplanner")
        self.gurobis: dict[int, Gurobi] = {}

    def gurobi(self) -> Gurobi | None:
        """This thread's own environment."""
        if self.solver != "highs" and threading.get_ident() not in self.gurobis:
            with self.lock:
                self.gurobis[threading.get_ident()] = Gurobi()
        return self.gurobis.get(threading.get_ident())


class Session:
    """Solves models, and counts the work that they take, in about microseconds. Unlike seconds, that count repeats."""

    def __init__(
        self,
        solver: SolverName = "auto",
        time_limit: float | None = None,
        progress: Listener | None = None,
        stop: threading.Event | None = None,
    ) -> None:
        if solver not in get_args(SolverName):
            raise InputError(tr("There is no solver {name}. Choose auto, gurobi or highs.").format(name=solver))
        if time_limit is not None and not time_limit >= 0:
            raise InputError(tr("The time limit must be a number of seconds, 0 or more."))
        self.clock = Clock(None if time_limit == math.inf else time_limit, stop)
        self.thoroughness = 1.0
        """The share of the usual work that this part of the run gets, where there is no time limit."""
        self._listener = progress
        self._shared = _Shared(solver)
        compile_in_background()
        gurobi = self._shared.gurobi()
        if solver == "gurobi" and gurobi and not gurobi.licence.usable:
            if gurobi.licence.installed:
                raise SolverError(tr("Gurobi's licence is missing or has expired. Renew it, or choose HiGHS."))
            raise SolverError(tr("Gurobi is not installed. Install gurobipy, or choose HiGHS."))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: object, *_details: object) -> None:
        if error:
            self.clock.abandon()
        self._shared.workers.shutdown(cancel_futures=True)
        for gurobi in self._shared.gurobis.values():
            gurobi.close()

    @property
    def use(self) -> tuple[SolverUse, ...]:
        return tuple(SolverUse(*key, models) for key, models in sorted(self._shared.models.items()))

    @property
    def work_done(self) -> int:
        return self._shared.work

    def count_work(self, work: float) -> None:
        with self._shared.lock:
            self._shared.work += int(work)

    def carry_on(self, earlier: Iterable[SolverUse]) -> None:
        """Counts the models of the run whose plan this one adds to."""
        self._shared.models.update({(use.solver, use.reason): use.models for use in earlier})

    def report(self, progress: Progress) -> None:
        if self._listener:
            self._listener(progress)

    def part(self, share: float = 1, stage: Progress | None = None, thoroughness: float = 1) -> "Session":
        """The same run with a share of the time that is left. With a `stage`, that is all it reports."""
        part = copy.copy(self)
        part.clock, part.thoroughness = self.clock.part(share), self.thoroughness * thoroughness
        if stage:
            self.report(stage)
            part._listener = None
        return part

    def unstoppable(self) -> "Session":
        """The same run, for a tiny model that a plan cannot do without."""
        part = copy.copy(self)
        part.clock = Clock()
        return part

    def on_all_cores(self, function: Callable[[_Task], _Answer], tasks: Sequence[_Task]) -> list[_Answer]:
        """The tasks must not read what another writes, so that the number of cores changes nothing but the time.

        Threads will do: the solvers and the kernel run outside Python's lock. They also need none of the care that
        processes do on Windows, in a frozen program and in a caller's script.
        """
        if len(tasks) < 2 or cores() < 2:
            return list(map(function, tasks))
        return list(self._shared.workers.map(function, tasks))

    def solve(self, matrix: Matrix, search: Search = FULL_SEARCH) -> Solution:
        """Scales the objective, solves, and scales the answer back."""
        give_way()
        if not len(matrix.cost):
            holds = (matrix.row_lower <= 0).all() and (matrix.row_upper >= 0).all()
            return Solution(np.empty(0), 0.0) if holds else INFEASIBLE
        unit = money_unit(matrix.cost)
        # Cutting a vast cost down is a relaxation, and loses nothing unless the optimum then pays it.
        vast = matrix.cost > SOLVING.largest_cost * unit
        solution = self._solve_in(unit, matrix, search)
        if solution.values is not None and (solution.values[vast] > 1e-9).any():
            return self._solve_in(
                money_unit(matrix.cost.max(keepdims=True)) * 4096 / SOLVING.largest_cost, matrix, search
            )
        return solution

    def _solve_in(self, unit: float, matrix: Matrix, search: Search) -> Solution:
        scaled = matrix._replace(cost=np.minimum(matrix.cost / unit, SOLVING.largest_cost))
        return self._relaxation_first(scaled, search._replace(known_cost=search.known_cost / unit)).times(unit)

    def _relaxation_first(self, matrix: Matrix, search: Search) -> Solution:
        """Most of these models have whole optima as they are, and the search for whole numbers is slow to start."""
        relaxed = self._hand_over(matrix.relaxed(), search)
        if relaxed.values is None or _whole(relaxed.values[matrix.integer]):
            return relaxed
        found = Solution()
        if search.known_cost == math.inf and matrix.integer.sum() * SOLVING.mostly_continuous < len(matrix.cost):
            # A few whole numbers among many flows add very little to the cost, so look that near first.
            near = relaxed.bound * (1 + SOLVING.near_share)
            found = self._branch_and_bound(matrix, relaxed, search._replace(known_cost=near))
            if found.values is not None:
                cost = float(matrix.cost @ found.values)
                if cost <= max(near, relaxed.bound * (1 + search.gap)):
                    return found
                search = search._replace(known_cost=cost, start=found.values)
        second = self._branch_and_bound(matrix, relaxed, search)
        return Solution(found.values if second.values is None else second.values, max(found.bound, second.bound))

    def _branch_and_bound(self, matrix: Matrix, relaxed: Solution, search: Search) -> Solution:
        if self.clock.stopped or relaxed.bound >= search.known_cost:
            return Solution(None, relaxed.bound)
        found = self._hand_over(matrix.without_dearer_than(search.known_cost, relaxed), search)
        return Solution(found.values, max(min(found.bound, search.known_cost), relaxed.bound))

    def _hand_over(self, matrix: Matrix, search: Search) -> Solution:
        solver, reason, solution = self._choose_and_run(matrix, search)
        with self._shared.lock:
            self._shared.models[solver, reason] += 1
        wholes = int((matrix.integer & (matrix.upper > matrix.lower)).sum())
        self.count_work(SOLVING.work(len(matrix.cost), len(matrix.row_lower), wholes, solution.iterations))
        return solution

    def _choose_and_run(
        self, matrix: Matrix, search: Search
    ) -> tuple[Literal["gurobi", "highs"], SolverReason, Solution]:
        reason: SolverReason = "chosen"
        if gurobi := self._shared.gurobi():
            licence = gurobi.licence
            reason = "too_large" if licence.usable else "no_licence" if licence.installed else "not_installed"
            try:
                if licence.usable and (solution := gurobi.solve(matrix, self.clock, search)):
                    return "gurobi", "evaluation" if licence.size_limit else "licensed", solution
            except SolverError:
                if self._shared.solver == "gurobi":
                    raise
                reason = "chosen"
        # Imported late, so that the window is up before HiGHS loads.
        from floodplanner.solvers import highs

        return "highs", reason, highs.solve(matrix, self.clock, search)


def _whole(values: Floats) -> bool:
    return bool(np.abs(values - np.rint(values)).max(initial=0) < 1e-7)
