"""A flood-day dispatch in words."""

from floodplanner.domain.findings import ContractorView, Response
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports.wording.numbers import duration, in_order, load, money, names, trips, trucks


def response_headline(project: Project, plan: Plan) -> str:
    flood = plan.worst
    if not flood.trips:
        text = tr("No truck is sent, which leaves {short} short.") if flood.shortage else tr("Nothing is needed.")
    elif flood.shortage:
        text = tr("Send {trucks} on {trips}, for {cost}. The last is done after {time}, and leaves {short} short.")
    else:
        text = tr("Send {trucks} on {trips}, for {cost}. Everything is delivered after {time}.")
    return text.format(
        trucks=trucks(flood.trucks_used),
        trips=trips(len(flood.trips)),
        cost=money(flood.cost, project.settings.currency),
        time=duration(flood.finish_min),
        short=load(in_order(project, flood.short_by_material())),
    )


def response_proof(response: Response) -> str:
    """For the goals other than the least cost, of which a plan's gap says nothing."""
    if response.goal == "soonest":
        if response.proven:
            return tr("Proven optimal: no dispatch from this stock finishes sooner.")
        return tr("This is the soonest finish found. A sooner one is not ruled out.")
    if response.proven:
        return tr("Proven optimal: no dispatch from this stock earns the contractor more.")
    return tr("This is the most profitable dispatch found. A better one is not ruled out.")


def response_notes(project: Project, plan: Plan) -> list[str]:
    """What the dispatch is for, and what lies behind its cost and its trucks."""
    view = plan.response.contractor if plan.response else None
    notes = order_notes(plan) + (_contractor_notes(view, project.settings.currency) if view else [])
    prices = {material.name: material.shortage_cost or 0 for material in project.materials}
    penalty = sum(prices[name] * short for row in plan.worst.shortage.values() for name, short in row.items())
    if plan.response and penalty:
        text = tr("Of the cost, {cost} is the shortage cost of what is not delivered.")
        notes.append(text.format(cost=money(penalty, project.settings.currency)))
    if plan.response and plan.fleet and not plan.lacks_trucks and 0 < plan.fleet.sufficient < plan.worst.trucks_used:
        text = tr("On a slower timetable, {trucks} could deliver the same by the deadline.")
        notes.append(text.format(trucks=trucks(plan.fleet.sufficient)))
    return notes


def order_notes(plan: Plan) -> list[str]:
    """What belongs on every order sheet."""
    if plan.response is None:
        return []
    flood = plan.response.flood
    notes = []
    if plan.fixed_allocation is not None:
        text = tr("For the flood “{flood}”, from the stock of “{allocation}”.")
        notes.append(text.format(flood=flood.name, allocation=shown_name(plan.fixed_allocation)))
    cut_off = [stockpile for stockpile, site in flood.closures if site is None]
    roads = [tr("{stockpile} to {site}").format(**each._asdict()) for each in flood.closures if each.site is not None]
    # Drivers must see every closure, however many there are.
    if cut_off:
        notes.append(tr("Cut off: {stockpiles}.").format(stockpiles=names(cut_off, most=len(cut_off))))
    if roads:
        notes.append(tr("Closed: {roads}.").format(roads=names(roads, most=len(roads))))
    return notes


def _contractor_notes(view: ContractorView, currency: str) -> list[str]:
    earnings = tr("The contractor is paid {revenue} and spends {cost} on trucks, for a profit of {profit}.").format(
        revenue=money(view.revenue, currency),
        cost=money(view.truck_cost, currency),
        profit=money(view.profit, currency),
    )
    extra = round(view.revenue - view.cheapest_payment, 2)
    if extra > 0:
        text = tr(
            "Under its own cheapest dispatch the authority pays {cost}, or {extra} less: pay per km rewards long hauls."
        )
    else:
        text = tr("Under its own cheapest dispatch the authority pays {cost}.")
    return [earnings, text.format(cost=money(view.cheapest_payment, currency), extra=money(extra, currency))]
