"""The truck contract: how many, what fewer would serve, and what a small fleet costs in money and in time."""

from collections.abc import Mapping, Sequence

from floodplanner.domain.appraisal import is_loose
from floodplanner.domain.coverage import coverage
from floodplanner.domain.findings import FleetNeed, Haste, Shortfall, is_much_sooner
from floodplanner.domain.language import tr
from floodplanner.domain.payback import advised
from floodplanner.domain.plan import Plan, ScenarioPlan
from floodplanner.domain.project import Project
from floodplanner.reports.wording.numbers import count, duration, money, trucks

_TIGHT = 0.95
"""Of the deadline."""
_WORTH_SAYING = 0.01
"""Of the cost of a flood."""


def fleet_notes(project: Project, plan: Plan) -> list[str]:
    """The fleet to contract for. It says what the contract changes in the plan's own timetables."""
    standing = advised(project, plan)
    if (fleet := standing.fleet) is None or not fleet.sufficient:
        return []
    if standing.lacks_trucks:
        more = _more_trucks(plan.shortfalls if fleet is plan.fleet else ())
        return [tr("The fleet is too small for some of the demand."), more, *_slow_bays(plan.shortfalls)]
    if standing.shortage_chance:
        text = tr("Contract for {trucks}: enough to carry all that this plan delivers, in every flood, {in_time}.")
    elif plan.method == "deterministic" and fleet is plan.fleet:
        text = tr("The average flood takes {trucks}. Larger floods need more.")
    else:
        text = tr("Contract for {trucks}: enough to serve every flood {in_time}.")
    notes = [
        text.format(trucks=trucks(fleet.sufficient, fleet.by_type), in_time=_in_time(project)),
        *_timing(project, fleet, standing.longest_min),
    ]
    if (fleet.finish_min or standing.longest_min) > _TIGHT * 60 * max(_deadlines_h(project)):
        text = tr("With only {trucks} there is no time for a breakdown or a slow road, so allow spare trucks.")
        notes.append(text.format(trucks=trucks(fleet.sufficient)))
    if round(fleet.extra_cost, 2) > _WORTH_SAYING * plan.expected_cost:
        text = tr("With so few trucks, haulage costs {cost} more a flood than is shown.")
        notes.append(text.format(cost=money(fleet.extra_cost, project.settings.currency)))
    if fleet is plan.fleet and fleet.finish_min and _trucks_have_a_price(project):
        notes += _at_full_speed(project, plan, fleet, fleet.finish_min)
    notes += _slow_bays(plan.shortfalls)
    if _may_be_too_few(project, plan, fleet, standing.most_short):
        return [*notes, tr("That is the whole fleet, and stock is left undelivered: try more trucks as a what-if.")]
    if plan.stopped and is_loose(fleet):
        text = tr("Far fewer may do, perhaps only {count}: allow the search more time before you sign.")
        notes.append(text.format(count=count(fleet.lower_bound)))
    elif fleet.lower_bound < fleet.sufficient - 1:
        text = tr("Fewer may do, though not under {count}: try a smaller fleet as a what-if.")
        notes.append(text.format(count=count(fleet.lower_bound)))
    return notes + (_shares_beyond_a_shortage(fleet) if standing.shortage_chance else _shares(fleet))


def fleet_bound_notes(project: Project, plan: Plan) -> list[str]:
    """How far the fleet is proven to be the smallest."""
    fleet = advised(project, plan).contract
    if fleet is None or not fleet.sufficient:
        return []
    text = tr("This plan's deliveries in “{flood}” take at least {trucks}.")
    return [text.format(flood=fleet.scenario, trucks=trucks(fleet.lower_bound))]


def timetable_note(project: Project, plan: Plan) -> str:
    """For wherever trips are listed that use more trucks than the contract."""
    if plan.fleet is None or plan.lacks_trucks or plan.fleet.scheduled <= plan.fleet.sufficient:
        return ""
    if _trucks_have_a_price(project):
        text = tr("These timetables aim for least cost, not speed, with up to {trucks}. {count} can meet the deadline.")
    else:
        text = tr("These timetables use up to {trucks}, to finish early. The deadline can be met with {count}.")
    return text.format(trucks=trucks(plan.fleet.scheduled), count=count(plan.fleet.sufficient))


def haste_note(project: Project, plan: Plan, flood: ScenarioPlan) -> str:
    """The cheapest timetable may take hours longer to save a little."""
    if plan.fleet is None or (haste := plan.fleet.haste.get(flood.name)) is None:
        return ""
    return tr("For {cost} more, {trucks} could bring the same loads in {time}.").format(
        cost=money(haste.extra_cost, project.settings.currency),
        trucks=trucks(haste.trucks),
        time=duration(haste.finish_min),
    )


def _deadlines_h(project: Project) -> set[float]:
    return {site.deadline_h or project.settings.deadline_h for site in project.sites}


def _in_time(project: Project) -> str:
    first, last = (duration(60 * end(_deadlines_h(project))) for end in (min, max))
    if first == last:
        return tr("within the deadline of {time}").format(time=last)
    return tr("within each site's deadline, of {first} to {last}").format(first=first, last=last)


def _may_be_too_few(project: Project, plan: Plan, fleet: FleetNeed, most_short: Mapping[str, int]) -> bool:
    """Where no cause rules that out: every truck is in use, and more is short than is lacking."""
    if any(each.cause not in ("stock", "loading", "unloading") for each in plan.shortfalls):
        return False
    if any(each.fleet != fleet.by_type.get(each.name, 0) for each in project.trucks):
        return False
    rows = coverage(project, plan.allocation)
    return any(most_short.get(row.material, 0) > max(0, row.for_all - row.stock) for row in rows)


def _more_trucks(shortfalls: Sequence[Shortfall]) -> str:
    lacking = [each for each in shortfalls if each.cause == "trucks" and each.cure]
    if not lacking:
        return tr("Add trucks, and plan again.")
    most = max(lacking, key=lambda each: each.cure or 0)
    return tr("Add about {trucks}, and plan again.").format(trucks=trucks(most.cure or 0, most.trucks))


def _slow_bays(shortfalls: Sequence[Shortfall]) -> list[str]:
    if any(each.cause in ("loading", "unloading") or (each.cause == "trucks" and each.places) for each in shortfalls):
        return [tr("Loading or unloading is too slow. Put that right first, since it changes the number of trucks.")]
    return []


def _shares(fleet: FleetNeed) -> list[str]:
    for_90, for_95 = fleet.by_share.get("90"), fleet.by_share.get("95")
    if for_90 is None or for_95 is None or for_90 >= fleet.sufficient:
        return []
    if for_90 == for_95:
        return [tr("For 95% of floods, {trucks} would do.").format(trucks=trucks(for_95))]
    if for_95 >= fleet.sufficient:
        return [tr("For 90% of floods, {trucks} would do.").format(trucks=trucks(for_90))]
    return [
        tr("For 95% of floods {trucks} would do, and for 90%, {count}.").format(trucks=trucks(for_95), count=for_90)
    ]


def _shares_beyond_a_shortage(fleet: FleetNeed) -> list[str]:
    """The floods that a smaller fleet fails need not be those that are short already."""
    if (for_90 := fleet.by_share.get("90", fleet.sufficient)) >= fleet.sufficient:
        return []
    text = tr("With {trucks}, up to 10% of floods would get less than this plan brings them.")
    return [text.format(trucks=trucks(for_90))]


def _trucks_have_a_price(project: Project) -> bool:
    """Timetables then save km and call-outs, and may leave trucks idle. They do not show what more trucks gain."""
    return any(truck.cost_per_km or truck.cost_per_truck for truck in project.trucks)


def _at_full_speed(project: Project, plan: Plan, fleet: FleetNeed, contract_min: float) -> list[str]:
    """What further trucks gain, where the plan's own timetables do not show it."""
    floods = [fleet.haste.get(each.name) or Haste(each.finish_min, 0, 0) for each in plan.scenarios]
    if not is_much_sooner(soonest_min := max(each.finish_min for each in floods), contract_min):
        return []
    if not (extra_cost := max(each.extra_cost for each in floods)):
        text = tr("With {trucks}, every flood could be done in {time}.")
    else:
        text = tr("With {trucks}, every flood could be done in {time}, for up to {cost} more.")
    most = max(fleet.scheduled, *(each.trucks for each in floods))
    cost = money(extra_cost, project.settings.currency)
    return [text.format(trucks=trucks(most), time=duration(soonest_min), cost=cost)]


def _timing(project: Project, fleet: FleetNeed, own_min: float) -> list[str]:
    if fleet.scheduled <= fleet.sufficient or (fleet.finish_min and _trucks_have_a_price(project)):
        return [tr("The longest flood takes {time}.").format(time=duration(fleet.finish_min or own_min))]
    if fleet.finish_min is None:
        text = tr("The longest flood may then take until the deadline; with the {count} of the timetables, {own}.")
    elif fleet.finish_min > own_min:
        text = tr("The longest flood then takes {time}; with the {count} of the plan's timetables it takes {own}.")
    else:
        text = tr("The longest flood takes {time}.")
    return [text.format(time=duration(fleet.finish_min or 0), count=trucks(fleet.scheduled), own=duration(own_min))]
