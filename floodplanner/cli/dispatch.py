"""`floodplanner dispatch`"""

import argparse
import sys
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands, add_command, add_solver_flags
from floodplanner.cli.exits import IMPOSSIBLE, NO_PLAN
from floodplanner.cli.outputs import add_output_flags, check_plan_outputs, write_all
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project

if TYPE_CHECKING:
    from floodplanner.domain.night.dispatch import Dispatch


def add_dispatch(commands: Commands) -> None:
    parser = add_command(commands, "dispatch", tr("give orders on a flood night, from its log"))
    parser.add_argument("--at", metavar="TIME", help=tr("the moment to plan from, if not that of the last entry"))
    parser.add_argument(
        "--soonest", action="store_true", help=tr("finish as soon as possible, instead of at the least cost")
    )
    for flag, purpose in (
        ("--issue", tr("write a copy of the project in which these orders are issued")),
        ("--report", tr("write the report of the night, as .pdf or .xlsx")),
        ("--make-vehicles", tr("instead of planning, write a copy of the project with vehicles made from Trucks")),
    ):
        parser.add_argument(flag, metavar="OUT", type=Path, help=purpose)
    add_solver_flags(parser)
    add_output_flags(parser)
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from floodplanner.cli.running import Run
    from floodplanner.domain.night.replay import replay
    from floodplanner.files.store import check_project_path, save_project
    from floodplanner.planning.night.cures import shortage_is_proven
    from floodplanner.planning.night.dispatching import dispatch
    from floodplanner.planning.night.duty import issue_orders, vehicles_from_trucks
    from floodplanner.reports.night.text import dispatch_text

    for copy in filter(None, (args.issue, args.make_vehicles)):
        check_project_path(copy)
    if args.report and args.report.suffix.lower() not in (".pdf", ".xlsx"):
        raise InputError(tr("--report: end the name with .pdf or .xlsx."))
    check_plan_outputs(args, args.issue, args.report, args.make_vehicles)
    project, at, plan = _read(args)
    if args.make_vehicles:
        made = replace(project, vehicles=project.vehicles or vehicles_from_trucks(project))
        return write_all([(args.make_vehicles, partial(save_project, made, plan=plan))])
    project = replace(project, soonest=project.soonest or args.soonest)
    result = Run(args, project.settings.currency).call(partial(dispatch, project, at))
    if args.issue and (result.changes or not result.situation.issue):
        project = issue_orders(project, result)
        result = replace(result, situation=replay(project, result.situation.at))
    console.say(dispatch_text(result, console.width(sys.stdout)))
    code = write_all([(args.issue, partial(save_project, project, plan=plan)), *_writers(args, result)])
    return code or (0 if not result.unserved else IMPOSSIBLE if shortage_is_proven(result) else NO_PLAN)


def _read(args: argparse.Namespace) -> tuple[Project, datetime | None, Plan | None]:
    """Raises InputError, with every cell, on what would make the orders wrong. Entries after --at are ignored."""
    from floodplanner.domain.night.clock import read_time
    from floodplanner.files.store import open_file
    from floodplanner.planning.night.dispatching import bears_on_orders

    project, plan, problems = open_file(args.file, with_plan=bool(args.issue or args.make_vehicles), with_night=True)
    last = max((entry.time for entry in project.log), default=None)
    try:
        at = None if args.at is None else read_time(args.at, last or project.drill_clock or datetime.now())
    except InputError as error:
        raise InputError(f"--at: {error}") from None
    if args.make_vehicles:
        return project, at, plan
    if not project.vehicles:
        message = tr("There are no vehicles. To make the sheet Vehicles from Trucks, add --make-vehicles OUT.")
        raise InputError([Problem(message, file=args.file.name)])
    problems = [problem for problem in problems if bears_on_orders(problem, project, at)]
    console.warn_of([problem for problem in problems if problem.warning])
    if errors := [problem for problem in problems if not problem.warning]:
        raise InputError(errors)
    return project, at, plan


def _writers(args: argparse.Namespace, result: "Dispatch") -> list[tuple[Path | None, Callable[[Path], None]]]:
    from floodplanner.files.orders_json import write_orders_json
    from floodplanner.reports.night import documents, output

    def write_report(path: Path) -> None:
        write = output.write_pdf if path.suffix.lower() == ".pdf" else output.write_xlsx
        write(documents.night_report(result), path)

    return [
        (args.json, partial(write_orders_json, result)),
        (args.xlsx, lambda path: output.write_xlsx(documents.situation_and_orders(result), path)),
        (args.pdf, lambda path: output.write_pdf(documents.situation_and_orders(result), path)),
        (args.report, write_report),
    ]
