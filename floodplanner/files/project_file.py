"""The .floodplan file: versioned JSON with a project's inputs, its last plan and its last comparison."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from floodplanner.domain.errors import InputError, Problem, SaveError
from floodplanner.domain.language import tr
from floodplanner.domain.night.records import Issue
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.files.json_text import RepeatedKeyError, Verbatim, compact, parse_json, write_json
from floodplanner.files.json_values import MisfitError, decoder, encode, within
from floodplanner.files.upgrades import FORMAT, upgraded

if TYPE_CHECKING:
    from floodplanner.domain.comparison import Comparison
    from floodplanner.domain.plan import Plan

MAX_BYTES = 200 * 2**20


class _IssueTexts:
    """The JSON of the orders issued so far, kept from one save to the next.

    The night is saved after every entry, and most of the file is earlier issues, which seldom change.
    """

    def __init__(self) -> None:
        self._by_number: dict[int, tuple[Issue, Verbatim]] = {}

    def of(self, issues: Sequence[Issue]) -> list[Verbatim]:
        """Encodes those that are new or changed, and forgets all that are not among these."""
        pairs = [(issue, self._text(issue)) for issue in issues]
        self._by_number = {issue.number: (issue, text) for issue, text in pairs}
        return [text for _, text in pairs]

    def _text(self, issue: Issue) -> Verbatim:
        known = self._by_number.get(issue.number)
        return known[1] if known and known[0] == issue else Verbatim(compact(encode(issue)))


_issue_texts = _IssueTexts()


def write_project_file(
    project: Project,
    plan: "Plan | None",
    path: Path,
    comparison: "Comparison | None" = None,
    expected: str | None = None,
) -> None:
    """`expected` is as for `replacing`."""
    inputs = encode(replace(project, issues=())) | {"issues": _issue_texts.of(project.issues)}
    document = {"format": FORMAT, "project": inputs}
    if plan or comparison:
        from floodplanner.files.saved_results import packed_results  # Slow to load, and an import has no results.

        document |= packed_results(inputs, plan, comparison)
    with replacing(path, expected) as file:
        write_json(file, document, depth=3)
        if file.seekable() and file.tell() > MAX_BYTES:
            message = tr("{path} was not saved: at over {size} MB it could not be opened again. Use fewer scenarios.")
            raise SaveError(message.format(path=path, size=MAX_BYTES // 2**20))


def read_project_file(path: Path, with_plan: bool) -> tuple[Project, "Plan | None", "Comparison | None", list[Problem]]:
    document = _document(path)
    try:
        project: Project = within("project", decoder(Project), document.get("project"))
    except MisfitError as error:
        raise _damaged(path, "/".join(map(str, error.path))) from None
    _issue_texts.of(project.issues)  # Encoded now, so that the save after the first entry is as quick as the rest.
    if not with_plan or not document.keys() & {"plan", "comparison"}:
        return project, None, None, []
    from floodplanner.files.saved_results import read_results

    return project, *read_results(document, project, path.name)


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
