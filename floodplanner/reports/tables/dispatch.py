"""Tables of what the trucks do."""

from collections import Counter
from collections.abc import Callable, Iterable

from floodplanner.domain.findings import ContractorView
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan, ScenarioPlan, Trip
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.tables.table import Column, Row, Table, material_columns, money_column, totals


def scenario_table(project: Project, plan: Plan) -> Table:
    columns = (
        Column(tr("Scenario")),
        Column(tr("Probability"), "percent"),
        money_column(tr("Cost"), project),
        Column(tr("Trips"), "count"),
        Column(tr("Trucks"), "count"),
        Column(tr("Last delivery (h:mm)"), "clock"),
        Column(tr("Short")),
    )
    rows = [
        (
            each.name,
            each.probability,
            each.cost,
            len(each.trips),
            each.trucks_used,
            each.finish_min,
            wording.load(wording.in_order(project, each.short_by_material())) or None,
        )
        for each in plan.scenarios
    ]
    note = tr("What each flood costs under this plan. The expected cost weighs each by its probability.")
    total = (tr("Expected cost"), None, plan.expected_cost, None, None, None, None)
    return Table(tr("Cost per scenario"), columns, rows, note, total)


def movement_table(project: Project, flood: ScenarioPlan) -> Table:
    """Trips and units on each lane that is used (the paper's Tables 4 and 5)."""
    materials = [material.name for material in project.materials]
    columns = (
        Column(tr("Stockpile")),
        Column(tr("Site")),
        Column(tr("Distance (km)"), "tenths"),
        Column(tr("Trips"), "count"),
        *material_columns(materials),
    )
    by_stockpile = _by(flood.trips, lambda trip: trip.stockpile)
    rows: list[Row] = []
    for stockpile in project.stockpiles:
        by_site = _by(by_stockpile.get(stockpile.name, ()), lambda trip: trip.site)
        for site in project.sites if by_site else ():
            if trips := by_site.get(site.name):
                lane = (stockpile.name, site.name)
                rows.append((*lane, project.distances_km[lane], len(trips), *map(_carried(trips).get, materials)))
    return Table(
        tr("Movements"),
        columns,
        rows,
        tr("Trips and units on each road that is used."),
        totals(rows, columns),
        keys=2,
        empty=tr("No truck is sent."),
    )


def trip_table(project: Project, flood: ScenarioPlan) -> Table:
    """Row by row the same as `flood.trips`."""
    materials = [material.name for material in project.materials]
    columns = (
        *map(Column, (tr("Truck"), tr("Truck type"), tr("Stockpile"), tr("Site"))),
        *_time_columns(),
        Column(tr("Return to")),
        *material_columns(materials),
    )
    rows = [(*trip[:-1], *map(trip.load.get, materials)) for trip in flood.trips]
    note = tr("A trip runs from the start of loading to the end of unloading. Loads are in units.")
    return Table(tr("Trips"), columns, rows, note, keys=5, empty=tr("No truck is sent."))


def order_sheets(flood: ScenarioPlan) -> list[Table]:
    """One for each truck, in the order that they first leave."""
    columns = (
        Column(tr("Trip"), "count"),
        *_time_columns(),
        *map(Column, (tr("Load at"), tr("Load"), tr("Deliver to"), tr("Then drive to"))),
    )
    return [
        Table(
            tr("Truck {truck} ({type})").format(truck=truck, type=trips[0].truck_type),
            columns,
            [
                (
                    number,
                    trip.start_min,
                    trip.finish_min,
                    trip.stockpile,
                    wording.load(trip.load),
                    trip.site,
                    trip.return_to,
                )
                for number, trip in enumerate(trips, 1)
            ],
        )
        for truck, trips in _by(flood.trips, lambda trip: trip.truck).items()
    ]


def loading_lists(project: Project, flood: ScenarioPlan) -> list[Table]:
    """One for each stockpile that ships anything."""
    columns = (Column(tr("Start (h:mm)"), "clock"), *map(Column, (tr("Truck"), tr("Load"), tr("Deliver to"))))
    by_stockpile = _by(flood.trips, lambda trip: trip.stockpile)
    return [
        Table(
            tr("Loading list for {stockpile}").format(stockpile=stockpile.name),
            columns,
            [(trip.start_min, trip.truck, wording.load(trip.load), trip.site) for trip in trips],
            total=(tr("Total"), wording.trips(len(trips)), wording.load(_in_order(project, trips)), None),
        )
        for stockpile in project.stockpiles
        if (trips := by_stockpile.get(stockpile.name))
    ]


def contractor_table(project: Project, view: ContractorView) -> Table:
    rows = [
        (tr("Revenue: what the authority pays"), view.revenue),
        (tr("Cost of the trucks"), view.truck_cost),
        (tr("Profit"), view.profit),
        (tr("What the authority pays under its own cheapest dispatch"), view.cheapest_payment),
    ]
    return Table(tr("The contractor's view"), (Column(tr("Figure")), money_column(tr("Amount"), project)), rows)


def _time_columns() -> tuple[Column, Column]:
    return Column(tr("Start (h:mm)"), "clock"), Column(tr("Finish (h:mm)"), "clock")


def _by(trips: Iterable[Trip], key: Callable[[Trip], str]) -> dict[str, list[Trip]]:
    groups: dict[str, list[Trip]] = {}
    for trip in trips:
        groups.setdefault(key(trip), []).append(trip)
    return groups


def _in_order(project: Project, trips: Iterable[Trip]) -> dict[str, int]:
    carried = _carried(trips)
    return {material.name: carried[material.name] for material in project.materials}


def _carried(trips: Iterable[Trip]) -> Counter[str]:
    carried: Counter[str] = Counter()
    for trip in trips:
        for material, units in trip.load.items():
            carried[material] += units
    return carried
