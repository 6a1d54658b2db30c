"""What keeps an investment from being planned, in a project that is otherwise sound."""

import math
from collections.abc import Iterator

from floodplanner.domain import schema
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.project import CURRENT, Project, Units
from floodplanner.domain.season_checks import minimum_above


def starting_stock(project: Project, start_from: str | None) -> str | None:
    """The allocation to start from: the one named, or today's stock, or `None` where there is no stock at all."""
    if start_from in project.allocations:
        return start_from
    if start_from is not None:
        message = tr("There is no allocation named {name}. Choose one of: {known}.")
        if not project.allocations:
            message = tr("There is no allocation named {name}. Add it to the Allocations table.")
        raise InputError(message.format(name=start_from, known=", ".join(project.allocations)))
    if CURRENT in project.allocations:
        return CURRENT
    if material := next((material for material in project.materials if material.available), None):
        message = tr(
            "{units} of {material} are available, but nothing says where they are today. "
            "Enter today's stock in Allocations under the name “{name}”, or set Available to 0 to start with none."
        ).format(units=f"{material.available:,.0f}", material=material.name, name=shown_name(CURRENT))
        column = schema.MATERIALS.column("available").header
        raise InputError([Problem(message, table=schema.MATERIALS.sheet, row=(material.name,), column=column)])
    return None


def require_affordable(project: Project, start: str | None, budget: float | None, cover: float | None) -> None:
    """Raises InputError where plain sums show that no allocation is allowed. `None` is the figure in Settings."""
    for field, figure in (("budget", budget), ("cover_percent", cover)):
        column = schema.SETTINGS.column(field)
        if fault := column.fault(figure):
            raise InputError([Problem(fault, column=tr(column.header))])
    stock = {} if start is None else project.allocations[start]
    if problems := list(_misfits(project, start, stock)) or list(_budget(project, stock, budget)):
        raise InputError(problems)


def _units(stock: Units, material: str) -> int:
    return sum(row.get(material, 0) for row in stock.values())


def _misfits(project: Project, start: str | None, stock: Units) -> Iterator[Problem]:
    for material in project.materials:
        held = _units(stock, material.name)
        room = sum(stockpile.capacity.get(material.name, math.inf) for stockpile in project.stockpiles)
        if material.purchase_cost is None:
            yield from minimum_above(project, material.name, held)
        if held > room:
            message = tr(
                "There are {units} of {material}, but all stockpiles together hold only {capacity}, "
                "and nothing is thrown away. Raise a capacity, or add a stockpile."
            ).format(units=f"{held:,}", material=material.name, capacity=f"{room:,.0f}")
            yield Problem(message, table=schema.ALLOCATIONS.sheet, row=(str(start),), column=material.name)


def _budget(project: Project, stock: Units, given: float | None) -> Iterator[Problem]:
    budget = project.settings.budget if given is None else given
    fixed, bought = _least_fixed_cost(project, stock), _least_purchases(project, stock)
    if budget is None or budget >= (fixed + bought) * (1 - 1e-9):
        return
    if budget < fixed:
        message = tr(
            "The budget of {budget} is below the {fixed} of fixed costs that cannot be avoided, since the stock has "
            "to be kept somewhere. Raise it to at least {least}, or lower a Fixed cost or a minimum stock."
        )
    else:
        message = tr(
            "The budget of {budget} does not pay for the minimum stock. "
            "Raise it to at least {least}, or lower a minimum."
        )
    figures = {"budget": budget, "fixed": fixed, "least": math.ceil(fixed + bought)}
    text = message.format(**{name: f"{figure:,.2f}".removesuffix(".00") for name, figure in figures.items()})
    yield Problem(text, table=schema.SETTINGS.sheet, column="Budget") if given is None else Problem(text)


def _least_purchases(project: Project, stock: Units) -> float:
    return sum(
        (each.purchase_cost or 0) * max(0, _units(project.minimum_stock, each.name) - _units(stock, each.name))
        for each in project.materials
    )


def _least_fixed_cost(project: Project, stock: Units) -> float:
    """A lower bound: the stockpiles with a minimum, and the cheapest of as many others as the stock needs."""
    kept = [each for each in project.stockpiles if any(project.minimum_stock.get(each.name, {}).values())]
    others = [each for each in project.stockpiles if each not in kept]
    further = 0.0
    for name in (material.name for material in project.materials):
        left = _units(stock, name) - sum(each.capacity.get(name, math.inf) for each in kept)
        usable = [each for each in others if each.capacity.get(name) != 0]
        count = 0
        for room in sorted((each.capacity.get(name, math.inf) for each in usable), reverse=True):
            count += left > 0
            left -= room
        further = max(further, sum(sorted(each.fixed_cost for each in usable)[:count]))
    return sum(each.fixed_cost for each in kept) + further
