"""Bounds on single floods that hold for every allocation: the Lagrangian relaxation of their sharing one stock.

Let a flood draw on any stockpile as it pleases, but pay a price for each unit. If its least cost is then L, then for
every allocation

    the flood's cost >= L - sum(prices * stock).

With prices of 0, L is its cost with foresight. Where stock is scarce, the prices are the duals of the flood's linear
relaxation at the allocation in hand. The cut is then Benders' cut, raised by what whole trips and trucks add.
"""

import math
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.candidate import Candidate
from floodplanner.algorithms.master_problem import MasterProblem
from floodplanner.algorithms.result import meets
from floodplanner.algorithms.scenario_subproblem import Subproblem
from floodplanner.algorithms.second_stage import improve
from floodplanner.formulation.objective import Cut
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import DECOMPOSITION
from floodplanner.scheduling.schedule import Schedule, priced
from floodplanner.solvers.model import Floats, Ints
from floodplanner.solvers.session import Session


class LagrangianBounds:
    """One such subproblem for each flood that has proved hard. It passes what they find to the master problem."""

    def __init__(self, master: MasterProblem) -> None:
        self._master, self._instance = master, master.instance
        self._foresight = Supply.with_foresight(master.instance)
        self.subproblems: dict[int, Subproblem] = {}
        self._prices: dict[int, Floats] = {}
        self._in_full: dict[int, Subproblem] = {}
        """Floods that were to be covered and are not, with foresight and no shortage allowed."""
        self._searching = False
        self.is_rigorous = True
        """False once a flood was taken out of the cover without a proof. The master's optimum is then no bound."""

    @property
    def schedules(self) -> dict[int, Schedule]:
        """Those found with foresight."""
        return {s: each.schedule for s, each in self.subproblems.items()} if self._searching else {}

    def solve_with_foresight(self, candidate: Candidate, work: float, session: Session) -> bool:
        """Looks for schedules as well as bounds, since ample stock can be placed to supply them."""
        self._searching = True
        for s, at_stock in candidate.stage.subproblems.items():
            if s not in self.subproblems:
                self._prices[s], bound = np.zeros(self._foresight.limit.shape), float(self._master.foresight_bounds[s])
                self.subproblems[s] = Subproblem(self._instance, s, self._foresight, at_stock.schedule, bound)
            self.subproblems[s].offer(at_stock.schedule)
        return improve(self.subproblems, candidate.weights, work, session, self._proves_impossible)

    def solve_at_prices(self, candidate: Candidate, work: float, session: Session) -> bool:
        """Only for bounds. A flood keeps its subproblem for as long as those prices give as good a cut."""
        stock = candidate.decision.stock
        for s, at_stock in candidate.stage.subproblems.items():
            cut = at_stock.cut or (Cut(0, np.zeros(stock.shape)) if at_stock.bound == math.inf else None)
            if cut and (s not in self.subproblems or self._outdoes(cut, s, stock)):
                self._prices[s], own = cut.prices, self._instance.only([s])
                own = replace(own, unit_cost=own.unit_cost + cut.prices[:, None])
                schedule = priced(own, 0, at_stock.schedule.trips)
                self.subproblems[s] = Subproblem(own, 0, self._foresight, schedule, cut.level, bound_only=True)
            elif s in self.subproblems:
                self.subproblems[s].offer(priced(self.subproblems[s].instance, 0, at_stock.schedule.trips))
        for s, at_stock in candidate.in_full.items():
            if at_stock.schedule.unmet and s not in self._in_full:
                self._in_full[s] = Subproblem(
                    at_stock.instance, s, self._foresight, at_stock.schedule, 0, bound_only=True
                )
        worked = improve(self._in_full, candidate.weights, work / 2, session)
        return improve(self.subproblems, candidate.weights, work, session, self._proves_impossible) or worked

    def hand_over(self, candidate: Candidate, leave_out: bool) -> bool:
        """Gives the master problem the cuts. Returns whether it would now judge the candidate otherwise."""
        master, stock, raised = self._master, candidate.decision.stock, False
        for s, subproblem in self.subproblems.items():
            cut = Cut(subproblem.bound, self._prices[s])
            if not meets(cut.at(stock), max(master.cut_bound(s, stock), candidate.stage.flow_bounds[s])):
                raised = raised or not leave_out or s not in master.left_out
            elif not leave_out or meets(cut.level, master.foresight_bounds[s]):
                continue
            master.add_cut(s, cut)
            if leave_out and s not in master.detailed:
                master.left_out.add(s)
        return self._uncover(candidate) or raised

    def with_draws(self, needed: Ints, first_needed: Ints, candidate: Candidate) -> Ints:
        """`needed`, and as much as fits of what the schedules with foresight ship, those that save the most first."""
        instance, in_hand = self._instance, candidate.result.schedules
        needed = np.maximum(needed, instance.minimum)

        def saving(s: int) -> tuple[int, float]:
            old, new = in_hand[s], self.subproblems[s].schedule
            return old.unmet - new.unmet, instance.probability[s] * (old.cost - new.cost)

        # A flood that is already as well off as with foresight keeps the stock that makes it so.
        floods = sorted(self.subproblems, key=saving, reverse=True)
        draws = [self.subproblems[s].schedule.shipped for s in floods]
        for shipped in (np.max([needed, *draws], axis=0), first_needed, *draws):
            more = np.maximum(needed, shipped)
            needed = np.where(more.sum(axis=0) <= instance.available, more, needed)
        return needed

    def _proves_impossible(self) -> bool:
        return any(each.bound == math.inf for each in self.subproblems.values())

    def _outdoes(self, cut: Cut, s: int, stock: Ints) -> bool:
        return not meets(cut.at(stock), Cut(self.subproblems[s].bound, self._prices[s]).at(stock))

    def _uncover(self, candidate: Candidate) -> bool:
        """Takes out of the cover the floods that no stock lets the trucks serve in full, or that keep failing."""
        before = self._master.coverable.sum()
        for s, with_foresight in self._in_full.items():
            at_stock = candidate.in_full.get(s)
            if with_foresight.bound == math.inf:
                self._master.coverable[s] = False
            elif at_stock and at_stock.schedule.unmet and at_stock.steps_taken >= DECOMPOSITION.steps_before_uncovering:
                self._master.coverable[s] = self.is_rigorous = False
        return bool(self._master.coverable.sum() < before)
