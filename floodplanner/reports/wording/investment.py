"""What an investment buys, which yards it keeps, and what it falls short of."""

from collections.abc import Sequence
from functools import partial

from floodplanner.domain.findings import Cause, Investment, Shortfall
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.moves import bought, purchase_cost, units_moved
from floodplanner.domain.payback import (
    advises_against_moves,
    fixed_costs,
    has_unpriced_shortage,
    payback,
    start_of,
    yards_of,
)
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import NO_ROAD, Project
from floodplanner.domain.throughput import bottlenecks
from floodplanner.reports.wording.moves import over_budget_note, period
from floodplanner.reports.wording.numbers import (
    brief_load,
    chance,
    decimal,
    floods,
    money,
    names,
    percent,
    sentences,
    trucks,
)

_MOST_YARDS_NAMED = 8
_NOT_FOR_SALE: dict[Cause, str] = {
    "trucks": tr_later("more trucks"),
    "loading": tr_later("more loading slots"),
    "unloading": tr_later("more unloading slots"),
    "no_road": tr_later("an open road to every site"),
    "road_time": tr_later("more time for the drive"),
    "storage": tr_later("more storage"),
}


def investment_headline(project: Project, plan: Plan, investment: Investment) -> str:
    show = partial(money, currency=project.settings.currency)
    buys, moves = bool(bought(project, investment)), bool(units_moved(investment.transfers))
    if buys and moves:
        action = tr("Buy and move stock, and spend {spending} in all.")
    elif buys:
        action = tr("Move nothing. Buy stock, and spend {spending} in all.")
    elif moves:
        action = tr("Buy nothing. Move stock, and spend {spending} in all.")
    else:
        action = tr("Move nothing, and buy nothing.")
    if has_unpriced_shortage(project, plan):
        result = tr("{share} of floods are then served in full.")
    elif plan.shortage_chance:
        result = tr("{share} of floods are then served in full, and a flood costs {cost} on average.")
    else:
        result = tr("Every flood is then served in full, and costs {cost} on average.")
    said = [
        action.format(spending=show(investment.spending)),
        over_budget_note(project, plan),
        *_yard_changes(project, plan, investment),
        result.format(share=chance(investment.covered), cost=show(plan.expected_cost)),
    ]
    return sentences(said)


def _yard_changes(project: Project, plan: Plan, investment: Investment) -> list[str]:
    if investment.start is None:
        return []
    today, planned = (set(yards_of(project, each)) for each in (project.allocations[investment.start], plan.allocation))
    changes = (
        (len(planned - today), tr("Open 1 yard."), tr("Open {count} yards.")),
        (len(today - planned), tr("Close 1 yard."), tr("Close {count} yards.")),
    )
    return [one if number == 1 else several.format(count=number) for number, one, several in changes if number]


def period_note(project: Project, plan: Plan) -> str:
    """Whether a move, a yard or a purchase pays turns on this one setting."""
    if not plan.investment:
        return ""
    text = tr("Spending is weighed against the cost of {floods} in the period that the budget and the rents are for.")
    notes = [text.format(floods=period(project))]
    dated = [event.date.year for event in project.history if event.date]
    if len(dated) == len(project.history) and len(set(dated)) > 1:
        years = max(dated) - min(dated) + 1
        text = tr("The history has {floods} in {years} years, or {rate} a year.")
        notes.append(text.format(floods=floods(len(dated)), years=years, rate=decimal(round(len(dated) / years, 2))))
    return sentences(notes)


def beyond_money(project: Project, plan: Plan) -> str:
    """What else it takes to serve every flood, if no budget would: `more trucks and more storage`. Otherwise blank."""
    # Under a tight budget, the lack of stock hides the other causes. The points of the curve with no limit show them.
    failing = [each for each in (plan, *plan.budgets) if each.investment and each.investment.beyond_money]
    if not failing:
        return ""
    shortfalls = [shortfall for each in failing for shortfall in each.shortfalls]
    causes = {each.cause for each in shortfalls}
    more = max(_trucks_for_everything(each.shortfalls) for each in failing)
    needs = [
        _larger_fleet(project, more) if cause == "trucks" and more else tr(text)
        for cause, text in _NOT_FOR_SALE.items()
        if cause in causes
    ]
    lacking = {each.material for each in shortfalls if each.cause == "stock"}
    if unpriced := [each.name for each in project.materials if each.name in lacking and each.purchase_cost is None]:
        needs.append(tr("a purchase cost for {materials}").format(materials=names(unpriced)))
    return names(needs) or tr("more trucks, loading slots, roads or storage")


def _trucks_for_everything(shortfalls: Sequence[Shortfall]) -> float:
    """How many to add. 0 if anything else is in the way, since they would then carry only a part."""
    if any(each.cause != "trucks" or each.places for each in shortfalls):
        return 0
    return max((each.cure or 0 for each in shortfalls), default=0)


def _larger_fleet(project: Project, more: float) -> str:
    """In all, since the contract that stands beside this may be for fewer trucks than the project has."""
    if any(each.fleet is None for each in project.trucks):
        return tr("more trucks")
    return tr("about {trucks} in all").format(trucks=trucks(more + sum(each.fleet or 0 for each in project.trucks)))


def unmet_goal_notes(project: Project, plan: Plan) -> list[str]:
    """What a partial investment falls short of, and the budget that would do."""
    investment = plan.investment
    if investment is None or plan.status != "partial":
        return []
    if investment.cover_percent:
        missed = tr("That is short of the {share} asked for.").format(share=percent(investment.cover_percent / 100))
    else:
        missed = tr("That leaves demand unmet that has to be met.")
    if investment.budget_needed is None:
        text, needs = tr("No budget was found that would do: it also takes {needs}."), beyond_money(project, plan)
        return [missed, text.format(needs=needs)] if investment.beyond_money else [missed]
    needed = money(investment.budget_needed, project.settings.currency, up=True)
    if not investment.cover_percent and all(material.shortage_cost is None for material in project.materials):
        return [tr("Serving every flood would take a budget of {budget}.").format(budget=needed)]
    return [missed, tr("A budget of {budget} would do.").format(budget=needed)]


def purchase_notes(project: Project, investment: Investment) -> list[str]:
    show, units = partial(money, currency=project.settings.currency), bought(project, investment)
    if units:
        notes = [
            tr("Buy {units}, for {cost}.").format(
                units=brief_load(units), cost=show(purchase_cost(project, units) or 0)
            )
        ]
    elif all(material.purchase_cost is None for material in project.materials):
        notes = [tr("Nothing: no material has a purchase cost, so none can be bought.")]
    else:
        notes = [tr("Buy nothing.")]
    if investment.budget is not None:
        text = tr("With transfers and fixed costs, the plan spends {spending} of a budget of {budget}.")
        notes.append(text.format(spending=show(investment.spending), budget=show(investment.budget)))
    elif investment.spending:
        text = tr("With transfers and fixed costs, the plan spends {spending}; no budget limits it.")
        notes.append(text.format(spending=show(investment.spending)))
    must_be_met = any(material.shortage_cost is None for material in project.materials if material.name in units)
    if must_be_met and investment.budget is None and not investment.cover_percent:
        notes.append(tr("It buys for the very largest flood; a budget, or a share of floods to cover, would buy less."))
    return notes


def total_note(project: Project, investment: Investment) -> str:
    """What the plan minimises."""
    settings, show = project.settings, partial(money, currency=project.settings.currency)
    text = tr("The total for the period, the spending and the cost of {floods}, is {total}.")
    notes = [text.format(floods=period(project), total=show(investment.total))]
    if settings.tail_weight_percent:
        text = tr("In it, the worst {share} of floods, at {cost} each, have a weight of {weight}.")
        share, weight = percent(settings.tail_percent / 100), percent(settings.tail_weight_percent / 100)
        notes.append(text.format(share=share, cost=show(investment.tail_cost), weight=weight))
    return sentences(notes)


def yard_notes(project: Project, plan: Plan) -> list[str]:
    """If the plan's moves do not pay, the yards stay as they are."""
    start, listed = start_of(project, plan), partial(names, most=_MOST_YARDS_NAMED)
    before = project.allocations[start] if start is not None else plan.allocation
    after = before if advises_against_moves(project, plan) else plan.allocation
    today, planned = yards_of(project, before), yards_of(project, after)
    groups = (
        (tr("Keep {yards}."), [yard for yard in planned if yard in today]),
        (tr("Open {yards}."), [yard for yard in planned if yard not in today]),
        (tr("Close {yards}."), [yard for yard in today if yard not in planned]),
        (tr("Leave {yards} empty."), [each.name for each in project.stockpiles if each.name not in today + planned]),
    )
    notes = [text.format(yards=listed(yards)) for text, yards in groups if yards]
    notes += _farther(project, today, planned)
    if planned != today and not plan.investment and payback(project, plan).verdict == "unknown":
        notes.append(tr("That is only if the moves turn out to pay."))
    if cost := fixed_costs(project, after):
        text = tr("The yards in use cost {cost} for the period.")
        notes.append(text.format(cost=money(cost, project.settings.currency)))
        if plan.investment and any(each.kind == "loading" for each in bottlenecks(project)):
            notes.append(tr("A yard may be worth that only for its loading bay: check Departures per step first."))
    return notes


def _farther(project: Project, today: Sequence[str], planned: Sequence[str]) -> list[str]:
    """For the site that loses most by the yards that close."""

    def nearest(site: str, yards: Sequence[str]) -> float:
        return round(min((project.distances_km.get((yard, site), NO_ROAD) for yard in yards), default=NO_ROAD), 1)

    changes = [(each.name, nearest(each.name, today), nearest(each.name, planned)) for each in project.sites]
    if not (losers := [(site, before, after) for site, before, after in changes if before < after < NO_ROAD]):
        return []
    site, before, after = max(losers, key=lambda each: each[2] - each[1])
    text = tr("{site} loses most: its nearest stock is then {after} km away, against {before} km today.")
    return [text.format(site=site, after=decimal(after), before=decimal(before))]
