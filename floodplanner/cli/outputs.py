"""The files that a command writes: checked before the work, and written after it."""

import argparse
import os
import sys
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from floodplanner.cli import console
from floodplanner.cli.exits import SUCCESS, explain
from floodplanner.domain.errors import InputError, Problem, SaveError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.locations import exists, is_file, is_folder

if TYPE_CHECKING:
    from floodplanner.domain.plan import Plan

_KNOWN_ENDINGS = {".json", ".xlsx", ".pdf", ".floodplan", ".xls", ".xlsm", ".ods", ".csv"}


def add_output_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", metavar="OUT", type=Path, help=tr("write the plan, with every trip, as JSON"))
    parser.add_argument("--xlsx", metavar="OUT", type=Path, help=tr("write the Excel report"))
    parser.add_argument("--pdf", metavar="OUT", type=Path, help=tr("write the report for printing"))


def check_outputs(source: Path, *paths: Path | None) -> None:
    """Finds out now, and not after a long solve, that a file cannot be written."""
    from floodplanner.files.atomic import check_writable
    from floodplanner.files.store import check_not_source

    taken = set()
    for path in filter(None, paths):
        check_not_source(path, source)
        if exists(path) and not (is_file(path) or is_folder(path)):
            continue  # Several outputs may share a pipe or a device.
        real = os.path.realpath(path)
        if sys.platform != "linux":  # Elsewhere, Plan.pdf and plan.pdf are one file.
            real = real.lower()
        if real in taken:
            raise InputError([Problem(tr("Two outputs have this name. Give each its own."), file=str(path))])
        taken.add(real)
        check_writable(path)


def check_kind(path: Path | None, kind: str) -> None:
    """Swapped flags would leave a file that nothing opens, or a report in the place of a project."""
    if path and path.suffix.lower() in _KNOWN_ENDINGS - {f".{kind}"}:
        message = tr("This name is for another kind of file than --{kind} writes. End it with .{kind}.")
        raise InputError([Problem(message.format(kind=kind), file=str(path))])


def check_plan_outputs(args: argparse.Namespace, *more: Path | None) -> None:
    check_outputs(args.file, args.json, args.xlsx, args.pdf, *more)
    for kind in ("json", "xlsx", "pdf"):
        check_kind(getattr(args, kind), kind)
    if args.pdf:
        from floodplanner.cli.desktop import missing_libraries

        if message := missing_libraries(window=False):
            raise InputError(message)


def hand_over(args: argparse.Namespace, project: Project, plan: "Plan") -> int:
    """Prints a plan and writes the files that were asked for."""
    from floodplanner.files.plan_json import write_plan_json
    from floodplanner.reports.text import plan_text

    console.say(plan_text(project, plan, console.width(sys.stdout)))
    writers: list[tuple[Path | None, Callable[[Path], None]]] = [(args.json, partial(write_plan_json, plan))]
    if args.xlsx:
        from floodplanner.reports.excel import write_report

        writers.append((args.xlsx, partial(write_report, project, plan)))
    if args.pdf:
        from floodplanner.reports.pdf import write_pdf

        writers.append((args.pdf, partial(write_pdf, project, plan)))
    return write_all(writers)


def write_all(writers: Iterable[tuple[Path | None, Callable[[Path], None]]]) -> int:
    """One file that cannot be written does not cost the user the others."""
    code = SUCCESS
    for path, write in writers:
        if path:
            try:
                write(path)
                console.note(tr("Wrote {path}").format(path=path))
            except SaveError as error:
                code = explain(error)
    return code
