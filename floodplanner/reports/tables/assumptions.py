"""The inputs that a reader needs in order to judge a plan."""

from statistics import mode

from floodplanner.domain.language import tr
from floodplanner.domain.payback import start_of
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports.tables.table import Column, Row, Table, money_column


def assumption_tables(project: Project, plan: Plan) -> list[Table]:
    return [_settings(project, plan), _materials(project), _trucks(project)]


def _settings(project: Project, plan: Plan) -> Table:
    settings = project.settings
    rows: list[Row] = [
        (tr("Scenarios"), len(plan.scenarios)),
        (tr("Stockpiles"), len(project.stockpiles)),
        (tr("Sites"), len(project.sites)),
        (tr("Deadline (h)"), settings.deadline_h),
        *((f"{tr('Deadline (h)')}: {site.name}", site.deadline_h) for site in project.sites if site.deadline_h),
        (tr("Time step (min)"), settings.step_min),
        *([] if _every_road_is_timed(project) else [(tr("Speed (km/h)"), settings.speed_kmh)]),
        (tr("Loading (min)"), settings.loading_min),
        (tr("Unloading (min)"), settings.unloading_min),
        *_by_place(tr("Departures per step"), {each.name: each.departures_per_step for each in project.stockpiles}),
        *_by_place(tr("Arrivals per step"), {each.name: each.arrivals_per_step for each in project.sites}),
    ]
    if plan.investment or start_of(project, plan) is not None:
        rows.append((tr("Floods in the period"), settings.floods_in_period))
    if not any(each.capacity for each in project.stockpiles):
        rows.append((tr("Capacity"), tr("No limit")))
    if settings.haulage_per_t_km:
        rows.append((tr("Transfer haulage per tonne-km"), settings.haulage_per_t_km))
    if investment := plan.investment:
        rows.append((tr("Budget"), tr("No limit") if investment.budget is None else round(investment.budget)))
        if investment.cover_percent:
            rows.append((tr("Floods to cover (%)"), investment.cover_percent))
        if settings.tail_weight_percent:
            rows.append((tr("Weight on worst floods (%)"), settings.tail_weight_percent))
            rows.append((tr("Worst floods (%)"), settings.tail_percent))
    if project.travel_min:
        rows.append((tr("Roads with a travel time of their own"), len(project.travel_min)))
    columns = (Column(tr("Setting")), Column(tr("Value"), "decimal"))
    return Table(tr("Assumptions"), columns, rows)


def _every_road_is_timed(project: Project) -> bool:
    return all(lane in project.travel_min for lane in project.distances_km if project.has_road(lane))


def _by_place(title: str, figures: dict[str, int]) -> list[Row]:
    """The usual figure, and then the places that have another."""
    usual = mode(figures.values())
    return [(title, usual), *((f"{title}: {name}", each) for name, each in figures.items() if each != usual)]


def _materials(project: Project) -> Table:
    columns = (
        Column(tr("Material")),
        Column(tr("Weight (t)"), "decimal"),
        Column(tr("Volume (m3)"), "decimal"),
        money_column(tr("Handling cost"), project),
        _rate_column(tr("Transport cost per km"), project),
        Column(tr("Available"), "count"),
        money_column(tr("Shortage cost"), project),
        money_column(tr("Purchase cost"), project),
    )
    rows = [
        (
            each.name,
            each.weight_t,
            each.volume_m3,
            each.handling_cost,
            each.cost_per_km,
            each.available,
            tr("Must be met") if each.shortage_cost is None else each.shortage_cost,
            each.purchase_cost,
        )
        for each in project.materials
    ]
    return Table(tr("Materials"), columns, rows, tr("Weights, volumes and costs are for one unit."))


def _trucks(project: Project) -> Table:
    columns = (
        Column(tr("Truck type")),
        Column(tr("Payload (t)"), "decimal"),
        Column(tr("Load space (m3)"), "decimal"),
        Column(tr("Fleet"), "count"),
        _rate_column(tr("Cost per km"), project),
        money_column(tr("Cost per truck"), project),
    )
    rows = [
        (
            t.name,
            t.weight_t,
            t.volume_m3,
            tr("No limit") if t.fleet is None else t.fleet,
            t.cost_per_km,
            t.cost_per_truck,
        )
        for t in project.trucks
    ]
    return Table(tr("Trucks"), columns, rows)


def _rate_column(title: str, project: Project) -> Column:
    # A rate can be a fraction of a cent.
    return money_column(title, project)._replace(kind="decimal")
