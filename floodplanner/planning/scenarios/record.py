"""The floods on record, from which synthetic ones are drawn, and how far to trust the outcome."""

import dataclasses
from collections.abc import Iterator

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, Scenario

TRUSTED_EVENTS = 10
"""With fewer, a site that breaches in one flood of four stays unseen more than one time in fourteen."""
_NAMES_SHOWN = 8


def record_of(project: Project) -> Project:
    """The project with the record as its `floods()`: the history or, with none, the scenarios."""
    return dataclasses.replace(project, scenarios=()) if project.history else project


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
    breached = {site for event in project.history for site, row in event.demand.items() if any(row.values())}
    if events and (quiet := [site.name for site in project.sites if site.name not in breached]):
        names = ", ".join(quiet[:_NAMES_SHOWN]) + ("…" if quiet[_NAMES_SHOWN:] else "")
        yield tr("The history has no demand at {sites}, so floods drawn from it have none there.").format(sites=names)


def replacement_warnings(project: Project, scenarios: tuple[Scenario, ...]) -> Iterator[str]:
    """What to know before planning with `scenarios` in place of the project's own."""
    if project.history and any(flood.closures for flood in project.scenarios):
        yield tr("The closures belonged to the scenarios that were replaced. Enter them again for the new ones.")
    for material in project.materials:
        if material.available is None or material.shortage_cost is not None:
            continue
        needs = [sum(row.get(material.name, 0) for row in flood.demand.values()) for flood in scenarios]
        if max(needs) > material.available:
            yield tr(
                "The largest flood needs {needed:,} of {material}, and the stock is {available:,}. "
                "Raise Available or give it a shortage cost, or no plan can serve every flood."
            ).format(needed=max(needs), material=material.name, available=material.available)
