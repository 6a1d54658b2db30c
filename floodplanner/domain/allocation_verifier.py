"""Re-checks what a plan does before the season: its allocation, its moves, and an investment's bill."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping

from floodplanner.domain.findings import Investment
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project, Units

Stock = Counter[tuple[str, str]]
"""Units by (place, material)."""


def allocation_faults(project: Project, plan: Plan) -> Iterator[str]:
    stock = flatten(plan.allocation)
    if not are_whole(stock):
        yield "the allocation is not in whole units"
    if plan.fixed_allocation is not None:
        if +stock != +flatten(project.allocations[plan.fixed_allocation]):
            yield "the allocation differs from the named one"
        return
    for stockpile in project.stockpiles:
        for name, capacity in stockpile.capacity.items():
            if stock[stockpile.name, name] > capacity:
                yield f"{stockpile.name} is over its capacity for {name}"
    yield from (f"{place} is under its minimum of {name}" for place, name in flatten(project.minimum_stock) - stock)
    if plan.investment:
        yield from _bill_faults(project, plan.investment, stock)
        yield from _total_faults(project, plan, plan.investment)
        return
    for material in project.materials:
        if sum(stock[stockpile.name, material.name] for stockpile in project.stockpiles) != material.available:
            yield f"the allocation of {material.name} does not add up to what is available"
    if (relocation := plan.relocation) is not None:
        moves = (flatten(project.allocations[relocation.start]) - stock).total()
        if moves != relocation.moves or (relocation.max_moves is not None and moves > relocation.max_moves):
            yield f"the allocation moves {moves} units"


def _bill_faults(project: Project, bill: Investment, stock: Stock) -> Iterator[str]:
    materials = {material.name: material for material in project.materials}
    start = flatten({} if bill.start is None else project.allocations[bill.start])
    after, sent, spending = start.copy(), Stock(), 0.0
    for transfer in bill.transfers:
        source, target, material = str(transfer.source), str(transfer.target), materials[transfer.material]
        if not are_whole({source: transfer.units}):
            yield "a transfer is not in whole units"
        sent[source, material.name] += transfer.units
        after.update({(source, material.name): -transfer.units, (target, material.name): transfer.units})
        km = project.transfer_distance_km(source, target)
        if km == math.inf:
            yield f"no road leads from {source} to {target}"
        spending += transfer.units * ((material.handling_cost or 0) + project.transfer_cost_per_km(material) * km)
    yield from (f"{place} sends more {name} than it starts with" for place, name in sent - start)
    for (place, name), units in flatten(bill.purchases).items():
        if materials[name].purchase_cost is None or not are_whole({name: units}):
            yield f"{units} of {name} cannot be bought"
        after[place, name] += units
        spending += units * (materials[name].purchase_cost or 0)
    if after != stock:
        yield "the start, the transfers and the purchases do not add up to the allocation"
    holding = {place for place, _ in +stock}
    spending += sum(stockpile.fixed_cost for stockpile in project.stockpiles if stockpile.name in holding)
    if not is_same(spending, bill.spending):
        yield f"the spending is {spending}, not {bill.spending}"
    if bill.budget is not None and spending > bill.budget and not is_same(spending, bill.budget):
        yield "the spending is over the budget"


def _total_faults(project: Project, plan: Plan, bill: Investment) -> Iterator[str]:
    settings = project.settings
    covered = math.fsum(flood.probability for flood in plan.scenarios if not +flatten(flood.shortage))
    asked = min(bill.cover_percent / 100, math.fsum(flood.probability for flood in plan.scenarios))
    if covered < asked - 2e-9 and plan.status != "partial":
        yield f"it covers only {covered} of the floods"
    tail_cost, left = 0.0, settings.tail_percent / 100
    for flood in sorted(plan.scenarios, key=lambda flood: -flood.cost):
        tail_cost += flood.cost * min(flood.probability, left) / (settings.tail_percent / 100)
        left -= min(flood.probability, left)
    weight = settings.tail_weight_percent / 100
    total = bill.spending + settings.floods_in_period * ((1 - weight) * plan.expected_cost + weight * tail_cost)
    figures = (
        ("cover", min(1.0, covered), bill.covered),
        ("tail cost", tail_cost, bill.tail_cost),
        ("total", total, bill.total),
    )
    yield from (f"the {name} is {true}, not {stated}" for name, true, stated in figures if not is_same(true, stated))
    if bill.lower_bound > total and not is_same(bill.lower_bound, total):
        yield "the lower bound is above the total"


def flatten(table: Units) -> Stock:
    return Counter({(place, material): units for place, row in table.items() for material, units in row.items()})


def are_whole(table: Mapping[str, int] | Mapping[tuple[str, str], int]) -> bool:
    return all(type(units) is int and units >= 0 for units in table.values())


def is_same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-6)
