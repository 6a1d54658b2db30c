"""Moving the stock: what it costs, what it saves, and whether it pays."""

import math
from collections import Counter
from collections.abc import Iterable
from functools import partial

from floodplanner.domain.findings import CurvePoint, Transfer
from floodplanner.domain.language import tr
from floodplanner.domain.moves import haulage
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.payback import Payback, payback, start_of, transfers_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports.wording.numbers import brief_load, chance, decimal, floods, load, money, sentences, trips


def transfer_action(transfer: Transfer) -> str:
    if transfer.source is None:
        return tr("Add")
    return tr("Remove") if transfer.target is None else tr("Move")


def floods_to_pay_back(number: float) -> float:
    """Rounded up: to a tenth while they are few."""
    return math.ceil(number - 1e-6) if number >= 10 else math.ceil(number * 10 - 1e-6) / 10


def period(project: Project) -> str:
    """The floods that a decision must last for."""
    return _floods(project.settings.floods_in_period)


def payback_note(number: float | None) -> str:
    if number is None:
        return ""
    if number == math.inf:
        return tr("It never pays back.")
    if number == 0:
        return tr("It pays back at once.")
    return tr("It pays back after {floods}.").format(floods=_floods(floods_to_pay_back(number)))


def curve_saving(plan: Plan, found: Payback, point: CurvePoint) -> float | None:
    """What a plan with fewer moves saves a flood: the plan's own saving, less what it costs more."""
    if point.move_cost is not None and not point.moved and point.expected_cost is not None:
        return 0
    if point.expected_cost is None or found.saving is None:
        return None
    return found.saving - (point.expected_cost - plan.expected_cost)


def move_headline(project: Project, plan: Plan) -> str:
    """The decision on the moves of a plan that chose its own allocation; empty where there is none to give."""
    if plan.investment or plan.fixed_allocation is not None or start_of(project, plan) is None:
        return ""
    found, show = payback(project, plan), partial(money, currency=project.settings.currency)
    cost, saving = show(found.cost or 0), show(max(0, found.saving or 0))
    if found.verdict == "none":
        return tr("Move nothing between the stockpiles.")
    if found.verdict in ("pays", "cures", "forced"):
        pays = payback_note(found.floods) if found.verdict == "pays" and found.floods not in (None, math.inf) else ""
        rent = _fixed_cost_notes(project, found)
        return sentences([tr("Move stock, for {cost}.").format(cost=cost), *rent, pays])
    if found.verdict != "loses":
        return ""
    if _smaller_move(project, plan, found):
        text = tr("Move less than this plan shows: all its moves would cost {cost}, to save {saving} a flood.")
    elif plan.relocation is None:
        text = tr("Do not move the stock as shown: that would cost {cost}, to save {saving} a flood.")
    else:
        text = tr("Move nothing: this plan's moves would cost {cost}, to save {saving} a flood.")
    return sentences(
        [text.format(cost=cost, saving=saving), *_fixed_cost_notes(project, found), _too_late(project, found)]
    )


def move_notes(project: Project, plan: Plan) -> list[str]:
    """What moves, at what cost, and whether that pays. Empty if the plan starts from nothing."""
    if (start := start_of(project, plan)) is None:
        return []
    found, transfers, name = payback(project, plan), transfers_of(project, plan), shown_name(start)
    notes = _verdict(project, plan, found) if found.moved else [tr("Move nothing between the stockpiles.")]
    notes += haulage_notes(project, plan)
    if added := _by_material(each for each in transfers if each.source is None):
        notes.append(tr("Add {units}: more is available than “{start}” holds.").format(start=name, units=added))
    if removed := _by_material(each for each in transfers if each.target is None):
        notes.append(tr("Remove {units}: less is available than “{start}” holds.").format(start=name, units=removed))
    return notes


def haulage_cost(project: Project, plan: Plan) -> str:
    """To three digits, since it is an estimate. Blank if there is none."""
    cost = haulage(project, transfers_of(project, plan)).cost
    return money(float(f"{cost:.3g}"), project.settings.currency) if cost else ""


def haulage_notes(project: Project, plan: Plan) -> list[str]:
    """With no rate for it in the settings, it is in no other figure."""
    if not (cost := haulage_cost(project, plan)):
        return []
    show = partial(money, currency=project.settings.currency)
    text = tr("The trucks for the transfers come on top: about {cost}, for {trips} there and back.")
    notes = [text.format(cost=cost, trips=trips(haulage(project, transfers_of(project, plan)).loads))]
    if (left := _too_little_left(project, plan)) is not None:
        notes.append(tr("The budget has no room for that: only {left} is left.").format(left=show(left)))
    return notes


def over_budget_note(project: Project, plan: Plan) -> str:
    if _too_little_left(project, plan) is None:
        return ""
    return tr("With the trucks for the transfers, that is over the budget.")


def _too_little_left(project: Project, plan: Plan) -> float | None:
    """What is left of the budget, if it does not pay for the haulage."""
    if (own := plan.investment) is None or own.budget is None:
        return None
    left = max(0, own.budget - own.spending)
    return left if haulage(project, own.transfers).cost > left else None


def fewest_note(plan: Plan) -> list[str]:
    if not plan.relocation or not any(each.source and each.target for each in plan.relocation.transfers):
        return []
    if plan.relocation.fewest:
        return [tr("No plan of this cost moves fewer units.")]
    return [tr("A plan of this cost that moves fewer units is not ruled out.")]


def _verdict(project: Project, plan: Plan, found: Payback) -> list[str]:
    show, moved = partial(money, currency=project.settings.currency), brief_load(found.moved)
    if found.cost is None:
        text = tr("This plan moves {units}, but no road joins some of the stockpiles. Enter their transfer distances.")
        return [text.format(units=moved)]
    unadvised = found.verdict == "loses" and not plan.investment
    if unadvised or (found.verdict == "unknown" and not plan.investment) or plan.fixed_allocation is not None:
        text = tr("Moving {units} would cost {cost}.")
    else:
        text = tr("Move {units}, for {cost}.")
    notes = [text.format(units=moved, cost=show(found.cost)), *_gains(project, found)]
    if found.verdict == "forced":
        notes.append(tr("Some of it must move in any case, for a closed yard, a capacity or a minimum stock."))
    elif found.verdict == "unknown":
        notes.append(tr("What that saves a flood has not been worked out."))
    elif found.verdict == "loses":
        notes.append(_why_not(project, plan, found))
    return notes


def _gains(project: Project, found: Payback) -> list[str]:
    show, notes = partial(money, currency=project.settings.currency), []
    if found.chances and chance(found.chances[0]) != chance(found.chances[1]):
        text = tr("That takes the chance of a shortage from {before} to {after}.")
        notes.append(text.format(before=chance(found.chances[0]), after=chance(found.chances[1])))
    elif found.cures:
        notes.append(tr("That leaves less demand unmet."))
    notes += _fixed_cost_notes(project, found)
    if found.saving is not None and found.floods is not None:
        if round(found.saving, 2) < 0:
            text = tr("A flood then costs {saving} more.")
        else:
            text = tr("It saves at most {saving} a flood.") if found.rough else tr("It saves {saving} a flood.")
        if round(found.saving, 2):
            notes.append(text.format(saving=show(abs(found.saving))))
        if found.verdict == "loses":
            notes.append(_too_late(project, found))
        elif found.saving >= 0:
            notes.append(payback_note(found.floods))
        elif found.verdict == "pays":
            notes.append(tr("Over the period it still pays."))
    return notes


def _fixed_cost_notes(project: Project, found: Payback) -> list[str]:
    saved = found.fixed_cost_saved
    text = tr("It saves {cost} in fixed costs.") if saved > 0 else tr("It adds {cost} in fixed costs.")
    return [text.format(cost=money(abs(saved), project.settings.currency))] if saved else []


def _why_not(project: Project, plan: Plan, found: Payback) -> str:
    cautious = plan.investment and (plan.investment.cover_percent or project.settings.tail_weight_percent)
    if cautious and plan.status != "feasible":
        return tr("The mean flood alone does not justify it: the plan also counts the cover and the worst floods.")
    if plan.investment:
        return tr("A longer search may do without these moves.")
    if point := _smaller_move(project, plan, found):
        text = tr("Moving only {units}, for {cost}, does pay: plan again with a limit of {count:,} moves.")
        cost = money(point.move_cost or 0, project.settings.currency)
        return text.format(units=load(point.moved), cost=cost, count=point.moves)
    if plan.relocation is None:
        text = tr("Fewer moves may pay: plan from “{start}” to find out.")
        return text.format(start=shown_name(start_of(project, plan) or ""))
    return tr("So leave the stock where it is.")


def _too_late(project: Project, found: Payback) -> str:
    if found.floods is None or found.floods == math.inf:
        return payback_note(found.floods)
    text = tr("That pays back only after {floods}, and the period has {period}.")
    return text.format(floods=_floods(floods_to_pay_back(found.floods)), period=period(project))


def _smaller_move(project: Project, plan: Plan, found: Payback) -> CurvePoint | None:
    """The point of the saving curve that gains most over the period, if any gains."""
    if any(each.fixed_cost for each in project.stockpiles):
        return None  # A point does not record which yards it keeps.

    def gain(point: CurvePoint) -> float:
        saving = curve_saving(plan, found, point)
        return 0 if saving is None or point.move_cost is None else saving * found.floods_in_period - point.move_cost

    best = max(plan.relocation.curve[:-1] if plan.relocation else (), key=gain, default=None)
    return best if best and gain(best) > 0 else None


def _floods(number: float) -> str:
    return floods(1) if number == 1 else tr("{count} floods").format(count=decimal(number))


def _by_material(transfers: Iterable[Transfer]) -> str:
    units: Counter[str] = Counter()
    for each in transfers:
        units[each.material] += each.units
    return load(units)
