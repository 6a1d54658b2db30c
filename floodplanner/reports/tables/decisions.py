"""The lists that a director signs, and the tables behind each answer of the briefing."""

import math
from collections.abc import Sequence
from dataclasses import replace

from floodplanner.domain.findings import Transfer
from floodplanner.domain.language import tr
from floodplanner.domain.moves import bought, move_cost, purchase_cost, transfer_cost, units_moved
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.payback import (
    advised,
    advises_against_moves,
    fixed_costs,
    floods_to_pay,
    has_unpriced_shortage,
    payback,
    start_of,
    transfers_of,
    yards_of,
)
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import NO_ROAD, Project
from floodplanner.parameters import ANALYSIS
from floodplanner.reports import wording
from floodplanner.reports.certainty import Ranged, ranges
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.tables.table import Cell, Column, Row, Table, money_column


def purchase_table(project: Project, plan: Plan) -> Table:
    columns = (
        Column(tr("Material")),
        Column(tr("Deliver to")),
        Column(tr("Units"), "count"),
        Column(tr("Total weight (t)"), "tenths"),
        money_column(tr("Unit price"), project),
        money_column(tr("Cost"), project),
    )
    purchases = plan.investment.purchases if plan.investment else {}
    rows = [
        (
            material.name,
            stockpile.name,
            units,
            project.tonnes({material.name: units}),
            material.purchase_cost,
            units * (material.purchase_cost or 0),
        )
        for material in project.materials
        for stockpile in project.stockpiles
        if (units := purchases.get(stockpile.name, {}).get(material.name))
    ]
    total = (tr("Total"), None, None, None, None, sum(row[-1] for row in rows))
    return Table(tr("Purchase list"), columns, rows, "", total, empty=tr("This plan buys nothing."), to_sign=True)


def transfer_table(project: Project, plan: Plan) -> Table:
    """Moves that lose money are listed, but not for signing."""
    columns = (
        *map(Column, (tr("Action"), tr("Material"), tr("From"), tr("To"))),
        Column(tr("Units"), "count"),
        Column(tr("Distance (km)"), "tenths"),
        money_column(tr("Cost"), project),
    )
    transfers, start = transfers_of(project, plan), start_of(project, plan)
    rows = [
        (wording.transfer_action(each), each.material, each.source, each.target, each.units, *_carried(project, each))
        for each in transfers
    ]
    unadvised = advises_against_moves(project, plan)
    notes = [tr("Not advised: these moves cost more than they save.")] if unadvised else []
    notes.append(tr("The way from “{start}” to this plan.").format(start=shown_name(start or "")))
    if any(
        each.source and each.target and project.transfer_is_estimate(each.source, each.target) for each in transfers
    ):
        notes.append(tr("A distance that was not entered is an estimate: the shortest way through one site."))
    notes += wording.haulage_notes(project, plan)
    total = (tr("Total"), None, None, None, None, None, move_cost(project, transfers))
    signed = not unadvised and plan.fixed_allocation is None and total[-1] is not None
    empty = tr("This plan moves nothing.")
    return Table(tr("Transfer list"), columns, rows, wording.sentences(notes), total, empty=empty, to_sign=signed)


def _carried(project: Project, transfer: Transfer) -> tuple[Cell, Cell]:
    if transfer.source is None or transfer.target is None:
        return None, None
    km = project.transfer_distance_km(transfer.source, transfer.target)
    return tr("No road") if km == NO_ROAD else km, transfer_cost(project, transfer)


def curve_table(project: Project, plan: Plan) -> Table:
    columns = (
        Column(tr("Limit on moves"), "count"),
        Column(tr("What moves")),
        money_column(tr("Cost of moving"), project),
        money_column(tr("Cost per flood"), project),
        money_column(tr("Saving per flood"), project),
        Column(tr("Floods to pay back"), "decimal"),
    )
    found = payback(project, plan)
    rows: list[Row] = []
    curve = plan.relocation.curve if plan.relocation and found.moved else ()
    rents = any(each.fixed_cost for each in project.stockpiles)
    for point in curve:
        saving, pays = wording.curve_saving(plan, found, point), None
        # Only for the plan itself is it known which yards are kept, and so what fixed costs change.
        if saving is not None and point.move_cost and (not rents or point is curve[-1]):
            floods = floods_to_pay(point.move_cost - found.fixed_cost_saved, saving)
            pays = tr("Never") if floods == math.inf else wording.floods_to_pay_back(floods)
        cost = tr("Demand not met") if point.expected_cost is None else point.expected_cost
        rows.append((point.moves, wording.load(point.moved), point.move_cost, cost, saving, pays))
    note = tr("The best plan found within each number of moves. A move is one unit leaving its stockpile.")
    return Table(tr("What moving stock saves"), columns, rows, note, empty=tr("Fewer moves have not been tried."))


def curve_axes(table: Table) -> tuple[int, int]:
    """The columns of `curve_table` to draw: the cost of moving and the saving, or what stands in for one not known."""
    x, y = (sum(row[column] is not None for row in table.rows) > 1 for column in (2, 4))
    return 2 if x else 0, 4 if y else 3


def yard_table(project: Project, plan: Plan) -> Table:
    columns = (
        Column(tr("Stockpile")),
        Column(tr("Decision")),
        money_column(tr("Fixed cost today"), project),
        money_column(tr("Fixed cost under the plan"), project),
    )
    start, planned = start_of(project, plan), yards_of(project, plan.allocation)
    today = () if start is None else yards_of(project, project.allocations[start])
    decisions = {
        (True, True): tr("Keep in use"),
        (False, True): tr("Start using"),
        (True, False): tr("Stop using"),
        (False, False): tr("Leave empty"),
    }
    rows = []
    for each in project.stockpiles:
        before, after = each.name in today, each.name in planned
        rows.append((each.name, decisions[before, after], each.fixed_cost * before, each.fixed_cost * after))
    total = (tr("Total"), None, sum(row[2] for row in rows), sum(row[3] for row in rows))
    return Table(tr("Yards"), columns, rows, tr("Fixed costs are for the period."), total)


def bill_table(project: Project, plan: Plan) -> Table:
    columns, investment = (Column(tr("Item")), money_column(tr("For the period"), project)), plan.investment
    if investment is None:
        return Table(tr("The bill"), columns, [], empty=tr("Only an investment has a bill."))
    rows = [
        (tr("Purchases"), purchase_cost(project, bought(project, investment))),
        (tr("Transfers"), move_cost(project, investment.transfers)),
        (tr("Fixed costs"), fixed_costs(project, plan.allocation)),
    ]
    total = (tr("Spending"), investment.spending)
    note = wording.total_note(project, investment) if _has_total(project, plan) else ""
    return Table(tr("The bill"), columns, rows, wording.sentences([note, *wording.haulage_notes(project, plan)]), total)


def fleet_table(project: Project, plan: Plan) -> Table:
    types = [truck.name for truck in project.trucks] if len(project.trucks) > 1 else []
    short = advised(project, plan).shortage_chance
    shares = Column(tr("Floods that get all the plan's deliveries") if short else tr("Share of floods"))
    columns = (shares, *(Column(name, "count") for name in (tr("Trucks"), *types)))
    rows: list[Row] = []
    if fleet := advised(project, plan).contract:
        for share, total in fleet.by_share.items():
            rows.append((f"{share}%", total, *map(fleet.by_share_types.get(share, {}).get, types)))
    note = tr("The fleet that makes all the plan's deliveries by the deadline, in that share of floods.")
    if short:
        text = tr("These are not the floods served in full: {share} run short even with the largest of these fleets.")
        note = wording.sentences([note, text.format(share=wording.chance(short))])
    return Table(tr("Truck contract"), columns, rows, note, keys=1, empty=tr("Plan again to see smaller fleets."))


def budget_table(project: Project, budgets: Sequence[Plan], plan: Plan | None = None) -> Table:
    """Row for row `wording.distinct_budgets`."""
    columns = (
        money_column(tr("Spending for the period"), project),
        Column(tr("Purchases")),
        Column(tr("Floods served in full"), "chance"),
        Column(tr("Short in the mean flood")),
        money_column(tr("Cost per flood"), project),
        money_column(tr("Total for the period"), project),
        Column(tr("Yards in use"), "count"),
        Column(tr("Trucks"), "count"),
        Column(tr("Status")),
    )
    plans = wording.distinct_budgets(plan, budgets)
    rows = [
        (
            its.spending if each is plan else math.ceil(its.spending - 1e-6),  # As a budget, it has to be enough.
            wording.load(bought(project, its)) or tr("Nothing"),
            its.covered,
            wording.mean_shortage(project, each) or tr("Nothing"),
            each.expected_cost,
            _total(project, each),
            len(yards_of(project, each.allocation)),
            _trucks(each),
            wording.marked(tr("This plan") if each is plan else _budget_status(project, each), each),
        )
        for each, its in plans
    ]
    note = tr("The best plan found for each budget. Budgets that lead to the same spending stand once.")
    note = wording.sentences([note, _cost_note(project, [each for each, _ in plans])])
    # What is short stands in for the total where a shortage has no price, since most rows then have no total.
    # The number of yards is shown only if it differs.
    left_out = {5 if any(has_unpriced_shortage(project, each) for each, _ in plans) else 3}
    if len({row[6] for row in rows}) < 2:
        left_out.add(6)
    kept = [at for at in range(len(columns)) if at not in left_out]
    table = Table(tr("Other budgets"), columns, rows, note).only(kept)
    return replace(table, empty=tr("Other budgets have not been tried."))


def _trucks(plan: Plan) -> Cell:
    return tr("Too few") if plan.lacks_trucks else plan.fleet.sufficient if plan.fleet else None


def _budget_status(project: Project, plan: Plan) -> str:
    """Where demand is left unmet it gives the plan's aim, which is why a dearer one may serve fewer floods in full."""
    if plan.status == "partial":
        return tr("Aims to deliver the most")
    if has_unpriced_shortage(project, plan):
        return tr("Aims to serve whole floods")
    if plan.status == "feasible" and plan.gap < ANALYSIS.known_gap:
        return tr("Best found for this sum")
    return wording.status(plan)


def what_if_table(dossier: Dossier) -> Table:
    columns = (
        Column(tr("Name")),
        money_column(tr("Spending for the period"), dossier.project),
        Column(tr("Floods served in full"), "chance"),
        money_column(tr("Cost per flood"), dossier.project),
        money_column(tr("Total for the period"), dossier.project),
        Column(tr("Short in the mean flood")),
        Column(tr("Trucks"), "count"),
    )
    plans = [(tr("This plan"), dossier.project, dossier.plan), *dossier.what_ifs]
    rows = [
        (
            wording.marked(name, plan),
            _spending(project, plan),
            max(0.0, 1 - plan.shortage_chance),
            plan.expected_cost,
            _total(project, plan),
            wording.mean_shortage(project, plan) or tr("Nothing"),
            _trucks(plan),
        )
        for name, project, plan in plans
    ]
    note = tr("Each what-if is planned afresh, with its own changes to the data.")
    note = wording.sentences([note, _cost_note(dossier.project, [plan for *_, plan in plans])])
    table = Table(tr("What-ifs"), columns, rows, note)
    return table if _has_total(dossier.project, dossier.plan) else table.only([0, 1, 2, 3, 5, 6])


def what_if_orders_table(dossier: Dossier) -> Table:
    """A what-if's figures come from these, and not from the lists that are signed."""
    columns = tuple(map(Column, (tr("Name"), tr("Purchases"), tr("What moves"), tr("Yards not used"))))
    rows = [
        (
            wording.marked(name, plan),
            wording.load(bought(project, plan.investment) if plan.investment else {}) or tr("Nothing"),
            wording.load(units_moved(transfers_of(project, plan))) or tr("Nothing"),
            _yards_not_used(project, plan),
        )
        for name, project, plan in [(tr("This plan"), dossier.project, dossier.plan), *dossier.what_ifs]
    ]
    return Table(tr("What each what-if buys and moves"), columns, rows)


def _yards_not_used(project: Project, plan: Plan) -> str:
    in_use = yards_of(project, plan.allocation)
    unused = [each.name for each in project.stockpiles if each.name not in in_use]
    return wording.names(unused, most=len(unused)) or tr("Nothing")


def _cost_note(project: Project, plans: Sequence[Plan]) -> str:
    unpriced = any(has_unpriced_shortage(project, plan) for plan in plans)
    return tr("What is short has no shortage cost, so a flood costs less when less is delivered.") if unpriced else ""


def _spending(project: Project, plan: Plan) -> float | None:
    if plan.investment:
        return plan.investment.spending
    moves = move_cost(project, transfers_of(project, plan))
    return None if moves is None else moves + fixed_costs(project, plan.allocation)


def _has_total(project: Project, plan: Plan) -> bool:
    """A plan that leaves demand unmet at no cost has none, since delivering less would look like a saving."""
    return plan.status != "partial" and not has_unpriced_shortage(project, plan)


def _total(project: Project, plan: Plan) -> Cell:
    if not _has_total(project, plan):
        return tr("Demand not met")
    if plan.investment:
        return plan.investment.total
    spending = _spending(project, plan)
    return None if spending is None else spending + project.settings.floods_in_period * plan.expected_cost


def range_table(project: Project, plan: Plan) -> Table:
    columns = (
        Column(tr("Figure")),
        Column(tr("This plan"), "count"),
        Column(tr("On other floods"), "count"),
        Column(tr("The advice")),
    )
    rows = [(*_range_cells(project, each), wording.firmness(each.holds)) for each in ranges(project, plan)]
    note = wording.draws_note(project, plan)
    return Table(tr("Ranges"), columns, rows, note, empty=note or tr("Only generated floods give ranges."))


def _range_cells(project: Project, figure: Ranged) -> tuple[str, str, str]:
    label = {
        "cost": tr("Cost per flood"),
        "shortage": tr("Chance of a shortage"),
        "needed": tr("Largest need of {name}"),
        "trucks": tr("Trucks needed"),
        "saving": tr("Saving per flood from the transfers"),
        "purchase": tr("Purchase of {name}"),
        "yard": "{name}",
    }[figure.subject].format(name=figure.name)
    if figure.subject == "yard":
        state = tr("In use") if figure.value else tr("Empty")
        return label, state, state if figure.holds else tr("In use or empty")
    if figure.subject in ("cost", "saving"):
        value = wording.money(figure.value, project.settings.currency)
    else:
        value = (wording.chance if figure.subject == "shortage" else wording.count)(figure.value)
    return label, value, wording.range_text(project, figure)
