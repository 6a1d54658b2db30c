"""The plan and the comparison in a .floodplan file, which hold only for the inputs that they were made for."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.domain.verifier import verify
from floodplanner.domain.what_if_results import changed_by
from floodplanner.files.json_values import MisfitError, decoder, encode
from floodplanner.files.packed_plan import pack, unpack
from floodplanner.files.upgrades import Document, season_digest


def packed_results(inputs: Document, plan: Plan | None, comparison: Comparison | None) -> Document:
    results: Document = {"planned_for": season_digest(inputs)}
    if plan:
        results["plan"] = pack(plan)
    if comparison:
        results["comparison"] = encode(comparison)
    return results


def read_results(
    document: Document, project: Project, file: str
) -> tuple[Plan | None, Comparison | None, list[Problem]]:
    """A result that cannot be trusted is left out, so that it never costs the user the inputs."""
    unchanged = document.get("planned_for") == season_digest(encode(document["project"]))
    comparison = _comparison(project, document.get("comparison")) if unchanged else None
    if document.get("plan") is None:
        return None, comparison, []
    if not unchanged:
        message = tr("The inputs were changed after the saved plan was made, so it was left out. Plan again.")
    elif plan := _verified(project, document["plan"]):
        sound = _without_faulty_others(project, plan)
        message = tr("A saved plan for a what-if or another budget is damaged, so it was left out. Plan again.")
        return sound, comparison, [] if sound is plan else [Problem(message, warning=True, file=file)]
    else:
        message = tr("The saved plan is damaged or does not fit the inputs, so it was left out. Plan again.")
    return None, comparison, [Problem(message, warning=True, file=file)]


def _comparison(project: Project, stored: Any) -> Comparison | None:
    with suppress(MisfitError):
        comparison: Comparison = decoder(Comparison)(stored)
        if all(len(score.costs) in (0, len(project.floods())) for score in comparison.scores):
            return comparison
    return None


def _verified(project: Project, packed: Any) -> Plan | None:
    try:
        plan = unpack(packed)
    except MisfitError:
        return None
    return plan if _holds(project, plan) else None


def _without_faulty_others(project: Project, plan: Plan) -> Plan:
    """The plan itself, if every plan that hangs on it passes the verifier."""
    budgets = tuple(_without_faulty_others(project, point) for point in plan.budgets if _holds(project, point))
    what_ifs = tuple(
        each for each in plan.what_ifs if each.plan is None or _holds(changed_by(project, each.what_if), each.plan)
    )
    if (budgets, what_ifs) == (plan.budgets, plan.what_ifs):
        return plan
    tried = plan.budgets_tried and len(budgets) == len(plan.budgets)
    return replace(plan, what_ifs=what_ifs, budgets=budgets, budgets_tried=tried)


def _holds(project: Project, plan: Plan) -> bool:
    try:
        return not verify(project, plan)
    except (LookupError, TypeError, ArithmeticError):  # The verifier expects a plan's names to exist.
        return False
