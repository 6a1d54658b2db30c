"""The searches for one investment: its best plan or, where its goal is out of reach, the nearest to that."""

import math
from dataclasses import replace

import numpy as np

from floodplanner.algorithms.cover_by_stock import most_cover_by_stock
from floodplanner.algorithms.decomposition import Decomposition
from floodplanner.algorithms.result import Attempt, Result, expectation, relative_gap
from floodplanner.algorithms.second_stage import delivering_most, evaluate
from floodplanner.algorithms.transportation import route
from floodplanner.domain import findings
from floodplanner.domain.errors import InputError, NoPlanError
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.formulation.instance import Instance, stock_array
from floodplanner.formulation.investment import Bill, Investment, investment_of, with_purchases
from floodplanner.formulation.objective import Objective
from floodplanner.formulation.supply import Supply
from floodplanner.parameters import ANALYSIS
from floodplanner.planning.conclusion import describe, floods_of, verified
from floodplanner.planning.naming import stock_table
from floodplanner.solvers.session import Session


class Question:
    """One start, budget and cover, in the engine's terms."""

    def __init__(self, project: Project, start: str | None, budget: float | None, cover_percent: float) -> None:
        self._project, self._start, self._budget, self._cover_percent = project, start, budget, cover_percent
        settings = project.settings
        self._floods, instance = floods_of(project)
        self._first_stage = investment_of(
            project, stock_array(project, project.allocations[start] if start else {}), budget
        )
        self._instance = with_purchases(project, instance, self._first_stage)
        tail = settings.tail_weight_percent / 100, settings.tail_percent / 100
        self._objective = Objective(settings.floods_in_period, *tail, cover_percent / 100)
        self._cut_short = False
        """The search for the plan that delivers the most ran out of its share of the time, with much left to gain."""

    def require_an_allocation(self, session: Session) -> None:
        if self._first_stage.supplying(self._instance, self._instance.minimum, session):
            return
        least = self.least_spending(session)
        if least == math.inf:
            raise InputError(
                tr("Stock has to move for a capacity or a minimum, and no road allows it. Check Transfer distances.")
            )
        message = tr("Keeping the capacities and the minimum stock costs at least {least}. Raise the Budget to that.")
        raise InputError(message.format(least=f"{math.ceil(least):,}"))

    def least_spending(self, session: Session) -> float:
        cheapest = self._unlimited.supplying(self._instance, self._instance.minimum, session)
        return cheapest.spending if cheapest else math.inf

    def best(self, session: Session) -> Attempt:
        if not self._cover_replaces_must:
            return self._search(self._instance, self._first_stage, self._objective, session)
        # What has no shortage cost may then go short, but never to save the cost of delivering it.
        notional, free = self._instance.paying_for_shortage(), self._costed_as_delivered
        searching = session.part(1 - ANALYSIS.side_share)
        result, impossible = self._search(notional, self._first_stage, self._objective, searching)
        if result is None or impossible:
            return Attempt(result and result.priced_in(free, 0), impossible)
        delivered = delivering_most(result.priced_in(self._instance, 0), session.part(1, None, ANALYSIS.side_share))
        session.clock.cut_short |= searching.clock.cut_short
        real = delivered.priced_in(free, 0)
        penalties = delivered.priced_in(notional, 0).total - real.total
        return Attempt(replace(real, bound=max(0.0, result.bound - penalties)), impossible)

    def delivering_most(self, found: Result | None, session: Session) -> Result:
        """Every shortage outweighs every other cost, the spending included. They keep their order among themselves.

        floods in the period * least probability * least shortage cost >= 100 * the dearest unit or stockpile
        """
        instance, floods = self._instance.with_shortage_first(), self._objective.floods_in_period
        least = floods * instance.probability[instance.probability > 0].min() * instance.shortage_cost.min()
        factor = max(1.0, 100 * self._first_stage.dearest / least)
        dire = replace(instance, shortage_cost=factor * instance.shortage_cost)
        searching = session.part(1 - ANALYSIS.side_share)
        most = self._least_short(dire, Objective(floods), searching)
        close = most and relative_gap(most.value, most.bound) <= ANALYSIS.known_gap
        self._cut_short = searching.clock.cut_short and not close
        if most:
            as_much = most.cost + _trifle(dire)
            most = self._with_whole_floods(most, as_much, session.part(0.5, None, ANALYSIS.side_share))
            most = self._with_whole_materials(most, as_much, session.part(0.6, None, ANALYSIS.side_share))
            # Beside such shortage costs, a dear delivery passes for a proven one.
            known, side = most.priced_in(instance, 0).schedules, session.part(1, None, ANALYSIS.side_share)
            stage = evaluate(instance, Supply.fixed(most.stock), side, known)
            most = replace(most, schedules=stage.schedules)
        real = self._costed_as_delivered if self._cover_replaces_must else self._instance
        if most is None and found is None:
            raise NoPlanError(
                tr("The search ended before it found a plan that meets all the demand; allow it more time.")
            )
        options = [replace(each.priced_in(real, 0), objective=self._objective) for each in (most, found) if each]
        return min(options, key=lambda each: each.value)

    def _with_whole_floods(self, most: Result, as_much: float, session: Session) -> Result:
        """Nobody would fail a flood by a few sand bags to bring one more block to a flood that fails anyway.

        A plan that serves more floods in full is taken, if

            its expected cost <= as_much = the least found + trifle_of_demand * the cost of delivering nothing
        """
        dire, probability = most.instance, most.instance.probability
        demand = dire.demand.sum(axis=1)
        lacking = np.maximum(0, demand - most.stock.sum(axis=0))
        only_stock_lacks = (np.array([each.short.sum(axis=0) for each in most.schedules]) == lacking).all(axis=1)
        allowed = expectation(dire, lacking @ dire.shortage_cost) + _trifle(dire)
        share = most_cover_by_stock(dire, self._first_stage, session, only_stock_lacks, allowed)
        if share <= probability @ most.in_full + 1e-9:
            return most
        whole = self._least_short(dire, replace(most.objective, cover=share), session)
        return whole if whole and whole.value < math.inf and whole.cost <= as_much else most

    def _with_whole_materials(self, most: Result, as_much: float, session: Session) -> Result:
        """Nobody would stop one sand bag short of enough, to afford one more of the blocks that run out anyway.

        Materials that lack a trifle or nothing go first. The plan is taken on the terms of `_with_whole_floods`.
        """
        dire, trifle = most.instance, _trifle(most.instance)
        lacking = dire.probability @ np.maximum(0, dire.demand.sum(axis=1) - most.stock.sum(axis=0))
        for_sale = np.isfinite(self._first_stage.purchase_cost)
        ample = for_sale & (lacking * dire.shortage_cost <= trifle)
        nearly = ample & (lacking > 0)
        if not nearly.any() or (ample == for_sale).all() or self._budget is None:
            return most
        worth_a_trifle = trifle / dire.probability[dire.probability > 0].min()
        first = replace(dire, shortage_cost=dire.shortage_cost + ample * worth_a_trifle)
        if (found := self._least_short(first, most.objective, session)) is None:
            return most
        whole, served = found.priced_in(dire, 0), dire.probability @ most.in_full - 1e-9
        enough = whole.stock.sum(axis=0) >= dire.demand.sum(axis=1).max(axis=0)
        as_good = whole.cost <= as_much and dire.probability @ whole.in_full >= served
        return whole if as_good and enough[nearly].any() else most

    def _least_short(self, dire: Instance, objective: Objective, session: Session) -> Result | None:
        """The master problem sees flows and no trucks, so it gladly closes a yard without which too few trucks fail.

        With a limited fleet, a plan that only buys is therefore found first, and the full search must better it.
        """
        if np.isinf(dire.fleet).any():
            return self._search(dire, self._first_stage, objective, session).result
        staying = replace(dire, minimum=np.maximum(dire.minimum, np.minimum(self._first_stage.start, dire.capacity)))
        buying = self._search(
            staying, self._first_stage, objective, session.part(0.3, None, ANALYSIS.side_share)
        ).result
        if buying is None:
            return self._search(dire, self._first_stage, objective, session).result
        free = Decomposition(dire, self._first_stage, objective, session).solve(fallback=buying.stock).result
        buying = replace(buying, instance=dire, bound=free.bound if free else 0)
        return min(filter(None, (free, buying)), key=lambda each: each.value)

    def budget_needed(self, session: Session) -> tuple[float | None, bool]:
        """The least spending found that meets the cover and the demand, and whether a whole search found none."""
        unlimited = Question(self._project, self._start, None, self._cover_percent)
        unlimited._objective = replace(self._objective, floods_in_period=ANALYSIS.trace_of_a_flood)
        stage = Progress(tr("Finding the budget that would do"))
        result, impossible = unlimited.best(session.part(1, stage, ANALYSIS.side_share))
        if result and result.value < math.inf:
            return math.ceil(result.spending - 1e-6), False
        return None, ran_to_its_end(impossible, session)

    def point(self, session: Session) -> Plan:
        """On the budget curve. With no budget, it is given the one that it spends."""
        result = self.best(session).result
        if result is None or result.value == math.inf:
            if self._budget is not None and (covering := self.covering_most(session.part(0.7))):
                return covering
            result = self.delivering_most(result, session)
        plan = verified(self._project, self.plan(result, session))
        if self._budget is not None:
            return plan
        assert plan.investment
        plan = replace(plan, investment=replace(plan.investment, budget=plan.investment.spending))
        return with_cure(plan, None, beyond_money=plan.status == "partial" and not plan.stopped)

    def covering_most(self, session: Session) -> Plan | None:
        """The best plan for the largest cover found that the budget can meet. `None` if that is no flood at all.

        The stock that the money buys limits the cover. Where roads or trucks allow less, the range is halved.
        """
        share = most_cover_by_stock(self._instance, self._first_stage, session)
        best, met, missed = None, 0.0, share
        for attempt in range(ANALYSIS.cover_attempts, 0, -1):
            percent = math.floor(share * 10_000 + 1e-6) / 100
            if percent <= 100 * met or session.clock.stopped:
                break
            asked = Question(self._project, self._start, self._budget, percent)
            result = asked.best(session.part(min(1, 2 / attempt))).result
            if result and result.value < math.inf:
                best = verified(self._project, asked.plan(result, session))
                met = max(share, 1 - best.shortage_chance)
            else:
                missed = share
            share = (met + missed) / 2
        return best

    def plan(self, result: Result, session: Session) -> Plan:
        project, instance, probability = self._project, result.instance, result.instance.probability
        # Where trucks run short, the search may have paid for stock that no flood gets to draw on.
        drawn = self._first_stage.supplying(instance, result.most_shipped(), session)
        if drawn and drawn.spending < result.spending * (1 - 1e-9):
            result = replace(result, stock=drawn.stock)
        bill = self._first_stage.cheapest_bill(instance, result.stock, result.stock, session)
        assert bill, "the search only tries allocations that have a bill"
        result = replace(result, spending=self._first_stage.spending(bill))
        transfers = _transfers(project, bill)
        investment = findings.Investment(
            start=self._start,
            purchases={
                stockpile: {material: units for material, units in row.items() if units}
                for stockpile, row in stock_table(project, bill.bought).items()
                if any(row.values())
            },
            transfers=transfers,
            spending=result.spending,
            tail_cost=float(self._objective.tail_probability(probability, result.costs) @ result.costs),
            covered=min(1.0, math.fsum(probability[result.in_full])),
            total=result.total,
            lower_bound=float(min(result.total, result.bound)),
            budget=self._budget,
            cover_percent=self._cover_percent,
            estimated_distances=any(
                project.transfer_is_estimate(str(each.source), str(each.target)) for each in transfers
            ),
        )
        at_this_stock = expectation(instance, route(instance, Supply.fixed(result.stock))[1])
        plan = describe(project, self._floods, "investment", result, None, session, self._to_diagnose(result))
        bound = min(plan.expected_cost, at_this_stock) if at_this_stock < math.inf else 0.0
        return replace(plan, lower_bound=bound, investment=investment, stopped=plan.stopped or self._cut_short)

    def _to_diagnose(self, result: Result) -> Result:
        """A plan that misses its goal delivers all that it can, so each of its shortages has a cause other than cost.

        With no budget, that cause is never a lack of what is for sale.
        """
        if result.value < math.inf:
            return result
        for_sale = np.isfinite(self._first_stage.purchase_cost) & (self._first_stage.budget == math.inf)
        obtainable = np.where(for_sale, result.instance.capacity, result.stock)
        return replace(result.priced_in(result.instance.meeting_all_demand(), 0), stock=obtainable)

    @property
    def _unlimited(self) -> Investment:
        return replace(self._first_stage, budget=math.inf)

    @property
    def _cover_replaces_must(self) -> bool:
        return 0 < self._objective.cover < 1 and bool(np.isinf(self._instance.shortage_cost).any())

    @property
    def _costed_as_delivered(self) -> Instance:
        return replace(self._instance, shortage_cost=np.nan_to_num(self._instance.shortage_cost, posinf=0))

    @staticmethod
    def _search(instance: Instance, first_stage: Investment, objective: Objective, session: Session) -> Attempt:
        doing_nothing = np.minimum(first_stage.start, instance.capacity)
        return Decomposition(instance, first_stage, objective, session).solve(fallback=doing_nothing)


def _trifle(dire: Instance) -> float:
    """Two plans deliver as much if their expected costs differ by no more."""
    return ANALYSIS.trifle_of_demand * expectation(dire, dire.demand.sum(axis=1) @ dire.shortage_cost)


def ran_to_its_end(impossible: bool, session: Session) -> bool:
    """Of a search that found no plan. Under a time limit, only a proof ends it."""
    return impossible or not (session.clock.has_limit or session.clock.stopped)


def with_cure(plan: Plan, budget_needed: float | None, beyond_money: bool) -> Plan:
    assert plan.investment
    return replace(plan, investment=replace(plan.investment, budget_needed=budget_needed, beyond_money=beyond_money))


def _transfers(project: Project, bill: Bill) -> tuple[findings.Transfer, ...]:
    names = [stockpile.name for stockpile in project.stockpiles]
    return tuple(
        findings.Transfer(project.materials[m].name, names[source], names[target], int(bill.sent[source, target, m]))
        for m, source, target in np.argwhere(bill.sent.transpose(2, 0, 1)).tolist()
    )
