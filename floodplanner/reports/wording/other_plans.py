"""Other plans beside the plan: what other budgets would do, and how a what-if differs."""

from collections.abc import Sequence
from functools import partial

from floodplanner.domain.findings import Investment
from floodplanner.domain.language import tr
from floodplanner.domain.payback import (
    has_unpriced_shortage,
    yards_of,
)
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports.wording.certainty import marked
from floodplanner.reports.wording.investment import beyond_money
from floodplanner.reports.wording.numbers import (
    chance,
    count,
    decimal,
    in_order,
    mean_load,
    money,
    names,
    sentences,
    trucks,
)

_LESS, _MORE = 2 / 3, 3 / 2
"""Of the plan's spending."""
_MUCH_SHORTER, _MUCH_DEARER = 1.1, 1.01


def outcome(project: Project, plan: Plan) -> str:
    """Of a plan that stands beside another. It gives no cost that leaves out what is short."""
    text = tr("{share} of floods are served in full")
    if not has_unpriced_shortage(project, plan):
        text = tr("{share} of floods are served in full, at {cost} a flood")
    cost = money(plan.expected_cost, project.settings.currency)
    return marked(text.format(share=chance(max(0.0, 1 - plan.shortage_chance)), cost=cost), plan)


def distinct_budgets(plan: Plan | None, budgets: Sequence[Plan]) -> list[tuple[Plan, Investment]]:
    """By rising spending, with the plan among them. Of those that spend the same, the plan or else the first stays.

    A search that was cut short is left out, unless it serves more floods in full than every cheaper plan.
    """
    by_spending: dict[int, tuple[Plan, Investment]] = {}
    for each in (plan, *budgets):
        if each and each.investment:
            by_spending.setdefault(round(each.investment.spending), (each, each.investment))
    points: list[tuple[Plan, Investment]] = []
    for each, its in map(by_spending.__getitem__, sorted(by_spending)):
        if each is plan or not each.unfinished or all(cheaper.covered < its.covered - 1e-9 for _, cheaper in points):
            points.append((each, its))
    return points


def budgets_on_curve(plan: Plan | None, budgets: Sequence[Plan]) -> list[tuple[Plan, Investment]]:
    """Without those that miss their goal and serve fewer floods in full than a cheaper one."""
    points = distinct_budgets(plan, budgets)
    return [
        (each, its)
        for number, (each, its) in enumerate(points)
        if each.status != "partial" or all(cheaper.covered <= its.covered + 1e-9 for _, cheaper in points[:number])
    ]


def rival_of(project: Project, plan: Plan) -> tuple[Plan, Investment] | None:
    """Where a shortage has no price, or a goal is missed: the point of the curve that a director must also hear of.

    Within the budget, it serves more floods in full, or as many for much less.
    """
    own = plan.investment
    if own is None or not (plan.status == "partial" or has_unpriced_shortage(project, plan)):
        return None
    rivals = [
        (each, its)
        for each in plan.budgets
        if (its := each.investment)
        and (
            (plan.status == "partial" and its.covered > own.covered + 1e-9 and its.spending <= (own.budget or 0))
            or (0 < own.covered < its.covered + 1e-9 and its.spending < _LESS * own.spending)
        )
    ]
    return max(rivals, key=lambda point: (round(point[1].covered, 9), -point[1].spending), default=None)


def rival_note(project: Project, plan: Plan) -> str:
    if plan.investment is None or (rival := rival_of(project, plan)) is None:
        return ""
    other, its = rival
    if its.covered > plan.investment.covered + 1e-9:
        text = tr("This plan aims to deliver the most. Another serves more floods in full: {share}, for {spending}.")
    else:
        text = tr("A plan for only {spending} also serves {share} of floods in full.")
    share = marked(chance(its.covered), other)
    notes = [text.format(share=share, spending=money(its.spending, project.settings.currency))]
    return sentences([*notes, shortages_side_by_side(project, other, plan)])


def shortages_side_by_side(project: Project, other: Plan, plan: Plan) -> str:
    if (short := mean_shortage(project, other)) != (own := mean_shortage(project, plan)) and short and own:
        if len({*other.expected_shortage(), *plan.expected_shortage()}) > 1:
            short, own = (
                tr("{units} ({tonnes} t)").format(units=units, tonnes=_tonnes(project.tonnes(each.expected_shortage())))
                for units, each in ((short, other), (own, plan))
            )
        return tr("The mean flood is then short of {short}; under this plan, of {own}.").format(short=short, own=own)
    return ""


def _tonnes(tonnes: float) -> str:
    return count(tonnes) if tonnes >= 10 else decimal(round(tonnes, 1))


def further_yards_note(project: Project, other: Plan, plan: Plan) -> str:
    """A lease that is given up now may not be there when more money is."""
    own = yards_of(project, plan.allocation)
    further = [yard for yard in yards_of(project, other.allocation) if yard not in own]
    return tr("That plan also uses {yards}.").format(yards=names(further)) if further else ""


def more_than_stock_note(project: Project, plan: Plan, stock_cost: float) -> str:
    """Where the lacking stock, at `stock_cost`, is not all that it takes to serve every flood."""
    own, show = plan.investment, partial(money, currency=project.settings.currency, up=True)
    serving_all = [(each, its) for each, its in distinct_budgets(None, plan.budgets) if not each.shortage_chance]
    if own and serving_all and (yards := further_yards_note(project, serving_all[0][0], plan)):
        text = tr("That is the stock alone: the plan found for every flood spends {spending}.")
        return sentences([text.format(spending=show(serving_all[0][1].spending)), yards])
    if own and not own.cover_percent and (own.budget_needed or 0) > _MUCH_DEARER * (own.spending + stock_cost):
        text = tr("That is the stock alone: with the yards and moves that it needs, the budget comes to {budget}.")
        return text.format(budget=show(own.budget_needed or 0))
    return ""


def mean_shortage(project: Project, plan: Plan) -> str:
    return mean_load(in_order(project, plan.expected_shortage()))


def is_much_shorter(project: Project, other: Plan, plan: Plan) -> bool:
    """The other's mean flood lacks clearly more tonnes, which the share of floods served in full does not show."""
    return 0 < _MUCH_SHORTER * project.tonnes(plan.expected_shortage()) < project.tonnes(other.expected_shortage())


def budget_notes(project: Project, plan: Plan, investment: Investment, told: Sequence[Plan] = ()) -> list[str]:
    """The points of the budget curve that are nearest to two thirds, and to half as much again, of the spending.

    A point is left out if it spends and serves the same as one of the plans that are `told` beside these.
    """
    if not (plan.budgets or plan.budgets_tried):
        return [tr("Other budgets have not been tried.")]
    show, notes = partial(money, currency=project.settings.currency), []
    others = [(each, its) for each, its in budgets_on_curve(plan, plan.budgets) if each is not plan]
    less = [point for point in others if point[1].spending < investment.spending]
    more = [point for point in others if point[1].spending > investment.spending]
    if has_unpriced_shortage(project, plan):
        # The share of floods is then all that is said of a point, so it has to differ.
        more = [point for point in more if point[1].covered > investment.covered + 1e-9][:1] or more
        less = list({round(point[1].covered, 9): point for point in reversed(less)}.values())  # The cheapest of each.
    text = tr("For {spending}, {outcome}.")
    said = [(each.investment.spending, each.investment.covered) for each in told if each.investment]
    for points, share in ((less, _LESS), (more, _MORE)):
        if points is less and (rival := rival_note(project, plan)):
            notes.append(rival)
        elif points:
            other, its = min(points, key=lambda point: abs(point[1].spending - share * investment.spending))
            if (its.spending, its.covered) not in said:
                notes.append(text.format(spending=show(its.spending, up=True), outcome=outcome(project, other)))
                notes += filter(None, [further_yards_note(project, other, plan)])
    if not plan.budgets_tried:
        return [*notes, tr("Not every budget has been tried.")]
    if not less:
        notes.insert(0, tr("No plan that spends less was found."))
    dearer = (each for each in plan.budgets if each.investment and each.investment.spending > investment.spending)
    if not more and any(each.unfinished for each in dearer):
        notes.append(tr("The search was cut short before it showed what more money would do."))
    elif not more:
        notes.append(tr("No budget tried above this plan's spending gives a better plan."))
    if plan.shortage_chance and (needs := beyond_money(project, plan)):
        notes.append(tr("No budget was found that serves every flood: that also takes {needs}.").format(needs=needs))
    return notes


def dearer_fleet_note(plan: Plan) -> str:
    """More stock is no use without the trucks to carry it."""
    if not (plan.investment and (own := plan.fleet)):
        return ""
    dearest, its = budgets_on_curve(plan, plan.budgets)[-1] if plan.budgets else (plan, plan.investment)
    if its.covered <= plan.investment.covered or dearest.fleet is None or dearest.fleet.sufficient <= own.sufficient:
        return ""
    text = tr("With a larger budget, serving {share} of floods in full would take {trucks}.")
    return text.format(share=chance(its.covered), trucks=trucks(dearest.fleet.sufficient))
