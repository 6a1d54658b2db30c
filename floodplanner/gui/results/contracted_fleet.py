"""Timetables finish early with every truck that they may use. This offers ones for the fleet under contract."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.gui import dialogs
from floodplanner.gui.document import Document
from floodplanner.gui.widgets.messages import Offer
from floodplanner.reports import wording


def with_fleet(project: Project, fleet: Mapping[str, int]) -> Project:
    trucks = tuple(replace(truck, fleet=fleet.get(truck.name, truck.fleet)) for truck in project.trucks)
    return replace(project, trucks=trucks)


def contracted_fleet(document: Document) -> Mapping[str, int]:
    """The trucks that the plan calls for, by type. One that is stale, or short of trucks, calls for none."""
    plan = document.fresh_plan
    if plan is None or plan.fleet is None or plan.lacks_trucks:
        return {}
    return plan.fleet.by_type


def contract_offer(parent: QWidget, document: Document) -> Offer | None:
    """Makes the trucks needed the project's fleet and plans again, if the timetables use more."""
    plan, fleet = document.fresh_plan, contracted_fleet(document)
    if not (plan and plan.fleet and fleet and plan.fleet.scheduled > plan.fleet.sufficient):
        return None
    trucks = wording.trucks(plan.fleet.sufficient)

    def take() -> None:
        question = tr("Set the project's fleet to {trucks}?").format(trucks=trucks)
        advice = [
            *_changes(document.project, fleet),
            "",
            tr("Plans, other budgets and what-ifs will then have no other trucks. Ctrl+Z brings the old fleet back."),
        ]
        if dialogs.ask(parent, question, "\n".join(advice), [tr("Change the fleet and plan"), tr("Cancel")]):
            return
        document.edit(with_fleet(document.project, fleet), tr("Set the fleet to {trucks}").format(trucks=trucks))
        document.plan_requested.emit()

    return tr("Plan for {trucks}").format(trucks=trucks), take


def _changes(project: Project, fleet: Mapping[str, int]) -> list[str]:
    text = tr("{truck}: from {before} to {after}")
    return [
        text.format(truck=each.name, before=tr("no limit") if each.fleet is None else each.fleet, after=after)
        for each in project.trucks
        if (after := fleet.get(each.name, each.fleet)) != each.fleet
    ]
