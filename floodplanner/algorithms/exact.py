"""The exact method: solve a relaxation, build every flood's day from it, and tighten it where that fails.

A flood starts at the flow level. One that proves hard is solved alone, as if it were known beforehand. If the surplus
can supply that day too, the flood stands in the bound at that cost. If not, it joins the allocation problem at the
count level, and at last at the slot level.
"""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from floodplanner.algorithms import surplus
from floodplanner.algorithms.evaluation import budgeted, efforts, refine_floods, report_refining, sketch
from floodplanner.algorithms.master import Levels, Master
from floodplanner.algorithms.outcome import Attempt, Outcome, OutOfTimeError, Result, attains, expectation, meets
from floodplanner.algorithms.refinement import SLOT_LEVEL, slots_are_affordable
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.formulation.counts import Detail
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.slots import slot_columns
from floodplanner.formulation.stock import Start
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling.day import Day, better
from floodplanner.solvers.model import Ints
from floodplanner.solvers.session import Session

# How much detail the allocation problem may hold at an effort of 1.
_COUNTED_LANES = 400
_SLOT_COLUMNS = 6000


def exact(instance: Instance, session: Session, start: Start | None = None, fewest_moves: bool = True) -> Attempt:
    search = _Search(instance, budgeted(instance, session), start)
    result = search.cheapest()
    if result and start and fewest_moves and not search.impossible:
        result = search.fewest_moves(result, start)
    return Attempt(result, search.impossible)


class _Search:
    def __init__(self, instance: Instance, session: Session, start: Start | None) -> None:
        self.instance, self.session, self.start = instance, session, start
        session.report(Progress(tr("Placing the stock")))
        self._master = Master(instance, start, session)
        self._bound = expectation(instance, self._master.costs_with_foresight)
        self._best: Result | None = None
        self._with_foresight: list[Outcome] = []
        self._tried_alone: set[int] = set()
        self._settled: set[int] = set()
        """The floods that stand in the bound at their cost with foresight."""
        self._detailed: dict[int, Detail] = {}

    @property
    def impossible(self) -> bool:
        return self._bound == math.inf

    def cheapest(self) -> Result | None:
        with suppress(OutOfTimeError):
            for effort in efforts(self.session):
                if self._best and self._settled:
                    self._solve_alone(self._settled, effort)
                    self._settle(set(), self._best.days)
                while not self._finished and self._round(effort):
                    pass
                if self._finished:
                    break
        return self._best and replace(self._best, bound=self._bound)

    def fewest_moves(self, cheapest: Result, start: Start) -> Result:
        """A result that costs no more, and moves as little as can be found."""
        best = replace(cheapest, stock=self._complete(cheapest.most_shipped()))
        least = start.forced_moves(self.instance.capacity, self.instance.available)
        with suppress(OutOfTimeError):
            while start.moves(best.stock) > least and cheapest.closed and not self.session.clock.stopped:
                self.session.report(Progress(tr("Moving as little as possible"), None, cheapest.value, cheapest.bound))
                budget = cheapest.value - self._settled_cost()
                placement = self._master.fewest_moves(self._levels(), budget, self.session)
                if placement.needed is None:
                    break
                least = max(least, math.ceil(max(0, placement.bound) - 1e-4))
                if start.moves(stock := self._complete(placement.needed)) >= start.moves(best.stock):
                    break
                outcomes = self._sketch(stock)
                self._refine(stock, outcomes, 1)
                if meets((found := Result.of(self.instance, stock, outcomes)).value, cheapest.value):
                    best = replace(found, bound=cheapest.bound)
                    break
                if not self._add_detail(outcomes, 1):
                    break
        return replace(best, fewest_moves=start.moves(best.stock) <= least)

    @property
    def _finished(self) -> bool:
        if self.impossible:
            return True
        return self._best is not None and (meets(self._best.value, self._bound) or self.session.clock.stopped)

    def _round(self, effort: int) -> bool:
        """Returns whether the next round would differ."""
        self.session.report(Progress(tr("Placing the stock"), None, *self._figures()))
        placement = self._master.cheapest(self._levels(), self._known_cost(), self.session.part(0.6), effort)
        self._bound = max(self._bound, placement.bound + self._settled_cost())
        if self._finished or (placement.needed is None and self._best):
            return False
        needed = np.zeros_like(self.instance.capacity) if placement.needed is None else placement.needed
        stock = self._supplying([needed, *(self._with_foresight[s].day.shipped for s in self._settled)])
        stock = self._complete(needed) if stock is None else stock
        outcomes = self._sketch(stock)
        self._offer(stock, outcomes)
        if self._finished:
            return False
        hard = {s for s, outcome in enumerate(outcomes) if not outcome.closed} - self._tried_alone
        self._solve_alone(hard, effort)
        if self.impossible:
            return False
        if hard and self._settle(hard, [outcome.day for outcome in outcomes]):
            return True
        self._learn_from_foresight(stock, outcomes)
        self._refine(stock, outcomes, effort)
        self._offer(stock, outcomes)
        spent = self.session.budget_used >= 1 and self._figures()[0] is not None
        return not spent and self._add_detail(outcomes, effort)

    def _solve_alone(self, floods: set[int], effort: int) -> None:
        if not floods:
            return
        foresight = Supply.with_foresight(self.instance)
        if not self._with_foresight:
            self._with_foresight = sketch(self.instance, foresight, self.session, self._best.days if self._best else ())
        self._tried_alone |= floods
        # With stock this scarce, these days mostly serve the bound, so a time limit must leave time for the plan.
        days = (outcome.day for outcome in self._with_foresight)
        scarce = self.session.clock.has_limit and self._supplying(day.shipped for day in days) is None
        session = self.session.part(0.4 if scarce else 1)
        for done in refine_floods(self.instance, foresight, self._with_foresight, sorted(floods), session, effort):
            report_refining(self.session, done, self._best.value if self._best else math.inf, self._bound)
            if any(self._with_foresight[s].bound == math.inf for s in floods):
                break
        self._bound = max(self._bound, expectation(self.instance, [each.bound for each in self._with_foresight]))

    def _settle(self, floods: set[int], days: Sequence[Day]) -> bool:
        """Gives `floods` their days with foresight, if the stock can supply those and all the other `days` too."""
        alone = self._settled | floods
        days = [self._with_foresight[s].day if s in alone else day for s, day in enumerate(days)]
        stock = self._supplying(day.shipped for day in days)
        if stock is not None:
            self._settled = alone
            self._keep(Result(self.instance, stock, days, self._bound))
        return stock is not None

    def _supplying(self, draws: Iterable[Ints]) -> Ints | None:
        """An allocation from which each of `draws` [i, m] can be shipped, within the stock and any cap on moves."""
        needed = np.max(list(draws), axis=0)
        if (needed.sum(axis=0) > self.instance.available).any():
            return None
        stock, start = self._complete(needed), self.start
        return None if start and start.max_moves is not None and start.moves(stock) > start.max_moves else stock

    def _complete(self, needed: Ints) -> Ints:
        return surplus.complete(self.instance, needed, self.start, self.session)

    def _sketch(self, stock: Ints) -> list[Outcome]:
        outcomes = sketch(self.instance, Supply.fixed(stock), self.session, self._best.days if self._best else ())
        self._learn_from_foresight(stock, outcomes)
        return outcomes

    def _learn_from_foresight(self, stock: Ints, outcomes: list[Outcome]) -> None:
        for s in self._tried_alone:
            alone, outcome = self._with_foresight[s], outcomes[s]
            outcome.bound = max(outcome.bound, alone.bound)
            outcome.detail |= alone.detail
            if (alone.day.shipped <= stock).all():
                outcome.day = better(alone.day, outcome.day)

    def _refine(self, stock: Ints, outcomes: list[Outcome], effort: int) -> None:
        floods = [s for s in range(len(outcomes)) if not self._as_good_as_alone(s, outcomes[s])]
        # What was spent on bounds must not leave the plan itself rough.
        session = budgeted(self.instance, self.session)
        for done in refine_floods(self.instance, Supply.fixed(stock), outcomes, floods, session, effort):
            report_refining(self.session, done, self._best.value if self._best else math.inf, self._bound)

    def _as_good_as_alone(self, s: int, outcome: Outcome) -> bool:
        return s in self._tried_alone and meets(outcome.day.value, self._with_foresight[s].day.value)

    def _add_detail(self, outcomes: list[Outcome], effort: int) -> bool:
        """While there is room, models more closely the floods that cost more than the allocation problem allowed."""
        wanted = {s: detail for s, outcome in enumerate(outcomes) if (detail := self._next_detail(s, outcome, effort))}
        before = dict(self._detailed)
        probability = self.instance.probability
        for s in sorted(
            wanted,
            key=lambda s: (-outcomes[s].day.unmet, probability[s] * (outcomes[s].flow_bound - outcomes[s].day.cost)),
        ):
            if self._affordable(self._detailed | {s: wanted[s]}, effort):
                self._detailed[s] = wanted[s]
                self._settled.discard(s)
        return self._detailed != before

    def _next_detail(self, s: int, outcome: Outcome, effort: int) -> Detail | None:
        if s in self._settled:
            return None if self._as_good_as_alone(s, outcome) else outcome.detail
        if attains(outcome.day, outcome.flow_bound):
            return None
        if s not in self._detailed or (self._detailed[s] | outcome.detail) != self._detailed[s]:
            return self._detailed.get(s, outcome.detail) | outcome.detail
        if attains(outcome.day, outcome.count_bound):
            return None
        return self._detailed[s] | SLOT_LEVEL if slots_are_affordable(self.instance, s, effort) else None

    def _affordable(self, detailed: dict[int, Detail], effort: int) -> bool:
        instance = self.instance
        lanes = sum((detail.watched(instance) & instance.demand[s].any(axis=1)).sum() for s, detail in detailed.items())
        slots = sum(slot_columns(instance, s) for s, detail in detailed.items() if detail.timed)
        return len(detailed) == 1 or (lanes <= _COUNTED_LANES * effort and slots <= _SLOT_COLUMNS * effort)

    def _levels(self) -> Levels:
        floods = np.arange(len(self.instance.probability))
        return Levels(np.delete(floods, [*self._settled, *self._detailed]), self._detailed)

    def _known_cost(self) -> float:
        """The most that the allocation problem can cost, going by the best plan so far."""
        return self._best.value - self._settled_cost() if self._best else math.inf

    def _settled_cost(self) -> float:
        return float(sum(self.instance.probability[s] * self._with_foresight[s].bound for s in sorted(self._settled)))

    def _offer(self, stock: Ints, outcomes: list[Outcome]) -> None:
        self._keep(Result.of(self.instance, stock, outcomes))

    def _keep(self, result: Result) -> None:
        if self._best is None or result.rank < self._best.rank:
            self._best = result

    def _figures(self) -> tuple[float | None, float]:
        return self._best.value if self._best and self._best.value < math.inf else None, self._bound
