"""Whether the moves that a plan proposes are worth what they cost."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from floodplanner.domain.appraisal import Standing
from floodplanner.domain.comparison import score_of
from floodplanner.domain.findings import Transfer
from floodplanner.domain.moves import move_cost, transfers_between, units_moved
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Project, Units
from floodplanner.domain.score import Score

Verdict: TypeAlias = Literal["none", "no_road", "forced", "cures", "pays", "loses", "unknown"]
"""`forced`: the stock as it lies breaks a capacity or a minimum. `cures`: less is short of what must be met."""

_SAME = 0.005
"""Sums of money, and expected units, that differ by less are equal."""
_CLOSE_GAP = 0.005
"""A cost known less closely than this would make the saving look larger than it is."""


@dataclass(frozen=True)
class Payback:
    """A plan against the same plan with its transfers undone.

    floods to pay back = (cost of the transfers - fixed costs saved) / saving a flood
    """

    moved: Mapping[str, int]
    cost: float | None
    """`None` if a transfer has no road."""
    fixed_cost_saved: float
    saving: float | None
    """Per flood; `None` if it is not known, or the two do not deliver the same."""
    rough: bool
    """The saving is an upper bound only."""
    chances: tuple[float, float] | None
    """Of a shortage, without the transfers and with them."""
    cures: bool
    forced: bool
    floods_in_period: float

    @property
    def floods(self) -> float | None:
        if self.cost is None or self.saving is None:
            return None
        return floods_to_pay(self.cost - self.fixed_cost_saved, self.saving)

    @property
    def verdict(self) -> Verdict:
        if not self.moved:
            return "none"
        if self.cost is None:
            return "no_road"
        if self.cures or self.forced:
            return "cures" if self.cures else "forced"
        if self.saving is None:
            return "unknown"
        return "pays" if self.pays_at(self.saving) else "loses"

    def pays_at(self, saving: float) -> bool:
        """Whether that saving a flood repays the transfers within the period."""
        return saving * self.floods_in_period + self.fixed_cost_saved >= (self.cost or 0) - _SAME


def floods_to_pay(cost: float, saving: float) -> float:
    """Infinite if it never pays."""
    if cost < _SAME and saving > -_SAME:
        return 0
    return max(0, cost) / saving if saving > _SAME else math.inf


def start_of(project: Project, plan: Plan) -> str | None:
    """The named allocation that a plan is set against: the one it starts from, or else today's stock."""
    if way := plan.investment or plan.relocation:
        return way.start
    return (
        CURRENT if CURRENT in project.allocations and not plan.response and plan.fixed_allocation != CURRENT else None
    )


def transfers_of(project: Project, plan: Plan) -> tuple[Transfer, ...]:
    if way := plan.investment or plan.relocation:
        return way.transfers
    start = start_of(project, plan)
    return () if start is None else transfers_between(project, project.allocations[start], plan.allocation)


def undone(allocation: Units, transfers: Iterable[Transfer]) -> Units:
    """With what went from one stockpile to another back where it was."""
    stock = {stockpile: dict(row) for stockpile, row in allocation.items()}
    for each in transfers:
        if each.source is not None and each.target is not None:
            stock[each.source][each.material] += each.units
            stock[each.target][each.material] -= each.units
    return stock


def yards_of(project: Project, allocation: Units) -> tuple[str, ...]:
    """The stockpiles that hold anything."""
    return tuple(each.name for each in project.stockpiles if any(allocation.get(each.name, {}).values()))


def fixed_costs(project: Project, allocation: Units) -> float:
    kept = yards_of(project, allocation)
    return sum(each.fixed_cost for each in project.stockpiles if each.name in kept)


def has_unpriced_shortage(project: Project, plan: Plan) -> bool:
    """Such a plan's cost is that of what it delivers, so delivering less looks like a saving."""
    unpriced = {material.name for material in project.materials if material.shortage_cost is None}
    short = (flood.short_by_material() for flood in plan.scenarios if flood.shortage)
    return bool(unpriced) and not all(map(unpriced.isdisjoint, short))


def is_appraised(plan: Plan) -> bool:
    return plan.appraisal is not None and plan.appraisal.today is not None


def own_score(project: Project, plan: Plan) -> Score | None:
    """A plan on all the floods; `None` for one made for the average flood and not tried on them."""
    if plan.method == "deterministic":
        return plan.appraisal.tried if plan.appraisal else None
    return score_of(project, plan, "", "plan")


def saving_over(before: Score, after: Score) -> float | None:
    """Per flood. Where demand that must be met is not, only allocations that are equally short can be compared.

    A difference so small that it may be the luck of the search is no saving.
    """
    if before.expected_cost is not None and after.expected_cost is not None:
        saving = before.expected_cost - after.expected_cost
    elif all(abs(units - after.units_short.get(name, 0)) < _SAME for name, units in before.units_short.items()):
        saving = before.delivered_cost - after.delivered_cost
    else:
        return None
    dearer = before if saving > 0 else after
    return saving if abs(saving) > min(dearer.margin, _CLOSE_GAP * dearer.delivered_cost) else 0


def is_rough(score: Score) -> bool:
    """A saving over it is an upper bound only."""
    return score.margin > _CLOSE_GAP * (score.expected_cost or score.delivered_cost)


def payback(project: Project, plan: Plan) -> Payback:
    transfers = transfers_of(project, plan)
    unmoved, before = undone(plan.allocation, transfers), plan.appraisal.unmoved if plan.appraisal else None
    saving, chances, rough, cures = None, None, False, False
    if before and (after := own_score(project, plan)):
        saving, chances = saving_over(before, after), (before.shortage_chance, after.shortage_chance)
        rough = is_rough(before)
        cures = saving is None and _tonnes_short(project, after) < _tonnes_short(project, before)
    elif plan.relocation and plan.relocation.start_cost is not None and plan.status != "partial":
        only_moves = all(each.source is not None and each.target is not None for each in transfers)
        saving = plan.relocation.start_cost - plan.expected_cost if only_moves else None
    return Payback(
        units_moved(transfers),
        move_cost(project, transfers),
        fixed_costs(project, unmoved) - fixed_costs(project, plan.allocation),
        saving,
        rough,
        chances,
        cures,
        plan.fixed_allocation is None and not _fits(project, unmoved),
        project.settings.floods_in_period,
    )


def advises_against_moves(project: Project, plan: Plan) -> bool:
    """An investment has weighed its moves itself, and a named allocation is only scored."""
    return not plan.investment and plan.fixed_allocation is None and payback(project, plan).verdict == "loses"


def staying(project: Project, plan: Plan) -> Standing | None:
    """The stock as it lies, if the advice is to leave it there and it has been tried."""
    found = plan.appraisal.staying if plan.appraisal else None
    return found if found and advises_against_moves(project, plan) else None


def advised(project: Project, plan: Plan) -> Standing:
    """What a reader who follows the advice will get."""
    return staying(project, plan) or standing_of(plan)


def standing_of(plan: Plan) -> Standing:
    short = [flood for flood in plan.scenarios if flood.shortage]
    most: Counter[str] = Counter()
    sites: dict[str, float] = {}
    for flood in short:
        most |= flood.short_by_material()
        for site, row in flood.shortage.items():
            sites[site] = sites.get(site, 0) + flood.probability * sum(row.values())
    return Standing(
        plan.expected_cost,
        plan.costliest.name,
        plan.costliest.cost,
        len(plan.scenarios),
        len(short),
        min(1.0, plan.shortage_chance),
        {material: most[material] for row in plan.allocation.values() for material in row if most[material]},
        tuple(sorted(sites, key=lambda site: -sites[site])),
        plan.fleet,
        plan.lacks_trucks,
        max(flood.finish_min for flood in plan.scenarios),
    )


def _tonnes_short(project: Project, score: Score) -> float:
    return project.tonnes(score.units_short)


def _fits(project: Project, allocation: Units) -> bool:
    return all(
        project.minimum_stock.get(pile.name, {}).get(material, 0) <= units <= pile.capacity.get(material, units)
        for pile in project.stockpiles
        for material, units in allocation[pile.name].items()
    )
