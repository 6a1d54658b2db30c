"""How long a search goes on: until its time limit or, with none, for a fixed amount of work that repeats exactly."""

import math
from collections.abc import Callable, Iterator

from floodplanner.algorithms.scenario_subproblem import slots_are_affordable
from floodplanner.formulation.instance import Instance
from floodplanner.parameters import DECOMPOSITION
from floodplanner.solvers.session import Session


class Budget:
    """The stopping rule of one search."""

    def __init__(self, instance: Instance, session: Session) -> None:
        floods = len(instance.probability)
        self.is_small = floods <= DECOMPOSITION.small_floods and all(
            slots_are_affordable(instance, s, 1) for s in range(floods)
        )
        """Small enough to end in a proof."""
        work = DECOMPOSITION.budget * session.thoroughness + DECOMPOSITION.budget_per_flood * floods
        self._work = work * DECOMPOSITION.small_budget_factor if self.is_small else work
        self._may_stall = instance.trucks_matter and not self.is_small and not session.clock.has_limit
        self._session, self._before = session, session.work_done
        self.without_a_plan = session.part(DECOMPOSITION.time_share_without_a_plan)
        """The part of the run that a search has for meeting all demand."""

    def rounds(self, gap: Callable[[], float]) -> Iterator[float]:
        """The work of each round. Early rounds are short, so that a good plan comes soon.

        They end when one has hardly narrowed a small `gap`, as a share of the plan, where no proof is to be expected.
        """
        work = float(DECOMPOSITION.first_round)
        while True:
            left = math.inf if self._session.clock.has_limit else self._work * (1 - self._used)
            before = gap() if self._may_stall else None
            yield min(work, max(left, DECOMPOSITION.first_round))
            if before is not None and self._has_stalled(before, gap()):
                return
            work *= DECOMPOSITION.round_growth

    def is_spent(self, value: float, bound: float) -> bool:
        """With no plan yet that meets all demand, it gets the work of a small problem, or part of the time."""
        if self._session.clock.stopped or self._session.clock.has_limit:
            return self._session.clock.stopped or (value == math.inf and self.without_a_plan.clock.stopped)
        if self.is_small:
            return self._used >= 1
        if value == math.inf:
            return self._used >= DECOMPOSITION.small_budget_factor
        good = bound >= (1 - DECOMPOSITION.good_gap) * value
        return self._used >= (DECOMPOSITION.good_gap_budget_share if good else 1)

    def _has_stalled(self, gap_before: float, gap: float) -> bool:
        is_late = self._used >= DECOMPOSITION.stalled_budget_share
        return is_late and (1 - DECOMPOSITION.least_gain) * gap_before < gap <= DECOMPOSITION.stalled_gap

    @property
    def _used(self) -> float:
        return (self._session.work_done - self._before) / self._work
