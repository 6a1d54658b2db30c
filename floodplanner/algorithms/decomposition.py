"""The default method: a scenario decomposition that ends in a proof where it can, and in a true gap where it cannot.

The master problem proposes an allocation and gives a lower bound. The subproblems schedule each flood from that
allocation, which gives a plan. Where a flood turns out dearer than the master problem allowed, it is told so: by a cut,
or by taking that flood in more detail. That repeats until plan and bound meet.
"""

import math
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.budget import Budget
from floodplanner.algorithms.candidate import Candidate
from floodplanner.algorithms.detail import add_detail, floods_to_count
from floodplanner.algorithms.lagrangian import LagrangianBounds
from floodplanner.algorithms.master_problem import Effort, MasterProblem, Proposal
from floodplanner.algorithms.result import Attempt, Result, meets, relative_gap
from floodplanner.algorithms.second_stage import report_progress
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.formulation.first_stage import Decision, FirstStage
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.objective import EXPECTED_COST, Objective
from floodplanner.formulation.placement import Placement
from floodplanner.parameters import DECOMPOSITION, SOLVING
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Session


def decompose(instance: Instance, session: Session, first_stage: FirstStage | None = None) -> Attempt:
    """The allocation with the least expected cost."""
    return Decomposition(instance, first_stage or Placement(), EXPECTED_COST, session).solve()


class Decomposition:
    """One search. `fallback` is an allocation that the answer must be no worse than, such as today's."""

    def __init__(self, instance: Instance, first_stage: FirstStage, objective: Objective, session: Session) -> None:
        session.report(Progress(tr("Placing the stock")))
        self.instance, self.first_stage, self.objective, self.session = instance, first_stage, objective, session
        self._budget = Budget(instance, session)
        self._master = MasterProblem(instance, first_stage, objective)
        self._lagrangian = LagrangianBounds(self._master)
        self._bound = self._master.foresight_bound
        self._proposal = Proposal(None, self._bound, slack=math.inf)
        self._master_work = 0
        """Of its last solve. The subproblems get no less."""
        self._first_needed = np.zeros_like(instance.capacity)
        self._best: Candidate | None = None
        self._latest: Candidate | None = None
        self._ample = False
        """Foresight would save next to nothing, so each flood's own best schedule can probably be supplied."""

    def solve(self, fallback: Ints | None = None) -> Attempt:
        if fallback is not None:
            self._try(self.first_stage.supplying(self.instance, fallback, self.session))
            # Branching on stockpiles takes a while to find anything good, and a stop may come first.
            self._solve_master(effort=0)
            report_progress(self.session, self.instance, self._value, self._bound)
        self._solve_master(effort=1)
        self._judge_the_stock()
        self._allow_for_the_trucks()
        for number, work in enumerate(self._budget.rounds(lambda: relative_gap(self._value, self._bound))):
            if self._finished():
                break
            effort = 2 ** min(number, DECOMPOSITION.most_doublings)
            worked = self._solve_subproblems(max(work, self._master_work))
            tightened = self._tighten_master(effort)
            if self._finished():
                break
            if tightened or self._proposal.slack > DECOMPOSITION.master_gap_share * (self._value - self._bound):
                self._solve_master(effort)
            elif not worked and number >= DECOMPOSITION.most_doublings:
                break
        return Attempt(self._result(), impossible=self._bound == math.inf)

    def with_fewest_moves(self, cheapest: Result, placement: Placement) -> Result:
        """A result that costs no more, and moves as little as can be found."""
        trimmed = placement.supplying(self.instance, cheapest.most_shipped(), self.session)
        best, least = (
            replace(cheapest, stock=trimmed.stock if trimmed else cheapest.stock),
            placement.forced_moves(self.instance),
        )
        while placement.moves(best.stock) > least and cheapest.closed and not self.session.clock.stopped:
            self.session.report(Progress(tr("Moving as little as possible"), None, cheapest.value, cheapest.bound))
            proposal = self._master.fewest_moves(cheapest.value, self.session)
            if proposal.needed is None:
                break
            least = max(least, math.ceil(max(0, proposal.bound) - 1e-4))
            decision = placement.supplying(self.instance, proposal.needed, self.session)
            if decision is None or placement.moves(decision.stock) >= placement.moves(best.stock):
                break
            candidate = self._candidate(decision)
            candidate.improve(DECOMPOSITION.first_round, self.session)
            if meets(candidate.result.value, cheapest.value):
                best = replace(candidate.result, bound=cheapest.bound)
            elif not add_detail(self._master, candidate, self._lagrangian, gap=0, effort=1):
                break
        return replace(best, fewest_moves=placement.moves(best.stock) <= least)

    @property
    def _value(self) -> float:
        return self._best.result.value if self._best else math.inf

    def _finished(self) -> bool:
        report_progress(self.session, self.instance, self._value, self._bound)
        return meets(self._value, self._bound) or self._budget.is_spent(self._value, self._bound)

    def _solve_master(self, effort: int) -> None:
        """Raises the bound, and tries the allocation that it proposes."""
        known, before, gap = self._value, self.session.work_done, SOLVING.fine_gap
        if self.instance.priced_trucks and not self._budget.is_small and self._bound < known:
            # It is no use being exact here while the floods' own gaps are far wider.
            allowed = DECOMPOSITION.master_gap_share * relative_gap(known, self._bound)
            gap = max(gap, min(DECOMPOSITION.good_gap, allowed))
        share = DECOMPOSITION.master_time_shares[self.instance.trucks_matter]
        proposal = self._master.solve(known, Effort(effort, gap), self.session.part(share))
        self._master_work = self.session.work_done - before
        if self._lagrangian.is_rigorous:
            self._bound = max(self._bound, proposal.bound)
        if proposal.needed is None:
            proposal = self._proposal._replace(slack=proposal.slack)
        self._proposal = proposal
        if not meets(known, self._bound):
            self._try_proposal()

    def _judge_the_stock(self) -> None:
        if self._proposal.needed is not None:
            self._first_needed = self._proposal.needed
        saving = self._bound - self._master.foresight_bound
        placing = isinstance(self.first_stage, Placement) and self.objective.is_mean
        self._ample = placing and saving <= DECOMPOSITION.ample_share * self._bound

    def _allow_for_the_trucks(self) -> None:
        """Flows know no trucks and no bays, so they buy what cannot be carried in time, and cuts are slow to mend that.

        If the proposal leaves much undelivered, those floods' trips are counted, for once and in fractions.
        """
        all_may_go_short = np.isfinite(self.instance.shortage_cost).all()
        if isinstance(self.first_stage, Placement) or not all_may_go_short or self._latest is None:
            return
        if self._finished() or relative_gap(self._value, self._bound) < DECOMPOSITION.wide_gap:
            return
        if counted := floods_to_count(self._latest):
            self._master.detailed = counted
            self._solve_master(effort=0)
            self._master.detailed = {}

    def _solve_subproblems(self, work: float) -> bool:
        """Improves the plan, and the bounds on single floods. Returns whether there was anything left to try."""
        if self._best is None or self._latest is None:
            return False
        if self._ample:
            worked = self._lagrangian.solve_with_foresight(self._best, work, self.session)
            self._try_proposal()
            return self._improve(work * DECOMPOSITION.repair_share) or worked
        worked = self._improve(work * (1 - DECOMPOSITION.cut_share))
        return self._lagrangian.solve_at_prices(self._latest, work * DECOMPOSITION.cut_share, self.session) or worked

    def _tighten_master(self, effort: int) -> bool:
        """Returns whether solving it again could give something new."""
        if self._latest is None:
            return False
        tightened = self._lagrangian.hand_over(self._latest, leave_out=self._ample)
        self._bound = max(self._bound, self._master.foresight_bound)
        # Once the floods are solved at this stock, the rest of the gap can only be the master problem's.
        solved = all(each.closed for each in self._latest.subproblems.values()) and not tightened
        gap = 0 if solved or self._budget.is_small else max(0, self._latest.result.total - self._bound)
        return add_detail(self._master, self._latest, self._lagrangian, gap, effort) or tightened

    def _improve(self, work: float) -> bool:
        """Works on the latest allocation, and on the best one if that is another."""
        candidates = [each for each in dict.fromkeys((self._latest, self._best)) if each]
        worked = [each.improve(work / len(candidates), self.session, self._lagrangian.schedules) for each in candidates]
        self._best = min(reversed(candidates), key=lambda each: each.result.rank)
        return any(worked)

    def _try_proposal(self) -> None:
        """The proposed stock, with as much of the surplus as it takes to supply the schedules found with foresight."""
        needed = np.zeros_like(self._first_needed) if self._proposal.needed is None else self._proposal.needed
        decision = None
        if self._ample and self._best:
            more = self._lagrangian.with_draws(needed, self._first_needed, self._best)
            decision = self.first_stage.supplying(self.instance, more, self.session)
        self._try(decision or self.first_stage.supplying(self.instance, needed, self.session))

    def _try(self, decision: Decision | None) -> None:
        if decision is None:
            return
        tried = [each for each in (self._best, self._latest) if each and each.is_for(decision, self._proposal.covered)]
        self._latest = tried[0] if tried else self._candidate(decision)
        self._latest.adopt(self._lagrangian.schedules)
        if self._best is None or self._latest.result.rank < self._best.result.rank:
            self._best = self._latest

    def _candidate(self, decision: Decision) -> Candidate:
        known = [each.result.schedules for each in dict.fromkeys((self._best, self._latest)) if each]
        with_foresight = [self._lagrangian.schedules.get(s) for s in range(len(self.instance.probability))]
        parts = self.instance, self.objective, decision, self._proposal.covered
        return Candidate(*parts, self.session, [with_foresight, *known])

    def _result(self) -> Result | None:
        return replace(self._best.result, bound=self._bound) if self._best else None
