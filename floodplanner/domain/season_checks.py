"""The checks on sites' deadlines, minimum stock, transfer distances and the settings of an investment."""

from collections.abc import Iterator

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import unknown_name
from floodplanner.domain.project import NO_ROAD, Project


def check_season_inputs(project: Project) -> Iterator[Problem]:
    yield from _site_deadlines(project)
    yield from _percentages(project)
    faults = list(_minimum_stock(project))
    yield from faults or _minimum_totals(project)
    yield from _transfer_distances(project)


def _site_deadlines(project: Project) -> Iterator[Problem]:
    settings, column = project.settings, schema.SITES.column("deadline_h")
    if any(schema.SETTINGS.column(name).fault(getattr(settings, name) or 0) for name in ("deadline_h", "step_min")):
        return
    for site in project.sites:
        if site.deadline_h is None or column.fault(site.deadline_h):
            continue
        if site.deadline_h > settings.deadline_h:
            message = tr(
                "{hours} h is later than the project's deadline of {limit} h. "
                "Shorten it, leave it blank, or raise the deadline in Settings."
            ).format(hours=f"{site.deadline_h:g}", limit=f"{settings.deadline_h:g}")
            yield Problem(message, False, schema.SITES.sheet, (str(site.name),), column.header)
        elif site.deadline_h * 60 < settings.step_min - 1e-6:
            message = tr("The deadline is shorter than one time step. Use a longer deadline or a shorter time step.")
            yield Problem(message, True, schema.SITES.sheet, (str(site.name),), column.header)


def _percentages(project: Project) -> Iterator[Problem]:
    for column in schema.SETTINGS.columns:
        value = getattr(project.settings, column.field)
        if column.unit == "%" and value and not column.fault(value) and (doubt := fraction_warning(value)):
            yield Problem(doubt, warning=True, table=schema.SETTINGS.sheet, column=column.header)


def fraction_warning(percent: float) -> str:
    """For a percentage that looks like a share, such as 0.9."""
    message = tr("{value} is read as {value}%. If you mean {meant}%, enter {meant}.")
    return message.format(value=f"{percent:g}", meant=f"{100 * percent:g}") if 0 < percent < 1 else ""


def _minimum_stock(project: Project) -> Iterator[Problem]:
    sheet = schema.MINIMUM_STOCK.sheet
    capacities = {stockpile.name: stockpile.capacity for stockpile in project.stockpiles}
    materials = [str(material.name) for material in project.materials]
    for stockpile, row in project.minimum_stock.items():
        if stockpile not in capacities:
            message = unknown_name(str(stockpile), map(str, capacities), schema.STOCKPILES.sheet)
            yield Problem(message, table=sheet, row=(str(stockpile),), column=schema.STOCKPILE.header)
            continue
        for material, units in row.items():
            capacity = capacities[stockpile].get(material)
            fault = schema.MINIMUM.fault(str(units) if units is None else units)
            if material not in materials:
                fault = unknown_name(str(material), materials, schema.MATERIALS.sheet)
            elif not fault and capacity is not None and not schema.CAPACITY.fault(capacity) and units > capacity:
                fault = tr(
                    "The minimum of {units} is more than the {capacity} of {material} that {stockpile} holds. "
                    "Lower the minimum, or raise the capacity in Stockpiles."
                ).format(units=f"{units:,.0f}", capacity=f"{capacity:,.0f}", material=material, stockpile=stockpile)
            if fault:
                yield Problem(fault, table=sheet, row=(str(stockpile),), column=str(material))


def _minimum_totals(project: Project) -> Iterator[Problem]:
    """Only a warning: an investment starts from a named allocation, whatever is Available."""
    for material in project.materials:
        if material.purchase_cost is None and not schema.MATERIALS.column("available").fault(material.available):
            yield from minimum_above(project, material.name, material.available or 0, warning=True)


def minimum_above(project: Project, material: str, stock: int, *, warning: bool = False) -> Iterator[Problem]:
    """The problem, at the largest minimum, if the minimums of a material add up to more than this stock."""
    minimums = {stockpile: row.get(material, 0) for stockpile, row in project.minimum_stock.items()}
    if sum(minimums.values()) > stock:
        message = tr(
            "The minimums of {material} add up to {units}, but there are only {stock}. "
            "Lower them, or give the material a Purchase cost and plan from today's stock."
        ).format(material=material, units=f"{sum(minimums.values()):,.0f}", stock=f"{stock:,.0f}")
        yield Problem(
            message, warning, schema.MINIMUM_STOCK.sheet, (max(minimums, key=minimums.__getitem__),), material
        )


def _transfer_distances(project: Project) -> Iterator[Problem]:
    sheet = schema.TRANSFER_DISTANCES.sheet
    listed = [str(stockpile.name) for stockpile in project.stockpiles]
    seen = set(listed)
    for pair, km in project.transfer_km.items():
        if not isinstance(pair, tuple) or len(pair) != 2:
            yield Problem(tr("“{value}” is not a pair of stockpiles.").format(value=pair), table=sheet)
            continue
        faults = [unknown_name(str(name), listed, schema.STOCKPILES.sheet) for name in pair if name not in seen]
        seen.update(pair)
        if km != NO_ROAD and (fault := schema.TRANSFER_DISTANCE.fault(str(km) if km is None else km)):
            faults.append(fault)
        yield from (Problem(fault, table=sheet, row=(str(pair[0]),), column=str(pair[1])) for fault in faults)
