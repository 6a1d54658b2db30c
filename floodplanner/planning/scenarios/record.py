"""The floods on record, from which synthetic ones are drawn, and how far to trust the outcome."""

import dataclasses
from collections.abc import Iterator

from floodplanner.domain.language import tr
from floodplanner.domain.origin import TRUSTED_EVENTS, is_generated
from floodplanner.domain.project import Project, Scenario

_MOST_LISTED = 5


def record_of(project: Project) -> Project:
    """The project with the record as its `floods()`: the history or, with none, the scenarios."""
    return dataclasses.replace(project, scenarios=()) if project.history else project


def with_scenarios(project: Project, scenarios: tuple[Scenario, ...]) -> Project:
    """The project with new scenarios, remembering how many past events the generated ones rest on."""
    events = len(project.history) if any(map(is_generated, scenarios)) else None
    settings = dataclasses.replace(project.settings, generated_from=events)
    return dataclasses.replace(project, settings=settings, scenarios=scenarios)


def describe_record(project: Project) -> str:
    count = len(record_of(project).floods())
    if project.history and count == 1:
        return tr("Synthetic floods are drawn around the one past event.")
    if project.history:
        return tr("Synthetic floods are drawn from the {count:,} past events.").format(count=count)
    if count == 1:
        return tr("With no history, synthetic floods are drawn around the one scenario, taken as the average demand.")
    return tr("With no history, synthetic floods are drawn from the {count:,} scenarios.").format(count=count)


def history_warnings(project: Project) -> Iterator[str]:
    events = len(project.history)
    if events == 1:
        yield tr("The history is too short to trust: it has one event. Add more; {enough} or more are advised.").format(
            enough=TRUSTED_EVENTS
        )
    elif 0 < events < TRUSTED_EVENTS:
        yield tr(
            "The history is too short to trust: it has {events} events, and {enough} or more are advised. "
            "Synthetic floods cannot add what it has not seen."
        ).format(events=events, enough=TRUSTED_EVENTS)
    yield from quiet_site_warnings(project)


def quiet_site_warnings(project: Project) -> Iterator[str]:
    breached = {site for event in project.history for site, row in event.demand.items() if any(row.values())}
    if project.history and (quiet := [site.name for site in project.sites if site.name not in breached]):
        message = tr("The history has no demand at {sites}, so floods drawn from it have none there.")
        yield message.format(sites=_first_few(quiet))


def replacement_warnings(project: Project) -> Iterator[str]:
    """What is lost when scenarios drawn from the history replace the project's own."""
    if project.history and any(flood.closures for flood in project.scenarios):
        yield tr("The closures belonged to the scenarios that were replaced. Enter them again for the new ones.")


def stock_warnings(project: Project) -> Iterator[str]:
    """Of the floods that a plan would be made for, generated or not."""
    beyond_stock = [
        f"{material.name} ({need:,} > {material.available:,})"
        for material in project.materials
        if material.available is not None and material.shortage_cost is None and material.purchase_cost is None
        if (need := max((_need(flood, material.name) for flood in project.floods()), default=0)) > material.available
    ]
    if beyond_stock:
        yield tr(
            "Some floods need more than the whole stock: {materials}. "
            "Enter a purchase cost to see what to buy, or a shortage cost to weigh going short."
        ).format(materials=_first_few(beyond_stock))


def _need(flood: Scenario, material: str) -> int:
    return sum(row.get(material, 0) for row in flood.demand.values())


def _first_few(texts: list[str]) -> str:
    return ", ".join(texts[:_MOST_LISTED]) + ("…" if texts[_MOST_LISTED:] else "")
