"""The .floodplan file: versioned JSON with a project's inputs, its last plan and its last comparison."""

import json
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.errors import InputError, Problem, SaveError
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.domain.verifier import verify
from floodplanner.domain.what_if_results import changed_by
from floodplanner.files.atomic import replacing
from floodplanner.files.json_text import RepeatedKeyError, parse_json, write_json
from floodplanner.files.json_values import MisfitError, decoder, encode, within
from floodplanner.files.packed_plan import pack, unpack
from floodplanner.files.upgrades import FORMAT, season_digest, upgraded

MAX_BYTES = 200 * 2**20


def write_project_file(
    project: Project, plan: Plan | None, path: Path, comparison: Comparison | None = None, expected: str | None = None
) -> None:
    """`expected` is as for `replacing`."""
    inputs = encode(project)
    document = {"format": FORMAT, "project": inputs}
    if plan:
        document |= {"planned_for": season_digest(inputs), "plan": pack(plan)}
    if comparison:
        document |= {"planned_for": season_digest(inputs), "comparison": encode(comparison)}
    with replacing(path, expected) as file:
        write_json(file, document, depth=3)
        if file.seekable() and file.tell() > MAX_BYTES:
            message = tr("{path} was not saved: at over {size} MB it could not be opened again. Use fewer scenarios.")
            raise SaveError(message.format(path=path, size=MAX_BYTES // 2**20))


def read_project_file(path: Path, with_plan: bool) -> tuple[Project, Plan | None, Comparison | None, list[Problem]]:
    """A result that cannot be trusted is left out, so that it never costs the user the inputs."""
    document = _document(path)
    try:
        project: Project = within("project", decoder(Project), document.get("project"))
    except MisfitError as error:
        raise _damaged(path, "/".join(map(str, error.path))) from None
    if not with_plan or not document.keys() & {"plan", "comparison"}:
        return project, None, None, []
    unchanged = document.get("planned_for") == season_digest(encode(document["project"]))
    comparison = _comparison(project, document.get("comparison")) if unchanged else None
    if document.get("plan") is None:
        return project, None, comparison, []
    if not unchanged:
        message = tr("The inputs were changed after the saved plan was made, so it was left out. Plan again.")
    elif plan := _verified(project, document["plan"]):
        sound = _without_faulty_others(project, plan)
        message = tr("A saved plan for a what-if or another budget is damaged, so it was left out. Plan again.")
        return project, sound, comparison, [] if sound is plan else [Problem(message, warning=True, file=path.name)]
    else:
        message = tr("The saved plan is damaged or does not fit the inputs, so it was left out. Plan again.")
    return project, None, comparison, [Problem(message, warning=True, file=path.name)]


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


def _document(path: Path) -> dict[str, Any]:
    try:
        document = parse_json(_contents(path))
    except json.JSONDecodeError as error:
        raise _damaged(path, tr("line {number}").format(number=error.lineno)) from None
    except RepeatedKeyError as error:
        raise _damaged(path, error.args[0]) from None
    except UnicodeError:
        message = tr("This is not a floodplanner project, or it was saved again in an encoding other than UTF-8.")
        raise _refusal(path, message) from None
    except ValueError:
        document = None
    version = document.get("format") if isinstance(document, dict) else None
    if type(version) is int and version > FORMAT:
        message = tr("This file comes from a newer floodplanner (format {number}). Update floodplanner to open it.")
        raise _refusal(path, message.format(number=version))
    if version not in range(1, FORMAT + 1) or "project" not in document:
        raise _refusal(path, tr("This is not a floodplanner project. Choose a file that floodplanner saved."))
    return upgraded(document | {"format": int(document["format"])})


def _contents(path: Path) -> bytes:
    try:
        if path.stat().st_size <= MAX_BYTES:
            return path.read_bytes()
        message = tr("A project file may have at most {size} MB. Check that this is the right file.")
        raise _refusal(path, message.format(size=MAX_BYTES // 2**20))
    except FileNotFoundError:
        raise _refusal(path, tr("There is no such file. Check its name and folder.")) from None
    except OSError as error:
        raise _refusal(path, tr("The file cannot be read ({reason}).").format(reason=error.strerror)) from None


def _damaged(path: Path, place: str) -> InputError:
    message = tr("The file is damaged at {place}. It has been left as it is: open a backup, or import the data again.")
    return _refusal(path, message.format(place=place))


def _refusal(path: Path, message: str) -> InputError:
    return InputError([Problem(message, file=path.name)])
