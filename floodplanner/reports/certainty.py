"""How far a plan's figures move on other floods, and which of its advice holds across that range."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.appraisal import Draw
from floodplanner.domain.coverage import coverage
from floodplanner.domain.moves import bought
from floodplanner.domain.payback import advised, payback, yards_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project

Subject: TypeAlias = Literal["cost", "shortage", "needed", "trucks", "saving", "purchase", "yard"]

FEWEST_DRAWS = 3
"""Fewer sets of floods make no range."""
SAME_PURCHASE = 0.1
"""A purchase holds if every set of floods asks for it to within this share."""


class Ranged(NamedTuple):
    """A figure of the plan, and the least and the most that it came to. For a yard, 1 is kept and 0 is empty."""

    subject: Subject
    name: str
    """The material or the stockpile, where the subject has one."""
    value: float
    low: float
    high: float
    holds: bool | None
    """The advice that rests on it is the same at both ends; `None` if none rests on it."""


def draws_of(plan: Plan) -> Sequence[Draw]:
    """None while they are too few."""
    return plan.appraisal.draws if plan.appraisal and len(plan.appraisal.draws) >= FEWEST_DRAWS else ()


def ranges(project: Project, plan: Plan) -> list[Ranged]:
    draws = draws_of(plan)
    return [*_of_the_stock(project, plan, draws), *_of_the_decisions(project, plan, draws)] if draws else []


def _of_the_stock(project: Project, plan: Plan, draws: Sequence[Draw]) -> Iterator[Ranged]:
    standing = advised(project, plan)
    yield _ranged("cost", standing.expected_cost, [draw.expected_cost for draw in draws])
    short = _ranged("shortage", standing.shortage_chance, [draw.shortage_chance for draw in draws])
    yield short._replace(holds=(short.low > 0) == (short.high > 0))
    for row in coverage(project, plan.allocation):
        needed = _ranged("needed", row.for_all, [draw.needed.get(row.material, 0) for draw in draws], row.material)
        yield needed._replace(
            holds=_same_purchase(*(max(0, units - row.stock) for units in (needed.value, needed.low, needed.high)))
        )
    fleets = [draw.trucks for draw in draws if draw.trucks is not None]
    if standing.contract and len(fleets) >= FEWEST_DRAWS:
        trucks = _ranged("trucks", standing.contract.sufficient, fleets)
        yield trucks._replace(holds=trucks.low == trucks.high)


def _of_the_decisions(project: Project, plan: Plan, draws: Sequence[Draw]) -> Iterator[Ranged]:
    moves = payback(project, plan)
    if moves.saving is not None and (savings := [d.move_saving for d in draws if d.move_saving is not None]):
        saving = _ranged("saving", moves.saving, savings)
        # A set with no saving to give is one in which the transfers change what is short.
        same = len(savings) == len(draws) and moves.pays_at(saving.low) == moves.pays_at(saving.high)
        yield saving._replace(holds=same if moves.verdict in ("pays", "loses") else None)
    afresh = [(d.purchases, d.yards) for d in draws if d.purchases is not None and d.yards is not None]
    if plan.investment is None or len(afresh) < FEWEST_DRAWS:
        return
    units, kept = bought(project, plan.investment), yards_of(project, plan.allocation)
    for name in (material.name for material in project.materials if material.purchase_cost is not None):
        buy = _ranged("purchase", units.get(name, 0), [purchases.get(name, 0) for purchases, _ in afresh], name)
        yield buy._replace(holds=_same_purchase(buy.value, buy.low, buy.high))
    for name in (stockpile.name for stockpile in project.stockpiles):
        yard = _ranged("yard", name in kept, [name in yards for _, yards in afresh], name)
        yield yard._replace(holds=yard.low == yard.high)


def _same_purchase(units: float, low: float, high: float) -> bool:
    return max(high - units, units - low) <= SAME_PURCHASE * units


def _ranged(subject: Subject, value: float, others: Sequence[float], name: str = "") -> Ranged:
    return Ranged(subject, name, value, min(value, *others), max(value, *others), None)
