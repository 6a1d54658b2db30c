"""What a what-if changes, and what comes of it, in words."""

from functools import partial

from floodplanner.domain.coverage import share_covered
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project, WhatIf
from floodplanner.domain.what_if_results import current_what_ifs
from floodplanner.reports.wording.certainty import marked
from floodplanner.reports.wording.numbers import chance, count, money, names, percent, sentences, times, trucks
from floodplanner.reports.wording.other_plans import is_much_shorter, shortages_side_by_side


def describe(project: Project, what_if: WhatIf) -> str:
    """`North closed and floods 20% larger`. Blank if it changes nothing."""
    changes = []
    if what_if.closed:
        changes.append(tr("{stockpiles} closed").format(stockpiles=names(what_if.closed)))
    if what_if.budget is not None:
        changes.append(tr("a budget of {money}").format(money=money(what_if.budget, project.settings.currency)))
    if what_if.cover_percent is not None:
        changes.append(tr("{share} of floods covered").format(share=percent(what_if.cover_percent / 100)))
    for truck, fleet in what_if.fleets.items():
        changes.append(trucks(fleet) if len(project.trucks) == 1 else times(count(fleet), truck))
    if growth := what_if.flood_percent - 100:
        change = tr("floods {share} larger") if growth > 0 else tr("floods {share} smaller")
        changes.append(change.format(share=percent(abs(growth) / 100)))
    return names(changes, most=len(changes))


def unprepared_note(name: str, plan: Plan, other_project: Project, other: Plan) -> str:
    """A what-if is planned afresh, and so may cope with floods that the plan's own stock would not."""
    share = share_covered(other_project, plan.allocation)
    if share > 1 - max(plan.shortage_chance, other.shortage_chance) - 1e-9:
        return ""
    text = tr("“{name}” needs other purchases: this plan's own stock would serve at most {share} of floods in full.")
    return text.format(name=name, share=chance(share))


def what_if_headline(project: Project, plan: Plan | None) -> str:
    """Names the what-if that leaves the most floods short or, where that is the same, that changes the money most."""
    tried = list(current_what_ifs(project, plan)) if plan else []
    others = [(marked(name, other), other) for name, _, other in tried]
    if plan is None or not others:
        return tr("What if a yard closes, the money is cut, or the floods grow?")
    notes = (unprepared_note(name, plan, changed, other) for name, changed, other in tried)
    unprepared = next(filter(None, notes), "")
    others.sort(key=lambda each: -project.tonnes(each[1].expected_shortage()))  # That settles a tie.
    name, worst = max(others, key=lambda each: round(each[1].shortage_chance, 9))
    if worst.shortage_chance > plan.shortage_chance + 1e-9:
        text = tr("“{name}” hurts most: {share} of floods run short, against {own} under the plan.")
        hurts = text.format(name=name, share=chance(worst.shortage_chance), own=chance(plan.shortage_chance))
        return sentences([hurts, unprepared])
    if shorter := [(name, other) for name, other in others if is_much_shorter(project, other, plan)]:
        name, other = shorter[0]
        deepens = tr("“{name}” leaves more short.").format(name=name)
        return sentences([deepens, shortages_side_by_side(project, other, plan), unprepared])
    if unprepared:
        return unprepared
    name, best = min(others, key=lambda each: each[1].shortage_chance)
    if best.shortage_chance < plan.shortage_chance - 1e-9:
        text = tr("“{name}” helps most: {share} of floods run short, against {own} under the plan.")
        return text.format(name=name, share=chance(best.shortage_chance), own=chance(plan.shortage_chance))
    show = partial(money, currency=project.settings.currency)
    if plan.investment:
        spent = plan.investment.spending
        spendings = [(name, other.investment.spending) for name, other in others if other.investment]
        name, spending = max(spendings, key=lambda each: abs(each[1] - spent))
        if show(spending) != show(spent):
            text = tr("No what-if makes a shortage likelier. With “{name}” the spending is {spending}, against {own}.")
            return text.format(name=name, spending=show(spending), own=show(spent))
    name, other = max(others, key=lambda each: abs(each[1].expected_cost - plan.expected_cost))
    cost, own = show(other.expected_cost), show(plan.expected_cost)
    if cost == own:
        return tr("No what-if makes a shortage likelier, or changes the cost of a flood.")
    text = tr("No what-if makes a shortage likelier. With “{name}” a flood costs {cost}, against {own}.")
    return text.format(name=name, cost=cost, own=own)
