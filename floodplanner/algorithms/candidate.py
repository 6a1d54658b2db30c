"""An allocation that the decomposition is trying, with the best schedule so far for each flood."""

from collections.abc import Mapping, Sequence

import numpy as np

from floodplanner.algorithms.result import Result, meets
from floodplanner.algorithms.scenario_subproblem import Subproblem
from floodplanner.algorithms.second_stage import SecondStage, improve
from floodplanner.algorithms.transportation import route
from floodplanner.formulation.first_stage import Decision
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.objective import Objective
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling.floods import problem_of
from floodplanner.scheduling.schedule import Schedule, priced
from floodplanner.scheduling.search import search
from floodplanner.solvers.model import Floats, Mask
from floodplanner.solvers.session import Session


class Candidate:
    """`covered` [s] are the floods that the master problem counts on being served in full."""

    def __init__(
        self,
        instance: Instance,
        objective: Objective,
        decision: Decision,
        covered: Mask | None,
        session: Session,
        known: Sequence[Sequence[Schedule | None]],
    ) -> None:
        self.instance, self.decision, self._objective, self._covered = instance, decision, objective, covered
        self.stage = SecondStage(instance, Supply.fixed(decision.stock), session, *known)
        self.in_full: dict[int, Subproblem] = {}
        """The covered floods that came out short, solved again with no shortage allowed."""
        self._update()

    @property
    def weights(self) -> Floats:
        return self._objective.weights(self.instance.probability, self.result.costs)

    @property
    def subproblems(self) -> Mapping[int, Subproblem]:
        return self.stage.subproblems | self.in_full

    def is_for(self, decision: Decision, covered: Mask | None) -> bool:
        same_cover = covered is None or self._covered is None or np.array_equal(covered, self._covered)
        return (
            np.array_equal(decision.stock, self.decision.stock)
            and same_cover
            and (covered is None) == (self._covered is None)
        )

    def adopt(self, schedules: Mapping[int, Schedule]) -> None:
        """Takes those that are better, as far as the stock supplies them."""
        for s in schedules.keys() & self.stage.subproblems.keys():
            subproblem, schedule = self.stage.subproblems[s], schedules[s]
            if not meets(subproblem.schedule.value, schedule.value):
                subproblem.offer(self.stage.within_supply(s, schedule))
        self._update()

    def improve(self, work: float, session: Session, as_good_as: Mapping[int, Schedule] | None = None) -> bool:
        """Leaves out the floods that are `as_good_as` the schedules given, which are being improved elsewhere."""
        elsewhere = as_good_as or {}
        wanting = {
            s: each
            for s, each in self.subproblems.items()
            if s not in elsewhere or not meets(each.schedule.value, elsewhere[s].value)
        }
        worked = improve(wanting, self.weights, work, session)
        self._update()
        return worked

    def _update(self) -> None:
        self.result = self._result()
        if self._covered is not None and self.result.faults[1]:
            self._insist(np.flatnonzero(self._covered & ~self.result.in_full).tolist())
            self.result = self._result()

    def _result(self) -> Result:
        schedules = self.stage.schedules
        for s, each in self.in_full.items():
            if not each.schedule.unmet and (schedules[s].short.any() or each.schedule.cost < schedules[s].cost):
                schedules[s] = each.schedule
        stock, spending = self.decision
        return Result(self.instance, stock, schedules, 0, spending=spending, objective=self._objective)

    def _insist(self, floods: list[int]) -> None:
        """A shortage may be cheaper than a delivery, and still not be allowed."""
        if floods := [s for s in floods if s not in self.in_full]:
            strict, supply, schedules = self.instance.meeting_all_demand(), self.stage.supply, self.stage.schedules
            for s, bound in zip(floods, route(strict.only(floods), supply)[1].tolist(), strict=True):
                schedule = priced(strict, s, search(problem_of(strict, s, supply), schedules[s].trips).trips)
                self.in_full[s] = Subproblem(strict, s, supply, schedule, bound)
