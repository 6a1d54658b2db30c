"""One run: which solver gets each model, when to stop, and whom to tell."""

import copy
import math
import threading
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Literal, Self, TypeAlias, get_args

import numpy as np

from floodplanner.domain.errors import InputError, SolverError
from floodplanner.domain.findings import SolverReason, SolverUse
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.gurobi import Gurobi
from floodplanner.solvers.model import FULL_SEARCH, INFEASIBLE, Floats, Matrix, Search, Solution

SolverName: TypeAlias = Literal["auto", "gurobi", "highs"]
Listener: TypeAlias = Callable[[Progress], None]

# Presolve and cuts take about as long as this many simplex iterations per integer column.
_START_UP_WORK = 8
_MOSTLY_CONTINUOUS = 200
_NEAR = 1e-6


class Session:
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
        self._listener = progress
        self._work = [0]
        self._budget = 0, math.inf
        self._models: Counter[tuple[Literal["gurobi", "highs"], SolverReason]] = Counter()
        self._gurobi = None if solver == "highs" else Gurobi()
        if solver == "gurobi" and self._gurobi and not self._gurobi.licence.usable:
            if self._gurobi.licence.installed:
                raise SolverError(tr("Gurobi's licence is missing or has expired. Renew it, or choose HiGHS."))
            raise SolverError(tr("Gurobi is not installed. Install gurobipy, or choose HiGHS."))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        if self._gurobi:
            self._gurobi.close()

    @property
    def use(self) -> tuple[SolverUse, ...]:
        return tuple(SolverUse(*key, models) for key, models in sorted(self._models.items()))

    def carry_on(self, earlier: Iterable[SolverUse]) -> None:
        """Counts the models of the run whose plan this one adds to."""
        self._models.update({(use.solver, use.reason): use.models for use in earlier})

    def report(self, progress: Progress) -> None:
        if self._listener:
            self._listener(progress)

    def part(self, share: float = 1, stage: Progress | None = None) -> "Session":
        """The same run with a share of the time that is left. With a `stage`, that is all it reports."""
        part = copy.copy(self)
        part.clock = self.clock.part(share)
        if stage:
            self.report(stage)
            part._listener = None
        return part

    def with_budget(self, work: float) -> "Session":
        """Where there is no time limit, the same run with an amount of work to spend, in simplex iterations."""
        budgeted = copy.copy(self)
        if not self.clock.has_limit:
            budgeted._budget = self._work[0], work
        return budgeted

    def count_work(self, work: int) -> None:
        self._work[0] += work

    @property
    def budget_used(self) -> float:
        """As a share. Unlike seconds, it is the same from run to run."""
        before, allowed = self._budget
        return (self._work[0] - before) / allowed

    def solve(self, matrix: Matrix, search: Search = FULL_SEARCH) -> Solution:
        if not len(matrix.cost):
            holds = (matrix.row_lower <= 0).all() and (matrix.row_upper >= 0).all()
            return Solution(np.empty(0), 0.0) if holds else INFEASIBLE
        # Most of these models have whole optima as they are, and the search for whole numbers is slow to start.
        relaxed = self._hand_over(matrix.relaxed(), search)
        if relaxed.values is None or _whole(relaxed.values[matrix.integer]):
            return relaxed
        found = Solution()
        if search.known_cost == math.inf and matrix.integer.sum() * _MOSTLY_CONTINUOUS < len(matrix.cost):
            # A few whole numbers among many flows add very little to the cost, so look that near first.
            found = self._search(matrix, relaxed, search._replace(known_cost=relaxed.bound * (1 + _NEAR)))
            if found.values is not None:
                cost = float(matrix.cost @ found.values)
                if cost <= relaxed.bound * (1 + max(_NEAR, search.gap)):
                    return found
                search = search._replace(known_cost=cost, start=found.values)
        second = self._search(matrix, relaxed, search)
        return Solution(found.values if second.values is None else second.values, max(found.bound, second.bound))

    def _search(self, matrix: Matrix, relaxed: Solution, search: Search) -> Solution:
        if self.clock.stopped:
            return Solution(None, relaxed.bound)
        found = self._hand_over(matrix.without_dearer_than(search.known_cost, relaxed), search)
        self.count_work(found.iterations + _START_UP_WORK * int(matrix.integer.sum()))
        return Solution(found.values, max(min(found.bound, search.known_cost), relaxed.bound))

    def _hand_over(self, matrix: Matrix, search: Search) -> Solution:
        reason: SolverReason = "chosen"
        if self._gurobi:
            licence = self._gurobi.licence
            if licence.usable and (solution := self._gurobi.solve(matrix, self.clock, search)):
                self._models["gurobi", "evaluation" if licence.size_limit else "licensed"] += 1
                return solution
            reason = "too_large" if licence.usable else "no_licence" if licence.installed else "not_installed"
        # Imported late, so that the window is up before HiGHS loads.
        from floodplanner.solvers import highs

        self._models["highs", reason] += 1
        return highs.solve(matrix, self.clock, search)


def _whole(values: Floats) -> bool:
    return bool(np.abs(values - np.rint(values)).max(initial=0) < 1e-7)
